"""Bounds and what is usual: the refusals, the warnings, and each tool that shows them."""

import pickle

import pytest

import yakkan
from yakkan.editor import hover
from yakkan.editor.workspace import Workspace
from yakkan.plan.references import Symbol

TARIFF = """
    result: total
    facts:
      power: {clause: 1, label: {ja: 契約電力, en: Power}, unit: kW, above: 0 kW, max: 2 MW, usual: {max: 500 kW}}
      spare: {unit: kW, default: 0 kW, min: 0 kW, below: power, usual: {min: 1 kW}}
      tax: {unit: "%", default: 10%, above: 1%, max: 100%, or_zero: true, because: See the law}
      period: {type: period, default: 2023-07-01 to 2023-07-31, max: 62 days, usual: {max: 35 days}}
      paid_on: {type: date, default: last(period), min: first(period)}
      history: {type: list of kW, default: [], min: 0 kW}
      other: {type: case}
      energy:
        unit: kWh
        default: 0 kWh
        usual:
          require: energy <= most_energy
          because: "{power} gives at most {most_energy}"
      sites:
        key: name
        default: []
        usual: {require: site_load <= power}
        columns:
          name: {type: text}
          load: {unit: kW, min: 0 kW, usual: {max: 100 kW}}
    rules:
      most_energy: {unit: kWh, value: power * length(period)}
      site_load: {value: sum(sites.load)}
      size: {value: power + spare + site_load + sum(history) + 0 kW * (paid_on - first(period)) / 1 day}
      total: {clause: 2, value: size * 100円/kW * (1 + tax)}
"""


@pytest.fixture
def folder(write):
    write("case.yaml", "tariff: ./t\nfacts:\n  power: 300\n")
    return write("t/tariff.yaml", TARIFF).parent


def days(last):
    return {"period": {"from": "2023-07-01", "to": last}}


@pytest.mark.parametrize(
    ("facts", "message", "hint"),
    [
        ({"power": 0}, "power cannot be 0 kW", "It must be above 0 kW and at most 2 MW."),
        ({"power": 2001}, "power cannot be 2,001 kW", "It must be above 0 kW and at most 2 MW."),
        ({"spare": 300}, "spare cannot be 300 kW", "It must be at least 0 kW and below 300 kW."),
        (
            {"tax": "0.1"},
            "tax cannot be 0.1%",
            "It must be 0, or above 1% and at most 100%. If 10% is meant, write 10. See the law.",
        ),
        (
            {"tax": "0.001"},
            "tax cannot be 0.001%",
            "It must be 0, or above 1% and at most 100%. See the law.",
        ),
        (days("2023-09-01"), "period cannot be 2023-07-01 to 2023-09-01", "It must be at most 62 days long."),
        ({"paid_on": "2023-06-30"}, "paid_on cannot be 2023-06-30", "It must be no earlier than 2023-07-01."),
        ({"history": [1, -1]}, "history cannot be [1 kW, -1 kW]", "It must be at least 0 kW in each item."),
        (
            {"sites": [{"name": "A", "load": 1}, {"name": "B", "load": -1}]},
            "sites.load cannot be -1 kW",
            "In the row B, it must be at least 0 kW.",
        ),
    ],
)
def test_a_value_out_of_bounds_is_refused_with_what_is_allowed(folder, facts, message, hint):
    with pytest.raises(yakkan.YakkanError) as raised:
        yakkan.calculate(folder, {"power": 300} | facts).value()
    (fault,) = raised.value.faults
    assert (fault.code, fault.fact, fault.message.en, fault.hint.en) == ("refused", *facts, message, hint)
    assert "にしてください" in fault.hint.ja


@pytest.mark.parametrize(
    ("facts", "total"),
    [
        ({"power": 2000}, 220_000),
        ({"tax": 0}, 30_000),
        (days("2023-08-31"), 33_000),
        ({"history": [0]}, 33_000),
    ],
)
def test_a_value_on_an_inclusive_bound_is_used(folder, facts, total):
    assert yakkan.calculate(folder, {"power": 300} | facts).value() == total


@pytest.mark.parametrize(
    ("facts", "warning"),
    [
        ({"power": 501}, "power is 501 kW, which is unusual. It is usually at most 500 kW."),
        ({"spare": 0}, "spare is 0 kW, which is unusual. It is usually at least 1 kW."),
        (days("2023-08-05"), "which is unusual. It is usually at most 35 days long."),
        ({"energy": 223_201}, "energy is 223,201 kWh, which is unusual. 300 kW gives at most 223,200 kWh."),
        (
            {
                "sites": [
                    {"name": name, "load": load} for name, load in zip("ABC", (1, 101, 102), strict=True)
                ]
            },
            "sites.load is 101 kW, which is unusual. In the row B, it is usually at most 100 kW. Other rows like it: 1.",
        ),
        (
            {"sites": [{"name": name, "load": 100} for name in "ABCD"]},
            "Check sites. Usually site_load <= power.",
        ),
    ],
)
def test_an_unusual_value_is_used_with_one_warning(folder, facts, warning):
    calculation = yakkan.calculate(folder, {"power": 300} | facts)
    assert calculation.value() > 0
    (found,) = calculation.warnings
    assert found.en.endswith(warning)
    assert pickle.loads(pickle.dumps(calculation)).warnings == (found,)


@pytest.mark.parametrize("facts", [{"power": 500, "energy": 372_000}, {"energy": 10**9}])
def test_nothing_is_said_of_a_usual_value_a_default_or_a_test_that_lacks_a_fact(folder, facts):
    assert yakkan.calculate(folder, facts).warnings == ()


def test_a_warning_gives_its_place_in_a_named_case_and_a_reader_gets_the_label(folder, write, cli):
    write("big.yaml", "tariff: ./t\nfacts:\n  power: 900\n")
    write("case.yaml", "tariff: ./t\nfacts:\n  power: 300\n  other: big.yaml\n")
    (warning,) = yakkan.calculate_case("case.yaml").warnings
    assert "big.yaml:3" in warning.en
    assert (
        warning.for_reader.ja == "「契約電力」の 900 kW は通常の値ではありません。値は通常 500 kW 以下です。"
    )
    assert cli("bill", "case.yaml", "--format", "json").json["warnings"] == [warning.en]


def test_a_portfolio_bills_the_other_rows_and_counts_the_unusual_ones(folder, write, cli):
    write("rows.csv", "id,power,spare\na,300,\nb,0,\nc,600,\nd,700,\ne,800,900\nf,300,0\n")
    ran = cli("batch", "case.yaml", "--rows", "rows.csv", "-o", "out.csv", "--format", "json")
    assert (ran.json["calculated"], ran.json["failed"]) == (4, 2)
    assert ran.json["warnings"] == [
        "c: power is 600 kW, which is unusual. It is usually at most 500 kW. So it is in 2 bills: c, d",
        "f: spare is 0 kW, which is unusual. It is usually at least 1 kW.",
    ]


def test_a_portfolio_warns_of_the_rows_of_a_joined_table(folder):
    import pyarrow as pa

    sites = pa.table({"id": [1, 2, 2], "name": ["A", "A", "B"], "load": [5, 5, 150]})
    batch = yakkan.calculate_batch(
        folder, pa.table({"id": [1, 2]}), facts={"power": 300}, tables={"sites": sites}
    )
    assert [warning.en for warning in batch.warnings] == [
        "2: sites.load is 150 kW, which is unusual. In the row B, it is usually at most 100 kW."
    ]


@pytest.mark.parametrize(
    ("fact", "code"),
    [
        ("{unit: kW, min: 0 kWh}", "wrong-type"),
        ("{unit: kW, usual: {max: 5}}", "wrong-type"),
        ("{type: period, max: 2023-07-01}", "wrong-type"),
        ("{unit: kW, usual: {require: a < b}}", "unknown-name"),
        ("{type: text, min: 0}", "bad-bounds"),
        ("{columns: {b: {unit: kW}}, min: 0 kW}", "bad-bounds"),
        ("{unit: kW, min: 2 kW, max: 1 kW}", "bad-bounds"),
        ("{unit: kW, above: 1 kW, max: 1 kW}", "bad-bounds"),
        ("{type: date, min: 2023-07-01, or_zero: true}", "bad-bounds"),
        ("{unit: kW, min: 0 kW, above: 0 kW}", "conflicting-keys"),
        ("{unit: kW, max: 1 kW, or_zero: true}", "missing-key"),
        ("{unit: kW, usual: {because: Why}}", "missing-key"),
        ("{unit: kW, max: twice}", "rule-cycle"),
    ],
)
def test_the_checker_refuses_bounds_that_make_no_sense(write, fact, code):
    twice = "a * 2" if "twice" in fact else "2"
    write("t/tariff.yaml", f"facts:\n  a: {fact}\nrules:\n  twice: {{value: {twice}}}\n")
    with pytest.raises(yakkan.YakkanError) as raised:
        yakkan.load_tariff("t")
    assert [fault.code for fault in raised.value.faults] == [code]


def test_a_tier_that_is_written_with_a_negative_width_does_not_load(write):
    steps = "[{first: 5 kW, rate: 1}, {next: -2 kW, rate: 2}, {above: 3 kW, rate: 3}]"
    write("t/tariff.yaml", f"rules:\n  a:\n    tiers: {{of: 9 kW, steps: {steps}}}\n")
    with pytest.raises(yakkan.YakkanError, match="negative width"):
        yakkan.load_tariff("t")


def test_the_catalogue_a_new_case_and_the_editor_say_what_is_allowed(folder, cli):
    said = "above 0 kW and at most 2 MW, usually at most 500 kW"
    assert said in " ".join(cli("show", "t").out.split())
    assert said in " ".join(cli("new", "case", "t").out.replace("#", "").split())
    (power,) = (
        fact for fact in cli("show", "t", "--format", "json").json["facts"] if fact["name"] == "power"
    )
    assert power["bounds"] == {"above": "0 kW", "max": "2 MW", "or_zero": False}
    assert power["usual"] == {"max": "500 kW", "or_zero": False}
    index = Workspace().draft(str(folder / "tariff.yaml")).index
    assert said in hover.hover(index, Symbol("value", "power"), "en")


def test_an_overlay_changes_bounds_and_the_diff_tells_them_from_what_is_usual(folder, write, cli):
    power = "{clause: 1, label: {ja: 契約電力, en: Power}, unit: kW, above: 0 kW, max: 3 MW, usual: {max: 900 kW}}"
    write("u/tariff.yaml", f"extends: ../t\nremoves: [power]\nfacts:\n  power: {power}\n")
    assert yakkan.calculate("u", {"power": 2500}).value() == 275_000
    changes = [
        one for one in cli("diff", "t", "u", "--format", "json").json["changes"] if one["rule"] == "power"
    ]
    assert [(one["key"], one["kind"]) for one in changes] == [("max", "figure"), ("usual.max", "setting")]


@pytest.mark.parametrize(("every_row", "code"), [("true", 2), ("false", 0)])
def test_a_column_may_be_tested_on_rows_that_no_rule_reads(every_row, code, cli, write):
    columns = f"{{name: {{type: text}}, load: {{unit: kW, min: 0 kW, every_row: {every_row}}}}}"
    write(
        "t/tariff.yaml",
        f"facts: {{sites: {{key: name, columns: {columns}}}}}\nrules: {{n: {{value: count(sites)}}}}",
    )
    write("good.yaml", "tariff: t\nfacts: {sites: [{name: a, load: 1}, {name: b}]}")
    write("bad.yaml", "tariff: t\nfacts: {sites: [{name: a}, {name: b, load: -1}]}")
    assert cli("eval", "good.yaml", "n").out == "n = 2\n"
    ran = cli("eval", "bad.yaml", "n")
    assert (ran.code, ran.out) == (code, "" if code else "n = 2\n")
    assert not code or "cannot be -1 kW" in ran.err
