"""The Python call: every Arrow type is read exactly, and every number is written so."""

import datetime as dt
from decimal import Decimal
from fractions import Fraction

import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import yakkan
from yakkan.portfolio import encoding, ids
from yakkan.values import kinds
from yakkan.values.columns.rationals import Rationals
from yakkan.values.numerals import exact

TARIFF = """
facts:
  number: {type: number}
  share: {unit: "%"}
  day: {type: date}
  moment: {type: moment}
  month: {type: month}
  time: {type: time}
  period: {type: period}
  flag: {type: yes_no}
  side: {choices: {buy: {ja: 買い, en: Buy}, sell: {ja: 売り, en: Sell}}}
  history: {type: list of kW}
  sites: {key: name, columns: {name: {type: text}, load: {unit: kW}}}
rules:
  load: {value: sum(sites.load)}
  loaded: {value: count(sites where given(load))}
"""
NOON = dt.datetime(2023, 7, 1, 12)


@pytest.fixture(scope="module")
def tariff(tmp_path_factory):
    folder = tmp_path_factory.mktemp("types")
    (folder / "tariff.yaml").write_text(TARIFF, encoding="utf-8")
    return yakkan.load_tariff(folder)


@pytest.mark.parametrize(
    ("fact", "cells", "expected"),
    [
        ("number", pa.array([1, None, -(2**63)]), ["1", None, str(-(2**63))]),
        ("number", pa.array([2**64 - 1, 0], pa.uint64()), [str(2**64 - 1), "0"]),
        ("number", pa.array([Decimal("0.1"), None, Decimal("-3")])[1:], [None, "-3"]),
        (
            "number",
            pa.array([Decimal("1e25"), Decimal("0.5")], pa.decimal128(38, 2)),
            ["1" + "0" * 25, "0.5"],
        ),
        ("number", pa.array([0.1, 2.675, float("nan")]), ["0.1", "2.675", None]),
        ("number", pa.array([0.1 + 0.2, 1e-9, float("inf")]), ["0.3", "0.000000001", None]),
        ("number", pa.array([0.1, 16.3], pa.float32()), ["0.1", "16.3"]),
        ("number", pa.array(["1/3", "▲1,000", "007.50", "x", ""]), ["1/3", "-1000", "7.5", None, None]),
        ("number", pa.array([True, False]), [None, None]),
        ("share", pa.array(["98", "98.5%"]), ["98", "98.5"]),
        ("day", pa.array([NOON.date(), None]), ["2023-07-01", None]),
        ("day", pa.array([NOON.replace(hour=0), NOON]), ["2023-07-01", None]),
        ("day", pa.array([20230701, 45109]), ["2023-07-01", "2023-07-02"]),
        ("day", pa.array([0, 2**31 - 1], pa.date32()), ["1970-01-01", None]),
        ("moment", pa.array([NOON, NOON.replace(second=5)], pa.timestamp("ns")), ["2023-07-01 12:00", None]),
        ("moment", pa.array([NOON, None], pa.timestamp("s", "UTC")), ["2023-07-01 21:00", None]),
        ("month", pa.array(["2023-07", "2023年8月"]), ["2023-07", "2023-08"]),
        ("time", pa.array([dt.time(8, 30), dt.time(22)]), ["08:30", "22:00"]),
        (
            "period",
            pa.array([{"from": NOON.date(), "to": NOON.date()}, {"from": NOON.date()}]),
            ['{"from": "2023-07-01", "to": "2023-07-01"}', None],
        ),
        ("flag", pa.array([True, None, False]), ["true", None, "false"]),
        ("side", pa.array(["売り", "buy", "hold", None]).dictionary_encode(), ["sell", "buy", None, None]),
        ("history", pa.array([[1, 2], [], None, [None]]), ['["1", "2"]', "[]", None, None]),
    ],
)
def test_types(tariff, fact, cells, expected):
    batch = yakkan.calculate_batch(tariff, pa.table({"id": range(len(cells)), fact: cells}), results=[fact])
    found = dict(
        zip(batch.results["id"].to_pylist(), encoding.as_text(batch.results[fact]).to_pylist(), strict=True)
    )
    assert [found.get(row) for row in range(len(cells))] == expected
    assert batch.errors["fact"].to_pylist() == [fact] * expected.count(None)


@pytest.mark.parametrize("frame", [pa.table, pd.DataFrame, pl.DataFrame])
def test_frames_of_any_library(tariff, frame):
    sites = [[{"name": "x", "load": 1}, {"name": "y", "load": 2}], [], None]
    rows = frame({"id": ["a", "b", "c"], "number": [1.5, None, 2], "sites": sites})
    batch = yakkan.calculate_batch(
        tariff,
        rows,
        facts={"number": 7},
        tables={"sites": frame({"id": ["c"], "name": ["z"], "load": [9]})},
        results=["number", "load"],
    )
    assert batch.results.to_pydict() == {
        "id": ["a", "b", "c"],
        "number": [Decimal("1.5"), 7, 2],
        "load": [3, 0, 9],
    }
    assert len(batch.results.to_pandas()) == len(pl.from_arrow(batch.results)) == 3


def test_bills_that_share_their_keys_differ_in_which_cells_are_given(tariff):
    sites = pa.table({"id": [1, 1, 2, 2], "name": ["x", "y"] * 2, "load": [5, 6, None, 7]})
    batch = yakkan.calculate_batch(
        tariff, pa.table({"id": [1, 2]}), tables={"sites": sites}, results=["loaded"]
    )
    assert batch.results["loaded"].to_pylist() == [2, 1]


def test_what_is_no_table(tariff):
    with pytest.raises(yakkan.YakkanError, match="not a table that Arrow can take"):
        yakkan.calculate_batch(tariff, pd.DataFrame({"id": [1, "a"]}))


numbers = st.builds(
    Fraction,
    st.integers(-1000, 1000) | st.integers(-(10**21), 10**21),
    st.sampled_from([1, 1, 3, 8, 31, 100, 10**8, 2**30, 5**20, 10**19]),
)


@settings(max_examples=150)
@given(st.lists(st.lists(numbers, min_size=1, max_size=4), min_size=1, max_size=3))
def test_numbers_are_written_exactly(chunks):
    schema = pa.schema([encoding.field_for("n", kinds.PLAIN)])
    tables = [
        encoding.table_of([encoding.encoded(Rationals.of(some), kinds.PLAIN, len(some))], schema)
        for some in chunks
    ]
    assert encoding.as_text(encoding.stacked(tables, schema)["n"]).to_pylist() == [
        exact(n) for some in chunks for n in some
    ]


def test_an_id_has_one_digest_whatever_stands_beside_it():
    texts = [f"{n:022}" for n in range(2000)] + ["7", "客", "x" * 300 + "a", "x" * 300 + "b"]
    assert len(set(ids.digests(pa.array(texts)).tolist())) == len(texts)
    assert ids.digests(pa.array(texts))[2000] == ids.digests(pa.array([7]))[0]
