import pytest

from yakkan.model.clause import Clause


@pytest.mark.parametrize(
    ("outer", "inner", "holds"),
    [
        ("附則24", "附則22〜26(1)イ", True),
        ("附則26(1)", "附則22～26(1)イ", True),
        ("附則22〜26", "附則23(4)", True),
        ("附則22", "附則23〜26(3)", False),
        ("附則24(2)", "附則22〜26(1)イ", False),
        ("24", "附則22〜26(1)イ", False),
    ],
)
def test_a_run_of_provisions_is_found_under_each(outer, inner, holds):
    assert Clause.parse(outer).holds(Clause.parse(inner)) is holds
