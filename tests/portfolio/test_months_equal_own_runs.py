"""A portfolio's months are each site's own run of months: the values, the ledger and the first fault."""

import csv
import json
import re
from collections import Counter
from pathlib import Path
from random import Random

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from site_samples import chubu_site, ennet_site, month_after, write_case, write_portfolio

import yakkan
from yakkan.cases.case_files import read_case
from yakkan.cases.month_facts import read_months
from yakkan.cli import main
from yakkan.portfolio.months import billing
from yakkan.run.months import run_months, run_to_month, schedule_of
from yakkan.values.numerals import exact

FUEL = [
    {"first_month": month_after("2026-06", n), "last_month": month_after("2026-08", n)}
    | {"crude_oil": 70_000 + 900 * n, "lng": 90_000, "coal": 20_000}
    for n in range(10)
]
ENNET = {"menu": "standard", "adjustment_rider": "rider_22", "fuel_prices": FUEL}
REVISED = Path(__file__).parents[2] / "examples" / "chubu-revision" / "terms"
TARIFFS = {
    "chubu": (chubu_site, "2024-01", {"tariff": "chubu-pg-wheeling", "facts": {}}),
    "revised": (chubu_site, "2025-03", {"tariff": str(REVISED), "facts": {}}),
    "ennet": (ennet_site, "2027-01", {"tariff": "ennet-retail", "facts": ENNET}),
}
_LEAD = re.compile(r"^((the run stopped in )?\d{4}-\d\d: )?(\w+: )?")
"""What may stand before a message: the month at fault, and the header of a cell."""


def outcome(make):
    try:
        bill = make().calculation.bill()
    except yakkan.YakkanError as problem:
        return problem.faults[0].fact or "", _LEAD.sub("", problem.faults[0].message.en)
    return [exact(bill.total.held), *sorted((line.rule, exact(line.amount)) for line in bill.ledger)]


def own_run(path, months):
    """Each month's outcome, as `yakkan bill --months --month` gives it."""
    schedule, run = schedule_of(read_case(path)), f"{months[0]}..{months[-1]}"
    try:
        steps = run_months(schedule, read_months(run)).steps
    except yakkan.YakkanError:
        return [outcome(lambda month=month: run_to_month(schedule, run, month)) for month in months]
    return [outcome(lambda step=step: step) for step in steps]


def read(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def in_portfolio(folder, sites, shared, months):
    (folder / "case.yaml").write_text(json.dumps(shared), encoding="utf-8")
    paths = [folder / f"out{part}.csv" for part in ("", ".ledger", ".errors")]
    options = [
        f"--months={months[0]}..{months[-1]}",
        f"--output={paths[0]}",
        "--ledger",
        f"--errors={paths[2]}",
    ]
    assert (
        main(["batch", str(folder / "case.yaml"), *write_portfolio(folder, sites), *options, "--jobs=1"]) < 2
    )
    bills, lines, errors = map(read, paths)
    for rows in (bills, lines, errors):
        keys = [(row["id"], row["month"]) for row in rows]
        assert keys == sorted(keys)
    found = {(row["id"], row["month"]): (row["fact"], _LEAD.sub("", row["message"])) for row in errors}
    for id, month, total in map(dict.values, bills):
        own = ((line["rule"], line["amount"]) for line in lines if (line["id"], line["month"]) == (id, month))
        assert (id, month) not in found
        found[id, month] = [total, *sorted(own)]
    return found


def check(folder, tariff, seed, count, patch):
    """Compare some sites, and count their bills and refusals. With an even seed they are also run each by itself."""
    chance, (make, first, shared) = Random(seed), TARIFFS[tariff]
    months = [month_after(first, n) for n in range(4)]
    sites, shown = (
        [make(chance, f"s{n:03}", months) for n in range(count)],
        months[chance.choice([0, 0, 1]) :],
    )
    if chance.random() < 0.5:
        shared = shared | {"months": [{"month": chance.choice(months), "power_factor": 95}]}
    expected = {}
    for site in sites:
        own = [m for m in shown if site.own.get("first_month", m) <= m <= site.own.get("last_month", m)]
        expected |= zip(
            ((site.id, month) for month in own), own_run(write_case(folder, site, shared), own), strict=True
        )
    assert in_portfolio(folder, sites, shared, shown) == expected
    if not seed % 2:
        with patch.context() as alone:
            alone.setattr(billing, "fits_columns", lambda *_: False)
            assert in_portfolio(folder, sites, shared, shown) == expected
    return Counter(map(type, expected.values()))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("tariff", "examples", "count"),
    [
        ("chubu", 2, 5),
        ("ennet", 2, 6),
        *(pytest.param(tariff, 2, 10, marks=pytest.mark.slow) for tariff in TARIFFS),
    ],
)
def test_each_site_gets_what_its_own_run_gives(tariff, examples, count, tmp_path_factory, monkeypatch):
    seen = Counter()

    @settings(max_examples=examples, phases=[Phase.generate])
    @given(st.integers(count, 10**6))
    def run(seed):
        seen.update(check(tmp_path_factory.mktemp("sites"), tariff, seed, count, monkeypatch))

    run()
    assert seen[list] > seen[tuple] > 0
