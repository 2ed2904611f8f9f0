"""Sorting, grouping and matching rows by the values of their columns."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from yakkan.diagnostics.budget import SORTING_STEPS, spend
from yakkan.values.columns import rationals
from yakkan.values.columns.column import (
    LONG_ROWS,
    Categorical,
    Data,
    Index,
    Span,
    concatenate,
    counting,
    is_every,
    is_single,
    owners,
    rows_where,
    take,
)
from yakkan.values.columns.rationals import Array, Rationals

_LARGEST_CODE = 2**62


def sort_key(data: Data, size: int) -> Array:
    """Integers that sort and compare as the values do.

    >>> sort_key(Categorical.of(["sell", "buy", "sell"]), 3)
    array([1, 0, 1])
    """
    if is_single(data):
        return np.zeros(size, np.int64)
    if type(data) is Rationals:
        return rationals.order(data)
    if type(data) is Categorical:
        ranks = {word: rank for rank, word in enumerate(sorted(data.vocabulary))}
        return np.asarray(np.array([ranks[word] for word in data.vocabulary], np.int64)[data.codes])
    if type(data) is Span:
        return composite(list(data), size)
    return np.asarray(data, np.int64)


def distinct(codes: Array) -> tuple[Array, Array]:
    """For each distinct code, from the least, the first row that has it; and each row's place among those.

    >>> distinct(np.array([7, 3, 7]))
    (array([1, 0]), array([1, 0, 1]))
    """
    if is_every(codes, len(codes)):
        return codes, codes
    if not len(codes) or codes.min() < 0 or (most := int(codes.max())) > 4 * len(codes):
        _, firsts, each = np.unique(codes, return_index=True, return_inverse=True)
        return firsts, each
    firsts = np.full(most + 1, len(codes))
    # Of several rows that are assigned to one place, the last stays.
    firsts[codes[::-1]] = counting(len(codes))[::-1]
    found = firsts < len(codes)
    return firsts[found], (np.cumsum(found) - 1).take(codes)


def few_distinct(keys: Sequence[Array], most: int) -> tuple[Array, Array] | None:
    """Group rows by some keys without sorting, into the first row of each group and each row's group.

    Equal keys may be in several groups. It gives None unless they make at most `most`: by coming in runs, as the dates of
    half-hours do, or by lying close together.

    >>> few_distinct([np.array([7, 7, 7, 900, 900, 7])], 3)
    (array([0, 3, 5]), array([0, 0, 0, 1, 1, 2]))
    """
    size = len(keys[0])
    is_first = np.zeros(size, bool)
    is_first[0] = True
    for key in keys:
        is_first[1:] |= key[1:] != key[:-1]
    if np.count_nonzero(is_first) <= most:
        firsts = np.flatnonzero(is_first)
        return firsts, owners(np.diff(firsts, append=size))
    if any(key.dtype == object for key in keys):
        return None
    if math.prod(int(key.max()) - int(key.min()) + 1 for key in keys) > most:
        return None
    return distinct(composite(keys, size))


def ordered_set(*parts: Array) -> Array:
    """The distinct codes of some arrays, from the least. It sorts, as `np.unique` hashes and is many times slower.

    >>> ordered_set(np.array([7, 3, 7]), np.array([5]))
    array([3, 5, 7])
    """
    filled = [part for part in parts if len(part)]
    codes = filled[0] if len(filled) == 1 else np.concatenate(parts)
    if is_rising(codes):
        return codes
    if len(codes) > LONG_ROWS and codes.min() >= 0 and (most := int(codes.max())) < len(codes):
        is_there = np.zeros(most + 1, bool)
        is_there[codes] = True
        return rows_where(is_there)
    codes = np.sort(codes)
    return np.compress(np.append(True, codes[1:] != codes[:-1]), codes)


def without(codes: Array, others: Array) -> Array:
    """The distinct codes that are not among some others, from the least.

    >>> without(np.array([7, 3, 7, 5]), np.array([5, 9]))
    array([3, 7])
    """
    if not len(others):
        return ordered_set(codes)
    return np.setdiff1d(ordered_set(codes), ordered_set(others), assume_unique=True)


def positions(ordered: Array, codes: Array) -> tuple[Array, Array]:
    """Find which of some codes are among others that are in order, and where. Nothing is copied if they are the same rows.

    >>> positions(np.array([3, 7]), np.array([7, 5, 3]))
    (array([0, 2]), array([1, 0]))
    """
    if len(codes) > LONG_ROWS and is_rising(ordered):
        if is_every(codes, len(codes)) and 0 <= ordered[0] <= ordered[-1] < len(codes):
            return ordered, counting(len(ordered))
        if np.array_equal(codes, ordered):
            return counting(len(codes)), counting(len(codes))
        if is_every(ordered, len(ordered)) and 0 <= codes.min() <= codes.max() < len(ordered):
            return counting(len(codes)), codes
    at = np.minimum(np.searchsorted(ordered, codes), len(ordered) - 1)
    found = rows_where(ordered[at] == codes)
    return found, take(at, found)


def composite(keys: Sequence[Data], size: int) -> Array:
    """Pack several keys into one integer for each row, which sorts as the tuple of the keys does."""
    return _packed(([sort_key(key, size)] for key in keys if size and not is_single(key)), [size])[0]


def _packed(keys: Iterable[Sequence[Array]], sizes: Sequence[int]) -> list[Array]:
    """Pack several keys of some tables alike. Each key is given as its integers in each table."""
    size = sum(sizes)
    spend(size * SORTING_STEPS)  # Whatever packs keys goes on to sort them or to search them.
    codes, width = [np.zeros(count, np.int64) for count in sizes], 1
    for digits in keys:
        least = min(int(own.min()) for own in digits if len(own))
        base = max(int(own.max()) for own in digits if len(own)) - least + 1
        if base == 1:
            continue
        if width * base > _LARGEST_CODE:
            # Renumbered from 0 without gaps, each is less than the number of rows.
            codes, digits = (
                np.split(distinct(np.concatenate(each))[1], sizes[:-1]) for each in (codes, digits)
            )
            least, width, base = 0, size, size
        for table, own in enumerate(digits):
            codes[table] = own - least if width == 1 else codes[table] * base + (own - least)
        width *= base
    return codes


def joint_codes(
    left: Sequence[Data], left_size: int, right: Sequence[Data], right_size: int
) -> tuple[Array, Array]:
    """Codes for the rows of two tables, equal where their keys are."""
    sizes = (left_size, right_size)

    def digits(pair: tuple[Data, Data]) -> Sequence[Array]:
        if type(pair[0]) is type(pair[1]) is np.ndarray:
            return list(map(sort_key, pair, sizes))
        both = sort_key(concatenate(pair, sizes), sum(sizes))
        return both[:left_size], both[left_size:]

    pairs = zip(left, right, strict=True) if sum(sizes) else ()
    differing = (
        pair for pair in pairs if not (is_single(pair[0]) and is_single(pair[1]) and pair[0] == pair[1])
    )
    have, want = _packed(map(digits, differing), sizes)
    return have, want


def grouped_codes(
    groups: Index, keys: Data, size: int, others: Index, wanted: Data, count: int
) -> tuple[Array, Array]:
    """Give `joint_codes` for `size` keys and `count` wanted ones, each in a group that is numbered from 0.

    >>> grouped_codes(np.array([0, 1]), Categorical.of("ab"), 2, np.array([1, 1]), Categorical.of("cb"), 2)
    (array([0, 4]), array([5, 4]))
    """
    if type(keys) is not Categorical or type(wanted) is not Categorical:
        return joint_codes([groups, keys], size, [others, wanted], count)
    spend(size * SORTING_STEPS)
    places, absent = {word: place for place, word in enumerate(keys.vocabulary)}, len(keys.vocabulary)
    words = np.array([places.get(word, absent) for word in wanted.vocabulary], np.int64)
    return groups * (absent + 1) + keys.codes, others * (absent + 1) + words.take(wanted.codes)


def places_among(ordered: Array, codes: Array) -> Array:
    """Find each of some codes among a few that rise, or give -1. None of them is negative.

    >>> places_among(np.array([3, 7]), np.array([7, 5, 3]))
    array([ 1, -1,  0])
    """
    if len(codes) and (most := max(int(codes.max()), int(ordered[-1]))) < len(codes):
        places = np.full(most + 1, -1)
        places[ordered] = np.arange(len(ordered))
        return places.take(codes)
    places = np.minimum(np.searchsorted(ordered, codes), len(ordered) - 1)
    return np.where(ordered[places] == codes, places, -1)


def stable_order(codes: Array, count: int) -> Array:
    """The order that sorts codes from 0 until `count`, and keeps equal ones as they are. Short numbers sort in one pass."""
    return np.argsort(codes.astype(np.min_scalar_type(count)), kind="stable")


def is_rising(codes: Array) -> bool:
    """Whether codes are in order, with none repeated."""
    return bool((codes[1:] > codes[:-1]).all())


def find(keys: Sequence[Data], size: int, wanted: Sequence[Data], wanted_size: int) -> Array:
    """For each wanted key, the first row that has it, or -1. A key may be of several columns.

    >>> find([np.array([5, 6, 5])], 3, [np.array([6, 5, 9])], 3)
    array([ 1,  0, -1])
    """
    if size == 0:
        return np.full(wanted_size, -1)
    have, want = joint_codes(keys, size, wanted, wanted_size)
    is_sorted = is_rising(have)
    if is_sorted and size == wanted_size > 1 and np.array_equal(have, want):
        return counting(size)
    order = np.arange(size) if is_sorted else np.argsort(have, kind="stable")
    rows = order[np.minimum(np.searchsorted(have[order], want), size - 1)]
    return np.where(have[rows] == want, rows, -1)


def find_words(keys: Categorical, wanted: Categorical) -> Array:
    """For each wanted word, the first row that has it, or -1.

    >>> find_words(Categorical.of(["buy", "sell", "buy"]), Categorical.of(["sell", "buy", "hold"]))
    array([ 1,  0, -1])
    """
    firsts, _ = distinct(keys.codes)
    rows = dict(
        zip(map(keys.vocabulary.__getitem__, keys.codes[firsts].tolist()), firsts.tolist(), strict=True)
    )
    return np.array([rows.get(word, -1) for word in wanted.vocabulary], np.int64).take(wanted.codes)


def find_in_runs(keys: Array, starts: Index, wanted: Array) -> Array | None:
    """Find keys by arithmetic, in runs that rise by even steps as half-hours do.

    It gives each wanted key's distance in rows from its start, or None if any is not where the step would put it.
    """
    step = int(keys[1] - keys[0]) if len(keys) > 1 else 0
    if step <= 0 or np.max(starts) >= len(keys):
        return None
    places = (wanted - keys[starts]) // step
    is_found = places.min() >= 0 and np.array_equal(keys.take(starts + places, mode="clip"), wanted)
    return np.asarray(places) if is_found else None


def first_of_each(codes: Array) -> Array:
    """The rows at which each code first appears, in their order."""
    if is_rising(codes):
        return counting(len(codes))
    return np.sort(np.unique(codes, return_index=True)[1])
