"""What a tariff declares and the types of it, as far as they can be told while it has faults."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from yakkan.check.scope import Broken, Circular
from yakkan.check.symbols import SymbolTable
from yakkan.check.types import declared_kind
from yakkan.diagnostics import Snippet, Text, YakkanError
from yakkan.model.declarations import Choices, Fact, GeneratedRows, Grid, Named, Reading, Rule
from yakkan.model.ids import DefinitionId
from yakkan.model.layers import lay
from yakkan.model.tariff import Edition, RuleFile, Tariff
from yakkan.values import kinds
from yakkan.values.kinds import Choice, Kind

Space: TypeAlias = Literal["value", "parameter", "reading", "choices", "choice", "layout", "function"]


class Symbol(NamedTuple):
    """Something that a word may stand for. A column, a parameter or a choice has an `owner`."""

    space: Space
    name: str
    owner: str = ""

    @property
    def definition(self) -> DefinitionId:
        return DefinitionId(self.owner, self.name) if self.owner else DefinitionId(self.name)


class Index:
    """`known` holds the types from the last check that passed, for the rules that have none just now."""

    def __init__(
        self,
        layers: Sequence[tuple[Edition, list[RuleFile]]],
        spoilt: Mapping[str, frozenset[int]],
        known: Mapping[DefinitionId, Kind],
    ) -> None:
        tariff = None
        for edition, files in layers:
            tariff = lay(edition, files, tariff, strict=False)
        assert tariff is not None
        self.tariff: Tariff = tariff
        self.files = [file for _, files in layers for file in files]
        self.spoilt, self._known = spoilt, known
        self._book = SymbolTable(tariff)
        for path, lines in spoilt.items():
            self._book.give_up(filter(None, (self.name_around(path, line) for line in lines)))

    @cached_property
    def _starts(self) -> dict[str, list[tuple[int, str]]]:
        """For each file, the first line of each fact, rule and list of amendments."""
        starts: dict[str, list[tuple[int, str]]] = {}
        for file in self.files:
            spelled = [named.spelled for named in (*file.facts, *file.layouts, *file.rules, *file.replaces)]
            for name in (*spelled, *(name for name, _ in file.amends)):
                starts.setdefault(name.file.path, []).append((name.file.line_at(name.start), name.text))
        return {path: sorted(found) for path, found in starts.items()}

    def name_around(self, path: str, line: int) -> str | None:
        """The name of the last fact or rule to start at or above a line."""
        starts = self._starts.get(path, [])
        at = bisect_right(starts, line, key=lambda start: start[0])
        return starts[at - 1][1] if at else None

    def named(self, name: str) -> Fact | Rule | None:
        return self.tariff.declared(name)

    def kind(self, definition: DefinitionId) -> Kind | None:
        if self.named(definition.owner):
            with suppress(Broken, Circular, YakkanError):
                return self._book.kind(definition)
        return self._known.get(definition)

    def stated(self, written: Snippet | Choice | None) -> Kind | None:
        with suppress(YakkanError):
            return declared_kind(written, self.tariff) if written else None
        return None

    def rows_of(self, rule: Named | None) -> str | None:
        """The table that a rule has a value for each row of."""
        kind = self.kind(DefinitionId(rule.each.text)) if isinstance(rule, Rule) and rule.each else None
        return kinds.table_of(kind) if kind else None

    def columns(self, table: str) -> dict[str, Named]:
        declared = self.named(table)
        if declared is None:
            return {}
        said = {column.name: column for column in declared.columns}
        if isinstance(declared, Fact):
            return dict(said)
        if isinstance(declared.body, Grid):
            heads: Sequence[Snippet] = declared.body.header
        else:
            heads = (
                [name for name, _ in declared.body.lists] if isinstance(declared.body, GeneratedRows) else ()
            )
        return {
            head.text: Named(
                spelled=head,
                clause=(column.clause if (column := said.get(head.text)) else None) or declared.clause,
                label=column.label if column else Text.plain(head.text),
                about=column.about if column else None,
            )
            for head in heads
        }

    def in_row(self, table: str | None, name: str) -> Symbol | None:
        """A column of a table, or a rule for each of its rows."""
        if table is None:
            return None
        if name in self.columns(table):
            return Symbol("value", name, table)
        return Symbol("value", name) if self.rows_of(self.tariff.rules.get(name)) == table else None

    def all_in_row(self, table: str | None) -> Iterator[Symbol]:
        if table:
            yield from (Symbol("value", name, table) for name in self.columns(table))
            yield from (
                Symbol("value", name)
                for name, rule in self.tariff.rules.items()
                if self.rows_of(rule) == table
            )

    def key(self, table: str) -> tuple[str, ...]:
        declared = self.named(table)
        with suppress(Broken):
            return self._book.key(table) if declared and declared.is_table else ()
        return ()

    @cached_property
    def choice_owners(self) -> dict[str, tuple[Snippet, Choice]]:
        """Each set of choices, and each fact, rule or column that lists its own."""
        owners = {name: (choices.spelled, choices.kind) for name, choices in self.tariff.choices.items()}
        for named in self.tariff.facts_and_rules.values():
            for part, name in (
                (named, named.name),
                *((one, f"{named.name}.{one.name}") for one in named.columns),
            ):
                if isinstance(part.type, Choice):
                    owners.setdefault(name, (part.spelled, part.type))
        return owners

    def choice(self, word: str, among: Choice | None = None) -> Symbol | None:
        """A word as a choice: of the set that holds most of those that it is `among`."""
        wanted = set(among.options) if among else set()
        fitting = [
            (len(wanted.intersection(kind.options)), owner)
            for owner, (_, kind) in self.choice_owners.items()
            if word in kind.names
        ]
        return Symbol("choice", word, max(fitting, key=lambda pair: pair[0])[1]) if fitting else None

    def declared(self, symbol: Symbol) -> Named | Reading | Choices | None:
        match symbol.space:
            case "value":
                return (
                    self.columns(symbol.owner).get(symbol.name) if symbol.owner else self.named(symbol.name)
                )
            case "reading":
                return self.tariff.readings.get(symbol.name)
            case "choices":
                return self.tariff.choices.get(symbol.name)
            case "layout":
                return self.tariff.layouts.get(symbol.name)
            case "parameter":
                rule = self.tariff.rules.get(symbol.owner)
                for name, written in rule.takes if rule else ():
                    if name.text == symbol.name:
                        return Named(spelled=name, label=Text.plain(name.text), type=written)
            case "choice":
                spelled, kind = self.choice_owners[symbol.owner]
                return Named(spelled=_listed_after(spelled, symbol.name), label=kind.label(symbol.name))
        return None


def _listed_after(owner: Snippet, word: str) -> Snippet:
    """Where a word stands among the choices that follow a name."""
    pattern = re.compile(
        rf"""(?:^[ -]*|[\[{{,] *)["']?({re.escape(word)})["']? *(?:[:,\]]|$)""", re.MULTILINE
    )
    found = pattern.search(owner.file.text, owner.start)
    return Snippet(word, owner.file, found.start(1)) if found else owner
