"""A book for one tariff after another, as an editor has them. It plans again only what an edit may have changed."""

import re
import unicodedata
from collections.abc import Hashable, Iterator
from typing import NamedTuple
from weakref import WeakKeyDictionary

from yakkan.check.scope import Broken, Circular, Findings
from yakkan.check.symbols import SymbolTable
from yakkan.diagnostics import Snippet, SourceFile, Text
from yakkan.model.declarations import Fact, Grid, Rule
from yakkan.model.ids import DefinitionId
from yakkan.model.tariff import Edition, Tariff
from yakkan.plan.program import Definition
from yakkan.values.kinds import Kind, rows_in


class _Plan(NamedTuple):
    """A definition with all that it came from: its files, and the types that it `asked` for, with their `answers`."""

    files: tuple[SourceFile, ...]
    asked: dict[DefinitionId, Kind]
    answers: list[object]
    definition: Definition
    findings: Findings
    is_blankable: bool


class IncrementalChecker(SymbolTable):
    """To `turn_to` a tariff spoils the program that was made from the one before."""

    def __init__(self) -> None:
        super().__init__(Tariff(edition=Edition(id="", version="", title=Text.plain(""))))
        self._plans: dict[DefinitionId, _Plan] = {}
        self._asking: list[dict[DefinitionId, Kind]] = []
        self._words: WeakKeyDictionary[SourceFile, frozenset[str]] = WeakKeyDictionary()

    def turn_to(self, tariff: Tariff) -> "IncrementalChecker":
        layouts, shapes = self._layouts(), self._shapes()
        SymbolTable.__init__(self, tariff)
        tables = {name for name, _ in layouts ^ self._layouts()}
        if changed := tables | {name for name, _ in shapes ^ self._shapes()}:
            self._plans = {
                name: plan
                for name, plan in self._plans.items()
                if all(changed.isdisjoint(self._words_in(file)) for file in plan.files)
                and not (tables and tables.intersection(_tables_in_scope(plan)))
            }
        return self

    def _layouts(self) -> set[tuple[str, Hashable]]:
        """What a plan may rest on by having a table's row in sight."""
        return {
            (name, (self._columns[name], tuple(key.text for key in table.key), _form(table)))
            for name, table in self.tariff.facts_and_rules.items()
            if table.is_table
        }

    def _shapes(self) -> set[tuple[str, Hashable]]:
        """What a plan may rest on, apart from a type, by naming it."""
        sets = {name: choices.kind for name, choices in self.tariff.choices.items()}
        return {
            *((name, _form(declared)) for name, declared in self.tariff.facts_and_rules.items()),
            *((name, "reading") for name in self.tariff.readings),
            *(
                (word, (n, kind))
                for n, (name, kind) in enumerate(sets.items())
                for word in (name, *kind.names)
            ),
            *(
                (name, sets.get(written.text.rpartition(" ")[2]))
                for name, rule in self.tariff.rules.items()
                for _, written in rule.takes
            ),
        }

    def _words_in(self, file: SourceFile) -> frozenset[str]:
        if file not in self._words:
            both = file.text + unicodedata.normalize("NFKC", file.text)
            self._words[file] = frozenset(re.findall(r"[^\W\d]\w*", both))
        return self._words[file]

    def kind(self, name: DefinitionId) -> Kind:
        kind = super().kind(name)
        if self._asking:
            self._asking[-1][name] = kind
        return kind

    def _answers(self, asked: dict[DefinitionId, Kind]) -> list[object]:
        """A look-up holds the cells of its table's keys, so it rests on the very plans of the columns."""
        return [
            (
                self.blankable.get(name),
                self.sizes.get(name),
                self.definitions.get(name) if name.column and self._is_typed_out(name) else None,
            )
            for name in asked
        ]

    def _is_typed_out(self, column: DefinitionId) -> bool:
        rule = self.tariff.rules.get(column.owner)
        return rule is not None and isinstance(rule.body, Grid)

    def planned(self, name: DefinitionId) -> Definition:
        owner = name.owner
        declared = self.tariff.declared(owner)
        # A rule that replaces another may have its choices from that one's file.
        if (
            declared is None
            or name.role == "reading"
            or name in self.definitions
            or any(old.name == owner for old in self.tariff.replaced)
        ):
            return super().planned(name)
        files = tuple(spelled.file for spelled in _pieces(declared))
        self._asking.append(asked := dict[DefinitionId, Kind]())
        self.findings[name] = Findings(name)  # It holds the place in the order that a fresh plan would have.
        try:
            if (plan := self._plans.get(name)) and plan.files == files and self._still_holds(plan):
                plan.findings.shown.clear()
                self.findings[name], self.sizes[name], self.blankable[name] = (
                    plan.findings,
                    plan.findings.size,
                    plan.is_blankable,
                )
                return plan.definition
            asked.clear()
            definition = super().planned(name)
        finally:
            self._asking.pop()
        findings = self.findings[name]
        if not (findings.is_provisional or findings.reads_through or definition.role == "key"):
            for file in files:
                self._words_in(file)  # Now, and not all at once on the key that first changes a name.
            self._plans[name] = _Plan(
                files, asked, self._answers(asked), definition, findings, self.blankable[name]
            )
        return definition

    def _still_holds(self, plan: _Plan) -> bool:
        try:
            if any((now := self.kind(name)) is not kind and now != kind for name, kind in plan.asked.items()):
                return False
        except (Broken, Circular):
            return False
        return self._answers(plan.asked) == plan.answers


def _tables_in_scope(plan: _Plan) -> Iterator[str | None]:
    for name, kind in plan.asked.items():
        yield from (name.owner, rows_in(kind))


def _form(declared: Fact | Rule) -> Hashable:
    if isinstance(declared, Fact):
        return "fact", declared.is_table
    settings = declared.settings
    return (
        declared.is_table and type(declared.body).__name__,
        declared.each.text if declared.each else None,
        tuple((name.text, kind.text) for name, kind in declared.takes),
        declared.is_table
        and (
            tuple(name.text for name, _ in settings) if isinstance(settings, tuple) else settings.snippet.text
        ),
    )


def _pieces(declared: Fact | Rule) -> Iterator[Snippet]:
    """A piece of each file that has a say in a declaration. An edit to a file makes all its pieces anew."""
    yield declared.spelled
    yield from (column.spelled for column in declared.columns)
    yield from declared.key
    if isinstance(declared, Rule):
        yield from (branch.when.snippet for branch in declared.amendments if branch.when)
