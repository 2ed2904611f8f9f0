"""Invoices printed from known bills in many layouts: each agrees, and none does once a figure is changed."""

import csv
import io
from decimal import Decimal
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import yakkan
from yakkan.analyse.invoices.review import blamed, review_of
from yakkan.cases.invoices import read_invoice
from yakkan.files.file_systems import MemoryFiles

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parents[2]
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=40)

ALTERED = ["{}（追加分）", "{} 2", "特別{}", "{}・再計算"]

OWN = {
    "own/tariff.yaml": """
result: total
facts:
  amperes: {clause: 1, label: {ja: 契約電流, en: Contract current}, unit: A}
  energy: {clause: 2, label: {ja: 使用電力量, en: Energy}, unit: kWh}
rules:
  standing: {clause: 3, label: {ja: 需要家料金, en: Standing charge}, value: amperes * 28.6円/A}
  usage:
    clause: 4
    label: {ja: 電力量料金, en: Energy charge}
    tiers:
      of: energy
      steps:
        - {first: 120 kWh, rate: 19.88円/kWh}
        - {next: 180 kWh, rate: 26.48円/kWh}
        - {above: 300 kWh, rate: 30.57円/kWh}
  loyalty: {clause: 5, label: {ja: 長期割引, en: Loyalty discount}, value: energy * 0.5円/kWh}
  total: {clause: 6, label: {ja: 電気料金, en: Bill}, value: "round_down(standing + usage - loyalty, 1円)"}
""",
    "own.yaml": "tariff: own\nfacts: {amperes: 40, energy: 412}",
}


class Row(NamedTuple):
    """A row as a utility would print it. A `part` is one of the energy charge's."""

    names: str
    quantity: Decimal | None
    unit: str
    price: Decimal | None
    amount: Decimal
    kind: str = "line"


def rows(text):
    found = []
    for line in text.strip().splitlines():
        names, quantity, unit, price, amount, *kind = map(str.strip, line.split("|"))
        numbers = [Decimal(number) if number else None for number in (quantity, price, amount)]
        found.append(Row(names, numbers[0], unit, *numbers[1:], *kind))
    return found


# Each row's names are parted by semicolons. The figures were worked out from the cases, and not by the audit.
BILLS = {
    "examples/ennet-office/case.yaml": (
        2728938,
        rows("""
        基本料金;Basic charge | 352 | kW | 1782.40 | 627404.80
        力率割引;力率割引額;Power factor discount | 98 | % | | -81562.62 | deduction
        ピーク時間;電力量料金（ピーク）;Peak | 11731 | kWh | 19.85 | 232860.35 | part
        夏季昼間;電力量料金 夏季の昼間時間;昼間（夏季）;Summer daytime | 33625 | kWh | 17.42 | 585747.50 | part
        その他季昼間料金;電力量料金(他季昼間);Other-season daytime | 24048 | kWh | 16.38 | 393906.24 | part
        夜間時間;夜間電力量料金;Energy charge (night) | 32720 | kWh | 12.06 | 394603.20 | part
        燃料費等調整額;燃料費調整額;燃料調整費 | 102124 | kWh | 1.46 | 149101.04
        再エネ賦課金;再生可能エネルギー発電促進賦課金 | 102124 | kWh | 4.18 | 426878
        """),
    ),
    "examples/chubu-factory/case.yaml": (
        801044,
        rows("""
        基本料金;Basic charge | 600 | kW | 467.50 | 280500
        力率割引;Power factor discount | 98 | % | | -36465 | deduction
        電力量料金（昼間）;昼間時間;Daytime energy | 138615 | kWh | 2.99 | 414458.85 | part
        電力量料金（夜間）;夜間;Night energy | 57480 | kWh | 2.48 | 142550.40 | part
        """),
    ),
    "own.yaml": (
        11513,
        rows("""
        需要家料金;Standing charge | 40 | A | 28.60 | 1144
        第1段階料金;電力量料金（1段）;Tier 1 | 120 | kWh | 19.88 | 2385.60 | part
        第2段階料金;電力量料金 第二段階;Tier 2 | 180 | kWh | 26.48 | 4766.40 | part
        第3段階料金;Energy charge (tier 3) | 112 | kWh | 30.57 | 3423.84 | part
        長期割引;Loyalty discount | 412 | kWh | -0.50 | -206 | deduction
        """),
    ),
}
OUTSIDE = rows("""
    電気・ガス料金支援値引き;政府支援;State subsidy | 1000 | kWh | -1.8 | -1800
    請求書発行手数料;振込手数料;Paper invoice fee | 1 | 式 | 220 | 220
    口座振替割引;Direct debit discount | | | | -55
    延滞利息;非化石証書料金;Late payment charge | | | | 1234
""")
HEADERS = [
    ["項目", "数量", "単位", "単価", "金額"],
    ["ご請求内訳", "ご使用量", "単位", "単価（円）", "金額（税込）"],
    ["品名", "数量", "単位", "料金単価", "料金(円)"],
    ["Description", "Qty", "Unit", "Unit price", "Amount (JPY)"],
]


@cache
def bill_of(case):
    if case not in OWN:
        return yakkan.calculate_case(ROOT / case).bill()
    return yakkan.calculate_case(case, files=MemoryFiles(OWN)).bill()


class Printed(NamedTuple):
    """An invoice's lines, and the way that they are laid out."""

    case: str
    lines: list[Row]
    total: Decimal
    headers: list[str]
    order: list[int]
    minus: str
    total_name: str
    is_total_first: bool
    parts_under: str
    has_subtotal: bool
    has_title: bool

    def laid_out(self):
        """Yield the rows in order. The subtotals are the sums of the rows as they now are."""
        total = Row(self.total_name, None, "", None, self.total)
        yield from [total] * self.is_total_first
        parts = [line for line in self.lines if line.kind == "part"]
        for line in self.lines:
            if parts and line is parts[0] and self.parts_under:
                amount = sum(part.amount for part in parts) if self.parts_under == "sum" else None
                yield Row("電力量料金", None, "", None, amount)
            is_indented = line.kind == "part" and self.parts_under
            yield line._replace(names="\u3000" + line.names) if is_indented else line
        yield from [Row("小計", None, "", None, sum(line.amount for line in self.lines))] * self.has_subtotal
        yield from [total] * (not self.is_total_first)

    def review(self):
        def written(cell):
            if not isinstance(cell, Decimal):
                return cell or ""
            return f"{self.minus if cell < 0 else ''}{abs(cell):,}"

        text = io.StringIO()
        table = [self.headers, *([written(cell) for cell in row[:5]] for row in self.laid_out())]
        titles = [["電気料金請求書"], ["お客さま番号", "0123456"], []] * self.has_title
        csv.writer(text).writerows([*titles, *([row[at] for at in self.order] for row in table)])
        invoice = read_invoice(Path("invoice.csv"), MemoryFiles({"invoice.csv": text.getvalue()}))
        return review_of(invoice, invoice.lines, bill_of(self.case))

    def replaced(self, old, *new, is_carried=False):
        """Put some rows in the place of one. The total follows if the change `is_carried`."""
        at = self.lines.index(old)
        change = int(sum(row.amount for row in new) - old.amount) * is_carried
        return self._replace(lines=[*self.lines[:at], *new, *self.lines[at + 1 :]], total=self.total + change)


def named(draw, row):
    return row._replace(names=draw(st.sampled_from(row.names.split(";"))))


@st.composite
def invoices(draw):
    case = draw(st.sampled_from(list(BILLS)))
    total, lines = BILLS[case]
    return Printed(
        case,
        [named(draw, line) for line in lines],
        Decimal(total),
        draw(st.sampled_from(HEADERS)),
        draw(st.permutations(range(5))),
        draw(st.sampled_from("▲△-−")),
        draw(
            st.sampled_from(["合計", "ご請求金額", "今月のお支払金額", "合計（税込）", "Total", "Amount due"])
        ),
        draw(st.booleans()),
        draw(st.sampled_from(["", "heading", "sum"])),
        draw(st.booleans()),
        draw(st.booleans()),
    )


def blame(printed):
    check = blamed(printed.review(), bill_of(printed.case))
    assert check is not None
    return check


@seeded
@given(invoices())
def test_an_invoice_made_from_the_bill_agrees_in_every_figure(printed):
    review = printed.review()
    assert (review.differing, review.unchecked, review.unlisted) == ((), (), ())
    assert review.addition.adds_up
    cells = (cell for row in printed.laid_out() for cell in (row.quantity, row.price, row.amount))
    assert len(review.checks) == sum(cell is not None for cell in cells)


@seeded
@given(invoices(), st.data(), st.sampled_from([2, -3, 7, 1000]), st.booleans())
def test_a_changed_figure_is_the_one_that_is_blamed(printed, data, step, is_carried):
    line = data.draw(st.sampled_from(printed.lines))
    field = data.draw(st.sampled_from(["amount", "quantity", *["price"] * bool(line.price)]))
    changed = line._replace(
        **{field: getattr(line, field) + step * (Decimal("0.01") if field == "price" else 1)}
    )
    if is_carried and field != "amount" and line.price:
        changed = changed._replace(amount=changed.quantity * changed.price)
    check = blame(printed.replaced(line, changed, is_carried=is_carried))
    assert (check.line.name.text, check.column) == (line.names, field.replace("amount", "figure"))


@seeded
@given(invoices(), st.data(), st.booleans())
def test_only_a_deduction_may_have_either_sign(printed, data, is_carried):
    line = data.draw(st.sampled_from(printed.lines))
    changed = printed._replace(has_subtotal=False).replaced(
        line, line._replace(amount=-line.amount), is_carried=is_carried
    )
    if line.kind != "deduction":
        assert blame(changed).line.name.text == line.names
    elif is_carried:
        slip = changed.review().slip
        assert (slip.line.name.text, slip.how) == (line.names, "added")
    else:
        assert changed.review().differing == ()


@seeded
@given(invoices(), st.data(), st.booleans(), st.booleans())
def test_a_dropped_or_doubled_line_is_blamed(printed, data, is_doubled, is_carried):
    line = data.draw(st.sampled_from(printed.lines))
    check = blame(printed.replaced(line, *[line, line._replace()] * is_doubled, is_carried=is_carried))
    assert check.flaw == ("repeated" if is_doubled else "missing")
    assert abs(check.difference.held - (1 if is_doubled else -1) * Fraction(line.amount)) < 1


@seeded
@given(invoices(), st.sampled_from([1, -1, 90000]))
def test_a_changed_total_is_blamed(printed, step):
    assert blame(printed._replace(total=printed.total + step)).line.name.text == printed.total_name


@seeded
@given(invoices(), st.data())
def test_outside_lines_fail_only_an_invoice_that_does_not_add_up(printed, data):
    chosen = data.draw(st.lists(st.sampled_from(OUTSIDE), min_size=1, unique=True))
    outside = [named(data.draw, line) for line in chosen]
    last = printed.lines[-1]
    right = printed.replaced(last, last, *outside, is_carried=True)
    review = right.review()
    assert review.differing == ()
    assert [(one.line.name.text, one.why) for one in review.unchecked] == [
        (line.names, "outside") for line in outside
    ]
    wrong = right._replace(total=right.total - outside[0].amount).review()
    assert (wrong.total.agrees, wrong.addition.adds_up) == (False, False)
    assert (wrong.slip.line.name.text, wrong.slip.how) == (outside[0].names, "left_out")


@seeded
@given(invoices(), st.data(), st.sampled_from(ALTERED), st.booleans())
def test_a_line_like_one_of_the_bills_is_never_outside(printed, data, pattern, is_extra):
    line = data.draw(st.sampled_from(printed.lines))
    like = Row(pattern.format(line.names), None, "", None, line.amount + 5000, line.kind)
    review = printed.replaced(line, *[line] * is_extra, like, is_carried=True).review()
    assert review.outside == ()
    assert like.names in [check.line.name.text for check in review.differing]


@pytest.mark.slow
@pytest.mark.parametrize("case", BILLS)
def test_no_name_of_any_line_becomes_an_outside_line_with_a_word_added(case):
    total, lines = BILLS[case]
    lines = [(line, line._replace(names=line.names.split(";")[0])) for line in lines]
    printed = Printed(
        case,
        [first for _, first in lines],
        Decimal(total),
        HEADERS[0],
        range(5),
        "-",
        "合計",
        False,
        "",
        False,
        False,
    )
    outside = [
        like.names
        for line, first in lines
        for name in line.names.split(";")
        for pattern in ALTERED
        for like in [Row(pattern.format(name), None, "", None, line.amount + 5000, line.kind)]
        if printed.replaced(first, like, is_carried=True).review().outside
    ]
    assert outside == []
