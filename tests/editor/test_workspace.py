"""The editor's answers across the layers of a tariff, and on a file that is half typed."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from yakkan.editor import hover
from yakkan.editor.cursor import Cursor
from yakkan.editor.workspace import Workspace
from yakkan.plan.references import Symbol

SAMPLER = Path(__file__).parents[1] / "evaluate/sampler/tariff.yaml"
TEXT = SAMPLER.read_text(encoding="utf-8")


def test_references_cover_the_rules_that_a_later_layer_replaces_or_removes(write):
    write(
        "base/tariff.yaml",
        """\
        rules:
          rate: {value: 2円}
          basic: {value: rate * 2}
          extra: {value: rate * 3}
        """,
    )
    text = "extends: ../base\nremoves: [extra]\nreplaces:\n  basic: {value: rate * 4}\n"
    workspace, path = Workspace(), str(write("top/tariff.yaml", text))

    def uses(name):
        places = workspace.references(workspace.draft(path), Symbol("value", name), with_declaration=False)
        return [(Path(place.file).parent.name, place.line) for place in places]

    assert uses("rate") == [("base", 3), ("base", 4), ("top", 4)]
    assert uses("extra") == [("top", 2)]


@pytest.mark.slow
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


def test_the_index_shows_new_types_and_uses_after_an_edit_that_has_a_fault(write):
    text = "rules:\n  rate: {value: 2円}\n"
    workspace, path = Workspace(), str(write("t/tariff.yaml", text))
    write("t/1.yaml", "rules:\n  basic: {value: rate * 2}\n  other: {value: 5 kW, note: '{rate}'}\n")
    assert workspace.problems(path)[0] == []
    workspace.buffers.put(path, text.replace("円", " kWh") + "  half: {value: rate +}\n")
    workspace.changed()
    assert workspace.problems(path)[0]
    index, _ = workspace.offers(path, Cursor(workspace.buffers.lines(path), 2, 22))
    assert [hover.summary(index, Symbol("value", name), "en") for name in ("basic", "other")] == ["kWh", "kW"]
    places = workspace.references(workspace.draft(path), Symbol("value", "rate"), with_declaration=False)
    assert [(Path(place.file).name, place.line) for place in places] == [
        ("1.yaml", 2),
        ("1.yaml", 3),
        ("tariff.yaml", 3),
    ]
