"""What might have been: the provisions that did not apply, and the result under the other meaning of each reading."""

from yakkan.diagnostics import Text
from yakkan.explain.workings.results import (
    NotApplied,
    PricedReading,
)
from yakkan.explain.workings.terms import FEW_ROWS
from yakkan.model.clause import Clause
from yakkan.report.document import Row, Run, Runs, Table
from yakkan.report.views.workings.parts import WorkingsPart
from yakkan.values.shown import Keyed, Value

NOT_APPLIED = Text("Provisions that did not apply", "適用しなかった規定")
READINGS = Text("What the readings are worth", "解釈による違い")


class AlternativesView(WorkingsPart):
    """The two parts of the workings that follow the steps."""

    def not_applied(self) -> Table:
        """List the provisions that did not apply. Those with the same reason share a line."""
        by_reason: dict[Text, list[NotApplied]] = {}
        for entry in self._workings.not_applied:
            by_reason.setdefault(entry.why, []).append(entry)
        rows = []
        for why, entries in by_reason.items():
            if len(entries) == 1:
                rows.append(Row([entries[0].label, why, entries[0].clause]))
            else:
                named = (self._cited(entry.label, entry.clause) for entry in entries)
                rows.append(
                    Row([why._replace(en=why.en[:1].upper() + why.en[1:]), self._comma.join(named), None])
                )
        return Table(NOT_APPLIED, [], rows, right=(), style="steps")

    def _cited(self, label: Text, clause: Clause | None) -> str:
        return (
            self._say("{} [{}]", "{}［{}］").format(label.say(self._language), clause)
            if clause
            else label.say(self._language)
        )

    def readings(self) -> Table:
        """List each reading with the result under its other meaning. Those that move nothing share a line."""
        rows, same = [], list[str]()
        for reading in self._workings.readings:
            if reading.outcome == "same":
                same.append(
                    self._cited(Text(*(words.rstrip(".。") for words in reading.used)), reading.clause)
                )
                continue
            other = self._say("Otherwise: {}", "別の解釈: {}").format(reading.other.say(self._language))
            rows.append(
                Row([reading.clause, [reading.used, "\n", Run(other, "quiet"), "\n", *self._price(reading)]])
            )
        if same:
            words = self._say(
                "The result is the same under the other meaning of: ", "別の解釈でも結果が変わらないもの: "
            )
            rows.append(Row([None, Run(words + self._say("; ", "、").join(same), "quiet")]))
        return Table(READINGS, [], rows, right=())

    def _price(self, reading: PricedReading) -> Runs:
        total = reading.other_total
        if reading.outcome == "refused":
            words = self._say("→ The case could not be calculated.", "→ このケースは計算できなくなる")
            if fact := reading.refused_on:
                words += self._say(
                    f" “{fact.en}” would be incomplete or wrong.", f"（「{fact.ja}」に不足か誤りが生じる）"
                )
            return [words]
        if total is None:
            why = reading.why_unwritten.say(self._language) if reading.why_unwritten else ""
            return [Run(self._say("→ Not calculated. ", "→ 試算していない。") + why, "quiet")]
        if isinstance(total, Keyed):
            own = dict(self._bill.total.rows) if isinstance(self._bill.total, Keyed) else {}
            others = dict(total.rows)
            rows = ((keys, others.get(keys, Value(None, total.kind))) for keys in own | others)
            moved = [(keys, value) for keys, value in rows if own.get(keys) != value]
            shown = self._say("; ", "、").join(
                f"{self.row_name(keys)}: {self.figure(value)}" for keys, value in moved[:FEW_ROWS]
            )
            more = len(moved) - FEW_ROWS
            return ["→ ", shown, self._say(f"; and {more:,} more", f"、ほか {more:,} 件") if more > 0 else ""]
        if reading.difference is None:
            return ["→ ", Run(self.figure(total), "strong")]
        difference = "+" * (reading.difference.held > 0) + self.figure(reading.difference)
        return ["→ ", Run(self.figure(total), "strong"), self._say(" ({})", "（{}）").format(difference)]
