"""The JSON keys of a run of test cases: its failures, and its coverage."""

from yakkan.report.json import Shape, pick, place_keys
from yakkan.report.shapes.bills import entry_shape
from yakkan.testing.coverage import GROUPS, VersionCoverage
from yakkan.testing.expectations import Difference, Outcome
from yakkan.testing.suite import Suite


def suite_shape(suite: Suite, failures: list[Shape]) -> Shape:
    """Return the JSON of `test`, once the suite has run and each failure has been given its shape."""
    shape = pick(suite, "passed failed", skipped=suite.without_expectations, failures=failures)
    shape["errors"] = suite.unreadable.found
    return shape | ({"coverage": map(_coverage, suite.coverage.versions())} if suite.coverage else {})


def failure_shape(outcome: Outcome, *, derived: bool) -> Shape:
    """Describe a case that failed. If it is `derived`, add the derivation of its first difference."""
    return {
        **pick(outcome.case.place, "file line", case=outcome.case.number, title=outcome.case.title),
        "differences": [_difference(difference) for difference in outcome.differences],
        "errors": outcome.faults,
        "trace": [entry_shape(entry) for entry in outcome.trace()] if derived else [],
    }


def _difference(difference: Difference) -> Shape:
    month = "month" if difference.month else ""
    return pick(difference, f"name key {month} expected found") | place_keys(difference.place)


def _coverage(version: VersionCoverage) -> Shape:
    counts = {group: dict(zip(("reached", "total"), version.counts(group), strict=True)) for group in GROUPS}
    missed = [
        pick(
            part, "clause rule kind", rule=part.rule.name, number=part.number or None, text=part.words or None
        )
        | place_keys(part.snippet.place())
        for part in version.missed
    ]
    return pick(version.edition, "id version", **counts, missed=missed)
