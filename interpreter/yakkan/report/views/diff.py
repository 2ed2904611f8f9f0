"""The view of a diff as a list: its changes by article, each with the results that it can reach."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import eq

from attrs import evolve

from yakkan.diagnostics import Text
from yakkan.report.document import Block, Cell, Document, Mark, Paragraph, Row, Run, Runs, Section, Table
from yakkan.report.figures import Figure
from yakkan.report.views.impact import percentage, with_service
from yakkan.report.views.paper.page import impact_blocks, impact_tables
from yakkan.report.words import CLAUSE, ITEM, NAME, NEW, OLD, UNIT, old_and_new, suffixed
from yakkan.revise.changes import Change, ChangeKind, Compared, Diff, Side
from yakkan.revise.impact import Impact
from yakkan.revise.paper.services import services_of_namesakes
from yakkan.values.calendar import date_text
from yakkan.values.kinds import Number
from yakkan.values.numerals import decimal_places

KINDS: dict[ChangeKind, Text] = {
    "figure": Text("figure", "数値"),
    "cell": Text("table cell", "表の値"),
    "formula": Text("formula", "算式"),
    "default": Text("default", "既定値"),
    "row": Text("table row", "表の行"),
    "column": Text("column", "列"),
    "type": Text("type", "型"),
    "added": Text("added", "新設"),
    "removed": Text("removed", "削除"),
    "renamed": Text("renamed", "名前の変更"),
    "renumbered": Text("renumbered", "条項の変更"),
    "reading": Text("reading", "解釈"),
    "wording": Text("wording", "文言"),
    "setting": Text("setting", "設定"),
}
REVISED, CURRENT = Text("Revised", "改定後"), Text("Current", "現行")
_CHANGES = Text("Changes", "変更点")
_CHANGE = Text("Change", "変更")
_NO_RULE = Text(
    "No rule changed, but the document did.", "ルールに変更はありませんが、原文は変わっています。"
)
_MOST_REACHED = 6


def diff_document(diff: Diff, impact: Impact | None = None, *, is_all: bool = True) -> Document:
    """List the changes, and then their impact if it was priced. Unless that `is_all`, the documents differ too."""
    title = diff.old.program.tariff.edition.title
    blocks: list[Block] = [Paragraph(counted(diff.changes) if diff or is_all else _NO_RULE)]
    for article, found in groupby(diff.changes, diff.article_of):
        name: Runs = [f"{article.clause} ", article.words] if article else [Text("General", "全般")]
        blocks.append(
            Section(name, [Table(_CHANGES, [CLAUSE, _CHANGE], list(_rows(diff, list(found))), (1, 4))])
        )
    return Document(
        Text(f"Changes to {title.en}", f"{title.ja} の変更点"),
        [*blocks, *(impact_blocks(impact) if impact else ())],
        sides_described(diff)
        if impact and impact.portfolio
        else [OLD, ": ", *_named(diff.old), "\n", NEW, ": ", *_named(diff.new)],
        sheets=lambda: [*(impact_tables(impact) if impact else ()), _changes_sheet(diff)],
    )


def limited_to(asked: Sequence[str], document: Document) -> Document:
    """Head a diff with the clauses that it is limited to, if any, so that nobody takes it for the whole."""
    words = ", ".join(asked)
    note = Paragraph(
        Text(
            f"Only {words} {'were' if asked[1:] else 'was'} compared. All that follows is about that alone.",
            f"{words} だけを比較しています。以下は、その範囲についての記載です。",
        ),
        "note",
    )
    return evolve(document, blocks=[note, *document.blocks]) if asked else document


def sides_described(diff: Diff) -> Text:
    """Give each side of a diff a line with its title and its first day. Only two that are alike in both need their names."""
    new, old = _titled(diff.new), _titled(diff.old)
    if any(map(eq, new, old)):
        new, old = suffixed(new, f" [{diff.new.name}]"), suffixed(old, f" [{diff.old.name}]")
    return Text(
        f"{REVISED.en}: {new.en}\n{CURRENT.en}: {old.en}", f"{REVISED.ja}: {new.ja}\n{CURRENT.ja}: {old.ja}"
    )


def _titled(side: Compared) -> Text:
    edition = side.program.tariff.edition
    if edition.in_force_from is None:
        return edition.full_title
    (en, ja), day = edition.title, date_text(edition.in_force_from)
    return Text(f"{en} (in force from {day})", f"{ja} ({day} 実施)")


def _named(side: Compared) -> Runs:
    name = side.program.tariff.edition.name
    return [name] if name.startswith(side.name) else [name, Run(f" ({side.name})", "quiet")]


def counted(changes: Sequence[Change]) -> Text:
    """Say how many changes there are of each kind."""
    if not changes:
        return Text("The two mean the same.", "内容に違いはありません。")
    counts = Counter(change.kind for change in changes)
    found = [(words, counts[kind]) for kind, words in KINDS.items() if counts[kind]]
    return Text(
        f"{len(changes)} change{'s' * (len(changes) > 1)}: "
        + ", ".join(f"{words.en} {count}" for words, count in found),
        f"変更 {len(changes)} 件: " + "、".join(f"{words.ja} {count}" for words, count in found),
    )


def _rows(diff: Diff, changes: list[Change]) -> Iterator[Row]:
    """Yield a row for each change. Declarations that are added or removed together say once what they reach."""
    for _, found in groupby(
        changes, lambda change: change.kind if change.kind in ("added", "removed") else change
    ):
        *others, last = run = list(found)
        yield from (Row([change.clause, _described(change)]) for change in others)
        reach: Runs = []
        if any(change.can_move_a_value and change.subject != "choices" for change in run):
            names = list(dict.fromkeys(name for change in run for name in change.reaches))
            reach = ["\n", Run(_reach(diff, names, len(run)), "quiet")]
        yield Row([str(last.clause or ""), [*_described(last), *reach]])


def _reach(diff: Diff, names: list[str], count: int) -> Text:
    """Say which results some changes can reach."""
    if not names:
        return Text("Reaches none of the tariff's results", "約款の計算結果には影響しません")
    shown, more = _results(diff, names[:_MOST_REACHED]), len(names) - _MOST_REACHED
    several = Text(f"These {count} can reach", f"以上 {count} 件の影響先")
    lead = several if count > 1 else Text("Can reach", "影響先")
    rest = Text(f" and {more} more", f" ほか {more} 件") if more > 0 else Text("", "")
    return Text(f"{lead.en} {shown.en}{rest.en}", f"{lead.ja}: {shown.ja}{rest.ja}")


def _results(diff: Diff, names: Sequence[str]) -> Text:
    """List some results by their names, and in Japanese by their labels."""
    tariffs = diff.new.program.tariff, diff.old.program.tariff
    declared = (next(filter(None, (one.declared(name) for one in tariffs)), None) for name in names)
    labels = (one.label.ja if one else name for name, one in zip(names, declared, strict=True))
    return Text(", ".join(names), "、".join(labels))


def _described(change: Change) -> Runs:
    """Say what a change is to, and under that how it changed."""
    words: Runs = []
    if change.kind in ("added", "removed"):
        kind = KINDS[change.kind]
        words.append(Run(Text(f"{kind.en.title()}: ", f"（{kind.ja}）"), "strong"))
    words.append(change.label)
    if change.where.en:
        words += (Text(", ", "・"), change.where)
    if change.subject in ("rule", "fact") and change.label.en != change.rule:
        words.append(Run(f" ({change.rule})", "quiet"))
    detail = _detail(change)
    return [*words, "\n", *detail] if detail else words


def _detail(change: Change) -> Runs:
    """Show the old and the new side of a change, with the size of a figure's move."""
    old, new = change.old, change.new
    if change.kind == "removed":
        # Only a rule and a fact have a label that says what they were.
        return _marked(old, "") if old and (old.figure or change.subject not in ("rule", "fact")) else []
    if change.kind == "added":
        return _marked(new, "") if new else []
    if old is None or new is None:
        return _marked(old, "deleted") if old else _marked(new, "inserted") if new else []
    if change.kind in ("renamed", "renumbered"):
        return [KINDS[change.kind], ": ", old.text, " → ", new.text]
    if not (old.figure and new.figure and len(old.spans) == 1):
        return [OLD, ": ", *_marked(old, "deleted"), "\n", NEW, ": ", *_marked(new, "inserted")]
    was, now = old_and_new(old.figure, new.figure)
    words: Runs = [was, " → ", Run(now, "strong")]
    if (difference := change.difference) and isinstance(difference.kind, Number):
        unit = difference.kind.unit
        number = difference.held / unit.scale
        places = 2 if unit.name.startswith("円") and decimal_places(number) == 1 else None
        size = str(Figure(number, places, plus=True))
        points = Text(f"{size} points", f"{size} ポイント") if unit.name == "%" else size
        words += (" (", points, "" if change.percent is None else f", {percentage(change.percent)}", ")")
    if new.spans != ((0, len(new.text.en)),):
        words += ("\n", *_marked(new, "inserted"))
    return words


def _marked(side: Side, mark: Mark) -> Runs:
    """Mark the changed parts of one side. A side that names no parts is marked whole, unless it is an expression."""
    if not mark or not (side.spans or side.expression):
        return [Run(side.text, mark)]
    text, at, words = side.text.en, 0, Runs()
    for start, end in sorted(side.spans):
        words += (text[at:start], Run(text[start:end], mark))
        at = end
    return [*words, text[at:]]


def _changes_sheet(diff: Diff) -> Table:
    """Return a sheet with a row for each change, and figures as numbers."""
    rows, services = [], services_of_namesakes(diff)
    for change in diff.changes:
        difference, percent = change.difference, change.percent
        unit = difference.kind.unit if difference and isinstance(difference.kind, Number) else None
        label = with_service(change.label, services.get(change))
        cells: list[Cell] = [change.clause, change.rule, label, change.where, KINDS[change.kind]]
        for side in (change.old, change.new):
            figure = Figure(side.figure.held / unit.scale) if unit and side and side.figure else None
            cells.append(figure or (side.text if side else None))
        cells += (Figure(difference.held / unit.scale), unit.name) if difference and unit else (None, None)
        cells.append(None if percent is None else Figure(percentage(percent).value, 2))
        rows.append(Row([*cells, _results(diff, change.reaches)]))
    heads = [CLAUSE, NAME, ITEM, Text("Part", "箇所"), _CHANGE, OLD, NEW, Text("Difference", "差"), UNIT]
    return Table(_CHANGES, [*heads, Text("Percent", "増減率 (%)"), Text("Can reach", "影響先")], rows)
