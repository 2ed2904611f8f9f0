"""The index of a tariff that is being edited: where each symbol is declared, and where the checker finds it used."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property

from attrs import evolve

from yakkan.check.bare_names import bare
from yakkan.check.incremental import IncrementalChecker
from yakkan.check.scope import Broken
from yakkan.check.symbols import SymbolTable, column_names
from yakkan.check.types import choices_in, declared_kind
from yakkan.diagnostics import Snippet, Text, YakkanError
from yakkan.model.declarations import Choices, Fact, Named, Reading, Rule
from yakkan.model.ids import DefinitionId
from yakkan.model.tariff import RuleFile, Tariff
from yakkan.plan.references import Reference, Symbol
from yakkan.values import kinds
from yakkan.values.kinds import Choice, Kind


class Index:
    """The declarations and references of as much of a tariff as can be read. It checks a rule when asked about it.

    `faulty_lines` holds the lines of each file that could not be read. `known` holds the types from the last check that
    passed, which stand in for those of the rules that have a fault just now. The plans of an `earlier` check are used
    where they still hold.
    """

    def __init__(
        self,
        layers: Sequence[tuple[list[RuleFile], Tariff]],
        faulty_lines: Mapping[str, frozenset[int]],
        known: Mapping[DefinitionId, Kind],
        earlier: IncrementalChecker | None = None,
    ) -> None:
        *lower, (_, top) = layers
        self._layers = [*(SymbolTable(tariff) for _, tariff in lower), IncrementalChecker(top, earlier)]
        self.symbols, self.tariff = self._layers[-1], self._layers[-1].tariff
        self.files = [file for files, _ in layers for file in files]
        self.faulty_lines, self._known = faulty_lines, known

    def uses(self, files: Sequence[RuleFile], *, in_modules: bool = False) -> Iterator[Reference]:
        """The references in all that some files declare, bind or amend, and those outside any fact or rule."""
        names = [""]
        if any(file.uses for file in files):
            for tariff in (layer.tariff for layer in self._layers):
                names += (name for used in tariff.modules for _, _, name in used.mentions)
                names += (
                    name for name, one in tariff.facts_and_rules.items() if in_modules and one.copied_from
                )
        for file in files:
            amended = [name for name, _ in file.amends]
            yield from bare("value", (*file.removes, *amended))
            names += (declared.name for declared in _declared_in(file))
            names += (name.text for name in amended)
        for name in dict.fromkeys(names):
            # A rule that a later layer replaces or removes is resolved in the last layer that has it.
            holders = {
                declared.spelled if declared else layer: layer
                for layer in self._layers
                if (declared := layer.tariff.declared(name)) or not name
            }
            for layer in holders.values():
                yield from self.with_owners(layer.references_in(name))

    def with_owners(self, references: Iterable[Reference]) -> Iterator[Reference]:
        """The same references, but each choice has as its owner the declaration that lists it."""
        for found in references:
            if found.symbol.space != "choice":
                yield found
            elif symbol := self.choice(found.symbol.name, found.kind):
                yield found._replace(symbol=symbol)

    def kind(self, id: DefinitionId) -> Kind | None:
        """The type of a fact, a rule or a column, as far as it can be told."""
        try:
            return self.symbols.kind(id) if self.declared(Symbol.of(id)) else None
        except Broken as broken:
            return self._known.get(id) or (None if broken.kind is kinds.NOTHING else broken.kind)

    def stated(self, written: Snippet | Choice | None) -> Kind | None:
        """The type that a declaration states, unless that is unknown."""
        with suppress(YakkanError):
            return declared_kind(written, self.tariff) if written else None
        return None

    def columns(self, table: str) -> tuple[str, ...]:
        """The names of a table's columns. Anything else has none."""
        return self.symbols.columns.get(table, ())

    def in_row(self, table: str | None, name: str) -> Symbol | None:
        """What a name means on a row of a table: a column, or a rule for each of its rows."""
        with suppress(Broken):
            if table in self.symbols.columns and (id := self.symbols.column(table, name)):
                return Symbol.of(id)
        return None

    def all_in_row(self, table: str | None) -> Iterator[Symbol]:
        """Everything that can be named on a row of a table."""
        names = (*self.columns(table), *self.tariff.rules) if table else ()
        return filter(None, (self.in_row(table, name) for name in names))

    def choices_in(self, kind: Kind | None) -> Choice | None:
        """The words that may stand where a type is expected."""
        with suppress(Broken):
            return choices_in(kind, self.symbols)
        return None

    @cached_property
    def _choice_owners(self) -> dict[str, tuple[Snippet, Choice]]:
        """Each set of choices, and each fact, rule or column that lists its own."""
        owners = {name: (choices.spelled, choices.kind) for name, choices in self.tariff.choices.items()}
        for name, named in self.tariff.facts_and_rules.items():
            for part in (named, *named.columns):
                if isinstance(part.type, Choice):
                    id = DefinitionId(name, "" if part is named else part.name)
                    owners.setdefault(str(id), (part.spelled, part.type))
        return owners

    def choice(self, word: str, among: Kind | None = None) -> Symbol | None:
        """The symbol of a choice. Several sets may list the word: its owner is the one most like `among`."""
        wanted = set(among.options) if isinstance(among, Choice) else set()
        fitting = [
            (len(wanted.intersection(kind.options)), owner)
            for owner, (_, kind) in self._choice_owners.items()
            if word in kind.names
        ]
        return Symbol("choice", word, max(fitting, key=lambda pair: pair[0])[1]) if fitting else None

    def declared(self, symbol: Symbol) -> Named | Reading | Choices | None:
        """The declaration of a symbol. Built-in functions and the items of lists have none."""
        match symbol.space:
            case "value":
                return self._column(symbol) if symbol.owner else self.tariff.declared(symbol.name)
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
                spelled, kind = self._choice_owners[symbol.owner]
                return Named(spelled=_listed_after(spelled, symbol.name), label=kind.label(symbol.name))
        return None

    def _column(self, symbol: Symbol) -> Named | None:
        if symbol.name not in self.columns(symbol.owner):
            return None
        table = self.tariff.facts_and_rules[symbol.owner]
        described = next((column for column in table.columns if column.name == symbol.name), None)
        if table.name in self.tariff.facts:
            return described
        spelled = next(name for name in column_names(table) if name.text == symbol.name)
        column = described or Named(spelled=spelled, label=Text.plain(symbol.name))
        return evolve(column, spelled=spelled, clause=column.clause or table.clause)


def _declared_in(file: RuleFile) -> tuple[Fact | Rule, ...]:
    return *file.facts, *file.rules, *file.replaces


def narrowed_to(file: RuleFile, line: int) -> RuleFile:
    """A file with only the facts and rules that stand on a line, so that the others need not be checked."""

    def is_there(declared: Fact | Rule) -> bool:
        first, last = map(declared.spelled.file.line_at, declared.span)
        return first <= line <= last

    return evolve(
        file,
        facts=tuple(filter(is_there, file.facts)),
        rules=tuple(filter(is_there, file.rules)),
        replaces=tuple(filter(is_there, file.replaces)),
    )


def declarations_in(file: RuleFile) -> Iterator[Reference]:
    """The names that a file declares, each as a reference to itself."""
    yield from bare("choices", (choices.spelled for choices in file.choices))
    yield from bare("reading", (reading.spelled for reading in file.readings))
    yield from bare("layout", (layout.spelled for layout in file.layouts))
    for declared in _declared_in(file):
        yield from bare("value", [declared.spelled])
        yield from bare("value", column_names(declared), declared.name)
    for rule in (*file.rules, *file.replaces):
        yield from bare("parameter", (name for name, _ in rule.takes), rule.name)


def _listed_after(owner: Snippet, word: str) -> Snippet:
    """Find where a word stands among the choices that follow a name."""
    pattern = re.compile(
        rf"""(?:^[ -]*|[\[{{,] *)["']?({re.escape(word)})["']? *(?:[:,\]]|$)""", re.MULTILINE
    )
    found = pattern.search(owner.file.text, owner.start)
    return Snippet(word, owner.file, found.start(1)) if found else owner
