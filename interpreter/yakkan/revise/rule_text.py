"""A rule written out as YAML, for one whose text no file holds as it stands, such as a module's under a prefix."""

import json
import re
from collections.abc import Iterator, Mapping
from functools import partial, reduce
from itertools import groupby
from operator import attrgetter
from typing import Any

from attrs import evolve
from rich.cells import cell_len

from yakkan.diagnostics import Snippet, Text
from yakkan.model.clause import Clause
from yakkan.model.declarations import Branch, Cell, GeneratedRows, Grid, Named, Rule, Template, Tiers
from yakkan.syntax.nodes import Binary, Expression, Unary
from yakkan.syntax.printer import to_text
from yakkan.values.kinds import Choice


def written_out(rule: Rule) -> str:
    """The text of a rule under its name, with its amendments among its cases. It has none of the comments of its file."""
    fields = _named(rule) | {
        "each": rule.each,
        "takes": {name.text: kind for name, kind in rule.takes},
        "with": rule.settings
        if isinstance(rule.settings, Expression)
        else {name.text: value for name, value in rule.settings},
        "adjusts": rule.adjusts,
        "one_line": rule.one_line,
        "itemised": rule.itemised,
        "beside": rule.beside,
        "money_in": rule.money_in and rule.money_in.name,
        "checks": list(map(_branch, rule.checks)),
        "key": rule.key,
        "columns": {column.name: _named(column) or {"label": column.name} for column in rule.columns},
    }
    return "\n".join(_lines({rule.name: fields | _body(rule)}))


def _named(named: Named) -> dict[str, Any]:
    kind = named.type
    typed = {"choices": dict(kind.options)} if isinstance(kind, Choice) else {"type": kind}
    fields = {"clause": _clause(named.clause), "label": named.stated_label, "about": named.about}
    return {key: value for key, value in (fields | typed | {"reading": named.readings}).items() if value}


def _clause(clause: Clause | None) -> str | None:
    """A clause as a file would cite it. One with a basis or a document is left out, so that a replacement keeps it whole."""
    return clause.text if clause and not (clause.basis or clause.document) else None


def _branch(branch: Branch) -> dict[str, Any]:
    fields = {"when": branch.when, "clause": _clause(branch.clause), "label": branch.label}
    outcomes = {key: getattr(branch, key) for key in ("note", "value", "other", "refuse", "because")}
    return fields | {"reading": branch.readings} | outcomes


def _body(rule: Rule) -> dict[str, Any]:
    body = rule.body
    if isinstance(body, Tiers):
        return {
            "tiers": {"of": body.of, "steps": [{one.word: one.size, "rate": one.rate} for one in body.steps]}
        }
    if isinstance(body, GeneratedRows):
        return {"rows": {name.text: items for name, items in body.lists}, "stop_when": body.stop_when}
    if isinstance(body, Grid):
        return {"table": body}
    cases = [case for case in rule.cases if not case.is_absence]
    fields = {"applies": _applies(rule)}
    if rule.own_cases[-1].is_absence:
        cases[-1] = evolve(cases[-1], when=None)
    first, ahead = cases[0], [_branch(case) for case in cases if not case.choices]
    if rule.by:
        chosen = {"by": rule.by, "cases": _by_choice(cases)}
        return fields | ({"cases": [*ahead, chosen]} if ahead else chosen)
    if not (cases[1:] or first.clause or first.label or first.readings or first.refuse):
        return fields | {"note": first.note, "value": first.value, "other": first.other}
    return fields | {"cases": ahead}


def _applies(rule: Rule) -> str | None:
    """The test of a rule's `applies`. Its amendments are tried ahead of that, so the copy applies where they do too."""
    first = rule.own_cases[0]
    if not (rule.has_applies and first.when):
        return None
    own = (
        first.when.tree.operand
        if first.is_absence and isinstance(first.when.tree, Unary)
        else first.when.tree
    )
    tests = [case.when.tree for case in rule.amendments if case.when]
    return to_text(reduce(partial(Binary, "or"), [*tests, own]))


def _by_choice(cases: list[Branch]) -> dict[str, Any]:
    """The cases under a `by`, by their keys. One that has a test of its own has it after the `and` of its `when`."""
    entries: dict[str, Any] = {}
    for words, group in groupby((case for case in cases if case.choices), attrgetter("choices")):
        *tested, last = group
        tests = (case.when.tree for case in tested if case.when)
        own = [to_text(test.right if last.when and isinstance(test, Binary) else test) for test in tests]
        fields = {key: value for key, value in _branch(evolve(last, when=None)).items() if value}
        ahead = [_branch(case) | {"when": test} for case, test in zip(tested, own, strict=True)]
        key = ", ".join(word.text for word in words)
        entries[key] = [*ahead, fields] if ahead else last.value if list(fields) == ["value"] else fields
    return entries


def _lines(fields: Mapping[str, Any]) -> Iterator[str]:
    """The lines of a mapping in block style. A key with nothing under it is left out."""
    for key, value in fields.items():
        if isinstance(value, dict | list | Grid) and value:
            yield f"{key}:" + " |" * isinstance(value, Grid)
            yield from (f"  {line}" for line in _block(value))
        elif value:
            yield f"{key}: {_inline(value)}"


def _block(value: dict[str, Any] | list[dict[str, Any]] | Grid) -> Iterator[str]:
    if isinstance(value, dict):
        yield from _lines(value)
    elif isinstance(value, list):
        yield from (("  " if n else "- ") + line for item in value for n, line in enumerate(_lines(item)))
    else:
        rows = [[name.text for name in value.header], *(list(map(_cell, row)) for row in value.rows)]
        widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
        for row in rows:
            cells = (text + " " * (width - cell_len(text)) for text, width in zip(row, widths, strict=True))
            yield " | ".join(cells).rstrip()


def _cell(cell: Cell) -> str:
    return (
        f"{cell.comparator} {cell.expression.snippet.text}".strip() if cell.expression else cell.snippet.text
    )


def _inline(value: object) -> str:
    match value:
        case True:
            return "true"
        case Template():
            return _inline(Text(_template(value.en), _template(value.ja)))
        case Text():
            return f"{{ja: {yaml_scalar(value.ja, ',')}, en: {yaml_scalar(value.en, ',')}}}"
        case tuple():
            return f"[{', '.join(map(_inline, value))}]"
        case Expression():
            return _inline(value.snippet)
        case Snippet():
            return yaml_scalar(value.text)
    return yaml_scalar(str(value))


def _template(pieces: tuple[str | Expression, ...]) -> str:
    return "".join(
        re.sub("[{}]", r"\g<0>\g<0>", piece) if isinstance(piece, str) else f"{{{piece.snippet.text}}}"
        for piece in pieces
    )


def yaml_scalar(text: str, marks: str = "") -> str:
    """Text as a YAML value, in quotes only if it may need them. In braces, some more `marks` do."""
    brackets = r"\[\]{}" * bool(marks)
    is_plain = re.fullmatch(rf"[\w(][^:#\n{marks}{brackets}]*(?<!\s)", text)
    return text if is_plain else json.dumps(text, ensure_ascii=False)
