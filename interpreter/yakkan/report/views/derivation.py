"""The derivation of a result: a numbered entry for each fact and rule behind it.

The terminal gives each step in the rule language. A page gives it in labels and words, and links the entries.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from attrs import evolve

from yakkan.diagnostics import Language, Text
from yakkan.explain.trace import Entry, Step
from yakkan.model.clause import Clause, document_order
from yakkan.model.ids import DefinitionId
from yakkan.report.document import (
    GAP,
    Block,
    Cell,
    Excerpt,
    Item,
    Paragraph,
    Row,
    Run,
    Runs,
    Section,
    Table,
    separated,
)
from yakkan.report.figures import Figure
from yakkan.report.views import ViewOptions
from yakkan.report.words import CLAUSE, DETAIL, ITEM, NAME, UNIT, VALUE, labels, short, typeset
from yakkan.values import kinds
from yakkan.values.numerals import decimal_places
from yakkan.values.shown import Value

if TYPE_CHECKING:
    from yakkan.explain.bill import Bill
    from yakkan.prose.statements import Stater

_TITLE = Text("Derivation", "計算過程")
_TIERS = Text("each tier times its rate", "段階ごとの量 × 率・単価")
_FEW_ENTRIES = 2
_MOST_ROWS, _MOST_ROWS_IN_STATEMENT = 20_000, 5_000
"""The most rows of one rule that are listed unasked: a year of half-hours, or a month of three supply points'."""
_OTHER_CASES = Text("The derivations of the other cases", "各ケースの計算過程")

_SOURCES = {
    "given": Text("given", "指定値"),
    "default": Text("default", "既定値"),
    "set": Text("set by with", "with による値"),
    "blank": Text("not given", "指定なし"),
}
_LEADS = {
    "value": Text("=", "="),
    "when": Text("when", "条件"),
    "check": Text("refuse if", "拒否条件"),
    "require": Text("require", "要件"),
    "adjusts": Text("adjusts", "調整前"),
    "default": Text("=", "="),
    "with": Text("with", "置換"),
    "rows": Text("rows", "行"),
    "stop_when": Text("stop when", "終了条件"),
}


def numbered(trace: Sequence[Entry], depth: int | None) -> dict[Entry, int]:
    """Number the entries that are at most `depth` steps from the first."""
    level, near = [trace[0]], set(trace if depth is None else trace[:1])
    for _ in range(min(depth or 0, len(trace))):
        level = [used for entry in level for used in entry.uses if used not in near]
        near.update(level)
    return {entry: number for number, entry in enumerate((entry for entry in trace if entry in near), 1)}


def _title_of(entry: Entry, language: Language) -> str:
    """Write an entry's name, with its row or its arguments."""
    title = entry.name
    if arguments := entry.arguments:
        title += f"({', '.join(value.text(language) for value in arguments.values())})"
    if row := entry.row:
        title += f"[{', '.join(key.text(language) for key in row)}]"
    return title


def _remarks_on(entry: Entry, language: Language, layered: bool, *, for_customer: bool = False) -> list[str]:
    """List what is said of an entry beside its label: its rows, and where it comes from. A customer's copy omits the case's files."""
    remarks = []
    if entry.rows > 1:
        remarks.append(
            Text(f"first of {entry.rows:,} rows", f"全 {entry.rows:,} 行のうち最初の行").say(language)
        )
    if within := entry.within:
        remarks.append(labels(within, language))
    if entry.source == "rule":
        remarks.append(short(entry.place))
    else:
        at = None if for_customer else entry.given_at
        remarks.append(_SOURCES[entry.source].say(language) + (f" {short(at)}" if at else ""))
    return [*remarks, entry.layer] if layered else remarks


def _step_lines(
    step: Step,
    entry: Entry,
    language: Language,
    worded: tuple[str, str] | None = None,
    *,
    with_layer: bool = True,
) -> Iterator[tuple[str, str]]:
    """Yield the lines of a step, each after its lead: as written, and then with values put in if that says more.

    `worded` is the same two lines in labels and words, to show in their place.
    """
    lead, value = _LEADS[step.purpose].say(language), step.value.text(language, labels=bool(worded))
    written, values = worded or (step.expression, step.with_values.say(language))
    outcome, count = "", step.rows_true
    if count is not None:
        some = Text(f"yes on {count:,} of {step.rows:,} rows", f"{step.rows:,} 行中 {count:,} 行が該当")
        outcome = f"  → {some.say(language) if step.rows > 1 else value}"
    label = step.label.say(language) if step.label and step.purpose == "value" else ""
    marks = [step.clause.in_full if step.clause else "", label]
    if with_layer and step.layer != entry.layer:
        marks.append(step.layer)
    if count is None and 1 < entry.rows != step.rows:
        marks.append(Text(f"{step.rows:,} rows", f"{step.rows:,} 行").say(language))
    aside = f"  ({', '.join(filter(None, marks))})" if any(marks) else ""
    says_more = values not in (written, value)
    name = f"{step.name}: " if step.name and not worded else ""
    yield lead, name + written + aside + ("" if says_more else outcome)
    if says_more:
        yield lead if lead == "=" else "", values + outcome
    if note := step.note:
        yield "", note.say(language)


def _shown_steps(entry: Entry) -> list[Step]:
    """Return the steps that say more than the entry's value does."""
    return [
        step
        for step in entry.steps
        if step.purpose not in ("require", "bound")
        and not (step.purpose == "default" and step.expression == step.value.text("en"))
    ]


def _is_layered(trace: Sequence[Entry]) -> bool:
    """Tell whether a derivation's rules come from more than one version or overlay."""
    return len({entry.layer for entry in trace} | {step.layer for entry in trace for step in entry.steps}) > 1


def worksheet(trace: Sequence[Entry], language: Language, depth: int | None) -> Iterator[Block]:
    """Yield a derivation as the terminal shows it, in the rule language."""
    numbers, layered = numbered(trace, depth), _is_layered(trace)
    for entry, number in numbers.items():
        cited = entry.clause.in_full if entry.clause else ""
        about = [entry.label.say(language), cited, *_remarks_on(entry, language, layered)]
        blocks: list[Block] = [Paragraph(" · ".join(filter(None, about)), "note")]
        for step in _shown_steps(entry):
            for lead, words in _step_lines(step, entry, language):
                if lead:
                    # The lines with no lead that follow go under this one.
                    under = list[Block]()
                    blocks.append(Item(words, under, f"{lead} "))
                else:
                    under.append(Paragraph(words))
        used = " ".join(f"[{numbers[used]}]" for used in entry.uses if used in numbers)
        links = (Text("reading ", "解釈 "), ", ".join(entry.readings)), (Text("from ", "参照 "), used)
        blocks += (Item(Run(words, "quiet"), lead=lead.say(language)) for lead, words in links if words)
        name, value = _title_of(entry, language), entry.value.text(language)
        title: Runs = [Run(name, "strong"), " = ", Run(value, "strong")]
        yield GAP
        yield Item(title, blocks, f"[{number}]".ljust(len(str(len(numbers))) + 3))


class DerivationView:
    """A bill's derivation as blocks and sheets, and the links into it. Its anchors start with `prefix`.

    Nothing is worked out, and the prose is not imported, until a writer asks for a block.
    """

    def __init__(self, bill: "Bill", options: ViewOptions, prefix: str = "") -> None:
        self._bill, self.options, self.language, self._prefix = bill, options, options.language, prefix

    @cached_property
    def _numbers(self) -> dict[Entry, int]:
        return numbered(self._entries, self.options.depth)

    @property
    def _is_whole(self) -> bool:
        """Whether all was asked for, however long: the derivations of other case files, and the rows of any table."""
        return self.options.trace or self.options.opened

    @cached_property
    def _entries(self) -> list[Entry]:
        return [entry for entry in self._bill.trace if self._is_whole or not entry.is_in_case_file]

    @property
    def _leaves_cases_out(self) -> bool:
        return len(self._entries) < len(self._bill.trace)

    @property
    def _most_rows(self) -> int:
        return _MOST_ROWS_IN_STATEMENT if self._leaves_cases_out else _MOST_ROWS

    def _lists_rows(self, entry: Entry) -> bool:
        return self._is_whole or entry.rows <= self._most_rows

    def _left_out(self, what: Text) -> Text:
        """Say that something is left out; and, to one who knows the command line, how to ask for it."""
        how = Text(" --open adds them.", "--open で表示します。") if self.names_rules else Text.plain("")
        return Text(f"{what.en} are left out.{how.en}", f"{what.ja}は省いています。{how.ja}")

    def _omissions(self) -> list[Text]:
        """List what the derivation leaves out, unless all was asked for."""
        most, found = f"{self._most_rows:,}", [_OTHER_CASES] * self._leaves_cases_out
        if not all(map(self._lists_rows, self._numbers)):
            found.append(Text(f"The values of tables of over {most} rows", f"{most} 行を超える表の値"))
        return list(map(self._left_out, found))

    @cached_property
    def _by_rule(self) -> dict[str, list[Entry]]:
        found: dict[str, list[Entry]] = {}
        for entry in self._numbers:
            found.setdefault(entry.name, []).append(entry)
        return found

    @cached_property
    def stater(self) -> "Stater":
        from yakkan.explain.sentences import stater_of

        return stater_of(self._bill.calculation.program, self.language, not self.names_rules)

    @cached_property
    def _is_layered(self) -> bool:
        return _is_layered(self._bill.trace)

    def _rule_anchor(self, name: str) -> str:
        return f"{self._prefix}rule-{DefinitionId.parse(name).owner}"

    def clause(self, clause: Clause | None, rule: str) -> Run:
        """Return a clause, with any source of a module's beside it, as a link to the rule that cites it."""
        return Run(clause.in_full if clause else "", link=self._rule_anchor(rule))

    def blocks(self) -> list[Block]:
        """Return the whole derivation. A web page always has it; the other formats only if `trace` is set."""
        is_printed, prefix = self.options.trace, self._prefix
        if self.options.in_terminal and is_printed:
            return [Section(_TITLE, []), *worksheet(self._bill.trace, self.language, self.options.depth)]
        entries = Section(
            _TITLE, self._sections, f"{prefix}derivation", folded=not is_printed, printed=is_printed
        )
        rules = Section(Text("Rules", "ルール"), self._rules, f"{prefix}rules", folded=True, printed=False)
        return [entries, rules] if self.names_rules else [entries]

    @property
    def names_rules(self) -> bool:
        """Whether the reader is one who knows the rules by their names and files."""
        return self.options.workings != "only" or self.options.trace

    def _labelled(self, value: Value) -> Value:
        return value if self.names_rules else self.stater.names.labelled(value)

    def _passed(self, value: Value, entry: Entry) -> Value:
        """Label a value in a call. A parameter that takes choices of several lists is typed as text."""
        is_passed = not self.names_rules and value.kind is kinds.TEXT and value in entry.arguments.values()
        return self._labelled(value._replace(kind=kinds.Choice(())) if is_passed else value)

    def typeset(self, words: str) -> str:
        """Return words with true minus signs and ellipses, unless the reader may want to copy them into a rule."""
        return words if self.names_rules else typeset(words)

    def said(self, *values: Value) -> str:
        """List some values by their labels."""
        return self.typeset(labels(list(map(self._labelled, values)), self.language))

    def cell(self, value: Value) -> Cell:
        """Return a value as a cell. For a reader of the workings it is printed as those print it."""
        kind = value.kind
        if self.names_rules or value.held is None:
            return value
        if not isinstance(kind, kinds.Number):
            return self.said(value) if isinstance(kind, kinds.ListOf) else self._labelled(value)
        number = value.held / kind.unit.scale
        is_sen = kind.unit.name.startswith("円") and decimal_places(number) == 1
        return Figure(number, 2 if is_sen else None, value.unit_text(self.language), is_cut=True)

    def excerpts(self, rule: str) -> list[Block]:
        """Refer to each of a rule's entries, under one heading if they are many."""
        entries = self._by_rule.get(rule, [])
        found: list[Block] = [self._excerpt(entry) for entry in entries]
        if len(found) <= _FEW_ENTRIES:
            return found
        first = entries[0]
        return [Section([first.label, Run(f"  {first.clause or ''}", "quiet")], found, folded=True)]

    def of_rule(self, rule: str) -> list[Block]:
        """Return what an invoice's line of this rule opens into."""
        entries = self._by_rule.get(rule, [])
        if len(entries) != 1 or entries[0].rows > 1:
            return self.excerpts(rule)
        return [*self._steps(entries[0]), *self._uses(entries[0])]

    def _title(self, entry: Entry) -> Runs:
        language, label = self.language, entry.label.say(self.language)
        if entry.id.column and not self.names_rules:
            label = self.stater.names.term(entry.id).label.say(language)
        if arguments := entry.arguments:
            label += f" ({self.said(*(self._passed(value, entry) for value in arguments.values()))})"
        if entry.rows > 1:
            outcome = Run(Text(f"  {entry.rows:,} rows", f"  全 {entry.rows:,} 行"), "quiet")
            return [Run(f"[{self._numbers[entry]}] ", "quiet"), label, outcome]
        if row := (*entry.within, *entry.row):
            label += f" [{self.said(*row)}]"
        value = Run(self.said(entry.value), "strong")
        return [Run(f"[{self._numbers[entry]}] ", "quiet"), label, " = ", value]

    def _anchor(self, entry: Entry) -> str:
        return f"{self._prefix}step-{self._numbers[entry]}"

    def _excerpt(self, entry: Entry) -> Excerpt:
        return Excerpt(self._title(entry), self._anchor(entry))

    def _uses(self, entry: Entry) -> list[Excerpt]:
        return [self._excerpt(used) for used in entry.uses if used in self._numbers]

    def _sections(self) -> list[Block]:
        from yakkan.report.views.values import row_blocks

        sections: list[Block] = [Paragraph(words, "note") for words in self._omissions()]
        for entry in self._numbers:
            is_listed = entry.rows > 1 and self._lists_rows(entry)
            rows = row_blocks(entry, self.stater.names, self.language, self.cell) if is_listed else []
            blocks = [*self._steps(entry), *rows, *self._uses(entry)]
            sections.append(Section(self._title(entry), blocks, self._anchor(entry)))
        return sections

    def _steps(self, entry: Entry) -> list[Block]:
        """Show an entry's clause and source, its steps in words, and the readings that it rests on."""
        language = self.language
        about: Runs = [self.clause(entry.clause, entry.name)] if entry.clause else []
        if self.names_rules:
            about.append(Run(_title_of(entry, language), "code", self._rule_anchor(entry.name)))
            about += _remarks_on(entry, language, self._is_layered, for_customer=self.options.for_customer)
        blocks: list[Block] = (
            [Paragraph(list(separated(" · ", ([each] for each in about))), "note")] if about else []
        )
        if lines := list(self._lines(entry)):
            blocks.append(Paragraph("\n".join(lines), "formula"))
        for name in () if self.options.for_customer else entry.readings:
            reading = self._bill.calculation.program.tariff.readings[name]
            meaning = reading.other if name in entry.other_readings else reading.used
            blocks.append(Paragraph([Text("Reading: ", "解釈: "), meaning], "note"))
        return blocks

    def _lines(self, entry: Entry) -> Iterator[str]:
        """Yield an entry's steps in words. A check that refused nothing is left out."""
        for step in _shown_steps(entry):
            if step.purpose != "check" or step.rows_true:
                shown = evolve(step, value=self._labelled(step.value))
                worded = self._worded(shown, entry)
                for lead, words in _step_lines(
                    shown, entry, self.language, worded, with_layer=self.names_rules
                ):
                    yield f"{lead or '  '} {self.typeset(words)}"

    def _worded(self, step: Step, entry: Entry) -> tuple[str, str] | None:
        """Return a step in labels and words, without and with its values."""
        from yakkan.prose.expressions import Worder

        stater, language = self.stater, self.language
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
            for found in ({}, {at: self._passed(value, entry) for at, value in step.values.items()})
        )
        # What a test read stands just under it, so its values are put in only where they are figures.
        if is_test and not any(kinds.is_ordered(value.kind) for value in step.values.values()):
            values = written
        if values.strip("“”「」").replace("−", "-") == step.value.text(language, labels=True):
            values = written
        if step.name:
            id = (
                DefinitionId(entry.id.owner, step.name) if step.purpose == "rows" else DefinitionId(step.name)
            )
            name = f"{stater.names.term(id).label.say(language)}: "
            return name + written, name + values
        return written, values

    def _rules(self) -> list[Block]:
        """State each fact and rule that the bill used, in the order of the clauses."""
        from yakkan.report.views.manual import rule_blocks

        names = (*self._by_rule, *(line.rule for line in self._bill.ledger))
        used = {DefinitionId.parse(name).owner for name in names}
        tariff = self._bill.calculation.program.tariff
        found = [named for named in tariff.facts_and_rules.values() if named.name in used]
        sections: list[Block] = []
        for named in sorted(found, key=lambda named: document_order(named.clause)):
            blocks = rule_blocks(self.stater, named, self._prefix)
            title: Runs = [f"{named.clause.in_full}  " if named.clause else "", named.label]
            sections.append(Section(title, blocks, self._rule_anchor(named.name)))
        return sections

    def sheets(self) -> Iterator[Table]:
        """Yield the sheets of the facts, of the trace, and of each table that was read, all to the depth asked for."""
        from yakkan.report.views.values import table_sheets, with_unit

        language, facts, entries = self.language, [], []
        numbers = self._numbers
        for entry, number in numbers.items():
            cells = [entry.label, *with_unit(entry.value), entry.clause]
            # A table's columns are on the table's own sheet.
            if entry.is_fact and not entry.row:
                said = _remarks_on(entry, language, False, for_customer=self.options.for_customer)
                facts.append(Row([*cells, entry.name, " · ".join(said)]))
            lines = (line for step in _shown_steps(entry) for line in _step_lines(step, entry, language))
            steps = "\n".join(f"{lead or ' '} {words}" for lead, words in lines)
            used = " ".join(f"[{numbers[used]}]" for used in entry.uses if used in numbers)
            remarks = " · ".join(
                _remarks_on(entry, language, self._is_layered, for_customer=self.options.for_customer)
            )
            entries.append(Row([str(number), *cells, _title_of(entry, language), steps, used, remarks]))
        heads = [ITEM, VALUE, UNIT, CLAUSE, NAME]
        yield Table(Text("Facts", "事実"), [*heads, Text("Source", "出所")], facts)
        heads = [Text("No.", "番号"), *heads, DETAIL, Text("From", "参照"), Text("Remarks", "備考")]
        entries += (Row([words], "heading") for words in self._omissions())
        yield Table(Text("Trace", "計算過程"), heads, entries)
        definitions = self._bill.calculation.program.definitions
        long = {definitions[entry.id].table for entry in numbers if not self._lists_rows(entry)}
        listed = [entry for entry in numbers if definitions[entry.id].table not in long]
        yield from table_sheets(listed, self.stater.names, language)
