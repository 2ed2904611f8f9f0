"""The facts of a chunk of sites in whole columns. Each is decoded once, for all the months and all the versions that read it alike."""

from collections.abc import Hashable, Mapping
from typing import NamedTuple

import numpy as np

from yakkan.evaluate.reasons import NOT_GIVEN
from yakkan.evaluate.row_facts import shared_names
from yakkan.explain.calculation import Calculation
from yakkan.model.ids import DefinitionId
from yakkan.plan.program import Input
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.decoding import Decoder
from yakkan.portfolio.groups import MOST_WORK, cuts
from yakkan.portfolio.joined.columns import decoded
from yakkan.portfolio.joined.layouts import JoinedRows, NamedRows
from yakkan.portfolio.months.chunk import SiteChunk
from yakkan.portfolio.months.site_values import SiteValues, Tables, Values, laid
from yakkan.values.columns.column import Column, concatenate_columns
from yakkan.values.columns.rationals import Array


class DecodedRows(NamedTuple):
    """The `facts` of some rows, by name. They are not valid for a row that is `doubtful`."""

    facts: Mapping[str, SiteValues]
    doubtful: Array


def decoded_sites(chunk: SiteChunk, shared: Calculation, decoder: Decoder) -> list[DecodedRows]:
    """Decode the sites' rows, and then each of their `month_rows`, under one version."""
    inputs, found = shared.program.inputs, []
    for number, rows in enumerate((chunk, *chunk.month_rows)):
        named = [(name, given.places) for name, given in rows.heading.facts.items()]
        named += [(part.joined.fact, (len(part.rows),)) for part in rows.parts]
        way = tuple((name, where, _way(inputs.get(name))) for name, where in named)
        key = number, way, frozenset(shared_names(shared.program, shared.facts))
        if key not in chunk.decoded:
            chunk.decoded[key] = _decoded(rows, shared, decoder)
        found.append(chunk.decoded[key])
    return found


def _way(wanted: Input | None) -> Hashable:
    """Sum up all in a fact's declaration that bears on how its cells are decoded."""
    if wanted is None:
        return None
    default = wanted.fact.default and wanted.fact.default.snippet.text
    return (
        wanted.kind,
        default,
        wanted.key,
        *((name, _way(column)) for name, column in wanted.columns.items()),
    )


def _decoded(rows: Chunk, shared: Calculation, decoder: Decoder) -> DecodedRows:
    size = len(rows.rows)
    columns, doubtful = rows.columns(shared, decoder)
    doubtful |= rows.odd_rows()
    facts: dict[str, SiteValues | None] = {name: Values.of(column, size) for name, column in columns.items()}
    for part in rows.parts:
        if wanted := shared.program.inputs.get(part.joined.fact):
            name = wanted.fact.name
            facts[name] = laid(facts.get(name), _joined(wanted, part, doubtful, decoder))
    return DecodedRows({name: some for name, some in facts.items() if some and some.given.any()}, doubtful)


def _joined(wanted: Input, part: JoinedRows, doubtful: Array, decoder: Decoder) -> SiteValues | None:
    """Decode a joined table or list. The rows whose own rows of it prove doubtful are added to `doubtful`."""
    if isinstance(part, NamedRows):
        of_files = np.zeros(len(part.lengths), bool)
        files = _joined(wanted, part.by_file, of_files, decoder)
        doubtful |= part.given & of_files[part.files]
        return files and files.take(part.files).only(part.given)
    pieces: list[tuple[Array, Mapping[DefinitionId, Column]]] = []
    for start, end in cuts(part.sizes, MOST_WORK):
        while len(owners := np.flatnonzero((part.given & ~doubtful)[start:end]) + start):
            found = decoded(wanted, part, owners, decoder)
            if not found.doubtful.any():
                pieces.append((owners, found.columns))
                break
            doubtful[owners[found.doubtful]] = True
    name, given = wanted.fact.name, part.given & ~doubtful
    if not wanted.columns:
        lists = [(owners, columns[DefinitionId(name)].data) for owners, columns in pieces]
        return Values.gathered(len(given), lists)
    sizes, cells = [int(part.sizes[owners].sum()) for owners, _ in pieces], {}
    for column in wanted.columns:
        items = [found[DefinitionId(name, column)].data.spread(len(owners)).items for owners, found in pieces]
        is_absent = all(one is NOT_GIVEN for one in items)
        cells[column] = NOT_GIVEN if is_absent else concatenate_columns(items, sizes)
    return Tables.of(cells, part.sizes * given, given)
