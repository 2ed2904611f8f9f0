"""The JSON keys of the groups of a portfolio's bills."""

from typing import TYPE_CHECKING

from yakkan.portfolio.totals.keys import key_shape
from yakkan.report.json import Shape, pick

if TYPE_CHECKING:
    from yakkan.portfolio.totals.grouped_bills import GroupTotals


def groups_shape(totals: "GroupTotals") -> Shape:
    """Return what `--by` adds to the JSON of `batch`."""
    groups = [
        pick(
            group,
            "key cases bills totals ledger",
            key=key_shape(totals.by, key),
            ledger=[
                pick(head, "rule clause label", clause=head.clause or None, amount=amount)
                for head, amount in group.ledger
            ],
        )
        for key, group in totals.groups
    ]
    return {
        "by": [one.name for one in totals.by],
        "groups": groups,
        "totals": totals.whole.totals if totals.by else None,
    }
