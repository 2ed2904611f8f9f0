"""Every given figure, default or rate that moves a result is printed in its workings."""

import random
import re
from fractions import Fraction

import pytest
from attrs import evolve

import yakkan
from yakkan.explain.workings.wording import TermWorder
from yakkan.plan import nodes as plan
from yakkan.report.document import Paragraph, Table, plain, printed
from yakkan.report.views.workings.page import WorkingsView
from yakkan.values.given import GivenTable
from yakkan.values.kinds import Number
from yakkan.values.shown import Value
from yakkan.values.units import UNITS

MOST_TRIED = 12
"""Of the figures that a bill's workings do not print, this many are tried."""


def text_of(bill):
    lines = []
    for block, _ in printed(WorkingsView(bill, "en").blocks(with_readings=False)):
        if isinstance(block, Table):
            lines += (plain(cell, "en") for row in block.rows for cell in row.cells)
        elif isinstance(block, Paragraph):
            lines.append(plain(block.words, "en"))
    return "\n".join(lines)


def moves(bill, calculation):
    """Whether the result is another, by the same formulas. A nudge that only flips a test moves no figure of theirs."""
    try:
        other = calculation.explain(bill.name)
        return other.total != bill.total and shape(other) == shape(bill)
    except yakkan.YakkanError:
        return False


def shape(bill):
    return [
        (entry.name, [(step.expression, step.rows, step.rows_true) for step in entry.steps])
        for entry in bill.trace
    ]


def nudged(value):
    return value * Fraction(1003, 1000) or Fraction(1, 8)


def test_every_fact_that_was_read_is_named(bills):
    for bill in bills:
        text, given = text_of(bill), bill.calculation.facts.values
        read = {
            entry.id.owner: entry
            for entry in bill.trace
            if entry.is_fact and not entry.within and entry.source in ("given", "default")
        }
        facts = bill.calculation.program.tariff.facts
        has_own_cases = any(entry.within for entry in bill.trace) and "point_bills" in given
        assert has_own_cases or [name for name in read if facts[name].label.en not in text] == []
        for name, value in given.items():
            if name in read and type(value) is Fraction and not isinstance(value, GivenTable):
                figure = Value(value, bill.calculation.program.inputs[name].kind)
                assert TermWorder.of(bill.calculation.program, bill.id, "en", {}).figure(figure) in text


def rates_of(bill):
    """Yield each figure that a rule which the bill reached states, with its row if it is a cell of a table."""
    for id in bill.reached:
        definition = bill.calculation.program.definitions[id]
        if definition.role != "rule" or not isinstance(definition.kind, Number):
            continue
        if isinstance(definition.body, plan.GridColumn):
            rows = (row for row in range(len(definition.body.cells)) if row not in definition.body.worked)
            yield from ((definition, definition.body, row, definition.body.cells[row].body) for row in rows)
            continue
        for node in plan.walk(definition.body):
            if (
                isinstance(node, plan.Formula)
                and node.purpose in ("value", "tier")
                and isinstance(node.body, plan.Const)
            ):
                yield definition, node.body, 0, node.body


def numerals_in(text):
    """Return each number that stands in some text, apart from its sign."""
    return {Fraction(found.replace(",", "")) for found in re.findall(r"\d+(?:,\d{3})*(?:\.\d+)?", text)}


def is_printed(definition, constant, numerals):
    """Whether a figure stands whole among some numerals, in its own unit or in another of its kind, as VA is of kVA."""
    own = [kind.unit for kind in (constant.kind, definition.kind)]
    alike = (unit for unit in UNITS.values() if unit.dimension == own[0].dimension)
    return any(abs(constant.value) / unit.scale in numerals for unit in (*own, *alike))


@pytest.mark.slow
def test_a_rate_that_is_not_printed_moves_nothing(bills, with_rate):
    chance, lost = random.Random(0), []
    for bill in bills:
        if "point_bills" in bill.calculation.facts.values:
            continue  # The rates of a statement's points are in the points' own workings.
        numerals = numerals_in(text_of(bill))
        # A zero or a one that the tariff states is no rate: it is dropped, and the provision is listed as not applied.
        hidden = [
            found
            for found in rates_of(bill)
            if found[3].value not in (0, 1) and not is_printed(found[0], found[3], numerals)
        ]
        for definition, node, row, constant in chance.sample(hidden, min(len(hidden), MOST_TRIED)):
            with with_rate(node, row, nudged(constant.value)):
                if moves(bill, evolve(bill.calculation)):
                    lost.append((bill.calculation.title, bill.name, definition.name, str(constant.value)))
    assert lost == []
