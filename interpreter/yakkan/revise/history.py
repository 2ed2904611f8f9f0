"""The history of a tariff: the changes that each version made, and each figure's value in every version."""

from collections.abc import Hashable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from attrs import frozen

from yakkan.diagnostics import Text
from yakkan.load.tariffs import LoadedTariff
from yakkan.model.clause import Clause, document_order
from yakkan.model.declarations import Fact, Rule
from yakkan.model.equivalence import figure_in
from yakkan.model.parts import Address, Part, expressions_of
from yakkan.model.rates import entry_words
from yakkan.model.tariff import Edition
from yakkan.plan.outline import clauses_of
from yakkan.plan.program import Program
from yakkan.revise.changes import Compared, Diff
from yakkan.revise.diff import diff_of
from yakkan.revise.topics import Topic, topics, within
from yakkan.syntax.nodes import Tree, branches
from yakkan.values.kinds import YES_NO, Number
from yakkan.values.shown import Value
from yakkan.values.units import Unit

_AROUND = 24
"""How many characters of a formula are shown on each side of a figure."""
_STRUCTURAL = ("formula", "row", "column")
_DEFAULT = Text("default", "既定値")


@frozen(eq=False)
class HistoryEntry:
    """One version in a history, with its `diff` from the one before, which the first lacks.

    `last_day` is its last day of force, or else the day before the next begins. `clause` is the number that the clause
    which was asked for has in it.
    """

    program: Program
    last_day: int | None
    clause: Clause | None
    diff: Diff | None

    @property
    def edition(self) -> Edition:
        return self.program.tariff.edition


@frozen(eq=False)
class FigureHistory:
    """One number, date or time of a fact or a rule, with its value in each version, or None in one that lacks it.

    Its name, place, clause and label are those of the last version that has it. If it is only a part of an expression,
    `formula` is the text around it, with □ in its place.
    """

    rule: str
    key: str
    clause: Clause | None
    label: Text
    formula: str
    values: tuple[Value | None, ...]

    @property
    def unit(self) -> Unit | None:
        """The unit of its last value, if all its values are numbers that can be shown in that."""
        *others, last = (value.kind for value in self.values if value)
        if isinstance(last, Number) and all(
            isinstance(one, Number) and one.measures(last.unit) for one in others
        ):
            return last.unit
        return None

    @property
    def steps(self) -> list[int]:
        """The positions of the versions in which it begins, changes or ends."""
        held = [None, *(value and _identity(value) for value in self.values)]
        return [at for at, (old, new) in enumerate(pairwise(held)) if old != new]


@frozen(eq=False)
class History:
    """A tariff's versions, oldest first, and its figures in the document's order. `asked` is the clause or name, if any."""

    asked: str | None
    entries: tuple[HistoryEntry, ...]
    figures: tuple[FigureHistory, ...]


class _Figure(NamedTuple):
    """A figure in one version: the `node` that it is, in one `part` of a declaration. `place` tells it from the others there."""

    declared: Fact | Rule
    part: Part
    node: Tree
    value: Value
    place: Hashable


def history_of(tariff: LoadedTariff, asked: str | None = None) -> History:
    """Trace a tariff, or a clause or a declaration of it, through its versions. Those of a lone version are all that it extends.

    Of a clause or a declaration every figure is listed. Of a whole tariff, only those that a version changed are.
    """
    versions = tariff.versions if tariff.versions[1:] else tariff.latest.lineage
    sides = [Compared(version.edition.name, version.program) for version in versions]
    diffs = [diff_of(old, new) for old, new in pairwise(sides)]
    found = topics(asked, [side.program.tariff for side in sides], diffs) if asked else None
    entries = []
    for at, version in enumerate(versions):
        diff = diffs[at - 1] if at else None
        last_day = _last_day(*(one.edition for one in versions[at : at + 2]))
        limited = within(diff, found[at - 1], found[at]) if diff and found else diff
        entries.append(
            HistoryEntry(
                version.program,
                last_day,
                found[at].clause_in(version.program.tariff) if found else None,
                limited,
            )
        )
    rows = ((_history(row, len(sides)), row) for row in _rows(sides, diffs))
    figures = (figure for figure, row in rows if _is_listed(figure, row, found))
    return History(asked, tuple(entries), tuple(sorted(figures, key=lambda one: document_order(one.clause))))


def _last_day(edition: Edition, later: Edition | None = None) -> int | None:
    """A version's last day of force. Neither an overlay nor another document's temporary measure ends it."""
    if (
        edition.in_force_to is not None
        or later is None
        or later.in_force_from in (None, edition.in_force_from)
    ):
        return edition.in_force_to
    is_measure = later.in_force_to is not None and later.id != edition.id
    return None if is_measure else (later.in_force_from or 0) - 1


def _rows(sides: Sequence[Compared], diffs: Sequence[Diff]) -> list[dict[int, _Figure]]:
    """Follow each figure from version to version. A row holds it by the position of each version that has it."""
    rows: list[dict[int, _Figure]] = []
    before: dict[str, list[dict[int, _Figure]]] = {}
    for at, side in enumerate(sides):
        changes = diffs[at - 1].changes if at else ()
        before = {diffs[at - 1].new_names.of(name): own for name, own in before.items()}
        changed = {change.rule for change in changes}
        reshaped = {change.rule for change in changes if change.kind in _STRUCTURAL}
        now = {}
        for name, declared in side.program.tariff.facts_and_rules.items():
            own = before.get(name, [])
            # A renumbering that is recorded once is no change to the rules that follow it.
            is_recited = own and clauses_of(own[0][at - 1].declared) != clauses_of(declared)
            if name in before and name not in changed and not is_recited:
                figures = [row[at - 1] for row in own]
            else:
                figures = list(_figures_of(declared))
                by_place = {row[at - 1].place: row for row in own}
                is_in_order = name not in reshaped and len(own) == len(figures)
                # A figure in a test or a key is part of the place of those beside it, so a change to one moves them.
                if not is_in_order or by_place.keys() == {figure.place for figure in figures}:
                    own = [by_place.get(figure.place, {}) for figure in figures]
                    rows += (row for row in own if not row)
            for row, figure in zip(own, figures, strict=True):
                row[at] = figure
            now[name] = own
        before = now
    return rows


def _figures_of(declared: Fact | Rule) -> Iterator[_Figure]:
    """The figures that bear on a declaration's value. A table's keys and the other meaning of a reading are left out."""
    for part in expressions_of(declared):
        at, text = part.address, part.expression.snippet.text
        is_key = isinstance(declared, Rule) and at.section == "table" and at.key in declared.key_columns
        is_other = at.key == "other" and at.section == "cases"
        if part.is_wording or part.is_bound or is_key or is_other:
            continue
        found = list(_figures_in(part.expression.tree))
        for node, _ in reversed(found):
            text = text[: node.start] + text[node.end :]
        for number, (node, value) in enumerate(found):
            place = at.section, at.title, at.key, at.layer, at.repeat, "".join(text.split()), number
            yield _Figure(declared, part, node, value, place)


def _figures_in(tree: Tree) -> Iterator[tuple[Tree, Value]]:
    waiting = [tree]
    while waiting:
        node = waiting.pop()
        if (value := figure_in(node)) is None:
            waiting += sorted(branches(node), key=lambda inner: -inner.start)
        elif value.kind != YES_NO and value.held is not None:
            yield node, value


def _identity(value: Value) -> Hashable:
    """What must differ for a figure to have changed: 1 MW is 1,000 kW, and zero is zero in any unit."""
    if isinstance(value.kind, Number):
        return value.held, value.held and value.kind.unit.dimension
    return value.held, value.kind


def _history(row: dict[int, _Figure], count: int) -> FigureHistory:
    declared, part, node, _, _ = row[max(row)]
    values = tuple(row[at].value if at in row else None for at in range(count))
    label, entry, text = declared.label, _entry(declared, part.address), part.expression.snippet.text
    if entry:
        label = Text(f"{label.en}: {entry.en}", f"{label.ja}：{entry.ja}")
    lead, rest = (" ".join(f"|{words}|".split())[1:-1] for words in (text[: node.start], text[node.end :]))
    formula = f"{'…' * (len(lead) > _AROUND)}{lead[-_AROUND:]}□{rest[:_AROUND]}{'…' * (len(rest) > _AROUND)}"
    is_alone = node is part.expression.tree
    return FigureHistory(
        declared.name, str(part.address), part.clause, label, "" if is_alone else formula, values
    )


def _entry(declared: Fact | Rule, at: Address) -> Text | None:
    """The words for the place of a figure in its declaration."""
    if isinstance(declared, Rule):
        return at.label if at.key == "when" else entry_words(declared, at)
    columns = (column.label for column in declared.columns if column.name == at.title)
    return next(columns, _DEFAULT if at.key == "default" else None)


def _is_listed(figure: FigureHistory, row: dict[int, _Figure], found: Sequence[Topic] | None) -> bool:
    values = [one.value for one in row.values()]
    has_changed = len(set(map(_identity, values))) > 1
    # The 0 and the 1 of a formula, and a case of zero, are no figures of the document.
    held, kind = values[0].held, values[0].kind
    is_one = isinstance(kind, Number) and held in (1, kind.unit.scale)
    is_plumbing = (held == 0 or is_one) if figure.formula else (held == 0 and figure.key != "value")
    if is_plumbing and not has_changed:
        return False
    if found is None:
        return has_changed or (len(row) < len(figure.values) and not figure.formula)
    return any(found[at].holds(one.declared.name, one.part.clause) for at, one in row.items())
