"""Every built-in function has words for a report, and an entry in the reference."""

import re
from pathlib import Path

import pytest

from yakkan.check.functions import FUNCTIONS
from yakkan.prose.expressions import FUNCTION_WORDS

REFERENCE = (Path(__file__).parents[2] / "docs/functions.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_has_words_and_is_documented(name):
    # One that takes any number of values needs words for one and for two.
    for count in FUNCTIONS[name].counts[:2]:
        assert (name, count) in FUNCTION_WORDS, (
            f"add {(name, count)} to FUNCTION_WORDS in prose/expressions.py"
        )
        slots = {str(number) for number in range(count)}
        assert [set(re.findall(r"\{(\d)\}", words)) for words in FUNCTION_WORDS[name, count]] == [
            slots,
            slots,
        ]
    assert f"### {name}\n" in REFERENCE, f"describe {name} in docs/functions.yaml"


def test_only_functions_have_words():
    assert {name for name, _ in FUNCTION_WORDS} == set(FUNCTIONS)
