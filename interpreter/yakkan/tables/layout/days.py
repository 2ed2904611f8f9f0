"""The reading of each row's day in a half-hour table: from one column, from three, or with help from the titles."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Text, YakkanError, error
from yakkan.tables.cells import dates
from yakkan.tables.cells.dates import Clock
from yakkan.tables.cells.scalars import not_a_time
from yakkan.tables.cells.slots import slot_clock
from yakkan.tables.formats.sheets import cell_at
from yakkan.tables.layout.column_matching import ColumnMatching
from yakkan.tables.layout.table_region import Coded, TableRegion, day_of_month, is_date
from yakkan.tables.layout.titles import dates_in, title_dates
from yakkan.tables.settings import Settings, state
from yakkan.tables.words import plain, words
from yakkan.values import calendar, kinds
from yakkan.values.columns.grouping import ordered_set
from yakkan.values.columns.rationals import Array
from yakkan.values.patterns import lazy_pattern

_NO_DAY = calendar.FIRST_DAY - 1
_PLAIN_MOMENT = lazy_pattern(r"[0-9]{4}[-/][0-9][0-9]?[-/][0-9][0-9]? [0-9][0-9]?:[0-9][0-9](?::00)?")


class Days(NamedTuple):
    """The day of each row, and the `column` that gave it.

    If the cells of that column also hold times, `codes` gives each row's index in `clocks`. `refusal` words the
    fault of a row whose day its month does not have.
    """

    numbers: Array
    column: int | None = None
    codes: Array | None = None
    clocks: tuple[Clock, ...] = ()
    refusal: Callable[[int], YakkanError] | None = None


def with_unheaded_times(region: TableRegion, matching: ColumnMatching) -> ColumnMatching:
    """Add to a matching any column that holds the only dates or the only times, whatever its header."""
    # Beside a day's slots, a header such as コマ names the slots and stands over the dates.
    times = {
        p: "time" if region.slots and role in ("slot", "hour") else role for p, role in matching.times.items()
    }

    def holding(test: Callable[[str], object], places: tuple[int, ...]) -> list[int]:
        return [place for place in places if (samples := region.samples(place)) and all(map(test, samples))]

    if not holding(is_date, tuple(times)) and not {"day", "date"} & set(times.values()):
        found = holding(lambda text: not re.fullmatch(r"\d{5}", text) and is_date(text), matching.free)
        found = found or holding(day_of_month, (*matching.free, *times) if region.slots else ())
        varied = [place for place in found if len(region.column(place).texts) > 1]
        if len(found := varied or found) == 1:
            times[found[0]] = "date"
    has_times = region.slots or {"slot", "hour"} & set(times.values()) or holding(slot_clock, tuple(times))
    if not has_times and len(found := holding(slot_clock, matching.free)) == 1:
        times[found[0]] = "time"
    return evolve(matching, times=times, free=tuple(place for place in matching.free if place not in times))


def dated_rows(
    region: TableRegion, matching: ColumnMatching, key: Sequence[str], settings: Settings
) -> tuple[TableRegion, Days]:
    """Read each row's day, and leave out the spare rows of a form for 31 days: those of 31 June, if they hold nothing."""
    days = _read_days(region, matching.times, settings)
    if not (is_spare := days.numbers == _NO_DAY).any():
        return region, days
    places = region.slots or [place for name, (place, _) in matching.columns.items() if name not in key]
    for position in np.flatnonzero(is_spare).tolist():
        cells = (cell_at(region.sheet.rows[region.rows[position]], place) for place in places)
        if not places or is_spare.all() or not all(map(_is_nothing, cells)):
            assert days.refusal is not None
            raise days.refusal(position)
    codes = None if days.codes is None else days.codes[~is_spare]
    kept = region.keeping(np.asarray(region.rows)[~is_spare].tolist())
    return kept, days._replace(numbers=days.numbers[~is_spare], codes=codes)


def _is_nothing(text: str) -> bool:
    mark = plain(text).lower()
    return not mark.strip("0./×x") or mark in words().dashes or mark in words().not_measured


def _is_past_the_months_end(text: str, order: str | None) -> bool:
    """Tell whether some text would be a date, but that its month is too short."""
    ends = re.finditer(r"29|30|31", text := plain(text))
    nearby = (f"{text[: end.start()]}28{text[end.end() :]}" for end in ends)
    return any((stamp := dates.read_stamp(near, order or "ymd")) and stamp.day is not None for near in nearby)


def _read_days(region: TableRegion, times: Mapping[int, str], settings: Settings) -> Days:
    """Read each row's day. `times` gives the role of each column that holds part of a time, by its position."""

    def having(*roles: str) -> list[int]:
        return [place for role in roles for place, its_role in times.items() if its_role == role]

    for place in having("start", "date", "time", "day", "end"):
        if (samples := region.samples(place)) and is_date(samples[0]):
            return _dated(region, place, times, settings)
    for place in having("day", "date"):
        if (samples := region.samples(place)) and day_of_month(samples[0]):
            return _from_parts(region, place, times, settings)
    for place in having("date"):
        return _dated(region, place, times, settings)
    days, _ = title_dates(region)
    day = days[0] if settings.first_day is None and len(days) == 1 else settings.first_day
    if day is not None:
        return Days(np.full(len(region.rows), day))
    for place in having("start", "time", "end"):
        if not any(map(slot_clock, region.samples(place))) and len(times) == 1:
            return _dated(region, place, times, settings)
    raise error(
        "missing-column",
        "no column holds the dates",
        "日付の列がありません",
        region.header_place,
        state("columns: {start: [HEADER, ...]}", "first_day: DATE"),
    )


def read_each(
    region: TableRegion, place: int, column: Coded, read: Callable[[str], int | None], what: Text
) -> Array:
    """Read a whole number for each row, parsing each of a column's distinct texts once."""
    numbers = np.zeros(len(column.texts), np.int64)
    for code in ordered_set(column.codes).tolist():
        if (number := read(text := column.texts[code])) is None:
            raise bad_cell(region, place, column.first_row(code), text, what)
        numbers[code] = number
    return np.asarray(numbers[column.codes])


def bad_cell(region: TableRegion, place: int, position: int, text: str, what: Text) -> YakkanError:
    heading, at = region.heading(place), region.place(position, place)
    if not text:
        return error(
            "missing-value", f"this row has nothing under {heading}", f"この行は {heading} が空欄です", at
        )
    return error(
        "bad-value", f"{heading}: {text} is not {what.en}", f"{heading}: {text} は{what.ja}ではありません", at
    )


def _dated(region: TableRegion, place: int, times: Mapping[int, str], settings: Settings) -> Days:
    """Read a column of dates, which may have times too."""
    column = region.column(place)
    # A date may be written once for its day's rows, but a time may not be left out.
    if len(times) > 1 and not region.slots and not any(":" in text for text in region.samples(place)):
        column = column.filled_down()
    if any(dates.read_month_and_day(text) for text in region.samples(place)[:1]):
        return _without_years(region, place, column, times, settings)._replace(column=place)
    order = settings.date_order
    numbers, codes, clocks = [], [], dict[Clock | None, int]({None: 0})
    if order is None and not column.texts[0][:4].isdigit():
        order = dates.date_order(column.texts)
    # A year of moments has few dates and few times, so each half of a plain one is parsed once.
    known_days, known_codes = dict[str, int](), dict[str, int]()
    problems: dict[int, YakkanError] = {}

    def refusal(position: int) -> YakkanError:
        if not column.texts[code := int(column.codes[position])]:
            return bad_cell(region, place, position, "", kinds.describe(kinds.DATE))
        return YakkanError(evolve(f, place=region.place(position, place)) for f in problems[code].faults)

    for code, text in enumerate(column.texts):
        date, _, time = text.partition(" ")
        if date in known_days and time in known_codes:
            numbers.append(known_days[date])
            codes.append(known_codes[time])
            continue
        try:
            day, clock = _stamp(text, order)
        except YakkanError as problem:
            problems[code], day, clock = problem, _NO_DAY, None
            # A form's formula may leave the date of a spare day empty.
            if text and plain(text) not in words().dashes:
                is_spare = _is_past_the_months_end(text, order)
            else:
                is_spare = bool(region.slots) or code not in column.codes
            if not is_spare:
                raise refusal(column.first_row(code)) from None
        numbers.append(day)
        codes.append(clocks.setdefault(clock, len(clocks)))
        if code not in problems and _PLAIN_MOMENT.fullmatch(text):
            known_days[date], known_codes[time] = day, codes[-1]
    days = np.array(numbers, np.int64)[column.codes]
    if len(clocks) == 1:
        return Days(days, place, refusal=refusal)
    # Among dates with times, a date alone is a spreadsheet's midnight.
    return Days(days, place, np.array(codes)[column.codes], tuple(c or Clock(0) for c in clocks), refusal)


def _stamp(text: str, order: str | None) -> tuple[int, Clock | None]:
    """Parse a date with or without a time."""
    stamp = dates.read_stamp(text, order)
    if stamp is None or stamp.day is None:
        raise not_a_time(text, kinds.MOMENT if ":" in text else kinds.DATE)
    return stamp.day, stamp.clock


def _year(text: str) -> int | None:
    match = re.fullmatch(r"([0-9]{4})(?:\.0)? ?年?", dates.tidy(text[:20].removesuffix("年") + "年"))
    return int(match[1]) if match and int(match[1]) else None


def _month_number(text: str) -> int | None:
    number = day_of_month(text.removesuffix("月"))
    return number if number and number <= 12 else None


def _month(text: str) -> int | None:
    if (month := dates.read_month(text)) is not None:
        return month
    stamp = dates.read_stamp(text, "ymd")
    return int(calendar.month_of(stamp.day)) if stamp and stamp.day is not None else None


def _part(
    region: TableRegion, times: Mapping[int, str], role: str, read: Callable[[str], int | None], what: Text
) -> Array | None:
    """Read the column that has a role, such as the year, or return None if there is none."""
    place = next((place for place, its_role in times.items() if its_role == role), None)
    return None if place is None else read_each(region, place, region.column(place).filled_down(), read, what)


def _first_month(region: TableRegion, settings: Settings) -> int:
    """Find the month of the first row, where the rows leave out their month or their year."""
    if settings.first_day is not None:
        return int(calendar.month_of(settings.first_day))
    days, months = title_dates(region)
    if days and len(days) <= 2:
        return int(calendar.month_of(days[0]))
    if len(months) == 1:
        return months[0]
    raise error(
        "ambiguous-date",
        "the dates leave out their year or month, and no one title gives it",
        "日付に年または月がなく、表題からも決まりません",
        region.place(0, 0),
        state("first_day: DATE"),
    )


def _months_in_years(
    region: TableRegion, numbers: Array, times: Mapping[int, str], settings: Settings
) -> Array:
    """Give a year to each month's number. Without a column of years, the months run on from the first."""
    years = _part(region, times, "year", _year, Text("a year", "年"))
    if years is not None:
        return np.asarray((years - 1970) * 12 + numbers - 1)
    steps = (np.diff(numbers - 1, prepend=(first := _first_month(region, settings)) % 12) + 6) % 12 - 6
    return np.asarray(first + np.cumsum(steps))


def _without_years(
    region: TableRegion, place: int, column: Coded, times: Mapping[int, str], settings: Settings
) -> Days:
    """Read a column of dates such as 7/1."""

    def packed(text: str) -> int | None:
        if late := re.fullmatch(r"(.+[-/月] ?)(3[01])( ?日?)", dates.tidy(text[:80])):
            parts = dates.read_month_and_day(f"{late[1]}28{late[3]}")
            return parts and parts[0] * 100 + int(late[2])
        parts = dates.read_month_and_day(text)
        return parts and parts[0] * 100 + parts[1]

    both = read_each(region, place, column, packed, Text("a month and a day", "月日"))
    return _joined(region, place, _months_in_years(region, both // 100, times, settings), both % 100)


def _from_parts(region: TableRegion, place: int, times: Mapping[int, str], settings: Settings) -> Days:
    """Read a column of days of the month, taking the months from other columns or from a title."""
    column = region.column(place) if region.slots else region.column(place).filled_down()
    days = read_each(region, place, column, day_of_month, Text("a day of the month", "日"))
    months = _part(region, times, "year_month", _month, kinds.describe(kinds.MONTH))
    if (
        months is None
        and (numbers := _part(region, times, "month", _month_number, Text("a month", "月"))) is not None
    ):
        months = _months_in_years(region, numbers, times, settings)
    if months is None:
        months = _months_of_blocks(region, days, settings)
    if months is None:
        turns = np.cumsum(np.diff(days, prepend=days[0]) < 0)
        if turns[-1] and settings.first_day is None and not title_dates(region)[0]:
            raise error(
                "ambiguous-date",
                "the days run into another month, and nothing says in which month they start",
                "日付が月をまたいでいますが、最初の日の月が決まりません",
                region.place(int(np.argmax(turns)), place),
                state("first_day: DATE"),
            )
        months = _first_month(region, settings) + turns
    return _joined(region, place, months, days)


def _months_of_blocks(region: TableRegion, days: Array, settings: Settings) -> Array | None:
    """Give each row its month, where months lie one under another and each has a title. Otherwise return None."""
    rows, titled = region.rows, {}
    for position in [] if region.sheet.is_turned else (np.flatnonzero(np.diff(rows) > 1) + 1).tolist():
        above = region.sheet.rows[rows[position - 1] + 1 : rows[position]]
        if len(months := dates_in([row for row in above if sum(map(bool, row)) <= 3])[1]) == 1:
            titled[position] = months[0]
    if not titled or not titled.keys() >= set((np.flatnonzero(np.diff(days) < 0) + 1).tolist()):
        return None
    sizes = np.diff([0, *titled, len(rows)])
    return np.repeat([_first_month(region, settings), *titled.values()], sizes)


def _joined(region: TableRegion, place: int, months: Array, days: Array) -> Days:
    """Combine months and days of the month into dates."""

    def refusal(position: int) -> YakkanError:
        text = f"{calendar.month_text(int(months[position]))}-{days[position]:02}"
        return bad_cell(region, place, position, text, kinds.describe(kinds.DATE))

    numbers = np.asarray(calendar.first_day(months) + days - 1)
    if (is_outside := (numbers < calendar.FIRST_DAY) | (numbers > calendar.LAST_DAY)).any():
        raise refusal(int(np.argmax(is_outside)))
    return Days(np.where(calendar.month_of(numbers) == months, numbers, _NO_DAY), refusal=refusal)
