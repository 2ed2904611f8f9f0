"""The tally of a batch's bad rows by their message, so that a fault which many share is told once, with a count."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa

from yakkan.portfolio import arrays
from yakkan.portfolio.unusual_rows import MOST_NAMED
from yakkan.values.columns.grouping import composite, distinct

_MOST_LISTED = 100
_MOST_MONTHS = 24
"""A site has an error for each of its months, so this many rows are looked through for each id that is named."""
_MOST_KEPT = 10_000
"""Past so many messages, one that is new is tallied only if it comes more than once in a chunk."""


class Failure(NamedTuple):
    """The bills that failed with one message: the `first` of their rows of errors, how many `bills` they are, and a few `ids`."""

    first: dict[str, Any]
    bills: int
    ids: tuple[str, ...]

    def json(self) -> dict[str, Any]:
        said = {key: self.first[key] for key in ("fact", "message", "hint")}
        return {**said, "count": self.bills, "ids": list(self.ids)}


def commonest_failures(errors: Iterable[pa.Table]) -> list[Failure]:
    """List the commonest messages in some tables of errors. Those that are as common as each other keep their order."""
    found: dict[tuple[str | None, str], Failure] = {}
    for table in errors:
        keys = [arrays.coded(table.column(name))[0] for name in ("fact", "message")]
        firsts, each = distinct(composite(keys, len(table)))
        counts, order = np.bincount(each), np.argsort(each, kind="stable")
        starts, kinds = np.cumsum(counts) - counts, np.argsort(firsts)
        if len(found) >= _MOST_KEPT:
            kinds = kinds[counts[kinds] > 1]
        ids = arrays.texts(table.column("id"))
        for kind, row in zip(kinds.tolist(), table.take(firsts[kinds]).to_pylist(), strict=True):
            count, key = counts.item(kind), (row["fact"], row["message"])
            some = order[starts[kind] :][: min(count, _MOST_MONTHS * MOST_NAMED)].tolist()
            first, bills, named = found.get(key, (row, 0, ()))
            named = (*named, *(ids[at].as_py() for at in some)) if len(named) < MOST_NAMED else named
            found[key] = Failure(first, bills + count, tuple(dict.fromkeys(named))[:MOST_NAMED])
    return sorted(found.values(), key=lambda failure: -failure.bills)[:_MOST_LISTED]
