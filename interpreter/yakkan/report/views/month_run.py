"""The view of a run of months: a row for each month, each line over all of them, and the months' own bills."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import partial

from yakkan.analyse.side_by_side import Charge, spread
from yakkan.diagnostics import Language, Text
from yakkan.explain.bill import Bill, version_words
from yakkan.explain.calculation import stamps
from yakkan.report import figures
from yakkan.report.document import (
    GAP,
    Bar,
    Block,
    Blocks,
    Document,
    Excerpt,
    Paragraph,
    Row,
    Run,
    Section,
    Table,
    Waterfall,
    titled,
)
from yakkan.report.figures import Figure, adding_up, yen
from yakkan.report.provenance import Provenance, provenance_of
from yakkan.report.views import ViewOptions, invoice
from yakkan.report.views.bill import DEFAULTS, BillView, readings_table, warning_paragraphs
from yakkan.report.words import (
    AMOUNT,
    CLAUSE,
    DETAIL,
    ITEM,
    NAME,
    TOTAL,
    VALUE,
    WORKINGS,
    suffixed,
    value_text,
)
from yakkan.run.months import Month, MonthRun
from yakkan.values.shown import Value

MONTH = Text("Month", "年月")
TOTAL_YEN = Text("Total (円)", "合計 (円)")
_HANDED = Text("Handed on from month to month", "翌月へ引き継ぐ値")
_RECEIVED = Text("From the month before", "前月から引き継いだ値")


def provenance_of_runs(runs: Sequence[MonthRun], *files: tuple[str, str]) -> Provenance:
    """Return what some runs were made from. `files` are the path and the digest of each other input."""
    listing = runs[0].schedule.listing if runs and runs[0].shown else None
    tables = [(listing.file, listing.digest)] if listing else []
    return provenance_of(*(month.calculation for run in runs for month in run.steps), files=[*tables, *files])


def subtitle(run: MonthRun, language: Language, *, of_tariff_alone: bool = False) -> str:
    """Write what the headings of all a run's bills share, its months, and the case's title."""
    first, last = run.steps[0], run.steps[-1]
    pieces = [piece for piece in run.bills[0].heading if all(piece in bill.heading for bill in run.bills)]
    if of_tariff_alone:
        named = 1 + bool(first.calculation.program.tariff.edition.version)
        pieces = list(dict.fromkeys([*pieces[:named], *([] if run.shown else pieces[-1:])]))
    versions = dict.fromkeys(month.calculation.program.tariff.edition.version for month in run.steps)
    said = [piece.say(language) for piece in pieces] + [version_words(versions).say(language)] * (
        len(versions) > 1
    )
    if len(run.steps) > 1:
        said.append(Text(f"{first.name} to {last.name}", f"{first.name}～{last.name}").say(language))
    return "\n".join(filter(None, [" · ".join(said), first.calculation.label.say(language)]))


def warning_blocks(runs: Sequence[MonthRun], options: ViewOptions) -> list[Block]:
    """Say if some runs are a what-if; and give their warnings, except in the terminal, which has had them."""
    what_if = stamps([month.calculation for run in runs for month in run.steps])
    warnings = dict.fromkeys(warning for run in runs for warning in run.warnings if not options.in_terminal)
    return warning_paragraphs((*what_if, *warnings), options)


def months_document(run: MonthRun, options: ViewOptions, hint: Text) -> Document:
    """Return the document of a run.

    Except on a web page, the months' bills follow only with `opened`, `each_case` or `trace`. Without them the
    terminal ends with `hint`, which says how to ask for them.
    """
    insides = {
        month.name: partial(month_blocks, month, bill, options)
        for month, bill in zip(run.steps, run.bills, strict=True)
    }
    is_printed = options.opened or options.each_case or options.trace or options.workings in ("only", "flat")
    tables = run_tables(
        run, {name: [Excerpt(name, f"m{name}")] for name in insides} if is_printed else insides
    )
    blocks = [*warning_blocks([run], options), tables[0]]
    notes = [
        table
        for table in _notes(run)
        if table.rows and options.workings in ("", "after") and not options.for_customer
    ]
    if run.is_money:
        bars = [Bar(charge.label, charge.total) for charge in _charges(run)]
        waterfall = Waterfall(invoice.WATERFALL, [*bars, Bar(TOTAL, run.total or Fraction(0), is_total=True)])
        blocks.append(Section(tables[1].name, [tables[1], waterfall]))
    blocks += titled(notes)
    if is_printed:
        for name, inside in insides.items():
            blocks += [GAP, *inside()] if options.in_terminal else [Section(name, inside, f"m{name}")]
    elif options.in_terminal:
        blocks.append(Section(Run(hint, "quiet"), []))
    return Document(
        run.bills[0].label,
        blocks,
        subtitle(run, options.language),
        sheets=lambda: [
            *_workings(run, options),
            *tables,
            *[_every_line(run, options.language)] * (options.workings in ("", "after")),
            *notes,
        ],
        landscape=tables[0].width > 6,
    )


def _workings(run: MonthRun, options: ViewOptions) -> list[Table]:
    """Return the workings of all the months as one table of values, if the report is of the workings."""
    if options.workings not in ("only", "flat"):
        return []
    sheets = [BillView(bill, options).flat_workings(WORKINGS) for bill in run.bills]
    rows = [
        Row([month.name, *row.cells])
        for month, sheet in zip(run.steps, sheets, strict=True)
        for row in sheet.rows
    ]
    return [Table(WORKINGS, [Text("Month", "年月"), *sheets[0].heads], rows)]


def month_blocks(month: Month, bill: Bill, options: ViewOptions, prefix: str = "") -> list[Block]:
    """Show one month's bill, with what the month before handed on to it."""
    view = BillView(bill, options, f"{prefix}m{month.name}-")
    rows = [Row([handed.label, value_text(*handed.values), handed.clause]) for handed in month.received]
    blocks = view.blocks(
        titled([Table(_RECEIVED, [ITEM, VALUE, CLAUSE], rows)]), with_notes=not options.in_terminal
    )
    return blocks if options.in_terminal else [Paragraph(view.heading, "note"), *blocks]


def _charges(run: MonthRun) -> list[Charge]:
    return spread([bill.ledger for bill in run.bills])


def run_tables(run: MonthRun, opens: Mapping[str, Blocks] | None = None) -> list[Table]:
    """Return a table with a row for each month and a column for each line; and one of each line over all the months."""
    opens = opens or {}
    name = Text("By month", "月別")
    if not run.is_money:
        rows = [
            Row([month.name, *cells], opens=opens.get(month.name, ()))
            for month, bill in zip(run.steps, run.bills, strict=True)
            for cells in _values(bill)
        ]
        keys = [""] * (max((len(row.cells) for row in rows), default=2) - 2)
        return [Table(name, [MONTH, *keys, run.bills[0].label], rows)]
    charges = _charges(run)
    lines, total = adding_up([charge.total for charge in charges])
    places = figures.places_for([amount for charge in charges for amount in charge.amounts])
    rows = []
    for number, month in enumerate(run.steps):
        amounts = [charge.amounts[number] for charge in charges]
        whole = sum(amounts, Fraction(0))
        cells = [figure if figure.value else None for figure in figures.apportioned(amounts, whole, places)]
        rows.append(Row([month.name, yen(whole), *cells], opens=opens.get(month.name, ())))
    rows.append(Row([TOTAL, yen(total.value), *lines], "total"))
    by_line = [
        Row([charge.label, figure, ", ".join(map(str, charge.clauses))])
        for charge, figure in zip(charges, lines, strict=True)
    ]
    return [
        Table(name, [MONTH, TOTAL_YEN, *_heads(charges)], rows),
        Table(Text("By line", "項目別"), [ITEM, AMOUNT, CLAUSE], [*by_line, Row([TOTAL, total], "total")]),
    ]


def _heads(charges: Sequence[Charge]) -> list[Text]:
    """Name the charges. Two of one label, such as two roundings, are told apart by their clauses."""
    labels = [charge.label for charge in charges]
    return [
        suffixed(charge.label, f" {charge.clauses[0]}")
        if labels.count(charge.label) > 1 and charge.clauses
        else charge.label
        for charge in charges
    ]


def _values(bill: Bill) -> list[list[Value]]:
    """Return the cells of each row of a result that is not money."""
    if isinstance(bill.total, Value):
        return [[bill.total]]
    return [[*keys, value] for keys, value in bill.total.rows]


def _every_line(run: MonthRun, language: Language) -> Table:
    """Return a sheet with a row for each line of each month."""
    rows = [
        Row(
            [month.name, line.label, line.detail.say(language), Figure(line.amount), invoice.clauses_of(line)]
        )
        for month, bill in zip(run.steps, run.bills, strict=True)
        for line in bill.ledger
    ]
    return Table(invoice.LEDGER, [MONTH, ITEM, DETAIL, AMOUNT, CLAUSE], rows)


def _notes(run: MonthRun) -> list[Table]:
    """List what was handed on and then read, and the readings and defaults that bore on any month."""
    read = {str(id) for bill in run.bills for id in bill.reached}
    handed = {value.fact: value for month in run.steps for value in month.received if value.fact in read}
    readings = {(used.reading.name, used.is_other): used for bill in run.bills for used in bill.readings}
    rows = [Row([value.label, Run(value.fact, "code"), value.clause]) for value in handed.values()]
    return [
        Table(_HANDED, [ITEM, NAME, CLAUSE], rows),
        readings_table(readings.values(), with_other=False),
        *_defaults(run),
    ]


def _defaults(run: MonthRun) -> list[Table]:
    """List the defaults that are the same all through; and, month by month, those that are not."""
    taken = [{one.name: one for one in bill.defaults if not one.is_routine} for bill in run.bills]
    named = {name: one for month in taken for name, one in month.items()}
    varying = [name for name in named if len({month[name].value for month in taken if name in month}) > 1]
    steady = [
        Row([[one.label, " ", Run(name, "code"), one.whose], one.value, one.clause])
        for name, one in named.items()
        if name not in varying
    ]
    rows = [
        Row([month.name, *(own[name].value if name in own else None for name in varying)])
        for month, own in zip(run.steps, taken, strict=True)
    ]
    heads = [
        MONTH,
        *(suffixed(named[name].label, f" {named[name].clause or ''}".rstrip()) for name in varying),
    ]
    monthly = Table(Text("Worked out for each month", "月ごとに算定した値"), heads, rows if varying else [])
    return [Table(DEFAULTS, [ITEM, VALUE, CLAUSE], steady), monthly]
