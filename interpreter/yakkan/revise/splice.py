"""Edits to a rule's own text. Each is a splice, so the comments and the layout around it stay as they were.

>>> print(with_figures("rate: {clause: 3, value: 900円}  # Checked.", {Address("cases", key="value"): "1,000円"}))
rate: {clause: 3, value: "1,000円"}  # Checked.
"""

import json
import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache

from rich.cells import cell_len

from yakkan.diagnostics import Snippet, SourceFile, Text, error
from yakkan.files.yaml.nodes import Entries, Node, Scalar, listed
from yakkan.files.yaml.reader import read_documents
from yakkan.load.field_readers import mapping
from yakkan.load.rule_files import parse_rule_file
from yakkan.load.spans import alias_after, extent, span_of
from yakkan.model.declarations import Rule, TextSpan, parts_of
from yakkan.model.parts import Address, expressions_of, replace, table_rows_of, tiers_of
from yakkan.revise.differ import is_one_value
from yakkan.revise.rule_text import written_out
from yakkan.syntax.parser import parse

Splice = tuple[int, int, str]
"""The start and the end of some text, and what is to stand there instead."""
Figures = Mapping[Address, str | Sequence[Splice]]
"""For some addresses, a whole new expression, or splices in the text of the one that is there."""
_OPENING = re.compile(r"((?:#.*\n)*)[^{\[#\n]*(?:#.*)?")
"""The comments above an entry, and then its first line as far as any bracket."""


def revised(rule: Rule, figures: Figures) -> str:
    """The text of a rule with other figures at some addresses. It is the rule's own text, if a file holds that.

    Its clauses are as any renumbering has left them.
    """
    is_short = rule.by or rule.has_applies
    if not (rule.copied_from or rule.like or (is_short and rule.amendments)) or (
        rule.amendments and tiers_of(rule)
    ):
        return with_figures(copy_of(rule), figures, rule)
    old = {part.address: part.expression.snippet.text for part in expressions_of(rule)}
    texts = {
        at: new if isinstance(new, str) else _spliced(old[at], (0, len(old[at])), new)
        for at, new in figures.items()
    }
    new = {at: parse(Snippet(text, SourceFile("", text), 0)) for at, text in texts.items()}
    return written_out(replace(rule, new))


def copy_of(rule: Rule) -> str:
    """The text of a rule under its name, fit to stand in another file. Its amendments are put among its cases."""
    text = _entry(rule.spelled.file, rule.span)
    return _with_amendments(rule, text) if rule.amendments else text


def with_figures(text: str, figures: Figures, original: Rule | None = None) -> str:
    """A rule's text from `copy_of`, with other figures at some addresses of the `original`, and with the clauses that it cites now."""
    file, declared = parse_rule_file(SourceFile("", "rules:\n" + indented(text)), is_head=False)
    # An amendment has no layer in the copy, but it has the same number, so addresses are compared as spelled.
    snippets = {str(part.address): part.expression.snippet for part in expressions_of(declared.rules[0])}
    splices = set()
    for address, new in figures.items():
        old = snippets[str(address)]
        for first, last, figure in [(0, len(old.text), new)] if isinstance(new, str) else new:
            start, end = _index(file, old, first), _index(file, old, last - 1) + 1
            is_whole = last - first == len(old.text)
            if padding := re.match(" +(?=[|｜])", file.text[end:]):
                end += padding.end()
                figure += " " * max(cell_len(file.text[start:end]) - cell_len(figure), 1)
            elif not is_whole and "," not in old.text:
                figure = figure.replace(",", "")
            elif is_whole and "," in figure and re.match(r"(?:\s|#.*+)*[,}]", file.text[end:]):
                figure = f'"{figure}"'  # Inside braces, a comma would end the value.
            splices.add((start, end, figure))
    for copy, part in zip(parts_of(declared.rules[0]), parts_of(original) if original else (), strict=False):
        if copy.clause and part.clause and copy.clause != part.clause and (cited := copy.clause.spelled):
            splices.add((cited.start, cited.indexes(len(cited.text))[-1] + 1, part.clause.text))
    return textwrap.dedent(_spliced(file.text, (len("rules:\n"), len(file.text)), splices))


def _index(file: SourceFile, snippet: Snippet, at: int) -> int:
    """Where a character of a snippet stands in its file, even if the snippet was put together from several pieces."""
    place = snippet.place(at, at + 1)
    return sum(len(line) + 1 for line in file.text.split("\n")[: place.line - 1]) + place.column - 1


def with_row(text: str, cells: Mapping[str, str]) -> str:
    """A table's text with one more row, lined up with the others.

    The first row that matches wins, so it goes ahead of any whose key is a range, a list or `any`. Otherwise it goes last.
    """
    file, declared = parse_rule_file(SourceFile("", "rules:\n" + indented(text)), is_head=False)
    rule, lines = declared.rules[0], file.text.split("\n")
    rows = list(table_rows_of(rule).values())
    wide = next((row for row in rows if not all(is_one_value(row[key]) for key in rule.key_columns)), None)
    model = wide or rows[-1]
    places = [cell.snippet.place() for cell in model.values()]
    if places[0].line == next(iter(rule.body.header)).place().line:  # type: ignore[union-attr]
        return with_row(written_out(rule), cells)  # The table is one quoted string.
    line = old = lines[places[0].line - 1]
    for (name, cell), place in reversed(list(zip(model.items(), places, strict=True))):
        start, new = place.column - 1, cells[name]
        end = start + len(cell.snippet.text)
        if padding := re.match(" +(?=[|｜])", old[end:]):
            end += padding.end()
            new += " " * max(cell_len(old[start:end]) - cell_len(new), 1)
        line = line[:start] + new + line[end:]
    lines.insert(places[0].line - bool(wide), line)
    return textwrap.dedent("\n".join(lines[1:]))


def indented(text: str) -> str:
    """YAML text, one level further in."""
    return textwrap.indent(text, "  ")


def _spliced(text: str, span: TextSpan, splices: Iterable[Splice]) -> str:
    """A span of some text, with the splices that fall within it made."""
    text = text[: span[1]]
    for start, end, new in sorted(splices, reverse=True):
        if span[0] <= start < span[1]:
            text = text[:start] + new + text[end:]
    return text[span[0] :]


def _entry(file: SourceFile, span: TextSpan) -> str:
    """The text of a key with its value, or of a list's item, moved to the margin with the comments just above it."""
    before, _, lead = file.text[: span[0]].rpartition("\n")
    margin = re.fullmatch("( *)(?:- +)?", lead)
    comments = margin and re.search(rf"(?m)(?:^{margin[1]}#.*\n)*\Z", before + "\n")
    text = _spliced(file.text, span, _written_out(file)).replace("\n" + " " * len(lead), "\n")
    # JSON needs no space after a key's colon, but YAML outside brackets does.
    return textwrap.dedent(comments[0] if comments else "") + re.sub(r'^("\w+":)(?=\S)', r"\1 ", text)


@lru_cache(maxsize=16)
def _written_out(file: SourceFile) -> list[Splice]:
    """The splices that write out a file's aliases, anchored scalars and escapes, so that each value has its own text."""

    def within(node: Node) -> Iterator[Splice]:
        at = node.start
        children = node.pairs() if isinstance(node, Entries) else [(None, item) for item in listed(node)]
        for key, child in children:
            at = key.end if key else at
            # An alias is read as the node that it stands for, which lies further up the file.
            is_alias = child.start < (key.start if key else at)
            start, at = alias_after(file.text, at) if is_alias else extent(child)
            if is_alias or (isinstance(child, Scalar) and re.match(r'(?s)&|".*\\[ux]', file.text[start:at])):
                yield start, at, _in_brackets(child)
            elif not isinstance(child, Scalar):
                yield from within(child)

    return list(within(read_documents(file)[0]))


def _in_brackets(node: Node) -> str:
    """A node as text that can stand anywhere. A list that is in brackets already may be an expression, and is kept."""
    if isinstance(node, Scalar):
        return json.dumps(node.text, ensure_ascii=False)
    if isinstance(node, Entries):
        return f"{{{', '.join(f'{key}: {_in_brackets(value)}' for key, value in node.values.items())}}}"
    written = node.file.text[node.start : node.end]
    return written if written[0] == "[" else f"[{', '.join(map(_in_brackets, node.items))}]"


def _entries(node: Node) -> dict[str, str]:
    """The text of each key of a mapping with its value."""
    return {key.text: _entry(node.file, span_of(value, key)) for key, value in mapping(node).pairs()}


def _with_amendments(rule: Rule, text: str) -> str:
    """A rule's text with its amendments ahead of its own cases. Its note moves into those, as it is theirs alone."""
    if tiers_of(rule):
        hint = Text(
            "Change it by hand, under amends or replaces.",
            "amends か replaces に手で書いて変更してください。",
        )
        raise error(
            "cannot-copy",
            f"{rule.name} has tiers and amendments, which one rule cannot hold",
            f"{rule.name} は tiers に amends を重ねており、1つのルールには書き写せません",
            rule.spelled.place(),
            hint,
        )
    (body,) = mapping(read_documents(SourceFile("", text))[0]).values.values()
    entries = _entries(body)
    cases = [_entry(case.when.snippet.file, case.span) for case in rule.amendments if case.when and case.span]
    if "value" in entries:
        cases.append("\n".join(entries.pop(key) for key in ("value", "other", "note") if key in entries))
    note = entries.pop("note", None)
    for case in listed(mapping(body).values.get("cases")):
        own = _entries(case)
        takes_note = note and "value" in own and "note" not in own
        cases.append(
            "\n".join([*own.values(), str(note)]) if takes_note else _entry(case.file, span_of(case))
        )
    items = (re.sub(r"^((?:#.*\n)*)((?s:.*))", _as_item, case, count=1) for case in cases)
    entries["cases"] = _block(entries.get("cases", "cases:"), items)
    return _block(text, entries.values())


def _as_item(case: re.Match[str]) -> str:
    """Put a dash before a case, below the comments that are above it."""
    return f"{case[1]}- {indented(case[2]).lstrip()}"


def _block(entry: str, inside: Iterable[str]) -> str:
    """The key and the comments that open an entry, with other lines under them."""
    opening = _OPENING.match(entry)
    assert opening is not None
    return "\n".join([opening[0].rstrip(), *map(indented, inside)])
