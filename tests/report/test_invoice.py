"""The invoice that leads `bill` and `why`: its names, its figures, its unit and its words."""

import re
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from yakkan.report.figures import Figure, adding_up, apportioned, apportioned_both_ways

ROOT = Path(__file__).parents[2]


@pytest.fixture
def case(write):
    def made(rules, facts="{}", head=""):
        write(
            "own/tariff.yaml",
            f"""
            result: total
            {head}
            facts:
              use: {{label: {{ja: 使用量, en: Use}}, unit: kWh, default: 3 kWh}}
            rules:
              {rules}
            """,
        )
        return write("case.yaml", f"tariff: own\nfacts: {facts}\n")

    return made


def flat(ran):
    assert ran.code == 0, ran.err
    return " ".join(ran.out.split())


@pytest.mark.parametrize("count", [1, 2, 9])
@pytest.mark.parametrize("name", ["B{}", "{}"])
def test_every_winner_keeps_its_number(cli, write, count, name):
    names = [name.format(number) for number in range(1, count + 1)]
    write(
        "bids.csv",
        "id,bid_power,bid_price,bid_energy_cap,bid_duration,response_time,facility_capacity\n"
        + "".join(f"{one},10000,{21_000_000 + n * 10_000},20,8,30,12000\n" for n, one in enumerate(names)),
    )
    facts = "{price_ceiling: 8000, bids: {file: bids.csv}}"
    write("tender.yaml", f"tariff: kyushu-reserve-tender\ncalculate: awarded_cost\nfacts: {facts}\n")
    printed = flat(cli("bill", "tender.yaml"))
    for n, one in enumerate(names):
        amount = f"{21_000_000 + n * 10_000:,}.00"
        part = f" {one}: 10,000 kW × {2100 + n:,} 円/kW = {amount}"
        assert (part if count > 1 else f"Award in full ({one})") in printed


def test_one_long_decimal_does_not_widen_the_other_lines():
    figures, total = adding_up([Fraction(280_500), Fraction("20132.8875"), Fraction("-0.8875")])
    assert list(map(str, figures)) == ["280,500.00", "20,132.8875", "−0.8875"]
    assert total.shown == 300_632


@settings(derandomize=True, max_examples=60, deadline=None)
@given(
    st.lists(st.lists(st.fractions(-9, 9, max_denominator=7), min_size=3, max_size=3), min_size=1, max_size=6)
)
def test_a_table_that_is_rounded_both_ways_always_adds_up_down(rows):
    total = sum(map(sum, rows))
    across, down = (apportioned(list(map(sum, lines)), total, 0) for lines in (rows, zip(*rows, strict=True)))
    table = apportioned_both_ways(rows, across, down)
    assert [sum(cell.shown for cell in column) for column in zip(*table, strict=True)] == [
        one.shown for one in down
    ]
    assert all(
        isinstance(cell, Figure) and abs(cell.shown - cell.value) <= 1 for row in table for cell in row
    )


def test_an_invoice_is_in_the_tariffs_unit_of_money(cli, case):
    rules = "{a: {value: use * 500000 円/kWh}, b: {value: 2000 円 / 3}, total: {value: a + b}}"
    own = case(rules, head="money_in: 千円")
    printed = flat(cli("bill", own))
    assert "1,500.00" in printed
    assert "0.67* Total 1,500.67* 千円" in printed
    assert "| Amount (千円) |" in cli("bill", own, "--format", "markdown").out
    assert "1500000.00" in cli("bill", own, "--format", "csv").out
    assert cli("bill", own, "--format", "json").json["total"] == "4502000/3"


def test_a_long_fraction_is_cut_short_for_a_person(cli, case):
    own = case(
        "{total: {value: use * 1 円/kWh / 7000000000000000000001 / 3000000000000000000001 + 1 円 / 7}}"
    )
    assert ",0.14285714285714285714…" in cli("bill", own, "--format", "csv").out
    assert not re.search(r"/[0-9]{30}", cli("bill", own, "--format", "csv").out)
    assert "(0.14285714285714285714…)" in flat(cli("eval", own, "total"))
    assert re.search(r"/[0-9]{40}", cli("bill", own, "--format", "json").json["total"])


@pytest.mark.parametrize(
    ("rules", "use", "reason"),
    [
        (
            "{total: {cases: [{when: use <= 5 kWh, value: 0円}, {value: use * 2 円/kWh}]}}",
            4,
            "4 kWh is at most 5 kWh",
        ),
        ("{total: {value: use * 2 円/kWh}}", 0, "Use × 2 円/kWh = 0 kWh × 2 円/kWh"),
        ("{a: {value: use * 2 円/kWh}, b: {value: 8円}, total: {value: a - b}}", 4, "the lines cancel out"),
    ],
)
def test_a_bill_of_zero_says_why(cli, case, rules, use, reason):
    assert reason in flat(cli("bill", case(rules, f"{{use: {use}}}")))


def test_a_detail_is_in_words_for_a_reader_of_the_workings(cli):
    arguments = (
        ROOT / "tests/cases/ennet-retail/retail-payment.yaml",
        "--case",
        9,
        "interest_base",
        "--lang",
        "ja",
    )
    printed = flat(cli("why", *arguments))
    assert "（110,000 円 × 10% ÷ （1 ＋ 10%））の1円未満を切り捨てた値" in printed
    assert "round_down" not in printed
    assert "round_down(" in flat(cli("explain", *arguments, "--depth", 0))


def test_a_negative_value_has_a_minus_sign_for_a_reader(cli, case):
    own = case("{total: {value: 1 kWh - use}}")
    assert "total −2 kWh" in flat(cli("why", own))
    assert "-2 kWh" not in re.sub(
        r"<style>.*</style>|<script>.*</script>|<[^>]*>",
        "",
        cli("why", own, "--format", "html").out,
        flags=re.S,
    )


def test_the_warnings_on_a_readers_page_have_titles_and_labels(cli):
    changeover = ROOT / "examples/chubu-revision/changeover.yaml"
    ran = cli("why", changeover, "--lang", "ja", "--format", "html")
    warnings = re.findall(r'<p class="warning">(.*?)</p>', ran.out)
    assert warnings[1].startswith(
        "「料金の算定期間」を日割りします。2025-04-01 より前は「中部電力PG 託送供給等約款（2023-04-01）」、"
    )
    assert not re.search("[a-z]", "".join(warnings))
    assert "chubu-pg-wheeling@2023-04-01" in cli("why", changeover, "--format", "json").json["warnings"][0]
