import shutil

import pytest

import yakkan
from yakkan import YakkanError

JULY = {"period": {"from": "2023-07-01", "to": "2023-07-31"}, "power": 1}


def test_an_overlay_changes_its_base_and_keeps_its_dates(small, write):
    write(
        "what-if/tariff.yaml",
        """
        extends: ../small
        replaces:
          basic_rate: {value: 500 円/kW}
        amends:
          basic_charge:
            - {when: power > 10 kW, value: 1 円}
        removes: [site_charge]
    """,
    )
    calculation = yakkan.calculate("what-if", JULY)
    assert (calculation.value(), yakkan.calculate("what-if", JULY | {"power": 11}).value()) == (500, 1)
    assert calculation.program.tariff.layers == ("small", "what-if")
    assert calculation.program.tariff.rules["basic_rate"].label.en == "Basic rate"
    with pytest.raises(YakkanError, match="not in force"):
        yakkan.calculate("what-if", JULY | {"period": ["2022-07-01", "2022-07-31"]})


def test_a_copy_extends_its_own_earlier_version(small, write):
    shutil.copytree("small", "mine/2023-04-01")
    write("mine/2024-04-01/tariff.yaml", "extends: mine@2023-04-01\nin_force_from: 2024-04-01")
    tariff = yakkan.load_tariff("mine").latest.program.tariff
    assert (tariff.layers, tariff.edition.title.en) == (
        ("mine@2023-04-01", "mine@2024-04-01"),
        "A small tariff",
    )


def test_a_shared_file_is_taken_once(write):
    write("a/tariff.yaml", "uses: [consumption_tax]")
    write("b/tariff.yaml", "extends: ../a\nuses: [consumption_tax]")
    assert yakkan.calculate("b", {}).value("consumption_tax_rate") == 10


def test_a_restated_column_keeps_its_headers_and_drops_its_requirement(write):
    write(
        "t/tariff.yaml",
        "uses: [meter]\nfacts: {meter: {layout: half_hour_energy, columns: {energy: {unit: kWh}}}}\n"
        "rules: {total: {value: sum(meter.energy)}}",
    )
    write("meter.csv", "開始日時,気温,買電量\n2023-07-01 00:00,25,-3\n")
    assert yakkan.calculate("t", {"meter": {"file": "meter.csv"}}).value("total") == -3


def test_files_come_in_order_without_cases_or_other_tariffs(write):
    for name in ("20", "3", "20/1", ".hidden", "overlay/tariff"):
        write(f"t/{name}.yaml", f"rules: {{r{name.replace('/', '_')}: {{value: 1}}}}")
    write("t/tariff.yaml", "")
    write("t/cases/july.yaml", "tariff: ..")
    assert list(yakkan.load_tariff("t").latest.program.tariff.rules) == ["r3", "r20", "r20_1"]


@pytest.mark.parametrize(
    ("reference", "head", "words"),
    [
        ("a", "extends: ../b", "cannot extend itself: a → b → a"),
        ("a", "extends: .", "cannot extend itself: a → a"),
        ("a", "extends: ../c", "a/tariff.yaml:1:10: there is no tariff or folder ../c"),
        ("a", "uses: [calender]", "Did you mean calendar?"),
        ("a", "in_force_from: 2023-02-30", "a/tariff.yaml:1:16: 2023-02-30 is not a date"),
        ("a@2020", "", "a has no version 2020"),
        ("a/empty", "", "holds no tariff.yaml"),
        ("chubu-pg-weeling", "", "Did you mean chubu-pg-wheeling?"),
    ],
)
def test_a_tariff_that_cannot_be_found(write, reference, head, words):
    write("a/tariff.yaml", head)
    write("a/empty/notes.txt", "")
    write("b/tariff.yaml", "extends: ../a")
    with pytest.raises(YakkanError) as raised:
        yakkan.load_tariff(reference)
    assert words in str(raised.value).replace("\\", "/")
