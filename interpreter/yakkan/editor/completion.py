"""Completion: the keys, names and choices that may be typed at a cursor."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, Literal, NamedTuple

from yakkan.check.functions import FUNCTIONS
from yakkan.check.types import NAMED_TYPES
from yakkan.editor.cursor import Cursor, kind_of, last_operand
from yakkan.editor.index import Index
from yakkan.files import folders
from yakkan.files.yaml.schemas import inlined_schema
from yakkan.model.declarations import Rule
from yakkan.model.ids import DefinitionId
from yakkan.plan.references import Space, Symbol
from yakkan.syntax.nodes import KEYWORDS
from yakkan.values import kinds
from yakkan.values.kinds import Kind
from yakkan.values.units import UNITS

_COMPARED = re.compile(r"\s*(?:[=!]=|(?:not\s+)?\bin\s*\[[\w\s,]*)\s*$")


class Suggestion(NamedTuple):
    """A completion that the tariff does not declare, such as a key, a keyword or a unit."""

    text: str
    role: Literal["key", "keyword", "unit", "choice"]
    about: str = ""


Offer = Symbol | Suggestion


def _symbols(space: Space, names: Iterable[str]) -> list[Offer]:
    return [Symbol(space, name) for name in names]


def _schema_at(schema: Any, keys: Iterable[str]) -> Any:
    for key in keys:
        schema = (
            schema.get("items", schema)
            if "properties" not in schema and "object" not in schema.get("type", ())
            else schema
        )
        inner = schema.get("properties", {}).get(key, schema.get("additionalProperties"))
        if not isinstance(inner, dict):
            return {}
        schema = inner
    return schema["items"] if "properties" in schema.get("items", ()) else schema


def keys_at(cursor: Cursor, name: Literal["rules", "case"]) -> list[Offer]:
    """The keys that the format allows, where a key may stand."""
    allowed = _schema_at(inlined_schema(name, described=True), cursor.keys) if cursor.starts_line else {}
    return [
        Suggestion(key, "key", about.get("description", ""))
        for key, about in allowed.get("properties", {}).items()
    ]


def in_rule_file(index: Index, cursor: Cursor) -> list[Offer]:
    """The completions at a cursor in a rule file, the likeliest first."""
    tariff, keys = index.tariff, cursor.keys
    if cursor.in_comment:
        return []
    is_choice = keys[-1:] == ("cases",) and "-" not in cursor.text[: cursor.column] and _goes_by(index, keys)
    if not is_choice and (allowed := keys_at(cursor, "rules")):
        return allowed
    if cursor.in_words or not keys:
        return []
    named = tariff.facts_and_rules.values()
    tables = _symbols("value", (one.name for one in named if one.is_table))
    types: list[Offer] = [
        *(Suggestion(name, "unit") for name in NAMED_TYPES),
        *_symbols("choices", tariff.choices),
        *tables,
    ]
    units: list[Offer] = [Suggestion(name, "unit") for name in UNITS]
    if keys[-2:-1] == ("takes",):
        return [*types, *units]
    match keys[-1]:
        case "replaces" | "amends" | "removes" | "like":
            return _symbols("value", tariff.rules)
        case "results" | "result" | "beside" | "split_on" | "split_days":
            return _symbols("value", (one.name for one in named))
        case "energy" | "by" if keys[0] == "impact":
            return _symbols("value", (one.name for one in named))
        case "picked_by":
            return _symbols("value", tariff.facts)
        case "uses":
            return [Suggestion(name, "choice") for name in folders.shared_modules()]
        case "from" if keys[0] == "uses":
            return [Suggestion(name, "choice") for name in (*folders.shared_modules(), *folders.bundled())]
        case "with" | "names" if keys[0] == "uses":
            return _of_module(index, cursor)
        case "extends":
            return [Suggestion(name, "choice") for name in folders.bundled()]
    if len(keys) < 3 and keys[0] != "heading" and not (keys[0] == "amends" and len(keys) == 2):
        return []
    match keys[-1]:
        case "refuse":
            return _symbols("value", tariff.facts)
        case "reading":
            return _symbols("reading", tariff.readings)
        case "layout":
            return _symbols("layout", tariff.layouts)
        case "choices":
            return _symbols("choices", tariff.choices)
        case "unit":
            return units
        case "type":
            return types
        case "key":
            return [Symbol("value", name, keys[1]) for name in index.columns(keys[1])]
        case "each":
            return _symbols("value", (one.name for one in named if _lists_rows(index, one.name)))
        case "routine" | "every_row" | "or_zero" | "one_line" | "itemised":
            return [Suggestion(word, "keyword") for word in ("true", "false")]
        case "cases" if rule := tariff.rules.get(keys[1]):
            subject = kind_of(rule.by.snippet.text, cursor.scope(index)) if rule.by else None
            return _choices_for(index, subject)
        case "columns" | "takes" | "rows":
            return []
    return list(dict.fromkeys(_in_expression(index, cursor)))


def _goes_by(index: Index, keys: tuple[str, ...]) -> bool:
    """Whether some keys lead into a rule that chooses by a choice."""
    rule = index.tariff.rules.get(keys[1]) if keys[1:] else None
    return bool(rule and rule.by)


def _of_module(index: Index, cursor: Cursor) -> list[Offer]:
    """The module's own names for its facts and rules, in the entry of `uses` that a cursor is in."""
    above = (re.search(r"\b(?:as|from): *([^\s,}]+)", line) for line in cursor.lines[cursor.line :: -1])
    word = next((found[1] for found in above if found), "")
    entries = (used.use for used in index.tariff.modules)
    key = next((use.key for use in entries if word in (use.key, use.at.text)), None)
    copies = (one for one in index.tariff.facts_and_rules.values() if one.copied_from)
    origins = ((one.copied_from, one.label.en) for one in copies if one.copied_from)
    return [Suggestion(origin.name, "key", label) for origin, label in origins if origin.use == key]


def _lists_rows(index: Index, name: str) -> bool:
    rule, kind = index.tariff.rules.get(name), index.kind(DefinitionId(name))
    return kind is not None and kinds.table_of(kind) is not None and not (rule and (rule.each or rule.takes))


def _choices_for(index: Index, kind: Kind | None) -> list[Offer]:
    """The words that may stand where a type is expected."""
    choice = index.choices_in(kind)
    return (
        [index.choice(word, choice) or Suggestion(word, "choice") for word in choice.names] if choice else []
    )


def _in_expression(index: Index, cursor: Cursor) -> Iterator[Offer]:
    before, scope, tariff = cursor.text[: cursor.word[0]], cursor.scope(index), index.tariff
    named = tariff.facts_and_rules.values()
    plain = _symbols("value", (one.name for one in named if not (isinstance(one, Rule) and one.each)))
    if before.endswith("."):
        table = kinds.rows_in(kind_of(last_operand(before[:-1]), scope))
        yield from index.all_in_row(table)
        if table and table in tariff.rules and tariff.rules[table].settings:
            yield from plain
        return
    if cursor.text[cursor.word[0] : cursor.column][:1].isdigit():
        return
    if re.search(r"(?<![\w.])[\d,.]+ +$", before):
        yield from (Suggestion(name, "unit") for name in UNITS)
        yield from (Suggestion(word, "keyword") for word in sorted(KEYWORDS))
        return
    if compared := _COMPARED.search(before):
        yield from _choices_for(index, kind_of(last_operand(before[: compared.start()]), scope))
    elif re.search(r"(value|other|default): *$", before) and (
        own := tariff.declared(scope.findings.id.owner)
    ):
        yield from _choices_for(index, index.stated(own.type))
    yield from index.all_in_row(kinds.rows_in(scope.item) if scope.item and not scope.item_name else None)
    yield from map(scope.parameter_symbol, scope.parameters)
    yield from index.all_in_row(scope.own)
    yield from plain
    yield from _symbols("function", FUNCTIONS)
    yield from _symbols("choices", tariff.choices)
    yield from (Suggestion(word, "keyword") for word in (*sorted(KEYWORDS), "true", "false", "blank", "this"))


def in_case_file(index: Index | None, cursor: Cursor) -> list[Offer]:
    """The completions at a cursor in a case file."""
    keys = cursor.keys
    if cursor.in_comment:
        return []
    if keys == ("tariff",):
        return [Suggestion(name, "choice") for name in folders.bundled()]
    if not keys or index is None:
        return keys_at(cursor, "case")
    tariff = index.tariff
    results = _symbols(
        "value",
        dict.fromkeys([*(name.text for name in tariff.results), *tariff.rules, *tariff.facts_and_rules]),
    )
    match keys:
        case ("facts",) | ("refused",):
            return _symbols("value", tariff.facts)
        case ("expect",) | ("tolerance",) | ("calculate",):
            return results
        case ("readings",):
            return _symbols("reading", tariff.readings)
        case ("readings", _):
            return [Suggestion(word, "choice") for word in ("used", "other")]
        case ("facts", table) if columns := index.columns(table):
            return [Symbol("value", name, table) for name in columns]
        case ("facts", *names) | ("expect", *names) if names[1:] == [] or names[-1] in index.columns(
            names[0]
        ):
            return _choices_for(index, index.kind(DefinitionId(names[0], names[-1] if names[1:] else "")))
    return []
