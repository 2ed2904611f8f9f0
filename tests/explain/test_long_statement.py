"""A statement with very many half-hours: what it holds in memory, and that it is explained as a short one is."""

import datetime as dt
import gc
import pickle
import sys
from fractions import Fraction
from pathlib import Path
from types import FunctionType, ModuleType

import numpy as np
import pytest

import yakkan
from yakkan.cases import fact_reader
from yakkan.diagnostics import limits
from yakkan.explain import calculation
from yakkan.explain.bill import sheet_model
from yakkan.report.json import to_json
from yakkan.report.shapes.bills import bill_shape
from yakkan.report.views import ViewOptions
from yakkan.tables.formats import dialect
from yakkan.values.given import given_within

PRICES = Path(__file__).parents[2] / "examples/chubu-balancing-group/imbalance-prices.csv"
STARTS = [
    f"{dt.datetime(2023, 7, 1) + dt.timedelta(minutes=30 * slot):%Y-%m-%d %H:%M}" for slot in range(1488)
]
POINTS = [f"P{number}" for number in range(32)]
READINGS = len(POINTS) * len(STARTS)


@pytest.fixture
def statement(write, monkeypatch):
    """Two services from meter files, and their imbalance. It is long only with its points' own rows counted in."""
    monkeypatch.setattr(calculation, "_MANY_ROWS", 2 * READINGS)
    monkeypatch.setattr(fact_reader, "_MOST_UNPACKED", 100_000)
    monkeypatch.setattr(dialect, "_BLOCK_SIZE", 100_000)
    rows, points, readings = (
        ["point,date,service,contract_power,power_factor,meter"],
        [],
        ["start,point,energy"],
    )
    for number, point in enumerate(POINTS):
        meter = [
            (start, f"{100 + (7 * slot + number) % 90}.{slot % 10}") for slot, start in enumerate(STARTS)
        ]
        write(f"{point}.csv", "\n".join(["start,energy", *map(",".join, meter)]))
        service = "high_time_of_use" if number % 2 else "high_standard"
        rows.append(f"{point},2023-08-01,{service},{600 + number},{80 + number % 20},{point}.csv")
        points.append(f"{{point: {point}, voltage: {'high' if number % 2 else 'extra_high'}}}")
        readings += (f"{start},{point},{energy}" for start, energy in meter)
    write("list.csv", "\n".join(rows))
    write("demand.csv", "\n".join(readings))
    write("plan.csv", "\n".join(["start,energy", *(f"{start},4800" for start in STARTS)]))
    write("prices.csv", PRICES.read_bytes())
    return write(
        "statement.yaml",
        f"""
        tariff: chubu-pg-wheeling
        calculate: contractor_statement
        facts:
          period: {{from: 2023-07-01, to: 2023-07-31}}
          point_bills: list.csv
          demand_points: [{", ".join(points)}]
          demand_meter: demand.csv
          demand_plan: plan.csv
          imbalance_prices: prices.csv
        """,
    )


def bytes_a_reading(start, *, but=()):
    """Add up the arrays, texts and numbers that something holds, apart from some others, for each of the readings."""
    seen, waiting, size = set(map(id, but)), [start], 0
    while waiting:
        held = waiting.pop()
        if id(held) in seen or isinstance(held, type | ModuleType):
            continue
        seen.add(id(held))
        if isinstance(held, np.ndarray | str | bytes | int | Fraction | list):
            size += sys.getsizeof(held)
        if isinstance(held, FunctionType):
            waiting += held.__closure__ or ()
        else:
            waiting += [held.base] if isinstance(held, np.ndarray) else gc.get_referents(held)
    return size / READINGS


def test_its_files_and_its_explanation_hold_few_bytes_for_each_reading(statement):
    bill = yakkan.calculate_case(statement).bill()
    facts, program = bill.calculation.facts, bill.calculation.program
    given = (program, program.definitions, program.tariff, *given_within(facts))
    assert bytes_a_reading(facts) < 80
    assert bill.ledger and bill.defaults
    # With every record and every copy kept, these two are about 1,000 and 1,500.
    assert bytes_a_reading(bill, but=given) < 260
    assert bill.workings.steps
    assert bytes_a_reading(bill, but=given) < 420


def test_it_is_explained_as_it_would_be_with_every_record_kept(statement, monkeypatch):
    def explained(is_lean):
        bill = yakkan.calculate_case(statement).bill()
        assert bill.calculation.evaluation.is_lean is is_lean
        # The workings come first, so that the trace's records are made again among theirs.
        cells = sorted((str(variable.name.id), len(own)) for variable, own in sheet_model(bill).cells.items())
        rows = [list(entry.each_row())[-1][:2] for entry in bill.trace if entry.name == "main_energy"]
        return (
            to_json(bill_shape(bill, ViewOptions(language="en", workings="after", trace=True)), "en"),
            cells,
            rows,
        )

    lean = explained(True)
    monkeypatch.setattr(calculation, "_MANY_ROWS", 10**9)
    assert lean[2] and lean == explained(False)


@pytest.mark.parametrize(
    ("file", "line", "text"),
    [("P7.csv", 900, "2023-07-19 17:00,-5"), ("demand.csv", 40_000, "2023-07-28 06:00,P99,1")],
)
def test_a_bad_reading_is_quoted_from_its_packed_file(statement, file, line, text):
    lines = Path(file).read_text("utf-8").split("\n")
    Path(file).write_text("\n".join([*lines[: line - 1], text, *lines[line:]]), "utf-8")
    with pytest.raises(yakkan.YakkanError) as refused:
        pickle.loads(pickle.dumps(yakkan.calculate_case(statement))).bill()
    place = refused.value.faults[0].place
    assert (Path(place.file).name, place.line, place.text) == (file, line, text)


def test_a_file_that_is_too_large_is_refused_before_the_points_are_read(statement, monkeypatch):
    monkeypatch.setattr(limits, "TABLE_BYTES", 500_000)
    Path("P0.csv").unlink()
    with pytest.raises(yakkan.YakkanError) as refused:
        yakkan.calculate_case(statement)
    (fault,) = refused.value.faults
    assert fault.code == "file-too-large" and "several files" in fault.hint.en
