"""The billing of one chunk of a portfolio, which gives its results, its ledgers and its errors as Arrow tables."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, partial, singledispatch
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
from attrs import evolve, field, frozen

from yakkan.diagnostics import Fault, Language, Text, YakkanError, limits
from yakkan.diagnostics.budget import OVERRUNS
from yakkan.evaluate import results
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.facts import Cases, ColumnarCases
from yakkan.evaluate.messages import in_a_column
from yakkan.evaluate.patching import Patch, under_each
from yakkan.evaluate.rowset import first_fault
from yakkan.evaluate.unusual import unusual
from yakkan.explain.calculation import Calculation
from yakkan.explain.ledger import lines_of_each
from yakkan.model.ids import DefinitionId
from yakkan.plan.program import Program
from yakkan.portfolio import arrays, encoding
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.decoding import Decoder
from yakkan.portfolio.groups import TABLE_ROWS, groups, parted
from yakkan.portfolio.joined.columns import decoded_where_given
from yakkan.portfolio.joined.layouts import JoinedRows, NamedRows
from yakkan.portfolio.terms import Terms
from yakkan.portfolio.unusual_rows import MOST_NAMED, UnusualRows, merged, of_files
from yakkan.values import kinds, units
from yakkan.values.columns.column import (
    Column,
    as_array,
    combine,
    counting,
    is_every,
    row_limit,
    simplest,
    take,
)
from yakkan.values.columns.grouping import distinct
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import Choice, Kind, Number

_YEN = Number(units.YEN)
_WORDS = ("rule", "clause", "label", "steps")
_ERRORS = pa.schema(
    [
        ("file", pa.string()),
        ("line", pa.int64()),
        *((name, pa.string()) for name in ("fact", "message", "hint", "at")),
    ]
)
_DATED = (kinds.DATE, kinds.MONTH, kinds.PERIOD)
_READ_AT_ONCE = 100
_SPLIT = 8
_FEW_BILLS, _SHORT_TABLE = 1_000, 48


class Billed(NamedTuple):
    """The output for one chunk. Each table starts with the bill's id, and its month in a run of months, and is in the order of the rows.

    A row that could not be billed is only in `errors`.
    """

    results: pa.Table
    ledger: pa.Table
    errors: pa.Table
    unusual: tuple[UnusualRows, ...] = ()

    @property
    def tables(self) -> tuple[pa.Table, pa.Table, pa.Table]:
        return self.results, self.ledger, self.errors


class Amounts(NamedTuple):
    """The results of a chunk, with an entry for each of its bills. The bills are the same under every tariff.

    `rows` gives the chunk's row of each bill, and `months` its month in a run of months. `columns` holds each result,
    with numbers in their declared unit. `faults` gives the reason for each bill that was refused, by its entry. A result
    after the first may also have no value by itself: its fault code is then -1 if it is blank, and 1 if it was refused.
    """

    rows: Array
    months: Array | None
    columns: dict[str, Column]
    faults: dict[int, Fault]
    unusual: tuple[UnusualRows, ...]

    @property
    def column(self) -> Column:
        """The first result."""
        return next(iter(self.columns.values()))


@frozen(slots=False, eq=False)
class Job:
    """A billing job: all that a process needs to bill any chunk of a portfolio. It can be pickled.

    `results` gives the kind of each result that is asked for, or None for one that is written as JSON.
    """

    terms: Terms
    results: Mapping[str, Kind | None]
    ledger: bool
    language: Language
    warns: bool = True
    """Whether it also looks for facts that are not usual."""
    by_month: bool = False
    """Whether each row is a site that has a bill for each month."""
    optional: frozenset[str] = frozenset()
    """The results that refuse no bill, and are null where they have no value."""
    patches: Mapping[str, Patch] = field(factory=dict)
    """Patches to lay one on another. Each is under the name of an amount, which is the first result after it."""
    decoder: Decoder = field(factory=Decoder)
    _empty: dict[pa.DataType, Billed] = field(factory=dict, init=False)

    @cached_property
    def schemas(self) -> tuple[pa.Schema, pa.Schema]:
        """The schemas of the results and of the ledger, without the id."""
        lines = [*((word, pa.string()) for word in _WORDS), encoding.field_for("amount", _YEN)]
        return pa.schema([encoding.field_for(*pair) for pair in self.results.items()]), pa.schema(lines)

    def empty(self, ids: pa.DataType) -> Billed:
        if ids not in self._empty:
            keys = [pa.field("id", ids), *[pa.field("month", pa.string())] * self.by_month]
            schemas = (pa.schema([*keys, *schema]) for schema in (*self.schemas, _ERRORS))
            self._empty[ids] = Billed(*(pa.Table.from_batches([], schema) for schema in schemas))
        return self._empty[ids]

    def bill(self, chunk: Chunk) -> Billed:
        return billing_of(chunk, self).tables()

    def amounts(self, chunk: Chunk) -> Amounts:
        """Return the results, each of which must fit one cell, for each bill. Only the first can refuse a bill."""
        billing, columns = billing_of(chunk, self, needs_all=False), {}
        refused = np.array(list(billing.faults), np.int64), Column(None, 1)
        for number, (name, kind) in enumerate(self.results.items()):
            pieces = [(rows, _as_declared(found[number], kind)) for rows, found in billing.found]
            columns[name] = combine(billing.size, [*pieces, refused])
        return Amounts(billing.rows, billing.months, columns, billing.faults, merged(billing.unusual))


def _as_declared(column: Column, kind: Kind | None) -> Column:
    """Put numbers in their declared unit, and keep of each fault code only whether it is a blank."""
    data = column.data
    if isinstance(kind, Number) and data is not None:
        data = data / kind.unit.scale
    return Column(data, None if column.fault is None else (column.fault > 0) * 1 - (column.fault < 0) * 1)


class Billing:
    """The state of one chunk while it is billed.

    Rows are decoded and billed in whole columns. A row with a cell that cannot be decoded so is marked `doubtful`, and
    is read by itself, as a case file would be. Unless it `needs_all`, only the first result can refuse a row.

    What is found is kept by the bill's number. `rows` gives the chunk's row of each bill, and `months` its month.
    """

    def __init__(self, job: Job, chunk: Chunk, needs_all: bool = True) -> None:
        self.needed = [name for name in job.results if name not in job.optional][: None if needs_all else 1]
        self.job, self.chunk, self.size = (
            job,
            chunk.unfolded(job.terms).with_files_read(job.terms),
            len(chunk.rows),
        )
        self.found: list[tuple[Array, list[Any]]] = []
        self.lines: list[tuple[Array, pa.Table]] = []
        self.faults: dict[int, Fault] = {}
        self.unusual: list[UnusualRows] = []
        self.rows, self.doubtful = counting(self.size), chunk.odd_rows()
        self.months: Array | None = None
        head = chunk.heading.head
        ids = arrays.whole(chunk.rows.cells.column(head.id))
        self.ids = arrays.texts(ids) if head.line or pa.types.is_dictionary(ids.type) else ids
        self._run()
        self.unusual += self._unread()

    def _unread(self) -> Iterator[UnusualRows]:
        """Tally the bills whose own files were read in whole columns, and have columns that were not read."""
        for part in self.chunk.parts:
            if isinstance(part, NamedRows) and len(
                bills := np.flatnonzero((part.given & ~self.doubtful)[self.rows])
            ):
                ids = tuple(map(str, self.ids.take(bills[:MOST_NAMED]).to_pylist()))
                yield from (
                    UnusualRows((said.en, -1), len(bills), ids, said) for said in part.joined.warnings
                )

    def _run(self) -> None:
        chunk = self.chunk
        versions = chunk.versions(self.job.terms, self.job.decoder)
        self.doubtful |= versions < 0
        for rows in parted(self._sound(counting(self.size)), [versions])[0]:
            self._under(self.job.terms.calculations[take(versions, int(rows[0]))], rows)
        self._one_by_one(np.flatnonzero(self.doubtful))

    def tables(self) -> Billed:
        found, wanted = [], self.job.results.values()
        for rows, columns in self.found:
            cells = [
                column if kind is None else encoding.with_nulls(column, kind, len(rows))
                for column, kind in zip(columns, wanted, strict=True)
            ]
            found.append((rows, encoding.table_of(cells, self.job.schemas[0])))
        pieces = (found, self.lines, self._errors() if self.faults else [])
        keys = {"id": self.ids}
        if self.months is not None:
            keys["month"] = encoding.encoded(self.months, kinds.MONTH, self.size)
        bills, ledger, errors = (
            _in_order(keys, some) if some else empty
            for some, empty in zip(pieces, self.job.empty(self.ids.type).tables, strict=True)
        )
        return Billed(bills, ledger, errors, merged(self.unusual))

    def _sound(self, rows: Array) -> Array:
        """Leave out the doubtful rows."""
        return rows[~self.doubtful[rows]] if self.doubtful.any() else rows

    def _under(self, shared: Calculation, rows: Array) -> None:
        """Bill the rows that fall under one version, in groups that have the same choices and dates."""
        (columns, doubtful), parts = self.chunk.columns(shared, self.job.decoder), self.chunk.parts
        if doubtful.any():
            self.doubtful[rows] |= doubtful[rows]
        counts = [part.work for part in parts]
        givers = [*columns, *shared.facts.values, *(part.joined.fact for part in parts)]
        # Among a few bills, one more evaluation costs more than a short table that only some of them have.
        apart = [
            part.given
            for part in parts
            if len(rows) > _FEW_BILLS or part.sizes.max() > _SHORT_TABLE or givers.count(part.joined.fact) > 1
        ]
        for alike in parted(self._sound(rows), apart)[0]:
            given = [part for part in parts if part.given[alike].any()]
            for group in self._groups(shared.program, columns, counts, alike, self.size):
                self._split_if_need_be(group, partial(self._of_columns, shared, columns, given))

    def _groups(
        self, program: Program, columns: Mapping[str, Column], counts: Sequence[Array], rows: Array, size: int
    ) -> Iterator[Array]:
        """Part some of `size` rows into those to evaluate together. `counts` gives the rows of each of their tables."""
        kind = {name: program.inputs[name].kind for name in columns}
        choices = [
            c.data
            for name, c in columns.items()
            if isinstance(kind[name], Choice) or kind[name] is kinds.YES_NO
        ]
        choices += [column.fault for column in columns.values()]
        dates = {name: column.data for name, column in columns.items() if kind[name] in _DATED}
        periods = [*(dates.pop(name, None) for name in self.job.terms.pickers), *counts]
        levels = [[*choices, *periods, *dates.values()]] if dates else []
        levels += [[*choices, *periods], periods] if counts else [[*choices, *periods]]
        return groups(rows, levels, choices, sum(counts, np.broadcast_to(TABLE_ROWS, size)))

    def _of_columns(
        self, shared: Calculation, columns: Mapping[str, Column], parts: Sequence[JoinedRows], rows: Array
    ) -> None:
        """Bill one group of rows as a column of cases, less any whose joined rows prove doubtful."""
        tables: dict[DefinitionId, Column] = {}
        if not len(rows := self._sound(rows)):
            return
        for part in parts:
            if not part.given[rows].any():
                continue
            found = decoded_where_given(shared.program.inputs[part.joined.fact], part, rows, self.job.decoder)
            if found.doubtful.any():
                self.doubtful[rows[found.doubtful]] = True
                self._of_columns(shared, columns, parts, rows)
                return
            tables |= found.columns
        facts = {DefinitionId(name): column.take(simplest(rows)) for name, column in columns.items()}
        cases = ColumnarCases(
            shared.facts,
            facts | tables,
            len(rows),
            lambda case: self.chunk.place(rows.item(case)),
            lambda case: self.chunk.calculation(rows.item(case), self.job.terms).facts,
        )
        self._bill(shared.program, cases, rows)

    def _one_by_one(self, doubtful: Array) -> None:
        """Read each doubtful row by itself, and bill together those that can be read."""
        for start in range(0, len(doubtful), _READ_AT_ONCE):
            read: dict[int, Calculation] = {}
            for row in doubtful[start : start + _READ_AT_ONCE].tolist():
                try:
                    read[row] = self.chunk.calculation(row, self.job.terms)
                except YakkanError as problem:
                    self.faults[row] = problem.faults[0]
                else:
                    self.unusual += of_files(read[row].facts, str(self.ids[row].as_py()))

            def together(rows: Array, read: Mapping[int, Calculation] = read) -> None:
                cases = [read[row] for row in rows.tolist()]
                self._bill(cases[0].program, Cases([case.facts for case in cases]), rows)

            for program in dict.fromkeys(case.program for case in read.values()):
                self._split_if_need_be(
                    np.array([row for row in read if read[row].program is program]), together
                )

    def _split_if_need_be(self, rows: Array, bill: Callable[[Array], None]) -> None:
        """Bill some rows. If a limit stops the whole evaluation, try fewer at once; one that passes it alone is a bad row."""
        try:
            with row_limit(
                limits.ROWS if len(rows) == 1 else max(limits.ROWS_TOGETHER, self._joined_rows(rows))
            ):
                bill(rows)
            return
        except YakkanError as problem:
            if len(rows) == 1:
                self.faults[int(rows[0])] = problem.faults[0]
                if problem.faults[0].code in OVERRUNS and self._mostly_overruns():
                    raise
                return
        for some in np.array_split(rows, _SPLIT):
            if len(some):
                self._split_if_need_be(some, bill)

    def _mostly_overruns(self) -> bool:
        """Whether so many rows have overrun a budget, at some seconds each, that the rest must not be tried."""
        overruns = sum(fault.code in OVERRUNS for fault in self.faults.values())
        return overruns >= limits.OVERRUNS + sum(len(rows) for rows, _ in self.found)

    def _joined_rows(self, rows: Array) -> int:
        return sum(int(part.work[self.rows[rows]].sum()) for part in self.chunk.parts)

    def _bill(self, program: Program, cases: Cases, rows: Array) -> None:
        with Evaluation(program, cases) as evaluation:
            self._collect(evaluation, rows)

    def _collect(self, evaluation: Evaluation, rows: Array) -> None:
        """Keep the results and the ledger of each case that has them, and the fault of each other case."""
        fault, refused, read = None, dict[int, Fault](), dict[str, Any]()
        if patches := self.job.patches:
            first = results.askable(evaluation.program, self.needed[0]).id
            read.update(zip(patches, under_each(evaluation, first, list(patches.values())), strict=True))
        for name, kind in self.job.results.items():
            if name not in self.needed:
                read[name] = read.get(name) or _if_any(evaluation, name)
                continue
            # Even a result that is written as JSON is first read whole, so that a limit stops it once, not for each case.
            column = evaluation.column(results.askable(evaluation.program, name).id)
            if kind is None:
                read[name] = list(_as_json(evaluation, name, refused))
            else:
                read[name], fault = column, first_fault(fault, column.fault)
        good = counting(len(rows))
        if fault is not None or refused:
            codes = as_array(0 if fault is None else fault, len(rows))
            failed = np.flatnonzero(codes)
            firsts = evaluation.worded_alike(codes)[failed].tolist()
            worded = {case: fault_of(evaluation, codes.item(case), case) for case in dict.fromkeys(firsts)}
            refused.update(zip(failed.tolist(), map(worded.__getitem__, firsts), strict=True))
            good = np.delete(good, list(refused))
        if len(good):
            columns = [
                pa.array(read[name], pa.string()).take(good)
                if kind is None
                else read[name].take(simplest(good))
                for name, kind in self.job.results.items()
            ]
            rows_left = take(rows, good)
            self.lines += list(self._ledger(evaluation, good, rows_left)) if self.job.ledger else []
            self.found.append((rows_left, columns))
            self.unusual += self._unusual(evaluation, rows, list(refused)) if self.job.warns else ()
        self.faults.update(zip(rows[list(refused)].tolist(), refused.values(), strict=True))

    def _unusual(self, evaluation: Evaluation, rows: Array, refused: list[int]) -> Iterator[UnusualRows]:
        """Tally the cases that were billed though a fact of theirs is not usual."""
        for found in unusual(evaluation):
            if len(billed := np.flatnonzero(~np.isin(found.cases, refused))):
                ids = self.ids.take(rows[found.cases[billed[:MOST_NAMED]]]).to_pylist()
                words, _ = found.words(billed.item(0))
                yield UnusualRows(found.test, len(billed), tuple(map(str, ids)), Text(*words))

    def _ledger(self, evaluation: Evaluation, cases: Array, rows: Array) -> Iterator[tuple[Array, pa.Table]]:
        definition = results.askable(evaluation.program, next(iter(self.job.results)))
        for line, owners, amounts in lines_of_each(evaluation.context, definition, cases):
            steps = "; ".join(str(step.clause or step.rule) for step in line.steps)
            words = (line.rule, str(line.clause or ""), line.label.say(self.job.language), steps)
            columns = [
                *(pa.repeat(word, len(owners)) for word in words),
                encoding.encoded(amounts, _YEN, len(owners)),
            ]
            yield rows[owners], encoding.table_of(columns, self.job.schemas[1])

    def _errors(self) -> list[tuple[Array, pa.Table]]:
        """Make the table of errors. A fault that many bills share is worded once."""
        language, name, size = self.job.language, self.chunk.heading.head.name, len(self.faults)
        bills, faults = np.fromiter(self.faults, np.int64, size), list(self.faults.values())
        firsts, each = distinct(np.fromiter(map(id, faults), np.int64, size))
        records = [
            {
                "file": name,
                "fact": fault.fact,
                "message": fault.message.say(language),
                "hint": fault.hint and fault.hint.say(language),
                "at": str(fault.place) if fault.place and fault.place.file != name else None,
            }
            for fault in map(faults.__getitem__, firsts.tolist())
        ]
        lines = pa.array(self.chunk.rows.line_numbers[self.rows[bills]], pa.int64())
        return [(bills, pa.Table.from_pylist(records, _ERRORS).take(each).set_column(1, "line", lines))]


@singledispatch
def billing_of(chunk: Chunk, job: Job, needs_all: bool = True) -> Billing:
    """Bill a chunk. A chunk of sites over months registers its own way."""
    return Billing(job, chunk, needs_all)


def _if_any(evaluation: Evaluation, name: str) -> Column:
    """Return a result that no bill needs. It is blank under a version that lacks it."""
    try:
        definition = results.askable(evaluation.program, name)
    except YakkanError:
        return Column(None, -1)
    return evaluation.column(definition.id)


def fault_of(evaluation: Evaluation, code: int, case: int) -> Fault:
    """Return the fault that a code stands for, or else the one that arises in wording it. A missing fact is a column's."""
    try:
        fault = evaluation.fault(code, case)
    except YakkanError as problem:
        return problem.faults[0]
    if fault.code == "missing-fact" and fault.fact and fault.fact in evaluation.program.inputs:
        return evolve(fault, hint=in_a_column(evaluation.program.definition(fault.fact)))
    return fault


def _as_json(evaluation: Evaluation, name: str, refused: dict[int, Fault]) -> Iterator[str | None]:
    """Yield each case's value of a result that fits no cell, as text. The cases that have none are added to `refused`."""
    for case in range(evaluation.cases.size):
        try:
            value = results.result(evaluation, name, case).json()
        except YakkanError as problem:
            refused.setdefault(case, problem.faults[0])
            value = None
        yield value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _in_order(keys: Mapping[str, arrays.Arrow], pieces: Sequence[tuple[Array, pa.Table]]) -> pa.Table:
    """Join tables, each given with the bill of each of its rows, into one in the order of the bills, led by their keys."""
    table = encoding.stacked([table for _, table in pieces], pieces[0][1].schema)
    if len(pieces) > 1 or not is_every(pieces[0][0], len(keys["id"])):
        rows = np.concatenate([rows for rows, _ in pieces])
        order = np.argsort(rows, kind="stable")
        table, keys = table.take(order), {name: key.take(rows[order]) for name, key in keys.items()}
    for place, (name, key) in enumerate(keys.items()):
        table = table.add_column(place, name, key)
    return table
