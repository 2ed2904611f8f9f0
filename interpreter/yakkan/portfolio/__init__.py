"""Many cases at once: a table with a row for each bill, calculated in chunks by the one evaluator."""

from yakkan.diagnostics import Text
from yakkan.diagnostics.libraries import needing


def check_installed() -> None:
    """Raise an error if pyarrow is missing or fails to load. Call this before importing any module of this package."""
    with needing("batch", Text("a portfolio", "一括計算")):
        import pyarrow.compute  # noqa: F401
