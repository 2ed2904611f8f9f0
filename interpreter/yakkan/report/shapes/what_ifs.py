"""The JSON keys of a sweep over a range, of options over a portfolio, and of a solution."""

from typing import TYPE_CHECKING

from yakkan.report.json import Shape, pick, unit_name

if TYPE_CHECKING:
    from yakkan.analyse.portfolio_options import PortfolioOptions
    from yakkan.analyse.solving import Solution
    from yakkan.analyse.sweeps import Sweep
    from yakkan.what_if.variations import Mix


def _facts(mix: "Mix") -> Shape:
    return {setting.fact: setting.value for setting in mix}


def sweep_shape(sweep: "Sweep | None") -> Shape | None:
    """Return the JSON of the range in `compare --vary`, if it has one."""
    if sweep is None:
        return None
    target = sweep.dial.target
    return {
        **pick(target, "name label", unit=unit_name(target.kind), values=sweep.values),
        "curves": [{"facts": _facts(curve.settings), "totals": curve.totals} for curve in sweep.curves],
        "crossings": [
            pick(
                one,
                "value step between totals",
                below=_facts(one.below.settings),
                above=_facts(one.above.settings),
            )
            for one in sweep.crossings
        ],
    }


def portfolio_options_shape(found: "PortfolioOptions") -> Shape:
    """Return the JSON of `compare --vary` with `--rows`."""
    keys = "cases refused by_exception total current difference cheaper dearer cheapest_for"
    return {
        **pick(found, "cases left_out current"),
        "options": [
            {"facts": _facts(one.settings), **pick(one, keys), "reason": one.reason and one.reason.message}
            for one in found.options
        ],
        "cheapest": found.cheapest,
        "customers": (
            pick(
                one,
                "id current best total difference",
                best=None if one.best is None else _facts(one.best.settings),
            )
            | ({"kept": dict(zip(found.kept, one.kept, strict=True))} if found.kept else {})
            for one in found.customers()
        ),
        "sweep": sweep_shape(found.sweep),
        "warnings": found.warnings,
    }


def solution_shape(solution: "Solution", under: str | None, counts: Shape | None = None) -> Shape:
    """Return the JSON of `solve`. `under` names a tariff whose total was sought, and a portfolio gives its `counts`."""
    target, tried = solution.target, solution.tried
    return {
        **pick(target, "name label clause", unit=unit_name(target.kind)),
        **pick(solution, "outcome value total remainder sought step standing standing_total answers"),
        "sought_under": under,
        "nearest": solution.best,
        "searched": {
            "first": tried[0].value,
            "last": tried[-1].value,
            **pick(solution, "passes is_monotone is_complete"),
            "tried": [pick(one, "value total", refused=one.refused and one.refused.message) for one in tried],
        },
        "portfolio": counts,
        "warnings": solution.warnings,
    }
