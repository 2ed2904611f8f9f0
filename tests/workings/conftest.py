"""The worked cases as questions to put to `why`, and ways to change one figure of a case or a tariff.

`bills` has every tenth case of a tariff, and `all_bills` has them all.
"""

from contextlib import contextmanager
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from attrs import evolve

import yakkan
from yakkan.plan import nodes as plan
from yakkan.run.calculation import run_case, tariff_of
from yakkan.testing.suite import cases_in
from yakkan.values.columns.column import from_values, take
from yakkan.values.given import Cells

CASES = Path(__file__).parents[1] / "cases"
EVERY = 10
TARIFFS = [pytest.param(folder.name, marks=pytest.mark.slow) for folder in sorted(CASES.iterdir())]


@pytest.fixture(autouse=True)
def _in_an_empty_folder(write):
    """Reports are written to the working folder."""


@cache
def _bills(tariff, every, result):
    """The bills of one result; or else of each case's own result, and of the first value that it expects."""
    tariffs, found = {}, []
    usable = (
        case for case in cases_in([CASES / tariff]) if case.document.under("expect") and not case.lists_months
    )
    for case in list(usable)[::every]:
        expected = [name.text for name, _ in case.document.under("expect")]
        if result and result not in expected:
            continue
        key = case.tariff.text, case.path.parent
        calculation = run_case(case, tariff=tariffs.get(key) or tariffs.setdefault(key, tariff_of(case)))
        has_result = case.document.scalar("calculate") or calculation.program.tariff.edition.result
        wanted = [result] if result else [calculation.result_name if has_result else expected[0], expected[0]]
        for name in dict.fromkeys(name for name in wanted if name in expected):
            try:
                found.append(calculation.explain(name))
            except yakkan.YakkanError:
                continue  # The case expects a blank, or only some rows.
    return found


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Keep the tests of one tariff's bills on one worker under `--dist loadgroup`, so that their workings are made once."""
    for item in items:
        params = item.callspec.params if hasattr(item, "callspec") else {}
        tariff = params.get("bills") or params.get("tariff")
        if tariff and item.path.parent == Path(__file__).parent:
            item.add_marker(pytest.mark.xdist_group(tariff))


@pytest.fixture(params=TARIFFS)
def bills(request):
    few = request.param.startswith(("hokkaido", "wheeling"))
    return _bills(request.param, (EVERY + 1) // 2 if few else EVERY, None)


@pytest.fixture(params=TARIFFS)
def all_bills(request):
    """These are not kept, since one test alone reads them."""
    return _bills.__wrapped__(request.param, 1, None)


@pytest.fixture
def bills_of():
    return lambda tariff, result: _bills(tariff, 1 if result else EVERY, result)


def _with_cell(table, column, row, value):
    cells = table.columns[column]
    codes = cells.codes.copy()
    codes[row] = len(cells.values)
    return evolve(table, columns={**table.columns, column: Cells(codes, [*cells.values, value])})


@pytest.fixture
def with_fact():
    """Give a calculation another value for a fact, for an item of a list or for a cell of a table."""

    def changed(calculation, id, place, value):
        old = calculation.facts.values.get(id.owner)
        if id.column:
            value = _with_cell(old, id.column, place, value)
        elif type(old) is tuple:
            value = (*old[:place], value, *old[place + 1 :])
        return evolve(
            calculation, facts=evolve(calculation.facts, values={**calculation.facts.values, id.owner: value})
        )

    return changed


@pytest.fixture
def with_rate():
    """Change a figure in a plan for a while: a constant, or one cell of a typed-out column."""

    @contextmanager
    def changed(node, row, value):
        constant = node.cells[row].body if isinstance(node, plan.GridColumn) else node
        old, column = constant.value, getattr(node, "constants", None)
        constant.value = value
        if column is not None:
            node.constants = from_values(
                [value if n == row else take(column, n) for n in np.arange(len(node.cells)).tolist()]
            )
        try:
            yield
        finally:
            constant.value = old
            if column is not None:
                node.constants = column

    return changed
