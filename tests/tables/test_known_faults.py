"""Inputs that have tripped other tools, each through the whole product. The prices are made up."""

import datetime as dt
from fractions import Fraction

import pytest

import yakkan

TARIFF = """
    uses: [jepx]
    facts:
      spot: {layout: jepx_spot}
      window: {type: period}
      power: {unit: kW, default: 5 kW}
      load: {unit: kVA}
      point: {type: text}
      opens: {type: time}
      moment: {type: moment}
    rules:
      slots:
        rows:
          start: half_hours(window)
      count_of_slots: {value: count(slots)}
      chubu: {value: "mean(spot[start].chubu for slots)"}
      chubu_by_day: {value: "mean(spot[start].chubu for slots where 06:00 <= time(start) < 18:00)"}
      hokkaido: {value: "mean(spot[start].hokkaido for slots)"}
      capacity:
        unit: kVA
        tiers:
          of: load
          steps:
            - {first: 6 kVA, rate: 95%}
            - {next: 14 kVA, rate: 85%}
            - {next: 30 kVA, rate: 75%}
            - {above: 50 kVA, rate: 65%}
"""


@pytest.fixture
def evaluate(write, cli):
    """Run `yakkan eval` on a case's facts, with any more rules."""

    def run(name, facts="", rules=""):
        write("t/tariff.yaml", TARIFF)
        write("t/more.yaml", f"rules:\n  {rules}" if rules else "rules: {}")
        write("case.yaml", "tariff: t\nfacts:\n" + "".join(f"  {line}\n" for line in facts.splitlines()))
        return cli("eval", "case.yaml", name, "--format", "json")

    return run


@pytest.fixture
def spot_file(write):
    """Write a JEPX file in which Chubu's price is the slot's number less one, so the first is 0."""

    def write_days(name, first, last, hokkaido=lambda day: "9"):
        first, last = dt.date.fromisoformat(first), dt.date.fromisoformat(last)
        days = [first + dt.timedelta(n) for n in range((last - first).days + 1)]
        lines = [f"{day:%Y/%m/%d},{slot + 1},{hokkaido(day)},{slot}.00" for day in days for slot in range(48)]
        header = "受渡日,時刻コード,エリアプライス北海道(円/kWh),エリアプライス中部(円/kWh)"
        write(name, "\r\n".join([header, *lines]).encode("cp932"))

    return write_days


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("20,000,001円 - 20,000,000円", "1"),
        ("round(1.005円, 1銭)", "1.01"),
        ("round(4.55, 0.1)", "4.6"),
        ("50% * 10 - 2", "3"),
        ("2023-05-31 - 1 month", "2023-04-30"),
    ],
)
def test_arithmetic(evaluate, expression, value):
    assert evaluate("x", rules=f"x:\n    value: {expression}").json == {"x": value}


@pytest.mark.parametrize(
    ("name", "facts", "value"),
    [
        ("capacity", "load: 21", "18.35"),
        ("power", "power: 0", "0"),
        ("power", "power: 0600", "600"),
        ("point", "point: 0400000000000000000001", "0400000000000000000001"),
        ("opens", "opens: 22:00", "22:00"),
        ("moment", "moment: 45108.416666666664", "2023-07-01 10:00"),
    ],
)
def test_facts(evaluate, name, facts, value):
    assert evaluate(name, facts).json == {name: value}


def test_a_serial_as_a_slots_start_and_a_reading_of_zero(rows):
    assert rows("meter", "start,energy\n45108.416666666664,0") == [
        {"start": "2023-07-01 10:00", "energy": "0"}
    ]


def test_a_winter_with_29_february(evaluate, spot_file):
    spot_file("2023.csv", "2023-11-30", "2024-03-01")
    facts = "spot: {file: 2023.csv}\nwindow: {from: 2023-12-01, to: 2024-02-29}"
    assert evaluate("count_of_slots", facts).json == {"count_of_slots": "4368"}
    assert evaluate("chubu", facts).json == {"chubu": "23.5"}


def test_a_window_across_the_fiscal_year(evaluate, spot_file):
    spot_file("2023.csv", "2024-02-01", "2024-03-31")
    spot_file("2024.csv", "2024-04-01", "2024-04-30")
    window = "window: {from: 2024-02-01, to: 2024-04-30}\n"
    assert evaluate("chubu_by_day", window + "spot: [{file: 2023.csv}, {file: 2024.csv}]").json == {
        "chubu_by_day": "23.5"
    }
    alone = evaluate("chubu_by_day", window + "spot: {file: 2024.csv}")
    assert alone.code == 2 and "2024-02 (696), 2024-03 (744)" in alone.err


def test_blank_prices_stop_only_their_own_area(evaluate, spot_file):
    spot_file("2018.csv", "2018-09-01", "2018-09-30", lambda day: "" if 7 <= day.day <= 26 else "9")
    facts = "spot: {file: 2018.csv}\nwindow: 2018-09"
    assert "960 in all: 2018-09-07 00:00 to 2018-09-26 23:30" in evaluate("hokkaido", facts).err
    assert evaluate("chubu", facts).json == {"chubu": "23.5"}


@pytest.mark.parametrize(
    ("facts", "rules", "places"),
    [
        ("power: 1\npower: 2", "", ["case.yaml:3", "case.yaml:4"]),
        ("", "rate: {value: 1}\n  rate: {value: 2}", ["more.yaml:2", "more.yaml:3"]),
    ],
)
def test_a_key_given_twice_has_both_lines(evaluate, facts, rules, places):
    ran = evaluate("power", facts, rules)
    assert ran.code == 2 and all(place in ran.err for place in places)


def test_a_thousands_comma_inside_braces(evaluate):
    steps = "[{first: 1000 kW, rate: 1}, {above: 1,000 kW, rate: 2}]"
    ran = evaluate("x", "power: 1001", f"x:\n    tiers: {{of: power, steps: {steps}}}")
    assert ran.json == {"x": "1002"} if ran.code == 0 else 'Quote it: "1,000 kW"' in ran.err


@pytest.mark.parametrize(("day", "daytime"), [(20, 28), (23, 0)])
def test_marine_day_was_moved_in_2020(day, daytime):
    date = dt.date(2020, 7, day)
    meter = [{"start": f"{date} {slot // 2}:{slot % 2 * 30:02}", "energy": 1} for slot in range(48)]
    facts = {"period": {"from": date, "to": date}, "service": "high_time_of_use", "meter": meter}
    assert yakkan.calculate("chubu-pg-wheeling@2023-04-01", facts).value("daytime_energy") == Fraction(
        daytime
    )
