"""The references made by bare names: those that stand outside expressions, as under `each`, `key` or `results`.

The key that such a name stands under says what sort of thing it means, so it needs no scope.
"""

from collections.abc import Collection, Iterable, Iterator
from typing import cast

from yakkan.check.types import type_symbol
from yakkan.diagnostics import Snippet, Text, did_you_mean, error
from yakkan.model.declarations import Fact, Rule
from yakkan.model.ids import DefinitionId
from yakkan.model.parts import bare_names_of
from yakkan.model.tariff import Tariff
from yakkan.plan.references import Reference, Space, Symbol


def require_known(name: Snippet, known: Collection[str], what: Text) -> None:
    """Refuse a bare name that is not among those known. `what` says what sort of thing it should name."""
    if name.text not in known:
        raise error(
            "unknown-name",
            f"unknown {what.en} {name.text}",
            f"{name.text} という{what.ja}はありません",
            name.place(),
            did_you_mean(name.text, known),
        )


def bare(space: Space, names: Iterable[Snippet | None], owner: str = "") -> Iterator[Reference]:
    """A reference for each of some bare names, all in one space."""
    return (Reference(name, 0, Symbol(space, name.text, owner)) for name in names if name)


def in_declaration(declared: Fact | Rule, tariff: Tariff) -> Iterator[Reference]:
    """A reference for each bare name in a fact or a rule."""
    for sort, name, _ in bare_names_of(declared):
        if sort == "column":
            yield Reference(name, 0, Symbol("value", name.text, declared.name))
        elif sort != "type":
            yield Reference(name, 0, Symbol(sort, name.text))
        elif symbol := type_symbol(name, tariff):
            yield Reference(name, len(name.text) - len(symbol.name), symbol)


def in_tariff(tariff: Tariff) -> Iterator[Reference]:
    """The bare names outside all facts and rules: in the tariff's own keys, its `uses`, `months`, `exceptions` and `impact`."""
    edition, months = tariff.edition, tariff.months
    yield from bare("value", (edition.result, *edition.picked_by, edition.split_on, edition.split_days))
    yield from bare("value", (*tariff.results, *months.one_month.values(), *tariff.impact.names))
    yield from bare("value", (one.fact for one in months.reading_days.values()))
    yield from bare("value", (name for proviso in tariff.exceptions for name in proviso.names))
    for at, space, name in (mention for used in tariff.modules for mention in used.mentions):
        yield Reference(at, 0, Symbol(cast("Space", space), name))
    for carry in months.carries.values():
        yield from bare("value", (carry.fact, *carry.rules))
        yield from bare("value", (column for column, _ in carry.row), carry.fact.text)
    for event in months.events.values():
        dated = DefinitionId.parse(event.date.text)
        yield Reference(event.date, 0, Symbol.of(dated.whole))
        if dated.column:
            yield Reference(event.date, len(dated.owner) + 1, Symbol.of(dated))
        yield from bare("value", event.companions)
