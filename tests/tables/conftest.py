"""A tariff with a table of each kind, and ways to read a file as one of them."""

import codecs
import io
import json
import re
import textwrap
from contextlib import suppress
from pathlib import Path

import numpy as np
import pyarrow as pa
import pytest

import yakkan
from yakkan.diagnostics import Place
from yakkan.diagnostics.faults import placed
from yakkan.model.ids import DefinitionId
from yakkan.portfolio.decoding import Decoder
from yakkan.portfolio.files import open_files
from yakkan.portfolio.ids import Ids
from yakkan.portfolio.joined.alone import read_alone
from yakkan.portfolio.joined.columns import decoded
from yakkan.portfolio.joined.layouts import not_read
from yakkan.portfolio.joined.named import named_parts
from yakkan.portfolio.joined.sorting import joins_of
from yakkan.portfolio.store import Store
from yakkan.tables.formats.delimited import read_delimited
from yakkan.tables.layout.headers import Wanted
from yakkan.tables.layout.table_region import find_region
from yakkan.tables.settings import read_settings
from yakkan.tables.table_facts import TableFile, read_table
from yakkan.values.shown import Value

TARIFF = """
    uses: [meter, jepx]
    facts:
      meter: {layout: half_hour_energy}
      spot: {layout: jepx_spot}
      points:
        key: [start, point]
        columns:
          start: {type: moment}
          point: {label: {ja: 地点, en: Point}, type: text}
          energy: {label: {ja: 電力量, en: Energy}, unit: kWh}
      bids:
        key: id
        columns:
          id: {label: {ja: 入札番号, en: Bid}, type: text}
          bid_power: {label: {ja: 契約電力, en: Power offered}, unit: kW, headers: [入札量]}
          price: {label: {ja: 入札価格, en: Price}, unit: 円, default: 0円}
          share: {label: {ja: 割合, en: Share}, unit: "%"}
          day: {label: {ja: 提出日, en: Submitted on}, type: date}
          month: {label: {ja: 対象月, en: Month}, type: month}
          is_sealed: {label: {ja: 記名捺印, en: Sealed}, type: yes_no}
          method:
            label: {ja: 指令方法, en: Method}
            choices: {line: {ja: 専用線, en: Dedicated line}, offline: {ja: オフライン, en: Offline}}
    rules:
      one: {value: 1}
"""


@pytest.fixture(scope="session")
def tables(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tables")
    (folder / "tariff.yaml").write_text(textwrap.dedent(TARIFF), encoding="utf-8")
    return yakkan.load_tariff(folder).latest.program.inputs


@pytest.fixture(scope="session")
def read(read_own):
    return read_own


@pytest.fixture(scope="session")
def read_own(tables, tmp_path_factory):
    """Read some files' contents, text or bytes, as one table."""
    folder = tmp_path_factory.mktemp("files")

    def read_files(fact, *contents, **settings):
        files = []
        for number, content in enumerate(contents):
            path = Path(folder / f"{number}.csv")
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
            files.append(TableFile(path, Place("case.yaml", 1), settings))
        return read_table(tables[fact], files, None)

    return read_files


@pytest.fixture
def rows(tables, read):
    """The same, as a list of rows with their filled cells written as in a case."""

    def rows_of(fact, *contents, **settings):
        table, columns = read(fact, *contents, **settings), tables[fact].columns
        return [
            {
                name: Value(cells.values[cells.codes[row]], columns[name].kind).json()
                for name, cells in table.columns.items()
                if cells.codes[row] >= 0
            }
            for row in range(table.size)
        ]

    return rows_of


@pytest.fixture
def refusal(read):
    """The words of the error that reading gives, having checked that it has a place, its fact and both languages."""

    def words_of(fact, *contents, **settings):
        with pytest.raises(yakkan.YakkanError) as raised:
            read(fact, *contents, **settings)
        for fault in raised.value.faults:
            assert fault.place and fault.fact == fact and not fault.message.ja.isascii()
        return str(raised.value)

    return words_of


@pytest.fixture(scope="session")
def join(tables, tmp_path_factory):
    """Join some files' contents to some bills. Return the rows in parts, one for each way in which files are read."""
    folder = tmp_path_factory.mktemp("joined")

    def join_files(fact, contents, bills, **settings):
        patterns, store = [], Store()
        for number, content in enumerate(contents):
            (path := folder / f"{number}.csv").write_bytes(
                content if isinstance(content, bytes) else content.encode()
            )
            patterns.append(json.dumps({"file": str(path), **settings}, ensure_ascii=False))
        ids = Ids(store)
        ids.add(pa.array(bills))
        ids.close()
        with placed(None, fact):
            joins = joins_of(tables[fact], open_files(patterns, "id"))
            for files in joins:
                files.sort(ids, store, lambda *_: None)
        return [part for files in joins for part in files.parts(0, len(bills))]

    return join_files


@pytest.fixture(scope="session")
def read_joined(tables, join):
    """Like `read`, but the files gain a column of ids and are read as a portfolio's joined table.

    The bill is read alone. Reading it in whole columns must give the same values, or else leave it in doubt.
    """

    def read_files(fact, *contents, **settings):
        wanted = tables[fact]
        contents = [with_ids(content, wanted, settings) for content in contents]
        if settings.get("header_line") == "0":
            settings["columns"] = {
                **settings["columns"],
                "id": "ABCDEFGH"[contents[0].split(b"\n")[0].count(b",")],
            }
        parts = join(fact, contents, ["A"], **settings)
        quick = decoded(wanted, parts[0], np.array([0]), Decoder())
        is_vouched_for = len(parts) == 1 and not quick.doubtful[0]
        try:
            table = read_alone(wanted, parts, None, lambda _: "")
        except yakkan.YakkanError:
            assert not is_vouched_for
            raise
        if is_vouched_for:
            assert_same_values(fact, quick, table)
        return table

    return read_files


def assert_same_values(fact, quick, table):
    for name, cells in table.columns.items():
        lists = quick.columns[DefinitionId(fact, name)].data
        items = [lists.items.take(row) for row in range(lists.size)]
        assert [None if item.fault else item.data for item in items] == [
            None if code < 0 else cells.values[code] for code in cells.codes
        ]


@pytest.fixture(scope="session")
def in_columns(tables, tmp_path_factory):
    """Read in whole columns a file that a cell names. Return its columns and its warnings, or None if it is left in doubt."""
    folder = tmp_path_factory.mktemp("named")

    def read_file(fact, content):
        (folder / "0.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        for part in named_parts(tables[fact], pa.array(["0.csv"]), folder):
            if not (quick := decoded(tables[fact], part, np.array([0]), Decoder())).doubtful[0]:
                return quick, list(part.joined.warnings)
        return None

    return read_file


@pytest.fixture(scope="session")
def read_named(tables, read_own, in_columns):
    """Like `read`. Named in a portfolio's cell, the file must give the same values and warnings, or else be left in doubt."""

    def read_files(fact, *contents, **settings):
        may_be_named = len(contents) == 1 and not settings and Wanted(tables[fact]).is_half_hourly
        found = in_columns(fact, *contents) if may_be_named else None
        try:
            table = read_own(fact, *contents, **settings)
        except yakkan.YakkanError:
            assert not found
            raise
        if found:
            assert_same_values(fact, found[0], table)
            assert found[1] == [*not_read(fact, table.reads[0].unused), *table.reads[0].warnings]
        return table

    return read_files


def with_ids(content, wanted, settings):
    """Add a last column of ids to a file that has none. A row of words or of one cell, such as a remark or a unit, gets no id."""
    data = content if isinstance(content, bytes) else content.encode()
    if not data or data.startswith(b"id,"):
        return data
    if data.startswith(b"PK"):
        return _workbook_with_ids(data)
    encoding, header = "utf-16" if data.startswith(codecs.BOM_UTF16) else "latin-1", 0
    separator = read_settings(settings).separator or ","
    with suppress(yakkan.YakkanError):
        sheet = read_delimited(data, "", read_settings(settings))
        separator = sheet.separator
        region = find_region(sheet, Wanted(wanted), read_settings(settings))
        header = region.sheet.line_of(region.header, 0) - 1 if region and region.header >= 0 else 0
    between = re.escape(separator) + "+" * (separator == " ") + '(?=(?:[^"]*"[^"]*")*[^"]*$)'
    end = "\r\n" if "\r\n" in (text := data.decode(encoding)) else "\n"
    lines = text.split(end)
    header_text, width = lines[header], len(re.split(between, lines[header]))
    for number, line in enumerate(lines[header:], header):
        cells = re.split(between, line)
        # In Latin-1, the UTF-8 of a full-width digit is ï¼ and one more character.
        is_data = len(cells) > 1 and re.search("[0-9]|ï¼[\\x90-\\x99]", line)
        is_header = line == header_text and settings.get("header_line") != "0"
        if is_header or is_data:
            cells += [""] * (width - len(cells))
            lines[number] = separator.join([*cells[:width], "id" if is_header else "A", *cells[width:]])
    return end.join(lines).encode(encoding)


def _workbook_with_ids(data):
    from openpyxl import load_workbook

    book = load_workbook(io.BytesIO(data))
    for sheet in (sheet for sheet in book if sheet.max_row > 1):
        column = sheet.max_column + 1
        for number, row in enumerate(list(sheet.values), 1):
            is_data = any(not isinstance(cell, str | None) for cell in row)
            sheet.cell(number, column, "id" if number == 1 else "A" if is_data else None)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


@pytest.fixture(scope="session")
def workbook():
    """The bytes of an .xlsx file. A cell is a value, or a value and its number format."""

    def bytes_of(**sheets):
        from openpyxl import Workbook

        book = Workbook()
        book.remove(book.active)
        for name, lines in sheets.items():
            sheet = book.create_sheet(name)
            for row, line in enumerate(lines, 1):
                for column, value in enumerate(line, 1):
                    cell = sheet.cell(row, column, value[0] if isinstance(value, tuple) else value)
                    if isinstance(value, tuple):
                        cell.number_format = value[1]
        book.save(saved := io.BytesIO())
        return saved.getvalue()

    return bytes_of
