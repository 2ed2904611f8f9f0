"""The view of a diff as a 新旧対照表: the new terms beside the current ones, with what changed underlined."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import groupby
from typing import NamedTuple, TypeAlias

from yakkan.diagnostics import Language, Snippet, Text
from yakkan.model.clause import Clause
from yakkan.model.declarations import Choices, Heading, Named, Reading
from yakkan.model.ids import DefinitionId
from yakkan.prose.expressions import Word, quoted
from yakkan.prose.labels import Names
from yakkan.prose.statements import Statement, Stater
from yakkan.report.document import Block, Document, FaultList, Paragraph, Row, Run, Runs, Table, separated
from yakkan.report.figures import Figure
from yakkan.report.inline import runs_of
from yakkan.report.views import quotes
from yakkan.report.views.clause_rows import (
    ADDED,
    MARKS,
    REMOVED,
    ClauseRows,
    clauses_counted,
    clauses_sheet,
)
from yakkan.report.views.diff import CURRENT, REVISED, sides_described
from yakkan.report.views.impact import with_service
from yakkan.revise.changes import Change, Diff, Side
from yakkan.revise.paper.services import services_of_namesakes
from yakkan.revise.quoted_changes import QuotedChanges
from yakkan.source.citing import Citers
from yakkan.source.comparison import DocumentDiff
from yakkan.source.document import without_proviso

TITLE = Text("Comparison of the revised and current terms", "新旧対照表")
_HEADS = (REVISED, CURRENT, Text("Remarks", "備考"))
_LEGEND = Text(
    "What changed is underlined. Whatever is not shown is unchanged.",
    "下線部が改定箇所です。記載のない部分に変更はありません。",
)
_LEGEND_OF_RULES = Text(
    "What changed is underlined. Rules that are not shown are unchanged; the documents themselves were not compared.",
    "下線部が改定箇所です。記載のないルールに変更はありません。原文どうしの比較はしていません。",
)
_SAME_RULES = Text("There is no change to the rules.", "ルールに改定箇所はありません。")
_IN_THE_RULES = Text("In the rules", "ルール")
_SAME = Text("There is no change.", "改定箇所はありません。")
_GENERAL = Text("General", "全般")
_REMARKS = {
    "renamed": Text("Renamed in the rule files", "ルール上の名前の変更"),
    "renumbered": Text("Renumbered", "条項の移動"),
    "wording": Text("Wording only", "文言のみの変更"),
    "reading": Text("Reading", "解釈の変更"),
    "default": Text("Default", "既定値の変更"),
    "formula": Text("Calculation", "算定方法の変更"),
    "added": Text("Added", "新設"),
    "removed": Text("Removed", "削除"),
}
_SETTINGS = {
    "result": Text("default result", "既定の計算結果"),
    "results": Text("offered as a result", "計算結果としての掲載"),
    "heading": Text("heading of a bill", "計算書の見出し"),
    "picked_by": Text("fact that picks the version", "版を決める事実"),
    "split_on": Text("date that splits a period", "期間を分ける日付"),
    "in_force_from": Text("first day of force", "実施日"),
    "in_force_to": Text("last day of force", "適用終了日"),
    "current_until": Text("known to be current until", "現行と確認できる最終日"),
    "every_row": Text("tested on every row", "すべての行で検査する"),
    "routine": Text("default left off the invoice", "既定値を計算書に載せない"),
    "one_line": Text("shown as one line", "1行にまとめて表示"),
    "beside": Text("shown beside it in the workings", "計算書で並べて示す値"),
    "money_in": Text("unit of money in reports", "帳票の金額の単位"),
    "clause": Text("clause", "条項"),
}
"""The words for those keys of a rule file that a change does not describe itself."""
_TOKEN = re.compile(r"[A-Za-z_]+|[0-9][0-9,.]*|.", re.DOTALL)
_NAME = re.compile(r"[^\W\d]\w*")
_Line: TypeAlias = list[Word] | None


class _TableRow(NamedTuple):
    """A row of the table: its old and its new words, and the changes that they show."""

    old: _Line
    new: _Line
    changes: list[Change]


def revision_document(
    diff: Diff,
    language: Language,
    after: Sequence[Block] = (),
    wording: QuotedChanges | None = None,
    citers: Citers | None = None,
) -> Document:
    """Return the table as a document, followed by other blocks such as the impact.

    With the `citers` of a comparison of both documents, it holds every clause that changed. Only then does it vouch for the rest.
    """
    table = revision_table(diff, language, None if citers else wording, citers)
    legend, same = (_LEGEND, _SAME) if citers else (_LEGEND_OF_RULES, _SAME_RULES)
    blocks: list[Block] = [Paragraph(legend, "note"), table] if table.rows else [Paragraph(same)]
    if items := diff.new.program.tariff.open_items:
        clauses = ", ".join(dict.fromkeys(item.clause.text for item in items))
        note = Text(f"The rules have yet to follow: {clauses}", f"ルールが未対応の条項: {clauses}")
        blocks.insert(0, Paragraph(note, "warning"))
    title = diff.new.program.tariff.edition.title
    return Document(
        Text(f"{title.en}: {TITLE.en.lower()}", f"{title.ja} {TITLE.ja}"),
        [*blocks, *after],
        sides_described(diff).say(language),
        landscape=True,
    )


def revision_table(
    diff: Diff, language: Language, wording: QuotedChanges | None = None, citers: Citers | None = None
) -> Table:
    """Return the table. With `wording`, each clause is led by a quotation, and with `citers` by all that changed in it."""
    names, rows = (Names(diff.old.program), Names(diff.new.program)), list[Row]()
    # The documents' own rows show a renumbering.
    changes = [
        one for one in diff.changes if not (citers and one.subject == "tariff" and one.kind == "renumbered")
    ]
    groups = groupby(
        changes, lambda c: (c.clause, c.subject, c.rule, c.old_declaration is None, c.new_declaration is None)
    )
    own = list(ClauseRows(citers.diff, citers.concerned).rows()) if citers else []
    after: dict[int, list[list[Change]]] = defaultdict(list)
    for alike in (list(group) for _, group in groups):
        after[_place_among(alike[0].clause, [clause for clause, _ in own])].append(alike)
    last: Text | None = None
    services = services_of_namesakes(diff)
    for number, (clause, row) in enumerate([(None, None), *own], -1):
        rows += [row] if row else []
        last = None if row else last
        for alike in after[number]:
            is_under_it = clause and alike[0].clause and clause.article == alike[0].clause.places[0].article
            if not is_under_it and last != (article := _article(diff, alike[0])):
                rows.append(Row([last := article], "heading"))
            if wording:
                rows += (_quotation(wording, change) for change in alike if change in wording.pairs)
            rows += _ChangedDeclaration(
                alike, names, language, services.get(alike[0]), is_beside_text=citers is not None
            ).rows()
    return _table(rows)


def _place_among(clause: Clause | None, rows: Sequence[Clause | None]) -> int:
    """The number of the documents' row that a change to a rule comes after: the last for its clause, or else before it."""
    if clause is None:
        return -1
    place, known = clause.places[0], [(n, one) for n, one in enumerate(rows) if one]
    within = [n for n, one in known if Clause(without_proviso(place.path), "").holds(one)]
    earlier = [(one, n) for n, one in known if one <= place]
    return max(within) if within else max(earlier)[1] if earlier else -1


def _table(rows: Sequence[Row]) -> Table:
    return Table(Text("Comparison", "新旧対照表"), _HEADS, rows, shares=(5, 5, 2))


def with_clauses(document: Document, citers: Citers) -> Document:
    """Add every clause that changed in the documents to a list of the changes to the rules."""
    rows = [row for _, row in ClauseRows(citers.diff, citers.concerned).rows()]
    blocks: list[Block] = [Paragraph(clauses_counted(citers.diff)), *[_table(rows)] * bool(rows)]
    return quotes.with_section(document, blocks, clauses_sheet(citers.diff, citers))


def documents_document(diff: DocumentDiff, citers: Citers | None) -> Document:
    """Return the table for two documents alone. With a tariff's `citers`, it names the rules that each change concerns."""
    rows = [row for _, row in ClauseRows(diff, citers.concerned if citers else None).rows()] if diff else []
    blocks: list[Block] = [Paragraph([clauses_counted(diff), "\n", _LEGEND], "note"), _table(rows)]
    old, new = (root.document.shown.path for root in (diff.old, diff.new))
    same = Paragraph(clauses_counted(diff) if diff.skips_pictures else _SAME)
    return Document(
        TITLE,
        [*(blocks if diff else [same]), FaultList(diff.warnings, are_warnings=True)],
        [REVISED, f": {new}\n", CURRENT, f": {old}"],
        sheets=lambda: [clauses_sheet(diff, citers)],
        landscape=True,
    )


def _article(diff: Diff, change: Change) -> Text:
    if article := diff.article_of(change):
        return Text(*(f"{article.clause}  {words}" for words in article.words))
    return Text("Other provisions", "その他の規定") if change.clause else _GENERAL


def _quotation(wording: QuotedChanges, change: Change) -> Row:
    """Return a row with the wording of a changed clause in the two documents."""
    pair = wording.pairs[change]
    old, new = (quotes.wording(quote) if quote else None for quote in pair)
    lines = _contrasted(old, new) if all(wording.given) else ([Word(old or "")], [Word(new or "")])
    cells: list[Runs] = []
    for side in (1, 0):
        quote = pair[side]
        title = quote.clause.text if quote else ""
        cells.append(
            _cell(lines[side], side, title) if wording.given[side] else [Run(quotes.NO_COPY, "quiet")]
        )
    return Row([*cells, Text("The document's wording", "約款の文言")])


def _contrasted(old: str | None, new: str | None) -> tuple[_Line, _Line]:
    """Return two texts with the words that they do not share marked."""
    if old is None or new is None:
        return (None if old is None else [Word(old, True)]), (None if new is None else [Word(new, True)])
    before, after, was, now = _TOKEN.findall(old), _TOKEN.findall(new), [], []
    edits = SequenceMatcher(None, before, after, autojunk=len(after) > 2_000).get_opcodes()
    for number, (tag, i, j, k, m) in enumerate(edits):
        # One character that two edits happen to share would only break the underline.
        is_marked = tag != "equal" or (j - i == 1 and len(before[i]) == 1 and 0 < number < len(edits) - 1)
        was.append(Word("".join(before[i:j]), is_marked))
        now.append(Word("".join(after[k:m]), is_marked))
    return was, now


def _cell(words: _Line, side: int, title: str = "", *, is_whole: bool = False) -> Runs:
    """Return one side of a row: 0 is the old, and 1 the new."""
    if words is None:
        return [Run(REMOVED if side else ADDED)]
    lead: Runs = [Run(title, MARKS[side] if is_whole else "strong"), "\n"] if title else []
    return [*lead, *runs_of(words, MARKS[side])]


def _all_marked(statements: Sequence[Statement]) -> list[Word]:
    words = separated(Word("\n"), (statement.words for statement in statements))
    return [word._replace(is_marked=True) for word in words]


class _ChangedDeclaration:
    """The changes to one declaration under one clause, which give some rows of the table."""

    def __init__(
        self,
        changes: list[Change],
        names: tuple[Names, Names],
        language: Language,
        service: Text | None,
        *,
        is_beside_text: bool = False,
    ) -> None:
        self._lead = [_IN_THE_RULES.say(language)] * is_beside_text
        self._changes, self._names, self._language, self._service = changes, names, language, service
        self._declared = changes[0].old_declaration, changes[0].new_declaration
        self._statements = [self._stated(side) for side in (0, 1)]

    def _stated(self, side: int) -> list[Statement]:
        """State one side of the declaration in words, with what changed marked."""
        spans: dict[Snippet, list[tuple[int, int]]] = {}
        for change in self._changes:
            if (found := (change.old, change.new)[side]) and found.expression:
                spans.setdefault(found.expression.snippet, []).extend(found.spans)
        declared = self._declared[side]
        return Stater(self._names[side], self._language, spans).of(declared) if declared else []

    def _title(self, side: int) -> str:
        change, declared = self._changes[0], self._declared[side]
        label = declared.label if isinstance(declared, Named) else change.label
        if change.subject == "tariff" and change.kind == "renumbered":
            return label.say(self._language)
        if change.subject == "tariff":
            label = Text("The terms as a whole", "約款全体")
        elif isinstance(declared, Reading | Choices):
            label = Text("Reading", "解釈") if isinstance(declared, Reading) else Text("Choices", "選択肢")
        own = declared.clause if isinstance(declared, Named | Reading | Heading) else None
        is_own = any(getattr(other, "clause", None) == change.clause for other in self._declared)
        clause = own if is_own else change.clause
        return f"{clause or ''}  {with_service(label, self._service).say(self._language)}".strip()

    def rows(self) -> Iterator[Row]:
        pairs: dict[tuple[int, int], _TableRow] = {}
        for change in self._changes:
            old, new = self._lines(change)
            pairs.setdefault((id(old or None), id(new or None)), _TableRow(old, new, [])).changes.append(
                change
            )
        for number, (old, new, changes) in enumerate(pairs.values()):
            is_whole = changes[0].kind in ("added", "removed")
            cells = []
            for side, words in ((1, new), (0, old)):
                title = "" if number else self._title(side)
                if words is None and title and not is_whole:
                    cells.append([Run(title, "strong"), "\n", *_cell(None, side)])
                else:
                    cells.append(_cell(words, side, title, is_whole=is_whole))
            remarks = dict.fromkeys(filter(None, (self._remark(change) for change in changes)))
            yield Row([*cells, "\n".join([*self._lead, *remarks])])

    def _lines(self, change: Change) -> tuple[_Line, _Line]:
        """Return the old and the new words that show a change."""
        sides = change.old, change.new
        if change.kind in ("added", "removed") or (
            change.kind == "formula"
            and not change.key
            and not any(side and side.expression for side in sides)
        ):
            old, new = (_all_marked(statements) or None for statements in self._statements)
            return old, new
        old, new = (self._line(side, number) if side else None for number, side in enumerate(sides))
        if all(words is not None for side, words in zip(sides, (old, new), strict=True) if side):
            if old and new:
                return old, new
            return old and _all_marked([Statement(old)]), new and _all_marked([Statement(new)])
        where = _SETTINGS.get(change.key, change.where).say(self._language)
        if change.kind in ("cell", "row"):
            where = self._labelled(where, 1)
        lead = [Word(where + Text(": ", "：").say(self._language))] if where else []
        old, new = _contrasted(
            *(self._text(change, side, number) if side else None for number, side in enumerate(sides))
        )
        return old and [*lead, *old], new and [*lead, *new]

    def _line(self, side: Side, number: int) -> _Line:
        """Find the statement that holds what changed."""
        sought = side.expression or (side.piece[0] if isinstance(side.piece, tuple) else side.piece)
        found = (
            each.words for each in self._statements[number] if any(held is sought for held in each.holds)
        )
        return next(found, None) if sought else None

    def _text(self, change: Change, side: Side, number: int) -> str:
        text = side.text.say(self._language)
        if change.kind in ("renamed", "renumbered"):
            return text
        if change.kind in ("wording", "reading"):
            return re.sub(r"\{([^{}]*)\}", lambda found: self._labelled(found[1], number), text)
        return self._labelled(text, number)

    def _labelled(self, text: str, side: int) -> str:
        """Put labels in place of the names in some text from a rule file."""
        names = self._names[side]

        def label(name: re.Match[str]) -> str:
            words = (
                quoted(names.term(DefinitionId(name[0])), self._language)
                if names.is_known(name[0]) or name[0] in ("true", "false")
                else [Word(name[0])]
            )
            return "".join(word.text for word in words)

        return _NAME.sub(label, text)

    def _remark(self, change: Change) -> str:
        """Write the remark on a change: the size of a figure's move, or else the kind of change."""
        if (difference := change.difference) is not None:
            amount = ("+" if difference.held > 0 else "") + difference.text(self._language).replace("-", "−")
            if difference.text().endswith("%"):
                return amount.removesuffix("%") + Text(" points", " ポイント").say(self._language)
            percent = change.percent
            return amount + (
                "" if percent is None else f" ({Figure(percent, 2, plus=True)}%)".replace("*", "")
            )
        return _REMARKS[change.kind].say(self._language) if change.kind in _REMARKS else ""
