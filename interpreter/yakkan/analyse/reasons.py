"""The reasons why a line moved: the key figures of two bills' workings, paired, where they differ."""

from collections.abc import Callable, Collection, Iterator, Sequence
from fractions import Fraction
from itertools import zip_longest

from attrs import evolve, frozen

from yakkan.analyse.causes import Cause, content
from yakkan.analyse.key_figures import FigureKind, KeyFigure, KeyFigures
from yakkan.diagnostics import Text
from yakkan.explain.ledger import Line, in_case_files
from yakkan.explain.workings.wording import joined
from yakkan.model.clause import Clause
from yakkan.model.ids import DefinitionId
from yakkan.values import kinds
from yakkan.values.kinds import Choice, Number
from yakkan.values.shown import Value
from yakkan.values.units import YEN

_Pair = tuple[KeyFigure | None, KeyFigure | None]
_NO_SHARE = (Fraction(0),)


@frozen
class Reason:
    """A figure or a provision that moved a line, as it was in each bill. A side that lacks it has None.

    A row holds the keys of the row that a value is from, and a note says in words where it came from. The values of a
    provision say whether it applied, and its notes how it did and why it did not.

    >>> import yakkan
    >>> year = yakkan.calculate_months("examples/chubu-factory-year/case.yaml")
    >>> peak = yakkan.compare_bills("2023-07", "2023-08", run=year).parts[0].reasons[0]
    >>> peak.kind, peak.old.text(), peak.new.text()
    ('peak', '382 kW', '462 kW')
    """

    kind: FigureKind
    name: str
    label: Text
    clause: Clause | None
    old: Value | None
    new: Value | None
    old_row: tuple[Value, ...] = ()
    new_row: tuple[Value, ...] = ()
    old_note: Text | None = None
    new_note: Text | None = None
    is_revised: bool = False

    @property
    def item(self) -> tuple[Value, ...]:
        """The row that both values are from, such as a time band, if they share one."""
        is_shared = self.old_row == self.new_row or self.old is None or self.new is None
        return (self.new_row or self.old_row) if is_shared and self.kind != "peak" else ()


def reasons_for(
    lines: tuple[Sequence[Line], Sequence[Line]],
    figures: tuple[KeyFigures, KeyFigures],
    causes: Sequence[Cause],
    agrees: Callable[[DefinitionId], bool],
    above: Collection[str],
) -> tuple[Reason, ...]:
    """Return why the old lines of a charge differ from the new.

    `causes` are the facts and rules behind them that differ. Those that the figures leave unsaid are added, unless
    they are among the names that lines `above` gave.
    """
    if all(lines):
        old, new = (side.of_lines(own, agrees) for side, own in zip(figures, lines, strict=True))
        was, now = (side.prorations(own) for side, own in zip(figures, lines, strict=True))
        pairs = [*_paired(old, new), *(pair for pair in zip_longest(was, now) if pair[0] != pair[1])]
        found = [_reason(*pair) for pair in pairs]
    else:
        found = [_provision(lines, figures)]
    in_files = list(_by_case_file(lines, figures))
    revised = {cause.name for cause in causes if cause.is_revised}
    found = [evolve(reason, is_revised=DefinitionId.parse(reason.name).owner in revised) for reason in found]
    named = {DefinitionId.parse(reason.name).owner for reason in found}
    others = [cause for cause in causes if cause.name not in named and (cause.is_fact or cause.is_revised)]
    # A period or a table always differs between two months, so it is named only for want of anything better.
    told = [cause for cause in others if cause.is_revised or _is_plain(cause)]
    if found:
        # The choice that brought a line in or took it out is said under each such line, if nothing else says why.
        is_unexplained = not all(lines) and not (found[0].new_note if lines[0] else found[0].old_note)
        told = [cause for cause in told if cause.name not in above or (is_unexplained and _is_choice(cause))]
    return (*found, *in_files, *map(_of_cause, told if found or told or in_files else others))


def _by_case_file(
    lines: tuple[Sequence[Line], Sequence[Line]], figures: tuple[KeyFigures, KeyFigures]
) -> Iterator[Reason]:
    """Yield each case file of a statement whose share of a line moved, the largest first, with its facts that differ."""
    line, (old, new) = (lines[1] or lines[0])[0], map(in_case_files, lines)
    moved = {row: abs(new.get(row, _NO_SHARE)[0] - old.get(row, _NO_SHARE)[0]) for row in old | new}
    program, mask = figures[1 if lines[1] else 0].program, 0
    for id in (line.id, *(step.id for each in (*lines[0], *lines[1]) for step in each.steps)):
        mask |= program.definitions[id].mask if id in program.definitions else 0
    facts = [each for each in map(program.definition, program.tariff.facts) if each.bit & mask]
    for row in sorted(filter(moved.get, moved), key=lambda row: -moved[row]):
        was, now = (Value(side[row][0], Number(YEN)) if row in side else None for side in (old, new))
        yield Reason("total", line.rule, line.label, line.clause, was, now, row, row)
        for fact in facts if all(row in side.case_files for side in figures) else ():
            given = [side.case_files[row].values.get(fact.name) for side in figures]
            if content(given[0]) != content(given[1]):
                is_plain = isinstance(fact.kind, Number | Choice) or fact.kind in (kinds.YES_NO, kinds.PERIOD)
                before, after = (
                    Value(held, fact.kind) if is_plain and held is not None else None for held in given
                )
                yield Reason(
                    "value", fact.name, fact.declared.label, fact.declared.clause, before, after, row, row
                )


def _is_plain(cause: Cause) -> bool:
    """Whether a fact is a choice, a yes or no, or a figure that both bills have."""
    return _is_choice(cause) or bool(cause.old and cause.new and isinstance(cause.new.kind, Number))


def _is_choice(cause: Cause) -> bool:
    value = cause.new or cause.old
    return value is not None and (isinstance(value.kind, Choice) or value.kind is kinds.YES_NO)


def _of_cause(cause: Cause) -> Reason:
    return Reason(
        "value", cause.name, cause.label, cause.clause, cause.old, cause.new, is_revised=cause.is_revised
    )


def _provision(
    lines: tuple[Sequence[Line], Sequence[Line]], figures: tuple[KeyFigures, KeyFigures]
) -> Reason:
    """Return the reason of a line that only one bill has, with why it did not apply in the other."""
    line = (lines[0] or lines[1])[0]
    entries = figures[1 if lines[0] else 0].not_applied
    matches = (each for each in entries if each.rule == line.rule or each.label == line.label)
    why = next((each.why for each in matches if not each.is_unasked), None)
    old, new = (Value(bool(side), kinds.YES_NO) for side in lines)
    how = line.detail._replace(labels=True).text() if line.detail.en else None
    notes = (how, why) if lines[0] else (why, how)
    return Reason("provision", line.rule, line.label, line.clause, old, new, (), (), *notes)


def _paired(old: list[KeyFigure], new: list[KeyFigure]) -> Iterator[_Pair]:
    """Pair the figures that differ. They match by name, or else by label, as the rates of two services do."""
    shared = {figure.id for figure in old} & {figure.id for figure in new}
    groups: dict[object, tuple[list[KeyFigure], list[KeyFigure]]] = {}
    for side, figures in ((1, new), (0, old)):
        for figure in figures:
            groups.setdefault(figure.id if figure.id in shared else figure.label, ([], []))[side].append(
                figure
            )
    pairs = [pair for before, after in groups.values() if before and after for pair in _by_row(before, after)]
    gone = [
        figure for before, after in groups.values() if not after for figure in before if _stands_alone(figure)
    ]
    come = [
        figure for before, after in groups.values() if not before for figure in after if _stands_alone(figure)
    ]
    # One figure may take the place of another, as an agreed contract power does of one that follows demand.
    for kind in dict.fromkeys(figure.value.kind for figure in (*come, *gone)):
        before, after = ([each for each in side if each.value.kind == kind] for side in (gone, come))
        if len(before) == len(after) == 1:
            pairs.append((before[0], after[0]))
        else:
            pairs += [*((figure, None) for figure in before), *((None, figure) for figure in after)]
    return ((was, now) for was, now in pairs if not (was and now and was.value == now.value))


def _stands_alone(figure: KeyFigure) -> bool:
    """Whether a figure is worth naming though the other bill has nothing like it. A tariff's own rate is not."""
    return figure.is_given or figure.kind != "value"


def _by_row(old: list[KeyFigure], new: list[KeyFigure]) -> Iterator[_Pair]:
    """Pair the values of one name: those of the same row, then those that are equal, and the rest in order."""
    before, after = list(old), list(new)
    keys: list[Callable[[KeyFigure], object]] = [lambda each: each.row, lambda each: each.value]
    for key in keys:
        for now in list(after):
            if key(now) and (was := next((each for each in before if key(each) == key(now)), None)):
                before.remove(was)
                after.remove(now)
                yield was, now
    # A month in parts has a value for each, and each is compared with the other bill's only one.
    if len(old) == 1 and not old[0].row:
        before = old * len(after)
    elif len(new) == 1 and not new[0].row:
        after = new * len(before)
    if len(before) == len(after):
        yield from zip(before, after, strict=True)
    else:
        # The rate of a band that only one bill has did not move. Its energy did.
        yield from ((was, None) for was in before if was.kind != "value" or len(old) == len(before))
        yield from ((None, now) for now in after if now.kind != "value" or len(new) == len(after))


def _reason(old: KeyFigure | None, new: KeyFigure | None) -> Reason:
    if old and new and old.label != new.label:
        old = evolve(old, note=joined(filter(None, (old.label, old.note)), Text(", ", " ")))
    named = new or old
    assert named is not None
    values = old.value if old else None, new.value if new else None
    rows = old.row if old else (), new.row if new else ()
    notes = old.note if old else None, new.note if new else None
    return Reason(named.kind, str(named.id), named.label, named.clause, *values, *rows, *notes)
