"""An invoice in a table file: a name and a figure on each row, and perhaps a quantity, a price and a month."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from attrs import evolve

from yakkan.cases.month_facts import read_month
from yakkan.diagnostics import Faults, Place, Text, YakkanError, error
from yakkan.diagnostics.faults import placed
from yakkan.files.file_systems import DISK, Files
from yakkan.tables.cells.quantities import read_number, read_unit
from yakkan.tables.layout.headers import Header, HeaderNames
from yakkan.tables.small_tables import SheetCell, SmallTable, read_small_table, role_names
from yakkan.tables.table_facts import TableFile
from yakkan.tables.words import mentions, plain, words
from yakkan.values.units import YEN, Unit

_INDENT = re.compile(r"[\s・･└├┗┣∟]*")
_AMOUNT = re.compile(r"[▲△-]?(?:[¥\\] ?[0-9][0-9,.]*-?|[0-9][0-9,.]* ?円(?: ?[0-9]+銭)?)(?![0-9,.]| ?[/円])")
_YEAR_MONTH = re.compile(r"(?:令和|平成)?[0-9元]{1,4}年 ?[0-9]{1,2}月|[0-9]{4}[-/.][0-9]{1,2}")
_NAME_AND_FIGURE = re.compile(r"(\D+?)[ :]+([¥\\▲△-]? ?[0-9].*)")


class InvoiceLine(NamedTuple):
    """One row of an invoice. Its `figure` may be empty, and `unit` is what the file says that the figure is in.

    The `quantity` and the `price` have their units written into their text. `under` is the name that the row is
    indented beneath, or that stands in a column to its left. One that `is_in_title` stands above the header.
    """

    month: int | None
    name: SheetCell
    figure: SheetCell
    unit: str
    quantity: SheetCell | None = None
    price: SheetCell | None = None
    under: SheetCell | None = None
    is_in_title: bool = False


class Invoice(NamedTuple):
    """The rows of an invoice, with the name and the SHA-256 of its file, and any warnings about that.

    One that `is_printed` has columns for quantities or prices, and so is a whole invoice and not a list of some figures.
    One that `is_ledger` was written by `yakkan bill`. `unread` are the headers of other columns that hold numbers.
    `titled` are the months that its title says that it is for.
    """

    file: str
    digest: str
    lines: tuple[InvoiceLine, ...]
    warnings: tuple[Text, ...] = ()
    is_printed: bool = False
    is_ledger: bool = False
    unread: tuple[str, ...] = ()
    titled: tuple[int, ...] = ()

    @property
    def months(self) -> list[int]:
        return sorted({line.month for line in self.lines if line.month is not None})


def number_in(text: str) -> tuple[Fraction, Unit | None] | None:
    """Read a number in base units, with its unit if one is written. Return None for any other text."""
    with suppress(YakkanError):
        return read_number(text)
    return None


def read_invoice(path: Path, files: Files = DISK) -> Invoice:
    """Read an invoice. An empty month is that of the row above, as in merged cells."""
    headers = words().small_table_headers
    columns = role_names("month", "unit", "quantity", "price", "detail", "rule") | {
        "name": [headers["name"], *([word] for word in (*headers["part"], *headers["description"]))],
        "figure": [headers["figure"], *([word] for word in headers["charged"])],
    }
    file = TableFile(path, Place(str(path)), files=files)
    table = read_small_table(file, columns, ["name", "figure"], preferred="rule")
    is_ledger = "rule" in table.columns
    naming = sorted({table.columns["name"].header.position, *([] if is_ledger else _headed(table, "part"))})
    lines = list(_lines(table, naming))
    if not any(line.figure.text or line.quantity or line.price for line in lines):
        raise error(
            "empty-table", "this invoice has no figures", "この請求書には値がありません", Place(table.file)
        )
    if len(months := {line.month for line in lines}) == 1:
        lines[:0] = _title_lines(table.headers[0], months.pop())
    known = {*naming, *_headed(table, "aside"), *(match.header.position for match in table.columns.values())}
    unread = tuple(
        head.text
        for position, head in enumerate(table.headers)
        if position not in known and any(number_in(row[position].text) for row in table.rows)
    )
    is_printed = not table.columns.keys().isdisjoint(("quantity", "price", "detail", "rule"))
    titled = tuple(_title_months(table.headers[0]))
    return Invoice(
        table.file, table.digest, tuple(lines), table.warnings, is_printed, is_ledger, unread, titled
    )


def _headed(table: SmallTable, role: str) -> list[int]:
    names = HeaderNames(role_names(role))
    return [at for at, head in enumerate(table.headers) if names.match(Header(at, head.text))]


def _filled(cell: SheetCell | None) -> SheetCell | None:
    return cell if cell and cell.text and plain(cell.text) not in words().dashes else None


def _lines(table: SmallTable, naming: Sequence[int]) -> Iterator[InvoiceLine]:
    """Yield each row's line. Its name is in the last of the `naming` columns that is filled."""
    faults, month, above = Faults(), None, list[tuple[tuple[int, int], SheetCell]]()
    for cells, row in zip(table.rows, table.records, strict=True):
        with faults.gathering():
            if stated := _filled(row.get("month")):
                with placed(stated.place):
                    month = read_month(stated.text)
            names = [cells[position] for position in naming if _filled(cells[position])]
            for name in names:
                indent = _INDENT.match(name.sheet.rows[name.row][name.column])
                depth = name.column, indent.end() if indent else 0
                # A name that is written again to the left of each of its parts is still the one name.
                same = (cell for at, cell in above if (at, cell.text) == (depth, name.text))
                own = name if name is names[-1] else next(same, name)
                above = [*(pair for pair in above if pair[0] < depth), (depth, own)]
            line = _line(table, row, names[-1] if names else None)
            if line and month is None and "month" in row:
                if line.figure.text:
                    message = "this row has no month", "この行には month がありません"
                    raise error("missing-value", *message, line.name.place)
            elif line:
                yield line._replace(month=month, under=above[-2][1] if names and above[1:] else None)
    faults.raise_any()


def _line(table: SmallTable, row: dict[str, SheetCell], name: SheetCell | None) -> InvoiceLine | None:
    figure, quantity, price, stated = (
        _filled(row.get(key)) for key in ("figure", "quantity", "price", "unit")
    )
    if name is None:
        # A total's word is often set beside its figure, in the column of prices.
        beside = price, quantity, None if quantity else stated
        name = next((cell for cell in beside if cell and not number_in(cell.text)), None)
        if name is None and (cell := figure or quantity or price):
            raise error("missing-value", "this figure has no name", "この値には名前がありません", cell.place)
        quantity, price, stated = (None if cell is name else cell for cell in (quantity, price, stated))
    if name is None:
        return None
    unit = stated.text if stated else ""
    if quantity or price:
        known = read_unit(unit)
        if known and known.is_price:
            price = _with_unit(price, unit if known.dimension != YEN.dimension else "")
        else:
            quantity = _with_unit(quantity, unit)
        quantity = _with_unit(quantity, _scale_of(table, "quantity"))
        price, unit = _with_unit(price, _scale_of(table, "price")), ""
    elif "detail" in row:
        quantity, price = _factors(row["detail"])
    # A header's 円 is for the amounts alone, and is their unit anyway.
    if not unit and (heads_unit := table.columns["figure"].unit) and heads_unit.name != "円":
        unit = heads_unit.name
    return InvoiceLine(None, name, figure or evolve(row["figure"], text=""), unit, quantity, price)


def _scale_of(table: SmallTable, role: str) -> str:
    """Return a header's unit if it scales the numbers, as MWh does. A header's kWh also stands over rows in kW."""
    unit = table.columns[role].unit if role in table.columns else None
    return unit.name if unit and unit.scale != 1 else ""


def _with_unit(cell: SheetCell | None, unit: str) -> SheetCell | None:
    number = number_in(cell.text) if cell and unit else None
    return evolve(cell, text=f"{cell.text} {unit}") if cell and number and number[1] is None else cell


def _factors(detail: SheetCell) -> tuple[SheetCell | None, SheetCell | None]:
    """Read a detail such as `500 kW × 1,800 円/kW` as a quantity and a price. Any other is only words."""
    found: dict[bool, SheetCell] = {}
    factors = [text.strip(" ()") for text in re.split("[×*]", plain(detail.text))]
    for text in factors:
        if (number := number_in(text)) and number[1] and not number[1].is_plain:
            found[number[1].is_price] = evolve(detail, text=text)
    return (found[False], found[True]) if len(found) == len(factors) == 2 else (None, None)


def _title_months(header: SheetCell) -> Iterator[int]:
    """Yield the months in those lines above the header that say which period an invoice is for."""
    for texts in header.sheet.rows[: header.row]:
        text = plain(" ".join(texts)[:200])
        for month in _YEAR_MONTH.findall(text) if mentions(text, words().invoice_periods) else ():
            with suppress(YakkanError):
                yield read_month(month)


def _apart(text: str) -> list[str]:
    """Part a title's cell into each amount of money and the words before it.

    >>> _apart("ご請求金額　金4,793,920円也（うち消費税 ¥435,810）")
    ['ご請求金額', '4,793,920円', 'うち消費税', '¥435,810']
    """
    text, parts, start = plain(text[:200]), list[str](), 0
    for amount in _AMOUNT.finditer(text):
        name = text[start : amount.start()].removesuffix("金").strip(" :は也、,").removeprefix("(税込)")
        parts += filter(None, (name.lstrip(" (") if start else name, amount[0]))
        start = amount.end()
    return parts or [text]


def _title_lines(header: SheetCell, month: int | None) -> Iterator[InvoiceLine]:
    """Yield each name above the header that has a number after it, in its own cell, the next, or the one below."""
    rows = [
        [
            evolve(header, text=part, row=number, column=at)
            for at, text in enumerate(texts)
            if text.strip()
            for part in _apart(text.strip())
        ]
        for number, texts in enumerate(header.sheet.rows[: header.row])
    ]
    for cells, below in zip(rows, [*rows[1:], []], strict=False):
        for at, cell in enumerate(cells):
            after: list[SheetCell | None] = [*cells[at + 1 : at + 3], None, None]
            name, figure, unit = cell, after[0], after[1]
            if both := _NAME_AND_FIGURE.fullmatch(plain(cell.text[:100])):
                name, figure, unit = evolve(cell, text=both[1]), evolve(cell, text=both[2]), None
            elif not any(number_in(other.text) for other in cells):
                figure, unit = next((other for other in below if other.column == cell.column), None), None
            if figure and number_in(figure.text) and not number_in(name.text):
                stated = unit.text if unit and read_unit(unit.text) else ""
                yield InvoiceLine(month, name, figure, stated, is_in_title=True)
