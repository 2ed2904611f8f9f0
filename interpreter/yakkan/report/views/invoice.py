"""The invoice: a bill's ledger as a table whose printed figures add up, and as sheets."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial

from attrs import evolve

from yakkan.diagnostics import Language, Text
from yakkan.explain.bill import Bill
from yakkan.explain.ledger import Line, by_case_file
from yakkan.report.document import Bar, Block, Cell, Row, Runs, Section, Table, Waterfall, plain, separated
from yakkan.report.figures import Figure, adding_up, apportioned, places_for
from yakkan.report.views.derivation import DerivationView
from yakkan.report.words import AMOUNT, CLAUSE, DETAIL, ITEM, ROW, TOTAL, labels
from yakkan.values.numerals import exact

LEDGER = Text("Ledger", "内訳")
WATERFALL = Text("From the first line to the total", "各項目から合計まで")
_OTHER_LINES = Text("Other items", "その他の項目")
_NOT_ALLOCATED = Text("Not allocated", "配分なし")
_PART_PLACES = 4
_MOST_PARTS = 6
"""The most parts that a line lists unasked, and the most case files by which an invoice is divided."""
_MOST_LISTED_PARTS = 3_000
"""The most parts that a line opens into on a web page: two months of half-hours."""


def clauses_of(line: Line) -> str:
    """Write a line's own clause, and then that of each rule which prorated or allocated it."""
    clauses = (line.clause, *(step.clause for step in line.steps))
    return " → ".join(str(clause) for clause in clauses if clause)


def _sum(lines: Sequence[Line]) -> Fraction:
    return sum((line.amount for line in lines), Fraction(0))


def _allocates(lines: Sequence[Line]) -> bool:
    """Tell whether any of some lines is a share of an allocated cost."""
    return any(step.allocates for line in lines for step in line.steps)


def _as_total(figure: Figure) -> Figure:
    """Print a total that is whole with no decimal places."""
    return evolve(figure, places=0) if figure.value.denominator == 1 else figure


def invoice_blocks(bill: Bill, derivation: DerivationView, total_label: str | Text) -> list[Block]:
    """Return the invoice of a bill whose result is money, and a waterfall of its lines."""
    amount = _sum(bill.ledger)
    places = places_for([*(line.amount for line in bill.ledger), amount])
    total, total_link = _as_total(Figure(amount, places)), derivation.clause(bill.clause, bill.name)
    rows_of = _allocated_rows if _allocates(bill.ledger) else _rows
    rows = list(rows_of(bill.ledger, places, derivation))
    bars = [
        Bar(plain(row.cells[0], derivation.language), figure.value, figure=figure)
        for row in rows
        if row.role == "line" and isinstance(figure := row.cells[2], Figure)
    ]
    rows.append(Row([total_label, None, total, total_link], "total", partial(derivation.of_rule, bill.name)))
    heads = [ITEM, DETAIL, AMOUNT, CLAUSE]
    if not any(row.cells[1] for row in rows if row.role != "heading"):
        heads.remove(DETAIL)
        rows = [evolve(row, cells=[row.cells[0], *row.cells[2:]]) for row in rows]
    waterfall = Waterfall(WATERFALL, [*bars, Bar(TOTAL, amount, True, total)])
    return [
        Table(LEDGER, heads, rows, style="invoice"),
        *([waterfall] if len(bars) > 1 and derivation.options.workings != "only" else []),
    ]


def _rows(ledger: Sequence[Line], places: int, derivation: DerivationView) -> Iterator[Row]:
    """Yield a row for each line, under a heading with a subtotal for each case file if there are few."""
    options, above = derivation.options, ""
    files = by_case_file(ledger, None if options.opened else _MOST_PARTS)
    subtotals = apportioned([_sum(lines) for _, lines in files], _sum(ledger), places)
    for (keys, lines), subtotal in zip(files, subtotals, strict=True):
        heading = f"{labels(keys, options.language)} · {_as_total(subtotal)} 円" if keys else ""
        if heading != above:
            yield Row([heading or ("" if options.in_terminal else _OTHER_LINES)], "heading")
        above = heading
        figures = apportioned([line.amount for line in lines], subtotal.shown, places)
        for line, figure in zip(lines, figures, strict=True):
            yield from _line_rows(line, figure, derivation, len(keys))


def _line_rows(line: Line, figure: Figure, derivation: DerivationView, headed: int) -> Iterator[Row]:
    """Yield a line, and its parts if it is opened. The first `headed` keys of a part are in the heading above."""
    language, is_few = derivation.language, line.count <= _MOST_PARTS and line.sort != "rounding"
    label, detail = _wording(line, language, headed)
    # Parts that share a name are added up, and then have no detail.
    parts: dict[str, tuple[str, Fraction]] = {}
    if line.count > 1 and (is_few or derivation.options.opened):
        detail = line.detail.say(language)
        for number, part in enumerate(line.parts(), 1):
            name = labels((*part.within[headed:], *part.row), language) or f"({number})"
            if name in parts:
                parts[name] = "", parts[name][1] + part.amount
            else:
                parts[name] = part.detail.say(language), part.amount
    cited = [(line.clause, line.rule), *((step.clause, step.rule) for step in line.steps)]
    clauses: Runs = [*separated(" → ", ([derivation.clause(*pair)] for pair in cited if pair[0]))]
    opens = partial(_opened, [line], derivation, is_listed=bool(parts))
    yield Row([label, detail, figure, clauses], opens=opens)
    yield from _part_rows([(name, *part) for name, part in parts.items()], figure)


def _part_rows(parts: Sequence[tuple[str | Text, str, Fraction]], whole: Figure) -> Iterator[Row]:
    """Yield a row for the name, the detail and the amount of each part, with figures that add up to the whole."""
    figures = apportioned([amount for _, _, amount in parts], whole.shown, whole.shown_places)
    for (name, detail, _), figure in zip(parts, figures, strict=True):
        yield Row([name, detail, figure], "part")


def _wording(line: Line, language: Language, headed: int = 0) -> tuple[str, str]:
    """Return the label and the detail of a line that is not opened."""
    label, detail = line.label.say(language), line.detail.say(language)
    if line.count > 1:
        return label, detail if detail or line.sort == "rounding" else _summed_up(line).say(language)
    (part,) = line.parts()
    name = labels((*part.within[headed:], *part.row), language)
    return f"{label} ({name})" if name else label, detail


def _summed_up(line: Line) -> Text:
    """Say how many parts a line has; and their energy, if each part is a price times some energy."""
    if (summed := line.energy) is None:
        return Text(f"{line.count:,} parts", f"{line.count:,} 件の合計")
    energy = summed.text()
    return Text(f"{energy} in {line.count:,} parts", f"{energy} ({line.count:,} 件の合計)")


def _allocated_rows(ledger: Sequence[Line], places: int, derivation: DerivationView) -> Iterator[Row]:
    """Yield each amount once, in the order of the clauses, and under it each route by which it was allocated."""
    items: dict[tuple[object, ...], list[Line]] = {}
    for line in sorted(ledger, key=lambda line: line.clause.path if line.clause else ()):
        items.setdefault((line.rule, line.clause, line.label, line.sort, line.layer), []).append(line)
    figures = apportioned(list(map(_sum, items.values())), _sum(ledger), places)
    for lines, figure in zip(items.values(), figures, strict=True):
        first, routes = lines[0], list[tuple[str | Text, str, Fraction]]()
        opens = partial(_opened, lines, derivation, is_listed=True)
        yield Row([first.label, "", figure, derivation.clause(first.clause, first.rule)], opens=opens)
        for line in sorted(lines, key=lambda line: [step.clause.path for step in line.steps if step.clause]):
            route = " ".join(f"→ {step.clause or step.rule}" for step in line.steps) or _NOT_ALLOCATED
            if derivation.options.opened:
                routes += (
                    (route, part.detail.say(derivation.language), part.amount) for part in line.parts()
                )
            else:
                routes.append((route, "", line.amount))
        yield from _part_rows(routes, figure)


def _opened(lines: Sequence[Line], derivation: DerivationView, *, is_listed: bool) -> list[Block]:
    """Return what a line opens into on a web page: its rule, each rule that prorated it, and its parts."""
    first, language = lines[0], derivation.language
    steps = dict.fromkeys(step.rule for line in lines for step in line.steps)
    blocks = derivation.of_rule(first.rule)
    blocks += (excerpt for rule in steps for excerpt in derivation.excerpts(rule))
    # The parts of an allocated cost are listed by route, and only here say how each was shared out.
    if _allocates(lines):
        return [_parts(lines, language), *blocks]
    return blocks if is_listed or first.count == 1 else [*blocks, _parts(lines, language)]


def _parts(lines: Sequence[Line], language: Language) -> Section:
    """Return a folded section that lists the parts of some lines."""
    count = sum(line.count for line in lines)
    parts = [(line, part) for line in lines for part in line.parts(_MOST_LISTED_PARTS)][:_MOST_LISTED_PARTS]
    amounts, total = adding_up([part.amount for _, part in parts])
    rows = []
    for (line, part), amount in zip(parts, amounts, strict=True):
        name = labels((*part.within, *part.row), language) or line.label
        rows.append(Row([name, part.detail.say(language), amount, clauses_of(line)]))
    title = Text("The one part" if count == 1 else f"All {count:,} parts", f"明細 (全 {count:,} 件)")
    if len(parts) < count:
        title = Text(
            f"The first {len(parts):,} of {count:,} parts (--open lists all)",
            f"明細 (全 {count:,} 件のうち最初の {len(parts):,} 件。--open ですべて表示)",
        )
    else:
        rows.append(Row([TOTAL, None, total], "total"))
    return Section(title, [Table(title, [ITEM, DETAIL, AMOUNT, CLAUSE], rows)], folded=True)


def ledger_sheets(bill: Bill, language: Language) -> Iterator[Table]:
    """Yield a sheet with one row for each line, so that its amounts add up; and then one with every part."""
    amounts, total = adding_up([line.amount for line in bill.ledger])
    is_exact = all(amount.shown == amount.value for amount in amounts)
    rows = []
    for line, amount in zip(bill.ledger, amounts, strict=True):
        cells: list[Cell] = [*_wording(line, language), amount, clauses_of(line), line.rule]
        rows.append(Row(cells if is_exact else [*cells, exact(line.amount)]))
    rows.append(Row([TOTAL, None, total, bill.clause, bill.name], "total"))
    heads = [ITEM, DETAIL, AMOUNT, CLAUSE, Text("Rule", "ルール")]
    yield Table(LEDGER, heads if is_exact else [*heads, Text("Exact amount", "正確な金額")], rows)
    if any(line.count > 1 for line in bill.ledger):
        rows = []
        for line in bill.ledger:
            for part in line.parts():
                name, amount = labels((*part.within, *part.row), language), Figure(part.amount, _PART_PLACES)
                rows.append(Row([line.label, name, part.detail.say(language), amount, clauses_of(line)]))
        rows.append(Row([TOTAL, None, None, Figure(total.value, _PART_PLACES)], "total"))
        yield Table(Text("Parts", "明細"), [ITEM, ROW, DETAIL, AMOUNT, CLAUSE], rows)
