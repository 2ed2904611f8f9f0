"""A rule file's `months` and `exceptions`, from mappings that the schema has passed."""

from yakkan.diagnostics import error
from yakkan.load import wording
from yakkan.load.declarations import clause, mapping
from yakkan.load.documents import Entries, Node, Scalar
from yakkan.model.runs import Carry, Event, Months, Proviso


def months(node: Node) -> Months:
    given = mapping(node)
    carries = [_carry(fact, value) for fact, value in given.under("carries")]
    events = [Event(wording.word(date), wording.words(facts)) for date, facts in given.under("events")]
    return Months(
        {carry.fact.text: carry for carry in carries},
        {event.date.text: event for event in events},
        {name.text: name for name in wording.words(given.values.get("one_month"))},
    )


def _carry(fact: Scalar, value: Node) -> Carry:
    if not isinstance(value, Entries):
        return Carry(wording.word(fact), wording.word(value))
    row = tuple((wording.word(column), wording.word(rule)) for column, rule in value.pairs())
    return Carry(wording.word(fact), row=row)


def proviso(node: Node) -> Proviso:
    given = mapping(node).values
    changes, unless, only_while = (
        wording.word(given[key]) if key in given else None for key in ("changes", "unless", "while")
    )
    if changes is None and unless is None:
        raise error(
            "an exception needs changes, unless or both",
            "例外には changes と unless の一方または両方を書きます",
            node.place,
        )
    return Proviso(
        clause=clause(given["clause"]) if "clause" in given else None,
        because=wording.text(given["because"]),
        changes=changes,
        unless=unless,
        only_while=only_while,
    )
