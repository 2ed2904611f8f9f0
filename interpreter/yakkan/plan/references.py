"""The cross-reference table of a tariff: each place where a name is used, and what the checker found it to mean.

Only the checker resolves names. The editor, the rules in words and the diff all look them up here.
"""

import pickle
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias, TypeVar

from attrs import frozen

from yakkan.diagnostics import Place, Snippet
from yakkan.model.ids import DefinitionId
from yakkan.syntax.nodes import Naming, Tree
from yakkan.values.kinds import Kind

Space: TypeAlias = Literal["value", "parameter", "item", "reading", "choices", "choice", "layout", "function"]
"""The sort of thing that a name means. A `value` is a fact, a rule or a column, and an `item` is the `d` of `d for d in LIST`."""

_Key = TypeVar("_Key", bound=Hashable)


class Symbol(NamedTuple):
    """Something that a name can mean. The `owner` of a column is its table, and that of a parameter or an item its rule.

    >>> energy = Symbol.of(DefinitionId("meter", "energy"))
    >>> energy
    Symbol(space='value', name='energy', owner='meter')
    >>> str(energy.definition)
    'meter.energy'
    """

    space: Space
    name: str
    owner: str = ""

    @classmethod
    def of(cls, id: DefinitionId) -> "Symbol":
        """The symbol of a fact, a rule or a column."""
        return cls("value", id.column, id.owner) if id.column else cls("value", id.owner)

    @property
    def definition(self) -> DefinitionId:
        """The id of the fact, rule or column that a symbol in the space `value` stands for."""
        return DefinitionId(self.owner, self.name) if self.owner else DefinitionId(self.name)


class Reference(NamedTuple):
    """One use of a name. It spans `start` to `end` in the text of `snippet`.

    `kind` is the type of what is named, if that has one. For a choice it is the set that the word was found in.
    `within` names the fact or rule whose declaration holds the use. It is empty under `results`, `months` and the like.
    """

    snippet: Snippet
    start: int
    symbol: Symbol
    kind: Kind | None = None
    within: str = ""

    @property
    def end(self) -> int:
        return self.start + len(self.symbol.name)

    def place(self) -> Place:
        return self.snippet.place(self.start, self.end)


class References:
    """All the references of one tariff, indexed by where they stand and by what they name.

    They are gathered on first use, since a bill seldom needs them.

    >>> from yakkan.diagnostics import SourceFile
    >>> from yakkan.syntax.parser import parse
    >>> value = parse(Snippet("2 * rate", SourceFile("1.yaml", "2 * rate"), 0))
    >>> references = References(lambda: [Reference(value.snippet, 4, Symbol("value", "rate"), None, "charge")])
    >>> [found.symbol.name for found in references.at(value.snippet, value.tree.right)]
    ['rate']
    >>> [found.within for found in references.to(Symbol("value", "rate"))]
    ['charge']
    """

    def __init__(self, gather: Callable[[], Iterable[Reference]]) -> None:
        self._gather = gather

    def __iter__(self) -> Iterator[Reference]:
        return iter(self._all)

    def at(self, snippet: Snippet, tree: Tree) -> list[Reference]:
        """What one node of an expression names. After `same` there are two: the listed row's column, and then ours."""
        if not isinstance(tree, Naming):
            return []
        return [found for found in self.in_text(snippet) if found.start == tree.name_start]

    def in_text(self, snippet: Snippet) -> Sequence[Reference]:
        """The references in one expression, or in a name that stands alone, such as a rule's `each`."""
        return self._by_snippet.get(snippet, ())

    def within(self, name: str) -> Sequence[Reference]:
        """The references in the declaration of one fact or rule, with its columns, templates and amendments."""
        return self._by_declaration.get(name, ())

    def to(self, symbol: Symbol) -> Sequence[Reference]:
        """The references to one thing."""
        return self._by_symbol.get(symbol, ())

    @cached_property
    def _all(self) -> list[Reference]:
        return list(self._gather())

    @cached_property
    def _by_snippet(self) -> dict[Snippet, list[Reference]]:
        return self._grouped(lambda found: found.snippet)

    @cached_property
    def _by_declaration(self) -> dict[str, list[Reference]]:
        return self._grouped(lambda found: found.within)

    @cached_property
    def _by_symbol(self) -> dict[Symbol, list[Reference]]:
        return self._grouped(lambda found: found.symbol)

    def _grouped(self, key: Callable[[Reference], _Key]) -> dict[_Key, list[Reference]]:
        groups: dict[_Key, list[Reference]] = {}
        for found in self._all:
            groups.setdefault(key(found), []).append(found)
        return groups

    def __reduce__(self) -> tuple[type["References"], tuple["_PackedReferences"]]:
        if isinstance(self._gather, _PackedReferences):
            return References, (self._gather,)
        rest = [(found.start, tuple(found.symbol), found.within) for found in self]
        snippets, kinds = [found.snippet for found in self], [found.kind for found in self]
        return References, (_PackedReferences(snippets, kinds, pickle.dumps(rest)),)


@frozen
class _PackedReferences:
    """References in the form that is pickled, so that loading a cached program need not build thousands of objects.

    Snippets are compared by identity, so they must stay outside `rest`, in the same pickle as the tariff.
    """

    snippets: list[Snippet]
    kinds: list[Kind | None]
    rest: bytes

    def __call__(self) -> Iterator[Reference]:
        rows = zip(self.snippets, self.kinds, pickle.loads(self.rest), strict=True)
        for snippet, kind, (start, symbol, within) in rows:
            yield Reference(snippet, start, Symbol(*symbol), kind, within)
