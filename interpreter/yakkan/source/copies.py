"""The reader of a user's copy of a document: text, Markdown, HTML, Word, e-Gov's XML, or a PDF with a text layer."""

import hashlib
import re
from contextlib import AbstractContextManager
from pathlib import Path

from yakkan.diagnostics import Place, SourceFile, Text, error, limits
from yakkan.diagnostics.libraries import needing
from yakkan.files.encodings import WORKBOOK_MARKS, decode
from yakkan.files.file_systems import DISK
from yakkan.source.furniture import PAGE_BREAK, without_furniture

SUFFIXES = (".txt", ".text", ".md", ".markdown", ".html", ".htm", ".xhtml", ".xml", ".docx", ".doc", ".pdf")
_HTML = re.compile(
    r"\s*(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*)*<(?:!doctype html|html|head|body|meta)\b", re.I | re.S
)
_XML = re.compile(r"\s*<(?:\?xml|Law|DataRoot|law_data_response)\b")
_EUC = re.compile(rb"(?:charset|encoding)=[\"']?euc-jp", re.IGNORECASE)


class ConvertedFile(SourceFile):
    """The text of a file whose own lines are not those of the text, so that a place in it has no line number."""


def read_document(path: Path) -> tuple[SourceFile, str]:
    """The text of a file, and its SHA-256. Each page of a PDF starts with `PAGE_BREAK`."""
    data, name = DISK.read(path, limits.DOCUMENT_BYTES), str(path)
    file = _converted(data, name)
    if len(file.text) > limits.DOCUMENT_CHARACTERS:
        most = f"{limits.DOCUMENT_CHARACTERS:,}"
        message = Text(f"a document may have at most {most} characters", f"原文は {most} 文字までです")
        raise error("document-too-large", *message, Place(name))
    if not file.text.strip():
        raise error("empty-file", "this file is empty", "このファイルは空です", Place(name))
    return file, hashlib.sha256(data).hexdigest()


def _converted(data: bytes, name: str) -> SourceFile:
    """The text of a file, whose format is told by its content. The library for a format is loaded only if it is met."""
    archive, old_office = WORKBOOK_MARKS
    if data.startswith(old_office):
        hint = Text(
            "Save it as .docx, as a PDF or as text.", ".docx、PDF、テキストのいずれかで保存し直してください。"
        )
        message = Text(
            "an old or protected Word or Excel file cannot be a source",
            "旧形式やパスワード付きの Word、Excel のファイルは原文にできません",
        )
        raise error("not-text", *message, Place(name), hint)
    if data.startswith(archive):
        with _reader_of("Word"):
            from yakkan.source.formats import word_text

        return ConvertedFile(name, word_text.text_of(data, name))
    if b"%PDF-" in data[:1024]:
        with _reader_of("PDF"):
            from yakkan.source.formats.pdf_text import pages_of

        return ConvertedFile(name, "".join(f"{PAGE_BREAK}{page}\n" for page in pages_of(data, name)))
    text = data.decode("euc_jis_2004", "replace") if _EUC.search(data[:1024]) else decode(data, name).text
    if _HTML.match(text[:4096]) or (name.lower().endswith((".html", ".htm")) and text.strip()):
        with _reader_of("HTML"):
            from yakkan.source.formats import html_text

        return ConvertedFile(name, html_text.text_of(text))
    if _XML.match(text):
        from yakkan.source.formats import law_xml

        return ConvertedFile(name, law_xml.text_of(text, name))
    return SourceFile(name, without_furniture(text).replace(PAGE_BREAK, " ") if PAGE_BREAK in text else text)


def _reader_of(kind: str) -> AbstractContextManager[None]:
    """Guard the import of the module that reads a format."""
    return needing("source", Text(f"reading {kind}", f"{kind} の読み込み"))
