"""How a tariff follows a revision of its document: its citations are renumbered, and open items close as rules change."""

from collections.abc import Hashable, Iterator, Sequence
from typing import Any

from attrs import evolve

from yakkan.diagnostics import Faults, did_you_mean
from yakkan.model.clause import Clause
from yakkan.model.declarations import Heading, parts_of
from yakkan.model.equivalence import Meaning, tree_key
from yakkan.model.renumbering import Renumbering, recited, with_citations
from yakkan.model.revision import OpenItem, Revision
from yakkan.model.tariff import Tariff


def _cited(tariff: Tariff) -> Iterator[Clause]:
    """Each citation in a tariff's declarations and under `no_calculation`."""
    parts = (part for declared in tariff.facts_and_rules.values() for part in parts_of(declared))
    others: list[Any] = [*tariff.readings.values(), *tariff.exceptions, *tariff.no_calculation]
    return (part.clause for part in (*parts, *others) if part.clause)


def renumbered(tariff: Tariff, renumbering: Renumbering) -> Tariff:
    """A tariff whose citations of its own document follow a renumbering.

    A heading, a waiver or a provision with nothing to calculate goes when its clause does.
    """
    earlier = tariff.earlier
    foreign = (
        {one.file for one in (*_cited(earlier), *(head.clause for head in earlier.articles))}
        if earlier
        else ()
    )
    known: dict[str, Clause] = {}

    def change(clause: Clause) -> Clause:
        if clause.file in foreign or clause.document:
            return clause
        if clause.text not in known:
            known[clause.text] = renumbering.of(clause)
        new = known[clause.text]
        return clause if new.text == clause.text else evolve(clause, path=new.path, text=new.text)

    def kept(entries: Sequence[Any]) -> tuple[Any, ...]:
        """The entries whose clauses are still there. One for a run that has broken up becomes one for each place."""
        found = []
        for entry in entries:
            clause = entry.clause
            if clause.file in foreign:
                found.append(entry)
                continue
            places = (
                [clause]
                if renumbering.can_follow(clause)
                else [evolve(one, spelled=clause.spelled) for one in clause.places]
            )
            found += (evolve(entry, clause=change(one)) for one in places if not renumbering.is_deleted(one))
        return tuple(found)

    source = tariff.source
    if source:
        left = (one for one in source.parts if not (one.clause and renumbering.is_deleted(one.clause)))
        parts = tuple(one.moved_to(change(one.clause)) if one.clause else one for one in left)
        source = evolve(
            source, waivers=kept(source.waivers), parts=parts, covers=tuple(map(change, source.covers))
        )
    return evolve(
        tariff,
        facts={name: with_citations(fact, change) for name, fact in tariff.facts.items()},
        rules={name: with_citations(rule, change) for name, rule in tariff.rules.items()},
        readings={name: recited(reading, change) for name, reading in tariff.readings.items()},
        exceptions=tuple(recited(one, change) for one in tariff.exceptions),
        articles=kept(tariff.articles),
        no_calculation=kept(tariff.no_calculation),
        to_do=kept(tariff.to_do),
        open_items=tuple(recited(item, change) for item in tariff.open_items),
        source=source,
    )


def with_open_items(tariff: Tariff, base: Tariff, revision: Revision | None, faults: Faults) -> Tariff:
    """A tariff with those of its own and its base's items that are still open. The base is renumbered already.

    A rule leaves an item once it is removed, or differs from the base's by more than the figures that were taken. An
    item closes when its last rule leaves. One that is new or has no rules also closes when something comes to cite it.
    A new clause that `stands` has nothing to calculate.
    """
    own = revision.items if revision else ()
    if not (own or base.open_items):
        return tariff
    for name in (
        name
        for item in own
        for name in item.rules
        if not (base.declared(name.text) or tariff.declared(name.text))
    ):
        en, ja = f"unknown rule {name.text}", f"{name.text} というルールはありません"
        faults.report("unknown-name", en, ja, name.place(), did_you_mean(name.text, base.facts_and_rules))
    taken: dict[str, set[Hashable]] = {}
    for one in revision.taken if revision else ():
        taken.setdefault(one.rule.text, set()).update(tree_key(figure.tree) for figure in (one.old, one.new))
    new_citations = set(_cited(tariff)) - set(_cited(base))

    def is_unchanged(name: str) -> bool:
        was, now = base.declared(name), tariff.declared(name)
        if was is now or was is None or now is None:
            return was is now
        keys = [
            (_without(Meaning().of(one), taken.get(name, set())), {part.clause for part in parts_of(one)})
            for one in (was, now)
        ]
        return keys[0] == keys[1]

    still: list[OpenItem] = []
    for item in (item for item in (*base.open_items, *own) if not item.stands):
        rules = tuple(name for name in item.rules if is_unchanged(name.text))
        is_cited = (item.kind == "added" or not item.rules) and any(map(item.clause.holds, new_citations))
        if not is_cited and (rules or not item.rules):
            still.append(evolve(item, rules=rules))
    standing = (Heading(item.clause, item.stands) for item in own if item.stands and item.kind == "added")
    return evolve(tariff, open_items=tuple(still), no_calculation=(*tariff.no_calculation, *standing))


def _without(key: Any, figures: set[Hashable]) -> Any:
    """The key of a declaration with some figures blanked, whatever their sign."""
    if not figures or type(key) not in (tuple, frozenset):
        return None if type(key) is int and key == 0 and figures else key
    is_figure = type(key) is tuple and len(key) == 2 and hasattr(key[0], "numerator")
    if is_figure and (abs(key[0]), key[1]) in figures:
        return None
    return type(key)(_without(part, figures) for part in key)
