"""Two made-up documents, compared."""

import docx
import pytest

TERMS = """\
見本約款
第1章 総則
第1条 適用
この約款は、高圧で電気の供給を受けるお客さまに適用します。
第2条 料金
料金は、(1)および(2)の合計とします。
(1) 基本料金
基本料金は、次のとおりとします。ただし、使用しない月は半額とします。
区分\t単価
標準\t467円50銭
時間帯別\t500円
予備\t80円
(2) 電力量料金
イ 昼間時間は、1キロワット時につき2円99銭とします。
ロ 夜間は、休日を含めて2円48銭を申し受けます。
第2章 支払
第3条 端数
第2条（料金）(2)ロの額の1円未満は、切り捨てます。
第4条 期日
前条の額は、電気事業法第3条の日までに支払っていただきます。
第5条 管轄
訴えは、名古屋地方裁判所に提起するものとします。
"""


@pytest.fixture
def compare(cli, write):
    """Compare the terms with a copy that has some replacements, and list what is found."""

    def run(*edits, old=TERMS):
        new = old
        for was, now in zip(edits[::2], edits[1::2], strict=True):
            assert was in new
            new = new.replace(was, now)
        write("old.txt", old)
        write("new.txt", new)
        ran = cli("diff", "old.txt", "new.txt", "--format", "json")
        assert ran.code == bool(ran.json["clauses"])
        return [f"{one['kind']} {one['old']} {one['new']}" for one in ran.json["clauses"]]

    return run


NEW_ARTICLE = (
    *("第5条 ", "第6条 ", "第4条 ", "第5条 ", "第3条 ", "第4条 ", "第2条", "第3条"),
    *("第3条 料金", "第2条 定義\n用語の意味は、法令によります。\n第3条 料金"),
)


@pytest.mark.parametrize(
    ("edits", "found"),
    [
        (("切り捨て", "切り上げ"), ["changed 3 3"]),
        (("半額", "無料"), ["changed 2(1) 2(1)"]),
        (("第2章 支払", "第2章 精算"), ["changed 第2章 第2章"]),
        (("見本約款", "新見本約款"), ["changed 前文 前文"]),
        (("予備\t80円", "予備80円\t"), ["changed 2(1) 2(1)"]),
        (("(2)ロの額", "(2)イの額"), ["changed 3 3"]),
        (
            ("訴えは、名古屋地方裁判所に提起するものとします。", "紛争は仲裁で解決する。", "管轄", "仲裁"),
            ["changed 5 5"],
        ),
        (("第5条 管轄\n訴えは、名古屋地方裁判所に提起するものとします。", "第5条 削除"), ["removed 5 None"]),
        (
            ("第4条 ", "第3条の2 利息\n(1) 年10%\n(2) 日割\n第4条 ", "前条の", "第3条の"),
            ["added None 3の2", "renumbered 4 4"],
        ),
        (
            ("ロ 夜間", "ロ 重負荷の時間帯には割増があります。\nハ 夜間", "(2)ロの額", "(2)ハの額"),
            ["added None 2(2)ロ", "renumbered 2(2)ロ 2(2)ハ", "renumbered 3 3"],
        ),
        (
            (
                "ロ 夜間は、休日を含めて2円48銭を申し受けます。\n",
                "",
                "第5条 管轄",
                "イ 夜間は、休日を含めて2円48銭を申し受けます。\n第5条 管轄",
            ),
            ["renumbered 2(2)ロ 4イ"],
        ),
        (("高圧で電気", "高圧で\n- 2 -\n電 気", "467円50銭", "４６７円\n５０銭", "、", "，"), []),
    ],
)
def test_what_an_edit_is_listed_as(compare, edits, found):
    assert compare(*edits) == found


def test_an_inserted_article_renumbers_the_rest_and_changes_none(compare):
    found = compare(*NEW_ARTICLE)
    assert found[:3] == ["added None 2", "renumbered 2 3", "renumbered 2(1) 3(1)"]
    assert found[-3:] == ["renumbered 3 4", "renumbered 4 5", "renumbered 5 6"]
    assert "changed 4 5" in compare(*NEW_ARTICLE, "事業法第3条", "事業法第4条")


@pytest.mark.parametrize(
    ("edits", "warnings"),
    [
        (NEW_ARTICLE, []),
        (
            ("第4条 ", "第3条の2 利息\n年10%とします。\n第4条 "),
            [
                f"{one}. That meant 3, and no longer leads there"
                for one in ("4 still says 前条", "5 still says 前二条")
            ],
        ),
        (
            ("ロ 夜間", "ロ 重負荷の時間帯には割増があります。\nハ 夜間"),
            ["3 still says 第2条(料金)(2)ロ. That meant 2(2)ロ, which is now 2(2)ハ"],
        ),
        (
            ("ロ 夜間は、休日を含めて2円48銭を申し受けます。\n", "", "切り捨て", "切り上げ"),
            ["3 still says 第2条(料金)(2)ロ. That meant 2(2)ロ, which is gone"],
        ),
        (
            ("第5条 ", "第4条の2 利息\n年10%とします。\n第5条 "),
            ["5 still says 前二条. That meant 3, and no longer leads there"],
        ),
    ],
)
def test_a_reference_that_now_leads_elsewhere_is_a_warning(cli, compare, edits, warnings):
    found = compare(*edits, old=TERMS.replace("訴えは", "前二条の訴えは"))
    ran = cli("diff", "old.txt", "new.txt", "--format", "json")
    assert [one["message"] for one in ran.json["warnings"]] == warnings
    assert any(one.startswith("changed") for one in found) == ("切り上げ" in edits)


def test_a_bare_number_with_a_title_can_be_left_behind_too(cli, compare):
    old = "1 適用\n見本です。\n2 料金\n100円とします。\n3 支払\n料金は、2（料金）によります。\n"
    compare("3 支払", "4 支払", "2 料金", "2 定義\n法令の例に従う。\n3 料金", old=old)
    (warning,) = cli("diff", "old.txt", "new.txt", "--format", "json").json["warnings"]
    assert warning["message"] == "4 still says 2. That meant 2, which is now 3"


def test_another_laws_articles_and_the_open_end_of_a_range_are_not_left_behind(cli, compare):
    old = TERMS.replace("前条の額", "第1条から前条までの額").replace("法第3条", "法第3条または第4条")
    compare("第5条 ", "第6条 ", "第4条 ", "第4条 利息\n年10%とします。\n第5条 ", old=old)
    assert cli("diff", "old.txt", "new.txt", "--format", "json").json["warnings"] == []


AREA, REST, CAP = "停止区域の料金は、別に定める額とする。", "その他の区域は、", "上限は、大臣が告示する。"
PAY = "支払は、翌月の末日までに行う。"


@pytest.mark.parametrize(
    ("old", "edits", "warnings"),
    [
        pytest.param(
            f"第一条　百円とする。\n２　{AREA}\n３　{REST}第二項の区域を除く。\n第二条　{PAY}\n",
            ("３　", "４　", "２　", f"２　{CAP}\n３　"),
            ["1(4) still says 第二項. That meant 1(2), which is now 1(3)"],
            id="a paragraph is not the article of its number",
        ),
        pytest.param(
            f"第一条　百円とする。\n２　{AREA}\n３　{REST}第二項の区域を除く。\n第二条　{PAY}\n",
            ("第二条", f"第二条　{CAP}\n第三条"),
            [],
            id="the article of its number moves",
        ),
        pytest.param(
            f"第一条　次による。\n一　百円\n二　{AREA}\n三　{REST}第二号の区域を除く。\n２　{PAY}\n",
            ("三　", "四　", "二　", f"二　{CAP}\n三　"),
            ["1(1)四 still says 第二号. That meant 1(1)二, which is now 1(1)三"],
            id="an item is not the paragraph of its number",
        ),
        pytest.param(
            f"第1条 料金\n1. 百円とする。\n2. {AREA}\n3. 次による。\n(1) 千円\n(2) {REST}第2項の区域を除く。\n第2条 {PAY}\n",
            ("3. ", "4. ", "2. ", f"2. {CAP}\n3. "),
            ["1.4(2) still says 第2項. That meant 1.2, which is now 1.3"],
            id="a paragraph is not the item of its number",
        ),
        pytest.param(
            f"第一条　百円とする。\n２　{AREA}\n第二条　{PAY}\n２　利息は付さない。\n３　第一条第一項の表及び第二項による。\n",
            (f"２　{AREA}", f"２　{CAP}\n３　{AREA}"),
            ["2(3) still says 第二項. That meant 1(2), which is now 1(3)"],
            id="a list stays in the article that it named",
        ),
        pytest.param(
            f"第一条　百円とする。\n２　{AREA}\n第二条　{PAY}\n２　利息は付さない。\n３　第一条第一項の表及び第二項による。\n",
            ("３　", "４　", "２　利息", f"２　{CAP}\n３　利息"),
            [],
            id="the paragraph at hand moves under such a list",
        ),
        pytest.param(
            f"第一条　百円とする。\n２　{AREA}\n第二条　第一条の額は、同条第二項の区域を除く。\n",
            ("２　", f"２　{CAP}\n３　"),
            ["2 still says 同条第二項. That meant 1(2), which is now 1(3)"],
            id="the same article",
        ),
        pytest.param(
            f"1 適用\n見本です。\n2 料金\n{AREA}\n3 区域\n{REST}第2項の区域を除く。\n",
            ("3 区域", "4 区域", "2 料金", f"2 上限\n{CAP}\n3 料金"),
            ["4 still says 第2項. That meant 2, which is now 3"],
            id="an article with a plain number is a 項",
        ),
        pytest.param(
            f"1 適用\n見本です。\n2 料金\n{PAY}\n3 区域\n(1) 百円とする。\n(2) {AREA}\n(3) {REST}第2項の区域を除く。\n",
            ("(3) ", "(4) ", "(2) ", f"(2) {CAP}\n(3) "),
            [],
            id="it may mean such an article, which has not moved",
        ),
    ],
)
def test_a_reference_below_an_article_is_followed_to_the_clause_that_it_names(
    cli, compare, old, edits, warnings
):
    assert compare(*edits, old=old)
    found = cli("diff", "old.txt", "new.txt", "--format", "json").json["warnings"]
    assert [one["message"] for one in found] == warnings


def test_a_paragraphs_number_does_not_follow_the_article_of_that_number(compare):
    old = f"第一条　百円とする。\n２　{AREA}\n３　{REST}第二項の区域を除く。\n第二条　{PAY}\n"
    assert "changed 1(3) 1(3)" in compare("第二条", f"第二条　{CAP}\n第三条", "第二項", "第三項", old=old)


def test_a_second_paragraph_renumbers_nothing(compare):
    law = "第一条　額は、次による。\n一　甲の額\n二　乙の額\n第二条　端数は、切り捨てる。\n"
    assert compare("第二条", "２　前項の額は、税を含む。\n第二条", old=law) == ["added None 1(2)"]


def test_running_heads_and_contents_are_no_change(cli, write):
    lines = TERMS.splitlines()
    contents = [lines[0], "目次", "第1章 総則 …… 1", "第1条 適用 …… 1", "第5条 管轄 …… 3"]
    pages = ([*contents, *lines[1:6]], lines[6:14], lines[14:])
    paged = "\f".join("\n".join(["見本電力 2024年4月", *page, f"{n}\n"]) for n, page in enumerate(pages, 1))
    assert cli("diff", write("old.txt", TERMS), write("new.txt", paged)).code == 0


def test_the_table_is_in_the_official_manner(cli, compare, tmp_path):
    compare(*NEW_ARTICLE, "\t500円", "\t520円")
    assert cli("diff", "old.txt", "new.txt", "--lang", "ja", "-o", "table.html").code == 1
    page = (tmp_path / "table.html").read_text(encoding="utf-8")
    assert (
        "<tr><td>区分</td><td>単価</td></tr>" in page and "<td>時間帯別</td><td><ins>520円</ins></td>" in page
    )
    assert "<ins>第5条・第6条</ins>　（略）" in page and "<del>第4条・第5条</del>　（略）" in page
    assert "<td>標準" not in page and "(新設)" in page
    cli("diff", "old.txt", "new.txt", "-o", "table.docx")
    inner = [
        one for row in docx.Document("table.docx").tables[0].rows for cell in row.cells for one in cell.tables
    ]
    underlined = [run.text for one in inner for run in one.cell(2, 1).paragraphs[0].runs if run.underline]
    assert underlined == ["520円", "500円"]


def test_a_tariff_names_the_rules_that_a_change_concerns(cli, compare, write):
    write(
        "terms/tariff.yaml",
        """
        rules:
          basic: {clause: 2(1), value: 467円50銭}
          idle: {clause: 2(1)ただし書, value: basic / 2}
          energy: {clause: 2(2), value: 2円99銭}
        """,
    )
    compare("基本料金は、次の", "基本料金は、税込みで次の", "2円48銭", "2円50銭", "名古屋", "東京")
    clauses = cli("diff", "old.txt", "new.txt", "--tariff", "terms", "--format", "json").json["clauses"]
    assert [one["rules"] for one in clauses] == [["basic"], ["energy"], []]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("old.txt ennet-retail", "is not a document"),
        ("old.txt gone.pdf", "gone.pdf"),
        ("old.txt new.txt --impact c.yaml", "--impact"),
    ],
)
def test_bad_input_is_refused(cli, compare, arguments, message):
    compare()
    ran = cli("diff", *arguments.split())
    assert ran.code == 2 and message in ran.err


def table_of(cli):
    """The rows of the 新旧対照表 in Markdown, each as its revised side, its current side and its remarks."""
    lines = (
        cli("diff", "old.txt", "new.txt", "--lang", "ja", "--format", "markdown")
        .out.split("\n## ")[0]
        .splitlines()
    )
    return [line.strip("|").split("|") for line in lines if line.startswith("|")][2:]


def test_a_moved_paragraph_is_shown_where_it_went_and_where_it_stood(cli, compare):
    moved = "2 契約種別の変更は、1年間できません。\n"
    old = f"第1条 契約種別は、従量プランおよび業務プランとします。\n第2条 料金は、基本料金および電力量料金の合計とします。\n{moved}"
    assert compare(moved, "", "第2条", f"{moved}第2条", old=old) == ["renumbered 2(2) 1(2)"]
    came, went = table_of(cli)
    assert "1年間" in came[0] and "新設" in came[1] and "1年間" not in came[1]
    assert "1年間" in went[1] and "削除" in went[0] and "1年間" not in went[0]


def test_a_remark_gives_the_numbers_once(cli, compare):
    compare(
        "第2条 料金は、100",
        "第2条 新しい定めです。\n第3条 料金は、120",
        old="第1条 甲です。\n第2条 料金は、100円です。\n2 乙です。",
    )
    assert [row[2].count("→") for row in table_of(cli)][:2] == [0, 1]


def test_a_bracket_that_goes_is_the_whole_edit(cli, compare):
    compare("電力)", "電力", old="第1条 料金\n= 甲 / (契約電力)\n実量制によります。")
    (change,) = cli("diff", "old.txt", "new.txt", "--format", "json").json["clauses"]
    assert change["edits"] == [{"kind": "words", "old": ")", "new": ""}]


@pytest.mark.parametrize(("one", "two", "cited"), [("1.", "2.", "1.2"), ("(1)", "(2)", "1(2)")])
def test_a_first_paragraph_that_gains_or_loses_its_mark_is_the_same(compare, one, two, cited):
    rest = f"第2条 支払\n{one} 毎月とします。\n{two} 振込とします。\n"
    lone = f"第1条 種別\n契約種別は、従量プランとします。\n{rest}"
    several = f"第1条 種別\n{one} 契約種別は、従量プランとします。\n{two} 変更はできません。\n{rest}"
    assert compare(lone, several, old=lone) == [f"added None {cited}"]
    assert compare(several, lone, old=several) == [f"removed {cited} None"]


def test_a_garbled_mark_is_read_by_its_place_or_else_warned_of(cli, compare):
    plans = "第1条 料金\n(イ) 標準\na 範囲\nb 単価は2円です。\n(p) 時間帯別\na 範囲\nb 単価は3円です。\n"
    assert compare("3円", "4円", old=f"{plans}(ハ) 従量\n") == ["changed 1(ロ)b 1(ロ)b"]
    assert "おそれ" not in table_of(cli)[0][2]
    compare("3円", "4円", old=plans)
    assert "ずれているおそれ" in table_of(cli)[0][2]
