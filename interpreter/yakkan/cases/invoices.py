"""An invoice that a user has typed into a table: a name and a figure on each row, and perhaps a month."""

from pathlib import Path
from typing import NamedTuple

from yakkan.cases.month_facts import read_month
from yakkan.diagnostics import Faults, Place, Text, error
from yakkan.diagnostics.faults import placed
from yakkan.files.file_systems import DISK, Files
from yakkan.tables.small_tables import SheetCell, read_small_table, role_names
from yakkan.tables.table_facts import TableFile
from yakkan.tables.words import plain, words


class InvoiceLine(NamedTuple):
    """One figure of an invoice. `unit` is what a column of units, or else the figures' header, says."""

    month: int | None
    name: SheetCell
    figure: SheetCell
    unit: str


class Invoice(NamedTuple):
    """The figures of an invoice, with the name and the SHA-256 of its file, and any warnings about that."""

    file: str
    digest: str
    lines: tuple[InvoiceLine, ...]
    warnings: tuple[Text, ...] = ()

    @property
    def months(self) -> list[int]:
        return sorted({line.month for line in self.lines if line.month is not None})


def read_invoice(path: Path, files: Files = DISK) -> Invoice:
    """Read an invoice. An empty month is that of the row above, as in merged cells. A row with no figure is a heading."""
    columns = role_names("month", "name", "figure", "unit")
    table = read_small_table(TableFile(path, Place(str(path)), files=files), columns, ["name", "figure"])
    faults, lines, month, heads_unit = Faults(), [], None, table.columns["figure"].unit
    for row in table.records:
        name, figure = row["name"], row["figure"]
        with faults.gathering():
            if "month" in row and (cell := row["month"]).text:
                with placed(cell.place):
                    month = read_month(cell.text)
            if not figure.text or plain(figure.text) in words().dashes:
                continue
            if not name.text:
                raise error(
                    "missing-value", "this figure has no name", "この値には名前がありません", figure.place
                )
            if month is None and "month" in row:
                raise error(
                    "missing-value", "this row has no month", "この行には month がありません", name.place
                )
            unit = row["unit"].text if "unit" in row else ""
            # A header's 円 is for the amounts alone, and is their unit anyway.
            if not unit and heads_unit and heads_unit.name != "円":
                unit = heads_unit.name
            lines.append(InvoiceLine(month, name, figure, unit))
    faults.raise_any()
    if not lines:
        raise error(
            "empty-table", "this invoice has no figures", "この請求書には値がありません", Place(table.file)
        )
    return Invoice(table.file, table.digest, tuple(lines), table.warnings)
