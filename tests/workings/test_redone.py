"""Each step can be redone from the figures that it prints, by a calculator that knows nothing of yakkan's terms."""

import math
import re
import statistics
from datetime import date
from fractions import Fraction
from pathlib import Path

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


def numeric_rows(bill):
    for step in bill.workings.steps:
        for method in (*step.methods, *filter(None, [step.total])):
            if isinstance(method.rows[0].value.kind, Number):
                yield from ((step, method, row) for row in method.rows)


def redone(method, row):
    """How a row is redone, and what it comes to. A list whose items are elsewhere, or a reckoning of dates, comes to None."""
    figures = row.figures.en
    if (found := calculated(figures)) is not None:
        return "arithmetic", found
    if listed := re.fullmatch(r"(sum|mean|median|lowest|highest) of ([\d,]+) (rows?|half-hours?)", figures):
        items = [item.value.held for item in row.items]
        assert len(items) in (0, int(listed[2].replace(",", "")))
        return "list", {"sum": sum, "mean": statistics.mean, "median": statistics.median}[listed[1]](
            items
        ) if items else None
    if figures:
        return "dates" if re.search(r"\d{4}-\d\d", figures) else "unread", None
    # What is only looked up or chosen is its one operand, the figure that ends its formula, or a zero under a label.
    if len(row.operands) == 1:
        return "looked up", row.operands[0].value.held * (-1 if method.formula.en.startswith("−") else 1)
    stated = re.search(rf"−?{FIGURE.pattern}$", method.formula.en)
    return ("unread", None) if row.operands else ("looked up", calculated(stated[0]) if stated else 0)


def test_each_step_comes_to_what_it_says(all_bills, request):
    bills, tariff = all_bills, request.node.callspec.params["all_bills"]
    ways, wrong = [], []
    for bill in bills:
        ways.append([])
        for step, method, row in numeric_rows(bill):
            exact, figures = (row.unrounded or row.value).held, row.figures.en or method.formula.en
            if method.rounding and rounded(exact, method.rounding.en) not in (None, row.value.held):
                wrong.append((bill.calculation.title, step.rule, method.rounding.en))
            way, found = redone(method, row)
            ways[-1].append(way)
            # A change of a price's unit, such as from 円/t to 円/kl, is not printed. A decimal that is cut is only near.
            near = max(1, abs(exact)) / 100_000 if "…" in figures else 0
            if way == "unread" or (
                found is not None
                and all(abs(found * change - exact) > near for change in (1, Fraction(1, 1000)))
            ):
                wrong.append((bill.calculation.title, step.rule, way, figures, row.value.text()))
    assert wrong == [], "\n".join(map(str, wrong))
    if tariff == "library":
        # Most of these ask for one published rate. Each is looked up in one step, and every other number has arithmetic.
        numbers = [
            some for bill, some in zip(bills, ways, strict=True) if isinstance(bill.total.kind, Number)
        ]
        assert [some for some in numbers if "arithmetic" not in some and some != ["looked up"]] == []
    else:
        assert sum(some.count("arithmetic") for some in ways) > len(bills)


def test_a_sum_of_some_rows_of_a_long_table_lists_them(cli):
    case = Path(__file__).parents[2] / "examples/ordinance-chubu-filing/case.yaml"
    said = " ".join(cli("why", case).out.split())
    assert (
        "= 148,571,320.8373… 千円 The rows: Transmission 45,453,369.9562… 千円; Receiving substations" in said
    )
    assert "Transmission: Wheeling fees 6,683,305 千円; Inter-utility fees 60,552,230 千円;" in said
    assert "Transmission sold between zones −662,890 千円; and 29 of 0" in said
    assert "Officers' pay 93,032 11,757 Salaries 56,534,805 7,130,792" in said


def test_a_rule_with_beside_says_why_it_passed_a_value_on(cli):
    said = cli("why", Path(__file__).parents[2] / "examples/kyushu-tender/tender.yaml").out
    assert "2019-01-16 is after “Last day to reply” 2019-01-15" in " ".join(said.split())


def test_a_filter_gives_the_figure_of_its_limit(cli):
    said = cli(
        "why", Path(__file__).parents[2] / "examples/imbalance-rules/cases.yaml", "alpha", "--case", "3"
    ).out
    assert "“Share of volume that sets the upper limit” (20%)" in " ".join(said.split())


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


@pytest.mark.slow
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
