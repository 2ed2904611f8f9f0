"""The words of Japanese output: one term for a reading's other meaning, and a label beside each name."""

from pathlib import Path

import pytest

import yakkan

TERMS = """
    result: total
    choices:
      lines: {main: {ja: 常時, en: Main}}
    facts:
      power: {label: {ja: 契約電力, en: Power}, unit: kW}
      line: {label: {ja: 回線, en: Line}, type: lines, default: main}
    readings:
      cut: {used: {ja: 切り捨てる, en: Down}, other: {ja: 四捨五入する, en: To the nearest}}
    rules:
      total: {label: {ja: 料金, en: Total}, reading: cut, value: power * 100 円/kW}
      is_large: {label: {ja: 大口, en: Large}, value: power > 5 kW}
"""
BARE = """
    result: total
    facts:
      power: {label: {ja: 契約電力, en: Power}, unit: kW}
    rules:
      total: {label: {ja: 料金, en: Total}, value: power * 90 円/kW}
      is_large: {label: {ja: 大口, en: Large}, value: power > 5 kW}
"""


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("diff old new", "解釈 cut 切り捨てる"),
        ("diff old new", "選択肢 lines 「常時」(main)"),
        ("diff old new --impact case.yaml", "使いません: 「回線」(line)"),
        ("diff old new --impact large.yaml", "「大口」(is_large) は単一の数値ではない"),
        ("compare large.yaml --set power=2", "「大口」(is_large) は単一の金額ではない"),
        ("compare large.yaml --vary power=1,2", "「大口」(is_large) は単一の金額ではない"),
        ("compare large.yaml --rows rows.csv --vary power=1,2", "「大口」(is_large) は単一の金額ではない"),
        ("compare case.yaml --vary readings", "「料金」(total) には、別の解釈で"),
        ("solve case.yaml --for 回線 --total 1", "「回線」(line) は数値ではない"),
    ],
)
def test_a_name_comes_with_what_it_means(cli, write, line, said):
    write("old/tariff.yaml", TERMS)
    write("new/tariff.yaml", BARE)
    write("case.yaml", "tariff: ./old\nfacts: {power: 1, line: main}\n")
    write("large.yaml", "tariff: ./old\ncalculate: is_large\nfacts: {power: 1}\n")
    write("rows.csv", "id\na\n")
    ran = cli(*line.split(), "--lang=ja")
    assert said.replace(" ", "") in "".join((ran.out + ran.err).split())


def test_the_other_meaning_has_one_term():
    files = *Path(yakkan.__file__).parent.rglob("*.py"), *(Path(__file__).parents[2] / "docs").rglob("*.md")
    texts = {path.name: path.read_text(encoding="utf-8") for path in files}
    terms = "もう一方の解釈", "もう一方の意味"
    # A form may still be filled in with the former term.
    assert [name for name, text in texts.items() if any(term in text for term in terms)] == ["form_names.py"]
