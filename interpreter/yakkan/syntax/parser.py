"""The parser, which turns an expression's text into a syntax tree. No other module sees Lark's types."""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from io import BytesIO
from typing import Any

from attrs import evolve
from lark import Lark, Token, Transformer, UnexpectedCharacters, UnexpectedToken, v_args

from yakkan.diagnostics import Fault, Snippet, Text, YakkanError, error, limits
from yakkan.files.cache import remembered
from yakkan.files.folders import package_folder
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Expression, Tree
from yakkan.values import calendar, kinds
from yakkan.values.numerals import narrow, parse_quantity

_CALENDAR: dict[str, tuple[kinds.Kind, Callable[[str], int]]] = {
    "MOMENT": (kinds.MOMENT, calendar.parse_moment),
    "DATE": (kinds.DATE, calendar.parse_date),
    "MONTH": (kinds.MONTH, calendar.parse_month),
    "TIME": (kinds.TIME, calendar.parse_time),
    "DAY_OF_YEAR": (kinds.DAY_OF_YEAR, calendar.parse_day_of_year),
}
_OPERANDS = {*_CALENDAR, "QUANTITY", "TEXT", "NAME", "LPAR"}
_AS_IN_EXCEL = Text(
    "Unlike Excel's, a formula does not start with =.", "Excel と違い、式の先頭に = は付けません。"
)
_OPERATOR_WORDS = {
    **dict.fromkeys(("AND", "かつ", "および"), "and"),
    **dict.fromkeys(("OR", "または", "もしくは"), "or"),
    **dict.fromkeys(("x", "X"), "*"),
}


def _write(operator: str) -> Text:
    return Text(f"Write {operator}.", f"{operator} と書きます。")


_STRAY = {
    "=": Text("Write == to compare.", "比較には == を使います。"),
    "&": _write("and"),
    "|": _write("or"),
    "!": Text("Write not, or != to compare.", "否定は not、比較は != と書きます。"),
    "≠": _write("!="),
    **dict.fromkeys("≦≤", _write("<=")),
    **dict.fromkeys("≧≥", _write(">=")),
    **dict.fromkeys("~〜", Text("Write a range as A to B.", "範囲は A to B と書きます。")),
    **dict.fromkeys("¥\\", Text("Write an amount like 1,650円.", "金額は 1,650円 のように書きます。")),
    **dict.fromkeys("▲△", Text("Write - for minus.", "負の値は - で書きます。")),
    "、": Text("Part values with a comma (,).", "値はカンマ (,) で区切ります。"),
    "・": Text(
        "It has no place in a name or a unit. A monthly rate is written like 1,650円/kW.",
        "名前や単位には使えません。月額の単価も 1,650円/kW のように書きます。",
    ),
    '"': Text("A quote is not closed.", "引用符が閉じられていません。"),
    "%": Text("% belongs straight after a number.", "% は数値の直後に書きます。"),
}


class _Misspelt(Exception):
    """Raised from inside Lark for a literal that is not valid, with its offsets in the text."""

    def __init__(self, fault: Fault, start: int, end: int) -> None:
        self.fault, self.start, self.end = fault, start, end


def _span(first: Token | Tree, last: Token | Tree) -> dict[str, Any]:
    return {
        "start": first.start_pos if isinstance(first, Token) else first.start,
        "end": last.end_pos if isinstance(last, Token) else last.end,
    }


@v_args(inline=True)
class _Builder(Transformer[Token, Tree]):
    """The transformer that builds our nodes. Each method is named after a rule in grammar/expression.lark."""

    def listing(self, value: Tree, source: Tree | None, test: Tree | None, order: Any) -> Tree:
        if source is None and test is None and order is None:
            return value
        last = order[-1][2] if order else test or source
        item = None
        if (
            isinstance(source, nodes.Binary)
            and source.operator == "in"
            and isinstance(source.left, nodes.Name)
        ):
            item, source = source.left.name, source.right
        keys = tuple((key, descending) for key, descending, _ in order or ())
        return nodes.Comprehension(value, item, source, test, keys, **_span(value, last or value))

    def source(self, _: Token, tree: Tree) -> Tree:
        return tree

    filter = source

    def order(self, *parts: Any) -> Any:
        return parts[1::2]

    def sort_key(self, key: Tree, descending: Token | None = None) -> Any:
        return key, descending is not None, descending or key

    def items(self, *parts: Any) -> Any:
        return parts[::2]

    def binary(self, left: Tree, operator: Token, right: Tree) -> Tree:
        return nodes.Binary(operator.value, left, right, **_span(left, right))

    def not_in(self, left: Tree, _not: Token, _in: Token, right: Tree) -> Tree:
        return nodes.Binary("not in", left, right, **_span(left, right))

    def unary(self, operator: Token, operand: Tree) -> Tree:
        return nodes.Unary(str(operator), operand, **_span(operator, operand))

    def comparison(self, *parts: Any) -> Tree:
        return nodes.Comparison(tuple(map(str, parts[1::2])), parts[::2], **_span(parts[0], parts[-1]))

    def same(self, keyword: Token, name: Token) -> Tree:
        return nodes.Same(str(name), name_start=name.start_pos or 0, **_span(keyword, name))

    def attribute(self, row: Tree, _: Token, name: Token) -> Tree:
        return nodes.Attribute(row, str(name), name_start=name.start_pos or 0, **_span(row, name))

    def look_up(self, table: Tree, _: Token, keys: tuple[Tree, ...], close: Token) -> Tree:
        return nodes.LookUp(table, keys, **_span(table, close))

    def name(self, name: Token) -> Tree:
        return nodes.Name(str(name), name_start=name.start_pos or 0, **_span(name, name))

    def call(self, name: Token, _: Token, arguments: tuple[Tree, ...] | None, close: Token) -> Tree:
        return nodes.Call(str(name), arguments or (), name_start=name.start_pos or 0, **_span(name, close))

    def list_of(self, opening: Token, items: tuple[Tree, ...] | None, close: Token) -> Tree:
        return nodes.ListLiteral(items or (), **_span(opening, close))

    def group(self, opening: Token, tree: Tree, close: Token) -> Tree:
        return evolve(tree, **_span(opening, close))

    def literal(self, token: Token) -> Tree:
        spelling, span = str(token), _span(token, token)
        try:
            if token.type == "TEXT":
                return nodes.Literal(
                    spelling[1:-1], kinds.TEXT, spelling, name_start=span["start"] + 1, **span
                )
            if token.type == "QUANTITY":
                number, unit = parse_quantity(spelling)
                return nodes.Literal(number, kinds.Number(unit) if unit else kinds.PLAIN, spelling, **span)
            kind, parse = _CALENDAR[token.type]
            return nodes.Literal(parse(spelling), kind, spelling, **span)
        except YakkanError as problem:
            raise _Misspelt(problem.faults[0], **span) from None


@cache
def _lark() -> Lark:
    """Lark's parser. Its tables take longer to build than a rule file takes to parse, so they are cached."""

    def built() -> bytes:
        grammar = (package_folder("grammar") / "expression.lark").read_text(encoding="utf-8")
        parser = Lark(grammar, parser="lalr", lexer="basic", transformer=_Builder(), keep_all_tokens=True)
        parser.save(saved := BytesIO())
        return saved.getvalue()

    return Lark.load(BytesIO(remembered(["parser"], built)))


@lru_cache(maxsize=4096)
def _tree(text: str) -> Tree:
    # Quoted text stays as it was typed.
    parts = re.split(r"""("[^"\n]*"|'[^'\n]*')""", text)
    tree: Any = _lark().parse("".join(part if n % 2 else narrow(part) for n, part in enumerate(parts)))
    return tree  # type: ignore[no-any-return]


def parse(snippet: Snippet) -> Expression:
    """Parse an expression, or raise an error with the place of the mistake.

    >>> from yakkan.diagnostics import SourceFile
    >>> tree = parse(Snippet("rate * energy", SourceFile("1.yaml", "rate * energy"), 0)).tree
    >>> tree.operator, tree.right.name, (tree.right.start, tree.right.end)
    ('*', 'energy', (7, 13))
    """
    if len(snippet.text) > limits.EXPRESSION_LENGTH:
        most = f"{limits.EXPRESSION_LENGTH:,}"
        raise error(
            "expression-too-long",
            f"an expression may have at most {most} characters",
            f"式は {most} 文字までです",
            snippet.place(0, 1),
        )
    try:
        tree = _tree(snippet.text)
    except _Misspelt as mistake:
        raise YakkanError([evolve(mistake.fault, place=snippet.place(mistake.start, mistake.end))]) from None
    except UnexpectedCharacters as mistake:
        at = mistake.pos_in_stream or 0
        stray = snippet.text[at]
        raise error(
            "bad-expression",
            f"{stray} cannot stand here",
            f"ここに {stray} は書けません",
            snippet.place(at, at + 1),
            _AS_IN_EXCEL if at == 0 and narrow(stray) == "=" else _STRAY.get(narrow(stray)),
        ) from None
    except UnexpectedToken as mistake:
        raise _explained(mistake, snippet) from None
    if sum(1 for _ in nodes.levels(tree)) > limits.EXPRESSION_NESTING:
        most = str(limits.EXPRESSION_NESTING)
        hint = Text(
            "Name some of its steps as rules.", "途中の計算に名前を付けて、別のルールにしてください。"
        )
        raise error(
            "too-deep",
            f"an expression may nest at most {most} deep",
            f"式の入れ子は {most} 段までです",
            snippet.place(),
            hint,
        )
    return Expression(tree, snippet)


def _explained(mistake: UnexpectedToken, snippet: Snippet) -> YakkanError:
    """Turn Lark's report of an unexpected token into a message that says what is probably wrong."""
    token, text, wants_value = mistake.token, narrow(snippet.text), "NAME" in mistake.expected
    span = (len(text), len(text)) if token.type == "$END" else (token.start_pos or 0, token.end_pos)

    def fault(en: str, ja: str, hint: Text | None = None) -> YakkanError:
        return error("bad-expression", en, ja, snippet.place(*span), hint)

    if token.type == "$END":
        if not wants_value and sum(map(text.count, "([")) > sum(map(text.count, ")]")):
            return fault("a bracket is not closed", "かっこが閉じられていません")
        return fault("the expression stops before a value", "式が途中で終わっています")
    if token in ("if", "else") or text.startswith("if "):
        hint = Text("Write the rule with cases, each with a when.", "cases と when で書きます。")
        return fault("there is no inline if", "式の中に if は書けません", hint)
    if token.type in _OPERANDS and not wants_value:
        if meant := _OPERATOR_WORDS.get(token):
            return fault(f"{token} is not an operator", f"{token} という演算子はありません", _write(meant))
        return fault(f"an operator is missing before {token}", f"{token} の前に演算子がありません")
    if token == ">" and text[: token.start_pos].endswith("<"):
        return fault("<> is not an operator", "<> という演算子はありません", _write("!="))
    if token in nodes.KEYWORDS and wants_value:
        hint = Text(
            f'As a choice it needs quotes: "{token}".',
            f'選択肢として使うときは "{token}" のように引用符で囲みます。',
        )
        return fault(
            f"{token} is a keyword, and a value is needed here",
            f"{token} は予約語です。ここには値が必要です",
            hint,
        )
    if wants_value:
        return fault(f"a value is missing before {token}", f"{token} の前に値がありません")
    return fault(f"{token} cannot stand here", f"ここに {token} は書けません")
