"""A rule file's `months` and `exceptions`, from mappings that the schema has passed."""

from yakkan.diagnostics import error
from yakkan.files.yaml.nodes import Entries, Node, Scalar
from yakkan.load import field_readers
from yakkan.load.declaration_reader import clause, mapping
from yakkan.model.carries import Carry, Event, Months, Proviso


def months(node: Node) -> Months:
    given = mapping(node)
    carries = [_carry(fact, value) for fact, value in given.under("carries")]
    events = [
        Event(field_readers.word(date), field_readers.words(facts)) for date, facts in given.under("events")
    ]
    return Months(
        {carry.fact.text: carry for carry in carries},
        {event.date.text: event for event in events},
        {name.text: name for name in field_readers.words(given.values.get("one_month"))},
    )


def _carry(fact: Scalar, value: Node) -> Carry:
    if not isinstance(value, Entries):
        return Carry(field_readers.word(fact), field_readers.word(value))
    row = tuple((field_readers.word(column), field_readers.word(rule)) for column, rule in value.pairs())
    return Carry(field_readers.word(fact), row=row)


def proviso(node: Node) -> Proviso:
    given = mapping(node).values
    changes, unless, only_while = (
        field_readers.word(given[key]) if key in given else None for key in ("changes", "unless", "while")
    )
    if changes is None and unless is None:
        raise error(
            "missing-key",
            "an exception needs changes, unless or both",
            "例外には changes と unless の一方または両方を書きます",
            node.place,
        )
    return Proviso(
        clause=clause(given["clause"]) if "clause" in given else None,
        because=field_readers.text(given["because"]),
        changes=changes,
        unless=unless,
        only_while=only_while,
    )
