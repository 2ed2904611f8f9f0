"""Excel's number formats, as far as they bear on what a number means: a date, a percentage, a unit, a scale or a word."""

import operator
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from yakkan.tables.cells.quantities import read_unit
from yakkan.tables.words import fold, mentions, plain, words
from yakkan.values.patterns import lazy_pattern

_BUILT_IN = {
    **dict.fromkeys((2, 4, 7, 8, 39, 40, 43, 44), "0.00"),
    **dict.fromkeys((9, 10), "0%"),
    # Those from 27 on are the Japanese ones, such as 令和5年7月1日 and 8時30分.
    **dict.fromkeys((*range(14, 18), *range(27, 32), *range(34, 37), *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((*range(18, 23), 32, 33, 45, 47), "h:mm:ss"),
    46: "[h]:mm:ss",
}
"""The formats that a workbook names only by number, each as one that means the same. All others are plain numbers."""

_TOKEN = lazy_pattern(r'"[^"]*"?|\[[^\]]*\]?|[\\!_*].|general|g/標準|.', re.I | re.S)
_CONDITION = lazy_pattern(r"\[(<=|>=|<>|<|>|=) ?(-?[0-9]+(?:\.[0-9]+)?)\]")
_TESTS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_UNIT = lazy_pattern(r" ?((?:[千万]|百万)?[kmg]?wh?|(?:[千万億]|百万)円|(?:[千万億]|百万)$)(?![a-z/])", re.I)


class Shown(NamedTuple):
    """What a format makes of a number.

    It is shown divided by ten to the power of `scale`, with a `unit` after it. It `is_elapsed` if it is a length of time.
    A `word` is shown in its place or beside it, and says something else than the number does.
    """

    is_date: bool = False
    has_time: bool = False
    is_elapsed: bool = False
    is_percent: bool = False
    is_hidden: bool = False
    word: str = ""
    scale: int = 0
    unit: str = ""
    places: int = 0

    @property
    def says_missing(self) -> bool:
        """Whether the word says that there is no figure, so that the number held only stands in for one."""
        return bool(self.word) and _says_missing(self.word)


def format_code(number: int, custom: Mapping[int, str]) -> str:
    """Look a format up by its number, among a workbook's own and then those that are built in."""
    return custom.get(number) or _BUILT_IN.get(number, "General")


def shown(pattern: str, value: float) -> Shown:
    """Find how a format shows a value. Conditions choose among its sections, and a sign only chooses the word.

    >>> shown('#,##0,"千円"', 848000)[-3:-1], shown('[>=1000]0.0,"MWh";0"kWh"', 94)[-3:-1]
    ((3, '千円'), (0, 'kWh'))
    >>> [shown('0.0;"逆潮流";"欠測"', value).word for value in (5, -5, 0)], shown('"有";;"無"', 0).word
    (['', '逆潮流', '欠測'], '')
    """
    sections = _sections(pattern)
    if len(sections) > 1 and not any(condition for condition, _ in sections):
        first, own = sections[0][1], sections[1 if value < 0 else 2 if not value and sections[2:] else 0][1]
        is_hidden = first.is_hidden or (own.is_hidden and value != 0)
        if (own.word, is_hidden) != (first.word, first.is_hidden):
            first = first._replace(word=own.word, is_hidden=is_hidden)
        return _unless_it_agrees(first, value)
    for condition, section in sections:
        if condition is None or _TESTS[condition[1]](value, float(condition[2])):
            return _unless_it_agrees(section, value)
    return Shown()


def may_show_word(pattern: str) -> bool:
    return any(section.word for _, section in _sections(pattern))


def _unless_it_agrees(form: Shown, value: float) -> Shown:
    """Drop a word that says what the number does: 有 for 1, and a dash, 無 or 0円 for 0."""
    if not form.word:
        return form
    word = form.word.lower()
    is_nothing = word in words().zeros or not re.sub(r"[-ー―¥\\0.,% ]|円|[kmg]?wh?", "", word)
    agrees = words().answers.get(word) == value or (is_nothing and not value)
    return form._replace(word="") if agrees else form


def _says_missing(word: str) -> bool:
    if fold(word) in words().sound:
        return False
    is_mark = word.lower() in words().not_measured or fold(word) in words().failed_marks
    return is_mark or mentions(word, words().failed)


@lru_cache(1024)
def _sections(pattern: str) -> list[tuple[re.Match[str] | None, Shown]]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(pattern[:255]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return [(next(filter(None, map(_CONDITION.fullmatch, some)), None), _section(some)) for some in sections]


def _section(tokens: list[str]) -> Shown:
    tokens = ["0" if token.lower() in ("general", "g/標準") else token for token in tokens]
    # One character for each token: itself if it is a code, or ' for anything that is only written out.
    codes = "".join(token.lower()[0] if len(token) == 1 else "'" for token in tokens)
    if any(re.fullmatch(r"\[(h+|m+|s+)\]", token, re.I) for token in tokens):
        return Shown(is_date=True, has_time=True, is_elapsed=True)
    digits = [at for at, code in enumerate(codes) if code in "0#?"]
    if not digits or re.search(r"yy|h[:']|:[ms]|s\.0", codes):
        is_date = bool(re.search("[ymdhse]|aaa", codes))
        word = "" if is_date or "@" in codes else _written_out(tokens)
        return Shown(
            is_date,
            bool(re.search("[hs]", codes)),
            is_hidden=not (is_date or word or "@" in codes),
            word=word,
        )
    last = digits[-1]
    point = codes.index(".") if "." in codes[:last] else last
    # A comma that no digit follows divides by a thousand, and a point that is only written out moves the digits too.
    scale = 3 * sum(len(commas) for commas in re.findall(r"(?<=[0#?]),+(?![0#?,])", codes))
    for at in (at for at in range(last) if len(tokens[at]) > 1 and _literal(tokens[at]) == "."):
        scale += sum(place > at for place in digits)
    after = plain("".join(_literal(token) for token in tokens[last + 1 :] if token not in ",."))
    if zeros := re.match(r"(?:,?000)+", after):
        scale, after = scale - zeros[0].count("0"), after[zeros.end() :]
    unit = found[1] if (found := _UNIT.match(after)) else ""
    if scale and not read_unit(unit):
        unit = ""
    word = _written_out([token for token in tokens if token not in "0#?,."]).strip("() ")
    if not (_says_missing(word) or mentions(word, words().estimated)) or not word.strip("*"):
        word = ""
    places = sum(at > point for at in digits)
    return Shown(is_percent="%" in codes, word=word, scale=scale, unit=unit, places=places)


def _written_out(tokens: list[str]) -> str:
    return plain("".join(map(_literal, tokens)))


def _literal(token: str) -> str:
    """Give the text that a token of a format writes out."""
    if len(token) == 1:
        return token
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    return token.strip('"') if token[0] == '"' else token[1] if token[0] in "\\!" else ""
