"""A derivation as plain data: an entry for every rule and fact that a value reached, on just the rows it reached."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from attrs import field, frozen

from yakkan.diagnostics import Place, Snippet, Text
from yakkan.evaluate.context import Context
from yakkan.evaluate.showing import phrase, row_keys, value_at
from yakkan.explain import records
from yakkan.explain.query import Query
from yakkan.explain.tracer import EntrySource, RecordedStep, Visit, readings_of
from yakkan.model.clause import Clause
from yakkan.model.declarations import Branch, Named
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.values.columns.column import Data, as_array, take
from yakkan.values.given import GivenTable
from yakkan.values.shown import Phrase, Value


@frozen(slots=False)
class Step:
    """One expression that a rule evaluated. Its values are those of the first row that reached it.

    >>> import yakkan
    >>> factory = yakkan.calculate_case("examples/chubu-factory/case.yaml")
    >>> step = factory.explain("high_tou_full_basic").trace[0].steps[-1]
    >>> step.expression, step.with_values.say("en")
    ('charged_power * high_tou_basic_rate', '600 kW * 467.50 円/kW')
    """

    value: Value
    with_values: Phrase
    """The expression with a value in place of each name."""
    rows: int
    """The number of rows that it was evaluated on."""
    rows_true: int | None
    """For a test, the number of rows on which it held."""
    note: Phrase | None
    """The note of its case, with its values filled in."""
    _formula: plan.Formula | None = field(eq=False, repr=False)
    """The expression's plan. Tiers have none."""
    _site: plan.Site | None = field(eq=False, repr=False)
    _leaves: Sequence[Value | None] = field(eq=False, repr=False)
    """The value of each of the formula's leaves, if it was read."""
    _layer: str = field(repr=False)

    @property
    def purpose(self) -> plan.Purpose:
        """The key of the rule file that it stands under."""
        return self._formula.purpose if self._formula else "value"

    @property
    def name(self) -> str:
        """What it gives a value to, under `with` or `rows`."""
        return self._formula.name if self._formula else ""

    @property
    def _branch(self) -> Branch | None:
        return self._formula.branch if self._formula else None

    @property
    def layer(self) -> str:
        """The version or overlay that it was written in."""
        return (self._branch and self._branch.layer) or self._layer

    @property
    def clause(self) -> Clause | None:
        """The clause of its case, if the case has one of its own."""
        return self._branch.clause if self._branch else None

    @property
    def label(self) -> Text | None:
        """The label of its case, if the case has one of its own."""
        return self._branch.label if self._branch else None

    @property
    def readings(self) -> tuple[str, ...]:
        """The readings of the case that it is the value of."""
        return readings_of(self._formula) if self._formula else ()

    @property
    def written(self) -> Snippet | None:
        """The expression's text in the rule file. Tiers have none."""
        return self._site.snippet if self._site and self._formula else None

    @property
    def expression(self) -> str:
        """The expression's text on one line."""
        return records.text_of(self._site) if self._site and self._formula else "tiers"

    @property
    def values(self) -> dict[tuple[int, int], Value]:
        """The values that it read, by the start and the end of their names in `written`."""
        leaves = zip(self._formula.leaf_sites if self._formula else (), self._leaves, strict=True)
        return {(site.start, site.end): value for site, value in leaves if value is not None}

    @property
    def place(self) -> Place | None:
        """Where the expression is written."""
        return self._site.place() if self._site else None


class _Setting(NamedTuple):
    """What the entries of one case have in common."""

    within: tuple[Value, ...]
    is_in_case_file: bool
    other_readings: frozenset[str]


@frozen(slots=False, repr=False, unsafe_hash=False)
class Entry:
    """A fact, a rule or a call in a derivation, on one row or on several.

    An entry for several rows holds the values of the first. `each_row` fetches the others from the calculation.

    >>> import yakkan
    >>> office = yakkan.calculate_case("examples/ennet-office/case.yaml")
    >>> entry = office.explain("band_energy").trace[0]
    >>> entry.name, entry.rows, entry.row[0].text()
    ('band_energy', 4, 'peak')
    >>> [keys[0].text() for keys, value, step in entry.each_row()]
    ['peak', 'summer_daytime', 'other_daytime', 'night']
    """

    number: int
    """Its position in the derivation, from 1."""
    id: DefinitionId
    is_fact: bool
    source: EntrySource
    value: Value
    rows: int
    """The number of rows that it stands for."""
    row: tuple[Value, ...]
    """The keys of its first row, if it has a value for each row of a table."""
    arguments: Mapping[str, Value]
    given_at: Place | None
    """Where the case gave the fact, or its first row."""
    steps: tuple[Step, ...]
    readings: tuple[str, ...]
    _setting: _Setting
    # An entry refers to others by number, and not directly, so that pickling or comparing a long chain of rules
    # does not recurse along it.
    _uses: tuple[int, ...]
    _trace: Sequence["Entry"] = field(eq=False)
    _declared: Named = field(eq=False)
    _query: Query = field(eq=False)

    def __hash__(self) -> int:
        return hash((self.number, self.id))

    def __repr__(self) -> str:
        return f"<Entry {self.number}: {self.name} = {self.value.text()}>"

    @property
    def name(self) -> str:
        return str(self.id)

    @property
    def label(self) -> Text:
        return self._declared.label

    @property
    def clause(self) -> Clause | None:
        return self._declared.clause

    @property
    def layer(self) -> str:
        """The version or overlay that declares it."""
        return self._declared.layer

    @property
    def place(self) -> Place:
        """Where it is declared."""
        return self._declared.spelled.place()

    @property
    def within(self) -> tuple[Value, ...]:
        """The names of the rows whose `with` or case file it was evaluated in, where there are several such rows."""
        return self._setting.within

    @property
    def is_in_case_file(self) -> bool:
        """Whether it was evaluated in another case file, such as that of one of a statement's supply points."""
        return self._setting.is_in_case_file

    @property
    def other_readings(self) -> frozenset[str]:
        """The readings whose other meaning its case chose."""
        return self._setting.other_readings

    @property
    def uses(self) -> tuple["Entry", ...]:
        """The entries that it read, quantities first."""
        return tuple(self._trace[number - 1] for number in self._uses)

    def each_row(self) -> Iterator[tuple[tuple[Value, ...], Value, Step | None]]:
        """Yield each row's keys, its value, and the step that gave the value."""
        for keys, value, index in self._query.visits[self.number - 1].each_row():
            yield keys, value, None if index is None else self.steps[index]

    def each_within(self) -> Iterator[tuple[Value, ...]]:
        """Yield what `within` would be for each row."""
        return self._query.visits[self.number - 1].each_within()


def entries_of(query: Query) -> tuple[Entry, ...]:
    """Return a value's derivation: its own entry, and after each entry those that it is the first to use."""
    numbers = {visit: number for number, visit in enumerate(query.visits, 1)}
    trace: list[Entry] = []
    own, keys = query.calculation.evaluation.context.root, cache(row_keys)

    @cache
    def setting(context: Context, case: int) -> _Setting:
        within, readings = records.enclosing_rows(context, case), context.facts(case).other_readings
        return _Setting(within, context.root is not own, readings)

    for visit, number in numbers.items():
        context, definition, case = visit.context, visit.definition, take(visit.case, 0)
        arguments = {}
        for name, kind in definition.parameters:
            assert visit.record and visit.record.rowset.arguments
            arguments[name] = value_at(visit.record.rowset.arguments[name], 0, kind, context, case)
        column, steps = visit.column, tuple(map(_step, visit.steps))
        # A rule's value is most often that of its last step, which has been copied already.
        last = visit.steps[-1] if steps else None
        is_copied = last and last.node.kind is definition.kind and last.record.steps[last.node][1] is column
        entry = Entry(
            number=number,
            id=definition.id,
            is_fact=definition.role == "fact",
            source=visit.source,
            value=steps[-1].value if is_copied else value_at(column, 0, definition.kind, context, case),
            rows=visit.rows,
            row=keys(context, definition.table, case, take(visit.place, 0)) if definition.table else (),
            arguments=arguments,
            given_at=_given_at(visit) if visit.source == "given" else None,
            steps=steps,
            readings=visit.readings,
            setting=setting(context, case),
            uses=tuple(map(numbers.__getitem__, visit.uses)),
            trace=trace,
            declared=definition.declared,
            query=query,
        )
        trace.append(entry)
    return tuple(trace)


def _given_at(visit: Visit) -> Place | None:
    """Return where the case gave a fact, or the first of a visit's rows."""
    facts, name = visit.context.facts(take(visit.case, 0)), visit.definition.id.owner
    table = facts.values.get(name)
    if visit.place is not None and isinstance(table, GivenTable):
        return table.place(take(visit.place, 0))
    return facts.places.get(name)


def _count(truths: Data, size: int) -> int:
    """Count the rows on which a test held."""
    return size * truths if type(truths) is bool else int(np.count_nonzero(as_array(truths, size)))


def _step(recorded: RecordedStep) -> Step:
    """Copy what was recorded of an expression into plain data."""
    record, node = recorded
    (rowset, column), layer = record.steps[node], record.definition.declared.layer
    if isinstance(node, plan.TieredSum):
        tiers = records.tiers_with_values(record, node, rowset, 0)
        return Step(recorded.value, tiers, rowset.size, None, None, None, node.site, (), layer)
    leaves = tuple([records.value_of(record, leaf, rowset, 0) for leaf in node.leaves])
    # Many expressions are one name, whose value need not be copied twice.
    named = leaves[0] if leaves and node.leaves[0] is node.body else None
    value = named or value_at(column, 0, node.kind, rowset.context, take(rowset.case, 0))
    rows_true = _count(column.data, rowset.size) if node.purpose in ("when", "check", "require") else None
    note = phrase(node.note, rowset.row(0)) if node.note else None
    with_values = records.with_values(node, zip(node.leaf_sites, leaves, strict=True))
    return Step(value, with_values, rowset.size, rows_true, note, node, node.site, leaves, layer)
