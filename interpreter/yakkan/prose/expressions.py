"""Expressions in words, with labels for their names, and phrases for their operators and functions."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, assert_never

from attrs import evolve, field, frozen

from yakkan.diagnostics import Language, Text
from yakkan.plan.references import Space
from yakkan.prose.japanese import as_clause, going_on
from yakkan.prose.labels import LabelledName, Names
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Expression, Tree
from yakkan.values import kinds
from yakkan.values.shown import Value

(_LIST, _FALLBACK, _OR, _AND, _TEST, _PHRASE, _SUM, _PRODUCT, _CHAIN, _ATOM) = range(10)
_OPERATORS = {
    "+": (Text("{0} + {1}", "{0} ＋ {1}"), _SUM),
    "-": (Text("{0} − {1}", "{0} − {1}"), _SUM),
    "*": (Text("{0} × {1}", "{0} × {1}"), _PRODUCT),
    "/": (Text("{0} ÷ {1}", "{0} ÷ {1}"), _PRODUCT),
    "and": (Text("{0} and {1}", "{0}、かつ、{1}"), _AND),
    "or": (Text("{0} or {1}", "{0}、または、{1}"), _OR),
    "in": (Text("{0} is in {1}", "{0}が{1}に含まれる"), _TEST),
    "not in": (Text("{0} is not in {1}", "{0}が{1}に含まれない"), _TEST),
    "to": (Text("{0} to {1}", "{0}から{1}まで"), _PHRASE),
    "until": (Text("{0} until before {1}", "{0}から{1}の前まで"), _PHRASE),
    "otherwise": (Text("{0}, or failing that {1}", "{0}（値がなければ{1}）"), _FALLBACK),
}
# For amounts, and for dates and times.
_COMPARISONS = {
    "==": (Text("is {0}", "{0}である"),) * 2,
    "!=": (Text("is not {0}", "{0}でない"),) * 2,
    "<": (Text("is less than {0}", "{0}未満である"), Text("is before {0}", "{0}より前である")),
    "<=": (Text("is at most {0}", "{0}以下である"), Text("is not after {0}", "{0}以前である")),
    ">": (Text("is more than {0}", "{0}を超える"), Text("is after {0}", "{0}より後である")),
    ">=": (Text("is at least {0}", "{0}以上である"), Text("is not before {0}", "{0}以降である")),
}
_TURNED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
NEGATED = {"==": "!=", "!=": "==", "<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_AMONG = {
    "in": Text("{0} is one of {1}", "{0}が{1}のいずれかである"),
    "not in": Text("{0} is none of {1}", "{0}が{1}のいずれでもない"),
}
_OF_SORTED = {
    "rank": Text("its place when {0} are put in order of {1}", "{0}を{1}に並べたときの順位"),
    "first": Text("the first when {0} are put in order of {1}", "{0}を{1}に並べたときの先頭"),
    "running": Text(
        "the running total of {2} when {0} are put in order of {1}", "{0}を{1}に並べたときの{2}の累計"
    ),
}
"""A reader's phrase for a function of some sorted rows: by the rows, their order and, if it takes one, their column."""
FUNCTION_WORDS = {
    ("sum", 1): Text("the sum of {0}", "{0}の合計"),
    ("count", 1): Text("the number of {0}", "{0}の件数"),
    ("min", 1): Text("the lowest of {0}", "{0}の最小値"),
    ("max", 1): Text("the highest of {0}", "{0}の最大値"),
    ("min", 2): Text("the lesser of {0} and {1}", "{0}と{1}のうち小さい方"),
    ("max", 2): Text("the greater of {0} and {1}", "{0}と{1}のうち大きい方"),
    ("mean", 1): Text("the mean of {0}", "{0}の平均値"),
    ("median", 1): Text("the median of {0}", "{0}の中央値"),
    ("any", 1): Text("at least one holds of {0}", "{0}のいずれかが成り立つ"),
    ("all", 1): Text("all hold of {0}", "{0}のすべてが成り立つ"),
    ("first", 1): Text("the first of {0}", "{0}の最初"),
    ("last", 1): Text("the last of {0}", "{0}の最後"),
    ("first", 2): Text("the first {0} of {1}", "{1}の最初の{0}件"),
    ("last", 2): Text("the last {0} of {1}", "{1}の最後の{0}件"),
    ("nth", 2): Text("item {0} of {1}", "{1}の{0}番目"),
    ("rank", 1): Text("this row's rank among {0}", "{0}の中でのこの行の順位"),
    ("running", 1): Text("the running total of {0}", "{0}のこの行までの累計"),
    ("previous", 1): Text("the previous row's {0}", "前の行の{0}"),
    ("next", 1): Text("the next row's {0}", "次の行の{0}"),
    ("round", 2): Text("{0} rounded to the nearest {1}", "{0}を{1}単位に四捨五入した値"),
    ("round_down", 2): Text("{0} rounded down to {1}", "{0}の{1}未満を切り捨てた値"),
    ("round_up", 2): Text("{0} rounded up to {1}", "{0}の{1}未満を切り上げた値"),
    ("abs", 1): Text("the absolute value of {0}", "{0}の絶対値"),
    ("sqrt", 1): Text("the square root of {0}", "{0}の平方根"),
    ("prorate", 3): Text("{0} prorated by {1} ÷ {2}", "{0}を{1} ÷ {2}で按分した額"),
    ("allocate", 3): Text("{0} allocated by {1} ÷ {2}", "{0}を{1} ÷ {2}で配分した額"),
    ("allocate", 2): Text("{0} allocated by {1}", "{0}を{1}で配分した額"),
    ("date", 1): Text("the date of {0}", "{0}の日付"),
    ("time", 1): Text("the time of day of {0}", "{0}の時刻"),
    ("month", 1): Text("the month of {0}", "{0}の属する月"),
    ("year", 1): Text("the year of {0}", "{0}の年"),
    ("month_number", 1): Text("the month number of {0}", "{0}の月の数字"),
    ("day_number", 1): Text("the day of the month of {0}", "{0}の日の数字"),
    ("weekday", 1): Text("the day of the week of {0}", "{0}の曜日"),
    ("is_holiday", 1): Text("{0} is a national holiday", "{0}が国民の祝日である"),
    ("length", 1): Text("the length of {0}", "{0}の長さ"),
    ("half_hours", 1): Text("the half-hours of {0}", "{0}の各30分"),
    ("split", 2): Text("{0} cut at {1}", "{0}を{1}で区切った各期間"),
    ("given", 1): Text("{0} is given", "{0}の値がある"),
}
"""The phrase for each built-in function, by its name and its number of arguments."""
_TESTS = ("any", "all", "is_holiday", "given")
"""The functions whose phrase is a whole clause that is true or false."""
_DENIALS = {"given": Text("{0} is not given", "{0}の値がない")}
_HOLDS = Text("{0} holds", "{0}に該当する")
_FAILS = Text("{0} does not hold", "{0}に該当しない")
_BRACKETS = Text("({0})", "（{0}）")
_COMMA = Text(", ", "、")
_SLOT = re.compile(r"\{(\d)\}")


class Word(NamedTuple):
    """A piece of a sentence. `owner` is the fact or rule that it names, if any, and a diff highlights one that `is_marked`."""

    text: str
    is_marked: bool = False
    owner: str = ""


def filled(pattern: Text, language: Language, *parts: Sequence[Word], is_marked: bool = False) -> list[Word]:
    """Fill the numbered slots of a pattern with words."""
    words: list[Word] = []
    for number, piece in enumerate(_SLOT.split(pattern.say(language))):
        words += parts[int(piece)] if number % 2 else [Word(piece, is_marked)] * bool(piece)
    return words


def joined(parts: Iterable[Sequence[Word]], language: Language, between: Text = _COMMA) -> list[Word]:
    """Join lists of words with a separator, which is a comma unless another is given."""
    return [word for part in parts for word in (Word(between.say(language)), *part)][1:]


def quoted(term: LabelledName, language: Language, is_marked: bool = False) -> list[Word]:
    """A label as words, in the language's quotation marks."""
    label = [Word(term.label.say(language), is_marked, term.owner)]
    is_bare = not term.quoted or re.fullmatch("「[^「」]*」", label[0].text)
    return label if is_bare else filled(Text("“{0}”", "「{0}」"), language, label, is_marked=is_marked)


def comparison_words(left: str, operator: str, right: str, language: Language) -> str:
    """Say that one amount compares with another."""
    predicate = _COMPARISONS[operator][0].say(language).format(right if language == "en" else f" {right} ")
    if language == "en":
        return f"{left} {predicate}"
    # A figure stands between spaces, and a word does not.
    return re.sub(r"(?<=が) (?![!-~−])|(?<=）) (?=が)", "", f"{left} が{predicate}").replace("） を", "）を")


def denied(tree: Tree) -> Tree:
    """Return the opposite of a test, with the denial as far in as it goes."""
    if isinstance(tree, nodes.Comparison) and len(tree.operators) == 1:
        return evolve(tree, operators=(NEGATED[tree.operators[0]],))
    if isinstance(tree, nodes.Binary) and tree.operator in ("in", "not in"):
        return evolve(tree, operator="in" if tree.operator == "not in" else "not in")
    if isinstance(tree, nodes.Binary) and tree.operator in ("and", "or"):
        left, right = denied(tree.left), denied(tree.right)
        return evolve(tree, operator="or" if tree.operator == "and" else "and", left=left, right=right)
    if isinstance(tree, nodes.Unary) and tree.operator == "not":
        return tree.operand
    return nodes.Unary("not", tree, start=tree.start, end=tree.start)


@frozen
class Worder:
    """A writer of one expression in words.

    What lies in `spans` is marked. A part of the expression that has an entry in `values` is replaced by that value.
    """

    names: Names
    language: Language
    expression: Expression
    spans: Sequence[tuple[int, int]] = ()
    values: Mapping[tuple[int, int], Value] = field(factory=dict)
    phrases: Mapping[tuple[int, int], str] = field(factory=dict)
    """Words that stand for some parts as they are."""

    def words(self, *, is_test: bool = False) -> list[Word]:
        """The whole expression in words. If it `is_test`, they form a clause that is true or false."""
        return (self._test if is_test else self._inner)(self.expression.tree, _LIST)

    def needs_brackets(self) -> bool:
        """Whether the words would be misread next to an operator."""
        return self._worded(self.expression.tree)[1] < _CHAIN

    def _is_marked(self, tree: Tree) -> bool:
        """Whether any of a tree's own text is marked, apart from its branches and the brackets around them."""
        text = self.expression.snippet.text
        inner = sorted((part.start, part.end) for part in nodes.branches(tree))
        edges = [tree.start, *(edge for span in inner for edge in span), tree.end]
        return any(
            text[max(start, first) : min(end, last)].strip("() ,\n")
            for start, end in zip(edges[::2], edges[1::2], strict=True)
            for first, last in self.spans
        )

    def _say(self, pattern: Text, tree: Tree, *parts: Sequence[Word]) -> list[Word]:
        return filled(pattern, self.language, *parts, is_marked=self._is_marked(tree))

    def _bracketed(self, words: list[Word]) -> list[Word]:
        return filled(_BRACKETS, self.language, words, is_marked=all(word.is_marked for word in words))

    def _inner(self, tree: Tree, level: int) -> list[Word]:
        """Word a tree, in brackets if it binds more loosely than the level."""
        words, own = self._worded(tree)
        return words if own >= level else self._bracketed(words)

    def _test(self, tree: Tree, level: int) -> list[Word]:
        """Word a tree as a clause that is true or false."""
        if clause := self._label_as_clause(tree, holds=True):
            return clause
        words, own = self._worded(tree)
        if own > _TEST or own == _FALLBACK:
            is_value = (tree.start, tree.end) in self.values
            words = words if own > _TEST else self._bracketed(words)
            return words if is_value else filled(_HOLDS, self.language, words, is_marked=words[-1].is_marked)
        return words if own >= level else self._bracketed(words)

    def _label_as_clause(self, tree: Tree, *, holds: bool) -> list[Word] | None:
        """Say a test by its label alone, where a reader of Japanese takes that label as a clause."""
        is_name = isinstance(tree, nodes.Name) and (tree.start, tree.end) not in {*self.values, *self.phrases}
        if not (self.names.for_reader and self.language == "ja" and is_name):
            return None
        assert isinstance(tree, nodes.Name)
        clause = as_clause(self.names.at(self.expression.snippet, tree, tree.name).label.ja, holds=holds)
        return [Word(clause)] if clause else None

    def _name(self, tree: Tree, name: str) -> list[Word]:
        return quoted(
            self.names.at(self.expression.snippet, tree, name), self.language, self._is_marked(tree)
        )

    def _each(self, tree: Tree, trees: Sequence[Tree]) -> list[Word]:
        words = joined((self._inner(part, _PHRASE) for part in trees), self.language)
        is_whole = any(first <= tree.start and tree.end <= last for first, last in self.spans)
        return [word._replace(is_marked=True) for word in words] if is_whole else words

    def _worded(self, tree: Tree) -> tuple[list[Word], int]:
        """Word a tree, and give its level of precedence."""
        if (phrase := self.phrases.get((tree.start, tree.end))) is not None:
            return [Word(phrase)], _ATOM
        if (value := self.values.get((tree.start, tree.end))) is not None:
            text = value.text(self.language, labels=True)
            if isinstance(value.kind, kinds.Choice) and value.held is not None:
                return quoted(LabelledName(Text.plain(text)), self.language), _ATOM
            is_negative = text.startswith("-")
            return [Word(text.replace("-", "−", is_negative))], _SUM if is_negative else _ATOM
        if self.names.for_reader and (plainer := self._for_reader(tree)):
            return plainer
        match tree:
            case nodes.Literal():
                return self._literal(tree), _ATOM
            case nodes.Name():
                return self._name(tree, tree.name), _ATOM
            case nodes.Same():
                same = Text("{0} is the same as this row's", "{0}がこの行と同じである")
                return self._say(same, tree, self._name(tree, tree.name)), _TEST
            case nodes.Unary(operator="not"):
                return self._denial(tree), _TEST
            case nodes.Unary():
                return self._say(Text.plain("−{0}"), tree, self._inner(tree.operand, _CHAIN)), _SUM
            case nodes.Binary():
                return self._binary(tree)
            case nodes.Comparison():
                return self._comparison(tree), _TEST
            case nodes.Attribute():
                row, column = self._inner(tree.row, _CHAIN), self._name(tree, tree.name)
                return self._say(Text("{1} of {0}", "{0}の{1}"), tree, row, column), _CHAIN
            case nodes.LookUp():
                table, keys = self._inner(tree.table, _CHAIN), self._each(tree, tree.keys)
                return self._say(Text("{0} (for {1})", "{0}（{1}の分）"), tree, table, keys), _CHAIN
            case nodes.Call():
                return self._call(tree)
            case nodes.ListLiteral():
                pattern = Text("[{0}]", "［{0}］") if tree.items else Text("none", "なし")
                return self._say(pattern, tree, self._each(tree, tree.items)), _ATOM
            case nodes.Comprehension():
                return self._listing(tree), _LIST
            case _:
                assert_never(tree)

    def _for_reader(self, tree: Tree) -> tuple[list[Word], int] | None:
        """Word a tree as a person would say it, where that departs from the shape in which it was written."""
        match tree:
            case nodes.Unary(operator="not", operand=nodes.Binary() | nodes.Comparison() as test):
                if not isinstance(opposite := denied(test), nodes.Unary):
                    return self._worded(opposite)
            case nodes.Binary(operator="in" | "not in", right=nodes.ListLiteral(items=[_, _, *_] as items)):
                if all(isinstance(item, nodes.Name | nodes.Literal) for item in items):
                    left = self._inner(tree.left, _PHRASE)
                    return self._say(_AMONG[tree.operator], tree, left, self._each(tree, items)), _TEST
            case nodes.LookUp() if all(map(self._is_own_key, tree.keys)):
                return self._worded(tree.table)
            case nodes.Attribute(row=nodes.LookUp(table=nodes.Name() as table) as row):
                # A table whose label ends in its column's, as "the ratio for each service" does, says it all.
                whole, column = (
                    self.names.at(self.expression.snippet, each, each.name).label.say(self.language)
                    for each in (table, tree)
                )
                if whole.lower().endswith(column.lower()):
                    return self._worded(row)
            case nodes.Call(arguments=[nodes.Name() as item]) if self._is_in("item", item):
                if not self._is_in("function", tree):
                    return self._name(tree, tree.name), _ATOM
            case nodes.Comparison(operators=("!=",), operands=(one, nodes.Attribute() as other)):
                sides = (self._inner(side, _PHRASE) for side in (one, other))
                return self._say(Text("{0} differs from {1}", "{0}が{1}と異なる"), tree, *sides), _TEST
            case nodes.Call(arguments=[nodes.Comprehension(order=[_, *_], source=None) as listing]):
                rows, order, value = self._listed(listing)
                if tree.name in _OF_SORTED and bool(value) == (tree.name == "running"):
                    return self._say(_OF_SORTED[tree.name], tree, rows, order, value), _PHRASE
        return None

    def _is_in(self, space: Space, tree: Tree) -> bool:
        """Whether a name means a thing of some sort, such as a built-in function."""
        found = self.names.program.references.at(self.expression.snippet, tree)
        return any(each.symbol.space == space for each in found)

    def _is_own_key(self, tree: Tree) -> bool:
        """Whether a tree names a key of the row at hand. That a look-up goes by those needs no saying."""
        if not isinstance(tree, nodes.Name) or (tree.start, tree.end) in {*self.values, *self.phrases}:
            return False
        program = self.names.program
        found = (each.symbol for each in program.references.at(self.expression.snippet, tree))
        return any(
            each.space == "value" and program.definitions[each.definition].role == "key" for each in found
        )

    def _literal(self, tree: nodes.Literal) -> list[Word]:
        """Word a literal. In Japanese, money keeps the spelling that the document gives it."""
        if tree.kind is kinds.TEXT:
            return self._name(tree, tree.value)
        is_kept = self.language == "ja" and re.search("[円銭厘毛]", tree.spelling)
        text = tree.spelling if is_kept else Value(tree.value, tree.kind).text(self.language)
        return [Word(text, self._is_marked(tree))]

    def _denial(self, tree: nodes.Unary) -> list[Word]:
        denied = tree.operand
        if (
            isinstance(denied, nodes.Call)
            and denied.name in _DENIALS
            and (denied.start, denied.end) not in self.values
        ):
            argument = self._inner(denied.arguments[0], _CHAIN)
            is_marked = self._is_marked(tree) or self._is_marked(denied)
            return filled(_DENIALS[denied.name], self.language, argument, is_marked=is_marked)
        return self._label_as_clause(denied, holds=False) or self._say(
            _FAILS, tree, self._inner(denied, _CHAIN)
        )

    def _binary(self, tree: nodes.Binary) -> tuple[list[Word], int]:
        pattern, level = _OPERATORS[tree.operator]
        if level in (_AND, _OR):
            # Words show no precedence, so `and` within `or` is bracketed too.
            left, right = (
                self._test(
                    side,
                    level if isinstance(side, nodes.Binary) and side.operator == tree.operator else _TEST,
                )
                for side in (tree.left, tree.right)
            )
            if self.names.for_reader and self.language == "ja":
                left = [*left[:-1], left[-1]._replace(text=going_on(left[-1].text, tree.operator))]
        elif level in (_SUM, _PRODUCT):
            left, right = self._inner(tree.left, level), self._inner(tree.right, level + 1)
        else:
            left, right = (
                self._inner(side, _SUM if level == _PHRASE else _PHRASE) for side in (tree.left, tree.right)
            )
        return self._say(pattern, tree, left, right), level

    def _comparison(self, tree: nodes.Comparison) -> list[Word]:
        is_timed = (self.expression.snippet, tree.start, tree.end) in self.names.program.time_comparisons
        sides, operators = [self._inner(operand, _PHRASE) for operand in tree.operands], tree.operators

        def predicate(operator: str, side: list[Word]) -> list[Word]:
            return self._say(_COMPARISONS[operator][is_timed], tree, side)

        whole, both = Text("{0} {1}", "{0}が{1}"), Text(" and ", "、かつ、")
        if len(operators) == 2:
            between = (
                predicate(_TURNED.get(operators[0], operators[0]), sides[0]),
                predicate(operators[1], sides[2]),
            )
            return self._say(whole, tree, sides[1], joined(between, self.language, both))
        tests = (
            self._say(whole, tree, sides[n], predicate(operator, sides[n + 1]))
            for n, operator in enumerate(operators)
        )
        return joined(tests, self.language, both)

    def _call(self, tree: nodes.Call) -> tuple[list[Word], int]:
        name, arguments = tree.name, tree.arguments
        if not self._is_in("function", tree):
            pattern = Text("{0} ({1})", "{0}（{1}）")
            return self._say(pattern, tree, self._name(tree, name), self._each(tree, arguments)), _CHAIN
        if (name, len(arguments)) not in FUNCTION_WORDS:
            return self._say(
                FUNCTION_WORDS[name, 1], tree, self._bracketed(self._each(tree, arguments))
            ), _PHRASE
        is_list = len(arguments) == 1 and isinstance(arguments[0], nodes.Comprehension) and name not in _TESTS
        parts = [self._inner(argument, _LIST if is_list else _CHAIN) for argument in arguments]
        return self._say(
            FUNCTION_WORDS[name, len(arguments)], tree, *parts
        ), _TEST if name in _TESTS else _PHRASE

    def _listed(self, tree: nodes.Comprehension) -> tuple[list[Word], list[Word], list[Word]]:
        """Word the rows that a comprehension keeps, their order if it has one, and its value unless that is the row."""
        # In `meter.energy where ...` it is the table's rows that are picked.
        column = tree.value if isinstance(tree.value, nodes.Attribute) and not tree.source else None
        rows = self._inner(
            tree.source or (column.row if column else tree.value), _PHRASE if tree.source else _CHAIN
        )
        if tree.test:
            rows = self._say(
                Text("{0} where {1}", "{0}のうち{1}もの"), tree, rows, self._test(tree.test, _AND)
            )
        orders = Text("{0} rising", "{0}の小さい順"), Text("{0} falling", "{0}の大きい順")
        keys = (self._say(orders[falls], tree, self._inner(key, _CHAIN)) for key, falls in tree.order)
        order = joined(keys, self.language, Text(", then ", "、次いで"))
        if column:
            return rows, order, self._name(column, column.name)
        is_row = isinstance(tree.value, nodes.Name) and tree.value.name == tree.item and self.names.for_reader
        return rows, order, self._inner(tree.value, _CHAIN) if tree.source and not is_row else []

    def _listing(self, tree: nodes.Comprehension) -> list[Word]:
        rows, order, value = self._listed(tree)
        if order:
            rows = self._say(Text("{0}, in order of {1}", "{0}（{1}）"), tree, rows, order)
        if not value:
            return rows
        if tree.source is None:
            return self._say(Text("{1} of {0}", "{0}の{1}"), tree.value, rows, value)
        return self._say(Text("{1} for each of {0}", "{0}ごとの{1}"), tree, rows, value)
