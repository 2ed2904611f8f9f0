"""A new version that is made from two made-up documents."""

from pathlib import Path

import pytest

import yakkan

OLD = """\
第1条 適用
この約款は、架空の例です。
第2条 料金
(1) 基本料金
1キロワットにつき467円50銭とします。ただし、500キロワット以上は、百分の二十を割り引きます。
(2) 電力量料金
区分\t単価
昼間\t2円99銭
夜間\t2円99銭
(3) 手数料
発行は100円、再発行は100円とします。
第3条 端数
第2条の合計の1円未満は、切り捨てます。
第4条 経過措置
2024年3月31日までは、午後10時から夜間とします。
"""
RULES = """
    in_force_from: 2023-04-01
    result: total
    no_calculation: [{clause: 1, en: Scope}]
    facts:
      power: {clause: 2(1), unit: kW}
      band: {clause: 2(2), choices: {day: {ja: 昼間, en: Day}, night: {ja: 夜間, en: Night}}, default: day}
    rules:
      # As printed.
      rate: {clause: 2(1), value: 467円50銭/kW}
      discount:
        clause: 2(1)ただし書
        applies: power >= 500 kW
        value: power * rate
          * 20%
      rates:
        clause: 2(2)
        table: |
          band  | price
          day   | 2円99銭/kWh
          night | 2円99銭/kWh
      fee: {clause: 2(3), value: 100円}
      total: {clause: 3, value: "round_down(power * rate - discount, 1 円)"}
      last_day: {clause: 4, value: 2024-03-31}
      night_starts: {clause: 4, value: 22:00}
"""
VERSION = "terms/2024-04-01"
INSERTED = (
    "第4条",
    "第5条",
    "第3条",
    "第4条",
    "第2条",
    "第3条",
    "第3条 料金",
    "第2条 定義\n用語は、法令によります。\n第3条 料金",
)


def edited(text, edits):
    for was, now in zip(edits[::2], edits[1::2], strict=True):
        assert was in text
        text = text.replace(was, now)
    return text


@pytest.fixture
def revise(cli, write):
    """Make the next version from a document with some replacements, and return what the command reports."""
    write("terms/2023-04-01/tariff.yaml", RULES)
    write("case.yaml", "tariff: terms@2024-04-01\nfacts: {power: 3}")

    def run(*edits, date="2024-04-01", old=OLD, warning=""):
        write("old.txt", old)
        write("new.txt", edited(old, edits))
        ran = cli(
            "new", "version", "terms", date, "--source", "old.txt", "--source", "new.txt", "--format", "json"
        )
        assert (ran.code, ran.err) == (0, warning and f"Warning: {warning}\n")
        return ran.json

    return run


@pytest.fixture
def faults(cli):
    """The codes of the faults of the latest version against the new document."""
    return lambda: [
        one["code"] for one in cli("check", "terms", "--source", "new.txt", "--format", "json").json["errors"]
    ]


def edit(name, was, now):
    path = Path(VERSION, name)
    path.write_text(edited(path.read_text(encoding="utf-8"), (was, now)), encoding="utf-8")


@pytest.mark.parametrize(
    ("was", "now", "written"),
    [
        ("467円50銭", "1,200円", '# As printed.\n  rate: {clause: 2(1), value: "1,200円00銭/kW"}'),
        ("500キロワット", "1,000キロワット", "applies: power >= 1000 kW"),
        ("百分の二十", "百分の三", "power * rate\n      * 3%"),
        ("夜間\t2円99銭", "夜間\t2円48銭", "day   | 2円99銭/kWh\n      night | 2円48銭/kWh"),
        ("100円", "110円", "value: 110円"),
        ("2024年3月31日", "令和7年9月30日", "value: 2025-09-30"),
        ("午後10時", "午後11時", "value: 23:00"),
    ],
)
def test_a_changed_figure_is_taken_into_its_rule(revise, faults, was, now, written):
    made = revise(was, now)
    assert (len(made["taken"]), made["open_items"], faults()) == (1, [], [])
    assert written in Path(VERSION, "changes.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("edits", "clause", "rules"),
    [
        (("再発行は100円", "再発行は200円"), "2(3)", ["fee"]),
        (("1キロワットにつき467円50銭", "税抜きで1キロワットにつき425円"), "2(1)", ["power", "rate"]),
        (("500キロワット", "500キロボルトアンペア"), "2(1)", ["discount"]),
        (("1円未満", "10円未満"), "3", ["total"]),
        (("1キロワットにつき467円50銭", "2キロワットにつき935円"), "2(1)", ["power", "rate"]),
        (("467円50銭", "467円500銭"), "2(1)", ["rate"]),
        (("467円50銭", "4,675円"), "2(1)", ["rate"]),
        (("百分の二十", "百分の二"), "2(1)", ["discount"]),
        (("100円", "0円"), "2(3)", ["fee"]),
        (("2024年", "2204年"), "4", ["last_day"]),
        (("午後10時", "午後10時75分"), "4", ["night_starts"]),
        (("区分\t単価", "区分\t税抜単価", "夜間\t2円99銭", "夜間\t2円48銭"), "2(2)", ["band", "rates"]),
        (("切り捨て", "切り上げ"), "3", ["total"]),
        (("架空の例", "見本"), "1", []),
        (("第3条 端数", "(4) 割増金\n遅れたときは割増金を申し受けます。\n第3条 端数"), "2(4)", []),
        (("(3) 手数料\n発行は100円、再発行は100円とします。\n", ""), "旧2(3)", ["fee"]),
    ],
)
def test_anything_else_is_left_open_and_nothing_is_guessed(revise, faults, edits, clause, rules):
    made = revise(*edits)
    assert (made["taken"], [(one["clause"], one["rules"]) for one in made["open_items"]]) == (
        [],
        [(clause, rules)],
    )
    assert faults()[0] == "open-item"


PRICES = """\
第1条 料金
料金は、1月につき次のとおりとします。
(1) 会費は、3口まで100円とします。
(2) 電力量料金
（単位：1円）
区分\t6キロワットまで\t超過
昼間\t1キロワット時につき\t20円\t30円
夜間\t\t10円\t15円
"""
PRICED = """
    in_force_from: 2023-04-01
    rules:
      dues: {clause: 1(1), value: 100円}
      day: {clause: 1(2), value: 20円/kWh}
      day_over: {clause: 1(2), value: 30円/kWh}
      night: {clause: 1(2), value: 10円/kWh}
"""


@pytest.mark.parametrize(
    ("edits", "taken"),
    [
        (("20円", "21円", "30円", "31円"), ["day", "day_over"]),
        (("20円", "21円", "15円", "16円"), ["day"]),
        (("10円", "11円", "15円", "16円"), []),
        (("20円", "21円", "30円", "310円"), []),
        (("3口", "4口", "100円", "120円"), []),
        (("1月", "2月", "100円", "200円"), []),
        (("1キロワット時", "2キロワット時", "10円", "12円"), []),
        (("6キロワット", "8キロワット", "10円", "11円"), []),
        (("単位：1円", "単位：2円", "10円", "11円"), []),
        (("\t\t10円\t", "\t11円\t\t"), []),
    ],
)
def test_a_figure_is_taken_only_if_all_that_changed_around_it_is(revise, write, edits, taken):
    write("terms/2023-04-01/tariff.yaml", PRICED)
    made = revise(*edits, old=PRICES)
    assert [one["rule"] for one in made["taken"]] == taken
    assert bool(made["open_items"]) == (len(taken) < len(edits) // 2)


def test_a_reference_that_was_left_behind_is_open(revise, faults):
    said = "4 still says 第2条. That meant 2, which is now 3"
    made = revise(*INSERTED, "第3条の合計", "第2条の合計", warning=f"new.txt:15:1  {said}")
    assert [(one["clause"], one["rules"], one["wording"]) for one in made["open_items"][1:]] == [
        ("4", ["total"], [said])
    ]
    assert faults().count("open-item") == 2


def test_only_a_bill_that_reaches_an_open_rule_warns(cli, revise, write):
    revise("発行は", "交付は")
    assert cli("bill", "case.yaml", "--format", "json").json["warnings"] == []
    assert "fee may not follow it yet" in cli("eval", "case.yaml", "fee").err
    assert "open item: the wording of 2(3) changed" in cli("check", "terms").err
    revise("切り捨て", "切り上げ", date="2025-04-01", old=edited(OLD, ("発行は", "交付は")))
    (warning,) = cli("bill", "case.yaml", "--tariff", "terms@2025-04-01", "--format", "json").json["warnings"]
    assert "the wording of 3 changed, and total" in warning
    write("rows.csv", "id,power\na,1\n")
    ran = cli("batch", "case.yaml", "--tariff", "terms@2025-04-01", "--rows", "rows.csv", "-o", "bills.csv")
    assert "total may not follow it yet" in " ".join(ran.err.split())


def test_an_item_closes_when_its_rule_changes_but_not_for_a_mere_copy(cli, revise, faults, write):
    revise("切り捨て", "切り上げ")
    write(f"{VERSION}/own.yaml", 'replaces: {total: {value: "round_down(power * rate - discount, 1円)"}}')
    assert faults() == ["open-item"]
    edit("own.yaml", "round_down", "round_up")
    assert faults() == [] and cli("bill", "case.yaml").err == ""


def test_a_taken_figure_does_not_answer_a_change_of_wording_beside_it(cli, revise, faults):
    made = revise("467円50銭", "480円", "割り引きます。", "割り引きます。税は別です。")
    assert [one["rule"] for one in made["taken"]] == ["rate"] and "rate" in made["open_items"][0]["rules"]
    assert "rate, discount may not follow" in " ".join(cli("bill", "case.yaml").err.split())
    edit("revision.yaml", "kind: changed", "kind: changed\n      stands: The tax is added elsewhere.")
    assert faults() == [] and cli("bill", "case.yaml").err == ""
    edit("revision.yaml", "The tax is added elsewhere.", "false")
    assert faults() == ["missing-value"]


def test_a_renumbering_is_recorded_once_and_every_citation_follows(cli, revise, faults, write):
    made = revise(*INSERTED, "467円50銭", "480円")
    assert (made["renumbered"], made["rules"]) == ([{"old": "2〜4", "new": "3〜5"}], ["rate"])
    assert faults() == ["open-item", "clause-unaccounted"]
    write(f"{VERSION}/own.yaml", "no_calculation: [{clause: 2, en: Definitions}]")
    assert faults() == []
    assert cli("bill", "case.yaml", "--format", "json").json["ledger"][0]["clause"] == "4"
    changes = cli("diff", "terms@2023-04-01", "terms", "--format", "json").json["changes"]
    assert [(one["kind"], one["clause"]) for one in changes] == [
        ("added", "2"),
        ("renumbered", "3〜5"),
        ("figure", "3(1)"),
    ]
    # A later version copies a rule whose text still has its first number.
    revise("100円", "110円", date="2025-04-01", old=Path("new.txt").read_text(encoding="utf-8"))
    assert "fee: {clause: 3(3), value: 110円}" in Path("terms/2025-04-01/changes.yaml").read_text(
        encoding="utf-8"
    )
    assert faults() == []


def test_a_deleted_clause_does_not_lend_its_number(cli, revise, faults, write):
    revise("第3条 端数\n第2条の合計の1円未満は、切り捨てます。\n第4条", "第3条")
    assert "[旧3]" in cli("show", "terms", "total").out and faults() == ["open-item", "clause-not-found"]
    write(f"{VERSION}/own.yaml", "replaces: {total: {clause: 2, value: power * rate - discount}}")
    assert faults() == []


def test_a_diff_of_two_versions_shows_a_changed_clause_that_no_rule_followed(cli, revise):
    revise("切り捨て", "切り上げ")
    sides, sources = ("terms@2023-04-01", "terms"), ("--source", "old.txt", "--source", "new.txt")
    ran = cli("diff", *sides, *sources, "--format", "json")
    assert (ran.code, ran.json["changes"], [one["rules"] for one in ran.json["clauses"]]) == (
        1,
        [],
        [["total"]],
    )
    assert [cli("diff", *sides, *sources, "--clause", one).code for one in ("2", "total")] == [0, 1]
    assert cli("diff", sides[0], sides[0], *sources).code == 0
    assert "{+上げ+}" in cli("diff", *sides, *sources).out
    page = cli("diff", *sides, *sources, "--format", "html").out
    assert (
        "<ins>上げ</ins>" in page
        and "Whatever is not shown is unchanged" in page
        and "have yet to follow: 3" in page
    )
    assert "There is no change to the rules" in cli("diff", *sides, "--format", "html").out


def test_the_documents_must_be_two_and_in_order(cli, revise, write):
    write("old.txt", OLD)
    write("new.txt", edited(OLD, ("467円", "480円")))
    start = ("new", "version", "terms", "2024-04-01", "--source", "new.txt")
    assert "needs both documents" in cli(*start).err
    assert "Is it the old document?" in " ".join(cli(*start, "--source", "old.txt").err.split())


SCALE = "第1条 定額\nイ 10ワットまでは100円とします。\nロ 20ワットまでは200円とします。\n第2条 表\n10ワット\t1円\n20ワット\t2円\n"
STEPS = """
    in_force_from: 2023-04-01
    rules:
      small: {clause: 1イ, value: 100円}
      large: {clause: 1ロ, value: 200円}
      low: {clause: 2, value: 1円00銭}
      high: {clause: 2, value: 2円}
"""


@pytest.mark.parametrize(
    ("edits", "taken"),
    [
        (
            ("ロ 20ワットまでは200円", "ロ 15ワットまでは160円とします。\nハ 20ワットまでは220円"),
            [("large", "1ハ", "220円")],
        ),
        (("ロ 20ワットまでは200円", "ロ 15ワットまでは160円とします。\nハ 30ワットまでは320円"), []),
        (("20ワット\t2円", "15ワット\t3円\n30ワット\t4円"), []),
    ],
)
def test_a_step_that_is_put_into_a_scale_is_not_taken_for_its_neighbour(revise, write, edits, taken):
    write("terms/2023-04-01/tariff.yaml", STEPS)
    made = revise(*edits, old=SCALE)
    assert [(one["rule"], one["clause"], one["new"]) for one in made["taken"]] == taken and made["open_items"]


def test_a_clause_that_moves_under_another_is_followed_and_left_open(revise):
    fees = "手数料\n発行は100円、再発行は100円とします。\n"
    made = revise(f"(3) {fees}", "", "第4条", f"(1) {fees}第4条")
    assert made["renumbered"] == [{"old": "2(3)", "new": "3(1)"}]
    assert [(one["kind"], one["rules"]) for one in made["open_items"]] == [("renumbered", ["fee"])]


def test_the_declared_parts_follow_a_renumbering_too(revise, faults, write):
    parts = (
        "[{clause: 1, starts: 第1章 総則}, {clause: 2, starts: 第2章 料金}, {clause: 2 会費, starts: ■会費}]"
    )
    rules = "no_calculation: [{clause: 1, en: Scope}]\nrules: {dues: {clause: 2 会費, value: 500円}}\n"
    write("terms/2023-04-01/tariff.yaml", f"in_force_from: 2023-04-01\n{rules}source: {{parts: {parts}}}")
    old = "第1章 総則\n見本です。\n第2章 料金\n■会費\n会費は500円です。\n"
    made = revise("第2章", "第2章 定義\n法令によります。\n第3章", "500円", "600円", old=old)
    assert (made["renumbered"], made["taken"][0]["clause"]) == ([{"old": "2", "new": "3"}], "3 会費")
    assert faults() == ["open-item"]


def test_a_run_that_an_inserted_article_breaks_up(revise, write):
    rules = "no_calculation: [{clause: 1〜2, en: Words}]\nrules: {fee: {clause: 1〜2, value: 1}}"
    write("terms/2023-04-01/tariff.yaml", f"in_force_from: 2023-04-01\n{rules}")
    made = revise(
        "第2条", "第2条 注記：新設です。\n第3条", old="第1条 適用は全国です。\n第2条 管轄は東京です。\n"
    )
    assert [(one["kind"], one["rules"]) for one in made["open_items"]] == [
        ("added", []),
        ("renumbered", ["fee"]),
    ]
    listed = yakkan.load_tariff("terms").latest.program.tariff.no_calculation
    assert [one.clause.text for one in listed] == ["1", "3"]
