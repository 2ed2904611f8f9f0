"""The HTML writer, which makes one web page that needs no network and can be read without its script."""

import base64
import hashlib
import re
from collections.abc import Callable
from html import escape
from importlib.resources import files
from typing import assert_never

from yakkan.diagnostics import Language, Text
from yakkan.report.document import (
    Blocks,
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
    on_page,
    plain,
    runs,
    tails,
)
from yakkan.report.provenance import Provenance
from yakkan.report.writers import Written, measure
from yakkan.report.writers.pictures import svg
from yakkan.report.writers.terminal import visible

_TAGS = {"strong": "strong", "code": "code", "quiet": "small", "inserted": "ins", "deleted": "del"}
_LINK = re.compile(r'<a href="#([^"]*)">(.*?)</a>', re.DOTALL)
_SEARCH = Text("Search: label, clause, figure", "項目名、条項、数値で検索")
_FOUND = Text("Found: ", "該当件数: ")
_CONTENTS = Text("Contents", "目次")
_SHORT_COLUMN = 13 * measure.EM
_MANY_COLUMNS = 16


def written(document: Document, provenance: Provenance, language: Language) -> Written:
    """Write a document as a web page. A link to an anchor that is not on the page becomes plain text."""
    page = _Page(language)
    body = page.blocks([*document.blocks, *provenance.sections()], 0)
    script, style = (files(__package__).joinpath(name).read_text("utf-8") for name in ("page.js", "page.css"))
    seal = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    name = " · ".join(
        filter(None, (plain(document.title, language), *plain(document.subtitle, language).split("\n")))
    )
    kind = " ".join(["wide"] * document.landscape + ["manual"] * document.searchable)
    subtitle = page.words(document.subtitle)
    html = f"""<!DOCTYPE html>
<html lang="{language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{seal}'">
<title>{escape(visible(name))}</title>
<style>
{style}@page {{ size: A4 {"landscape" if document.landscape else "portrait"}; margin: 18mm; }}
</style>
</head>
<body class="{kind}">
<header><h1>{page.words(document.title)}</h1>{f"<p>{subtitle}</p>" if subtitle else ""}</header>
{page.navigation(document) if document.searchable else ""}<main>
{body}</main>
<script>{script}</script>
</body>
</html>
"""
    return Written(_LINK.sub(lambda link: link[0] if link[1] in page.anchors else link[2], html).encode())


def _name(anchor: str) -> str:
    return escape(visible(anchor).replace(" ", "_"))


class _Page:
    """A writer of blocks as HTML, which records the anchors that it has written."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.anchors: set[str] = set()
        self._opening_rows = 0

    def _id(self, anchor: str) -> str:
        if not anchor or (name := _name(anchor)) in self.anchors:
            return ""
        self.anchors.add(name)
        return f' id="{name}"'

    def words(self, cell: Cell, *, linked: bool = True) -> str:
        if isinstance(cell, Inset):
            spans = (f' colspan="{cell.width}"' * (len(row) == 1) for row in cell.rows)
            rows = (
                "".join(f"<td{span}>{self.words(one)}</td>" for one in row)
                for row, span in zip(cell.rows, spans, strict=True)
            )
            return f'<table class="ruled"><tbody>{"".join(f"<tr>{row}</tr>" for row in rows)}</tbody></table>'
        parts = []
        for words, mark, link in runs(cell, self.language):
            html = escape(visible(words), quote=False).replace("\n", "<br>")
            html = f"<{_TAGS[mark]}>{html}</{_TAGS[mark]}>" if mark else html
            parts.append(f'<a href="#{_name(link)}">{html}</a>' if link and linked else html)
        return "".join(parts)

    def navigation(self, document: Document) -> str:
        """Write the search box and the table of contents."""
        links = "".join(
            f'<li><a href="#{_name(block.anchor)}">{self.words(block.title, linked=False)}</a></li>'
            for block in document.blocks
            if isinstance(block, Section) and block.anchor
        )
        search, found = _SEARCH.say(self.language), _FOUND.say(self.language)
        return (
            f'<nav aria-label="{_CONTENTS.say(self.language)}"><div id="searching" role="search" hidden>'
            f'<input type="search" aria-label="{search}" placeholder="{search}">'
            f'<output data-lead="{found}"></output></div><ul>{links}</ul></nav>\n'
        )

    def blocks(self, blocks: Blocks, depth: int) -> str:
        return "".join(f"{self._block(block, depth)}\n" for block in on_page(blocks))

    def _block(self, block: PageBlock, depth: int) -> str:
        match block:
            case Section():
                return self._section(block, depth)
            case Paragraph(style="code"):
                return f"<pre>{self.words(block.words)}</pre>"
            case Paragraph(style="quotation"):
                return f"<blockquote>{self.words(block.words)}</blockquote>"
            case Paragraph():
                return f"<p{_classes(block.style)}>{self.words(block.words)}</p>"
            case Table():
                return self._table(block, depth)
            case Excerpt():
                title = self.words(block.title, linked=False)
                return f'<p class="excerpt"><a href="#{_name(block.anchor)}">{title}</a></p>'
            case Waterfall() | TimePlot() | Chart():
                caption = f"<figcaption>{self.words(block.title)}</figcaption>"
                return f"<figure>{caption}{svg(block, self.language)}</figure>"
            case _:
                assert_never(block)

    def _section(self, section: Section, depth: int) -> str:
        level = min(depth + 2, 6)
        marks = self._id(section.anchor) + _classes("" if section.printed else "screen")
        title = f"<h{level}>{self.words(section.title)}</h{level}>"
        body = f'<div class="body">\n{self.blocks(section.blocks, depth + 1)}</div>'
        if section.folded:
            return f"<details{marks}><summary>{title}</summary>{body}</details>"
        return f"<section{marks}>{title}{body}</section>"

    def _table(self, table: Table, depth: int) -> str:
        right, is_grid = table.flush_right, table.width > _MANY_COLUMNS
        kinds = [""] * table.width
        if not is_grid:
            kinds = [
                "figure"
                if column in right
                else "short"
                if most <= _SHORT_COLUMN and not table.proportions
                else ""
                for column, (_, most) in enumerate(measure.extents(table, self.language))
            ]
        whole, tail = sum(table.proportions), tails(table)
        columns = "".join(f'<col style="width:{100 * share // whole}%">' for share in table.proportions)
        heads = "".join(
            f'<th scope="col"{_classes(kind)}>{self.words(head)}</th>'
            for head, kind in zip(table.heads, kinds, strict=False)
        )
        rows = "".join(self._row(table, row, kinds, tail, depth) for row in table.rows)
        note = f'<p class="note">{self.words(words)}</p>' if (words := mark_note(table)) else ""
        # What may scroll sideways must take the focus, so that the arrow keys can scroll it.
        frame = '<div class="frame"' + ' tabindex="0"' * (table.width > 6)
        return (
            f"{frame}><table{_classes('ruled' if table.shares else 'grid' if is_grid else '')}>{columns}"
            f"{f'<thead><tr>{heads}</tr></thead>' if heads else ''}<tbody>\n{rows}</tbody></table></div>{note}"
        )

    def _row(
        self, table: Table, row: Row, kinds: list[str], tail: Callable[[int, Cell], str], depth: int
    ) -> str:
        start = f"<tr{_classes('' if row.role == 'line' else row.role)}>"
        if row.role == "heading":
            return f'{start}<th colspan="{table.width}">{self.words(row.cells[0])}</th></tr>\n'
        cells, opened = [], ""
        for column, cell in enumerate(table.cells(row)):
            unseen = tail(column, cell)
            cells.append(self.words(cell) + (f'<i data-tail="{unseen}"></i>' if unseen else ""))
        if inner := self.blocks(row.opens, depth + 2):
            self._opening_rows += 1
            name = f"opened-{self._opening_rows}"
            cells[0] = (
                f'<details class="opener"><summary aria-controls="{name}">{cells[0]}</summary></details>'
            )
            opened = (
                f'<tr class="opened" id="{name}"><td colspan="{table.width}"><div>{inner}</div></td></tr>\n'
            )
        return f"{start}{''.join(f'<td{_classes(k)}>{c}</td>' for c, k in zip(cells, kinds, strict=False))}</tr>\n{opened}"


def _classes(name: str) -> str:
    return f' class="{name}"' if name else ""
