from fractions import Fraction

import pytest

from yakkan.values.numerals import parse_quantity


@pytest.mark.parametrize(
    ("text", "yen"),
    [("16銭7厘4毛/kWh", "0.1674"), ("1円2銭3厘4毛", "1.0234"), ("3厘2毛", "0.0032"), ("5毛", "0.0005")],
)
def test_prices_are_read_down_to_the_mo(text, yen):
    assert parse_quantity(text)[0] == Fraction(yen)
