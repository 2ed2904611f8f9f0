import re
from unittest.mock import patch

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from yakkan import YakkanError
from yakkan.diagnostics import SourceFile
from yakkan.files.yaml import reader
from yakkan.files.yaml.nodes import Entries, Scalar, plain_data
from yakkan.files.yaml.reader import read_documents

PIECES = [
    "a",
    "b c",
    ": ",
    ":",
    "\n",
    "\n  ",
    "\n ",
    "- ",
    "{",
    "}",
    "[",
    "]",
    ",",
    ", ",
    " #",
    " ",
    "\t",
    "\u3000",
]
PIECES += [
    "---",
    "?",
    '"',
    "円",
    "\nk: v",
    "k: ",
    "1",
    "000",
    "：",
    "|",
    "&a ",
    "*a",
    "!",
    "%",
    "\\U",
    "\x07",
    "［",
]
SOUP = st.lists(st.sampled_from(PIECES), max_size=12).map("".join)


def read(text):
    return plain_data(read_documents(SourceFile("f.yaml", text))[0])


def test_every_scalar_is_text():
    written = ["08:00", "2023-07", "no", "0600", "1.10", "0400000000000000000001"]
    assert read(f"a: [{', '.join(written)}]\nb: 1,000") == {"a": written, "b": "1,000"}


@pytest.mark.parametrize(
    ("text", "data"),
    [
        ("a：1\nb：\n\u3000c：\u3000x\u3000\n  d: y", {"a": "1", "b": {"c": "x", "d": "y"}}),
        ("a:\n  b: 1\n\u3000\u3000c: 2", {"a": {"b": "1", "c": "2"}}),
        ("a:\n\t- b: 1\n\t\tc:\t2", {"a": [{"b": "1", "c": "2"}]}),
        ("a: ｛from：1，to：2｝", {"a": {"from": "1", "to": "2"}}),
        ("a: {from:\u30001,\u3000to: 2}", {"a": {"from": "1", "to": "2"}}),
        ("a:\n  －\u3000x\nb: ［1、2］\u3000# note", {"a": ["x"], "b": ["1", "2"]}),
        (
            "a: 注：甲、乙\nb: |\n  例：甲\nc: 甲\n  注：乙",
            {"a": "注：甲、乙", "b": "例：甲", "c": "甲 注：乙"},
        ),
        ("a: {ja: 甲、乙：丙, en: b}", {"a": {"ja": "甲、乙：丙", "en": "b"}}),
        ("```yaml\na: 1\n```\n", {"a": "1"}),
        ("甲：乙: 1", {"甲：乙": "1"}),
        ("a: [410,95,402]", {"a": ["410", "95", "402"]}),
        ("a: &x [1]\nb: *x", {"a": ["1"], "b": ["1"]}),
    ],
)
def test_what_was_meant_is_read(text, data):
    assert read(text) == data


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a: {above: 1,000 kW}", 'f.yaml:1:12: inside {...} a comma ends the value. Quote it: "1,000 kW"'),
        ("a: {en: Basic charge, halved}", "a comma ends the value"),
        ("a: [1,000]", "f.yaml:1:5: 1,000 could be one number or two"),
        ("a: [1,200, 1,300]", "1,200 could be one number or two"),
        ("a: [４１０，３９５]", "could be one number or two"),
        ("a: {from:1}", "with a space after the colon"),
        ("a:\n  b: 1\n\tc: 2", "f.yaml:3:1: a tab cannot stand here"),
        ("a:\n  b: 1\n\u3000\u3000\u3000c: 2", "a full-width space indents this line"),
        ("a:\n  b: 1\n  c:2\n  d: 3", "f.yaml:3:4: a space is missing after this colon"),
        ("a:\n  b: 1\n c: 2", "f.yaml:3:2: this line is not in line"),
        ("a: Note: this", "start a new key"),
        ("unit: %", "a value cannot start with %"),
        ("a: [1] + b", "goes on after its closing bracket"),
        ("a: [1, 2\nb: 3", "f.yaml:1:4: this bracket is not closed"),
        ('a: "x\nb: 3', "f.yaml:1:4: this quote is not closed"),
        ('a: "C:\\Users\\x.csv"', "starts an escape"),
        ("a: !!python/object x", "cannot start with !"),
        ("a: x\x1b[0m", "U+001B"),
        ("a: &x [*x]", "no value above is marked &x"),
        ("a: " + "[" * 5000, "at most 40 deep"),
        ("a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(50)), "at most 40 deep"),
        (
            "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30)),
            "at most 100,000 values",
        ),
    ],
    ids=lambda text: ascii(text[:24]),
)
def test_a_mistake_is_named(text, words):
    with pytest.raises(YakkanError) as raised:
        read(text)
    assert words in str(raised.value)


def test_a_repeated_key_has_both_lines():
    with pytest.raises(YakkanError) as raised:
        read("a: 1\nb: 2\na: 3")
    (fault,) = raised.value.faults
    assert (fault.place.line, fault.related[0][1].line) == (3, 1)


def read_with_places(text):
    """Every node of a text with where it stands, or else its faults."""

    def spelled_out(node):
        if isinstance(node, Scalar):
            return node.text, node.place
        parts = [part for pair in node.pairs() for part in pair] if isinstance(node, Entries) else node.items
        return type(node), node.place, [spelled_out(part) for part in parts]

    try:
        return [spelled_out(document) for document in read_documents(SourceFile("f.yaml", text))]
    except YakkanError as problem:
        return problem.faults


@given(
    st.lists(st.sampled_from([*PIECES, "08:00", "'", ">-", "𠮷", "\x85", "\nb:\n  c: "]), max_size=12).map(
        "".join
    )
)
@example("a: 𠮷野 # 注\nb:\n  - 'x\n    y'\n  - >-\n    z\n")
def test_the_quick_parser_reads_as_the_pure_one_does(text):
    either = read_with_places(text)
    with patch.object(reader, "_READ_DIFFERENTLY", re.compile("")):
        assert read_with_places(text) == either


@given(SOUP)
def test_any_text_gives_documents_or_a_fault_with_a_place(text):
    try:
        read_documents(SourceFile("f.yaml", text))
    except YakkanError as problem:
        assert all(fault.place.file == "f.yaml" for fault in problem.faults)
