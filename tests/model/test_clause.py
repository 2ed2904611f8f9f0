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


@pytest.mark.parametrize(
    ("spelled", "plain"),
    [
        ("第2条第3項", "2(3)"),
        ("第２条第３項第一号", "2(3)一"),
        ("2(1)ただし書き", "2(1)ただし書"),
        ("2(1)但し書き", "2(1)ただし書"),
        ("第2条第1項但書", "2(1)ただし書"),
        ("2(1)なお書き", "2(1)なお書"),
    ],
)
def test_the_usual_spellings_of_a_citation_agree(spelled, plain):
    assert Clause.parse(spelled) == Clause.parse(plain)
