"""The bundled tariffs take their tables, columns and choices under the words that people use."""

import csv
import io
import random
import zipfile
from pathlib import Path

import pytest

import yakkan
from yakkan.tables.cells.scalars import parse_value
from yakkan.tables.layout.headers import Header, HeaderNames, Wanted, names_of
from yakkan.values import kinds

TARIFFS = [
    "chubu-pg-wheeling",
    "ennet-retail",
    "hokkaido-2018-imbalance",
    "kyushu-reserve-tender",
    "wheeling-rate-ordinance",
]
OFFICE = Path(__file__).parents[2] / "examples/ennet-office/case.yaml"


def inputs_of(tariff):
    return yakkan.load_tariff(tariff).latest.program.inputs


@pytest.mark.parametrize("tariff", TARIFFS)
def test_every_column_and_choice_has_everyday_words_that_lead_back_to_it(tariff):
    facts = inputs_of(tariff)
    tables = [fact for fact in facts.values() if fact.columns]
    for some in (facts, *(table.columns for table in tables)):
        names = HeaderNames(names_of(some))
        for name, wanted in some.items():
            found = {word: names.match(Header(0, word)) for word in wanted.fact.headers}
            assert {word: match and match.column for word, match in found.items()} == dict.fromkeys(
                found, name
            )
            kind = wanted.kind.of if isinstance(wanted.kind, kinds.ListOf) else wanted.kind
            if isinstance(kind, kinds.Choice):
                pairs = [*((word, label.ja) for word, label in kind.options), *kind.words]
                assert [(parse_value(said, kind), said) for _, said in pairs] == pairs
                assert {word for word, said in pairs if not said.isascii() or said != word} == set(kind.names)
    bare = [
        f"{table.fact.name}.{name}"
        for table in tables
        for name, column in table.columns.items()
        # A half-hour's time has the words of every file, and its one series is known by its unit too.
        if not column.fact.headers
        and not (Wanted(table).is_half_hourly and name in ("start", Wanted(table).main_column))
    ]
    assert not bare


@pytest.mark.parametrize(
    ("tariff", "fact", "words"),
    [
        (
            "ennet-retail",
            "energy_rates.band",
            "夜間=night ピーク=peak 昼間=daytime 夏季昼間=summer_daytime 重負荷=heavy_load",
        ),
        (
            "ennet-retail",
            "energy_rates.band",
            "その他季昼間=other_daytime 夏=summer 朝=morning ﾋﾟｰｸ=peak heavy=heavy_load",
        ),
        ("ennet-retail", "area", "東京電力=tokyo 中部エリア=chubu 関電=kansai"),
        ("ennet-retail", "voltage", "特高=extra_high 高圧=high"),
        ("ennet-retail", "contract_type", "実量=demand_based 協議=negotiated"),
        (
            "chubu-pg-wheeling",
            "service",
            "高圧標準=high_standard 特高時間帯別=extra_high_time_of_use 電灯定額=lighting_flat",
        ),
        ("wheeling-rate-ordinance", "drivers.target", "送電費=transmission 水力=hydro"),
        ("wheeling-rate-ordinance", "type_keys.item", "修繕費=repairs 地帯間購入電源費=zone_power_purchase"),
    ],
)
def test_a_short_form_that_fits_one_choice(tariff, fact, words):
    name, _, column = fact.partition(".")
    wanted = inputs_of(tariff)[name]
    pairs = dict(pair.split("=") for pair in words.split())
    assert {text: parse_value(text, (wanted.columns.get(column) or wanted).kind) for text in pairs} == pairs


@pytest.mark.parametrize(
    ("tariff", "fact", "text", "words"),
    [
        ("ennet-retail", "energy_rates.band", "昼", ["daytime (昼間時間)", "midday (昼時間)"]),
        ("chubu-pg-wheeling", "service", "高圧", ["high_standard", "high_time_of_use"]),
        ("ennet-retail", "voltage", "低圧", ["not one of the choices"]),
        ("ennet-retail", "adjustment_rider", "附則自社2", ["not one of the choices"]),
        ("ennet-retail", "area", "tok", ["Did you mean"]),
        ("wheeling-rate-ordinance", "costs.service", "直課", ["not one of the choices"]),
    ],
)
def test_a_short_form_that_fits_two_or_none(tariff, fact, text, words):
    name, _, column = fact.partition(".")
    wanted = inputs_of(tariff)[name]
    with pytest.raises(yakkan.YakkanError) as raised:
        parse_value(text, (wanted.columns.get(column) or wanted).kind)
    assert all(word in str(raised.value) for word in words)


def test_a_bill_from_tables_in_everyday_words(cli, write):
    write(
        "単価.csv",
        "区分,料金単価,備考\nピーク,19.85,\n夏季昼間,17.42,\nその他季昼間,16.38,\n夜間,12.06,深夜も同じ",
    )
    write(
        "燃料.csv",
        "開始月,終了月,原油,LNG,石炭\n2026年4月,2026年6月,72480,86310,20270\n2026/5,2026/7,73950,87120,20640",
    )
    write("賦課金.csv", "年度,再エネ賦課金\n令和7年度,3.98\n2026年度,4.18")
    facts = ["従量単価=単価.csv", "燃料価格=燃料.csv", "levy_rates=賦課金.csv", "電圧=高"]
    own = cli("eval", OFFICE)
    assert own.out and cli("eval", OFFICE, *(f"--set={fact}" for fact in facts)) == own
    write("デマンド.csv", "年月,最大需要電力(kW)\n2026年3月分,400")
    ran = cli("eval", OFFICE, "demand_history.max_demand", "--set", "demand_history=デマンド.csv")
    assert ran.out.split()[1:] == ["2026-03", "400", "kW"]


def test_a_fiscal_year_and_a_count():
    assert parse_value("2026年度", kinds.PERIOD) == parse_value("2026-04-01 to 2027-03-31", kinds.PERIOD)
    assert [parse_value(text, kinds.PLAIN) for text in ("２０２６年", "R8年度", "3台")] == [2026, 2026, 3]
    with pytest.raises(yakkan.YakkanError):
        parse_value("2026年", kinds.PERIOD)


@pytest.mark.parametrize(
    ("content", "listed"),
    [
        ("はじめ,終了月,原油,備考\n2026-04,2026-06,1,", "はじめ."),
        ("開始月,終了月,ドバイ,LNG,石炭\n2026-04,2026-06,1,2,3\n2026-05,2026-07,1,2,3", "ドバイ."),
    ],
)
def test_a_missing_column_names_the_headers_that_were_not_recognised(cli, write, content, listed):
    ran = cli("bill", OFFICE, "--set", f"fuel_prices={write('f.csv', content)}")
    assert ran.code == 2 and f"headers were not recognised: {listed}" in " ".join(ran.err.split())


TARIFF = """
    uses: [meter]
    facts:
      month: {type: month, default: 2026-04}
      power: {label: 契約電力, unit: kW, headers: [契約kW], default: 1 kW}
      past: {type: list of kW, default: []}
      meter: {layout: half_hour_energy, default: []}
      sites:
        key: site
        default: []
        columns: {site: {type: text}, fee: {unit: 円}, spare: {unit: 円, default: 0円}}
    rules:
      rate: {value: 10円/kW}
      total: {value: rate * (power + sum(past)) + sum(sites.fee) + sum(meter.energy) * 1円/kWh}
    result: total
"""


@pytest.fixture
def here(write):
    write("t/tariff.yaml", TARIFF)
    write("case.yaml", "tariff: t\nfacts: {}")


@pytest.fixture
def batch(cli, here):
    def run(*arguments):
        ran = cli("batch", "case.yaml", *arguments, "-o", "out.csv")
        lines = Path("out.csv").read_text("utf-8-sig").splitlines()[1:] if ran.code != 2 else []
        return lines, " ".join(ran.err.split())

    return run


POINT = "0400111222333444555666"


def test_the_supply_points_number_is_an_id(batch, write):
    write("rows.csv", f"お客さま番号,123\n名称,供給地点特定番号,契約kW\n本社,{POINT},5")
    write("m.csv", f"供給地点特定番号,開始日時,使用量\n{POINT},2026/4/1 0:00,7")
    assert batch("--rows", "rows.csv", "--table", "meter=m.csv")[0] == [f"{POINT},57"]
    write("rows.csv", f"id,供給地点特定番号\nA,{POINT}")
    assert batch("--rows", "rows.csv")[0] == ["A,10"]
    assert "add --id 供給地点特定番号" in batch("--rows", "rows.csv", "--table", "meter=m.csv")[1]
    assert "no column is headed 名称" in batch("--rows", "rows.csv", "--id", "名称")[1]


def test_an_everyday_header_gives_way_to_a_facts_own(batch, write):
    lines, said = batch("--rows", write("rows.csv", "id,契約kW,power\nA,5,6"))
    assert lines == ["A,60"] and "were not used: 契約kW" in said


def test_the_months_of_a_fiscal_year(cli, here):
    assert "120" in cli("bill", "case.yaml", "--months", "2026年度").out


WITH_MEMO = {
    "a case's table": ("site,fee,{}\nA,5,{}", "eval case.yaml --set sites=x.csv", "15"),
    "readings": ("start,energy,{}\n2026-04-01 0:00,5,{}", "eval case.yaml --set meter=x.csv", "15"),
    "inspect": ("site,fee,{}\nA,15,{}", "inspect x.csv --tariff t", "15"),
    "months": ("月,power,{}\n2026-04,1.5,{}", "eval months.yaml --month 2026-04", "15"),
    "rows": ("id,power,{}\nA,1.5,{}", "batch case.yaml --rows x.csv -o out.csv", "A,15"),
    "one of the rows": ("id,power,{}\nA,1.5,{}", "explain case.yaml total --rows x.csv --row A", "15"),
    "a joined table": (
        "id,site,fee,{}\nA,a,5,{}",
        "batch case.yaml --rows r.csv --table sites=x.csv -o out.csv",
        "A,15",
    ),
    "joined readings": (
        "id,start,energy,{}\nA,2026-04-01 0:00,5,{}",
        "batch case.yaml --rows r.csv --table meter=x.csv -o out.csv",
        "A,15",
    ),
    "a joined list": (
        "id,kW,{}\nA,0.5,{}",
        "batch case.yaml --rows r.csv --table past=x.csv -o out.csv",
        "A,15",
    ),
    "an invoice": ("項目,金額,{}\ntotal,10,{}", "audit case.yaml x.csv", "agree"),
    "rates": ("rule,value,{}\nrate,15,{}", "new version t 2027-04-01 --rates x.csv", "2027-04-01"),
}


@pytest.mark.parametrize("name", WITH_MEMO)
def test_a_column_of_remarks_is_treated_alike(cli, here, write, name):
    content, line, shown = WITH_MEMO[name]
    write("r.csv", "id\nA")
    write("months.yaml", "tariff: t\nfacts: {}\nmonths: {file: x.csv}")
    write("x.csv", content.format("備考欄", "2026"))
    ran = cli(*line.split())
    assert (ran.code, ran.err) == (0, "")
    assert shown in (Path("out.csv").read_text("utf-8-sig") if "batch" in line else ran.out)


@pytest.mark.parametrize(
    "name", ["a case's table", "months", "rows", "a joined table", "an invoice", "rates"]
)
def test_a_remark_that_withdraws_its_row_is_quoted(cli, here, write, name):
    content, line, _ = WITH_MEMO[name]
    write("r.csv", "id\nA")
    write("months.yaml", "tariff: t\nfacts: {}\nmonths: {file: x.csv}")
    write("x.csv", content.format("メモ", "7月に取消"))
    ran = cli(*line.split())
    assert ran.code == 0 and "read with the rest: 7月に取消" in " ".join(ran.err.split())


def test_a_typed_row_may_have_a_remark(cli, here, write):
    write(
        "case.yaml",
        "tariff: t\nfacts: {sites: [{site: A, fee: 5, 備考: 本社}]}\nmonths: [{month: 2026-04, 備考: 増設}]",
    )
    assert cli("eval", "case.yaml", "--month", "2026-04") == (0, "total = 15 円\n", "")


def zipped(files, method=zipfile.ZIP_DEFLATED):
    """Pack some files as Japanese Windows does: with their names in CP932, and no mark of that."""
    with zipfile.ZipFile(saved := io.BytesIO(), "w", method) as archive:
        stand_ins = {name: chr(ord("A") + n) * len(name.encode("cp932")) for n, name in enumerate(files)}
        for name, content in files.items():
            archive.writestr(stand_ins[name], content.encode("cp932"))
    data = saved.getvalue()
    for name, stand_in in stand_ins.items():
        data = data.replace(stand_in.encode(), name.encode("cp932"))
    return data


def test_a_zip_of_csv_files_is_read_as_one_table(cli, batch, write):
    days = {f"使用量/表{day}日.csv": f"id,開始日時,使用量\nA,2026/4/{day} 0:00,{day}" for day in (1, 2)}
    write("m.zip", zipped({**days, "__MACOSX/._a.csv": "x", "説明書.pdf": "x"}))
    ran = cli("eval", "case.yaml", "--set", "meter=m.zip")
    assert ran.out == "total = 13 円\n" and "were not read: 説明書.pdf" in " ".join(ran.err.split())
    assert "m.zip[使用量／表2日.csv]" in cli("inspect", "m.zip").out
    write("rows.zip", zipped({"東支店.csv": "id,power\nA,2", "西支店.csv": "契約電力,id\n3,B"}))
    lines, said = batch("--rows", "rows.zip", "--table", "meter=m.zip")
    assert lines == ["A,23", "B,30"] and said.count("説明書.pdf") == 1
    write("folder/rows.zip", Path("rows.zip").read_bytes())
    assert batch("--rows", "folder")[0] == ["A,20", "B,30"]
    assert batch("--rows", write("rows.csv", "id,meter\nA,m.zip"))[0] == ["A,13"]
    assert cli("audit", "case.yaml", write("i.zip", zipped({"請求書.csv": "項目,金額\ntotal,10"}))).code == 0


def test_a_fault_in_a_zip_names_the_file_inside(cli, batch, write):
    write("m.zip", zipped({"４月分.csv": "id,start,energy\nA,2026-04-01 0:00,x"}))
    assert "m.zip[４月分.csv]:2" in cli("eval", "case.yaml", "--set", "meter=m.zip").err
    batch("--rows", write("r.csv", "id\nA"), "--table", "meter=m.zip")
    assert "m.zip[４月分.csv]:2" in Path("out.errors.csv").read_text("utf-8-sig")


def with_size(data, size):
    """Change the size that an archive's directory declares for its one file."""
    at = data.index(b"PK\x01\x02") + 24
    return data[:at] + size.to_bytes(4, "little") + data[at + 4 :]


ONE = {"meter.csv": "id,start,energy\n" + "A,2026-04-01 0:00,1\n" * 500}


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (with_size(zipped(ONE), 3_000_000_000), "larger than the limit of 200,000,000 bytes"),
        (with_size(zipped(ONE), 30), "it is damaged"),
        (zipped(ONE)[:-30], "it is damaged"),
        (zipped(ONE, zipfile.ZIP_BZIP2), "packed in a rare way"),
        (zipped(ONE).replace(b"\x14\x00\x00\x00\x08", b"\x14\x00\x01\x00\x08"), "has a password"),
        (zipped({**ONE, "more.xlsx": "x"}), "this one holds more.xlsx"),
        (zipped({"read.pdf": "x"}), "holds no CSV file"),
        (zipped({"wide.csv": "," * 20_000_001}), "past the limit of 20,000,000 cells"),
        (zipped({}), "holds no CSV file"),
    ],
    ids=range(9),
)
def test_a_zip_that_cannot_be_read(cli, batch, write, data, words):
    write("m.zip", data)
    ran = cli("eval", "case.yaml", "--set", "meter=m.zip")
    assert ran.code == 2 and words in " ".join(ran.err.split()) and words in batch("--rows", "m.zip")[1]


def statistics(year, months=12, direction=2):
    """Make up a year of trade statistics in the published form. A kl of crude costs 70,000 円 and 1,000 more each month."""
    names = "Year Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split()  # noqa: SIM905
    rows = [
        [
            "Exp or Imp",
            "Year",
            "Commodity",
            "Unit",
            *(f"{a}-{n}" for n in names for a in ("Quantity", "Value")),
        ]
    ]
    for code, unit, price in (
        ("30101", "MT", 9),
        ("3010105", "MT", 20),
        ("30301", "KL", 70),
        ("3050103", "MT", 85),
    ):
        cells = [(10 * n, 10 * n * (price + n)) if n <= months else (0, 0) for n in range(1, 13)]
        rows.append([direction, year, f"'{code:8}'", unit, 1, 1, *(cell for pair in cells for cell in pair)])
    csv.writer(saved := io.StringIO()).writerows(rows)
    return saved.getvalue()


def test_trade_statistics_as_published(cli, write):
    def price(name, content, *facts):
        write("ik.csv", content.encode())
        ran = cli("eval", OFFICE, "weighted_fuel_price", f"--set={name}=ik.csv", *facts, "--format", "json")
        return ran.out and ran.json, " ".join(ran.err.split())

    # April to June weigh 4, 5 and 6, which adds 77/15 thousand; May to July add 110/18.
    rows = "[{first_month: 2026-04, last_month: 2026-06, crude_oil: 75133, lng: 90133, coal: 25133},"
    rows += " {first_month: 2026-05, last_month: 2026-07, crude_oil: 76111, lng: 91111, coal: 26111}]"
    typed, said = price("trade_statistics", statistics(2025), f"--set=fuel_prices={rows}")
    assert typed and "revised after bills go out" in said
    assert price("trade_statistics", statistics(2026, 7), "--set=fuel_prices=")[0] == typed
    assert price("trade_statistics", statistics(2026))[0] not in (typed, "")
    assert "has no row for 2026-06" in price("trade_statistics", statistics(2026, 5), "--set=fuel_prices=")[1]
    assert "no row has Exp or Imp = 2" in price("trade_statistics", statistics(2026, direction=1))[1]
    assert "such as trade_statistics" in price("fuel_prices", statistics(2026))[1]


def test_trade_statistics_for_the_ordinance(write):
    facts = {"fuel_imports": {"file": str(write("ik.csv", statistics(2015, 1).encode()))}}
    found = yakkan.calculate("wheeling-rate-ordinance", facts).value("fuel_imports.amount")
    assert list(found.values()) == [{"coal": 210_000, "oil": 710_000, "lng": 860_000}]


def test_a_damaged_zip_or_file_of_statistics_gives_a_table_or_a_proper_error(write):
    tariff, codes = yakkan.load_tariff("wheeling-rate-ordinance"), set()
    for seed in range(60):
        chance = random.Random(seed)
        data = zipped({"統計.csv": statistics(2015)}) if seed % 2 else statistics(2015).encode()
        at = chance.randrange(len(data))
        data = (
            data[:at]
            + chance.choice([b"", b",", b"\n", chance.randbytes(2)])
            + data[at + chance.choice([0, 2, 999]) :]
        )
        try:
            yakkan.calculate(tariff, {"fuel_imports": {"file": str(write("ik", data))}})
        except yakkan.YakkanError as problem:
            assert all(fault.place and all(fault.message) for fault in problem.faults)
            codes.add(problem.faults[0].code)
    assert {"damaged-file", "bad-encoding"} <= codes
