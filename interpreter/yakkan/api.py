"""The calls for comparing that `import yakkan` offers."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from yakkan.analyse.audit import Audit, audit_of
from yakkan.analyse.options import Ranking, ranking_of
from yakkan.analyse.two_bills import BillComparison, comparison_of
from yakkan.cases.case_files import read_case
from yakkan.cases.fact_reader import is_blank
from yakkan.cases.invoices import read_invoice
from yakkan.cases.python_values import written
from yakkan.cases.variations import Variation
from yakkan.diagnostics import error
from yakkan.files.yaml.nodes import listed
from yakkan.load.git_revisions import program_of
from yakkan.load.tariffs import LoadedTariff
from yakkan.revise.case_impact import impact_of
from yakkan.revise.changes import Compared, Diff
from yakkan.revise.diff import diff_of
from yakkan.revise.impact import Impact
from yakkan.run.bill import Bill
from yakkan.run.calculation import Calculation
from yakkan.run.months import months_asked, schedule_of
from yakkan.testing.suite import cases_in

_Tariff = LoadedTariff | str | os.PathLike[str]


def diff_tariffs(old: _Tariff, new: _Tariff) -> Diff:
    """The changes of meaning between two tariffs: each a bundled id, `ID@VERSION`, a folder or `REVISION:PATH`."""
    return diff_of(_compared(old), _compared(new))


def _compared(tariff: _Tariff) -> Compared:
    if isinstance(tariff, LoadedTariff):
        return Compared(tariff.latest.edition.name, tariff.latest.program)
    return Compared(
        os.fspath(tariff), program_of(tariff if isinstance(tariff, str) else str(Path(tariff).absolute()))
    )


def price_changes(diff: Diff, cases: Iterable[str | os.PathLike[str]] | str | os.PathLike[str]) -> Impact:
    """What a diff's changes do to the cases in some files and folders, whatever their own tariffs and dates.

    A case that is meant to be refused is left out.
    """
    paths = [Path(cases)] if isinstance(cases, str | os.PathLike) else list(map(Path, cases))
    found = [case for case in cases_in(paths) if "refused" not in case.document.values]
    if not found:
        where = ", ".join(map(str, paths))
        raise error(
            f"there is no case to price in {where}", f"{where} には影響額を計算できるケースがありません"
        )
    return impact_of(diff, found)


def compare_bills(old: Bill | Calculation, new: Bill | Calculation) -> BillComparison:
    """Why two bills differ, line by line. A calculation stands for its bill."""
    return comparison_of(*(side.bill() if isinstance(side, Calculation) else side for side in (old, new)))


def compare_options(
    path: str | os.PathLike[str],
    vary: Mapping[str, Iterable[object] | None],
    months: str | None = None,
    *,
    case: int | None = None,
    facts: Mapping[str, object] | None = None,
) -> Ranking:
    """A case under each mix of some facts' values, cheapest first. `None` for the values tries every choice."""
    schedule = schedule_of(read_case(Path(path), case), [written(facts or {}, "facts")])
    variations = [
        Variation(key, None if is_blank(node) else listed(node)) for key, node in written(vary, "vary")
    ]
    return ranking_of(schedule, months_asked(schedule, months), variations)


def audit_invoice(
    path: str | os.PathLike[str],
    invoice: str | os.PathLike[str],
    months: str | None = None,
    *,
    case: int | None = None,
    facts: Mapping[str, object] | None = None,
) -> Audit:
    """An invoice's figures, from a table file, checked against a case."""
    schedule = schedule_of(read_case(Path(path), case), [written(facts or {}, "facts")])
    return audit_of(schedule, read_invoice(Path(invoice)), months)
