"""The laying of expanded modules under a layer's own files. A later layer may use one again, to change its bindings."""

from collections.abc import Mapping, Sequence
from typing import Any

from attrs import evolve, frozen

from yakkan.diagnostics import Fault, Faults, Text
from yakkan.model.carries import Months, Proviso
from yakkan.model.declarations import Fact, Named, Rule, parts_of
from yakkan.model.equivalence import Meaning
from yakkan.model.renumbering import with_citations
from yakkan.model.tariff import RuleFile, Tariff
from yakkan.model.uses import ModuleUse, UsedModule

SORTS = ("choices", "layouts", "facts", "readings", "rules")
"""The attributes of a tariff that hold declarations by name."""
_MEANING = Meaning()


@frozen(slots=False, eq=False, kw_only=True)
class Expansion:
    """A module's declarations, copied into the names and under the clauses of the tariff that uses it.

    `declared` holds those of each of the `SORTS`. `shared` holds the paths of the shared files that the module took
    by name, whose declarations the tariff may have already. If an `earlier` layer used the module, `restated` names
    the declarations that this layer's entry speaks of.
    """

    used: UsedModule
    declared: Mapping[str, Mapping[str, Any]]
    months: Months
    exceptions: tuple[Proviso, ...]
    shared: frozenset[str]
    earlier: "Expansion | None" = None
    restated: frozenset[str] = frozenset()


def with_module(
    tariff: Tariff, module: Expansion, files: Sequence[RuleFile], layer: str, faults: Faults
) -> Tariff:
    """A tariff with a module's declarations added, but for those of a shared file that it or the layer's `files` have."""
    tables: dict[str, Any] = {sort: dict(getattr(tariff, sort)) for sort in SORTS}
    earlier = module.earlier
    if earlier:
        _use_again(tables, earlier, module, layer)
    clashes = []
    for sort, declarations in module.declared.items():
        rivals = {"facts": tables["rules"], "rules": tables["facts"]}.get(sort, {})
        for name, declared in declarations.items():
            if earlier and name in earlier.declared[sort]:
                continue
            first = tables[sort].get(name) or rivals.get(name)
            if declared.spelled.file.path in module.shared:
                others = (first, *(one for file in files for one in getattr(file, sort)))
                if any(one and one.name == name and is_same_text(one, declared) for one in others):
                    continue
            if first is None:
                tables[sort][name] = _in_layer(declared, layer)
            else:
                clashes.append(first)
    if clashes:
        faults.found.append(_clash(module.used.use, clashes))
    return evolve(
        tariff,
        **tables,
        months=tariff.months.overlaid([module.months], set()),
        exceptions=(
            *(old for old in tariff.exceptions if not (earlier and old in earlier.exceptions)),
            *module.exceptions,
        ),
        modules=(
            *(old for old in tariff.modules if not (earlier and old.use is earlier.used.use)),
            module.used,
        ),
    )


def as_bound(facts: Mapping[str, Fact], tariff: Tariff) -> dict[str, Fact]:
    """The facts, where each that stands in for a module's has gained what it lacks of that one's columns and `usual`."""
    widened = dict(facts)
    for name, inputs in tariff.bound_inputs.items():
        for wanted in (one.wanted for one in inputs if isinstance(one.wanted, Fact)):
            if (fact := widened.get(name)) and fact.is_table == wanted.is_table:
                known = {column.name for column in fact.columns}
                lacking = (column for column in wanted.columns if column.name not in known)
                widened[name] = evolve(
                    fact, columns=(*fact.columns, *lacking), usual=fact.usual or wanted.usual
                )
    return widened


def without_inputs(modules: Sequence[UsedModule], gone: set[str]) -> tuple[UsedModule, ...]:
    """The modules, less the bindings to facts and rules that a layer has removed."""
    return tuple(
        evolve(used, inputs=tuple(one for one in used.inputs if one.stand_in.text not in gone))
        if gone
        else used
        for used in modules
    )


def _in_layer(declared: Any, layer: str) -> Any:
    return evolve(declared, layer=layer) if isinstance(declared, Named) else declared


def is_same_text(one: Any, other: Any) -> bool:
    """Whether two declarations are copies of one that a file holds."""
    return (one.spelled.file.path, one.spelled.start) == (other.spelled.file.path, other.spelled.start)


def _use_again(tables: dict[str, dict[str, Any]], earlier: Expansion, module: Expansion, layer: str) -> None:
    """Put new copies in place of those that differ. What a layer has replaced, amended or removed since stays so."""
    for sort, table in tables.items():
        for name, was in earlier.declared[sort].items():
            current, now = table.get(name), module.declared[sort].get(name)
            if current is None or not (name in module.restated or is_same_text(current, was)):
                continue
            if now is None:
                del table[name]
            elif name in module.restated or not _is_unchanged(was, now):
                table[name] = _in_layer(_cited_as(current, was, now), layer)
                if isinstance(current, Rule) and isinstance(was, Rule):
                    added = current.amendments[: len(current.amendments) - len(was.amendments)]
                    table[name] = evolve(table[name], amendments=(*added, *now.amendments))


def _cited_as(current: Any, was: Any, now: Any) -> Any:
    """A new copy in which each clause that the earlier copy had too is as a renumbering has since left it."""
    if not (isinstance(now, Fact | Rule) and type(current) is type(was) is type(now)):
        return now
    since = {
        (part.clause.spelled, part.clause.basis): part.clause for part in parts_of(current) if part.clause
    }
    return with_citations(
        now, lambda clause: since.get((clause.spelled, clause.basis), clause) if clause.spelled else clause
    )


def _is_unchanged(was: Any, now: Any) -> bool:
    if not is_same_text(was, now) or getattr(was, "clause", None) != getattr(now, "clause", None):
        return False
    return not isinstance(was, Named) or _MEANING.of(was) == _MEANING.of(now)  # type: ignore[arg-type]


def _clash(use: ModuleUse, taken: list[Any]) -> Fault:
    """The one fault for all the names of a module that the tariff has already."""
    names = ", ".join(first.name for first in taken[:5]) + (", ..." if taken[5:] else "")
    return Fault(
        "declared-twice",
        Text(
            f"this module brings names that are taken: {names}",
            f"このモジュールの名前が、すでにある名前と重複します: {names}",
        ),
        use.at.place(),
        Text(
            "Give it a prefix of its own under as, or other names under names.",
            "as で別の接頭辞を付けるか、names で別の名前を付けてください。",
        ),
        related=((Text("first declared here", "最初の宣言"), taken[0].spelled.place()),),
    )
