"""The progress of a long run, shown as a bar on a terminal, and otherwise as a line now and then."""

import time
from typing import TYPE_CHECKING

from yakkan.diagnostics import Text
from yakkan.report.writers.terminal import Terminal

if TYPE_CHECKING:
    import rich.progress

QUIET_SECONDS = 2
_SECONDS_BETWEEN_LINES = 10


class Progress:
    """A display of progress. It shows nothing for the first seconds, so that a quick run stays quiet."""

    def __init__(self, terminal: Terminal) -> None:
        self._terminal, self._due = terminal, time.monotonic() + QUIET_SECONDS
        self._doing, self._done = Text("", ""), 0
        self._bar: rich.progress.Progress | None = None

    def close(self) -> None:
        if self._bar:
            self._bar.stop()

    def advance(self, table: str | None, count: int, total: int | None) -> None:
        """Count more rows as read from `table`, where "" is the table of bills; or, if it is None, as calculated."""
        doing = Text(f"Reading {table or 'the rows'}", f"{table or '行の表'} を読込中")
        self.count(Text("Calculating", "計算中") if table is None else doing, count, total)

    def count(self, doing: Text, count: int, total: int | None) -> None:
        """Count more of some work as done."""
        is_new = doing != self._doing
        self._doing, self._done = doing, count + (0 if is_new else self._done)
        if time.monotonic() < self._due:
            return
        figures = f"{self._done:,}" + (f" / {total:,}" if total else "")
        if not self._terminal.console.is_terminal:
            self._terminal.line(doing, f": {figures}")
            self._due = time.monotonic() + _SECONDS_BETWEEN_LINES
            return
        from rich import progress

        if self._bar is None:
            words = progress.TextColumn("{task.description}", markup=False)
            columns = (words, progress.BarColumn(), progress.TimeRemainingColumn())
            self._bar = progress.Progress(*columns, console=self._terminal.console, transient=True)
            self._bar.start()
        if is_new or not self._bar.task_ids:
            for task in self._bar.task_ids:
                self._bar.remove_task(task)
            self._bar.add_task("", total=total)
        description = f"{self._terminal.plain(doing)}: {figures}"
        self._bar.update(self._bar.task_ids[0], description=description, completed=self._done)
