"""Several cases evaluated together equal each alone, and every ledger adds up."""

import datetime as dt
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import yakkan
from yakkan.cases.case_files import read_cases
from yakkan.evaluate import whole_lists
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.facts import Cases
from yakkan.evaluate.results import result
from yakkan.explain.ledger import lines_of_each
from yakkan.run.calculation import run_case, tariff_of
from yakkan.values import kinds
from yakkan.values.columns import column
from yakkan.values.columns.column import take
from yakkan.values.shown import Value

CASES = Path(__file__).parents[1] / "cases"
dates = st.dates(dt.date(2023, 6, 28), dt.date(2023, 7, 12))
powers = st.sampled_from([-1, 0, 5, 9, 10, Fraction(61, 3), 77, 100, 101, 2**62, 10**30])
names = st.sampled_from("ABCD")
sides = st.sampled_from(["buy", "sell"])
amounts = st.sampled_from([-5, 0, 1, 13, Fraction(1, 7), 250, 2**63])
sites = st.lists(
    st.fixed_dictionaries({"name": names}, optional={"side": sides, "power": powers}),
    max_size=4,
    unique_by=lambda row: row["name"],
)
facts = st.fixed_dictionaries(
    {
        "period": st.builds(
            lambda day, days: {"from": day, "to": day + dt.timedelta(days)}, dates, st.integers(0, 9)
        ),
        "power": powers | st.integers(0, 99),
        "sites": sites,
    },
    optional={
        "divisor": st.integers(0, 7),
        "side": sides,
        "history": st.lists(powers, max_size=4),
        "changes": st.lists(
            st.fixed_dictionaries({"date": dates}, optional={"power": powers}),
            max_size=3,
            unique_by=lambda row: row["date"],
        ),
        "orders": st.lists(
            st.fixed_dictionaries({"date": dates, "amount": amounts}, optional={"site": names}), max_size=5
        ),
    },
)
NAMES = ["period", "power", "sites", "divisor", "side", "history", "changes", "orders"]
readings = st.sampled_from([{}, {}, {"halves": "other"}])


@pytest.fixture(scope="module")
def sampler():
    return yakkan.load_tariff(Path(__file__).parent / "sampler")


@pytest.fixture(scope="module", autouse=True)
def short_cuts():
    """Take on these few rows the short cuts that are kept for many."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(whole_lists, "FEWEST_ROWS", 0)
        patch.setattr(whole_lists, "SHORTEST_LIST", 0)
        patch.setattr(column, "_LONG_RUN", 1)
        yield


def outcome(evaluation, name, case):
    """A result with its ledger, or the first fault that stops it."""
    try:
        found = result(evaluation, name, case)
    except yakkan.YakkanError as problem:
        return problem.faults[0].fact, problem.faults[0].message, problem.faults[0].place
    if not (isinstance(found, Value) and kinds.is_money(found.kind)):
        return found.json()
    ledger = lines_of_each(evaluation.context, evaluation.program.definition(name), np.array([case]))
    lines = [(line.rule, str(line.clause), line.steps, take(amounts, 0)) for line, _, amounts in ledger]
    assert sum(amount for *_, amount in lines) == found.held
    return found.json(), lines


def assert_together_equals_alone(calculations, names, record=True):
    program = calculations[0].program
    together = Evaluation(program, Cases([calculation.facts for calculation in calculations]), record=record)
    for case, calculation in enumerate(calculations):
        for name in names(case):
            assert outcome(together, name, case) == outcome(calculation.evaluation, name, 0), (
                calculation.title,
                name,
            )


@pytest.mark.slow
@settings(max_examples=40)
@given(cases=st.lists(st.tuples(facts, readings), min_size=2, max_size=4))
def test_random_cases_together_equal_each_alone(sampler, cases):
    calculations = [yakkan.calculate(sampler, facts, readings=readings) for facts, readings in cases]
    rules = [name for name, rule in calculations[0].program.tariff.rules.items() if not rule.takes]
    assert_together_equals_alone(calculations, lambda _: rules)


@pytest.mark.slow
@settings(max_examples=25)
@given(
    shared=facts,
    others=st.lists(facts, min_size=2, max_size=3),
    own=st.sets(st.sampled_from(NAMES), min_size=1, max_size=3),
)
def test_cases_that_share_most_facts_and_keep_no_record_equal_each_alone(sampler, shared, others, own):
    cases = [shared | {name: other.get(name) for name in sorted(own)} for other in others]
    calculations = [yakkan.calculate(sampler, case) for case in cases]
    rules = [name for name, rule in calculations[0].program.tariff.rules.items() if not rule.takes]
    assert_together_equals_alone(calculations, lambda _: rules, record=False)


@pytest.mark.slow
@pytest.mark.parametrize("folder", sorted(path.name for path in CASES.iterdir() if any(path.glob("*.yaml"))))
def test_worked_cases_together_equal_each_alone(folder):
    cases = [case for path in sorted((CASES / folder).glob("*.yaml")) for case in read_cases(path)]
    cases = [case for case in cases if case.tariff.text == folder and case.document.under("expect")][::3]
    tariff = tariff_of(cases[0])
    calculations = [run_case(case, tariff=tariff) for case in cases]
    # Only an evaluation that keeps no record takes the short cuts, and Ennet has the most rules on half-hours.
    for record in (True, False) if folder == "ennet-retail" else (True,):
        assert_together_equals_alone(
            calculations, lambda n: [name.text for name, _ in cases[n].document.under("expect")][:3], record
        )


def test_a_rule_is_evaluated_on_the_half_hours_of_only_the_cases_that_read_it(write):
    rules = """
        facts:
          period: {type: period}
          is_timed: {type: yes_no}
        rules:
          slots: {rows: {start: half_hours(period)}}
          is_day: {each: slots, value: "08:00 <= time(start) < 22:00"}
          billed: {value: count(slots where not is_timed or is_day)}
    """
    tariff = yakkan.load_tariff(write("timed/tariff.yaml", rules).parent)
    cases = [{"period": f"2023-07-01 to 2023-07-0{n}", "is_timed": n == 2} for n in (1, 2, 3)]
    calculations = [yakkan.calculate(tariff, case) for case in cases]
    program = calculations[0].program
    together = Evaluation(program, Cases([calculation.facts for calculation in calculations]))
    assert together.column(program.definition("billed").id).data.fractions() == [48, 56, 144]
    assert program.definition("is_day").id not in together.context.values
