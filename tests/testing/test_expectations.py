import pytest

SITES = "  sites: [{name: A, load: 2}, {name: B}]\n"


@pytest.mark.parametrize(
    "rest",
    [
        "expect: {total: 283492, basic_rate: 467円50銭/kW, 基本料金: 280500.00, history: []}",
        "expect: {period: {from: 2023-07-01, to: 2023/7/31}}",
        "expect: {total: 283490}\ntolerance: {total: 2}\npublished: true",
        SITES + "expect: {site_charge: {A: 935, C: null}}",
        SITES + "expect: {sites: [A, B]}",
        SITES + "calculate: site_charge\nrefused: sites",
        "  history: [1 kWh]\nrefused: history",
    ],
)
def test_a_case_that_passes(small, write, cli, rest):
    write("case.yaml", small + rest)
    assert cli("test", "case.yaml") == (0, "1 passed, 0 failed\n", "")


@pytest.mark.parametrize(
    ("rest", "words"),
    [
        ("expect: {total: 283492.001}", "total: expected 283492.001, got 283492 円 (-0.001 円)"),
        ("expect: {total: 283489}\ntolerance: {total: 2}", "expected 283489"),
        ("expect: {total: }", "expected null"),
        ("expect: {history: [1]}", "history: expected [1], got []"),
        ("expect: {totl: 1}", "Did you mean total?"),
        (SITES + "expect: {site_charge: {A: 936}}", "site_charge[A]: expected 936"),
        (SITES + "expect: {site_charge: {C: 0}}", "site_charge[C]: expected 0, but there is no such row"),
        (SITES + "expect: {site_charge: 935}", "expect it as KEY: VALUE"),
        ("expect: {site_charge: 935}", "expect it as KEY: VALUE"),
        ("refused: power", "expected an error about power, but total was calculated"),
        ("  history: [x]\nrefused: power", "but got another"),
        ("  typo: 1\nrefused: typo", "but got another"),
    ],
)
def test_a_case_that_fails(small, write, cli, rest, words):
    write("case.yaml", small + rest)
    ran = cli("test", "case.yaml")
    assert (ran.code, ran.out.splitlines()[-1]) == (1, "0 passed, 1 failed")
    assert ran.out.startswith("FAILED case.yaml:1 (--case 1)  July")
    assert words in ran.out


def test_keys_of_two_types_however_they_are_spelt(write, cli):
    write(
        "t/tariff.yaml",
        """
        rules:
          grid:
            rows: {day: 2023-07-01 to 2023-07-02, size: [1 kW, 2 kW]}
          twice: {each: grid, value: size * 2}
    """,
    )
    write("case.yaml", "tariff: t\nexpect: {twice: {2023/7/2: {2000 W: 4, 1.0: 2}}}")
    assert cli("test", "case.yaml").out == "1 passed, 0 failed\n"


def test_a_folder_with_rules_examples_and_an_unreadable_file(small, write, cli):
    write("small/cases/a.yaml", small.replace("small", "..") + "expect: {total: 283492}")
    write("broken.yaml", "tarif: small")
    ran = cli("test", ".", "--format", "json")
    assert (ran.code, ran.json["passed"], ran.json["failed"], ran.json["skipped"]) == (2, 1, 0, 1)
    assert "Did you mean tariff?" in ran.err


def test_a_broken_tariff_is_reported_once(small, write, cli):
    write("small/9.yaml", "rules: {a: {value: nowhere}}")
    write("case.yaml", "---\n".join([small + "expect: {total: 1}\n"] * 2))
    ran = cli("test", "case.yaml")
    assert (ran.code, ran.out, ran.err.count("9.yaml")) == (2, "0 passed, 2 failed\n", 1)


def test_nothing_to_test_is_no_success(small, cli):
    assert cli("test", "case.yaml").code == 2


@pytest.mark.parametrize(
    ("rest", "code", "words"),
    [
        ("expect: {total: 14025, basic_charge: {2023-04: 4675, 2023年5月: 9350}}", 0, "1 passed"),
        ("expect: {total: 4675}", 1, "total: expected 4675, got 14025 円"),
        ("expect: {total: {2023-05: 4675}}", 1, "2023-05: total: expected 4675, got 9350 円"),
        ("expect: {total: {2023-05: 4675}}", 1, "--month 2023-05"),
        ("expect: {total: {2023-06: 1}}", 1, "2023-06 is not one of the case's months"),
        ("expect: {history: []}", 1, "MONTH: VALUE"),
        ("  - {month: 2023-06, power: 0}\nrefused: power", 0, "1 passed"),
        ("refused: power", 1, "but total was calculated"),
    ],
)
def test_a_case_that_lists_months_is_tested_as_a_run(small, write, cli, rest, code, words):
    months = "  - {month: 2023-04, power: 10}\n  - {month: 2023-05, power: 20}\n"
    write("case.yaml", f"tariff: small\nmonths:\n{months}{rest}")
    ran = cli("test", "case.yaml")
    assert ran.code == code
    assert words in " ".join(ran.out.split())
