"""Each step can be redone from the figures that it prints, by a calculator that knows nothing of yakkan's terms."""

import math
import re
import statistics
from datetime import date
from fractions import Fraction

import pytest

from yakkan.values.kinds import Number
from yakkan.values.units import UNITS, parse_unit

UNIT = "|".join(sorted(map(re.escape, UNITS), key=len, reverse=True))
FIGURE = re.compile(
    rf"(\d+(?:,\d{{3}})*(?:\.\d+)?)(…?)(?: ?((?:1/)?(?:{UNIT})(?:[/*](?:{UNIT})|\^\d)*)(?![a-z]))?"
)
WORDS = {
    "least of ": "least",
    "greatest of ": "greatest",
    "size of ": "abs",
    "mean of ": "mean",
    "median of ": "median",
    "×": "*",
    "÷": "/",
    "−": "-",
}
FUNCTIONS = {
    "F": Fraction,
    "least": lambda *items: min(items),
    "greatest": lambda *items: max(items),
    "mean": lambda *items: statistics.mean(items),
    "median": lambda *items: statistics.median(items),
}


def scale_of(unit):
    return parse_unit(unit).scale if unit and not re.search(r"[*^]|^1/", unit) else 1


def calculated(figures):
    """What some printed figures come to, in base units; or None if they are words and not arithmetic."""
    while (simpler := re.sub(r"\[[^\[\]]*? → ([^\[\]→]*)\]", r"(\1)", figures)) != figures:
        figures = simpler
    figures = re.sub(
        r"\d{4}-\d\d-\d\d", lambda day: f"{date.fromisoformat(day[0]).toordinal()} days", figures
    )
    code = FIGURE.sub(
        lambda found: f"F('{Fraction(found[1].replace(',', '')) * scale_of(found[3])}')", figures
    )
    for words, name in WORDS.items():
        code = code.replace(words, name)
    is_arithmetic = re.fullmatch(r"(F\('[\d/]+'\)|least|greatest|abs|mean|median|[-+*/(), ])+", code)
    return eval(code, FUNCTIONS) if is_arithmetic else None


def rounded(number, words):
    way, step = re.fullmatch("rounded (to the nearest|down to|up to) (.*)", words).groups()
    if (step := calculated(step)) is None:
        return None
    size = abs(number) / step
    whole = {
        "to the nearest": math.floor(size + Fraction(1, 2)),
        "down to": math.floor(size),
        "up to": math.ceil(size),
    }[way]
    return whole * step * (-1 if number < 0 else 1)


def test_the_calculator_reads_figures_as_a_person_would():
    assert calculated("280,500 円 × (98% − 85%)") == 36465
    assert calculated("greatest of ([320.6 kW → 321 kW], 0.3 MW) × 30 min") == Fraction(321, 2)
    assert calculated("2023-08-01 − 2023-07-01") == calculated("31 days")
    assert calculated("sum of 700 half-hours") is None
    assert rounded(Fraction(-15, 1000), "rounded to the nearest 0.01 円/kWh") == Fraction(-2, 100)


def test_each_step_comes_to_what_it_says(bills, request):
    redone, wrong = 0, []
    for bill in bills:
        for step in bill.workings.steps:
            for method in (*step.methods, *filter(None, [step.total])):
                for row in method.rows if isinstance(method.rows[0].value.kind, Number) else ():
                    exact, figures = (row.unrounded or row.value).held, row.figures.en
                    if method.rounding and rounded(exact, method.rounding.en) not in (None, row.value.held):
                        wrong.append((bill.calculation.title, step.rule, method.rounding.en))
                    if (found := calculated(figures)) is None:
                        continue
                    redone += 1
                    # A change of a price's unit, such as from 円/t to 円/kl, is not printed. A decimal that is cut is only near.
                    near = max(1, abs(exact)) / 100_000 if "…" in figures else 0
                    if all(abs(found * change - exact) > near for change in (1, Fraction(1, 1000))):
                        wrong.append((bill.calculation.title, step.rule, figures, row.value.text()))
    assert wrong == [], "\n".join(map(str, wrong))
    # Many of the library's results are only looked up, and have no sum to redo.
    assert redone > len(bills) // (3 if request.node.callspec.params["bills"] == "library" else 1)


def test_the_last_step_is_the_result(bills):
    for bill in bills:
        last = bill.workings.steps[-1:]
        if last and hasattr(bill.total, "held") and isinstance(bill.total.kind, Number):
            assert last[0].value.held == bill.total.held


def test_a_step_uses_only_those_before_it(bills):
    for bill in bills:
        filled_down = {str(id) for id, each in bill.calculation.program.definitions.items() if each.cycle}
        for step in bill.workings.steps:
            used = {
                operand.step for method in step.methods for row in method.rows for operand in row.operands
            }
            assert step.rule in filled_down or all(number is None or number < step.number for number in used)


@pytest.mark.parametrize(
    ("tariff", "result", "most"),
    [
        ("chubu-pg-wheeling", None, 12),
        ("chubu-pg-wheeling", "supply_point_bill", 12),
        ("hokkaido-2018-imbalance", None, 12),
        ("kyushu-reserve-tender", None, 15),
        ("ennet-retail", "retail_bill", 25),
    ],
)
def test_the_workings_are_short(tariff, result, most, bills_of):
    counts = [len(bill.workings.steps) for bill in bills_of(tariff, result)]
    assert statistics.median(counts) <= most
