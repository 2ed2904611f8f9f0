"""A bill as flat tables for a spreadsheet: the ledger and its parts, the facts, the trace, and each table's rows."""

from collections.abc import Iterator

from yakkan.diagnostics import Language, Text
from yakkan.explain.trace import Entry
from yakkan.report.document import Cell, Row, Table, figure_of
from yakkan.report.figures import Figure, adding_up
from yakkan.report.heads import AMOUNT, CLAUSE, DETAIL, ITEM, NAME, ROW, UNIT, VALUE, key_heads
from yakkan.report.prose.labels import Names
from yakkan.report.views import derivation, invoice
from yakkan.run.bill import Bill
from yakkan.values.numerals import exact
from yakkan.values.shown import Value

LEDGER = Text("Ledger", "内訳")
_PART_PLACES = 4
_RULE = Text("Rule", "ルール")


def ledger_sheet(bill: Bill, language: Language) -> Table:
    """One row a line, with nothing among them, so that the column of amounts adds up to the total."""
    amounts, total = adding_up([line.amount for line in bill.ledger])
    is_exact = all(amount.shown == amount.value for amount in amounts)
    rows = []
    for line, amount in zip(bill.ledger, amounts, strict=True):
        label, detail = invoice.wording_of(line, language)
        cells: list[Cell] = [label, detail, amount, invoice.clauses_of(line), line.rule]
        rows.append(Row(cells if is_exact else [*cells, exact(line.amount)]))
    rows.append(Row([invoice.TOTAL, None, total, str(bill.clause or ""), bill.name], "total"))
    return Table(
        LEDGER,
        [ITEM, DETAIL, AMOUNT, CLAUSE, _RULE, *[Text("Exact amount", "正確な金額")] * (not is_exact)],
        rows,
    )


def supporting_sheets(bill: Bill, language: Language) -> Iterator[Table]:
    if any(line.count > 1 for line in bill.ledger):
        yield _parts(bill, language)
    yield _facts(bill, language)
    yield _trace(bill, language)
    yield from _tables(bill, language)


def _parts(bill: Bill, language: Language) -> Table:
    assert isinstance(bill.total, Value)
    rows = [
        Row(
            [
                line.label,
                invoice.names((*part.within, *part.row), language),
                part.detail.say(language),
                Figure(part.amount, _PART_PLACES),
                invoice.clauses_of(line),
            ]
        )
        for line in bill.ledger
        for part in line.parts()
    ]
    total = Row([invoice.TOTAL, None, None, Figure(bill.total.held, _PART_PLACES)], "total")
    return Table(Text("Parts", "明細"), [ITEM, ROW, DETAIL, AMOUNT, CLAUSE], [*rows, total])


def _with_unit(value: Value) -> tuple[Cell, str]:
    figure = figure_of(value)
    return (Figure(figure.value), figure.unit) if figure else (value, "")


def _facts(bill: Bill, language: Language) -> Table:
    """Those that bore on the bill. A table's columns are on the table's own sheet."""
    rows = [
        Row(
            [
                entry.label,
                *_with_unit(entry.value),
                str(entry.clause or ""),
                entry.name,
                " · ".join(derivation.remarks_on(entry, language, layered=False)),
            ]
        )
        for entry in bill.trace
        if entry.is_fact and not entry.row
    ]
    return Table(Text("Facts", "事実"), [ITEM, VALUE, UNIT, CLAUSE, NAME, Text("Source", "出所")], rows)


def _trace(bill: Bill, language: Language) -> Table:
    layered = derivation.is_layered(bill.trace)
    rows = [
        Row(
            [
                str(entry.number),
                entry.label,
                *_with_unit(entry.value),
                str(entry.clause or ""),
                derivation.title_of(entry, language),
                "\n".join(derivation.lines_of(entry, language)),
                " ".join(f"[{used.number}]" for used in entry.uses),
                " · ".join(derivation.remarks_on(entry, language, layered)),
            ]
        )
        for entry in bill.trace
    ]
    heads = [
        Text("No.", "番号"),
        ITEM,
        VALUE,
        UNIT,
        CLAUSE,
        NAME,
        DETAIL,
        Text("From", "参照"),
        Text("Remarks", "備考"),
    ]
    return Table(Text("Trace", "計算過程"), heads, rows)


def _tables(bill: Bill, language: Language) -> Iterator[Table]:
    """For each table that the bill read: its rows, with a column for each fact and rule that was read on them."""
    program, tables = bill.calculation.program, dict[str, list[Entry]]()
    for entry in bill.trace:
        if table := program.definitions[entry.id].table:
            tables.setdefault(table, []).append(entry)
    for name, entries in tables.items():
        definition = program.definition(name)
        columns: dict[str, Entry] = {}
        found: dict[tuple[tuple[Value, ...], tuple[Value, ...]], dict[tuple[str, int], Value]] = {}
        versions: dict[tuple[str, int], None] = {}
        for entry in sorted(entries, key=lambda entry: program.definitions[entry.id].rank):
            columns.setdefault(entry.name, entry)
            for within, (keys, value, _) in zip(entry.each_within(), entry.each_row(), strict=True):
                cells, version = found.setdefault((within, keys), {}), 0
                # Under a `with`, a rule may have a second value on the same row.
                while cells.setdefault((entry.name, version), value) != value:
                    version += 1
                versions[entry.name, version] = None
        has_cases = any(within for within, _ in found)
        heads: list[str | Text] = [Text("Case", "ケース")] * has_cases
        heads += key_heads(Names(program), entries[0].id, len(next(iter(found))[1]))
        for column, version in versions:
            figure = figure_of(
                next(cells[column, version] for cells in found.values() if (column, version) in cells)
            )
            unit = f" ({figure.unit})" if figure and figure.unit else ""
            heads.append(
                columns[column].label.say(language) + unit + (f" [{version + 1}]" if version else "")
            )
        rows = [
            Row(
                [
                    *[invoice.names(within, language)] * has_cases,
                    *keys,
                    *(_with_unit(cells[column])[0] if column in cells else None for column in versions),
                ]
            )
            for (within, keys), cells in sorted(
                found.items(), key=lambda item: _order(item[0][0], item[0][1], language)
            )
        ]
        yield Table(definition.declared.label, heads, rows)


def _order(within: tuple[Value, ...], keys: tuple[Value, ...], language: Language) -> tuple[str, list[int]]:
    """Rows keyed by dates or half-hours go in their order, and others stay as they were met."""
    is_timed = len(keys) == 1 and isinstance(keys[0].held, int) and not isinstance(keys[0].held, bool)
    return invoice.names(within, language), [keys[0].held] if is_timed else []
