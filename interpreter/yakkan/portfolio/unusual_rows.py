"""A tally of the rows of a portfolio whose facts are not usual, which makes one warning for each test that they fail."""

from collections.abc import Iterable
from typing import NamedTuple

from yakkan.diagnostics import Text

MOST_NAMED = 5
"""The most ids that one warning lists."""


class UnusualRows(NamedTuple):
    """The rows that fail one `test` of what is usual: how many there are, a few of their `ids`, and the first one's `words`."""

    test: tuple[str, int]
    rows: int
    ids: tuple[str, ...]
    words: Text

    @property
    def warning(self) -> Text:
        first, ids = self.ids[0], ", ".join(self.ids) + ", ..." * (self.rows > len(self.ids))
        if self.rows == 1:
            return Text(f"{first}: {self.words.en}", f"{first}: {self.words.ja}")
        return Text(
            f"{first}: {self.words.en} So it is in {self.rows:,} bills: {ids}",
            f"{first}: {self.words.ja}同様の請求は {self.rows:,} 件です: {ids}",
        )


def merged(tallies: Iterable[UnusualRows]) -> tuple[UnusualRows, ...]:
    """Join the tallies that are of the same test."""
    found: dict[tuple[str, int], UnusualRows] = {}
    for one in tallies:
        if first := found.get(one.test):
            one = first._replace(rows=first.rows + one.rows, ids=(*first.ids, *one.ids)[:MOST_NAMED])
        found[one.test] = one
    return tuple(found.values())
