"""The declarations under `months`, `exceptions` and `impact`, which serve a run of months, a comparison and a paper."""

from collections.abc import Container, Iterable, Mapping

from attrs import field, frozen

from yakkan.diagnostics import Snippet, Text
from yakkan.model.clause import Clause


@frozen(slots=False)
class Carry:
    """A value that one month hands to the next.

    The `fact` takes the value of a `rule`; or else it is a table, and gains a `row` with a rule's value in each column.
    """

    fact: Snippet
    rule: Snippet | None = None
    row: tuple[tuple[Snippet, Snippet], ...] = ()

    @property
    def rules(self) -> list[Snippet]:
        """The rules whose values are handed on. The carry is cited under the clause of the last."""
        return [self.rule] if self.rule else [rule for _, rule in self.row]


@frozen(slots=False)
class Event:
    """Something that happens on a date, and so belongs to one month of a run.

    `date` is a date fact, or the `TABLE.COLUMN` that dates a table's rows. The `companions` go to the same month.
    """

    date: Snippet
    companions: tuple[Snippet, ...] = ()


@frozen(slots=False)
class ReadingFact:
    """A fact that tells of the readings around a short month. It `takes` the `previous` day, the `next`, or their `period`."""

    fact: Snippet
    takes: str


@frozen(slots=False)
class Months:
    """The `months` section of a rule file, or those of a whole tariff merged. Each entry is under its fact's name."""

    carries: Mapping[str, Carry] = field(factory=dict)
    events: Mapping[str, Event] = field(factory=dict)
    one_month: Mapping[str, Snippet] = field(factory=dict)
    reading_days: Mapping[str, ReadingFact] = field(factory=dict)

    @property
    def names(self) -> list[Snippet]:
        """The facts and rules that it names."""
        carried = (name for carry in self.carries.values() for name in (carry.fact, *carry.rules))
        dated = (name for event in self.events.values() for name in (event.date, *event.companions))
        return [*carried, *dated, *self.one_month.values(), *(one.fact for one in self.reading_days.values())]

    def without(self, facts: set[str]) -> "Months":
        """This section less its entries for some facts."""
        return Months(
            {name: carry for name, carry in self.carries.items() if name not in facts},
            {name: event for name, event in self.events.items() if name not in facts},
            {name: written for name, written in self.one_month.items() if name not in facts},
            {name: one for name, one in self.reading_days.items() if name not in facts},
        )

    def overlaid(self, layers: Iterable["Months"], removed: set[str]) -> "Months":
        """Merge later layers over this section. A carry is dropped if one of its rules was `removed`."""
        carries = {
            name: carry
            for name, carry in self.carries.items()
            if removed.isdisjoint(rule.text for rule in carry.rules)
        }
        events, one_month, reading_days = dict(self.events), dict(self.one_month), dict(self.reading_days)
        for layer in layers:
            carries |= layer.carries
            events |= layer.events
            one_month |= layer.one_month
            reading_days |= layer.reading_days
        return Months(carries, events, one_month, reading_days)


@frozen(slots=False, kw_only=True)
class Proviso:
    """An entry of `exceptions`: a reason why an option in a comparison may not be open to the customer.

    It applies to an option that `changes` the value of a fact or rule. It does not apply if the yes/no rule `unless` is
    true for the option, or if the yes/no rule `only_while` is false for the case as it stands.
    """

    clause: Clause | None
    because: Text
    changes: Snippet | None = None
    unless: Snippet | None = None
    only_while: Snippet | None = None

    @property
    def names(self) -> list[Snippet]:
        """The facts and rules that it names."""
        return [name for name in (self.changes, self.unless, self.only_while) if name]


@frozen(slots=False)
class ImpactSettings:
    """The `impact` section: the fact or rule that is a bill's `energy`, and those that its class goes `by`, the widest first."""

    energy: Snippet | None = None
    by: tuple[Snippet, ...] = ()

    @property
    def names(self) -> list[Snippet]:
        """The facts and rules that it names."""
        return [*filter(None, [self.energy]), *self.by]

    def among(self, known: Container[str]) -> "ImpactSettings":
        """This section less the names that are not among some."""
        energy = self.energy if self.energy and self.energy.text in known else None
        return ImpactSettings(energy, tuple(name for name in self.by if name.text in known))

    def overlaid(self, later: Iterable["ImpactSettings"]) -> "ImpactSettings":
        """This section with each key that a later one states in place of its own."""
        found = self
        for one in later:
            found = ImpactSettings(one.energy or found.energy, one.by or found.by)
        return found
