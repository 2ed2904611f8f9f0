"""Composed text: an expression or a name that no file holds, put together from pieces of those that files do hold.

A copy of a module's rule has such text, and so has the test that `by` makes for a choice. It is parsed like any other,
and a fault in it points at the piece where it was written.

>>> from yakkan.diagnostics import SourceFile
>>> written = Snippet("rate * energy", SourceFile("levy.yaml", "value: rate * energy"), 7)
>>> copy = respelled(written, [(0, 4, "levy_rate")])
>>> copy.text, str(copy.place(12, 18))
('levy_rate * energy', 'levy.yaml:1:15')
"""

from collections.abc import Iterable, Mapping
from typing import TypeAlias

from attrs import frozen

from yakkan.diagnostics import Place, Snippet
from yakkan.syntax import nodes

Piece: TypeAlias = tuple[str, Snippet, int, int]
"""Some text, and the run of a snippet's characters that it stands for."""
Edit: TypeAlias = tuple[int, int, str | Snippet]
"""The start and the end of some text, and what is to stand there: words, or a snippet that keeps its own place."""


@frozen(slots=False, eq=False)
class Composed(Snippet):
    """A snippet whose text is that of its `pieces`, one after another."""

    pieces: tuple[Piece, ...]

    def place(self, start: int = 0, end: int | None = None) -> Place:
        end = len(self.text) if end is None else end
        at, found = 0, []
        for text, snippet, first, last in self.pieces:
            if at < max(end, start + 1) and start < at + len(text):
                if len(text) == last - first:
                    first, last = first + max(start - at, 0), first + min(end - at, len(text))
                found.append((snippet, first, last))
            at += len(text)
        snippet, first, _ = found[0] if found else self.pieces[-1][1:]
        return snippet.place(first, max((last for one, _, last in found if one is snippet), default=None))


@frozen(slots=False, eq=False)
class ModuleText(Composed):
    """A module's expression or name, in the names of the tariff that uses it.

    `meant` holds the space and the owner that each name had in the module, by where the name starts. So a name of the
    tariff's cannot capture one of the module's. `names` holds the tariff's name for each of the module's facts and rules.
    """

    meant: Mapping[int, tuple[str, str]]
    names: Mapping[str, str]


def meant_at(snippet: Snippet, start: int) -> tuple[str, str] | None:
    """The space and the owner that the name at some place had in its module. A name that no module wrote has none."""
    if isinstance(snippet, ModuleText):
        return snippet.meant.get(start, ("", ""))
    for text, source, first, last in snippet.pieces if isinstance(snippet, Composed) else ():
        if start < len(text):
            return meant_at(source, first + start) if text == source.text[first:last] else None
        start -= len(text)
    return None


def is_from_module(snippet: Snippet) -> bool:
    """Whether a module wrote any of a snippet."""
    pieces = snippet.pieces if isinstance(snippet, Composed) else ()
    return isinstance(snippet, ModuleText) or any(is_from_module(piece[1]) for piece in pieces)


def own_name(snippet: Snippet, name: str) -> str:
    """The tariff's name for the fact or rule that a name means where a snippet was written. It is empty if there is none."""
    if not isinstance(snippet, Composed):
        return name
    name = own_name(snippet.pieces[0][1], name)
    return snippet.names.get(name, "") if isinstance(snippet, ModuleText) else name


def edited(snippet: Snippet, edits: Iterable[Edit]) -> tuple[Piece, ...]:
    """The pieces of a snippet after some edits, which must not overlap."""
    at, pieces = 0, list[Piece]()
    for start, end, new in sorted(edits, key=lambda edit: edit[:2]):
        pieces.append((snippet.text[at:start], snippet, at, start))
        pieces.append((new, snippet, start, end) if isinstance(new, str) else whole_piece(new))
        at = end
    return *pieces, (snippet.text[at:], snippet, at, len(snippet.text))


def whole_piece(snippet: Snippet) -> Piece:
    """All of a snippet, as a piece."""
    return snippet.text, snippet, 0, len(snippet.text)


def respelled(snippet: Snippet, edits: Iterable[Edit]) -> Composed:
    """A new snippet that is another with some edits."""
    pieces = edited(snippet, edits)
    return Composed("".join(piece[0] for piece in pieces), snippet.file, snippet.start, pieces)


def bracketed(expression: nodes.Expression) -> Snippet:
    """An expression's text, in brackets unless it can stand as an operand without them."""
    written = expression.snippet
    is_tight = isinstance(expression.tree, nodes.Naming | nodes.LookUp | nodes.ListLiteral)
    return (
        written
        if is_tight and not isinstance(expression.tree, nodes.Same)
        else composed(written, "(", written, ")")
    )


def composed(at: Snippet, *parts: str | Snippet) -> Composed:
    """Join words and snippets into one that starts `at` another. The words have the place of that one."""
    pieces = tuple(
        (part, at, 0, len(at.text)) if isinstance(part, str) else whole_piece(part) for part in parts
    )
    return Composed("".join(piece[0] for piece in pieces), at.file, at.start, pieces)
