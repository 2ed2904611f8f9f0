"""The PDF writer, which has typst set a document on A4, in fonts that come with the extra.

The words reach `paper.typ` as JSON, so that none of them is ever read as markup.
"""

import json
import unicodedata
from collections.abc import Callable, Iterator
from importlib.resources import files
from typing import Any, assert_never

import yakkan
from yakkan.diagnostics import Language, Text
from yakkan.diagnostics.libraries import needing
from yakkan.report.document import (
    Cell,
    Chart,
    Document,
    Excerpt,
    Inset,
    PageBlock,
    Paragraph,
    Row,
    Section,
    Table,
    TimePlot,
    Waterfall,
    mark_note,
    plain,
    printed,
    runs,
    tails,
)
from yakkan.report.provenance import Provenance
from yakkan.report.writers import Written, measure
from yakkan.report.writers.pictures import svg
from yakkan.report.writers.terminal import visible

_SIZE = 90
"""The size of type, in tenths of a point, as are the widths of the text."""
_UPRIGHT, _LANDSCAPE = 4_930, 7_390
_TALL_ROW = 12
"""A row of up to so many lines is kept on one page."""
_SHORT_TABLE = 16
_MOST_NAMED = 12


def written(document: Document, provenance: Provenance, language: Language) -> Written:
    """Write a document as a PDF, and warn of any character that the font lacks."""
    with needing("pdf", Text("PDF", "PDF の出力")):
        import typst
        from fontTools.ttLib import TTFont

        fonts = [files(f"noto_cjk_sans_jp_{weight}") for weight in ("regular", "bold")]
    with TTFont(str(fonts[0] / "NotoSansCJKjp-Regular.otf"), lazy=True) as font:
        # Names for the glyphs would take longer to read than all the rest.
        font.setGlyphOrder(list(map(str, range(font["maxp"].numGlyphs))))
        paper = _Paper(language, _LANDSCAPE if document.landscape else _UPRIGHT, set(font.getBestCmap()))
    blocks = list(printed([*document.blocks, *provenance.sections()]))
    paper.anchors = {block.anchor for block, _ in blocks if isinstance(block, Section)} - {""}
    data = {
        "language": language,
        "landscape": document.landscape,
        "name": visible(plain(document.title, language)),
        "title": paper.words(document.title, paper.room // 2),
        "subtitle": paper.words(document.subtitle, paper.room),
        "footer": paper.words(provenance.line(), paper.room * 3 // 4),
        "creator": f"yakkan {yakkan.__version__}",
        "contents": document.searchable,
        "blocks": [made for placed in blocks for made in paper.blocks(*placed)],
    }
    content = typst.compile(
        files(__package__).joinpath("paper.typ").read_bytes(),
        font_paths=typst.Fonts(include_system_fonts=False, font_paths=[str(folder) for folder in fonts]),
        sys_inputs={"document": json.dumps(data)},
    )
    return Written(content, _warnings(sorted(paper.missing)))


def _warnings(missing: list[str]) -> tuple[Text, ...]:
    if not missing:
        return ()
    named = ", ".join(f"{character} (U+{ord(character):04X})" for character in missing[:_MOST_NAMED])
    named += ", ..." * (len(missing) > _MOST_NAMED)
    return (
        Text(
            f"The PDF's font lacks {named}. Each is printed as its code; HTML and Word keep it.",
            f"PDF のフォントに {named} がないため、文字コードで印字します。HTML と Word ではそのまま出力されます。",
        ),
    )


class _Paper:
    """A converter of blocks into the JSON that the template `paper.typ` reads."""

    def __init__(self, language: Language, width: int, glyphs: set[int]) -> None:
        self.language, self.room, self._glyphs = language, width * measure.EM // _SIZE, glyphs
        self.anchors: set[str] = set()
        self.missing: set[str] = set()
        self._labelled: set[str] = set()

    def _printable(self, words: str) -> str:
        """Replace each character that the font lacks with its code. typst would silently print a box."""
        if words.isascii():
            return words
        lacking = {
            character
            for character in set(words)
            if ord(character) not in self._glyphs
            and character != "\n"
            and unicodedata.category(character) != "Cf"
            and not unicodedata.name(character, "").startswith("VARIATION SELECTOR")
        }
        self.missing |= lacking
        return words.translate({ord(character): f"[U+{ord(character):04X}]" for character in lacking})

    def words(self, cell: Cell, room: int, *, is_code: bool = False) -> list[list[Any]]:
        """Return the words, the mark and the link of each run of a cell, and whether it may break anywhere."""
        return [
            [piece, mark, link if link in self.anchors else "", is_long]
            for words, mark, link in runs(cell, self.language)
            for piece, is_long in measure.split_at_long_words(
                self._printable(visible(words)), room, is_code=is_code or mark == "code"
            )
        ]

    def blocks(self, block: PageBlock, depth: int) -> list[dict[str, Any]]:
        match block:
            case Section():
                anchor = "" if block.anchor in self._labelled else block.anchor
                self._labelled.add(anchor)
                title = self.words(block.title, self.room * 3 // 4)
                return [{"kind": "heading", "level": depth + 1, "words": title, "anchor": anchor}]
            case Paragraph():
                words = self.words(block.words, self.room - 3 * measure.EM, is_code=block.style == "code")
                return [{"kind": block.style or "paragraph", "words": words}]
            case Table():
                note = mark_note(block)
                return [*self._tables(block), *(self.blocks(Paragraph(note, "note"), depth) if note else ())]
            case Excerpt():
                link = block.anchor if block.anchor in self.anchors else ""
                title = self.words(block.title, self.room - 2 * measure.EM)
                return [{"kind": "excerpt", "words": title, "anchor": link}]
            case Waterfall() | TimePlot() | Chart():
                picture = self._printable(svg(block, self.language))
                return [{"kind": "picture", "words": self.words(block.title, self.room), "svg": picture}]
            case _:
                assert_never(block)

    def _tables(self, table: Table) -> Iterator[dict[str, Any]]:
        # On a page turned sideways, a narrow table is no wider than it would be upright.
        upright = _UPRIGHT * measure.EM // _SIZE
        is_narrow = (
            not table.shares and sum(most for _, most in measure.extents(table, self.language)) <= upright
        )
        page, right, tail = upright if is_narrow else self.room, table.flush_right, tails(table)
        for size, band, widths in measure.fitted(table, self.language, page):
            rooms = {
                column: max(width - measure.PADDING, 1) for column, width in zip(band, widths, strict=True)
            }
            kept = (row for row in table.rows if measure.is_in_band(table, row, band))
            rows = [self._row(table, row, rooms, tail) for row in kept]
            yield {
                "kind": "table",
                "size": size,
                "span": 100 * page // self.room,
                "short": sum(row["lines"] for row in rows) <= _SHORT_TABLE,
                "widths": widths,
                "right": [column in right for column in band],
                "ruled": bool(table.shares),
                "heads": [
                    self.words(table.heads[column], room) for column, room in rooms.items() if table.heads
                ],
                "rows": rows,
            }

    def _row(
        self, table: Table, row: Row, rooms: dict[int, int], tail: Callable[[int, Cell], str]
    ) -> dict[str, Any]:
        cells, lines, made = table.cells(row), 1, list[Any]()
        for column, room in ({0: sum(rooms.values())} if row.role == "heading" else rooms).items():
            text = plain(cells[column], self.language)
            if isinstance(inset := cells[column], Inset):
                narrow = max(room // inset.width - measure.PADDING, 1)
                rows = [[self.words(words, narrow) for words in one] for one in inset.rows]
                made.append({"columns": inset.width, "rows": rows})
                lines = max(
                    lines,
                    sum(
                        1 + max(measure.width_of(plain(words, self.language)) // narrow for words in one)
                        for one in inset.rows
                    ),
                )
                continue
            lines = max(lines, 1 + text.count("\n") + measure.width_of(text) // room)
            unseen = tail(column, cells[column])
            made.append(self.words(cells[column], room) + [[unseen, "unseen", "", False]] * bool(unseen))
        return {"role": row.role, "lines": lines, "tall": lines > _TALL_ROW, "cells": made}
