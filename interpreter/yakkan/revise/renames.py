"""Rename detection: which declaration that is gone is which that is new, and where each was used."""

from collections import defaultdict
from collections.abc import Hashable, Mapping
from typing import Any, TypeVar

from attrs import evolve

from yakkan.diagnostics import Snippet
from yakkan.model.declarations import Choices, Fact, Reading, Rule
from yakkan.model.equivalence import Meaning
from yakkan.model.parts import bare_names_of, expressions_of, replace, replace_bare_names
from yakkan.model.tariff import Tariff
from yakkan.plan.program import Program
from yakkan.plan.references import Space, Symbol
from yakkan.revise.changes import Renames, Subject
from yakkan.syntax.nodes import Expression

SPACES: dict[Subject, Space] = {"choices": "choices", "reading": "reading", "fact": "value", "rule": "value"}
_Declared = TypeVar("_Declared", bound=Fact | Rule)
_CONTENT, _CLAUSE, _LABEL = range(3)
_EVIDENCE = ((_CONTENT, _CLAUSE, _LABEL), (_CONTENT, _CLAUSE), (_CONTENT, _LABEL), (_CLAUSE, _LABEL))


def declarations(tariff: Tariff) -> dict[Subject, Mapping[str, Any]]:
    """A tariff's declarations of each sort, by name."""
    return {"choices": tariff.choices, "fact": tariff.facts, "rule": tariff.rules, "reading": tariff.readings}


def find_renames(old: Program, new: Program) -> Renames:
    """Find the declarations that were renamed.

    One that went and one that came are the same if they share two of their content, clause and label. Where neither
    has a clause or a label, the content is enough.
    """
    renames = Renames()
    for subject, space in SPACES.items():
        before, after = (declarations(program.tariff)[subject] for program in (old, new))
        gone = {name: declared for name, declared in before.items() if name not in after}
        come = {name: declared for name, declared in after.items() if name not in before}
        level = 0
        while gone and come and level < len(_EVIDENCE):
            found = _pairs(gone, come, _EVIDENCE[level], meaning_after(renames, old))
            for was, now in found.items():
                del gone[was], come[now]
                renames[Symbol(space, was)] = now
            # A rule that uses a renamed one may only now be seen to be the same.
            level = 0 if found else level + 1
    return renames


def meaning_after(renames: Renames, old: Program, new: Program | None = None) -> Meaning:
    """The meaning in which each use of a renamed declaration in the old program reads as the new name.

    Given the new program too, it tells a new name from a column, a parameter or a choice that is spelled the same.
    Those then read as names that no rule could have, so such a meaning serves only to compare.
    """
    names: dict[Snippet, dict[int, str]] = defaultdict(dict)
    taken = {Symbol(symbol.space, name) for symbol, name in renames.items()}
    for found in (*old.references, *new.references) if new and renames else ():
        if found.within and found.symbol.name in renames.values() and found.symbol not in taken:
            names[found.snippet][found.start] = f"({found.symbol.name})"
    for symbol, name in renames.items():
        for found in old.references.to(symbol):
            names[found.snippet][found.start] = name
    return Meaning(dict(names))


def renamed(declared: _Declared, name: str, meaning: Meaning) -> _Declared:
    """A copy of a fact or a rule of the old tariff under its new name, which uses the others by theirs."""
    expressions = {
        part.address: Expression(meaning.tree(part.expression), part.expression.snippet)
        for part in expressions_of(declared)
        if part.expression.snippet in meaning.new_names
    }
    bare = (used for _, used, _ in bare_names_of(declared) if used in meaning.new_names)
    names = {used: evolve(used, text=meaning.name(used)) for used in bare}
    copy = replace_bare_names(replace(declared, expressions), names)
    return evolve(copy, spelled=evolve(declared.spelled, text=name))


def _pairs(
    gone: Mapping[str, Any], come: Mapping[str, Any], evidence: tuple[int, ...], meaning: Meaning
) -> dict[str, str]:
    """Pair the names that went with those that came, where their declarations agree in the traits under `evidence`."""
    waiting: dict[Hashable, list[str]] = defaultdict(list)
    for name, declared in come.items():
        waiting[_key(declared, evidence, meaning)].append(name)
    keys = {name: _key(declared, evidence, meaning) for name, declared in gone.items()}
    return {name: waiting[key].pop(0) for name, key in keys.items() if key is not None and waiting[key]}


def _key(declared: Rule | Fact | Reading | Choices, evidence: tuple[int, ...], meaning: Meaning) -> Hashable:
    """The key of some traits of a declaration. It is None if one is missing, unless all three are compared."""
    traits: tuple[Hashable, ...]
    if isinstance(declared, Choices):
        traits = declared.kind.names, None, None
    elif isinstance(declared, Reading):
        traits = declared.other, declared.clause, declared.used
    else:
        traits = meaning.of(declared), declared.clause, declared.stated_label
    key = tuple(traits[trait] for trait in evidence)
    return key if evidence == _EVIDENCE[0] or None not in key else None
