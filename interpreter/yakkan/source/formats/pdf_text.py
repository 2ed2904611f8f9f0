"""The text layer of a PDF, as lines. PDFium's own line breaks are unreliable in Japanese, so the positions are used."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from ctypes import c_double, c_float
from itertools import pairwise
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

from yakkan.diagnostics import Place, Text, error, limits
from yakkan.source.markup import PICTURE

# Gaps, as shares of a character's height.
_NEW_LINE, _SPACE, _NEW_CELL = 0.5, 0.25, 1.5
_SMALL, _RAISED = 0.85, (0.12, 0.7)
"""A superscript is at most this share of the size of its line, and stands between these shares above it."""
_THICKEST_STROKE = 3
_Box = tuple[float, float, float, float]
"""The left, bottom, right and top of something on a page."""


class _Glyph(NamedTuple):
    """A character with its position on the page. `start` and `end` run along the line, and `line` across it."""

    character: str
    start: float
    end: float
    line: float
    size: float
    middle: float


def pages_of(data: bytes, name: str) -> list[str]:
    """The text of each page of a PDF. Messages call the file `name`."""
    place = Place(name)
    try:
        with closing(pypdfium2.PdfDocument(data)) as pdf:
            if len(pdf) > limits.DOCUMENT_PAGES:
                most = f"{limits.DOCUMENT_PAGES:,}"
                message = Text(f"a document may have at most {most} pages", f"原文は {most} ページまでです")
                raise error("document-too-large", *message, place)
            pages = [_page(page) for page in pdf]
    except pypdfium2.PdfiumError as problem:
        if "password" in str(problem).lower():
            message = Text("this PDF needs a password", "この PDF はパスワードで保護されています")
            raise error("pdf-password", *message, place) from None
        raise error("damaged-file", "this PDF is damaged", "この PDF は壊れています", place) from None
    if not any(page.replace(PICTURE, "").strip() for page in pages):
        hint = Text(
            "Run it through OCR, and give the result.", "OCR で文字を読み取ったものを指定してください。"
        )
        message = Text("this PDF has no text layer", "この PDF には文字の情報がありません")
        raise error("pdf-without-text", *message, place, hint)
    return pages


def _page(page: Any) -> str:
    objects = [raw.FPDFPage_GetObject(page.raw, n) for n in range(raw.FPDFPage_CountObjects(page.raw))]
    kinds = [raw.FPDFPageObj_GetType(one) for one in objects]
    paths = [one for one, kind in zip(objects, kinds, strict=True) if kind == raw.FPDF_PAGEOBJ_PATH]
    text = _lines(_glyphs(page.get_textpage(), list(_strokes(page, paths))))
    return text + PICTURE * (raw.FPDF_PAGEOBJ_IMAGE in kinds)


def _strokes(page: Any, paths: Sequence[Any]) -> Iterator[_Box]:
    """The thin lines that are drawn on a page, and those that a reviewer has struck words out with."""
    for path in paths:
        sides = c_float(), c_float(), c_float(), c_float()
        raw.FPDFPageObj_GetBounds(path, *sides)
        left, bottom, right, top = (side.value for side in sides)
        if min(right - left, top - bottom) <= _THICKEST_STROKE:
            yield left, bottom, right, top
    for number in range(raw.FPDFPage_GetAnnotCount(page.raw)):
        note, quad = raw.FPDFPage_GetAnnot(page.raw, number), raw.FS_QUADPOINTSF()
        if raw.FPDFAnnot_GetSubtype(note) == raw.FPDF_ANNOT_STRIKEOUT:
            for line in range(raw.FPDFAnnot_CountAttachmentPoints(note)):
                raw.FPDFAnnot_GetAttachmentPoints(note, line, quad)
                middle = (quad.y1 + quad.y3) / 2
                yield min(quad.x1, quad.x2), middle, max(quad.x1, quad.x2), middle
        raw.FPDFPage_CloseAnnot(note)


def _unstruck(glyphs: list[_Glyph], strokes: Sequence[_Box]) -> list[_Glyph]:
    """Leave out the characters that a stroke runs through. A stroke that goes on past them is a rule of a table."""
    struck: set[_Glyph] = set()
    lines: dict[tuple[float, float], list[_Glyph]] = {}
    for glyph in glyphs if strokes else ():
        lines.setdefault((round(glyph.middle), round(glyph.size)), []).append(glyph)
    for start, low, end, high in strokes:
        near = (own for (at, size), own in lines.items() if abs(at - (low + high) / 2) < size / 5)
        hit = [one for own in near for one in own if start < (one.start + one.end) / 2 < end]
        if high - low <= _THICKEST_STROKE and sum(one.end - one.start for one in hit) > (end - start) * 0.7:
            struck.update(hit)
    return [glyph for glyph in glyphs if glyph not in struck] if struck else glyphs


def _glyphs(page: Any, strokes: Sequence[_Box]) -> list[_Glyph]:
    """A page's characters in the order in which they were drawn. Its lines may run across or down."""
    across, down = [], []
    handle, box, x, y = page.raw, raw.FS_RECTF(), c_double(), c_double()
    for number in range(page.count_chars()):
        code = raw.FPDFText_GetUnicode(handle, number)
        is_printable = 0x20 <= code < 0xD800 or 0xE000 <= code <= 0x10FFFF
        if not is_printable or raw.FPDFText_IsGenerated(handle, number):
            continue
        raw.FPDFText_GetLooseCharBox(handle, number, box)
        raw.FPDFText_GetCharOrigin(handle, number, x, y)
        size = max(box.top - box.bottom, box.right - box.left, 1)
        across.append(_Glyph(chr(code), box.left, box.right, y.value, size, (box.top + box.bottom) / 2))
        down.append(_Glyph(chr(code), -box.top, -box.bottom, x.value, size, (box.left + box.right) / 2))
    if min(across, down, key=lambda glyphs: sum(_breaks(*pair) for pair in pairwise(glyphs))) is across:
        return _unstruck(across, strokes)
    return _unstruck(down, [(-top, left, -bottom, right) for left, bottom, right, top in strokes])


def _breaks(last: _Glyph, glyph: _Glyph) -> bool:
    """Whether a character is on another line than the one before it."""
    return abs(glyph.line - last.line) > _NEW_LINE * max(last.size, glyph.size)


def _is_raised(glyph: _Glyph, base: _Glyph) -> bool:
    return glyph.size < _SMALL * base.size and _RAISED[0] < (glyph.line - base.line) / base.size < _RAISED[1]


def _lines(glyphs: list[_Glyph]) -> str:
    """Join characters into text, with a space, a tab or a line break for each gap, by its size."""
    pieces = [glyph.character for glyph in glyphs[:1]]
    base = glyphs[0] if glyphs else None
    for last, glyph in pairwise(glyphs):
        if base and _is_raised(glyph, base) and abs(glyph.start - last.end) < base.size / 2:
            pieces.append(f"<sup>{glyph.character}</sup>")
            continue
        last, base = last._replace(line=(base or last).line), glyph
        gap = (glyph.start - last.end) / max(last.size, glyph.size)
        between = "\n" if _breaks(last, glyph) else "\t" if gap > _NEW_CELL else " " if gap > _SPACE else ""
        pieces.append(between + glyph.character)
    return "".join(pieces)
