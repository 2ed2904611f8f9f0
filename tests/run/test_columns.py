"""A column of several cases gives what each case gives alone: in a run of months, in options and in an impact."""

import pytest

import yakkan
from yakkan.cases.case_files import read_case
from yakkan.cases.python_values import written
from yakkan.run.months import FEWEST_IN_A_COLUMN, Scenario, run_each, run_months, schedule_of
from yakkan.run.schedule import Schedule

RATCHET = """
    title: A ratchet
    picked_by: period
    result: total
    months:
      carries: {peaks: next_peaks, log: {month: this_month, peak: peak}}
    exceptions: [{unless: is_usual, because: odd}]
    facts:
      period: {clause: 1, type: period}
      demand: {clause: 2, unit: kW}
      margin: {clause: 3, unit: kW, default: 0 kW, require: margin < 50 kW}
      peaks: {type: list of kW, default: []}
      log:
        key: month
        default: []
        columns: {month: {type: date}, peak: {unit: kW}}
    rules:
      this_month: {clause: 4, value: first(period)}
      peak: {clause: 4, value: demand + margin}
      next_peaks: {clause: 4, value: "[peaks, peak]"}
      is_usual: {clause: 5, value: margin < 8 kW}
      total: {clause: 6, value: max(next_peaks) * 100円/kW + sum(log.peak) * 1円/kW}
"""
MARGINS = [*range(10), 50]
MONTHS = "2023-04..2023-06"


@pytest.fixture
def case(write):
    write("ratchet/tariff.yaml", RATCHET)
    rows = "[{month: 2023-04, demand: 20}, {month: 2023-05, demand: 30}, {month: 2023-06, demand: 10}]"
    return write("case.yaml", f"tariff: ratchet\nmonths: {rows}")


def totals(margin):
    """Each month's total, worked out apart from the tariff."""
    april, may = 20 + margin, 30 + margin
    return [100 * april, 100 * may + april, 100 * may + april + may]


def outcome(run):
    return [
        (month.result().held, [(handed.fact, handed.values) for handed in month.received])
        for month in run.steps
    ]


def test_runs_of_months_together_hand_on_what_each_does_alone(case):
    schedule = schedule_of(read_case(case))
    varied = [written({"margin": margin}, "facts") for margin in MARGINS]
    *runs, refused = run_each([Scenario(schedule, pairs) for pairs in varied], schedule.listed)
    assert len(runs) >= FEWEST_IN_A_COLUMN
    assert len({run.steps[1].column[0] for run in runs}) == 1
    assert [[total for total, _ in outcome(run)] for run in runs] == list(map(totals, MARGINS[:-1]))

    def alone(pairs):
        return run_months(Schedule(schedule.case, schedule.tariff, [pairs]), schedule.listed)

    assert list(map(outcome, runs)) == [outcome(alone(pairs)) for pairs in varied[:-1]]
    with pytest.raises(yakkan.YakkanError, match="2023-04: margin cannot be 50 kW") as problem:
        alone(varied[-1])
    assert refused.faults == problem.value.faults


def test_options_together_are_ranked_as_each_is_alone(case):
    def facts(option):
        lines = [(line.rule, line.amount) for line in option.lines]
        return option.facts, option.total, option.difference, len(option.exceptions), option.refused, lines

    together = yakkan.compare_options(case, {"margin": MARGINS[::-1]}, MONTHS).options
    assert [option.total for option in together] == [*(sum(totals(n)) for n in MARGINS[:-1]), None]
    assert [len(option.exceptions) for option in together] == [0] * 8 + [1, 1, 0]
    alone = [yakkan.compare_options(case, {"margin": [margin]}, MONTHS).options[0] for margin in MARGINS]
    assert list(map(facts, together)) == list(map(facts, alone))


def test_cases_priced_together_have_the_impact_that_each_has_alone(revise, write):
    # Only the cases that leave the area to its default are refused by the stage that changes that default.
    diff = revise(
        *("default: east", "default: north", "west: West}", "west: West, north: North}"),
        *("east | 1.4円", "north | 1.5円", "467円50銭", "500円"),
    )
    sites = [
        "facts: {power: 10, energy: 1000}",
        "facts: {power: 10, energy: 1000, area: west}",
        "facts: {power: 7, energy: 0, area: west}\ncalculate: basic",
        "facts: {power: 0, energy: 5}",
        "facts: {power: 3, energy: 5, area: east}",
        "facts: {factor: 95}",
    ]
    paths = [write(f"cases/{n}.yaml", f"tariff: old\n{site}") for n, site in enumerate(sites)]
    together = yakkan.price_changes(diff, paths)
    alone = [yakkan.price_changes(diff, path) for path in paths]
    assert together.cases == tuple(case for impact in alone for case in impact.cases)
    assert together.unpriced == tuple(case for impact in alone for case in impact.unpriced)
    # The basic charge less its rebate goes from 4,441円 to 4,750円, and the default levy rises by 100円.
    # The third case asks for half of 7 kW × 32.5円.
    assert [float(case.difference) for case in together.cases] == [409, 309, 113.75]
    assert [(case.under, len(case.faults)) for case in together.unpriced] == [
        ("old", 1),
        ("new", 1),
        ("old", 2),
    ]
    assert together.summary.differences.median == 309
