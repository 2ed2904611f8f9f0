"""A table fact, from rows typed in a case or from files."""

import csv
import io
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
from attrs import evolve, field, frozen

from yakkan.check.program import Input
from yakkan.diagnostics import Fault, Place, SourceFile, Text, YakkanError, error, one_of
from yakkan.inputs.scalars import Written, parse_value
from yakkan.values import calendar, kinds
from yakkan.values.tables import Cells, Facts, GivenTable

ReadCase: TypeAlias = Callable[[Path, Place], Facts]
"""Reads the case file that a cell names. It is given the file's path and the cell's place."""


@frozen
class InlineRow:
    """A row typed in a case. A cell is under its column's name or label; None or "" is an empty one.

    `places` may hold the place of each cell, under the same key. Paths are relative to `place.file`.
    """

    cells: Mapping[str, Written | None]
    place: Place
    places: Mapping[str, Place] = field(factory=dict)


@frozen
class TableFile:
    """`{file: PATH, ...}`: the path, already resolved; the place of the mapping; and its other keys, unchecked."""

    path: Path
    place: Place
    settings: Mapping[str, Written] = field(factory=dict)


class _Listed(SourceFile):
    def __init__(self, places: Sequence[Place]) -> None:
        super().__init__(places[0].file if places else "", "")
        self.places = places

    def line(self, number: int) -> Place:
        return self.places[number]


def build_table(wanted: Input, rows: list[InlineRow], read_case: ReadCase) -> GivenTable:
    """The table that some typed rows make."""
    names = {w: name for name, column in wanted.columns.items() for w in (*column.fact.label, name)}
    texts: dict[str, list[Any]] = {}
    for index, row in enumerate(rows):
        for word, text in row.cells.items():
            if word not in names:
                place, hint = row.places.get(word, row.place), one_of(word, wanted.columns)
                raise error(
                    f"there is no column {word}",
                    f"{word} という列はありません",
                    place,
                    hint,
                    wanted.fact.name,
                )
            texts.setdefault(names[word], [""] * len(rows))[index] = text or ""
    origins = [(0, index) for index in range(len(rows))]
    return _finish(wanted, texts, [_Listed([row.place for row in rows])], origins, read_case)


def read_table(wanted: Input, files: list[TableFile], read_case: ReadCase) -> GivenTable:
    """The table that some files hold, read as one."""
    texts: dict[str, list[Any]] = {}
    sources: list[SourceFile] = []
    origins: list[tuple[int, int]] = []
    for file in files:
        try:
            data = file.path.read_bytes()
        except OSError:
            raise error(
                f"cannot read {file.path}", f"{file.path} を読めません", file.place, None, wanted.fact.name
            ) from None
        try:
            text = data.decode("utf-8-sig")
        except UnicodeDecodeError:
            text = data.decode("cp932")
        source = SourceFile(str(file.path), text.replace("\r\n", "\n"))
        header, *rows = filter(None, csv.reader(io.StringIO(source.text)))
        found = dict(zip((h.split("(")[0] for h in header), zip(*rows, strict=False), strict=False))
        if "時刻コード" in found:
            days = found.get("受渡日") or found["年月日"]
            times = {code: calendar.time_text(int(code) * 30 - 30) for code in set(found["時刻コード"])}
            found["start"] = tuple(f"{d} {times[c]}" for d, c in zip(days, found["時刻コード"], strict=True))
        for name, column in wanted.columns.items():
            if cells := found.get(name) or found.get(column.fact.label.ja):
                texts.setdefault(name, [""] * len(origins)).extend(cells)
        origins += [(len(sources), line + 2) for line in range(len(rows))]
        sources.append(source)
        for column_texts in texts.values():
            column_texts += [""] * (len(origins) - len(column_texts))
    return _finish(wanted, texts, sources, origins, read_case)


def _finish(
    wanted: Input,
    texts: dict[str, list[Any]],
    files: list[SourceFile],
    origins: list[tuple[int, int]],
    read_case: ReadCase,
) -> GivenTable:
    def place(row: int) -> Place:
        return files[origins[row][0]].line(origins[row][1])

    fact, columns = wanted.fact.name, {}
    for name, cells in texts.items():
        kind, codes = wanted.columns[name].kind, []
        values: list[Any] = []
        seen: dict[str, int] = {"": -1}
        for row, text in enumerate(cells):
            if (code := seen.get(spelled := str(text))) is None:
                code = seen[spelled] = len(values)
                try:
                    is_case = kind is kinds.CASE
                    values.append(
                        read_case(Path(place(row).file).parent / text, place(row))
                        if is_case
                        else parse_value(text, kind)
                    )
                except YakkanError as problem:
                    raise YakkanError(
                        evolve(f, place=f.place or place(row), fact=fact) for f in problem.faults
                    ) from None
            codes.append(code)
        columns[name] = Cells(np.array(codes, np.int64), values)
    order, clashes = list(range(len(origins))), {}
    if wanted.key and order:
        for name in wanted.key:
            if name not in columns or columns[name].codes.min() < 0:
                at = place(int(columns[name].codes.argmin()) if name in columns else 0)
                raise error(f"this row has no {name}", f"この行には {name} がありません", at, None, fact)
        keys = list(
            zip(*([columns[n].values[c] for c in columns[n].codes.tolist()] for n in wanted.key), strict=True)
        )
        first_kind = wanted.columns[wanted.key[0]].kind
        firsts: dict[Any, int] = {}
        for row, key in enumerate(keys):
            if (first := firsts.setdefault(key, row)) == row:
                continue
            if first_kind is not kinds.MOMENT:
                message = Text("this key is given twice", "同じキーの行が二つあります")
                raise YakkanError(
                    [Fault(message, place(row), None, fact, ((Text("first", "最初の行"), place(first)),))]
                )
            pairs = (
                [None if c.codes[r] < 0 else c.values[c.codes[r]] for r in (first, row)]
                for c in columns.values()
            )
            if origins[first][0] == origins[row][0] or any(a != b for a, b in pairs):
                clashes[first] = place(row)
        order = list(firsts.values())
        if kinds.is_ordered(first_kind):
            order.sort(key=lambda row: keys[row][0])
    return GivenTable(
        len(order),
        {name: Cells(cells.codes[order], cells.values) for name, cells in columns.items()},
        tuple(files),
        np.array(origins, np.int64).reshape(-1, 2)[order],
        {index: clashes[row] for index, row in enumerate(order) if row in clashes},
    )
