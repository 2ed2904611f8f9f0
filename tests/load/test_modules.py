"""A tariff that uses modules: what it calculates, what it cites, and what each tool sees of them."""

import re
import shutil
import subprocess
import textwrap
from contextlib import suppress
from pathlib import Path

import pytest
from attrs import evolve

import yakkan
from yakkan.check.lint.warnings import warnings
from yakkan.editor import hover
from yakkan.editor.cursor import Cursor
from yakkan.editor.workspace import Workspace
from yakkan.explain.calculation import Calculation
from yakkan.files import folders, watch
from yakkan.load import tariffs
from yakkan.run.calculation import run_case
from yakkan.source.stated import statement
from yakkan.testing.suite import cases_in
from yakkan.values.given import Facts, GivenTable

LEVY = """
    facts:
      energy: {unit: kWh, min: 0 kWh}
      rate: {label: Levy rate, unit: 円/kWh}
      relief_rate: {unit: "%", default: 0%}
    rules:
      charge: {clause: 再エネ特措法36, label: Levy, value: energy * rate}
      relief:
        label: Relief
        cases:
          - {when: relief_rate > 80%, value: charge * 80%}
          - value: charge * relief_rate
      amount: {value: charge - relief}
"""
TERMS = """
    result: total
    uses:
      - from: ../lib/levy
        as: levy
        clause: 別表1
        with:
          energy: usage
          rate: 2円/kWh
        names:
          relief: {name: relief, clause: 別表1(3), label: Our relief}
    facts:
      usage: {clause: 2, unit: kWh}
    rules:
      total: {clause: 3, value: 100円 + levy_amount}
"""


@pytest.fixture
def terms(write):
    write("lib/levy.yaml", LEVY)
    write("case.yaml", "tariff: t\nfacts: {usage: 10, levy_relief_rate: 50%}\nexpect: {total: 110}\n")
    return write("t/tariff.yaml", TERMS)


@pytest.fixture
def value(write, cli):
    """Calculate some names under a tariff, and give what is printed."""

    def run(tariff, facts, *names):
        write("asked.yaml", f"tariff: {tariff}\nfacts: {facts}\n")
        ran = cli("eval", "asked.yaml", *names)
        return (ran.out + ran.err).strip()

    return run


def program(reference):
    return tariffs.find(reference).latest.program


def test_each_line_cites_the_users_clause_with_the_modules_source_beside_it(terms, cli):
    lines = cli("bill", "case.yaml", "--format", "json").json["ledger"]
    assert [
        (one["rule"], one["label"]["en"], one["amount"], one["clause"], one["basis"]) for one in lines
    ] == [
        ("total", "total", "100", "3", None),
        ("levy_charge", "Levy", "20", "別表1", "再エネ特措法36"),
        ("relief", "Our relief", "-10", "別表1(3)", None),
    ]


def test_the_modules_bounds_hold_for_what_is_bound(terms, write, value):
    assert "usage cannot be -1 kWh" in value("t", "{usage: -1}", "total")
    write("t/tariff.yaml", TERMS.replace("energy: usage", "energy: usage - 5 kWh"))
    assert "levy_energy cannot be -4 kWh" in value("t", "{usage: 1}", "total")


def test_a_module_refuses_an_input_that_is_bound_to_an_expression(write, cli, value):
    write(
        "m.yaml",
        """
        facts: {size: {type: number}}
        rules: {fee: {checks: [{when: size > 10, refuse: size, because: Too big}], value: size * 1円}}
        """,
    )
    write(
        "u/tariff.yaml",
        "uses: [{from: ../m, as: m, clause: 4, with: {size: n * 2}}]\nfacts: {n: {type: number}}",
    )
    assert cli("new", "version", "u", "2030-04-01", "--clause", "4").code == 0
    for tariff in ("u", "u-revised"):
        assert value(tariff, "{n: 5}", "m_fee") == "m_fee = 10 円"
        assert "m_size is refused under 4" in value(tariff, "{n: 6}", "m_fee")


def test_a_module_is_used_twice_and_through_another(terms, write, value):
    write(
        "lib/both/1.yaml",
        """
        uses:
          - {from: ../levy.yaml, as: day, with: {energy: energy * 75%, rate: 4円/kWh}}
          - {from: ../levy.yaml, as: night, with: {energy: energy * 25%}}
        """,
    )
    write(
        "lib/both/2.yaml", "facts: {energy: {unit: kWh}}\nrules: {sum_of: {value: day_amount + night_amount}}"
    )
    write("u/tariff.yaml", "uses: [{from: ../lib/both, as: b, with: {night_rate: 1円/kWh}}]")
    assert value("u", "{b_energy: 100}", "b_sum_of") == "b_sum_of = 325 円"
    assert "cannot be -75 kWh" in value("u", "{b_energy: -100}", "b_sum_of")


def test_a_prefixed_calendar_leaves_the_users_own_is_weekend_alone(write, value):
    write(
        "u/tariff.yaml",
        """
        uses: [{from: calendar, as: bank}]
        rules:
          is_weekend: {takes: {on: date}, value: weekday(on) == sunday}
          ours: {value: is_weekend(2023-07-01)}
          due: {value: bank_bank_day_from(2023-07-01)}
        """,
    )
    assert value("u", "{}", "ours", "due").split("\n") == ["ours = no", "due = 2023-07-03"]


def test_no_name_of_the_users_captures_one_of_the_modules(write, value):
    write(
        "m.yaml",
        """
        choices: {zones: [east, west]}
        facts:
          zone: {type: zones}
          price: {unit: 円/kWh}
          sites: {columns: {zone: {type: zones}, energy: {unit: kWh}}}
        rules:
          east_cost: {each: sites, value: energy * price}
          cost: {value: sum(east_cost for sites where same zone)}
          scaled: {takes: {factor: number}, value: "sum(round(energy, 1 kWh) * factor for sites)"}
          doubled: {value: scaled(2)}
          is_west: {value: zone == west}
        """,
    )
    write(
        "u/tariff.yaml",
        """
        uses: [{from: ../m, as: m, with: {price: energy, sites: sites, zone: area}}]
        facts:
          energy: {unit: 円/kWh}
          area: {choices: [east]}
          sites: {columns: {energy: {unit: kWh}, factor: {type: number}, area: {type: text}}}
        rules:
          west: {value: 3}
          round: {takes: {a: kWh, b: kWh}, value: 0 kWh}
        """,
    )
    rows = "[{zone: east, energy: 2, factor: 9, area: a}, {zone: west, energy: 5, factor: 9, area: b}]"
    assert value("u", f"{{energy: 10, area: east, sites: {rows}}}", "m_cost", "m_doubled", "m_is_west").split(
        "\n"
    ) == ["m_cost = 20 円", "m_doubled = 14 kWh", "m_is_west = no"]


def test_a_with_in_a_module_reaches_the_rules_that_are_bound_to_it(write, value):
    write(
        "m.yaml",
        """
        facts: {day: {type: date}, monthly: {unit: 円}}
        rules:
          days: {rows: {on: 2023-07-01 to 2023-07-03}, with: {day: on}}
          total: {value: sum(monthly for days)}
        """,
    )
    write(
        "u/tariff.yaml",
        """
        uses: [{from: ../m, as: m, with: {day: today, monthly: charge}}]
        rules:
          today: {value: 2023-07-31}
          charge: {value: day_number(today) * 1円}
        """,
    )
    assert value("u", "{}", "m_total") == "m_total = 6 円"


def test_a_shared_file_that_two_take_by_name_is_there_once(write, value):
    write("a.yaml", "uses: [calendar]\nrules: {a: {value: is_weekend(2023-07-01)}}")
    write("b.yaml", "uses: [calendar]\nrules: {b: {value: is_weekend(2023-07-03)}}")
    write("u/tariff.yaml", "uses: [../a, ../b]")
    write("v/tariff.yaml", "uses: [../a, calendar]")
    assert value("u", "{}", "a", "b").split("\n") == ["a = yes", "b = no"]
    write("o/tariff.yaml", "extends: ../u\nuses: [calendar]")
    assert value("v", "{}", "a") == value("o", "{}", "a") == "a = yes"


def test_a_bound_fact_takes_what_is_usual_from_the_module(terms, write, value):
    write("lib/levy.yaml", LEVY.replace("min: 0 kWh", "usual: {max: 99 kWh}"))
    assert "usage is 100 kWh, which is unusual" in value("t", "{usage: 100}", "total")


def test_an_overlay_may_remove_what_was_bound_once_nothing_reads_it(terms, write, value):
    write("o/tariff.yaml", "extends: ../t\nremoves: [usage]\nreplaces: {levy_charge: {value: 5円}}")
    assert value("o", "{}", "total") == "total = 105 円"


def test_a_module_in_the_versions_own_folder_is_read_only_as_a_module(terms, write, value):
    write("t/parts/levy.yaml", LEVY)
    write("t/tariff.yaml", TERMS.replace("../lib/levy", "parts/levy.yaml"))
    assert value("t", "{usage: 10}", "total") == "total = 120 円"
    assert "charge" not in program("t").tariff.rules


@pytest.mark.parametrize(
    ("change", "total"),
    [
        ("uses: [{as: levy, with: {rate: 3円/kWh}}]", 130),
        ("replaces: {levy_rate: {value: 3円/kWh}}", 130),
        ("uses: [{as: levy, with: {energy: half}}]\nrules: {half: {value: usage / 2}}", 110),
        ("uses: [{as: levy, with: {relief_rate: 25%}}]", 115),
        ("uses: [{as: levy, names: {relief_rate: {default: 10%}}}]", 118),
        ("uses: [{as: levy, from: ../lib/doubled}]", 140),
        ("uses: [{as: levy, clause: 別表2}]", 120),
        ("amends: {levy_charge: [{when: usage > 5 kWh, value: 1円}]}", 101),
    ],
)
def test_an_overlay_changes_a_module(terms, write, value, change, total):
    write("lib/doubled.yaml", LEVY.replace("energy * rate", "energy * rate * 2"))
    write("o/tariff.yaml", f"extends: ../t\n{change}\n")
    assert value("o", "{usage: 10}", "total") == f"total = {total} 円"


def test_a_new_binding_keeps_what_a_layer_between_has_changed(terms, write, value):
    write(
        "o/tariff.yaml",
        """
        extends: ../t
        replaces: {relief: {value: 7円}}
        amends: {levy_charge: [{when: usage > 99 kWh, value: 8円}]}
        """,
    )
    write("p/tariff.yaml", "extends: ../o\nuses: [{as: levy, with: {energy: usage / 2}}]")
    assert [value("p", f"{{usage: {n}}}", "total") for n in (10, 100)] == ["total = 103 円", "total = 101 円"]


def test_a_change_to_a_module_is_not_hidden_by_the_cache(terms, write, value):
    assert value("t", "{usage: 10}", "total") == "total = 120 円"
    write("lib/levy.yaml", LEVY.replace("charge - relief", "charge - relief + 1円"))
    assert value("t", "{usage: 10}", "total") == "total = 121 円"


def test_a_new_version_copies_a_modules_rules_in_the_tariffs_names(terms, write, cli, value):
    write("rates.csv", "rule,value\nlevy_rate,5\n")
    assert cli("new", "version", "t", "2030-04-01", "--clause", "別表1", "--rates", "rates.csv").code == 0
    assert value("t-revised", "{usage: 10}", "total") == "total = 150 円"
    changes = cli("diff", "t", "t-revised", "--format", "json").json["changes"]
    assert [(change["rule"], change["kind"]) for change in changes] == [("levy_rate", "figure")]


def test_coverage_counts_the_users_own_module(terms, cli):
    assert "levy_relief_rate > 80%" in cli("test", "case.yaml", "--coverage").out


def test_the_source_check_looks_for_a_modules_figures_unless_they_have_a_source_of_their_own(terms, write):
    write("lib/levy.yaml", LEVY.replace("energy * rate}", "energy * rate + 33円}"))
    figures = statement(program("t").tariff).figures
    assert sorted({(one.literal.spelling, str(one.clause)) for one in figures if not one.is_plumbing}) == [
        ("100円", "3"),
        ("2円/kWh", "別表1"),
        ("80%", "別表1(3)"),
    ]


def test_warnings_are_about_the_use_and_not_about_what_it_leaves_unused(terms, write):
    def found():
        version = tariffs.find("t").latest
        return [fault.message.en for fault in warnings(version.program, version.own_files)]

    write("lib/levy.yaml", textwrap.dedent(LEVY) + "  spare: {value: 3}\n")
    assert found() == []
    write("t/tariff.yaml", TERMS.replace("        clause: 別表1\n", ""))
    assert found() == ["the use of levy cites no clause"]
    write("t/tariff.yaml", TERMS.replace(" + levy_amount", ""))
    assert found() == ["nothing uses the module levy"]


def test_the_editor_sees_through_a_module(terms):
    workspace, path, module = Workspace(), str(terms), str(Path("lib/levy.yaml").absolute())

    def at(path, words):
        lines = workspace.buffers.lines(path)
        line = next(n for n, text in enumerate(lines) if words in text)
        return Cursor(lines, line, lines[line].index(words) + 1)

    assert workspace.problems(path) == ([], [])
    index = workspace.draft(path).index
    (amount,) = workspace.symbols_at(path, at(path, "levy_amount"))
    assert str(index.declared(amount).spelled.place()) == f"{Path('lib/levy.yaml')}:12:3"
    (rate,) = workspace.symbols_at(path, at(path, "rate: 2"))
    assert "levy_rate · rule · 別表1 · 円/kWh" in hover.hover(index, rate, "en")
    (usage,) = workspace.symbols_at(path, at(path, "usage"))
    places = workspace.references(workspace.draft(path), usage, with_declaration=False)
    assert {(Path(place.file).name, place.line) for place in places} == {("levy.yaml", 6), ("tariff.yaml", 7)}
    assert "relief_rate" in [offer.text for offer in workspace.offers(path, at(path, "rate: 2"))[1]]
    assert [symbol.name for symbol in workspace.symbols_at(module, at(module, "relief}"))] == ["relief"]

    workspace.buffers.put(module, textwrap.dedent(LEVY).replace("charge - relief", "energy"))
    workspace.changed()
    assert [fault.message.en for fault in workspace.problems(path)[0]] == ["cannot add 円 and kWh"]


def test_a_whole_tariff_gives_what_it_gives_alone_and_names_its_document(write):
    write(
        "u/tariff.yaml",
        """
        picked_by: period
        result: w_supply_point_bill
        uses: [{from: chubu-pg-wheeling, as: w, with: {period: period}}]
        facts: {period: {type: period}}
        """,
    )
    facts = {
        "service": "high_standard",
        "contract_power": 600,
        "energy": 1000,
        "max_demand": 500,
        "power_factor": 98,
    }
    period = {"period": {"from": "2024-07-01", "to": "2024-07-31"}}
    alone = yakkan.calculate("chubu-pg-wheeling", facts | period)
    inside = yakkan.calculate("u", {f"w_{name}": given for name, given in facts.items()} | period)
    assert [(line.amount, f"中部電力PG 託送供給等約款 {line.clause}") for line in alone.bill().ledger] == [
        (line.amount, str(line.clause)) for line in inside.bill().ledger
    ]
    assert len(alone.bill().ledger) > 2
    assert inside.warnings == alone.warnings != ()


FAULTS = Path(__file__).with_name("module_faults.txt").read_text(encoding="utf-8").split("====\n")[1:]


@pytest.mark.parametrize("example", FAULTS, ids=lambda example: example.split("--\n")[1].split("\n")[0])
def test_a_fault_in_a_use_has_its_whole_message(example, write, cli):
    text, message = example.split("--\n")
    write("levy.yaml", LEVY)
    write("loop.yaml", "uses: [{from: back, as: b}]")
    write("back.yaml", "uses: [{from: loop, as: l}]")
    write(
        "sites.yaml",
        "facts:\n  zone: {choices: [east, west]}\n  sites: {key: id, columns: {id: {type: text}}}",
    )
    write("t/tariff.yaml", text)
    ran = cli("check", "t")
    assert (ran.code, ran.err) == (2, message)


def test_a_module_is_checked_and_tested_by_itself(terms, write, cli):
    write("lib/cases.yaml", "tariff: levy.yaml\nfacts: {energy: 10, rate: 2}\nexpect: {amount: 20}\n")
    assert cli("check", "lib/levy.yaml") == (0, "levy: no faults (rules: 3, facts: 3)\n", "")
    ran = cli("test", "lib", "--coverage", "--format", "json").json
    assert (ran["passed"], [part["rule"] for part in ran["coverage"][0]["missed"]]) == (1, ["relief"])
    assert "銀行法15(1)" in cli("show", "calendar", "is_bank_day").out


def test_a_period_is_split_where_a_version_changes_a_binding(write, value):
    write(
        "daily.yaml",
        """
        facts: {rate: {unit: 円}, is_on: {type: yes_no}}
        rules: {charge: {applies: is_on, value: rate}}
        """,
    )
    write(
        "u/2023-04-01/tariff.yaml",
        """
        in_force_from: 2023-04-01
        picked_by: period
        split_on: day
        split_days: revisions
        uses: [{from: ../../daily, as: daily, with: {rate: 1円, is_on: true}}]
        facts: {period: {type: period}}
        rules:
          day: {value: last(period)}
          revisions: {type: list of date, value: []}
          days: {rows: {on: period}, with: {day: on}}
          total: {value: sum(daily_charge for days)}
        """,
    )
    write(
        "u/2023-06-01/tariff.yaml",
        """
        extends: u@2023-04-01
        in_force_from: 2023-06-01
        uses: [{as: daily, with: {rate: 100円, is_on: is_odd}}]
        rules: {is_odd: {value: "day_number(day) in [1, 3]"}}
        """,
    )
    assert value("u", "{period: {from: 2023-05-30, to: 2023-06-03}}", "total").startswith("total = 202 円")


def test_a_modules_carries_go_with_it(write, cli):
    write(
        "ratchet.yaml",
        """
        facts: {demand: {unit: kW}, highest: {unit: kW, default: 0 kW}}
        rules: {power: {value: "max(demand, highest)"}}
        months: {carries: {highest: power}}
        """,
    )
    write(
        "u/tariff.yaml",
        """
        result: charge
        uses: [{from: ../ratchet, as: r, with: {demand: demand}}]
        facts: {month: {type: month}, demand: {unit: kW}}
        rules: {charge: {value: r_power * 1円/kW}}
        """,
    )
    write(
        "run.yaml", "tariff: u\nmonths:\n  - {month: 2023-04, demand: 7}\n  - {month: 2023-05, demand: 3}\n"
    )
    assert cli("bill", "run.yaml", "--format", "json").json["total"] == "14"


def test_a_fact_of_one_month_may_be_bound_to_a_rule(write):
    write(
        "u/tariff.yaml",
        """
        uses: [{from: state_subsidy, with: {subsidy_rate: own_rate}}]
        rules: {own_rate: {value: 2円/kWh}}
        """,
    )
    assert yakkan.calculate("u", {"energy": 10}).value("state_subsidy") == 20


def test_the_impact_of_a_change_in_a_module_is_priced_under_the_users_clause(terms, write, cli):
    write("lib/doubled.yaml", LEVY.replace("energy * rate", "energy * rate * 2"))
    write("o/tariff.yaml", "extends: ../t\nuses: [{as: levy, from: ../lib/doubled}]\n")
    ran = cli("diff", "t", "o", "--impact", "case.yaml", "--format", "json").json
    assert [(change["rule"], change["clause"]) for change in ran["changes"]] == [("levy_charge", "別表1")]
    assert [part["amount"] for part in ran["impact"][0]["parts"]] == ["10"]


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_a_diff_reads_a_module_at_a_git_revision(terms, write, cli):
    for command in ("init -q", "add .", "-c user.name=A -c user.email=a@example.com commit -qm Start"):
        subprocess.run(["git", *command.split()], check=True)
    write("lib/levy.yaml", LEVY.replace("charge * 80%", "charge * 70%"))
    changes = cli("diff", "HEAD:t", "t", "--format", "json").json["changes"]
    assert [(change["rule"], change["kind"]) for change in changes] == [("relief", "figure")]


def _outcome(calculation, name):
    try:
        return calculation.value(name)
    except yakkan.YakkanError as problem:
        return [fault.code for fault in problem.faults]


def _prefixed(given):
    """Some facts under the prefix w, with those of the cases that they name."""
    if isinstance(given, Facts):
        values = {f"w_{name}": _prefixed(one) for name, one in given.values.items()}
        return Facts(values, other_readings=frozenset(f"w_{name}" for name in given.other_readings))
    if isinstance(given, GivenTable):
        named = {name: cells for name, cells in given.columns.items() if any(map(_is_case, cells.values[:9]))}
        inner = {
            name: evolve(cells, values=tuple(map(_prefixed, cells.values))) for name, cells in named.items()
        }
        return evolve(given, columns={**given.columns, **inner})
    return given


def _is_case(given):
    return isinstance(given, Facts)


@pytest.mark.slow
@pytest.mark.parametrize("tariff", folders.bundled())
def test_a_bundled_tariff_under_a_prefix_gives_what_its_worked_cases_give(write, tariff):
    write("u/tariff.yaml", f"uses: [{{from: {tariff}, as: w}}]")
    inside, loaded, compared = program("u"), tariffs.find(tariff), 0
    for case in cases_in([Path(__file__).parents[1] / "cases" / tariff])[::4]:
        with suppress(yakkan.YakkanError):
            alone = run_case(case, tariff=loaded)
            copy = Calculation(program=inside, facts=_prefixed(alone.facts))
            for name in (name.text for name, _ in case.document.under("expect")):
                assert _outcome(copy, f"w_{name}") == _outcome(alone, name), (case.path, name)
                compared += 1
    assert compared > 20


def test_watch_runs_the_cases_again_when_a_module_changes(terms, write, cli, monkeypatch):
    edits = [LEVY.replace("charge - relief", "charge"), LEVY]

    def sleep(seconds):
        if seconds == watch._SECONDS_BETWEEN_LOOKS:
            if not edits:
                raise KeyboardInterrupt
            write("lib/levy.yaml", edits.pop(0))

    monkeypatch.setattr(watch.time, "sleep", sleep)
    assert re.findall(r"(\d) failed", cli("test", "case.yaml", "--watch").out) == ["0", "1", "0"]


def test_an_editor_checks_the_copies_again_after_each_edit_that_bears_on_them(terms, write):
    write("t/1.yaml", "rules: {model: {clause: 1, value: usage * 2}}")
    write(
        "t/2.yaml",
        "results: [sum_of]\nrules: {twin: {clause: 2, like: model}, sum_of: {clause: 3, value: twin + usage}}",
    )
    workspace = Workspace()

    def faults_after(path, old, new):
        workspace.buffers.put(path, Path(path).read_text(encoding="utf-8").replace(old, new))
        workspace.changed()
        return [fault.message.en for fault in workspace.problems(str(terms))[0]]

    assert faults_after("t/1.yaml", "", "") == []
    assert faults_after("t/1.yaml", "usage * 2", "2円") == ["cannot add 円 and kWh"]
    assert faults_after("t/1.yaml", "", "") == []
    assert faults_after("t/tariff.yaml", "energy: usage", "energy: levy_relief_rate") == [
        "the module's energy is kWh, but levy_relief_rate is %"
    ]
    assert faults_after("t/tariff.yaml", "", "") == []
    assert faults_after("lib/levy.yaml", "charge - relief", "energy") == ["cannot add 円 and kWh"]
