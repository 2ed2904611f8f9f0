"""The flow of money: a walk from a total back through the evaluation's records to where each amount arises.

It follows all rows at once, and carries for each the weight with which it counts in the total.
"""

import heapq
from collections.abc import Iterator
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias, assert_never, cast

import numpy as np

from yakkan.diagnostics import Text, error, limits
from yakkan.evaluate.context import Context
from yakkan.evaluate.per_row import cells
from yakkan.evaluate.rowset import ReadFrom, Record, RowSet
from yakkan.explain.records import rows_outside, rows_within
from yakkan.model.clause import Clause
from yakkan.model.declarations import Rule
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition
from yakkan.values.columns import column as columns
from yakkan.values.columns import lists, operations
from yakkan.values.columns.column import Column, Data, Index, Lists, as_array, every, simplest, take
from yakkan.values.columns.grouping import composite
from yakkan.values.columns.rationals import ROUNDINGS, Array, Number
from yakkan.values.kinds import Kind

LineSort: TypeAlias = Literal["amount", "adjustment", "rounding"]

_ZERO, _ONE = Fraction(0), Fraction(1)


class Proration(NamedTuple):
    """A rule that scaled a line on its way to the total, by `prorate` or, if it `allocates`, by `allocate`."""

    id: DefinitionId
    clause: Clause | None
    allocates: bool = False

    @property
    def rule(self) -> str:
        return str(self.id)


class Share(NamedTuple):
    """The part and the whole of a proration, for each row of a flow."""

    part: Number
    whole: Number
    kind: Kind

    def only(self, kept: Array) -> "Share":
        return Share(take(self.part, kept), take(self.whole, kept), self.kind)


class RuleCall(NamedTuple):
    """The rule and the expression that a flow is in. In a rule with parameters, `caller` is where it was called."""

    record: Record
    formula: plan.Formula | None = None
    caller: "tuple[RuleCall, plan.CallRule] | None" = None

    @property
    def clause(self) -> Clause | None:
        branch = self.formula.branch if self.formula else None
        return (branch and branch.clause) or self.record.definition.declared.clause

    @property
    def outermost(self) -> "RuleCall":
        call = self
        while call.caller:
            call = call.caller[0]
        return call


class Flow(NamedTuple):
    """Some rows of a row set, each of which counts `weight` times in the total of the case that is its `owner`.

    Where the value is a list, `items` says which item counts on each row. `steps` are the prorations passed so far, and
    `shares` their figures. Sorting by `order` puts flows in the order in which their expressions are written.
    """

    call: RuleCall
    rowset: RowSet
    rows: Array
    owner: Array
    items: Array | None = None
    weight: Number = _ONE
    steps: tuple[Proration, ...] = ()
    shares: tuple[Share, ...] | None = ()
    order: str = ""

    def only(self, kept: Array | None) -> "Flow":
        """Keep the rows at some positions. None keeps them all."""
        if kept is None:
            return self
        rows, owner, weight = self.rows[kept], self.owner[kept], take(self.weight, kept)
        items = None if self.items is None else self.items[kept]
        shares = self.shares and tuple(share.only(kept) for share in self.shares)
        return self._replace(rows=rows, items=items, weight=weight, owner=owner, shares=shares)

    def where(self, test: Data) -> "Flow":
        return self if test is True else self.only(np.flatnonzero(as_array(test, len(self.rows))))

    def at(self, rowset: RowSet) -> "Flow":
        """Keep the rows that are in a subset of the row set."""
        if rowset is self.rowset:
            return self
        kept, rows = rows_within(rowset, self.rowset, self.rows)
        return self.only(kept)._replace(rowset=rowset, rows=rows)

    def column(self, node: plan.Node) -> Column:
        """Return a node's values on these rows, all of which reached it."""
        rowset, column = self.call.record.steps[node]
        return column.take(simplest(self.at(rowset).rows))

    def amounts(self, node: plan.Node) -> Number:
        """Return a node's amounts on these rows. For a list, that is the item which counts on each."""
        column = self.column(node)
        if self.items is not None:
            column = cells(column.data, every(len(self.rows)), simplest(self.items))
        return cast(Number, column.data)

    def then(self, number: int, sign: int = 1) -> "Flow":
        """Return the flow into one of several operands."""
        return self._replace(order=self.order + chr(number), weight=self.weight if sign > 0 else -self.weight)


class Origin(NamedTuple):
    """Where some money arises: the rows of a flow at a node, and what each adds to its total.

    `unweighted` is each amount before any proration, and without the sign that it counts with. Under an `itemised` rule,
    `item` is the name that those rows share.
    """

    sort: LineSort
    flow: Flow
    node: plan.Node
    amounts: Number
    unweighted: Number
    item: Text | None = None

    @property
    def call(self) -> RuleCall:
        """The rule that it is charged to. A rounding is charged to the rule that calls for it."""
        return self.flow.call.outermost if self.sort == "rounding" else self.flow.call

    @property
    def clause(self) -> Clause | None:
        """The clause that it cites. A rounding cites that of the rule which rounds, or else of its nearest caller."""
        call = self.flow.call
        while self.sort == "rounding" and call.clause is None and call.caller:
            call = call.caller[0]
        return call.clause

    def only(self, kept: Array) -> "Origin":
        amounts, unweighted = take(self.amounts, kept), take(self.unweighted, kept)
        return self._replace(flow=self.flow.only(kept), amounts=amounts, unweighted=unweighted)


_Destination: TypeAlias = tuple[Context, DefinitionId, tuple[Proration, ...]]
"""A definition in a context, with the prorations passed on the way there. Flows that share one are merged."""


class _Arrival(NamedTuple):
    """A flow that has reached a definition, with the `case` and the `place` that each of its rows read."""

    flow: Flow
    case: Index
    place: Index | None


def follow(
    context: Context,
    definition: Definition,
    case: Index,
    place: Index | None = None,
    *,
    keeps_unallocated: bool = False,
) -> list[Origin]:
    """Find the origins of a definition's value on some rows. An amount's owner is its row's position among those.

    With `keeps_unallocated`, an amount of which a share of zero is allocated is found too.
    """
    size = columns.rows_in(case, place)
    rows, rowset = np.arange(size), RowSet(context, Record(definition, False), size, case)
    follower = _Follower(keeps_unallocated)
    outer, case = context.outermost_for(definition.mask, case)
    flow = Flow(RuleCall(rowset.record), rowset, rows, owner=rows)
    follower.arrive(outer, definition, _Arrival(flow, case, place))
    follower.run()
    return sorted(follower.origins, key=lambda origin: origin.flow.order)


class _Follower:
    """The walk that finds origins. It enters a definition after all that use it, so that flows which meet there go on as one."""

    def __init__(self, keeps_unallocated: bool) -> None:
        self._keeps_unallocated = keeps_unallocated
        self.origins: list[Origin] = []
        self._queue: list[tuple[int, int, _Destination]] = []
        self._waiting: dict[_Destination, list[_Arrival]] = {}
        self._count = 0

    def arrive(self, context: Context, definition: Definition, arrival: _Arrival) -> None:
        """Queue a flow at a definition."""
        key = (context, definition.id, arrival.flow.steps)
        if key not in self._waiting:
            self._count += 1
            heapq.heappush(self._queue, (-definition.rank, self._count, key))
        self._waiting.setdefault(key, []).append(arrival)

    def run(self) -> None:
        """Follow every waiting flow to its origins."""
        while self._queue:
            context, id, _ = key = heapq.heappop(self._queue)[2]
            definition = context.definitions[id]
            flow, case, place = _merged(self._waiting.pop(key))
            record = context.replay(definition, case, place)
            rows = np.arange(record.rowset.size)
            stack = [(definition.body, flow._replace(call=RuleCall(record), rowset=record.rowset, rows=rows))]
            while stack:
                self._count += 1
                if self._count > limits.LEDGER_STEPS:
                    most = f"{limits.LEDGER_STEPS:,}"
                    raise error(
                        "ledger-too-large",
                        f"this ledger takes more than {most} steps to draw up",
                        f"この内訳の作成は上限の {most} ステップを超えます",
                        definition.declared.spelled.place(),
                    )
                node, flow = stack.pop()
                if (step := flow.call.record.steps.get(node)) and len((flow := flow.at(step[0])).rows):
                    stack += self._onward(node, flow)

    def _ends(self, sort: LineSort, flow: Flow, node: plan.Node, amounts: Number) -> None:
        """Record an origin, with its amounts weighted as they count in the total."""
        self.origins.append(Origin(sort, flow, node, amounts * flow.weight, amounts))

    def _arises(self, node: plan.Node, flow: Flow) -> None:
        """End a flow at a node whose whole value is one amount."""
        self._ends("amount", flow, node, flow.amounts(node))

    def _onward(self, node: plan.Node, flow: Flow) -> Iterator[tuple[plan.Node, Flow]]:
        """Yield the nodes that a flow goes on to, and note any amount that arises at this one."""
        record = flow.call.record
        declared = record.definition.declared
        match node:
            case plan.Formula():
                flow = Flow(RuleCall(record, node, flow.call.caller), *flow[1:])
                is_line = isinstance(declared, Rule) and (declared.one_line or declared.itemised)
                if is_line and node.purpose == "value":
                    self._ends("amount", flow, node.body, flow.amounts(node))
                else:
                    yield node.body, flow
            case plan.Read() if self._passes(node, flow):
                pass
            case plan.Conditional():
                yield from _cases_of(node, flow)
            case plan.Apply(operation="+" | "-"):
                yield node.operands[0], flow.then(0)
                yield node.operands[1], flow.then(1, 1 if node.operation == "+" else -1)
            case plan.Apply(operation="negative"):
                yield node.operands[0], flow.then(0, -1)
            case plan.Apply(operation="min" | "max"):
                for number, operand in enumerate(node.operands):
                    if len(flow.rows):
                        chosen = operations.equal(flow.amounts(operand), flow.amounts(node))
                        yield operand, flow.where(chosen).then(number)
                        flow = flow.where(operations.negate(chosen))
            case plan.Apply() if node.operation in ROUNDINGS:
                yield node.operands[0], flow.then(0)
                change = flow.amounts(node) - flow.amounts(node.operands[0])
                self._ends("rounding", flow.then(1), node, change)
            case plan.Otherwise():
                fault = flow.column(node.value).fault
                yield node.value, flow.where(fault is None or fault == 0)
                yield node.fallback, flow
            case plan.Require() | plan.Pick():
                yield node.value, flow
            case plan.Bind() | plan.With() | plan.InCase():
                yield node.body, flow
            case plan.Adjust():
                yield node.base, flow.then(0)
                self._adjust(node, flow.then(1))
            case plan.Prorate():
                yield from _prorated(node, flow, self._keeps_unallocated and node.allocates)
            case plan.CallRule():
                called = record.targets[node]
                assert isinstance(called, Record)
                yield called.definition.body, flow._replace(call=RuleCall(called, None, (flow.call, node)))
            case plan.Param() if flow.call.caller and node.name in dict(record.definition.parameters):
                caller, call = flow.call.caller
                rows = rows_outside(flow.rowset, record.rowset, flow.rows)
                assert rows is not None and record.rowset.parent is not None
                argument = call.arguments[[name for name, _ in record.definition.parameters].index(node.name)]
                yield argument, flow._replace(call=caller, rowset=record.rowset.parent, rows=rows)
            case plan.Reduce(function="sum" | "min" | "max") | plan.Nth() | plan.Several():
                yield node.items, _items_of(node, flow)
            case plan.Concatenate():
                yield from _parts_of(node, flow)
            case plan.Select() if flow.items is not None and node.value in record.steps:
                data: Lists = flow.column(node).data
                rows = take(data.offsets, data.which) + flow.items
                yield node.value, flow._replace(rowset=record.steps[node.value][0], rows=rows, items=None)
            case plan.GridColumn():
                worked = [row for row, cell in enumerate(node.cells) if cell in record.steps]
                yield from ((node.cells[row], flow.then(row)) for row in worked)
                if len((rest := flow.where(~np.isin(take(flow.rowset.own, flow.rows), worked))).rows):
                    self._arises(node, rest)
            case plan.Const() | plan.Read() | plan.Supplied() | plan.Param() | plan.ListedItem():
                self._arises(node, flow)  # A value that is written, given or passed has no parts.
            case (
                plan.Apply()
                | plan.Reduce()
                | plan.Select()
                | plan.OwnPlace()
                | plan.TierPortion()
                | plan.TieredSum()
            ):
                self._arises(node, flow)  # Any other calculation, such as a product, is one amount.
            case plan.Own() | plan.RowAbove() | plan.Find() | plan.Generate() | plan.Split():
                raise AssertionError("a row or a period is never money")
            case (
                plan.Contains()
                | plan.HasValue()
                | plan.Logic()
                | plan.Blank()
                | plan.Missing()
                | plan.Refuse()
            ):
                raise AssertionError("a test, a blank or a refusal is never money")
            case _:
                assert_never(node)

    def _passes(self, node: plan.Read, flow: Flow) -> bool:
        """Send a flow on to the definition that it reads, if that has lines of its own."""
        target = flow.call.record.targets[node]
        assert isinstance(target, ReadFrom)
        definition = target.context.definitions[node.id]
        if definition.role == "key" or target.context.is_replaced(definition):
            return False
        flow = flow.at(target.rowset)
        at = simplest(flow.rows)
        self.arrive(target.context, definition, _Arrival(flow, take(target.case, at), take(target.place, at)))
        return True

    def _adjust(self, node: plan.Adjust, flow: Flow) -> None:
        """Record what each case of an `adjusts` rule changed its base by."""
        record, values = flow.call.record, [node.value]
        for value in values:
            if isinstance(value, plan.Conditional):
                values += (*(arm for _, arm in value.arms), value.last)
            elif value in record.steps and len((taken := flow.at(record.steps[value][0])).rows):
                rows = rows_outside(taken.rowset, flow.rowset, taken.rows)
                assert rows is not None
                base = taken._replace(rowset=flow.rowset, rows=rows).amounts(node.base)
                if isinstance(value, plan.Formula):
                    taken = taken._replace(call=taken.call._replace(formula=value))
                self._ends("adjustment", taken, value, taken.amounts(value) - base)


def _merged(arrivals: list[_Arrival]) -> _Arrival:
    """Merge the flows that reach one definition, adding the weights of a row that is in several."""
    flow = min((arrival.flow for arrival in arrivals), key=lambda flow: flow.order)
    if len(arrivals) == 1 and len(flow.rows) == 1:
        return arrivals[0]
    sizes = [len(arrival.flow.rows) for arrival in arrivals]
    size = sum(sizes)
    case, place, items, owner, weight = (
        columns.concatenate(parts, sizes) if len(parts) > 1 else parts[0]
        for parts in zip(
            *((a.case, a.place, a.flow.items, a.flow.owner, a.flow.weight) for a in arrivals), strict=True
        )
    )
    codes = composite([case, place, items, owner], size)
    order = np.argsort(codes, kind="stable")
    starts = np.flatnonzero(np.diff(codes[order], prepend=-1))
    first = order[starts]
    weight = lists.total(Lists(np.append(starts, size), Column(take(weight, order)), every(len(first))))
    shares = flow.only(first).shares if len(arrivals) == 1 and len(first) == size else None
    only_shares = [a.flow.shares[0] for a in arrivals if a.flow.shares and len(a.flow.shares) == 1]
    if shares is None and len(only_shares) == len(arrivals):
        # 15 days and 9 days of 31 still read as days of 31.
        whole = take(columns.concatenate([share.whole for share in only_shares], sizes), first)
        shares = (Share(abs(weight) * whole, whole, only_shares[0].kind),)
    items = None if items is None else items[first]
    flow = flow._replace(items=items, weight=weight, owner=owner[first], shares=shares if flow.steps else ())
    if place is None:
        return _Arrival(flow, simplest(as_array(take(case, first), len(first))), None)
    return _Arrival(flow, take(case, simplest(first)), simplest(as_array(take(place, first), len(first))))


def _cases_of(node: plan.Conditional, flow: Flow) -> Iterator[tuple[plan.Node, Flow]]:
    """Yield the flow into each case that was taken, in the order of the first rows to take them."""
    steps, firsts = flow.call.record.steps, {}
    taken = [value for value in (*(value for _, value in node.arms), node.last) if value in steps]
    for value in taken:
        kept, rows = rows_within(steps[value][0], flow.rowset, flow.rows)
        if len(rows):
            firsts[value] = int(flow.only(kept).rows.min()) if len(taken) > 1 else 0
    for number, value in enumerate(sorted(firsts, key=firsts.__getitem__)):
        yield value, flow.then(number) if len(firsts) > 1 else flow


def _prorated(node: plan.Prorate, flow: Flow, keeps_zeros: bool) -> Iterator[tuple[plan.Node, Flow]]:
    """Yield the flows into a prorated amount: unchanged where the part is the whole, and scaled elsewhere."""
    flow = flow.where(operations.negate(operations.equal(flow.amounts(node.amount), _ZERO)))
    if not len(flow.rows):
        return
    is_whole = not node.allocates and operations.equal(flow.amounts(node.part), flow.amounts(node.whole))
    yield node.amount, flow.where(is_whole)
    if not keeps_zeros:
        flow = flow.where(operations.negate(is_whole | operations.equal(flow.amounts(node.part), _ZERO)))
    if len(flow.rows):
        part, whole = flow.amounts(node.part), flow.amounts(node.whole)
        outermost = flow.call.outermost
        step = Proration(outermost.record.definition.id, flow.call.clause or outermost.clause, node.allocates)
        shares = None
        if flow.shares is not None and not node.allocates:
            shares = (Share(part, whole, node.part.kind), *flow.shares)
        steps = flow.steps if flow.steps[:1] == (step,) else (step, *flow.steps)
        yield node.amount, flow._replace(weight=flow.weight * (part / whole), steps=steps, shares=shares)


def _items_of(node: plan.Reduce | plan.Nth | plan.Several, flow: Flow) -> Flow:
    """Return the flow into the items that a value was made of."""
    size = len(flow.rows)
    data: Lists = flow.column(node.items).data
    counts = as_array(lists.lengths(data), size)
    if isinstance(node, plan.Reduce):
        each = columns.owners(counts)
        spread = flow.only(each)._replace(items=columns.runs(0, counts))
        if node.function == "sum":
            return spread
        is_extreme = operations.equal(spread.amounts(node.items), take(flow.amounts(node), each))
        chosen = np.flatnonzero(as_array(is_extreme, len(each)))
        return spread.only(chosen[np.unique(each[chosen], return_index=True)[1]])
    number = flow.column(node.number).data
    if isinstance(node, plan.Nth):
        return flow._replace(items=as_array(counts - number if node.from_end else number - 1, size))
    assert flow.items is not None
    return flow._replace(items=flow.items + np.maximum(counts - number, 0)) if node.from_end else flow


def _parts_of(node: plan.Concatenate, flow: Flow) -> Iterator[tuple[plan.Node, Flow]]:
    """Yield the flow into each part of a joined list, on the rows whose item lies in that part."""
    assert flow.items is not None
    items = flow.items
    for number, (part, is_list) in enumerate(node.parts):
        length = lists.lengths(flow.column(part).data) if is_list else 1
        inside = np.flatnonzero((items >= 0) & (items < length))
        yield part, flow.only(inside).then(number)._replace(items=items[inside] if is_list else None)
        items = items - length


def totals_by_owner(origin: Origin, count: int) -> Number:
    """Return what an origin adds to each of `count` totals."""
    owner = origin.flow.owner
    if count == 1:
        return cast(Number, lists.total(Lists.of(len(owner), Column(origin.amounts))))
    order = np.argsort(owner, kind="stable")
    amounts = Lists.of(np.bincount(owner, minlength=count), Column(take(origin.amounts, order)))
    return cast(Number, lists.total(amounts))
