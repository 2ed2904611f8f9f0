"""The live machinery behind one result, which plain lines and entries fetch their many parts and rows from."""

from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from attrs import frozen

from yakkan.explain.flow import Origin, follow
from yakkan.explain.origins import CaseFileShare, LineHead, folded, shares_by_case_file
from yakkan.explain.tracer import Tracer, Visit
from yakkan.plan.program import Definition
from yakkan.values.columns.column import Index

if TYPE_CHECKING:
    from yakkan.diagnostics import Text
    from yakkan.explain.calculation import Calculation


@frozen(slots=False, eq=False, repr=False)
class Workings:
    """A question put to a calculation, with what the tracer and the flow of money found for it.

    The question is a `definition` and, if that has a value for each row, the `places` of the rows asked about.
    """

    calculation: "Calculation"
    definition: Definition
    places: Index | None = None

    def __reduce__(self) -> tuple[object, ...]:
        # Only the question is pickled. Lines and entries find their own workings by position, so `visits` and
        # `lines` must come out in the same order whenever they are worked out.
        return Workings, (self.calculation, self.definition, self.places)

    def derive(self, tracer: Tracer) -> list[Visit]:
        """Trace the value. A generated key, or a rule that is for no row, is explained by its table's rows."""
        context, definition, places = self.calculation.evaluation.context, self.definition, self.places
        if definition.role == "key" or (isinstance(places, np.ndarray) and not len(places)):
            definition, places = context.definitions[(definition.over or definition.id).whole], None
        return tracer.derive(context, definition, 0, places)

    @cached_property
    def visits(self) -> list[Visit]:
        return self.derive(Tracer())

    @cached_property
    def lines(self) -> list[tuple[LineHead, list[Origin]]]:
        """The head and the origins of each line, including lines that come to zero."""
        return folded(follow(self.calculation.evaluation.context, self.definition, 0, self.places))

    @cached_property
    def shares(self) -> list[dict["Text", CaseFileShare]]:
        """Each of `lines`, divided among the case files that it arose in."""
        return [shares_by_case_file(origins) for _, origins in self.lines]
