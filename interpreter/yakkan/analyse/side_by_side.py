"""A table of several ledgers, with a row for each charge and a column for each ledger."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from yakkan.analyse.two_bills import line_up
from yakkan.diagnostics import Text
from yakkan.explain.ledger import Line
from yakkan.model.clause import Clause


class Charge(NamedTuple):
    """One charge across several ledgers: the lines that stand for it, and its amount in each ledger."""

    lines: tuple[Line, ...]
    amounts: tuple[Fraction, ...]

    @property
    def label(self) -> Text:
        return self.lines[-1].label

    @property
    def clauses(self) -> list[Clause]:
        return list(dict.fromkeys(line.clause for line in self.lines if line.clause))

    @property
    def total(self) -> Fraction:
        return sum(self.amounts, Fraction(0))


def spread(ledgers: Sequence[Sequence[Line]]) -> list[Charge]:
    """Gather the lines of several ledgers into charges. Each ledger is lined up with the charges of all those before it."""
    charges: list[Charge] = []
    for count, ledger in enumerate(ledgers):
        known = {charge.lines[-1]: charge for charge in charges}
        charges = []
        for pair in line_up(list(known), ledger):
            earlier = [known[line] for line in pair.old_lines]
            amounts = (sum((charge.amounts[n] for charge in earlier), Fraction(0)) for n in range(count))
            lines = (line for charge in earlier for line in charge.lines)
            charges.append(Charge((*lines, *pair.new_lines), (*amounts, pair.new)))
    return charges
