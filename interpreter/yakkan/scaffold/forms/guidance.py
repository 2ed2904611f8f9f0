"""The words beside each cell of a form: when its fact is needed, how to write it, and what holds if it is left empty."""

from collections.abc import Iterable, Iterator, Sequence
from typing import assert_never

from attrs import frozen

from yakkan.cases.form_names import NO_ROWS
from yakkan.diagnostics import Language, Text
from yakkan.evaluate.naming import with_labels
from yakkan.model.ids import DefinitionId
from yakkan.plan.program import Input, Program
from yakkan.prose.expressions import Worder
from yakkan.prose.labels import Names
from yakkan.scaffold.forms.questions import Answer, Condition, Question, Urgency
from yakkan.syntax.nodes import ListLiteral, Literal, Name
from yakkan.tables.cells.scalars import parse_value
from yakkan.tables.layout.headers import Wanted
from yakkan.tables.words import fold
from yakkan.values import kinds
from yakkan.values.kinds import Choice, Kind, ListOf, Number, Range, RowOf, Simple

_ANSWERS = {True: Text("yes", "はい"), False: Text("no", "いいえ")}
_EXAMPLES: dict[Kind, Text] = {
    kinds.DATE: Text("A date, like 2026-07-01.", "日付。例: 2026/7/1。"),
    kinds.MONTH: Text("A month, like 2026-07.", "年月。例: 2026/7。"),
    kinds.MOMENT: Text("A date and a time, like 2026-07-01 08:30.", "日時。例: 2026/7/1 8:30。"),
    kinds.TIME: Text("A time, like 08:30.", "時刻。例: 8:30。"),
    kinds.DAY_OF_YEAR: Text("A day of the year, like 7月1日.", "月日。例: 7月1日。"),
    kinds.CASE: Text("The name of another case's file or workbook.", "別のケースのファイル名 (ブックも可)。"),
}
_LONGEST_DEFAULT = 60


@frozen
class Guide:
    """The writer of a form's words, in one language. `names` gives the labels of the tariff's facts and rules."""

    names: Names
    language: Language

    @property
    def program(self) -> Program:
        return self.names.program

    def say(self, en: str, ja: str) -> str:
        return Text(en, ja).say(self.language)

    def label(self, wanted: Input) -> str:
        return " ".join(wanted.fact.label.say(self.language).split())

    def _quoted(self, names: Iterable[str]) -> str:
        labels = [self.label(self.program.inputs[name]) for name in names]
        return self.say(
            ", ".join(f'"{label}"' for label in labels), "".join(f"「{label}」" for label in labels)
        )

    def options(self, kind: Kind) -> dict[Answer, str]:
        """Give the words of a drop-down list. A choice goes by its name where its label would not be read as that choice."""
        if kind is kinds.YES_NO:
            return {answer: said.say(self.language) for answer, said in _ANSWERS.items()}
        if not isinstance(kind, Choice):
            return {}
        spelt = [
            fold(word) for name, label in kind.options for word in dict.fromkeys(map(fold, (name, *label)))
        ]
        labels = {name: label.say(self.language) for name, label in kind.options}
        return {
            name: label if spelt.count(fold(label)) == 1 and parse_value(label, kind) == name else name
            for name, label in labels.items()
        }

    def unit(self, kind: Kind) -> str:
        kind = kind.of if isinstance(kind, ListOf | Range) else kind
        return kind.unit.name if isinstance(kind, Number) else ""

    def _condition(self, condition: Condition) -> str:
        parts = []
        for name, answers in condition.items():
            options, fact = self.options(self.program.inputs[name].kind), self._quoted([name])
            others = [answer for answer in options if answer not in answers]
            is_denied = 0 < 2 * len(others) < len(answers)
            said = [options[answer] for answer in (others if is_denied else answers)]
            listed = " or ".join(filter(None, (", ".join(said[:-1]), said[-1])))
            parts.append(
                self.say(
                    f"{fact} is {'not ' * is_denied}{listed}",
                    f"{fact}が {'、'.join(said)}{' 以外' * is_denied}",
                )
            )
        return self.say(", and ", " で、").join(parts)

    def _conditions(self, one: Text, several: Text, conditions: Sequence[Condition]) -> str:
        said = list(map(self._condition, conditions))
        if len(said) == 1:
            return one.say(self.language).format(said[0])
        return "\n".join([several.say(self.language), *(self.say("- ", "・") + line for line in said)])

    def when(self, question: Question) -> str:
        """Say when a fact is needed."""
        return "\n".join(self._when(question))

    def _when(self, question: Question) -> Iterator[str]:
        if question.urgency is Urgency.NEEDED:
            yield (
                self.say("Needed", "必須")
                if question.is_certain
                else self.say("Usually needed", "通常は必要")
            )
        elif question.stands_for:
            others = self._quoted(question.stands_for)
            yield self.say(f"To have {others} worked out", f"{others}を記入せず、算定させるときに使う")
        elif question.urgency is Urgency.TO_CHOOSE:
            yield self.say("If it differs from what an empty cell means", "「空欄のとき」の値と違えば選ぶ")
        elif question.urgency is Urgency.CONDITIONAL and question.when:
            one, several = Text("Needed if {}", "{} のとき必要"), Text("Needed if:", "次のどれかのとき必要:")
            if self.program.inputs[question.name].fact.default and not question.instead:
                one = Text("May be needed if {}", "{} のとき、必要になることがある")
                several = Text("May be needed if:", "次のとき、必要になることがある:")
            yield self._conditions(one, several, question.when)
        elif question.urgency is Urgency.CONDITIONAL:
            yield self.say("Needed or not, depending on the other facts", "他の事実によっては必要")
        elif question.when:
            one = Text("Optional, and used only if {}", "任意。{} のときだけ使う")
            yield self._conditions(
                one, Text("Optional, and used only if:", "任意。次のときだけ使う:"), question.when
            )
        else:
            yield self.say("Optional", "任意")
        if question.unless:
            one = Text("Not needed if {}", "{} のときは不要")
            yield self._conditions(one, Text("Not needed if:", "次のときは不要:"), question.unless)
        if question.spared_by:
            others = self._quoted(question.spared_by)
            yield self.say(f"In some cases {others} will do in its place", f"{others}で代えられる場合がある")
        if question.instead:
            others = self._quoted(question.instead)
            yield self.say(
                f"If left empty, it is worked out from {others}", f"空欄にすると{others}から算定する"
            )

    def about(self, wanted: Input) -> str:
        """Give a fact's own description, with a label in place of each name of a fact that stands among Japanese words."""
        about = wanted.fact.about.say(self.language) if wanted.fact.about else ""
        return with_labels(self.program, about, keeps_names=False) if self.language == "ja" else about

    def how(self, wanted: Input, *, may_be_none: bool = False) -> str:
        """Say what a fact or a column is, and how it is written. A table that `may_be_none` can be given with no rows."""
        about = self.about(wanted)
        if not wanted.columns:
            said = (about, self._written(wanted.kind), self._bounds(wanted))
            return self.say(" ", "").join(filter(None, said))
        way = self.say(
            "Fill in its sheet, or else type the name of a file here.",
            "シートに記入するか、記入欄にファイルの名前を書く (どちらか一方)。",
        )
        if Wanted(wanted).is_half_hourly:
            way += self.say(" Part several with semicolons.", "複数のファイルは「;」で区切る。")
        elif may_be_none:
            word = NO_ROWS.say(self.language)
            way += self.say(f" If it has no rows, type {word}.", f"1行もなければ「{word}」と書く。")
        return "\n".join(filter(None, (about, way)))

    def _written(self, kind: Kind) -> str:
        match kind:
            case Range(of=of):
                return self._written(of) + self.say(" Both ends are included.", "両端を含む。")
            case ListOf():
                return self.say(
                    "Part the items with semicolons; [] is none.",
                    "複数の値は「、」で区切る。1つもなければ [] と書く。",
                )
            case Number():
                return self.say("For 98%, type 98 or 98%.", "98% なら 98 か 98% と書く。") * (
                    kind.unit.name == "%"
                )
            case Choice() | Simple.YES_NO:
                return self.say("Pick from the list.", "一覧から選ぶ。")
            case Simple() | RowOf():
                return _EXAMPLES[kind].say(self.language) if kind in _EXAMPLES else ""
            case _:
                assert_never(kind)

    def _bounds(self, wanted: Input) -> str:
        """Give the bounds of a number, if they are all plain figures."""
        fact = wanted.fact
        limits = [*fact.bounds.values(), *(fact.usual.bounds.values() if fact.usual else ())]
        is_plain = isinstance(wanted.kind, Number) and all(isinstance(one.tree, Literal) for one in limits)
        ranges = fact.ranges(wanted.kind) if is_plain else None
        return self.say(f"Range: {ranges.en}.", f"範囲: {ranges.ja}。") if ranges else ""

    def default(self, wanted: Input) -> str:
        """Say what a fact or a column is if it is left empty."""
        if (default := wanted.fact.default) is None:
            return ""
        options = self.options(wanted.kind)
        match default.tree:
            case Name(name=answer) | Literal(value=answer) if options and answer in options:
                return options[answer]
            case ListLiteral(items=()):
                return NO_ROWS.say(self.language)
        is_test = wanted.kind is Simple.YES_NO and not isinstance(default.tree, Name)
        words = Worder(self.names, self.language, default, ()).words(is_test=is_test)
        said = "".join(word.text for word in words)
        is_telling = len(said) <= _LONGEST_DEFAULT and said.strip('「」"“”') != self.label(wanted)
        if is_test:
            said = self.say(f"yes if {said}, and otherwise no", f"{said}ときは「はい」、それ以外は「いいえ」")
        return said if is_telling else self.say("calculated", "約款により算定")

    def result(self, name: str) -> str:
        """Name a result by its label and then, in brackets, by its name."""
        label = self.names.term(DefinitionId(name)).label.say(self.language)
        return name if label == name else f"{' '.join(label.split())} ({name})"
