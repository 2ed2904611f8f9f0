"""Records of very many rows, which a derivation does not hold. One is evaluated again whenever it is read."""

from collections.abc import Callable
from typing import Any

import numpy as np

from yakkan.evaluate.context import Context
from yakkan.evaluate.rowset import ReadFrom, Record, RowSet
from yakkan.plan.nodes import Node
from yakkan.plan.program import Definition
from yakkan.values.columns.column import Column, Index


class RecordOnDemand(Record):
    """A stand-in for a record, which `find` gives each time that it is read."""

    def __init__(self, definition: Definition, find: Callable[[], Record]) -> None:
        self.definition, self.kept, self._find = definition, True, find

    @property
    def rowset(self) -> RowSet:  # type: ignore[override]
        return self._find().rowset

    @property
    def column(self) -> Column:  # type: ignore[override]
        return self._find().column

    @property
    def steps(self) -> dict[Node, tuple[RowSet, Column]]:  # type: ignore[override]
        return self._find().steps

    @property
    def targets(self) -> dict[Node, ReadFrom | Record]:  # type: ignore[override]
        return {
            node: self._call(node, target.definition) if isinstance(target, Record) else target
            for node, target in self._find().targets.items()
        }

    def _call(self, node: Node, definition: Definition) -> Record:
        def find() -> Record:
            called = self._find().targets[node]
            assert isinstance(called, Record)
            return called

        return RecordOnDemand(definition, find)


def replay(context: Context, definition: Definition, case: Index, place: Index | None) -> Record:
    """Return the record of a definition on some rows. Of the long records of a lean evaluation, only the last read is held."""
    evaluation = context.evaluation
    if not evaluation.is_lean:
        return context.replay(definition, _wide(case), _wide(place))
    key = object()

    def find() -> Record:
        if (record := evaluation.at_hand.get(key)) is None:
            evaluation.put_away()
            record = context.replay(definition, _wide(case), _wide(place))
            if record is not context.records.get(definition.id):  # The context's own is not ours to close.
                evaluation.at_hand[key] = record
        return record

    if (record := find()).is_long():
        return RecordOnDemand(definition, find)
    evaluation.at_hand.clear()
    return record


def _wide(rows: Index | None) -> Any:
    """Widen the row numbers of a long visit, since the evaluator multiplies them."""
    return rows.astype(np.int64, copy=False) if isinstance(rows, np.ndarray) else rows
