"""The dependency graph of definitions: their order, the cycles that are allowed, and what can change each one."""

from collections.abc import Iterator, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter

from yakkan.check.scope import Use
from yakkan.diagnostics import Fault, Text, YakkanError, did_you_mean
from yakkan.model.ids import DefinitionId
from yakkan.model.tariff import Tariff
from yakkan.plan.program import Definition

Uses = Mapping[DefinitionId, Sequence[Use]]


def components(uses: Uses) -> Iterator[list[DefinitionId]]:
    """Yield the strongly connected components, each after those that it uses. It is Tarjan's method, without recursion."""
    needs = {
        name: [use.id for use in used if use.how != "given" and use.id in uses] for name, used in uses.items()
    }
    numbers: dict[DefinitionId, int] = {}
    lowest: dict[DefinitionId, int] = {}
    open_names: list[DefinitionId] = []
    for root in needs:
        stack = [] if root in numbers else [(root, iter(needs[root]))]
        while stack:
            name, rest = stack[-1]
            if name not in numbers:
                numbers[name] = lowest[name] = len(numbers)
                open_names.append(name)
            for needed in rest:
                if needed not in numbers:
                    stack.append((needed, iter(needs[needed])))
                    break
                if needed in lowest:
                    lowest[name] = min(lowest[name], numbers[needed])
            else:
                stack.pop()
                if stack:
                    lowest[stack[-1][0]] = min(lowest[stack[-1][0]], lowest[name])
                if lowest[name] == numbers[name]:
                    group = [open_names.pop()]
                    while group[-1] != name:
                        group.append(open_names.pop())
                    for member in group:
                        del lowest[member]
                    yield group[::-1]


def fill_order(group: list[DefinitionId], uses: Uses, tariff: Tariff) -> tuple[DefinitionId, ...]:
    """The order in which the rules of a component are calculated on each row. It is empty if there is no cycle.

    A cycle is allowed only if it passes through `previous`, so that it can be filled down row by row. Any other is refused.
    """
    members = set(group)
    inner = {name: [use for use in uses[name] if use.id in members and use.how != "given"] for name in group}
    if not any(inner.values()):
        return ()
    eaches = {
        DefinitionId(rule.each.text) if (rule := tariff.rules.get(name.owner)) and rule.each else name
        for name in group
    }
    loose = [(name, use) for name in group for use in inner[name] if use.how == "any"]
    if loose or len(eaches) > 1:
        name, use = loose[0] if loose else (group[0], inner[group[0]][0])
        raise _cycle([(name, use), *_shortest_path(use.id, name, inner)], tariff)
    same_row = {name: [use for use in inner[name] if use.how == "own"] for name in group}
    try:
        return tuple(
            TopologicalSorter(
                {name: [use.id for use in used] for name, used in same_row.items()}
            ).static_order()
        )
    except CycleError as cycle:
        needed, name = cycle.args[1][:2]
        use = next(use for use in same_row[name] if use.id == needed)
        raise _cycle([(name, use), *_shortest_path(needed, name, same_row)], tariff) from None


def _shortest_path(start: DefinitionId, end: DefinitionId, uses: Uses) -> list[tuple[DefinitionId, Use]]:
    """The shortest run of uses from one definition to another."""
    came_by: dict[DefinitionId, tuple[DefinitionId, Use] | None] = {start: None}
    reached = [start]
    for name in reached:
        for use in uses[name]:
            if use.id not in came_by:
                came_by[use.id] = (name, use)
                reached.append(use.id)
    path = []
    while step := came_by[end]:
        path.append(step)
        end = step[0]
    return path[::-1]


def _cycle(links: list[tuple[DefinitionId, Use]], tariff: Tariff) -> YakkanError:
    """The fault for a cycle, which lists each of its links."""
    shown = [(str(name), str(use.id), use.site) for name, use in links]
    shown = [link for link in shown if link[0] != link[1]] or shown[:1]
    related = tuple(
        (
            Text(f"{_cited(name, tariff)} uses {used}", f"{_cited(name, tariff)} は {used} を使います"),
            site.place(),
        )
        for name, used, site in shown[:20]
    )
    first, (last, _, _) = shown[0][0], shown[-1]
    hint = did_you_mean(first, set(tariff.rules) - {name for name, _, _ in shown})
    if hint:
        hint = Text(f"{hint.en.removesuffix('?')} in {last}?", f"{last} で使うのは {hint.ja}")
    message = Text(f"{first} depends on itself", f"{first} が自分自身に依存しています")
    return YakkanError([Fault("rule-cycle", message, shown[0][2].place(), hint, related=related)])


def _cited(name: str, tariff: Tariff) -> str:
    declared = tariff.declared(name)
    return f"{name} ({declared.clause})" if declared and declared.clause else name


def mask_of(used: Sequence[Use], definitions: Mapping[DefinitionId, Definition]) -> int:
    """The bit mask of all the definitions that can change the values that some uses read."""
    mask = 0
    for use in used:
        if use.shielded is not None:
            needed = definitions[use.id]
            bits = needed.bit if use.how == "given" else needed.mask
            for name in use.shielded - {""} if use.shielded else ():
                bits &= ~definitions[DefinitionId(name)].bit
            mask |= bits
    return mask


def number(
    groups: Sequence[list[DefinitionId]], uses: Uses, definitions: Mapping[DefinitionId, Definition]
) -> None:
    """Give every definition its bit, its mask and its rank."""
    for rank, name in enumerate(name for group in groups for name in group):
        definitions[name].rank = rank
        definitions[name].bit = definitions[name].mask = 1 << rank
    for group in groups:
        mask = 0
        for name in group:
            mask |= definitions[name].bit | mask_of(uses[name], definitions)
        for name in group:
            definitions[name].mask = mask
