"""The version of a tariff that a case's dates call for."""

from collections.abc import Container, Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import Any, NamedTuple

from yakkan.cases.case_files import Pairs
from yakkan.cases.fact_reader import FactReader, named_facts
from yakkan.diagnostics import Fault, Faults, Notice, Place, Text, YakkanError, error
from yakkan.load.tariffs import LoadedTariff
from yakkan.load.versions import JoinedVersions, Version
from yakkan.model.tariff import Edition
from yakkan.plan.program import Input
from yakkan.values import calendar, kinds
from yakkan.values.calendar import date_text
from yakkan.values.given import Facts, given_within
from yakkan.values.kinds import Kind

_START_LATER = Text(
    " Give only the days in force as {}, with their own figures; in a run of months, give them in that month's row."
    " Or start the run a month later: take that month out of the table of months too, or give a site its first_month.",
    "適用期間内の日だけを {} とし、その間の電力量などとともに書きます。複数月の計算では、その月の行に書きます。"
    "または翌月から計算します。そのときは月別の表からもその月の行を除くか、地点の first_month（開始月）を書きます。",
)
_END_EARLIER = Text(
    " Give only the days in force as {}, with their own figures; in a run of months, give them in that month's row."
    " Or end the run a month earlier.",
    "適用期間内の日だけを {} とし、その間の電力量などとともに書きます。複数月の計算では、その月の行に書きます。"
    "または前月までを計算します。",
)


class _Dates(NamedTuple):
    """The days that a fact covers, both included."""

    first: int
    last: int
    wanted: Input
    place: Place

    @property
    def fact(self) -> str:
        return self.wanted.fact.name


def pick(tariff: LoadedTariff, layers: Sequence[Pairs]) -> tuple[Version, tuple[Text, ...]]:
    """Pick the version that the dates in some facts call for, and return it with any warnings about using it."""
    dates = _dates(tariff.latest, layers)
    return (tariff.latest, ()) if dates is None else _picked(tariff, dates)


def pick_by_value(tariff: LoadedTariff, fact: str, held: Any) -> tuple[Version, tuple[Text, ...]]:
    """Pick as `pick` does, by the value of the fact that picks."""
    wanted = tariff.latest.program.inputs[fact]
    return _picked(tariff, _Dates(*days_of(held, wanted.kind), wanted, Place("")))


def _picked(tariff: LoadedTariff, dates: _Dates) -> tuple[Version, tuple[Text, ...]]:
    versions = [tariff.latest] if tariff.forced else _in_force(tariff.versions, dates)
    version, warnings = _chosen(versions, dates)
    return version, (*_same_day(versions, tariff), *warnings)


def _same_day(used: Sequence[Version], tariff: LoadedTariff) -> Iterator[Text]:
    """Warn of each version used that has the same first day as another.

    A version copied in Explorer keeps the first day of its original, and would silently take its place.
    """
    for version, other in product(used, tariff.versions):
        start = version.edition.in_force_from
        if other is not version and start is not None and start == other.edition.in_force_from:
            day = date_text(start)
            hidden, name = other.edition.name, version.edition.name
            first, second = other.edition.full_title, version.edition.full_title
            yield Notice.of(
                Text(
                    f"{hidden} and {name} both have in_force_from {day}. The latter is used.",
                    f"{hidden} と {name} の実施日 (in_force_from) がどちらも {day} です。後者で計算します。",
                ),
                Text(
                    f"“{first.en}” and “{second.en}” both come into force on {day}. The latter is used.",
                    f"「{first.ja}」と「{second.ja}」の実施日がどちらも {day} です。後者で計算します。",
                ),
            )


def pick_for_named_cases(
    tariff: LoadedTariff, version: Version, facts: Facts
) -> tuple[Version, tuple[Text, ...]] | None:
    """Pick again if the case files that some facts name have days under other versions. Otherwise return None."""
    picked_by = version.edition.picked_by
    if len(tariff.versions) == 1 or not picked_by:
        return None
    cases = (case for case in given_within(facts) if isinstance(case, Facts))
    dated = [(case, name) for case in cases if (name := _picker(version, case.values))]
    if not any(case is not facts for case, _ in dated):
        return None
    inputs = version.program.inputs
    spans = [
        _Dates(*days_of(case.values[name], inputs[name].kind), inputs[name], case.places[name])
        for case, name in dated
    ]
    dates = min(spans, key=lambda span: span.first)._replace(last=max(span.last for span in spans))
    versions = _in_force(tariff.versions, dates)
    return None if versions == [version] else _chosen(versions, dates)


def _chosen(versions: Sequence[Version], dates: _Dates) -> tuple[Version, tuple[Text, ...]]:
    """Join the versions that cover some days into one, and return it with the warnings about using it."""
    starts = [version.edition.in_force_from or 0 for version in versions[1:]]
    lasts = [*(start - 1 for start in starts), dates.last]
    warnings = [
        warning
        for pair in zip(versions, lasts, strict=True)
        if (warning := _staleness(pair[0].edition, pair[1]))
    ]
    warnings += (one for used in versions[-1].used_tariffs if (one := _out_of_force(used, dates)))
    if not starts:
        return versions[0], tuple(warnings)
    for earlier, later, start in zip(versions, versions[1:], map(date_text, starts), strict=False):
        pattern = Text(
            f"{{}} is split by days: {{}} applies before {start}, and {{}} from then.",
            f"{{}} を日割りします。{start} より前は {{}}、それ以降は {{}} によります。",
        )
        fact = dates.fact, later.program.inputs[dates.fact].fact.label
        warnings.append(Notice.naming(pattern, fact, _named(earlier), _named(later)))
    return _straddling(versions, dates), tuple(warnings)


def _out_of_force(edition: Edition, dates: _Dates) -> Text | None:
    """Warn if a tariff that another uses whole is not in force on some days, or is not known to be current then."""
    first, last = edition.in_force_from, edition.in_force_to
    if (first is None or first <= dates.first) and (last is None or dates.last <= last):
        return _staleness(edition, dates.last)
    pattern = Text(
        "{} is used for days on which it is not in force. The tariff that uses it needs a version for those days.",
        "{} を、その適用期間の外の日に使っています。取り込む側の約款に、その日からの版を加えてください。",
    )
    return Notice.naming(pattern, (edition.name, edition.full_title))


def _staleness(edition: Edition, last_day: int) -> Text | None:
    """Warn if a version is used past the day until which it is known to be current."""
    if edition.current_until is None or last_day <= edition.current_until:
        return None
    until = date_text(edition.current_until)
    pattern = Text(
        f"{{}} is known to be current only until {until}. Later terms may differ.",
        f"{{}} が現行の内容と確認できているのは {until} までです。それ以降は内容が異なる可能性があります。",
    )
    return Notice.naming(pattern, (edition.name, edition.full_title))


def _named(version: Version) -> tuple[str, Text]:
    return version.edition.name, version.edition.full_title


_joined = lru_cache(8)(JoinedVersions)
"""Joined versions are remembered, since a portfolio asks again for each period that straddles."""


def _straddling(versions: Sequence[Version], dates: _Dates) -> Version:
    """Join versions into one, or refuse if the tariff does not say how to split a period or they differ too much."""
    related: tuple[tuple[Text, Place], ...] = ()
    can_split = all(version.edition.split_on for version in versions[1:])
    # Only the first of the facts that may pick a version is the one that is split.
    if can_split and dates.fact == versions[-1].edition.picked_by[0].text:
        for version in versions:
            _ = version.program
        whole = _joined(tuple(versions))
        try:
            _ = whole.program
        except YakkanError as problem:
            related = tuple((fault.message, fault.place) for fault in problem.faults if fault.place)
        else:
            return whole
    old, new = versions[0].edition, versions[-1].edition
    start = date_text(versions[1].edition.in_force_from or dates.last)
    hint = Text(
        f"Calculate the days before {start} apart from the rest, or force one version: add @{new.version} to the tariff.",
        f"{start} の前後に分けて計算するか、tariff の末尾に @{new.version} を付けて版を固定してください。",
    )
    message = Text(
        f"{dates.fact} straddles {old.name} and {new.name}",
        f"{dates.wanted.in_japanese} が {old.name} と {new.name} にまたがっています",
    )
    raise YakkanError([Fault("straddles-versions", message, dates.place, hint, dates.fact, related)])


def _picker(version: Version, given: Container[str]) -> str | None:
    """Return the first of the facts that may pick a version which is among those given."""
    return next((name.text for name in version.edition.picked_by if name.text in given), None)


def _dates(version: Version, layers: Sequence[Pairs]) -> _Dates | None:
    """Read the days of the fact that picks the version.

    It is None if that fact is absent or unreadable: reading all the facts reports that, with any other faults.
    """
    program = version.program
    given = named_facts(program, layers, Faults())
    if (name := _picker(version, given)) is None:
        return None
    node, kind = given[name][1], program.inputs[name].kind
    try:
        held = FactReader(program).value(node, kind)
    except YakkanError:
        return None
    return _Dates(*days_of(held, kind), program.inputs[name], node.place)


def days_of(held: Any, kind: Kind) -> tuple[int, int]:
    """Return the first and last day of a date, a month or a period."""
    if kind is kinds.MONTH:
        return int(calendar.first_day(held)), int(calendar.first_day(held + 1)) - 1
    return (held, held) if kind is kinds.DATE else (held.low, held.high)


def days_of_force(versions: Sequence[Version]) -> list[tuple[int | None, int | None]]:
    """Return each version's first and last day. A version ends, at the latest, when the next begins."""
    spans = []
    for version, following in zip(versions, [*versions[1:], None], strict=True):
        start = following.edition.in_force_from if following else None
        ends = [
            day
            for day in (version.edition.in_force_to, None if start is None else start - 1)
            if day is not None
        ]
        spans.append((version.edition.in_force_from, min(ends, default=None)))
    return spans


def force_text(first: int | None, last: int | None) -> Text:
    """Put into words the days on which a version is in force."""
    if first is None:
        return (
            Text("at any date", "期間の定めなし")
            if last is None
            else Text(f"until {date_text(last)}", f"{date_text(last)} まで")
        )
    if last is None:
        return Text(f"from {date_text(first)}", f"{date_text(first)} から")
    return Text(
        f"from {date_text(first)} to {date_text(last)}", f"{date_text(first)} から {date_text(last)} まで"
    )


def _in_force(versions: Sequence[Version], dates: _Dates) -> list[Version]:
    """Find the versions that cover all the days, in order, or refuse a day that none covers."""
    spans = days_of_force(versions)
    covering: list[Version] = []
    uncovered = dates.first
    # Of several versions with no first day, only the last can apply.
    undated = max(1, sum(low is None for low, _ in spans))
    for version, (low, high) in list(zip(versions, spans, strict=True))[undated - 1 :]:
        if (low is None or low <= uncovered) and (high is None or uncovered <= high):
            covering.append(version)
            if high is None or dates.last <= high:
                return covering
            uncovered = high + 1
    fact = dates.fact
    edition = (covering or versions)[-1].edition
    force = force_text(spans[0][0], spans[-1][1])
    day = date_text(uncovered)
    if (spans[0][0] or calendar.FIRST_DAY) <= dates.first and dates.last <= (
        spans[-1][1] or calendar.LAST_DAY
    ):
        force = Text(
            *("; ".join(words) for words in zip(*(force_text(*span) for span in spans), strict=True))
        )
    forced = Text(
        f" For a what-if, add @{edition.version} to the tariff.",
        f"試算するには tariff の末尾に @{edition.version} を付けます。",
    )
    hint = Text(f"It is in force {force.en}.", f"適用期間は「{force.ja}」です。")
    if covering or any(low is not None and dates.first < low <= dates.last for low, _ in spans):
        remedy = _END_EARLIER if covering else _START_LATER
        hint = Text(hint.en + remedy.en.format(fact), hint.ja + remedy.ja.format(fact))
    elif edition.version:
        hint = Text(hint.en + forced.en, hint.ja + forced.ja)
    raise error(
        "not-in-force",
        f"{fact} takes in {day}, when {edition.id} is not in force",
        f"{dates.wanted.in_japanese} に含まれる {day} は、{edition.id} の適用期間外です",
        dates.place,
        hint,
        fact,
    )
