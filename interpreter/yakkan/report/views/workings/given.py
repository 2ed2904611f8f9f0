"""What was given: the facts of the case, the used rows of its tables, and the defaults."""

from collections.abc import Iterator, Sequence

from yakkan.diagnostics import Language, Text
from yakkan.explain.bill import Bill
from yakkan.explain.workings.results import (
    GivenFact,
    GivenRows,
)
from yakkan.explain.workings.terms import TABLE_ROWS
from yakkan.explain.workings.wording import MOST_LISTED
from yakkan.report.document import Block, Paragraph, Row, Table
from yakkan.report.views.workings.parts import WorkingsPart
from yakkan.values.kinds import CASE, Simple
from yakkan.values.shown import Value

GIVEN = Text("Given", "前提")
_DEFAULTS = Text("Defaults for what was not given: ", "指定がないものの既定値: ")
_WORKED_OUT = Text("Worked out from the other facts: ", "ほかの事実から求めた値: ")
_BY_ROW = Text("Worked out for each row from its other facts: ", "ほかの事実から行ごとに求めたもの: ")


class GivenView(WorkingsPart):
    """The part of the workings that says what the steps start from."""

    def __init__(self, bill: Bill, language: Language, *, names_files: bool) -> None:
        super().__init__(bill, language)
        self._names_files = names_files

    def blocks(self) -> Iterator[Block]:
        tables: dict[object, list[tuple[Text, GivenRows]]] = {}
        rows, defaults = list[Row](), dict[bool, dict[str, list[str]]]()
        by_row = dict[str, None]()
        for fact in self._workings.given:
            if fact.source == "default" and fact.note:
                by_row[fact.label.say(self._language)] = None
            elif fact.source == "default":
                assert fact.value is not None
                may_be_nil = not isinstance(fact.value.kind, Simple) or fact.value.kind is Simple.YES_NO
                is_nil = may_be_nil and not fact.value.held
                nil = self._say("no" if fact.value.kind is Simple.YES_NO else "none", "なし")
                value = nil if is_nil else self.listed(fact.value)
                labels = defaults.setdefault(fact.is_worked and not is_nil, {})
                labels.setdefault(value, []).append(fact.label.say(self._language))
            elif fact.source != "rate" or (fact.table and self._is_only_on_a_sheet(fact)):
                rows.append(Row([fact.label, self.words(fact), fact.clause]))
                if (
                    fact.table
                    and len(fact.table.rows) > 1
                    and fact.table.columns
                    and not _is_short_rate(fact)
                ):
                    # Tables of one column for the same half-hours, such as a plan and its outcome, stand side by side.
                    keys = tuple(keys for keys, _ in fact.table.rows)
                    is_series = len(fact.table.columns) == 1 and [key.kind for key in keys[0]] == [
                        Simple.MOMENT
                    ]
                    tables.setdefault(keys if is_series else fact.name, []).append((fact.label, fact.table))
        if rows:
            yield Table(GIVEN, [], rows, right=())
        yield from map(self._given_table, tables.values())
        sentences = [self._defaults(defaults[each], is_worked=each) for each in sorted(defaults)]
        sentences += [_BY_ROW.say(self._language) + self._comma.join(by_row)] * bool(by_row)
        if sentences:
            yield Paragraph("\n".join(sentences), "note")

    def _defaults(self, labels: dict[str, list[str]], *, is_worked: bool) -> str:
        """List the labels of the facts that have each value."""
        lead = _WORKED_OUT if is_worked else _DEFAULTS
        groups = (f"{self._comma.join(dict.fromkeys(each))} = {value}" for value, each in labels.items())
        return lead.say(self._language) + self._say("; ", "。").join(groups)

    def _is_only_on_a_sheet(self, rate: GivenFact) -> bool:
        """Say whether a table of rates is used by a step whose rows are too many to print."""
        steps = (step for step in self._workings.steps if step.count > TABLE_ROWS)
        rows = (row for step in steps for method in step.methods for row in method.rows)
        return any(operand.name == rate.name for row in rows for operand in row.operands)

    def words(self, fact: GivenFact) -> str:
        """Say what was given for a fact. One row or a few rates are written out, and a longer table is summed up."""
        if (table := fact.table) is None:
            assert fact.value is not None
            value = self.listed(fact.value)
            return (
                self._say("{}. {}", "{}。{}").format(value, fact.note.say(self._language))
                if fact.note
                else value
            )
        if len(table.rows) == 1:
            ((keys, values),) = table.rows
            pairs = zip(table.columns, values, strict=True)
            cells = (
                f"{label.say(self._language)} {self.figure(value)}"
                for label, value in pairs
                if value.held is not None
            )
            name = self.row_name(keys) if table.keys else ""
            if len(keys) == len(table.keys) > 1:
                # Without their labels, several keys would read as several rows.
                named = zip(table.keys, keys, strict=True)
                name = self._comma.join(
                    f"{label.say(self._language)} {self.row_name([key])}" for label, key in named
                )
            return ": ".join(filter(None, [name, self._comma.join(cells)]))
        if _is_short_rate(fact):
            return self._comma.join(
                f"{self.row_name(keys)} {self.figure(rate)}" for keys, (rate,) in table.rows
            )
        sizes = [table.rows_in_words.say(self._language)]
        sizes += [self._say("{} in all", "合計 {}").format(self.figure(table.total))] if table.total else []
        summary = self._comma.join(sizes)
        return (
            self._say("{} ({})", "{}（{}）").format(self._comma.join(table.files), summary)
            if table.files and self._names_files
            else summary
        )

    def _given_table(self, tables: Sequence[tuple[Text, GivenRows]]) -> Table:
        """Make one table of some that have the same rows. If there are several, each column goes by its table."""
        first = tables[0][1]
        names, columns = [self.row_name(keys) for keys, _ in first.rows], []
        for label, table in tables:
            cells = zip(*(values for _, values in table.rows), strict=True)
            for head, values in zip([label] if tables[1:] else table.columns, cells, strict=True):
                # A column that the rows are named after is there already.
                if list(map(self.figure, values)) != names and not all(map(_names_no_file, values)):
                    columns.append((head.say(self._language), values))
        return self._figure_table(first.keys[0] if tables[1:] else first.head or tables[0][0], names, columns)


def _is_short_rate(fact: GivenFact) -> bool:
    """Say whether a rate has so few rows, each with one key, that they fit on a line."""
    rows = fact.table.rows if fact.table and fact.source == "rate" else ()
    return 0 < len(rows) <= MOST_LISTED and len(rows[0][0]) == 1


def _names_no_file(value: Value) -> bool:
    return value.kind is CASE and value.held is None
