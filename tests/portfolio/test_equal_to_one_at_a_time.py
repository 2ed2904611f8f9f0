"""A batch gives what each of its rows gives alone: the values, the ledger and the first fault."""

import json
from collections import defaultdict
from fractions import Fraction
from functools import cache
from pathlib import Path
from random import Random

import pyarrow as pa
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import yakkan
from yakkan.cases.case_files import read_cases
from yakkan.model.ids import DefinitionId
from yakkan.portfolio import arrays, encoding, groups
from yakkan.run.calculation import run_case, tariff_of
from yakkan.values import kinds
from yakkan.values.given import Facts, GivenTable
from yakkan.values.numerals import exact
from yakkan.values.shown import Value

CASES = Path(__file__).parents[1] / "cases"
TARIFFS = sorted(path.name for path in CASES.iterdir() if any(path.glob("*.yaml")))


def spelled(held, kind):
    if isinstance(held, Facts):
        return str(Path(held.origin.file).absolute())
    if isinstance(kind, kinds.ListOf):
        return [spelled(item, kind.of) for item in held]
    written = Value(held, kind).json()
    return str(written).lower() if isinstance(written, bool) else written


_TABLES = {}


def as_arrow(table, wanted):
    key = tuple(read.digest for read in table.reads), wanted.fact.name, table.size
    if not table.reads or key not in _TABLES:
        _TABLES[key] = pa.table(
            {
                name: pa.array(
                    [*(arrays.flat(spelled(v, wanted.columns[name].kind)) for v in cells.values), None],
                    pa.string(),
                ).take(cells.codes % (len(cells.values) + 1))
                for name, cells in table.columns.items()
            }
            | {
                name: pa.nulls(table.size, pa.string())
                for name in wanted.columns
                if name not in table.columns
            }
        )
    return _TABLES[key]


def facts_of(calculation):
    """A case's facts as text, whatever files they came from."""
    inputs = calculation.program.inputs
    return {
        name: as_arrow(held, inputs[name])
        if isinstance(held, GivenTable)
        else spelled(held, inputs[name].kind)
        for name, held in calculation.facts.values.items()
    }


@cache
def worked(folder):
    """The cases that expect something, by their tariff and readings."""
    found, tariffs = defaultdict(list), {}
    for path in sorted((CASES / folder).glob("*.yaml")):
        for case in read_cases(path):
            if expected := [name.text for name, _ in case.document.under("expect")]:
                if case.tariff.text not in tariffs:
                    tariffs[case.tariff.text] = tariff_of(case)
                tariff = tariffs[case.tariff.text]
                calculation = run_case(case, tariff=tariff)
                if not any(getattr(held, "clashes", None) for held in calculation.facts.values.values()):
                    found[tariff, calculation.facts.other_readings].append((calculation, expected))
    return found


def as_tables(cases):
    """The rows, and a joined table for each table fact. An empty table can only be told in a cell."""
    rows, tables = [], defaultdict(list)
    for number, facts in enumerate(cases):
        rows.append({"id": number})
        for name, value in facts.items():
            if isinstance(value, pa.Table) and len(value):
                own = value.rename_columns([f"{name}.{column}" for column in value.column_names])
                tables[name].append(own.add_column(0, "id", pa.repeat(number, len(own))))
            else:
                rows[-1][name] = (
                    []
                    if isinstance(value, pa.Table)
                    else value
                    if isinstance(value, list)
                    else arrays.flat(value)
                )
    names = dict.fromkeys(name for row in rows for name in row)
    joined = {name: pa.concat_tables(some, promote_options="default") for name, some in tables.items()}
    return pa.table({name: [row.get(name) for row in rows] for name in names}), joined


def alone(calculation, name, with_ledger):
    try:
        value = calculation.result(name).json()
    except yakkan.YakkanError as problem:
        return problem.faults[0].fact, problem.faults[0].message.en
    lines = [
        (
            line.rule,
            str(line.clause or ""),
            line.label.en,
            "; ".join(str(s.clause or s.rule) for s in line.steps),
            exact(line.amount),
        )
        for line in (calculation.explain(name).ledger if with_ledger else ())
    ]
    return [(value if isinstance(value, str) else json.dumps(value, ensure_ascii=False), sorted(lines))]


def together(tariff, cases, readings, names, with_ledger):
    rows, tables = as_tables(cases)
    batch = yakkan.calculate_batch(
        tariff,
        rows,
        tables=tables,
        readings=dict.fromkeys(readings, "other"),
        results=names,
        ledger=with_ledger,
    )
    assert len(batch.results) + len(batch.errors) == len(cases)
    lines = defaultdict(list)
    for number, *line in zip(
        *(encoding.as_text(column).to_pylist() for column in batch.ledger.columns), strict=True
    ):
        lines[int(number)].append(tuple(line))
    found = {row["id"]: (row["fact"], row["message"]) for row in batch.errors.to_pylist()}
    for number, *values in zip(
        *(encoding.as_text(column).to_pylist() for column in batch.results.columns), strict=True
    ):
        found[int(number)] = [(value, sorted(lines[int(number)])) for value in values]
    return [found[number] for number in range(len(cases))]


def has_ledger(tariff, name):
    definition = tariff.latest.program.definitions[DefinitionId.parse(name)]
    return definition.table is None and kinds.is_money(definition.kind)


@pytest.mark.slow
@pytest.mark.parametrize("folder", TARIFFS)
def test_every_worked_case_gives_its_values_in_a_batch(folder):
    """The worked cases' own test holds each of these values, alone, to what the case expects."""
    for (tariff, readings), cases in worked(folder).items():
        by_names = defaultdict(list)
        for calculation, expected in cases:
            # A few cases expect a blank, or only some rows of a table. Asked for whole, those are errors.
            outcomes = {name: alone(calculation, name, False) for name in expected}
            values = {
                name: outcome[0] for name, outcome in sorted(outcomes.items()) if isinstance(outcome, list)
            }
            by_names[tuple(values)].append((calculation, list(values.values())))
        by_names.pop((), None)
        for names, some in by_names.items():
            found = together(
                tariff, [facts_of(calculation) for calculation, _ in some], readings, names, False
            )
            for (calculation, values), outcome in zip(some, found, strict=True):
                assert outcome == values, calculation.title


FACTORS = [1, 1, 1, 1, 2, Fraction(9, 10), Fraction(11, 10), Fraction(3, 7), 0, -1, 2**62, 10**30]


def varied(facts, inputs, random, others):
    """Some facts, with numbers scaled, choices changed, facts left out and others taken from another case."""

    def value(text, wanted):
        if wanted.columns:
            factor, columns = random.choice(FACTORS), text.to_pydict()
            for name in sorted(columns.keys() - set(wanted.key)):
                for row in random.sample(range(len(text)), min(len(text), 3)):
                    columns[name][row] = columns[name][row] and scaled(
                        columns[name][row], wanted.columns[name].kind, factor
                    )
            return pa.table(columns, text.schema)
        if isinstance(wanted.kind, kinds.Choice) and random.random() < 0.2:
            return random.choice(wanted.kind.names)
        return scaled(text, wanted.kind, random.choice(FACTORS) if random.random() < 0.4 else 1)

    def scaled(text, kind, factor):
        return exact(Fraction(text) * factor) if isinstance(kind, kinds.Number) and factor != 1 else text

    borrowed = {name: text for name, text in others.items() if name not in facts and random.random() < 0.1}
    return {
        name: value(text, inputs[name]) for name, text in (facts | borrowed).items() if random.random() > 0.02
    }


@pytest.mark.slow
@pytest.mark.parametrize("folder", TARIFFS)
@settings(max_examples=5, phases=[Phase.generate])
@given(seed=st.integers(0, 2**32), least_work=st.sampled_from([1, 10**9]))
def test_random_facts_in_a_batch_equal_each_alone(folder, seed, least_work):

    random = Random(seed)
    (tariff, readings), cases = max(worked(folder).items(), key=lambda pair: len(pair[1]))
    cases = [
        pair
        for pair in cases
        if sum(getattr(held, "size", 0) for held in pair[0].facts.values.values()) < 1600
    ]
    first, expected = random.choice(cases)
    name = random.choice([name for name in expected if has_ledger(tariff, name)] or expected)
    alike = [facts_of(case) for case in random.sample([c for c, names in cases if name in names] * 3, 3)]
    bases = [facts_of(first)] * 4 + alike[: random.choice([0, 3])]
    rows = [varied(facts, first.program.inputs, random, alike[0]) for facts in bases]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(groups, "_LEAST_WORK", least_work)
        found = together(tariff, rows, readings, [name], has_ledger(tariff, name))
    for facts, outcome in zip(rows, found, strict=True):
        facts = {
            name: value.to_pylist() if isinstance(value, pa.Table) else value for name, value in facts.items()
        }
        try:
            calculation = yakkan.calculate(tariff, facts, readings=dict.fromkeys(readings, "other"))
        except yakkan.YakkanError as problem:
            assert outcome[0] in [fault.fact for fault in problem.faults]
        else:
            assert outcome == alone(calculation, name, has_ledger(tariff, name)), (first.title, name)
