"""The reader of a user's copy of a tariff's document, which is a text file or a PDF with a text layer."""

import hashlib
from pathlib import Path

from yakkan.diagnostics import Place, SourceFile, Text, error, limits
from yakkan.files.encodings import WORKBOOK_MARKS, decode
from yakkan.files.file_systems import DISK

PAGE_BREAK = "\f"


def read_document(path: Path) -> tuple[SourceFile, str]:
    """The text of a file, and its SHA-256. Each page of a PDF starts with `PAGE_BREAK`."""
    data, name = DISK.read(path, limits.DOCUMENT_BYTES), str(path)
    if data.startswith(WORKBOOK_MARKS):
        hint = Text("Save it as a PDF or as text.", "PDF かテキストで保存し直してください。")
        message = Text(
            "a Word or Excel file cannot be a source", "Word や Excel のファイルは原文にできません"
        )
        raise error("not-text", *message, Place(name), hint)
    is_pdf = b"%PDF-" in data[:1024]
    text = _pdf_text(data, name) if is_pdf else decode(data, name).text.replace(PAGE_BREAK, " ")
    if len(text) > limits.DOCUMENT_CHARACTERS:
        most = f"{limits.DOCUMENT_CHARACTERS:,}"
        message = Text(f"a document may have at most {most} characters", f"原文は {most} 文字までです")
        raise error("document-too-large", *message, Place(name))
    if not text.strip():
        raise error("empty-file", "this file is empty", "このファイルは空です", Place(name))
    return SourceFile(name, text), hashlib.sha256(data).hexdigest()


def _pdf_text(data: bytes, name: str) -> str:
    """The text of a PDF, or an error if the library that reads one is not installed."""
    try:
        import pypdfium2  # noqa: F401
    except ImportError:
        install = 'pip install ".[source]"'
        raise error(
            "needs-extra",
            f"reading a PDF needs pypdfium2: run {install} in yakkan's folder",
            f"PDF を読むには pypdfium2 が必要です。yakkan のフォルダーで {install} を実行してください",
        ) from None
    from yakkan.source.pdf_text import pages_of

    return "".join(f"{PAGE_BREAK}{page}\n" for page in pages_of(data, name))
