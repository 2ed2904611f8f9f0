"""A run of months, as a document and as JSON."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import partial
from typing import Any

from yakkan.analyse.side_by_side import Charge, spread
from yakkan.diagnostics import Language, Text
from yakkan.report import figures
from yakkan.report.bill_json import MOST_PARTS, bill_json, both, clause_json
from yakkan.report.document import (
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
)
from yakkan.report.figures import Figure, adding_up
from yakkan.report.heads import AMOUNT, CLAUSE, DETAIL, ITEM, NAME, VALUE
from yakkan.report.provenance import Provenance, provenance_of
from yakkan.report.views import invoice
from yakkan.report.views.bill import bill_sections
from yakkan.run.bill import Bill
from yakkan.run.months import Month, MonthRun
from yakkan.values.numerals import decimal_places, exact
from yakkan.values.shown import Value

MONTH = Text("Month", "年月")
TOTAL_YEN = Text("Total (円)", "合計 (円)")
_HANDED = Text("Handed on from month to month", "翌月へ引き継ぐ値")
_RECEIVED = Text("From the month before", "前月から引き継いだ値")


def provenance_of_runs(runs: Sequence[MonthRun], *files: tuple[str, str]) -> Provenance:
    listing = runs[0].schedule.listing if runs and runs[0].shown else None
    tables = [(listing.file, listing.digest)] if listing else []
    return provenance_of(*(month.calculation for run in runs for month in run.steps), files=[*tables, *files])


def yen(amount: Fraction, *, plus: bool = False) -> Figure:
    """A total: whole, or else to the sen or finer."""
    return Figure(amount, 0 if decimal_places(amount) == 0 else figures.places_for([amount]), plus=plus)


def subtitle(run: MonthRun, language: Language, *, of_tariff_alone: bool = False) -> str:
    """What the headings of all its bills share, its months, and the case's title."""
    first, last = run.steps[0], run.steps[-1]
    pieces = [piece for piece in run.bills[0].heading if all(piece in bill.heading for bill in run.bills)]
    if of_tariff_alone:
        pieces = list(dict.fromkeys([*pieces[:2], *([] if run.shown else pieces[-1:])]))
    versions = dict.fromkeys(month.calculation.program.tariff.edition.version for month in run.steps)
    said = [piece.say(language) for piece in pieces] + [", ".join(versions)] * (len(versions) > 1)
    if len(run.steps) > 1:
        said.append(Text(f"{first.name} to {last.name}", f"{first.name}～{last.name}").say(language))
    return "\n".join(filter(None, [" · ".join(said), first.calculation.title]))


def stamps(runs: Sequence[MonthRun], *, with_warnings: bool) -> list[Block]:
    """The terminal has the warnings on standard error already."""
    what_if = [invoice.WHAT_IF] if runs[0].steps[0].calculation.what_if else []
    warnings = dict.fromkeys(warning for run in runs for warning in run.warnings) if with_warnings else {}
    return [Paragraph(words, "warning") for words in (*what_if, *warnings)]


def months_document(
    run: MonthRun, language: Language, *, opened: bool = False, trace: bool = False, in_terminal: bool = False
) -> Document:
    """On paper the months' own bills follow only if `opened` or `trace` asks for them."""
    insides = {
        month.name: partial(month_blocks, month, bill, language, opened=opened, trace=trace)
        for month, bill in zip(run.steps, run.bills, strict=True)
    }
    is_printed = opened or trace
    excerpts = {name: [Excerpt(name, f"m{name}")] for name in insides}
    tables = run_tables(run, excerpts if is_printed else insides)
    blocks = [*stamps([run], with_warnings=not in_terminal), tables[0]]
    if run.is_money:
        bars = [Bar(charge.label, charge.total) for charge in _charges(run)]
        total = Bar(invoice.TOTAL, run.total or Fraction(0), is_total=True)
        blocks.append(
            Section(
                tables[1].name,
                [
                    tables[1],
                    Waterfall(Text("From the first line to the total", "各項目から合計まで"), [*bars, total]),
                ],
            )
        )
    blocks += (Section(table.name, [table]) for table in _notes(run) if table.rows)
    if in_terminal:
        name = run.steps[-1].name
        hint = Text(
            f"To open one month, add --month {name}; and --trace for its derivation.",
            f"1か月分を表示するには --month {name} を、計算過程も見るには --trace も付けます。",
        )
        blocks += [] if is_printed else [Section(Run(hint, "quiet"), [])]
    elif is_printed:
        blocks += (Section(name, inside, f"m{name}") for name, inside in insides.items())
    return Document(
        run.bills[0].label,
        blocks,
        subtitle(run, language),
        sheets=lambda: [
            *run_tables(run),
            _every_line(run, language),
            *(table for table in _notes(run) if table.rows),
        ],
        landscape=tables[0].width > 6,
    )


def month_blocks(
    month: Month,
    bill: Bill,
    language: Language,
    *,
    prefix: str = "",
    opened: bool = False,
    trace: bool = False,
) -> list[Block]:
    blocks = bill_sections(bill, language, prefix=f"{prefix}m{month.name}-", opened=opened, trace=trace)
    at = next((n for n, block in enumerate(blocks) if isinstance(block, Section)), len(blocks))
    heading = Paragraph(" · ".join(piece.say(language) for piece in bill.heading), "note")
    return [heading, *blocks[:at], *received(month), *blocks[at:]]


def received(month: Month) -> list[Block]:
    rows = []
    for handed in month.received:
        said = Text(
            *(
                ", ".join(value.text(language, labels=True) for value in handed.values)
                for language in ("en", "ja")
            )
        )
        rows.append(Row([handed.label, said, str(handed.clause or "")]))
    return [Section(_RECEIVED, [Table(_RECEIVED, [ITEM, VALUE, CLAUSE], rows)])] if rows else []


def _charges(run: MonthRun) -> list[Charge]:
    return spread([bill.ledger for bill in run.bills])


def run_tables(run: MonthRun, opens: Mapping[str, Blocks] | None = None) -> list[Table]:
    """A row for each month with a column for each line; then each line over all the months, with its clause."""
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
        shown = figures.apportioned(amounts, figures.nearest(whole, places), places)
        cells = [
            Figure(amount, places, rounded=near) if amount else None
            for amount, near in zip(amounts, shown, strict=True)
        ]
        rows.append(Row([month.name, yen(whole), *cells], opens=opens.get(month.name, ())))
    rows.append(Row([invoice.TOTAL, yen(total.value), *lines], "total"))
    by_line = [
        Row([charge.label, figure, ", ".join(map(str, charge.clauses))])
        for charge, figure in zip(charges, lines, strict=True)
    ]
    return [
        Table(name, [MONTH, TOTAL_YEN, *_heads(charges)], rows),
        Table(
            Text("By line", "項目別"),
            [ITEM, AMOUNT, CLAUSE],
            [*by_line, Row([invoice.TOTAL, total], "total")],
        ),
    ]


def _heads(charges: Sequence[Charge]) -> list[Text]:
    """Two charges of one label, such as two roundings, are told apart by their clauses."""
    labels = [charge.label for charge in charges]
    return [
        Text(*(f"{words} {charge.clauses[0]}" for words in charge.label))
        if labels.count(charge.label) > 1 and charge.clauses
        else charge.label
        for charge in charges
    ]


def _values(bill: Bill) -> list[list[Value]]:
    if isinstance(bill.total, Value):
        return [[bill.total]]
    return [[*keys, value] for keys, value in bill.total.rows]


def _every_line(run: MonthRun, language: Language) -> Table:
    rows = [
        Row(
            [month.name, line.label, line.detail.say(language), Figure(line.amount), invoice.clauses_of(line)]
        )
        for month, bill in zip(run.steps, run.bills, strict=True)
        for line in bill.ledger
    ]
    return Table(Text("Ledger", "内訳"), [MONTH, ITEM, DETAIL, AMOUNT, CLAUSE], rows)


def _notes(run: MonthRun) -> list[Table]:
    """What was handed on and then read, and the readings and defaults that bore on any month."""
    read = {entry.name for bill in run.bills for entry in bill.trace}
    handed = {value.fact: value for month in run.steps for value in month.received if value.fact in read}
    readings = {(used.reading.name, used.is_other): used for bill in run.bills for used in bill.readings}
    return [
        Table(
            _HANDED,
            [ITEM, NAME, CLAUSE],
            [
                Row([value.label, Run(value.fact, "code"), str(value.clause or "")])
                for value in handed.values()
            ],
        ),
        Table(
            invoice.READINGS,
            [CLAUSE, Text("Meaning used", "採用した解釈")],
            [
                Row([str(used.reading.clause or ""), [used.meaning, invoice.OTHER if used.is_other else ""]])
                for used in readings.values()
            ],
        ),
        *_defaults(run),
    ]


def _defaults(run: MonthRun) -> list[Table]:
    """Those that are the same all through; and month by month, those that are not."""
    taken = [{one.name: one for one in bill.defaults if not one.is_routine} for bill in run.bills]
    named = {name: one for month in taken for name, one in month.items()}
    varying = [name for name in named if len({month[name].value for month in taken if name in month}) > 1]
    steady = [
        Row([[one.label, " ", Run(name, "code")], one.value, str(one.clause or "")])
        for name, one in named.items()
        if name not in varying
    ]
    rows = [
        Row([month.name, *(own[name].value if name in own else None for name in varying)])
        for month, own in zip(run.steps, taken, strict=True)
    ]
    heads = [
        Text(*(f"{words} {named[name].clause or ''}".rstrip() for words in named[name].label))
        for name in varying
    ]
    return [
        Table(invoice.DEFAULTS, [ITEM, VALUE, CLAUSE], steady),
        Table(
            Text("Worked out for each month", "月ごとに算定した値"), [MONTH, *heads], rows if varying else []
        ),
    ]


def months_json(run: MonthRun, language: Language, *, opened: bool = False) -> dict[str, Any]:
    bills = [
        {"month": month.name}
        | bill_json(bill, language, None if opened else MOST_PARTS)
        | {
            "carried": [
                {
                    "fact": handed.fact,
                    "rule": handed.rule,
                    "clause": clause_json(handed.clause),
                    "value": handed.values[0].json()
                    if not handed.columns
                    else dict(zip(handed.columns, (value.json() for value in handed.values), strict=True)),
                }
                for handed in month.received
            ]
        }
        for month, bill in zip(run.steps, run.bills, strict=True)
    ]
    return {
        "total": None if run.total is None else exact(run.total),
        "lines": [
            {
                "rule": charge.lines[-1].rule,
                "clause": clause_json(charge.lines[-1].clause),
                "label": both(charge.label),
                "amount": exact(charge.total),
                "amounts": list(map(exact, charge.amounts)),
            }
            for charge in _charges(run)
        ],
        "bills": bills,
    }
