"""A derivation for a person to read, as a numbered worksheet."""

from collections.abc import Iterator, Sequence
from pathlib import PurePath

from yakkan.diagnostics import Language, Place, Text
from yakkan.explain.trace import Entry, Step
from yakkan.report.terminal import Piece, Terminal
from yakkan.report.views.invoice import names

TITLE = Text("Derivation", "計算過程")
_SOURCES = {
    "given": Text("given", "指定値"),
    "default": Text("default", "既定値"),
    "set": Text("set by with", "with による値"),
    "blank": Text("not given", "指定なし"),
}
_LEADS = {
    "value": Text("=", "="),
    "when": Text("when", "条件"),
    "check": Text("refuse if", "拒否条件"),
    "require": Text("require", "要件"),
    "adjusts": Text("adjusts", "調整前"),
    "default": Text("=", "="),
    "with": Text("with", "置換"),
    "rows": Text("rows", "行"),
    "stop_when": Text("stop when", "終了条件"),
}


def within_depth(trace: Sequence[Entry], depth: int | None) -> list[Entry]:
    """The entries that are at most so many steps from the first."""
    if depth is None:
        return list(trace)
    level, near = [trace[0]], {trace[0]}
    for _ in range(min(depth, len(trace))):
        level = [used for entry in level for used in entry.uses if used not in near]
        near.update(level)
    return [entry for entry in trace if entry in near]


def short(place: Place) -> str:
    return f"{PurePath(place.file).name}:{place.line}" if place.line else PurePath(place.file).name


def title_of(entry: Entry, language: Language) -> str:
    """An entry's name, with its row or its arguments."""
    title = entry.name
    if arguments := entry.arguments:
        title += f"({', '.join(value.text(language) for value in arguments.values())})"
    if row := entry.row:
        title += f"[{', '.join(key.text(language) for key in row)}]"
    return title


def remarks_on(entry: Entry, language: Language, layered: bool) -> list[str]:
    """What is said of an entry beside its label."""
    remarks = []
    if entry.rows > 1:
        remarks.append(
            Text(f"first of {entry.rows:,} rows", f"全 {entry.rows:,} 行のうち最初の行").say(language)
        )
    if within := entry.within:
        remarks.append(names(within, language))
    if entry.source != "rule":
        at = entry.given_at
        remarks.append(_SOURCES[entry.source].say(language) + (f" {short(at)}" if at else ""))
    if entry.source == "rule":
        remarks.append(short(entry.place))
    return [*remarks, entry.layer] if layered else remarks


def step_lines(
    step: Step, entry: Entry, language: Language, worded: tuple[str, str] | None = None
) -> Iterator[tuple[str, str]]:
    """A step as lines, each with its lead: as written, and then with values put in where that says more.

    `worded` is the same two in labels and words, to show in their place.
    """
    lead, value = _LEADS[step.purpose].say(language), step.value.text(language, labels=bool(worded))
    written, values = worded or (step.expression, step.with_values.say(language))
    outcome, count = "", step.rows_true
    if count is not None:
        outcome = f"  → {value}"
        if step.rows > 1:
            outcome = "  → " + Text(
                f"yes on {count:,} of {step.rows:,} rows", f"{step.rows:,} 行中 {count:,} 行が該当"
            ).say(language)
    marks = [
        str(step.clause or ""),
        step.label.say(language) if step.label and step.purpose == "value" else "",
    ]
    if step.layer != entry.layer:
        marks.append(step.layer)
    if count is None and 1 < entry.rows != step.rows:
        marks.append(Text(f"{step.rows:,} rows", f"{step.rows:,} 行").say(language))
    aside = f"  ({', '.join(filter(None, marks))})" if any(marks) else ""
    says_more = values not in (written, value)
    yield (
        lead,
        (f"{step.name}: " if step.name and not worded else "")
        + written
        + aside
        + ("" if says_more else outcome),
    )
    if says_more:
        yield lead if lead == "=" else "", values + outcome
    if note := step.note:
        yield "", note.say(language)


def shown_steps(entry: Entry) -> list[Step]:
    """The steps that say more than the entry's value does."""
    return [
        step
        for step in entry.steps
        if step.purpose != "require"
        and not (step.purpose == "default" and step.expression == step.value.text("en"))
    ]


def lines_of(entry: Entry, language: Language) -> list[str]:
    """An entry's steps as plain lines."""
    steps = shown_steps(entry)
    return [f"{lead or ' '} {words}" for step in steps for lead, words in step_lines(step, entry, language)]


def is_layered(trace: Sequence[Entry]) -> bool:
    """Whether its rules come from more than one version or overlay."""
    return len({entry.layer for entry in trace} | {step.layer for entry in trace for step in entry.steps}) > 1


def print_trace(terminal: Terminal, trace: Sequence[Entry], depth: int | None = None) -> None:
    language, shown = terminal.language, within_depth(trace, depth)
    numbers = {entry: number for number, entry in enumerate(shown, 1)}
    layered = is_layered(trace)
    indent = len(str(len(shown))) + 3
    for entry, number in numbers.items():
        terminal.line()
        head = f"[{number}]".ljust(indent)
        _hanging(
            terminal, head, (title_of(entry, language), "bold"), " = ", (entry.value.text(language), "bold")
        )
        about = [entry.label.say(language), str(entry.clause or ""), *remarks_on(entry, language, layered)]
        terminal.paragraph((" · ".join(filter(None, about)), "dim"), indent=indent)
        for step in shown_steps(entry):
            lead_width = 0
            for lead, words in step_lines(step, entry, language):
                lead_width = lead_width or terminal.width_of(lead)
                _hanging(terminal, " " * indent + (lead or " " * lead_width) + " ", words)
        if readings := entry.readings:
            _hanging(
                terminal, " " * indent + Text("reading ", "解釈 ").say(language), (", ".join(readings), "dim")
            )
        if used := [f"[{numbers[used]}]" for used in entry.uses if used in numbers]:
            _hanging(terminal, " " * indent + Text("from ", "参照 ").say(language), (" ".join(used), "dim"))


def _hanging(terminal: Terminal, head: str, *pieces: Piece) -> None:
    width = terminal.width_of(head)
    lines = terminal.wrapped(terminal.text(*pieces), terminal.width - width)
    terminal.print(terminal.text(" " * width if number else head) + line for number, line in enumerate(lines))
