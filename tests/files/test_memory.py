"""Calculating from unsaved text: with nothing on the disk, and laid over a folder that is there."""

from pathlib import Path

import pytest

import yakkan
from yakkan import MemoryFiles, YakkanError

RULES = """
uses: [meter]
in_force_from: 2023-04-01
picked_by: period
result: total
facts:
  period: {type: period}
  meter: {layout: half_hour_energy}
  extra: {unit: 円, default: 0円}
rules:
  energy_charge: {clause: 2, value: rate * sum(meter.energy)}
  total: {clause: 3, value: energy_charge + extra}
"""
CASE = """
tariff: ../terms
facts:
  period: {from: 2023-07-01, to: 2023-07-01}
  meter: {file: data/meter.csv}
"""


def meter(energy):
    times = (f"2023-07-01 {slot // 2:02}:{slot % 2 * 30:02}" for slot in range(48))
    return "開始日時,買電量\n" + "".join(f"{time},{energy}\n" for time in times)


def rate(yen, section="rules"):
    return f"{section}: {{rate: {{clause: 1, value: {yen}円/kWh}}}}"


CONTENTS = {
    "terms/2023-04-01/tariff.yaml": RULES,
    "terms/2023-04-01/rates/1.yaml": rate(20),
    "cases/july.yaml": CASE,
    "cases/data/meter.csv": meter(2).encode("cp932"),
}
"""48 half-hours of 2 kWh at 20 円: 1,920 円."""


@pytest.fixture
def files(write):
    return MemoryFiles(CONTENTS)


@pytest.fixture
def saved(write):
    for path, content in CONTENTS.items():
        write(path, content)


def total(files, **facts):
    return yakkan.calculate_case("cases/july.yaml", facts=facts, files=files).value()


def test_a_bill_with_nothing_on_the_disk(files):
    bill = yakkan.calculate_case("cases/july.yaml", files=files).bill()
    assert [line.amount for line in bill.ledger if line.amount] == [1920]
    assert list(Path().iterdir()) == []
    with pytest.raises(YakkanError, match="there is no file"):
        yakkan.calculate_case("cases/july.yaml")


@pytest.mark.parametrize(
    ("path", "content", "bill"),
    [
        ("terms/2023-04-01/rates/1.yaml", rate(30), 2880),
        ("cases/data/meter.csv", meter(1), 960),
        ("cases/july.yaml", CASE + "  extra: 80\n", 2000),
        (
            "terms/2023-06-01/tariff.yaml",
            f"extends: terms\nin_force_from: 2023-06-01\n{rate(10, 'replaces')}",
            960,
        ),
    ],
    ids=["a rule", "the meter file", "the case", "a new version"],
)
def test_unsaved_text_is_laid_over_the_disk(saved, path, content, bill):
    files = MemoryFiles({path: content})
    assert (total(files), yakkan.calculate_case("cases/july.yaml").value()) == (bill, 1920)
    files.drop(Path(path).absolute())
    assert total(files) == 1920


def test_an_overlay_on_the_disk_sees_its_unsaved_base(saved, write):
    write("mine/tariff.yaml", "extends: ../terms")
    files = MemoryFiles({"terms/2023-04-01/rates/1.yaml": rate(30)})
    assert yakkan.calculate("mine", {}, files=files).value("rate") == 30


def test_memory_is_laid_over_memory(files):
    assert total(MemoryFiles({"cases/data/meter.csv": meter(3)}, files)) == 2880


def test_a_path_given_in_python_is_read_from_the_same_files(files):
    files.put("other.csv", meter(1))
    assert total(files, meter="other.csv") == 960
    assert yakkan.calculate("terms", {"meter": Path("other.csv")}, files=files).value() == 960


@pytest.mark.parametrize(
    "facts", ["{point: july.yaml}", "{points: [{point: july.yaml}]}", "{points: all.csv}"]
)
def test_a_case_that_a_fact_or_a_cell_names(files, facts):
    files.put(
        "terms/2023-04-01/statement.yaml",
        """
        facts:
          point: {type: case}
          points: {columns: {point: {type: case}}}
        rules:
          one: {with: point, value: total}
          of_row: {each: points, with: point, value: total}
          several: {value: sum(points.of_row)}
        """,
    )
    files.put("cases/all.csv", "point\njuly.yaml\n")
    files.put("cases/outer.yaml", f"tariff: ../terms\nfacts: {facts}")
    outer = yakkan.calculate_case("cases/outer.yaml", files=files)
    assert outer.value("several" if "points" in facts else "one") == 1920


def test_the_other_calls_that_read(files):
    files.put("new/tariff.yaml", f"extends: ../terms\n{rate(21, 'replaces')}")
    files.put("invoice.csv", "name,amount\ntotal,1920\n")
    revision = yakkan.diff_tariffs("terms", "new", files=files)
    (priced,) = yakkan.price_changes(revision, "cases", files=files).cases
    assert (priced.old, priced.new) == (1920, 2016)
    assert yakkan.load_tariff("terms", files=files).latest.edition.name == "terms@2023-04-01"
    assert yakkan.audit_invoice("cases/july.yaml", "invoice.csv", files=files).agrees
    files.put("low.csv", meter(1))
    meters = {"meter": ["cases/data/meter.csv", "low.csv"]}
    assert yakkan.compare_options("cases/july.yaml", meters, files=files).best.total == 960


@pytest.mark.parametrize(
    ("path", "content", "words"),
    [
        ("terms/2023-04-01/rates/1.yaml", "rules:\n  rate: {value: rat}", "rates/1.yaml:2:17: "),
        ("terms/2023-04-01/2.yaml.txt", "", "2.yaml.txt ends in .txt"),
        ("cases/july.yaml", CASE.replace("meter.csv", "metr.csv"), "Did you mean meter.csv?"),
        ("cases/july.yaml", CASE.replace("data/meter.csv", "data"), "is a folder, not a file"),
        ("cases/july.yaml", "#" * 4_000_001, "larger than the limit of 4,000,000 bytes"),
    ],
    ids=lambda text: text[-20:],
)
def test_a_fault_is_reported_as_on_the_disk(files, path, content, words):
    files.put(path, content)
    with pytest.raises(YakkanError) as raised:
        total(files)
    assert words in str(raised.value).replace("\\", "/")
