"""The view of options over a portfolio: the total under each, each customer's cheapest, and the price of each reading."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

import numpy as np
import pyarrow as pa

from yakkan.analyse.portfolio_options import (
    MOST_SIDE_BY_SIDE,
    CustomerChoice,
    OptionTotal,
    PortfolioOption,
    PortfolioOptions,
)
from yakkan.diagnostics import Language, Text
from yakkan.explain.bill import version_words
from yakkan.explain.calculation import Calculation
from yakkan.portfolio import encoding
from yakkan.report.document import Block, Cell, Document, Paragraph, Row, Run, Section, Table, titled
from yakkan.report.figures import Figure, yen
from yakkan.report.views import ViewOptions
from yakkan.report.views.month_run import TOTAL_YEN
from yakkan.report.views.options.mixes import DIFFERENCE, stamp_blocks
from yakkan.report.views.options.sweep import sweep_blocks, sweep_table, sweep_title
from yakkan.report.words import CLAUSE, REASON, TOTAL, listed
from yakkan.report.writers.long_tables import LongTable
from yakkan.values import kinds
from yakkan.values.calendar import month_text
from yakkan.values.columns.column import Column
from yakkan.values.columns.rationals import Array
from yakkan.what_if.variations import mix_name, turned_reading

_MOST_PRINTED = 10
_CUSTOMERS, _BY_CUSTOMER = Text("Customers", "需要家数"), Text("By customer", "需要家別")
_TRIED = Text("The meaning tried", "試した意味")
_BY_EXCEPTION = Text(
    "Open only by exception, so not counted", "例外的にだけ認められる選択肢（最安に数えない）"
)
_MOST_KEPT = 3
"""The most of the user's own columns that a page shows."""
_HEADS = (
    Text("As it stands (円)", "現状 (円)"),
    Text("Cheapest option", "最も安い選択肢"),
    Text("Its total (円)", "その合計 (円)"),
    DIFFERENCE,
)


def portfolio_subtitle(calculations: Sequence[Calculation], size: int, months: range | None) -> Text:
    """Name a portfolio's tariff and its versions, count its customers, and give its months and the case's title."""
    editions = [calculation.program.tariff.edition for calculation in calculations]
    pieces = [
        *(edition.title for edition in editions[-1:]),
        version_words(sorted({edition.version for edition in editions} - {""})),
        Text(f"{size:,} customer{'s' * (size != 1)}", f"需要家 {size:,} 件"),
    ]
    if months:
        first, last = month_text(months[0]), month_text(months[-1])
        pieces.append(Text(f"{first} to {last}", f"{first}～{last}"))
    label = calculations[0].label if calculations else Text.plain("")
    lines = zip((" · ".join(filter(None, said)) for said in zip(*pieces, strict=True)), label, strict=True)
    return Text(*("\n".join(filter(None, pair)) for pair in lines))


def portfolio_options_document(
    found: PortfolioOptions, months: range | None, options: ViewOptions
) -> Document:
    """Return the document of options over a portfolio."""
    mixes = [option.settings for option in found.options]
    blocks = stamp_blocks(found.calculations, mixes, found.warnings, options)
    subtitle, refusals = portfolio_subtitle(found.calculations, found.cases, months), _refusals(found)
    if _is_of_readings(found):
        title = Text("The price of each reading", "解釈ごとの影響額")
        blocks += _reading_blocks(found)
        sheets = [_readings(found.options)]
    elif sweep := found.sweep:
        billed = {option.cases for option in found.options}
        current = found.current.total if found.current.cases == found.cases - found.left_out else None
        title, sheets = sweep_title(sweep), [sweep_table(sweep, current), _by_option(found)]
        blocks += [*sweep_blocks(sweep, current), *titled(sheets[1:] * (len(billed - {0}) > 1))]
    else:
        title, sheets = Text("Options over a portfolio", "選択肢の比較（一括）"), [_by_option(found)]
        blocks += [Paragraph(Run(_verdict(found), "strong")), sheets[0], *_notes(found), *_savings(found)]
    sheets += [refusals] * bool(refusals.rows)
    return Document(title, [*blocks, *titled([refusals])], subtitle, sheets=lambda: sheets)


def _varied(found: PortfolioOptions) -> Text:
    return listed(setting.label for setting in found.options[0].settings)


def _count(number: int) -> Figure:
    return Figure(Fraction(number))


def _money(amount: Fraction | None, *, plus: bool = False) -> Figure | None:
    return None if amount is None else yen(amount, plus=plus)


def _verdict(found: PortfolioOptions) -> Text:
    cases, total, _, difference = found.cheapest
    if not cases:
        return Text("None of these can simply be chosen.", "そのまま選べる選択肢はありません。")
    en = f"With each of {cases:,} on its cheapest option, the total is {yen(total)} 円"
    ja = f"{cases:,} 件がそれぞれ最も安い選択肢を選ぶと、合計は {yen(total)} 円"
    if difference is None:
        return Text(f"{en}.", f"{ja}です。")
    change = yen(difference, plus=True)
    return Text(f"{en}: a change of {change} 円.", f"{ja}（現状との差額 {change} 円）です。")


def _by_option(found: PortfolioOptions) -> Table:
    """List the options that can bill someone. Those that bill the most come first, and among them the cheapest."""
    ranked = sorted(found.options, key=lambda one: (-one.cases, one.total))
    rows = [
        Row(
            [
                mix_name(one.settings),
                _count(one.cases),
                yen(one.total),
                _money(one.difference, plus=True),
                _count(one.cheapest_for),
            ]
        )
        for one in (found.options if found.sweep else ranked)
        if one.cases
    ]
    if (now := found.current).cases:
        rows.append(Row([Run(Text("As they stand", "現状"), "quiet"), _count(now.cases), yen(now.total)]))
    if (best := found.cheapest).cases:
        each = Run(Text("Each on its cheapest", "それぞれの最安"), "strong")
        rows.append(Row([each, _count(best.cases), yen(best.total), _money(best.difference, plus=True)]))
    return Table(
        Text("By option", "選択肢別"),
        [_varied(found), _CUSTOMERS, TOTAL_YEN, DIFFERENCE, Text("Cheapest for", "最安の件数")],
        rows,
    )


def _notes(found: PortfolioOptions) -> Iterator[Block]:
    if len({found.current.cases, found.cheapest.cases, *(one.cases for one in found.options)} - {0}) > 1:
        words = Text(
            "Each total is of the customers that the option can bill, and its difference is from those same customers as they stand.",
            "合計は、その選択肢で計算できる需要家の分です。差額は、同じ需要家の現状との差です。",
        )
        yield Paragraph(words, "note")
    if rows := [
        Row([mix_name(one.settings), _count(one.by_exception)]) for one in found.options if one.by_exception
    ]:
        note = Text(
            "Such an option is not counted as that customer's cheapest.",
            "該当する需要家については、最も安い選択肢に数えません。",
        )
        reasons = Table(REASON, [], [Row([why.clause, why.because]) for why in found.provisos])
        blocks: list[Block] = [Paragraph(note), Table("", [_varied(found), _CUSTOMERS], rows), reasons]
        yield Section(Text("Only by exception", "例外的にだけ認められる選択肢"), blocks)


def _refusals(found: PortfolioOptions) -> Table:
    rows = [
        Row([mix_name(one.settings), _count(one.refused), one.reason.clause, one.reason.message])
        for one in found.options
        # A customer that no option can bill has had its warning.
        if one.reason and one.refused > found.left_out
    ]
    return Table(
        Text("Could not be billed", "計算できない需要家"),
        [_varied(found), _CUSTOMERS, CLAUSE, Text("The first reason", "理由（最初の1件）")],
        rows,
    )


def _cells(customer: CustomerChoice) -> list[Cell]:
    best = mix_name(customer.best.settings) if customer.best else None
    return [
        customer.id,
        *customer.kept[:_MOST_KEPT],
        _money(customer.current),
        best,
        _money(customer.total),
        _money(customer.difference, plus=True),
    ]


def _savings(found: PortfolioOptions) -> Iterator[Block]:
    """List every customer of a small portfolio, or else those that would save the most."""
    heads: list[str | Text] = ["id", *found.kept[:_MOST_KEPT], *_HEADS]
    if found.cases <= _MOST_PRINTED:
        yield from titled([Table(_BY_CUSTOMER, heads, [Row(_cells(one)) for one in found.customers()])])
        return
    rows = [Row(_cells(one)) for one in found.largest_savings(_MOST_PRINTED)]
    yield from titled([Table(Text("The largest savings", "下げ幅の大きい需要家"), heads, rows)])
    yield Paragraph(
        Text(
            f"Excel, CSV and JSON hold all {found.cases:,} customers.",
            f"全 {found.cases:,} 件は Excel、CSV、JSON に出力します。",
        ),
        "note",
    )


def lists_customers(found: PortfolioOptions) -> bool:
    """Tell whether each customer's cheapest option is worth listing, as it is not for a range or for the readings."""
    return not (found.sweep or _is_of_readings(found))


def _is_of_readings(found: PortfolioOptions) -> bool:
    return turned_reading(found.options[0].settings) is not None


def customer_table(found: PortfolioOptions, language: Language) -> LongTable:
    """List every customer, with its total under each option if those are few, and the totals.

    Before those come the names of any that are open to it only by exception.
    """
    each = found.options if len(found.options) <= MOST_SIDE_BY_SIDE else ()
    named = [mix_name(one.settings).say(language) for one in found.options]
    names, has_exceptions = pa.array(named, pa.string()), any(one.by_exception for one in each)
    words, number = pa.field("", pa.string()), encoding.field_for("", kinds.PLAIN)

    def exceptions(bits: Array) -> pa.Array:
        mixes, places = np.unique(bits, return_inverse=True)
        texts = ("; ".join(name for n, name in enumerate(named) if mix >> n & 1) for mix in mixes.tolist())
        return pa.array([text or None for text in texts], pa.string()).take(places)

    def pieces() -> Iterator[pa.Table]:
        for chunk in found.chunks:
            current, least, move, *others = (
                encoding.with_nulls(
                    Column(one.totals, (~one.billed).astype(np.int64)), kinds.PLAIN, len(chunk.ids)
                )
                for one in (chunk.standing, chunk.cheapest, chunk.moves, *chunk.each)
            )
            best = names.take(pa.array(chunk.best, mask=chunk.best < 0))
            own, marks = [chunk.ids, *chunk.kept], [exceptions(chunk.by_exception)] if has_exceptions else []
            fields = [
                *[words] * len(own),
                number,
                words,
                number,
                number,
                *[words] * len(marks),
                *[number] * len(others),
            ]
            yield encoding.table_of([*own, current, best, least, move, *marks, *others], pa.schema(fields))

    sums: list[OptionTotal | PortfolioOption] = [found.current, found.cheapest, *each]
    now, least, *options = (yen(one.total) if one.cases else None for one in sums)
    total: list[Cell] = [
        TOTAL,
        *[None] * len(found.kept),
        now,
        None,
        least,
        _money(found.cheapest.difference, plus=True),
        *[None] * has_exceptions,
        *options,
    ]
    heads: list[str | Text] = [
        "id",
        *found.kept,
        *_HEADS,
        *[_BY_EXCEPTION] * has_exceptions,
        *(mix_name(one.settings) for one in each),
    ]
    summed = [place for place, cell in enumerate(total) if isinstance(cell, Figure)]
    return LongTable(_BY_CUSTOMER, heads, found.cases, pieces, total, summed)


def _reading(option: PortfolioOption) -> list[Cell]:
    """Give a reading's clause, and the meaning that was tried with the name by which `--set` knows it."""
    turned = turned_reading(option.settings)
    assert turned is not None
    name, clause, meaning = turned
    return [clause, [meaning, "\n", Run(name, "quiet")]]


def _readings(options: Sequence[PortfolioOption]) -> Table:
    """List some readings, each with the meaning that was tried, those that move the most first."""
    rows = [
        Row([*_reading(one), _money(one.difference, plus=True), _count(one.cheaper), _count(one.dearer)])
        for one in sorted(options, key=lambda one: -abs(one.difference or Fraction(0)))
    ]
    heads = [
        CLAUSE,
        _TRIED,
        Text("Difference (円)", "差額 (円)"),
        Text("Cheaper for", "下がる件数"),
        Text("Dearer for", "上がる件数"),
    ]
    return Table(Text("Readings", "解釈"), heads, rows)


def _reading_blocks(found: PortfolioOptions) -> Iterator[Block]:
    moving = [one for one in found.options if one.cheaper or one.dearer]
    count, every, (cases, total, *_) = len(moving), len(found.options), found.current
    verdict = Text(
        f"Readings that move a bill: {count} of {every}. As it stands, the total of {cases:,} is {yen(total)} 円.",
        f"{every} 件の解釈のうち {count} 件が料金に影響します。現状の合計は、{cases:,} 件で {yen(total)} 円です。",
    )
    yield Paragraph(Run(verdict, "strong"))
    if moving:
        yield _readings(moving)
    if still := [
        Row(_reading(one)) for one in found.options if one not in moving and one.refused == found.left_out
    ]:
        yield from titled([Table(Text("These move no bill", "影響のない解釈"), [CLAUSE, _TRIED], still)])
