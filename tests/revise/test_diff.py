import json
import re
import shutil
import subprocess
from copy import deepcopy
from fractions import Fraction
from functools import cache
from pathlib import Path

import pytest
from attrs import evolve
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import yakkan
from yakkan.files.folders import bundled
from yakkan.model.parts import expressions_of, replace
from yakkan.revise.changes import Compared
from yakkan.revise.diff import diff_of
from yakkan.syntax import nodes

REBATE = "  rebate: {clause: 4, label: Rebate, value: basic * (factor - 85%)}\n"
EAST = "      east | 1.4円/kWh  | 300円\n"
WEST = "      west | 1.7円/kWh  | 450円\n"


def listed(diff):
    return [(change.kind, change.rule, str(change.clause), change.key) for change in diff.changes]


def marked(side):
    return [side.text.en[start:end] for start, end in side.spans]


@pytest.mark.parametrize(
    ("edits", "changes"),
    [
        (("467円50銭/kW", "467.5円/kW", "0 kW}", "0 MW}", "85%", "0.85"), []),
        ((EAST + WEST, WEST + EAST), []),
        (("basic_rate * power", "(basic_rate)*power"), []),
        (("467円50銭", "480円"), [("figure", "basic_rate", "3(1)", "value")]),
        (("full_basic / 2", "full_basic / 3"), [("figure", "basic", "3(3)イ", "cases.1.value")]),
        (("26円", "27円"), [("figure", "energy_charge", "5", "tiers.steps.2.rate")]),
        (("450円", "460円"), [("cell", "area_prices", "6(2)", "table.2.fee")]),
        (("1.4円", "1.5円"), [("cell", "area_prices", "6(1)", "table.1.levy")]),
        ((WEST, ""), [("row", "area_prices", "6(1)", "table.2")]),
        (("default: 90%", "default: 95%"), [("default", "factor", "2(4)", "default")]),
        (("used: Down", "used: Toward zero"), [("reading", "cut", "8", "used")]),
        (("    reading: cut\n", ""), [("reading", "total", "8", "reading")]),
        (("label: Levy", "label: Surcharge"), [("wording", "levy", "7", "label")]),
        (("clause: 7", "clause: 7(2)"), [("renumbered", "levy", "7(2)", "clause")]),
        (("en: Payment", "en: How to pay"), [("wording", "", "9", "value")]),
        (("west: West}", "west: West, north: North}"), [("type", "areas", "None", "choices")]),
        (("results: [total, basic,", "results: [total,"), [("setting", "basic", "3(3)", "results")]),
        (
            ("full_basic", "whole_basic", "basic_rate", "unit_price"),
            [("renamed", "unit_price", "3(1)", ""), ("renamed", "whole_basic", "3(2)", "")],
        ),
        (
            ("basic_rate", "unit_price", "467円50銭", "480円"),
            [("renamed", "unit_price", "3(1)", ""), ("figure", "unit_price", "3(1)", "value")],
        ),
        (
            ("rebate", "refund", "clause: 4", "clause: 10"),
            [("renamed", "refund", "10", ""), ("renumbered", "refund", "10", "clause")],
        ),
        ((REBATE, "", "- rebate ", ""), [("removed", "rebate", "4", ""), ("formula", "total", "8", "value")]),
        ((REBATE, REBATE + "  spare: {clause: 3(10), value: 1円}\n"), [("added", "spare", "3(10)", "")]),
        (
            ("      - {value: full", "      - {when: power > 9 MW, value: 0円}\n      - {value: full"),
            [("formula", "basic", "3(3)", "cases.2")],
        ),
    ],
)
def test_each_kind_of_change(revise, edits, changes):
    assert listed(revise(*edits)) == changes


@pytest.mark.parametrize(
    ("formula", "old", "new"),
    [
        ("basic * (factor - 85%) + 5円", [], ["+ 5円"]),
        ("full_basic * (factor - 85%)", ["basic"], ["full_basic"]),
        ("basic * (factor + 85%)", ["- 85%"], ["+ 85%"]),
        ('"max(basic * (factor - 85%), 0円)"', [], ["max(", ", 0円)"]),
        ("7円", ["basic * (factor - 85%)"], ["7円"]),
    ],
)
def test_the_changed_part_of_a_formula_is_marked(revise, formula, old, new):
    (change,) = revise("basic * (factor - 85%)", formula).changes
    assert (change.kind, marked(change.old), marked(change.new)) == ("formula", old, new)


def test_the_command(revise, cli):
    revise("467円50銭", "561円", "450円", "460円")
    assert cli("diff", "old", "old").code == 0
    ran = cli("diff", "old", "new", "--format", "json")
    rate, fee = ran.json["changes"]
    wanted = {
        "rule": "basic_rate",
        "clause": "3(1)",
        "kind": "figure",
        "old": "467.5",
        "new": "561",
        "unit": "円/kW",
    }
    assert (ran.code, rate) == (
        1,
        rate | wanted | {"difference": "93.5", "percent": "20", "reaches": ["total", "basic"]},
    )
    assert (fee["where"], fee["reaches"]) == ("west, fee", ["total"])
    assert "467.50 円/kW → 561.00 円/kW (+93.50, +20.00%)" in cli("diff", "old", "new").out
    assert "| 3(1) |" in cli("diff", "old", "new", "--format", "markdown").out
    assert "変更 2 件" in cli("diff", "old", "new", "--lang", "ja").out
    for arguments in (["old", "nowhere"], ["old", "new", "case.yaml"], ["old"]):
        assert cli("diff", *arguments).code == 2


def test_an_amendment_means_the_same_as_the_case_written_in_place(revise, write):
    revise(
        "      - {when: energy == 0", "      - {when: power > 9 MW, value: 0円}\n      - {when: energy == 0"
    )
    write(
        "overlay/tariff.yaml",
        "extends: ../old\namends:\n  basic:\n    - {when: power > 9000 kW, value: 0円}\n",
    )
    assert not yakkan.diff_tariffs("new", "overlay")
    assert listed(yakkan.diff_tariffs("old", "overlay")) == [("formula", "basic", "3(3)", "cases.1")]


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_a_folder_at_a_git_revision(revise, write, cli, monkeypatch):
    def git(*arguments):
        subprocess.run(
            ["git", "-c", "user.name=t", "-c", "user.email=t@example.invalid", *arguments],
            check=True,
            capture_output=True,
        )

    revise("467円50銭", "480円")
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(Path.cwd().parent))
    assert "not in a git repository" in cli("diff", "HEAD:old", "old").err
    write("改定 案/2024-04-01/tariff.yaml", "extends: ../../old\nin_force_from: 2024-04-01\n")
    write("broken/tariff.yaml", "extends: ../old\n")
    write("broken/1.yaml", "rules:\n  x: {value: nothing}\n")
    git("init")
    git("add", ".")
    git("commit", "-m", "First")
    assert cli("diff", "HEAD:old", "old").code == 0
    shutil.copy("new/tariff.yaml", "old/tariff.yaml")
    for folder in ("old", "改定 案", "./改定 案@2024-04-01"):
        (change,) = cli("diff", f"HEAD:{folder}", folder, "--format", "json").json["changes"]
        assert (change["old"], change["new"]) == ("467.5", "480")
    shutil.rmtree("new")
    assert cli("diff", "HEAD:new", "old").code == 0
    for side, words in (
        ("v9:old", "no revision v9"),
        ("HEAD:absent", "no tariff in absent"),
        ("HEAD:broken", "HEAD:broken/1.yaml:2:14"),
    ):
        ran = cli("diff", side, "old")
        assert (ran.code, words in ran.err) == (2, True), ran.err


@cache
def program_of(name):
    return yakkan.load_tariff(name).latest.program


@pytest.mark.parametrize("name", bundled())
def test_a_bundled_tariff_against_itself_has_no_change(name):
    assert not yakkan.diff_tariffs(name, name)


@st.composite
def written_tariffs(draw, figures):
    """Files for one tariff, in any order, spelling and layout. The rule of clause N holds the Nth figure."""
    files = {}
    for number in draw(st.permutations(range(len(figures)))):
        yen, sen = divmod(figures[number], 100)
        figure = draw(
            st.sampled_from(
                [f"{yen}円{sen}銭", f"{yen}.{sen:02} 円", f"{yen:,}.{sen:02}0円", f"{figures[number]}銭"]
            )
        )
        if draw(st.booleans()):
            figure = figure.translate(str.maketrans("0123456789", "０１２３４５６７８９"))
        gap = draw(st.sampled_from(["", " ", "   "]))
        body = [
            {"value": figure},
            {"value": draw(st.sampled_from(["r0{0}*{0}2 + {1}", "((r0 *{0}2) + {1})"])).format(gap, figure)},
            {"cases": [{"when": f"r0{gap}>{gap}{figure}", "value": "r0"}, {"value": "r1"}]},
            {"table": f"k | v\n1{gap}|{gap}{figure}\n2 | 5円\n"},
        ][number % 4]
        rule = {"clause": f"{number + 1}(1)", **body}
        if draw(st.booleans()):
            text = f"  r{number}: {json.dumps(rule, ensure_ascii=False)}  # a comment\n"
        else:
            lines = (
                f"    {key}: {json.dumps(value, ensure_ascii=False)}\n"
                for key, value in reversed(rule.items())
            )
            text = f"\n  # a comment\n  r{number}:\n{''.join(lines)}"
        name = draw(st.sampled_from(["tariff.yaml", "1.yaml", "deep/2.yaml"]))
        files[name] = files.get(name, "rules:\n") + text
    return {"tariff.yaml": "title: T\n"} | files


@settings(max_examples=25, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.data(), st.lists(st.integers(0, 10**7), min_size=4, max_size=8))
def test_a_reformatted_copy_has_no_change_but_the_one_figure_edited(write, data, figures):
    number = data.draw(st.integers(0, len(figures) - 1))
    edited = [figure + (n == number) for n, figure in enumerate(figures)]
    for folder, held in (("a", figures), ("b", figures), ("c", edited)):
        shutil.rmtree(folder, ignore_errors=True)
        for name, text in data.draw(written_tariffs(held)).items():
            write(f"{folder}/{name}", text.encode())
    assert not yakkan.diff_tariffs("a", "b")
    (change,) = yakkan.diff_tariffs("a", "c").changes
    assert (change.rule, str(change.clause), change.difference.held) == (
        f"r{number}",
        f"{number + 1}(1)",
        Fraction(1, 100),
    )


@cache
def every_figure():
    """Each number that bears on a value in a bundled tariff, with the part that holds it."""
    return [
        (name, group, declared, part, node)
        for name in bundled()
        for group in ("facts", "rules")
        for declared in getattr(program_of(name).tariff, group).values()
        for part in expressions_of(declared)
        for level in nodes.levels(part.expression.tree)
        for node in level
        if not part.is_wording and isinstance(node, nodes.Literal) and isinstance(node.value, Fraction)
    ]


def check_one_edit(place, rise):
    name, group, declared, part, number = every_figure()[place]
    expression, clause = evolve(part.expression, tree=deepcopy(part.expression.tree)), part.clause
    for level in nodes.levels(expression.tree):
        for node in level:
            if isinstance(node, nodes.Literal) and node.start == number.start:
                object.__setattr__(node, "value", node.value + rise)
    edited = replace(declared, {part.address: expression})
    program = program_of(name)
    tariff = evolve(program.tariff, **{group: {**getattr(program.tariff, group), declared.name: edited}})
    (change,) = diff_of(Compared("old", program), Compared("new", evolve(program, tariff=tariff))).changes
    assert (change.rule, change.clause, abs(change.difference.held)) == (declared.name, clause, rise)
    assert re.search(re.escape(number.spelling), marked(change.old)[0])


@settings(max_examples=50)
@given(st.data(), st.fractions(Fraction(1, 100), 1000))
def test_any_one_figure_of_a_bundled_tariff_is_reported_once_under_its_own_clause(data, rise):
    check_one_edit(data.draw(st.sampled_from(range(len(every_figure())))), rise)


def test_a_row_is_still_found_after_an_earlier_step_changed_its_key(write):
    for folder, row in (("old", "<= 10 kW | 100円"), ("new", "<= 20 kW | 150円")):
        table = f"size | fee\\n{row}\\nany | 500円"
        rules = f'fees: {{clause: 1, columns: {{fee: {{clause: 2}}}}, table: "{table}"}}'
        write(f"{folder}/tariff.yaml", f'result: fee\nrules: {{{rules}, fee: {{value: "fees[15 kW].fee"}}}}')
    write("case.yaml", "tariff: ./old\nfacts: {}")
    (priced,) = yakkan.price_changes(yakkan.diff_tariffs("old", "new"), "case.yaml").cases
    assert [(str(part.clause), part.amount) for part in priced.parts] == [("1", -400), ("2", 50)]
