"""The account of the columns that a file has and a table does not read: which they are, and what they may have meant."""

from collections.abc import Iterable, Mapping, Sequence
from difflib import SequenceMatcher

from yakkan.diagnostics import Notice, Text, error
from yakkan.tables.layout.column_matching import ColumnMatching, find_column
from yakkan.tables.layout.column_units import unit_columns
from yakkan.tables.layout.factors import factor_columns, is_neutral
from yakkan.tables.layout.headers import HeaderNames, Wanted, is_memo, spellings
from yakkan.tables.layout.interval_times import zone_columns
from yakkan.tables.layout.table_region import TableRegion
from yakkan.tables.settings import Settings, state
from yakkan.tables.words import first_few, fold, mentions, words
from yakkan.values.units import UNITS, Unit

_MOST_ABSENT = 8
_MOST_IGNORED = 8
_ALIKE = 0.65
"""An unread header that is this similar to a name of an absent column, by difflib's ratio, is offered for it."""


def unread_columns(region: TableRegion, matching: ColumnMatching) -> list[int]:
    """List the columns that were not read, less those that have neither a header nor a cell."""
    return [place for place in matching.free if region.headers[place] or not region.is_empty(place)]


def unread_warnings(
    region: TableRegion,
    wanted: Wanted,
    matching: ColumnMatching,
    settings: Settings,
    *,
    is_sample: bool = False,
) -> list[Text]:
    """Warn of the unread columns that may bear on a figure, and refuse readings of use beside those of supply.

    If the region `is_sample` of a longer file, a column that is empty in it may be filled further down.
    """
    understood = {
        *unit_columns(region, matching),
        *zone_columns(region),
        *(find_column(region, header) for header in settings.where),
    }
    places = [place for place in unread_columns(region, matching) if place not in understood]
    stated = {wanted.column_of(word) for word in settings.columns}
    memos = [place for place in places if is_memo(region.headers[place])]
    places = [place for place in places if place not in memos]
    # Among half-hours a remark may mark a reading, which is heeded with the statuses.
    remarks = () if is_sample or wanted.is_half_hourly else map(region.column, memos)
    found = memo_warnings(text for column in remarks for text in column.texts)
    for name in (name for name in wanted.numbers if name in matching.columns and name not in stated):
        found += _rivals(region, wanted, name, matching.columns[name][0], places)
    if not wanted.is_half_hourly and any(
        kind.measures(UNITS[unit]) for kind in wanted.numbers.values() for unit in ("kW", "kWh")
    ):
        for place in factor_columns(region, matching):
            if not all(map(is_neutral, region.column(place).texts)) and not settings.unit:
                found.append(not_multiplied(region.heading(place)))
    if places and (lacking := _lacking(region, wanted, matching)):
        filled = [region.heading(place) for place in places if is_sample or not region.is_empty(place)]
        found += [_beside_defaults(filled, lacking, wanted.names)] if filled else []
    return found


def withdraws(remark: str) -> bool:
    return mentions(remark[:200], words().withdrawals)


def memo_warnings(remarks: Iterable[str]) -> list[Text]:
    """Quote those of a table's remarks which say that their rows are not to count. Any others earn no warning."""
    listed = first_few([" ".join(text[:40].split()) for text in dict.fromkeys(remarks) if withdraws(text)])
    said = Text(
        f"Remarks change nothing, so the rows with these were read with the rest: {listed}",
        f"備考は計算に使わないため、次の備考のある行もほかの行と同じく読みました: {listed}",
    )
    return [said] if listed else []


def not_multiplied(factor: str) -> Text:
    return Text(f"No number was multiplied by {factor}.", f"{factor} はどの値にも掛けていません。")


def _rivals(region: TableRegion, wanted: Wanted, name: str, chosen: int, places: Sequence[int]) -> list[Text]:
    """Warn of other columns of numbers that could be the one meant, and of a price that was known only by its unit."""
    header, heading, label = (
        region.headers[chosen],
        region.heading(chosen),
        wanted.table.columns[name].fact.label,
    )
    rivals = [place for place in places if _is_rival(region, wanted, name, header, place)]
    # A column that is headed by its very name was put there to be read.
    if _is_readings(wanted, name) and fold(header) != fold(name) and not mentions(header, words().supplied):
        for place in (place for place in rivals if mentions(region.headers[place], words().supplied)):
            raise error(
                "ambiguous-column",
                f"two columns may be {name}: {heading} and {region.heading(place)}",
                f"{wanted.table.columns[name].in_japanese} に当たる列が二つあります: {heading} と {region.heading(place)}",
                region.heading_place(place),
                state(f"columns: {{{name}: HEADER}}", f"columns: {{{name}: LETTER}}"),
            )
    if others := first_few(list(map(region.heading, rivals))):
        said = Text(
            f"{label.en} was read from {heading}, and not from {others}.",
            f"{label.ja}は {heading} から読み、{others} は読んでいません。",
        )
    elif header and not wanted.is_metered(name) and not wanted.column_of(header, region.groups[chosen]):
        said = Text(
            f"{label.en} was read from {heading}, which is known only by its unit.",
            f"{label.ja}は、単位だけを手がかりに {heading} から読みました。",
        )
    else:
        return []
    return [_with_hint(said, state(f"columns: {{{name}: HEADER}}"))]


def _is_readings(wanted: Wanted, name: str) -> bool:
    return wanted.is_metered(name) and name == wanted.main_column


def _is_rival(region: TableRegion, wanted: Wanted, name: str, header: str, place: int) -> bool:
    """Tell whether a column holds another version of the numbers under a header, or more energy beside the readings."""

    def is_power(text: str, unit: Unit | None) -> bool:
        return wanted.takes_power(name, unit) if unit else mentions(text, words().power)

    other = region.headers[place]
    (own, own_unit), (text, unit) = spellings(header)[-1], spellings(other)[-1]
    unit, rest = unit or region.unit_under(place), text.replace(own, "")
    if (unit and not wanted.takes(name, unit)) or mentions(rest, words().other_series):
        return False
    if wanted.is_metered(name) and is_power(other, unit) and not is_power(header, own_unit):
        return False
    is_version = rest != text and (text.startswith(own) or mentions(rest, words().revised))
    is_energy = _is_readings(wanted, name) and (
        unit or mentions(other, words().energy) or text in words().supplied
    )
    return bool(is_version or is_energy or wanted.column_of(other) == name) and region.holds_figures(place)


def _lacking(region: TableRegion, wanted: Wanted, matching: ColumnMatching) -> list[str]:
    """List the columns that the file leaves to a default in some row, or leaves out where the rules may do without.

    A half-hour's column that has no default is not among them: it is an error once a rule reads it.
    """
    lacking = []
    for name, column in wanted.table.columns.items():
        has_default = column.fact.default is not None
        if name in matching.columns:
            texts = region.column(matching.columns[name][0]).texts
            is_lacking = has_default and any(not text or text in words().dashes for text in texts)
        else:
            is_across = region.slots and name == wanted.main_column
            is_lacking = (has_default or not wanted.is_half_hourly) and not is_across
        if is_lacking:
            lacking.append(name)
    return lacking


def likely_meanings(headers: Sequence[str], lacking: Sequence[str], names: HeaderNames) -> Mapping[str, str]:
    """Find, for each of some columns that a file lacks, an unread header that holds or resembles one of its names."""
    found = {}
    for header in headers[:50]:
        text = spellings(header)[-1].name
        # The day of the month on which a site is read is known for what it is, however like a date's name it looks.
        if text in map(fold, words().small_table_headers["reading_day"]):
            continue
        likeness = [
            (_likeness(text, known), name) for known, (_, name) in names.best.items() if name in lacking
        ]
        if likeness and max(likeness)[0] >= _ALIKE:
            found[max(likeness)[1]] = header
    return found


def _likeness(header: str, known: str) -> float:
    ratio = SequenceMatcher(None, header, known).ratio()
    return max(ratio, _ALIKE) if len(known) > 1 and known in header else ratio


def _beside_defaults(headers: Sequence[str], lacking: Sequence[str], names: HeaderNames) -> Text:
    likely = likely_meanings(headers, lacking, names)
    absent, unread = [*dict.fromkeys([*likely, *lacking])], first_few([header[:40] for header in headers])
    some = ", ".join(absent[:_MOST_ABSENT])
    ja = "、".join(map(names.in_japanese, absent[:_MOST_ABSENT]))
    more = Text(" and others", " など") if len(absent) > _MOST_ABSENT else Text("", "")
    settings = [f"ignore: [{', '.join(headers[:_MOST_IGNORED])}]"]
    for name, header in list(likely.items())[:1]:
        settings = [f"columns: {{{name}: {header}}}", f"ignore: [{header}]"]
    said = Text(f"Not read: {unread}.", f"読んでいない列があります: {unread}。")
    named = Text(
        f"{said.en} Not given, and so blank or at their defaults: {some}{more.en}.",
        f"{said.ja}次の列は指定がなく、空欄か既定値になります: {ja}{more.ja}。",
    )
    hint = state(*settings)
    if not likely:
        hint = Text(
            f"If a column is one of these, give it that header. Otherwise: {hint.en[0].lower()}{hint.en[1:]}",
            f"該当する列があれば見出しを直し、なければ{hint.ja}",
        )
    hinted = _with_hint(named, hint)
    return Notice.of(
        hinted,
        Text(
            f"{said.en} What the file does not give takes its default.",
            f"{said.ja}指定のない項目は既定値になります。",
        ),
    )


def _with_hint(said: Text, hint: Text) -> Notice:
    return Notice.of(Text(f"{said.en} {hint.en}", f"{said.ja}{hint.ja}"), said)
