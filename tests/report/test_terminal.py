import io
import json
import os

from rich.cells import cell_len

from yakkan.diagnostics import Fault, Place, Text
from yakkan.report.document import Document, FaultList
from yakkan.report.writers.terminal import Terminal
from yakkan.report.writers.text import draw


def printed(show, encoding="utf-8"):
    stream = io.TextIOWrapper(io.BytesIO(), encoding, newline="")
    show(Terminal(stream, "en"))
    return stream.buffer.getvalue().decode(encoding)


def test_users_text_stays_text():
    assert (
        printed(lambda t: t.line("[red]a[/] :smile: \x1b[2J\r\u202e"))
        == "[red]a[/] :smile: \\x1b[2J\\x0d\\u202e\n"
    )


def test_a_cp932_console_gets_look_alikes():
    assert printed(lambda t: t.line("−5 × 円 · 𠮷"), "cp932") == "-5 x 円 | \\U00020bb7\n"


def test_json_loses_nothing():
    data = {"−𠮷": "\x1b\x9b円"}
    for encoding in ("cp932", "utf-8"):
        text = printed(lambda t: t.json(data), encoding)
        assert (json.loads(text), "\x9b" in text) == (data, False)


def test_columns_align_and_fit():
    rows = [["基本料金", "長い説明" * 20, "1"], ["basic", "x", "1,000"]]
    lines = printed(lambda t: t.columns(rows, right=[2])).splitlines()
    assert cell_len(lines[0]) == cell_len(lines[-1]) == max(map(cell_len, lines)) == 80
    assert "".join(lines).count("明") == 20


def test_a_closed_pipe_is_no_error():
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "w") as stream:
        Terminal(stream, "en").line("a")
        assert stream.write("b") == 1
        stream.flush()


def test_the_caret_goes_by_display_width():
    fault = Fault(
        "wrong-type",
        Text.plain("wrong"),
        Place("f.yaml", 3, 15, 3, "  value: 単価 + 電力量 * 2"),
        Text.plain("Try this."),
    )
    assert printed(lambda t: draw(t, Document("", [FaultList([fault])]))).splitlines() == [
        "f.yaml:3:15  wrong",
        "    value: 単価 + 電力量 * 2",
        "                  ^^^^^^",
        "    Try this.",
    ]


def test_a_long_line_is_cut_around_the_fault():
    fault = Fault("wrong-type", Text.plain("wrong"), Place("f", 1, 301, 3, "円" * 300 + "bad" + "x" * 300))
    _, line, caret = printed(lambda t: draw(t, Document("", [FaultList([fault])]))).splitlines()
    assert cell_len(line) <= 80
    assert cell_len(line[: line.index("bad")]) == caret.index("^^^")
