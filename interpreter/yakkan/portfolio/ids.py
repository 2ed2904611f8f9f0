"""The index of a portfolio's ids: which row has each, and which come twice, for more ids than memory holds.

An id is known by a 64-bit digest of its text. Two that shared one would be refused as a repeat, never billed as
one; among ten million ids the chance is 1 in 370,000.
"""

from collections.abc import Callable
from hashlib import sha256

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from yakkan.portfolio import arrays
from yakkan.portfolio.arrays import Arrow
from yakkan.portfolio.store import Store
from yakkan.values.columns.rationals import Array

RUN = 500_000
"""The number of ids that are sorted at once."""
_LONGEST = 128


def _mixed(words: Array) -> Array:
    """Scramble 64-bit words by SplitMix64's finishing steps, which are one-to-one and leave 0 as it is."""
    words = (words ^ (words >> 30)) * np.uint64(0xBF58476D1CE4E5B9)
    words = (words ^ (words >> 27)) * np.uint64(0x94D049BB133111EB)
    return np.asarray(words ^ (words >> 31))


def digests(ids: Arrow) -> Array:
    """Hash each id to 64 bits. An empty id gives 0."""
    texts = arrays.texts(ids)
    longest = pc.max(pc.binary_length(texts)).as_py() or 1
    if longest > _LONGEST:
        short = (
            text if len(text.encode()) <= _LONGEST else sha256(text.encode()).hexdigest()
            for text in texts.to_pylist()
        )
        return digests(pa.array(short, pa.string()))
    width = -(-longest // 8)
    padded = pc.ascii_rpad(texts, 8 * width, "\0")
    found = np.zeros(len(texts), np.uint64)
    if len(texts):
        words = np.frombuffer(padded.buffers()[2], np.uint64, len(texts) * width).reshape(-1, width)
        for place in reversed(range(width)):
            found = _mixed(found + words[:, place])
    return found


class Ids:
    """An index from ids to rows. Add the ids in the order of their rows, then `close` it before looking any up."""

    def __init__(self, store: Store) -> None:
        self._store, self._count = store, 0
        self._waiting: list[Array] = []
        self._runs: list[Callable[[], Array]] = []
        self._bounds = np.zeros(0, np.uint64)
        self.repeats = np.zeros(0, np.int64)
        """The rows whose id another has too, in order."""

    def add(self, ids: Arrow) -> None:
        self._waiting.append(digests(ids))
        if sum(map(len, self._waiting)) >= RUN:
            self._flush()

    def _flush(self) -> None:
        found = np.concatenate([*self._waiting, np.zeros(0, np.uint64)])
        order = np.argsort(found)
        self._runs.append(
            self._store.array(np.stack((found[order], (order + self._count).astype(np.uint64))))
        )
        self._waiting, self._count = [], self._count + len(found)

    def close(self) -> None:
        """Merge the sorted runs into as many others, each of which holds one range of digests, and find the repeats."""
        self._flush()
        count, merged, repeats = len(self._runs), [], []
        self._bounds = np.array([max(1, n * 2**64 // count) for n in range(count)], np.uint64)
        for number in range(count):
            pairs = np.concatenate([self._within(run(), number) for run in self._runs], axis=1)
            pairs = pairs[:, np.argsort(pairs[0], kind="stable")]
            same = np.flatnonzero(pairs[0, 1:] == pairs[0, :-1])
            repeats += [pairs[1, same], pairs[1, same + 1]]
            merged.append(self._store.array(np.ascontiguousarray(pairs)))
        self._runs, self.repeats = merged, np.unique(np.concatenate(repeats).astype(np.int64))

    def _within(self, pairs: Array, number: int) -> Array:
        start, *end = np.searchsorted(pairs[0], self._bounds[number : number + 2]).tolist()
        return np.array(pairs[:, start : end[0] if end else None])

    def rows_of(self, ids: Arrow) -> Array:
        """Find for each id a row that has it, or -1."""
        wanted, each = np.unique(digests(ids), return_inverse=True)
        rows, cuts = np.full(len(wanted), -1), [*np.searchsorted(wanted, self._bounds).tolist(), len(wanted)]
        for run, start, end in zip(self._runs, cuts, cuts[1:], strict=False):
            if start < end and (pairs := run()).size:
                at = np.minimum(np.searchsorted(pairs[0], wanted[start:end]), pairs.shape[1] - 1)
                rows[start:end] = np.where(
                    pairs[0, at] == wanted[start:end], pairs[1, at].astype(np.int64), -1
                )
        return np.asarray(rows[each])
