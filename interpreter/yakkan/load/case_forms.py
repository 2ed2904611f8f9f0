"""The short forms of a rule's cases, `by` and `applies`, written out as plain cases with tests."""

import re
from collections.abc import Sequence

from attrs import evolve

from yakkan.diagnostics import Snippet, error
from yakkan.files.yaml.nodes import Scalar
from yakkan.model.declarations import OTHERWISE, Branch, Branches
from yakkan.syntax.composed import bracketed, composed
from yakkan.syntax.nodes import KEYWORDS, Expression
from yakkan.syntax.parser import parse
from yakkan.values.numerals import narrow


def choices_named(key: Scalar) -> tuple[Snippet, ...]:
    """The words of a key under `by`, which commas part."""
    text = narrow(key.text).replace("、", ",")
    whole = Snippet(text, key.file, key.start)
    found = tuple(whole.part(*word.span()) for word in re.finditer(r"[^,\s](?:[^,]*[^,\s])?", text))
    if not found:
        raise error("missing-value", "this case names no choice", "この場合に選択肢がありません", key.place)
    return found


def chosen(subject: Expression, words: tuple[Snippet, ...], case: Branch) -> Branch:
    """A case under `by`, with the test that the subject is one of its words ahead of any test of its own."""
    if [word.text for word in words] == [OTHERWISE]:
        return evolve(case, choices=words)
    listed: list[str | Snippet] = []
    for word in words:
        is_name = re.fullmatch(r"[^\W\d]\w*", word.text) and word.text not in KEYWORDS
        listed += (", ", word) if is_name else (", ", '"', word, '"')
    test: list[str | Snippet] = [" in [", *listed[1:], "]"] if words[1:] else [" == ", *listed[1:]]
    own: list[str | Snippet] = [" and (", case.when.snippet, ")"] if case.when else []
    when = parse(composed(words[0], bracketed(subject), *test, *own))
    return evolve(case, when=when, choices=words).retitled()


def applying(body: Branches, test: Expression, adjusts: Expression | None) -> Branches:
    """A rule's cases, with one more for where its `applies` fails. That one gives what the rule adjusts, or else zero."""
    at, cases = test.snippet, body.cases
    nothing = parse(composed(at, adjusts.snippet if adjusts else "0"))
    absent = Branch(value=nothing, span=(at.start, at.start + len(at.text)), is_absence=True)
    if _is_one_value(cases):
        return Branches((evolve(cases[0], when=test).retitled(), absent))
    fails = parse(composed(at, "not (", at, ")"))
    return evolve(body, cases=(evolve(absent, when=fails).retitled(), *cases))


def _is_one_value(cases: Sequence[Branch]) -> bool:
    return len(cases) == 1 and cases[0].when is None and not cases[0].choices
