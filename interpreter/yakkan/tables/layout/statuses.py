"""The heeding of a column that says how each reading was taken: measured, estimated, or not at all."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from yakkan.diagnostics import Text
from yakkan.tables.layout.column_matching import ColumnMatching
from yakkan.tables.layout.factors import is_factor
from yakkan.tables.layout.headers import Wanted, spellings
from yakkan.tables.layout.table_region import TableRegion
from yakkan.tables.words import first_few, fold, mentions, plain, words
from yakkan.values import calendar
from yakkan.values.columns.grouping import ordered_set
from yakkan.values.columns.rationals import Array
from yakkan.values.given import Cells
from yakkan.values.patterns import lazy_pattern

Role: TypeAlias = Literal["failure", "estimate", "validity", "status", "remark"]

SOUND, DOUBTFUL, FAILED = range(3)
"""The verdicts on a reading."""

_MOST_STATUSES = 12
_AS_ZERO = lazy_pattern(r"(?:[はを]、?|as) ?[「\"]?(?:0(?![0-9件コ:]|\.0*[1-9])|ゼロ|zero)")


class StatusColumn(NamedTuple):
    """A column that may mark readings.

    Its `role` says what its header asks: yes or no to a failure, an estimate or validity; a status, whose `usual` text
    needs no warning; or nothing, so that only a star, or a word for a failure or an estimate, counts.

    >>> [StatusColumn(2, "status", "0").verdict(text) for text in ("0", "7", "欠測補完", "通信異常", "欠測なし")]
    [0, 1, 1, 2, 0]
    """

    place: int
    role: Role
    usual: str = ""

    def verdict(self, text: str) -> int:
        mark = plain(text).lower()
        if not mark or mark in words().dashes:
            return SOUND
        if (said := _verdict_in_words(mark)) is not None:
            return said
        answer = words().answers.get(mark)
        match self.role:
            case "failure" | "estimate" if answer is False or not mark.strip("0"):
                return SOUND
            case "failure" if answer:
                return FAILED
            case "validity" if answer is not None:
                return SOUND if answer else FAILED
        is_plain_remark = self.role == "remark" and bool(mark.strip("*※"))
        return SOUND if is_plain_remark or text == self.usual else DOUBTFUL


@lru_cache(1024)
def _verdict_in_words(mark: str) -> int | None:
    if fold(mark) in words().sound:
        return SOUND
    if mentions(mark, words().estimated):
        return DOUBTFUL
    return FAILED if fold(mark) in words().failed_marks or mentions(mark, words().failed) else None


def status_columns(region: TableRegion, wanted: Wanted, matching: ColumnMatching) -> list[StatusColumn]:
    """List the unread columns that may mark the readings: those so headed, and any other that holds no numbers."""
    found = []
    for place in matching.free if wanted.is_half_hourly and wanted.numbers else ():
        header = region.headers[place]
        if place == region.sheet.id_column or spellings(header)[-1].unit or region.unit_under(place):
            continue
        role = _role(header)
        if role != "remark" and len(region.column(place).texts) > _MOST_STATUSES:
            role = "remark"
        if role in ("status", "validity"):
            found.append(StatusColumn(place, role, _usual(region, place)))
        elif role != "remark" or not region.holds_figures(place):
            found.append(StatusColumn(place, role))
    return found


def _role(header: str) -> Role:
    if fold(header) in words().valid_headers:
        return "validity"
    if mentions(header, words().other_series) or is_factor(header) or fold(header).endswith(words().energy):
        return "remark"
    if mentions(header, words().estimated):
        return "estimate"
    if fold(header) in words().failed_marks or mentions(header, words().failed):
        return "failure"
    return "status" if mentions(header, words().status_headers) else "remark"


def _usual(region: TableRegion, place: int) -> str:
    """Find the code for a reading that is in order, where no word says so: it is the commonest."""
    codes, texts = region.column(place)
    if not texts or any(fold(text) in words().sound for text in texts):
        return ""
    return texts[int(np.argmax(np.bincount(codes)))]


def heed_statuses(
    region: TableRegion,
    wanted: Wanted,
    matching: ColumnMatching,
    moments: Array,
    columns: Mapping[str, Cells],
) -> tuple[dict[str, Cells], list[Text]]:
    """Blank the readings that are marked as not taken. Return the columns, and a warning of each kind of mark.

    A mark that may be about something else, or about only part of a day's row, blanks only a zero.
    """
    heeded, warnings = dict(columns), []
    names = [n for n in wanted.numbers if n in columns and wanted.table.columns[n].fact.default is None]
    for status in status_columns(region, wanted, matching):
        codes, texts = region.column(status.place)
        of_texts = np.array([status.verdict(text) for text in texts])
        if not of_texts.any():
            continue
        codes = np.repeat(codes, len(region.slots) or 1)
        verdicts, blanked = of_texts[codes], np.zeros(len(codes), bool)
        for name in names:
            cells, rows = heeded[name], verdicts == FAILED
            if status.role == "remark" or region.slots:
                rows &= _is_zero(cells)
            heeded[name] = _blanked(cells, rows)
            blanked |= rows
        for rows, outcome in ((blanked, _LEFT_BLANK), ((verdicts != SOUND) & ~blanked, _AS_THEY_STAND)):
            if rows.any():
                marks = first_few(
                    [" ".join(texts[code][:40].split()) for code in ordered_set(codes[rows]).tolist()]
                )
                warnings.append(_marked(region.heading(status.place), marks, moments[rows], outcome))
    return heeded, warnings


def remark_on_zeros(region: TableRegion) -> str | None:
    """Find a remark which says that a reading not taken is written as 0, or a row of statuses under columns of days."""
    for row in (*region.titles, *region.notes):
        label, *others = [plain(cell[:200]) for cell in row[:400] if cell.strip()] or [""]
        if mentions(label, words().failed) and _AS_ZERO.search(label.lower()):
            return label
        status = StatusColumn(0, _role(label), "0")
        if region.sheet.is_turned and status.role != "remark" and any(map(status.verdict, others)):
            return f"{label} {next(filter(status.verdict, others))}"
    return None


def zeros_in_doubt(
    region: TableRegion, wanted: Wanted, moments: Array, columns: Mapping[str, Cells]
) -> list[Text]:
    """Warn of the readings of 0, where a remark says that they may not have been taken."""
    cells = columns.get(wanted.main_column or "")
    if cells is None or (remark := remark_on_zeros(region)) is None:
        return []
    if not (rows := _is_zero(cells) & (cells.codes >= 0)).any():
        return []
    some, count = _some_of(moments[rows]), int(rows.sum())
    return [
        Text(
            f"Readings of 0 are read as they stand, though the file says {remark} ({count:,} in all): {some}.",
            f"ファイルに「{remark}」とありますが、0 の値 ({count:,} 件) は記載のまま読みます: {some}。",
        )
    ]


def _is_zero(cells: Cells) -> Array:
    """Mark the rows that hold 0 or nothing."""
    return np.asarray(np.array([*(value == 0 for value in cells.values), True])[cells.codes])


def _some_of(moments: Array) -> str:
    return first_few(list(map(calendar.moment_text, ordered_set(moments)[:9].tolist())))


_LEFT_BLANK = Text("are taken as not measured", "欠測として扱います")
_AS_THEY_STAND = Text("are read as they stand", "記載の値のまま読みます")


def _blanked(cells: Cells, rows: Array) -> Cells:
    kept, codes = np.unique(np.append(np.where(rows, -1, cells.codes), np.int64(-1)), return_inverse=True)
    return Cells(codes[:-1] - 1, [cells.values[code] for code in kept[1:].tolist()])


def _marked(heading: str, marks: str, moments: Array, outcome: Text) -> Text:
    some, count = _some_of(moments), len(moments)
    return Text(
        f"Readings marked {marks} under {heading} {outcome.en} ({count:,} in all): {some}.",
        f"{heading} が {marks} の値 ({count:,} 件) は{outcome.ja}: {some}。",
    )
