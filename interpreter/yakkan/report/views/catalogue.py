"""What there is: the tariffs, the outline of one, and its rules as they are written."""

from collections.abc import Mapping, Sequence
from typing import Any

from yakkan.diagnostics import Language, Text
from yakkan.load.tariffs import LoadedTariff
from yakkan.model.declarations import Choices, Fact, Heading, Named, Reading, Rule
from yakkan.model.tariff import Edition
from yakkan.plan.outline import Declared, as_written, resting_on, uses_by_name
from yakkan.plan.program import Program
from yakkan.report.terminal import Piece, Terminal
from yakkan.run.versions import days_of_force, force_text
from yakkan.values.calendar import date_text
from yakkan.values.kinds import describe

_ROLES = {Fact: "fact", Rule: "rule", Reading: "reading", Choices: "choices"}
_NO_CALCULATION = Text("Nothing to calculate", "計算のない条項")


def _day(day: int | None) -> str | None:
    return None if day is None else date_text(day)


def _edition_json(edition: Edition, language: Language) -> dict[str, Any]:
    return {
        "id": edition.id,
        "version": edition.version,
        "title": edition.title.say(language),
        "document": edition.document.say(language) if edition.document else None,
        "in_force_from": _day(edition.in_force_from),
        "in_force_to": _day(edition.in_force_to),
        "current_until": _day(edition.current_until),
    }


def tariffs_json(tariffs: Sequence[LoadedTariff], language: Language) -> dict[str, Any]:
    versions = (version for tariff in tariffs for version in tariff.versions)
    return {
        "tariffs": [
            _edition_json(version.edition, language) | {"folder": str(version.folder)} for version in versions
        ]
    }


def print_tariffs(terminal: Terminal, tariffs: Sequence[LoadedTariff]) -> None:
    for number, tariff in enumerate(tariffs):
        edition = tariff.latest.edition
        terminal.line("\n" if number else "", (edition.id, "bold"))
        terminal.paragraph(edition.title, indent=2)
        spans = zip(tariff.versions, days_of_force(tariff.versions), strict=True)
        terminal.columns(
            [[f"@{version.edition.version}", force_words(version.edition, *span)] for version, span in spans]
        )


def force_words(edition: Edition, first: int | None, last: int | None) -> Text:
    force = force_text(first, last)
    if until := _day(edition.current_until):
        return Text(
            f"in force {force.en}; known to be current until {until}",
            f"適用期間 {force.ja} (現行と確認できるのは {until} まで)",
        )
    return Text(f"in force {force.en}", f"適用期間 {force.ja}")


def type_words(program: Program, name: str, column: str = "") -> Text:
    definition = program.definition(name, column)
    if isinstance(definition.declared, Fact | Rule) and definition.declared.is_table:
        return Text("a table", "表")
    kind = describe(definition.kind)
    if definition.table and not column:
        return Text(f"{kind.en}, for each of {definition.table}", f"{kind.ja} ({definition.table} の行ごと)")
    return kind


def _default(fact: Named) -> str | None:
    return fact.default.snippet.text if isinstance(fact, Fact) and fact.default else None


def _named_json(program: Program, name: str, language: Language, column: str = "") -> dict[str, Any]:
    declared = program.definition(name, column).declared
    described: dict[str, Any] = {
        "name": declared.name,
        "label": declared.label.say(language),
        "clause": declared.clause.text if declared.clause else None,
        "type": type_words(program, name, column).say(language),
    }
    if isinstance(declared, Fact):
        described["default"] = _default(declared)
        described["columns"] = [
            _named_json(program, name, language, column.name) for column in declared.columns
        ]
    return described


def result_names(program: Program) -> list[str]:
    tariff = program.tariff
    return list(dict.fromkeys(name.text for name in (tariff.edition.result, *tariff.results) if name))


def _in_order(headings: Sequence[Heading]) -> list[Heading]:
    return sorted(dict.fromkeys(headings), key=lambda heading: heading.clause)


def _headings_json(headings: Sequence[Heading], language: Language) -> list[dict[str, str]]:
    return [
        {"clause": heading.clause.text, "text": heading.words.say(language)}
        for heading in _in_order(headings)
    ]


def outline_json(program: Program, language: Language) -> dict[str, Any]:
    tariff = program.tariff
    return _edition_json(tariff.edition, language) | {
        "layers": list(tariff.layers),
        "result": tariff.edition.result.text if tariff.edition.result else None,
        "articles": _headings_json(tariff.articles, language),
        "facts": [_named_json(program, name, language) for name in tariff.facts],
        "results": [_named_json(program, name, language) for name in result_names(program)],
        "readings": [
            {
                "name": name,
                "clause": reading.clause.text if reading.clause else None,
                "used": reading.used.say(language),
                "other": reading.other.say(language),
                "switchable": name in program.switchable,
            }
            for name, reading in tariff.readings.items()
        ],
        "no_calculation": _headings_json(tariff.no_calculation, language),
    }


def print_outline(terminal: Terminal, program: Program) -> None:
    tariff, edition = program.tariff, program.tariff.edition
    terminal.line((edition.name, "bold"), "  ", edition.title)
    if edition.document:
        terminal.paragraph(edition.document, indent=2)
    terminal.paragraph(force_words(edition, edition.in_force_from, edition.in_force_to), indent=2)
    if len(tariff.layers) > 1:
        terminal.paragraph(Text("layers: ", "重ねた順: "), " → ".join(tariff.layers), indent=2)
    _print_headings(terminal, Text("Articles", "条"), tariff.articles)
    _print_section(terminal, Text("Facts", "事実"), [_row(terminal, program, name) for name in tariff.facts])
    _print_section(
        terminal,
        Text("Results", "計算結果"),
        [_row(terminal, program, name) for name in result_names(program)],
    )
    readings: list[list[Piece]] = [
        [name, _with_clause(terminal.plain(r.used), r)] for name, r in tariff.readings.items()
    ]
    _print_section(terminal, Text("Readings", "解釈"), readings)
    _print_headings(terminal, _NO_CALCULATION, tariff.no_calculation)


def _with_clause(words: str, declared: Named | Reading) -> str:
    return f"{words} [{declared.clause}]" if declared.clause else words


def _row(terminal: Terminal, program: Program, name: str, column: str = "") -> list[Piece]:
    declared = program.definition(name, column).declared
    details = terminal.plain(type_words(program, name, column))
    if (default := _default(declared)) is not None:
        calculated = Text("; calculated unless given", "、省略すると計算")
        details += terminal.plain(
            Text(f"; default {default}", f"、既定値 {default}") if len(default) <= 24 else calculated
        )
    return [name, _with_clause(f"{terminal.plain(declared.label)}: {details}", declared)]


def _print_section(terminal: Terminal, title: Text, rows: list[list[Piece]]) -> None:
    if rows:
        terminal.line("\n", (title, "bold"))
        terminal.columns(rows)


def _print_headings(terminal: Terminal, title: Text, headings: Sequence[Heading]) -> None:
    _print_section(terminal, title, [[heading.clause.text, heading.words] for heading in _in_order(headings)])


def _links(
    program: Program, declared: Declared, uses: Mapping[str, list[str]]
) -> tuple[list[str], list[str]]:
    """What a declaration uses, and what uses it."""
    name, tariff = declared.name, program.tariff
    if isinstance(declared, Named):
        return uses[name], [user for user, used in uses.items() if name in used]
    return [], resting_on(tariff, name) if isinstance(declared, Reading) else []


def declarations_json(
    program: Program, found: Sequence[Declared], passed_over: Sequence[Heading], language: Language
) -> dict[str, Any]:
    uses, described = uses_by_name(program), []
    for declared in found:
        used, users = _links(program, declared, uses)
        described.append(
            (
                _named_json(program, declared.name, language)
                if isinstance(declared, Named)
                else {"name": declared.name}
            )
            | {
                "role": _ROLES[type(declared)],
                "written": [
                    {"file": place.file, "line": place.line, "text": text}
                    for place, text in as_written(declared)
                ],
                "uses": used,
                "used_by": users,
            }
        )
    return {"declarations": described, "no_calculation": _headings_json(passed_over, language)}


def print_declarations(
    terminal: Terminal, program: Program, found: Sequence[Declared], passed_over: Sequence[Heading]
) -> None:
    uses = uses_by_name(program)
    for number, declared in enumerate(found):
        terminal.line(
            "\n" if number else "",
            (declared.name, "bold"),
            *(("  ", _row(terminal, program, declared.name)[1]) if isinstance(declared, Named) else ()),
        )
        for part, (place, text) in enumerate(as_written(declared)):
            terminal.line("  ", Text("amended at ", "改定 ") if part else "", (str(place), "dim"))
            terminal.print(terminal.text(f"    {line}".rstrip()) for line in text.split("\n"))
        if isinstance(declared, Fact) and declared.layout:
            terminal.columns(
                [_row(terminal, program, declared.name, column.name) for column in declared.columns]
            )
        titles = Text("uses", "参照先"), Text("used by", "参照元")
        terminal.columns(
            [
                [(title, "bold"), ", ".join(names)]
                for title, names in zip(titles, _links(program, declared, uses), strict=True)
                if names
            ]
        )
    _print_headings(terminal, _NO_CALCULATION, passed_over)
