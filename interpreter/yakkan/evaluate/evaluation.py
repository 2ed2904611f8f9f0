"""The evaluator's entry point: a column of cases under one checked tariff."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Self
from weakref import WeakSet

import numpy as np

from yakkan.diagnostics import Fault, YakkanError
from yakkan.diagnostics.budget import CASE_CELLS, Budget
from yakkan.evaluate.context import Context
from yakkan.evaluate.facts import Cases
from yakkan.evaluate.handlers import HANDLERS
from yakkan.evaluate.reasons import Blame, Reasons
from yakkan.evaluate.rowset import Record, RowSet
from yakkan.model.ids import DefinitionId
from yakkan.plan.program import Program
from yakkan.values.columns.column import Column
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Facts


class Evaluation:
    """The values of a program's facts and rules for a column of cases. Each is calculated when it is first read.

    A case that has no value for something has a fault code in its place, so that it stops no other case. Only a limit,
    such as those of its `budget`, stops them all. With `record`, the value of every node is kept, so that a
    ledger or a trace need not calculate it again. Leaving a `with` block closes the evaluation.

    One that `is_lean` is for cases with very many rows. It keeps no record until one is asked for, and it sheds its long
    lists between one part of the work and the next.

    >>> import yakkan
    >>> sites = [yakkan.calculate("chubu-pg-wheeling", {"power_factor": factor}) for factor in (98, 120)]
    >>> with Evaluation(sites[0].program, Cases([site.facts for site in sites])) as evaluation:
    ...     factors = evaluation.column(DefinitionId("power_factor"))
    ...     factors.take(0).data, evaluation.fault(factors.take(1).fault, 1).message.en
    (Fraction(49, 50), 'power_factor cannot be 120%')
    """

    def __init__(
        self,
        program: Program,
        cases: Cases,
        *,
        record: bool = False,
        is_lean: bool = False,
        budget: Budget | None = None,
    ) -> None:
        self.is_lean, self.is_recording = is_lean, record and not is_lean
        self.at_hand: dict[object, Record] = {}
        """The one long record that a lean evaluation holds for a derivation, under the key of what asked for it."""
        self.budget = budget or Budget()
        self.program, self.cases, self.record, self.handlers = program, cases, record, HANDLERS
        self.reasons = Reasons()
        self.what_ifs = 0
        self.contexts: WeakSet[Context] = WeakSet()
        self.kept: WeakSet[Record] = WeakSet()
        """The contexts and the kept records are all that `close` must take apart."""
        self.misses: list[tuple[str, RowSet]] = []
        """Each look-up that found no row: the table, and the rows that it was made for."""
        self._named_cases: list[Facts] = []
        self._named_contexts: dict[tuple[int, ...], Context] = {}
        self.context = cases.context(self)
        """The context that has a row for each of the cases."""

    def column(self, id: DefinitionId) -> Column:
        """Return a fact's or a rule's value, or else a fault code, for each case."""
        return self.context.read(id)

    def fault(self, code: int, case: int = 0) -> Fault:
        """Return the fault that a code stands for, worded for the case that it stopped."""
        found = self.reasons.describe(code)
        return found.against(self.cases, case) if isinstance(found, Blame) else found

    def worded_alike(self, codes: Array) -> Array:
        """Give for each case, which has a fault code or 0, the first case whose fault has the same words and place."""
        failed, firsts = np.flatnonzero(codes), np.arange(len(codes))
        blocks = self.reasons.blocks_of(codes[failed])
        for block in np.flatnonzero(np.bincount(blocks) > 1).tolist():
            cases = failed[blocks == block]
            with suppress(YakkanError):
                found = self.reasons.describe(codes.item(cases[0]))
                if isinstance(found, Blame) and found.is_common:
                    alike = cases[self.cases.placed_alike(found.fault.fact or "")[cases]]
                    firsts[alike] = alike[:1]
        return firsts

    @contextmanager
    def recording(self) -> Iterator[None]:
        """Keep the record of all that a block evaluates, even if lean, so that no long list is held twice."""
        self.shed()
        was, self.is_recording = self.is_recording, True
        try:
            yield
        finally:
            self.is_recording = was

    def put_away(self) -> None:
        """Close the long record that is at hand."""
        while self.at_hand:
            self.at_hand.popitem()[1].close()

    def shed(self, *, but: Context | None = None) -> None:
        """If it is lean, drop its long lists to make room for other work, except in the contexts inside a root."""
        for context in list(self.contexts) if self.is_lean else ():
            if context.root is not but and not context.filling:
                context.shed()

    def close(self) -> None:
        """Break the reference cycles, so that the arrays are freed at once and not by the garbage collector.

        Columns that were already read stay valid. Nothing more can be read or explained.
        """
        for record in list(self.kept):
            record.close()
        for context in list(self.contexts):
            context.close()
        self.kept.clear()
        self.at_hand.clear()
        self.misses.clear()
        self.contexts.clear()
        self.reasons.clear()
        self._named_contexts.clear()
        del self.context

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def number_of(self, case: Facts) -> int:
        """Give a case file that a fact names a number, which stands for it in a column."""
        self._named_cases.append(case)
        self.budget.grant(CASE_CELLS)
        return len(self._named_cases) - 1

    def named_case(self, number: int) -> Facts:
        return self._named_cases[number]

    def context_of_cases(self, numbers: tuple[int, ...]) -> Context:
        """Return the context whose cases are the case files with these numbers."""
        if numbers not in self._named_contexts:
            cases = Cases([self._named_cases[number] for number in numbers])
            self._named_contexts[numbers] = cases.context(self, apart=self.record)
        return self._named_contexts[numbers]
