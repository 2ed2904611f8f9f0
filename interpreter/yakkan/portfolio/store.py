"""The store of a portfolio's working data: a temporary folder, or memory for rows that came from memory."""

import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import count
from pathlib import Path
from typing import BinaryIO

import numpy as np
import pyarrow as pa

from yakkan.diagnostics import Text, error
from yakkan.portfolio.sources import RowBatch
from yakkan.values.columns.rationals import Array


class Store:
    """A store for arrays and tables, in a `folder` or else in memory.

    Each method keeps its argument and returns a function that fetches it. What is fetched from a folder takes memory
    only while it is held.

    >>> with on_disk() as store:
    ...     fetch = store.array(np.arange(3))
    ...     fetch().tolist()
    [0, 1, 2]
    """

    def __init__(self, folder: Path | None = None) -> None:
        self.folder = folder
        self._numbers = count()

    @contextmanager
    def _new_file(self) -> Iterator[Path]:
        assert self.folder is not None
        try:
            yield self.folder / f"{next(self._numbers)}.npy"
        except OSError as problem:
            raise error(
                "unwritable-file",
                f"working files cannot be written in {self.folder.parent}: {problem.strerror or problem}",
                f"{self.folder.parent} に作業ファイルを書き込めません: {problem.strerror or problem}",
                hint=Text(
                    "Set TMPDIR to a folder with more room.",
                    "空きのあるフォルダーを TMPDIR に指定してください。",
                ),
            ) from None

    @contextmanager
    def scratch(self) -> Iterator[BinaryIO]:
        """Open a working file to write and to read back. The store must have a folder."""
        with self._new_file() as path, path.open("w+b") as file:
            yield file

    def array(self, array: Array) -> Callable[[], Array]:
        if self.folder is None:
            return lambda: array
        with self._new_file() as path:
            np.save(path, array)
        return partial(np.load, path, mmap_mode="r")

    def table(self, table: pa.Table) -> Callable[[], pa.Table]:
        if self.folder is None:
            return lambda: table
        with (
            self._new_file() as path,
            pa.OSFile(str(path), "wb") as file,
            pa.ipc.new_stream(file, table.schema) as writer,
        ):
            writer.write_table(table)
        return partial(_mapped, path)

    def rows(self, rows: RowBatch) -> Callable[[], RowBatch]:
        cells, lines = self.table(rows.cells), rows.lines
        fetch = (lambda span=lines: span) if isinstance(lines, range) else self.array(lines)
        return lambda: RowBatch(cells(), fetch())


def _mapped(path: Path) -> pa.Table:
    with pa.memory_map(str(path)) as file:
        return pa.ipc.open_stream(file).read_all()


@contextmanager
def on_disk() -> Iterator[Store]:
    with tempfile.TemporaryDirectory(prefix="yakkan-", ignore_cleanup_errors=True) as folder:
        yield Store(Path(folder))
