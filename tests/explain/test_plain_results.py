"""A bill, its ledger and its derivation are frozen values that survive a pickle."""

import ast
import io
import os
import pickle
import shutil
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import attrs
import pytest
from openpyxl import Workbook

import yakkan
from yakkan.explain.ledger import by_case_file

ROOT = Path(__file__).parents[2]
EXAMPLES = [
    path.relative_to(ROOT / "examples").as_posix()
    for path in sorted(ROOT.glob("examples/**/*.yaml"))
    if "\ntariff:" in "\n" + path.read_text(encoding="utf-8")
]
# These cases are whole only with a row of a portfolio, or with a month.
for portfolio in ("chubu-portfolio", "chubu-sites", "impact-paper"):
    EXAMPLES.remove(f"{portfolio}/case.yaml")
MONTHS = {"chubu-factory-year/case.yaml": "2023-04..2023-05", "ennet-backtest/case.yaml": "2024-04..2024-05"}


def bill_of(example):
    if example in MONTHS:
        return yakkan.calculate_months(ROOT / "examples" / example, MONTHS[example]).bills[-1]
    return yakkan.calculate_case(ROOT / "examples" / example, case=1).bill()


def fetched(bill):
    """All that a bill fetches on request, for up to 3 parts of a line and the 3 entries with the most rows."""
    longest = sorted(bill.trace, key=lambda entry: -entry.rows)[:3]
    divided = by_case_file(bill.ledger)
    return (
        [(line.parts(3), line.energy) for line in bill.ledger],
        [(row, [(line, line.parts(3)) for line in lines]) for _, row, lines in divided],
        [(list(entry.each_row()), list(entry.each_within())) for entry in longest],
        [next(entry.each_row(), None) for entry in bill.trace if entry.rows == 1],
        (bill.readings, bill.defaults, bill.heading, bill.reached),
    )


@pytest.mark.slow
@pytest.mark.parametrize("example", EXAMPLES)
def test_every_examples_bill_is_the_same_after_a_pickle(example):
    bill = bill_of(example)
    _ = bill.ledger, bill.trace
    copy = pickle.loads(pickle.dumps(bill))
    assert (copy.ledger, copy.trace) == (bill.ledger, bill.trace)
    assert "evaluation" not in copy.calculation.__dict__, "what was pickled is not calculated again"
    assert fetched(copy) == fetched(bill)
    assert (copy == bill, hash(copy)) == (True, hash(bill))


def test_a_pickled_entry_and_line_need_no_file_and_no_process_of_their_own(tmp_path):
    shutil.copytree(ROOT / "examples/chubu-factory", tmp_path / "factory")
    calculation = yakkan.calculate_case(tmp_path / "factory/case.yaml")
    entry = calculation.explain("slot_energy").trace[0]
    line = max(calculation.bill().ledger, key=lambda line: line.count)
    stored = pickle.dumps((entry, line))
    shutil.rmtree(tmp_path / "factory")
    script = (
        "import pickle, sys; entry, line = pickle.load(sys.stdin.buffer); rows = list(entry.each_row());"
        "print(len(rows), rows[-1][0][0].text(), rows[-1][1].text(), sum(part.amount for part in line.parts()))"
    )
    ran = subprocess.run(
        [sys.executable, "-c", script],
        input=stored,
        capture_output=True,
        env=os.environ | {"PYTHONHASHSEED": "1"},
    )
    assert ran.stdout.decode().split() == ["1488", "2023-07-31", "23:30", "66", "kWh", str(line.amount)]


def test_a_bill_pickled_before_it_is_read_keeps_to_its_row(small, write):
    write("case.yaml", small + "  sites: [{name: a, load: 2}, {name: b, load: 4}]\n")
    copy = pickle.loads(pickle.dumps(yakkan.calculate_case("case.yaml").explain("site_charge", "b")))
    assert [part.amount for line in copy.ledger for part in line.parts()] == [1870]
    assert [(keys[0].text(), value.held) for keys, value, _ in copy.trace[0].each_row()] == [("b", 1870)]


def test_bills_compare_by_value(small):
    first, again = (yakkan.calculate_case("case.yaml").bill() for _ in range(2))
    # The totals are equal, since both round down to the same yen.
    other = yakkan.calculate_case("case.yaml", facts={"energy": Fraction(10009, 10)}).bill()
    assert (first == again, first.total == other.total, first == other) == (True, True, False)
    assert (first.ledger[0] == other.ledger[0], first.ledger[1] == other.ledger[1]) == (True, False)
    assert len({*first.trace, *again.trace}) == len(first.trace)


def test_results_are_frozen(small):
    bill = yakkan.calculate_case("case.yaml").bill()
    entry = bill.trace[0]
    for result, member in (
        (bill, "total"),
        (bill.ledger[0], "amount"),
        (entry, "value"),
        (entry.steps[0], "value"),
    ):
        with pytest.raises(attrs.exceptions.FrozenInstanceError):
            setattr(result, member, None)


@pytest.mark.parametrize("package", ["analyse", "cli", "editor", "report", "run", "scaffold", "testing"])
def test_only_explain_reads_a_calculations_evaluation(package):
    reading = [
        f"{path.name}:{node.lineno}"
        for path in (ROOT / "interpreter/yakkan" / package).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Attribute) and node.attr in ("evaluation", "_query")
    ]
    assert reading == []


def test_a_bill_from_unsaved_text_and_a_workbook_can_be_pickled(small):
    book, saved = Workbook(), io.BytesIO()
    for row in (["name", "load"], ["a", 2], ["b", 4]):
        book.active.append(row)
    book.save(saved)
    files = yakkan.MemoryFiles(
        {"draft.yaml": small + "  sites: {file: sites.xlsx}\n", "sites.xlsx": saved.getvalue()}
    )
    copy = pickle.loads(pickle.dumps(yakkan.calculate_case("draft.yaml", files=files).explain("site_charge")))
    assert [value.held for _, value, _ in copy.trace[0].each_row()] == [935, 1870]
    assert [entry.given_at.line for entry in copy.trace if entry.name == "sites.load"] == [2, 3]
