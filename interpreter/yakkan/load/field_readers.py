"""The readers of a declaration's fields: names, clauses, choices, labels, expressions, templates and typed-out tables."""

import re

from attrs import evolve

from yakkan.diagnostics import Snippet, SourceFile, Text, YakkanError, error, given_twice, map_all
from yakkan.diagnostics.faults import placed
from yakkan.files.yaml.nodes import Entries, Items, Node, Scalar, listed
from yakkan.files.yaml.texts import languages, text, unfolded
from yakkan.model.clause import Clause
from yakkan.model.declarations import Cell, Grid, Heading, Template
from yakkan.syntax.nodes import KEYWORDS, Expression
from yakkan.syntax.parser import parse
from yakkan.values.kinds import Choice
from yakkan.values.numerals import narrow
from yakkan.values.units import YEN, Unit, parse_unit

_RESERVED = KEYWORDS | {"true", "false", "blank", "this"}
_TEMPLATE_PART = re.compile(r"\{\{|\}\}|\{[^{}]*\}|[{}]|[^{}]+")
_CELL = re.compile(r"""(?:"[^"]*"|[^|｜])*""")
_COMPARATOR = re.compile(r"(<=|>=|<|>)\s*")


def word(node: Node) -> Snippet:
    """A scalar with its full-width letters and digits made plain, as they are in an expression."""
    assert isinstance(node, Scalar)
    return Snippet(narrow(node.text), node.file, node.start)


def words(node: Node | None) -> tuple[Snippet, ...]:
    return tuple(map(word, listed(node)))


def new_name(spelled: Snippet) -> Snippet:
    """Read a name that is being declared, and refuse one that an expression could not spell."""
    text = narrow(spelled.text)
    if text in _RESERVED:
        raise error(
            "bad-name",
            f"{text} is a keyword, so it cannot be a name",
            f"{text} は予約語なので、名前には使えません",
            spelled.place(),
        )
    if not re.fullmatch(r"[^\W\d]\w*", text):
        hint = Text(
            "Use letters, kana, kanji, digits and _, and start with no digit.",
            "文字、数字、_ が使えます。数字で始めることはできません。",
        )
        raise error(
            "bad-name", f"{text} cannot be a name", f"{text} は名前に使えません", spelled.place(), hint
        )
    return Snippet(text, spelled.file, spelled.start)


def mapping(node: Node) -> Entries:
    """A node that the schema has found to be a mapping."""
    assert isinstance(node, Entries)
    return node


def clause(node: Node) -> Clause:
    assert isinstance(node, Scalar)
    return Clause.parse(node.text, node.snippet)


def heading(node: Node) -> Heading:
    return Heading(clause(mapping(node).values["clause"]), text(node))


def money_unit(node: Node) -> Unit:
    """Read a unit of money."""
    with placed(node.place):
        if (unit := parse_unit(word(node).text)).dimension != YEN.dimension:
            raise error(
                "wrong-type",
                "money_in must be a unit of money, such as 千円",
                "money_in には 千円 などの金額の単位を指定します",
            )
        return unit


def choice(node: Node) -> Snippet | Choice:
    """Read choices that are written in place, or else the name of a unit, a type or a set of choices."""
    if isinstance(node, Scalar):
        return word(node)
    options, others = dict[str, Text](), list[tuple[str, str]]()
    for key, label in node.pairs() if isinstance(node, Entries) else zip(node.items, node.items, strict=True):
        name = word(key).text
        if name in options:
            raise given_twice(name, key.place)
        written = label.values if isinstance(label, Entries) else {}
        options[name] = Text.plain(name) if written.keys() == {"words"} else text(label)
        others += ((name, other.text) for other in words(written.get("words")))
    return Choice(tuple(options.items()), tuple(others))


def expression(node: Node) -> Expression:
    if isinstance(node, Scalar):
        return parse(node.snippet)
    if not (isinstance(node, Items) and node.flow):
        hint = Text("Write a list as [a, b].", "リストは [a, b] のように書きます。")
        raise error("wrong-shape", "an expression is needed here", "ここには式を書きます", node.place, hint)
    written = re.sub(r'("[^"\n]*")|\s#.*', r"\1", node.file.text[node.start : node.end])
    return parse(Snippet(re.sub(r"\s*\n\s*", " ", written), node.file, node.start))


def template(node: Node) -> Template:
    en, ja = languages(node)
    return Template(_pieces(en.snippet), _pieces(Snippet(unfolded(ja.text), ja.file, ja.start)))


def _pieces(snippet: Snippet) -> tuple[str | Expression, ...]:
    """Split a template into its words and the expressions between braces."""
    pieces: list[str | Expression] = []
    for part in _TEMPLATE_PART.finditer(snippet.text):
        found = part[0]
        if found in ("{", "}"):
            hint = Text(
                f"Write {found * 2} for the brace itself.", f"かっこそのものは {found * 2} と書きます。"
            )
            raise error(
                "unpaired-brace",
                f"this {found} has no partner",
                f"この {found} に対応するかっこがありません",
                snippet.place(*part.span()),
                hint,
            )
        if found[0] == "{" and found != "{{":
            pieces.append(parse(snippet.part(part.start() + 1, part.end() - 1)))
            continue
        plain = found[0] if found in ("{{", "}}") else found
        if pieces and isinstance(pieces[-1], str):
            pieces[-1] += plain
        else:
            pieces.append(plain)
    return tuple(pieces)


def grid(node: Scalar) -> Grid:
    """Read a typed-out table: a header line and rows, with `|` between cells."""
    lines = _split(node.snippet)
    if len(lines) < 2:
        hint = Text("Write table: | and then a line for each.", "table: | の次の行から、1行ずつ書きます。")
        raise error(
            "empty-table",
            "a table needs a header and at least one row",
            "表には見出しの行と、1行以上のデータが必要です",
            node.place,
            hint,
        )
    header: dict[str, Snippet] = {}
    for spelled in lines[0]:
        name = new_name(spelled)
        if header.setdefault(name.text, name) is not name:
            raise error(
                "given-twice",
                f"the column {name.text} is given twice",
                f"列 {name.text} が2回書かれています",
                name.place(),
            )
    return Grid(tuple(header.values()), tuple(map_all(lambda line: _row(line, len(header)), lines[1:])))


def _row(line: list[Snippet], width: int) -> tuple[Cell, ...]:
    if len(line) != width:
        raise error(
            "row-width",
            f"the header has {width} cells, but this row has {len(line)}",
            f"見出しは {width} 列ですが、この行は {len(line)} 列です",
            line[0].place(),
            Text("Part the cells with |.", "セルは | で区切ります。") if len(line) == 1 else None,
        )
    return tuple(map_all(_cell, line))


def _split(snippet: Snippet) -> list[list[Snippet]]:
    """The cells of each line of a typed-out table, without comments or Markdown's rules and edges."""
    indexes, lines = snippet.indexes(len(snippet.text)), []
    for line in re.finditer(r"(?m)^[^\S\n]*([^\s#].*?)[^\S\n]*$", snippet.text):
        at, end = line.span(1)
        if re.fullmatch(r"[-|:+ ]+", line[1]) and "--" in line[1]:
            continue
        if line[1][0] in "|｜" and line[1][-1] in "|｜":
            at, end = at + 1, end - 1
        cells = []
        while at <= end and (cell := _CELL.match(snippet.text, at, end)):
            start = cell.end() - len(cell[0].lstrip())
            cells.append(snippet.part(start, start + len(cell[0].strip()), indexes))
            at = cell.end() + 1
        if cells:
            lines.append(cells)
    return lines


def cell_in(text: str) -> Cell:
    """Read the text of one cell that no rule file holds yet. Its faults have no place."""
    try:
        if (
            len(cells := [cell for line in _split(Snippet(text, SourceFile("", text), 0)) for cell in line])
            == 1
        ):
            return _cell(cells[0])
    except YakkanError as refusal:
        raise YakkanError(evolve(fault, place=None) for fault in refusal.faults) from None
    raise error(
        "missing-value", f'"{text}" is not one cell of a table', f"「{text}」は表の1つのセルになりません"
    )


def _cell(snippet: Snippet) -> Cell:
    plain = narrow(snippet.text)
    if not plain:
        raise error(
            "missing-value",
            "this cell is empty",
            "このセルが空です",
            snippet.place(),
            Text("Write - for a blank.", "空欄は - と書きます。"),
        )
    if plain in ("-", "any"):
        return Cell(Snippet(plain, snippet.file, snippet.start), None)
    if bound := _COMPARATOR.match(plain):
        return Cell(snippet, parse(snippet.part(bound.end(), len(plain))), bound[1])
    return Cell(snippet, parse(snippet))
