"""A declarative rules engine for Japanese electricity tariffs: every yen has a clause."""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.2.0"
__all__ = [
    "Calculation",
    "LoadedTariff",
    "MemoryFiles",
    "YakkanError",
    "audit_invoice",
    "calculate",
    "calculate_batch",
    "calculate_case",
    "calculate_months",
    "compare_bills",
    "compare_options",
    "diff_tariffs",
    "load_tariff",
    "price_changes",
    "solve_case",
]

if TYPE_CHECKING:
    from yakkan.api import (
        audit_invoice,
        calculate,
        calculate_batch,
        calculate_case,
        calculate_months,
        compare_bills,
        compare_options,
        diff_tariffs,
        load_tariff,
        price_changes,
        solve_case,
    )
    from yakkan.diagnostics import YakkanError
    from yakkan.explain.calculation import Calculation
    from yakkan.files.file_systems import MemoryFiles
    from yakkan.load.tariffs import LoadedTariff
else:
    _HOMES = {
        "YakkanError": "diagnostics",
        "MemoryFiles": "files.file_systems",
        "LoadedTariff": "load.tariffs",
        "Calculation": "explain.calculation",
    }

    def __getattr__(name):
        """Import each name when it is first used, so that a command pays only for what it needs."""
        if name not in __all__:
            raise AttributeError(f"module 'yakkan' has no attribute {name!r}")
        return getattr(import_module(f"yakkan.{_HOMES.get(name, 'api')}"), name)

    def __dir__():
        return [*__all__, "__version__"]
