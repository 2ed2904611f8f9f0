"""Estimates of the width of text, in hundredths of an em, by which a page is shared among a table's columns."""

import re
import unicodedata
from bisect import bisect_left
from functools import cache

from yakkan.diagnostics import Language
from yakkan.report.document import Cell, Row, Table, is_number, runs

EM = 100
_FIXED_PITCH = 54
_WORD = re.compile(r"[!-~¡-ɏͰ-ԯ−]+")
_LONGEST_KEPT_WORD = 11 * EM
_SHORT_COLUMN = 12 * EM
_LEAST_PROSE = 5 * EM
_MANY_FIGURES = 4
_SMALLEST, _NEARLY_FITS = 72, 88
PADDING = EM


@cache
def _character(character: str) -> int:
    if character in " .,:;!|'iljI()[]ftr":
        return 36
    if character in "MWmw%@":
        return 96
    if character.isascii():
        return 72 if character.isupper() else 60
    return 0 if unicodedata.combining(character) else EM


def width_of(words: str, *, is_code: bool = False) -> int:
    """Estimate the width of some words on one line."""
    if is_code:
        return sum(_FIXED_PITCH if character.isascii() else EM for character in words)
    return sum(map(_character, words))


def split_at_long_words(words: str, room: int, *, is_code: bool = False) -> list[tuple[str, bool]]:
    """Split words into pieces, each with whether it is one word too wide for the room, which may break anywhere."""
    pieces, at = list[tuple[str, bool]](), 0
    for word in _WORD.finditer(words):
        if width_of(word[0], is_code=is_code) > room:
            pieces += (words[at : word.start()], False), (word[0], True)
            at = word.end()
    return [piece for piece in (*pieces, (words[at:], False)) if piece[0]]


def broken(words: str, room: int) -> list[str]:
    """Break words into lines that fit the room."""
    if width_of(words) <= room:
        return [words.strip()]
    lines = [""]
    for word in re.findall(rf"{_WORD.pattern}|.", words, re.DOTALL):
        for piece in word if width_of(word) > room else [word]:
            if width_of(lines[-1] + piece.rstrip()) > room:
                lines.append("")
            lines[-1] = (lines[-1] + piece).lstrip()
    return [line.rstrip() for line in lines]


def _extent(cell: Cell, language: Language) -> tuple[int, int]:
    """Return the least width in which a cell reads well, and the width that it has unbroken."""
    longest, lines = 0, [0]
    for words, mark, _ in runs(cell, language):
        for number, line in enumerate(words.split("\n")):
            lines += [0] * bool(number)
            lines[-1] += width_of(line, is_code=mark == "code")
        longest = max([longest, *(width_of(word, is_code=mark == "code") for word in _WORD.findall(words))])
    most = max(lines)
    if is_number(cell):
        most += EM // 2
        return min(most, 2 * _LONGEST_KEPT_WORD), most
    return min(most, max(min(longest, _LONGEST_KEPT_WORD), _LEAST_PROSE)), most


def extents(table: Table, language: Language) -> list[tuple[int, int]]:
    """Return the least and the unbroken width of each column, with padding. A long head wraps."""
    columns = [[(EM, EM)] for _ in range(table.width)]
    for column, head in zip(columns, table.heads, strict=False):
        least, most = _extent(head, language)
        column.append((least, min(most, _SHORT_COLUMN)))
    for row in table.rows:
        if row.role != "heading":
            for number, (column, cell) in enumerate(zip(columns, row.cells, strict=False)):
                least, most = _extent(cell, language)
                indent = EM * (row.role == "part" and number == 0)
                column.append((least + indent, most + indent))
    return [(max(a for a, _ in column) + PADDING, max(b for _, b in column) + PADDING) for column in columns]


def shared(columns: list[tuple[int, int]], room: int) -> list[int]:
    """Share the room among columns. The widest give way first, and none goes under its least width if all can fit."""
    widths = [most for _, most in columns]
    level = max(widths)
    while sum(widths) > room and level > 0:
        level = min(level, room) - EM // 4
        widths = [max(least, min(most, level)) for least, most in columns]
    total = sum(widths)
    return [width * room // total for width in widths]


def fitted(table: Table, language: Language, room: int) -> list[tuple[int, list[int], list[int]]]:
    """Fit a table to a page. For each band of columns, return the size of type in percent, the columns and their widths.

    A table that is too wide is set smaller; and if still too wide, in several bands that each start with its first column.
    """
    if not table.width:
        return []
    if table.proportions:
        return [
            (
                100,
                list(range(table.width)),
                [share * room // sum(table.proportions) for share in table.proportions],
            )
        ]
    columns = extents(table, language)
    if len(table.flush_right) > _MANY_FIGURES:
        columns[0] = (max(columns[0][0], min(columns[0][1], _SHORT_COLUMN)), columns[0][1])
    size = max(min(100, 100 * room // sum(least for least, _ in columns)), _SMALLEST)
    if (snug := 100 * room // sum(most for _, most in columns)) >= _NEARLY_FITS:
        size = min(snug, 100)
    least = [width for width, _ in columns]
    bands = banded(least, room * 100 // size)
    if len(bands) > 1:
        size = max(
            min(100, *(100 * room // sum(least[column] for column in band) for band in bands)), _SMALLEST
        )
    return [(size, band, shared([columns[column] for column in band], room * 100 // size)) for band in bands]


def is_in_band(table: Table, row: Row, band: list[int]) -> bool:
    """Say whether a row is printed in a band of columns. It is not if all that it has to show is in other bands."""
    filled = {column for column, cell in enumerate(row.cells) if column and cell not in (None, "")}
    return not filled or not filled.isdisjoint(band)


def banded(widths: list[int], room: int) -> list[list[int]]:
    """Group columns into as few bands as fit the room, each led by the first column, and as even as they can be."""

    def filled(most: int) -> list[list[int]]:
        bands = [[0]]
        for column in range(1, len(widths)):
            if len(bands[-1]) > 1 and sum(widths[other] for other in (*bands[-1], column)) > most:
                bands.append([0])
            bands[-1].append(column)
        return bands

    fewest = len(filled(room))
    return filled(bisect_left(range(room), True, key=lambda most: len(filled(most)) <= fewest))
