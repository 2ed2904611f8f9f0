"""One fact of many sites, held in columns, with the ways in which a run of months lays one source of it over another."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from yakkan.evaluate import per_row
from yakkan.evaluate.reasons import NOT_GIVEN
from yakkan.model.ids import DefinitionId, rows_of
from yakkan.plan.program import Input
from yakkan.values import kinds
from yakkan.values.columns.column import (
    Column,
    Lists,
    as_array,
    combine,
    concatenate_columns,
    every,
    from_values,
    is_single,
    offsets_of,
    owners,
    runs,
    settled,
    simplest,
    take,
)
from yakkan.values.columns.grouping import composite, distinct, sort_key
from yakkan.values.columns.rationals import Array
from yakkan.values.given import GivenTable

_BLANK = -1


def has_value(column: Column, size: int) -> Array:
    return as_array(True if column.fault is None else column.fault == 0, size)


class Values(NamedTuple):
    """A fact that is not a table: its data for each of some sites, and a mask of the sites that are `given` it."""

    data: Any
    given: Array

    @classmethod
    def of(cls, column: Column, size: int) -> "Values":
        return cls(column.data, has_value(column, size))

    @classmethod
    def gathered(cls, size: int, pieces: Sequence[tuple[Array, Any]]) -> "Values":
        """Make the fact of `size` sites from pieces, each of which is some sites and their data."""
        given = np.zeros(size, bool)
        for sites, _ in pieces:
            given[sites] = True
        rest = np.flatnonzero(~given), NOT_GIVEN
        return cls(combine(size, [*((sites, Column(data)) for sites, data in pieces), rest]).data, given)

    def take(self, sites: Array) -> "Values":
        return Values(take(self.data, sites), self.given[sites])

    def only(self, mask: Any) -> "Values":
        return Values(self.data, self.given & mask)

    def over(self, under: "Values") -> "Values":
        """Use this where it is given, and the other elsewhere."""
        own, rest = np.flatnonzero(self.given), np.flatnonzero(under.given & ~self.given)
        pieces = [(own, take(self.data, own)), (rest, take(under.data, rest))]
        return Values.gathered(len(self.given), pieces)

    @property
    def column(self) -> Column:
        return Column(self.data, None if self.given.all() else np.where(self.given, 0, _BLANK))


class Tables(NamedTuple):
    """A table fact of some sites. `cells` has `size` rows in all, of which each site has `counts` from its `starts`.

    Each site's rows are in their final order. A site that is not `given` the table has none.
    """

    cells: Mapping[str, Column]
    size: int
    starts: Array
    counts: Array
    given: Array

    @classmethod
    def of(cls, cells: Mapping[str, Column], counts: Array, given: Array) -> "Tables":
        """Make the tables of sites whose rows lie end to end."""
        offsets = offsets_of(counts)
        return cls(cells, offsets.item(-1), offsets[:-1], counts, given)

    def take(self, sites: Array) -> "Tables":
        return self._replace(starts=self.starts[sites], counts=self.counts[sites], given=self.given[sites])

    def only(self, mask: Any) -> "Tables":
        return self._replace(counts=self.counts * mask, given=self.given & mask)

    def over(self, under: "Tables") -> "Tables":
        """Use this where it is given, and the other elsewhere."""
        own, rest = self._compacted(), under.only(~self.given)._compacted()
        starts = np.where(self.given, own.starts, rest.starts + own.size)
        cells = _end_to_end(own.cells, own.size, rest.cells, rest.size)
        return Tables(cells, own.size + rest.size, starts, own.counts + rest.counts, own.given | rest.given)

    def _compacted(self) -> "Tables":
        """Drop the rows that no site has, if at least half are such."""
        return self.packed() if 2 * self.counts.sum() <= self.size else self

    def packed(self) -> "Tables":
        """Lay the sites' rows end to end, and drop the others."""
        return self._picked(runs(self.starts, self.counts), self.counts)

    def _picked(self, rows: Array, counts: Array) -> "Tables":
        cells = {name: column.take(rows) for name, column in self.cells.items()} if len(rows) else {}
        return Tables.of(cells, counts, self.given)

    def dated(self, column: str, first: Array, last: Array) -> "Tables":
        """Keep the rows dated from each site's `first` day to its `last`, and those with no date."""
        rows, sites = runs(self.starts, self.counts), owners(self.counts)
        dates = self.cells.get(column, NOT_GIVEN).take(rows) if len(rows) else NOT_GIVEN
        if dates.data is None:
            return self
        kept = ~has_value(dates, len(rows)) | ((first[sites] <= dates.data) & (dates.data <= last[sites]))
        return self._picked(rows[kept], np.bincount(sites[kept], minlength=len(self.counts)))

    def between(self, column: str, first: Array, end: Array) -> "Tables":
        """Keep the rows from each site's `first` moment until its `end`, by the column that they are sorted by."""
        if not self.size:
            return self
        moments = as_array(self.cells[column].data, self.size)
        low, high = (_bisected(moments, self.starts, self.starts + self.counts, at) for at in (first, end))
        return self._replace(starts=low, counts=high - low)

    def with_row(self, wanted: Input, row: Mapping[str, Any], gains: Array) -> "Tables":
        """Add a row for each site that `gains` one, in place of any with the same key. `row` has their data."""
        old, sites = self.only(gains).packed(), np.flatnonzero(gains)
        new = {name: Column(data) for name, data in row.items()}
        cells, size = _end_to_end(old.cells, old.size, new, len(sites)), old.size + len(sites)
        whose, rows = np.concatenate([owners(old.counts), sites]), np.arange(size)
        keys = [cells[name].data for name in wanted.key]
        if keys:
            codes, its_new = composite([whose, *keys], size), old.size + np.searchsorted(sites, whose)
            rows = rows[(codes != codes[its_new]) | (rows == its_new)]
        is_sorted = bool(keys) and kinds.is_ordered(wanted.columns[wanted.key[0]].kind)
        rows = rows[np.argsort(composite([whose, *keys[:is_sorted]], size)[rows], kind="stable")]
        counts = np.bincount(whose[rows], minlength=len(gains))
        return Tables.of({name: column.take(rows) for name, column in cells.items()}, counts, gains)

    def columns(self, wanted: Input) -> dict[DefinitionId, Column]:
        """Give the rows and each column as an evaluation takes them.

        The rows that several sites share are held once, and so are the keys if every site has the same.
        """
        firsts, each = distinct(composite([self.starts * (self.counts > 0), self.counts], len(self.counts)))
        is_own = len(firsts) == len(each)
        tables, which = (
            (self if is_own else self.take(firsts)).packed(),
            every(len(each)) if is_own else settled(each),
        )
        cells = {column: tables.cells.get(column, NOT_GIVEN) for column in wanted.columns}
        counts, name, width = tables.counts, wanted.fact.name, self.counts.item(0)
        is_alike = bool(self.given.all() and (counts == width).all()) and all(
            _repeats(cells[key], tables.size, width) for key in wanted.key
        )
        found = {}
        for column, items in cells.items():
            if is_alike and (column in wanted.key or (items.data is None and is_single(items.fault))):
                lists = Lists.of(counts[:1], items.take(np.arange(width)))
            else:
                lists = Lists(offsets_of(counts), items, which)
            found[DefinitionId(name, column)] = Column(lists)
        rows = per_row.places(counts[:1]) if is_alike else per_row.places(counts)._replace(which=which)
        return found | {rows_of(name): Column(rows, Values(None, self.given).column.fault)}


SiteValues: TypeAlias = Values | Tables


def _end_to_end(
    first: Mapping[str, Column], size: int, second: Mapping[str, Column], more: int
) -> dict[str, Column]:
    names = (name for cells in (first, second) for name, column in cells.items() if column is not NOT_GIVEN)
    return {
        name: concatenate_columns([first.get(name, NOT_GIVEN), second.get(name, NOT_GIVEN)], [size, more])
        for name in dict.fromkeys(names)
    }


def _bisected(values: Array, low: Array, high: Array, sought: Array) -> Array:
    """Find in each of some sorted stretches the first place whose value is at least the one sought."""
    while (is_open := low < high).any():
        middle = (low + high) // 2
        is_below = is_open & (values[np.where(is_open, middle, 0)] < sought)
        low, high = np.where(is_below, middle + 1, low), np.where(is_open & ~is_below, middle, high)
    return low


def _repeats(column: Column, size: int, width: int) -> bool:
    """Whether a column is its first `width` cells over and over."""
    if size == width or is_single(column.data):
        return True
    keys = sort_key(column.data, size)
    return bool(np.array_equal(keys[width:], keys[:-width]))


def for_each(held: Any, size: int) -> SiteValues:
    """Give every one of some sites the value that a case has."""
    given = np.ones(size, bool)
    if not isinstance(held, GivenTable):
        return Values(from_values([held]), given)
    cells = {
        name: Column(take(cells.data, np.maximum(cells.codes, 0)), np.where(cells.codes < 0, _BLANK, 0))
        for name, cells in held.columns.items()
        if cells.values
    }
    return Tables(cells, held.size, np.zeros(size, np.int64), np.full(size, held.size), given)


def laid(*layers: Any) -> Any:
    """Lay some sources of a fact, each over those after it. The result is None if none of them gives any site a value."""
    found = None
    for layer in layers:
        if found is not None and found.given.all():
            break
        if layer is not None and layer.given.any():
            found = layer if found is None else found.over(layer)
    return found


def source_columns(wanted: Input, values: SiteValues, sites: Array) -> dict[DefinitionId, Column]:
    """Give a fact of some of the sites as an evaluation takes it."""
    if not values.given[sites].any():
        return {}
    if isinstance(values, Tables):
        return values.take(sites).columns(wanted)
    return {DefinitionId(wanted.fact.name): values.column.take(simplest(sites))}
