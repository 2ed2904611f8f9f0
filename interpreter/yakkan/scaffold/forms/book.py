"""A form's workbook while it is written: its styles, its drop-down lists, its defined names and its sheets of rows."""

import datetime as dt
import io
import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any, NamedTuple

import xlsxwriter
from xlsxwriter.utility import quote_sheetname, xl_range_abs, xl_rowcol_to_cell

import yakkan
from yakkan.diagnostics import error
from yakkan.report.writers import NO_DATE, measure
from yakkan.report.writers.terminal import visible
from yakkan.scaffold.forms.guidance import Guide
from yakkan.tables.formats.defined_names import defined_name
from yakkan.values import kinds
from yakkan.values.kinds import Choice, Kind, Number

_FONT, _A4 = "Yu Gothic", 9
_LINE_POINTS, _LINE_PIXELS, _TALLEST = 16, 21, 409
_MOST_TAB, LAST_ROW = 31, 1_048_575
_NOTE_WIDTH = 64
_RULED = {"border": 1, "border_color": "#C5CAD3", "text_wrap": True}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14},
    "text": {},
    "head": _RULED | {"bold": True, "bg_color": "#DDE3EC"},
    "label": _RULED | {"bold": True},
    "words": _RULED,
    "faint": _RULED | {"font_color": "#566070"},
    "link": _RULED | {"font_color": "#0000C0", "underline": 1},
    "needed": _RULED | {"bg_color": "#FFE699", "font_color": "#0000C0", "align": "left"},
    "input": _RULED | {"bg_color": "#FFF8D6", "font_color": "#0000C0", "align": "left"},
}
_DATES: dict[Kind, tuple[str, str]] = {
    kinds.DATE: ("yyyy-mm-dd", "yyyy/m/d"),
    kinds.MONTH: ("yyyy-mm", 'yyyy"年"m"月"'),
    kinds.MOMENT: ("yyyy-mm-dd hh:mm", "yyyy/m/d h:mm"),
    kinds.TIME: ("[h]:mm", "[h]:mm"),
}


class FormColumn(NamedTuple):
    """A column of a sheet of rows. One with no `kind` has no format, as suits whatever is pasted there."""

    header: str
    kind: Kind | None = None
    note: str = ""
    is_needed: bool = False


class FormBook:
    """The writer of one form."""

    def __init__(self, guide: Guide) -> None:
        self.guide, self._content = guide, io.BytesIO()
        font = {"font_name": _FONT, "font_size": 10, "font_charset": 128, "valign": "top"}
        self._book = xlsxwriter.Workbook(
            self._content, {"in_memory": True, "default_format_properties": font}
        )
        self._styles: dict[tuple[str, str], Any] = {}
        self._lists: dict[tuple[str, ...], int] = {}
        self._lists_tab = guide.say("Choices", "選択肢")
        self._tabs, self._names = {"history", self._lists_tab.lower()}, set[str]()

    def closed(self, title: str) -> bytes:
        """Add the hidden sheet of the drop-down lists, and return the workbook's bytes."""
        sheet = self._book.add_worksheet(self._lists_tab)
        for options, column in self._lists.items():
            for row, option in enumerate(options):
                sheet.write_string(row, column, option)
        sheet.hide()
        about = {"title": visible(title), "author": f"yakkan {yakkan.__version__}", "created": NO_DATE}
        self._book.set_properties(about)
        self._book.close()
        return self._content.getvalue()

    def style(self, name: str, kind: Kind | None = None) -> Any:
        """Return a style, with the number format of a kind. What is neither a number nor a date is kept as text."""
        code = "General" if kind is None or isinstance(kind, Number) else "@"
        code = self.guide.say(*_DATES[kind]) if kind in _DATES else code
        if (name, code) not in self._styles:
            self._styles[name, code] = self._book.add_format(_STYLES[name] | {"num_format": code})
        return self._styles[name, code]

    def sheet(self, label: str, name: str = "") -> Any:
        """Add a sheet. A table's tab ends in its `name`, by which messages call it."""
        label = re.sub(r"[\[\]:*?/\\'\s：／＼＊？［］]+", " ", visible(label)).strip()
        room = _MOST_TAB - len(name) - 2
        short = label if len(label) <= room else f"{label[: room - 1]}…"
        title = label if not name else f"{short}({name})" if label and room > 1 else name
        title, number = title[:_MOST_TAB], 1
        while title.lower() in self._tabs:
            number += 1
            title = f"{number} {title.removeprefix(f'{number - 1} ')}"[:_MOST_TAB]
        self._tabs.add(title.lower())
        sheet = self._book.add_worksheet(title)
        sheet.set_paper(_A4)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet

    def name(self, name: str, sheet: Any, row: int, column: int, last: tuple[int, int] | None = None) -> None:
        """Define a name for a cell, or for the cells from there to the `last`."""
        if name.lower() in self._names:
            raise error(
                "declared-twice",
                f"a workbook cannot have two cells named {name}, whatever their case",
                f"ブックには {name} という名前のセルを2つ作れません (大文字と小文字は区別されません)",
            )
        self._names.add(name.lower())
        cells = xl_range_abs(row, column, *last) if last else xl_rowcol_to_cell(row, column, True, True)
        self._book.define_name(defined_name(name), f"={quote_sheetname(sheet.name)}!{cells}")

    def name_sheet(self, name: str, sheet: Any) -> None:
        """Define a name for a sheet. It spans many whole columns, so that it outlasts any rows that are deleted."""
        self.name(name, sheet, 0, 0, (LAST_ROW, 255))

    def offer(self, sheet: Any, cells: tuple[int, int, int, int], options: Sequence[str]) -> None:
        """Give some cells a drop-down list. Other text is only queried, since a choice has other spellings too."""
        if options:
            column = self._lists.setdefault(tuple(options), len(self._lists))
            source = (
                f"={quote_sheetname(self._lists_tab)}!{xl_range_abs(0, column, len(options) - 1, column)}"
            )
            message = self.guide.say("That is not in the list.", "一覧にない値です。")
            settings = {
                "validate": "list",
                "source": source,
                "error_type": "warning",
                "error_message": message,
            }
            sheet.data_validation(*cells, settings)

    def put(
        self, sheet: Any, row: int, column: int, value: str | dt.date, style: str, kind: Kind | None
    ) -> None:
        """Write a cell that is to be filled in. Text stays text, unless it is a plain figure for a number."""
        form = self.style(style, kind)
        if isinstance(value, dt.date):
            sheet.write_datetime(row, column, value, form)
        elif isinstance(kind, Number) and re.fullmatch(r"-?[0-9]{1,9}(\.[0-9]{1,6})?", value):
            sheet.write_number(row, column, Decimal(value), form)
        elif value:
            sheet.write_string(row, column, value, form)
        else:
            sheet.write_blank(row, column, None, form)

    def line(self, sheet: Any, row: int, cells: Sequence[tuple[str, str]], widths: Sequence[int]) -> None:
        """Write a row of texts, each with its style, and make it as tall as they need."""
        for column, (text, style) in enumerate(cells):
            self.put(sheet, row, column, "\n".join(map(visible, text.split("\n"))), style, None)
        count = max(_lines(text, width) for (text, _), width in zip(cells, widths, strict=False))
        sheet.set_row(row, min(count * _LINE_POINTS + 4, _TALLEST))

    def rows(self, sheet: Any, columns: Sequence[FormColumn], note: str = "") -> None:
        """Give a sheet its header. A `note` floats beside it, in no cell, so that a table can be pasted over the sheet."""
        for at, (header, kind, about, is_needed) in enumerate(columns):
            options = list(self.guide.options(kind).values()) if kind else []
            widest = max(2 * measure.width_of(text) // measure.EM for text in (header, *options))
            width = min(
                max(widest + 3, 26 if kind is kinds.TEXT else 18), 32 if isinstance(kind, Choice) else 28
            )
            sheet.set_column(at, at, width, self.style("text", kind))
            sheet.write_string(0, at, header, self.style("needed" if is_needed else "head"))
            self.offer(sheet, (1, at, LAST_ROW, at), options)
            if about:
                size = {"width": 380, "height": (_lines(about, 46) + 1) * _LINE_PIXELS}
                sheet.write_comment(0, at, about, size | {"font_name": _FONT, "font_size": 9})
        sheet.set_row(0, 2 * _LINE_POINTS + 4)
        sheet.freeze_panes(1, 0)
        if note:
            size = {"width": _NOTE_WIDTH * 8, "height": (_lines(note, _NOTE_WIDTH) + 1) * _LINE_PIXELS}
            look = {"font": {"name": _FONT, "size": 10}, "fill": {"color": "#F1F3F6"}, "x_offset": 12}
            sheet.insert_textbox(1, len(columns), note, size | look)


def _lines(text: str, width: int) -> int:
    """Count the lines that a text takes in a column of some width."""
    return sum(len(measure.broken(line, (width - 2) * measure.EM // 2)) or 1 for line in text.split("\n"))
