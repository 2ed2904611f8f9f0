"""A cell that fails a test of its column is pointed at, however its table was given."""

import pickle

import openpyxl
import pytest

import yakkan

TERMS = """
    result: total
    choices:
      bands: {day: Day, night: Night, peak: Peak}
    facts:
      rates:
        key: band
        columns:
          band: {type: bands, usual: {require: band != peak}}
          rate: {unit: 円, min: 0円}
    rules:
      total: {value: "rates[day].rate + rates[night].rate"}
"""


@pytest.mark.parametrize(
    ("band", "rate", "code", "places"),
    [
        ("peak", 20, "missing-row", ("case.yaml:5:24", "r.csv:3:4", "r.xlsx[Sheet]!B3")),
        ("night", -2, "refused", ("case.yaml:5:14", "r.csv:3:1", "r.xlsx[Sheet]!A3")),
    ],
)
def test_a_fault_points_at_the_cell(write, band, rate, code, places):
    write("terms/tariff.yaml", TERMS)
    write("r.csv", f"rate,band\n10,day\n{rate},{band}\n")
    book = openpyxl.Workbook()
    for row in (("rate", "band"), (10, "day"), (rate, band)):
        book.active.append(row)
    book.save("r.xlsx")
    typed = f"\n    - {{rate: 10, band: day}}\n    - {{rate: {rate}, band: {band}}}"
    for given, place in zip((typed, " {file: r.csv}", " {file: r.xlsx}"), places, strict=True):
        write("case.yaml", f"tariff: ./terms\nfacts:\n  rates:{given}\n")
        calculation = yakkan.calculate_case("case.yaml")
        for one in (calculation, pickle.loads(pickle.dumps(calculation))):
            with pytest.raises(yakkan.YakkanError) as raised:
                one.value()
            assert [(fault.code, str(fault.place)) for fault in raised.value.faults] == [(code, place)]
