"""Going through every part of a declaration, to list the parts or to make a copy with some of them changed."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, TypeVar

from attrs import evolve, fields

from yakkan.diagnostics import Snippet
from yakkan.model.declarations import (
    Branch,
    Branches,
    Cell,
    Fact,
    GeneratedRows,
    Grid,
    Named,
    Rule,
    Template,
    Tier,
    Tiers,
)
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Expression, Tree

_Part = TypeVar("_Part")
_NAMING = nodes.Name | nodes.Call | nodes.Attribute | nodes.Same
_WITH_PARTS = (
    Named | Branches | Branch | Template | Tiers | Tier | Grid | Cell | GeneratedRows | Expression | Tree
)


def _inner(part: Any) -> dict[Any, Any]:
    if isinstance(part, _WITH_PARTS) and not isinstance(part, nodes.Literal):
        return {field.name: getattr(part, field.name) for field in fields(type(part))}
    return dict(enumerate(part)) if type(part) is tuple else {}


def parts(whole: object) -> Iterator[object]:
    """A thing and all that is inside it, down to the nodes of its expressions."""
    waiting = [whole]
    while waiting:
        yield (part := waiting.pop())
        waiting += _inner(part).values()


def rewritten(whole: _Part, change: Callable[[Any], Any]) -> _Part:
    """A thing with `change` made to each part, the inner ones first. What it leaves alone is not copied."""
    inner = _inner(whole)
    changed = {key: new for key, old in inner.items() if (new := rewritten(old, change)) is not old}
    copy: Any = whole
    if changed:
        copy = tuple((inner | changed).values()) if type(whole) is tuple else evolve(copy, **changed)
    result: _Part = change(copy)
    return result


def names_in(declared: Fact | Rule) -> set[str]:
    """Every word that could name another declaration."""
    found = set[str]()
    for part in parts(declared):
        if isinstance(part, _NAMING):
            found.add(part.name)
        elif isinstance(part, Snippet):
            found.add(part.text.rpartition(" ")[2])
    return found


def renamed(declared: _Part, renames: Mapping[str, str]) -> _Part:
    """A declaration with new names for itself and for what it uses. Its own columns and parameters keep theirs."""
    local = {column.name for column in getattr(declared, "columns", ())}
    local |= {name.text for name, _ in getattr(declared, "takes", ())}

    def change(part: object) -> object:
        if isinstance(part, _NAMING) and part.name in renames and part.name not in local:
            return evolve(part, name=renames[part.name])
        if isinstance(part, Snippet) and part.text in renames and part.text not in local:
            return Snippet(renames[part.text], part.file, part.start)
        return part

    return rewritten(declared, change) if renames else declared
