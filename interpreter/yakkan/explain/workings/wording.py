"""Terms and conditions in words: a formula by the labels of its operands, and the same formula with figures put in."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from fractions import Fraction
from pathlib import PurePath
from typing import Concatenate, Literal, NamedTuple, ParamSpec, TypeAlias, assert_never

import numpy as np
from attrs import evolve, field, frozen

from yakkan.diagnostics import Language, Text
from yakkan.explain.origins import rounding_words
from yakkan.explain.workings.conditions import Condition
from yakkan.explain.workings.cursor import RowCursor
from yakkan.explain.workings.steps import conversions, is_rounding
from yakkan.explain.workings.terms import (
    FEW_ROWS,
    TABLE_ROWS,
    Aggregate,
    Applied,
    Axis,
    Chain,
    Described,
    Fixed,
    Lookup,
    Piecewise,
    Term,
    Variable,
    rows_of,
)
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.program import Program
from yakkan.prose.expressions import NEGATED, Worder, comparison_words, denied
from yakkan.prose.japanese import as_clause
from yakkan.prose.labels import Names
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Tree
from yakkan.values import kinds
from yakkan.values.columns.column import as_array, offsets_of
from yakkan.values.columns.operations import equal
from yakkan.values.columns.rationals import Array
from yakkan.values.kinds import ListOf, Number, RowOf
from yakkan.values.numerals import decimal, places_to_work_with
from yakkan.values.shown import Value
from yakkan.values.units import Unit

Mode: TypeAlias = Literal["labels", "figures", "both"]
"""What stands for an operand. In `labels`, one figure that serves many rows is given after its label."""

_Arguments = ParamSpec("_Arguments")
_LOOSE, _SUM, _PRODUCT, _ATOM = range(4)
_AND = Text("; ", "、")
_SIGNS = {("+", 1): "+", ("+", -1): "−", ("*", 1): "×", ("*", -1): "÷"}
_FUNCTIONS = {
    "min": Text("least of ({0})", "最小値（{0}）"),
    "max": Text("greatest of ({0})", "最大値（{0}）"),
    "abs": Text("size of ({0})", "絶対値（{0}）"),
    "mean": Text("mean of ({0})", "平均値（{0}）"),
    "median": Text("median of ({0})", "中央値（{0}）"),
}
_AGGREGATES = {
    "sum": Text("sum of {0}", "{0}の合計"),
    "min": Text("lowest of {0}", "{0}の最小値"),
    "max": Text("highest of {0}", "{0}の最大値"),
    "mean": Text("mean of {0}", "{0}の平均値"),
    "median": Text("median of {0}", "{0}の中央値"),
}
_ASIDE, _COMMA = Text("{0} ({1})", "{0}（{1}）"), Text(", ", "、")
_OWN_CASE = Text("the amount calculated from the row's own facts", "各行の事実から算定した額")
MOST_LISTED = 6
"""The items of a list are written out among a step's figures if there are no more than this."""


class StepName(NamedTuple):
    """How other steps refer to one."""

    number: int
    label: Text


def count_of(count: int, axis: Axis) -> Text:
    """Say how many rows of an axis there are, as half-hours if that is what they are."""
    definitions = axis.context.definitions
    keys = definitions[DefinitionId(axis.table)].key_ids if axis.table else ()
    if (
        len(keys) == 1
        and definitions[keys[0]].kind in (kinds.MOMENT, kinds.TIME)
        and axis.size > TABLE_ROWS // 2
    ):
        return Text(f"{count:,} half-hour{'s' * (count != 1)}", f"{count:,} コマ")
    return Text(f"{count:,} row{'s' * (count != 1)}", f"{count:,} 件")


@frozen
class TermWorder:
    """Words terms in one language.

    `steps` has the variables that are shown as steps. `rows` is the axis of the step at hand if its rows are too many
    to write out, so that a figure which serves them all must stand in its formula.
    """

    names: Names
    language: Language
    steps: Mapping[Variable, StepName]
    money_in: Unit | None = None
    rows: Axis | None = None
    own: Axis | None = None
    """The axis of the step at hand."""
    used: Mapping[Variable, Array] = field(factory=dict)
    """The cells of each variable that the workings use. One cell of several is told by the name of its row."""

    @classmethod
    def of(
        cls, program: Program, result: DefinitionId, language: Language, steps: Mapping[Variable, StepName]
    ) -> "TermWorder":
        """Return the worder of one result's workings."""
        return cls(Names(program, for_reader=True), language, steps, program.money_unit(result))

    def say(self, pattern: Text, *parts: str) -> str:
        return pattern.say(self.language).format(*parts)

    def figure(self, value: Value) -> str:
        if isinstance(value.kind, RowOf) and value.held is not None:
            return self.row_name(value.held)
        value = self.in_money_unit(value)
        text = self.names.labelled(value).text(self.language, labels=True)
        if value.kind is kinds.CASE:
            return PurePath(text).name
        if not isinstance(value.kind, Number):
            return text
        _, is_cut, unit = text.partition("...")
        if is_cut:
            number = value.held / value.kind.unit.scale
            text = f"{decimal(number, places_to_work_with(number), grouped=True)}…{unit}"
        return text.replace("-", "−")

    def in_money_unit(self, value: Value) -> Value:
        """Return an amount of money in the unit that the tariff prints money in. Any other value is left alone."""
        unit = self.money_in
        return value._replace(kind=Number(unit)) if unit and kinds.is_money(value.kind) else value

    def is_one_figure(self, term: Lookup) -> bool:
        """Say whether a variable gives one figure to all the rows of a step that has many."""
        is_shared = (
            term.size > FEW_ROWS
            and term.variable.axis is not self.rows
            and (term.cells == term.cells[0]).all()
        )
        return self.rows is not None and bool(term.variable.axis.size == 1 or is_shared)

    def label(self, variable: Variable, alias: Text | None = None) -> str:
        """Return what a variable is called, after its number if it is a step."""
        if step := self.steps.get(variable):
            return self.say(Text("({0}) {1}", "({0}){1}"), str(step.number), step.label.say(self.language))
        label = self.names.term(variable.name.id).label if variable.name.id.column else variable.name.label
        if alias and (variable.role == "rate" or variable.axis.table):
            # A column's own label, such as "Rate", says less than that of the rule which looked it up.
            return alias.say(self.language)
        words, table = label.say(self.language), variable.axis.table
        is_ambiguous = variable.role == "given" and any(
            each.name.label == variable.name.label and each.axis.table != table for each in self.used
        )
        if table and is_ambiguous:
            whole = self.names.term(DefinitionId(table)).label.say(self.language)
            return whole if whole.endswith(words) else self.say(Text("{0}: {1}", "{0}の{1}"), whole, words)
        return words

    def row_name(self, keys: Iterable[Value]) -> str:
        """Name a row by its keys. A key such as a year is a name, and takes no separator of thousands."""
        words = (
            self.figure(key).replace(",", "") if key.kind == kinds.PLAIN else self.figure(key) for key in keys
        )
        return self.say(_COMMA).join(words)

    def formula(self, term: Term, mode: Mode) -> str:
        """Word a term. Unless the mode is `labels`, it must have just one row."""
        return self._worded(term, mode)[0]

    def rounding(self, term: Applied) -> str:
        step = term.operands[1]
        unit = (
            step.value().text(self.language)
            if step.everywhere(step.value().held)
            else self.formula(step, "labels")
        )
        return rounding_words(term.operation.removesuffix(" sqrt"), unit).say(self.language)

    def _inner(self, term: Term, mode: Mode, level: int) -> str:
        words, own = self._worded(term, mode)
        return words if own >= level else f"({words})"

    def _named(self, label: str | None, value: Value, mode: Mode) -> tuple[str, int]:
        figure = self.figure(value)
        if label and mode != "figures":
            return label if mode == "labels" else f"{label} {figure}", _ATOM
        return figure, _SUM if figure.startswith("−") else _ATOM

    def _worded(self, term: Term, mode: Mode) -> tuple[str, int]:
        match term:
            case Fixed():
                if term.size == 1 and not term.label and kinds.is_money(term.kind):
                    return evolve(self, money_in=None)._named(None, term.value(), mode)
                is_one = term.size == 1 or term.everywhere(term.value().held)
                label = term.label or (None if is_one else Text("the row's own figure", "各行の値"))
                value = term.value() if not isinstance(term.kind, RowOf | ListOf) else Value(None, term.kind)
                return self._named(
                    label and label.say(self.language),
                    value,
                    "both" if is_one and self.rows and mode == "labels" else mode,
                )
            case Lookup():
                return self._lookup(term, mode)
            case Chain():
                return self._chain(term, mode)
            case Applied():
                is_phrase = term.operation == "portion" and mode != "figures"
                return self._applied(term, mode), _SUM if is_phrase else _ATOM
            case Aggregate():
                return self._aggregate(term, mode)
            case Described(node=plan.InCase()):
                return self._named(self.say(_OWN_CASE), term.value(), mode)
            case Described():
                value = term.cursor.value(term.node)
                if mode == "figures":
                    return self._named(None, value, mode)
                worder = self._expression_worder(term.cursor, term.node, "labels")
                said, level = self._named(self._said(worder, term.cursor), value, mode)
                return said, _SUM if worder and worder.needs_brackets() else level
            case Piecewise():
                return self._worded(term.arms[0][1], mode)
            case _:
                assert_never(term)

    def _lookup(self, term: Lookup, mode: Mode) -> tuple[str, int]:
        if not term.size:
            return self.label(term.variable), _ATOM
        variable, cell = term.variable, int(term.cells[0])
        label = self.label(variable, term.alias and term.alias.label)
        is_one_of_several = len(self.used.get(variable, ())) > 1 and variable.axis is not self.own
        is_named = self.is_one_figure(term) if self.rows else (term.cells == cell).all()
        if is_one_of_several and is_named and (row := variable.axis.names(cell)):
            label = self.say(_ASIDE, label, self.row_name(row))
        return self._named(
            label, variable.value(cell), "both" if mode == "labels" and self.is_one_figure(term) else mode
        )

    def _chain(self, term: Chain, mode: Mode) -> tuple[str, int]:
        level, hidden = (_SUM if term.operator == "+" else _PRODUCT), conversions(term)
        shown = [
            pair
            for number, pair in enumerate(zip(term.signs, term.operands, strict=True))
            if number not in hidden
        ]
        if level == _SUM and len(shown) == 2 and shown[0][0] < 0 < shown[1][0]:
            shown.reverse()
        if len(shown) == 1 and shown[0][0] > 0:
            return self._worded(shown[0][1], mode)
        words = ""
        for sign, operand in shown:
            # A sum within a sum needs no brackets, unless it is taken away.
            is_plain = sign > 0 and (not words or (level == _SUM and isinstance(operand, Chain)))
            inner = self._inner(operand, mode, level if is_plain else level + 1)
            inner = f"({inner})" if words and inner.startswith("−") else inner
            lead = "" if sign > 0 else "−" if level == _SUM else "1 ÷ "
            words += f" {_SIGNS[term.operator, sign]} {inner}" if words else lead + inner
        return words or "1", level

    def _applied(self, term: Applied, mode: Mode) -> str:
        first = term.operands[0]
        if term.operation == "portion":
            return self._portion(term, mode)
        if term.operation in _FUNCTIONS:
            operands = [self.formula(each, mode) for each in term.operands]
            # The items of a list all have the list's label, which is said once.
            said = dict.fromkeys(operands) if mode == "labels" else operands
            return self.say(_FUNCTIONS[term.operation], self.say(_COMMA).join(said))
        exact = self._inner(first, mode, _ATOM)
        if not is_rounding(term):
            exact = f"√{exact}"
        if mode != "figures":
            return self.say(_ASIDE, exact, self.rounding(term))
        if is_rounding(term) and term.everywhere(first.data):
            return exact
        return f"[{exact} → {self.figure(term.value())}]"

    def _portion(self, term: Applied, mode: Mode) -> str:
        amount, low, high = term.operands
        if mode == "figures":
            return self.figure(term.value())
        ends = [self._inner(each, "labels" if each.size > 1 else "both", _ATOM) for each in term.operands]
        if low.everywhere(Fraction(0)):
            return self.say(Text("the first {2} of {0}", "{0} のうち最初の {2}"), *ends)
        if amount.everywhere(high.data) and ends[0] == ends[2]:
            return self.say(Text("the part above {1}", "{1} を超える部分"), *ends)
        return self.say(Text("the part from {1} to {2}", "{1} を超え {2} までの部分"), *ends)

    def _aggregate(self, term: Aggregate, mode: Mode) -> tuple[str, int]:
        words = self.say(
            _AGGREGATES[term.function],
            evolve(self, rows=None, own=_axis_of(term)).formula(term.items, "labels"),
        )
        if term.size == 1 and term.function in ("min", "max") and isinstance(items := term.items, Lookup):
            cell = int(items.cells[np.argmax(as_array(equal(items.data, term.data), items.size))])
            if row := items.variable.axis.names(cell):
                words = self.say(_ASIDE, words, self.row_name(row))
        said, level = self._named(words, term.value(), mode)
        # "Sum of a + b" would be misread, as "aの合計 + b" is not.
        return said, _LOOSE if self.language == "en" and mode != "figures" else level

    def items(self, term: Aggregate) -> str:
        """Word an aggregate of one row by its items' figures if they are few, and else by their number."""
        count = int(offsets_of(term.counts)[1])
        if not 0 < count <= MOST_LISTED:
            return self.say(_AGGREGATES[term.function], count_of(count, _axis_of(term)).say(self.language))
        each = [rows_of(term.items, np.array([row])) for row in range(count)]
        if term.function == "sum":
            return " + ".join(self._inner(item, "figures", _PRODUCT) for item in each)
        return self.say(
            _FUNCTIONS[term.function], self.say(_COMMA).join(self.formula(item, "figures") for item in each)
        )

    def prose(self, cursor: RowCursor, node: plan.Node, mode: Mode, *, holds: bool | None = None) -> str:
        """Word an expression as it was written. Where it is a test, `holds` says whether to state it or to deny it."""
        worder = self._expression_worder(cursor, node, mode, is_denied=holds is False)
        return self._said(worder, cursor, is_test=holds is not None)

    def _said(self, worder: Worder | None, cursor: RowCursor, *, is_test: bool = False) -> str:
        """Return a worder's words. What has no text of its own goes by the label of its rule."""
        if worder is None:
            return cursor.record.definition.declared.label.say(self.language)
        return "".join(word.text for word in worder.words(is_test=is_test))

    def _expression_worder(
        self, cursor: RowCursor, node: plan.Node, mode: Mode, *, is_denied: bool = False
    ) -> Worder | None:
        """Return the worder of a node's own text, unless the node has none."""
        formula = node if isinstance(node, plan.Formula) else cursor.formula
        found = formula and formula.expression and node.site and _tree_at(formula.expression.tree, node.site)
        if not (formula and formula.expression and found):
            return None
        expression = evolve(formula.expression, tree=denied(found) if is_denied else found)
        phrases = dict(self._phrases(cursor, formula, mode))
        return Worder(self.names, self.language, expression, phrases=phrases)

    def _phrases(
        self, cursor: RowCursor, formula: plan.Formula, mode: Mode
    ) -> Iterator[tuple[tuple[int, int], str]]:
        """Yield what to say for each parameter of an expression and, unless the mode is `labels`, each name."""
        for leaf in formula.leaves:
            assert leaf.site is not None
            span, argument = (
                (leaf.site.start, leaf.site.end),
                isinstance(leaf, plan.Param) and cursor.argument(leaf.name),
            )
            if argument:
                yield span, self.prose(*argument, mode)
            elif mode == "labels" and self.rows and _is_one_for_all(cursor, leaf):
                # A table has no column for a limit that all its rows are tested against.
                said = evolve(self, rows=None).prose(evolve(cursor, formula=formula), leaf, "labels")
                if value := _figure_of(cursor, leaf):
                    yield span, self.say(_ASIDE, said, self.figure(value))
            elif mode != "labels" and (value := _figure_of(cursor, leaf)):
                label = (
                    self.prose(evolve(cursor, formula=formula), leaf, "labels") if mode == "both" else None
                )
                yield span, self._named(label, value, mode)[0]

    def guard(self, guard: Applied) -> str:
        """Say which figures a guard compares."""
        left, right = (self.formula(side, "labels") for side in guard.operands)
        if (
            guard.operation == "=="
            and isinstance(held := guard.operands[1], Fixed)
            and not held.label
            and guard.everywhere(True)
        ):
            return self.say(Text("{0} is unchanged", "{0}が変わらない"), left)
        return self.say(
            Text("{0} compares with {1} as it did", "{0}と{1}の大小関係が変わらない"), left, right
        )

    def condition(self, condition: Condition) -> str:
        """State what decided a test, as it turned out."""
        sort, cursor, node, holds, sides, label = condition
        if sort == "figures":
            assert isinstance(node, plan.Apply)
            operator = node.operation if holds else NEGATED[node.operation]
            # That a figure equals a stated one says what it is.
            is_stated = operator == "==" and isinstance(sides[1], Fixed) and not sides[1].label
            left = self.formula(sides[0], "labels" if is_stated else "both")
            return comparison_words(left, operator, self.formula(sides[1], "both"), self.language)
        if sort == "dates":
            return self.prose(cursor, node, "both", holds=holds)
        if sort == "rule":
            assert label is not None
            if self.language == "ja" and (clause := as_clause(label.ja, holds=holds)):
                return clause
            pattern = (
                Text("“{0}” holds", "「{0}」に該当する")
                if holds
                else Text("“{0}” does not hold", "「{0}」に該当しない")
            )
            return self.say(pattern, label.say(self.language))
        cursor, subject, value = condition.chosen()
        words = self.prose(cursor, subject, "labels")
        return self.say(Text("{0} is “{1}”", "{0}が「{1}」である"), words, self.figure(value))


@frozen
class Bilingual:
    """A worder for each language."""

    en: TermWorder
    ja: TermWorder

    def __call__(
        self,
        words: Callable[Concatenate[TermWorder, _Arguments], str],
        *arguments: _Arguments.args,
        **keywords: _Arguments.kwargs,
    ) -> Text:
        """Call one of a worder's methods in both languages."""
        return Text(words(self.en, *arguments, **keywords), words(self.ja, *arguments, **keywords))

    def over(self, axis: Axis, *, is_many: bool) -> "Bilingual":
        """Return the worders of a step over the rows of an axis."""
        return Bilingual(
            *(evolve(worder, own=axis, rows=axis if is_many else None) for worder in (self.en, self.ja))
        )


def joined(texts: Iterable[Text], between: Text = _AND) -> Text:
    """Join some words, each once."""
    en, ja = zip(*dict.fromkeys(texts), strict=True)
    return Text(between.en.join(en), between.ja.join(ja))


def _axis_of(term: Aggregate) -> Axis:
    assert isinstance(term.items, Lookup)
    return term.items.variable.axis


def _is_one_for_all(cursor: RowCursor, leaf: plan.Node) -> bool:
    """Say whether a name is of a figure that is the same on every row."""
    context = cursor.rowset.context
    if not (isinstance(leaf, plan.Read) and isinstance(leaf.kind, Number) and context.size == 1):
        return False
    # A rule may have a value for each row, and yet be one figure.
    parts = plan.walk(context.definitions[leaf.id].body)
    return leaf.row is None or all(isinstance(part, plan.Formula | plan.Const) for part in parts)


def _figure_of(cursor: RowCursor, leaf: plan.Node) -> Value | None:
    """Return a name's value on a cursor's first row, unless it is a list or a test, which read better by their labels."""
    if isinstance(leaf.kind, ListOf) or leaf.kind is kinds.YES_NO or not len(cursor.reaching(leaf)[0]):
        return None
    return value if (value := cursor.value(leaf)).held is not None else None


def _tree_at(tree: Tree, site: plan.Site) -> Tree | None:
    if (tree.start, tree.end) == (site.start, site.end):
        return tree
    inner = (
        branch for branch in nodes.branches(tree) if branch.start <= site.start and site.end <= branch.end
    )
    return next(filter(None, (_tree_at(branch, site) for branch in inner)), None)
