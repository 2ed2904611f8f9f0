"""Each faulty tariff stands in faults.txt beside its whole message, so that a change of wording shows in review."""

from pathlib import Path

import pytest

FACTS = """facts:
  power: {unit: kW}
  energy: {unit: kWh}
  voltage: {choices: [low, high]}
  sites: {key: name, columns: {name: {type: text}, load: {unit: kW}}}
"""
EXAMPLES = [
    block.split("\n--\n")
    for block in (Path(__file__).parent / "faults.txt").read_text(encoding="utf-8").split("====\n")[1:]
]


@pytest.mark.parametrize(("rules", "message"), EXAMPLES, ids=[rules for rules, _ in EXAMPLES])
def test_fault(cli, write, rules, message):
    write("t/tariff.yaml", FACTS)
    write("t/1.yaml", f"rules:\n{rules}\n")
    ran = cli("check", "t")
    assert (ran.code, ran.err.replace("\\1.yaml", "/1.yaml")) == (2, message)
    assert cli("check", "t", "--lang", "ja").err != message
