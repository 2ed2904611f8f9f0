"""A calculation has limits on its steps, its memory and its listed rows in all. Most tests here lower them, to be quick."""

import pickle
from pathlib import Path

import pyarrow as pa
import pytest

import yakkan
from yakkan.diagnostics import limits
from yakkan.evaluate.handlers import HANDLERS
from yakkan.plan import nodes as plan

RUNAWAY = Path(__file__).parents[1] / "faults/others/runaway"
FACTS = """
facts:
  x: {unit: number, default: 3}
  period: {type: period}
  readings: {columns: {size: {unit: number}}}
"""


@pytest.fixture
def tariff(write, monkeypatch):
    monkeypatch.setattr(limits, "STEPS", 10_000_000)
    monkeypatch.setattr(limits, "MEMORY_BYTES", 10_000_000)
    monkeypatch.setattr(limits, "LISTED_ROWS", 1_000)

    def written(*rules):
        write("case.yaml", "tariff: ./t\n")
        text = f"result: total{FACTS}rules:\n" + "".join(f"  {rule}\n" for rule in rules)
        return Path(write("t/tariff.yaml", text)).parent

    return written


def rows(count):
    return f"a: {{rows: {{i: 1 to {count}}}}}"


def columns(count, value="@ + i", table="a", first="i"):
    """Rules s0 to sN, each of which works on the one before, and their total."""
    chain = (f"s{n + 1}: {{each: {table}, value: '{value.replace('@', f's{n}')}'}}" for n in range(count))
    return (
        f"s0: {{each: {table}, value: {first}}}",
        *chain,
        f"total: {{value: sum(s{count} for {table}) * 1 円}}",
    )


def refusal(action):
    with pytest.raises(yakkan.YakkanError) as raised:
        action()
    return raised.value.faults[0]


@pytest.mark.parametrize(
    ("name", "limit"),
    [
        ("doubling-list", "20,000,000"),
        ("itemised-rows", "60,000"),
        ("long-fill-down", "1,000,000,000 steps"),
        ("many-columns", "1,000,000,000 steps"),
        ("nested-with", "1,000 MB"),
        ("squared-column", "1,000,000,000 steps"),
    ],
)
@pytest.mark.slow
def test_a_runaway_tariff_is_refused_at_the_real_limits(cli, name, limit):
    ran = cli("bill", RUNAWAY / "case.yaml", "--tariff", RUNAWAY / name)
    assert ran.code == 2
    assert f"limit of {limit}" in ran.err and "tariff.yaml:" in ran.err


FILLED = "b: {each: a, value: (previous(b) otherwise 0) + i}", "total: {value: last(b for a) * 1 円}"


@pytest.mark.parametrize(
    ("rules", "code"),
    [
        ((rows(40_000), *columns(40, "@ + 1 + 1 + 1")), "too-much-memory"),
        ((rows(10_000), *columns(20, "@ + rank(a by -@)")), "too-many-steps"),
        (
            (rows(2_000), f"total: {{value: sum(i * {'9' * 990} * {'9' * 990} for a) * 1 円}}"),
            "too-many-steps",
        ),
        ((rows(2_000), *FILLED), "too-many-steps"),
        (("a: {rows: {i: 1 to 2000}, stop_when: b < 0}", *FILLED), "too-many-steps"),
        ((rows(2_000), *columns(1, "count(a where i < this.i)")), "too-much-memory"),
        (("total: {value: n for n in 1 to 2000}",), "too-much-output"),
        ((rows(2_000), "total: {each: a, value: i}"), "too-much-output"),
        (
            (rows(200), "c: {each: a, itemised: true, value: i * 1 円}", "total: {value: sum(a.c)}"),
            "too-much-output",
        ),
    ],
)
def test_each_kind_of_work_is_counted(tariff, rules, code):
    calculation = yakkan.calculate(tariff(*rules), {})
    fault = refusal(lambda: calculation.bill().ledger)
    assert fault.code == code
    line = Path(fault.place.file).read_text("utf-8").splitlines()[fault.place.line - 1]
    rule = line.strip().partition(":")[0]
    assert fault.message.en.startswith(rule) and fault.message.ja.startswith(rule)


def test_a_line_of_many_parts_is_billed_but_not_opened(tariff):
    folder = tariff(rows(2_000), "total: {value: sum(i * 1 kWh * 2 円/kWh for a)}")
    (line,) = yakkan.calculate(folder, {}).bill().ledger
    assert (line.count, line.energy.text(), len(line.parts(3))) == (2_000, "2,001,000 kWh", 3)
    assert refusal(line.parts).code == "too-much-output"


def test_the_limits_grow_with_the_cells_that_a_case_gives(tariff):
    folder = tariff(rows(2_000), "total: {each: readings, value: size}", "made: {each: a, value: i}")
    assert refusal(lambda: yakkan.calculate(folder, {}).value("made")).code == "too-much-output"
    assert len(yakkan.calculate(folder, {"readings": [{"size": n} for n in range(2_000)]}).value()) == 2_000


def test_asking_again_and_again_never_exhausts_a_calculation(tariff):
    calculation = yakkan.calculate(tariff(rows(300), *columns(30)), {})
    for row in range(1, 61):
        assert len(calculation.explain("s30", str(row)).trace) > 30


def test_a_refusal_leaves_the_other_values_to_be_had(tariff):
    calculation = yakkan.calculate(tariff(rows(2_000), *FILLED), {})
    assert refusal(calculation.value) == refusal(calculation.value)
    assert calculation.value("x") == 3


def test_the_environment_raises_the_limits(tariff, monkeypatch):
    folder = tariff(rows(2_000), *FILLED)
    monkeypatch.setenv("YAKKAN_BUDGET", "10")
    assert yakkan.calculate(folder, {}).value() == 2_001_000
    monkeypatch.setenv("YAKKAN_BUDGET", "much")
    assert refusal(yakkan.calculate(folder, {}).value).code == "bad-budget"


def test_the_months_of_a_run_share_one_budget(tariff):
    tariff(rows(40_000), *columns(5, first="i * day_number(last(period))"))
    month = yakkan.calculate_months("case.yaml", "2023-01..2023-01").months["2023-01"]
    assert pickle.loads(pickle.dumps(month)).value() == month.value()
    fault = refusal(lambda: yakkan.calculate_months("case.yaml", "2023-01..2023-12").total)
    assert (fault.code, fault.message.en[:5]) == ("too-much-memory", "2023-")


def test_a_portfolio_bills_around_runaway_rows_and_stops_if_all_are(tariff):
    folder = tariff(rows("x"), *FILLED)
    batch = yakkan.calculate_batch(folder, pa.table({"id": list("abcd"), "x": [2, 5_000, 3, 6_000]}))
    assert (batch.results["id"].to_pylist(), batch.errors["id"].to_pylist()) == (["a", "c"], ["b", "d"])
    runaway = pa.table({"id": list("abcd"), "x": [5_000, 6_000, 7_000, 8_000]})
    assert refusal(lambda: yakkan.calculate_batch(folder, runaway)).code == "too-many-steps"


@pytest.mark.parametrize(("failure", "code"), [(MemoryError, "out-of-memory"), (RecursionError, "too-deep")])
def test_a_machine_that_gives_out_is_reported_in_words(tariff, cli, monkeypatch, failure, code):
    def fail(*_, **__):
        raise failure

    folder = tariff("total: {value: x * 1 円}")
    monkeypatch.setitem(HANDLERS, plan.Apply, fail)
    fault = refusal(yakkan.calculate(folder, {}).value)
    assert (fault.code, fault.message.en[:6]) == (code, "total:")
    monkeypatch.setattr(Path, "open", fail)
    assert refusal(lambda: yakkan.calculate_case("case.yaml")).code == code
    assert cli("bill", "case.yaml", "--format", "json").json["errors"][0]["code"] == code
