"""`yakkan lsp` in a process of its own, driven by pygls's client as an editor would."""

import asyncio
import os
import re
import sys
import textwrap

import pytest
from lsprotocol import types
from pygls.lsp.client import LanguageClient

FACTS = """\
result: total
results: [basic]
facts:
  契約電力: {clause: 2(1), label: {ja: 𠮷田の契約電力, en: Contract power}, unit: kW}
  energy: {clause: 2(2), label: {ja: 使用電力量, en: "Energy <img src=x> [a](b)"}, unit: kWh}
  voltage:
    choices:
      low: {ja: 低圧, en: Low}
      high: {ja: 高圧, en: High}
  sites:
    key: name
    columns:
      name: {type: text}
      energy: {clause: 2(3), label: {ja: 地点の電力量, en: Energy of the site}, unit: kWh}
"""
RULES = """\
rules:
  rate: {clause: 3(1), label: {ja: 基本料金単価, en: Basic rate}, value: 467円50銭/kW}
  basic: {clause: 3(2), label: {ja: 𠮷野家の基本料金, en: Basic}, value: rate * 契約電力}
  site_charge:
    clause: 3(3)
    each: sites
    value: energy * 3円/kWh
  total:
    clause: 4
    cases:
      - when: voltage == high
        value: basic + sum(sites.site_charge)
      - value: basic + energy * 2円/kWh
"""


def units(text):
    return len(text.encode("utf-16-le")) // 2


class Editor:
    """In a text that is typed, `¦` marks the cursor."""

    def __init__(self, folder, locale):
        self.folder, self.loop = folder, asyncio.new_event_loop()
        self.texts, self.published, self.version = {}, {}, 0
        self.client = client = LanguageClient("test", "1")
        client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(lambda params: self._note(params))
        self.wait(client.start_io(sys.executable, "-m", "yakkan", "lsp", cwd=folder.parent, env=os.environ))
        self.wait(client.initialize_async(types.InitializeParams(types.ClientCapabilities(), locale=locale)))
        client.initialized(types.InitializedParams())

    def _note(self, params):
        self.published[params.uri] = params

    def wait(self, work):
        return self.loop.run_until_complete(asyncio.wait_for(work, 60))

    def until(self, test):
        async def poll():
            while not test():
                await asyncio.sleep(0.005)

        self.wait(poll())

    def uri(self, name):
        return (self.folder / name).as_uri()

    def type(self, name, text):
        """Gives the file's diagnostics."""
        before, uri = re.split("\r?\n", text.partition("¦")[0]), self.uri(name)
        self.at = types.TextDocumentIdentifier(uri), types.Position(len(before) - 1, units(before[-1]))
        self.version, text = self.version + 1, text.replace("¦", "")
        if uri in self.texts:
            document = types.VersionedTextDocumentIdentifier(self.version, uri)
            change = types.TextDocumentContentChangeWholeDocument(text)
            self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))
        else:
            item = types.TextDocumentItem(uri, "yaml", self.version, text)
            self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        self.texts[uri] = text
        self.until(lambda: uri in self.published and self.published[uri].version == self.version)
        return self.problems(name)

    def problems(self, name):
        found = self.published.get(self.uri(name))
        return (
            [(self.covered(found.uri, one.range), one.message.split("\n")[0]) for one in found.diagnostics]
            if found
            else []
        )

    def close_all(self):
        for uri in self.texts:
            self.client.text_document_did_close(
                types.DidCloseTextDocumentParams(types.TextDocumentIdentifier(uri))
            )
        self.texts.clear()
        self.until(lambda: not any(params.diagnostics for params in self.published.values()))

    def covered(self, uri, span):
        text = self.texts.get(uri) or (self.folder / uri.rpartition("/")[2]).read_text(encoding="utf-8")
        line = text.split("\n")[span.start.line].encode("utf-16-le")
        return line[2 * span.start.character : 2 * span.end.character].decode("utf-16-le")

    def _places(self, found):
        return [
            (one.uri.rpartition("/")[2], one.range.start.line + 1, self.covered(one.uri, one.range))
            for one in found
        ]

    def hover(self):
        found = self.wait(self.client.text_document_hover_async(types.HoverParams(*self.at)))
        return found and found.contents.value

    def definition(self):
        return self._places(
            self.wait(self.client.text_document_definition_async(types.DefinitionParams(*self.at)))
        )

    def references(self, declaration=False):
        params = types.ReferenceParams(types.ReferenceContext(declaration), *self.at)
        return sorted(self._places(self.wait(self.client.text_document_references_async(params))))

    def completions(self):
        found = self.wait(self.client.text_document_completion_async(types.CompletionParams(*self.at)))
        return [item.label for item in found.items]

    def leave(self):
        self.wait(self.client.shutdown_async(None))
        self.client.exit(None)
        self.wait(self.client.stop())
        self.loop.close()


def started(tmp_path_factory, locale):
    folder = tmp_path_factory.mktemp("editor") / "約款 A"
    folder.mkdir()
    (folder / "tariff.yaml").write_text(FACTS, encoding="utf-8")
    (folder / "3.yaml").write_text(RULES, encoding="utf-8")
    return Editor(folder, locale)


@pytest.fixture(scope="module")
def _editor(tmp_path_factory):
    yield (editor := started(tmp_path_factory, "en-GB"))
    editor.leave()


@pytest.fixture
def editor(_editor):
    yield _editor
    _editor.close_all()


def test_a_fault_inside_an_expression_is_marked_exactly_and_then_cleared(editor):
    assert editor.type("3.yaml", RULES) == []
    assert editor.type(
        "3.yaml", RULES.replace("* 契約電力", "* 契約電力 + energy").replace("\n", "\r\n")
    ) == [("rate * 契約電力 + energy", "cannot add 円 and kWh")]
    assert editor.type("3.yaml", RULES.replace("* 契約電力", "* 𠮷")) == [("𠮷", "unknown name 𠮷")]
    assert editor.type("3.yaml", RULES) == []


def test_a_line_typed_with_full_width_punctuation_is_marked_where_it_stands(editor):
    assert editor.type("3.yaml", RULES.replace("    value: energy *", "　　value：enrgy *")) == [
        ("enrgy", "unknown name enrgy")
    ]


def test_an_unsaved_edit_shows_its_faults_and_warnings_in_other_files(editor):
    editor.type("tariff.yaml", FACTS.replace("契約電力:", "power:"))
    editor.until(lambda: editor.problems("3.yaml") == [("契約電力", "unknown name 契約電力")])
    editor.type("tariff.yaml", FACTS)
    assert editor.type("9.yaml", "rules:\n  spare: {clause: 9, value: basic}") == [
        ("spare", "nothing uses the rule spare")
    ]
    assert editor.published[editor.uri("9.yaml")].diagnostics[0].severity == types.DiagnosticSeverity.Warning


FAULTS = {
    "none": "",
    "name": "  x: {value: nowhere}\n",
    "expression": "  x:\n    value: 1 +\n",
    "key": "  x:\n    val\n",
    "bracket": "  x: {value: [\n",
    "quote": '  x:\n    label: "open\n',
    "indent": " x: 1\n",
    "twice": "  energy: {value: 1}\n",
}


@pytest.mark.parametrize("fault", FAULTS.values(), ids=FAULTS)
def test_every_answer_is_given_whatever_else_is_wrong_in_the_file(editor, fault):
    text = RULES.replace("  site_charge:\n", fault + "  site_charge:\n")
    assert bool(editor.type("3.yaml", text.replace("* 契約電力", "* 契約¦電力"))) == bool(fault)
    assert editor.hover() == "**Contract power** / **𠮷田の契約電力**\n\n契約電力 · fact · 2(1) · kW"
    assert editor.definition() == [("tariff.yaml", 4, "契約電力")]

    editor.type("3.yaml", text.replace("basic + sum", "ba¦sic + sum"))
    last = len(text.splitlines())
    assert "basic · rule · 3(2) · 円" in editor.hover()
    assert editor.references() == [
        ("3.yaml", last - 1, "basic"),
        ("3.yaml", last, "basic"),
        ("tariff.yaml", 2, "basic"),
    ]
    assert ("3.yaml", 3, "basic") in editor.references(declaration=True)

    editor.type("3.yaml", text.replace("sites.site", "sites.¦site"))
    assert editor.completions() == ["name", "energy", "site_charge"]


def test_a_column_is_not_the_fact_of_the_same_name(editor):
    editor.type("3.yaml", RULES.replace("energy * 3", "¦energy * 3"))
    assert editor.definition() == [("tariff.yaml", 14, "energy")]
    assert editor.references() == [("3.yaml", 7, "energy")]
    editor.type("3.yaml", RULES.replace("energy * 2", "energy¦ * 2"))
    assert editor.definition() == [("tariff.yaml", 5, "energy")]
    assert r"Energy \<img src=x\> \[a\](b)" in editor.hover()


def test_the_very_expression_that_is_being_typed_has_answers(editor):
    assert editor.type("3.yaml", RULES.replace("energy * 3円/kWh", "(ener¦gy * "))
    assert "energy · column of sites · 2(3) · kWh" in editor.hover()
    assert editor.references() == [("3.yaml", 7, "energy")]
    assert editor.completions()[:4] == ["name", "energy", "site_charge", "契約電力"]


def test_a_choice_has_a_label_and_a_place(editor):
    editor.type("3.yaml", RULES.replace("== high", "== h¦igh"))
    assert editor.hover().startswith("**High** / **高圧**")
    assert editor.definition() == [("tariff.yaml", 9, "high")]


def test_words_for_a_reader_name_nothing(editor):
    editor.type("3.yaml", RULES.replace("Basic rate", "Basic ra¦te"))
    assert (editor.hover(), editor.completions()) == (None, [])


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("    cla¦", ["clause", "label"]),
        ("    each: ¦", ["sites"]),
        ("    value: voltage == ¦", ["low", "high"]),
        ("    value: sum(¦ for sites)", ["name", "energy", "site_charge"]),
        ('    value: sites["𠮷"].¦', ["name", "energy", "site_charge"]),
        ("    value: >-\n      1 +\n      count(sites where ¦", ["name", "energy", "site_charge"]),
        ("    takes: {n: kW}\n    value: ¦", ["n", "契約電力"]),
        ("    cases:\n      - wh¦", ["when", "value"]),
        ("    cases:\n    - when: true\n      refuse: ¦", ["契約電力", "energy"]),
        ('    value: 1\n    note: {ja: "単価 {¦', ["契約電力", "energy"]),
    ],
)
def test_completion_offers_first_what_fits(editor, typed, first):
    editor.type("3.yaml", f"{RULES}  new:\n{typed}\n")
    assert editor.completions()[: len(first)] == first


def test_a_case_file_knows_its_tariff(editor):
    case = textwrap.dedent("""\
        tariff: .
        facts:
          契約¦電力: 5
          enrgy: 1
          voltage: high
        """)
    assert editor.type("case.yaml", case) == [("enrgy", "約款 A has no fact enrgy")]
    assert editor.definition() == [("tariff.yaml", 4, "契約電力")]
    editor.type("case.yaml", case.replace("¦", "").replace("high", "¦"))
    assert editor.completions() == ["low", "high"]


def test_other_yaml_is_left_alone(editor):
    assert editor.type("../other.yaml", "jobs: [¦") == []
    assert (editor.hover(), editor.completions()) == (None, [])


def escaped(uri):
    """Another spelling of a URI. VS Code, for one, writes the drive C: as c%3A."""
    return re.sub("%[0-9A-F]{2}", lambda found: found[0].lower(), uri).replace("%20A/", "%20%41/")


def test_a_uri_is_kept_as_it_was_given(editor, monkeypatch):
    """This holds for a file that is open, for one beside it that is not, and for one that has been closed."""
    plain = editor.uri
    (editor.folder / "Extra.yaml").write_text(
        "rules:\n  more: {clause: 9, value: nowhere}\n", encoding="utf-8"
    )
    monkeypatch.setattr(editor, "uri", lambda name: escaped(plain(name)))
    try:
        editor.published.clear()
        assert editor.type("3.yaml", RULES.replace("* 契約電力", "* nothing")) != []
        editor.until(lambda: any(uri.lower().endswith("extra.yaml") for uri in editor.published))
        assert editor.problems("Extra.yaml") == [("nowhere", "unknown name nowhere")]

        # Opened under its other spelling, the file is not left with two sets of faults.
        monkeypatch.undo()
        assert editor.type("Extra.yaml", "rules:\n  more: {clause: 9, value: nowhere}\n") != []
        assert not editor.published[escaped(plain("Extra.yaml"))].diagnostics
        editor.close_all()
        assert escaped(plain("3.yaml")) in editor.published
        assert plain("3.yaml") not in editor.published
    finally:
        (editor.folder / "Extra.yaml").unlink()


def test_a_japanese_editor_that_starts_on_a_faulty_head(tmp_path_factory):
    editor = started(tmp_path_factory, "ja")
    try:
        problems = editor.type("tariff.yaml", "extends: nowhere\n" + FACTS.replace("[basic]", "[ba¦sic]"))
        assert problems == [("nowhere", "nowhere という約款やフォルダーはありません")]
        assert "basic · ルール · 3(2) · 円" in editor.hover()
    finally:
        editor.leave()
