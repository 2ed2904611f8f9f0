"""An overlay that was saved before a bundled tariff gained a name may use that name for something of its own."""

from pathlib import Path

import pytest

import yakkan
from yakkan.load import later_names

EXAMPLES = Path(__file__).parents[2] / "examples"
CASES = {
    "chubu-pg-wheeling": "chubu-factory/case.yaml",
    "ennet-retail": "ennet-office/case.yaml",
    "wheeling-rate-ordinance": "ordinance-chubu-filing/case.yaml",
    "hokkaido-2018-imbalance": "hokkaido-retailer/case.yaml",
    "kyushu-reserve-tender": "kyushu-tender/tender.yaml",
}


@pytest.mark.slow
@pytest.mark.parametrize("tariff", CASES)
def test_a_tariff_keeps_its_first_names_and_gives_up_all_others(cli, write, tariff):
    names = later_names._names(yakkan.calculate(tariff, {}).program.tariff)
    first = later_names._first_names(tariff)
    assert first and first <= names
    later = sorted(names - first)
    write(
        "mine/tariff.yaml",
        f"extends: {tariff}\nrules:\n" + "".join(f"  {name}: {{value: 7}}\n" for name in later),
    )
    case = EXAMPLES / CASES[tariff]
    before, after = (cli("bill", case, *more, "--format", "json").json for more in ([], ["--tariff", "mine"]))
    assert after.get("errors") is None and after["total"] == before["total"]
    assert yakkan.calculate("mine", {}).value(later[0]) == 7


def test_a_first_name_is_still_taken(cli, write):
    write("mine/tariff.yaml", "extends: chubu-pg-wheeling\nrules: {basic_charge: {value: 7}}")
    assert "basic_charge is declared twice" in cli("check", "mine").err


def test_a_later_name_is_given_up_only_once(cli, write):
    write("mine/tariff.yaml", "extends: chubu-pg-wheeling\nrules: {is_discounted: {value: true}}")
    write("yours/tariff.yaml", "extends: ../mine\nrules: {is_discounted: {value: false}}")
    assert (cli("check", "mine").code, "is_discounted is declared twice" in cli("check", "yours").err) == (
        0,
        True,
    )
