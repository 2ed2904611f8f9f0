"""Named values for a person to read."""

from collections.abc import Mapping

from yakkan.diagnostics import Text
from yakkan.report.terminal import Piece, Terminal
from yakkan.values.kinds import ListOf, Number
from yakkan.values.shown import Keyed, Value


def value_text(value: Value) -> Text:
    """A value in both languages, with a choice as its label."""
    return Text(value.text("en", labels=True), value.text("ja", labels=True))


def print_values(terminal: Terminal, values: Mapping[str, Value | Keyed]) -> None:
    for name, value in values.items():
        if not isinstance(value, Keyed):
            terminal.line((name, "bold"), " = ", _whole(value, terminal))
            continue
        terminal.line((name, "bold"), "" if value.rows else Text(": no rows", ": 行なし"))
        rows: list[list[Piece]] = [
            [*(part.key_text() for part in key), _whole(cell, terminal)] for key, cell in value.rows
        ]
        if rows:
            terminal.columns(rows, right=[len(rows[0]) - 1] if isinstance(value.kind, Number) else [])


def _whole(value: Value, terminal: Terminal) -> str:
    """A list with all its items, and a figure that had to be cut with its exact fraction."""
    if isinstance(value.kind, ListOf) and value.held is not None:
        items = [item.text(terminal.language) for item in value.held]
        return "[" + ("; " if any(", " in item for item in items) else ", ").join(items) + "]"
    text = value.text(terminal.language)
    return f"{text} ({value.json()})" if isinstance(value.kind, Number) and "..." in text else text
