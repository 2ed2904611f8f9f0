"""The shapes in which retailers hold half-hours all give what each bill gives alone, and are all read in whole columns."""

import datetime as dt
import json
from pathlib import Path

import pytest

from yakkan.diagnostics import limits
from yakkan.evaluate import whole_lists
from yakkan.portfolio import portfolio
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.joined import named

TARIFF = """
    result: total
    uses: [meter]
    facts:
      period: {type: period}
      is_timed: {type: yes_no}
      meter: {layout: half_hour_energy}
    rules:
      slots: {rows: {start: half_hours(period)}}
      is_day: {each: slots, value: "08:00 <= time(start) < 22:00"}
      used: {each: slots, value: "meter[start].energy"}
      peak: {value: max(meter.energy)}
      total: {value: "sum(slots.used where not is_timed or is_day) * 2円/kWh + peak * 1000円/kWh"}
"""
DAYS = [dt.date(2023, 7, 1) + dt.timedelta(n) for n in range(6)]
TIMES = [f"{slot // 2}:{slot % 2 * 30:02}" for slot in range(48)]
PERIODS = [(0, 1), (2, 4), (5, 5)]
SITES = range(4)


def energy(site, day, slot):
    return (7 * slot + 3 * day.day) % 11 + 10 * site + day.day


def long_rows(site, lead=""):
    return [f"{lead}{day} {TIMES[n]},{energy(site, day, n)}" for day in DAYS for n in range(48)]


def day_rows(site, lead=""):
    return [f"{lead}{day}," + ",".join(str(energy(site, day, n)) for n in range(48)) for day in DAYS]


LONG, WIDE = ("start,energy", long_rows), ("date," + ",".join(TIMES), day_rows)
BILLS = [
    (f"{site}-{n}", site, DAYS[first], DAYS[last])
    for site in SITES
    for n, (first, last) in enumerate(PERIODS)
]


def total(site, first, last):
    slots = range(16, 44) if site == 1 else range(48)
    used = sum(energy(site, day, n) for day in DAYS if first <= day <= last for n in slots)
    return 2 * used + 1000 * max(energy(site, day, n) for day in DAYS for n in range(48))


EXPECTED = "id,total\r\n" + "".join(f"{id},{total(*bill)}\r\n" for id, *bill in BILLS)


@pytest.fixture
def alone(monkeypatch):
    """The ids of the rows that were read by themselves."""
    given, ids = Chunk.given, []

    def noted(chunk, row, *others):
        ids.append(chunk.rows.cells.column(0)[row].as_py())
        return given(chunk, row, *others)

    monkeypatch.setattr(Chunk, "given", noted)
    monkeypatch.setattr(whole_lists, "FEWEST_ROWS", 0)
    return ids


@pytest.fixture
def batch(cli, write):
    """Bill every bill, from each site's file or from a joined table. Return what was written and what was said."""
    write("timed/tariff.yaml", TARIFF)
    write("case.yaml", "tariff: ./timed\nfacts: {}\n")

    def run(files=None, joined=None):
        rows = [
            f"{id},{first} to {last},{site == 1}," + f"{site}.csv" * bool(files)
            for id, site, first, last in BILLS
        ]
        write("rows.csv", "\n".join(["id,period,is_timed,meter", *rows]))
        for site, lines in enumerate(files or ()):
            write(f"{site}.csv", "\n".join(lines) + "\n")
        write("meter.csv", "\n".join(joined or ()))
        tables = ["--table=meter=meter.csv"] * bool(joined)
        ran = cli("batch", "case.yaml", "--rows=rows.csv", *tables, "-o", "out/bills.csv", "--format=json")
        return {path.name: path.read_bytes().decode() for path in Path("out").iterdir()}, json.loads(ran.out)

    return run


def each_site(header, rows):
    return [[header, *rows(site)] for site in SITES]


@pytest.mark.parametrize(("header", "rows"), [LONG, WIDE], ids=["half-hours", "days"])
def test_a_joined_table_and_a_file_for_each_site_are_read_in_columns(batch, alone, header, rows):
    joined = [f"id,{header}", *(line for id, site, *_ in BILLS for line in rows(site, f"{id},"))]
    for written, said in (batch(joined=joined), batch(each_site(header, rows))):
        assert (written, said["warnings"], alone) == ({"bills.csv": EXPECTED}, [], [])


def test_a_chunk_ends_where_a_site_does_and_reads_its_file_once(batch, monkeypatch):
    split, read = named._split, []
    monkeypatch.setattr(named, "_split", lambda *given: read.append(given[1]) or split(*given))
    monkeypatch.setattr(portfolio, "MOST_WORK", 1_000)
    chunks, bill = [], Chunk.with_files_read
    monkeypatch.setattr(
        Chunk, "with_files_read", lambda chunk, terms: chunks.append(chunk) or bill(chunk, terms)
    )
    assert batch(each_site(*LONG))[0] == {"bills.csv": EXPECTED}
    assert (read, len(chunks) > 1) == ([f"{site}.csv" for site in SITES], True)


FLAWS = {
    "a bad reading": lambda lines: [*lines[:3], lines[3].rpartition(",")[0] + ",x", *lines[4:]],
    "a reading below zero": lambda lines: [*lines[:3], lines[3].rpartition(",")[0] + ",-5", *lines[4:]],
    "a gap": lambda lines: [*lines[:3], *lines[4:]],
    "a row twice": lambda lines: [*lines, lines[3].rpartition(",")[0] + ",1"],
    "a total that is wrong": lambda lines: [*lines, "合計,5"],
    "a column that is not read": lambda lines: [f"{lines[0]},気温", *(f"{line},20" for line in lines[1:])],
    "a title with a unit": lambda lines: ["単位:Wh", *lines],
    "no rows": lambda lines: lines[:1],
}


@pytest.mark.parametrize("flaw", FLAWS)
@pytest.mark.parametrize("layout", [LONG, WIDE], ids=["half-hours", "days"])
def test_a_flawed_file_gives_what_it_gives_read_alone(batch, monkeypatch, layout, flaw):
    files = each_site(*layout)
    files[2] = FLAWS[flaw](files[2])
    quick = batch(files)
    monkeypatch.setattr(named, "_split", lambda *_: None)
    assert quick == batch(files)


def test_a_bad_reading_that_some_bills_of_a_site_do_not_read_is_warned_of(batch, write, monkeypatch):
    """The site's table is tested once. A copy for each bill would pass the limit on rows, and find nothing."""
    write(
        "timed/tariff.yaml",
        TARIFF.replace("max(meter.energy)", "0 kWh"),
    )
    monkeypatch.setattr(limits, "ROWS_TOGETHER", 1_200)
    files = each_site(*LONG)
    files[2] = FLAWS["a reading below zero"](files[2])
    (warning,) = batch(files)[1]["warnings"]
    assert warning.startswith("2-1: meter.energy cannot be -5 kWh") and warning.endswith("2 bills: 2-1, 2-2")


def test_a_label_beside_the_slots_of_one_bill_gives_that_bill_its_unit(batch, alone):
    def rows(id, site):
        return day_rows(site, f"{id},{'使用量(Wh)' if id == '3-2' else '本館'},")

    written, _ = batch(
        joined=[f"id,棟,{WIDE[0]}", *(line for id, site, *_ in BILLS for line in rows(id, site))]
    )
    kilo = total(*BILLS[-1][1:])
    assert (written["bills.csv"], alone) == (EXPECTED.replace(f"3-2,{kilo}", f"3-2,{kilo / 1000}"), ["3-2"])


def test_sites_over_months_read_days_and_their_own_files_in_columns(cli, write, alone):
    july = [dt.date(2023, 7, 1) + dt.timedelta(n) for n in range(31)]
    days = {id: [f"{day}" + f",{kwh}" * 48 for day in july] for id, kwh in (("a", 1), ("b", 2))}
    write("case.yaml", "tariff: chubu-pg-wheeling\nfacts: {service: power_standard, contract_power: 9}\n")
    write("meter.csv", "\n".join([f"id,{WIDE[0]}", *(f"{id},{row}" for id in days for row in days[id])]))
    for id, rows in days.items():
        write(f"{id}.csv", "\n".join([WIDE[0], *rows]))
    write("joined.csv", "id\na\nb\n")
    write("named.csv", "id,meter\na,a.csv\nb,b.csv\n")
    for rows in (["--rows=joined.csv", "--table=meter=meter.csv"], ["--rows=named.csv"]):
        ran = cli("batch", "case.yaml", "metered_energy", *rows, "--months=2023-07..2023-07", "-o", "out.csv")
        assert Path("out.csv").read_text().split()[1:] == ["a,2023-07,1488", "b,2023-07,2976"], ran.err
        assert not alone


def test_a_fact_missing_from_many_rows_is_told_once_with_a_count(cli, small, write):
    write("case.yaml", "\n".join(line for line in small.splitlines() if "power" not in line))
    write("rows.csv", "id,power\nbad,x\n" + "".join(f"{n},\n" for n in range(1_200)) + "good,5\n")
    ran = cli("batch", "case.yaml", "--rows=rows.csv", "-o", "out.csv")
    assert (ran.err.count("is needed"), "(1,200 bills in all)" in " ".join(ran.err.split())) == (1, True)
    assert Path("out.errors.csv").read_text(encoding="utf-8-sig").count("is needed") == 1_200
    said = json.loads(cli("batch", "case.yaml", "--rows=rows.csv", "-o", "out.csv", "--format=json").out)
    assert [(one["fact"], one["count"], one["ids"]) for one in said["reasons"]] == [
        ("power", 1_200, ["0", "1", "2", "3", "4"]),
        ("power", 1, ["bad"]),
    ]
