"""The carries of one month, worked out for many sites at once. `run.carrying` does the same for one case."""

from collections.abc import Mapping

import numpy as np

from yakkan.diagnostics import Fault
from yakkan.evaluate.evaluation import Evaluation
from yakkan.portfolio.billing import fault_of
from yakkan.portfolio.months.month_facts import HandedOn, MonthOfSites
from yakkan.portfolio.months.site_values import Tables, Values, has_value
from yakkan.values.columns import lists
from yakkan.values.columns.column import Column, Data, Lists, as_array, take
from yakkan.values.columns.rationals import Array


class Carried:
    """What one month of some sites hands on, gathered from its evaluations. It `is_wanted` of the sites that go on.

    It `is_done` for those whose carries have all been worked out. `faults` has the reason where one could not be.
    """

    def __init__(self, month: MonthOfSites, is_wanted: Array) -> None:
        self.month, self.is_wanted, self.is_done = month, is_wanted, np.zeros(month.size, bool)
        self.faults: dict[int, Fault] = {}
        self._carries = month.program.tariff.months.carries
        self._pieces: dict[str, list[tuple[Array, Data]]] = {}

    def evaluated(self, evaluation: Evaluation, at: Array) -> dict[str, Column]:
        """Evaluate each rule that is handed on, for the sites at some places."""
        rules = [rule.text for carry in self._carries.values() for rule in carry.rules]
        wanted = rules if self.is_wanted[at].any() else []
        return {rule: evaluation.column(evaluation.program.definition(rule).id) for rule in wanted}

    def keep(self, evaluation: Evaluation, columns: Mapping[str, Column], at: Array, is_kept: Array) -> None:
        """Keep some of the cases' values. A blank is no fault, but an error in any rule or in any item of a list is."""
        is_kept, codes = is_kept & self.is_wanted[at], np.zeros(len(at), np.int64)
        for column in columns.values():
            codes = np.where(codes > 0, codes, _errors(column, len(at)))
        for case in np.flatnonzero(is_kept & (codes > 0)).tolist():
            self.faults[at.item(case)] = fault_of(evaluation, codes.item(case), case)
        is_kept &= codes <= 0
        self.is_done[at[is_kept]] = True
        for rule, column in columns.items():
            if len(cases := np.flatnonzero(is_kept & has_value(column, len(at)))):
                self._pieces.setdefault(rule, []).append((at[cases], _detached(take(column.data, cases))))

    def hand_on(self, handed: HandedOn) -> None:
        """Set each fact for the sites where none of its rules is blank."""
        month, step = self.month, self.month.step
        for name, carry in self._carries.items():
            if any(rule.text not in self._pieces for rule in carry.rules):
                continue
            values = [Values.gathered(month.size, self._pieces[rule.text]) for rule in carry.rules]
            if not carry.row:
                handed.add(name, values[0], step.sites, step.month)
            elif (gains := np.all([one.given for one in values], axis=0)).any():
                none, sites = np.zeros(month.size, np.int64), np.flatnonzero(gains)
                row = {
                    column.text: take(one.data, sites)
                    for (column, _), one in zip(carry.row, values, strict=True)
                }
                tables = month.facts.get(name) or Tables.of({}, none, none > 0)
                assert isinstance(tables, Tables)
                handed.add(
                    name, tables.with_row(month.program.inputs[name], row, gains), step.sites, step.month
                )


def _errors(column: Column, size: int) -> Array:
    """Give each case the code of its value's error, or of that of an item of its list, or else one that is not above 0."""
    codes = as_array(0 if column.fault is None else column.fault, size)
    if isinstance(column.data, Lists) and (in_items := column.data.items.fault) is not None:
        found = lists.item_faults(column.data._replace(items=Column(None, in_items * (in_items > 0))))
        return np.where(codes == 0, 0 if found is None else found, codes)
    return codes


def _detached(data: Data) -> Data:
    """Mark the blank items of a list as not given, since their codes mean nothing outside their evaluation."""
    if isinstance(data, Lists) and data.items.fault is not None:
        return data._replace(items=Column(data.items.data, (data.items.fault != 0) * -1))
    return data
