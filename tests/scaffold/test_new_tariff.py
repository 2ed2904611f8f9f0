"""`yakkan new tariff` and `yakkan new vscode`."""

import json
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator
from referencing import Registry, Resource


@pytest.mark.parametrize(("language", "comment"), [("en", "# One version"), ("ja", "# 約款の1つの版")])
def test_a_new_tariff_is_clean_and_fully_tested(write, cli, language, comment):
    assert cli("new", "tariff", "私の 約款", "2025/10/1", "--lang", language).code == 0
    assert Path("私の 約款/2025-10-01/tariff.yaml").read_text(encoding="utf-8").startswith(comment)
    assert cli("check", "私の 約款") == (0, "私の 約款@2025-10-01: no faults (rules: 5, facts: 3)\n", "")
    assert cli("test", "私の 約款", "--coverage").out.endswith(
        "rules 5/5, branches 4/4\n3 passed, 0 failed\n"
    )
    assert "18,534 円" in cli("bill", "私の 約款/cases/month.yaml").out


def test_a_new_tariff_can_be_revised(write, cli):
    cli("new", "tariff", "mine")
    assert cli("new", "version", "mine", "2090-04-01", "--clause", "2(1)").code == 0
    assert cli("test", "mine").out == "3 passed, 0 failed\n"


@pytest.mark.parametrize("arguments", [["small"], ["case.yaml"], ["ennet-retail"], ["mine", "April"]])
def test_nothing_is_written_over_or_half_made(small, cli, arguments):
    assert cli("new", "tariff", *arguments).code == 2
    assert sorted(path.name for path in Path().rglob("*")) == ["case.yaml", "small", "tariff.yaml"]


def test_one_schema_tells_a_case_from_a_rule_file(write, cli):
    cli("new", "vscode")
    (name,) = json.loads(Path(".vscode/settings.json").read_text())["yaml.schemas"]
    registry = Registry(
        retrieve=lambda other: Resource.from_contents(json.loads(Path(".vscode", other).read_bytes()))
    )
    is_valid = Draft202012Validator(json.loads(Path(name).read_bytes()), registry=registry).is_valid
    assert is_valid({"tariff": "t", "facts": {"power": 1}})
    assert is_valid({"rules": {"a": {"value": 1}}})
    assert not is_valid({"facts": {"power": 1}})


def test_settings_that_are_there_are_left_alone(write, cli):
    settings = write(".vscode/settings.json", "// Mine\n{}")
    ran = cli("new", "vscode")
    assert (ran.code, settings.read_text(), '"yaml.schemas"' in ran.err) == (0, "// Mine\n{}", True)


# Just enough of VS Code to open one file, and print what the extension makes of the server's answers.
VSCODE = """
const manifest = require("./extension/package.json"), providers = {}, seen = {};
const record = class { constructor(...parts) { this.parts = parts; } };
const document = {
  uri: require("url").pathToFileURL("small/9.yaml"), version: 1, getWordRangeAtPosition() {},
  getText: () => "rules:\\n  a: {label: 𠮷, value: power + nowhere}",
};
async function ask(uri, [diagnostic]) {
  const at = [document, {line: 1, character: 25}, {includeDeclaration: true}];
  seen.diagnostic = diagnostic.parts[1];
  seen.hover = (await providers.provideHover(...at)).parts[0].parts[0];
  seen.definition = (await providers.provideDefinition(...at)).map((one) => one.parts[1].parts);
  seen.references = (await providers.provideReferences(...at)).length;
  seen.completion = (await providers.provideCompletionItems(...at))[1].parts[0];
  console.log(JSON.stringify(seen));
  context.subscriptions.forEach((one) => one?.dispose?.());
}
const lenient = (known, other) => new Proxy(known, {get: (_, name) => known[name] ?? other});
const vscode = lenient({
  env: {language: "ja"},
  Uri: {parse: String},
  window: {showErrorMessage: console.error},
  languages: lenient(
    {match: () => 1, createDiagnosticCollection: () => ({set: ask, clear() {}})},
    (_, provider) => void Object.assign(providers, provider),
  ),
  workspace: lenient({
    textDocuments: [document],
    getConfiguration: () => ({get: () => manifest.contributes.configuration.properties["yakkan.command"].default}),
    createFileSystemWatcher: () => lenient({}, () => {}),
  }, () => {}),
}, record);
const Module = require("module"), load = Module._load, context = {subscriptions: []};
Module._load = (name, ...rest) => (name === "vscode" ? vscode : load(name, ...rest));
require("./extension/" + manifest.main).activate(context);
"""


@pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js")
def test_the_packed_extension_talks_to_the_server(small, write, cli):
    cli("new", "vscode")
    with zipfile.ZipFile(".vscode/yakkan.vsix") as archive:
        archive.extractall()
    ran = subprocess.run(["node", write("run.js", VSCODE)], capture_output=True, timeout=60, check=True)
    sys.stderr.buffer.write(ran.stderr)
    seen = json.loads(ran.stdout)
    assert seen["diagnostic"].startswith("nowhere という名前はありません")
    assert seen["hover"].startswith("**契約電力**")
    assert (seen["definition"], seen["references"]) == ([[8, 2, 8, 7]], 4)
    assert seen["completion"] == {"label": "power", "description": "契約電力"}
