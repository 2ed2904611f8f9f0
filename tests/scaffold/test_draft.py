"""A first draft from a document, and the source check of the part that is done."""

import pytest

import yakkan

TERMS = """
    第1条 適用
    この約款は2024年4月1日から実施します。
    第2条 料金
    (1) 基本料金
    1キロワットにつき\t467円50銭
    (2) 割引
    50キロワット未満の場合は3パーセントを割り引きます。
    第3条 会費
    会費は500円とします。
"""


def drafted(cli, write, text):
    """The value of each rule of the draft of some text, which must load."""
    write("copy.txt", f"第1条 料金\n{text}\n第2条 その他\n定めはありません。\n".encode())
    assert cli("new", "rules", "copy.txt", "1", "-o", "mine/tariff.yaml").code == 0
    rules = yakkan.load_tariff("mine").latest.program.tariff.rules
    return [rule.cases[0].value.snippet.text for rule in rules.values()]


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("１キロワット時につき　２円９９銭とします。", ["2円99銭/kWh"]),
        ("1キロワットにつき100円とし、手数料は300円とします。", ["100円/kW", "300円"]),
        ("1キロワット1日につき\t102円20銭", ["102円20銭/kW"]),
        ("1月につき1,100円とします。", ["1,100円"]),
        ("契約電流10アンペアにつき\t286円00銭", ["286円00銭"]),
        ("契約電力1キロワットにつき\n\n550円00銭", ["550円00銭/kW"]),
        ("単価は3.49円/kWhとします。", ["3.49円/kWh"]),
        ("区分\t基本料金（円/kW）\t電力量料金（円/kWh）\n高圧\t467.50\t2.74", ["467.50円/kW", "2.74円/kWh"]),
        ("基準単価（1キロワット時につき）\t高圧\t18銭8厘\n\t低圧\t19銭7厘", ["18銭8厘/kWh", "19銭7厘/kWh"]),
        (
            "1キロワット時につき次のとおりとします。\n夏季\t17円54銭\nその他季\t16円38銭",
            ["17円54銭/kWh", "16円38銭/kWh"],
        ),
        ("調整額\t▲1円50銭", ["-1円50銭"]),
        ("数量の百分の二十に十二分の一・五を乗じ、千五百円を加える。", ["20%", "1.5 / 12", "1,500円"]),
        ("7月1日から、午後10時まで、令和6年4月1日以降とします。", ["7月1日", "22:00", "2024-04-01"]),
        ("2,000キロワット未満で30日以内とし、1.5倍とします。", ["2,000 kW", "30 days", "1.5"]),
        ("単位は1円とし、第3条により100円未満の端数を切り捨てます。", []),
        ('"a": {b} #c は7円とします。', ["7円"]),
    ],
)
def test_a_figure_is_drafted_with_its_unit(cli, write, text, values):
    assert drafted(cli, write, text) == values


@pytest.fixture
def mine(cli, write):
    write("terms.txt", TERMS)
    write("mine/tariff.yaml", "title: Mine")
    return cli("new", "rules", "terms.txt", "第2条", "-o", "mine/2.yaml", "--format", "json").json


def faults(cli, *more):
    shown = cli("check", "mine", "--source", "terms.txt", *more, "--format", "json").json
    return [(fault["code"], fault["message"]) for fault in shown["errors"]]


def test_the_wording_is_left_to_do_until_it_is_deleted(cli, write, mine):
    assert mine["to_do"] == ["2(2)"]
    assert "to-do" in [one["code"] for one in cli("check", "mine", "--format", "json").json["warnings"]]
    assert faults(cli, "--clause", "2") == [("to-do", "2(2) is still to do")]
    assert faults(cli, "--clause", "2(1)") == []
    write("mine/2.yaml", mine["text"].partition("to_do:\n")[0].encode())
    assert faults(cli, "--clause", "2") == []
    assert {code for code, _ in faults(cli)} == {"clause-unaccounted", "figure-unaccounted"}


def test_a_limited_check_still_finds_a_slip_and_a_clause_that_is_not_there(cli, write, mine):
    write("mine/2.yaml", mine["text"].replace("467円", "476円").encode())
    assert [code for code, _ in faults(cli, "--clause", "2(1)")] == ["figure-not-found", "figure-unaccounted"]
    assert faults(cli, "--clause", "9") == [("clause-not-found", "the document has no 9")]


def test_a_tariff_that_covers_one_article_is_asked_about_no_other(cli, write, mine, tmp_path):
    write("mine/2.yaml", mine["text"].partition("to_do:\n")[0].encode())
    write("mine/source.yaml", "source: {covers: [2]}")
    assert faults(cli) == []
    write("new.txt", TERMS.replace("500円", "600円").replace("割り引きます", "割増しします"))
    cli("new", "version", "mine", "2025-04-01", "--source", "terms.txt", "--source", "new.txt")
    items = yakkan.load_tariff("mine-revised").latest.program.tariff.open_items
    assert [item.clause.text for item in items] == ["2(2)"]


def test_a_draft_keeps_clear_of_a_tariffs_names(cli, mine):
    again = cli("new", "rules", "terms.txt", "2", "--tariff", "mine", "--format", "json").json
    assert len(again["rules"]) == len(mine["rules"]) == 3
    assert not set(again["rules"]) & set(mine["rules"])


@pytest.mark.parametrize("clause", ["7", ""])
def test_a_clause_that_the_document_lacks_is_refused(cli, mine, clause):
    ran = cli("new", "rules", "terms.txt", clause)
    assert (ran.code, "It has 1, 2, 3." in ran.err) == (2, True)


def test_what_is_to_do_keeps_its_subject_and_loses_its_number(cli, write):
    write(
        "copy.txt",
        "（会費）\n第1条 会費は、無料です。\n2 甲です。\n別表1 賦課金\n1 賦課金は、3円です。\n2 乙です。\n",
    )
    assert "ja: 会費は、無料です。" in cli("new", "rules", "copy.txt", "1").out
    draft = cli("new", "rules", "copy.txt", "別表1").out
    assert "ja: 賦課金は、3円です。" in draft and "1賦課金" not in draft
