"""The changes within one declaration that both versions have."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from attrs import evolve, frozen

from yakkan.diagnostics import Snippet, Text
from yakkan.model.clause import Clause
from yakkan.model.declarations import (
    Branch,
    Cell,
    Fact,
    GeneratedRows,
    Grid,
    Named,
    Reading,
    Rule,
    Template,
    Tiers,
)
from yakkan.model.equivalence import Meaning, figure_in, key_columns
from yakkan.revise import spelling
from yakkan.revise.changes import Change, ChangeKind, Side, Span
from yakkan.revise.tree_diff import aligned, marks
from yakkan.syntax.nodes import Expression
from yakkan.values.kinds import Choice

_WORDS = {
    "when": Text("condition", "条件"),
    "other": Text("other meaning", "もう一方の解釈"),
    "refuse": Text("fact refused", "受け付けない事実"),
    "because": Text("reason", "理由"),
    "note": Text("note", "注記"),
    "label": Text("label", "名称"),
    "about": Text("description", "説明"),
    "reading": Text("reading", "解釈"),
    "default": Text("default", "既定値"),
    "require": Text("requirement", "要件"),
    "type": Text("type", "型"),
    "key": Text("key", "キー"),
    "headers": Text("headers in files", "ファイルでの見出し"),
    "each": Text("for each of", "対象の行"),
    "takes": Text("parameters", "引数"),
    "with": Text("evaluated with", "置き換える値"),
    "adjusts": Text("adjusts", "調整の対象"),
    "stop_when": Text("last row", "最後の行"),
    "of": Text("amount split", "段階に分ける量"),
    "size": Text("size", "幅"),
    "rate": Text("rate", "率・単価"),
    "used": Text("meaning used", "採用した解釈"),
    "why": Text("why", "理由"),
}
_UNNAMED = ("value", "clause", "tiers", "rows", "choices")
_Part = TypeVar("_Part")
_Made = TypeVar("_Made")


def both(
    make: Callable[[_Part], _Made], old: _Part | None, new: _Part | None
) -> tuple[_Made | None, _Made | None]:
    """What is made of each side that is there."""
    return None if old is None else make(old), None if new is None else make(new)


class _GridRow(NamedTuple):
    number: int
    cells: dict[str, Cell]


@frozen
class Differ:
    """Compares the parts at one place in a declaration. `at` is the change to be filled in for each difference."""

    meaning: Meaning
    at: Change

    def _in(self, key: str, words: Text | None = None, clause: Clause | None = None) -> "Differ":
        at = self.at
        words = words or _WORDS.get(key) or Text.plain("" if key in _UNNAMED else key)
        where = Text(
            ", ".join(filter(None, (at.where.en, words.en))), "・".join(filter(None, (at.where.ja, words.ja)))
        )
        key = f"{at.key}.{key}" if at.key else key
        return Differ(self.meaning, evolve(at, key=key, where=where, clause=clause or at.clause))

    def _change(self, kind: ChangeKind, old: Side | None, new: Side | None) -> Change:
        return evolve(self.at, kind=kind, old=old, new=new)

    def words(
        self, key: str, old: Text | str | None, new: Text | str | None, kind: ChangeKind = "wording"
    ) -> Iterator[Change]:
        was, now = (
            Text.plain(words) if isinstance(words, str) and words else words or None for words in (old, new)
        )
        assert not isinstance(was, str) and not isinstance(now, str)
        if _unspaced(was) != _unspaced(now):
            yield self._in(key)._change(kind, was and Side(was), now and Side(now))

    def _names(
        self, key: str, old: Sequence[Snippet | None], new: Sequence[Snippet | None], kind: ChangeKind
    ) -> Iterator[Change]:
        was, now = ([name.text for name in names if name] for names in (old, new))
        order = sorted if kind == "reading" else list
        if order(map(str, map(self.meaning.name, was))) != order(map(str, map(self.meaning.name, now))):
            yield from self.words(key, ", ".join(was), ", ".join(now), kind)

    def template(self, key: str, old: Template | None, new: Template | None) -> Iterator[Change]:
        if self.meaning.template(old) != self.meaning.template(new):
            yield from self.words(key, *both(spelling.template, old, new))

    def clauses(self, old: Clause | None, new: Clause | None) -> Iterator[Change]:
        if old != new:
            yield from self.words("clause", *both(str, old, new), "renumbered")

    def _expressions(
        self, key: str, old: Expression | None, new: Expression | None, kind: ChangeKind | None = None
    ) -> Iterator[Change]:
        if old is not new and self.meaning.expression(old) != self.meaning.expression(new):
            yield from (self._in(key) if key else self)._differing(old, new, kind)

    def _differing(
        self, old: Expression | None, new: Expression | None, kind: ChangeKind | None
    ) -> Iterator[Change]:
        """A change for each figure, if only figures changed; or else one for the whole expression."""
        if old is None or new is None:
            yield self._change(kind or "formula", *both(side_of, old, new))
            return
        found = marks(old.tree, new.tree, self.meaning)
        if all(mark.figures for mark in found):
            for mark in found:
                assert mark.figures
                was, now = (
                    evolve(side_of(old, mark.old), figure=mark.figures[0]),
                    evolve(side_of(new, mark.new), figure=mark.figures[1]),
                )
                yield self._change(kind or "figure", was, now)
        else:
            was = side_of(old, [span for mark in found for span in mark.old])
            yield self._change(
                kind or "formula", was, side_of(new, [span for mark in found for span in mark.new])
            )

    def reading(self, old: Reading, new: Reading) -> Iterator[Change]:
        yield from self.clauses(old.clause, new.clause)
        yield from self.words("used", old.used, new.used, "reading")
        yield from self.words("why", old.why, new.why, "reading")
        yield from self.words("other", old.other, new.other, "reading")

    def choices(self, old: Choice, new: Choice) -> Iterator[Change]:
        if old.names != new.names:
            was, now = (
                spelling.marked_words(one.names, other.names) for one, other in ((old, new), (new, old))
            )
            yield self._in("choices")._change("type", was, now)
        for name in new.names:
            if name in old.names:
                yield from self._in("choices").words(name, old.label(name), new.label(name))

    def _named(self, old: Named, new: Named) -> Iterator[Change]:
        yield from self.clauses(old.clause, new.clause)
        yield from self.words("label", stated_label(old), stated_label(new))
        if old.about and new.about:
            yield from self.words("about", old.about, new.about)
        yield from self._names("reading", old.readings, new.readings, "reading")
        if isinstance(old.type, Choice) and isinstance(new.type, Choice):
            yield from self.choices(old.type, new.type)
        elif old.type and new.type and self.meaning.type(old.type) != self.meaning.type(new.type):
            yield from self.words("type", spelling.type_of(old), spelling.type_of(new), "type")

    def _column(self, name: str, declared: Named | None) -> "Differ":
        label = (declared and stated_label(declared)) or Text.plain(name)
        return self._in(f"columns.{name}", label, declared.clause if declared else None)

    def fact(self, old: Fact, new: Fact) -> Iterator[Change]:
        yield from self._named(old, new)
        yield from self._expressions("default", old.default, new.default, "default")
        yield from self._expressions("require", old.require, new.require)
        yield from self.template("because", old.because, new.because)
        yield from self.words("routine", str(old.routine).lower(), str(new.routine).lower(), "setting")
        yield from self.words(
            "headers", ", ".join(sorted(old.headers)), ", ".join(sorted(new.headers)), "setting"
        )
        yield from self._names("key", old.key, new.key, "type")
        before, after = ({column.name: column for column in table.columns} for table in (old, new))
        for name in before | after:
            was, now = before.get(name), after.get(name)
            inner = self._column(name, now or was)
            if was and now:
                yield from inner.fact(was, now)
            else:
                sides = both(lambda column: Side(Text.plain(spelling.fact(column)), piece=column), was, now)
                yield inner._change("column", *sides)

    def rule(self, old: Rule, new: Rule) -> Iterator[Change]:
        meaning = self.meaning
        yield from self._named(old, new)
        yield from self._names("each", [old.each], [new.each], "type")
        if [(name.text, meaning.type(kind)) for name, kind in old.takes] != [
            (name.text, meaning.type(kind)) for name, kind in new.takes
        ]:
            yield from self.words("takes", spelling.takes(old), spelling.takes(new), "type")
        yield from self.words("one_line", str(old.one_line).lower(), str(new.one_line).lower(), "setting")
        yield from self.words("itemised", str(old.itemised).lower(), str(new.itemised).lower(), "setting")
        yield from self._settings(old, new)
        yield from self._expressions("adjusts", old.adjusts, new.adjusts)
        yield from self._cases("checks", old.checks, new.checks)
        was, now = old.body, new.body
        if type(was) is not type(now):
            yield self._change(
                "formula", Side(Text.plain(spelling.body(old))), Side(Text.plain(spelling.body(new)))
            )
            return
        yield from self._cases("cases", old.cases, new.cases)
        if isinstance(was, Tiers) and isinstance(now, Tiers):
            yield from self._in("tiers")._tiers(was, now)
        elif isinstance(was, GeneratedRows) and isinstance(now, GeneratedRows):
            yield from self._names("key", old.key, new.key, "type")
            yield from self._in("rows")._lists(was, now)
            yield from self._expressions("stop_when", was.stop_when, now.stop_when)
        elif isinstance(was, Grid):
            yield from self._grids(old, new)

    def _settings(self, old: Rule, new: Rule) -> Iterator[Change]:
        before, after = (
            {"": rule.settings}
            if isinstance(rule.settings, Expression)
            else {self.meaning.name(name) or "": value for name, value in rule.settings}
            for rule in (old, new)
        )
        for name in before | after:
            yield from self._in("with")._expressions(name, before.get(name), after.get(name))

    def _lists(self, old: GeneratedRows, new: GeneratedRows) -> Iterator[Change]:
        for was, now in aligned(old.lists, new.lists, lambda pair: pair[0].text, by_place=False):
            name = next(pair[0].text for pair in (now, was) if pair)
            yield from self._expressions(name, was and was[1], now and now[1])

    def _cases(self, key: str, old: Sequence[Branch], new: Sequence[Branch]) -> Iterator[Change]:
        meaning, said = self.meaning, set[Hashable]()
        pairs = aligned(
            list(enumerate(old, 1)),
            list(enumerate(new, 1)),
            lambda case: meaning.branch(case[1]),
            lambda case: meaning.expression(case[1].when),
            lambda case: meaning.expression(case[1].value),
        )
        for was, now in pairs:
            number, case = next(filter(None, (now, was)))
            words = (
                Text(f"check {number}", f"確認 {number}")
                if key == "checks"
                else Text(f"case {number}", f"場合 {number}")
            )
            is_lone = key == "cases" and len(old) == len(new) == 1 and case.when is None
            inner = self if is_lone else self._in(f"{key}.{number}", case.label or words, case.clause)
            if not (was and now):
                sides = (
                    found and Side(Text.plain(spelling.branch(found[1])), piece=found[1])
                    for found in (was, now)
                )
                yield inner._change("formula", *sides)
                continue
            for change in inner._case(was[1], now[1]):
                # A rule's own note stands in each of its cases.
                texts = tuple(side and side.text for side in (change.old, change.new))
                if not (change.key.endswith(".note") and texts in said):
                    yield change
                said.add(texts)

    def _case(self, old: Branch, new: Branch) -> Iterator[Change]:
        yield from self.clauses(old.clause, new.clause)
        yield from self.words("label", old.label, new.label)
        yield from self._expressions("when", old.when, new.when)
        yield from self._expressions("value", old.value, new.value)
        yield from self._expressions("other", old.other, new.other)
        yield from self._names("refuse", [old.refuse], [new.refuse], "formula")
        yield from self._names("reading", old.readings, new.readings, "reading")
        yield from self.template("because", old.because, new.because)
        yield from self.template("note", old.note, new.note)

    def _tiers(self, old: Tiers, new: Tiers) -> Iterator[Change]:
        yield from self._expressions("of", old.of, new.of)
        before, after = list(enumerate(old.steps, 1)), list(enumerate(new.steps, 1))
        pairs = (
            zip(before, after, strict=True)
            if len(before) == len(after)
            else aligned(
                before, after, lambda tier: tier[1].word == "above" or self.meaning.expression(tier[1].size)
            )
        )
        for was, now in pairs:
            number = next(tier[0] for tier in (now, was) if tier)
            inner = self._in(f"steps.{number}", Text(f"tier {number}", f"第{number}段階"))
            if was and now and (was[1].word == "above") == (now[1].word == "above"):
                yield from inner._expressions("size", was[1].size, now[1].size)
                yield from inner._expressions("rate", was[1].rate, now[1].rate)
            else:
                sides = (
                    tier and Side(Text.plain(spelling.tier(tier[1])), piece=tier[1]) for tier in (was, now)
                )
                yield inner._change("formula", *sides)

    def _grids(self, old: Rule, new: Rule) -> Iterator[Change]:
        assert isinstance(old.body, Grid) and isinstance(new.body, Grid)
        yield from self.words("key", ", ".join(key_columns(old)), ", ".join(key_columns(new)), "type")
        before, after = _rows(old.body), _rows(new.body)
        declared = {column.name: column for column in new.columns}
        shared = [name for name in after[0].cells if name in before[0].cells]
        for name in before[0].cells | after[0].cells:
            inner = self._column(name, declared.get(name))
            if name in shared:
                plain = Fact(spelled=Snippet(name, new.spelled.file, 0), label=Text.plain(name))
                was = next((column for column in old.columns if column.name == name), plain)
                yield from inner._named(was, declared.get(name, plain))
            else:
                columns = (
                    spelling.cells([row.cells[name] for row in rows if name in row.cells])
                    for rows in (before, after)
                )
                yield inner._change(
                    "column", *(Side(Text.plain(cells)) if cells else None for cells in columns)
                )
        keys = [name for name in key_columns(new) if name in shared]

        def key_of(names: list[str]) -> Callable[[_GridRow], Hashable]:
            return lambda row: tuple(self.meaning.cell(row.cells[name]) for name in names)

        rest = [name for name in shared if name not in keys]
        for earlier, later in _paired(before, after, key_of(keys), key_of(rest), keys):
            row = next(filter(None, (later, earlier)))
            title = ", ".join(row.cells[name].snippet.text for name in keys) or str(row.number)
            inner = self._in(f"table.{row.number}", Text.plain(title))
            if earlier is None or later is None:
                sides = (found and tuple(found.cells.values()) for found in (earlier, later))
                yield inner._change(
                    "row",
                    *(
                        Side(Text.plain(spelling.cells(cells)), piece=cells) if cells else None
                        for cells in sides
                    ),
                )
                continue
            for name in shared:
                if self.meaning.cell(earlier.cells[name]) != self.meaning.cell(later.cells[name]):
                    column = declared.get(name)
                    at = inner._in(
                        name,
                        (column and stated_label(column)) or Text.plain(name),
                        column.clause if column else None,
                    )
                    yield from at._cells(earlier.cells[name], later.cells[name])

    def _cells(self, old: Cell, new: Cell) -> Iterator[Change]:
        if old.expression and new.expression and old.comparator == new.comparator:
            yield from self._differing(old.expression, new.expression, "cell")
        else:
            yield self._change("cell", *(Side(Text.plain(cell.snippet.text)) for cell in (old, new)))


def _rows(grid: Grid) -> list[_GridRow]:
    names = [name.text for name in grid.header]
    return [_GridRow(number, dict(zip(names, row, strict=True))) for number, row in enumerate(grid.rows, 1)]


def _paired(
    old: list[_GridRow],
    new: list[_GridRow],
    key: Callable[[_GridRow], Hashable],
    rest: Callable[[_GridRow], Hashable],
    keys: list[str],
) -> Iterator[tuple[_GridRow | None, _GridRow | None]]:
    """Rows by their keys. A row that moved is a change only where a key could match more than one row."""
    before, after = {key(row): row for row in old}, {key(row): row for row in new}
    if len(before) == len(old) == len(new) and before.keys() == after.keys():
        cells = (row.cells[name] for row in old for name in keys)
        if all(
            cell.expression and not cell.comparator and spelling.is_single(cell.expression.tree)
            for cell in cells
        ):
            return ((before[found], row) for found, row in after.items())
    return aligned(old, new, lambda row: (key(row), rest(row)), key, rest)


def _unspaced(words: Text | None) -> tuple[str, ...] | None:
    return words and tuple("".join(said.split()) for said in words)


def stated_label(declared: Named) -> Text | None:
    return None if declared.label == Text.plain(declared.name) else declared.label


def side_of(expression: Expression, spans: Sequence[Span] | None = None) -> Side:
    """An expression with some spans marked, less the spaces at their edges; by default, all of it."""
    text, tree = expression.snippet.text, expression.tree
    if spans is None:
        return Side(Text.plain(text), expression, ((tree.start, tree.end),), figure_in(tree))
    trimmed = (
        (end - len(text[start:end].lstrip()), start + len(text[start:end].rstrip())) for start, end in spans
    )
    return Side(Text.plain(text), expression, tuple((start, end) for start, end in trimmed if start < end))
