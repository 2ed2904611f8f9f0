"""The warnings for a result that rests on a rule which has yet to follow a change to the document."""

from collections.abc import Collection, Iterable, Iterator

from yakkan.diagnostics import Notice, Text
from yakkan.plan.program import Program

_MOST_NAMED = 5


def within_reach(program: Program, names: Iterable[str]) -> set[str]:
    """The facts and rules of open items that some results could read, whatever the case."""
    wanted = {name.text for item in program.tariff.open_items for name in item.rules}
    masks = (
        [one.mask for id, one in program.definitions.items() if str(id) in names or id.owner in names]
        if wanted
        else []
    )
    return {
        id.owner
        for id, one in program.definitions.items()
        if id.owner in wanted and any(mask & one.bit for mask in masks)
    }


def open_item_warnings(program: Program, reached: Collection[str]) -> Iterator[Text]:
    """Warn of each open item that concerns one of the facts and rules that were `reached`."""
    for item in program.tariff.open_items:
        if names := [name.text for name in item.rules if name.text in reached][:_MOST_NAMED]:
            en, ja = (words.replace("{", "{{").replace("}", "}}") for words in item.summary)
            slots = ["{}"] * len(names)
            pattern = Text(
                f"An item of the revision is open: {en}, and {', '.join(slots)} may not follow it yet.",
                f"改定に未対応の項目があります。{ja}が、{'、'.join(slots)} には反映されていない可能性があります。",
            )
            yield Notice.naming(
                pattern, *((name, program.tariff.facts_and_rules[name].label) for name in names)
            )
