"""The text layer of a PDF, as lines. PDFium's own line breaks are unreliable in Japanese, so the positions are used."""

from contextlib import closing
from ctypes import c_double
from itertools import pairwise
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

from yakkan.diagnostics import Place, Text, error, limits

# Gaps, as shares of a character's height.
_NEW_LINE, _SPACE, _NEW_CELL = 0.5, 0.25, 1.5


class _Glyph(NamedTuple):
    """A character with its position on the page. `start` and `end` run along the line, and `line` across it."""

    character: str
    start: float
    end: float
    line: float
    size: float


def pages_of(data: bytes, name: str) -> list[str]:
    """The text of each page of a PDF. Messages call the file `name`."""
    place = Place(name)
    try:
        with closing(pypdfium2.PdfDocument(data)) as pdf:
            if len(pdf) > limits.DOCUMENT_PAGES:
                most = f"{limits.DOCUMENT_PAGES:,}"
                message = Text(f"a document may have at most {most} pages", f"原文は {most} ページまでです")
                raise error("document-too-large", *message, place)
            pages = [_lines(_glyphs(page.get_textpage())) for page in pdf]
    except pypdfium2.PdfiumError as problem:
        if "password" in str(problem).lower():
            message = Text("this PDF needs a password", "この PDF はパスワードで保護されています")
            raise error("pdf-password", *message, place) from None
        raise error("damaged-file", "this PDF is damaged", "この PDF は壊れています", place) from None
    if not any(page.strip() for page in pages):
        hint = Text(
            "Run it through OCR, and give the result.", "OCR で文字を読み取ったものを指定してください。"
        )
        message = Text("this PDF has no text layer", "この PDF には文字の情報がありません")
        raise error("pdf-without-text", *message, place, hint)
    return pages


def _glyphs(page: Any) -> list[_Glyph]:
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
        across.append(_Glyph(chr(code), box.left, box.right, y.value, size))
        down.append(_Glyph(chr(code), -box.top, -box.bottom, x.value, size))
    return min(across, down, key=lambda glyphs: sum(_breaks(*pair) for pair in pairwise(glyphs)))


def _breaks(last: _Glyph, glyph: _Glyph) -> bool:
    """Whether a character is on another line than the one before it."""
    return abs(glyph.line - last.line) > _NEW_LINE * max(last.size, glyph.size)


def _lines(glyphs: list[_Glyph]) -> str:
    """Join characters into text, with a space, a tab or a line break for each gap, by its size."""
    pieces = [glyph.character for glyph in glyphs[:1]]
    for last, glyph in pairwise(glyphs):
        gap = (glyph.start - last.end) / max(last.size, glyph.size)
        between = "\n" if _breaks(last, glyph) else "\t" if gap > _NEW_CELL else " " if gap > _SPACE else ""
        pieces.append(between + glyph.character)
    return "".join(pieces)
