"""What differs on Windows: no shell expands a pattern, and there may be no database of time zones."""

import datetime as dt
import subprocess
import sys
import tempfile
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq
import pytest

from yakkan.cli.wildcards import expanded
from yakkan.portfolio.arrays import written


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("test *.yaml", "test a.yaml b.yaml 請求1.yaml 請求[1].yaml"),
        ("diff old new --impact ?.yaml", "diff old new --impact a.yaml b.yaml"),
        ("bill 請求[1].yaml", "bill 請求[1].yaml"),
        ("bill 請求[1]*", "bill 請求[1].yaml"),
        ("eval a.yaml rate*power", "eval a.yaml rate*power"),
        ("batch a.* --rows *.csv --months *.csv", "batch a.yaml --rows *.csv --months *.csv"),
        ("batch a.yaml --rows=*.csv --table t=*.csv", "batch a.yaml --rows=*.csv --table t=*.csv"),
    ],
)
def test_a_pattern_is_expanded_unless_its_option_reads_it(write, typed, words):
    for name in ("b.yaml", "a.yaml", "請求1.yaml", "請求[1].yaml", "1.csv", "2.csv"):
        write(name, "")
    assert list(expanded(typed.split())) == words.split()


def test_a_pattern_of_rows_reaches_batch_whole_from_the_real_command_line(small, write):
    write("s/1.csv", "id,power\nA,600\n")
    write("s/2.csv", "id,power\nB,600\n")
    command = [sys.executable, "-m", "yakkan", "batch", "case.yaml", "--rows", "s/*.csv", "-o", "out.csv"]
    ran = subprocess.run(command, input=b"", capture_output=True)
    assert ran.returncode == 0, ran.stderr
    assert Path("out.csv").read_text("utf-8").split() == ["id,total", "A,283492", "B,283492"]


def test_moments_are_read_and_written_with_no_database_of_time_zones(cli, write, monkeypatch):
    monkeypatch.delattr(pc, "strftime")
    write(
        "t/tariff.yaml", "facts:\n  start: {type: moment}\nrules:\n  same_start: {clause: 1, value: start}\n"
    )
    write("case.yaml", "tariff: t\n")
    starts = pa.array([dt.datetime(2023, 7, 1, 3, 30), dt.datetime(2023, 7, 1, 15)], pa.timestamp("s"))
    pq.write_table(
        pa.table({"id": ["A", "B"], "start": starts.view(pa.timestamp("s", "UTC"))}), "rows.parquet"
    )
    ran = cli("batch", "case.yaml", "same_start", "--rows", "rows.parquet", "-o", "out.csv")
    assert ran.code == 0, ran.err
    assert Path("out.csv").read_text("utf-8").splitlines()[1:] == ["A,2023-07-01 12:30", "B,2023-07-02 00:00"]


def test_a_zone_that_no_database_has_still_gives_its_instant():
    instants = pa.array([0, None]).view(pa.timestamp("s", "Nowhere/Known"))
    assert written(instants) == ["1970-01-01 09:00:00+09:00", ""]


def test_no_working_file_is_still_mapped_when_its_folder_is_removed(cli, small, write, monkeypatch):
    """Windows cannot delete a file that is mapped into memory."""
    write("rows.csv", "id,power\nA,600\nB,100\n")
    write("sites.csv", "id,name,load\nB,x,1\nA,y,2\nB,z,3\n")
    Path("temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(Path("temporary").absolute()))
    ran = cli("batch", "case.yaml", "--rows=rows.csv", "--table=sites=sites.csv", "--ledger", "-o", "out.csv")
    assert (ran.code, list(Path("temporary").rglob("*"))) == (0, []), ran.err
