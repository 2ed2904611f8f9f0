"""The names that a bundled tariff has gained since format version 1.

An overlay that was saved before then may have used any of them for something of its own. It must still load, so the
tariff gives the name up, and keeps its own declaration under another.
"""

from collections.abc import Sequence

from yakkan.check.symbols import SymbolTable
from yakkan.files.folders import package_folder
from yakkan.load.expansion import renamed
from yakkan.model.modules import SORTS
from yakkan.model.tariff import RuleFile, Tariff
from yakkan.plan.references import References

SUFFIX = "_in_base"


def with_room_for(overlay: Sequence[RuleFile], base: Tariff, bundled: Tariff) -> Tariff:
    """Return a base in which each later name of the `bundled` tariff under it that an overlay declares is renamed."""
    declared = {one.name for file in overlay for sort in SORTS for one in getattr(file, sort)}
    declared -= {name.text for file in overlay for name in file.removes}
    # A name that has been given up already is that of a lower overlay.
    given_up = {name.removesuffix(SUFFIX) for name in _names(base) if name.endswith(SUFFIX)}
    later = (declared & _names(bundled)) - _first_names(bundled.edition.id) - given_up
    if not later:
        return base
    return renamed(base, References(SymbolTable(base).references), {name: name + SUFFIX for name in later})


def _names(tariff: Tariff) -> set[str]:
    return {name for sort in SORTS for name in getattr(tariff, sort)}


def _first_names(tariff: str) -> set[str]:
    """Read the names that a tariff had in format version 1."""
    text = (package_folder("load") / "first_names.txt").read_text("utf-8")
    return set(text.partition(f"[{tariff}]")[2].partition("[")[0].split())
