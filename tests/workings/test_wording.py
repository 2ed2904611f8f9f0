"""What makes long workings readable: empty rows, the order of steps, and conditions as a person would say them."""

import io
import re
from pathlib import Path

import pytest

import yakkan
from yakkan.report.document import Row, Table
from yakkan.report.writers.measure import banded, is_in_band
from yakkan.report.writers.terminal import Terminal

EXAMPLES = Path(__file__).parents[2] / "examples"
BIDS = """
    choices:
      sorts: {gas: {ja: ガス, en: Gas}, oil: {ja: 石油, en: Oil}, coal: {ja: 石炭, en: Coal}}
    facts:
      bids:
        label: {ja: 入札, en: Bids}
        key: n
        columns:
          n: {type: number}
          sort: {label: {ja: 燃料, en: Fuel}, type: sorts}
          price: {label: {ja: 価格, en: Price}, unit: 円}
    rules:
      limit: {label: {ja: 上限, en: Limit}, value: 35円}
      place: {label: {ja: 順位, en: Place}, each: bids, value: rank(bids by price)}
      paid:
        each: bids
        cases:
          - {when: "sort in [gas, oil]", value: price * place}
          - {when: "not (price > 10円 and price < limit)", value: price * 2}
          - {value: price}
      total: {value: sum(bids.paid)}
"""


@pytest.mark.parametrize(
    ("language", "said"),
    [
        (
            "en",
            [
                "its place when “Bids” are put in order of “Price” rising",
                "“Fuel” is one of “Gas”, “Oil”",
                "“Price” is at most 10 円 or “Price” is at least “Limit” (35 円)",
            ],
        ),
        (
            "ja",
            [
                "「入札」を「価格」の小さい順に並べたときの順位",
                "「燃料」が「ガス」、「石油」のいずれかである",
                "「価格」が10円以下であるか、または、「価格」が「上限」（35 円）以上である",
            ],
        ),
    ],
)
def test_conditions_are_said_plainly_and_with_their_limits(cli, write, language, said):
    write("own/tariff.yaml", BIDS)
    bids = (
        f"{{n: {n}, sort: {sort}, price: {n}0}}"
        for n, sort in enumerate(["gas", "oil", "coal", "coal", "coal"], 1)
    )
    write("case.yaml", f"tariff: own\nfacts: {{bids: [{', '.join(bids)}]}}")
    out = cli("why", "case.yaml", "total", "--lang", language, "--format", "csv").out
    assert [words for words in said if words not in out] == []


def test_empty_combinations_need_no_formula_and_a_given_zero_does(write):
    write(
        "own/tariff.yaml",
        """
        facts:
          costs: {columns: {a: {type: number}, b: {type: number}, cost: {unit: 円}}}
          share: {unit: "%"}
        rules:
          grid: {rows: {a: 1 to 9, b: 1 to 9}}
          direct: {each: grid, value: sum(costs.cost where same a and same b)}
          shared: {each: grid, value: direct * share}
          total: {value: sum(grid.shared)}
        """,
    )
    case = write(
        "case.yaml", "tariff: own\nfacts: {share: 50, costs: [{a: 1, b: 2, cost: 8}, {a: 3, b: 4, cost: 0}]}"
    )
    last = yakkan.calculate_case(case).explain("total").workings.steps[-1]
    assert [row.figures.en for method in last.methods for row in method.rows] == ["8 円 × 50%", "0 円 × 50%"]
    assert any("The other 79 rows" in remark.en for remark in last.remarks)


def test_a_long_filing_follows_the_articles_and_has_no_step_of_zeros():
    steps = yakkan.calculate_case(EXAMPLES / "ordinance-chubu-filing/case.yaml").bill().workings.steps
    articles = [int(found[0]) for step in steps if (found := re.match(r"\d+", str(step.clause)))]
    assert [each for each in articles if each in range(10, 17)] == sorted(
        each for each in articles if each in range(10, 17)
    )
    rows = [[row for method in step.methods for row in method.rows] for step in steps]
    assert all(any(row.value.held for row in each) for each in rows)
    assert not [key for each in rows for row in each for key in row.row if isinstance(key.held, bool)]


def test_a_default_that_differs_by_row_is_not_given_as_one_figure(cli):
    out = cli("why", EXAMPLES / "chubu-balancing-group/statement.yaml").out
    assert re.search(r"for each row from its other facts: Loss rate\n", out)


def test_a_prorated_line_that_is_told_in_words_shows_its_amount(cli):
    change = "contract_changes=[{date: 2023-07-18, contract_power: 650}]"
    out = cli("bill", EXAMPLES / "chubu-factory/case.yaml", "--set", change).out
    assert "36,465 円 (98% is 13 points above 85%) × 17 days ÷ 31 days" in " ".join(out.split())


@pytest.mark.parametrize("command", ["bill", "why"])
def test_an_invoice_shows_the_charges_that_cancel(cli, write, command):
    write(
        "own/tariff.yaml",
        """
        result: total
        facts: {power: {unit: kW}, flooded: {type: yes_no}}
        rules:
          charge: {label: Charge, value: power * 300円/kW}
          exemption: {label: Exemption, cases: [{when: flooded, value: charge}, {value: 0円}]}
          total: {value: charge - exemption}
        """,
    )
    write("case.yaml", "tariff: own\nfacts: {power: 2, flooded: true}")
    assert "Charge − Exemption = 600 円 − 600 円 = 0 円" in cli(command, "case.yaml").out


@pytest.mark.parametrize("width", range(44, 80, 7))
def test_japanese_is_broken_between_its_clauses(width):
    items = [
        "予備の契約超過金［44(1)］",
        "予備送電サービス料金［23(5)イ］",
        "制限または中止の割引［42(3)］",
    ] * 2
    figures = ["2,417,075,220 千円"] * 7
    terminal = Terminal(io.StringIO(), "ja", width)
    for parts, between in ((items, "、"), (figures, " + ")):
        lines = [line.plain for line in terminal.wrapped(terminal.text(between.join(parts)), width)]
        assert max(map(terminal.width_of, lines)) <= width
        assert [part.strip() for line in lines for part in line.split(between.strip()) if part] == parts


def test_the_bands_of_a_wide_table_are_even():
    assert banded([10] * 7, 60) == [[0, 1, 2, 3], [0, 4, 5, 6]]
    assert banded([10] * 7, 70) == [list(range(7))]


def test_a_test_that_goes_by_its_rule_says_how_the_rule_came_out(cli, write):
    write(
        "own/tariff.yaml",
        """
        facts: {day: {type: date}, off: {type: list of date}}
        rules:
          is_working: {label: A working day, value: day not in off}
          fine: {cases: [{when: is_working, value: 100円}, {value: 0円}]}
        """,
    )
    for day, said in (("01", "does not hold"), ("02", "holds")):
        write("case.yaml", f"tariff: own\nfacts: {{day: 2024-04-{day}, off: [2024-04-01]}}")
        assert f"Because “A working day” {said}" in cli("why", "case.yaml", "fine").out


def test_a_day_that_counts_for_nothing_says_why():
    steps = yakkan.calculate_case(EXAMPLES / "kyushu-winner-year/year.yaml").bill().workings.steps
    (days,) = (step for step in steps if step.label.en == "Outage days")
    said = {row.row[0].text(): row.conditions for method in days.methods for row in method.rows}
    assert "is not in “Summer”" in said["2019-10-15"][0].en and said["2019-09-17"] == ()


def test_series_for_the_same_half_hours_share_a_table(cli):
    out = cli("why", EXAMPLES / "kyushu-winner-year/september-capacity.yaml").out.partition("\nSteps\n")[0]
    assert re.findall(r"(?m)^  2019-07-31 14:00 +(.*)$", out)[0].split() == ["2,150", "8,188"]


def test_a_quantity_that_is_added_and_taken_away_is_left_out():
    steps = yakkan.calculate_case(EXAMPLES / "chubu-revision/cases/foundry.yaml").bill().workings.steps
    assert [step.methods[0].rows[0].figures.en for step in steps[2:-1]] == [
        "372,000 kWh × 2.80 円/kWh",
        "338,000 kWh × 2.25 円/kWh",
    ]


def test_an_amount_that_names_its_row_has_a_step():
    steps = yakkan.calculate_case(EXAMPLES / "chubu-revision/cases/outage.yaml").bill().workings.steps
    base, discount = (step.methods[0].rows[0].figures.en for step in steps[3:5])
    assert base == "327,250 円 − 16,362.50 円" and discount.startswith("310,887.50 円 × 0.2%")


def test_a_table_says_how_many_of_its_rows_were_used():
    given = yakkan.calculate_case(EXAMPLES / "kyushu-winner-year/year.yaml").bill().workings.given
    used = {fact.table.files[0]: fact.table.rows_in_words.en for fact in given if fact.table}
    # Only the date of one outage is read.
    assert (used["meter.csv"], used["outages.csv"]) == ("30 half-hours of its 36", "4 rows")


def test_the_conditions_of_a_filing_say_each_thing_once_and_name_their_lists(cli):
    out = cli("why", EXAMPLES / "ordinance-chubu-filing/case.yaml", "--lang", "ja").out
    said = [
        "「区分ごとの配分の割合」が「全額を低圧に」であり、かつ、「需要種別」が「低圧」である場合",
        "購入販売項目（販売は負）は、「整理先」、「項目」が同じものに限る",
        "販売でないものに限る",
        "対象がない場合（3件）:0",
    ]
    assert [words for words in said if words not in "".join(out.split())] == []


def test_a_band_leaves_out_a_row_that_has_nothing_in_it():
    rows = [Row(["a", "1", "2"]), Row(["b", "3", None]), Row(["heading"], "heading")]
    table = Table("Wide", ["", "x", "y"], rows)
    assert [is_in_band(table, row, [0, 2]) for row in rows] == [True, False, True]


def test_a_match_on_another_column_names_both():
    steps = (
        yakkan.calculate_case(EXAMPLES / "kyushu-winner-year/september-capacity.yaml").bill().workings.steps
    )
    said = [remark.en for step in steps for remark in step.remarks]
    assert "Only where “Month after the activation” is this row's “Month”" in said
