"""The text of a case to fill in: the facts that a result needs, each with a comment that says what to write."""

import json
import re
import textwrap
from collections.abc import Iterator
from typing import Any, assert_never

from yakkan.diagnostics import Language, Text
from yakkan.evaluate.needs import Need
from yakkan.plan.program import Input
from yakkan.scaffold.blank_case import BlankCase
from yakkan.tables.cells.scalars import EXAMPLES
from yakkan.values import kinds
from yakkan.values.kinds import Choice, Kind, ListOf, Number, Range, RowOf, Simple

_WIDTH = 100
_RANKS = ("needed", "perhaps", "optional")
_SECTIONS = (
    Text("Needed", "必須"),
    Text("Needed or not, depending on the other facts", "他の事実によっては必要"),
    Text("Optional: take away the # to give one", "任意: 指定するものは行頭の # を外します"),
)


def case_shape(blank: BlankCase, text: str) -> dict[str, Any]:
    facts = {need.name: _RANKS[_rank(need)] for need in blank.needs}
    return {"tariff": blank.tariff, "calculate": blank.result.name, "facts": facts, "case": text}


def _rank(need: Need) -> int:
    """The number of the section that a fact is listed in."""
    return 2 if need.optional else 0 if need.certain else 1


def case_text(blank: BlankCase, language: Language) -> str:
    """A blank case as YAML, with the facts that are needed first and the optional ones commented out."""
    program, reference, result, needs = blank.program, blank.tariff, blank.result.name, blank.needs
    edition, label = program.tariff.edition, blank.result.declared.label
    head = Text(
        "Fill in the facts, then run: yakkan bill THIS_FILE. A bare number is in the unit shown; a fact left empty is not given.",
        "事実を記入して yakkan bill このファイル を実行します。単位のない数値は示した単位で読みます。空欄は指定なしと同じです。",
    )
    lines = [
        *_comment(f"{edition.title.say(language)}: {label.say(language)}", ""),
        *_comment(head.say(language), ""),
    ]
    choices = [n.name for n in needs if not n.optional and isinstance(program.inputs[n.name].kind, Choice)]
    if choices:
        advice = Text("For fewer facts, choose first:", "先に選んでおくと、記入する事実が絞られます:")
        lines += _comment(f"{advice.say(language)} yakkan new case {reference} --set {choices[0]}=...", "")
    lines += [f"tariff: {_scalar(reference)}", f"calculate: {_scalar(result)}", "facts:"]
    for name, written in blank.given.items():
        lines += [*_comment(_called(program.inputs[name], language), "  "), f"  {name}: {written}"]
    left = {need.name: need for need in needs}
    for rank, title in enumerate(_SECTIONS):
        section = [need for need in left.values() if _rank(need) == rank]
        if section:
            lines += [""] * (lines[-1] != "facts:") + [f"  # == {title.say(language)} =="]
        for need in section:
            # What a fact may be worked out from stands right under it.
            others = [
                name for name in need.instead if name in left and left[name].optional and not need.optional
            ]
            for name in (need.name, *others):
                lines += _entry(program.inputs[name], left.pop(name), language)
    return "\n".join(lines) + "\n"


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"[\w.][\w./@-]*", text) else json.dumps(text, ensure_ascii=False)


def _comment(words: str, indent: str) -> list[str]:
    """Some words as comment lines, wrapped to the page's width."""
    words = "".join(character if character.isprintable() else " " for character in words)
    # A Japanese character takes two columns.
    width = _WIDTH * len(words) // (len(words) + sum(not c.isascii() for c in words) or 1) or _WIDTH
    lines = textwrap.wrap(words, width, break_on_hyphens=False, break_long_words=False)
    return [f"{indent}# {line}" for line in lines]


def _called(wanted: Input, language: Language) -> str:
    """A fact's label and clause."""
    fact = wanted.fact
    labels = fact.label.ja if language == "ja" or fact.label.en == fact.label.ja else " / ".join(fact.label)
    return f"{labels} [{fact.clause}]" if fact.clause else labels


def _entry(wanted: Input, need: Need, language: Language) -> Iterator[str]:
    """The lines for one fact: comments on what to write, and its key."""
    notes = [_table_words(wanted, language) if wanted.columns else _kind_words(wanted.kind, language)]
    if isinstance(wanted.kind, Choice) and not need.optional:
        notes = [Text("One of:", "選択肢:").say(language)]
    if ranges := wanted.fact.ranges(wanted.kind):
        notes[0] += Text(f", {ranges.en}", f"、{ranges.ja}").say(language)
    if need.instead:
        names = ", ".join(need.instead)
        derived = Text(
            f"If left empty, it is worked out from {names}", f"空欄にすると {names} から算定します"
        )
        notes.insert(0, derived.say(language))
    elif need.optional and wanted.fact.default is not None:
        default = " ".join(wanted.fact.default.snippet.text.split())
        notes.append(Text(f"Default: {default}", f"既定値: {default}").say(language))
    yield ""
    if need.optional:
        stop = "。" if language == "ja" else ". "
        yield from _comment(f"{_called(wanted, language)}: {stop.join(notes)}", "  ")
        yield f"  #{need.name}:"
        return
    yield from _comment(_called(wanted, language), "  ")
    for note in filter(None, [wanted.fact.about and wanted.fact.about.say(language), *notes]):
        yield from _comment(note, "  ")
    if isinstance(wanted.kind, Choice):
        width = max(map(len, wanted.kind.names))
        for name, label in wanted.kind.options:
            said = " ".join(label.say(language).split())
            yield f"  #   {name:{width}}  {said if said != name else ''}".rstrip()
    yield f"  {need.name}:"


def _example(kind: Kind) -> str:
    match kind:
        case Range(of=of):
            return "{from: 2023-07-01, to: 2023-07-31}" if of is kinds.DATE else "{from: ..., to: ...}"
        case ListOf(of=of):
            return f"[{_example(of) or '...'}, ...]" if _example(of) else "[..., ...]"
        case Simple():
            return "other-case.yaml" if kind is kinds.CASE else EXAMPLES.get(kind, "")
        case Number() | Choice() | RowOf():
            return ""
        case _:
            assert_never(kind)


def _kind_words(kind: Kind, language: Language) -> str:
    """Say how a value of some type is written."""
    if isinstance(kind, Choice):
        return Text("One of: ", "選択肢: ").say(language) + ", ".join(kind.names)
    if kind is kinds.YES_NO:
        return Text("true or false", "true か false").say(language)
    what, example = kinds.describe(kind).say(language), _example(kind)
    if isinstance(kind, Number) and kind.unit.name:
        return Text(f"In {what}", f"単位は {what}").say(language)
    what = what[:1].upper() + what[1:] if what.startswith("a ") else what
    return Text(f"{what}, like {example}", f"{what}。例: {example}").say(language) if example else what


def _table_words(wanted: Input, language: Language) -> str:
    """Say how a table is given, and what its columns are."""

    def column_words(name: str, column: Input) -> str:
        kind = column.kind
        detail = kind.unit.name if isinstance(kind, Number) else ""
        if isinstance(kind, Choice) and len(kind.names) <= 4:
            detail = "|".join(kind.names)
        return f"{name} ({detail})" if detail else name

    columns = ", ".join(column_words(*pair) for pair in wanted.columns.items())
    example = f"{{file: {wanted.fact.name}.csv}}"
    return Text(
        f"A file, like {example}, or a list of rows. Columns: {columns}",
        f"{example} のようなファイルか、行のリスト。列: {columns}",
    ).say(language)
