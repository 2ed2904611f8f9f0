"""The clauses that a bill's lines cite, where a rule of one article does the work of another."""

from pathlib import Path

import pytest

import yakkan
from yakkan.cases.case_files import read_cases
from yakkan.run.calculation import run_case

ROOT = Path(__file__).parents[2]
CHUBU = ROOT / "tests/cases/chubu-pg-wheeling"


def bill_titled(file, title):
    (case,) = (case for case in read_cases(CHUBU / file) if title in case.title)
    return run_case(case).bill()


@pytest.mark.parametrize(
    ("example", "clauses"),
    [
        ("chubu-balancing-group/statement.yaml", {"20(3)ホ(イ)", "6(6)"}),
        ("ennet-office/case.yaml", {"4(4)", "4(4)ただし書", "附則1(4)"}),
    ],
)
def test_a_rounding_cites_the_clause_that_rounds(example, clauses):
    ledger = yakkan.calculate_case(ROOT / "examples" / example).bill().ledger
    assert {str(line.clause) for line in ledger if line.sort == "rounding"} == clauses


def test_a_rounding_still_belongs_to_the_charge_that_it_rounds():
    last = bill_titled("supply-point-excess.yaml", "takes the month's power factor").ledger[-1]
    assert (last.sort, last.rule, str(last.clause)) == ("rounding", "excess_charge", "6(6)")


def test_a_rounding_rule_without_a_clause_cites_that_of_its_nearest_caller(write):
    path = write(
        "t/tariff.yaml",
        "result: total\nrules:\n"
        "  cut: {takes: {amount: 円}, value: 'round_down(amount, 1円)'}\n"
        "  settled: {clause: 2, takes: {amount: 円}, value: cut(amount)}\n"
        "  total: {clause: 1, value: settled(1.5円)}\n",
    )
    ledger = yakkan.calculate(Path(path).parent, {}).bill().ledger
    assert [str(line.clause) for line in ledger] == ["1", "2"]


@pytest.mark.parametrize(
    ("title", "cited"),
    [
        ("pays half on high_standard", {"high_standard_basic": "附則10(1)ニ"}),
        ("pays half on extra_high_time_of_use", {"extra_high_tou_basic": "附則10(1)ニ"}),
        ("earns half", {"full_peak_shift_discount": "附則10(2)", "earned_peak_shift_discount": "附則10(2)"}),
        ("pays its discounts back", {"peak_shift_clawback": "附則10(2)"}),
    ],
)
def test_the_lines_of_the_light_load_scheme_cite_it(title, cited):
    ledger = bill_titled("supply-point-light-load.yaml", title).ledger
    assert {line.rule: str(line.clause) for line in ledger if line.rule in cited} == cited


def test_a_dedicated_line_of_unstated_age_says_what_it_was_taken_for():
    bill = bill_titled("settlement-cost-of-works.yaml", "is taken for an existing one")
    assert ["not charged twice" in words.en for words in bill.calculation.warnings] == [True]
    assert "dedicated_section_is_recent" in [used.reading.name for used in bill.readings]
    (line,) = (line for line in bill.ledger if str(line.clause) == "76(5)")
    assert line.detail.say("en").startswith("an existing line up to three years old")


@pytest.mark.parametrize("title", ["An existing dedicated line", "is charged once, by", "under one name"])
def test_a_dedicated_line_of_known_age_earns_no_warning(title):
    assert bill_titled("settlement-cost-of-works.yaml", title).calculation.warnings == ()
