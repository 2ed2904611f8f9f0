"""The JSON keys that `--source` adds: a document's wording, and how a tariff compares with it."""

from typing import TYPE_CHECKING

from yakkan.report.json import Shape, pick, place_keys

if TYPE_CHECKING:
    from yakkan.source.quotes import Quote
    from yakkan.source.verdict import Verdict


def quote_shape(quote: "Quote | None") -> Shape | None:
    """Return one clause's wording, with its place in the user's copy."""
    return quote and pick(quote, "clause text") | place_keys(quote.place)


def verdict_shape(path: str, verdict: "Verdict") -> Shape:
    """Return the outcome of `check --source`."""
    return {
        **pick(verdict, "file articles items clauses", file=path),
        "depths": [
            pick(depth, "depth figures rates", depth=steps, in_lower_item=depth.lower)
            for steps, depth in sorted(verdict.depths.items())
        ],
        "printed_rates": {"in_rules": verdict.printed_rates, "no_calculation": verdict.passed_over},
        "constants": verdict.plumbing,
        "waived": [
            pick(one, "clause figure reason", figure=one.figure and one.figure.snippet.text, count=count)
            for one, count in verdict.waived.items()
        ],
    }
