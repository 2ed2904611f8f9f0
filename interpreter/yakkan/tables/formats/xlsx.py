"""The reader of .xlsx and .xlsm files, in their usual form or the Strict one.

It parses the XML itself, in one pass. The libraries that stream a sheet give no merges, hidden rows or number formats,
or no formula beside its result, and those that load one whole are too slow for a year of half-hours.
"""

import datetime as dt
import io
import posixpath
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element, iterparse

from defusedxml import ElementTree as defused

from yakkan.diagnostics import Place, error, limits
from yakkan.tables.formats.number_formats import format_code, may_show_word, shown
from yakkan.tables.formats.sheets import Area, column_index
from yakkan.tables.formats.worksheets import FormulaCell, Style, Workbook, Worksheet
from yakkan.values.patterns import lazy_pattern

_ROWS, _COLUMNS = 1 << 20, 1 << 14
_TRUE = ("1", "true")
_DIGITS = "0123456789"
_ESCAPE = lazy_pattern(r"_x(?![dD][89a-fA-F])([0-9a-fA-F]{4})_")
_DURATION = lazy_pattern(r"P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_NUMBER = lazy_pattern(r"-?[0-9]+(?:\.[0-9]+)?")
_NO_STYLE = Style()
_XLSXWRITER = ("4505", "124519")
"""The build of Excel, and of its calculator, that XlsxWriter names in each file."""


def read_xlsx(data: bytes, book: Workbook) -> Iterator[Worksheet]:
    """Read each worksheet of a file."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # zipfile unpacks no more of a member than the size that it declares.
        if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
            raise error(
                "file-too-large",
                f"unpacked, this workbook is larger than the limit of {limits.WORKBOOK_UNPACKED_BYTES:,} bytes",
                f"ブックの展開後の大きさが上限の {limits.WORKBOOK_UNPACKED_BYTES:,} バイトを超えています",
                Place(book.name),
            )
        package = _Package(archive)
        main = dict(package.related("").values())["officeDocument"]
        root, related = package.tree(main), package.related(main)
        settings = {name: value for one in root.iterfind("*") for name, value in one.items()}
        book.is_1904 = settings.get("date1904") in _TRUE
        book.is_stale = settings.get("fullCalcOnLoad") in _TRUE or any(
            settings.get(name) in ("0", "false") for name in ("calcOnSave", "calcCompleted")
        )
        book.is_from_calc = settings.get("appName") == "Calc"
        book.is_fresh = (settings.get("rupBuild"), settings.get("calcId")) == _XLSXWRITER
        parts = dict(related.values())
        stylesheet = package.tree(parts["styles"]) if package.has(parts.get("styles")) else Element("none")
        styles = _styles(stylesheet) | _conditional_styles(stylesheet)
        strings = _strings(package, parts["sharedStrings"]) if package.has(parts.get("sharedStrings")) else []
        for entry in root.iterfind("{*}sheets/{*}sheet"):
            kind, part = related.get(next((v for k, v in entry.items() if k.endswith("}id")), ""), ("", ""))
            if kind == "worksheet":
                sheet = Worksheet(book, entry.attrib["name"], entry.get("state", "visible") != "visible")
                _SheetReader(sheet, package.namespace(part), styles, strings).read(package.elements(part))
                yield sheet


class _Package:
    """The parts of a file. Their names go by no case, and one with a document type, which can define entities, is refused."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._members = {member.filename.replace("\\", "/").lower(): member for member in archive.infolist()}

    def has(self, part: str | None) -> bool:
        return part is not None and part.lower() in self._members

    def namespace(self, part: str) -> str:
        """Find the namespace of a part's root, in braces. Strict files differ from others in this."""
        with self._archive.open(self._members[part.lower()]) as file:
            _, root = next(defused.iterparse(file, ("start",), forbid_dtd=True))
        return str(root.tag[: root.tag.rfind("}") + 1])

    def elements(self, part: str) -> Iterator[Element]:
        """Yield each element of a part as it ends."""
        # A document type can come only before the root, so the quicker parser is safe once that has been reached.
        self.namespace(part)
        with self._archive.open(self._members[part.lower()]) as file:
            for _, element in iterparse(file):
                yield element

    def tree(self, part: str) -> Element:
        *_, root = self.elements(part)
        return root

    def related(self, part: str) -> dict[str, tuple[str, str]]:
        """Give, by its id, the type and the name of each part that one refers to."""
        folder, name = posixpath.split(part)
        return {
            link.attrib["Id"]: (
                posixpath.basename(link.attrib["Type"]),
                posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in self.tree(posixpath.join(folder, "_rels", f"{name}.rels"))
        }


def _styles(root: Element) -> dict[str, Style]:
    """Read the styles, by the number that a cell gives."""
    formats = root.iterfind("{*}numFmts/{*}numFmt")
    custom = {int(one.attrib["numFmtId"]): one.get("formatCode", "") for one in formats}
    struck = {
        str(number)
        for number, font in enumerate(root.iterfind("{*}fonts/*"))
        if any(strike.get("val", "1") in _TRUE for strike in font.iterfind("{*}strike"))
    }
    return {
        str(number): Style(format_code(int(one.get("numFmtId", 0)), custom), one.get("fontId") in struck)
        for number, one in enumerate(root.iterfind("{*}cellXfs/*"))
    }


def _conditional_styles(root: Element) -> dict[str, Style]:
    """Read the number formats that a conditional format may lay over a cell's, if they can show a word."""
    formats = ((number, one.find("{*}numFmt")) for number, one in enumerate(root.iterfind("{*}dxfs/*")))
    codes = {f"dxf{number}": one.get("formatCode", "") for number, one in formats if one is not None}
    return {name: Style(code) for name, code in codes.items() if may_show_word(code)}


def _strings(package: _Package, part: str) -> list[str]:
    strings, space = [], package.namespace(part)
    for element in package.elements(part):
        if element.tag == f"{space}si":
            strings.append(_rich_text(element, space))
            element.clear()
    return strings


def _rich_text(element: Element, space: str) -> str:
    """Join the runs of a text, leaving out its furigana. A raised or lowered digit stays one, as it marks a footnote."""
    text = element.findtext(f"{space}t", "")
    for run in element.findall(f"{space}r"):
        level = run.find(f"{space}rPr/{space}vertAlign")
        is_mark = level is not None and level.get("val") != "baseline"
        piece = run.findtext(f"{space}t", "")
        text += piece.translate(str.maketrans(_DIGITS, "⁰¹²³⁴⁵⁶⁷⁸⁹")) if is_mark else piece
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text


@lru_cache(_COLUMNS)
def _column(letters: str) -> int:
    column = column_index(letters.upper())
    if column is None:
        raise ValueError(letters)
    return column


def _area(reference: str) -> Area:
    first, _, last = reference.replace("$", "").partition(":")
    (top, left), (bottom, right) = (
        (int(cell[len(letters := cell.rstrip(_DIGITS)) :]) - 1, _column(letters))
        for cell in (first, last or first)
    )
    return Area(range(max(top, 0), bottom + 1), range(left, right + 1))


class _SheetReader:
    """The reader of one sheet's XML. `_arrays` are the areas of its array formulas, whose other cells hold only results."""

    def __init__(self, sheet: Worksheet, space: str, styles: dict[str, Style], strings: list[str]) -> None:
        self._sheet, self._space, self._styles, self._strings = sheet, space, styles, strings
        self._value, self._formula = f"{space}v", f"{space}f"
        self._arrays: set[tuple[int, int]] = set()

    def read(self, elements: Iterator[Element]) -> None:
        sheet, row = self._sheet, -1
        row_tag, cell_tag, column_tag, merge_tag, rules_tag = (
            self._space + tag for tag in ("row", "c", "col", "mergeCell", "conditionalFormatting")
        )
        for element in elements:
            if (tag := element.tag) == row_tag:
                row, column = int(float(element.get("r", row + 2))) - 1, -1
                if not 0 <= row < _ROWS:
                    raise ValueError(row)
                if element.get("hidden") in _TRUE or float(element.get("ht") or 1) == 0:
                    sheet.hidden_rows.append(row)
                for cell in element.findall(cell_tag):
                    column = _column(name.rstrip(_DIGITS)) if (name := cell.get("r")) else column + 1
                    if len(cell):
                        self._cell(row, column, cell)
                element.clear()
            elif tag == merge_tag:
                sheet.merges.append(_area(element.attrib["ref"]))
            elif tag == rules_tag:
                for rule in element:
                    if style := self._styles.get(f"dxf{rule.get('dxfId')}"):
                        self._lay_over(element.get("sqref", "").split(), rule, style)
            elif tag == column_tag and (
                element.get("hidden") in _TRUE or float(element.get("width") or 1) == 0
            ):
                columns = range(_COLUMNS)[int(element.attrib["min"]) - 1 : int(element.attrib["max"])]
                sheet.book.count(len(columns))
                sheet.hidden_columns.update(columns)

    def _lay_over(self, areas: list[str], rule: Element, style: Style) -> None:
        """Heed a conditional format that shows a word. Unless its test is a plain equality, any cell may pass it."""
        sheet, sought = self._sheet, rule.findtext(f"{self._space}formula", "")
        is_plain = (rule.get("type"), rule.get("operator")) == ("cellIs", "equal") and _NUMBER.fullmatch(
            sought
        )
        for down, across in map(_area, areas):
            for row in range(len(sheet.rows))[down.start : down.stop]:
                cells = sheet.rows[row][across.start : across.stop]
                sheet.book.count(len(cells))
                for column, text in enumerate(cells, across.start):
                    if not (number := _NUMBER.match(text)) or (
                        is_plain and float(number[0]) != float(sought)
                    ):
                        continue
                    if (form := shown(style.code, float(number[0]))).says_missing and is_plain:
                        sheet.put(row, column, form.word, _NO_STYLE)
                    elif form.word:
                        sheet.oddities["worded", column].append(row)

    def _cell(self, row: int, column: int, cell: Element) -> None:
        sheet, kind, value = self._sheet, cell.get("t", "n"), cell.findtext(self._value)
        style = self._styles.get(cell.get("s", "0"), _NO_STYLE)
        formula = cell.find(self._formula)
        if formula is not None or (self._arrays and (row, column) in self._arrays):
            text = "=" + ("" if formula is None else formula.text or "")
            if not value and kind != "inlineStr" and (value is None or kind != "str"):
                sheet.oddities["unsaved", column].append(row)
                return sheet.put(row, column, text, style)
            if sheet.book.is_stale or sheet.book.is_from_calc:
                sheet.formulas.append(FormulaCell(row, column, text, value in ("", "0", "0.0")))
                if formula is not None and formula.get("t") == "array":
                    rows, columns = _area(formula.attrib["ref"])
                    sheet.book.count(len(rows) * len(columns))
                    self._arrays.update((down, across) for down in rows for across in columns)
        if kind == "inlineStr" and (inline := cell.find(f"{self._space}is")) is not None:
            value = _rich_text(inline, self._space)
        elif not value:
            return None
        elif kind == "n":
            return sheet.put_number(row, column, value, style)
        elif kind == "s":
            value = self._strings[int(value)]
        elif kind == "b":
            value = str(value in _TRUE).upper()
        elif kind == "d":
            serial, code = _serial(value, sheet.book)
            is_plain = style.code == _NO_STYLE.code
            return sheet.put_number(
                row, column, repr(serial), style._replace(code=code) if is_plain else style
            )
        return sheet.put(row, column, value, style)


def _serial(text: str, book: Workbook) -> tuple[float, str]:
    """Convert a date, a time or a length of time, as a Strict file writes it, to a serial and a format that suits it."""
    day = dt.timedelta(1)
    if length := _DURATION.fullmatch(text):
        days, hours, minutes, seconds = (float(part or 0) for part in length.groups())
        return dt.timedelta(days, seconds, hours=hours, minutes=minutes) / day, "[h]:mm"
    is_time = "-" not in text[:5]
    moment = dt.datetime.fromisoformat(f"1899-12-31T{text.removeprefix('T')}" if is_time else text)
    moment = moment.replace(tzinfo=None)
    if moment < dt.datetime(1900, 3, 1):
        # Excel counts a 29 February 1900, so the days before it are one off. Both of 1899's last stand for no day.
        serial = (moment - dt.datetime(1899, 12, 31)) / day
        return serial % 1 if serial < 0 else serial, "h:mm"
    return (moment - book.day_zero) / day, "yyyy-mm-dd"
