import pytest

from yakkan.model.clause import Clause


@pytest.mark.parametrize(
    "in_order",
    [
        "3 3(9) 3(51) 20 20(3) 20(3)ただし書 20(3)イ 20(3)ロ(イ)c(a) 20(3)ロ(ロ) 20(3)ハ 20(3)ニ 附則2 附則10(1) 別表1",
        "26一 26二イ 26二ロ 26九 26十 26十一 26二十",
        "1c(b)i 1c(b)ii 1c(b)iv 1c(b)v 1c(b)ix 1h 1i",
        "12 12(2) 12の2 12の2(1) 12の3 13",
    ],
)
def test_clauses_sort_in_the_documents_order(in_order):
    clauses = in_order.split()
    assert sorted(clauses[1::2] + clauses[::2], key=Clause.parse) == clauses


@pytest.mark.parametrize(
    ("outer", "inner", "holds"),
    [
        ("20(3)", "２０（３）ロ", True),
        ("第20条", "20(3)", True),
        ("2", "20", False),
        ("10", "附則10", False),
        ("別表23", "別表23 東京", True),
    ],
)
def test_what_lies_under_a_clause(outer, inner, holds):
    assert Clause.parse(outer).holds(Clause.parse(inner)) is holds
