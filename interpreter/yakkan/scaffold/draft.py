"""A first draft of a rule file from a document: a clause's printed figures as rules, and its wording as still to do."""

import re
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import NamedTuple

from yakkan.diagnostics import Language, Place, Text, error
from yakkan.model.clause import Clause
from yakkan.model.source_layout import SourceLayout
from yakkan.model.tariff import Tariff
from yakkan.revise.rule_text import yaml_scalar
from yakkan.scaffold.draft_figures import figures_of
from yakkan.source.copies import read_document
from yakkan.source.document import ClauseText, SourceText
from yakkan.source.items import CAPTION
from yakkan.source.markup import plain
from yakkan.values.numerals import narrow

_OPENING, _LONGEST_HEADING = 40, 24
_GUIDE = Text(
    """\
# A first draft. The figures are as the document prints them; check each unit, and give each rule a name of its own.
# For each entry under to_do, write its rules or move it to no_calculation, and then delete it.
""",
    """\
# 下書きです。数値は原文のとおりです。単位を確かめ、ルールに分かりやすい名前を付けてください。
# to_do の各項目は、ルールを書くか no_calculation に移してから、削除します。
""",
)


class FirstDraft(NamedTuple):
    """The `text` of a rule file, with the names of its `rules` and the clauses that it leaves `to_do`."""

    text: str
    rules: list[str]
    to_do: list[Clause]


def draft_of(path: Path, asked: str, tariff: Tariff | None, language: Language) -> FirstDraft:
    """Draft the rule file for one clause of a document. A tariff lends its description of that, and its names are avoided."""
    document = SourceText(read_document(path)[0], (tariff.source if tariff else None) or SourceLayout())
    clause = Clause.parse(narrow(asked).strip())
    items = [item for item in document.under(clause) if not item.deletes] if asked.strip() else []
    if not items:
        raise _absent(document, asked)
    # The first paragraph of a statute's article is cited as 27(1), and the article as 27.
    cited = (
        items[0].clause.text
        if len(items[0].clause.path) <= len(clause.path)
        else items[0].clause.article.text
    )
    headings = {item.clause: _heading(document, item) for item in items}
    stem, numbers = re.sub(r"\W+", "_", cited).strip("_"), {kind: count(1) for kind in ("rate", "figure")}
    rules: dict[str, list[str]] = {}
    for item in items:
        above = [words for outer, words in headings.items() if words and outer.holds(item.clause)]
        for figure in dict.fromkeys(figures_of(document, item)):
            kind = "rate" if figure.is_rate else "figure"
            names = (f"{kind}_{stem}_{number}" for number in numbers[kind])
            name = next(one for one in names if not (tariff and tariff.declared(one)))
            label = "：".join(filter(None, ("・".join(above[-2:]), figure.words))) or item.clause.text
            fields = {"clause": item.clause.text, "label": label, "value": figure.value}
            rules[name] = [f"    {key}: {yaml_scalar(value)}" for key, value in fields.items()]
    to_do = [
        (item.clause, words) for item in items if (words := _wording(document, item, headings[item.clause]))
    ]
    title = headings[items[0].clause] or cited
    parts = [
        f"{_GUIDE.say(language)}article: {{clause: {yaml_scalar(cited, ',')}, ja: {yaml_scalar(title, ',')}}}\n"
    ]
    if rules:
        parts.append(
            "rules:\n" + "\n".join("\n".join((f"  {name}:", *own, "")) for name, own in rules.items())
        )
    if to_do:
        entries = (
            f"  - clause: {yaml_scalar(one.text)}\n    ja: {yaml_scalar(words)}\n" for one, words in to_do
        )
        parts.append("to_do:\n" + "".join(entries))
    return FirstDraft("\n".join(parts), list(rules), [one for one, _ in to_do])


def _absent(document: SourceText, asked: str) -> Exception:
    articles = [article.text for article in document.articles]
    listed = ", ".join(articles if len(articles) < 8 else [*articles[:3], "...", articles[-1]])
    hint = Text(f"It has {listed}.", f"原文にあるのは {listed} です。") if articles else None
    message = Text(f"the document has no {asked}", f"原文に {asked} はありません")
    return error("clause-not-found", *message, Place(document.shown.path), hint)


def _lines(document: SourceText, item: ClauseText) -> Iterator[str]:
    start, end = document.first_number(item) or (item.end, item.end)
    text = document.shown.text[item.body : start] + document.shown.text[end : item.end]
    return (line for line in re.split("[\n\v\f]", text) if line.strip())


def _heading(document: SourceText, item: ClauseText) -> str:
    """An item's caption in brackets, or else its first line if that is short and no sentence."""
    before, after = (
        document.text[item.start : item.mark].strip(),
        document.text[item.body : item.end].lstrip(" "),
    )
    if caption := re.fullmatch(CAPTION, before) or (item.depth <= 2 and re.match(rf"{CAPTION}(?=\s)", after)):
        return "".join(caption[0].split())[1:-1]
    line = next(_lines(document, item), "")
    words = "".join(line.split())
    is_heading = len(words) <= _LONGEST_HEADING and not re.search("[。\t]", line.strip())
    return (
        words
        if is_heading
        and not any(one.is_rate and one.start < item.body + len(line) for one in document.figures(item))
        else ""
    )


def _wording(document: SourceText, item: ClauseText, heading: str) -> str:
    """The first words of what an item says beyond its heading and its rows of rates. A heading with nothing under it counts."""
    lines = ["".join(line.split()) for line in _lines(document, item) if "\t" not in line.strip()]
    if heading and lines:
        # A sentence may open with the very words of the caption above it, and keeps them.
        first = plain(lines[0])
        if first == plain(heading):
            lines[0] = ""
        elif first[0] in "([【" and first[1:].startswith(plain(heading)):
            lines[0] = lines[0][len(heading) + 2 :]
    words = "".join(lines)
    has_rates = any(one.is_rate for one in document.figures(item))
    if not (words or has_rates):
        is_bare_table = "\t" in document.text[item.body : item.end].strip()
        words = (heading or item.clause.text) * (is_bare_table or len(document.under(item.clause)) == 1)
    return words if len(words) <= _OPENING else f"{words[:_OPENING]}…"
