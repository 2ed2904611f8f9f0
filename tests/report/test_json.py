"""The one serialiser, and the schema that describes what every command prints."""

import json
import re
from fractions import Fraction
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

import attrs
import pytest
from jsonschema import Draft202012Validator, ValidationError, validators

from yakkan.diagnostics import Fault, Place, Text
from yakkan.model.clause import Clause
from yakkan.report.json import to_json

ROOT = Path(__file__).parents[2]
SCHEMA = json.loads((files("yakkan.grammar") / "results.schema.json").read_text(encoding="utf-8"))
OBJECTS = {name: one["properties"] for name, one in SCHEMA["$defs"].items() if "properties" in one}

COPY = "第1条 適用\n見本です。\n第2条 料金\n1キロワットにつき\t467円50銭\n第3条 会費\n会費は500円です。\n"
FEE = """
    in_force_from: 2023-04-01
    result: fee
    no_calculation: [{clause: 1, en: Scope}, {clause: 3, en: Dues}]
    facts: {power: {clause: 2, unit: kW}}
    rules: {fee: {clause: 2, value: power * 467円50銭/kW + 7円}}
    source: {waivers: [{clause: 2, figure: 7円, en: Agreed by letter}]}
"""
TESTS = """
    tariff: small
    facts: {period: {from: 2023-07-01, to: 2023-07-31}, power: 1, history: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]}
    expect: {history: [1], nothing: 1}
    ---
    tariff: small
    facts: {power: 1}
    months: [{month: 2023-07}, {month: 2023-08}]
    expect: {total: {2023-08: 1}}
"""
FACTORY, YEAR = (f"{ROOT}/examples/{name}/case.yaml" for name in ("chubu-factory", "chubu-factory-year"))
COMMANDS = [
    ("bill", ["bill", FACTORY, "--open"]),
    ("bill", ["bill", f"{ROOT}/examples/chubu-revision/changeover.yaml"]),
    ("bill", "bill fee.yaml --source copy.txt --lang ja"),
    ("bill", "explain small.yaml site_charge --row a"),
    ("bill", "explain small.yaml site_charge"),
    ("bill", "explain small.yaml peak"),
    ("bill", ["why", FACTORY]),
    ("bill", ["why", f"{ROOT}/examples/kyushu-tender/tender.yaml"]),
    ("months", "why small.yaml --months 2023-07..2023-08"),
    ("months", ["bill", YEAR, "--months", "2023-04..2023-05"]),
    ("months", "bill small.yaml --months 2023-07..2023-08 --source copy.txt"),
    ("eval", "eval small.yaml total period history site_charge"),
    ("comparison", "compare case.yaml --set power=20 --tariff new"),
    ("options", "compare small.yaml --vary power=700,5,0"),
    ("options", "compare small.yaml --vary power=700 --months 2023-07..2023-08"),
    ("audit", ["audit", FACTORY, f"{ROOT}/examples/chubu-factory/invoice.csv"]),
    ("audit", "audit small.yaml invoice.csv"),
    ("audit", "audit small.yaml invoice.csv --set rounding=other"),
    (
        "options",
        "compare case.yaml --tariff new --vary area --vary area_prices[west].fee=0..500:500 --set energy=0",
    ),
    ("portfolio_options", "compare small.yaml --rows rows.csv --vary basic_rate=1,2 --keep power"),
    ("solution", "solve small.yaml --rows rows.csv --for basic_rate --total 3000"),
    ("batch", "batch small.yaml --rows rows.csv --output tried.csv --set basic_rate=1"),
    ("eval", "eval small.yaml --set basic_rate=1"),
    ("months", "bill small.yaml --months 2023-07..2023-08 --set sites.load=1"),
    ("comparison", "compare small.yaml --set basic_rate=1"),
    ("bill", ["why", f"{ROOT}/examples/imbalance-rules/hokkaido.yaml"]),
    ("options", "compare small.yaml --vary power=7 --set basic_rate=1"),
    ("audit", "audit small.yaml extract.csv"),
    ("diff", "diff old new --impact case.yaml large.yaml refused.yaml"),
    ("diff", "diff old new --impact case.yaml --rows rows.csv --by power --model large.yaml"),
    ("diff", "diff fee dearer --source copy.txt --source dearer.txt"),
    ("document_diff", "diff copy.txt dearer.txt --tariff fee"),
    ("history", ["history", f"{ROOT}/examples/tepco-lighting-b/terms"]),
    ("batch", "batch small.yaml --rows rows.csv --output bills.csv --by power"),
    ("test", "test tests.yaml --coverage"),
    ("inspect", "inspect meter.csv"),
    ("check", "check small"),
    ("check", "check fee --source copy.txt"),
    ("list", "list"),
    ("outline", "show small"),
    ("outline", "docs old"),
    ("declarations", "show small sites"),
    ("declarations", "show fee 2 --source copy.txt"),
    ("rates", "show old --rates"),
    ("new_case", "new case small"),
    ("new_rules", "new rules copy.txt 2"),
    ("new_files", "new tariff acme"),
    ("new_files", "new vscode"),
    ("new_version", "new version fee 2024-04-01 --rates rates.csv"),
    ("new_version", "new version fee 2025-04-01 -o next --source copy.txt --source moved.txt"),
    ("new_files", "new rows small -o form.xlsx"),
    ("refusal", "bill form.xlsx"),
    ("refusal", "bill small.yaml --set powr=1"),
    ("refusal", "check circular"),
]


@pytest.fixture
def inputs(small, revise, write):
    """Write the files that `COMMANDS` name."""
    revise(
        "467円50銭/kW", "500円/kW", "power > 0 kW", "power > 1 kW", "basic * (factor", "2 * basic * (factor"
    )
    case = Path("case.yaml").read_text(encoding="utf-8")
    write("large.yaml", case.replace("power: 10", "power: 20"))
    write("refused.yaml", case.replace("power: 10", "power: 1"))
    write("small.yaml", small + "  sites: [{name: a, load: 2}, {name: b, load: 4}]\n")
    write(
        "small/more.yaml",
        """
        exceptions: [{clause: 9, unless: big, because: Small}]
        facts:
          peaks:
            type: list of kW
            default: "[1 kW, 2 kW, 3 kW, 4 kW, 5 kW, 6 kW, 7 kW, 8 kW, 9 kW, 10 kW, 11 kW, 12 kW, 13 kW]"
            above: 0 kW
            below: 99 kW
            usual: {min: 1 kW, max: 50 kW}
        rules: {big: {value: power > 9 kW}, peak: {value: max(peaks)}}
        """,
    )
    write("tests.yaml", TESTS)
    write("invoice.csv", "name,figure\ntotal,283493\nお客さま番号,A-17\n")
    write("extract.csv", "name,figure\nbasic_charge,280500\nSubsidy,-100\ntotal,283492\n")
    write("rows.csv", "id,power\na,1\nb,0\nc,2\nd,3\n")
    for version in ("old", "new"):
        write(f"{version}/paper.yaml", "impact: {energy: energy}")
    write("meter.csv", "start,energy\n2023-07-01 00:00,1\n2023-07-01 00:30,1\n2023-07-01 02:00,1\n")
    write("fee/tariff.yaml", FEE)
    write("dearer/tariff.yaml", FEE.replace("467円", "480円"))
    write("copy.txt", COPY)
    write("dearer.txt", COPY.replace("467円", "480円"))
    write("moved.txt", COPY.replace("467円", "480円").replace("第3条", "第3条 定義\n法令によります。\n第4条"))
    write("fee.yaml", "tariff: fee\nfacts: {power: 2}\n")
    write("rates.csv", "rule,value\n")
    write("circular/tariff.yaml", "rules: {a: {value: b}, b: {value: a}}")


def validate_strictly(name, printed, seen):
    """Validate as if no object allowed a key that it does not list, and add each key that is there to `seen`."""

    def properties(validator, listed, instance, schema):
        if isinstance(instance, dict):
            seen.update((schema["description"], key) for key in instance)
            yield from (
                ValidationError(f"{key} is not in the schema") for key in instance if key not in listed
            )
        yield from Draft202012Validator.VALIDATORS["properties"](validator, listed, instance, schema)

    strict = validators.extend(Draft202012Validator, {"properties": properties})
    strict({"$defs": SCHEMA["$defs"], "$ref": f"#/$defs/{name}"}).validate(printed)


@pytest.mark.slow
def test_the_schema_is_exactly_what_the_commands_print(cli, inputs):
    seen, wrong = set(), []
    for name, command in COMMANDS:
        ran = cli(*(command.split() if isinstance(command, str) else command), "--format", "json")
        try:
            validate_strictly(name, ran.json, seen)
        except ValidationError as problem:
            wrong.append(f"{command}: {problem.json_path}: {problem.message[:300]} {ran.err[:300]}")
    never_printed = [
        f"{name}.{key}"
        for name, keys in OBJECTS.items()
        for key in keys
        if (SCHEMA["$defs"][name]["description"], key) not in seen
    ]
    assert (wrong, never_printed) == ([], [])


@pytest.mark.parametrize("printed", [{}, {"files": [1]}, {"files": [], "more": 1}])
def test_a_missing_a_mistyped_and_an_unlisted_key_are_each_caught(printed):
    with pytest.raises(ValidationError):
        validate_strictly("new_files", printed, set())


def test_every_command_that_prints_json_is_validated(cli):
    offered = set(re.findall(r"^  ([a-z]+)  ", cli("--help").out, re.MULTILINE)) - {"lsp"}
    assert offered == {
        (command.split() if isinstance(command, str) else command)[0] for _, command in COMMANDS
    }


def test_the_schema_is_valid_and_describes_everything():
    Draft202012Validator.check_schema(SCHEMA)
    described = [*SCHEMA["$defs"].values(), *(one for keys in OBJECTS.values() for one in keys.values())]
    assert [one for one in described if not one.get("description")] == []
    page = (ROOT / "docs/json.md").read_text(encoding="utf-8")
    assert [name for name, _ in COMMANDS if f"| `{name}` |" not in page] == []


def test_a_new_result_needs_no_shape():
    class Share(NamedTuple):
        clause: Clause | None
        part: Fraction

    @attrs.frozen
    class Result:
        label: Text
        is_due: bool
        shares: tuple[Share, ...]
        _source: object

    result = Result(Text("Fee", "料金"), True, (Share(Clause.parse("20(3)"), Fraction(1, 3)),), object())
    assert to_json(result, "en") == {
        "label": "Fee",
        "is_due": True,
        "shares": [{"clause": "20(3)", "part": "1/3"}],
    }


def test_what_is_not_known_of_a_fault_is_null():
    fault = Fault("no-case", Text("No case", "ケースなし"), Place("a.yaml"))
    unknown = dict.fromkeys(("hint", "fact", "line", "column"))
    assert (
        to_json(fault, "ja")
        == {"code": "no-case", "message": "ケースなし", "file": "a.yaml", "related": []} | unknown
    )


def test_a_float_is_refused():
    with pytest.raises(attrs.exceptions.NotAnAttrsClassError):
        to_json({"amount": 0.1}, "en")
