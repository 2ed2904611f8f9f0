"""What a tariff declares for a run of months, and for a comparison of options."""

from collections.abc import Iterable, Mapping

from attrs import field, frozen

from yakkan.diagnostics import Snippet, Text
from yakkan.model.clause import Clause


@frozen(slots=False)
class Carry:
    """A fact that takes a rule's value of the month before; or a table that gains a `row` of such values."""

    fact: Snippet
    rule: Snippet | None = None
    row: tuple[tuple[Snippet, Snippet], ...] = ()

    @property
    def rules(self) -> list[Snippet]:
        """The last gives it its clause."""
        return [self.rule] if self.rule else [rule for _, rule in self.row]


@frozen(slots=False)
class Event:
    """A date fact, or the `TABLE.COLUMN` that dates a table's rows, with the facts that go to the same month."""

    date: Snippet
    companions: tuple[Snippet, ...] = ()


@frozen(slots=False)
class Months:
    """The `months` of a rule file, or of all of a tariff's. Each part is by the name of its fact."""

    carries: Mapping[str, Carry] = field(factory=dict)
    events: Mapping[str, Event] = field(factory=dict)
    one_month: Mapping[str, Snippet] = field(factory=dict)

    @property
    def names(self) -> list[Snippet]:
        """The facts and rules that it names."""
        carried = (name for carry in self.carries.values() for name in (carry.fact, *carry.rules))
        dated = (name for event in self.events.values() for name in (event.date, *event.companions))
        return [*carried, *dated, *self.one_month.values()]

    def overlaid(self, layers: Iterable["Months"], removed: set[str]) -> "Months":
        """These under some later ones. A carry goes with its rule, if that was removed."""
        carries = {
            name: carry
            for name, carry in self.carries.items()
            if removed.isdisjoint(rule.text for rule in carry.rules)
        }
        events, one_month = dict(self.events), dict(self.one_month)
        for layer in layers:
            carries |= layer.carries
            events |= layer.events
            one_month |= layer.one_month
        return Months(carries, events, one_month)


@frozen(slots=False, kw_only=True)
class Proviso:
    """One of a tariff's `exceptions`. An option is one if it `changes` a value, `unless` a yes/no rule holds for it.

    It applies `only_while` another holds for the case as it stands.
    """

    clause: Clause | None
    because: Text
    changes: Snippet | None = None
    unless: Snippet | None = None
    only_while: Snippet | None = None

    @property
    def names(self) -> list[Snippet]:
        return [name for name in (self.changes, self.unless, self.only_while) if name]
