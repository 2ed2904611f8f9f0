"""Column arithmetic equals that of `fractions.Fraction`, near and past 64 bits too."""

import math
import operator
from fractions import Fraction
from itertools import accumulate

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from yakkan.values.columns import operations, rationals
from yakkan.values.columns.rationals import Rationals

edges = st.builds(
    operator.add, st.sampled_from([0, 2**31, 2**32, 2**62, 2**63, 2**64, 10**40]), st.integers(-3, 3)
)
integers = st.integers(-1000, 1000) | edges | edges.map(operator.neg)
numbers = st.builds(Fraction, integers, st.sampled_from([1, 1, 100, 31]) | integers.filter(bool))
pairs = st.lists(st.tuples(numbers, numbers), min_size=1, max_size=5)
ARITHMETIC = [operator.add, operator.sub, operator.mul, operator.truediv]


@given(
    pairs,
    st.lists(st.tuples(st.sampled_from(ARITHMETIC), st.booleans(), st.booleans()), min_size=1, max_size=4),
)
def test_a_run_of_operations(rows, steps):
    exact, others = map(list, zip(*rows, strict=True))
    column = Rationals.of(exact)
    for operation, by_single, swapped in steps:
        operands = [others[0]] * len(rows) if by_single else others
        sides = [(exact, column), (operands, others[0] if by_single else Rationals.of(others))][
            :: -1 if swapped else 1
        ]
        if operation is not operator.truediv or all(sides[1][0]):
            exact, column = (
                list(map(operation, sides[0][0], sides[1][0])),
                operation(sides[0][1], sides[1][1]),
            )
            assert column.fractions() == exact


@given(pairs)
def test_comparisons_and_order(rows):
    left, right = zip(*rows, strict=True)
    for name, test in {"<": operator.lt, ">=": operator.ge, "==": operator.eq}.items():
        assert operations.OPERATIONS[name](Rationals.of(left), Rationals.of(right)).tolist() == list(
            map(test, left, right)
        )
    order = np.argsort(rationals.order(Rationals.of(left)), kind="stable")
    assert [left[n] for n in order] == sorted(left)


@given(st.lists(numbers, min_size=1, max_size=5), numbers.filter(lambda step: step > 0))
def test_rounding(values, step):
    ways = {
        "round": lambda size: math.floor(size + Fraction(1, 2)),
        "round_down": math.floor,
        "round_up": math.ceil,
    }
    for mode, way in ways.items():
        expected = [way(abs(value) / step) * step * (1 if value > 0 else -1) for value in values]
        assert rationals.rounded(Rationals.of(values), step, mode).fractions() == expected
        assert rationals.rounded(values[0], step, mode) == expected[0]


@given(st.lists(numbers, min_size=1, max_size=6), st.lists(numbers, min_size=1, max_size=3))
def test_joining_and_summing(first, second):
    column, exact = (
        rationals.joined([Rationals.of(first), second[0], Rationals.of(second)]),
        [*first, second[0], *second],
    )
    assert column.fractions() == exact
    ends = np.arange(1, len(exact) + 1)
    assert rationals.sums(column, ends * 0, ends).fractions() == list(accumulate(exact))
