"""Checks of the names and types under a tariff's `months` and `exceptions`."""

from collections.abc import Mapping

from yakkan.check.bare_names import require_known
from yakkan.check.types import fits
from yakkan.diagnostics import Faults, Snippet, Text, error
from yakkan.model.carries import Carry, Event
from yakkan.model.ids import DefinitionId
from yakkan.plan.program import Definition, Input, Program
from yakkan.values import kinds
from yakkan.values.kinds import Kind, describe


def check_runs(program: Program) -> None:
    """Raise all the faults under a tariff's `months` and `exceptions`."""
    faults, months = Faults(), program.tariff.months
    faults.map(lambda carry: _check_carry(carry, program), months.carries.values())
    faults.map(lambda event: _check_event(event, program), months.events.values())
    faults.map(lambda name: _input(name, program.inputs), months.one_month.values())
    for one in months.reading_days.values():
        with faults.gathering():
            wanted = kinds.PERIOD if one.takes == "period" else kinds.DATE
            _check_kind(one.fact, _input(one.fact, program.inputs).kind, wanted)
    for proviso in program.tariff.exceptions:
        with faults.gathering():
            if proviso.changes:
                _single(proviso.changes, program)
            for test in filter(None, (proviso.unless, proviso.only_while)):
                _check_kind(test, _single(test, program).kind, kinds.YES_NO)
    faults.raise_any()


def _input(name: Snippet, inputs: Mapping[str, Input]) -> Input:
    require_known(name, inputs, Text("fact", "事実"))
    return inputs[name.text]


def _single(name: Snippet, program: Program) -> Definition:
    """Find the fact or rule that a name means, and refuse one that has more than one value."""
    require_known(name, program.tariff.facts_and_rules, Text("fact or rule", "事実やルール"))
    definition = program.definition(name.text)
    if definition.table or definition.parameters or kinds.rows_in(definition.kind):
        raise error(
            "wrong-type",
            f"{name.text} must have one value: no each, takes or rows",
            f"{name.text} は単一の値にしてください (each、takes、表の行は使えません)",
            name.place(),
        )
    return definition


def _check_kind(name: Snippet, kind: Kind, wanted: Kind) -> None:
    if wanted is kinds.CASE or not fits(kind, wanted):
        found, needed = describe(kind), describe(wanted)
        raise error(
            "wrong-type",
            f"{name.text} is {found.en}, but {needed.en} is needed here",
            f"{name.text} は {found.ja} ですが、ここには {needed.ja} が必要です",
            name.place(),
        )


def _check_carry(carry: Carry, program: Program) -> None:
    wanted, name = _input(carry.fact, program.inputs), carry.fact.text
    if bool(wanted.columns) != bool(carry.row):
        raise error(
            "bad-carry",
            f"a table takes {{COLUMN: RULE, ...}}, and any other fact one rule; {name} does not",
            f"{name} の書き方が違います。表には {{列: ルール, ...}}、その他の事実にはルールを1つ書きます",
            carry.fact.place(),
        )
    if carry.rule:
        _check_kind(carry.rule, _single(carry.rule, program).kind, wanted.kind)
    for column, rule in carry.row:
        require_known(column, wanted.columns, Text("column", "列"))
        _check_kind(rule, _single(rule, program).kind, wanted.columns[column.text].kind)
    for key in set(wanted.key) - {column.text for column, _ in carry.row}:
        raise error(
            "bad-carry",
            f"the row for {name} needs its key, {key}",
            f"{name} の行には、キーの {key} が必要です",
            carry.fact.place(),
        )


def _check_event(event: Event, program: Program) -> None:
    dated = dict(program.inputs)
    for name, table in program.inputs.items():
        dated |= {str(DefinitionId(name, column)): wanted for column, wanted in table.columns.items()}
    _check_kind(event.date, _input(event.date, dated).kind, kinds.DATE)
    if event.companions and DefinitionId.parse(event.date.text).column:
        raise error(
            "bad-event",
            "the rows of a table take no facts with them: write []",
            "表の行に付随する事実は指定できません。[] と書きます",
            event.companions[0].place(),
        )
    for companion in event.companions:
        _input(companion, program.inputs)
