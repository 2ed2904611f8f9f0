"""The JSON keys that `--source` adds: a document's wording, and how a tariff compares with it."""

from typing import TYPE_CHECKING

from yakkan.report.json import Shape, pick, place_keys

if TYPE_CHECKING:
    from yakkan.revise.from_documents import DocumentRevision
    from yakkan.source.citing import Citers
    from yakkan.source.comparison import DocumentDiff
    from yakkan.source.quotes import Quote
    from yakkan.source.verdict import Verdict


def quote_shape(quote: "Quote | None") -> Shape | None:
    """Return one clause's wording, with its place in the user's copy."""
    return quote and pick(quote, "clause text") | place_keys(quote.place)


def clauses_shape(diff: "DocumentDiff", citers: "Citers | None") -> list[Shape]:
    """Return each clause that differs between two documents, with its edits and the rules that it concerns."""
    texts, clauses = (diff.old.document.shown.text, diff.new.document.shown.text), []
    for change in diff.changes:
        old, new = (one and one.clause.text for one in (change.old, change.new))
        edits = [
            pick(edit, "kind old new", old=texts[0][slice(*edit.old)], new=texts[1][slice(*edit.new)])
            for edit in change.edits
        ]
        was, now = diff.wording(change)
        rules = citers.concerned(change) if citers else []
        clauses.append(
            pick(
                change, "kind old new", old=old, new=new, old_text=was, new_text=now, edits=edits, rules=rules
            )
        )
    return clauses


def revision_shape(revision: "DocumentRevision | None") -> Shape:
    """Return what `new version` found in two documents. Without them, each list is empty."""
    if revision is None:
        return {"taken": [], "renumbered": [], "open_items": []}
    renumbering = revision.renumbering
    return {
        "taken": [
            {
                "rule": figure.owner.name,
                "clause": change.passage.clause,
                "old": figure.literal.spelling,
                "new": spelling,
            }
            for figure, spelling, change in revision.taken
        ],
        "renumbered": [
            {"old": old, "new": new}
            for old, new in (*renumbering.moved, *((one, None) for one in renumbering.deleted))
        ],
        "open_items": [
            pick(item, "clause kind rules wording", rules=[name.text for name in item.rules])
            for item in revision.items
        ],
    }


def verdict_shape(path: str, verdict: "Verdict") -> Shape:
    """Return the outcome of `check --source`."""
    return {
        **pick(verdict, "file articles items clauses", file=path),
        "depths": [
            pick(depth, "depth figures rates", depth=steps, in_lower_item=depth.lower)
            for steps, depth in sorted(verdict.depths.items())
        ],
        "covers": verdict.covers,
        "lacks": list(verdict.lacks),
        "printed_rates": {"in_rules": verdict.printed_rates, "no_calculation": verdict.passed_over},
        "constants": verdict.plumbing,
        "waived": [
            pick(one, "clause figure reason", figure=one.figure and one.figure.snippet.text, count=count)
            for one, count in verdict.waived.items()
        ],
    }
