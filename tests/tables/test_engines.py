"""A case's reader and a portfolio's give the same cells, and the portfolio's reads plain layouts in whole columns."""

import datetime as dt
import random
from pathlib import Path

import numpy as np
import pyarrow as pa
import pytest

from yakkan import YakkanError
from yakkan.model.ids import DefinitionId
from yakkan.portfolio.decoding import Decoder
from yakkan.portfolio.delimited import open_delimited
from yakkan.portfolio.joined.alone import read_alone
from yakkan.portfolio.joined.columns import decoded
from yakkan.portfolio.joined.layouts import JoinedRows, join_file
from yakkan.portfolio.sources import from_frame
from yakkan.tables.formats import dialect
from yakkan.tables.formats.delimited import read_delimited
from yakkan.tables.settings import Settings
from yakkan.values.columns.column import as_array

DAY = [dt.datetime(2023, 7, 1) + dt.timedelta(minutes=30 * slot) for slot in range(49)]
MIDNIGHT = (DAY[0] - dt.datetime(1970, 1, 1)) // dt.timedelta(minutes=1)
PIECES = ["a", "1", "234", "円", ",", ",", ",", " ", '"', '"', '="04"', "\n", "\n", "\r\n", "\r", '"x,\ny"']


@pytest.mark.parametrize("rows", ['="0400",1,="287"\nb,1, "1,200"\n', '="0400",1,="287"\nb,1,"1,200"\n\x1a'])
def test_excels_quoting_in_a_portfolios_rows(cli, small, write, rows):
    write("rows.csv", "id,power,energy\n" + rows)
    assert cli("batch", "case.yaml", "energy", "--rows", "rows.csv", "-o", "out.csv").code == 0
    assert Path("out.csv").read_text().split() == ["id,energy", "0400,287", "b,1200"]


@pytest.mark.parametrize("separator", [",", " ", "、"])
@pytest.mark.parametrize("block", [12, 1 << 20])
def test_any_text_splits_into_the_same_cells(tmp_path, monkeypatch, separator, block):
    monkeypatch.setattr(dialect, "_BLOCK_SIZE", block)
    chance, path, settings = random.Random(1), tmp_path / "a.csv", Settings(separator=separator)

    def outcome(split):
        try:
            rows = [[cell.strip() for cell in [*row, "", "", ""][:3]] for row in split()]
        except YakkanError as problem:
            return problem.faults[0].message
        return [row for row in rows if any(row)]

    def in_a_portfolio():
        return [row for rows in open_delimited(path, "id", settings).read(4, None) for row in rows.texts()]

    for _ in range(80):
        text = "id,b,c\n" + "".join(chance.choices(PIECES, k=chance.randrange(25)))
        path.write_bytes(text.replace(",", separator).encode())
        assert outcome(in_a_portfolio) == outcome(
            lambda: read_delimited(path.read_bytes(), "", settings).rows[1:]
        )


def test_a_split_number_is_found_though_the_extra_cell_is_empty(cli, small, write):
    write("rows.csv", "id,power,energy,note\nA,6,5,\nB,6,1,234,\nC,6,5,\n")
    ran = cli("batch", "case.yaml", "--rows", "rows.csv", "-o", "out.csv")
    assert ran.code == 1 and "B: this row has more cells than the header" in ran.err


def first_starts(tables, part):
    """Each bill's first half-hour when it is read in whole columns, in minutes from midnight; None if it is in doubt."""
    bills, firsts = np.arange(len(part.counts)), [None] * len(part.counts)
    sound = bills[~decoded(tables["meter"], part, bills, Decoder()).doubtful]
    if len(sound):
        lists = decoded(tables["meter"], part, sound, Decoder()).columns[DefinitionId("meter", "start")].data
        starts = as_array(lists.items.data, lists.offsets[-1])[
            lists.offsets[as_array(lists.which, len(sound))]
        ]
        for bill, start in zip(sound, starts, strict=True):
            firsts[bill] = start - MIDNIGHT
    return firsts


@pytest.mark.parametrize("between", [" ", ","])
def test_each_bills_times_are_judged_apart(tables, join, between):
    clocks = [f"{slot // 2}:{slot % 2 * 30:02}" for slot in range(49)]
    series = {
        "starts": (clocks[:48], 0),
        "ends to 24:00": (clocks[1:], 0),
        "ends to 0:00": ([*clocks[1:48], "0:00"], 0),
        "ends, newest first": (["0:00", *clocks[47:0:-1]], 0),
        "ends from noon": (clocks[24:], 690),
        "starts from noon": (clocks[24:48], 720),
        "shuffled": (["0:30", "23:30", "0:00", *random.Random(1).sample(clocks[2:47], 45)], 0),
        "part of a day": (clocks[10:20], None),
        "a working day": ([*clocks[16:48], *clocks[:16]], None),
        "hours": (clocks[:48:2], None),
    }
    header = "id,日時,使用量\n" if between == " " else "id,日付,時刻,使用量\n"
    lines = [f"'{n},2023/7/1{between}{at},1\n" for n, (some, _) in enumerate(series.values()) for at in some]
    (part,) = join("meter", [header + "".join(lines)], [f"'{n}" for n in range(len(series))])
    assert first_starts(tables, part) == [first for _, first in series.values()]


def test_a_bill_in_another_unit_is_read_alone(tables, join):
    lines = [
        f"{bill},{at},2,{unit}\n"
        for bill, unit in zip("ABCD", ("kWh", "kWh", "kWh", "MWh"), strict=True)
        for at in DAY[:48]
    ]
    (part,) = join("meter", ["id,start,energy,単位\n" + "".join(lines)], list("ABCD"))
    assert first_starts(tables, part) == [0, 0, 0, None]
    assert read_alone(tables["meter"], [part.of_one(3)], None, lambda _: "").columns["energy"].values == [
        2000
    ]


def test_a_title_over_the_ids_heads_no_column(tables, join):
    (part,) = join("meter", ["電力量\nid,start,energy\n" + "".join(f"A,{at},2\n" for at in DAY[:48])], ["A"])
    assert first_starts(tables, part) == [0]


@pytest.mark.parametrize(("zone", "first"), [(None, 540), ("UTC", 0)])
def test_typed_times_headed_utc_are_shifted_once(tables, zone, first):
    times = pa.array([at + dt.timedelta(minutes=first - 540) for at in DAY[:48]], pa.timestamp("s", zone))
    source = from_frame("meter", {"id": ["A"] * 48, "Start (UTC)": times, "energy": [1] * 48})
    rows = next(source.read(48, None))
    joined = join_file(tables["meter"], source.head, rows.texts())
    part = JoinedRows(joined, rows, np.array([48]), np.array([True]))
    assert (
        read_alone(tables["meter"], [part], None, lambda _: "").columns["start"].values[0] == MIDNIGHT + first
    )
