"""The diff of two tariffs: it pairs their declarations, orders the changes, and finds the results that each can move."""

from collections.abc import Iterator, Sequence
from functools import reduce
from operator import attrgetter
from typing import Any

from attrs import evolve

from yakkan.diagnostics import Snippet, Text
from yakkan.diagnostics.text import labelled
from yakkan.model.clause import Clause, document_order
from yakkan.model.declarations import Branch, Choices, Fact, Heading, Reading, Rule
from yakkan.model.equivalence import Meaning
from yakkan.model.following import renumbered
from yakkan.model.ids import DefinitionId
from yakkan.model.renumbering import Renumbering
from yakkan.model.tariff import Tariff
from yakkan.plan.program import Program
from yakkan.revise import spelling
from yakkan.revise.changes import Change, Compared, Declaration, Diff, Renames, Side, Subject
from yakkan.revise.differ import Differ, both, side_of
from yakkan.revise.renames import SPACES, declarations, find_renames, meaning_after
from yakkan.revise.tree_diff import aligned
from yakkan.syntax.nodes import Expression
from yakkan.values.calendar import date_text
from yakkan.values.kinds import Number, describe

_PROVISION = Text("Provision with nothing to compute", "計算のない規定")
_DOCUMENT = Text("Every citation", "すべての引用")
_HEAD = Text("tariff.yaml", "tariff.yaml")


def diff_of(old: Compared, new: Compared, renumbering: Renumbering | None = None) -> Diff:
    """Find what changed in meaning. The order of files, comments, spacing and the spelling of a figure do not count.

    A renumbering of the document is listed once, and not for each citation that follows it. It is the one that the new
    version records, or else the one that is given.
    """
    before, after = old.program.tariff, new.program.tariff
    renumberings = _renumberings(before, after) or ([renumbering] if renumbering else [])
    followed = reduce(renumbered, renumberings, before)
    renames = find_renames(old.program, new.program)
    meaning = meaning_after(renames, old.program, new.program)
    changes = [*_of_edition(followed, after, meaning), *_of_renumberings(renumberings)]
    for subject, later in declarations(after).items():
        earlier = {
            renames.of(was.name, SPACES[subject]): was for was in declarations(before)[subject].values()
        }
        for name in {**later, **earlier}:
            was, now = earlier.get(name), later.get(name)
            found = [] if was is now else list(_of_declaration(subject, was, now, meaning))
            found = [change for change in found if not _follows(change, renumberings)]
            if was and now and subject == "rule" and not found:
                found += _of_shown_unit(was, now, old.program, new.program, meaning)
            program, names = (new.program, Renames()) if now else (old.program, renames)
            changes += (evolve(change, reaches=_reaches(change, program, names)) for change in found)
    changes += _of_results(before, after, meaning, renames)
    changes += _of_provisions(followed, after, meaning)
    changes.sort(key=lambda change: document_order(change.clause))
    return Diff(old, new, tuple(changes), renames)


def _renumberings(old: Tariff, new: Tariff) -> list[Renumbering]:
    """The renumberings that a version has recorded since another that it extends."""
    is_later = old.layers == new.layers[: len(old.layers)]
    return [one for layer, one in new.renumberings if is_later and layer not in old.layers]


def _follows(change: Change, renumberings: Sequence[Renumbering]) -> bool:
    """Whether a change is only that of a citation which follows the document."""
    if not (renumberings and change.kind == "renumbered" and change.old and change.new):
        return False
    clause = Clause.parse(change.old.text.en)
    return reduce(lambda cited, one: one.of(cited), renumberings, clause) == Clause.parse(change.new.text.en)


def _of_renumberings(renumberings: Sequence[Renumbering]) -> Iterator[Change]:
    """A change for each clause or run of clauses that moved or went."""
    for one in renumberings:
        for old, new in (*one.moved, *((clause, one.of(clause)) for clause in one.deleted)):
            was, now = (Side(Text.plain(clause.text)) for clause in (old, new))
            at = old if old in one.deleted else new
            yield Change(
                kind="renumbered", subject="tariff", rule="", clause=at, label=_DOCUMENT, old=was, new=now
            )


def _blank(subject: Subject, old: Declaration | None, new: Declaration | None) -> Change:
    """A change to a whole declaration, with its sides not yet filled in."""
    declared = new or old
    assert declared is not None
    if isinstance(declared, Heading):
        name, label = "", _PROVISION
    elif isinstance(declared, Reading):
        name, label = declared.name, Text(f"Reading {declared.name}", f"解釈 {declared.name}")
    elif isinstance(declared, Choices):
        name, label = declared.name, Text(f"Choices {declared.name}", f"選択肢 {declared.name}")
    else:
        name, label = declared.name, declared.label
    return Change(
        kind="removed" if new is None else "added",
        subject=subject,
        rule=name,
        clause=None if isinstance(declared, Choices) else declared.clause,
        label=label,
        old_declaration=old,
        new_declaration=new,
    )


def _whole(declared: Declaration) -> Side:
    """The side that shows a whole declaration."""
    match declared:
        case Rule(cases=[Branch(when=None, value=Expression() as value)]):
            return side_of(value)
        case Rule():
            return Side(Text.plain(spelling.body(declared)))
        case Fact():
            return Side(Text.plain(spelling.fact(declared)))
        case Reading():
            return Side(declared.used)
        case Choices():
            labelled_choices = (labelled(name, label.ja) for name, label in declared.kind.options)
            return Side(Text(", ".join(declared.kind.names), "、".join(labelled_choices)))
    return Side(declared.words)


def _alone(at: Change) -> Change:
    """Fill in the side of a declaration that was added or removed."""
    old, new = both(_whole, at.old_declaration, at.new_declaration)
    return evolve(at, old=old, new=new)


def _of_declaration(subject: Subject, old: Any, new: Any, meaning: Meaning) -> Iterator[Change]:
    """The changes to one declaration. It is None on the side that lacks it."""
    at = _blank(subject, old, new)
    if old is None or new is None:
        yield _alone(at)
        return
    if old.name != new.name:
        yield evolve(at, kind="renamed", old=Side(Text.plain(old.name)), new=Side(Text.plain(new.name)))
    differ = Differ(meaning, at)
    if subject == "choices":
        yield from differ.choices(old.kind, new.kind)
    elif subject == "reading":
        yield from differ.reading(old, new)
    else:
        yield from differ.fact(old, new) if subject == "fact" else differ.rule(old, new)


def _of_shown_unit(
    old: Rule, new: Rule, before: Program, after: Program, meaning: Meaning
) -> Iterator[Change]:
    """The change, if stating a rule's unit or ceasing to state it makes the rule show in another unit."""
    was, now = before.definition(old.name).kind, after.definition(new.name).kind
    if (old.type is None) != (new.type is None) and isinstance(was, Number):
        differ = Differ(meaning, _blank("rule", old, new))
        yield from differ.words("type", describe(was), describe(now), "type")


def _of_results(old: Tariff, new: Tariff, meaning: Meaning, renames: Renames) -> Iterator[Change]:
    """A change for each fact or rule of both tariffs that only one offers as a result."""
    earlier = {renames.of(name): was for name, was in old.facts_and_rules.items()}
    before, after = {renames.of(name.text) for name in old.results}, {name.text for name in new.results}
    for name in sorted(before ^ after):
        if (was := earlier.get(name)) and (now := new.declared(name)):
            differ = Differ(meaning, _blank("fact" if isinstance(now, Fact) else "rule", was, now))
            offered, offers = (name, None) if name in before else (None, name)
            yield from differ.words("results", offered, offers, "setting")


def _of_provisions(old: Tariff, new: Tariff, meaning: Meaning) -> Iterator[Change]:
    """The changes under `no_calculation`."""
    before, after = (
        sorted(dict.fromkeys(tariff.no_calculation), key=lambda entry: (entry.clause, entry.words))
        for tariff in (old, new)
    )
    keys = attrgetter("clause", "words"), attrgetter("clause"), attrgetter("words")
    for was, now in aligned(before, after, *keys, by_place=False):
        at = _blank("provision", was, now)
        if was and now:
            yield from Differ(meaning, at).clauses(was.clause, now.clause)
            yield from Differ(meaning, at).words("value", was.words, now.words)
        else:
            yield _alone(at)


def _of_edition(old: Tariff, new: Tariff, meaning: Meaning) -> Iterator[Change]:
    """The changes to the tariff's own keys. Two versions always have different dates, so dates count only within one."""
    before, after = old.edition, new.edition
    at = Change(kind="setting", subject="tariff", rule="", clause=None, label=_HEAD)
    differ = Differ(meaning, at)
    if [*map(meaning.name, before.picked_by)] != [*map(meaning.name, after.picked_by)]:
        pickers = (", ".join(name.text for name in each.picked_by) or None for each in (before, after))
        yield from differ.words("picked_by", next(pickers), next(pickers), "setting")
    for key in ("split_on", "split_days", "result"):
        was, now = getattr(before, key), getattr(after, key)
        if meaning.name(was) != meaning.name(now):
            yield from differ.words(key, was and was.text, now and now.text, "setting")
    yield from differ.template("heading", before.heading, after.heading)
    was_in, now_in = (each.money_in and each.money_in.name for each in (before, after))
    yield from differ.words("money_in", was_in, now_in, "setting")
    earlier, later = _run_settings(old, meaning), _run_settings(new, Meaning())
    for key in earlier | later:
        yield from differ.words(key, earlier.get(key), later.get(key), "setting")
    if before.name == after.name:
        for key in ("in_force_from", "in_force_to", "current_until"):
            days = both(date_text, getattr(before, key), getattr(after, key))
            yield from differ.words(key, *days, "setting")


def _run_settings(tariff: Tariff, meaning: Meaning) -> dict[str, str]:
    """What stands under `months`, `impact` and `exceptions`, by key, in the new names."""

    def said(*names: Snippet | None) -> str:
        return ", ".join(filter(None, map(meaning.name, names)))

    months, found = tariff.months, {}
    for carry in months.carries.values():
        row = sorted(f"{column.text}: {said(rule)}" for column, rule in carry.row)
        found[f"months.carries.{said(carry.fact)}"] = said(carry.rule) or ", ".join(row)
    for event in months.events.values():
        found[f"months.events.{said(event.date)}"] = f"[{', '.join(sorted(map(said, event.companions)))}]"
    for name in months.one_month.values():
        found[f"months.one_month.{said(name)}"] = "true"
    for one in months.reading_days.values():
        found[f"months.reading_days.{said(one.fact)}"] = one.takes
    for key, names in (("energy", [tariff.impact.energy]), ("by", tariff.impact.by)):
        if words := said(*names):
            found[f"impact.{key}"] = words
    for proviso in tariff.exceptions:
        tests = {"changes": proviso.changes, "unless": proviso.unless, "while": proviso.only_while}
        key = ", ".join(f"{word} {said(name)}" for word, name in tests.items() if name)
        reason = f"{proviso.clause or ''} {proviso.because.ja} / {proviso.because.en}"
        found[f"exceptions: {key}"] = reason.strip()
    return found


def _reaches(change: Change, program: Program, renames: Renames) -> tuple[str, ...]:
    """The results that a change can move, by their new names, in a program that has the changed declaration."""
    declared, at = change.new_declaration or change.old_declaration, change.address
    if not (change.can_move_a_value and isinstance(declared, Fact | Rule)):
        return ()
    whole, definitions = DefinitionId(declared.name), program.definitions
    column = at.key if change.kind == "cell" else at.title if at.section == "columns" else ""
    moved = [whole._replace(column=column)]
    # Unless it is to one column outside the key, a change to a table can move all of its columns.
    if declared.is_table and not (
        column and moved[0] in definitions and column not in definitions[whole].key
    ):
        moved = [id for id in definitions if id.whole == whole and id.role != "reading"]
    bits = sum(definitions[id].bit for id in moved)
    results = (name.text for name in (program.tariff.edition.result, *program.tariff.results) if name)
    reached = (name for name in results if program.definition(name).mask & bits or name == declared.name)
    return tuple(dict.fromkeys(map(renames.of, reached)))
