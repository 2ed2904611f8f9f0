"""The source check: what the tariff and the document each have that the other lacks, less what is waived."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from attrs import define, field

from yakkan.diagnostics import Fault, Place, SourceFile, Text
from yakkan.model.clause import Clause
from yakkan.model.numbering import Step
from yakkan.model.source_layout import SourceLayout, Waiver
from yakkan.model.tariff import Tariff
from yakkan.source import markup
from yakkan.source.document import ClauseText, SourceText, without_proviso
from yakkan.source.matching import FigureMatch, Hit, Matcher
from yakkan.source.printed import Meanings, meanings_of
from yakkan.source.stated import Citations, StatedFigure, statement
from yakkan.syntax.nodes import Literal

_WAIVE = Text(
    "If the scan is at fault, or it comes from elsewhere, waive it under source.",
    "読み取りの誤りや他の資料による数値であれば、source の waivers に書きます。",
)
_MOST_OFFERED = 6
_MOST_FAULTS = 1_000
"""Past this many, no more unaccounted rates are listed."""


@define
class Depth:
    """The figures that were matched in a clause of one depth, such as `example`.

    `rates` counts those that are rates, and `lower` those that stand only in an item under that clause.
    """

    example: Clause
    figures: int = 0
    rates: int = 0
    lower: int = 0


@define
class Verdict:
    """The faults and warnings, with counts of all that was and was not compared."""

    faults: list[Fault] = field(factory=list)
    warnings: list[Fault] = field(factory=list)
    articles: int = 0
    items: int = 0
    clauses: int = 0
    depths: dict[int, Depth] = field(factory=dict)
    plumbing: int = 0
    printed_rates: int = 0
    passed_over: int = 0
    waived: Counter[Waiver] = field(factory=Counter)


def compare(tariff: Tariff, file: SourceFile) -> Verdict:
    """Check a tariff against the text of a copy of its document."""
    source = tariff.source or SourceLayout()
    return verdict(statement(tariff), source, Matcher(SourceText(file, source)))


def verdict(stated: Citations, source: SourceLayout, matcher: Matcher) -> Verdict:
    return _SourceCheck(stated, source, matcher).run()


def _cited_at(clause: Clause) -> Place | None:
    return clause.spelled.place() if clause.spelled else None


class _SourceCheck:
    def __init__(self, stated: Citations, source: SourceLayout, matcher: Matcher) -> None:
        self.stated, self.source, self.matcher = stated, source, matcher
        self.document: SourceText = matcher.document
        self.verdict = Verdict(articles=len(self.document.articles), items=len(self.document.items))

    def run(self) -> Verdict:
        matches = self.matcher.matches(self.stated.figures)
        self._clauses()
        self._figures(matches)
        self._rates(matches)
        self._articles(matches)
        self.verdict.warnings += self._idle_declarations()
        return self.verdict

    def _is_waived(self, clause: Clause, meanings: Meanings | None = None) -> bool:
        """Whether a figure under a clause is waived or, with no figure, the clause's absence."""
        for waiver in self.source.waivers:
            figure = waiver.figure.tree if waiver.figure else None
            is_it = (
                meanings and meanings_of(figure) & meanings
                if isinstance(figure, Literal)
                else meanings is None
            )
            if is_it and waiver.clause.holds(clause):
                self.verdict.waived[waiver] += 1
                return True
        return False

    def _related(self, item: ClauseText, words: Text) -> tuple[tuple[Text, Place], ...]:
        return ((words, self.document.place(item.start, item.body)),)

    def _spelled(self, hit: Hit) -> str:
        return "".join(self.document.shown.text[hit.printed.start : hit.printed.end].split())

    def _clauses(self) -> None:
        seen: set[Clause] = set()
        for cited in (*self.stated.headings, *self.stated.cited, *self.stated.passed_over):
            for clause in (place for place in cited.places if place not in seen):
                seen.add(clause)
                if self.document.passage(clause):
                    self.verdict.clauses += 1
                elif not self._is_waived(clause):
                    message = Text(f"the document has no {clause}", f"原文に {clause} はありません")
                    self.verdict.faults.append(
                        Fault("clause-not-found", message, _cited_at(cited), self._what_there_is(clause))
                    )

    def _what_there_is(self, missing: Clause) -> Text | None:
        """The items of the nearest clause above a missing one."""
        for length in range(len(missing.path) - 1, 0, -1):
            above = Clause(missing.path[:length], "")
            if items := self.document.under(above):
                level = [item.clause.text for item in items if len(item.clause.path) == length + 1]
                if not level:
                    name = items[0].clause
                    return Text(
                        f"No item was found under {name}.", f"{name} の下に項目は見つかりませんでした。"
                    )
                listed = ", ".join(level if len(level) <= _MOST_OFFERED else [level[0], "...", level[-1]])
                return Text(f"It has {listed}.", f"原文にあるのは {listed} です。")
        return None

    def _figures(self, matches: Sequence[FigureMatch]) -> None:
        for figure in self.stated.figures:
            if figure.is_plumbing:
                self.verdict.plumbing += 1
            elif figure.clause is None:
                spelling, name = figure.literal.spelling, figure.owner.name
                message = Text(
                    f"{spelling} cannot be looked for, since {name} has no clause",
                    f"{name} に clause がないため、{spelling} を原文と照合できません",
                )
                self.verdict.faults.append(Fault("no-clause", message, figure.place))
        for match in matches:
            if match.figure.is_plumbing:
                continue
            if not match.flaw:
                depth = self.verdict.depths.setdefault(self.document.depth(match.clause), Depth(match.clause))
                depth.figures += 1
                depth.rates += match.figure.is_rate
                depth.lower += all(len(hit.item.clause.path) > len(match.clause.path) for hit in match.hits)
            elif not self._is_waived(match.clause, match.figure.meanings):
                self.verdict.faults.append(self._fault(match))

    def _fault(self, match: FigureMatch) -> Fault:
        figure, clause = match.figure, match.clause
        spelling = figure.literal.spelling
        if match.flaw == "absent":
            related = self._related(self.document.passage(clause)[0][0], Text.plain(clause.text))
            message = Text(
                f"{spelling} does not stand in {clause}", f"{spelling} は原文の {clause} にありません"
            )
            return Fault(
                "figure-not-found", message, figure.place, self._instead(figure, clause), related=related
            )
        printed = match.hits[0].printed
        related = ((Text("printed here", "原文の位置"), self.document.place(printed.start, printed.end)),)
        if match.flaw == "other_row":
            word = figure.cell.word if figure.cell else ""
            message = Text(
                f"{clause} prints {spelling}, but not for {word}",
                f"原文の {clause} の {spelling} は、{word} の値ではありません",
            )
            return Fault("figure-misplaced", message, figure.place, related=related)
        message = Text(
            f"{clause} prints {spelling}, but in another place",
            f"{spelling} は原文の {clause} にありますが、位置が違います",
        )
        hint = Text(
            "Have two figures been swapped? Figures under one clause must come in the document's order.",
            "数値が入れ替わっていませんか。同じ条項の数値は、原文と同じ順に書きます。",
        )
        return Fault("figure-misplaced", message, figure.place, hint, related=related)

    def _instead(self, figure: StatedFigure, clause: Clause) -> Text:
        """What the clause prints of the same kind, and where in its article the figure does stand."""
        kinds = {meaning[0] for meaning in figure.meanings} - {"bare"}
        like = [
            self._spelled(hit)
            for hit in self.matcher.printed_in(clause)
            if kinds & {meaning[0] for meaning in hit.printed.meanings}
            and ("number" not in kinds or any(meaning[0] == "bare" for meaning in hit.printed.meanings))
        ]
        article = Clause(clause.path[:2], "")
        homes = [
            hit.item.clause.text
            for hit in self.matcher.printed_in(article)
            if hit.printed.meanings & figure.meanings
        ]
        hints = []
        if like:
            hints.append(Text(f"It prints {_some(like)}.", f"原文の数値は {_some(like)} です。"))
        if homes:
            hints.append(
                Text(f"The figure stands in {_some(homes)}.", f"この数値は {_some(homes)} にあります。")
            )
        return (
            Text(" ".join(hint.en for hint in hints), "".join(hint.ja for hint in hints)) if hints else _WAIVE
        )

    def _rates(self, matches: Sequence[FigureMatch]) -> None:
        """Each printed rate must be a rule's, unless the deepest clause cited over it has nothing to compute."""
        taken = {hit.printed.start for match in matches for hit in match.accounts_for}
        passed_over = _paths(self.stated.passed_over)
        computed = _paths(self.stated.cited)
        for item in self.document.items:
            above = (item.clause.path[:length] for length in range(len(item.clause.path), 0, -1))
            deepest = next((path for path in above if path in computed or path in passed_over), None)
            for printed in (printed for printed in self.document.figures(item) if printed.is_rate):
                if printed.start in taken:
                    self.verdict.printed_rates += 1
                elif deepest in passed_over and deepest not in computed:
                    self.verdict.passed_over += 1
                elif (
                    not self._is_waived(item.clause, printed.meanings)
                    and len(self.verdict.faults) < _MOST_FAULTS
                ):
                    spelling = self._spelled(Hit(item, printed))
                    message = Text(
                        f"no rule accounts for {spelling} in {item.clause}",
                        f"原文の {item.clause} の {spelling} に対応するルールがありません",
                    )
                    self.verdict.faults.append(
                        Fault("figure-unaccounted", message, self.document.place(printed.start, printed.end))
                    )

    def _articles(self, matches: Sequence[FigureMatch]) -> None:
        cited = _paths((*self.stated.cited, *self.stated.passed_over, *(match.clause for match in matches)))
        reached = {path[:length] for path in cited for length in range(1, len(path) + 1)}
        passed_over = _paths(self.stated.passed_over)
        for article, item in self.document.articles.items():
            path = article.path
            if path not in reached and not any(
                path[:length] in passed_over for length in range(1, len(path))
            ):
                message = Text(
                    f"nothing accounts for {article}", f"原文の条項 {article} に対応するルールがありません"
                )
                hint = Text(
                    "Encode it, or list it under no_calculation.",
                    "ルールを書くか、no_calculation に加えてください。",
                )
                self.verdict.faults.append(
                    Fault("clause-unaccounted", message, self.document.place(item.start, item.body), hint)
                )

    def _idle_declarations(self) -> Iterator[Fault]:
        hint = Text(
            "Delete it, unless it is there for another copy of the document.",
            "原文の別の写しのためのものでなければ、削除してください。",
        )
        for waiver in self.source.waivers:
            if waiver not in self.verdict.waived:
                yield Fault(
                    "idle-waiver",
                    Text("this waiver waives nothing", "この免除は使われていません"),
                    _cited_at(waiver.clause),
                    hint,
                )
        for wrong in {wrong.text: wrong for wrong, _ in self.source.misread}.values():
            if markup.plain(wrong.text) not in self.document.mended:
                message = Text(f"{wrong.text} is misread nowhere", f"{wrong.text} という読み誤りはありません")
                yield Fault("idle-misreading", message, wrong.place(), hint)


def _paths(clauses: Iterable[Clause]) -> set[tuple[Step, ...]]:
    """A proviso counts as the clause that it closes."""
    return {without_proviso(place.path) for clause in clauses for place in clause.places}


def _some(words: Sequence[str]) -> str:
    distinct = list(dict.fromkeys(words))
    return ", ".join(distinct[:_MOST_OFFERED]) + (", ..." if len(distinct) > _MOST_OFFERED else "")
