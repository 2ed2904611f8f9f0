import datetime as dt
from decimal import Decimal
from fractions import Fraction

import pytest

import yakkan
from yakkan import YakkanError

TYPED_IN_JAPANESE = """title：７月
tariff：small
facts：
\u3000期間：｛from：２０２３／７／１，to：2023年7月31日｝
\u3000契約電力：０．６\u3000ＭＷ
\u3000電力量：１，００１
"""


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932", "utf-16"])
def test_a_case_typed_through_an_ime(small, write, encoding):
    write("case.yaml", TYPED_IN_JAPANESE.replace("\n", "\r\n").encode(encoding))
    assert yakkan.calculate_case("case.yaml").value() == 283492


def test_all_faults_come_at_once_each_with_its_fact(small, write):
    write(
        "case.yaml",
        "tariff: small\nfacts:\n  powr: 1\n  energy: 5 kW\n  history: [1, x]\n  sites: 3\n  total: 1\n  電力量: 1",
    )
    with pytest.raises(YakkanError, match="Did you mean power") as raised:
        yakkan.calculate_case("case.yaml")
    found = [(fault.place.line, fault.fact) for fault in raised.value.faults]
    assert found == [(3, None), (4, "energy"), (5, "history"), (6, "sites"), (7, None), (8, "energy")]


@pytest.mark.parametrize(
    ("setting", "name", "value"),
    [
        ("契約電力=1,000 kW", "power", "1000"),
        ("power=0600", "power", "600"),
        ("energy=", "energy", "0"),
        ("energy=null", "energy", "0"),
        ("history=[1, 2 MW]", "history", ["1", "2000"]),
        ("sites=[{name: A, load: 2}]", "site_charge", {"A": "935"}),
        ("sites={file: data\\sites.csv}", "site_charge", {"B": "1870"}),
        ("sites=data/sites.csv", "site_charge", {"B": "1870"}),
    ],
)
def test_set(small, write, cli, setting, name, value):
    write("data/sites.csv", "name,load\nB,4\n")
    assert cli("eval", "case.yaml", name, "--set", setting, "--format", "json").json == {name: value}


def test_a_file_is_sought_from_the_case(small, write):
    write("cases/data/sites.csv", "name,load\nB,4\n")
    write("cases/a.yaml", "tariff: ../small\nfacts:\n  sites: [{file: data/sites.csv}]")
    assert yakkan.calculate_case("cases/a.yaml").value("site_charge") == {"B": 1870}


def test_readings(small, write):
    write("case.yaml", small + "readings: {rounding: other}")
    assert yakkan.calculate_case("case.yaml").value() == 283493
    with pytest.raises(YakkanError, match="Did you mean rounding"):
        yakkan.calculate("small", {}, readings={"roundin": "other"})


def test_python_values(small):
    facts = {
        "period": (dt.date(2023, 7, 1), dt.date(2023, 7, 31)),
        "power": Fraction(1, 3),
        "history": [Decimal("0.1"), 2, "3 MW"],
        "sites": [{"name": "null", "load": 2}],
        "energy": None,
    }
    calculation = yakkan.calculate("small", facts)
    assert calculation.value("basic_charge") == Fraction(935, 6)
    assert calculation.value("history") == [Fraction(1, 10), 2, 3000]
    assert calculation.value("site_charge") == {"null": 935}


@pytest.mark.parametrize(
    ("value", "words"),
    [
        (0.1, "is a float"),
        (object(), "cannot be a fact"),
        (True, "not a number"),
        (Decimal("NaN"), "not a number"),
    ],
)
def test_python_values_that_are_refused(small, value, words):
    with pytest.raises(YakkanError, match=words) as raised:
        yakkan.calculate("small", {"power": value})
    assert raised.value.faults[0].fact == "power"


@pytest.fixture
def linked(write):
    write(
        "t/tariff.yaml",
        """
        facts:
          earlier: {type: case}
          power: {unit: kW}
        rules:
          earlier_power: {with: earlier, value: power}
    """,
    )
    return write("a.yaml", "tariff: t\nfacts: {power: 1, earlier: old/b.yaml}")


def test_a_fact_names_another_case(linked, write):
    write("old/b.yaml", "tariff: ../t\nfacts: {power: 2}")
    assert yakkan.calculate_case(linked).value("earlier_power") == 2


def test_cases_that_name_each_other(linked, write):
    write("old/b.yaml", "tariff: ../t\nfacts: {earlier: ../a.yaml}")
    with pytest.raises(YakkanError, match="leads back to itself"):
        yakkan.calculate_case(linked)


def test_too_long_a_chain_of_cases(linked, write):
    for number, name in enumerate(["b", *range(1, 12)], 1):
        write(f"old/{name}.yaml", f"tariff: ../t\nfacts: {{earlier: {number}.yaml}}")
    with pytest.raises(YakkanError, match="at most 10 deep"):
        yakkan.calculate_case(linked)
