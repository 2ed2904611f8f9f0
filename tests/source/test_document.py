"""All the documents here are made up."""

import textwrap

from yakkan.diagnostics import Snippet, SourceFile
from yakkan.model.clause import Clause
from yakkan.model.source_layout import SourceLayout
from yakkan.source.document import SourceText
from yakkan.source.quotes import quote


def read(text, **declared):
    return SourceText(SourceFile("terms.txt", textwrap.dedent(text)), SourceLayout(**declared))


def outline(document):
    return [item.clause.text for item in document.items]


def wording(document, clause, most=None):
    return quote(document, Clause.parse(clause), most).text


def test_levels_may_be_skipped_and_numbers_recur_in_annexes():
    document = read("""
        １　適用
        イ 甲
        ロ 乙
        ２　料金
        ⑴ 基本
        （イ） 丙
        （ロ） 丁
        ⑵ 従量
        附　則
        1 実施
        2 経過
    """)
    assert outline(document) == [
        "1",
        "1イ",
        "1ロ",
        "2",
        "2(1)",
        "2(1)(イ)",
        "2(1)(ロ)",
        "2(2)",
        "附則",
        "附則1",
        "附則2",
    ]


def test_a_table_of_contents_is_passed_over():
    document = read("""
        目次
        第1条 適用 ...... 1
        第2条 料金 ...... 2
        附則
        別表
        第1条 適用
        見本です。
        第2条 料金
        無料です。
        附則
        1 実施
        2 経過
    """)
    assert wording(document, "1") == "第1条 適用\n見本です。"
    assert wording(document, "附則1") == "1 実施"


def test_a_reference_that_a_line_break_left_is_no_item():
    document = read("""
        第1条 料金
        (1) この見本の料金は、いくつかの項目に分けて、それぞれ次に掲げる
        (2) により算定します。
        (2) 単価
        (1)に定める単価です。
    """)
    assert wording(document, "1(2)") == "(2) 単価\n(1)に定める単価です。"
    assert wording(document, "1(1)").endswith("次に掲げる(2) により算定します。")


def test_a_page_number_is_no_article_and_does_not_break_a_word():
    document = read("1 適用\n見本です。ただ\n- 2 -\n\fし、例です。\n2\n\f2 料金\n無料です。\n")
    assert wording(document, "2") == "2 料金\n無料です。"
    assert document.passage(Clause.parse("1ただし書"))


def test_a_statute_has_captions_and_an_unmarked_first_paragraph():
    document = read("""
        （目的）
        第一条 見本である。
        一 甲
        二 乙
        ２ 続きである。
        第二章　料金
        （料金）
        第二条 無料とする。
        一 丙
        二 丁
    """)
    assert outline(document) == ["1(1)", "1(1)一", "1(1)二", "1(2)", "2", "2一", "2二"]
    assert wording(document, "1(2)") == "２ 続きである。"
    assert wording(document, "2", most=10) == "（料金）\n第二条 無料とする。\n…"


def test_a_misread_mark_counts_only_where_it_continues_the_numbering():
    text = "第1条 料金\n(イ) 甲\n(p) 乙\n(ハ) 丙\n(ニ) 丁\n(ホ) 戊\n(ハ) 己\n"
    misread = tuple(
        (Snippet(wrong, SourceFile("", wrong), 0), right)
        for wrong, right in (("(p)", "(ロ)"), ("(ハ)", "(ヘ)"))
    )
    assert outline(read(text))[1:] == ["1(イ)", "1(ロ)", "1(ハ)", "1(ニ)", "1(ホ)"]
    assert outline(read(text.replace("乙", "乙\n(z) 乙")))[1:] == ["1(イ)", "1(ハ)", "1(ニ)", "1(ホ)"]
    assert outline(read(text, misread=misread))[1:] == ["1(イ)", "1(ロ)", "1(ハ)", "1(ニ)", "1(ホ)", "1(ヘ)"]


def test_items_inside_a_cell_and_a_proviso():
    document = read("""
        第1条 料金
        - (1) 基本\t<p>イ 甲（ただし、内数）です。ただし、半額です。</p> <p>ロ 乙です。</p>
        - (2) 従量
    """)
    assert wording(document, "1(1)ロ") == "ロ 乙です。"
    assert wording(document, "1(1)イただし書") == "ただし、半額です。"
    assert not document.passage(Clause.parse("1(1)ロただし書"))
