"""The view of a solution: the value that was found, or why there is none, and what was searched."""

from collections.abc import Iterator
from fractions import Fraction

from yakkan.analyse.solving import Answer, Solution
from yakkan.diagnostics import Text
from yakkan.explain.calculation import stamps
from yakkan.report.document import (
    Chart,
    ChartPoint,
    Document,
    Paragraph,
    Row,
    Run,
    Section,
    Series,
    Table,
)
from yakkan.report.figures import Figure, yen
from yakkan.report.views import ViewOptions
from yakkan.report.views.bill import warning_paragraphs
from yakkan.report.views.impact import with_service
from yakkan.report.views.month_run import TOTAL_YEN
from yakkan.report.views.options.mixes import with_unit
from yakkan.report.words import ITEM, REASON, TOTAL, VALUE
from yakkan.revise.paper.services import services_of_rates
from yakkan.values.kinds import Number
from yakkan.values.numerals import decimal_places
from yakkan.what_if.targets import RateTarget

_SOUGHT = Text("Total sought", "目標の合計")
_REMAINDER = Text("Remainder: sought less total", "残差（目標 − 合計）")
_TRIED = Text("Values tried", "試した値")


def solution_document(solution: Solution, subtitle: str, under: str | None, options: ViewOptions) -> Document:
    """Return the document of a solution. `under` names the tariff whose total was sought, if one was."""
    view, label = _SolutionView(solution), _label(solution)
    warnings = [*stamps(solution.calculations), *(() if options.in_terminal else solution.warnings)]
    summary, answers, tried = view.summary(under), view.answers(), view.tried()
    blocks = [*warning_paragraphs(warnings, options), Paragraph(Run(view.verdict(label), "strong")), summary]
    blocks += [answers] * (len(solution.answers) > 1)
    blocks += (Paragraph(words, "note") for words in view.searched())
    if not options.in_terminal:
        blocks.append(Section(_TRIED, [view.chart(), tried]))
    return Document(
        Text(f"Solving for {label.en}", f"{label.ja}の逆算"),
        blocks,
        subtitle,
        sheets=lambda: [summary, *[answers] * bool(solution.answers), tried],
    )


def _label(solution: Solution) -> Text:
    """Name what was solved for. A rate goes with its service, since many services have a rate of the same label."""
    target = solution.target
    if isinstance(target, RateTarget):
        for program in (calculation.program for calculation in solution.calculations):
            if target.rates[0].rule.name in program.tariff.rules:
                first, *others = services_of_rates(program, target.rates)
                return with_service(target.label, first if set(others) <= {first} else None)
    return target.label


class _SolutionView:
    """The parts of a solution's document, with every value printed to the places of the step."""

    def __init__(self, solution: Solution) -> None:
        assert isinstance(solution.target.kind, Number)
        self._solution, self._unit = solution, solution.target.kind.unit.name
        self._places = decimal_places(solution.step)

    def _value(self, number: Fraction, *, bare: bool = False, plus: bool = False) -> Figure:
        is_on_step = (number / self._solution.step).denominator == 1
        return Figure(number, self._places if is_on_step else None, "" if bare else self._unit, plus)

    def _stretch(self, answer: Answer) -> Text:
        first, last = self._value(answer.first), self._value(answer.last)
        return Text.plain(str(first)) if first == last else Text(f"{first} to {last}", f"{first}～{last}")

    def verdict(self, label: Text) -> Text:
        solution = self._solution
        best = self._stretch(solution.best)
        if solution.value is None:
            span = self._stretch(
                solution.best._replace(first=solution.tried[0].value, last=solution.tried[-1].value)
            )
            if len({one.total for one in solution.tried} - {None}) == 1:
                total = yen(solution.best.total)
                return Text(
                    f"No answer: the total is {total} 円 at every value that gave one, from {span.en}.",
                    f"解はありません。{span.ja} で計算できたどの値でも、合計は {total} 円です。",
                )
            return Text(
                f"No answer was found from {span.en}. The nearest is {best.en}.",
                f"{span.ja} に解は見つかりませんでした。最も近いのは {best.ja} です。",
            )
        value = self._value(solution.value)
        if solution.answers[1:]:
            count = len(solution.answers)
            return Text(
                f"There is more than one answer: the {count} below. The nearest is {value}.",
                f"解は1つではなく、以下の {count} 通りあります。最も近いのは {value} です。",
            )
        if solution.outcome == "several":
            return Text(
                f"There is more than one answer: the total is the same from {best.en}.",
                f"解は1つではありません。{best.ja} で合計が同じです。",
            )
        if solution.best.remainder:
            return Text(
                f"{label.en}: {value} comes nearest.",
                f"{label.ja} は {value} のとき、目標に最も近くなります。",
            )
        return Text(
            f"{label.en}: {value} gives the total exactly.",
            f"{label.ja} は {value} のとき、目標と一致します。",
        )

    def summary(self, under: str | None) -> Table:
        solution, best = self._solution, self._solution.best

        def money(amount: Fraction, *, plus: bool = False) -> Figure:
            return Figure(amount, yen(amount).places, "円", plus)

        sought = (
            Text(f"{_SOUGHT.en}, as under {under}", f"{_SOUGHT.ja}（{under} による合計）")
            if under
            else _SOUGHT
        )
        found = (
            Text("Answer", "解")
            if solution.answers
            else Text("Nearest value, which is no answer", "最も近い値（解ではありません）")
        )
        rows = [
            Row([found, self._value(solution.nearest_value)]),
            Row([TOTAL, money(best.total)]),
            Row([sought, money(solution.sought)]),
            Row([_REMAINDER, money(best.remainder, plus=True)]),
        ]
        if solution.standing is not None:
            rows.append(Row([Text("Value as it stands", "現状の値"), self._value(solution.standing)]))
        if solution.standing_total is not None:
            rows.append(Row([Text("Total as it stands", "現状の合計"), money(solution.standing_total)]))
        return Table(Text("Solution", "逆算の結果"), [ITEM, VALUE], rows)

    def answers(self) -> Table:
        rows = [
            Row(
                [self._value(one.first), self._value(one.last), yen(one.total), yen(one.remainder, plus=True)]
            )
            for one in self._solution.answers
        ]
        return Table(
            Text("Answers", "解の一覧"),
            [Text("From", "下限"), Text("To", "上限"), TOTAL_YEN, _REMAINDER],
            rows,
        )

    def searched(self) -> Iterator[Text]:
        """Say what was searched, and so what the result does and does not rule out."""
        solution, tried = self._solution, self._solution.tried
        first, last, step = map(self._value, (tried[0].value, tried[-1].value, solution.step))
        yield Text(
            f"{len(tried)} values were tried from {first} to {last}, in steps of {step}.",
            f"{first}～{last} の範囲で、{step} 刻みの値を {len(tried)} 通り試しました。",
        )
        if refused := [one for one in tried if one.refused]:
            value, why = self._value(refused[0].value), refused[0].reason
            yield Text(
                f"{len(refused)} gave no total, such as {value}: {why.en}",
                f"うち {len(refused)} 通りは計算できません（{value} など）: {why.ja}",
            )
        if not solution.is_monotone:
            yield Text(
                "The total both rises and falls, so other answers may lie between the values tried.",
                "合計は増えたり減ったりするため、試した値の間にほかの解がある可能性があります。",
            )
        elif len({one.total for one in tried} - {None}) > 1:
            yield Text(
                "Over those, the total moves one way only.",
                "試した値の範囲では、合計は一方向にだけ変化します。",
            )
        if not solution.is_complete:
            yield Text(
                "The search was cut short, so not every answer was narrowed to one step.",
                "探索を途中で打ち切ったため、刻みまで絞り込めていない解があります。",
            )
        if (
            solution.answers
            and (solution.best.first, solution.best.last) != (solution.value,) * 2
            and (solution.best.first == tried[0].value or solution.best.last == tried[-1].value)
        ):
            yield Text(
                "The same total may go on beyond that range.", "範囲の外でも同じ合計が続く可能性があります。"
            )
        if solution.outcome != "one" or not solution.is_monotone:
            yield Text(
                "--between FROM..TO searches another range.",
                "--between 始め..終わり で、別の範囲を探せます。",
            )

    def tried(self) -> Table:
        solution = self._solution
        rows = [
            Row([self._value(one.value, bare=True), None, None, one.reason])
            if one.total is None
            else Row(
                [
                    self._value(one.value, bare=True),
                    yen(one.total),
                    yen(solution.sought - one.total, plus=True),
                ]
            )
            for one in solution.tried
        ]
        heads = [
            with_unit(solution.target),
            TOTAL_YEN,
            _REMAINDER,
            *[REASON] * any(one.refused for one in solution.tried),
        ]
        return Table(_TRIED, heads, rows)

    def chart(self) -> Chart:
        solution = self._solution
        totals = Series(TOTAL, [None if one.total is None else yen(one.total) for one in solution.tried])
        sought = Series(_SOUGHT, [yen(solution.sought)] * len(solution.tried))
        at = [self._value(one.value, bare=True) for one in solution.tried]
        points = [ChartPoint(one.first, one.total, self._stretch(one)) for one in solution.answers]
        title = Text("The total at each value tried", "試した値ごとの合計")
        return Chart(
            title,
            "lines",
            with_unit(solution.target),
            TOTAL_YEN,
            at,
            [totals, sought],
            points,
            repeats_table=True,
        )
