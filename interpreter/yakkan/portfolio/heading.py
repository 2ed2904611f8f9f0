"""The matching of the columns of a portfolio's rows to the facts that they give."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path

import pyarrow as pa
from attrs import evolve, frozen

from yakkan.cases.case_files import paths_named
from yakkan.cases.fact_columns import FactPlaces, fact_headers, match_facts
from yakkan.diagnostics import Notice, Place, Text
from yakkan.diagnostics.faults import placed
from yakkan.files.output_guard import note_named
from yakkan.plan.program import Input
from yakkan.portfolio import arrays
from yakkan.portfolio.arrays import Arrow
from yakkan.portfolio.decoding import ColumnSpelling
from yakkan.portfolio.sources import SAMPLE, Head, RowBatch, RowSource
from yakkan.tables.cells.cell_reader import is_mangled, lost_digits
from yakkan.tables.cells.scalars import Notation
from yakkan.tables.formats.sheets import ListedLines, Sheet, column_letters
from yakkan.tables.layout.headers import (
    Header,
    HeaderNames,
    is_memo,
    names_of,
)
from yakkan.tables.layout.plain_tables import factor_warnings, with_second_row
from yakkan.tables.layout.table_region import TableRegion, is_blank
from yakkan.tables.layout.unread_columns import likely_meanings
from yakkan.tables.settings import check_only, detect_notation
from yakkan.tables.sheet_table import about_file
from yakkan.tables.words import first_few, fold
from yakkan.values import kinds
from yakkan.values.kinds import Kind

_ROWS_AT_ONCE = 10_000
_PLAIN_SETTINGS = ("sheet", "encoding", "separator", "header_line", "date_order", "decimal")


class FactColumn(FactPlaces):
    """The column of a fact in a portfolio's rows, or the two that hold the ends of a range."""

    def cells(self, rows: RowBatch) -> Arrow:
        columns = [arrays.whole(rows.cells.column(place)) for place in self.places]
        return columns[0] if len(columns) == 1 else pa.StructArray.from_arrays(columns, ["from", "to"])


@frozen(eq=False)
class RowsHeader:
    """The header of one file of rows, matched to the facts. `unused` are the headers that name no fact.

    `warnings` are those that its titles and notes earn.
    """

    head: Head
    facts: Mapping[str, FactColumn]
    notation: Notation
    unused: tuple[str, ...]
    warnings: tuple[Text, ...] = ()

    def kinds(self, inputs: Mapping[str, Input]) -> dict[int, Kind]:
        """Give the kind of each column that is read, by its position."""
        return {place: inputs[name].kind for name, given in self.facts.items() for place in given.places}

    def spelling(self, wanted: Input) -> ColumnSpelling:
        return ColumnSpelling(wanted, evolve(self.notation, scale=self.facts[wanted.fact.name].scale))


def notation_of(head: Head, sample: Sequence[Sequence[str]], columns: Mapping[int, kinds.Kind]) -> Notation:
    """Find how a file writes dates and decimals, from its first rows and the kind of the column at each position."""
    cells = [(kind, [row[place] for row in sample]) for place, kind in columns.items()]
    is_all = bool(head.line) and len(sample) < SAMPLE
    return detect_notation(cells, head.name, head.separator, head.settings, is_all=is_all)


def check_plain_settings(head: Head) -> None:
    """Refuse the settings that only a table fact has a use for."""
    with placed(Place(head.name)):
        check_only(head.settings, _PLAIN_SETTINGS)


def heading_of(
    head: Head,
    sample: Sequence[Sequence[str]],
    inputs: Mapping[str, Input],
    ignored: Collection[str],
    own: Collection[str] = (),
) -> RowsHeader:
    """Match the headers of a file of rows to the facts. `ignored` are headers or facts whose columns are not read.

    A header among `own` that names no fact is the user's own, and is taken for no slip.
    """
    check_plain_settings(head)
    names, left_out = fact_headers(inputs), set(map(fold, ignored))
    if sample and not sample[0][head.id]:
        joined = with_second_row(head.headers, sample[0][: len(head.headers)], names)
        if joined is not None:
            head, sample = evolve(head, headers=tuple(joined), subheaders=(sample[0],)), sample[1:]
    headers = [
        Header(position, text)
        for position, text in enumerate(head.headers)
        if text
        and position != head.id
        and fold(text) not in left_out
        and not text.startswith("__index_level_")
    ]
    kept = set(map(fold, own))
    headers = [header for header in headers if fold(header.text) not in kept or names.match(header)]
    found = match_facts(headers, inputs, _region(head), head.place, _correct_it, left_out)
    facts = {name: FactColumn(*places) for name, places in found.items()}
    columns = {place: inputs[name].kind for name, given in facts.items() for place in given.places}

    def is_unused(header: Header) -> bool:
        if match := names.match(header):
            return match.column in facts and header.position not in columns
        return not is_memo(header.text)

    unused = tuple(header.text for header in headers if is_unused(header))
    unheaded = (place for place, text in enumerate(head.headers) if not text and head.line)
    unused += tuple(column_letters(place) for place in unheaded if any(row[place] for row in sample))
    said = [*factor_warnings(_region(head)), *_lost_digits(head, sample)]
    warnings = tuple(about_file(Path(head.name).name, "", words) for words in said)
    return RowsHeader(head, facts, notation_of(head, sample, columns), unused, warnings)


def _region(head: Head) -> TableRegion:
    """Make a table with no rows of a header, with the titles and the notes around it."""
    rows, titles = [*head.titles, head.headers], [row for row in head.titles if not is_blank(row)]
    lines = range(head.line - len(head.titles), head.line + 1)
    source = ListedLines(head.name, dict(zip(lines, rows, strict=True)), head.separator)
    sheet = Sheet(rows, lines, source, "", head.sheet, head.separator)
    return TableRegion(sheet, len(head.titles), titles, (), notes=head.notes, among=head.among)


def _lost_digits(head: Head, sample: Sequence[Sequence[str]]) -> list[Text]:
    """Warn of an id that Excel has saved as a number such as 4E+20."""
    found = [row[head.id] for row in sample if is_mangled(row[head.id])]
    return [lost_digits(found[0])] if found else []


def unused_warnings(headings: Sequence[RowsHeader], inputs: Mapping[str, Input]) -> list[Text]:
    """Warn of the rows' columns that name no fact, and of each that resembles a fact which is left to its default."""
    unused = list(dict.fromkeys(header for heading in headings for header in heading.unused))
    if not unused:
        return []
    names = first_few([header[:40] for header in unused], 20)
    found = [
        Text(
            f"These columns name no fact, and were not used: {names}",
            f"次の列は事実の名前ではないため、使っていません: {names}",
        )
    ]
    lacking = [name for name in inputs if any(name not in heading.facts for heading in headings)]
    for name, header in likely_meanings(unused, lacking, fact_headers(inputs)).items():
        if inputs[name].fact.default is not None:
            hint = _correct_it(name, header)
            said = Text(
                f"If {header} is {name}, it was not read: that takes the case's value or its default.",
                f"{header} が {inputs[name].in_japanese} のことであれば、読まれておらず、ケースの値か既定値になります。",
            )
            found.append(Notice.of(Text(f"{said.en} {hint.en}", said.ja + hint.ja), said))
    return found


def _correct_it(_: str, header: str) -> Text:
    return Text(
        f'Correct the header, or add --ignore "{header}".',
        f'見出しを直すか、--ignore "{header}" を付けてください。',
    )


def note_files_named(sources: Sequence[RowSource], inputs: Mapping[str, Input]) -> None:
    """Tell the guard on output of the files that some tables' cells name, even in rows and columns that are not read."""
    for source in sources:
        note_named(source, _paths(source, inputs))


def _paths(source: RowSource, inputs: Mapping[str, Input]) -> Iterator[Path]:
    naming = {name: wanted for name, wanted in inputs.items() if wanted.columns or wanted.kind is kinds.CASE}
    names, head = HeaderNames(names_of(naming)), source.head
    places = [place for place, text in enumerate(head.headers) if text and names.match(Header(place, text))]
    for rows in source.read(_ROWS_AT_ONCE, places) if places else ():
        columns = (column for column in map(rows.cells.column, places) if not arrays.is_list(column.type))
        texts = (text for column in columns for text in arrays.texts(column).unique().to_pylist())
        yield from paths_named(Path(head.name).parent, texts)
