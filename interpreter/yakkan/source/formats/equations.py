"""An equation of Word, or one in MathML, as one line of text that keeps its brackets, fractions and powers."""

import re
from collections.abc import Callable, Sequence
from typing import Any

_M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_FORMS = {
    "f": "{} / {}",
    "sSup": "{}^{}",
    "sSub": "{}_{}",
    "sSubSup": "{}_{}^{}",
    "sPre": "_{}^{} {}",
    "limLow": "{}_{}",
    "limUpp": "{}^{}",
    "rad": "{}√{}",
    "func": "{} {}",
    "nary": "_{}^{} {}",
    "mfrac": "{} / {}",
    "msup": "{}^{}",
    "msub": "{}_{}",
    "msubsup": "{}_{}^{}",
    "munder": "{}_{}",
    "mover": "{}^{}",
    "munderover": "{}_{}^{}",
    "mroot": "{1}√{0}",
}
_LISTS = ("eqArr", "m", "mr", "oMathPara", "mtable", "mtr")
_SIGNS = {"nary": "∫", "acc": "^", "groupChr": "⏟", "bar": "‾"}


def joined(name: str, parts: Sequence[str]) -> str:
    """Write one element of an equation from the text of its parts.

    >>> joined("mfrac", ["A-B", "C"])
    '(A-B) / C'
    """
    if (form := _FORMS.get(name)) and form.count("{") == len(parts):
        terms = (part if re.fullmatch(r"[\w.,%]*|\([^()]*\)", part) else f"({part})" for part in parts)
        return form.format(*terms).replace("_^", "").replace("^ ", " ")
    if name in ("msqrt", "mfenced"):
        return f"{'√' * (name == 'msqrt')}({','.join(parts) if name == 'mfenced' else ''.join(parts)})"
    return ("; " if name in _LISTS else "").join(parts)


def word_equation(element: Any, is_read: Callable[[Any], bool]) -> str:
    """Write an equation of Word, leaving out each element that fails `is_read`."""
    name = str(element.tag).rpartition("}")[2]
    if name == "t":
        return str(element.text or "")

    def setting(key: str, usual: str) -> str:
        found = element.find(f"{_M}{name}Pr/{_M}{key}")
        return usual if found is None else str(found.get(f"{_M}val", usual))

    parts = [word_equation(one, is_read) for one in element if is_read(one) and str(one.tag)[-2:] != "Pr"]
    if name == "d":
        return setting("begChr", "(") + setting("sepChr", "|").join(parts) + setting("endChr", ")")
    sign = setting("chr", _SIGNS[name]) if name in _SIGNS else ""
    text = sign + joined(name, parts)
    # A fraction is one term, whatever stands beside it.
    has_neighbours = sum(str(one.tag)[-2:] != "Pr" for one in element.getparent()) > 1
    return f"({text})" if name in ("f", "nary") and has_neighbours else text
