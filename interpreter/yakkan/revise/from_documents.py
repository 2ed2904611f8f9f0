"""The clerical work of a revision, from the old and the new document: the renumbering, the figures and the open items."""

import json
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

from attrs import evolve

from yakkan.diagnostics import Language, Place, Snippet, SourceFile, Text, error
from yakkan.model.clause import Clause
from yakkan.model.declarations import Rule
from yakkan.model.following import renumbered
from yakkan.model.parts import Address, expressions_of
from yakkan.model.renumbering import FORMER, Renumbering, run_of
from yakkan.model.revision import OpenItem
from yakkan.model.source_layout import SourceLayout
from yakkan.model.tariff import Tariff
from yakkan.plan.outline import clauses_of
from yakkan.revise.rule_text import yaml_scalar
from yakkan.revise.splice import Splice
from yakkan.revise.taken_figures import FigureTaker
from yakkan.source.citing import Citers
from yakkan.source.comparison import ClauseChange, DocumentDiff
from yakkan.source.edits import WordingEdit
from yakkan.source.matching import Matcher
from yakkan.source.verdict import SourceCheck

_AROUND, _LONGEST, _MOST_EDITS = 12, 60, 8
_GUIDE = Text(
    """\
# What changed in the document. Citations in earlier versions follow `renumbered`; those in this one use the new numbers.
# An open item closes when each of its rules is changed or removed in this version, when a rule or no_calculation cites a
# new clause, or when you give it a reason why the rules are right as they are:
#   stands: The change is only one of style.
""",
    """\
# 原文の変更点です。前の版までの条項番号は renumbered に従って読み替えます。この版には新しい番号を書きます。
# open の項目は、rules のルールをすべてこの版で変更か廃止するか、新設の条項をルールか no_calculation で引用するか、
# ルールがそのままでよい理由を次のように書き加えると、対応済みになります。
#   stands: 表現だけの変更
""",
)


def renumbering_of(diff: DocumentDiff) -> Renumbering:
    """The fewest entries that take each clause of the old document to its place in the new one."""
    moved: list[tuple[Clause, Clause]] = []
    deleted: list[Clause] = []
    partner = diff.pairing.partner
    paired = {one.clause for one in diff.old.tree() if one.is_clause and one in partner}
    seen: set[Clause] = set()
    so_far = Renumbering()
    for old in diff.old.tree():
        new = partner.get(old)
        if (
            not old.is_clause
            or old.clause in seen
            or (new is None and (old.clause in paired or old in diff.pairing.uncut))
        ):
            continue
        seen.add(old.clause)
        if new is None and not so_far.is_deleted(old.clause):
            deleted.append(old.clause)
        elif new and so_far.of(old.clause) != new.clause:
            moved.append((old.clause, new.clause))
        else:
            continue
        so_far = Renumbering(tuple(moved), tuple(deleted))
    return Renumbering(tuple(_in_runs(moved)), tuple(deleted))


def _in_runs(moves: Sequence[tuple[Clause, Clause]]) -> Iterator[tuple[Clause, Clause]]:
    """Join the moves of clauses that lie in a row, such as 21〜87 to 22〜88."""
    left = sorted(moves, key=lambda move: (len(move[0].path), move[0]))
    runs, first = [], 0
    while first < len(left):
        run, last = left[first], first + 1
        while last < len(left):
            longer = [Clause.parse(run_of(left[first][side].text, left[last][side].text)) for side in (0, 1)]
            if any(
                longer[side].places != tuple(move[side] for move in left[first : last + 1]) for side in (0, 1)
            ):
                break
            run, last = (longer[0], longer[1]), last + 1
        runs.append(run)
        first = last
    yield from sorted(runs, key=lambda run: run[0].places[0])


class DocumentRevision:
    """What two documents say about the next version of a tariff.

    `tariff` is the old one with its citations renumbered. Each edit to the document ends among the `taken` figures, in
    the `renumbering`, or in one of the open `items`.
    """

    def __init__(self, tariff: Tariff, paths: Sequence[Path], language: Language = "en") -> None:
        if len(paths) != 2:
            message = Text("new version needs both documents", "new version には、新旧両方の原文が必要です")
            raise error("missing-option", *message, hint=Text.plain("--source OLD --source NEW"))
        self._diff = diff = DocumentDiff.of_files((paths[0], paths[1]), (tariff.source, tariff.source))
        self._citers = Citers(tariff, diff)
        self._language = language
        self.warnings = [*self._misfits(tariff), *(_said(one.place, one.message) for one in diff.warnings)]
        self.renumbering = renumbering_of(diff)
        self.tariff = renumbered(tariff, self.renumbering)
        self._taker = FigureTaker(diff, self._citers)
        self.taken = sorted(self._taker.taken.values(), key=lambda new: new.change.passage.start)
        layout = self.tariff.source or SourceLayout()
        items = [*filter(None, map(self._item, diff.changes)), *self._stale_references()]
        # A clause that the tariff does not cover concerns it only if a rule cites that clause.
        own = (
            one
            for one in items
            if one.rules or layout.is_covered(Clause.parse(one.clause.text.removeprefix(FORMER)))
        )
        self.items = [*own, *self._broken_runs(tariff)]

    def _misfits(self, tariff: Tariff) -> Iterator[Text]:
        """Warn if the old document is not the one that the rules were written from, or refuse it if it is quite another."""
        old, name = self._diff.old.document, tariff.edition.name
        verdict = SourceCheck(self._citers.stated, tariff.source or SourceLayout(), Matcher(old)).run()
        if self._citers.stated.cited and not verdict.clauses:
            message = Text(
                f"none of the clauses of {name} was found here", f"{name} の条項が1つも見つかりません"
            )
            raise error("wrong-document", *message, Place(old.shown.path))
        if count := sum(
            fault.code in ("clause-not-found", "figure-not-found", "figure-misplaced")
            for fault in verdict.faults
        ):
            yield Text(
                f"{old.shown.path} lacks {count} of the clauses and figures of {name}. Is it the old document? See check --source.",
                f"{name} の条項や数値のうち {count} 件が {old.shown.path} にありません。改定前の原文かどうか、check --source で確認してください。",
            )
        if not self._diff:
            yield Text("The wording of the two documents is the same.", "2つの原文の文言に違いはありません。")

    def figures(self) -> dict[str, dict[Address, list[Splice]]]:
        """For each rule that takes a figure, the splices to make in each of its expressions."""
        found: dict[str, dict[Address, list[Splice]]] = {}
        for figure, spelling, _ in self.taken:
            assert isinstance(figure.owner, Rule)
            for part in expressions_of(figure.owner):
                if part.expression.snippet is figure.snippet:
                    splices = found.setdefault(figure.owner.name, {}).setdefault(part.address, [])
                    splices.append((figure.literal.start, figure.literal.end, spelling))
        return found

    def _item(self, change: ClauseChange) -> OpenItem | None:
        """The open item for a change, unless it is only a renumbering or figures that were all taken."""
        if change.kind == "renumbered":
            return self._moved(change)
        names, edits = list[str](), list[WordingEdit]()
        is_general = change.kind != "changed"
        for edit in (edit for edit in change.edits if edit.kind != "reference"):
            doubts = self._taker.doubts(edit.figures[0]) if edit.figures else None
            borrowers = self._citers.borrowers(edit.figures[0]) if edit.figures else []
            if doubts != [] or borrowers:
                edits.append(edit)
                names += (*(doubts or ()), *borrowers)
                is_general |= doubts is None
        if not (edits or is_general):
            return None
        names = [*(self._citers.concerned(change) if is_general else ()), *names]
        wording = [self._excerpt(change, edit) for edit in edits[:_MOST_EDITS]] + ["…"] * (
            len(edits) > _MOST_EDITS
        )
        whole = "" if edits else self._diff.wording(change)[change.kind == "added"]
        clause = Clause.parse(FORMER * (change.new is None) + change.passage.clause.text)
        return OpenItem(
            clause=clause,
            kind=change.kind,
            rules=_named(names),
            wording=tuple(wording or [_short(whole or "")]),
        )

    def _moved(self, change: ClauseChange) -> OpenItem | None:
        """The open item for a clause that now lies under another, and so may apply to something else."""
        old, new = change.old, change.new
        if not (old and new and old.parent) or self._diff.pairing.partner.get(old.parent) is new.parent:
            return None
        names = self._citers.concerned(evolve(change, kind="changed"))
        wording = (f"{old.clause} → {new.clause}",)
        return OpenItem(clause=new.clause, kind="renumbered", rules=_named(names), wording=wording)

    def _stale_references(self) -> Iterator[OpenItem]:
        """An open item for each clause with references that were left as they were, and now lead elsewhere."""
        for (old, new), stale in groupby(self._diff.stale, lambda one: (one.old, one.new)):
            names = self._citers.concerned(ClauseChange("changed", old, new))
            wording = tuple(one.message.say(self._language) for one in stale)
            yield OpenItem(clause=new.clause, kind="renumbered", rules=_named(names), wording=wording)

    def _excerpt(self, change: ClauseChange, edit: WordingEdit) -> str:
        """An edit with a few words on each side, such as 端数は、[切り捨て → 切り上げ]ます。"""
        assert change.old and change.new
        text, (start, end) = change.new.document.shown.text, edit.new
        was = _short(change.old.document.shown.text[slice(*edit.old)])
        before = (
            text[max(start - _AROUND, min(change.new.mark[1], start)) : start].strip().rpartition("\n")[2]
        )
        after = text[end : min(end + _AROUND, change.new.end)].partition("\n")[0]
        return f"{_short(before)}[{was} → {_short(text[start:end])}]{_short(after)}"

    def _broken_runs(self, tariff: Tariff) -> Iterator[OpenItem]:
        """An open item for each run of clauses, such as 附則22〜26(1), that the renumbering has broken up."""
        broken: dict[Clause, list[str]] = {}
        for name, declared in tariff.facts_and_rules.items():
            for clause in (one for one in clauses_of(declared) if len(one.places) > 1 and not one.document):
                if not self.renumbering.can_follow(clause):
                    broken.setdefault(clause, []).append(name)
        return (
            OpenItem(clause=clause, kind="renumbered", rules=_named(names))
            for clause, names in broken.items()
        )

    def text(self) -> str | None:
        """The file that records all this, unless there is nothing to record."""
        sections = {
            "renumbered": [
                f"{yaml_scalar(old.text)}: {yaml_scalar(new.text)}" for old, new in self.renumbering.moved
            ],
            "deleted": [f"- {yaml_scalar(clause.text)}" for clause in self.renumbering.deleted],
            "taken": [
                *dict.fromkeys(
                    f"- {{rule: {figure.owner.name}, old: {yaml_scalar(figure.literal.spelling, ',')}, new: {yaml_scalar(spelling, ',')}}}"
                    for figure, spelling, _ in self.taken
                )
            ],
            "open": [line for item in self.items for line in _lines(item)],
        }
        lines = (
            f"  {key}:\n" + "".join(f"    {line}\n" for line in own) for key, own in sections.items() if own
        )
        guide = _GUIDE.say(self._language)
        return f"{guide}revision:\n{''.join(lines)}" if any(sections.values()) else None


def _lines(item: OpenItem) -> Iterator[str]:
    yield f"- clause: {yaml_scalar(item.clause.text)}"
    yield f"  kind: {item.kind}"
    if item.rules:
        yield f"  rules: [{', '.join(name.text for name in item.rules)}]"
    if wording := list(filter(None, item.wording)):
        yield "  wording:"
        yield from (f"    - {json.dumps(words, ensure_ascii=False)}" for words in wording)


def _named(names: Sequence[str]) -> tuple[Snippet, ...]:
    return tuple(Snippet(name, SourceFile("", name), 0) for name in dict.fromkeys(names))


def _short(words: str) -> str:
    line = "".join(sign for sign in " ".join(words.split()) if sign.isprintable())
    return line if len(line) <= _LONGEST else f"{line[:_LONGEST]}…"


def _said(place: Place | None, message: Text) -> Text:
    return Text(*(f"{place}  {words}" for words in message))
