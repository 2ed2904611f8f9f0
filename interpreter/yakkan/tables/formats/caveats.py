"""The accounting for what a workbook's cells do not show, once it is known which rows and columns are a table's.

Merged cells are filled, and each oddity among the cells that are read becomes a warning or a refusal. One in a title,
or in a column that is not read, can change no figure, and is passed over.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from pathlib import PurePath
from typing import TypeAlias

from attrs import evolve

from yakkan.diagnostics import Text, YakkanError, error
from yakkan.tables.formats.sheets import Area, Caveat, Oddity, Sheet, cell_at, column_letters
from yakkan.tables.settings import Settings
from yakkan.tables.words import first_few, is_total, plain
from yakkan.values import kinds
from yakkan.values.kinds import Kind, Number
from yakkan.values.patterns import lazy_pattern
from yakkan.values.units import UNITS

Columns: TypeAlias = Mapping[int, Kind | None]
"""The positions of the columns that are read, each with its kind if that is known."""

_FIGURE = lazy_pattern(r"[-+▲△(]?[¥\\]?[0-9][0-9,.]* ?[^0-9]{0,8}")
_DATED = (kinds.DATE, kinds.MONTH, kinds.MOMENT, kinds.PERIOD)
_MOST_NAMED = 5

_WARNINGS: dict[Oddity, Text] = {
    "hidden row": Text(
        "rows that are hidden or filtered out were read with the rest: {}",
        "非表示の行やフィルターで隠れた行も読みました: {}",
    ),
    "hidden column": Text("a hidden column was read: {}", "非表示の列を読みました: {}"),
    "invisible": Text(
        "values that the sheet does not show were read: {}", "画面に表示されない値を読みました: {}"
    ),
    "worded": Text(
        "the number format shows a word for the value. The number held was read, not the word shown: {}",
        "表示形式で値を文字に置き換えています。表示された文字ではなく、セルの値を読みました: {}",
    ),
    "struck": Text(
        "cells that are struck out were read with the rest: {}", "取り消し線のあるセルも読みました: {}"
    ),
    "long": Text(
        "Excel keeps only 15 digits of a number, so a long id must be typed as text. These may have lost some: {}",
        "Excel の数値は15桁までのため、長い番号は文字列で入力します。次のセルは桁が失われているおそれがあります: {}",
    ),
    "scaled": Text(
        "the number format moves the digits, as to thousands. The number held was read, not the one shown: {}",
        "表示形式で桁をずらしています (千単位など)。表示された数ではなく、セルの値を読みました: {}",
    ),
    "unsaved": Text("formulas have no saved result: {}", "計算結果が保存されていない数式があります: {}"),
    "stale": Text(
        "the workbook asks to be calculated again, so open it in Excel and save it. These results may be out of date: {}",
        "再計算が必要なブックです。Excel で開いて保存し直してください。次の計算結果は古いおそれがあります: {}",
    ),
    "zeros": Text(
        "every formula's result is 0, as when a program saves a workbook without calculating it: {}",
        "数式の結果がすべて 0 です。再計算せずに保存されたブックかもしれません: {}",
    ),
    "empty": Text(
        "these cells hold an empty text, as a formula that was never calculated does, and were read as blank: {}",
        "空の文字列のセルを空欄として読みました。未計算の数式かもしれません: {}",
    ),
    "merged down": Text(
        "the number in a merged cell was read in each of its rows: {}",
        "結合セルの数値を、その各行の値として読みました: {}",
    ),
    "merged across": Text(
        "a cell that is merged across columns was read in the first alone: {}",
        "横に結合されたセルは、最初の列の値としてだけ読みました: {}",
    ),
    "merged header": Text(
        "only the first column under a merged header was read, and not: {}",
        "結合された見出しの下は最初の列だけを読み、次の列は読んでいません: {}",
    ),
}
_WARNINGS["rescaled"] = _WARNINGS["scaled"]


def _cell(sheet: Sheet, row: int, column: int) -> str:
    return cell_at(sheet.rows[row], column)


def unmerged(sheet: Sheet, header: int, columns: Collection[int]) -> Sheet:
    """Write each cell that is merged down, under a header, in its other rows too.

    A total is left as it is, and so is a row with nothing of its own in the columns, which only makes the one above taller.
    """
    if not sheet.merges:
        return sheet
    rows, caveats = list(sheet.rows), list(sheet.caveats)
    for down, across in sheet.merges:
        top, left = down[0], across[0]
        if top <= header:
            continue
        text, filled = _cell(sheet, top, left), []
        for row in down:
            covered = [
                n for n in across if (row, n) != (top, left) and _cell(sheet, row, n) not in ("", text)
            ]
            caveats += [Caveat("invisible", [row], column) for column in covered]
            if text and not _cell(sheet, row, left) and _is_own_row(sheet.rows[row], columns):
                rows[row] = [*rows[row][:left], *[""] * (left - len(rows[row])), text, *rows[row][left + 1 :]]
                filled.append(row)
        if filled and _FIGURE.fullmatch(plain(text)):
            caveats.append(Caveat("merged down", [top, *filled], left))
    return evolve(sheet, rows=rows, caveats=caveats)


def _is_own_row(cells: Sequence[str], columns: Collection[int]) -> bool:
    return not any(map(is_total, cells)) and any(cell_at(cells, place) for place in columns)


def heed(
    sheet: Sheet, header: int, rows: Iterable[int], columns: Columns, settings: Settings
) -> tuple[Text, ...]:
    """Word the caveats of an `unmerged` sheet that bear on some rows and columns, and refuse where a figure is in doubt."""
    if not sheet.caveats and not sheet.merges:
        return ()
    read = {row for row in rows if any(sheet.rows[row])}
    found: dict[Oddity, list[str]] = {}
    for oddity, some, column in (*sheet.caveats, *_merged_across(sheet, header, read, columns)):
        is_read = column is None or column in columns or oddity in ("long", "merged header")
        if not is_read or not (some := sorted(read.intersection(some))):
            continue
        kind = None if column is None else columns.get(column)
        if column is not None and (refusal := _refusal(oddity, sheet, some, column, kind, settings)):
            raise refusal
        # A formula's own text is refused in its row, unless the column takes any text.
        is_harmless = (oddity == "unsaved" and kind not in (None, kinds.TEXT)) or (
            oddity == "merged down" and kind is not None and not isinstance(kind, Number)
        )
        if oddity in _WARNINGS and not is_harmless:
            found.setdefault(oddity, []).extend(_names(oddity, some, column))
    return tuple(_about(sheet, _WARNINGS[oddity], names) for oddity, names in found.items())


def _merged_across(sheet: Sheet, header: int, rows: set[int], columns: Columns) -> Iterator[Caveat]:
    """Find the cells that span two columns that are read, and the headers that span one that is read and one that is not."""
    for down, across in sheet.merges:
        (top, *_), (left, *others) = down, across
        if left not in columns or not (text := _cell(sheet, top, left)):
            continue
        if header in down:
            for column in (column for column in others if column not in columns):
                yield Caveat("merged header", [row for row in rows if _cell(sheet, row, column)], column)
        elif top in rows and any(column in columns and not _cell(sheet, top, column) for column in others):
            if isinstance(columns[left], Number) and _FIGURE.fullmatch(plain(text)):
                raise _merged(sheet, Area(down, across))
            # A row with nothing else in it is a heading.
            if any(_cell(sheet, top, column) for column in columns if column != left):
                yield Caveat("merged across", [top], left)


def _refusal(
    oddity: Oddity, sheet: Sheet, rows: list[int], column: int, kind: Kind | None, settings: Settings
) -> YakkanError | None:
    place, text = sheet.place(rows[0], column), _cell(sheet, rows[0], column)
    name = f"{column_letters(column)}{rows[0] + 1}"
    if (
        oddity == "merged down"
        and isinstance(kind, Number)
        and (kinds.is_money(kind) or kind.measures(UNITS["kWh"]))
    ):
        return _merged(
            sheet, next(area for area in sheet.merges if rows[0] in area.rows and column in area.columns)
        )
    if oddity == "serial" and kind in _DATED:
        return error(
            "ambiguous-date",
            f"{name} holds the bare serial {text} in a workbook that counts from 1904, so it may be four years off",
            f"{name} は日付の書式のないシリアル値 {text} です。1904年基準のブックのため、4年ずれるおそれがあります",
            place,
            Text(
                "Give the cells a date format, and check the dates.",
                "セルを日付の表示形式にして、日付を確かめてください。",
            ),
        )
    if oddity == "rescaled" and not settings.unit:
        return error(
            "ambiguous-unit",
            f"{name} holds {text} and its format shows another number, so the sheet's unit may be that of either",
            f"{name} の値は {text} ですが、表示形式で桁がずれています。シートの単位がどちらのものかが決まりません",
            place,
            Text(
                "Give the cells a plain format and the right unit. For a case's table, unit: can state that of the number held.",
                "表示形式を標準にして単位を直してください。ケースの表では、セルの値の単位を unit: で指定できます。",
            ),
        )
    return None


def _merged(sheet: Sheet, area: Area) -> YakkanError:
    (top, *_), (left, *_) = rows, columns = area
    name, text = (
        f"{column_letters(left)}{top + 1}:{column_letters(columns[-1])}{rows[-1] + 1}",
        _cell(sheet, top, left),
    )
    return error(
        "merged-cells",
        f"{name} is a merged cell, so its {text} may be the figure of each cell or of all together",
        f"{name} は結合セルです。{text} が各セルの値か、全体の合計かが決まりません",
        sheet.place(top, left),
        Text(
            "Unmerge it, and give each cell its own figure.", "結合を解除して、各セルに値を入れてください。"
        ),
    )


def _names(oddity: Oddity, rows: list[int], column: int | None) -> Iterator[str]:
    """Name some cells of a column, or some whole rows, in runs as a spreadsheet does."""
    letters = "" if column is None else column_letters(column)
    if oddity in ("hidden column", "merged header"):
        yield letters
        return
    for _, pairs in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]):
        run = [f"{letters}{row + 1}" for _, row in pairs]
        yield run[0] if len(run) == 1 else f"{run[0]}{':' if letters else '-'}{run[-1]}"


def _about(sheet: Sheet, pattern: Text, names: Sequence[str]) -> Text:
    listed = first_few(names, _MOST_NAMED)
    return Text(*(f"{PurePath(sheet.source.path).name}: {words.format(listed)}" for words in pattern))


def chosen_among(sheet: Sheet, rivals: Iterable[Sheet], settings: Settings) -> Sheet:
    """Add a warning to a sheet that nobody named, if it is hidden or was preferred to hidden ones that hold such a table."""
    hidden = [rival.name for rival in rivals if rival.hidden and rival.name != sheet.name]
    if settings.sheet or not (sheet.hidden or hidden):
        return sheet
    pattern = Text(
        "hidden sheets that hold such a table too were not read: {}",
        "同じ形の表がある非表示のシートは読んでいません: {}",
    )
    if sheet.hidden:
        pattern, hidden = Text("a hidden sheet was read: {}", "非表示のシートを読みました: {}"), [sheet.name]
    return evolve(sheet, warnings=(*sheet.warnings, _about(sheet, pattern, hidden)))
