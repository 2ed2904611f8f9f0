"""A renumbering of a document, which a version records once so that every earlier citation follows it."""

import re
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any, TypeVar

from attrs import evolve, frozen

from yakkan.model.clause import Clause
from yakkan.model.declarations import Fact, Rule
from yakkan.model.numbering import Step, steps_of
from yakkan.model.parts import with_branches

FORMER = "旧"
"""Leads the citation of a clause that was deleted, since another may now have its number."""
_Declared = TypeVar("_Declared", bound=Fact | Rule)


@frozen(slots=False)
class Renumbering:
    """The clauses that `moved`, each before and after, and those that were `deleted`. Either may be a run.

    What lies under a clause goes with it, unless it has an entry of its own.

    >>> moved = Renumbering(((Clause.parse("3〜9"), Clause.parse("4〜10")),), (Clause.parse("5(2)"),))
    >>> [moved.of(Clause.parse(text)).text for text in ("2", "9(1)イただし書", "3〜4(1)", "5(2)ロ", "3の2")]
    ['2', '10(1)イただし書', '4〜5(1)', '旧5(2)ロ', '3の2']
    """

    moved: tuple[tuple[Clause, Clause], ...] = ()
    deleted: tuple[Clause, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.moved or self.deleted)

    @cached_property
    def _targets(self) -> dict[tuple[Step, ...], Clause | None]:
        moves = (pair for old, new in self.moved for pair in zip(old.places, new.places, strict=True))
        gone = dict.fromkeys(place.path for clause in self.deleted for place in clause.places)
        return gone | {old.path: new for old, new in moves}

    def _place(self, clause: Clause) -> str | None:
        """The new citation of one place, or None if it was deleted."""
        path, text = clause.path, clause.text
        length = next((length for length in range(len(path), 0, -1) if path[:length] in self._targets), 0)
        if not length:
            return text
        if (new := self._targets[path[:length]]) is None:
            return None
        heads = (text[:at].rstrip() for at in range(len(text), 0, -1))
        rests = (text[len(head) :] for head in heads if steps_of(head) == path[:length])
        spellings = (f"{new.text}{between}{rest}" for rest in rests for between in ("", " "))
        return next((one for one in spellings if steps_of(one) == new.path + path[length:]), new.text)

    def is_deleted(self, clause: Clause) -> bool:
        return all(self._place(place) is None for place in clause.places)

    def can_follow(self, clause: Clause) -> bool:
        """Whether a citation can be rewritten. A run cannot, if its places no longer lie in a row."""
        return self._text(clause) is not None

    def _text(self, clause: Clause) -> str | None:
        places = [self._place(place) for place in clause.places]
        if not any(places):
            return FORMER + clause.text
        if places == [place.text for place in clause.places]:
            return clause.text
        first, last = places[0] or "", places[-1] or ""
        run = first if len(places) == 1 else run_of(first, last)
        return run if [place.text for place in Clause.parse(run).places] == places else None

    def of(self, clause: Clause) -> Clause:
        """What a citation becomes. One of a law or of another document stays."""
        text = None if clause.document or clause.is_of_a_law else self._text(clause)
        return clause if text in (None, clause.text) else evolve(clause, path=steps_of(text), text=text)


def run_of(first: str, last: str) -> str:
    """Write two citations as a run, such as 附則22〜26(1), at the first number in which they differ."""
    pieces = zip(re.split(r"(\d+)", first), re.split(r"(\d+)", last), strict=False)
    return "".join(one if one == other else f"{one}〜{other}" for one, other in pieces)


def recited(part: Any, change: Callable[[Clause], Clause]) -> Any:
    """A copy of anything that has a `clause`, with that put through a function. It is itself if nothing changes."""
    clause = part.clause and change(part.clause)
    return part if clause is part.clause else evolve(part, clause=clause)


def with_citations(declared: _Declared, change: Callable[[Clause], Clause]) -> _Declared:
    """A fact or a rule in which its own clause, and then those of its columns and cases, have gone through a function."""
    copy = recited(declared, change)
    columns = tuple(recited(column, change) for column in copy.columns)
    if _differ(columns, copy.columns):
        copy = evolve(copy, columns=columns)
    return with_branches(copy, lambda branch: recited(branch, change)) if isinstance(copy, Rule) else copy  # type: ignore[return-value]


def _differ(some: Iterable[object], others: Iterable[object]) -> bool:
    return any(one is not other for one, other in zip(some, others, strict=True))
