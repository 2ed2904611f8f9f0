"""The text of a Word file, with tracked changes accepted and the numbers that Word puts before paragraphs written out."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

import docx
from docx.opc.exceptions import OpcError
from docx.oxml import parse_xml
from lxml.etree import LxmlError

from yakkan.diagnostics import Place, Text, error, limits
from yakkan.model.numbering import NumberingLevel
from yakkan.source.formats import table_row

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_LEFT_OUT = ("del", "moveFrom", "rt", "Fallback", "pPr", "rPr")
_SIGNS = {"tab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_FIRST_MARKS = {
    "iroha": "イ",
    "aiueo": "ア",
    "japanese": "一",
    "ideographDigital": "一",
    "chinese": "一",
    "lowerLetter": "a",
    "upperLetter": "A",
    "lowerRoman": "i",
    "upperRoman": "i",
    "decimalEnclosedCircle": "①",
    "decimalEnclosedParen": "(1)",
}
"""The first mark of each of Word's formats of number, by how the format's name starts. Any other counts in digits."""


def text_of(data: bytes, name: str) -> str:
    """The text of a .docx file, without its headers and footers. Messages call the file `name`."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > limits.DOCUMENT_BYTES:
                most = f"{limits.DOCUMENT_BYTES:,}"
                message = Text(
                    f"unpacked, a document may have at most {most} bytes",
                    f"原文は展開後 {most} バイトまでです",
                )
                raise error("document-too-large", *message, Place(name))
        file = docx.Document(io.BytesIO(data))
        return "".join(f"{line}\n" for line in _WordReader(file).lines(file.element.body))
    except (zipfile.BadZipFile, OpcError, LxmlError, KeyError, ValueError, RecursionError):
        message = Text("this is not a Word file, or it is damaged", "Word のファイルではないか、壊れています")
        hint = Text(
            "Save it as .docx, as a PDF or as text.", ".docx、PDF、テキストのいずれかで保存し直してください。"
        )
        raise error("damaged-file", *message, Place(name), hint) from None


def _name(element: Any) -> str:
    return str(element.tag).rpartition("}")[2]


def _value(element: Any, path: str) -> str | None:
    """The value of the setting at a path under an element, if both are there."""
    found = None if element is None else element.find("/".join(_W + step for step in path.split("/")))
    return None if found is None else str(found.get(f"{_W}val", ""))


def _within(element: Any, *names: str) -> Iterator[Any]:
    """The nearest elements of some names under an element, through any wrappers such as content controls."""
    for child in element:
        if _name(child) in names:
            yield child
        elif _name(child) not in _LEFT_OUT:
            yield from _within(child, *names)


class _WordReader:
    """A reader of one file's paragraphs, which counts each of its lists as it goes."""

    def __init__(self, file: Any) -> None:
        related = {
            link.reltype.rpartition("/")[2]: link for link in file.part.rels.values() if not link.is_external
        }

        def listed(part: str, tag: str, key: str) -> dict[str | None, Any]:
            root = parse_xml(related[part].target_part.blob) if part in related else None
            return {} if root is None else {one.get(_W + key): one for one in root.findall(_W + tag)}

        self._styles = listed("styles", "style", "styleId")
        self._lists = listed("numbering", "num", "numId")
        self._kinds = listed("numbering", "abstractNum", "abstractNumId")
        self._notes = listed("footnotes", "footnote", "id")
        self._counts: dict[str | None, dict[int, int]] = {}
        self._started: set[tuple[str | None, int]] = set()

    def lines(self, element: Any) -> Iterator[str]:
        """A line for each paragraph and each row of a table."""
        for block in _within(element, "p", "tr"):
            if _name(block) == "tr":
                if _value(block, "trPr/del") is None:
                    yield table_row(["\n".join(self.lines(cell)) for cell in _within(block, "tc")])
            elif (words := self._words(block)) or _value(block, "pPr/rPr/del") is None:
                yield self._number(block) + words

    def _words(self, paragraph: Any) -> str:
        pieces = []
        for piece in _within(paragraph, "t", "txbxContent", "footnoteReference", *_SIGNS):
            if _name(piece) == "t":
                pieces.append(piece.text or "")
            elif _name(piece) == "txbxContent":
                pieces += (f"\n{line}" for line in self.lines(piece))
            elif _name(piece) == "footnoteReference":
                pieces.append(f"（{''.join(self.lines(self._notes.pop(piece.get(_W + 'id'), ())))}）")
            else:
                # A tab after a mark or an indent is only a space. Further on, it parts columns.
                is_column = _name(piece) == "tab" and len("".join(pieces).strip()) > 5
                pieces.append("\t" if is_column else _SIGNS[_name(piece)])
        return "".join(pieces)

    def _setting(self, paragraph: Any, key: str) -> str | None:
        """A paragraph's setting for its list: its own, or that of its style or of one that the style is based on."""
        holder, style = paragraph, _value(paragraph, "pPr/pStyle")
        for _ in range(len(self._styles) + 1):
            if holder is None or (found := _value(holder, f"pPr/numPr/{key}")) is not None:
                return None if holder is None else found
            holder = self._styles.get(style)
            style = _value(holder, "basedOn")
        return None

    def _number(self, paragraph: Any) -> str:
        """The mark that Word shows before a paragraph, with a space after it."""
        list_id = self._setting(paragraph, "numId")
        kind_id = _value(self._lists.get(list_id), "abstractNumId")
        if kind_id not in self._kinds:
            return ""
        own, depth = self._lists[list_id], int(self._setting(paragraph, "ilvl") or 0)
        levels = {
            int(one.get(f"{_W}ilvl", 0)): one
            for holder in (self._kinds[kind_id], own)
            for one in holder.iter(f"{_W}lvl")
        }
        counts = self._counts.setdefault(kind_id, {})
        counts[depth] = counts.get(depth, int(_value(levels.get(depth), "start") or 1) - 1) + 1
        restart = _value(own.find(f"{_W}lvlOverride[@{_W}ilvl='{depth}']"), "startOverride")
        if restart and (list_id, depth) not in self._started:
            counts[depth] = int(restart)
        self._started.add((list_id, depth))
        for deeper in [level for level in counts if level > depth]:
            del counts[deeper]
        if _value(levels.get(depth), "numFmt") in ("bullet", "none"):
            return ""

        def spelled(place: re.Match[str]) -> str:
            level = int(place[1]) - 1
            style, count = _value(levels.get(level), "numFmt") or "", counts.get(level, 1)
            series = NumberingLevel.starting_with(
                next((v for k, v in _FIRST_MARKS.items() if style.startswith(k)), "1")
            )
            word = series.printed[count - 1] if series and 0 < count <= len(series.printed) else str(count)
            return word.upper() if style == "upperRoman" else word

        return re.sub("%([1-9])", spelled, _value(levels.get(depth), "lvlText") or "") + " "
