"""A chunk of sites, with all that is needed to run their months in one process."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from attrs import evolve, field, frozen

from yakkan.plan.program import Program
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.decoding import Decoder
from yakkan.portfolio.months.month_rows import MonthRows
from yakkan.portfolio.months.shared_run import SharedRun
from yakkan.portfolio.months.timetable import Timetable
from yakkan.portfolio.terms import Terms
from yakkan.values.columns.column import as_array
from yakkan.values.columns.rationals import Array


@frozen(eq=False)
class SiteChunk(Chunk):
    """A chunk whose rows are sites. Its rows and parts hold for the whole `run`, and its `month_rows` for one month each.

    No row has the fact that says which month it is: the `timetable` gives that. What is `decoded` is kept for every
    tariff that reads the chunk alike.
    """

    run: SharedRun
    timetable: Timetable
    month_rows: tuple[MonthRows, ...]
    decoded: dict[object, Any] = field(factory=dict)

    def renamed(self, names: Mapping[str, str]) -> "SiteChunk":
        month_rows = tuple(rows.renamed(names) for rows in self.month_rows)
        return evolve(super().renamed(names), run=self.run.renamed(names), month_rows=month_rows)

    def unfolded(self, terms: Terms) -> "SiteChunk":
        return evolve(
            super().unfolded(terms), month_rows=tuple(rows.unfolded(terms) for rows in self.month_rows)
        )

    def with_files_read(self, terms: Terms) -> "SiteChunk":
        month_rows = tuple(rows.with_files_read(terms) for rows in self.month_rows)
        return evolve(super().with_files_read(terms), month_rows=month_rows)

    def lone_dates(self, program: Program, date: str, companion: str) -> dict[int, Array]:
        """For each month that has any, mark the sites whose row gives an event's date without one of its companions."""
        dates, companions = self._giving(program, date), self._giving(program, companion)
        return {month: sites & ~companions.get(month, np.False_) for month, sites in dates.items()}

    def _giving(self, program: Program, name: str) -> dict[int, Array]:
        """For each month that has any, mark the sites whose row gives a fact."""
        size = len(self.rows)
        found = {month: np.ones(size, bool) for month, facts in self.run.rows.items() if name in facts.values}
        for rows in self.month_rows:
            if name in rows.heading.facts:
                cells = rows.heading.facts[name].cells(rows.rows)
                fault = Decoder().column(cells, rows.heading.spelling(program.inputs[name])).fault
                given = as_array(0 if fault is None else fault, len(rows.rows)) >= 0
                for month in np.unique(rows.months[given]).tolist():
                    sites = found.setdefault(month, np.zeros(size, bool))
                    sites[rows.sites[given & (rows.months == month)]] = True
        return found
