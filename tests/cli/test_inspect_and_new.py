import hashlib
from pathlib import Path

import pytest

from yakkan.files.folders import bundled

TARIFF = """
    uses: [meter]
    picked_by: period
    result: total
    facts:
      period: {type: period}
      plan: {label: {ja: 種別, en: Plan}, choices: {flat: {ja: 定額, en: Flat}, metered: {ja: 従量, en: Metered}}}
      lamps: {type: number}
      rate: {label: {ja: 単価, en: Rate}, unit: 円/kWh}
      meter: {layout: half_hour_energy}
      energy: {unit: kWh, default: meter_total}
      excess_rate: {unit: 円/kWh}
      discount: {unit: 円, default: 0円}
      deposit: {unit: 円}
    rules:
      slots:
        rows:
          start: half_hours(period)
      meter_total: {value: "sum(meter[start].energy for slots)"}
      charge:
        cases:
          - {when: plan == flat, value: lamps * 100円}
          - {when: energy > 1000 kWh, value: energy * rate + energy * excess_rate}
          - {value: energy * rate}
      total: {value: charge - discount}
      refund: {value: deposit}
"""
CASE = """
    tariff: t
    facts:
      period: {from: 2023-07-01, to: 2023-07-01}
      plan: metered
      rate: 10
      meter: {file: demand.csv, unit: kW}
"""
DEMAND = (
    "日付," + ",".join(map(str, range(1, 49))) + "".join(f"\n2023/7/{day}" + f",{day}" * 48 for day in (1, 3))
)


@pytest.fixture(autouse=True)
def _files(write):
    write("t/tariff.yaml", TARIFF)
    write("case.yaml", CASE)
    write("demand.csv", DEMAND.encode("cp932"))


def words(text):
    return " ".join(text.split())


def test_inspect_shows_layout_rows_total_and_gaps(cli):
    shown = words(cli("inspect", "demand.csv", "--set", "unit=kW").out)
    assert "Saved as CSV, CP932" in shown
    assert "a row a day, slots by number, converted from kW" in shown
    assert "96 half-hours from 2023-07-01 00:00 to 2023-07-03 23:30" in shown
    assert "energy kWh 96 0.5 1.5" in shown
    assert "Missing: 2023-07-02 00:00 to 2023-07-02 23:30" in shown
    assert "1行に1日" in cli("inspect", "demand.csv", "--lang", "ja").out


def test_the_bill_says_what_inspect_says(cli):
    (inspected,) = cli("inspect", "case.yaml", "--format", "json").json["meter"]["files"]
    assert inspected["sha256"] == hashlib.sha256(Path("demand.csv").read_bytes()).hexdigest()
    in_period = {"rows": 48, "totals": {"energy": "24"}}
    assert cli("bill", "case.yaml", "--format", "json").json["files"] == [
        {"fact": "meter", **inspected, "in_period": in_period}
    ]
    assert "96 kWh in all, of which 48 in the period, 24 kWh" in words(cli("bill", "case.yaml").out)


def test_inspect_finds_the_table(cli, write):
    write("spot.csv", "受渡日,時刻コード,約定総量(kWh),エリアプライス中部(円/kWh)\n2023/4/1,1,5,7.3\n")
    assert list(cli("inspect", "spot.csv", "--format", "json").json) == ["jepx_spot"]
    assert list(cli("inspect", "demand.csv", "--tariff", "t", "--format", "json").json) == ["meter"]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["other.csv"], "has none of the headers"),
        (["absent.csv"], "there is no file"),
        (["demand.csv", "--fact", "bids"], "there is no table bids"),
        (["demand.csv", "--set", "times=end"], "the file has times: number"),
        (["case.yaml", "--set", "unit=kW"], "states its own"),
    ],
)
def test_inspect_refuses(cli, write, arguments, said):
    write("other.csv", "a,b\n1,2\n")
    ran = cli("inspect", *arguments)
    assert ran.code == 2 and said in ran.err


def test_a_files_escape_codes_do_not_reach_the_terminal(cli, write):
    write("coloured.csv", "start,energy,\x1b[31m[bold]note\n2023-07-01 00:00,1,x\n")
    assert "\\x1b[31m[bold]note" in cli("inspect", "coloured.csv").out


@pytest.mark.parametrize(
    ("arguments", "facts"),
    [
        (["--set", "plan=flat"], {"lamps": "needed", "discount": "optional"}),
        (
            ["--set", "種別=従量"],
            dict.fromkeys(["rate", "energy"], "needed")
            | {"period": "optional", "meter": "optional", "excess_rate": "perhaps", "discount": "optional"},
        ),
        (["--set", "plan=metered", "--set", "energy=5"], {"rate": "needed", "discount": "optional"}),
        (["--calculate", "refund"], {"deposit": "needed"}),
    ],
)
def test_a_new_case_has_just_what_is_needed(cli, arguments, facts):
    assert cli("new", "case", "t", *arguments, "--format", "json").json["facts"] == facts


def test_a_new_case_bills_once_it_is_filled_in(cli):
    settings = [
        "--set",
        "plan=metered",
        "--set",
        "period=2023/7/1～2023/7/1",
        "--set",
        "meter={file: demand.csv}",
    ]
    assert cli("new", "case", "t", *settings, "-o", "july/new.yaml", "--lang", "ja").code == 0
    path = Path("july/new.yaml")
    text = path.read_text(encoding="utf-8")
    assert "  # 単価\n  # 単位は 円/kWh\n  rate:\n" in text
    path.write_text(
        text.replace("  rate:", "  rate: 10").replace("#discount:", "discount: 80"), encoding="utf-8"
    )
    assert cli("eval", path, "--format", "json").json == {"total": "400"}


def test_a_new_case_overwrites_nothing(cli):
    before = Path("case.yaml").read_bytes()
    assert "is there already" in cli("new", "case", "t", "-o", "case.yaml").err
    assert Path("case.yaml").read_bytes() == before


@pytest.mark.parametrize("tariff", bundled())
def test_a_new_case_of_a_bundled_tariff_lacks_only_facts_that_it_lists(cli, tariff):
    listed = cli("new", "case", tariff, "-o", "new.yaml", "--format", "json").json["facts"]
    told = {fault["fact"] for fault in cli("bill", "new.yaml", "--format", "json").json["errors"]}
    assert told and told <= listed.keys()


def test_facts_behind_a_missing_one_are_told_with_it(cli):
    ran = cli("bill", "case.yaml", "--set", "period=", "--set", "rate=", "--format", "json")
    assert [fault["fact"] for fault in ran.json["errors"]] == ["period", "rate"]
