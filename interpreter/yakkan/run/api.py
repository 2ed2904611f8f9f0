"""The calls that `import yakkan` offers."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from yakkan.cases.case_files import read_case
from yakkan.cases.python_values import written
from yakkan.load.tariffs import LoadedTariff, find
from yakkan.run.calculation import Calculation, calculation_of, run_case

if TYPE_CHECKING:
    from yakkan.run.months import MonthRun


def load_tariff(tariff: str | os.PathLike[str]) -> LoadedTariff:
    """A bundled id, `ID@VERSION` or a folder, with every version checked. Load once to calculate many times."""
    loaded = _found(tariff)
    for version in loaded.versions:
        _ = version.program
    return loaded


def calculate(
    tariff: LoadedTariff | str | os.PathLike[str],
    facts: Mapping[str, object],
    *,
    readings: Mapping[str, Literal["used", "other"]] | None = None,
) -> Calculation:
    """A calculation from facts, each by its name or label. A float is refused, since it is not exact."""
    loaded = tariff if isinstance(tariff, LoadedTariff) else _found(tariff)
    return calculation_of(loaded, [written(facts, "facts")], written(readings or {}, "readings"))


def calculate_case(
    path: str | os.PathLike[str], *, case: int | None = None, facts: Mapping[str, object] | None = None
) -> Calculation:
    """A calculation from a case file. `case` picks one of several, from 1, and `facts` override the file's."""
    return run_case(read_case(Path(path), case), [written(facts or {}, "facts")])


def calculate_months(
    path: str | os.PathLike[str],
    months: str | None = None,
    *,
    case: int | None = None,
    facts: Mapping[str, object] | None = None,
) -> "MonthRun":
    """A run of months, such as `"2023-04..2024-03"`; by default those that the case lists, or else its own period."""
    from yakkan.run.months import months_asked, run_months, schedule_of

    schedule = schedule_of(read_case(Path(path), case), [written(facts or {}, "facts")])
    return run_months(schedule, months_asked(schedule, months))


def _found(tariff: str | os.PathLike[str]) -> LoadedTariff:
    """A path object is always a folder, even one named like a bundled tariff."""
    return find(tariff if isinstance(tariff, str) else str(Path(tariff).absolute()))
