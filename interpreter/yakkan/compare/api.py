"""The calls for comparing that `import yakkan` offers."""

import os
from collections.abc import Iterable
from pathlib import Path

from yakkan.compare.bills import Comparison, comparison_of
from yakkan.compare.changes import Compared, Diff
from yakkan.compare.diff import diff_of
from yakkan.compare.impact import Impact
from yakkan.compare.pricing import impact_of
from yakkan.diagnostics import error
from yakkan.load.git_folders import program_of
from yakkan.load.tariffs import LoadedTariff
from yakkan.run.bill import Bill
from yakkan.run.calculation import Calculation
from yakkan.run.suite import cases_in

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


def compare_bills(old: Bill | Calculation, new: Bill | Calculation) -> Comparison:
    """Why two bills differ, line by line. A calculation stands for its bill."""
    return comparison_of(*(side.bill() if isinstance(side, Calculation) else side for side in (old, new)))
