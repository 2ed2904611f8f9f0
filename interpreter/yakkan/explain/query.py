"""A query: one value asked of a calculation. It is the only link from plain results to the live evaluation."""

from contextlib import AbstractContextManager, suppress
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from attrs import frozen

from yakkan.diagnostics import Text, YakkanError
from yakkan.evaluate import needs, results
from yakkan.explain.flow import Origin, follow
from yakkan.explain.origins import CaseFileShare, LineHead, group_into_lines, shares_by_case_file
from yakkan.explain.tracer import Tracer, Visit
from yakkan.plan.program import Definition
from yakkan.values import kinds
from yakkan.values.columns.column import Index, as_array, simplest
from yakkan.values.shown import Keyed, Value

if TYPE_CHECKING:
    from yakkan.explain.calculation import Calculation
    from yakkan.explain.workings.assembly import Assembly


@frozen(slots=False, eq=False, repr=False)
class Query:
    """A fact or a rule asked of a calculation, with a cache of what the tracer and the flow of money found for it.

    For a value on each row, `keys` keeps only the rows with those keys. A pickle holds the question and no answers.

    >>> import yakkan
    >>> office = yakkan.calculate_case("examples/ennet-office/case.yaml")
    >>> query = Query(office, "band_energy", frozenset({("night",)}))
    >>> query.result().json(), query.places
    ({'night': '32720'}, 3)
    """

    calculation: "Calculation"
    name: str
    keys: frozenset[tuple[str, ...]] | None = None

    def __reduce__(self) -> tuple[object, ...]:
        # Lines and entries find their parts and rows by position, so `visits` and `lines` must come out in the same
        # order whenever they are calculated.
        return Query, (self.calculation, self.name, self.keys)

    @cached_property
    def definition(self) -> Definition:
        return results.askable(self.calculation.program, self.name)

    def explaining(self) -> AbstractContextManager[None]:
        """Count the work of a block against the calculation's budget."""
        return self.calculation.evaluation.context.explaining(self.definition)

    def result(self) -> Value | Keyed:
        """Return the value. Only the rows that were asked for can raise a fault."""
        return results.result(self.calculation.evaluation, self.name, only=self.keys)

    def value_or_blank(self) -> Value:
        """Return a single value, which may be blank for any reason."""
        return results.value_or_blank(self.calculation.evaluation, self.name)

    def is_blank(self) -> bool:
        """Whether it is a single value that is blank, and not for want of a fact."""
        return not self.definition.table and results.has_no_value(
            self.calculation.evaluation, self.definition
        )

    def needs(self) -> list[needs.Need]:
        """Return every fact that bears on the value and that the case has not given."""
        return needs.needs(self.calculation.evaluation, self.definition)

    def rows(self, *, of_table: bool = False) -> dict[int, tuple[Value, ...]]:
        """Return the keys of each row that the rule is for, or of each row of its table, by the row's place."""
        evaluation, table = self.calculation.evaluation, self.definition.table
        if of_table and table:
            return dict(results.rows_of_table(evaluation, evaluation.program.definition(table)))
        return dict(results.rows(evaluation, self.definition))

    @cached_property
    def places(self) -> Index | None:
        """The places of the rows asked for. A row that the rule leaves out counts if no other was asked for."""
        if self.definition.table is None:
            return None
        places: list[int] = []
        with suppress(YakkanError):
            places = self._asked(self.rows()) or self._asked(self.rows(of_table=True) if self.keys else {})
        return simplest(np.array(places, np.int64))

    def _asked(self, rows: dict[int, tuple[Value, ...]]) -> list[int]:
        return [place for place, row in rows.items() if self.keys is None or key_texts(row) in self.keys]

    def derive(self, tracer: Tracer) -> list[Visit]:
        """Trace the value. A generated key, or a rule that is for no row, is explained by its table's rows."""
        context, definition, places = self.calculation.evaluation.context, self.definition, self.places
        if definition.role == "key" or (isinstance(places, np.ndarray) and not len(places)):
            definition, places = context.definitions[(definition.over or definition.id).whole], None
        with self.explaining():
            visits = tracer.derive(context, definition, 0, places)
        context.evaluation.put_away()
        return visits

    @cached_property
    def visits(self) -> list[Visit]:
        return self.derive(Tracer())

    @cached_property
    def assembly(self) -> "Assembly":
        """The steps of its workings. Each rule that a line of its ledger comes from has a step of its own."""
        from yakkan.explain.workings.assembly import Assembly

        places = None if self.places is None else as_array(self.places, 1)
        total = self.result()
        values = [value for _, value in total.rows] if isinstance(total, Keyed) else [total]
        has_ledger = kinds.is_money(total.kind) and len(values) == 1 and values[0].held is not None
        kept = {head.id for head, _ in (self.lines if has_ledger else ()) if head.sort == "amount"}
        with self.explaining(), self.calculation.evaluation.recording():
            return Assembly(self.calculation.evaluation.context, self.definition, places, kept)

    @cached_property
    def lines(self) -> list[tuple[LineHead, list[Origin]]]:
        """The head and the origins of each line, including lines that come to zero."""
        with self.explaining():
            return group_into_lines(
                follow(self.calculation.evaluation.context, self.definition, 0, self.places)
            )

    @cached_property
    def shares(self) -> list[dict[Text, CaseFileShare]]:
        """Each of `lines`, divided among the case files that it arose in."""
        return [shares_by_case_file(origins) for _, origins in self.lines]


def key_texts(row: tuple[Value, ...]) -> tuple[str, ...]:
    """Spell a row's keys as a result and its JSON do."""
    return tuple(key.key_text() for key in row)
