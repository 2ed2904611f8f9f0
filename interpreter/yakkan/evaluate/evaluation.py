"""An evaluation: some cases under one tariff. Nothing is worked out until it is asked for."""

from collections.abc import Sequence

from yakkan.evaluate.context import Context
from yakkan.evaluate.facts import context_of
from yakkan.evaluate.handlers import comprehensions, logic, reductions, references, tables
from yakkan.evaluate.reasons import Reasons
from yakkan.plan.program import Program
from yakkan.values.given import Facts

HANDLER_MODULES = (comprehensions, logic, references, reductions, tables)
"""Importing these registers how each kind of node is evaluated."""


class Evaluation:
    """With `record`, the value of every step is kept, so that a ledger or a trace need not work it out again."""

    def __init__(self, program: Program, cases: Sequence[Facts], *, record: bool = False) -> None:
        self.program = program
        self.record = record
        self.reasons = Reasons()
        self.what_ifs = 0
        self._named_cases: list[Facts] = []
        self._contexts: dict[tuple[int, ...], Context] = {}
        self.context = context_of(self, cases)

    def number_of(self, case: Facts) -> int:
        """A number that stands, in a column, for a case file that a fact names."""
        self._named_cases.append(case)
        return len(self._named_cases) - 1

    def named_case(self, number: int) -> Facts:
        return self._named_cases[number]

    def context_of_cases(self, numbers: tuple[int, ...]) -> Context:
        if numbers not in self._contexts:
            cases = [self._named_cases[number] for number in numbers]
            self._contexts[numbers] = context_of(self, cases, apart=self.record)
        return self._contexts[numbers]
