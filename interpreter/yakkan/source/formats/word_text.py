"""The text of a Word file, as it reads once its changes are accepted, with the numbers of its paragraphs written out."""

import hashlib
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
from yakkan.source.formats import span_of, table_row
from yakkan.source.formats.equations import word_equation
from yakkan.source.furniture import is_content
from yakkan.source.markup import MERGED_LEFT, MERGED_UP
from yakkan.values.patterns import lazy_pattern

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_LEFT_OUT = ("del", "moveFrom", "rt", "Fallback", "pPr", "rPr")
_SIGNS = {"tab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_OFF = (None, "0", "false", "off")
_SCRIPTS = {"superscript": "sup", "subscript": "sub"}
_PICTURES = ("blip", "imagedata", "chart", "relIds")
_RUBY_FIELD = lazy_pattern(r".*\\o.*\\s\\(?:up|do) ?[0-9]+\(.*\),(.*)\)\s*")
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
    """The text of a .docx file, after whatever its headers and footers say. Messages call the file `name`."""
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
        reader = _WordReader(file)
        return "".join(f"{line}\n" for line in (*reader.margins(), *reader.lines(file.element.body)))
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


def _is_struck_out(block: Any, words: str) -> bool:
    """Whether a paragraph or a row has words, but none of them was read."""
    return not words.strip() and any((piece.text or "").strip() for piece in _within(block, "t"))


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
        self._notes = {
            (f"{kind}Reference", key): note
            for kind in ("footnote", "endnote")
            for key, note in listed(f"{kind}s", kind, "id").items()
        }
        self._links, self._body = file.part.rels, file.element.body
        self._looks: dict[tuple[str | None, str], str | None] = {}
        self._counts: dict[str | None, dict[int, int]] = {}
        self._started: set[tuple[str | None, int]] = set()

    def margins(self) -> list[str]:
        """The lines of the headers and footers that are more than running heads."""
        used = self._body.iter(f"{_W}headerReference", f"{_W}footerReference")
        parts = (part for reference in used for part in self._targets(reference))
        lines = (line for part in parts for line in self.lines(parse_xml(part.blob)))
        return list(dict.fromkeys(filter(is_content, lines)))

    def _targets(self, element: Any) -> list[Any]:
        """The parts of the file that an element links to."""
        links = (self._links.get(value) for key, value in element.items() if "relationships}" in key)
        return [link.target_part for link in links if link is not None and not link.is_external]

    def lines(self, element: Any) -> Iterator[str]:
        """A line for each paragraph and each row of a table."""
        for block in _within(element, "p", "tr"):
            if _name(block) == "tr":
                if _value(block, "trPr/del") is None:
                    row = table_row([one for cell in _within(block, "tc") for one in self._cells(cell)])
                    yield from [row] * (not _is_struck_out(block, row))
            elif (words := self._words(block)) or _value(block, "pPr/rPr/del") is None:
                number = self._number(block)
                yield from [number + words] * (not _is_struck_out(block, words))

    def _cells(self, cell: Any) -> list[str]:
        """A cell's words, and then a place for each further column that it covers."""
        words = "\n".join(self.lines(cell))
        for key, mark in (("vMerge", MERGED_UP), ("hMerge", MERGED_LEFT)):
            if _value(cell, f"tcPr/{key}") in ("", "continue") and not words.strip():
                words = mark
        return [words, *[MERGED_LEFT] * (span_of(_value(cell, "tcPr/gridSpan")) - 1)]

    def _look(self, run: Any, paragraph: Any, key: str) -> str | None:
        """A setting of a run's characters: its own, or that of its style or of its paragraph's."""
        if (own := _value(run, f"rPr/{key}")) is not None:
            return own
        for style in (_value(run, "rPr/rStyle"), _value(paragraph, "pPr/pStyle")):
            if (style, key) not in self._looks:
                self._looks[style, key] = self._inherited(style, f"rPr/{key}")
            if (found := self._looks[style, key]) is not None:
                return found
        return None

    def _is_read(self, element: Any, paragraph: Any) -> bool:
        """Whether an element is part of the wording. One that is deleted, struck through or hidden is not."""
        if _name(element) != "r":
            return _name(element) not in _LEFT_OUT
        return all(self._look(element, paragraph, key) in _OFF for key in ("strike", "dstrike", "vanish"))

    def _picture(self, element: Any) -> str:
        """A name for a picture, made from its content so that another picture has another name."""
        digest = hashlib.sha256(b"".join(part.blob for part in self._targets(element))).digest()
        return f"［図 {''.join(chr(ord('A') + byte % 26) for byte in digest[:6])}］"

    def _words(self, paragraph: Any) -> str:
        pieces, pictures, field = list[str](), list[str](), ""
        notes, fields = ("footnoteReference", "endnoteReference"), ("instrText", "fldChar")
        for piece in _within(
            paragraph, "t", "sym", "oMath", "txbxContent", *notes, *fields, *_PICTURES, *_SIGNS
        ):
            run = next(piece.iterancestors(f"{_W}r"), piece)
            if not self._is_read(run, paragraph):
                continue
            if _name(piece) == "t":
                tag = _SCRIPTS.get(self._look(run, paragraph, "vertAlign") or "")
                pieces.append(f"<{tag}>{piece.text}</{tag}>" if tag and piece.text else piece.text or "")
            elif _name(piece) == "sym":
                pieces.append(chr(int(piece.get(f"{_W}char", "20")[:4], 16)))
            elif _name(piece) == "oMath":
                pieces.append(word_equation(piece, lambda one: self._is_read(one, paragraph)) + " ")
            elif _name(piece) in _PICTURES:
                pictures.append(self._picture(piece))
            elif _name(piece) == "instrText":
                field += piece.text or ""
            elif _name(piece) == "fldChar":
                # An EQ field has its words in its code: a formula, or a word with its ruby.
                if field.split()[:1] in (["EQ"], ["eq"]):
                    ruby = _RUBY_FIELD.fullmatch(field)
                    pieces.append(ruby[1] if ruby else field.strip()[2:])
                field = ""
            elif _name(piece) == "txbxContent":
                pieces += (f"\n{line}" for line in self.lines(piece))
            elif _name(piece) in notes:
                note = self._notes.pop((_name(piece), piece.get(f"{_W}id")), ())
                pieces.append(f"（{''.join(self.lines(note))}）")
            else:
                # A tab after a mark or an indent is only a space. Further on, it parts columns.
                is_column = _name(piece) == "tab" and len("".join(pieces).strip()) > 5
                pieces.append("\t" if is_column else _SIGNS[_name(piece)])
        return "".join((*pieces, *pictures))

    def _setting(self, paragraph: Any, key: str) -> str | None:
        """A paragraph's setting for its list: its own, or that of its style or of one that the style is based on."""
        own = _value(paragraph, path := f"pPr/numPr/{key}")
        return self._inherited(_value(paragraph, "pPr/pStyle"), path) if own is None else own

    def _inherited(self, style: str | None, path: str) -> str | None:
        """A setting of a style, or of one that it is based on."""
        for _ in self._styles:
            if (holder := self._styles.get(style)) is None:
                break
            if (found := _value(holder, path)) is not None:
                return found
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
