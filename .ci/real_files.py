"""Check that real JEPX, load, holiday and trade files, and one month's readings in several layouts, give their known figures.

Run `python .ci/real_files.py FOLDER`. The files are their publishers', so they are not kept in the repository:
JEPX's day-ahead results, the area loads of TEPCO Power Grid and Kyushu Electric T&D, the Cabinet Office's holidays,
and the Ministry of Finance's trade statistics.
"""

import sys
import tempfile
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path

import yakkan

TARIFF = """
uses:
  - meter
  - jepx
  - {from: fuel_adjustment, clause: 1, with: {energy: energy}}
facts:
  meter: {layout: half_hour_energy}
  spot: {layout: jepx_spot}
  period: {type: period}
  holidays:
    key: day
    columns:
      day: {type: date, headers: [国民の祝日・休日月日]}
rules:
  slots:
    rows:
      start: half_hours(period)
  spot_rows: {value: count(spot)}
  chubu_sum: {value: sum(spot.chubu)}
  hokkaido_blanks: {value: count(spot where not given(hokkaido))}
  hokkaido_around_the_outage:
    value: >
      sum(hokkaido for spot where start in 2018-08-30 03:00 until 2018-09-06 03:00
      or start in 2018-09-27 00:00 until 2018-10-04 00:00)
  hokkaido_mean:
    value: mean(spot[start].hokkaido for slots)
  kansai_mean:
    value: round(mean(spot[start].kansai for slots), 1銭/kWh)
  chubu_mean:
    value: round(mean(spot[start].chubu for slots), 1銭/kWh)
  chubu_daylight_mean:
    value: round(mean(spot[start].chubu for slots where 06:00 <= time(start) < 18:00), 1銭/kWh)
  meter_rows: {value: count(meter)}
  energy:
    value: sum(meter[start].energy for slots)
  first_reading: {value: first(meter.energy)}
  last_reading: {value: last(meter.energy)}
  peak:
    value: meter[2023-07-27 14:00].energy
  market_cost:
    value: sum(meter[start].energy * spot[start].chubu for slots)
  crude_oil_in_period: {value: crude_oil_price(period)}
  lng_in_period: {value: lng_price(period)}
  coal_in_period: {value: coal_price(period)}
  statistics_rows: {value: count(trade_statistics)}
  listed_days: {value: count(holidays)}
  listed_in_2023: {value: count(holidays where year(day) == 2023)}
  listed_and_not_known: {value: count(holidays where not is_holiday(day))}
  known_days: {value: count(d for d in period where is_holiday(d))}
"""
SPOT = {
    "spot_summary_2018": ("17520", "155515.80"),
    "spot_summary_2022": ("17520", "364806.84"),
    "spot_summary_2023": ("17568", "195639.32"),
    "spot_summary_2024": ("17520", "224814.84"),
    "spot_summary_2025": ("17520", "199084.42"),
    "spot_summary_2026": ("6960", "126122.17"),
    "spot_summary_2023_resaved": ("10992", "121395.80"),
    "spot_2019": ("6240", "44719.41"),
    "spot_2025": ("816", "8478.37"),
}
METERS = (
    "clean.csv",
    "tohoku-wide.csv",
    "tepco-end-labelled.csv",
    "hokkaido-days-across.csv",
    "slot-numbers.csv",
    "demand-kw.csv",
    "year-month-day.csv",
    "formula-times.xlsx",
    "unicode-text.txt",
)
Facts = dict[str, object]
Check = tuple[str, Facts, dict[str, str | list[str]]]
"""A title, facts, and for each result its figure, or the words that its error must hold."""


def checks(real: Path) -> Iterator[Check]:
    def spot(*names: str) -> Facts:
        return {"spot": [{"file": str(real / "jepx" / f"{name}.csv")} for name in names]}

    def meter(name: str, period: str) -> Facts:
        return {"meter": {"file": str(real / name)}, "period": period}

    for name, (rows, total) in SPOT.items():
        yield name, spot(name), {"spot_rows": rows, "chubu_sum": total}
    yield (
        "the Hokkaido outage",
        spot("spot_summary_2018") | {"period": "2018-09"},
        {
            "hokkaido_blanks": "960",
            "hokkaido_around_the_outage": "10481.27",
            "hokkaido_mean": ["2018-09-07 00:00 to 2018-09-26 23:30"],
        },
    )
    year, next_year = "spot_summary_2023", "spot_summary_2024"
    yield "summer 2023", spot(year) | {"period": "2023-07-01 to 2023-09-30"}, {"kansai_mean": "10.82"}
    yield "a leap winter", spot(year) | {"period": "2023-12-01 to 2024-02-29"}, {"chubu_mean": "10.92"}
    spring = {"period": "2024-02-01 to 2024-04-30"}
    yield "two fiscal years", spot(year, next_year) | spring, {"chubu_daylight_mean": "8.81"}
    yield "one of two fiscal years", spot(next_year) | spring, {"chubu_daylight_mean": ["2024-02", "2024-03"]}
    yield "overlapping files", spot(f"{year}_resaved", year), {"spot_rows": "17568", "chubu_sum": "195639.32"}
    yield (
        "Tokyo's load",
        meter("load/eria_jukyu_202507_03.csv", "2025-07"),
        {"meter_rows": "1488", "energy": "27836844500"},
    )
    yield (
        "Kyushu's load",
        meter("load/eria_jukyu_202604_09.csv", "2026-04-01 to 2026-04-01"),
        {"energy": "218830000"},
    )
    holidays = {
        "holidays": {"file": str(real / "holidays" / "syukujitsu.csv")},
        "period": "1955-01-01 to 2027-12-31",
    }
    yield (
        "national holidays",
        holidays,
        {"listed_days": "1067", "listed_in_2023": "17", "listed_and_not_known": "0", "known_days": "1067"},
    )
    for name in METERS:
        figures = {
            "meter_rows": "1488",
            "energy": "215000",
            "first_reading": "94",
            "last_reading": "110",
            "peak": "294",
        }
        yield (
            name,
            meter(f"meter/{name}", "2023-07") | spot(f"{year}_resaved"),
            {**figures, "market_cost": "2560536.68"},
        )


def fuel_checks(real: Path) -> Iterator[Check]:
    """The utilities printed the prices of October to December 2022. Other windows were revised after they were billed."""
    years = [{"file": str(real / "fuel" / f"ik-140h{year}i001.csv")} for year in range(2022, 2026)]
    names = ("crude_oil_in_period", "lng_in_period", "coal_in_period")
    printed = {"fuel_prices": {"file": str(real / "fuel" / "published-averages.csv")}}
    for title, period, facts, figures in (
        ("trade statistics", "2022-10-01 to 2022-12-31", {}, ("90114", "141672", "55946")),
        ("statistics of two years", "2022-11-01 to 2023-01-31", {}, ("82606", "132509", "53215")),
        ("printed prices beside them", "2022-11-01 to 2023-01-31", printed, ("82572", "132509", "53189")),
    ):
        facts = {**facts, "trade_statistics": years, "period": period}
        yield title, facts, {**dict(zip(names, figures, strict=True)), "statistics_rows": "144"}


def bills(real: Path) -> Iterator[Check]:
    contract = {"period": "2023-07", "service": "high_time_of_use", "contract_power": 600, "power_factor": 98}
    for name in METERS:
        facts: Facts = {**contract, "meter": {"file": str(real / "meter" / name)}}
        yield (
            f"the bill from {name}",
            facts,
            {
                "supply_point_bill": "848697",
                "daytime_energy": "140123",
                "night_energy": "74877",
                "max_demand": "588",
            },
        )


def failures(tariff: yakkan.LoadedTariff, check: Check) -> Iterator[str]:
    title, facts, expected = check
    try:
        calculation = yakkan.calculate(tariff, facts)
    except yakkan.YakkanError as problem:
        yield f"{title}: {problem}"
        return
    if "trade_statistics" in facts and not any("revised" in words.en for words in calculation.warnings):
        yield f"{title}: no warning says that the statistics are revised"
    for name, figure in expected.items():
        try:
            got = calculation.value(name)
            is_right = isinstance(figure, str) and got == Fraction(figure)
        except yakkan.YakkanError as problem:
            got = str(problem)
            is_right = isinstance(figure, list) and all(words in got for words in figure)
        if not is_right:
            yield f"{title}: {name} should be {figure}, and is {got}"


def main(real: Path) -> int:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "tariff.yaml").write_text(TARIFF, encoding="utf-8")
        figures, wheeling = yakkan.load_tariff(Path(folder)), yakkan.load_tariff("chubu-pg-wheeling")
    runs = [(figures, check) for check in (*checks(real), *fuel_checks(real))] + [
        (wheeling, check) for check in bills(real)
    ]
    failed = [failure for tariff, check in runs for failure in failures(tariff, check)]
    print(
        *failed, f"{sum(len(check[2]) for _, check in runs)} figures checked, {len(failed)} wrong", sep="\n"
    )
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).absolute()))
