"""The topic of a history or a diff: one clause or one declaration, followed through renumberings and renames."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from attrs import evolve, frozen

from yakkan.diagnostics import YakkanError, error
from yakkan.model.clause import Clause
from yakkan.model.declarations import Heading, Named, parts_of
from yakkan.model.ids import DefinitionId
from yakkan.model.tariff import Tariff
from yakkan.plan.outline import clauses_of, look_up
from yakkan.revise.changes import Change, Diff
from yakkan.values.numerals import narrow

if TYPE_CHECKING:
    from yakkan.source.comparison import DocumentDiff
    from yakkan.source.passages import Passage


@frozen
class Topic:
    """What was asked for, as one version has it: the `names` of some declarations, or a `clause`.

    It has neither in a version that lacks it.
    """

    names: frozenset[str] = frozenset()
    clause: Clause | None = None

    def clause_in(self, tariff: Tariff) -> Clause | None:
        """Its clause, unless nothing in the version stands under that."""
        with suppress(YakkanError):
            return self.clause if self.clause and look_up(tariff, self.clause.text) else None
        return None

    def holds(self, name: str, clause: Clause | None) -> bool:
        """Whether it takes in a part of the named declaration that stands under a clause."""
        return name in self.names or bool(self.clause and clause and self.clause.holds(clause))


def topics(asked: str, tariffs: Sequence[Tariff], diffs: Sequence[Diff]) -> list[Topic]:
    """Find a name, a label or a clause in the latest of some versions that has it, and follow it through the others.

    `diffs` are those from each version to the next.
    """
    refusals = []
    for at in reversed(range(len(tariffs))):
        try:
            found = [_topic_in(tariffs[at], asked)]
            break
        except YakkanError as refusal:
            refusals.append(refusal)
    else:
        raise refusals[0]
    for diff in reversed(diffs[:at]):
        found.append(_followed(found[-1], diff, is_backward=True))
    found.reverse()
    for diff in diffs[at:]:
        found.append(_followed(found[-1], diff, is_backward=False))
    return found


def _topic_in(tariff: Tariff, asked: str) -> Topic:
    word = narrow(asked).strip()
    names = frozenset(
        one.name
        for one in look_up(tariff, word)[0]
        if one.name == DefinitionId.parse(word).owner
        or (isinstance(one, Named) and word in map(narrow, one.label))
    )
    return Topic(names, None if names else Clause.parse(word))


def _followed(topic: Topic, diff: Diff, *, is_backward: bool) -> Topic:
    """The same topic on the other side of a diff. A clause goes where most of its rules go."""
    way = -1 if is_backward else 1
    renames = {ends[0]: ends[1] for old, new in diff.new_names.items() for ends in [(old.name, new)[::way]]}
    names, clause = frozenset(renames.get(name, name) for name in topic.names), topic.clause
    if clause is None:
        return Topic(names)
    moves = [pair[::way] for pair in _citations(diff)]
    if own := [_moved(clause, here, there) for here, there in moves if clause.holds(here)]:
        return Topic(names, Counter(own).most_common(1)[0][0])
    # Its number is another provision's on the other side.
    is_taken = any(clause.holds(there) for _, there in moves)
    return Topic(names, None if is_taken else clause)


def _citations(diff: Diff) -> Iterator[tuple[Clause, Clause]]:
    """The old and the new clause of each fact and rule that both sides have, and of their cases if those pair off."""
    for name, was in diff.old.program.tariff.facts_and_rules.items():
        if now := diff.new.program.tariff.declared(diff.new_names.of(name)):
            old, new = ([part.clause for part in parts_of(one)] for one in (was, now))
            pairs = zip(old, new, strict=True) if len(old) == len(new) else [(was.clause, now.clause)]
            yield from ((before, after) for before, after in pairs if before and after)


def _moved(outer: Clause, here: Clause, there: Clause) -> Clause:
    """Where a clause has gone, if a citation that lay under it went from `here` to `there`.

    >>> str(_moved(*map(Clause.parse, ("27(1)四", "27(1)四イ", "27(1)三イ"))))
    '27(1)三'
    """
    if outer.holds(there):
        return outer
    path = there.path[: len(there.path) - len(here.path) + len(outer.path)]
    starts = (Clause.parse(there.text[:end].strip()) for end in range(len(there.text), 0, -1))
    # A bracket that is left open spells the same place as one that is closed.
    whole = [one for one in starts if one.path == path and one.text.count("(") == one.text.count(")")]
    return whole[-1] if whole else there


def within(diff: Diff, old: Topic, new: Topic) -> Diff:
    """A diff with only the changes to a topic, as each side has it."""
    return evolve(diff, changes=tuple(change for change in diff.changes if _is_of(change, old, new)))


def limited(diff: Diff, asked: Sequence[str]) -> Diff:
    """A diff with only the changes to some clauses or declarations, each as the new side has it, or else the old."""
    if not asked:
        return diff
    tariffs = [side.program.tariff for side in (diff.old, diff.new)]
    kept = {change for one in asked for change in within(diff, *topics(one, tariffs, [diff])).changes}
    return evolve(diff, changes=tuple(change for change in diff.changes if change in kept))


def _is_of(change: Change, old: Topic, new: Topic) -> bool:
    if change.kind in ("added", "removed"):
        declared, topic = (
            (change.new_declaration, new) if change.new_declaration else (change.old_declaration, old)
        )
        clauses = [] if declared is None or isinstance(declared, Heading) else clauses_of(declared)
        return any(topic.holds(change.rule, clause) for clause in (change.clause, *clauses))
    if change.kind == "renumbered" and change.old and old.holds("", Clause.parse(change.old.text.en)):
        return True
    # A case that was taken out has only its old clause.
    return new.holds(change.rule, change.clause) or (change.new is None and old.holds("", change.clause))


def clauses_named(diff: Diff, asked: Sequence[str]) -> list[str]:
    """The clauses that were asked for, with the clause of each fact or rule in place of its name."""
    sides = diff.new.program.tariff, diff.old.program.tariff
    declared = (
        next(filter(None, (side.declared(narrow(word).strip()) for side in sides)), None) for word in asked
    )
    return [
        one.clause.places[0].text if one and one.clause else word
        for word, one in zip(asked, declared, strict=True)
    ]


def limit_wording(diff: "DocumentDiff", asked: Sequence[str]) -> None:
    """Drop from a diff of two documents all changes but those to some clauses, each as the new has it, or else the old."""
    if not asked:
        return
    wanted: set[Passage] = set()
    for word in asked:
        clause = Clause.parse(narrow(word).strip())
        found = [
            [one for one in root.tree() if word.strip() and clause.holds(one.clause)]
            for root in (diff.new, diff.old)
        ]
        if not any(found):
            raise error(
                "clause-not-found", f"neither document has {word}", f"どちらの原文にも {word} はありません"
            )
        own = found[0] or found[1]
        partners = [other for one in own if (other := diff.pairing.partner.get(one))]
        # What was taken out of it lies under its old self, and what came or went whole may lie over it.
        wanted.update(own, (inner for one in partners for inner in one.tree()))
        wanted.update(one for one in own[0].upward() if one not in diff.pairing.partner)
    diff.limit = wanted
    diff.changes = [one for one in diff.changes if one.old in wanted or one.new in wanted]
    diff.change_of = {side: one for one in diff.changes for side in (one.old, one.new) if side}
