import shutil

import pytest

import yakkan
from yakkan import YakkanError


@pytest.fixture
def under(small, write):
    shutil.copytree("small", "t/2023-04-01")
    write(
        "t/2025-04-01/tariff.yaml",
        """
        extends: t@2023-04-01
        in_force_from: 2025-04-01
        in_force_to: 2026-03-31
        replaces:
          basic_rate: {value: 500 円/kW}
    """,
    )
    return lambda tariff, *period: yakkan.calculate(tariff, {"power": 2, "期間": period or None})


@pytest.mark.parametrize(
    ("period", "total", "warnings"),
    [
        (("2023-04-01", "2024-03-31"), 935, 0),
        (("2024-03-02", "2024-04-01"), 935, 1),
        (("2025-03-01", "2025-03-31"), 935, 1),
        (("2025-04-01", "2026-03-31"), 1000, 0),
        ((), 1000, 0),
    ],
)
def test_the_period_picks_the_version(under, period, total, warnings):
    calculation = under("t", *period)
    assert (calculation.value(), len(calculation.warnings), calculation.what_if) == (total, warnings, False)


@pytest.mark.parametrize(
    ("period", "words"),
    [
        (("2023-03-31", "2023-04-29"), "takes in 2023-03-31, when t is not in force"),
        (("2026-03-02", "2026-04-01"), "takes in 2026-04-01"),
        (("2025-03-02", "2025-04-01"), "straddles t@2023-04-01 and t@2025-04-01"),
    ],
)
def test_dates_that_no_one_version_covers(under, period, words):
    with pytest.raises(YakkanError, match=words) as raised:
        under("t", *period)
    assert raised.value.faults[0].fact == "period"


def test_a_forced_version_is_a_what_if(under):
    calculation = under("t@2025-04-01", "2020-01-01", "2020-01-31")
    assert (calculation.value(), calculation.what_if) == (1000, True)
