"""A tariff with a table of each kind, and ways to read a file as one of them."""

import io
import textwrap
from pathlib import Path

import pytest

import yakkan
from yakkan.diagnostics import Place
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
def read(tables, tmp_path_factory):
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


@pytest.fixture(scope="session")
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


@pytest.fixture(scope="session")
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
