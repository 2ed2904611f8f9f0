"""The editor's search for names against the checker's, and its answers on a file that is half typed."""

import sys
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from yakkan.editor import hover
from yakkan.editor.cursor import Cursor
from yakkan.editor.index import Symbol
from yakkan.editor.workspace import Workspace
from yakkan.files import folders
from yakkan.load import tariffs
from yakkan.plan import nodes as plan

SAMPLER = Path(__file__).parents[1] / "evaluate/sampler/tariff.yaml"
TEXT = SAMPLER.read_text(encoding="utf-8")


def reads(program):
    """Each name that the checker resolved, as the file and the character at which its text ends."""
    stack = [definition.body for definition in program.definitions.values()]
    while stack:
        node = stack.pop()
        if isinstance(node, plan.Read) and node.site and node.id.role == "value":
            snippet, start, end = node.site
            if snippet.text[start:end].rpartition(".")[2] == (node.id.column or node.id.owner):
                yield (snippet.file.path, snippet.start, end), node.id
        if isinstance(node, plan.Node | plan.TemplatePlan | tuple):
            stack += node if isinstance(node, tuple) else vars(node).values()


@pytest.mark.parametrize("tariff", folders.bundled())
def test_the_editor_finds_for_each_name_what_the_checker_does(tariff):
    version = tariffs.find(tariff).latest
    found = {}
    for mention in Workspace().draft(str(version.folder.absolute() / "tariff.yaml")).mentions():
        spot = mention.snippet.file.path, mention.snippet.start, mention.start + len(mention.symbol.name)
        found.setdefault(spot, set()).add(mention.symbol.definition)
    # Where a row stands for its key, the checker reads both at one place.
    resolved = {}
    for spot, name in reads(version.program):
        resolved.setdefault(spot, set()).add(name)
    assert len(resolved) > 500
    assert [(spot, names) for spot, names in resolved.items() if names.isdisjoint(found.get(spot, ()))] == []


@settings(max_examples=60)
@given(st.integers(0, len(TEXT)), st.integers(0, 40), st.text("\n :-{}[]\"'|.,(a𠮷　", max_size=3))
def test_no_half_typed_text_stops_an_answer(at, cut, typed):
    workspace, path = Workspace(), str(SAMPLER)
    workspace.buffers.put(path, TEXT[:at] + typed + TEXT[at + cut :])
    before = (TEXT[:at] + typed).split("\n")
    cursor = Cursor(workspace.buffers.lines(path), len(before) - 1, len(before[-1]))
    workspace.problems(path)
    index, offers = workspace.offers(path, cursor)
    assert len(index.tariff.rules) + len(index.tariff.facts) > 5
    for symbol in (
        *workspace.symbols_at(path, cursor),
        *(one for one in offers[:5] if isinstance(one, Symbol)),
    ):
        hover.hover(index, symbol, "ja")
        places = workspace.references(workspace.draft(path), symbol, with_declaration=False)
        assert all(place.text[place.column - 1 :].startswith(symbol.name) for place in places)


def test_without_its_extra_the_command_says_what_to_install(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "yakkan.editor.server", None)
    ran = cli("lsp")
    assert (ran.code, 'pip install ".[lsp]"' in ran.err) == (2, True)
