"""How a message names a fact, a column or a row: by name in English, and in Japanese by label first."""

import re
from collections.abc import Sequence

from yakkan.diagnostics import Text
from yakkan.diagnostics.text import labelled
from yakkan.evaluate.context import Context
from yakkan.model.ids import DefinitionId
from yakkan.plan.program import Definition, Program
from yakkan.values import kinds
from yakkan.values.shown import Phrase, Value

_NAME = re.compile(r" ?(?<![A-Za-z0-9_.=-])([a-z][a-z0-9_]+)(?![A-Za-z0-9_.:=]) ?")


def named(program: Program, id: DefinitionId) -> Text:
    """Name a fact, a rule or a table's column."""
    labels = (program.definitions[each].declared.label.ja for each in dict.fromkeys((id.whole, id)))
    return Text(str(id), labelled(str(id), *labels))


def fact_named(program: Program, name: str) -> Text:
    """Name a fact or a rule. A name that is a module's own, and not the tariff's, is left as it is."""
    id = DefinitionId(name)
    return named(program, id) if id in program.definitions else Text.plain(name)


def cited(definition: Definition) -> Text:
    """Name a fact or a column with its label and its clause."""
    name, label = definition.id.column or definition.id.owner, definition.declared.label
    clause = str(definition.declared.clause or "")
    en, ja = (", ".join(filter(None, (own * (own != name), clause))) for own in label)
    if label.ja == name:
        return Text(*(f"{name} ({aside})" if aside else name for aside in (en, ja)))
    return Text(
        f"{name} ({en})" if en else name, f"「{label.ja}」({', '.join(filter(None, (name, clause)))})"
    )


def value_text(value: Value) -> Text:
    """Write a value. In Japanese a choice has its label before its name."""
    if isinstance(value.kind, kinds.Choice) and value.held is not None:
        return Text(value.text("en"), labelled(value.text("ja"), value.text("ja", labels=True)))
    return Text(value.text("en"), value.text("ja", labels=True))


def keys_text(keys: Sequence[Value]) -> Text:
    """Write some keys. A plain number, such as a year, has no commas, since those part one key from the next."""
    texts = [Text.plain(key.key_text()) if key.kind == kinds.PLAIN else value_text(key) for key in keys]
    return Text(", ".join(text.en for text in texts), ", ".join(text.ja for text in texts))


def row_text(context: Context, table: str, keys: Sequence[Value]) -> Text:
    """Write the keys of one row. In Japanese several keys each follow their column's label, lest they read as several rows."""
    columns = context.definitions[DefinitionId(table)].key_ids
    if len(keys) < 2 or len(keys) != len(columns):
        return keys_text(keys)
    labels = (context.definitions[column].declared.label.ja for column in columns)
    ja = "、".join(f"{label}が {keys_text([key]).ja}" for label, key in zip(labels, keys, strict=True))
    return Text(keys_text(keys).en, ja)


def with_labels(program: Program, japanese: str, *, keeps_names: bool = True) -> str:
    """Put a fact's label for each name of a fact that stands among a tariff's own Japanese words."""

    def label(word: re.Match[str]) -> str:
        wanted = program.inputs.get(word[1])
        if wanted is None or (said := " ".join(wanted.fact.label.ja.split())) == word[1]:
            return word[0]
        return f"{labelled(word[1], said)} " if keeps_names else f"「{said}」"

    return japanese if japanese.isascii() else _NAME.sub(label, japanese)


def reason_text(program: Program, reason: Phrase) -> Text:
    """Write a rule's reason for a refusal or a warning. The values within it may be the user's text, and stay as they are."""
    ja = tuple(with_labels(program, part) if isinstance(part, str) else part for part in reason.ja)
    return reason._replace(ja=ja).text()
