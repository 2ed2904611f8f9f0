"""The text of a statute in e-Gov's XML (法令標準XMLスキーマ), laid out as the official gazette prints it."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from yakkan.diagnostics import Place, Text, error
from yakkan.source.formats import SpannedRows
from yakkan.source.markup import PICTURE
from yakkan.values.patterns import lazy_pattern

_MARK = lazy_pattern(r"ArticleTitle|ParagraphNum|(?:Item|Subitem[0-9]+|Class)Title")
_LINE = lazy_pattern(r".*(?:Title|Caption|Label|Sentence|Statement|Num)|ArithFormula|TableHeaderColumn")
_LEFT_OUT = ("TOC", "Rt")
_SPACE = "\u3000"


def text_of(xml: str, name: str) -> str:
    """The text of a `Law` element, which may lie inside an answer of e-Gov's API. Messages call the file `name`."""
    try:
        root = ElementTree.fromstring(re.sub(r"\A\s*<\?xml[^>]*>", "", xml))
        for element in root.iter():
            element.tag = element.tag.rpartition("}")[2]
        law = next(root.iter("Law"), root)
        if next(law.iter("MainProvision"), None) is None:
            message = Text(
                "this XML is not a statute in e-Gov's form", "この XML は e-Gov の法令 XML ではありません"
            )
            raise error("not-text", *message, Place(name))
        lines = [*(line for body in law.findall("LawBody") or [law] for line in _lines(body))]
    except (ParseError, DefusedXmlException, RecursionError) as problem:
        line = problem.position[0] if isinstance(problem, ParseError) else 0
        raise error(
            "damaged-file", "this XML is damaged", "この XML は壊れています", Place(name, line)
        ) from None
    return "".join(f"{line}\n" for line in lines) + PICTURE * (law.find(".//Fig") is not None)


def _words(element: Element) -> str:
    """The words inside an element, without the readings over its kanji. A space parts the columns of an item."""
    pieces = [element.text or ""]
    for child in element:
        if child.tag not in _LEFT_OUT:
            pieces.append(_SPACE * (child.tag == "Column" and child is not element[0]) + _words(child))
        pieces.append(child.tail or "")
    words, tag = "".join(re.sub(r"[ \t]*\n[ \t\n]*", "", piece) for piece in pieces), element.tag.lower()
    return f"<{tag}>{words}</{tag}>" if tag in ("sup", "sub") else words


def _lines(element: Element) -> Iterator[str]:
    """The lines of an element. The mark of an article or an item leads the first sentence that follows it."""
    mark, lines, table = "", list[str](), SpannedRows()
    if element.tag == "Paragraph" and element.get("Num", "1") != "1":
        # An old statute does not print the numbers of its paragraphs.
        mark = element.get("Num", "")
    for child in element:
        if child.tag in _LEFT_OUT:
            continue
        if _MARK.fullmatch(child.tag):
            mark = _words(child).strip() or mark
        elif child.tag == "RelatedArticleNum" and lines:
            lines[-1] += _words(child)
        elif child.tag == "SupplProvisionLabel":
            law = element.get("AmendLawNum")
            lines.append(_words(child) + f"{_SPACE}（{law}）" * bool(law))
        elif child.tag == "NewProvision":
            # These are articles that an amendment puts into another statute, and no part of this one's numbering.
            lines += (f"「{line}」" for line in _lines(child))
        elif child.tag in ("TableRow", "TableHeaderRow"):
            lines.append(
                table.row([("\n".join(_lines(cell)) or _words(cell), cell.attrib) for cell in child])
            )
        else:
            own = [_words(child)] if _LINE.fullmatch(child.tag) or not len(child) else list(_lines(child))
            if mark and own and not child.tag.endswith("Caption"):
                own[0], mark = f"{mark}{_SPACE}{own[0]}", ""
            lines += own
    yield from filter(None, (*lines, mark))
