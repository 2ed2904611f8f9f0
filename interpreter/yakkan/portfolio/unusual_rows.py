"""A tally of the rows of a portfolio whose facts or files are not usual, which makes one warning for each kind."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from yakkan.diagnostics import Text
from yakkan.portfolio.joined.layouts import not_read
from yakkan.run.calculation import file_warnings
from yakkan.values.given import Facts, GivenTable

MOST_NAMED = 5
"""The most ids that one warning lists."""


class UnusualRows(NamedTuple):
    """The rows that fail one `test` of what is usual: how many there are, a few of their `ids`, and the first one's `words`."""

    test: tuple[str, int]
    rows: int
    ids: tuple[str, ...]
    words: Text

    @property
    def is_doubt(self) -> bool:
        """Whether it is about a fact that is not usual. The other tallies, such as those of files, have no test's number."""
        return self.test[1] >= 0

    @property
    def warning(self) -> Text:
        first, ids = self.ids[0], ", ".join(self.ids) + ", ..." * (self.rows > len(self.ids))
        if self.rows == 1:
            return Text(f"{first}: {self.words.en}", f"{first}: {self.words.ja}")
        return Text(
            f"{first}: {self.words.en.rstrip('.')}. So it is in {self.rows:,} bills: {ids}",
            f"{first}: {self.words.ja.rstrip('。')}。同様の請求は {self.rows:,} 件です: {ids}",
        )


def of_files(facts: Facts, id: str) -> list[UnusualRows]:
    """Tally what the readers said of one row's files, and the columns that they did not read.

    Warnings are of one kind if they start alike, but for the name of the file and the figures.
    """
    tables = ((name, table) for name, table in facts.values.items() if isinstance(table, GivenTable))
    unread = [said for name, table in tables for read in table.reads for said in not_read(name, read.unused)]
    kinds = {said.en: said for said in unread}
    kinds |= {re.sub(r"^.*?: |[\d,]", "", said.en)[:80]: said for said in file_warnings(facts)[::-1]}
    return [UnusualRows((kind, -1), 1, (id,), Text(*said)) for kind, said in kinds.items()]


def merged(tallies: Iterable[UnusualRows]) -> tuple[UnusualRows, ...]:
    """Join the tallies that are of the same test."""
    found: dict[tuple[str, int], UnusualRows] = {}
    for one in tallies:
        if first := found.get(one.test):
            ids = tuple(dict.fromkeys((*first.ids, *one.ids)))[:MOST_NAMED]
            one = first._replace(rows=first.rows + one.rows, ids=ids)
        found[one.test] = one
    return tuple(found.values())
