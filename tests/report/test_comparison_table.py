"""The 新旧対照表. In what is expected here, «marks» stand around what is underlined."""

from pathlib import Path

import docx
import pypdf
import pytest

from yakkan.api import diff_tariffs
from yakkan.report.document import runs
from yakkan.report.views.comparison_table import revision_table
from yakkan.revise.quoted_changes import QuotedChanges

OLD = """
article: {clause: 20, ja: 料金, en: Charges}
choices:
  areas: {east: {ja: 東, en: East}, west: {ja: 西, en: West}}
facts:
  power: {clause: 20(1), label: {ja: 電力, en: Power}, unit: kW, default: 50 kW}
  area: {clause: 20(1), label: {ja: 地域, en: Area}, type: areas}
readings:
  doubt: {clause: 20(9), used: {ja: 月ごとに丸める, en: By month}, other: Not}
rules:
  rate: {clause: 20(2), label: {ja: 単価, en: Rate}, value: 467円50銭/kW}
  fee: {clause: 20(3), label: {ja: 手数料, en: Fee}, value: 100円}
  losses:
    clause: 20(4)
    label: {ja: 損失率表, en: Losses}
    columns: {loss: {label: {ja: 損失率, en: Loss}}, place: {type: areas}}
    table: |
      place | loss
      east  | 3%
      west  | 4%
  charge:
    clause: 20(5)
    label: {ja: 料金, en: Charge}
    cases:
      - {when: power < 500 kW, value: rate * power}
      - value: rate * power * 90%
  counted:
    clause: 20(6)
    label: {ja: 換算電力, en: Counted}
    tiers: {of: power, steps: [{first: 6 kW, rate: 95%}, {above: 6 kW, rate: 85%}]}
"""


@pytest.fixture
def revise(write):
    def revised(*edits):
        new = OLD
        for before, after in zip(edits[::2], edits[1::2], strict=True):
            assert before in new
            new = new.replace(before, after)
        write("old/tariff.yaml", OLD)
        write("new/tariff.yaml", new)
        return diff_tariffs("old", "new")

    return revised


def rows(diff, language="ja", **settings):
    def shown(cell):
        return "".join(
            f"«{words}»" if mark in ("inserted", "deleted") else words
            for words, mark, _ in runs(cell, language)
        )

    table = revision_table(diff, language, **settings)
    return [[shown(cell) for cell in row.cells] for row in table.rows if row.role == "line"]


@pytest.mark.parametrize(
    ("before", "after", "title", "new", "old", "remark"),
    [
        ("467円50銭", "520円", "20(2)  単価", "«520円/kW»", "«467円50銭/kW»", "+52.50 円/kW (+11.23%)"),
        (
            "west  | 4%",
            "west  | 4.5%",
            "20(4)  損失率表",
            "西：損失率 «4.5%»",
            "西：損失率 «4%»",
            "+0.5 ポイント",
        ),
        ("      west  | 4%\n", "", "20(4)  損失率表", "(削除)", "«西：損失率 4%»", ""),
        (
            "rate: 95%",
            "rate: 90%",
            "20(6)  換算電力",
            "最初の6 kWにつき «90%»",
            "最初の6 kWにつき «95%»",
            "−5 ポイント",
        ),
        (
            "default: 50 kW",
            "default: 60 kW",
            "20(1)  電力",
            "指定がない場合：«60 kW»",
            "指定がない場合：«50 kW»",
            "+10 kW (+20.00%)",
        ),
        (
            "power < 500",
            "power <= 500",
            "20(5)  料金",
            "「電力」«が»500 kW«以下である»場合：「単価」 × 「電力」",
            "「電力」«が»500 kW«未満である»場合：「単価」 × 「電力」",
            "算定方法の変更",
        ),
        (
            "* 90%",
            "* 90% + fee",
            "20(5)  料金",
            "その他の場合：「単価」 × 「電力」 × 90%« ＋ 「手数料」»",
            "その他の場合：「単価」 × 「電力」 × 90%",
            "算定方法の変更",
        ),
        (
            "      - {when",
            "      - {when: area == west, value: fee}\n      - {when",
            "20(5)  料金",
            "«「地域」が「西」である場合：「手数料」»",
            "(新設)",
            "算定方法の変更",
        ),
        (
            "月ごとに",
            "日ごとに",
            "20(9)  解釈",
            "採用した解釈：«日»ごとに丸める",
            "採用した解釈：«月»ごとに丸める",
            "解釈の変更",
        ),
    ],
)
def test_one_edit_is_one_row_in_words(revise, before, after, title, new, old, remark):
    assert rows(revise(before, after)) == [[f"{title}\n{new}", f"{title}\n{old}", remark]]


def test_what_comes_and_what_goes(revise):
    diff = revise(
        "fee: {clause: 20(3), label: {ja: 手数料, en: Fee}, value: 100円}",
        "tax: {clause: 21, label: Tax, value: 10%}",
    )
    assert rows(diff) == [
        ["(削除)", "«20(3)  手数料»\n«100円»", "削除"],
        ["«21  Tax»\n«10%»", "(新設)", "新設"],
    ]
    assert rows(diff, "en")[0] == ["(deleted)", "«20(3)  Fee»\n«100 円»", "Removed"]


def test_two_figures_of_one_case_share_a_row(revise):
    ((new, _, remarks),) = rows(
        revise("< 500 kW, value: rate * power}", "< 400 kW, value: rate * power / 2}"), "en"
    )
    assert new == "20(5)  Charge\nIf “Power” is less than «400 kW»: “Rate” × “Power”« ÷ 2»"
    assert remarks == "−100 kW (−20.00%)\nCalculation"


def test_a_renumbered_rule_stands_under_its_own_clause_on_each_side(revise):
    assert rows(revise("clause: 20(3)", "clause: 20(7)")) == [
        ["20(7)  手数料\n条項：20(«7»)", "20(3)  手数料\n条項：20(«3»)", "条項の移動"]
    ]


def test_the_documents_wording_leads_its_clause(revise, write):
    diff = revise("100円", "120円")
    text = "19 適用\n20 料金\n(1) 甲\n(2) 乙\n(3) 1件につき{}円とします。\n"
    head = "".join(f"{number} 見本\n" for number in range(1, 19))
    copies = [write(f"{price}.txt", head + text.format(price)) for price in (100, 120)]
    found = rows(diff, wording=QuotedChanges(diff, copies))
    assert [row[0] for row in found] == ["20(3)\n(3) 1件につき«120»円とします。", "20(3)  手数料\n«120円»"]


def test_word_and_pdf_have_the_revised_beside_the_current(cli, revise):
    revise("467円50銭", "520円")
    for name in ("diff.docx", "diff.pdf"):
        assert cli("diff", "old", "new", "--lang", "ja", "-o", name).code == 1
    head, article, row = docx.Document("diff.docx").tables[0].rows
    assert [cell.text for cell in head.cells] == ["改定後", "現行", "備考"]
    assert article.cells[0].text == "20  料金"
    underlined = [[run.text for run in cell.paragraphs[0].runs if run.underline] for cell in row.cells]
    assert underlined == [["520円/kW"], ["467円50銭/kW"], []]
    page = pypdf.PdfReader("diff.pdf").pages[0]
    assert page.mediabox.width > page.mediabox.height
    assert all(words in page.extract_text() for words in ("新旧対照表", "520円/kW", "467円50銭/kW"))


def test_no_change_says_so(cli, revise):
    revise()
    assert cli("diff", "old", "new", "-o", "diff.html").code == 0
    assert "There is no change to the rules." in Path("diff.html").read_text("utf-8")
