"""A document set in each format. Every writer but `text` has `written(document, provenance, language)`."""

import datetime as dt
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from yakkan.diagnostics import Text, error

NO_DATE = dt.datetime(2000, 1, 1)
"""Stands where a format asks when a file was made, so that the same input gives the same bytes."""


class Written(NamedTuple):
    """A file's bytes, and whatever its maker should know that it does not show as given."""

    content: bytes
    warnings: tuple[Text, ...] = ()


@contextmanager
def needing(extra: str, format_name: str) -> Iterator[None]:
    """Around the import of an extra's libraries."""
    try:
        yield
    except ImportError:
        command = f'pip install ".[{extra}]"'
        raise error(
            "needs-extra",
            f"{format_name} needs an extra: run {command} in yakkan's folder",
            f"{format_name} の出力には追加のインストールが必要です。yakkan のフォルダーで {command} を実行してください",
        ) from None
