"""A chart in each format."""

import io
import re
import zipfile
from fractions import Fraction
from importlib import import_module

import docx
import openpyxl
import pytest
from attrs import evolve

from yakkan.diagnostics import Text
from yakkan.report.document import Chart, ChartPoint, Document, Series
from yakkan.report.figures import Figure
from yakkan.report.provenance import Provenance
from yakkan.report.writers.pictures import svg


def figures(*numbers):
    return [None if number is None else Figure(Fraction(number)) for number in numbers]


LINES = Chart(
    Text("Two <b>services", "2つの契約種別"),
    "lines",
    "=A!B1",
    Text("Total (円)", "合計 (円)"),
    figures(0, 10, 20, 30, 40),
    [
        Series("rising", figures(1000, 2000, 3000, 4000, 5000)),
        Series("level", figures(2500, 2500, 2500, None, 2500)),
    ],
    [ChartPoint(Fraction(15), Fraction(2500), "they cross at 15")],
)
BARS = Chart(
    "Changes",
    "bars",
    "Change",
    "Customers",
    ["under 0%", "0% to 1%", "1% up"],
    [Series("Customers", figures(1, 0, 3))],
)


def written(name, *charts, language="en"):
    writer = import_module(f"yakkan.report.writers.{name}")
    return writer.written(Document("Charts", charts), Provenance((("small", "0" * 64),)), language).content


def test_lines_are_to_scale_with_a_gap_and_a_ring():
    drawn = svg(LINES, "en")
    rising, level, _ = (
        [tuple(map(int, point.split())) for point in path.split("L")]
        for path in re.findall(r'd="M([\d L]+)" fill="none"', drawn)
    )
    assert [y for _, y in rising] == [250, 195, 140, 85, 30]
    assert level == [(x, 168) for x, _ in rising[:3]]
    ((x, y),) = re.findall(r'cx="(\d+)" cy="(\d+)" r="5"', drawn)
    assert (abs(2 * int(x) - rising[1][0] - rising[2][0]) <= 2, y) == (True, "168")
    assert "<b>" not in drawn


def test_bars_start_from_zero():
    assert re.findall(r'<rect [^>]*height="(\d+)"', svg(BARS, "en")) == ["73", "220"]


def test_text_draws_both_and_markdown_and_csv_give_the_figures():
    text = written("text", LINES, BARS).decode()
    assert re.search(r"\|o{24}Xo{8} {30}o\n", text) and "X they cross at 15" in text
    assert re.search(r"under 0% +1  #{10}\n.*0\n.*3  #{30}\n", text)
    assert "| 30 | 4,000 |  |" in written("markdown", LINES).decode()
    assert "4,000" not in written("markdown", evolve(LINES, repeats_table=True)).decode()
    assert written("csv", BARS).decode("utf-8-sig").startswith("Change,Customers\r\nunder 0%,1\r\n")


def test_excel_draws_a_chart_of_its_own_from_cells():
    content = written("xlsx", LINES, BARS)
    book = openpyxl.load_workbook(io.BytesIO(content))
    first, second = (sheet._charts[0] for sheet in book.worksheets[:2])
    cells = book.worksheets[0][first.series[0].yVal.numRef.f.rpartition("!")[2].replace("$", "")]
    assert [cell.value for (cell,) in cells] == [1000, 2000, 3000, 4000, 5000]
    assert (len(first.series), second.series[0].val.numRef.f) == (3, "Changes!$B$2:$B$4")


def test_word_holds_each_chart_with_its_workbook():
    content = written("docx", LINES, BARS, language="ja")
    assert content == written("docx", LINES, BARS, language="ja")
    assert len(docx.Document(io.BytesIO(content)).inline_shapes) == 2
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        assert "2つの契約種別" in archive.read("word/charts/chart1.xml").decode()
        sheet = openpyxl.load_workbook(io.BytesIO(archive.read("word/embeddings/chart2.xlsx"))).active
    assert [row[1] for row in sheet.values] == ["Customers", 1, 0, 3]


@pytest.mark.parametrize("name", ["text", "html", "xlsx", "markdown"])
def test_a_chart_of_one_figure_or_none_is_still_written(name):
    one = evolve(LINES, at=figures(1), series=[Series("alone", figures(7))], points=())
    blank = evolve(one, series=[Series("alone", figures(None))])
    assert written(name, one, blank, evolve(BARS, at=[], series=[Series("none", [])]))
