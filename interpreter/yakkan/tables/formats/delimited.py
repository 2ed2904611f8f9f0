"""CSV, TSV and their kin, to a sheet."""

import csv
import re
from collections import Counter
from collections.abc import Sequence

from yakkan.diagnostics import Place, SourceFile, Text, YakkanError, error, limits
from yakkan.files.encodings import decode
from yakkan.tables.formats.sheets import Sheet
from yakkan.tables.settings import SEPARATORS, Settings, state

_NAMES = {"\t": "TSV", ",": "CSV"}
_LINES_SAMPLED = 120
_SPLIT_NUMBER = re.compile(r"(^|,)[0-9]{1,3},[0-9]{3}(,|\.|$)")


def read_delimited(data: bytes, name: str, settings: Settings) -> Sheet:
    source, encoding = _decoded(data, name, settings.encoding)
    check_is_table(source.text, name)
    separator = settings.separator or separator_of(source.text)
    check_cells(source.text.count(separator) + source.text.count("\n"), name)
    rows, lines = _rows(source, separator)
    form = _NAMES.get(separator, f'CSV "{separator}"')
    return Sheet(rows, lines, source, f"{form}, {encoding}", separator=separator)


def check_is_table(text: str, name: str) -> None:
    if re.match(r"\s*(<\?xml|<!doctype|<html|<table|%pdf-)", text[:200], re.I):
        hint = Text(
            "Open it in Excel and save it as CSV or .xlsx.",
            "Excel で開き、CSV か .xlsx で保存し直してください。",
        )
        raise error(
            "not-a-table",
            "this is XML, a web page or a PDF, not a table",
            "表ではなく、XML、ウェブページまたは PDF です",
            Place(name),
            hint,
        )


def check_cells(count: int, name: str) -> None:
    if count > limits.TABLE_CELLS:
        raise error(
            "table-too-large",
            f"this table is past the limit of {limits.TABLE_CELLS:,} cells",
            f"表のセル数が上限の {limits.TABLE_CELLS:,} を超えています",
            Place(name),
        )


_STATE_ENCODING = Text(
    "Save it as UTF-8 or, beside file: in the case, state its encoding, such as encoding: euc-jp",
    "UTF-8 で保存し直すか、ケースの file: と並べて encoding: euc-jp のように文字コードを指定してください",
)


def _decoded(data: bytes, name: str, encoding: str | None) -> tuple[SourceFile, str]:
    if encoding:
        try:
            return decode(data.decode(encoding).encode(), name), encoding.upper()
        except UnicodeError:
            raise error(
                "bad-encoding",
                f"this file is not in {encoding}",
                f"文字コードが {encoding} ではありません",
                Place(name),
            ) from None
    source = decode(data, name, _STATE_ENCODING)
    if b"\0" in data[:4096]:
        return source, "UTF-16"
    sample = re.search(r"[^\0-\x7f]{1,20}", source.text) if not data.isascii() else None
    return source, "UTF-8" if sample is None or sample[0].encode() in data else "CP932"


def separator_of(text: str) -> str:
    """The separator that the first line states, or else that which parts the most lines into one number of cells."""
    if told := re.match(r'"?sep=([^"\n])"?\n', text, re.I):
        return told[1]
    lines = [line for line in text[:400_000].split("\n", _LINES_SAMPLED)[:_LINES_SAMPLED] if line.strip()]
    unquoted = [re.sub(r'"[^"]*"', "", line) for line in lines]

    def regularity(separator: str) -> int:
        counts = Counter(line.count(separator) for line in unquoted if separator in line)
        return max(counts.values(), default=0)

    # A comma may lie inside a number, so it loses a tie. A space may lie inside a date, so it is never guessed.
    best = max((SEPARATORS[name] for name in ("tab", "semicolon", "bar", "comma")), key=regularity)
    if best == "," and 2 * regularity("\t") > regularity(","):
        return "\t"
    return best if regularity(best) else ","


def _rows(source: SourceFile, separator: str) -> tuple[list[list[str]], Sequence[int]]:
    texts = source.text.split("\n")
    if '"' not in source.text and separator != " ":
        return [text.split(separator) for text in texts], range(1, len(texts) + 1)
    # An unclosed quote would swallow the rest of the file; this last line shows whether one did.
    reader = csv.reader((f"{text}\n" for text in [*texts, ""]), delimiter=separator, skipinitialspace=True)
    rows, lines = [], [1]
    try:
        for row in reader:
            rows.append(row)
            lines.append(reader.line_num + 1)
    except csv.Error:
        raise _unclosed(source, lines[-1]) from None
    if rows[-1]:
        raise _unclosed(source, lines[-2])
    if '="' in source.text:
        # ="0400" is how a CSV keeps Excel from dropping the zero.
        rows = [[re.sub(r'^="(.*)"$', r"\1", cell) for cell in row] for row in rows]
    return rows[:-1], lines[:-2]


def _unclosed(source: SourceFile, line: int) -> YakkanError:
    return error(
        "unclosed-quote",
        "a quote that opens here is never closed, or its cell is too long",
        "この行で始まる引用符が閉じられていないか、セルが長すぎます",
        source.line(line),
    )


def long_rows(rows: Sequence[Sequence[str]], width: int) -> list[int]:
    """Find the rows that have more cells than a header of some width, such as one with 1,234 and no quotes around it.

    Empty cells at the end of a row do no harm, unless the other rows lack them and a number may have been split.

    >>> long_rows([["a", "5", ""], ["b", "1", "234", ""], ["c", "5", "", ""], ["d", "5", ""], ["e", "5", ""]], 3)
    [1]
    """
    if max(map(len, rows), default=0) <= width:
        return []
    ((usual, _),) = Counter(map(len, rows)).most_common(1)
    return [
        number
        for number, cells in enumerate(rows)
        if len(cells) > width
        and ("".join(cells[width:]).strip() or (len(cells) > usual and _SPLIT_NUMBER.search(",".join(cells))))
    ]


def too_long(count: int, width: int, place: Place) -> YakkanError:
    hint = state("separator: ...", "header_line: ...")
    return error(
        "row-width",
        f"this row has {count} cells, and the header has {width}",
        f"この行のセルは {count} 個ですが、見出しは {width} 個です",
        place,
        Text(
            f'Put quotes around a number like "1,234". {hint.en}',
            f'"1,234" のような数値は引用符で囲みます。{hint.ja}',
        ),
    )


def check_row_lengths(sheet: Sheet, header: int, rows: Sequence[int]) -> None:
    if sheet.separator and not sheet.is_turned and sheet.width > (width := len(sheet.rows[header])):
        for at in long_rows([sheet.rows[row] for row in rows], width):
            raise too_long(len(sheet.rows[rows[at]]), width, sheet.place(rows[at]))
