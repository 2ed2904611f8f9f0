"""`--source` through the command line, on a made-up document."""

import textwrap
from pathlib import Path

import pytest

TERMS = textwrap.dedent("""\
    目次
    第1条 適用\t1
    第1条 適用
    見本です。会費は500円です。
    第2条 料金
    (1) 基本料金
    1キロワットにつき\t467円50銭
    ただし、不使用の月は半額です。
    (2) 電力量料金
    イ 昼間時間
    1キロワット時につき\t2円99銭
    口 夜間時間
    1キロワット時につき\t2円48銭
    (3) 予備
    甲は79円20銭、乙は53円90銭です。
    第3条 損失率
    高圧\t3.8パーセント
    特別高圧\t2.5パーセント
    別表 (東エリア)
    α\t0.1152
    β\t0.2714
    別表 (西エリア)
    α\t0.0140
    β\t0.3483
""")
RULES = textwrap.dedent("""\
    result: total
    results: [total, reserve_a, reserve_b, losses, weights]
    choices:
      areas: {east: 東, west: 西}
      voltages: {high: 高圧, extra_high: 特別高圧}
    no_calculation:
      - {clause: 1, en: Scope}
    facts:
      power: {clause: 2(1), unit: kW}
      energy: {clause: 2(2), unit: kWh}
      tax: {clause: 消費税法29, unit: "%", default: 10%}
    rules:
      basic:
        clause: 2(1)
        cases:
          - {when: energy == 0 kWh, clause: 2(1)ただし書, value: power * 467円50銭/kW / 2}
          - value: power * 467円50銭/kW
      day: {clause: 2(2)イ, value: energy * 2円99銭/kWh}
      night: {clause: 2(2)ロ, value: energy * 2円48銭/kWh}
      reserve_a: {clause: 2(3), value: 79円20銭}
      reserve_b: {clause: 2(3), value: 53円90銭}
      total: {clause: 2, value: basic + day + night + 0円 * tax}
      losses:
        clause: 3
        columns: {voltage: {type: voltages}}
        table: |
          voltage    | rate
          high       | 3.8%
          extra_high | 2.5%
      weights:
        clause: 別表
        columns: {area: {type: areas}}
        table: |
          area | alpha  | beta
          east | 0.1152 | 0.2714
          west | 0.0140 | 0.3483
    source:
      parts:
        - {starts: 第1条 適用}
        - {clause: 別表 東, starts: 別表(東…}
        - {clause: 別表 西, starts: 別表(西エリア)}
      misread: {口: ロ}
      waivers:
        - {clause: 2(1)ただし書, figure: 467円50銭, en: From the main text}
""")


@pytest.fixture
def check(cli, write):
    def run(rules=RULES, terms=TERMS, *options, name="terms.txt"):
        write("terms/tariff.yaml", rules)
        write(name, terms)
        return cli("check", "terms", "--source", name, *options)

    return run


def messages(check, rules=RULES, terms=TERMS):
    ran = check(rules, terms, "--format", "json")
    assert ran.code == (2 if ran.json["errors"] else 0)
    return [fault["message"] for fault in ran.json["errors"]]


def swapped(text, one, other):
    return text.replace(one, "\0").replace(other, one).replace("\0", other)


def test_a_true_tariff_passes_and_its_matches_are_counted(check):
    report = check(
        RULES.replace("power * 467円50銭/kW / 2", "power * 467円50銭/kW * 50%"), TERMS, "--format", "json"
    ).json
    source = report["checked"][0]["source"]
    assert [(depth["depth"], depth["figures"]) for depth in source["depths"]] == [(1, 6), (2, 4), (3, 2)]
    assert source["printed_rates"] == {"in_rules": 11, "no_calculation": 1}
    assert not report["errors"]


@pytest.mark.parametrize(
    ("one", "other", "expected"),
    [
        ("2円99銭", "2円48銭", "2円48銭/kWh does not stand in 2(2)イ"),
        ("79円20銭", "53円90銭", "but in another place"),
        ("0.1152", "0.2714", "but in another place"),
        ("east |", "west |", "0.1152 does not stand in 別表 西"),
        ("high       |", "extra_high |", "3 prints 2.5%, but not for 高圧"),
    ],
)
def test_a_swap_is_caught(check, one, other, expected):
    assert any(expected in message for message in messages(check, swapped(RULES, one, other)))


def test_a_wrong_digit_is_shown_on_both_sides(check):
    ran = check(RULES.replace("2円48銭", "2円43銭"))
    assert ran.code == 2
    assert "2円43銭/kWh does not stand in 2(2)ロ" in ran.err
    assert "It prints 2円48銭." in ran.err
    assert "terms.txt:13:12  no rule accounts for 2円48銭 in 2(2)ロ" in ran.err


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("{clause: 2, value", "{clause: 2(4), value", "the document has no 2(4)"),
        ("{clause: 2, value", "{clause: 2(3)ただし書, value", "the document has no 2(3)ただし書"),
        ("{clause: 2, value", "{value: 5円 +", "5円 cannot be looked for, since total has no clause"),
        ("{clause: 1, en", "{clause: 2, en", "nothing accounts for 1"),
        ("{clause: 1, en", "{clause: 2, en", "no rule accounts for 500円 in 1"),
        ("{口: ロ}", "{}", "the document has no 2(2)ロ"),
        ("別表(西エリア)", "別表(北エリア)", "terms.txt has no line 別表(北エリア)"),
        ("source:", "source:\n  numbering: [第2条]", "no numbering starts with 第2条"),
        ("figure: 467円50銭", "figure: 1 + 2", "a waiver takes one figure, such as 467円50銭"),
        (
            "    - {clause: 2(1)ただし書, figure",
            "    - {clause: 3, figure",
            "467円50銭/kW does not stand in 2(1)ただし書",
        ),
    ],
)
def test_a_fault(check, old, new, expected):
    assert expected in messages(check, RULES.replace(old, new).replace("+: ", "+ "))


def test_no_calculation_over_an_article_does_not_hide_a_rate_that_a_rule_should_take(check):
    rules = RULES.replace("no_calculation:", "no_calculation:\n  - {clause: 2, en: All of it}")
    assert messages(check, rules, TERMS.replace("53円90銭です", "53円90銭、丙は7円です")) == [
        "no rule accounts for 7円 in 2(3)"
    ]


def test_a_waiver_or_misreading_that_does_nothing_is_a_warning(check):
    ran = check(RULES + "    - {clause: 附則, en: Left out}\n", TERMS.replace("口", "ロ"))
    assert ran.code == 0
    assert "this waiver waives nothing" in ran.err
    assert "口 is misread nowhere" in ran.err


def test_an_absent_clause_can_be_waived_with_its_figures(check):
    rules = RULES.replace("rules:", "rules:\n  fee: {clause: 附則2, value: 30円}")
    assert messages(check, rules) == ["the document has no 附則2"]
    assert messages(check, rules + "    - {clause: 附則, en: Left out}\n") == []


def test_a_copy_may_lack_a_part_only_as_a_whole(check):
    rules = RULES.replace("rules:", "rules:\n  fee: {clause: 附則2, value: 30円}") + "  may_lack: [附則]\n"
    ran = check(rules)
    assert ran.code == 0
    assert "no faults in what this copy has" in ran.out
    assert "This copy lacks the 附則. Cited clauses that lie there, and were not checked: 1." in " ".join(
        ran.out.split()
    )
    assert check(rules, TERMS, "--format", "json").json["checked"][0]["source"]["lacks"] == ["附則"]
    assert "the document has no 附則2" in messages(
        check, rules, TERMS + "附則\n第1条 施行\nすぐに施行します。\n"
    )
    whole = TERMS + "附則\n第1条 施行\nすぐに施行します。\n第2条 手数料\n31円です。\n"
    assert "30円 does not stand in 附則2" in messages(check, rules, whole)


def test_a_run_must_hold_in_each_place(check):
    rules = "rules:\n  fee: {clause: 1〜2, value: 30円}\n"
    assert messages(check, rules, "第1条 甲\n30円です。\n第2条 乙\n30円です。\n") == []
    assert "30円 does not stand in 2" in messages(
        check, rules, "第1条 甲\n30円です。\n第2条 乙\n31円です。\n"
    )


@pytest.mark.parametrize("encoding", ["cp932", "utf-16", "utf-8-sig"])
def test_however_it_was_saved(check, encoding):
    assert check(RULES, TERMS.replace("\n", "\r\n").encode(encoding)).code == 0


def pdf_of(text, numbered=True):
    typst = pytest.importorskip("typst")
    fonts = pytest.importorskip("noto_cjk_sans_jp_regular")
    lines = "".join(f'#"{line}" \\\n' for line in text.replace("\t", "  ").splitlines())
    page = '#set page(height: 9cm, numbering: "- 1 -")\n#set text(font: "Noto Sans CJK JP")\n'
    found = typst.Fonts(include_system_fonts=False, font_paths=[str(Path(fonts.__file__).parent)])
    return typst.compile((page * numbered + lines).encode(), font_paths=found)


def test_a_pdf_is_read_and_its_faults_have_pages(check):
    terms = pdf_of(TERMS.partition("\t1\n")[2])
    assert check(RULES, terms, name="terms.pdf").code == 0
    assert (
        "terms.pdf#page=2  no rule accounts for 0.3483"
        in check(RULES.replace("0.3483", "0.3488"), terms, name="terms.pdf").err
    )


def test_a_file_that_cannot_be_read_says_why(check):
    for content, expected in (
        (pdf_of("", numbered=False), "this PDF has no text layer"),
        (b"%PDF-1.7 and no more", "this PDF is damaged"),
        (b"PK\x03\x04", "this is not a Word file, or it is damaged"),
        (b"\n", "this file is empty"),
    ):
        ran = check(RULES, content)
        assert (ran.code, expected in ran.err) == (2, True), ran.err


@pytest.fixture
def case(check, write):
    check()
    write("case.yaml", "tariff: terms\nfacts: {power: 10, energy: 100}\n")


def test_a_bill_quotes_the_clause_of_each_line(cli, case):
    wording = cli("bill", "case.yaml", "--source", "terms.txt", "--format", "json").json["wording"]
    assert [quote["clause"] for quote in wording] == ["2(1)", "2(2)イ", "2(2)ロ"]
    assert (wording[1]["text"], wording[1]["line"]) == ("イ 昼間時間\n1キロワット時につき\t2円99銭", 10)
    assert "1キロワット時につき | 2円99銭" in cli("bill", "case.yaml", "--source", "terms.txt").out
    assert "wording" not in cli("bill", "case.yaml", "--format", "json").json


def test_explain_quotes_the_case_that_was_taken(cli, case):
    ran = cli(
        "explain", "case.yaml", "basic", "--set", "energy=0", "--source", "terms.txt", "--format", "json"
    )
    assert ran.json["wording"][0]["text"] == "ただし、不使用の月は半額です。"


def test_wording_stays_text(cli, case, write):
    write("terms.txt", TERMS.replace("昼間時間", "<script>昼間\x1b[31m"))
    page = cli("bill", "case.yaml", "--source", "terms.txt", "--format", "html").out
    assert "&lt;script&gt;昼間" in page
    assert "\x1b" not in cli("bill", "case.yaml", "--source", "terms.txt").out


def test_show_quotes_a_rule_or_a_whole_clause(cli, case):
    assert "2円48銭" not in cli("show", "terms", "day", "--source", "terms.txt").out
    (whole,) = cli("show", "terms", "2(2)", "--source", "terms.txt", "--format", "json").json["wording"]
    assert whole["text"].startswith("(2) 電力量料金\nイ 昼間時間")


def test_an_overlay_has_a_document_of_its_own(cli, case, write):
    overlay = """
        extends: ../terms
        amends:
          night: [{when: energy > 50 kWh, clause: 2, value: energy * 1円10銭/kWh}]
        no_calculation: [{clause: 1, en: Scope}]
        source: {parts: [{starts: 特別措置}]}
    """
    write("special/tariff.yaml", overlay)
    write("special.txt", "特別措置\n1 適用\n見本です。\n2 単価\n50キロワット時をこえると1円10銭です。\n")
    assert cli("check", "special", "--source", "special.txt").code == 0
    both = ("--source", "special.txt", "--source", "terms.txt", "--format", "json")
    wording = cli("bill", "case.yaml", "--tariff", "special", *both).json["wording"]
    assert [(quote["clause"], quote["file"]) for quote in wording] == [
        ("2(1)", "terms.txt"),
        ("2(2)イ", "terms.txt"),
        ("2", "special.txt"),
    ]


@pytest.fixture
def revised(check, write):
    """A second tariff and its document, with a new night rate, a new coefficient and article 3 moved to 4."""
    check()

    def revise(text):
        return text.replace("2円48銭", "2円25銭").replace("0.3483", "0.3500")

    write("new/tariff.yaml", revise(RULES).replace("clause: 3\n", "clause: 4\n"))
    write("new.txt", revise(TERMS).replace("第3条", "第3条 削除\n第4条"))


def pairs(cli, *sources):
    options = [word for source in sources for word in ("--source", source)]
    wording = cli("diff", "terms", "new", *options, "--format", "json").json["wording"]
    return [
        tuple(side and (side["clause"], side["text"].split("\t")[-1]) for side in pair.values())
        for pair in wording
    ]


def test_a_diff_has_the_old_and_new_wording(cli, revised):
    assert pairs(cli, "terms.txt", "new.txt") == [
        (("2(2)ロ", "2円48銭"), ("2(2)ロ", "2円25銭")),
        (("3", "2.5パーセント"), ("4", "2.5パーセント")),
        (("別表 西", "0.3483"), ("別表 西", "0.3500")),
    ]
    both = ("--source", "terms.txt", "--source", "new.txt")
    page = cli("diff", "terms", "new", *both, "--format", "html").out
    assert "<td>1キロワット時につき</td><td><del>2円48銭</del></td>" in page
    assert "<td>1キロワット時につき</td><td><ins>2円25銭</ins></td>" in page
    assert "夜間時間" in cli("diff", "terms", "new", *both).out


def test_a_lone_copy_goes_to_the_version_that_it_matches(cli, revised):
    assert pairs(cli, "new.txt")[0] == (None, ("2(2)ロ", "2円25銭"))
    assert pairs(cli, "terms.txt")[0] == (("2(2)ロ", "2円48銭"), None)
    assert "(no copy was given)" in cli("diff", "terms", "new", "--source", "new.txt", "--format", "html").out


def test_what_a_long_clause_shares_is_left_out(cli, revised, write):
    filler = "夜間時間\n" + "".join(f"見本の{letter * 200}です。\n" for letter in "あいう")
    for name in ("terms.txt", "new.txt"):
        write(name, Path(name).read_text("utf-8").replace("夜間時間\n", filler))
    ran = cli("diff", "terms", "new", "--source", "terms.txt", "--source", "new.txt", "--format", "json")
    assert ran.json["wording"][0]["new"]["text"] == "口 夜間時間\n（略）\n1キロワット時につき\t2円25銭"


def test_a_revision_adds_waivers_to_those_that_it_extends(cli, case, write):
    revision = "extends: ../terms\nrules:\n  fee: {clause: 3, value: 30円}\n"
    write("new/tariff.yaml", revision)
    assert "30円 does not stand in 3" in cli("check", "new", "--source", "terms.txt").err
    write(
        "new/tariff.yaml", revision + "source:\n  waivers: [{clause: 3, figure: 30円, en: From a notice}]\n"
    )
    assert cli("check", "new", "--source", "terms.txt").code == 0


def test_a_price_that_is_printed_twice_keeps_its_order_and_both_printings(check):
    rules = "rules:\n  band: {clause: 1, value: 5円00銭 to 29円00銭}\n  inside: {clause: 1, value: 0円}\n"
    terms = "第1条 範囲\n5円00銭から29円00銭。5円00銭以上29円00銭以下は0円00銭とする。\n"
    assert messages(check, rules, terms) == []
    assert "but in another place" in messages(check, swapped(rules, "5円", "29円"), terms)[0]
    assert messages(check, rules, terms.replace("。5円", "。0円")) == ["no rule accounts for 0円00銭 in 1"]


ORDINARY_WORDING = {
    "renewable_levy": "賦課金は、使用電力量に国の告示により定める単価を乗じた額とします。",
    "state_subsidy": "国の支援による値引きを行います。",
    "late_interest": "年10パーセントの延滞利息を申し受けます。",
    "daily_interest": "年10パーセントの延滞利息を申し受けます。",
    "demand_ratchet": "契約電力は、その1月と前11月の最大需要電力のうち、大きい値とします。",
    "demand_ratchet_list": "契約電力は、その1月と前11月の最大需要電力のうち、大きい値とします。",
    "power_factor": "力率が85パーセントを上回る1パーセントにつき、1パーセント割引します。",
    "average_power_factor": "有効電力量が零となる場合の平均力率は、85パーセントとみなします。",
    "fuel_adjustment": "平均燃料価格は100円単位とし、基準単価は1,000円の変動に対する値とします。"
    "\n毎年1月1日から3月31日まで\tその年の5月の検針日から6月の検針日の前日まで"
    "\n毎年11月1日から翌年の1月31日まで\t翌年の3月の検針日から4月の検針日の前日まで",
    **dict.fromkeys(("proration", "energy_tiers", "revision_split"), "日割計算をします。"),
    **dict.fromkeys(("calendar", "consumption_tax"), "法令によります。"),
}


@pytest.mark.parametrize("module", ORDINARY_WORDING)
def test_a_module_seeks_only_the_figures_that_ordinary_wording_prints(check, module):
    rules = f"uses: [{{from: {module}, clause: 1}}]"
    assert messages(check, rules, f"第1条 料金\n{ORDINARY_WORDING[module]}\n") == []


def test_a_replaced_rule_of_a_module_keeps_its_own_source_unless_it_cites_another(check, cli, write):
    rules = "in_force_from: 2023-04-01\nuses: [{from: renewable_levy, clause: 1}]"
    assert messages(check, rules, "第1条 賦課金は、告示によります。\n") == []
    write("levy.csv", "rule,value\npublished_levy_rates[2099].rate,4.25\n")
    assert cli("new", "version", "terms", "2024-04-01", "--rates", "levy.csv", "-o", "later").code == 0
    assert cli("check", "later", "--source", "terms.txt").code == 0
    write("terms.txt", "第1条 賦課金は、1キロワット時につき5円とします。\n")
    for rule, codes in (
        ("value: 5円/kWh", []),
        ("value: 6円/kWh", ["figure-unaccounted"]),
        ("value: 6円/kWh, clause: 1", ["figure-not-found", "figure-unaccounted"]),
    ):
        write("later/2024-04-01/own.yaml", f"replaces: {{levy_rate: {{{rule}}}}}")
        ran = cli("check", "later", "--source", "terms.txt", "--format", "json")
        assert [one["code"] for one in ran.json["errors"]] == codes
