"""What tests of every part share: a cache of their own, files to write, and the command line in process."""

import gc
import json
import os
import textwrap
from collections import defaultdict
from typing import NamedTuple

import pytest
from hypothesis import settings
from printed_paths import with_slashes

import yakkan
from yakkan.cli import main
from yakkan.files import cache
from yakkan.plan.program import Program

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
# As the command does for its own process: many tests load a whole tariff, and the default would search it again and again.
gc.set_threshold(1_000_000)

LARGE_PROGRAM_BYTES = 200_000

SMALL_TARIFF = """
    title: {ja: 小さな約款, en: A small tariff}
    in_force_from: 2023-04-01
    current_until: 2024-03-31
    picked_by: period
    result: total
    results: [total, basic_charge]
    facts:
      period: {clause: 1, label: {ja: 期間, en: Period}, type: period}
      power:
        clause: 2(1)
        label: {ja: 契約電力, en: Contract power}
        unit: kW
        require: power > 0 kW
      energy: {clause: 2(2), label: {ja: 電力量, en: Energy}, unit: kWh, default: 0 kWh}
      history: {type: list of kW, default: []}
      sites:
        key: name
        default: []
        columns:
          name: {type: text}
          load: {unit: kW}
    readings:
      rounding: {clause: 4, used: Down, other: To the nearest}
    rules:
      basic_rate: {clause: 3(1), label: {ja: 単価, en: Basic rate}, value: 467円50銭/kW}
      basic_charge:
        clause: 3(2)
        label: {ja: 基本料金, en: Basic charge}
        value: basic_rate * power
      site_charge: {clause: 3(3), each: sites, value: basic_rate * load}
      total:
        clause: 4
        reading: rounding
        value: round_down(basic_charge + energy * 2円99銭/kWh, 1 円)
        other: round(basic_charge + energy * 2円99銭/kWh, 1 円)
    no_calculation:
      - {clause: 5, ja: 支払方法, en: How to pay}
"""
SMALL_CASE = """
    title: July
    tariff: small
    facts:
      period: {from: 2023-07-01, to: 2023-07-31}
      power: 600
      energy: 1001
"""


class Ran(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_protocol():
    """Free what a test left behind while it is young, so that the collector never has to search the whole heap for it."""
    result = yield
    gc.collect(0)
    return result


@pytest.fixture(scope="session", autouse=True)
def _own_surroundings(request, tmp_path_factory):
    """Tests leave the user's cache alone, and see English at 80 columns with no colour. All workers share one cache."""
    own = tmp_path_factory.getbasetemp()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(
            "YAKKAN_CACHE", str((own.parent if hasattr(request.config, "workerinput") else own) / "cache")
        )
        patch.setenv("LC_ALL", "C.UTF-8")
        patch.setenv("COLUMNS", "80")
        patch.delenv("FORCE_COLOR", raising=False)
        yield


@pytest.fixture(scope="session", autouse=True)
def _large_programs_stay_loaded():
    """Keep a large tariff that many tests use. To unpickle it and free it again would take most of the time of each."""
    read, loaded, users = cache._read, {}, defaultdict(set)

    def read_or_recall(path):
        found = loaded.get(path) or read(path)
        if path not in loaded and isinstance(found, Program) and path.stat().st_size > LARGE_PROGRAM_BYTES:
            users[path].add(os.environ.get("PYTEST_CURRENT_TEST"))
            if len(users[path]) > 1:
                loaded[path] = found
        return found

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(cache, "_read", read_or_recall)
        yield


@pytest.fixture
def cli(capsys):
    """Run `yakkan` with some arguments."""

    def run(*arguments):
        code = main([str(argument) for argument in arguments])
        return Ran(code, *map(with_slashes, capsys.readouterr()))

    return run


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Write a file in a fresh working folder."""
    monkeypatch.chdir(tmp_path)

    def write_file(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else textwrap.dedent(text).lstrip("\n").encode())
        return path

    return write_file


@pytest.fixture
def small(write):
    """The folder `small` holds a tariff, and `case.yaml` a case whose total is 283,492 円. Returns the case's text."""
    write("small/tariff.yaml", SMALL_TARIFF)
    return write("case.yaml", SMALL_CASE).read_text(encoding="utf-8")


TERMS = textwrap.dedent("""
    in_force_from: 2023-04-01
    picked_by: period
    result: total
    results: [total, basic, energy_charge]
    choices:
      areas: {east: East, west: West}
    facts:
      period: {clause: 1, type: period}
      power: {clause: 2(1), label: Contract power, unit: kW, require: power > 0 kW}
      energy: {clause: 2(2), label: Energy, unit: kWh}
      area: {clause: 2(3), type: areas, default: east}
      factor: {clause: 2(4), label: Power factor, unit: "%", default: 90%}
    readings:
      cut: {clause: 8, used: Down, other: To the nearest}
    rules:
      basic_rate: {clause: 3(1), label: Basic rate, value: 467円50銭/kW}
      full_basic: {clause: 3(2), label: Basic charge, value: basic_rate * power}
      basic:
        clause: 3(3)
        label: Half charge
        adjusts: full_basic
        cases:
          - {when: energy == 0 kWh, clause: 3(3)イ, value: full_basic / 2}
          - {value: full_basic}
      rebate: {clause: 4, label: Rebate, value: basic * (factor - 85%)}
      energy_charge:
        clause: 5
        label: Energy charge
        tiers:
          of: energy
          steps:
            - {first: 120 kWh, rate: 20円/kWh}
            - {above: 120 kWh, rate: 26円/kWh}
      area_prices:
        clause: 6(1)
        label: Area prices
        columns:
          fee: {clause: 6(2)}
        table: |
          area | levy       | fee
          east | 1.4円/kWh  | 300円
          west | 1.7円/kWh  | 450円
      levy: {clause: 7, label: Levy, value: "area_prices[area].levy * energy"}
      total:
        clause: 8
        label: Total
        reading: cut
        value: round_down(basic - rebate + energy_charge + levy + area_prices[area].fee, 1円)
    no_calculation:
      - {clause: 9, ja: 支払, en: Payment}
""")
CASE = """
    tariff: old
    facts:
      period: {from: 2023-07-01, to: 2023-07-31}
      power: 10
      energy: 1000
"""


@pytest.fixture
def revise(write):
    """Write `old` and `case.yaml`, and `new` with each old text replaced by the one after it. Gives their diff."""
    write("old/tariff.yaml", TERMS)
    write("case.yaml", CASE)

    def revised(*edits):
        text = TERMS
        for was, now in zip(edits[::2], edits[1::2], strict=True):
            assert was in text
            text = text.replace(was, now)
        write("new/tariff.yaml", text)
        return yakkan.diff_tariffs("old", "new")

    return revised
