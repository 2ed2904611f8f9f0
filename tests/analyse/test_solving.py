"""`yakkan solve`, the search under it, and `compare --vary` over a range."""

from fractions import Fraction
from itertools import accumulate

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import yakkan
from yakkan.analyse.search import Search


def searched(remainders, parts=4):
    search = Search(lambda positions: [remainders[one] for one in positions], 0, len(remainders) - 1)
    search.run(parts)
    return search


@settings(max_examples=60)
@given(
    st.lists(st.sampled_from([0, 0, 0, 1, 2, 50]), min_size=1, max_size=120),
    st.integers(-40, 900),
    st.sampled_from([1, -1]),
)
def test_a_monotone_total_gives_exactly_the_values_that_trying_every_one_would(rises, sought, sign):
    remainders = [Fraction(sign * (sought - 2 * total)) for total in accumulate(rises)]
    search, least = searched(remainders), min(map(abs, remainders))
    found = [one for first, last, _ in search.answers or [search.nearest] for one in range(first, last + 1)]
    assert found == [one for one, remainder in enumerate(remainders) if abs(remainder) == least]
    assert bool(search.answers) == (min(remainders) <= 0 <= max(remainders))
    assert search.is_monotone and search.is_complete


def test_a_dip_between_two_values_of_the_survey_is_found():
    search = searched([Fraction(abs(one - 310) - 3) for one in range(1001)])
    assert ([answer.first for answer in search.answers], search.is_monotone) == ([307, 313], False)


def test_the_edge_of_what_is_refused_is_found():
    search = searched([None if one > 612 else Fraction(700 - one) for one in range(1001)])
    assert (search.answers, search.nearest) == ([], (612, 612, 88))


def solved(cli, *arguments):
    return cli("solve", "case.yaml", *arguments, "--format", "json")


def test_a_rate_goes_to_its_own_step(cli, small):
    found = solved(cli, "--for", "basic_rate", "--total", "300,000円").json
    # 600 kW × 495.01 円/kW + 1,001 kWh × 2.99 円/kWh = 299,998.99 円
    assert [found[key] for key in ("outcome", "value", "total", "remainder", "step")] == [
        "one",
        "495.01",
        "299998",
        "2",
        "0.01",
    ]
    assert (found["replaced"][0]["new"], found["searched"]["passes"]) == ("495.01", 3)
    assert solved(cli, "--for", "basic_rate", "--total", "300000", "--step", "10").json["value"] == "500"


def test_a_fact_far_from_where_it_stands_and_a_run_of_months(small):
    assert yakkan.solve_case("case.yaml", "power", 467 * 100_000 + 50_000 + 2_992).value == 100_000
    run = yakkan.solve_case("case.yaml", "Contract power", 2 * (467_500 + 2_992), "2023-07..2023-08")
    assert (run.value, run.remainder, run.replaced) == (1000, 0, ())


def test_the_total_under_another_tariff_gives_the_neutral_rate(cli, revise):
    revise("26円/kWh", "25円/kWh")
    for flag in ("--total", "--total-under"):
        found = solved(cli, "--tariff", "new", "--for", "basic_rate", flag, "old", "--set", "factor=85").json
        # 880 kWh × 1 円/kWh is made up on 10 kW. The total is cut to whole yen, so ten rates give it.
        assert (found["outcome"], found["value"], found["remainder"]) == ("several", "555.5", "0")
        assert (found["answers"][0]["last"], found["sought_under"]) == ("555.59", "old")


def test_no_answer_and_several_are_said(cli, small, write):
    ran = solved(cli, "--for", "basic_rate", "--total", "5")
    assert (ran.code, ran.json["outcome"], ran.json["value"], ran.json["nearest"]["total"]) == (
        1,
        "none",
        None,
        "2992",
    )
    assert (
        "No answer was found from 1.00 円/kW to 2.00 円/kW"
        in cli("solve", "case.yaml", "--for", "basic_rate", "--total", "300000", "--between", "1..2").out
    )
    write("small/more.yaml", "rules: {dip: {value: 'max(power - 400 kW, 400 kW - power) * 1円/kW'}}")
    write("case.yaml", small + "calculate: dip\n")
    found = solved(cli, "--for", "power", "--total", "50").json
    assert ([one["first"] for one in found["answers"]], found["value"], found["outcome"]) == (
        ["350", "450"],
        "450",
        "several",
    )
    assert (
        "どの値でも、合計は 200 円です"
        in cli("solve", "case.yaml", "--for", "energy", "--total", "1", "--lang", "ja").out
    )


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ("--for period --total 1", "not-solvable"),
        ("--for nothing --total 1", "unknown-fact"),
        ("--for power", "missing-option"),
        ("--for power --total 1 --total-under small", "bad-option"),
        ("--for power --total 1kW", "wrong-unit"),
        ("--for power --total 1 --step 0", "bad-value"),
        ("--for power --total 1 --between 5", "bad-option"),
        ("--for power --total 1 --between 5..1", "backward-range"),
        ("--for sites.load --total 1", "unknown-cell"),
    ],
)
def test_bad_input(cli, small, arguments, code):
    ran = solved(cli, *arguments.split())
    assert (ran.code, ran.json["errors"][0]["code"]) == (2, code)


@pytest.mark.parametrize(
    "written",
    ["1000..2000:500", "1,000..2,000 step 500", "1 MW to 2.2 MW by 0.5 MW", "１０００～２０００ 500刻み"],
)
def test_a_range_has_several_spellings(cli, small, written):
    sweep = cli("compare", "case.yaml", "--vary", f"power={written}", "--format", "json").json["sweep"]
    assert (sweep["values"], sweep["curves"][0]["totals"]) == (
        ["1000", "1500", "2000"],
        ["470492", "704242", "937992"],
    )


@pytest.mark.parametrize(
    ("written", "code"),
    [("5..1", "backward-range"), ("1..5:0", "bad-value"), ("1..1e15:1", "too-many-options")],
)
def test_a_bad_range(cli, small, written, code):
    assert (
        cli("compare", "case.yaml", "--vary", f"power={written}", "--format", "json").json["errors"][0][
            "code"
        ]
        == code
    )


def test_two_curves_cross_between_the_values_of_the_range(cli, revise):
    revise("450円", "50円")
    arguments = "compare", "case.yaml", "--tariff", "new", "--vary", "area", "--vary", "energy=0..2000:500"
    (crossing,) = cli(*arguments, "--format", "json").json["sweep"]["crossings"]
    # 250 円 ÷ 0.3 円/kWh = 833.3 kWh, and each total is cut to whole yen.
    assert (crossing["below"], crossing["above"], crossing["between"]) == (
        {"area": "west"},
        {"area": "east"},
        ["500", "1000"],
    )
    assert abs(int(crossing["value"]) - 833) <= 3 and len(set(crossing["totals"])) == 1
    assert f"They cross at {crossing['value']} kWh" in cli(*arguments, "--format", "html").out


def test_a_rate_and_each_reading_are_options_that_are_stamped_once(cli, small):
    ranking = yakkan.compare_options("case.yaml", {"basic_rate": "400..500:50", "rounding": None})
    assert [option.total for option in ranking.options] == [242992, 242993, 272992, 272993, 302992, 302993]
    assert ranking.sweep.crossings == ()
    assert cli("compare", "case.yaml", "--vary", "basic_rate=1..9").out.count("What-if") == 1
    (option,) = cli("compare", "case.yaml", "--vary", "readings", "--format", "json").json["options"]
    assert (option["facts"], option["difference"]) == ({"readings": "rounding"}, "1")
