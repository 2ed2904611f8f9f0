"""One version of a tariff as it was declared, and the rule files that it is made from."""

from collections.abc import Mapping
from functools import cached_property

from attrs import evolve, field, frozen

from yakkan.diagnostics import Snippet, Text
from yakkan.model.carries import ImpactSettings, Months, Proviso
from yakkan.model.clause import Clause
from yakkan.model.declarations import Branch, Choices, Fact, Heading, Reading, Rule, Template
from yakkan.model.renumbering import Renumbering
from yakkan.model.revision import OpenItem, Revision
from yakkan.model.source_layout import SourceLayout
from yakkan.model.uses import BoundInput, ModuleUse, UsedModule
from yakkan.values.units import Unit


@frozen(slots=False, kw_only=True)
class Edition:
    """The identity and the settings of one version, from its `tariff.yaml`.

    Dates are day numbers, and a version is in force on both its first and its last day.
    """

    id: str
    version: str
    title: Text
    document: Text | None = None
    in_force_from: int | None = None
    in_force_to: int | None = None
    current_until: int | None = None
    picked_by: tuple[Snippet, ...] = ()
    """The facts that may pick the version. The first that a case gives does."""
    split_on: Snippet | None = None
    split_days: Snippet | None = None
    result: Snippet | None = None
    heading: Template | None = None
    money_in: Unit | None = None
    """The unit in which reports print amounts of money, if it is not 円."""
    extends: Snippet | None = None
    is_module: bool = False
    """Whether it is that of a file or a folder of rules that is checked by itself, before its inputs are bound."""

    @property
    def name(self) -> str:
        """Its id with its version, such as `ennet-retail@2026-04-01`."""
        return f"{self.id}@{self.version}" if self.version else self.id

    @property
    def full_title(self) -> Text:
        """Its title with its version, for a reader who does not know its id."""
        return (
            Text(f"{self.title.en} ({self.version})", f"{self.title.ja}（{self.version}）")
            if self.version
            else self.title
        )


def inheriting(edition: Edition, base: Edition) -> Edition:
    """Fill in what an edition leaves unsaid from the one that it extends.

    An edition with no first day of its own is an overlay, and keeps to its base's dates.
    """
    if edition.in_force_from is None:
        edition = evolve(
            edition,
            in_force_from=base.in_force_from,
            in_force_to=base.in_force_to if edition.in_force_to is None else edition.in_force_to,
            current_until=base.current_until if edition.current_until is None else edition.current_until,
        )
    is_untitled = edition.id == base.id and edition.title == Text.plain(edition.id)
    return evolve(
        edition,
        title=base.title if is_untitled else edition.title,
        picked_by=edition.picked_by or base.picked_by,
        split_on=edition.split_on or base.split_on,
        split_days=edition.split_days or base.split_days,
        result=edition.result or base.result,
        heading=edition.heading or base.heading,
        money_in=edition.money_in or base.money_in,
    )


@frozen(slots=False, kw_only=True)
class RuleFile:
    """The declarations of one rule file. Only `tariff.yaml` has an edition."""

    edition: Edition | None = None
    article: Heading | None = None
    uses: tuple[ModuleUse, ...] = ()
    choices: tuple[Choices, ...] = ()
    layouts: tuple[Fact, ...] = ()
    facts: tuple[Fact, ...] = ()
    readings: tuple[Reading, ...] = ()
    rules: tuple[Rule, ...] = ()
    results: tuple[Snippet, ...] = ()
    no_calculation: tuple[Heading, ...] = ()
    to_do: tuple[Heading, ...] = ()
    replaces: tuple[Rule, ...] = ()
    amends: tuple[tuple[Snippet, tuple[Branch, ...]], ...] = ()
    removes: tuple[Snippet, ...] = ()
    months: Months | None = None
    impact: ImpactSettings | None = None
    exceptions: tuple[Proviso, ...] = ()
    source: SourceLayout | None = None
    revision: Revision | None = None


@frozen(slots=False, kw_only=True)
class Tariff:
    """All the declarations of one version, merged with those of the versions that it extends. It is not yet checked.

    `layers` names those versions, the oldest first. `replaced` holds the rules that a later layer replaced.
    If `source` describes another document than that of the tariff extended, then `earlier` is that tariff.
    """

    edition: Edition
    layers: tuple[str, ...] = ()
    choices: Mapping[str, Choices] = field(factory=dict)
    layouts: Mapping[str, Fact] = field(factory=dict)
    facts: Mapping[str, Fact] = field(factory=dict)
    readings: Mapping[str, Reading] = field(factory=dict)
    rules: Mapping[str, Rule] = field(factory=dict)
    replaced: tuple[Rule, ...] = ()
    results: tuple[Snippet, ...] = ()
    months: Months = field(factory=Months)
    impact: ImpactSettings = field(factory=ImpactSettings)
    exceptions: tuple[Proviso, ...] = ()
    articles: tuple[Heading, ...] = ()
    no_calculation: tuple[Heading, ...] = ()
    to_do: tuple[Heading, ...] = ()
    source: SourceLayout | None = None
    earlier: "Tariff | None" = None
    modules: tuple[UsedModule, ...] = ()
    renumberings: tuple[tuple[str, Renumbering], ...] = ()
    """Each layer that renumbered the document, by its name."""
    open_items: tuple[OpenItem, ...] = ()
    """The changes to the document that the rules have yet to follow."""

    @cached_property
    def bound_inputs(self) -> Mapping[str, list[BoundInput]]:
        """For each fact or rule that stands in for inputs of modules, those inputs."""
        found: dict[str, list[BoundInput]] = {}
        for one in (one for used in self.modules for one in used.inputs):
            found.setdefault(one.stand_in.text, []).append(one)
        return found

    def article_around(self, clause: Clause) -> Heading | None:
        """The narrowest heading that a clause of the tariff's own document lies under."""
        around = (one for one in self.articles if one.clause.holds(clause) and not clause.document)
        return max(around, key=lambda article: len(article.clause.path), default=None)

    def module_of(self, declared: Fact | Rule) -> UsedModule | None:
        """The module whose file holds the text of a fact or a rule, if one does."""
        origin = declared.copied_from
        if origin is None or origin.is_bound:
            return None
        return next((used for used in self.modules if used.use.key == origin.use), None)

    @cached_property
    def facts_and_rules(self) -> Mapping[str, Fact | Rule]:
        """Every fact and then every rule, by name. The two share one set of names."""
        return {**self.facts, **self.rules}

    def declared(self, name: str) -> Fact | Rule | None:
        """The fact or rule of this name, if there is one."""
        return self.facts.get(name) or self.rules.get(name)
