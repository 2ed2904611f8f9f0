"""Incremental checking, for an editor and for a what-if: only the definitions that an edit may have changed are planned again."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from attrs import evolve

from yakkan.check import bare_names
from yakkan.check.names import PLAIN_WORDS
from yakkan.check.scope import Broken, Circular, Findings
from yakkan.check.symbols import SymbolTable, column_names
from yakkan.check.types import NAMED_TYPES
from yakkan.diagnostics import Snippet
from yakkan.model.declarations import Fact, Grid, Rule
from yakkan.model.ids import DefinitionId
from yakkan.model.tariff import Tariff
from yakkan.plan.program import Definition, Program
from yakkan.syntax.nodes import Expression
from yakkan.values.kinds import Kind, rows_in
from yakkan.values.units import UNITS

_BUILT_IN = frozenset((*PLAIN_WORDS, *NAMED_TYPES, *UNITS))
"""Words that leave no reference, though a new declaration could hide them."""


class _KeptPlan(NamedTuple):
    """A checked definition with all that it rests on.

    That is the `files` of its declaration and any use of a module that bears on it,
    the `names` that it mentions, the types that it `asked` for, and the other
    `answers` about those definitions.
    """

    files: tuple[object, ...]
    names: frozenset[str]
    asked: dict[DefinitionId, Kind]
    answers: list[object]
    definition: Definition
    findings: Findings


class IncrementalChecker(SymbolTable):
    """A symbol table that takes over the plans of an `earlier` one, where they still hold.

    A plan holds if its own files and the tariff's sets of choices are unchanged, and so are the form and the type of
    everything that it names or reads.

    The two tables then share their definitions, so the program made from the earlier one must no longer be evaluated.
    """

    def __init__(self, tariff: Tariff, earlier: "IncrementalChecker | None" = None) -> None:
        super().__init__(tariff)
        self._asking: list[dict[DefinitionId, Kind]] = []
        self._forms = {(name, _form(declared)) for name, declared in tariff.facts_and_rules.items()}
        self._forms |= {(name, ("reading",)) for name in tariff.readings}
        self._choices = [(name, choices.kind) for name, choices in tariff.choices.items()]
        self._plans: dict[DefinitionId, _KeptPlan] = {}
        if earlier and self._choices == earlier._choices:
            changed = {name for name, _ in self._forms ^ earlier._forms}
            if changed.isdisjoint(_BUILT_IN):
                self._plans = {id: plan for id, plan in earlier._plans.items() if not changed & plan.names}

    def kind(self, id: DefinitionId) -> Kind:
        kind = super().kind(id)
        if self._asking:
            self._asking[-1][id] = kind
        return kind

    def planned(self, id: DefinitionId) -> Definition:
        declared = self.tariff.declared(id.owner)
        if declared is None or id.role == "reading" or id in self.definitions or not self._can_keep(declared):
            return super().planned(id)
        bound = self.tariff.bound_inputs.get(id.owner, ())
        files = (*(spelled.file for spelled in _pieces(declared)), declared.copied_from, *bound)
        self._asking.append(asked := dict[DefinitionId, Kind]())
        self.findings[id] = Findings(id)  # It holds the place in the order that a fresh plan would have.
        try:
            if (plan := self._plans.get(id)) and plan.files == files and self._still_holds(plan):
                self.findings[id] = plan.findings
                return plan.definition
            asked.clear()
            definition = super().planned(id)
        finally:
            self._asking.pop()
        findings = self.findings[id]
        if not (findings.is_provisional or findings.reads_through or definition.role == "key"):
            references = (*findings.references, *bare_names.in_declaration(declared, self.tariff))
            tables = (name for used, kind in asked.items() for name in (used.owner, rows_in(kind)) if name)
            names = frozenset(found.symbol.name for found in references).union(tables)
            self._plans[id] = _KeptPlan(files, names, asked, self._answers(asked), definition, findings)
        return definition

    def _can_keep(self, declared: Fact | Rule) -> bool:
        """A `with: ROW` sets facts without naming them, and a replacement may take its type from another file."""
        if isinstance(declared, Rule) and (like := declared.like) and like.model and like.model.copied_from:
            return False
        by_row = isinstance(declared, Rule) and isinstance(declared.settings, Expression)
        return not by_row and all(old.name != declared.name for old in self.tariff.replaced)

    def _still_holds(self, plan: _KeptPlan) -> bool:
        try:
            if any((now := self.kind(id)) is not kind and now != kind for id, kind in plan.asked.items()):
                return False
        except (Broken, Circular):
            return False
        return self._answers(plan.asked) == plan.answers

    def _answers(self, asked: dict[DefinitionId, Kind]) -> list[object]:
        """A look-up in a typed-out table copies its key cells, so it rests on the very plans of those columns."""
        return [(self.is_blankable(id), self.size(id), self._typed_out_column(id)) for id in asked]

    def _typed_out_column(self, id: DefinitionId) -> Definition | None:
        rule = self.tariff.rules.get(id.owner) if id.column else None
        return self.definitions.get(id) if rule and isinstance(rule.body, Grid) else None


class _Checked(SymbolTable):
    """A symbol table that starts with all the definitions of a program, which has passed every check."""

    def __init__(self, tariff: Tariff, program: Program) -> None:
        super().__init__(tariff)
        self.definitions, self.has_masks = dict(program.definitions), True

    def is_blankable(self, id: DefinitionId) -> bool:
        return True

    def size(self, id: DefinitionId) -> int:
        return 0


def with_figures(program: Program, rules: Iterable[Rule]) -> Program:
    """Return a program with some rules in place of its own, from which they differ only in their rates' figures.

    A figure of the same unit changes no type and nothing that a rule uses, so only those rules are planned again.
    The program that is given is left as it was.
    """
    changed = {rule.name: rule for rule in rules}
    if not changed:
        return program
    symbols = _Checked(evolve(program.tariff, rules={**program.tariff.rules, **changed}), program)
    definitions = dict(program.definitions)
    for id in (id for id in definitions if id.owner in changed and id.role != "reading"):
        try:
            new = symbols.planned(id)
        except Broken:
            symbols.faults.raise_any()
            raise
        symbols.fill_templates(symbols.findings[id])
        definitions[id] = evolve(definitions[id], declared=new.declared, body=new.body)
    symbols.faults.raise_any()
    return evolve(program, tariff=symbols.tariff, definitions=definitions)


def _form(declared: Fact | Rule) -> tuple[object, ...]:
    """What sort of declaration it is, as far as that decides how its name may be used."""
    columns = tuple(tuple(name.text for name in names) for names in (column_names(declared), declared.key))
    if isinstance(declared, Fact):
        return columns
    each, takes = declared.each and declared.each.text, ((one.text, of.text) for one, of in declared.takes)
    if not declared.is_table:
        return "rule", each, *takes
    pairs = declared.settings
    sets = (name.text for name, _ in pairs) if isinstance(pairs, tuple) else (pairs.snippet.text,)
    return type(declared.body), columns, each, *takes, *sets


def _pieces(declared: Fact | Rule) -> Iterator[Snippet]:
    """A snippet from each file that has a say in a declaration. An edit to a file makes all its snippets anew."""
    yield declared.spelled
    yield from (column.spelled for column in declared.columns)
    yield from declared.key
    if isinstance(declared, Rule):
        yield from (branch.when.snippet for branch in declared.amendments if branch.when)
        if declared.like and declared.like.model:
            yield from _pieces(declared.like.model)
