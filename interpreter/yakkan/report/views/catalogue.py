"""Views of what there is to use: the list of tariffs, a tariff's outline, and its declarations as written."""

from collections.abc import Iterable, Mapping, Sequence

from yakkan.diagnostics import Text
from yakkan.load.tariffs import LoadedTariff
from yakkan.model.declarations import Fact, Heading, Named, Reading, Rule
from yakkan.model.tariff import Edition
from yakkan.plan.outline import Declared, as_written, resting_on, uses_by_name
from yakkan.plan.program import Program
from yakkan.report.document import (
    GAP,
    Block,
    Document,
    Item,
    Paragraph,
    Row,
    Run,
    Runs,
    Table,
    separated,
    titled,
)
from yakkan.report.words import suffixed
from yakkan.run.versions import days_of_force, force_text
from yakkan.values.calendar import date_text
from yakkan.values.kinds import describe

_NO_CALCULATION = Text("Nothing to calculate", "計算のない条項")


def tariffs_document(tariffs: Sequence[LoadedTariff]) -> Document:
    """List some tariffs, each with its versions and their days of force."""
    items = []
    for tariff in tariffs:
        edition = tariff.latest.edition
        spans = zip(tariff.versions, days_of_force(tariff.versions), strict=True)
        rows = [
            Row([f"@{version.edition.version}", force_words(version.edition, *span)])
            for version, span in spans
        ]
        items.append(
            [Item(Run(edition.id, "strong"), [Paragraph(edition.title), Table(edition.id, [], rows)])]
        )
    return Document("", separated(GAP, items))


def force_words(edition: Edition, first: int | None, last: int | None) -> Text:
    """Say on which days a version is in force, and until when it is known to be current."""
    force = force_text(first, last)
    if edition.current_until is not None:
        until = date_text(edition.current_until)
        return Text(
            f"in force {force.en}; known to be current until {until}",
            f"適用期間 {force.ja} (現行と確認できるのは {until} まで)",
        )
    return Text(f"in force {force.en}", f"適用期間 {force.ja}")


def type_words(program: Program, name: str, column: str = "") -> Text:
    """Describe the type of a fact, a rule or a column."""
    definition = program.definition(name, column)
    if isinstance(definition.declared, Fact | Rule) and definition.declared.is_table:
        return Text("a table", "表")
    kind = describe(definition.kind)
    if definition.table and not column:
        return Text(f"{kind.en}, for each of {definition.table}", f"{kind.ja} ({definition.table} の行ごと)")
    return kind


def ranges_of(program: Program, name: str, column: str = "") -> Text | None:
    """Say what the bounds of a fact or a column allow, and what is usual."""
    definition = program.definition(name, column)
    return definition.declared.ranges(definition.kind) if isinstance(definition.declared, Fact) else None


def default_text(fact: Named) -> str | None:
    """Return a fact's default as it is written, if it has one."""
    return fact.default.snippet.text if isinstance(fact, Fact) and fact.default else None


def result_names(program: Program) -> list[str]:
    """List the names that a tariff offers as results, the default one first."""
    tariff = program.tariff
    return list(dict.fromkeys(name.text for name in (tariff.edition.result, *tariff.results) if name))


def in_order(headings: Sequence[Heading]) -> list[Heading]:
    """Sort headings by clause, without repeats."""
    return sorted(dict.fromkeys(headings), key=lambda heading: heading.clause)


def outline_document(program: Program) -> Document:
    """List a tariff's articles, facts, results and readings, and the provisions with nothing to calculate."""
    tariff, edition = program.tariff, program.tariff.edition
    about = [edition.document, force_words(edition, edition.in_force_from, edition.in_force_to)]
    if len(tariff.layers) > 1:
        about.append(suffixed(Text("layers: ", "重ねた順: "), " → ".join(tariff.layers)))
    head = Item(
        [Run(edition.name, "strong"), "  ", edition.title], [Paragraph(words) for words in about if words]
    )
    readings = [Row([name, [reading.used, _cited(reading)]]) for name, reading in tariff.readings.items()]
    tables = [
        _headings(Text("Articles", "条"), tariff.articles),
        _names(Text("Facts", "事実"), program, tariff.facts),
        _names(Text("Results", "計算結果"), program, result_names(program)),
        Table(Text("Readings", "解釈"), [], readings),
        _headings(_NO_CALCULATION, tariff.no_calculation),
    ]
    return Document("", [head, *titled(tables)])


def _cited(declared: Named | Reading) -> str:
    return f" [{declared.clause.in_full}]" if declared.clause else ""


def _described(program: Program, name: str, column: str = "") -> Runs:
    """Give the label, the type, the default and the clause of a fact, a rule or a column."""
    declared = program.definition(name, column).declared
    words: Runs = [declared.label, ": ", type_words(program, name, column)]
    if ranges := ranges_of(program, name, column):
        words.append(Text(f", {ranges.en}", f"、{ranges.ja}"))
    if (default := default_text(declared)) is not None:
        calculated = Text("; calculated unless given", "、省略すると計算")
        words.append(
            Text(f"; default {default}", f"、既定値 {default}") if len(default) <= 24 else calculated
        )
    return [*words, _cited(declared)]


def _names(title: Text, program: Program, names: Iterable[str]) -> Table:
    return Table(title, [], [Row([name, _described(program, name)]) for name in names])


def _headings(title: Text, headings: Sequence[Heading]) -> Table:
    return Table(title, [], [Row([heading.clause, heading.words]) for heading in in_order(headings)])


def links(program: Program, declared: Declared, uses: Mapping[str, list[str]]) -> tuple[list[str], list[str]]:
    """Return the names that a declaration uses, and those that use it."""
    name, tariff = declared.name, program.tariff
    if isinstance(declared, Named):
        return uses[name], [user for user, used in uses.items() if name in used]
    return [], resting_on(tariff, name) if isinstance(declared, Reading) else []


def declarations_document(
    program: Program, found: Sequence[Declared], passed_over: Sequence[Heading]
) -> Document:
    """Show declarations as they are written, each with what it uses and what uses it."""
    uses, items = uses_by_name(program), []
    for declared in found:
        name, blocks = declared.name, list[Block]()
        for lead, place, text in as_written(declared):
            blocks.append(
                Item([lead, Run(str(place), "quiet")], [Item(line.rstrip()) for line in text.split("\n")])
            )
        if isinstance(declared, Fact) and declared.layout:
            rows = [Row([column.name, _described(program, name, column.name)]) for column in declared.columns]
            blocks.append(Table(name, [], rows))
        linked = zip(
            (Text("uses", "参照先"), Text("used by", "参照元")), links(program, declared, uses), strict=True
        )
        rows = [Row([Run(title, "strong"), ", ".join(names)]) for title, names in linked if names]
        blocks.append(Table(name, [], rows))
        about = ["  ", *_described(program, name)] if isinstance(declared, Named) else []
        items.append([Item([Run(name, "strong"), *about], blocks)])
    return Document("", [*separated(GAP, items), *titled([_headings(_NO_CALCULATION, passed_over)])])
