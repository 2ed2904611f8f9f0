"""A checked tariff: every fact, column and rule with its type and the plan that evaluates it."""

from collections.abc import Mapping
from typing import Literal, TypeAlias

from attrs import define, frozen

from yakkan.model.declarations import Fact, Named
from yakkan.model.tariff import Tariff
from yakkan.plan.nodes import Formula, Node, Setting, TemplatePlan
from yakkan.values.kinds import Kind

Role: TypeAlias = Literal["fact", "rule", "key", "rows", "reading"]
"""A `key` is a column of a `rows` table. `rows` are a table's rows before its checks and `stop_when`."""


def rows_of(table: str) -> str:
    """The name of the definition that holds a table's rows before its checks and `stop_when`."""
    return f"{table}[]"


def owner_of(definition: str) -> str:
    """The fact or rule that a definition belongs to: for a column or a table's rows, the table."""
    return definition.partition(".")[0].removesuffix("[]")


def reading_switch(reading: str) -> str:
    """The name of the definition that is true where a case chose a reading's other meaning."""
    return f"{reading}?"


@frozen(slots=False)
class Input:
    """What a case may give for a fact or a column. The `kind` of a link is that of its table's key."""

    fact: Fact
    kind: Kind
    columns: Mapping[str, "Input"]
    key: tuple[str, ...]


@define(slots=False, eq=False, kw_only=True)
class Definition:
    """Something that has a value. A column's name is `table.column`.

    One that has a `table` has a value for each of the rows that `over` names. `mask` has the `bit` of every
    definition that can change its value, its own included, and `rank` is above that of all that it uses.
    `sets` holds the bits of what a table's `with` replaces. `cycle` lists, in the order of their evaluation, the
    rules that are filled down together with this one.
    """

    name: str
    role: Role
    declared: Named
    kind: Kind
    body: Node
    table: str | None = None
    over: str | None = None
    parameters: tuple[tuple[str, Kind], ...] = ()
    key: tuple[str, ...] = ()
    settings: tuple[Setting, ...] = ()
    stop_when: Formula | None = None
    uses: tuple[str, ...] = ()
    makes_lists: bool = False
    bit: int = 0
    mask: int = 0
    sets: int = 0
    rank: int = 0
    cycle: tuple[str, ...] = ()


@frozen(slots=False, eq=False)
class Program:
    """`switchable` names the readings whose other meaning is written, so that a case can choose it.

    `digest` is the SHA-256 of the text of its rule files, wherever they lie and however they were saved.
    """

    tariff: Tariff
    definitions: Mapping[str, Definition]
    inputs: Mapping[str, Input]
    switchable: frozenset[str]
    heading: TemplatePlan | None
    shown: frozenset[str] = frozenset()
    """What templates use."""
    digest: str = ""
