"""The version of a tariff that a case's dates call for."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from yakkan.diagnostics import Faults, Place, Text, YakkanError, error
from yakkan.inputs.cases import Pairs
from yakkan.inputs.facts import FactReader, named_facts
from yakkan.load.tariffs import LoadedTariff, Version
from yakkan.values import calendar, kinds
from yakkan.values.calendar import date_text
from yakkan.values.kinds import Kind


class _Dates(NamedTuple):
    """The days that a fact covers, both included."""

    first: int
    last: int
    fact: str
    place: Place


def pick(tariff: LoadedTariff, layers: Sequence[Pairs]) -> tuple[Version, tuple[Text, ...]]:
    """The version for some facts, and any warnings about using it."""
    dates = _dates(tariff.latest, layers)
    if dates is None:
        return tariff.latest, ()
    version = tariff.latest if tariff.forced else _in_force(tariff.versions, dates)
    edition = version.edition
    if edition.current_until is None or dates.last <= edition.current_until:
        return version, ()
    until = date_text(edition.current_until)
    warning = Text(
        f"{edition.name} is known to be current only until {until}. Later terms may differ.",
        f"{edition.name} が現行の内容と確認できているのは {until} までです。それ以降は内容が異なる可能性があります。",
    )
    return version, (warning,)


def _dates(version: Version, layers: Sequence[Pairs]) -> _Dates | None:
    """Nothing if the fact is absent or unreadable: reading all the facts reports that, with any other faults."""
    program, picked_by = version.program, version.edition.picked_by
    given = named_facts(program, layers, Faults())
    if picked_by is None or picked_by.text not in given:
        return None
    name = picked_by.text
    node, kind = given[name][1], program.inputs[name].kind
    try:
        held = FactReader(program).value(node, kind)
    except YakkanError:
        return None
    return _Dates(*_days(held, kind), name, node.place)


def _days(held: Any, kind: Kind) -> tuple[int, int]:
    if kind is kinds.MONTH:
        return int(calendar.first_day(held)), int(calendar.first_day(held + 1)) - 1
    return (held, held) if kind is kinds.DATE else (held.low, held.high)


def days_of_force(versions: Sequence[Version]) -> list[tuple[int | None, int | None]]:
    """Each version's first and last day. One ends, at the latest, when the next begins."""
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


def _in_force(versions: Sequence[Version], dates: _Dates) -> Version:
    spans = days_of_force(versions)

    def on(day: int) -> Version | None:
        pairs = zip(reversed(versions), reversed(spans), strict=True)
        return next(
            (v for v, (low, high) in pairs if (low is None or low <= day) and (high is None or day <= high)),
            None,
        )

    at_start, at_end = on(dates.first), on(dates.last)
    if at_start is not None and at_start is at_end:
        return at_start
    fact = dates.fact
    if at_start is not None and at_end is not None:
        old, new = at_start.edition.name, at_end.edition.name
        start = date_text(at_end.edition.in_force_from or dates.last)
        hint = Text(
            f"Calculate the days before {start} apart from the rest, or force one version: add @{at_end.edition.version} to the tariff.",
            f"{start} の前後に分けて計算するか、tariff の末尾に @{at_end.edition.version} を付けて版を固定してください。",
        )
        raise error(
            f"{fact} straddles {old} and {new}",
            f"{fact} が {old} と {new} にまたがっています",
            dates.place,
            hint,
            fact,
        )
    edition = (at_start or at_end or versions[-1]).edition
    force = force_text(spans[0][0], spans[-1][1])
    day = date_text(dates.first if at_start is None else dates.last)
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
    hint = Text(f"It is in force {force.en}.", f"適用期間は {force.ja} です。")
    if edition.version:
        hint = Text(hint.en + forced.en, hint.ja + forced.ja)
    raise error(
        f"{fact} takes in {day}, when {edition.id} is not in force",
        f"{fact} に含まれる {day} は、{edition.id} の適用期間外です",
        dates.place,
        hint,
        fact,
    )
