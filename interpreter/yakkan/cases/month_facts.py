"""The input of a run of months: which months they are, their reading days, and the facts of each."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise
from pathlib import Path
from statistics import median_low
from typing import NamedTuple

from attrs import evolve

from yakkan.cases.case_files import Case, Pairs, paths_named
from yakkan.cases.fact_reader import is_blank, table_file
from yakkan.diagnostics import Fault, Faults, Place, Text, YakkanError, error, limits
from yakkan.diagnostics.faults import placed
from yakkan.files.output_guard import note_named
from yakkan.files.yaml.nodes import Entries, Items, Node, Scalar, listed, plain_data
from yakkan.plan.program import Program
from yakkan.tables.cells.dates import read_fiscal_year
from yakkan.tables.cells.quantities import read_number
from yakkan.tables.cells.scalars import parse_value
from yakkan.tables.layout.data_rows import taken_for_subtotals
from yakkan.tables.layout.headers import Header, HeaderNames, is_memo, names_of, spellings
from yakkan.tables.small_tables import SheetCell, SmallTable, read_small_table, role_names
from yakkan.tables.words import is_likely_total, is_total, plain, words
from yakkan.values import calendar, kinds
from yakkan.values.calendar import date_text, month_text
from yakkan.values.columns.column import Span

_MOST_WARNINGS = 5
_LONGEST_PERIOD = 50
"""Days. Between two readings further apart than this, one has been left out."""


class MonthRow(NamedTuple):
    """A row of a case's `months` table: the facts that it gives for its month."""

    place: Place
    facts: Pairs


def read_month(text: str) -> int:
    """Read a month as a case writes it, or as an invoice does: 2023年7月分."""
    return int(parse_value(re.sub("(分|度)$", "", text.strip()), kinds.MONTH))


def read_months(text: str) -> range:
    """Read a run of months, written as `FIRST..LAST`, as one month, or as a fiscal year: 2026年度."""
    if year := read_fiscal_year(text):
        return year
    ends = re.split(r"\.\.+|~| to ", plain(text))
    hint = Text("Write it like 2023-04..2024-03.", "2023-04..2024-03 のように書きます。")
    try:
        first, last = map(read_month, ends * 2 if len(ends) == 1 else ends)
    except (YakkanError, ValueError):
        raise error(
            "bad-months", f"{text} is not a run of months", f"{text} は月の範囲として読めません", hint=hint
        ) from None
    if last < first:
        raise error(
            "backward-range", f"{text} ends before it starts", f"{text} は終わりが始まりより前です", hint=hint
        )
    return range(first, last + 1)


def reading_periods(case: Case) -> dict[int, Span]:
    """List the periods between the case's `reading_days`, by month."""
    node = case.document.values.get("reading_days")
    if node is None:
        return {}
    days = []
    for item in listed(node):
        with placed(item.place):
            days.append((int(parse_value(plain_data(item) or "", kinds.DATE)), item.place))
    return periods_between(days, node.place)


def periods_between(days: Sequence[tuple[int, Place | None]], whole: Place | None) -> dict[int, Span]:
    """List the periods from each reading day to the eve of the next, by the month in which each ends.

    Each day comes with its place, and `whole` is that of the list. A reading that strays over the turn of a month does not
    upset the order: the periods are months in a row.
    """
    if len(days) < 2:
        raise error(
            "bad-reading-days",
            "reading_days needs at least two days: the one that opens a period, and the next",
            "reading_days には、算定期間の初日とその次の検針日の、少なくとも2つを書きます",
            whole,
        )
    for (opens, _), (closes, place) in pairwise(days):
        before, day = date_text(opens), date_text(closes)
        if closes <= opens:
            raise error(
                "bad-reading-days",
                f"{day} does not come after {before}",
                f"{day} は {before} より後ではありません",
                place,
            )
        if closes - opens > _LONGEST_PERIOD:
            raise error(
                "missing-reading-day",
                f"a reading day is missing between {before} and {day}",
                f"{before} と {day} の間の検針日がありません",
                place,
            )
    spans = [Span(opens, closes - 1) for (opens, _), (closes, _) in pairwise(days)]
    first = median_low(int(calendar.month_of(span.high)) - number for number, span in enumerate(spans))
    return dict(enumerate(spans, first))


def month_rows(case: Case, programs: Sequence[Program]) -> tuple[dict[int, MonthRow], SmallTable | None]:
    """Read the rows of the case's `months` table by month. Also return the file that held them, if one did."""
    node, table = case.document.values.get("months"), None
    if node is None or is_blank(node):
        return {}, None
    if isinstance(node, Items):
        rows = [_typed_row(item, programs) for item in node.items]
    elif isinstance(node, Entries) and "file" not in node.values:
        raise _not_a_table(node)
    else:
        typed = {name: wanted.kind for program in programs for name, wanted in program.inputs.items()}
        typed["month"] = kinds.MONTH
        table = read_small_table(table_file(node), _columns(programs), ["month"], kinds_of=typed)
        rows = _file_rows(table)
        labels = (cells[0].text for cells in table.rows if is_likely_total(cells[0].text))
        said = (*taken_for_subtotals(labels), *_bad_cells(rows, programs))
        table = table._replace(warnings=(*table.warnings, *said))
        texts = (cell.text for cells in table.rows for cell in cells)
        note_named(table.file, paths_named(Path(table.file).parent, texts, case.files))
    faults, found, months = Faults(), dict[int, MonthRow](), HeaderNames(role_names("month")).best
    for row in rows:
        with faults.gathering(), placed(row.place):
            cell = next((cell for key, cell in row.facts if spellings(key.text)[0].name in months), None)
            if not isinstance(cell, Scalar) or not cell.text:
                raise error("missing-value", "this row has no month", "この行には month がありません")
            with placed(cell.place):
                month = read_month(cell.text)
            if month in found:
                name = month_text(month)
                message = Text(f"months has two rows for {name}", f"months に {name} の行が二つあります")
                related = ((Text("the first is here", "最初の行"), found[month].place),)
                raise YakkanError([Fault("duplicate-key", message, row.place, related=related)])
            own = [(key, value) for key, value in row.facts if value is not cell and not is_blank(value)]
            found[month] = MonthRow(row.place, own)
    faults.raise_any()
    return found, table


def _bad_cells(rows: Iterable[MonthRow], programs: Sequence[Program]) -> list[Text]:
    """Warn of the cells that cannot be read. Each is an error only if its month is calculated."""
    faults, inputs = Faults(), {name: wanted for one in programs for name, wanted in one.inputs.items()}
    for key, node in (pair for row in rows for pair in row.facts):
        wanted = inputs.get(key.text)
        if wanted and not wanted.columns and isinstance(node, Scalar) and not is_blank(node):
            with faults.gathering(), placed(node.place):
                parse_value(node.text, wanted.kind)
    return [
        Text(
            f"{fault.place}  {fault.message.en}, so that month cannot be calculated.",
            f"{fault.place}  {fault.message.ja}。この月は計算できません。",
        )
        for fault in faults.found[:_MOST_WARNINGS]
    ]


def check_length(months: range) -> None:
    if len(months) > limits.MONTHS:
        most = f"{limits.MONTHS:,}"
        raise error(
            "too-many-months", f"a run has at most {most} months", f"続けて計算できるのは {most} か月までです"
        )


def _not_a_table(node: Node) -> YakkanError:
    return error(
        "not-a-table",
        "months is a table with a row a month: give a list of rows, or {file: PATH}",
        "months は1か月1行の表です。行のリストか {file: パス} を書きます",
        node.place,
        Text(
            "A row is like {month: 2023-04, power_factor: 98}.",
            "行は {month: 2023-04, power_factor: 98} のように書きます。",
        ),
    )


def _typed_row(node: Node, programs: Sequence[Program]) -> MonthRow:
    if not isinstance(node, Entries):
        raise _not_a_table(node)
    remarks = [key for key, _ in node.pairs() if is_memo(key.text)]
    if remarks:
        names = HeaderNames(_columns(programs))
        remarks = [key for key in remarks if not names.match(Header(0, key.text))]
    return MonthRow(node.place, [pair for pair in node.pairs() if pair[0] not in remarks])


def _columns(programs: Sequence[Program]) -> dict[str, Sequence[Sequence[str]]]:
    """List the names of the columns of a file of months. A header may leave out what a fact's label has in brackets."""
    inputs = {name: wanted for program in programs for name, wanted in program.inputs.items()}
    stems = {name: [plain(label).partition("(")[0] for label in inputs[name].fact.label] for name in inputs}
    # The empty list ranks every name of a fact below those of the month.
    return {name: [[], *lists, stems[name]] for name, lists in names_of(inputs).items()} | role_names("month")


def _file_rows(table: SmallTable) -> list[MonthRow]:
    """Turn a file's rows into pairs of a fact's name and its value.

    A column that only numbers or names the rows is left out. Any other header stays, to be refused as a fact.
    """
    keys, units = [*table.headers], [""] * len(table.headers)
    for name, (header, _, unit, _) in table.columns.items():
        keys[header.position] = evolve(keys[header.position], text=name)
        units[header.position] = unit.name if unit and name != "month" else ""
    known, asides = (
        {match.header.position for match in table.columns.values()},
        HeaderNames(role_names("aside")),
    )
    read = [at for at, key in enumerate(keys) if at in known or not asides.match(Header(at, key.text))]
    return [
        MonthRow(cells[0].row_place, [(keys[at], _with_unit(cells[at], units[at])) for at in read])
        for cells in table.rows
        if not is_total(cells[0].text)
    ]


def _with_unit(cell: SheetCell, unit: str) -> SheetCell:
    if plain(cell.text) in words().dashes:
        return evolve(cell, text="")
    if not unit or not cell.text:
        return cell
    with placed(cell.place):
        return cell if read_number(cell.text)[1] else evolve(cell, text=f"{cell.text} {unit}")
