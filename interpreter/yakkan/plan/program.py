"""A checked tariff: every fact, column and rule with its type and the plan that evaluates it."""

from collections.abc import Mapping
from functools import cached_property
from typing import Literal, TypeAlias

from attrs import define, field, fields, frozen

from yakkan.diagnostics.text import labelled
from yakkan.model.declarations import Fact, Named
from yakkan.model.ids import DefinitionId
from yakkan.model.tariff import Tariff
from yakkan.plan.nodes import Formula, Node, Require, Setting, Site, TemplatePlan
from yakkan.plan.packing import PackedPlan
from yakkan.plan.references import References
from yakkan.values.kinds import CASE, Choice, Kind, Number, Simple
from yakkan.values.units import Unit

Role: TypeAlias = Literal["fact", "rule", "key", "rows", "reading"]
"""A `key` is a column of a `rows` table. `rows` are a table's rows before its checks and `stop_when`."""


@frozen(slots=False)
class Input:
    """The description of what a case may give for a fact or a column. The `kind` of a link is that of its table's key."""

    fact: Fact
    kind: Kind
    columns: Mapping[str, "Input"]
    key: tuple[str, ...]

    @property
    def in_japanese(self) -> str:
        """How a Japanese message names it."""
        return labelled(self.fact.name, self.fact.label.ja)


@define(slots=False, eq=False, kw_only=True)
class Definition:
    """A fact, a rule, a column or anything else that has a value, with its type and the plan that evaluates it.

    One that has a `table` has a value for each of the rows that `over` names. Each definition has its own `bit`. Its
    `mask` has the bits of all the definitions that can change its value, itself included, and its `rank` is above those
    of all that it uses. `sets` holds the bits of what a table's `with` replaces. `cycle` lists, in the order of their
    evaluation, the rules that are filled down together with this one.
    """

    id: DefinitionId
    role: Role
    declared: Named
    kind: Kind
    body: Node
    table: str | None = None
    over: DefinitionId | None = None
    parameters: tuple[tuple[str, Kind], ...] = ()
    key: tuple[str, ...] = ()
    settings: tuple[Setting, ...] = ()
    stop_when: Formula | None = None
    usual: list[Require] = field(factory=list)
    """The tests of what is usual for a fact. They are no part of its `body`, and are filled in after all is checked."""
    uses: tuple[DefinitionId, ...] = ()
    makes_lists: bool = False
    bit: int = 0
    mask: int = 0
    sets: int = 0
    rank: int = 0
    cycle: tuple[DefinitionId, ...] = ()

    def __reduce__(self) -> tuple[object, ...]:
        state = {each.name: getattr(self, each.name) for each in fields(Definition) if each.name != "body"}
        return object.__new__, (_UnpickledDefinition,), state | {"packed": self.packed}

    @cached_property
    def packed(self) -> PackedPlan:
        """Its plan as it is pickled. The checker is done with it by then."""
        return PackedPlan.of(self.body)

    @property
    def name(self) -> str:
        """The name that a user would type to ask for it."""
        return str(self.id)

    @cached_property
    def key_ids(self) -> tuple[DefinitionId, ...]:
        """The ids of a table's key columns."""
        return tuple(DefinitionId(self.id.owner, column) for column in self.key)

    @property
    def is_one_value(self) -> bool:
        """Whether a case has just one value for it, which is a number, a choice, a date or the like."""
        is_plain = isinstance(self.kind, Number | Choice | Simple) and self.kind is not CASE
        return is_plain and self.table is None and not self.parameters

    @property
    def is_for_some_rows(self) -> bool:
        """Whether its `each` names a list of only some of its table's rows."""
        return self.over is not None and self.over.owner != self.table


class _UnpickledDefinition(Definition):
    """A definition that came from a pickle. Its plan is unpacked when it is first needed."""

    @cached_property
    def body(self) -> Node:  # type: ignore[override]
        return self.packed.unpacked()


@frozen(slots=False, eq=False)
class Program:
    """A checked tariff, ready to be evaluated.

    `switchable` names the readings whose other meaning is written, so that a case can choose it. `digest` is the
    SHA-256 of the text of its rule files, wherever they lie and however they were saved.

    >>> from yakkan.load import tariffs
    >>> program = tariffs.find("kyushu-reserve-tender").latest.program
    >>> bids = program.definition("bids")
    >>> bids.role, bids.kind
    ('fact', ListOf(of=RowOf(table='bids')))
    """

    tariff: Tariff
    definitions: Mapping[DefinitionId, Definition]
    inputs: Mapping[str, Input]
    switchable: frozenset[str]
    heading: TemplatePlan | None
    references: References
    time_comparisons: frozenset[Site]
    """The comparisons of dates and times, which are worded with "before" and "after"."""
    shown: frozenset[DefinitionId] = frozenset()
    """The definitions that notes, reasons, the heading and the tests of what is usual use."""
    digest: str = ""

    @cached_property
    def with_usual(self) -> tuple[Definition, ...]:
        """The facts and columns that say what is usual."""
        return tuple(definition for definition in self.definitions.values() if definition.usual)

    @cached_property
    def users(self) -> Mapping[str, set[str]]:
        """For each fact and rule, the names of those whose values use it directly."""
        found: dict[str, set[str]] = {}
        for definition in self.definitions.values():
            for used in definition.uses:
                found.setdefault(used.owner, set()).add(definition.id.owner)
        return found

    def money_unit(self, id: DefinitionId) -> Unit | None:
        """Return the unit in which a report of a result prints money, if the result or its tariff states one."""
        rule = self.tariff.rules.get(id.owner)
        return (rule and rule.money_in) or self.tariff.edition.money_in

    def definition(self, name: str, column: str = "") -> Definition:
        """The definition of a fact or a rule, or of one of its columns."""
        return self.definitions[DefinitionId(name, column)]
