"""The inspection of how a file is read, before anything is calculated from it."""

from collections.abc import Mapping
from pathlib import Path

from attrs import evolve

from yakkan.cases.case_files import read_case
from yakkan.diagnostics import Place, Text, error, one_of
from yakkan.load.tariffs import find, shared_layouts
from yakkan.plan.program import Input
from yakkan.run.calculation import run_case
from yakkan.tables.cells.scalars import Written
from yakkan.tables.layout.headers import Wanted
from yakkan.tables.layout.table_region import find_region
from yakkan.tables.settings import read_settings
from yakkan.tables.table_facts import TableFile, open_sheets, read_table
from yakkan.values.given import Facts, GivenTable

Inspected = list[tuple[Input, GivenTable]]


def tables_of_case(path: Path, number: int | None) -> Inspected:
    """List each table that a case reads from files."""
    calculation = run_case(read_case(path, number))
    given = calculation.facts.values.items()
    return [
        (calculation.program.inputs[name], t) for name, t in given if isinstance(t, GivenTable) and t.reads
    ]


def table_of_file(
    path: Path, settings: Mapping[str, Written], tariff: str | None, fact: str | None
) -> Inspected:
    """Read a file as a table of a tariff, or as a shared layout. Without `fact`, take the table that it is most like."""
    program = find(tariff).latest.program if tariff else shared_layouts()
    tables = {name: wanted for name, wanted in program.inputs.items() if wanted.columns}
    if fact is not None and fact not in tables:
        raise error(
            "unknown-table",
            f"there is no table {fact}",
            f"{fact} という表はありません",
            hint=one_of(fact, tables),
        )
    wanted = tables[fact] if fact else _most_like(path, settings, tables, is_named=tariff is not None)
    # The cases that its cells may name are not opened.
    file = TableFile(path, Place(str(path)), settings)
    return [(wanted, read_table(wanted, [file], lambda *_: Facts({})))]


def _most_like(
    path: Path, written: Mapping[str, Written], tables: Mapping[str, Input], *, is_named: bool
) -> Input:
    settings = read_settings(written)
    _, sheets = open_sheets(path, settings)

    def likeness(table: Input) -> tuple[bool, int, int]:
        regions = [
            region
            for sheet in sheets
            if (region := find_region(sheet, Wanted(table), evolve(settings, layout=None)))
        ]
        return *max(((f.is_whole, f.score) for f in regions), default=(False, 0)), -len(table.columns)

    best = max(tables.values(), key=likeness, default=None)
    is_empty = not any(cell.strip() for sheet in sheets for row in sheet.rows[:1000] for cell in row)
    if best is not None and (likeness(best)[1] or is_empty or (settings.columns and not is_named)):
        return best
    headers = next((", ".join(filter(None, row))[:200] for s in sheets for row in s.rows if any(row)), "")
    raise error(
        "missing-column",
        f"this file has none of the headers of {', '.join(tables) or 'a table'}",
        f"このファイルには {', '.join(tables) or '表'} の見出しがありません",
        Place(str(path)),
        Text(
            f"It starts: {headers}. Name its table with --tariff and --fact, or its columns with --set columns=...",
            f"先頭の行: {headers}。--tariff と --fact で表を指定するか、--set columns=... で列を指定してください",
        ),
    )
