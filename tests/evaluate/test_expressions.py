import json
from pathlib import Path

import pytest

import yakkan

LINES = (Path(__file__).parent / "expressions.txt").read_text(encoding="utf-8").splitlines()
PAIRS = [tuple(map(str.strip, line.split(" => "))) for line in LINES if " => " in line]
TARIFF = """
choices:
  sides: [buy, sell]
facts:
  period: {type: period}
  power: {unit: kW}
  zero: {unit: kW, default: 5 kW}
  absent: {unit: kW}
  refused: {unit: kW, require: refused > 0 kW}
  side: {type: sides, default: buy}
  history: {type: list of kW}
  sites:
    key: name
    columns:
      name: {type: text}
      side: {type: sides, default: buy}
      load: {unit: kW}
rules:
  prices:
    table: |
      season             | buy  | sell
      7月1日 to 9月30日  | 2 円 | 3 円
      any                | -    | 4 円
"""
FACTS = {
    "period": {"from": "2023-07-01", "to": "2023-07-31"},
    "power": 600,
    "zero": 0,
    "refused": -1,
    "history": [410, 395, 402],
    "sites": [{"name": "A", "load": -10}, {"name": "B", "side": "sell", "load": 20}, {"name": "C"}],
}


@pytest.fixture(scope="module")
def calculation(tmp_path_factory):
    folder = tmp_path_factory.mktemp("expressions")
    rules = [
        f"  e{n}: {{value: {json.dumps(pair[0], ensure_ascii=False)}}}\n" for n, pair in enumerate(PAIRS)
    ]
    (folder / "tariff.yaml").write_text(TARIFF + "".join(rules), encoding="utf-8")
    return yakkan.calculate(folder, FACTS)


@pytest.mark.parametrize("number", range(len(PAIRS)), ids=[expression for expression, _ in PAIRS])
def test_expression(calculation, number):
    expected = PAIRS[number][1]
    if expected.startswith("! "):
        with pytest.raises(yakkan.YakkanError) as raised:
            calculation.result(f"e{number}")
        assert raised.value.faults[0].message.en.startswith(expected[2:])
    else:
        assert calculation.result(f"e{number}").text() == expected
