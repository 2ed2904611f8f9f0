"""The timing of a run of months: the days of each month, and the months for which each given fact holds.

One case and a portfolio's sites share these decisions. A truth or a day is one value for a case, and an array for sites.
"""

from collections.abc import Container, Iterator, Mapping, Sequence
from typing import Any, NamedTuple, Protocol

import numpy as np
from attrs import Factory, frozen

from yakkan.cases.case_files import Case, Pairs
from yakkan.cases.fact_reader import FactReader, named_facts
from yakkan.cases.month_facts import reading_periods
from yakkan.diagnostics import Faults, Notice, Place, Text, YakkanError, error
from yakkan.plan.program import Program
from yakkan.run.versions import days_of
from yakkan.values import calendar, kinds
from yakkan.values.calendar import month_text
from yakkan.values.columns.column import Span
from yakkan.values.kinds import Kind

NOT_CALENDAR_MONTHS = Notice.naming(
    Text(
        "These are calendar months, though the case's own period is not.",
        "ケースの算定期間は月の途中から始まっていますが、暦月で計算します。",
    ),
    hint=Text(
        " List reading_days to bill from reading to reading.",
        "検針日ごとに計算するには reading_days を書きます。",
    ),
)


@frozen(eq=False)
class Periods:
    """The usual days of each month: those between two `readings`, or else from one reading on a `day` of the month to the next.

    A period belongs to the month in which it ends. A month that is too short for the day is read on its last.
    With neither, the reading days are not known, and the months are calendar months.

    >>> march = Periods(day=31).days(calendar.parse_month("2024-03"))
    >>> calendar.date_text(march.low), calendar.date_text(march.high)
    ('2024-02-29', '2024-03-30')
    """

    readings: Mapping[int, Span] = Factory(dict)
    place: Place | None = None
    day: int | None = None

    @classmethod
    def of(cls, case: Case) -> "Periods":
        """Read a case's `reading_days`. Without them its months are calendar months."""
        key = case.document.keys.get("reading_days")
        return cls(reading_periods(case), key.place if key else None)

    @property
    def are_calendar_months(self) -> bool:
        return not self.readings and self.day in (None, 1)

    def has(self, month: int) -> bool:
        return not self.readings or month in self.readings

    def days(self, month: int) -> Span:
        """Return a month's days, or refuse a month that the readings do not reach."""
        if not self.has(month):
            name, first, last = map(month_text, (month, min(self.readings), max(self.readings)))
            raise error(
                "missing-reading-day",
                f"reading_days has no period for {name}",
                f"reading_days に {name} の算定期間がありません",
                self.place,
                Text(
                    f"It covers {first} to {last}. A period belongs to the month in which it ends.",
                    f"{first} から {last} までです。算定期間は、その末日が属する月の分とします。",
                ),
            )
        if self.readings:
            return self.readings[month]
        opens = month - (not self.are_calendar_months)
        return Span(self._read_in(opens), self._read_in(opens + 1) - 1)

    def around(self, month: int, days: Span) -> Span:
        """Return the period between two readings that holds a month's own days, or those days if none is known to."""
        near = filter(self.has, (month, month + 1, month - 1)) if self.readings or self.day else ()
        return next(
            (one for one in map(self.days, near) if one.low <= days.low and days.high <= one.high), days
        )

    def _read_in(self, month: int) -> int:
        return min(int(calendar.first_day(month)) + (self.day or 1), int(calendar.first_day(month + 1))) - 1


def period_fact(program: Program, given: Container[str], has_readings: bool) -> str | None:
    """Name the fact that says which month it is: the one that picks the version, or else the only period or month.

    Of several that may pick it, this is the first that is `given`, unless there are reading days.
    """
    if pickers := [name.text for name in program.tariff.edition.picked_by]:
        return next((name for name in pickers if name in given and not has_readings), pickers[0])
    found = [name for name, wanted in program.inputs.items() if wanted.kind in (kinds.PERIOD, kinds.MONTH)]
    return found[0] if len(found) == 1 else "period" if "period" in found else None


def no_month_fact(program: Program, place: Place | None) -> YakkanError:
    """Return the error for a tariff that has no `period_fact`."""
    tariff = program.tariff.edition.id
    return error(
        "no-month-fact",
        f"{tariff} has no fact that says which month it is",
        f"{tariff} には、どの月の計算かを表す事実がありません",
        place,
        Text(
            "Name a period, a month or a date under picked_by in its tariff.yaml.",
            "tariff.yaml の picked_by に、期間、年月、日付のいずれかの事実を指定してください。",
        ),
    )


def period_value(kind: Kind, month: Any, days: Span) -> Any:
    """Return the value that a run gives to the fact that says which month it is."""
    return month if kind is kinds.MONTH else days if kind == kinds.PERIOD else days.low


def readings_around(program: Program, days: Span, whole: Span) -> Iterator[tuple[str, Any, Any]]:
    """Yield each fact that takes the reading days around a month, its value, and whether the month's `days` fall short of it.

    `whole` is the period from reading to reading. A value that is given or handed on outranks these.
    """
    is_late, is_early = whole.low < days.low, days.high < whole.high
    taken = {
        "previous": (whole.low, is_late),
        "next": (whole.high + 1, is_early),
        "period": (whole, is_late | is_early),
    }
    for name, one in program.tariff.months.reading_days.items():
        held, is_short = taken[one.takes]
        if np.any(is_short):
            yield name, held, is_short


def days_given(program: Program, name: str | None, layers: Sequence[Pairs]) -> Span | None:
    """Read the days of the fact that says which month it is, if some layers of facts give it."""
    given = named_facts(program, layers, Faults())
    if name not in given:
        return None
    kind = program.inputs[name].kind
    return Span(*days_of(FactReader(program).value(given[name][1], kind), kind))


class StandingFacts(Protocol):
    """The facts that are given for a whole run, as one month of it sees them."""

    def gives(self, name: str) -> Any:
        """Whether a fact is among them."""

    def day(self, name: str) -> Any:
        """Return the value of a date that is among them."""

    def in_rows(self, date: str, companion: str) -> tuple[Any, Any]:
        """Whether any month's row gives an event's date without a companion, and whether this month's does."""


class Timing(NamedTuple):
    """How a fact that is given for a whole run bears on one month.

    Unless it `stands`, the month does without it. If it `is_due`, it is the month's own, and so outranks a carry.
    """

    stands: Any = np.True_
    is_due: Any = np.False_


def event_timings(program: Program, given: StandingFacts, days: Span, opens: Any) -> dict[str, Timing]:
    """Send each event's date and its companions to the month that holds the date. `opens` is the first day of the run."""
    found: dict[str, Timing] = {}

    def shift(name: str, is_moved: Any, is_due: Any) -> None:
        if np.any(is_moved):
            stands, was_due = found.get(name, Timing())
            found[name] = Timing(stands & np.logical_not(is_moved), was_due | (is_moved & is_due))

    for date, event in program.tariff.months.events.items():
        is_dated = given.gives(date)
        day = given.day(date) if np.any(is_dated) else 0
        is_due = (days.low <= day) & (day <= days.high)
        shift(date, is_dated, is_due)
        for name in (name.text for name in event.companions):
            if np.any(is_given := given.gives(name)):
                # What went with an event before the run is an opening value.
                shift(name, is_given & is_dated & (day >= opens), is_due)
                in_any, in_this = given.in_rows(date, name)
                shift(name, is_given & np.logical_not(is_dated) & in_any, in_this)
    return found


def home_dates(program: Program) -> list[str]:
    """List the one-month facts that are dates or periods. Given for a whole run, they hold only for its home month.

    That is the month whose days are the case's own period, or the first if it has none.
    """
    dated = (kinds.DATE, kinds.PERIOD)
    return [name for name in program.tariff.months.one_month if program.inputs[name].kind in dated]


def past_event(program: Program, date: str) -> Text:
    """Warn of an event that is dated before the run."""
    pattern = Text(
        "{} is before the first month, and is not used. The other facts must already allow for it.",
        "{} は最初の月より前のため使いません。ほかの事実には、その後の値を書いてください。",
    )
    return Notice.naming(pattern, (date, program.inputs[date].fact.label))


def repeated_figure(program: Program, name: str) -> Text:
    """Warn of a one-month fact that is given once for several months."""
    pattern = Text(
        "{} is one month's figure, and the same is used for each month.",
        "{} は月ごとの値ですが、毎月同じ値を使います。",
    )
    hint = Text(" Give each its own under months.", "月ごとの値は months に書きます。")
    return Notice.naming(pattern, (name, program.inputs[name].fact.label), hint=hint)


def from_reading_days(program: Program, name: str) -> Text:
    """Warn of a fact that a short month takes from the reading days, since the meter may just have been read on another day."""
    pattern = Text(
        "{} is taken from the reading days, since the month's own period starts or ends between two readings.",
        "算定期間が検針日の間で始まるか終わるため、{} は検針日から補いました。",
    )
    hint = Text(
        " If the meter was read on another day, give it in that month's row.",
        "実際の検針日が異なるときは、その月の行に書きます。",
    )
    return Notice.naming(pattern, (name, program.inputs[name].fact.label), hint=hint)


def homeless_date(program: Program, name: str) -> Text:
    """Warn of one of the `home_dates` in a run that has no home month."""
    pattern = Text(
        "{} is not used: it goes with the case's own period, which is not one of these months.",
        "{} は使いません。ケースの算定期間に付随する値ですが、その期間はどの月とも一致しません。",
    )
    return Notice.naming(pattern, (name, program.inputs[name].fact.label))
