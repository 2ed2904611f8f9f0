"""The decoding of a file's bytes into text, however Notepad or Excel saved it."""

import codecs

from yakkan.diagnostics import Place, SourceFile, Text, YakkanError, error

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
"""How a file of Excel or Word starts: as a zip archive, or in the older binary format."""
ARCHIVE_MARKS = (b"PK\x03\x04", b"PK\x05\x06")
"""How a zip archive starts: with a file, or with none."""
_SAVE_AS_UTF8 = Text("Save it as UTF-8.", "文字コードを UTF-8 にして保存し直してください。")


def decode(data: bytes, name: str, hint: Text = _SAVE_AS_UTF8) -> SourceFile:
    r"""Bytes in UTF-8, UTF-16 or CP932, with or without a byte order mark, as text whose lines end in line feeds.

    >>> decode("円\r\n".encode("cp932"), "rates.csv").text
    '円\n'
    """
    failures = []
    for encoding in encodings_of(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as failure:
            failures.append((failure.start, encoding))
            continue
        if "\0" in text:
            raise not_text(data, name)
        if "\r" in text:
            text = text.replace("\r\n", "\n").replace("\r", "\n")
        return SourceFile(name, text.lstrip("\ufeff").rstrip("\x1a"))
    at, encoding = max(failures)
    if b"\0" in data and encoding in ("utf-8", "cp932"):
        raise not_text(data, name)
    raise bad_encoding(Place(name, data[:at].decode(encoding, "ignore").count("\n") + 1), hint)


def bad_encoding(place: Place, hint: Text) -> YakkanError:
    """The error for a line that none of the known encodings can decode."""
    return error(
        "bad-encoding",
        "this line is not in UTF-8, CP932 (Shift_JIS) or UTF-16",
        "この行の文字コードは UTF-8、CP932 (Shift_JIS)、UTF-16 のいずれでもありません",
        place,
        hint,
    )


def encodings_of(data: bytes) -> tuple[str, ...]:
    """The encodings that some bytes may be in, in the order in which to try them."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    # Without a mark, UTF-16 shows itself by the zero half of each digit and Latin letter.
    head = data[:4096]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > max(len(head) // 16, 4 * min(even, odd)):
        return ("utf-16-le" if odd > even else "utf-16-be",)
    return ("utf-8", "cp932")


def not_text(data: bytes, name: str) -> YakkanError:
    """The error for a binary file, whose first bytes are `data`."""
    if data.startswith(WORKBOOK_MARKS):
        return error(
            "not-text",
            "this is a workbook or an archive, not a text file",
            "テキストファイルではなく、Excel ブックか圧縮ファイルです",
            Place(name),
        )
    return error(
        "not-text", "this is not a text file", "テキストファイルではありません", Place(name), _SAVE_AS_UTF8
    )
