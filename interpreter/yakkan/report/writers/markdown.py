"""The Markdown writer. Its tables are GitHub's, a chart is a table, and other pictures are left out."""

import re
from typing import assert_never

from yakkan.diagnostics import Language
from yakkan.report.document import (
    Cell,
    Chart,
    Document,
    Excerpt,
    PageBlock,
    Paragraph,
    Row,
    Run,
    Section,
    Table,
    TimePlot,
    Waterfall,
    mark_note,
    plain,
    printed,
    runs,
)
from yakkan.report.provenance import Provenance
from yakkan.report.writers import Written, charts
from yakkan.report.writers.terminal import visible

# An underscore inside a word marks nothing, and names are full of them.
_MARKUP = re.compile(r"[\\`*\[\]|~$#]|(?<![0-9A-Za-z])_|_(?![0-9A-Za-z])")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})
_LIST_MARK = re.compile(r"^(\d*)([-+=.)])(?=\s|$|[-=])")
_TAGS = {"strong": "b", "inserted": "ins", "deleted": "del"}


def written(document: Document, provenance: Provenance, language: Language) -> Written:
    """Write a document as Markdown."""
    parts = [f"# {_words(document.title, language)}", _paragraph(Paragraph(document.subtitle), language)]
    parts += (_block(*placed, language) for placed in printed([*document.blocks, *provenance.sections()]))
    return Written(("\n\n".join(filter(None, parts)) + "\n").encode())


def _block(block: PageBlock, depth: int, language: Language) -> str:
    match block:
        case Section():
            return f"{'#' * min(depth + 2, 6)} {_words(block.title, language)}"
        case Paragraph():
            return _paragraph(block, language)
        case Table():
            return _table(block, language)
        case Excerpt():
            return f"- {_words(block.title, language)}"
        case Chart():
            if block.repeats_table:
                return ""
            points = (f"- {_words(point.words, language)}" for point in block.points)
            table = _table(charts.with_bars(block, "█"), language)
            return "\n\n".join([_words(Run(block.title, "strong"), language), table, *points])
        case Waterfall() | TimePlot():
            return ""
        case _:
            assert_never(block)


def _paragraph(paragraph: Paragraph, language: Language) -> str:
    if paragraph.style == "code":
        code = visible(plain(paragraph.words, language))
        fence = "`" * max([3, *(len(ticks) + 1 for ticks in re.findall("`+", code))])
        return f"{fence}\n{code}\n{fence}"
    words = _LIST_MARK.sub(r"\1\\\2", _words(paragraph.words, language).strip())
    return f"> {words}" if paragraph.style in ("warning", "quotation") else words


def _words(cell: Cell, language: Language) -> str:
    """Write a cell with its marks, escaping anything else that Markdown would take for markup."""
    parts = []
    for words, mark, _ in runs(cell, language):
        words = visible(words)
        if mark == "code" and not re.search(r"[`|<\n]", words):
            parts.append(f"`{words}`")
            continue
        words = _MARKUP.sub(r"\\\g<0>", words).translate(_ENTITIES).replace("\n", "<br>")
        # Asterisks mark nothing beside Japanese punctuation, so tags do the marking.
        parts.append(f"<{_TAGS[mark]}>{words}</{_TAGS[mark]}>" if mark in _TAGS else words)
    return "".join(parts)


def _table(table: Table, language: Language) -> str:
    def cells(row: Row) -> list[str]:
        first, *rest = (_words(cell, language) for cell in table.cells(row))
        if row.role in ("total", "heading"):
            return [f"**{words.strip()}**" if words.strip() else "" for words in (first, *rest)]
        return ["&emsp;" * (row.role == "part") + first, *rest]

    if not table.width:
        return ""
    right = table.flush_right
    rows = [
        [_words(head, language) for head in table.heads] or [""] * table.width,
        ["---:" if column in right else "---" for column in range(table.width)],
        *map(cells, table.rows),
    ]
    lines = "\n".join(f"| {' | '.join(row)} |" for row in rows)
    return f"{lines}\n\n{_words(note, language)}" if (note := mark_note(table)) else lines
