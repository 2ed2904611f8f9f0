"""The billing of chunks on this machine, in this process or in a pool of workers, with the results kept in order."""

import os
import pickle
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from multiprocessing import get_context, parent_process
from pathlib import Path
from typing import Any, Protocol, TypeAlias, TypeVar

import pyarrow as pa

from yakkan.diagnostics import Text, error
from yakkan.diagnostics.stack import on_fresh_stack
from yakkan.files.output_guard import OutputGuard, note_input
from yakkan.portfolio.chunks import Chunk
from yakkan.portfolio.portfolio import Portfolio

_Task = TypeVar("_Task")
_Result = TypeVar("_Result", covariant=True)
Done: TypeAlias = tuple[_Result, set[Path]]
"""What a worker sends back: its result, and the files that it read."""
_WORTH_STARTING = 3.0
"""The seconds of work that must be left for starting more processes to pay."""


class Biller(Protocol[_Result]):
    """A job that can be pickled and applied to any chunk, such as billing it or pricing a revision on it."""

    def bill(self, chunk: Chunk) -> _Result: ...


_job: Biller[Any]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def packed(job: Biller[Any]) -> bytes:
    """Pickle a job, with its checked tariff and the case's facts, for another process."""
    return on_fresh_stack(pickle.dumps, job, pickle.HIGHEST_PROTOCOL)


def with_inputs(work: Callable[[], _Result]) -> Done[_Result]:
    """Do a worker's task, and note the files that it reads for the guard of the process that will write."""
    with OutputGuard().on_duty() as guard:
        return work(), guard.inputs


def in_order(
    tasks: Iterable[_Task],
    submit: Callable[[_Task], Any],
    at_once: Callable[[], int],
    wait: Callable[[Any], Done[Any]] = lambda future: future.result(),
) -> Iterator[Any]:
    """Submit tasks and yield their results in order, with at most `at_once()` running or waiting to be taken."""
    waiting: deque[Any] = deque()

    def first() -> Any:
        result, inputs = wait(waiting.popleft())
        for path in inputs:
            note_input(path)
        return result

    for task in tasks:
        waiting.append(submit(task))
        while len(waiting) >= at_once():
            yield first()
    while waiting:
        yield first()


def on_this_machine(
    portfolio: Portfolio, job: Biller[_Result], processes: int | None = None
) -> Generator[_Result, None, None]:
    """Apply a job to each chunk, and yield the results in order.

    Unless a number of processes is given, all the cores are used once the first chunks show that it pays.
    """
    chunks, count, sent = portfolio.chunks(), processes or cores(), packed(job) if processes != 1 else b""
    if processes is None or count == 1:
        done, started = 0, time.perf_counter()
        for chunk in chunks:
            yield job.bill(chunk)
            done += len(chunk.rows)
            if (
                count > 1
                and (time.perf_counter() - started) * (portfolio.size - done) > _WORTH_STARTING * done
            ):
                break
        else:
            return
    # Windows can wait on no more than 61 processes.
    pool = ProcessPoolExecutor(
        min(count, 61) if os.name == "nt" else count, get_context("spawn"), _start, (sent,)
    )

    def submit(chunk: Chunk) -> Any:
        # What this process has freed would otherwise be kept for work that it now leaves to the others.
        pa.default_memory_pool().release_unused()
        return pool.submit(_bill, chunk)

    try:
        yield from in_order(chunks, submit, lambda: count + 1)
    except BrokenProcessPool:
        hint = Text(
            "If memory ran out, use fewer with --jobs.", "メモリ不足の場合は --jobs で数を減らしてください。"
        )
        raise error(
            "worker-stopped",
            "a worker process was stopped, so nothing was written",
            "計算用のプロセスが停止したため、何も出力していません",
            hint=hint,
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start(sent: bytes) -> None:
    global _job
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _job = pickle.loads(sent)


def _end_with_parent() -> None:
    if parent := parent_process():
        parent.join()
        os._exit(1)


def _bill(chunk: Chunk) -> Done[Any]:
    return with_inputs(lambda: _job.bill(chunk))
