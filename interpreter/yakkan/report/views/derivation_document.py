"""A derivation as part of a document: each entry once, down to its rows, and the rules that the entries come from."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property, lru_cache, partial

from yakkan.diagnostics import Language, Text
from yakkan.explain.trace import Entry, Step
from yakkan.model.clause import Clause
from yakkan.model.ids import DefinitionId
from yakkan.plan.program import Program
from yakkan.report.document import (
    Block,
    Cell,
    Excerpt,
    Paragraph,
    Row,
    Run,
    Section,
    Table,
    TimePlot,
)
from yakkan.report.heads import CLAUSE, VALUE, key_heads
from yakkan.report.prose.expressions import Worder
from yakkan.report.prose.labels import Names
from yakkan.report.prose.statements import Stater
from yakkan.report.views import derivation
from yakkan.report.views.invoice import names
from yakkan.report.views.manual import rule_blocks
from yakkan.run.bill import Bill
from yakkan.values import calendar, kinds
from yakkan.values.kinds import Choice, Number
from yakkan.values.shown import Value

_RULES = Text("Rules", "ルール")
_TIERS = Text("each tier times its rate", "段階ごとの量 × 率・単価")
_HALF_HOUR = 30
_FEW_ENTRIES = 2
_MOST_PLOTS = 4
_MOST_PRINTED_ROWS = 24


@lru_cache(maxsize=4)
def _stater_of(program: Program, language: Language) -> Stater:
    """The months of a year share one."""
    return Stater(Names(program), language)


class DerivationView:
    """The entries of a bill's trace, numbered as the terminal numbers them."""

    def __init__(self, bill: Bill, language: Language, prefix: str = "", depth: int | None = None) -> None:
        self._bill, self.language, self._prefix, self._depth = bill, language, prefix, depth

    @cached_property
    def _numbers(self) -> dict[Entry, int]:
        shown = derivation.within_depth(self._bill.trace, self._depth)
        return {entry: number for number, entry in enumerate(shown, 1)}

    @cached_property
    def _by_rule(self) -> dict[str, list[Entry]]:
        found: dict[str, list[Entry]] = {}
        for entry in self._numbers:
            found.setdefault(entry.name, []).append(entry)
        return found

    @cached_property
    def _stater(self) -> Stater:
        return _stater_of(self._bill.calculation.program, self.language)

    @cached_property
    def _is_layered(self) -> bool:
        return derivation.is_layered(self._bill.trace)

    def _rule_anchor(self, name: str) -> str:
        return f"{self._prefix}rule-{name.partition('.')[0]}"

    def clause(self, clause: Clause | None, rule: str) -> Run:
        """A clause, as a link to the rule that cites it."""
        return Run(str(clause or ""), link=self._rule_anchor(rule))

    def sections(self, is_printed: bool) -> list[Section]:
        return [
            Section(
                derivation.TITLE,
                lambda: [self._section(entry) for entry in self._numbers],
                f"{self._prefix}derivation",
                folded=not is_printed,
                printed=is_printed,
            ),
            Section(_RULES, self._rules, f"{self._prefix}rules", folded=True, printed=False),
        ]

    def excerpts(self, rule: str) -> list[Block]:
        """A rule's entries, under one heading if they are many."""
        entries = self._by_rule.get(rule, [])
        found: list[Block] = [self._excerpt(entry) for entry in entries]
        if len(found) <= _FEW_ENTRIES:
            return found
        first = entries[0]
        return [Section([first.label, Run(f"  {first.clause or ''}", "quiet")], found, folded=True)]

    def of_rule(self, rule: str) -> list[Block]:
        """What a line of this rule opens into."""
        entries = self._by_rule.get(rule, [])
        if len(entries) != 1 or entries[0].rows > 1:
            return self.excerpts(rule)
        return [*self._steps(entries[0]), *self._uses(entries[0])]

    def _title(self, entry: Entry) -> list[str | Text | Run]:
        language, label = self.language, entry.label.say(self.language)
        if arguments := entry.arguments:
            label += f" ({names(list(arguments.values()), language)})"
        if entry.rows > 1:
            outcome = Run(Text(f"  {entry.rows:,} rows", f"  全 {entry.rows:,} 行"), "quiet")
            return [Run(f"[{self._numbers[entry]}] ", "quiet"), label, outcome]
        if row := (*entry.within, *entry.row):
            label += f" [{names(row, language)}]"
        value = Run(entry.value.text(language, labels=True), "strong")
        return [Run(f"[{self._numbers[entry]}] ", "quiet"), label, " = ", value]

    def _anchor(self, entry: Entry) -> str:
        return f"{self._prefix}step-{self._numbers[entry]}"

    def _excerpt(self, entry: Entry) -> Excerpt:
        return Excerpt(self._title(entry), self._anchor(entry))

    def _uses(self, entry: Entry) -> list[Excerpt]:
        return [self._excerpt(used) for used in entry.uses if used in self._numbers]

    def _section(self, entry: Entry) -> Section:
        blocks = [*self._steps(entry), *(self._rows(entry) if entry.rows > 1 else ()), *self._uses(entry)]
        return Section(self._title(entry), blocks, self._anchor(entry))

    def _steps(self, entry: Entry) -> list[Block]:
        language = self.language
        about: list[str | Text | Run] = [self.clause(entry.clause, entry.name), " · "] if entry.clause else []
        about.append(Run(derivation.title_of(entry, language), "code", self._rule_anchor(entry.name)))
        about += (f" · {remark}" for remark in derivation.remarks_on(entry, language, self._is_layered))
        blocks: list[Block] = [Paragraph(about, "note")]
        if lines := list(self._lines(entry)):
            blocks.append(Paragraph("\n".join(lines), "formula"))
        for name in entry.readings:
            reading = self._bill.calculation.program.tariff.readings[name]
            meaning = reading.other if name in entry.other_readings else reading.used
            blocks.append(Paragraph([Text("Reading: ", "解釈: "), meaning], "note"))
        return blocks

    def _lines(self, entry: Entry) -> Iterator[str]:
        """Its steps in words. A check that refused nothing is left out."""
        for step in derivation.shown_steps(entry):
            if step.purpose != "check" or step.rows_true:
                for lead, words in derivation.step_lines(
                    step, entry, self.language, self._worded(step, entry)
                ):
                    yield f"{lead or '  '} {words}"

    def _worded(self, step: Step, entry: Entry) -> tuple[str, str] | None:
        stater, language = self._stater, self.language
        if step.written is None:
            return _TIERS.say(language), step.with_values.say(language)
        if (expression := stater.expression_of(entry.id, step.written)) is None:
            return None
        is_test = step.rows_true is not None
        written, values = (
            "".join(
                word.text
                for word in Worder(stater.names, language, expression, (), found).words(is_test=is_test)
            )
            for found in ({}, step.values)
        )
        # What a test read stands just under it, so its values are put in only where they are figures.
        if is_test and not any(kinds.is_ordered(value.kind) for value in step.values.values()):
            values = written
        if values.strip("“”「」").replace("−", "-") == step.value.text(language, labels=True):
            values = written
        if step.name:
            table = f"{entry.name}." if step.purpose == "rows" else ""
            name = f"{stater.names.term(DefinitionId.parse(table + step.name)).label.say(language)}: "
            return name + written, name + values
        return written, values

    def _rows(self, entry: Entry) -> list[Block]:
        """The values on every row; and, if those are half-hours, a picture of them."""
        rows = list(entry.each_row())
        title = Text(f"All {len(rows):,} rows", f"全 {len(rows):,} 行の値")
        series = _series([(keys, value) for keys, value, _ in rows])
        if series is None:
            has_clauses = any(step and step.clause for _, _, step in rows)
            listed = [
                Row([*keys, value, *([str((step and step.clause) or entry.clause or "")] * has_clauses)])
                for keys, value, step in rows
            ]
            heads = key_heads(self._stater.names, entry.id, len(rows[0][0]))
            table = Table(title, [*heads, VALUE, *[CLAUSE] * has_clauses], listed)
            if len(rows) <= _MOST_PRINTED_ROWS:
                return [table]
            return [Section(title, [table], folded=True, printed=False)]
        plots = (self._plot(entry, others, values) for others, values in list(series.items())[:_MOST_PLOTS])
        by_day = Section(title, partial(self._by_day, series), folded=True, printed=False)
        return [*filter(None, plots), by_day]

    def _plot(self, entry: Entry, others: tuple[Value, ...], values: dict[int, Value]) -> TimePlot | None:
        language = self.language
        title = entry.label.say(language) + (f" [{names(others, language)}]" if others else "")
        filled = {start: value for start, value in sorted(values.items()) if value.held is not None}
        kind = entry.value.kind
        if filled and isinstance(kind, Number):
            points = [(start, value.held / kind.unit.scale) for start, value in filled.items()]
            return TimePlot(title, kind.unit.name, points)
        if filled and (kind is kinds.YES_NO or isinstance(kind, Choice)):
            levels = sorted({value.held for value in filled.values()})
            points = [(start, Fraction(levels.index(value.held))) for start, value in filled.items()]
            return TimePlot(
                title, "", points, [Value(held, kind).text(language, labels=True) for held in levels]
            )
        return None

    def _by_day(self, series: dict[tuple[Value, ...], dict[int, Value]]) -> list[Block]:
        """Half-hours as meter data is laid out: a row a day."""
        times = sorted({start % calendar.DAY for values in series.values() for start in values})
        rows, unit = [], ""
        for others, values in series.items():
            if others:
                rows.append(Row([names(others, self.language)], "heading"))
            for day in sorted({start // calendar.DAY for start in values}):
                cells: list[Cell] = [calendar.date_text(day)]
                for value in (values.get(day * calendar.DAY + time) for time in times):
                    if value and isinstance(value.kind, Number):
                        unit = value.kind.unit.name
                        value = Value(value.held and value.held / value.kind.unit.scale, kinds.PLAIN)
                    cells.append(value)
                rows.append(Row(cells))
        return [Table("", [unit, *map(calendar.time_text, times)], rows)]

    def _rules(self) -> list[Block]:
        bill, tariff = self._bill, self._bill.calculation.program.tariff
        used = {
            DefinitionId.parse(name).owner for name in (*self._by_rule, *(line.rule for line in bill.ledger))
        }
        everything = tariff.facts_and_rules.values()
        found = [named for named in everything if named.name in used]
        sections: list[Block] = []
        for named in sorted(found, key=lambda named: named.clause.path if named.clause else ()):
            blocks = rule_blocks(self._stater, named, self._prefix)
            title: list[str | Text | Run] = [f"{named.clause}  " if named.clause else "", named.label]
            sections.append(Section(title, blocks, self._rule_anchor(named.name)))
        return sections


def _series(rows: list[tuple[tuple[Value, ...], Value]]) -> dict[tuple[Value, ...], dict[int, Value]] | None:
    """If rows are half-hours, and each stands once: their values by start, for each of their other keys."""
    at = next((number for number, key in enumerate(rows[0][0]) if key.kind is kinds.MOMENT), None)
    if at is None:
        return None
    series: dict[tuple[Value, ...], dict[int, Value]] = {}
    for keys, value in rows:
        values, start = series.setdefault(keys[:at] + keys[at + 1 :], {}), keys[at].held
        if start is None or start % _HALF_HOUR or start in values:
            return None
        values[start] = value
    return series
