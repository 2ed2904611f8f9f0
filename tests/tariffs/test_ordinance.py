"""The worked cases and the examples of the ordinance and of its overlay."""

from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize(
    "folder",
    [
        "tests/cases/wheeling-rate-ordinance",
        "tests/cases/hokkaido-2018-imbalance",
        "examples/ordinance-chubu-filing",
        "examples/hokkaido-retailer",
    ],
)
def test_every_case_passes(cli, folder):
    ran = cli("test", ROOT / folder)
    assert ran.code == 0, ran.out + ran.err
