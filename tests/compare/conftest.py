"""A tariff with one of each construct, and a way to revise its text."""

import textwrap

import pytest

import yakkan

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
