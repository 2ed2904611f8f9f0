"""What was given: the facts of the case, the used rows of its tables, and the defaults."""

from collections.abc import Iterator, Sequence

from yakkan.diagnostics import Text
from yakkan.explain.workings.results import (
    GivenFact,
    GivenRows,
)
from yakkan.explain.workings.terms import TABLE_ROWS
from yakkan.report.document import Block, Paragraph, Row, Table
from yakkan.report.views.workings.parts import WorkingsPart
from yakkan.values.kinds import Simple

GIVEN = Text("Given", "前提")
_DEFAULTS = Text("Defaults for what was not given: ", "指定がないものの既定値: ")
_WORKED_OUT = Text("Worked out from the other facts: ", "ほかの事実から求めた値: ")


class GivenView(WorkingsPart):
    """The part of the workings that says what the steps start from."""

    def blocks(self) -> Iterator[Block]:
        tables: dict[object, list[tuple[Text, GivenRows]]] = {}
        rows, defaults = list[Row](), dict[bool, dict[str, list[str]]]()
        for fact in self._workings.given:
            if fact.source == "default":
                assert fact.value is not None
                may_be_nil = not isinstance(fact.value.kind, Simple) or fact.value.kind is Simple.YES_NO
                is_nil = may_be_nil and not fact.value.held
                nil = self._say("no" if fact.value.kind is Simple.YES_NO else "none", "なし")
                value = nil if is_nil else self.listed(fact.value)
                value, is_nil = (fact.note.say(self._language), False) if fact.note else (value, is_nil)
                labels = defaults.setdefault(fact.is_worked and not is_nil, {})
                labels.setdefault(value, []).append(fact.label.say(self._language))
            elif fact.source != "rate" or (fact.table and self._is_only_on_a_sheet(fact)):
                rows.append(Row([fact.label, self.words(fact), fact.clause]))
                if fact.table and len(fact.table.rows) > 1 and fact.table.columns:
                    # Tables of one column for the same half-hours, such as a plan and its outcome, stand side by side.
                    keys = tuple(keys for keys, _ in fact.table.rows)
                    is_series = len(fact.table.columns) == 1 and [key.kind for key in keys[0]] == [
                        Simple.MOMENT
                    ]
                    tables.setdefault(keys if is_series else fact.name, []).append((fact.label, fact.table))
        if rows:
            yield Table(GIVEN, [], rows, right=())
        yield from map(self._given_table, tables.values())
        if defaults:
            sentences = (self._defaults(defaults[each], is_worked=each) for each in sorted(defaults))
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
        """Say what was given for a fact. A table of one row is written out, and a longer one is summed up."""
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
        sizes = [table.rows_in_words.say(self._language)]
        sizes += [self._say("{} in all", "合計 {}").format(self.figure(table.total))] if table.total else []
        summary = self._comma.join(sizes)
        return (
            self._say("{} ({})", "{}（{}）").format(self._comma.join(table.files), summary)
            if table.files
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
                if list(map(self.figure, values)) != names:
                    columns.append((head.say(self._language), values))
        return self._figure_table(first.keys[0] if tables[1:] else tables[0][0], names, columns)
