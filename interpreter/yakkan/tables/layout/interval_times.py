"""The reading of the times in a half-hour table: when each reading starts, and how long it is.

`starts_or_ends` judges which end of a reading its time is. A step other than a half-hour is never taken on a guess.
"""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from yakkan.diagnostics import Place, Text, YakkanError, error
from yakkan.diagnostics.faults import placed
from yakkan.tables.cells import dates, zones
from yakkan.tables.cells.dates import Clock
from yakkan.tables.cells.slots import is_hhmm, slot_clock, slot_labels, slot_number
from yakkan.tables.formats.sheets import cell_at
from yakkan.tables.layout.days import Days, read_each
from yakkan.tables.layout.starts_or_ends import Judgement, judge_times
from yakkan.tables.layout.table_region import Coded, TableRegion, is_date
from yakkan.tables.layout.titles import says_ends
from yakkan.tables.settings import STEPS, Settings, state
from yakkan.tables.words import fold, plain, words
from yakkan.values import calendar
from yakkan.values.calendar import DAY
from yakkan.values.columns.grouping import ordered_set
from yakkan.values.columns.rationals import Array

HALF_HOUR = 30
_FEWEST_HOURS = 12
"""At least this many readings an hour apart are hourly data, and not a few half-hours that happen to start on the hour."""


class Starts(NamedTuple):
    """The moment at which each reading starts, with the minutes that one covers and the `times` setting that fits the file."""

    moments: Array
    step: int
    times: str


class _Labels(NamedTuple):
    """The time of day that labels each reading, in minutes.

    `side` is "start" or "end" if the file says which. `times` and `step` are set if the form of the labels shows
    them.
    """

    minutes: Array
    side: str | None
    times: str | None = None
    step: int | None = None


def read_starts(region: TableRegion, days: Days, times: Mapping[int, str], settings: Settings) -> Starts:
    """Read when each reading starts. Where a row is a day, the readings are in the order of `TableRegion.readings`."""
    count = len(region.slots)
    if region.slots:
        headers = Coded(np.arange(count), slot_labels([region.headers[slot] for slot in region.slots])[0])
        _check_slots_differ(region, headers.texts)
        labels = _labels(
            headers, "slot", settings, lambda at: region.sheet.place(region.header, region.slots[at])
        )
        labels = labels._replace(minutes=np.tile(labels.minutes, len(region.rows)))
        numbers = np.repeat(days.numbers, count)
    else:
        column, labels, numbers = _down_the_rows(region, days, times, settings)
    place = region.reading_place if region.slots else lambda at: region.place(at, column)
    if numbers.min() <= calendar.FIRST_DAY or numbers.max() >= calendar.LAST_DAY - 2:
        raise error("bad-date", "a date is outside the calendar", "日付が暦の範囲外です", region.header_place)
    step = _step(numbers * DAY + labels.minutes, labels, settings, place)
    if settings.times not in (None, labels.times) and (labels.times or settings.times in ("range", "number")):
        found = labels.times or "start / end"
        raise error(
            "conflicting-times",
            f"the case states times: {settings.times}, but the file has times: {found}",
            f"ケースの指定は times: {settings.times} ですが、ファイルは times: {found} です",
            place(0),
        )
    side = labels.side if labels.times else settings.times or labels.side
    judged = judge_times(numbers, labels.minutes, np.zeros(1, np.int64), step, side, bool(settings.times))
    shift = zone_shift(region, times)
    if shift and side is None and judged.is_unsure[0] and judged.wraps[0] < 0:
        # Times in another zone may still cover whole days of Japan's.
        numbers, minutes = np.divmod(numbers * DAY + labels.minutes + shift, DAY)
        judged, shift = judge_times(numbers, minutes, np.zeros(1, np.int64), step, side), 0
    _check_judgement(judged, place)
    found = "end" if judged.are_ends[0] else "start"
    if side is None and found == "start" and says_ends(region):
        raise error(
            "conflicting-times",
            "the times look like starts, but a remark in the file says that they are ends",
            "時刻は開始時刻に見えますが、ファイルの注記では終了時刻です",
            place(0),
            state("times: start", "times: end"),
        )
    return Starts(judged.starts + shift, step, labels.times or found)


def _check_judgement(judged: Judgement, place: Callable[[int], Place]) -> None:
    """Refuse a file's one series if the judge could not place its readings."""
    if judged.wraps[0] >= 0:
        raise error(
            "ambiguous-date",
            "the times run past midnight under one date, so this one may be of that day or the next",
            "同じ日付のまま時刻が0時をまたぐため、当日の値か翌日の値かが決まりません",
            place(int(judged.wraps[0])),
            Text(
                "Give each reading its calendar date, and put each day's times in order.",
                "それぞれの値に暦どおりの日付を付け、1日の時刻を順に並べてください。",
            ),
        )
    if judged.is_unsure[0]:
        first, last = (calendar.moment_text(int(at)) for at in (judged.starts.min(), judged.starts.max()))
        raise error(
            "ambiguous-times",
            f"the times, from {first} to {last}, may be the starts of their half-hours or the ends",
            f"{first} から {last} までの時刻が、各コマの開始か終了かが決まりません",
            place(0),
            state("times: start", "times: end"),
        )


def zone_columns(region: TableRegion) -> list[int]:
    """List the columns that give each row's time zone."""
    return [place for place, header in enumerate(region.headers) if fold(header) in words().zone_headers]


def zone_shift(region: TableRegion, times: Collection[int]) -> int:
    """Count the minutes by which the times are behind Japan's, as their headers, a column, a title or a note say."""
    if any(dates.has_zone(sample) for place in times for sample in region.samples(place)[:1]):
        return 0
    headers = [f"{region.headers[place]} {cell_at(region.unit_row, place)}" for place in times]
    for place in zone_columns(region):
        headers += [f"{region.headers[place]} {text}" for text in region.column(place).texts if text]
    remarks = [" ".join(row[:20])[:300] for row in (*region.titles, [region.sheet.name], *region.notes)]
    # Locating a line indexes the whole file, which is spared where there can be no fault.
    if not any(map(zones.names_zone, (*headers, *remarks))):
        return 0
    with placed(region.header_place):
        return zones.shift_named(headers, remarks)


def _check_slots_differ(region: TableRegion, labels: list[str]) -> None:
    seen = set()
    for slot, label in zip(region.slots, labels, strict=True):
        if label in seen:
            hint = Text(
                "Keep one series of readings in the sheet.", "シートの30分値を一系列だけにしてください。"
            )
            raise error(
                "ambiguous-column",
                f"{label} heads two readings of a day",
                f"{label} の見出しが二つあります",
                region.sheet.place(region.header, slot),
                hint,
            )
        seen.add(label)


def _down_the_rows(
    region: TableRegion, days: Days, times: Mapping[int, str], settings: Settings
) -> tuple[int, _Labels, Array]:
    """Read the times of a table with a row for each reading. Return their column, their labels and their days."""
    own = None
    if days.codes is not None and days.column is not None:
        dated = days.column
        own = _from_clocks(days.clocks, days.codes, times[dated], lambda at: region.place(at, dated))
    order = ("slot", "start", "time", "hour", "end")
    others = [p for role in order for p, its_role in times.items() if its_role == role and p != days.column]
    clocked = [place for place in others if any(map(_is_label, region.samples(place)[:1]))]
    if own is not None and days.column is not None and (not clocked or (own.side and own.minutes.any())):
        return days.column, _with_length(region, own, times, days.column, settings), days.numbers
    if not clocked:
        raise error(
            "missing-column",
            "no column holds the time of day, so these are not half-hours",
            "時刻の列がないため、30分値として読めません",
            region.header_place,
            state("columns: {start: [HEADER, ...]}"),
        )
    place = next((p for p in clocked if times[p] == "slot" or "~" in plain(region.samples(p)[0])), clocked[0])
    column = _hours_and_minutes(region, place, times) if times[place] == "hour" else region.column(place)
    labels = _labels(column, times[place], settings, lambda at: region.place(at, place))
    numbers = days.numbers
    if own is not None and own.minutes.any():
        # The dates have times of their own, and the one at midnight may belong to either day.
        if labels.side is None:
            return place, own, numbers
        numbers = (numbers * DAY + own.minutes - labels.minutes + DAY // 2) // DAY
    return place, _with_length(region, labels, times, place, settings), numbers


def _is_label(text: str) -> bool:
    return (
        slot_clock(text) is not None
        or slot_number(text) is not None
        or dates.read_day_fraction(text) is not None
    )


def _hours_and_minutes(region: TableRegion, place: int, times: Mapping[int, str]) -> Coded:
    """Combine a column of hours, and any of minutes, into one of times."""

    def number(text: str) -> int | None:
        return slot_number(text.rstrip("時分"))

    if any(":" in plain(text) or "~" in plain(text) for text in region.samples(place)):
        return region.column(place)
    minutes = read_each(region, place, region.column(place).filled_down(), number, Text("an hour", "時")) * 60
    for other in [other for other, role in times.items() if role == "minute"][:1]:
        minutes += read_each(region, other, region.column(other), number, Text("a minute", "分"))
    return Coded.of(list(map(calendar.time_text, minutes.tolist())))


def _with_length(
    region: TableRegion, labels: _Labels, times: Mapping[int, str], place: int, settings: Settings
) -> _Labels:
    """Add to some labels the step that a column of ends, beside the starts, shows."""
    ends = [other for other, role in times.items() if role == "end" and other != place]
    if labels.side != "start" or labels.step or not ends:
        return labels
    column = region.column(ends[0])
    text = column.texts[column.codes[0]]
    stamp = (
        dates.read_stamp(text, settings.date_order or "ymd") if is_date(text) or slot_clock(text) else None
    )
    if stamp is None or stamp.clock is None or stamp.clock.at is None:
        return labels
    length = (stamp.clock.at - int(labels.minutes[0])) % DAY
    return labels._replace(step=length + (length % 5 == 4))


def _labels(column: Coded, role: str, settings: Settings, place: Callable[[int], Place]) -> _Labels:
    """Parse a column of labels, which are all times, all fractions of a day, or all numbers."""

    def refuse(code: int, what: Text, hint: Text | None = None) -> YakkanError:
        text, at = column.texts[code], place(column.first_row(code))
        if not text:
            return error("missing-value", "this row has no time of day", "この行には時刻がありません", at)
        return error("bad-value", f"{text} is not {what.en}", f"{text} は{what.ja}ではありません", at, hint)

    texts = column.texts
    clocks: Sequence[Clock | None]
    if any(re.search(r"[:：時~～〜]|\d{4}-", text) and slot_clock(text) for text in texts[:5]):
        clocks = list(map(slot_clock, texts))
    elif any(re.fullmatch(r"0\.\d*[1-9].*|.*[eE]-.*", text) for text in texts):
        clocks = [None if (at := dates.read_day_fraction(text)) is None else Clock(at) for text in texts]
    else:
        found = list(map(slot_number, texts))
        if None in found:
            raise refuse(found.index(None), Text("the number of a half-hour", "コマの番号"))
        numbers = [number for number in found if number is not None]
        if settings.times == "number" or not (is_hhmm(numbers) or {len(text) for text in texts} == {4}):
            return _numbered(column, numbers, role, settings, place)
        clocks = [slot_clock(f"{number // 100}:{number % 100:02}") for number in numbers]
    if None in clocks:
        raise refuse(clocks.index(None), Text("a time of day", "時刻"))
    return _from_clocks([clock for clock in clocks if clock], column.codes, role, place)


def _numbered(
    column: Coded, numbers: list[int], role: str, settings: Settings, place: Callable[[int], Place]
) -> _Labels:
    """Convert the numbers of slots to their starts. How many a day has shows the step."""
    low, high, step = min(numbers), max(numbers), settings.step or HALF_HOUR
    if settings.step is None:
        whole_days = (
            len(column.codes) >= 2 * len(numbers) or role != "slot" or len(column.codes) == len(numbers)
        )
        if len(numbers) == 24 and high - low == 23 and low <= 1 and whole_days:
            step = 60
        elif high > 48 and (length := DAY // (high + (low == 0))) in STEPS and len(numbers) > 0.9 * high:
            step = length
        elif role != "slot" and settings.times != "number" and high < 47:
            raise error(
                "ambiguous-times",
                f"times from {low} to {high} may be hours or the numbers of half-hours",
                f"{low} から {high} の時刻は、時かコマの番号かが決まりません",
                place(0),
                state("times: number", "step: 60 min"),
            )
    last = DAY // step
    first = 0 if low == 0 and high == last - 1 else 1
    for code, number in enumerate(numbers):
        if not first <= number < first + last:
            raise error(
                "bad-time",
                f"there is no slot {number}: those of a day are numbered from 1 to {last}",
                f"{number} というコマはありません。1日のコマは 1 から {last} です",
                place(column.first_row(code)),
            )
    return _Labels((np.array(numbers)[column.codes] - first) * step, "start", "number", step)


def _from_clocks(clocks: Sequence[Clock], codes: Array, role: str, place: Callable[[int], Place]) -> _Labels:
    """Convert times, or ranges of times, to labels. They must all have one form and one length."""

    def shape(clock: Clock) -> tuple[bool, bool, int | None]:
        length = None if clock.start is None or clock.end is None else clock.end - clock.start
        return clock.start is not None, clock.end is not None, length

    has_start, has_end, length = first = shape(clocks[codes[0]])
    for code in ordered_set(codes).tolist():
        if shape(clocks[code]) != first:
            raise error(
                "bad-time",
                "this time is not written as the first is, or covers another length of time",
                "この時刻は最初の行と書き方または長さが異なります",
                place(int(np.argmax(codes == code))),
            )
    minutes = np.array([(c.start if has_start else c.end if has_end else c.at) or 0 for c in clocks])[codes]
    if has_start or has_end:
        side = "start" if has_start else "end"
        return _Labels(minutes, side, "range" if has_start and has_end else side, length)
    return _Labels(minutes, role if role in ("start", "end") else None)


def _step(moments: Array, labels: _Labels, settings: Settings, place: Callable[[int], Place]) -> int:
    """Find the minutes that each reading covers. Any step but a half-hour must be stated."""
    shown, at = labels.step, 0
    if shown is None:
        gaps = np.diff(ordered_set(moments))
        usual = int(np.median(gaps)) if len(gaps) else HALF_HOUR
        if usual < HALF_HOUR and usual in STEPS and not (moments % usual).any():
            shown, at = usual, int(np.argmax(moments % HALF_HOUR != 0))
        elif (
            usual == 60 and len(gaps) >= _FEWEST_HOURS - 1 and not (gaps % 60).any() and settings.step is None
        ):
            shown = 60
    if shown is not None and shown != (settings.step or HALF_HOUR):
        raise _other_step(shown, settings.step or HALF_HOUR, place(at))
    step = settings.step or HALF_HOUR
    if (off := moments % step != 0).any():
        at = int(np.argmax(off))
        raise off_the_half_hour(int(moments[at]), place(at), step)
    return step


def off_the_half_hour(moment: int, place: Place, step: int = HALF_HOUR) -> YakkanError:
    time = calendar.time_text(moment % DAY)
    message = Text(f"{time} is not on the hour or the half-hour", f"{time} は正時でも30分でもありません")
    if step != HALF_HOUR:
        message = Text(
            f"{time} is not on a step of {step} minutes", f"{time} は {step} 分刻みの時刻ではありません"
        )
    return error("bad-time", *message, place)


def _other_step(shown: int, expected: int, place: Place) -> YakkanError:
    settle, hint = state(f"step: {shown} min"), None
    if shown == 60:
        hint = Text(
            f"Get half-hour readings if you can. To spread each hour evenly over its halves: {settle.en}",
            f"できれば30分値を入手してください。1時間の値を30分ずつ均等に分けるには、{settle.ja}",
        )
    elif shown in STEPS:
        hint = Text(
            f"They can be added up into half-hours. {settle.en}", f"30分ごとに合算するには、{settle.ja}"
        )
    return error(
        "wrong-step",
        f"these readings are of {shown} minutes each, not {expected}",
        f"この値は {expected} 分ごとではなく {shown} 分ごとです",
        place,
        hint,
    )
