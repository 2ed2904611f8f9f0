"""A table that may be too long to hold in memory, which is written to CSV or to a workbook a piece at a time."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from yakkan.diagnostics import Text
from yakkan.portfolio import arrays, encoding
from yakkan.portfolio.arrays import Arrow
from yakkan.report.document import Cell
from yakkan.report.writers.terminal import visible

_FORMULA = r"^[\s　]*[-+=@－＋＝＠−]."
_UNPRINTABLE = r"[\x00-\x1f\x7f-\x9f\x{2028}\x{2029}\x{202a}-\x{202e}\x{2066}-\x{2069}]"


class LongTable(NamedTuple):
    """A table of `size` rows that come in `pieces`. A field of numbers has the metadata `encoding.NUMERALS`.

    `total` is the cells of a last row, if it has one. Its figures in the columns that are `summed` are the sums of those.
    """

    name: str | Text
    heads: Sequence[str | Text]
    size: int
    pieces: Callable[[], Iterable[pa.Table]]
    total: Sequence[Cell] = ()
    summed: Sequence[int] = ()


def _holds_words(field: pa.Field) -> bool:
    return arrays.is_text(field.type) and field.metadata != encoding.NUMERALS


def _are_plain(text: Arrow) -> bool:
    """Whether some texts are ASCII with no space, comma or quote, and none starts with a sign, as ids mostly are."""
    if not len(text) or text.buffers()[2] is None:
        return False
    offsets = np.frombuffer(text.buffers()[1], np.int32, len(text) + 1, 4 * text.offset)
    data = np.frombuffer(text.buffers()[2], np.uint8)[: offsets[-1]]
    starts = offsets[:-1][offsets[:-1] < offsets[1:]]
    if not len(starts):
        return True
    return bool(
        data.min() >= ord("-") and data.max() <= ord("~") and not np.isin(data[starts], list(b"-=@")).any()
    )


def _csv_cells(column: Arrow, field: pa.Field, converted: str) -> Arrow:
    text = encoding.as_text(column).fill_null("")
    if not _holds_words(field) or (not converted and _are_plain(text)):
        return text
    codes, words = arrays.coded(text)
    if (odd := pc.match_substring_regex(words, _UNPRINTABLE)).true_count:
        shown = [visible(word).replace("\n", " ") for word in words.filter(odd).to_pylist()]
        words = pc.replace_with_mask(words, odd, pa.array(shown))
    if (
        odd := pc.match_substring_regex(words, f"{_FORMULA}|{converted}" if converted else _FORMULA)
    ).true_count:
        words = pc.if_else(odd, pc.binary_join_element_wise("'", words, ""), words)
    if (odd := pc.match_substring_regex(words, '[,"]')).true_count:
        words = pc.if_else(
            odd, pc.binary_join_element_wise('"', pc.replace_substring(words, '"', '""'), '"', ""), words
        )
    return words.take(codes)


def csv_lines(table: pa.Table, converted: str = "") -> pa.Buffer:
    """Write rows as CSV. Text that a spreadsheet would run, or that matches the pattern `converted`, gets an apostrophe."""
    columns = (_csv_cells(*pair, converted) for pair in zip(table.columns, table.schema, strict=True))
    lines = pc.binary_join_element_wise(pc.binary_join_element_wise(*columns, ","), "", "\r\n")
    return lines.buffers()[2][: int(np.frombuffer(lines.buffers()[1], np.int32)[len(lines)])]
