import math
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import yakkan

EXAMPLE = Path(__file__).parents[2] / "examples" / "chubu-revision"
REBATE = "  rebate: {clause: 4, label: Rebate, value: basic * (factor - 85%)}\n"
GRANT = "  grant: {clause: 1(2), label: Grant, value: basic / 10}\n"


def parts_of(diff, case="case.yaml"):
    (priced,) = yakkan.price_changes(diff, case).cases
    assert sum(part.amount for part in priced.parts) == priced.new - priced.old
    return [(part.rule, str(part.clause), part.amount) for part in priced.parts]


def total(power, energy, rate, level, upper, levy, fee, has_rebate, has_grant):
    """The tariff of these tests, worked out apart from it."""
    basic = rate * power / (1 if energy else 2)
    rebate = basic * (90 - level) / 100 * has_rebate
    charge = 20 * min(energy, 120) + upper * max(energy - 120, 0)
    return math.trunc(basic - rebate + charge + levy * energy + fee - basic / 10 * has_grant)


@settings(max_examples=30, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.integers(1, 999),
    st.sampled_from([0, 7, 120, 121, 54_321]),
    st.fixed_dictionaries(
        {},
        optional={
            "has_rebate": st.just(False),
            "rate": st.integers(1, 99_999).map(lambda sen: Fraction(sen, 100)),
            "level": st.integers(0, 99),
            "upper": st.integers(0, 99),
            "levy": st.integers(-9, 9),
            "fee": st.integers(0, 999),
            "has_grant": st.just(True),
        },
    ),
)
def test_parts_add_up_and_follow_the_stated_order(revise, write, power, energy, changed):
    terms = {"rate": Fraction(935, 2), "level": 85, "upper": 26, "levy": Fraction(7, 5), "fee": 300}
    terms |= {"has_rebate": True, "has_grant": False}
    new = terms | changed
    steps = {
        "has_rebate": ("rebate", "4", (REBATE, "", "- rebate ", "")),
        "rate": ("basic_rate", "3(1)", ("467円50銭", f"{new['rate'] * 100}銭")),
        "level": ("rebate", "4", ("85%", f"{new['level']}%")),
        "upper": ("energy_charge", "5", ("rate: 26円", f"rate: {new['upper']}円")),
        "levy": ("area_prices", "6(1)", ("1.4円", f"{new['levy'] * 100}銭")),
        "fee": ("area_prices", "6(2)", ("| 300円", f"| {new['fee']}円")),
        "has_grant": ("grant", "1(2)", ("rules:\n", "rules:\n" + GRANT, "+ levy", "- grant + levy")),
    }
    edits, wanted = [], []
    for name, (rule, clause, texts) in steps.items():
        if name in changed and not (name == "level" and "has_rebate" in changed):
            before = total(power, energy, **terms)
            terms[name] = changed[name]
            edits += texts
            wanted.append((rule, clause, total(power, energy, **terms) - before))
    write("one.yaml", f"tariff: old\nfacts: {{power: {power}, energy: {energy}}}\n")
    assert parts_of(revise(*edits), "one.yaml") == [part for part in wanted if part[2]]


def test_a_renamed_rule_and_a_renamed_fact_are_followed(revise):
    diff = revise(
        "basic_rate",
        "unit_price",
        "467円50銭",
        "567円50銭",
        "  power:",
        "  size:",
        "require: power",
        "require: size",
        "* power",
        "* size",
        "85%",
        "80%",
    )
    assert parts_of(diff) == [("unit_price", "3(1)", 950), ("rebate", "4", -284)]


def test_changes_that_cannot_run_apart_share_a_part(revise):
    diff = revise("467円50銭/kW", "5円/kWh", "basic_rate * power", "basic_rate * energy", "26円", "27円")
    (priced,) = yakkan.price_changes(diff, "case.yaml").cases
    assert [([change.rule for change in part.changes], part.amount) for part in priced.parts] == [
        (["basic_rate", "full_basic"], 309),
        (["energy_charge"], 880),
    ]


def test_a_stage_that_refuses_the_case_is_priced_with_the_next(revise):
    diff = revise(
        "default: east",
        "default: north",
        "west: West}",
        "west: West, north: North}",
        "west | 1.7円",
        "north | 1.7円",
    )
    (part,) = yakkan.price_changes(diff, "case.yaml").cases[0].parts
    assert ({change.rule for change in part.changes}, part.amount) == ({"area", "area_prices"}, 450)


def test_a_default_moves_only_the_cases_that_leave_it(revise, write, cli):
    revise("default: 90%", "default: 95%")
    write(
        "more/two.yaml",
        "tariff: old\nfacts: {power: 10, energy: 1, factor: 99}\n---\ntariff: x\nfacts: {power: 40, energy: 1}\n",
    )
    ran = cli("diff", "old", "new", "--impact", "case.yaml", "more", "--format", "json")
    assert ran.code == 1
    assert [(case["case"], [part["amount"] for part in case["parts"]]) for case in ran.json["impact"]] == [
        ("case.yaml", ["-234"]),
        ("more/two.yaml#1", []),
        ("more/two.yaml#2", ["-935"]),
    ]
    summary = ran.json["summary"]
    assert (summary["difference"], summary["spread"]["difference"]) == (
        "-1169",
        {"least": "-935", "median": "-234", "most": "0"},
    )
    assert ([case["case"] for case in summary["winners"]], summary["losers"]) == (
        ["more/two.yaml#2", "case.yaml"],
        [],
    )


def test_a_case_that_one_side_refuses_is_set_apart(revise, write, cli):
    revise("power > 0 kW", "power > 5 kW", "26円", "27円")
    write("tiny.yaml", "tariff: old\nfacts: {power: 1, energy: 1}\n")
    ran = cli("diff", "old", "new", "--impact", "case.yaml", "tiny.yaml", "--format", "json")
    assert (ran.code, len(ran.json["impact"]), ran.json["unpriced"][0]["under"]) == (2, 1, "new")
    assert "tiny.yaml:2" in ran.err
    assert "could not be priced" in cli("diff", "old", "new", "--impact", "case.yaml", "tiny.yaml").out


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ("facts: {powr: 1}", "has no fact powr"),
        ("facts: {power: 1}", "energy"),
        ("calculate: area", "not one number"),
        ("calculate: totl", "Did you mean total?"),
        ("refused: power", "no case to price"),
    ],
)
def test_cases_that_cannot_be_priced(revise, write, cli, case, words):
    revise("26円", "27円")
    ran = cli("diff", "old", "new", "--impact", write("bad.yaml", f"tariff: old\n{case}\n"))
    assert (ran.code, ran.out, words in ran.err) == (2, "", True), ran.err


@pytest.mark.parametrize("suffix", ["md", "html", "csv", "xlsx"])
def test_every_format_holds_the_impact(revise, cli, suffix):
    revise("26円", "27円", "label: Levy", "label: <b>")
    assert cli("diff", "old", "new", "--impact", "case.yaml", "-o", f"out.{suffix}").code == 1
    content = Path(f"out.{suffix}").read_bytes()
    assert content.startswith(b"PK") if suffix == "xlsx" else b"880" in content
    assert suffix != "html" or b"<b>" not in content


def test_the_example_revision(cli):
    assert cli("test", EXAMPLE).out == "5 passed, 0 failed\n"
    diff = yakkan.diff_tariffs("chubu-pg-wheeling", EXAMPLE / "terms")
    impact = yakkan.price_changes(
        diff, [EXAMPLE / "cases" / "flooded-mill.yaml", EXAMPLE / "cases" / "outage.yaml"]
    )
    mill, works = ({str(part.clause): part.amount for part in case.parts} for case in impact.cases)
    # 600 kW × 90% × 52.50; 118,000 kWh × 0.19; 600 kW × 90% × 520 × 9 × 4%
    assert mill == {"20(3)ロ(イ)c(a)": 28_350, "20(3)ロ(イ)c(b)": -22_420, "附則16(3)": -101_088}
    # 700 kW × 95% × 467.50 × 6 × 0.2% is 3,730.65
    assert works["42(3)"] == 3_731


@pytest.mark.parametrize(
    ("clause", "parts"),
    [("5", [("energy_charge", "880")]), ("1(2)", [("grant", "-468")]), ("4", [("rebate", "234")]), ("2", [])],
)
def test_only_the_changes_under_a_clause_are_priced(revise, cli, clause, parts):
    """Each is priced at the old basic rate, and the sum that gains the grant keeps its rebate."""
    revise(
        "467円50銭",
        "900円",
        "26円",
        "27円",
        REBATE,
        "",
        "rules:\n",
        "rules:\n" + GRANT,
        "- rebate",
        "- grant",
    )
    ran = cli("diff", "old", "new", "--impact", "case.yaml", "--clause", clause, "--format", "json")
    (case,) = ran.json["impact"]
    assert [(part["rule"], part["amount"]) for part in case["parts"]] == parts
    assert (ran.code, int(case["difference"])) == (len(parts), sum(int(amount) for _, amount in parts))
    assert all(ran.json["changes"][part["changes"][0]]["rule"] == part["rule"] for part in case["parts"])
    assert f"Only the changes under {clause} are priced." in ran.json["warnings"][0]


def test_changes_that_cannot_run_apart_are_not_priced_apart(revise, cli):
    revise("467円50銭/kW", "5円/kWh", "basic_rate * power", "basic_rate * energy")
    ran = cli("diff", "old", "new", "--impact", "case.yaml", "--clause", "3(1)")
    assert (ran.code, "cannot be priced by themselves" in ran.err) == (2, True)


def test_a_changed_figure_is_not_checked_again_and_gives_what_a_fresh_evaluation_does(
    revise, write, cli, monkeypatch
):
    revise("467円50銭", "500円", "85%", "80%", "26円", "27円", "1.4円", "2円")
    sites = {"a": (10, 0, "east"), "b": (7, 500, "west"), "c": (3, 121, "east")}
    write(
        "rows.csv",
        "id,power,energy,area\n" + "".join(f"{id},{a},{b},{c}\n" for id, (a, b, c) in sites.items()),
    )
    for name, (power, energy, area) in sites.items():
        write(
            f"cases/{name}.yaml", f"tariff: old\nfacts: {{power: {power}, energy: {energy}, area: {area}}}\n"
        )
    monkeypatch.setattr("yakkan.revise.stages._StagePlanner.program", None)
    apart, together = (
        [
            case["parts"]
            for case in cli("diff", "old", "new", "--impact", *more, "--format=json").json["impact"]
        ]
        for more in (["cases"], ["case.yaml", "--rows=rows.csv"])
    )
    assert (together, len(together[2])) == (apart, 4)
