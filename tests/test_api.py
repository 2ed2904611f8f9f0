import re
import subprocess
import sys
from pathlib import Path

import pytest

import yakkan

ROOT = Path(__file__).parents[1]


def test_every_public_name_is_there_and_documented():
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    for name in yakkan.__all__:
        assert (getattr(yakkan, name).__name__, name in page) == (name, True)


@pytest.mark.parametrize("section", ["Calculation", "Bills", "Lines", "Entries", "Steps", "Workings"])
def test_the_documented_members_of_a_result_are_exactly_its_public_ones(section, small):
    calculation = yakkan.calculate_case("case.yaml")
    bill = calculation.bill()
    results = {"Calculation": calculation, "Bills": bill, "Lines": bill.ledger[0], "Entries": bill.trace[0]}
    results["Workings"] = bill.workings
    result = results.get(section) or bill.trace[0].steps[0]
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    text = re.split("\n#", re.split(f"\n#+ {section}\n", page)[1])[0]
    documented = {
        name
        for cell in re.findall(r"^\|(.*?)\|", text, re.MULTILINE)
        for name in re.findall(r"`(\w+)[`(]", cell)
    }
    assert documented == {name for name in dir(result) if not name.startswith("_")}


def test_the_import_itself_is_light():
    script = "import sys, yakkan; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


def test_a_loaded_tariff_serves_many_calculations(small):
    tariff = yakkan.load_tariff(Path("small"))
    assert [yakkan.calculate(tariff, {"power": power}).value() for power in (1, 2)] == [467, 935]
