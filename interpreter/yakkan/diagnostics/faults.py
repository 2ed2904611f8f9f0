"""Faults, and the one exception that carries them."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from attrs import evolve, frozen

from yakkan.diagnostics.places import Place
from yakkan.diagnostics.text import Text

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


@frozen
class Fault:
    """Something wrong in what the user gave: what, where, and what to try.

    `code` names the kind of fault for programs. It never changes, though the wording of a message may. It is always
    written out where the fault is made, and is listed in docs/faults.md.

    `fact` names the fact that is at fault (for a column, its table). `related` holds the other places
    involved, each with a few words. `clause` is that of the rule or requirement which refused the fact, if one did.

    >>> print(Fault("unknown-unit", Text("unknown unit kwj", "kwj という単位はありません"), Place("case.yaml", 4, 12)))
    case.yaml:4:12: unknown unit kwj
    """

    code: str
    message: Text
    place: Place | None = None
    hint: Text | None = None
    fact: str | None = None
    related: tuple[tuple[Text, Place], ...] = ()
    clause: str = ""

    def __str__(self) -> str:
        words = f"{self.message.en}. {self.hint.en}" if self.hint else self.message.en
        return f"{self.place}: {words}" if self.place else words


class YakkanError(Exception):
    """The exception for bad input of any kind. `faults` holds every fault that was found."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(dict.fromkeys(faults))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def error(
    code: str, en: str, ja: str, place: Place | None = None, hint: Text | None = None, fact: str | None = None
) -> YakkanError:
    """An error that holds one fault."""
    return YakkanError([Fault(code, Text(en, ja), place, hint, fact)])


def given_twice(name: str, place: Place, first: Place | None = None, fact: str | None = None) -> YakkanError:
    """The error for a key that is written again. `first` is where it was written before."""
    message = Text(f"{name} is given twice", f"{name} が2回書かれています")
    related = ((Text("first given here", "1回目"), first),) if first else ()
    return YakkanError([Fault("given-twice", message, place, fact=fact, related=related)])


class Faults:
    """A collector of faults, so that all those of a file are reported at once."""

    def __init__(self) -> None:
        self.found: list[Fault] = []

    def add(self, problem: YakkanError) -> None:
        self.found.extend(problem.faults)

    def report(
        self, code: str, en: str, ja: str, place: Place | None = None, hint: Text | None = None
    ) -> None:
        """Keep a new fault."""
        self.add(error(code, en, ja, place, hint))

    @contextmanager
    def gathering(self) -> Iterator[None]:
        """Keep the faults that a block raises, and go on after it."""
        try:
            yield
        except YakkanError as problem:
            self.add(problem)

    def map(self, function: Callable[[_Item], _Result], items: Iterable[_Item]) -> list[_Result]:
        """Call a function on each item. Where it fails, keep the faults and leave the result out."""
        results = []
        for item in items:
            with self.gathering():
                results.append(function(item))
        return results

    def raise_any(self) -> None:
        """Raise what was gathered, in the order of the files and their lines."""
        if self.found:
            raise YakkanError(sorted(self.found, key=_position))


def _position(fault: Fault) -> tuple[str, int, int]:
    place = fault.place or Place("")
    return place.file, place.line, place.column


def map_all(function: Callable[[_Item], _Result], items: Iterable[_Item]) -> list[_Result]:
    """Call a function on each item. If any calls fail, raise the faults of all of them together.

    >>> def refuse(name):
    ...     raise given_twice(name, Place("case.yaml"))
    >>> map_all(refuse, ["power", "energy"])
    Traceback (most recent call last):
    yakkan.diagnostics.faults.YakkanError: case.yaml: power is given twice
    case.yaml: energy is given twice
    """
    faults = Faults()
    results = faults.map(function, items)
    faults.raise_any()
    return results


@contextmanager
def placed(place: Place | None, fact: str | None = None) -> Iterator[None]:
    """Give the faults that a block raises a place, if they have none, and say which fact they are about."""
    try:
        yield
    except YakkanError as problem:
        raise YakkanError(
            evolve(fault, place=fault.place or place, fact=fact or fault.fact) for fault in problem.faults
        ) from None
