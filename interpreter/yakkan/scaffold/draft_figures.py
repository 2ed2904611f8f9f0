"""The figures of a clause as a first draft takes them: each spelled with its unit, and named by the words beside it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from typing import Any, NamedTuple

from yakkan.diagnostics import Snippet, SourceFile, YakkanError
from yakkan.source.document import ClauseText, SourceText
from yakkan.source.markup import unbroken
from yakkan.source.printed import Printed, figures_in, meanings_of, number
from yakkan.syntax.nodes import Literal
from yakkan.syntax.parser import parse
from yakkan.values import calendar
from yakkan.values.numerals import decimal, decimal_places
from yakkan.values.units import DAYS, MONTHS, PLAIN, UNITS, YEN

_PER = re.compile(rf"\s*(?:1\s*[日月]\s*)?(?:{unbroken('につき', '当たり', '当り', 'あたり')})")
_WRITTEN_UNIT = re.compile(r"(?:(?P<money>[円銭])\s*)?/\s*(?P<per>[A-Za-z]+)|[(\[]\s*(?P<alone>円|%)\s*[)\]]")
_IS_STEP = re.compile(r"\s*(?:の位|単位|を単位|未満の端数)")
_FULL_STOP = re.compile(r"。(?!\))")
_LONGEST = 30


class DraftFigure(NamedTuple):
    """A printed figure as an expression, with the `words` that lead to it in its row or its sentence."""

    value: str
    words: str
    is_rate: bool


def figures_of(document: SourceText, item: ClauseText) -> Iterator[DraftFigure]:
    """The rates, quantities, dates and times in an item's own text.

    A bare whole number is left out, as are the unit of a rounding and the 1 of 1キロワットにつき.
    """
    text, since, seen = document.text, item.body, set[str]()
    number_span = document.first_number(item)
    for printed in document.figures(item):
        if (value := _spelling(text, printed)) is None:
            continue
        if number_span and printed.start >= number_span[1]:
            since = max(since, number_span[1])
        around = _surroundings(text, item, printed, since)
        if not printed.is_rate and (
            _is_a_measure(text, printed) or (around.is_row and around.has_rate_after)
        ):
            continue
        if printed.is_rate:
            value, since = _with_unit(value, text, printed, around), printed.end
        if value[-1].isdigit() and not (printed.is_rate or re.search("[-:/]", value)):
            continue
        # Two rates may be equal by chance, but a size that one item repeats is the same size.
        if value in seen and not printed.is_rate:
            continue
        seen.add(value)
        words = " ".join(filter(None, (_tidy(document.shown.text[slice(*span)]) for span in around.naming)))
        yield DraftFigure(value, words, printed.is_rate)


class _Surroundings(NamedTuple):
    """The spans that are `naming` a figure, and those `telling` its unit, nearest first."""

    naming: list[tuple[int, int]]
    telling: list[tuple[int, int]]
    is_row: bool = False
    has_rate_after: bool = False


def _surroundings(text: str, item: ClauseText, printed: Printed, since: int) -> _Surroundings:
    """In prose, those are the words of its sentence `since` the last rate."""
    start = max(text.rfind("\n", 0, printed.start) + 1, item.body)
    end = min(text.find("\n", printed.end) % (len(text) + 1), item.end)
    if "\t" in text[start:end].strip():
        return _in_table(text, item, printed, (start, end))
    opening = max(start, since, *(stop.end() for stop in _FULL_STOP.finditer(text, start, printed.start)))
    if opening == start and not text[start : printed.start].strip():
        # A PDF has no tabs, and may put the figure on the line after its words.
        opening = max(text[item.body : start].rstrip().rfind("\n") + item.body + 1, since)
    return _Surroundings([(opening, printed.start)], [(opening, printed.start)])


def _in_table(text: str, item: ClauseText, printed: Printed, line: tuple[int, int]) -> _Surroundings:
    """In a table, they are its row's other cells, any cell that spans down to it, its column's head and the table's lead-in."""

    def rates_in(span: tuple[int, int]) -> int:
        return sum(one.is_rate for one in figures_in(text, *span))

    def filled(row: list[tuple[int, int]]) -> int:
        return sum(bool(text[slice(*cell)].strip()) for cell in row)

    rows, top = [_cells(text, *line)], line[0]
    while top > item.body and "\t" in text[(above := max(text.rfind("\n", 0, top - 1) + 1, item.body)) : top]:
        rows.append(_cells(text, above, top - 1))
        top = above
    own, heads = rows[0], rows[-1]
    column = next(n for n, (_, last) in enumerate(own) if printed.start < last)
    labels = [span for span in (*own[:column], (own[column][0], printed.start)) if not rates_in(span)]
    # A row with fewer cells than one above it shares that one's first.
    fuller = next((row for row in rows[1:] if filled(row) != filled(own)), None)
    labels[:0] = [fuller[0]] if fuller and filled(fuller) > filled(own) and any(map(rates_in, fuller)) else []
    head = [heads[column]] if rows[1:] and len(heads) == len(own) and not any(map(rates_in, heads)) else []
    lead_in = max(text.rfind("。", item.body, len(text[:top].rstrip()) - 1) + 1, item.body), top
    naming = [*labels, *head * (rates_in(line) > 1 or not column)]
    return _Surroundings(
        naming, [*labels[::-1], *head, lead_in], True, bool(rates_in((printed.end, line[1])))
    )


def _cells(text: str, start: int, end: int) -> list[tuple[int, int]]:
    tabs = [at for at in range(start, end) if text[at] == "\t"]
    return list(zip([start, *(at + 1 for at in tabs)], [*tabs, end], strict=True))


def _tidy(words: str) -> str:
    """Words on one line and without their last particle, cut to their end if they are long."""
    words = re.sub(
        r"(?:[はをにの]?[、,]|(?<!また)(?<!しく)[はをの=＝(（])$", "", "".join(words.split())
    ).lstrip("、,")
    return words if len(words) <= _LONGEST else f"…{words[-_LONGEST:]}"


def _is_a_measure(text: str, printed: Printed) -> bool:
    """Whether a figure only says what another is counted in or rounded to."""
    is_unit = bool(_PER.match(text, printed.end) or _IS_STEP.match(text, printed.end))
    sizes = {meaning[1] for meaning in printed.meanings if meaning[0] in ("number", YEN.dimension)}
    return (
        is_unit
        or bool(sizes and sizes <= {0, 1})
        or any(meaning[0] == YEN.dimension for meaning in printed.meanings)
    )


def _with_unit(value: str, text: str, printed: Printed, around: _Surroundings) -> str:
    """A rate with what it is counted per, and a bare one with the unit at the head of its column."""
    is_money, is_bare = bool(re.search("[円銭厘]", value)), bool(re.fullmatch(r"-?[0-9.,]+", value))
    after = _WRITTEN_UNIT.match(text, printed.end + text.startswith(" ", printed.end))
    spans = around.telling if is_money else around.telling[:-1] if around.is_row else []
    for span in [after.span(), *spans] if after else spans:
        for found in _WRITTEN_UNIT.finditer(text, *span):
            if found["per"] in UNITS and (is_money or (is_bare and found["money"])):
                return f"{value}{'' if is_money else found['money']}/{found['per']}"
            if is_bare and found["alone"]:
                return value + found["alone"]
        counts = [one for one in figures_in(text, *span) if _PER.match(text, one.end)] if is_money else []
        # A charge for each day or month is an amount, which a rule multiplies or prorates.
        counts = [
            one for one in counts if not {DAYS.dimension, MONTHS.dimension} & {m[0] for m in one.meanings}
        ]
        if counts:
            count, _, unit = (_spelling(text, counts[-1]) or "").partition(" ")
            return f"{value}/{unit}" if count == "1" and unit else value
    return value


def _spelling(text: str, printed: Printed) -> str | None:
    """Spell a printed figure for a rule file. The spelling is read back, and kept only if it means what is printed."""
    as_printed = "".join(text[printed.start : printed.end].split())
    if (fraction := re.fullmatch("(.+)分の(.+)", as_printed)) and not printed.is_rate:
        return f"{_digits(number(fraction[2]))} / {_digits(number(fraction[1]))}"
    sign = "-" * bool(
        printed.is_rate
        and re.search(r"(?:[▲△]|(?:^|[\t\n])[-−]) ?$", text[max(printed.start - 3, 0) : printed.start])
    )
    for spelling in _spellings(as_printed, {meaning[0]: meaning[1] for meaning in printed.meanings}):
        with suppress(YakkanError):
            tree = parse(Snippet(spelling, SourceFile("", spelling), 0)).tree
            if isinstance(tree, Literal) and meanings_of(tree) & printed.meanings:
                return sign + spelling
    return None


def _spellings(as_printed: str, meanings: dict[Any, Any]) -> Iterator[str]:
    if YEN.dimension in meanings:
        yield from [as_printed] * as_printed[0].isascii()
        yield f"{_digits(meanings[YEN.dimension])}円"
    elif "moment" in meanings:
        day, minutes = divmod(meanings["moment"], calendar.DAY)
        yield f"{calendar.date_text(day)} {_clock(minutes)}"
    elif "time" in meanings:
        yield _clock(meanings["time"])
    elif "date" in meanings:
        yield calendar.date_text(meanings["date"])
    elif "day" in meanings:
        yield meanings["day"]
    elif "month" in meanings:
        yield f"{1970 + int(meanings['month']) // 12}-{int(meanings['month']) % 12 + 1:02}"
    elif "bare" in meanings:
        yield as_printed if as_printed.isascii() else _digits(meanings["bare"])
    elif PLAIN.dimension in meanings:
        yield f"{_digits(meanings[PLAIN.dimension] * 100)}%"
    elif written := meanings.get("number"):
        units = (unit for unit in UNITS.values() if meanings.get(unit.dimension) == written * unit.scale)
        yield from (f"{_digits(written)} {unit.name}" for unit in units)
        yield as_printed if as_printed.isascii() else _digits(written)


def _digits(value: Fraction) -> str:
    places = decimal_places(value)
    return str(value) if places is None else decimal(value, places, grouped=True)


def _clock(minutes: int) -> str:
    return f"{minutes // 60:02}:{minutes % 60:02}"
