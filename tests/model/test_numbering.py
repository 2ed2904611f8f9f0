import pytest

from yakkan.model.clause import Clause
from yakkan.model.numbering import NumberingLevel


@pytest.mark.parametrize(
    ("first", "count"), [("イ", 23), ("(ア)", 15), ("第一号", 99), ("(1)", 299), ("a", 26)]
)
def test_clauses_sort_in_the_order_in_which_a_document_numbers_them(first, count):
    clauses = [Clause.parse(f"3(1){mark}") for mark in NumberingLevel.starting_with(first).cited[:count]]
    assert len(set(clauses)) == count
    assert sorted(clauses) == clauses
