"""Faults, and the one exception that carries them."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from attrs import evolve, frozen

from yakkan.diagnostics.places import Place
from yakkan.diagnostics.text import Text


@frozen
class Fault:
    """Something wrong in what the user gave: what, where, and what to try.

    `code` names the kind of fault for programs. It never changes, though the wording of a message may.
    `fact` names the fact that is at fault (for a column, its table). `related` holds the other places
    involved, each with a few words. `clause` is that of the rule or requirement which refused the fact, if one did.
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
    """Bad input of any kind. `faults` holds all that were found."""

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


class Faults:
    """Gathers faults, so that all those of a file are reported at once."""

    def __init__(self) -> None:
        self.found: list[Fault] = []

    def add(self, problem: YakkanError) -> None:
        self.found.extend(problem.faults)

    @contextmanager
    def gathering(self) -> Iterator[None]:
        """Keep the faults that a block raises, and go on after it."""
        try:
            yield
        except YakkanError as problem:
            self.add(problem)

    def raise_any(self) -> None:
        """Raise what was gathered, in the order of the files and their lines."""
        if self.found:
            places = [fault.place or Place("") for fault in self.found]
            order = sorted(
                range(len(places)), key=lambda i: (places[i].file, places[i].line, places[i].column)
            )
            raise YakkanError(self.found[i] for i in order)


@contextmanager
def placed(place: Place | None, fact: str | None = None) -> Iterator[None]:
    """Give the faults that a block raises a place, if they have none, and say which fact they are about."""
    try:
        yield
    except YakkanError as problem:
        raise YakkanError(
            evolve(fault, place=fault.place or place, fact=fact or fault.fact) for fault in problem.faults
        ) from None
