"""The workings as plain data: what was given, the steps, what did not apply, and what each reading is worth."""

from typing import Literal

from attrs import frozen

from yakkan.diagnostics import Text
from yakkan.model.clause import Clause
from yakkan.values.shown import Keyed, Value

OTHERWISE = Text("Otherwise", "それ以外")
"""The `when` of a method whose rows passed no test."""


@frozen
class NamedFigure:
    """A named figure on one row of a step. `step` is the number of the step that worked it out, if one did."""

    name: str
    label: Text
    value: Value
    step: int | None = None
    is_on_row: bool = False
    """Whether it is another column of the very row that it is used on."""
    other_row: tuple[Value, ...] = ()
    """The keys of its row, where that is another row of the same table."""


@frozen
class ListedFigure:
    """One of the figures that a sum or a mean is taken over, with the keys that tell it from the others."""

    row: tuple[Value, ...]
    value: Value


@frozen
class WorkedRow:
    """A formula on one row, with its figures put in. A step that has just one value has one row, with no name."""

    row: tuple[Value, ...]
    figures: Text
    """The formula in figures, without its last rounding. It is empty where the value is only looked up or chosen."""
    unrounded: Value | None
    value: Value
    operands: tuple[NamedFigure, ...]
    conditions: tuple[Text, ...]
    """The comparisons that chose this formula."""
    beside: tuple[NamedFigure, ...] = ()
    """What the rule asks to have shown next to its value."""
    position: int = 0
    """The row's place among those of its table."""
    items: tuple[ListedFigure, ...] = ()
    """What it adds up or averages, where those are a few rows of a table that is too long to print."""


@frozen
class Method:
    """One way in which a step is worked, and the rows that take it. Of very many rows, `rows` holds only the first."""

    formula: Text
    """The formula by the labels of its operands, without its last rounding."""
    rounding: Text | None
    when: Text | None
    """The test that leads to it, where the step's rows are too many to give each its own conditions."""
    count: int
    rows: tuple[WorkedRow, ...]
    lists_one: bool = False
    """Whether its rows have so many `items` between them that only the first row's are given."""


@frozen
class WorkingStep:
    """One step of the workings.

    It has one method with one row, or else `count` rows of a table or of a split period. If it ends by adding those
    rows up, `total` says how, and `value` is that total.
    """

    number: int
    rule: str
    label: Text
    clause: Clause | None
    other_clauses: tuple[Clause, ...]
    """The clauses of the rules, rates and filters that were written into it."""
    readings: tuple[str, ...]
    value: Value | Keyed
    """Its value, or that of each row. Of very many rows it is the first one's."""
    methods: tuple[Method, ...]
    total: Method | None
    remarks: tuple[Text, ...]
    """Which rows were added up, and the like."""
    count: int
    rows_in_words: Text
    table: int
    """A number that the steps over the same rows share."""
    table_label: Text
    is_rank: bool = False


@frozen
class GivenRows:
    """The part of a table that was used. `rows` is empty if there are too many to print."""

    count: int
    rows_in_words: Text
    files: tuple[str, ...]
    keys: tuple[Text, ...]
    columns: tuple[Text, ...]
    rows: tuple[tuple[tuple[Value, ...], tuple[Value, ...]], ...]
    total: Value | None = None
    head: Text | None = None
    """The label over the rows' names in a table of cases, whose own label is that of an amount which it does not hold."""


@frozen
class GivenFact:
    """Something that the steps start from.

    Its source is `given` for a fact of the case, `default` for one that the case left out, `rate` for a figure of the
    tariff, and `derived` for a finding, such as a window of dates, that the rule's `note` explains.
    """

    name: str
    label: Text
    clause: Clause | None
    source: Literal["given", "default", "rate", "derived"]
    value: Value | None = None
    table: GivenRows | None = None
    note: Text | None = None
    is_worked: bool = False
    """Whether it is a default that was worked out from other facts."""


@frozen
class NotApplied:
    """A provision that had no effect, and why. It `is_unasked` where the case gives nothing that calls for it."""

    rule: str
    label: Text
    clause: Clause | None
    why: Text
    is_unasked: bool = False


@frozen
class PricedReading:
    """A reading that bore on the result, with the result under its other meaning.

    `other_total` is None if that meaning is not written as a rule, or if the case is refused under it.
    """

    name: str
    clause: Clause | None
    used: Text
    other: Text
    outcome: Literal["moves", "same", "refused", "unwritten"]
    other_total: Value | Keyed | None = None
    difference: Value | None = None
    why_unwritten: Text | None = None
    refused_on: Text | None = None
    """The label of the fact that would be lacking or wrong under the other meaning."""


@frozen
class Workings:
    """The workings (計算書) of a result: its derivation, reduced to what a person would write down.

    >>> import yakkan
    >>> workings = yakkan.calculate_case("examples/chubu-factory/case.yaml").bill().workings
    >>> first = workings.steps[0]
    >>> first.label.en, first.methods[0].rows[0].figures.en, first.value.text()
    ('Basic charge', '600 kW × 467.50 円/kW', '280,500 円')
    """

    given: tuple[GivenFact, ...]
    steps: tuple[WorkingStep, ...]
    not_applied: tuple[NotApplied, ...]
    readings: tuple[PricedReading, ...]
