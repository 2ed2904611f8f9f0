"""What a portfolio costs: a fault that every row has is not read again row by row, and memory does not grow."""

import gc
import weakref

import numpy as np
import pyarrow as pa
import pytest

import yakkan
from yakkan.evaluate.context import Context
from yakkan.portfolio import portfolio
from yakkan.portfolio.chunks import Chunk

SHARED = {"period": "2023-07", "service": "high_standard", "power_factor": 98}


@pytest.fixture(scope="module")
def chubu():
    return yakkan.load_tariff("chubu-pg-wheeling")


def sites(count):
    return pa.table(
        {"id": np.arange(count), "contract_power": 500 + np.arange(count), "energy": [900] * count}
    )


def test_a_fact_that_every_row_lacks_is_told_without_reading_any_row_alone(chubu, monkeypatch):
    with pytest.raises(yakkan.YakkanError) as alone:
        yakkan.calculate(chubu, SHARED | {"contract_power": 500, "energy": 900}).value()
    monkeypatch.delattr(Chunk, "calculation")
    errors = yakkan.calculate_batch(chubu, sites(300), facts=SHARED).errors
    assert errors["line"].to_pylist() == list(range(1, 301))
    assert set(errors["fact"].to_pylist()) == {"max_demand"}
    assert set(errors["message"].to_pylist()) == {alone.value.faults[0].message.en}


@pytest.mark.parametrize("more", [{"max_demand": 400}, {}], ids=["sound", "faulty"])
def test_each_evaluation_is_freed_without_the_garbage_collector(chubu, monkeypatch, more):
    contexts, make = [], Context.__init__

    def noted(context, *arguments, **keys):
        make(context, *arguments, **keys)
        contexts.append(weakref.ref(context))

    monkeypatch.setattr(Context, "__init__", noted)
    monkeypatch.setattr(portfolio, "BATCH", 10)
    gc.disable()
    try:
        batch = yakkan.calculate_batch(chubu, sites(30), facts=SHARED | more, ledger=True)
        left = sum(context() is not None for context in contexts)
    finally:
        gc.enable()
    assert len(batch.results if more else batch.errors) == 30
    assert len(contexts) >= 3
    assert left == 0
