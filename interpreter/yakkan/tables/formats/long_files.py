"""Compact forms of a long text file: its rows while it is read, and its lines afterwards."""

import zlib
from array import array
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, chain, islice
from typing import Any

import numpy as np

from yakkan.diagnostics import Place, SourceFile

_BLOCK, _BATCH = 2**16, 500


def blocks_of(text: str) -> Iterator[str]:
    """Cut a text into blocks of whole lines."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _BLOCK) + 1 or len(text)
        yield text[start:end]
        start = end


class FlatRows(Sequence[Sequence[str]]):
    """Rows held as all their `cells` end to end, in which equal texts are one string. `offsets` are where the rows start.

    >>> rows = FlatRows.of([["a", "b"], ["c"], ["d", "e"]])
    >>> list(rows[1:]), rows[-1], rows.column([0, 1], 1), rows.column([0, 2], 1)
    ([['c'], ['d', 'e']], ['d', 'e'], ['b', ''], ['b', 'e'])
    """

    def __init__(self, cells: list[str], offsets: "array[int]") -> None:
        self.cells, self.offsets = cells, offsets

    @classmethod
    def of(cls, rows: Iterable[Sequence[str]]) -> "FlatRows":
        cells, offsets, once, rest = list[str](), array("q", [0]), dict[str, str]().setdefault, iter(rows)
        while batch := list(islice(rest, _BATCH)):
            offsets.extend(accumulate(map(len, batch), initial=offsets.pop()))
            flat = list(chain.from_iterable(batch))
            cells += map(once, flat, flat)
        return cls(cells, offsets)

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def __getitem__(self, index: Any) -> Any:
        at = range(len(self))[index]
        if isinstance(at, int):
            return self.cells[self.offsets[at] : self.offsets[at + 1]]
        if at.step != 1:
            return list(map(self.__getitem__, at))
        return FlatRows(self.cells, self.offsets[at.start : at.start + len(at) + 1])

    def __iter__(self) -> Iterator[Sequence[str]]:
        return map(self.cells.__getitem__, map(slice, self.offsets, islice(self.offsets, 1, None)))

    def column(self, rows: Sequence[int], index: int) -> list[str]:
        """List one cell of each of some rows. It is empty where a row is too short."""
        offsets = np.asarray(self.offsets)
        at = (
            np.arange(rows.start, rows.stop, rows.step)
            if isinstance(rows, range)
            else np.array(rows, np.int64)
        )
        places = offsets[at] + index
        is_short = places >= offsets[at + 1]
        if len(at) > 1 and not is_short.any() and (steps := np.diff(places)).min() == steps.max() > 0:
            return self.cells[places[0] : places[-1] + 1 : steps[0]]
        places[is_short] = 0
        found = list(map(self.cells.__getitem__, places.data))
        for row in np.flatnonzero(is_short).tolist():
            found[row] = ""
        return found


class PackedLines(SourceFile):
    """A stand-in for a long table's file once it has been read. Its text is compressed, in blocks of whole lines.

    >>> packed = PackedLines.of(SourceFile("a.csv", "n\\n" + "".join(f"{n}\\n" for n in range(100_000))))
    >>> len(packed.blocks), packed.line(1).text, packed.line(100_001).text
    (9, 'n', '99999')
    """

    def __init__(self, path: str, blocks: Sequence[bytes], firsts: Sequence[int]) -> None:
        super().__init__(path, "")
        self.blocks, self.firsts = blocks, firsts

    @classmethod
    def of(cls, source: SourceFile) -> "PackedLines":
        blocks, firsts = [], [1]
        for block in blocks_of(source.text):
            blocks.append(zlib.compress(block.encode(), 1))
            firsts.append(firsts[-1] + block.count("\n"))
        return cls(source.path, blocks, firsts[:-1])

    def __reduce__(self) -> tuple[Any, ...]:
        return PackedLines, (self.path, self.blocks, self.firsts)

    def line(self, number: int) -> Place:
        block = bisect_right(self.firsts, number) - 1
        return Place(self.path, number, text=_lines_of(self.blocks[block])[number - self.firsts[block]])


@lru_cache(maxsize=8)
def _lines_of(block: bytes) -> list[str]:
    return zlib.decompress(block).decode().split("\n")
