"""Queries on a tariff's outline: finding declarations by name or clause, and what each one uses."""

import re

from yakkan.diagnostics import Place, SourceFile, Text, did_you_mean, error
from yakkan.model.clause import Clause
from yakkan.model.declarations import Choices, Fact, Heading, Named, Reading, Rule, parts_of
from yakkan.model.ids import DefinitionId
from yakkan.model.tariff import Tariff
from yakkan.plan.program import Program
from yakkan.values.numerals import narrow

Declared = Fact | Rule | Reading | Choices


def look_up(tariff: Tariff, word: str) -> tuple[list[Declared], list[Heading]]:
    """Find the declarations that a name, a label or a clause stands for.

    For a clause, that is all that lies under it. The second list then holds its provisions that have no calculation.
    """
    word = narrow(word).strip()
    named = tariff.facts_and_rules.values()
    everything: list[Declared] = [*named, *tariff.readings.values(), *tariff.choices.values()]
    found = [declared for declared in everything if declared.name == DefinitionId.parse(word).owner]
    if found := found or [declared for declared in named if word in map(narrow, declared.label)]:
        return found, []
    clause = Clause.parse(word)
    if clause != Clause.parse(""):
        under = [
            (min(held), n)
            for n, item in enumerate(everything)
            if (held := list(filter(clause.holds, clauses_of(item))))
        ]
        passed_over = [
            entry
            for entry in tariff.no_calculation
            if clause.holds(entry.clause) or entry.clause.holds(clause)
        ]
        if under or passed_over:
            return [everything[number] for _, number in sorted(under)], sorted(
                passed_over, key=lambda entry: entry.clause
            )
    name = tariff.edition.id
    outline = Text("yakkan show TARIFF lists its articles.", "条の一覧は yakkan show TARIFF で表示できます。")
    hint = did_you_mean(word, [declared.name for declared in everything]) or outline
    raise error(
        "unknown-name",
        f"{name} has no rule, fact or clause {word}",
        f"{name} に {word} というルール、事実、条項はありません",
        hint=hint,
    )


def clauses_of(declared: Declared) -> list[Clause]:
    """The clauses that a declaration cites, with those of its columns and cases."""
    if isinstance(declared, Named):
        return [part.clause for part in parts_of(declared) if part.clause]
    return [declared.clause] if isinstance(declared, Reading) and declared.clause else []


def resting_on(tariff: Tariff, reading: str) -> list[str]:
    """The facts and rules that rest on a reading."""
    everything = tariff.facts_and_rules.values()
    return [
        named.name
        for named in everything
        if any(name.text == reading for part in parts_of(named) for name in part.readings)
    ]


def uses_by_name(program: Program) -> dict[str, list[str]]:
    """For each fact and rule, the others that it reads. A table stands for its columns."""
    tariff = program.tariff
    uses: dict[str, dict[str, None]] = {name: {} for name in tariff.facts_and_rules}
    for definition in program.definitions.values():
        user = definition.id.owner
        for used in (used.owner for used in definition.uses):
            if user in uses and used in uses and used != user:
                uses[user][used] = None
    return {name: list(used) for name, used in uses.items()}


def as_written(declared: Declared) -> list[tuple[Text, Place, str]]:
    """A declaration's lines in its file, then those of whatever else has a say in it, each after the words that lead to it."""
    spans = [(Text.plain(""), declared.spelled.file, declared.span)]
    if (
        isinstance(declared, Rule)
        and declared.like
        and (model := declared.like.model)
        and not declared.is_table
    ):
        spans.append((Text("like ", "準用元 "), model.spelled.file, model.span))
    if isinstance(declared, Named) and (origin := declared.copied_from) and not origin.is_bound:
        spans.append((Text("used at ", "使用箇所 "), origin.at.file, origin.span))
    for case in declared.amendments if isinstance(declared, Rule) else ():
        if case.when and case.span:
            spans.append((Text("amended at ", "改定 "), case.when.snippet.file, case.span))
    return [(lead, *_lines(file, *span)) for lead, file, span in spans]


def _lines(file: SourceFile, start: int, end: int) -> tuple[Place, str]:
    """The whole lines that a span touches, without the first one's indent."""
    first = file.line_at(start)
    lines = file.text.split("\n")[first - 1 : file.line_at(end)]
    depth = len(lines[0]) - len(lines[0].lstrip())
    return file.line(first), "\n".join(re.sub(rf"^ {{0,{depth}}}", "", line) for line in lines).rstrip()
