"""Small tables that people fill in (months, invoices, rates), read as cells of text that know their places."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import PurePath
from typing import NamedTuple

from attrs import evolve, field, frozen

from yakkan.diagnostics import Place, Text, YakkanError, error
from yakkan.diagnostics.faults import placed
from yakkan.files.yaml.nodes import Scalar
from yakkan.tables.cells import dates, habits
from yakkan.tables.formats.caveats import chosen_among, heed, unmerged
from yakkan.tables.formats.dialect import long_rows
from yakkan.tables.formats.sheets import Sheet, cell_at
from yakkan.tables.layout.headers import (
    Header,
    HeaderMatch,
    HeaderNames,
    header_row,
    is_memo,
    match_headers,
    refuse_near_misses,
)
from yakkan.tables.layout.other_tables import (
    LOOK_AHEAD,
    changed_header,
    header_over_numbers,
    is_same_header,
    not_this_table,
)
from yakkan.tables.layout.plain_tables import factor_warnings, unit_around, with_second_row
from yakkan.tables.layout.table_region import TITLE_LINES, TableRegion, is_blank
from yakkan.tables.layout.unread_columns import memo_warnings
from yakkan.tables.settings import check_only, detect_notation, read_settings, state
from yakkan.tables.sheet_table import about_file
from yakkan.tables.table_facts import TableFile
from yakkan.tables.words import first_few, fold, plain, words
from yakkan.values import kinds
from yakkan.values.kinds import Kind, Number
from yakkan.values.patterns import lazy_pattern
from yakkan.values.units import YEN

_SETTINGS = ("sheet", "encoding", "separator", "ignore", "decimal")
_NUMERAL = lazy_pattern(r"[-+▲△]?[0-9](?:[0-9.,]|[ '’](?=[0-9]{3}))*( ?[^0-9]+)?")
_SWAPPED = str.maketrans(",.", ".,")
_ONE_FILE = Text("Unpack the ZIP file, and name one.", "ZIP ファイルを展開して、一つを指定してください。")
_KINDS: Mapping[str, Kind] = {"month": kinds.MONTH, "figure": kinds.Number(YEN)}


@frozen(slots=False, eq=False)
class SheetCell(Scalar):
    """A cell of a sheet. It is a YAML scalar too, so that it can be read as a value typed in a case is."""

    # Before attrs 25.4, `kw_only` on the class would also apply to the fields that it inherits.
    sheet: Sheet = field(kw_only=True)
    row: int = field(kw_only=True)
    column: int = field(kw_only=True)

    @property
    def place(self) -> Place:
        return self.sheet.place(self.row, self.column)

    @property
    def row_place(self) -> Place:
        return self.sheet.place(self.row)


class SmallTable(NamedTuple):
    """The header and the rows of a small table, all of one width, and the header that each known column matched.

    `digest` is the SHA-256 of the file. `warnings` tell of anything in it that may have changed a figure.
    """

    file: str
    digest: str
    headers: list[SheetCell]
    rows: list[list[SheetCell]]
    columns: Mapping[str, HeaderMatch]
    warnings: tuple[Text, ...] = ()

    @property
    def records(self) -> list[dict[str, SheetCell]]:
        """The rows, each as the cells of the known columns by name."""
        return [
            {name: row[match.header.position] for name, match in self.columns.items()} for row in self.rows
        ]


def role_names(*roles: str) -> dict[str, Sequence[Sequence[str]]]:
    """List, for `HeaderNames`, the headers of some keys of `small_table_headers` in `words.yaml`."""
    return {role: [words().small_table_headers[role]] for role in roles}


def read_small_table(
    file: TableFile,
    columns: Mapping[str, Sequence[Sequence[str]]],
    roles: Sequence[str],
    missing: YakkanError | None = None,
    kinds_of: Mapping[str, Kind] = _KINDS,
    preferred: str | None = None,
) -> SmallTable:
    """Read the table under the first line that has a header for each of `roles`, which are among the `columns`.

    Blank lines, lines of dashes, remarks and repeats of the header are left out. A column's unit may be that of a title.
    `missing` replaces the usual error for a file that has no such line.
    `kinds_of` gives the kinds of those columns that have one.
    Where several sheets have one, those that also have the `preferred` column come first.
    """
    names = HeaderNames(columns)
    with placed(file.place):
        settings = read_settings(file.settings)
        check_only(settings, _SETTINGS)
        digest, sheets = file.sheets(settings)
    alike = [(sheet, header) for sheet in sheets if (header := _header(sheet, names, roles)) is not None]
    found = [(sheet, header) for sheet, header in alike if settings.sheet or not sheet.hidden]
    if preferred:
        best = [(sheet, at) for sheet, at in found if header_row([sheet.rows[at]], names, [preferred]) == 0]
        alike, found = (best, best) if best else (alike, found)
    if not found:
        raise missing or error(
            "missing-column",
            f"no line of this file has the headers {', '.join(roles)}",
            f"このファイルには見出し {'、'.join(roles)} の行がありません",
            Place(str(file.path)),
            _start_it_with(roles, sheets, names),
        )
    if len(found) > 1:
        titles = [sheet.name or PurePath(sheet.source.path).name for sheet, _ in found]
        hint = Text(
            "Keep one of them, or hide the others.", "1つだけ残すか、ほかのシートを非表示にしてください。"
        )
        raise error(
            "ambiguous-sheet",
            f"several sheets hold such a table: {', '.join(titles)}",
            f"該当する表のあるシートが複数あります: {', '.join(titles)}",
            Place(str(file.path)),
            _ONE_FILE if found[0][0].separator else state(f"sheet: {titles[0]}") if file.place.line else hint,
        )
    ((sheet, header),) = found
    numerals = (text for row in sheet.rows[header + 1 :] for text in row if _NUMERAL.fullmatch(plain(text)))
    notation = detect_notation([(kinds.PLAIN, numerals)], str(file.path), sheet.separator, settings)
    ignored = set(map(fold, settings.ignore))
    read = [n for n, text in enumerate(sheet.rows[header]) if names.match(Header(n, text))]
    sheet = unmerged(chosen_among(sheet, (other for other, _ in alike), settings), header, read)
    sheet = _with_one_header(sheet, header, names, roles[0])
    end, others = (
        _end_of_months(sheet, header, names, kinds_of) if "month" in roles else (len(sheet.rows), [])
    )
    headers, *rows = _rows(sheet, range(header, end), _with_points if notation.decimal_comma else str.strip)
    _check_widths(sheet, headers, rows)
    kept = [head for head in headers if head.text and fold(head.text) not in ignored]
    memos = [head for head in kept if is_memo(head.text) and not names.match(Header(0, head.text))]
    kept = [head for head in kept if head not in memos]
    others += memo_warnings(row[head.column].text for head in memos for row in rows)
    heads = [Header(position, head.text) for position, head in enumerate(kept)]
    matches = match_headers(heads, names, lambda position: kept[position].place)
    # An invoice's 請求年月日 is near to 請求年月, but it is the day of issue.
    absent = columns.keys() - matches.keys() - {"month"}
    hint = Text("Correct the header.", "見出しを直してください。")
    refuse_near_misses(heads, names, absent, lambda position: kept[position].place, lambda *_: hint)
    typed = {kept[match.header.position].column: kinds_of.get(name) for name, match in matches.items()}
    _check_months(rows, [column for column, kind in typed.items() if kind in (kinds.MONTH, kinds.PERIOD)])
    region = _region(sheet, header, [row[0].row for row in rows], end)
    for name, match in matches.items():
        place = kept[match.header.position].column
        matches[name] = match._replace(
            unit=match.unit or unit_around(region, name, place, kinds_of.get(name))
        )
    _check_values(matches, region)
    said = (about_file(file.path.name, sheet.name, words) for words in (*others, *factor_warnings(region)))
    warnings = (*sheet.warnings, *said, *heed(sheet, header, region.rows, typed, settings))
    cells = [[row[head.column] for head in kept] for row in rows if _says_more(row, memos)]
    return SmallTable(str(file.path), digest, kept, cells, matches, warnings)


def _start_it_with(roles: Sequence[str], sheets: Sequence[Sheet], names: HeaderNames) -> Text:
    """Say which headers are needed, after those that were not recognised in the widest of the first rows."""
    tops = (list(filter(str.strip, row)) for sheet in sheets for row in sheet.rows[:20])
    widest = max(tops, key=len, default=[])
    listed = first_few(
        [text[:40] for text in widest if not (names.match(Header(0, text)) or is_memo(text))], 12
    )
    said = Text(
        f"These headers were not recognised: {listed}. ", f"次の見出しは読み取れませんでした: {listed}。"
    )
    en, ja = said if listed else ("", "")
    return Text(
        f"{en}Start it with the line {','.join(roles)}", f"{ja}1行目を {','.join(roles)} としてください"
    )


def _says_more(row: list[SheetCell], memos: list[SheetCell]) -> bool:
    """Tell whether a row has anything but remarks."""
    return any(cell.text and all(cell.column != head.column for head in memos) for cell in row)


def _with_one_header(sheet: Sheet, header: int, names: HeaderNames, key: str) -> Sheet:
    """Move a second row of header, which has nothing under the `key`, up into the first."""
    top, under = [*sheet.rows[header : header + 2], []][:2]
    matches = filter(None, (names.match(Header(place, text)) for place, text in enumerate(top)))
    if any(cell_at(under, match.header.position) for match in matches if match.column == key):
        return sheet
    if (joined := with_second_row(top, under, names)) is None:
        return sheet
    return evolve(sheet, rows=[*sheet.rows[:header], joined, [], *sheet.rows[header + 2 :]])


def _end_of_months(
    sheet: Sheet, header: int, names: HeaderNames, kinds_of: Mapping[str, Kind]
) -> tuple[int, list[Text]]:
    """Find the row at which a table of months ends, and warn of another table that starts there."""
    rows = sheet.rows
    matches = filter(None, (names.match(Header(place, text)) for place, text in enumerate(rows[header])))
    numbers = [match.header.position for match in matches if isinstance(kinds_of.get(match.column), Number)]
    for blank in (row for row in range(header + 2, len(rows)) if is_blank(rows[row])):
        if (
            at := header_over_numbers(rows[blank + 1 : blank + 1 + LOOK_AHEAD], rows[header], numbers)
        ) is not None:
            top = blank + 1 + at
            if (again := header_row(rows[top:], names, ["month"])) is not None:
                raise changed_header(sheet.place(top + again))
            if not any(dates.read_month(cell) for cell in rows[top]):
                return blank, [not_this_table(rows[top], sheet.place(top))]
    return len(rows), []


def _region(sheet: Sheet, header: int, rows: list[int], end: int) -> TableRegion:
    """Gather the titles above a table, and the remarks among its rows and under them."""
    remarks = [
        row for row in sorted(set(range(header + 1, end)) - set(rows)) if not is_blank(sheet.rows[row])
    ]
    return TableRegion(
        sheet,
        header,
        [row for row in sheet.rows[:header] if not is_blank(row)],
        rows,
        notes=[sheet.rows[row] for row in remarks],
        among=[sheet.rows[row] for row in remarks if rows and rows[0] < row < rows[-1]],
    )


def _check_values(matches: Mapping[str, HeaderMatch], region: TableRegion) -> None:
    """Refuse a multiple of yen for a whole column of rates, each of which has a unit of its own."""
    if "value" in matches and "rule" in matches:
        unit = matches["value"].unit or unit_around(region, "value", -1, Number(YEN))
        if unit and unit.scale != 1 and not unit.is_plain:
            raise error(
                "ambiguous-unit",
                f"the file gives {unit.name} for the whole table, but each rate has a unit of its own",
                f"表全体の単位が {unit.name} ですが、単価の単位は行ごとに決まります",
                region.header_place,
                Text("Write each row's unit under unit instead.", "各行の単位を unit の列に書いてください。"),
            )


def _check_months(rows: list[list[SheetCell]], columns: list[int]) -> None:
    cells = [row[column] for row in rows for column in columns]
    for cell in cells if habits.may_hide_october(cell.text for cell in cells) else ():
        with placed(cell.place):
            habits.check_not_october(cell.text)


def _header(sheet: Sheet, names: HeaderNames, roles: Sequence[str]) -> int | None:
    """Find the header: the first line with the best names for `roles`. A title may happen to hold their lesser names."""
    found = {}
    for number, row in enumerate(sheet.rows[:TITLE_LINES]):
        matches = [match for at, text in enumerate(row) if text and (match := names.match(Header(at, text)))]
        if set(roles) <= {match.column for match in matches}:
            lesser = set(roles) - {match.column for match in matches if not match.rank}
            if not lesser:
                return number
            found[number] = len(lesser), -len(matches)
    return min(found, key=found.__getitem__, default=None)


def _check_widths(sheet: Sheet, headers: list[SheetCell], rows: list[list[SheetCell]]) -> None:
    hint = Text(
        'In a CSV file, a number with commas needs quotes: "1,234".',
        'CSV では、カンマを含む数値を "1,234" のように引用符で囲みます。',
    )
    for at in long_rows([sheet.rows[row[0].row] for row in rows], len(sheet.rows[headers[0].row])):
        message = Text("this row has more cells than the header", "この行は見出しより列が多くなっています")
        raise error("row-width", *message, rows[at][0].row_place, hint)
    for cell in (cell for row in rows for cell in row if cell.text and not headers[cell.column].text):
        message = Text(f"{cell.text} is under no header", f"{cell.text} の列に見出しがありません")
        raise error("row-width", *message, cell.place, hint)


def _with_points(text: str) -> str:
    return plain(text).translate(_SWAPPED) if _NUMERAL.fullmatch(plain(text)) else text.strip()


def _rows(sheet: Sheet, numbers: range, tidy: Callable[[str], str]) -> Iterator[list[SheetCell]]:
    """Yield the header, which is the first of some rows, and then those that hold data."""
    header = numbers[0]
    for number in numbers:
        texts = [tidy(text) for text in sheet.rows[number]]
        first = next((text for text in texts if text and plain(text) not in words().dashes), "")
        is_remark = sum(map(bool, texts)) == 1 and plain(first).lower().startswith(words().remarks)
        is_aside = is_remark or is_same_header(sheet.rows[number], sheet.rows[header])
        if first and (number == header or not is_aside):
            texts += [""] * (sheet.width - len(texts))
            yield [
                SheetCell(sheet.source, 0, 0, text, sheet=sheet, row=number, column=column)
                for column, text in enumerate(texts)
            ]
