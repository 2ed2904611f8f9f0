"""Many cases at once: a table with a row for each bill, calculated in chunks by the one evaluator."""

from importlib.util import find_spec

from yakkan.diagnostics import error


def check_installed() -> None:
    """Raise an error if pyarrow is missing. Call this before importing any module of this package."""
    if find_spec("pyarrow") is None:
        raise error(
            "needs-extra",
            'portfolios need pyarrow: in the yakkan folder, run pip install ".[batch]"',
            '一括計算には pyarrow が必要です。yakkan のフォルダーで pip install ".[batch]" を実行してください',
        )
