"""The expansion of a module: its declarations are copied into the names and under the clauses of a tariff that uses it.

The module has been checked by itself, so its references tell the names of its declarations from those of columns,
parameters and choices. The copies are plain declarations, and nothing after this step needs to know of modules.
"""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Any, TypeVar

from attrs import evolve, frozen

from yakkan.check.names import PLAIN_WORDS
from yakkan.check.types import choices_of, declared_kind
from yakkan.diagnostics import Faults, Snippet, Text, YakkanError, did_you_mean, error, one_of
from yakkan.model.carries import Carry, Event, Months, Proviso, ReadingFact
from yakkan.model.clause import Clause
from yakkan.model.declarations import Branch, Branches, CopiedFrom, Fact, Named, Reading, Rule
from yakkan.model.ids import DefinitionId
from yakkan.model.modules import SORTS, Expansion
from yakkan.model.parts import rewritten, with_branches
from yakkan.model.tariff import Tariff
from yakkan.model.uses import Adoption, BoundInput, InputBinding, ModuleUse, UsedModule
from yakkan.plan.references import Reference, References
from yakkan.syntax import nodes
from yakkan.syntax.composed import Edit, ModuleText, edited, respelled
from yakkan.syntax.nodes import Expression
from yakkan.syntax.parser import parse

_SPACES = {
    "choices": "choices",
    "layouts": "layout",
    "facts": "value",
    "readings": "reading",
    "rules": "value",
}
_Declared = TypeVar("_Declared", bound=Fact | Rule)


@frozen(eq=False)
class CheckedModule:
    """A module as a tariff by itself, with what each of its names means. A whole tariff has the title of its `document`."""

    tariff: Tariff
    references: References
    shared: frozenset[str]
    document: Text | None
    is_own: bool


@lru_cache(maxsize=64)
def expand(module: CheckedModule, use: ModuleUse, earlier: Expansion | None, strict: bool) -> Expansion:
    """Copy a module for one entry of `uses`, which may change an `earlier` layer's. An editor asks again after each edit."""
    whole = use.laid_on(earlier.used.use) if earlier else use
    expander = _Expander(module, whole)
    if strict:
        expander.faults.raise_any()
    said = (*(one.name for one in use.bindings), *(one.name for one in use.adoptions))
    restated = frozenset(expander.given_name(name.text) for name in said)
    return evolve(expander.expansion(), earlier=earlier, restated=restated)


def renamed(tariff: Tariff, references: References, names: Mapping[str, str]) -> Tariff:
    """Copy a tariff with other names for some of its declarations. What does not mention them is left as it is."""
    spelled = {name: one.spelled for sort in SORTS for name, one in getattr(tariff, sort).items()}
    adoptions = [
        Adoption(name=spelled[old], own=evolve(spelled[old], text=new)) for old, new in names.items()
    ]
    use = ModuleUse(at=adoptions[0].name, span=(0, 0), adoptions=tuple(adoptions))
    return _Expander(CheckedModule(tariff, references, frozenset(), None, False), use).renamed()


class _Expander:
    """A copier of one module for one use. `names` holds the tariff's name for each declaration, in each space."""

    def __init__(self, module: CheckedModule, use: ModuleUse) -> None:
        self.module, self.use, self.tariff, self.faults = module, use, module.tariff, Faults()
        known = [name for sort in SORTS for name in getattr(self.tariff, sort)]
        self.adoptions = {one.name.text: one for one in use.adoptions if self._is_known(one.name, known)}
        bindings = [one for one in use.bindings if self._is_known(one.name, self.tariff.facts_and_rules)]
        self.bindings = {one.name.text: one for one in bindings}
        self.aliases = {one.name.text: alias for one in bindings if (alias := self._alias(one))}
        self.names: dict[str, dict[str, str]] = {space: {} for space in _SPACES.values()}
        for sort, space in _SPACES.items():
            self.names[space] |= {name: self.given_name(name) for name in getattr(self.tariff, sort)}
        self.names["value"] |= {name: alias.text for name, alias in self.aliases.items()}
        self.faults.map(self._check_binding, bindings)
        self.faults.map(self._check_adoption, self.adoptions.values())

    def given_name(self, name: str) -> str:
        """The name that the copy of a declaration has: the one under `names`, or else its own after the prefix."""
        if (adoption := self.adoptions.get(name)) and adoption.own:
            return adoption.own.text
        return f"{self.use.prefix.text}_{name}" if self.use.prefix else name

    def _is_known(self, name: Snippet, known: Iterable[str]) -> bool:
        if name.text not in known:
            assert self.use.source is not None
            module, facts = self.use.source.text, self.tariff.facts
            hint = did_you_mean(name.text, known) or (one_of(name.text, facts) if facts else None)
            en, ja = f"{module} has no {name.text}", f"{module} に {name.text} という名前はありません"
            self.faults.report("unknown-name", en, ja, name.place(), hint)
        return name.text in known

    def _alias(self, binding: InputBinding) -> Snippet | None:
        """The name that a binding is, if it is just the name of a fact or a rule of the tariff's."""
        tree, written = binding.value.tree, self.tariff.facts_and_rules[binding.name.text].type
        if not isinstance(tree, nodes.Name) or tree.name in PLAIN_WORDS:
            return None
        try:
            choice = choices_of(declared_kind(written, self.tariff)) if written else None
        except YakkanError:
            choice = None
        if choice and tree.name in choice.names:
            return None
        return evolve(binding.value.snippet.part(tree.name_start, tree.end), text=tree.name)

    def _check_binding(self, binding: InputBinding) -> None:
        name = binding.name.text
        declared = self.tariff.facts_and_rules[name]
        is_single = not (
            declared.is_table or (isinstance(declared, Rule) and (declared.each or declared.takes))
        )
        if not is_single and name not in self.aliases:
            del self.bindings[name]
            raise error(
                "bad-binding",
                f"{name} is not a single value, so it can be bound only to a name",
                f"{name} は単一の値ではないため、名前にしか対応付けられません",
                binding.value.snippet.place(),
            )

    def _check_adoption(self, adoption: Adoption) -> None:
        name = adoption.name.text
        if alias := self.aliases.get(name):
            # A later layer may bind what an earlier one named.
            if alias.file is adoption.name.file:
                raise error(
                    "bad-binding",
                    f"{name} is bound to {alias.text}, so it has no declaration of its own to name",
                    f"{name} は {alias.text} に対応付けられているため、names には書けません",
                    adoption.name.place(),
                )
        elif adoption.default and name not in self.tariff.facts:
            raise error(
                "bad-binding",
                f"{name} is not a fact, so it cannot have a default",
                f"{name} は事実ではないため、default は書けません",
                adoption.default.snippet.place(),
                Text("Set it under with.", "with で指定してください。"),
            )

    def expansion(self) -> Expansion:
        declared: dict[str, dict[str, Any]] = {sort: {} for sort in SORTS}
        inputs = [self._inner_input(one) for used in self.tariff.modules for one in used.inputs]
        for sort in SORTS:
            for name, original in getattr(self.tariff, sort).items():
                copy = self._copy(original, _SPACES[sort])
                if sort in ("facts", "rules") and (binding := self.bindings.get(name)):
                    stand_in = self.aliases.get(name) or respelled(binding.name, [(0, len(name), copy.name)])
                    inputs.append(BoundInput(binding.name, stand_in, copy))
                    if name not in self.aliases:
                        declared["rules"][copy.name] = _bound(copy, binding, stand_in)
                elif declared[sort].setdefault(copy.name, copy) is not copy:
                    twice = self.adoptions.get(name)
                    en, ja = f"{copy.name} is declared twice", f"{copy.name} が2回宣言されています"
                    raise error("declared-twice", en, ja, (twice.name if twice else self.use.at).place())
        used = UsedModule(
            use=self.use,
            inputs=tuple(inputs),
            mentions=tuple(self._mentions()),
            is_own=self.module.is_own,
            is_tariff=self.module.document is not None,
        )
        return Expansion(
            used=used,
            declared=declared,
            months=self._months(),
            exceptions=tuple(map(self._proviso, self.tariff.exceptions)),
            shared=self.module.shared,
        )

    def renamed(self) -> Tariff:
        """The module itself, in the names that its use gives it."""
        tariff, tables = self.tariff, dict[str, Any]()
        for sort, space in _SPACES.items():
            copies = (self._respelled(one, space) for one in getattr(tariff, sort).values())
            tables[sort] = {copy.name: copy for copy in copies}
        modules = (evolve(used, inputs=tuple(map(self._inner_input, used.inputs))) for used in tariff.modules)
        return evolve(
            tariff,
            **tables,
            results=tuple(map(self._name, tariff.results)),
            months=self._months(),
            exceptions=tuple(map(self._proviso, tariff.exceptions)),
            modules=tuple(modules),
        )

    def _respelled(self, original: Any, space: str) -> Any:
        mentions = self.module.references.within(original.name) if space == "value" else ()
        if any(self._spelling(found) != found.symbol.name for found in mentions):
            original = rewritten(original, self._expression, self._text)
        is_renamed = original.name in self.adoptions
        return evolve(original, spelled=self._name(original.spelled, space)) if is_renamed else original

    def _inner_input(self, inner: BoundInput) -> BoundInput:
        """What the module bound in a module of its own, whose requirement must still hold."""
        stand_in = self._name(inner.stand_in)
        wanted = evolve(rewritten(inner.wanted, self._expression, self._text), spelled=stand_in)
        return BoundInput(inner.name, stand_in, self._cited(wanted, self.use.clause))

    def _mentions(self) -> Iterator[tuple[Snippet, str, str]]:
        for name, binding in self.bindings.items():
            yield binding.name, "value", self.names["value"][name]
        yield from ((alias, "value", alias.text) for alias in self.aliases.values())
        for name, adoption in self.adoptions.items():
            space = next(space for space in ("value", *self.names) if name in self.names[space])
            yield from ((at, space, self.names[space][name]) for at in (adoption.name, adoption.own) if at)

    def _name(self, written: Snippet, space: str = "value") -> Snippet:
        """The name of a declaration, or `TABLE.COLUMN`, as the tariff spells it."""
        name = DefinitionId.parse(written.text).owner
        return respelled(written, [(0, len(name), self.names[space].get(name, name))])

    def _copy(self, original: Any, space: str) -> Any:
        """A declaration in the tariff's names, with what the tariff says of it."""
        name = original.name
        said = self.adoptions.get(name) or Adoption(name=original.spelled)
        spelled, clause = self._name(original.spelled, space), said.clause or self.use.clause
        if isinstance(original, Reading):
            return evolve(original, spelled=spelled, clause=self._clause(original.clause, clause))
        if not isinstance(original, Fact | Rule) or space == "layout":
            return evolve(original, spelled=spelled)
        copy = self._cited(rewritten(original, self._expression, self._text), clause)
        origin = original.copied_from
        copy = evolve(
            copy,
            spelled=spelled,
            label=said.label or original.stated_label or Text.plain(spelled.text),
            about=said.about or copy.about,
            readings=(*copy.readings, *said.readings),
            copied_from=CopiedFrom(self.use.at, self.use.span, origin.name if origin else name, self.use.key),
        )
        return evolve(copy, default=said.default) if said.default and isinstance(copy, Fact) else copy

    def _clause(self, own: Clause | None, user: Clause | None) -> Clause | None:
        """What a copy cites: the user's clause with the module's own beside it, or else whichever there is."""
        if own and self.module.document and not (own.document or own.is_of_a_law):
            own = evolve(own, document=self.module.document)
        return evolve(user, basis=own) if user else own

    def _cited(self, declared: _Declared, user: Clause | None) -> _Declared:
        """A fact or a rule under the user's clause, with those of its columns and cases that have clauses of their own."""

        def inner(part: Any) -> Any:
            return evolve(part, clause=self._clause(part.clause, user)) if part.clause else part

        columns = tuple(map(inner, declared.columns))
        copy: Any = evolve(declared, clause=self._clause(declared.clause, user), columns=columns)
        return with_branches(copy, inner) if isinstance(copy, Rule) else copy  # type: ignore[return-value]

    def _expression(self, expression: Expression) -> Expression:
        text = self._text(expression.snippet, expression.tree)
        return Expression(expression.tree, text) if text.text == expression.snippet.text else parse(text)

    def _text(self, written: Snippet, tree: nodes.Tree | None = None) -> ModuleText:
        """An expression's text, or a bare name, with the tariff's name in place of each of the module's."""
        places: dict[int, list[Reference]] = {}
        for found in self.module.references.in_text(written):
            places.setdefault(found.start, []).append(found)
        edits: list[Edit] = []
        meant, shift = {}, 0
        for start, (first, *others) in sorted(places.items()):
            last = others[-1] if others and first.symbol.space != "choice" else first
            name, new = last.symbol.name, self._spelling(last)
            if (listed := self._spelling(first)) != new and tree and (same := _same_at(tree, start)):
                # `same` matches two things by their one name, and now they have two.
                opening = written.text.rindex("same", same.start, start)
                meant[opening + shift] = self._meaning(first)
                edits.append((opening, start, f"{listed} == "))
                shift += len(listed) + len(" == ") - (start - opening)
            meant[start + shift] = self._meaning(last)
            if new != name:
                edits.append((start, start + len(name), new))
                shift += len(new) - len(name)
        pieces = edited(written, edits)
        text = "".join(piece[0] for piece in pieces)
        return ModuleText(text, written.file, written.start, pieces, meant, self.names["value"])

    def _spelling(self, found: Reference) -> str:
        space, name, owner = found.symbol
        return name if owner or space not in self.names else self.names[space].get(name, name)

    def _meaning(self, found: Reference) -> tuple[str, str]:
        space, _, owner = found.symbol
        return space, self.names["value"].get(owner, owner)

    def _months(self) -> Months:
        """What the module hands from month to month. A fact that is bound to an expression is given by no month."""
        months, name = self.tariff.months, self._name

        def is_given(fact: Snippet) -> bool:
            owner = DefinitionId.parse(fact.text).owner
            return owner not in self.bindings or owner in self.aliases

        carries = [
            Carry(
                name(one.fact), one.rule and name(one.rule), tuple((at, name(rule)) for at, rule in one.row)
            )
            for one in months.carries.values()
            if is_given(one.fact)
        ]
        events = [
            Event(name(one.date), tuple(map(name, filter(is_given, one.companions))))
            for one in months.events.values()
            if is_given(one.date)
        ]
        around = [
            ReadingFact(name(one.fact), one.takes)
            for one in months.reading_days.values()
            if is_given(one.fact)
        ]
        return Months(
            {one.fact.text: one for one in carries},
            {one.date.text: one for one in events},
            {one.text: one for one in map(name, filter(is_given, months.one_month.values()))},
            {one.fact.text: one for one in around},
        )

    def _proviso(self, proviso: Proviso) -> Proviso:
        names = {key: getattr(proviso, key) for key in ("changes", "unless", "only_while")}
        renamed: dict[str, Any] = {key: self._name(name) for key, name in names.items() if name}
        return evolve(proviso, clause=self._clause(proviso.clause, self.use.clause), **renamed)


def _same_at(tree: nodes.Tree, start: int) -> nodes.Same | None:
    """The `same` whose name starts at some place, if there is one."""
    everything = (node for level in nodes.levels(tree) for node in level)
    return next(
        (node for node in everything if isinstance(node, nodes.Same) and node.name_start == start), None
    )


def _bound(copy: Named, binding: InputBinding, spelled: Snippet) -> Rule:
    """The rule that a module's fact or rule becomes when it is bound to an expression. The tariff's file holds its text."""
    assert copy.copied_from is not None
    return Rule(
        spelled=spelled,
        span=binding.span,
        clause=copy.clause,
        label=copy.label,
        about=copy.about if isinstance(copy, Fact) else None,
        type=copy.type,
        readings=copy.readings,
        body=Branches((Branch(value=binding.value, span=binding.span),)),
        copied_from=evolve(copy.copied_from, is_bound=True),
    )
