"""The differ: it finds the changes within one declaration that both versions have."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from typing import TypeAlias, TypeVar

from attrs import evolve, frozen

from yakkan.diagnostics import Snippet, Text
from yakkan.model import parts
from yakkan.model.bounds import BOUNDS
from yakkan.model.clause import Clause
from yakkan.model.declarations import (
    Branch,
    Branches,
    Cell,
    Fact,
    Named,
    Reading,
    Requirement,
    Rule,
    Template,
    TextSpan,
    Tier,
)
from yakkan.model.equivalence import Meaning, figure_in
from yakkan.model.parts import Address, cases_of, checks_of, table_rows_of, tiers_of
from yakkan.revise import spelling
from yakkan.revise.changes import Change, ChangeKind, Side
from yakkan.revise.tree_diff import aligned, edits_between
from yakkan.syntax.nodes import Expression, Literal, Name
from yakkan.values.kinds import Choice

_WORDS = {
    "when": Text("condition", "条件"),
    "other": Text("other meaning", "別の解釈"),
    "unwritten": Text("why the other meaning is not written", "別の解釈をルールにしていない理由"),
    "refuse": Text("fact refused", "受け付けない事実"),
    "because": Text("reason", "理由"),
    "note": Text("note", "注記"),
    "label": Text("label", "名称"),
    "about": Text("description", "説明"),
    "reading": Text("reading", "解釈"),
    "default": Text("default", "既定値"),
    "require": Text("requirement", "要件"),
    "min": Text("least value", "下限 (以上)"),
    "above": Text("lower bound", "下限 (超)"),
    "max": Text("greatest value", "上限 (以下)"),
    "below": Text("upper bound", "上限 (未満)"),
    "or_zero": Text("zero is allowed", "0 を認める"),
    "usual": Text("usual values", "通常の値"),
    "type": Text("type", "型"),
    "key": Text("key", "キー"),
    "headers": Text("headers in files", "ファイルでの見出し"),
    "unless": Text("columns that stand in its place", "代わりに指定する列"),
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
_UNNAMED = ("value", "clause", "choices")
_Part = TypeVar("_Part")
_Made = TypeVar("_Made")
_Piece = TypeVar("_Piece", bound=Branch | Tier | tuple[Cell, ...] | Fact)
_GridRow: TypeAlias = tuple[Address, dict[str, Cell]]


def both(
    make: Callable[[_Part], _Made], old: _Part | None, new: _Part | None
) -> tuple[_Made | None, _Made | None]:
    """Apply a function to each of two sides that is not None."""
    return None if old is None else make(old), None if new is None else make(new)


@frozen
class Differ:
    """A comparer of the old and the new parts at one address of a declaration.

    `at` is a change with that address, and a copy of it is filled in for each difference.
    """

    meaning: Meaning
    at: Change

    def _entry(
        self, address: Address, words: Text, clause: Clause | None = None, was: Address | None = None
    ) -> "Differ":
        """The differ of a place inside this one, which `words` name. `was` is its old address, if that is another."""
        outer = self.at.where
        where = Text(
            ", ".join(filter(None, (outer.en, words.en))), "・".join(filter(None, (outer.ja, words.ja)))
        )
        at = evolve(self.at, address=address, old_address=was or address, where=where)
        return Differ(self.meaning, evolve(at, clause=clause) if clause else at)

    def _in(self, key: str, words: Text | None = None, clause: Clause | None = None) -> "Differ":
        """The differ of one key of this place."""
        at = self.at
        return self._entry(at.address.at(key), words or _words_for(key), clause, at.old_address.at(key))

    def _change(self, kind: ChangeKind, old: Side | None, new: Side | None) -> Change:
        """A change at this place."""
        return evolve(self.at, kind=kind, old=old, new=new)

    def words(
        self, key: str, old: Text | str | None, new: Text | str | None, kind: ChangeKind = "wording"
    ) -> Iterator[Change]:
        """Compare the words under a key. Empty ones count as none."""
        was, now = (
            Text.plain(said) if isinstance(said, str) else said for said in (old or None, new or None)
        )
        if was != now and _unspaced(was) != _unspaced(now):
            yield self._in(key)._change(kind, *both(Side, was, now))

    def _names(
        self, key: str, old: Sequence[Snippet | None], new: Sequence[Snippet | None], kind: ChangeKind
    ) -> Iterator[Change]:
        """Compare the bare names under a key, after any renaming. The order of readings does not count."""
        was, now = ([name for name in names if name] for names in (old, new))
        order = sorted if kind == "reading" else list
        if order(map(self.meaning.name, was)) != order(map(self.meaning.name, now)):
            yield from self.words(key, spelling.names(was), spelling.names(now), kind)

    def template(self, key: str, old: Template | None, new: Template | None) -> Iterator[Change]:
        """Compare the note, reason or heading under a key."""
        if (old or new) and self.meaning.template(old) != self.meaning.template(new):
            yield from self.words(key, *both(spelling.template, old, new))

    def clauses(self, old: Clause | None, new: Clause | None) -> Iterator[Change]:
        """Compare the clause that this place cites."""
        if old != new:
            yield from self.words("clause", *both(str, old, new), "renumbered")

    def _expressions(
        self, key: str, old: Expression | None, new: Expression | None, kind: ChangeKind | None = None
    ) -> Iterator[Change]:
        """Compare the expression under a key, or the one at this place if the key is empty."""
        if not self.meaning.is_same(old, new):
            yield from (self._in(key) if key else self)._differing(old, new, kind)

    def _differing(
        self, old: Expression | None, new: Expression | None, kind: ChangeKind | None
    ) -> Iterator[Change]:
        """A change for each figure, if only figures changed; or else one for the whole expression."""
        if old is None or new is None:
            yield self._change(kind or "formula", *both(side_of, old, new))
            return
        found = edits_between(self.meaning.tree(old), self.meaning.tree(new))
        if not all(edit.figures for edit in found):
            was = side_of(old, [span for edit in found for span in edit.old])
            now = side_of(new, [span for edit in found for span in edit.new])
            yield self._change(kind or "formula", was, now)
            return
        for edit in found:
            assert edit.figures
            was = evolve(side_of(old, edit.old), figure=edit.figures[0])
            yield self._change(kind or "figure", was, evolve(side_of(new, edit.new), figure=edit.figures[1]))

    def reading(self, old: Reading, new: Reading) -> Iterator[Change]:
        """Compare two versions of a reading."""
        yield from self.clauses(old.clause, new.clause)
        yield from self.words("used", old.used, new.used, "reading")
        yield from self.words("why", old.why, new.why, "reading")
        yield from self.words("unwritten", old.unwritten, new.unwritten, "reading")
        yield from self.words("other", old.other, new.other, "reading")

    def choices(self, old: Choice, new: Choice) -> Iterator[Change]:
        """Compare two sets of choices: their names, and the label of each that both have."""
        if old.names != new.names:
            was, now = (
                spelling.marked_words(old.names, new.names),
                spelling.marked_words(new.names, old.names),
            )
            yield self._in("choices")._change("type", was, now)
        for name in new.names:
            if name in old.names:
                yield from self._in("choices").words(name, old.label(name), new.label(name))

    def _named(self, old: Named, new: Named) -> Iterator[Change]:
        """Compare what facts, columns and rules all have: a clause, a label, readings and a type."""
        yield from self.clauses(old.clause, new.clause)
        yield from self.words("label", old.stated_label, new.stated_label)
        if old.about and new.about:
            yield from self.words("about", old.about, new.about)
        yield from self._names("reading", old.readings, new.readings, "reading")
        if isinstance(old.type, Choice) and isinstance(new.type, Choice):
            yield from self.choices(old.type, new.type)
        elif old.type and new.type and self.meaning.type(old.type) != self.meaning.type(new.type):
            yield from self.words("type", spelling.type_of(old), spelling.type_of(new), "type")

    def _column(self, name: str, declared: Named | None) -> "Differ":
        """The differ of one column of this table."""
        label = (declared and declared.stated_label) or Text.plain(name)
        return self._entry(Address("columns", name), label, declared.clause if declared else None)

    def _requirement(
        self, old: Requirement, new: Requirement, *, kind: ChangeKind | None = None
    ) -> Iterator[Change]:
        for key in (*BOUNDS, "require"):
            yield from self._expressions(key, getattr(old, key), getattr(new, key), kind)
        yield from self.words(
            "or_zero", str(old.or_zero).lower(), str(new.or_zero).lower(), kind or "formula"
        )
        yield from self.template("because", old.because, new.because)

    def fact(self, old: Fact, new: Fact) -> Iterator[Change]:
        """Compare two versions of a fact or of a column."""
        yield from self._named(old, new)
        yield from self._expressions("default", old.default, new.default, "default")
        yield from self._requirement(old, new)
        if old.usual or new.usual:
            # What is usual bears on no amount, so a change to it is a setting.
            usual = (fact.usual or Requirement() for fact in (old, new))
            yield from self._in("usual")._requirement(*usual, kind="setting")
        yield from self.words("every_row", str(old.every_row).lower(), str(new.every_row).lower(), "setting")
        yield from self.words("routine", str(old.routine).lower(), str(new.routine).lower(), "setting")
        was_headed, now_headed = (", ".join(sorted(fact.headers)) for fact in (old, new))
        yield from self.words("headers", was_headed, now_headed, "setting")
        yield from self._names("unless", old.unless, new.unless, "setting")
        yield from self._names("key", old.key, new.key, "type")
        before, after = ({column.name: column for column in table.columns} for table in (old, new))
        for name in before | after:
            was, now = before.get(name), after.get(name)
            inner = self._column(name, now or was)
            if was and now:
                yield from inner.fact(was, now)
            else:
                yield inner._change("column", *both(lambda column: _piece(spelling.fact, column), was, now))

    def rule(self, old: Rule, new: Rule) -> Iterator[Change]:
        """Compare two versions of a rule. A body that takes another form is one change."""
        yield from self._named(old, new)
        yield from self._names("each", [old.each], [new.each], "type")
        if self.meaning.parameters(old) != self.meaning.parameters(new):
            yield from self.words("takes", spelling.takes(old), spelling.takes(new), "type")
        yield from self.words("one_line", str(old.one_line).lower(), str(new.one_line).lower(), "setting")
        yield from self.words("itemised", str(old.itemised).lower(), str(new.itemised).lower(), "setting")
        yield from self._names("beside", old.beside, new.beside, "setting")
        was_in, now_in = (each.money_in and each.money_in.name for each in (old, new))
        yield from self.words("money_in", was_in, now_in, "setting")
        yield from self._settings(old, new)
        yield from self._expressions("adjusts", old.adjusts, new.adjusts)
        yield from self._cases(checks_of(old), checks_of(new))
        if type(old.body) is not type(new.body):
            yield self._change("formula", *(Side(Text.plain(spelling.body(rule))) for rule in (old, new)))
        elif table_rows_of(new):
            yield from self._grids(old, new)
        else:
            yield from self._cases(cases_of(old), cases_of(new))
            yield from self._names("key", old.key, new.key, "type")
            yield from self._rest_of_body(old, new)
            yield from self._tiers(old, new)

    def _settings(self, old: Rule, new: Rule) -> Iterator[Change]:
        """Compare what two rules set under `with`."""
        before, after = (
            {"": rule.settings}
            if isinstance(rule.settings, Expression)
            else {self.meaning.name(name): value for name, value in rule.settings}
            for rule in (old, new)
        )
        for name in before | after:
            inner = self._in("with")._entry(Address("with", name), _words_for(name))
            yield from inner._expressions("", before.get(name), after.get(name))

    def _rest_of_body(self, old: Rule, new: Rule) -> Iterator[Change]:
        """Compare the amount that tiers split, the lists that rows are made from, and the test for the last row."""
        if isinstance(new.body, Branches):
            return
        before, after = (
            [
                part
                for part in parts.expressions_of(rule)
                if part.address.section == "rows" or part.address in (parts.TIERED_AMOUNT, parts.STOP_WHEN)
            ]
            for rule in (old, new)
        )
        for was, now in aligned(before, after, lambda part: part.address, by_place=False):
            at = next(part.address for part in (now, was) if part)
            inner = self._entry(at, _words_for(at.title or at.key))
            yield from inner._expressions("", *both(lambda part: part.expression, was, now))

    def _cases(self, old: Mapping[Address, Branch], new: Mapping[Address, Branch]) -> Iterator[Change]:
        """Compare two lists of cases or checks. They pair if they are the same, or else by test, by value, and by position."""
        meaning, said = self.meaning, set[Hashable]()
        pairs = aligned(
            list(old.items()),
            list(new.items()),
            lambda case: meaning.branch(case[1]),
            lambda case: meaning.expression(case[1].when),
            lambda case: meaning.expression(case[1].value),
        )
        for was, now in pairs:
            address, case = next(filter(None, (now, was)))
            if not address.number and len(old) == len(new):
                inner = self._entry(address, Text.plain(""))
            else:
                number = address.number or 1
                en, ja = ("check", "確認") if address.section == "checks" else ("case", "場合")
                words = case.label or Text(f"{en} {number}", f"{ja} {number}")
                inner = self._entry(evolve(address, number=number), words, case.clause, was and was[0])
            if not (was and now):
                yield inner._change("formula", *both(lambda case: _piece(spelling.branch, case[1]), was, now))
                continue
            for change in inner._case(was[1], now[1]):
                # A rule's own note stands in each of its cases.
                texts = tuple(side and side.text for side in (change.old, change.new))
                if not (change.key.endswith(".note") and texts in said):
                    yield change
                said.add(texts)

    def _case(self, old: Branch, new: Branch) -> Iterator[Change]:
        """Compare two cases that were paired."""
        yield from self.clauses(old.clause, new.clause)
        yield from self.words("label", old.label, new.label)
        yield from self._expressions("when", old.when, new.when)
        if not (old.is_absence or new.is_absence) or self.meaning.outcome(old) != self.meaning.outcome(new):
            yield from self._expressions("value", old.value, new.value)
        yield from self._expressions("other", old.other, new.other)
        yield from self._names("refuse", [old.refuse], [new.refuse], "formula")
        yield from self._names("reading", old.readings, new.readings, "reading")
        yield from self.template("because", old.because, new.because)
        yield from self.template("note", old.note, new.note)

    def _tiers(self, old: Rule, new: Rule) -> Iterator[Change]:
        """Compare two rules' tiers."""
        before, after = list(tiers_of(old).items()), list(tiers_of(new).items())
        sizes = [lambda tier: tier[1].word == "above" or self.meaning.expression(tier[1].size)]
        # Where there are as many as before, they pair in order whatever their sizes.
        for was, now in aligned(before, after, *(sizes if len(before) != len(after) else ())):
            address = next(tier[0] for tier in (now, was) if tier)
            words = Text(f"tier {address.number}", f"第{address.number}段階")
            inner = self._entry(address, words, None, was and was[0])
            if was and now and (was[1].word == "above") == (now[1].word == "above"):
                yield from inner._expressions("size", was[1].size, now[1].size)
                yield from inner._expressions("rate", was[1].rate, now[1].rate)
            else:
                yield inner._change("formula", *both(lambda tier: _piece(spelling.tier, tier[1]), was, now))

    def _grids(self, old: Rule, new: Rule) -> Iterator[Change]:
        """Compare two typed-out tables: their keys, their columns, and then each row."""
        yield from self.words("key", ", ".join(old.key_columns), ", ".join(new.key_columns), "type")
        before, after = list(table_rows_of(old).items()), list(table_rows_of(new).items())
        declared = {column.name: column for column in new.columns}
        shared = [name for name in after[0][1] if name in before[0][1]]
        for name in before[0][1] | after[0][1]:
            inner = self._column(name, declared.get(name))
            if name in shared:
                plain = Fact(spelled=Snippet(name, new.spelled.file, 0), label=Text.plain(name))
                was = next((column for column in old.columns if column.name == name), plain)
                yield from inner._named(was, declared.get(name, plain))
            else:
                cells = ([row[name] for _, row in rows if name in row] for rows in (before, after))
                sides = (Side(Text.plain(spelling.cells(some))) if some else None for some in cells)
                yield inner._change("column", *sides)
        keys = [name for name in new.key_columns if name in shared]

        def key_of(names: list[str]) -> Callable[[_GridRow], Hashable]:
            return lambda row: tuple(self.meaning.cell(row[1][name]) for name in names)

        rest = [name for name in shared if name not in keys]
        for earlier, later in _paired(before, after, key_of(keys), key_of(rest), keys):
            address, row = next(filter(None, (later, earlier)))
            title = ", ".join(row[name].snippet.text for name in keys) or str(address.number)
            inner = self._entry(address, Text.plain(title), None, earlier and earlier[0])
            if earlier is None or later is None:
                gone, come = both(lambda row: _piece(spelling.cells, tuple(row[1].values())), earlier, later)
                yield inner._change("row", gone, come)
                continue
            for name in shared:
                if self.meaning.cell(earlier[1][name]) != self.meaning.cell(row[name]):
                    column = declared.get(name)
                    words = (column and column.stated_label) or Text.plain(name)
                    at = inner._in(name, words, column.clause if column else None)
                    yield from at._cells(earlier[1][name], row[name])

    def _cells(self, old: Cell, new: Cell) -> Iterator[Change]:
        """Compare two cells that are known to differ."""
        if old.expression and new.expression and old.comparator == new.comparator:
            yield from self._differing(old.expression, new.expression, "cell")
        else:
            yield self._change("cell", *(Side(Text.plain(cell.snippet.text)) for cell in (old, new)))


def _words_for(key: str) -> Text:
    """The words that name a key in a report."""
    return _WORDS.get(key) or Text.plain("" if key in _UNNAMED else key)


def _piece(spell: Callable[[_Piece], str], piece: _Piece) -> Side:
    """The side of a whole case, tier, row or column that was added or removed."""
    return Side(Text.plain(spell(piece)), piece=piece)


def _paired(
    old: list[_GridRow],
    new: list[_GridRow],
    key: Callable[[_GridRow], Hashable],
    rest: Callable[[_GridRow], Hashable],
    keys: list[str],
) -> Iterator[tuple[_GridRow | None, _GridRow | None]]:
    """Pair the rows of two tables by their keys. A row that moved is a change only where a key could match more than one row."""
    before, after = {key(row): row for row in old}, {key(row): row for row in new}
    if len(before) == len(old) == len(new) and before.keys() == after.keys():
        cells = (row[name] for _, row in old for name in keys)
        if all(map(is_one_value, cells)):
            return ((before[found], row) for found, row in after.items())
    return aligned(old, new, lambda row: (key(row), rest(row)), key, rest)


def is_one_value(cell: Cell) -> bool:
    """Whether a key cell is one word or one figure, and so matches nothing else."""
    tree = cell.expression.tree if cell.expression and not cell.comparator else None
    return tree is not None and (isinstance(tree, Name | Literal) or figure_in(tree) is not None)


def _unspaced(words: Text | None) -> tuple[str, ...] | None:
    """Words without their spaces, which do not count."""
    return words and tuple("".join(said.split()) for said in words)


def side_of(expression: Expression, spans: Sequence[TextSpan] | None = None) -> Side:
    """The side that shows an expression with some spans marked, or by default with all of it marked."""
    text, tree = expression.snippet.text, expression.tree
    if spans is None:
        return Side(Text.plain(text), expression, ((tree.start, tree.end),), figure_in(tree))
    trimmed = (
        (end - len(text[start:end].lstrip()), start + len(text[start:end].rstrip())) for start, end in spans
    )
    return Side(Text.plain(text), expression, tuple((start, end) for start, end in trimmed if start < end))
