"""`yakkan docs`, and the wording of rules that it shares with the other reports."""

import csv
import io
import re
from pathlib import Path

import pytest

from yakkan.files import folders
from yakkan.load.tariffs import find
from yakkan.model.clause import Clause
from yakkan.prose.labels import Names
from yakkan.prose.statements import Stater

FACTS = """
facts:
  a: {label: {ja: 甲, en: A}, unit: 円}
  b: {label: {ja: 乙, en: B}, unit: 円}
  on: {label: {ja: 適用, en: On}, type: yes_no}
  day: {label: {ja: 当日, en: Day}, type: date}
  size: {label: {ja: 規模, en: Size}, choices: {a: {ja: 大, en: Large}, b: {ja: 小, en: Small}}}
  sites:
    label: {ja: 地点, en: Sites}
    columns:
      a: {label: {ja: 地点の額, en: Site amount}, unit: 円}
rules:
"""
WORDINGS = {
    "a - (b - 1円50銭)": ("「甲」 − （「乙」 − 1円50銭）", "“A” − (“B” − 1.50 円)"),
    "round_down(a + b, 1 円)": (
        "（「甲」 ＋ 「乙」）の1 円未満を切り捨てた値",
        "(“A” + “B”) rounded down to 1 円",
    ),
    "0円 < a <= b": (
        "「甲」が0円を超える、かつ、「乙」以下である",
        "“A” is more than 0 円 and is at most “B”",
    ),
    "day < 2023-04-01": ("「当日」が2023-04-01より前である", "“Day” is before 2023-04-01"),
    "size == a": ("「規模」が「大」である", "“Size” is “Large”"),
    "on or not on and not given(b)": (
        "「適用」に該当する、または、（「適用」に該当しない、かつ、「乙」の値がない）",
        "“On” holds or (“On” does not hold and “B” is not given)",
    ),
    "sum(sites.a where a > b)": (
        "「地点」のうち「地点の額」が「乙」を超えるものの「地点の額」の合計",
        "the sum of “Site amount” of “Sites” where “Site amount” is more than “B”",
    ),
    "2 * min(a, b)": ("2 × （「甲」と「乙」のうち小さい方）", "2 × (the lesser of “A” and “B”)"),
}


@pytest.mark.parametrize("expression", WORDINGS)
def test_an_expression_in_words(write, expression):
    write("words/tariff.yaml", f"{FACTS}  x:\n    value: {expression}\n")
    program = find("words").latest.program
    stated = (Stater(Names(program), language).of(program.tariff.rules["x"]) for language in ("ja", "en"))
    assert tuple("".join(word.text for word in only.words) for (only,) in stated) == WORDINGS[expression]


def test_the_manual_gives_each_rule_with_what_it_uses_and_what_uses_it(cli, small):
    ran = cli("docs", "small")
    assert (ran.code, ran.err) == (0, "Wrote small.html\n")
    page = Path("small.html").read_text("utf-8")
    rule = re.search(r'<section id="rule-basic_charge">.*?</section>', page, re.DOTALL)[0]
    assert re.search(
        r'Uses</strong>: <a href="#rule-basic_rate">Basic rate</a> · <a href="#rule-power">', rule
    )
    assert 'Used by</strong>: <a href="#rule-total">' in rule
    assert "value: basic_rate * power" in rule
    assert "How to pay" in page
    described = {
        entry["name"]: entry for entry in cli("docs", "small", "--format", "json").json["declarations"]
    }
    assert described["basic_charge"]["used_by"] == ["total"]


@pytest.mark.parametrize("tariff", folders.bundled())
def test_every_bundled_rule_is_worded_once_in_the_documents_order(cli, tariff):
    rows = csv.reader(io.StringIO(cli("docs", tariff, "--format", "csv", "--lang", "ja").out))
    rows = [row for row in list(rows)[1:] if row[1]]
    declared = find(tariff).latest.program.tariff
    assert sorted(row[2] for row in rows if row[2]) == sorted(
        [*declared.facts, *declared.rules, *declared.readings]
    )
    clauses = [Clause.parse(row[0].lstrip("'")).places[0] for row in rows if row[0]]
    assert clauses == sorted(clauses)
    assert not [row[3] for row in rows if re.search(r"[a-z]{2}\(|==|[<>]=| \* | where | and ", row[3])]
