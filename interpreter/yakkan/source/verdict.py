"""The source check: what the tariff and the document each have that the other lacks, less what is waived."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from attrs import define, evolve, field

from yakkan.check.lint.warnings import to_do_faults
from yakkan.diagnostics import Fault, Place, SourceFile, Text
from yakkan.model.clause import Clause
from yakkan.model.numbering import Step
from yakkan.model.source_layout import SourceLayout, Waiver
from yakkan.model.tariff import Tariff
from yakkan.source import markup
from yakkan.source.document import SourceText, without_proviso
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
    """A count of the figures that were matched in clauses of one depth, such as `example`.

    `rates` counts those that are rates, and `lower` those that stand only in an item under their clause.
    """

    example: Clause
    figures: int = 0
    rates: int = 0
    lower: int = 0


@define
class Verdict:
    """The result of a source check: its faults and warnings, and counts of all that was and was not compared.

    `plumbing` counts the constants of formulas, which are not looked for. `printed_rates` counts the document's rates
    that a rule takes, and `passed_over` those under `no_calculation`.
    """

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
    covers: tuple[Clause, ...] = ()
    """The clauses that the check was limited to, if it was."""
    lacks: Counter[Clause] = field(factory=Counter)
    """The parts of the document that this copy leaves out whole, each with the number of cited clauses in it."""


def compare(tariff: Tariff, file: SourceFile, only: Sequence[Clause] = ()) -> Verdict:
    """Check a tariff against the text of a copy of its document, or `only` some clauses of both."""
    source, stated = tariff.source or SourceLayout(), statement(tariff)
    stated = evolve(stated, cited=(*stated.cited, *(entry.clause for entry in tariff.to_do)))
    if only:
        source = evolve(source, covers=tuple(only))
        is_in = source.is_covered
        headings, cited, passed_over = (
            tuple(filter(is_in, some)) for some in (stated.headings, stated.cited, stated.passed_over)
        )
        figures = tuple(one for one in stated.figures if one.clause and is_in(one.clause))
        stated = Citations(headings, cited, passed_over, figures)
        items = tuple(one for one in tariff.open_items if is_in(one.clause))
        to_do = tuple(one for one in tariff.to_do if is_in(one.clause))
        tariff = evolve(tariff, open_items=items, to_do=to_do)
    verdict = SourceCheck(stated, source, Matcher(SourceText(file, source))).run()
    verdict.faults[:0] = (*open_item_faults(tariff), *to_do_faults(tariff))
    # A waiver that is idle here may be needed by another clause.
    verdict.warnings = [] if only else verdict.warnings
    return verdict


def open_item_faults(tariff: Tariff) -> Iterator[Fault]:
    """A fault for each change to the document that the rules have yet to follow."""
    for item in tariff.open_items:
        names = ", ".join(name.text for name in item.rules)
        wording = "".join(f"“{line}” " for line in item.wording)
        if item.kind == "added":
            advice = Text(
                "Cite it in a rule or under no_calculation", "ルールか no_calculation でこの条項を引用するか"
            )
        elif names:
            advice = Text(f"Change or remove {names} in this version", f"この版で {names} を変更か廃止するか")
        else:
            advice = Text("No rule cites it. Write one", "引用するルールはありません。ルールを書くか")
        hint = Text(
            f"{wording}{advice.en}, or say under stands why no change is needed.",
            f"{wording}{advice.ja}、変更が要らない理由を stands に書いてください。",
        )
        message = Text(f"open item: {item.summary.en}", f"未対応の項目: {item.summary.ja}")
        yield Fault("open-item", message, _cited_at(item.clause), hint)


def unplaced_fault(document: SourceText, start: int, end: int) -> Fault:
    """The fault for some text that looks like an article, but has no place in the document's numbering."""
    mark = document.shown.text[start:end]
    message = Text(
        f"{mark} could not be placed in the numbering, and was read as part of the text before it",
        f"{mark} は番号の並びに合わないため、直前の文の一部として読みました",
    )
    if not mark and document.items:
        first = document.items[0].clause
        message = Text(
            f"the text before {first} is more than a preamble, but could not be placed in the numbering",
            f"{first} より前に前文とは思えない文がありますが、条項として読めませんでした",
        )
    elif not mark:
        message = Text(
            "no numbered article was found in this text", "この原文には番号の付いた条項が見つかりません"
        )
    hint = Text(
        "Describe the document's numbering or parts under source.",
        "source の numbering か parts に、原文の構成を書いてください。",
    )
    return Fault("text-unplaced", message, document.place(start, end), hint)


def _cited_at(clause: Clause) -> Place | None:
    return clause.spelled.place() if clause.spelled else None


class SourceCheck:
    """One comparison of a tariff's citations with a document, which `run` makes."""

    def __init__(self, stated: Citations, source: SourceLayout, matcher: Matcher) -> None:
        self.stated, self.source, self.matcher = stated, source, matcher
        self.document: SourceText = matcher.document
        self.faults = list[Fault]()
        self.verdict = Verdict(
            self.faults,
            articles=len(self.document.articles),
            items=len(self.document.items),
            covers=source.covers,
        )

    def run(self) -> Verdict:
        """Check the clauses and the figures that the tariff cites, and then the rates and the articles that the document has."""
        matches = self.matcher.matches(self.stated.figures)
        self._clauses()
        self._figures(matches)
        self._rates(matches)
        self._articles(matches)
        self._unplaced()
        self.verdict.warnings += self._idle_declarations()
        return self.verdict

    def _is_waived(self, clause: Clause, meanings: Meanings | None = None) -> bool:
        """Whether a figure under a clause is waived or, with no figure, the clause's absence."""
        for waiver in self.source.waivers:
            figure = waiver.figure.tree if waiver.figure else None
            waived = meanings_of(figure) if isinstance(figure, Literal) else None
            is_it = waived is None if meanings is None else waived and waived & meanings
            if is_it and waiver.clause.holds(clause):
                self.verdict.waived[waiver] += 1
                return True
        return False

    def _left_out(self, clause: Clause) -> Clause | None:
        """The part that a clause lies in, if a copy may lack that part and this one has nothing at all of it."""
        parts = (part for part in self.source.may_lack if part.holds(clause))
        return next(
            (part for part in parts if not any(part.holds(one.clause) for one in self.document.items)), None
        )

    def _spelled(self, hit: Hit) -> str:
        """A printed figure as the document spells it, without spaces."""
        return "".join(self.document.shown.text[hit.printed.start : hit.printed.end].split())

    def _clauses(self) -> None:
        """Check that the document has each clause that is cited."""
        seen: set[Clause] = set()
        for clause in dict.fromkeys(self.stated.cited):
            if (items := self.document.under(clause)) and items[0].deletes and not items[1:]:
                message = Text(f"the document has deleted {clause}", f"原文の {clause} は削除されています")
                self.faults.append(Fault("clause-not-found", message, _cited_at(clause)))
        for cited in (
            *self.source.covers,
            *self.stated.headings,
            *self.stated.cited,
            *self.stated.passed_over,
        ):
            for clause in (place for place in cited.places if place not in seen):
                seen.add(clause)
                if self.document.passage(clause):
                    self.verdict.clauses += 1
                elif part := self._left_out(clause):
                    self.verdict.lacks[part] += 1
                elif not self._is_waived(clause):
                    message = Text(f"the document has no {clause}", f"原文に {clause} はありません")
                    hint = self._what_there_is(clause)
                    self.faults.append(Fault("clause-not-found", message, _cited_at(cited), hint))

    def _what_there_is(self, missing: Clause) -> Text | None:
        """A hint that lists the items of the nearest clause above a missing one."""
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
        """Check that each figure has a clause, and stands in it."""
        for figure in self.stated.figures:
            if figure.is_plumbing:
                self.verdict.plumbing += 1
            elif figure.clause is None:
                spelling, name = figure.literal.spelling, figure.owner.name
                message = Text(
                    f"{spelling} cannot be looked for, since {name} has no clause",
                    f"{name} に clause がないため、{spelling} を原文と照合できません",
                )
                self.faults.append(Fault("no-clause", message, figure.place))
        for match in matches:
            if match.figure.is_plumbing:
                continue
            if not match.flaw:
                depth = self.verdict.depths.setdefault(self.document.depth(match.clause), Depth(match.clause))
                depth.figures += 1
                depth.rates += match.figure.is_rate
                depth.lower += all(len(hit.item.clause.path) > len(match.clause.path) for hit in match.hits)
            elif not self._is_waived(match.clause, match.figure.meanings):
                self.faults.append(self._fault(match))

    def _fault(self, match: FigureMatch) -> Fault:
        """The fault for a match that has a flaw."""
        figure, clause = match.figure, match.clause
        spelling = figure.literal.spelling
        if match.flaw == "absent":
            item, _ = self.document.passage(clause)[0]
            related = ((Text.plain(clause.text), self.document.place(item.start, item.body)),)
            message = Text(
                f"{spelling} does not stand in {clause}", f"{spelling} は原文の {clause} にありません"
            )
            hint = self._instead(figure, clause)
            return Fault("figure-not-found", message, figure.place, hint, related=related)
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
        """A hint that says what the clause prints of the same kind, and where in its article the figure does stand."""
        kinds = {meaning[0] for meaning in figure.meanings} - {"bare"}
        like = [
            self._spelled(hit)
            for hit in self.matcher.printed_in(clause)
            if kinds & {meaning[0] for meaning in hit.printed.meanings}
            and ("number" not in kinds or any(meaning[0] == "bare" for meaning in hit.printed.meanings))
        ]
        in_article = self.matcher.printed_in(Clause(clause.path[:2], ""))
        homes = _some([hit.item.clause.text for hit in in_article if hit.printed.meanings & figure.meanings])
        hints = []
        if like:
            hints.append(Text(f"It prints {_some(like)}.", f"原文の数値は {_some(like)} です。"))
        if homes:
            hints.append(Text(f"The figure stands in {homes}.", f"この数値は {homes} にあります。"))
        return Text(" ".join(h.en for h in hints), "".join(h.ja for h in hints)) if hints else _WAIVE

    def _rates(self, matches: Sequence[FigureMatch]) -> None:
        """Check that each printed rate is a rule's, unless the deepest clause cited over it has nothing to compute."""
        taken = {hit.printed.start for match in matches for hit in match.accounts_for}
        passed_over = _paths(self.stated.passed_over)
        computed = _paths(self.stated.cited)
        for item in self.document.items:
            if self.source.covers and not any(one.holds(item.clause) for one in self.source.covers):
                continue
            above = (item.clause.path[:length] for length in range(len(item.clause.path), 0, -1))
            deepest = next((path for path in above if path in computed or path in passed_over), None)
            for printed in (printed for printed in self.document.figures(item) if printed.is_rate):
                if printed.start in taken:
                    self.verdict.printed_rates += 1
                elif deepest in passed_over and deepest not in computed:
                    self.verdict.passed_over += 1
                elif not self._is_waived(item.clause, printed.meanings) and len(self.faults) < _MOST_FAULTS:
                    spelling = self._spelled(Hit(item, printed))
                    message = Text(
                        f"no rule accounts for {spelling} in {item.clause}",
                        f"原文の {item.clause} の {spelling} に対応するルールがありません",
                    )
                    place = self.document.place(printed.start, printed.end)
                    self.faults.append(Fault("figure-unaccounted", message, place))

    def _articles(self, matches: Sequence[FigureMatch]) -> None:
        """Check that each article of the document is cited, or is listed under `no_calculation`."""
        cited = _paths((*self.stated.cited, *self.stated.passed_over, *(match.clause for match in matches)))
        reached = {path[:length] for path in cited for length in range(1, len(path) + 1)}
        passed_over = _paths(self.stated.passed_over)
        for article, item in self.document.articles.items():
            above = (article.path[:length] for length in range(1, len(article.path)))
            if (
                article.path not in reached
                and passed_over.isdisjoint(above)
                and self.source.is_covered(article)
            ):
                message = Text(
                    f"nothing accounts for {article}", f"原文の条項 {article} に対応するルールがありません"
                )
                hint = Text(
                    "Encode it, or list it under no_calculation.",
                    "ルールを書くか、no_calculation に加えてください。",
                )
                place = self.document.place(item.start, item.body)
                self.faults.append(Fault("clause-unaccounted", message, place, hint))

    def _unplaced(self) -> None:
        """Check that all of the text found a place in the numbering. A waiver on the clause that took it in excuses it."""
        for start, end in self.document.unplaced:
            host = next((item for item in self.document.items if item.start <= start < item.end), None)
            if not (host and (not self.source.is_covered(host.clause) or self._is_waived(host.clause))):
                self.faults.append(unplaced_fault(self.document, start, end))

    def _idle_declarations(self) -> Iterator[Fault]:
        """Warn of each waiver and each misreading that was never needed."""
        hint = Text(
            "Delete it, unless it is there for another copy of the document.",
            "原文の別の写しのためのものでなければ、削除してください。",
        )
        for waiver in self.source.waivers:
            if waiver not in self.verdict.waived:
                message = Text("this waiver waives nothing", "この免除は使われていません")
                yield Fault("idle-waiver", message, _cited_at(waiver.clause), hint)
        for wrong in {wrong.text: wrong for wrong, _ in self.source.misread}.values():
            if markup.plain(wrong.text) not in self.document.mended:
                message = Text(f"{wrong.text} is misread nowhere", f"{wrong.text} という読み誤りはありません")
                yield Fault("idle-misreading", message, wrong.place(), hint)


def _paths(clauses: Iterable[Clause]) -> set[tuple[Step, ...]]:
    """The path of each place that some clauses cite. A proviso counts as the clause that it closes."""
    return {without_proviso(place.path) for clause in clauses for place in clause.places}


def _some(words: Sequence[str]) -> str:
    """List the first few of some words, each once."""
    distinct = list(dict.fromkeys(words))
    return ", ".join(distinct[:_MOST_OFFERED]) + (", ..." if len(distinct) > _MOST_OFFERED else "")
