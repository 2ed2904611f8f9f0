"""Workbooks, changed as an auditor would change them and recalculated by LibreOffice."""

import re
import shutil
import subprocess
from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader

EXAMPLES = Path(__file__).parents[2] / "examples"
pytestmark = [pytest.mark.slow, pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")]

CASES = [
    "chubu-balancing-group/statement",
    "chubu-connection/factory",
    "chubu-factory/case",
    "chubu-home/case",
    "chubu-revision/changeover",
    "ennet-market-factory/case",
    "ennet-office/case",
    "hokkaido-retailer/case",
    "kyushu-tender/tender",
    "kyushu-winner-year/august-energy",
    "ordinance-chubu-filing/case",
]
CHANGES = [
    ("chubu-factory/case", "contract_power", 650, True),
    ("chubu-factory/case", "power_factor", 91.5, True),
    ("chubu-factory/case", "contract_power", 500, False),
    ("chubu-factory/case", "contract_power", 650.5, False),
    ("chubu-factory/case", "power_factor", 80, False),
    ("chubu-factory/case", "standby_power", 100, False),
    ("chubu-factory/case", "service", "high voltage, standard", False),
    ("chubu-factory/case", "contract_power", "many", False),
    ("ennet-market-factory/case", "contract_power", 1333, True),
    ("ennet-market-factory/case", "consumption_tax_rate", 8, True),
    ("hokkaido-retailer/case", "stated_beta", 3.21, True),
    ("kyushu-tender/tender", "price_ceiling", 3000, False),
]
BINARY = """
    result: total
    facts: {rate: {unit: 円/kWh}, energy: {unit: kWh}}
    rules: {total: {value: "round_down(rate * energy, 1円) + round(rate * 1 kWh / 2, 1銭) + round_up(rate * 7 * energy, 1円)"}}
"""


def cell(book, name):
    ((sheet, address),) = book.defined_names[name].destinations
    return book[sheet][address.replace("$", "")]


def convert(ending, names):
    """Have LibreOffice open some files, and save them in the folder `done`."""
    profile = f"-env:UserInstallation={Path('profile').absolute().as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", ending, "--outdir", "done", *names],
        check=True,
        capture_output=True,
    )


def recalculated(books):
    """Save some workbooks, which drops their stored results, and read back what LibreOffice makes of them."""
    for number, book in enumerate(books):
        book.save(f"{number}.xlsx")
    names = [f"{number}.xlsx" for number in range(len(books))]
    convert("xlsx", names)
    return [openpyxl.load_workbook(f"done/{name}", data_only=True) for name in names]


def workbook(cli, case, *flags):
    assert cli("why", case, *flags, "--output", "why.xlsx").code == 0
    return openpyxl.load_workbook("why.xlsx")


def test_every_formula_of_every_example_gives_the_exact_figure(cli):
    stored, books = [], []
    for case in CASES:
        books.append(workbook(cli, EXAMPLES / f"{case}.yaml", "--lang", "ja"))
        stored.append(openpyxl.load_workbook("why.xlsx", data_only=True))
    for case, exact, book in zip(CASES, stored, recalculated(books), strict=True):
        assert cell(book, "same_provisions").value.startswith("○"), case
        for sheet in exact:
            for wanted, found in zip(sheet.values, book[sheet.title].values, strict=False):
                figures = [(a, b) for a, b in zip(wanted, found, strict=False) if isinstance(a, int | float)]
                assert all(b == pytest.approx(a, rel=1e-12, abs=1e-4) for a, b in figures), (
                    case,
                    sheet.title,
                    figures,
                )


def test_a_changed_fact_gives_yakkans_total_or_trips_the_check(cli):
    books = []
    for case, fact, value, _ in CHANGES:
        books.append(workbook(cli, EXAMPLES / f"{case}.yaml"))
        cell(books[-1], fact).value = value
    for (case, fact, value, is_same), book in zip(CHANGES, recalculated(books), strict=True):
        assert cell(book, "same_provisions").value.startswith("OK") == is_same, (case, fact, value)
        if is_same:
            bill = cli("bill", EXAMPLES / f"{case}.yaml", "--set", f"{fact}={value}", "--format", "json").json
            assert cell(book, bill["result"]).value == pytest.approx(float(Fraction(bill["total"])), abs=1e-6)
            assert cell(book, "same_as_exact").value.startswith("DIFFERS")


SMALL = """
    result: total
    facts:
      power: {label: Power, unit: kW}
      change: {label: Change, key: date, columns: {date: {type: date}, share: {label: Share, unit: "%"}}}
      loads: {label: Loads, key: n, columns: {n: {type: number}, load: {label: Load, unit: kWh}}}
    rules:
      rate: {label: Rate, value: 800円/kW}
      basic: {label: Basic, value: power * rate * sum(change.share) / months}
      months: {label: Months, value: 2}
      place: {label: Place, each: loads, value: "rank(loads by load)"}
      usage: {label: Usage, each: loads, value: load * place * 2円/kWh}
      total: {label: Total, value: basic + sum(loads.usage)}
"""


@pytest.fixture
def small_book(cli, write):
    write("own/tariff.yaml", SMALL)
    loads = ", ".join(f"{{n: {n}, load: {n}0}}" for n in range(1, 7))
    write(
        "case.yaml",
        f"tariff: own\nfacts: {{power: 3, change: [{{date: 2024-04-10, share: 50}}], loads: [{loads}]}}",
    )
    return lambda: workbook(cli, "case.yaml")


def beside(book, label, column=4):
    return next(row[column] for row in book["Workings"].rows if str(row[0].value).endswith(label))


def under(book, head):
    return next(column[2] for column in book["Loads"].columns if str(column[0].value).endswith(head))


def test_the_check_notices_what_no_comparison_would(small_book):
    changes = [
        ("OK", lambda book: beside(book, "Rate"), 801),
        ("CHANGED", lambda book: beside(book, "Months"), 0),
        ("OK", lambda book: under(book, "Load"), 21),
        ("CHANGED", lambda book: cell(book, "change"), "2024-04-11: Share 50%"),
        ("DAMAGED", lambda book: beside(book, "Rate"), None),
        ("DAMAGED", lambda book: beside(book, "Rate"), "800 yen"),
        ("DAMAGED", lambda book: cell(book, "power"), None),
        ("DAMAGED", lambda book: under(book, "Load"), None),
        ("DAMAGED", lambda book: beside(book, "Basic"), 600),
        ("DAMAGED", lambda book: beside(book, "Basic", 2), 4),
        ("DAMAGED", lambda book: cell(book, "total"), 1),
        ("DAMAGED", lambda book: under(book, "Usage"), 80),
        ("DAMAGED", lambda book: under(book, "Place"), 9),
    ]
    books = [small_book() for _ in changes]
    for book, (_, find, value) in zip(books, changes, strict=True):
        assert find(book).value is not None
        find(book).value = value
    found = [cell(book, "same_provisions").value.partition(":")[0] for book in recalculated(books)]
    assert found == [word for word, _, _ in changes]


def test_a_cell_shows_the_decimals_that_a_change_gives_it(small_book):
    books = [small_book(), small_book()]
    cell(books[1], "power").value = 3.001
    for number, book in enumerate(books):
        book.save(f"{number}.xlsx")
    convert("pdf", ["0.xlsx", "1.xlsx"])
    same, changed = (PdfReader(f"done/{number}.pdf").pages[0].extract_text() for number in range(2))
    assert re.search(r"\b600 ?円", same) and "600.0" not in same
    assert re.search(r"3\.0010 ?kW", changed) and re.search(r"600\.2000 ?円", changed)


def test_roundings_are_guarded_against_binary_fractions(cli, write):
    write("own/tariff.yaml", BINARY)
    write("case.yaml", "tariff: own\nfacts: {rate: 1, energy: 100}\n")
    books = []
    # In binary, 0.29 × 100 is just under 29, and 1.1 × 7 × 100 just over 770.
    for rate in (0.29, 1.1, 2.01):
        books.append(workbook(cli, "case.yaml"))
        cell(books[-1], "rate").value = rate
    assert [cell(book, "total").value for book in recalculated(books)] == [232.15, 880.55, 1609.01]
