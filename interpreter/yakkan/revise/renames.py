"""Which declaration that is gone is which that is new."""

from collections import defaultdict
from collections.abc import Hashable, Mapping
from typing import Any

from yakkan.model.declarations import Choices, Fact, Reading, Rule
from yakkan.model.equivalence import Meaning
from yakkan.model.tariff import Tariff
from yakkan.revise.differ import stated_label

_CONTENT, _CLAUSE, _LABEL = range(3)
_EVIDENCE = ((_CONTENT, _CLAUSE, _LABEL), (_CONTENT, _CLAUSE), (_CONTENT, _LABEL), (_CLAUSE, _LABEL))


def find_renames(old: Tariff, new: Tariff) -> dict[str, str]:
    """The new name for each old one. Two are the same if they share two of their content, clause and label.

    Where neither has a clause or a label, the content is enough.
    """
    renames: dict[str, str] = {}
    groups: list[tuple[Mapping[str, Any], Mapping[str, Any]]] = [
        (old.choices, new.choices),
        (old.readings, new.readings),
        (old.facts, new.facts),
        (old.rules, new.rules),
    ]
    for before, after in groups:
        gone = {name: declared for name, declared in before.items() if name not in after}
        come = {name: declared for name, declared in after.items() if name not in before}
        level = 0
        while gone and come and level < len(_EVIDENCE):
            found = _pairs(gone, come, _EVIDENCE[level], Meaning(renames))
            for was, now in found.items():
                del gone[was], come[now]
            renames |= found
            # A rule that uses a renamed one may only now be seen to be the same.
            level = 0 if found else level + 1
    return renames


def _pairs(
    gone: Mapping[str, Any], come: Mapping[str, Any], evidence: tuple[int, ...], meaning: Meaning
) -> dict[str, str]:
    waiting: dict[Hashable, list[str]] = defaultdict(list)
    for name, declared in come.items():
        waiting[_key(declared, evidence, meaning)].append(name)
    keys = {name: _key(declared, evidence, meaning) for name, declared in gone.items()}
    return {name: waiting[key].pop(0) for name, key in keys.items() if key is not None and waiting[key]}


def _key(declared: Rule | Fact | Reading | Choices, evidence: tuple[int, ...], meaning: Meaning) -> Hashable:
    traits: tuple[Hashable, ...]
    if isinstance(declared, Choices):
        traits = declared.kind.names, None, None
    elif isinstance(declared, Reading):
        traits = declared.other, declared.clause, declared.used
    else:
        traits = meaning.of(declared), declared.clause, stated_label(declared)
    key = tuple(traits[trait] for trait in evidence)
    return key if evidence == _EVIDENCE[0] or None not in key else None
