"""The user's own columns of a portfolio's rows, and the key of each bill of a chunk."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from yakkan.diagnostics import did_you_mean, error
from yakkan.plan.program import Program
from yakkan.portfolio import arrays, encoding
from yakkan.portfolio.arrays import Arrow
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.portfolio import Portfolio
from yakkan.portfolio.totals.keys import GroupBy, Key, grouped_by, words_of
from yakkan.tables.words import fold
from yakkan.values.columns.grouping import composite, distinct
from yakkan.values.columns.rationals import Array


class Grouping(NamedTuple):
    """What a portfolio's bills are grouped `by`, and the headers of the columns that are `kept` beside each."""

    by: tuple[GroupBy, ...] = ()
    kept: tuple[str, ...] = ()


def own_words(by: Sequence[str], keep: Sequence[str]) -> list[str]:
    """List all that `--by` and `--keep` may mean as a header, before the headers are known."""
    return [*by, *keep, *words_of([*by, *keep])]


def grouping_of(
    portfolio: Portfolio, by: Sequence[str], keep: Sequence[str], programs: Sequence[Program]
) -> Grouping:
    """Find what `--by` and `--keep` name in an open portfolio. A column that `--by` names is kept too."""
    headers: dict[str, str | None] = {}
    ids = {heading.head.headers[heading.head.id] for _, heading in portfolio.sources}
    for _, heading in portfolio.sources:
        facts = {given.places[0]: name for name, given in heading.facts.items() if len(given.places) == 1}
        headers |= {text: facts.get(place) for place, text in enumerate(heading.head.headers) if text}
    spelled = {fold(header): header for header in headers}
    kept = []
    for word in words_of(keep, headers):
        if fold(word) not in spelled:
            raise error(
                "missing-column",
                f"--keep {word} is no column of the rows",
                f"--keep の {word} は、行の表の列ではありません",
                portfolio.sources[0][1].head.place,
                did_you_mean(word, headers),
            )
        kept.append(spelled[fold(word)])
    words = words_of(by, headers)
    kept += (spelled[fold(word)] for word in words if fold(word) in spelled)
    # A column that gives a fact stands for the fact, so that an empty cell has the case's value or the default.
    names = [headers.get(spelled.get(fold(word), "")) or word for word in words]
    own = [header for header, fact in headers.items() if not fact]
    found = grouped_by(names, programs, own, has_months=portfolio.months is not None)
    return Grouping(found, tuple(header for header in dict.fromkeys(kept) if header not in ids))


def own_cells(chunk: Chunk, header: str) -> Arrow:
    """Return a column of a chunk's rows as text. It is empty in a file that lacks it."""
    place = next((n for n, text in enumerate(chunk.heading.head.headers) if fold(text) == fold(header)), None)
    return pa.repeat("", len(chunk.rows)) if place is None else arrays.texts(chunk.rows.cells.column(place))


def keys_of(
    by: Iterable[GroupBy], chunk: Chunk, rows: Array, months: Arrow | None, values: Mapping[str, Arrow]
) -> tuple[list[Key], Array]:
    """Return the distinct keys of some bills, and each bill's place among them.

    `rows` gives each bill's row of the chunk, and `values` holds the facts and rules.
    """
    coded = []
    for one in by:
        given = values[one.name] if one.source == "tariff" else months
        codes, found = arrays.coded(
            own_cells(chunk, one.name).take(rows) if one.source == "column" else given
        )
        coded.append((codes, [text or None for text in encoding.as_text(found).to_pylist()]))
    firsts, each = distinct(composite([codes for codes, _ in coded], len(rows)))
    keys = [tuple(texts[codes[first]] for codes, texts in coded) for first in firsts.tolist()]
    # An empty text and a blank are one key.
    places = {key: place for place, key in enumerate(dict.fromkeys(keys))}
    return list(places), np.array([places[key] for key in keys], np.int64)[each]
