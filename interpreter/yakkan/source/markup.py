"""A document's text without the HTML, Markdown and LaTeX that converters leave in it. Lines keep their numbers."""

import html
import re
import unicodedata

from yakkan.source.furniture import without_contents, without_furniture
from yakkan.values.numerals import narrow
from yakkan.values.patterns import lazy_pattern

BREAK = "\v"
"""Stands where a paragraph of a table's cell ends, inside the one line of its row."""
MERGED_LEFT, MERGED_UP = "\u2008", "\u2006"
"""Spaces that stand in a cell which is merged with the one to its left, or the one above it."""
PICTURE = "<img>"
"""Stands anywhere in the text of a document that has a picture which could not be read."""
GAP = r"[ \n\f]{0,4}"
"""What may fall inside a word or a figure. A tab may not, since it parts two cells."""

_BLOCK_TAG = lazy_pattern(r"</?(?:p|ul|ol|li|br|div|tr|table|thead|tbody)\b[^<>\n]{0,200}>")
_OTHER_TAG = lazy_pattern(r"</?(?:sup|sub|input|b|i|u|ins|ruby|rb|em|strong|span|img)\b[^<>\n]{0,200}>|\*\*")
_WITHIN_PARAGRAPH = r"(?:[^\n]|\n(?!\n)){1,2000}?"
_STRUCK = lazy_pattern(
    rf"(?<!~)~~(?![~\s]){_WITHIN_PARAGRAPH}~~|<(s|del|strike|rt|rp)(?: [^<>\n]{{0,200}})?>{_WITHIN_PARAGRAPH}</\1>"
    rf"|<span [^<>\n]{{0,200}}(?:line-through|display: ?none)[^<>\n]{{0,200}}>{_WITHIN_PARAGRAPH}</span>"
    r"|<!--(?s:.){0,2000}?-->"
)
_SCRIPT = lazy_pattern(
    r"<(?P<tag>su[pb])(?: [^<>\n]{0,200})?>(?P<words>[^<>\n]{1,200})</(?P=tag)>"
    r"|(?P<raised>[⁰¹²³⁴-⁹]+)|(?P<lowered>[₀-₉]+)"
)
_CELL_TAG = lazy_pattern(r"</?t[dh]\b[^<>\n]{0,200}>")
_FORMULA = lazy_pattern(r"\$\$?([^$\n]+)\$\$?")
_BULLET = lazy_pattern(r"^([ \f]*)(?:(?:[-*>]|#{1,6}) +)+", re.MULTILINE)
_FRONT_MATTER = lazy_pattern(r"\A---\n[A-Za-z_]+:.*\n(?:.*\n){0,100}?---$", re.MULTILINE)
_LINK = lazy_pattern(r"!?\[([^\[\]\n]{0,200})\]\((?:https?:|#|\.{0,2}/)[^()\s]{0,500}\)")
_ESCAPE = lazy_pattern(r"\\([-.*_#()\[\]])")
_RULED_LINE = lazy_pattern(r"^[-|:\t ]{5,}$", re.MULTILINE)
_PIPED_ROW = lazy_pattern(r"^ *\|(.*)\| *$", re.MULTILINE)
_SPELLED_OUT = lazy_pattern("[⑴-⒛⒜-⒵ⅰ-ⅻ㈠-㈩㌀-㍗㎀-㏟]")
_SIGNS = {"times": "×", "div": "÷", "leq": "≦", "geq": "≧", "ast": "※", "sqrt": "√", "cdot": "・", "%": "%"}
_SIGNS |= {"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Sigma": "Σ", "sum": "Σ"}
_DEEPEST_FORMULA = 20


def readable(text: str) -> str:
    """Take the markup and the page furniture out of a text, so that it is fit to quote."""
    text = _STRUCK.sub(lambda struck: re.sub(r"[^\n\t\f|]", "", struck[0]), text.replace(PICTURE, ""))
    text = _SCRIPT.sub(_script, re.sub(r"</(su[pb])><\1>", "", text))
    text = without_furniture(_FRONT_MATTER.sub(lambda matter: "\n" * matter[0].count("\n"), text))
    text = _FORMULA.sub(lambda formula: _formula(formula[1]), text)
    text = _OTHER_TAG.sub("", _CELL_TAG.sub("\t", _BLOCK_TAG.sub(BREAK, text)))
    text = re.sub(r"&(?:lt|gt|amp|nbsp|quot);", lambda entity: html.unescape(entity[0]), text)
    text = _PIPED_ROW.sub(lambda row: row[1].replace("|", "\t"), _RULED_LINE.sub("", text))
    text = without_contents(_BULLET.sub(r"\1", _ESCAPE.sub(r"\1", _LINK.sub(r"\1", text))))
    return _SPELLED_OUT.sub(lambda sign: unicodedata.normalize("NFKC", sign[0]), text)


def has_pictures(text: str) -> bool:
    """Whether a text that still has its markup shows a picture, of which nothing can be read."""
    return bool(re.search(r"<img\b|!\[[^\[\]\n]{0,200}\]\(", text))


def _script(found: re.Match[str]) -> str:
    """Write raised or lowered characters so that their digits join no figure. Those of mm² or P₁ stay as they are."""
    words, text = found["words"] or found[0], found.string
    before, after = text[max(found.start() - 1, 0) : found.start()], text[found.end() : found.end() + 1]
    digits, space = narrow(words).strip(), " " * after.isdigit()
    follows_letter = re.search("[A-Za-zα-ω] ?$", narrow(text[max(found.start() - 2, 0) : found.start()]))
    if not re.search("[0-9]", digits) or re.fullmatch("※[0-9]+", digits) or follows_letter:
        return words + space
    if found["tag"] == "sub" or found["lowered"]:
        return f"_[{digits}]" if before.isdigit() else words + space
    return f"^{digits}{space}" if digits.isdigit() else f"^[{digits}]"


def plain(text: str) -> str:
    """Give text one form of each digit, letter and sign, without changing its length. Ringed numbers stay as they are."""
    forms = {ord(c): narrow(c) for c in set(text) if not "①" <= c <= "⑳" and c not in "×÷"}
    return text.translate(forms | {ord("錢"): "銭", ord("圓"): "円", ord("〔"): "[", ord("〕"): "]"})


def unbroken(*words: str) -> str:
    """Make a pattern that matches any of some words, even if a line or a page ends inside it."""
    return "|".join(GAP.join(map(re.escape, word)) for word in words)


def _formula(latex: str) -> str:
    """Write a LaTeX formula as plain text."""
    latex = re.sub(r"\\(?:begin|end)\{\w+\}(?:\{[lcr|]+\})?|\\\\|\\[,;! ]|&", " ", latex).replace("{,}", ",")
    for _ in range(_DEEPEST_FORMULA):
        before = latex
        latex = re.sub(
            r"\\frac *\{([^{}]*)\} *\{([^{}]*)\}", lambda f: f"{_term(f[1])} / {_term(f[2])}", latex
        )
        latex = re.sub(r"\\sqrt *\{([^{}]*)\}", r"√(\1)", latex)
        latex = re.sub(r"\\(?:text|mathrm|mathbf)\s*\{([^{}]*)\}|\^\{([^{}]*)\}", _unbraced, latex)
        if latex == before:
            break
    latex = re.sub(r"\\([A-Za-z]+|%) ?", lambda sign: _SIGNS.get(sign[1], "") + " ", latex)
    return " ".join(re.sub(r"[{}\\]", "", latex).replace("^※ ", "※").split())


def _unbraced(group: re.Match[str]) -> str:
    return group[1] if group[1] is not None else f"^{group[2]}"


def _term(latex: str) -> str:
    """One side of a fraction, in brackets if it needs them."""
    return f"({latex.strip()})" if re.search(r"[-+/]|\\times", latex) else latex.strip()
