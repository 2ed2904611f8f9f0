"""Faults in their one shape: the place and what is wrong, the line with a caret under it, and what to try."""

from collections.abc import Sequence

from yakkan.diagnostics import Fault, Place, Text
from yakkan.report.terminal import Terminal

_MOST_FAULTS = 50
_LEAD = 30
"""How many characters of a long line are kept ahead of the fault."""


def print_faults(
    terminal: Terminal, faults: Sequence[Fault], indent: int = 0, *, warns: bool = False
) -> None:
    margin, style = " " * indent, "bold yellow" if warns else "bold red"
    for number, fault in enumerate(faults[:_MOST_FAULTS]):
        if number and not indent:
            terminal.line()
        lead = Text("warning: ", "警告: ") if warns else ""
        where = f"{fault.place}  " if fault.place else ""
        terminal.line(margin, (where, "bold"), (lead, style), (fault.message, style))
        if fault.place and fault.place.text.strip():
            _print_excerpt(terminal, fault.place, margin + "    ")
        widest = max((terminal.width_of(words) for words, _ in fault.related), default=0)
        for words, place in fault.related:
            gap = " " * (widest - terminal.width_of(words) + 3)
            terminal.line(margin, "    ", words, gap, (str(place), "dim"))
        if fault.hint:
            terminal.line(margin, "    ", fault.hint)
    if (more := len(faults) - _MOST_FAULTS) > 0:
        en, ja = ("warnings", "警告") if warns else ("faults", "誤り")
        terminal.line(margin, Text(f"... and {more:,} more {en}", f"... ほか {more:,} 件の{ja}"))


def _print_excerpt(terminal: Terminal, place: Place, margin: str) -> None:
    room = terminal.width - len(margin)
    start = max(place.column - 1, 0)
    before, after = place.text[:start].lstrip(), place.text[start:].rstrip()
    marked, after = after[: place.length], after[place.length :]
    if terminal.width_of(before + marked[:room]) > room and len(before) > _LEAD:
        before = "..." + before[-_LEAD:]
    while terminal.width_of(before) > room - 10:
        before = "..." + before[4:]
    left = room - terminal.width_of(before)
    rest = (marked + after if place.column else after.lstrip())[: room + 1]
    if terminal.width_of(rest) > left:
        while terminal.width_of(rest) > left - 3:
            rest = rest[:-1]
        marked, rest = marked[: len(rest)], rest + "..."
    terminal.line(margin, before, rest)
    if place.column:
        terminal.line(
            margin, " " * terminal.width_of(before), ("^" * max(terminal.width_of(marked), 1), "red")
        )
