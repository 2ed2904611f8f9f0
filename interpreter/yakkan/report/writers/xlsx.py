"""The Excel writer, which gives each table a sheet: numbers as numbers, totals as live sums, and words as text."""

import io
import re
from collections.abc import Callable, Hashable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import cycle, groupby
from pathlib import Path
from typing import Any, BinaryIO

import xlsxwriter
from attrs import evolve
from xlsxwriter.utility import xl_range, xl_rowcol_to_cell

import yakkan
from yakkan.diagnostics import Language, Text, error
from yakkan.report.document import (
    Cell,
    Chart,
    Document,
    Link,
    Live,
    Paragraph,
    Table,
    charts_of,
    figure_of,
    plain,
    runs,
    said,
    tables_of,
)
from yakkan.report.figures import Figure
from yakkan.report.provenance import Provenance
from yakkan.report.writers import NO_DATE, Written, measure
from yakkan.report.writers.charts import ticks_up
from yakkan.report.writers.drawing import COLOURS, GRID, INK
from yakkan.report.writers.terminal import visible
from yakkan.values import kinds
from yakkan.values.shown import Value

_MOST_ROWS, _MOST_COLUMNS, _MOST_NAME, _MOST_ARGUMENTS = 1_048_576, 16_384, 31, 255
_MOST_BELOW = 100
_LARGEST = 10**300
_MEASURED_ROWS = 300
_WIDEST = 64
_CHANGED_PLACES = 4
_LINE_POINTS, _TALLEST = 17, 409
_DATES = {kinds.DATE: "yyyy-mm-dd", kinds.MOMENT: "yyyy-mm-dd hh:mm"}
A4 = 9
_FONT = "Yu Gothic"
_DASHES = ("solid", "dash", "square_dot", "dash_dot")
ROLES: dict[str, dict[str, Any]] = {
    "line": {},
    "part": {"font_color": "#566070"},
    "total": {"bold": True, "top": 1},
    "heading": {"bold": True, "text_wrap": False},
    "head": {"bold": True, "bottom": 1, "bg_color": "#F1F3F6"},
    "title": {"text_wrap": False, "bold": True, "font_size": 13},
    "text": {"text_wrap": False},
}
_INPUT = {"bg_color": "#FFF8D6", "font_color": "#0000C0"}
_TRIPPED = {"bg_color": "#FFC7CE", "font_color": "#9C0006"}
_MARKS: dict[str, dict[str, Any]] = {"inserted": {"underline": 1}, "deleted": {"underline": 1}}


def written(document: Document, provenance: Provenance, language: Language) -> Written:
    """Write a document as a workbook."""
    book = WorkbookWriter(language, content := io.BytesIO())
    book.add(document, provenance)
    book.close(plain(document.title, language))
    return Written(content.getvalue())


def chart_workbook(chart: Chart, language: Language) -> bytes:
    """Write a workbook that holds just one chart and its figures, as a chart in Word needs."""
    book = WorkbookWriter(language, content := io.BytesIO())
    sheet = book.lay_out(chart.table, ())
    book.fill(sheet, chart.table, (), ())
    book.draw(sheet, chart, 0)
    book.close(plain(chart.title, language))
    return content.getvalue()


def _defined_name(name: str) -> str:
    """Return a name as it is, unless a spreadsheet would take it for the address of a cell."""
    return name + "_" * bool(re.fullmatch(r"[A-Z]{1,3}[0-9]+|(R[0-9]*)?(C[0-9]*)?", name, re.IGNORECASE))


def _decimal(number: Fraction) -> Decimal:
    """Convert a number to a decimal with more digits than a spreadsheet keeps."""
    return Decimal(number.numerator) / Decimal(number.denominator)


def _number_format(figure: Figure) -> str:
    """Return Excel's format for a figure, with its places, its unit and its sign."""
    places, unit = min(figure.shown_places, 12), figure.unit.replace('"', "")
    suffix = f'"{" " * (unit != "%")}{unit}"' if unit else ""
    digits = f"{'#,##' * (not figure.is_name)}0{'.' * bool(places)}{'0' * places}{suffix}_)"
    return f"+{digits};-{digits};{digits}" if figure.plus else digits


def _date_format(value: Value) -> str | None:
    """Return Excel's format for a date or a half-hour from 1970 on. Any other value has none."""
    form = _DATES.get(value.kind) if isinstance(value.kind, kinds.Simple) else None
    return form if form and value.held is not None and value.held >= 0 else None


class WorkbookWriter:
    """A workbook that is being written, a sheet at a time. Its working files are in memory unless it has a `folder`."""

    def __init__(self, language: Language, stream: BinaryIO, folder: Path | None = None) -> None:
        self.language = language
        font = {"font_name": _FONT, "font_size": 10, "font_charset": 128, "valign": "top"}
        self._book = xlsxwriter.Workbook(
            stream, {"in_memory": folder is None, "tmpdir": folder, "default_format_properties": font}
        )
        self._formats: dict[tuple[tuple[str, Any], ...], Any] = {}
        self._names = {"history"}
        self._live: dict[Hashable, tuple[Any, int, int]] = {}

    def add(
        self, document: Document, provenance: Provenance | None, then: Callable[[], None] = lambda: None
    ) -> None:
        """Add a document's sheets. Its title and paragraphs go around the first table, and each chart has a sheet.

        `then` may add others, which come after the first.
        """
        paragraphs = [block for block in document.blocks if isinstance(block, Paragraph)]
        warnings = [block.words for block in paragraphs if block.style == "warning"]
        own, charts = list(tables_of(document)), charts_of(document)
        tables = [*own, *(chart.table for chart in charts), *(provenance.tables() if provenance else ())]
        subtitles = filter(None, plain(document.subtitle, self.language).split("\n"))
        title = [document.title, *subtitles, *warnings] if provenance else []
        below = [block.words for block in paragraphs if block.style != "warning"]
        # A formula may refer to a later sheet, so every sheet is laid out before any is filled.
        sheets = [self.lay_out(table, title) for table in tables[:1]]
        then()
        sheets += (self.lay_out(table, ()) for table in tables[1:])
        for number, (sheet, table) in enumerate(zip(sheets, tables, strict=True)):
            self.fill(sheet, table, *(((), ()) if number else (title, below)))
        for number, chart in enumerate(charts, len(own)):
            self.draw(sheets[number], chart, 0 if number else len(title) + 1)

    def close(self, title: str) -> None:
        """Finish the workbook."""
        self._book.set_properties(
            {"title": visible(title), "author": f"yakkan {yakkan.__version__}", "created": NO_DATE}
        )
        self._book.close()

    def _format(self, **settings: Any) -> Any:
        if (key := tuple(settings.items())) not in self._formats:
            self._formats[key] = self._book.add_format(settings)
        return self._formats[key]

    def _sheet_name(self, wanted: str) -> str:
        """Make a name that Excel allows, and that no other sheet has."""
        stem = (
            re.sub(r"[\[\]:*?/\\'\s：／＼＊？［］]+", " ", visible(wanted).partition(": ")[0]).strip()
            or "Sheet"
        )
        name, number = stem[:_MOST_NAME].strip(), 1
        while name.lower() in self._names:
            number += 1
            name = f"{stem[: _MOST_NAME - 1 - len(str(number))]} {number}"
        self._names.add(name.lower())
        return name

    def lay_out(self, table: Table, above: Sequence[Cell]) -> Any:
        """Add an empty sheet for a table that will have some lines above it, and note where its live cells will be."""
        name, first = said(table.name, self.language), len(above) + bool(above) + bool(table.heads)
        if first + len(table.rows) + _MOST_BELOW >= _MOST_ROWS or table.width > _MOST_COLUMNS:
            raise error(
                "sheet-too-large",
                f"{name} is too large for a sheet",
                f"{name} は大きすぎてシートに入りません",
            )
        sheet = self._book.add_worksheet(self._sheet_name(name))
        for number, row in enumerate(table.rows, first):
            self._live.update(
                (cell.key, (sheet, number, column))
                for column, cell in enumerate(row.cells)
                if type(cell) is Live
            )
        return sheet

    def _reference(self, link: Link, here: Any = None) -> str:
        """Write a link as a formula on one sheet does. With no such sheet it is absolute, as a defined name needs."""
        sheet, *first = self._live[link.first]
        ends = [first] if link.last in (None, link.first) else [first, self._live[link.last][1:]]
        cells = ":".join(xl_rowcol_to_cell(*end, here is None, here is None) for end in ends)
        return cells if sheet is here else f"'{sheet.get_name()}'!{cells}"

    def fill(self, sheet: Any, table: Table, above: Sequence[Cell], below: Sequence[Cell]) -> None:
        """Fill a sheet with its table, and lines of text above and below it."""
        top, right = len(above) + bool(above), table.flush_right
        first = top + bool(table.heads)
        for name, link in table.names.items():
            self._book.define_name(_defined_name(name), f"={self._reference(link)}")
        indented = {column + 1 for column in right} - right
        for number, words in enumerate(above):
            self._put(sheet, number, 0, words, ROLES["text" if number else "title"])
        for column, head in enumerate(table.heads):
            placed = {"align": "right"} if column in right else {"indent": int(column in indented)}
            self._put(sheet, top, column, head, ROLES["head"] | placed)
        sums = dict(_sums(table, first))
        for number, row in enumerate(table.rows, first):
            for column, cell in enumerate(table.cells(row) if row.role == "total" else row.cells):
                is_indented = column in indented or (row.role == "part" and column == 0)
                style = ROLES[row.role] | ({"indent": 1} if is_indented else {})
                self._put(sheet, number, column, cell, style, sums.get((number, column)))
                if table.names and isinstance(cell, Live) and (figure := figure_of(cell.shown)):
                    self._show_new_places(sheet, number, column, figure)
        for number, words in enumerate(below, first + len(table.rows) + 1):
            self._put(sheet, number, 0, words, ROLES["text"])
        sample = Table("", table.heads, [*table.rows[:_MEASURED_ROWS], *table.rows[-1:]])
        widths = [
            min(2 * most // measure.EM + 3, _WIDEST) for _, most in measure.extents(sample, self.language)
        ]
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        for number, row in enumerate(table.rows[:_MEASURED_ROWS], first):
            # LibreOffice does not fit a row to its wrapped text, as Excel does.
            if row.role != "heading" and (lines := self._lines_in(row.cells, widths)) > 1:
                sheet.set_row(number, min(lines * _LINE_POINTS, _TALLEST))
        sheet.set_paper(A4)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&R&P / &N")
        if table.heads:
            sheet.freeze_panes(first, 0)
            sheet.repeat_rows(top)

    def draw(self, sheet: Any, chart: Chart, top: int) -> None:
        """Draw a chart beside its table, whose heads are in the row `top`. Its points are listed under the table."""
        if not (chart.at and chart.series):
            return
        name, last, is_bars = sheet.get_name(), top + len(chart.at), chart.style == "bars"
        drawn = self._book.add_chart(
            {"type": "column"} if is_bars else {"type": "scatter", "subtype": "straight"}
        )
        for column, colour in zip(range(1, len(chart.series) + 1), cycle(COLOURS)):
            line = {"color": colour, "width": 1.75, "dash_type": _DASHES[(column - 1) % len(_DASHES)]}
            cells = {
                "categories": [name, top + 1, 0, last, 0],
                "values": [name, top + 1, column, last, column],
            }
            look = {"fill": {"color": colour}, "gap": 15} if is_bars else {"line": line}
            drawn.add_series({"name": [name, top, column], **cells, **look})
        for row, point in enumerate(chart.points, last + 2):
            for column, cell in enumerate((Figure(point.across), Figure(point.up), point.words)):
                self._put(sheet, row, column, cell, ROLES["text"])
            ring = {"type": "circle", "size": 9, "fill": {"color": INK}, "border": {"color": INK}}
            cells = {"categories": [name, row, 0, row, 0], "values": [name, row, 1, row, 1]}
            drawn.add_series({"name": [name, row, 2], **cells, "line": {"none": True}, "marker": ring})

        def titled(words: str | Text, size: int) -> dict[str, Any]:
            # XlsxWriter would take a name like A!B1 for a formula.
            shown = visible(said(words, self.language)).replace("!", "！")
            return {"name": shown, "name_font": {"name": _FONT, "size": size, "bold": size > 9}}

        ticks = [_decimal(tick) for tick in ticks_up(chart)]
        numbers = {"num_font": {"name": _FONT, "size": 9}, "label_position": "low"}
        ends = (
            {} if is_bars else {"min": _decimal(min(chart.positions)), "max": _decimal(max(chart.positions))}
        )
        grid = {"visible": True, "line": {"color": GRID}}
        scale = {
            "min": ticks[0],
            "max": ticks[-1],
            "major_unit": ticks[1] - ticks[0],
            "major_gridlines": grid,
        }
        form = _number_format(Figure(Fraction(ticks[1] - ticks[0])))
        drawn.set_title(titled(chart.title, 11))
        drawn.set_x_axis(titled(chart.across, 9) | numbers | ends)
        drawn.set_y_axis(titled(chart.up, 9) | numbers | scale | {"num_format": form})
        is_alone = len(chart.series) + len(chart.points) == 1
        drawn.set_legend({"none": is_alone, "position": "bottom", "font": {"name": _FONT, "size": 9}})
        drawn.set_size({"width": 720, "height": 400})
        sheet.insert_chart(top + 1, len(chart.series) + 2, drawn)

    def _lines_in(self, cells: Sequence[Cell], widths: Sequence[int]) -> int:
        """Estimate how many lines the tallest of a row's cells takes."""
        counts = (
            sum(
                len(measure.broken(line, (width - 2) * measure.EM // 2))
                for line in plain(cell, self.language).split("\n")
            )
            for cell, width in zip(cells, widths, strict=False)
            if cell is not None and not figure_of(cell)
        )
        return max(counts, default=1)

    def _show_new_places(self, sheet: Any, row: int, column: int, figure: Figure) -> None:
        """Let a cell show more decimal places once a change gives it more than it has now."""
        if (places := figure.shown_places) < _CHANGED_PLACES:
            cell, longer = xl_rowcol_to_cell(row, column), evolve(figure, places=_CHANGED_PLACES)
            rule = {
                "type": "formula",
                "criteria": f"=ROUND({cell},{places})<>ROUND({cell},{_CHANGED_PLACES})",
                "format": self._format(num_format=_number_format(longer)),
            }
            sheet.conditional_format(row, column, row, column, rule)

    def _put(
        self, sheet: Any, row: int, column: int, cell: Cell, style: dict[str, Any], formula: str | None = None
    ) -> None:
        if isinstance(live := cell, Live):
            parts = (part if isinstance(part, str) else self._reference(part, sheet) for part in live.formula)
            cell, formula = live.shown, "=" + "".join(parts) if live.formula else None
            style = style | _INPUT if live.is_input else style
            if live.is_check:
                words = plain(cell, self.language)
                sheet.write_formula(row, column, formula, self._format(**style, bold=True), words)
                tripped = {
                    "type": "cell",
                    "criteria": "!=",
                    "value": f'"{words}"',
                    "format": self._format(**_TRIPPED),
                }
                sheet.conditional_format(row, column, row, column, tripped)
                return
        if (figure := figure_of(cell)) and abs(figure.value) < _LARGEST:
            shown = self._format(**style, num_format=_number_format(figure))
            if formula:
                sheet.write_formula(row, column, formula, shown, _decimal(figure.value))
            else:
                sheet.write_number(row, column, _decimal(figure.value), shown)
        elif isinstance(cell, Value) and (form := _date_format(cell)):
            shown = self._format(**style, num_format=form, align="left")
            sheet.write_datetime(row, column, cell.python(), shown)
        else:
            shown = self._format(**({"text_wrap": True, "num_format": "@"} | style))
            self._put_words(sheet, row, column, cell, shown)

    def _put_words(self, sheet: Any, row: int, column: int, cell: Cell, shown: Any) -> None:
        found = [(visible(words), mark) for words, mark, _ in runs(cell, self.language)]
        words = "".join(words for words, _ in found)
        if not words:
            sheet.write_blank(row, column, None, shown)
        elif len(found) > 1 and any(mark in _MARKS for _, mark in found):
            pieces = (
                piece for words, mark in found for piece in (self._format(**_MARKS.get(mark, {})), words)
            )
            sheet.write_rich_string(row, column, *pieces, shown)
        elif words.startswith("<r>") and words.endswith("</r>"):
            # XlsxWriter takes a string of this shape for markup of its own.
            sheet.write_rich_string(row, column, "<", self._format(), words[1:], shown)
        else:
            sheet.write_string(row, column, words, shown)


def _sums(table: Table, first: int) -> Iterator[tuple[tuple[int, int], str]]:
    """Yield the position and the formula of each total that equals the sum of the lines since the last total or heading, or of all."""
    since: list[int] = []
    every: list[int] = []
    for number, row in enumerate(table.rows):
        if row.role == "line":
            since.append(number)
            every.append(number)
        elif row.role == "heading":
            since = []
        if row.role != "total" or table.names:
            continue
        for column, cell in enumerate(row.cells):
            total = figure_of(cell)
            for lines in (since, every) if total else ():
                figures = (figure_of(table.cells(table.rows[line])[column]) for line in lines)
                if total and lines and sum(figure.value for figure in figures if figure) == total.value:
                    stretches = (
                        [line for _, line in run]
                        for _, run in groupby(enumerate(lines), lambda pair: pair[1] - pair[0])
                    )
                    ranges = [xl_range(first + run[0], column, first + run[-1], column) for run in stretches]
                    if len(ranges) <= _MOST_ARGUMENTS:
                        yield (first + number, column), f"=SUM({','.join(ranges)})"
                    break
        since = []
