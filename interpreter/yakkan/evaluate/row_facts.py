"""What a case shares with the cases that the rows of its tables spell out."""

from collections.abc import Iterator

from attrs import evolve

from yakkan.model.ids import DefinitionId, rows_of
from yakkan.plan.program import Input, Program
from yakkan.syntax.nodes import Expression
from yakkan.values import kinds
from yakkan.values.given import Cells, Facts, GivenTable, RowFacts


def case_column(table: Input) -> str | None:
    """Name the column whose case a row may spell out. A table has one only if just one column, outside its key, holds cases."""
    names = [name for name, column in table.columns.items() if column.kind is kinds.CASE]
    return names[0] if len(names) == 1 and names[0] not in table.key else None


def shared_facts(program: Program, table: str) -> list[str]:
    """List the facts that the rows of a table take from the case around them: those that a rule may read under a row's case."""
    bit, mask = program.definitions[DefinitionId(table, case_column(program.inputs[table]) or "")].bit, 0
    for name, rule in program.tariff.rules.items():
        if isinstance(rule.settings, Expression) and program.definition(name).mask & bit:
            for used in program.definition(name).uses:
                mask |= program.definitions[used].mask
    return [
        name
        for name, wanted in program.inputs.items()
        if not case_column(wanted)
        and program.definitions[rows_of(name) if wanted.columns else DefinitionId(name)].bit & mask
    ]


def _tables_of_rows(program: Program, facts: Facts) -> Iterator[tuple[str, str]]:
    """Yield each given table in which some row spells out a case, with its column of cases."""
    for name, table in facts.values.items():
        column = (
            isinstance(table, GivenTable) and name in program.inputs and case_column(program.inputs[name])
        )
        if column and column in table.columns:
            cases = table.columns[column].values
            if any(isinstance(case, RowFacts) for case in cases):
                yield name, column


def shared_with_rows(program: Program, facts: Facts) -> Facts:
    """Give each row that spells out a case the readings of the case around it, and the facts that the row leaves out."""
    tables = {}
    for name, column in _tables_of_rows(program, facts):
        shared = [fact for fact in shared_facts(program, name) if fact in facts.values]
        values, table = {fact: facts.values[fact] for fact in shared}, facts.values[name]
        places = {fact: facts.places[fact] for fact in shared if fact in facts.places}
        around, cells = Facts(values, places, other_readings=facts.other_readings), table.columns[column]
        cases = [case.within(around) if isinstance(case, RowFacts) else case for case in cells.values]
        tables[name] = evolve(table, columns={**table.columns, column: Cells(cells.codes, cases)})
    return evolve(facts, values={**facts.values, **tables}) if tables else facts


def shared_names(program: Program, facts: Facts) -> set[str]:
    """Name all the facts that some row of a case's tables would take from that case."""
    return {fact for table, _ in _tables_of_rows(program, facts) for fact in shared_facts(program, table)}
