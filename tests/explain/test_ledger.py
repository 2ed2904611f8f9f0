"""Each row of the ledger's table in docs/language.md, and that any ledger adds up."""

import re
from fractions import Fraction
from itertools import count

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import yakkan
from yakkan.report.views import ViewOptions
from yakkan.report.views.bill import bill_document

BASE = """
facts:
  paid: {clause: 9, unit: 円, default: 7 円}
  fees: {unit: kW, default: 3 kW}
  orders:
    clause: 8
    key: name
    columns: {name: {type: text}, amount: {unit: 円}}
rules:
  a: {clause: 1, value: 100円50銭/kW * fees}
  b: {clause: 2, value: 20 円}
  whole_yen: {clause: 6, takes: {x: 円}, value: "round_down(x, 1 円)"}
  twice: {clause: 7, takes: {x: 円}, value: x + x}
"""
ORDERS = {"orders": [{"name": "A", "amount": 5}, {"name": "B", "amount": 11}, {"name": "C", "amount": 0}]}
_folders = count()


def bill(write, *rules):
    path = write(f"t{next(_folders)}/tariff.yaml", BASE + "".join(f"  {rule}\n" for rule in rules))
    return yakkan.calculate(path.parent, ORDERS).explain("total")


def lines(bill):
    return "; ".join(
        f"{'>'.join(map(str, [line.clause, *(step.clause for step in line.steps)]))} {line.amount}"
        for line in bill.ledger
    )


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("value: a - b + paid", "1 603/2; 2 -20; 9 7"),
        ("value: -(b - a)", "2 -20; 1 603/2"),
        ("value: a - a + b", "2 20"),
        ("value: a * 2", "5 603"),
        ("value: a + b, one_line: true", "5 643/2"),
        ("value: whole_yen(a + b)", "1 603/2; 2 20; 6 -1/2"),
        ("value: twice(b)", "2 40"),
        ('value: "min(a, b)"', "2 20"),
        ('value: "max([b, a, paid])"', "1 603/2"),
        ('value: "sum(last(2, [a, b, paid]))"', "2 20; 9 7"),
        ("value: sum(orders.amount)", "8 16"),
        ("value: first(orders.amount where amount > 99 円) otherwise b", "2 20"),
        ('value: "prorate(a + b, 1 day, 3 days)"', "1>5 201/2; 2>5 20/3"),
        ('value: "prorate(a + b, 3 days, 3 days)"', "1 603/2; 2 20"),
        ("with: {fees: 2 kW}, value: a", "1 201"),
        ('adjusts: a + b, value: "min(a + b, 300 円)"', "1 603/2; 2 20; 5 -43/2"),
        (
            "adjusts: b, cases: [{when: fees > 0 kW, clause: 5(1), value: b / 2}, {value: b}]",
            "2 20; 5(1) -10",
        ),
    ],
)
def test_lines(write, body, expected):
    assert lines(bill(write, f"total: {{clause: 5, {body}}}")) == expected


def test_a_line_opens_into_its_rows(write):
    (line,) = bill(write, "total: {value: sum(amount * 2 for orders)}").ledger
    parts = [(part.row[0].text(), part.detail.say("en"), part.amount) for part in line.parts()]
    assert parts == [("A", "5 円 × 2", 10), ("B", "11 円 × 2", 22)]


def test_a_line_says_how_it_was_prorated_and_rounded(write):
    found = bill(write, 'total: {value: "whole_yen(prorate(a, 10 days, 30 days))"}')
    assert [line.detail.say("en") for line in found.ledger] == [
        "100円50銭/kW × 3 kW × 10 days ÷ 30 days",
        "down to 1 円",
    ]
    assert found.ledger[1].detail.say("ja") == "1円未満を切り捨て"


def test_shares_of_one_amount_are_added_in_their_own_unit(write):
    (line,) = bill(
        write, 'total: {value: "prorate(b, 15 days, 31 days) + prorate(b, 9 days, 31 days)"}'
    ).ledger
    assert line.detail.say("en") == "20 円 × 24 days ÷ 31 days"


def money(depth):
    leaves = st.sampled_from(
        ["a", "b", "paid", "1 円 / 7", "sum(orders.amount)", *(f"r{n}" for n in range(depth))]
    )
    forms = [
        "({} + {})",
        "({} - {})",
        "min({}, {})",
        "max([{}, {}])",
        "twice({})",
        "whole_yen({})",
        "-{}",
        "prorate({}, 2, 7)",
    ]
    return st.recursive(
        leaves, lambda inner: st.builds(str.format, st.sampled_from(forms), inner, inner), max_leaves=5
    )


@settings(max_examples=40, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.tuples(*(st.tuples(money(n), st.none() | money(n)) for n in range(4))))
def test_any_ledger_adds_up_exactly_and_as_printed(write, rules):
    written = [
        f'r{n}: {{clause: 1{n}, value: "{value}"' + (f', adjusts: "{base}"}}' if base else "}")
        for n, (value, base) in enumerate(rules)
    ]
    found = bill(write, *written, "total: {value: r3 + r2}")
    assert sum(line.amount for line in found.ledger) == found.total.held
    *rows, last = bill_document(found, ViewOptions("en")).blocks[0].rows
    total = str(last.cells[-2])

    def figure(text):
        return Fraction(re.sub("[^0-9.-]", "", text.replace("−", "-")))

    assert sum(figure(str(row.cells[-2])) for row in rows if row.role == "line") == figure(total)
    assert ("*" in total) == (figure(total) != found.total.held)
