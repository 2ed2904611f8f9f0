"""Billing on a Dask cluster. A task has no effect but its result, so one that is lost with its worker is just run again."""

import hashlib
import pickle
from collections.abc import Generator, Iterator
from importlib.metadata import version
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import numpy as np
from attrs import evolve

from yakkan.diagnostics import Text, YakkanError, error
from yakkan.diagnostics.libraries import needing
from yakkan.files.file_systems import DISK
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.files import Parquet
from yakkan.portfolio.heading import RowsHeader
from yakkan.portfolio.portfolio import Portfolio
from yakkan.portfolio.workers import Biller, Done, in_order, packed, with_inputs
from yakkan.values.columns.rationals import Array

_Result = TypeVar("_Result")
_WAIT = 30
"""The seconds to wait for the scheduler, and for a worker whenever there is none."""
_SECONDS_BETWEEN_LOOKS = 2
_LARGEST_GROUP = 1_100_000


class _Partition(NamedTuple):
    """A row group that a worker reads for itself."""

    heading: RowsHeader
    read: Parquet
    size: int
    repeats: Array

    def chunks(self) -> Iterator[Chunk]:
        start = 0
        for rows in self.read(self.size, None):
            repeats = self.repeats[slice(*np.searchsorted(self.repeats, (start, start + len(rows))))]
            yield Chunk(self.heading, rows, (), repeats - start)
            start += len(rows)


def _bill(job: Biller[_Result], sent: bytes) -> Done[list[_Result]]:
    task: Chunk | _Partition = pickle.loads(sent)
    chunks = task.chunks() if isinstance(task, _Partition) else [task]
    return with_inputs(lambda: list(map(job.bill, chunks)))


def _awaited(client: Any, future: Any) -> Any:
    """Wait for a task's result. Dask would wait for ever once its last worker is gone."""
    while True:
        try:
            return future.result(timeout=_SECONDS_BETWEEN_LOOKS)
        except TimeoutError:
            if future.status == "error":
                raise
            _await_worker(client)


def _await_worker(client: Any) -> None:
    try:
        client.wait_for_workers(1, timeout=_WAIT)
    except TimeoutError:
        raise error(
            "cluster-failed",
            f"the cluster has had no worker for {_WAIT} seconds, so nothing was written",
            f"クラスターにワーカーがない状態が {_WAIT} 秒続いたため、何も出力していません",
            hint=Text(
                "Start a worker, and run this again.", "ワーカーを起動して、もう一度実行してください。"
            ),
        ) from None


def _footers(paths: list[Path]) -> str:
    """Hash the sizes and the footers of some Parquet files. The result is empty if a file is absent."""
    digest = hashlib.sha256()
    try:
        for path in paths:
            with DISK.open(path) as file:
                digest.update(str(file.seek(max(path.stat().st_size - 65_536, 0))).encode() + file.read())
    except OSError:
        return ""
    return digest.hexdigest()


def _tasks(portfolio: Portfolio, client: Any) -> Iterator[Chunk | _Partition]:
    """Yield row groups if every worker sees the same Parquet files of bills and they have no tables, or else chunks."""
    files = [
        (heading, evolve(source.read, path=source.read.path.absolute()))
        for source, heading in portfolio.sources
        if isinstance(source.read, Parquet)
        and all(len(lines) <= _LARGEST_GROUP for _, lines in source.read.groups)
    ]
    paths = [read.path for _, read in files]
    if (
        portfolio.joins
        or portfolio.months
        or any(portfolio.terms.inputs[name].columns for name in portfolio.given_facts)
        or len(files) < len(portfolio.sources)
        or set(client.run(_footers, paths).values()) != {_footers(paths)}
    ):
        yield from portfolio.chunks()
        return
    start = 0
    for heading, read in files:
        for group in read.groups:
            repeats = portfolio.repeats(start, start := start + len(group[1]))
            yield _Partition(heading, evolve(read, groups=(group,)), portfolio.batch_size(heading), repeats)


def connect(address: str) -> Any:
    with needing("dask", Text("--scheduler", "--scheduler の指定")):
        from distributed import Client
    try:
        return Client(address, timeout=_WAIT, set_as_default=False)
    except (OSError, ValueError, RuntimeError) as problem:
        raise error(
            "no-scheduler",
            f"no Dask scheduler answers at {address}: {problem}",
            f"{address} の Dask スケジューラーに接続できません: {problem}",
        ) from None


def on_cluster(portfolio: Portfolio, job: Biller[_Result], client: Any) -> Generator[_Result, None, None]:
    """Apply a job to each chunk through a Dask client, and yield the results in order."""
    own = version("yakkan")
    hint = Text(
        f'The scheduler and every worker need yakkan {own}, from pip install ".[dask]".',
        f'スケジューラーと各ワーカーに、pip install ".[dask]" で yakkan {own} を入れてください。',
    )
    try:
        _await_worker(client)
        if others := set(client.run(version, "yakkan").values()) - {own}:
            raise error(
                "worker-version",
                f"a worker has yakkan {min(others)}",
                f"ワーカーの yakkan が {min(others)} です",
                hint=hint,
            )
        # Scattered data would be lost with its worker. A task's argument stays with the scheduler.
        shared = client.submit(pickle.loads, packed(job), pure=False)
        for billed in in_order(
            _tasks(portfolio, client),
            lambda task: client.submit(_bill, shared, pickle.dumps(task), pure=False, retries=2),
            lambda: 2 * max(sum(client.nthreads().values()), 1),
            lambda future: _awaited(client, future),
        ):
            yield from billed
    except YakkanError:
        raise
    except Exception as problem:
        # Dask has no one exception for a cluster that fails: it passes on whatever the other side raised.
        reason = f"{type(problem).__name__}: {problem}".partition("\n")[0]
        raise error(
            "cluster-failed",
            f"the cluster failed, so nothing was written: {reason}",
            f"クラスターでの計算に失敗したため、何も出力していません: {reason}",
            hint=hint if isinstance(problem, ImportError) else None,
        ) from problem
