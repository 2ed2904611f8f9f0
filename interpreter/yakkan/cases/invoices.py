"""An invoice as its reader typed it in: a name and a figure on each row, and perhaps a month."""

from pathlib import Path
from typing import NamedTuple

from yakkan.cases.month_facts import read_month
from yakkan.diagnostics import Faults, Place, error
from yakkan.diagnostics.faults import placed
from yakkan.tables.layout.headers import spellings
from yakkan.tables.small_tables import SheetCell, read_listing, role_of
from yakkan.tables.table_facts import TableFile
from yakkan.tables.words import plain, words


class InvoiceLine(NamedTuple):
    """`unit` is what a column of units says, if there is one."""

    month: int | None
    name: SheetCell
    figure: SheetCell
    unit: str


class Invoice(NamedTuple):
    file: str
    digest: str
    lines: tuple[InvoiceLine, ...]

    @property
    def months(self) -> list[int]:
        return sorted({line.month for line in self.lines if line.month is not None})


def read_invoice(path: Path) -> Invoice:
    """An empty month is that of the row above, as in merged cells. A row with no figure is a heading."""
    listing, faults = read_listing(TableFile(path, Place(str(path))), ["name", "figure"]), Faults()
    columns: dict[str, int] = {}
    for number, header in enumerate(listing.headers):
        if (role := role_of(header.text)) and columns.setdefault(role, number) != number:
            first = listing.headers[columns[role]].text
            raise error(
                "ambiguous-column",
                f"two columns may be {role}: {first} and {header.text}",
                f"{role} に当たる列が二つあります: {first} と {header.text}",
                header.place,
            )
    heads_unit = spellings(listing.headers[columns["figure"]].text)[-1].unit
    lines, month = [], None
    for row in listing.rows:
        name, figure = row[columns["name"]], row[columns["figure"]]
        with faults.gathering():
            if "month" in columns and (cell := row[columns["month"]]).text:
                with placed(cell.place):
                    month = read_month(cell.text)
            if not figure.text or plain(figure.text) in words().dashes:
                continue
            if not name.text:
                raise error(
                    "missing-name", "this figure has no name", "この値には名前がありません", figure.place
                )
            if month is None and "month" in columns:
                raise error(
                    "missing-month", "this row has no month", "この行には month がありません", name.place
                )
            unit = row[columns["unit"]].text if "unit" in columns else ""
            # A header's 円 is for the amounts alone, and is their unit anyway.
            if not unit and heads_unit and heads_unit.name != "円":
                unit = heads_unit.name
            lines.append(InvoiceLine(month, name, figure, unit))
    faults.raise_any()
    if not lines:
        raise error(
            "empty-table", "this invoice has no figures", "この請求書には値がありません", Place(listing.file)
        )
    return Invoice(listing.file, listing.digest, tuple(lines))
