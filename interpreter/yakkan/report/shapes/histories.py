"""The JSON keys of a tariff's history."""

from yakkan.report.json import Shape, pick
from yakkan.report.shapes.revisions import diff_shape
from yakkan.revise.history import FigureHistory, History, HistoryEntry
from yakkan.values.kinds import DATE
from yakkan.values.shown import Value


def history_shape(history: History) -> Shape:
    """Return the JSON of `history`."""
    return pick(
        history,
        "asked versions figures",
        versions=map(_version, history.entries),
        figures=map(_figure, history.figures),
    )


def _version(entry: HistoryEntry) -> Shape:
    return pick(
        entry.edition,
        "name id version",
        in_force_from=Value(entry.edition.in_force_from, DATE),
        in_force_to=Value(entry.last_day, DATE),
        clause=entry.clause,
        changes=diff_shape(entry.diff, None, None)["changes"] if entry.diff else [],
    )


def _figure(figure: FigureHistory) -> Shape:
    unit = figure.unit
    values = (value and (value.held / unit.scale if unit else value) for value in figure.values)
    return pick(figure, "rule key clause label formula unit values", values=values)
