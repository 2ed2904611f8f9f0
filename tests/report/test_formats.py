"""Each format of a report, read back by a library other than the one that wrote it where there is one."""

import csv
import io
import re
import sys
import zipfile
from decimal import Decimal
from fractions import Fraction
from html.parser import HTMLParser
from pathlib import Path

import docx
import openpyxl
import pypdf
import pytest
from hypothesis import given
from hypothesis import strategies as st

import yakkan
from yakkan.report.document import Bar, Document, Row, Table, TimePlot, Waterfall
from yakkan.report.figures import Figure, adding_up
from yakkan.report.provenance import Provenance
from yakkan.report.writers import csv as csv_writer
from yakkan.report.writers import pdf, pictures, xlsx

EXAMPLES = Path(__file__).parents[2] / "examples"
FACTORY = EXAMPLES / "chubu-factory/case.yaml"
MADE_FROM = Provenance((("small", "0" * 64),))
MARKUP = ["<script>alert(1)</script>", "=CMD()", "[red]x[/red]", "#emph[a] *b* $c$ @d", "<r>a|b</r>", "{=A1}"]


class Words(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.found, self.tags = [], []
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)

    def handle_data(self, data):
        self.found.append(data)


def pages(content):
    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages]


def rows_of(content):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline="")))


def text_in(name):
    content = Path(name).read_bytes()
    match Path(name).suffix:
        case ".pdf":
            return "\n".join(pages(content))
        case ".docx":
            return "\n".join(docx.Document(name).element.xpath("//w:t/text()"))
        case ".xlsx":
            cells = [cell for sheet in openpyxl.load_workbook(name) for row in sheet for cell in row]
            return "\n".join(cell.value for cell in cells if cell.data_type == "s")
        case ".html":
            return "\n".join(Words(content.decode()).found)
        case _:
            return "\n".join(cell for row in rows_of(content) for cell in row)


@pytest.fixture
def marked_up(small, write):
    """A bill with a line for each piece of markup, a title of markup, and an escape code."""
    rules = "".join(
        f"  r{n}: {{clause: {n + 1}, label: '{words}', value: {n + 1} 円}}\n"
        for n, words in enumerate(MARKUP)
    )
    total = " + ".join(f"r{n}" for n in range(len(MARKUP)))
    write(
        "odd/tariff.yaml",
        f"result: total\nrules:\n{rules}  total: {{label: '</title><b>', value: {total}}}\n",
    )
    write("odd.yaml", 'tariff: odd\ntitle: "=1+1 \\e[31m"\n')


@pytest.mark.parametrize("suffix", ["html", "pdf", "docx", "xlsx", "csv"])
def test_markup_stays_text_and_the_same_input_gives_the_same_bytes(cli, marked_up, suffix):
    first, second = f"1.{suffix}", f"2.{suffix}"
    assert cli("bill", "odd.yaml", "-o", first).code == cli("bill", "odd.yaml", "-o", second).code == 0
    assert Path(first).read_bytes() == Path(second).read_bytes()
    text, made_from = text_in(first), cli("bill", "odd.yaml", "--format", "json").json["provenance"]
    digests = [entry["sha256"] for entry in (*made_from["tariffs"], *made_from["inputs"])]
    assert len(digests) == 2
    for words in (*MARKUP, "</title><b>", "=1+1 \\x1b[31m", f"yakkan {yakkan.__version__}"):
        assert words in text
    for digest in digests:
        assert digest in re.sub(r"\s", "", text)


@pytest.mark.parametrize("format", ["text", "csv", "markdown", "json", "html"])
def test_a_control_code_in_an_invoice_is_printed_as_text(cli, small, write, format):
    write("invoice.csv", "item,amount\n\x1b[31mfee\x9b\x07,5\ntotal,283497\n")
    ran = cli("audit", "case.yaml", "invoice.csv", "--format", format)
    assert "31mfee" in ran.out and not set("\x1b\x9b\x07") & set(ran.out + ran.err)


def test_markup_makes_no_tag_and_no_formula(cli, marked_up):
    tags = Words(cli("bill", "odd.yaml", "--format", "html").out).tags
    assert tags.count("script") == 1
    assert "b" not in tags
    assert "\r\n'=CMD()," in cli("bill", "odd.yaml", "--format", "csv").out
    markdown = cli("bill", "odd.yaml", "--format", "markdown").out
    assert "| &lt;r&gt;a\\|b&lt;/r&gt; |" in markdown
    assert "| \\[red\\]x\\[/red\\] |" in markdown
    cli("bill", "odd.yaml", "-o", "odd.xlsx")
    cells = [cell for sheet in openpyxl.load_workbook("odd.xlsx") for row in sheet for cell in row]
    formulas = [cell.value for cell in cells if cell.data_type == "f"]
    assert formulas[0] == "=SUM(C6:C11)"
    assert all(re.fullmatch(r"=(IFERROR\(IF\(.*|[E\d+]+)", formula) for formula in formulas[1:])


def test_a_workbook_has_a_live_total_and_the_half_hours(cli, tmp_path):
    cli("bill", FACTORY, "-o", name := tmp_path / "bill.xlsx")
    bill, book = cli("bill", FACTORY, "--format", "json").json, openpyxl.load_workbook(name)
    assert book.sheetnames[:2] == ["Ledger", "Workings"] and {"Facts", "Trace"} < set(book.sheetnames)
    ledger = book["Ledger"]
    summed = ledger[re.fullmatch(r"=SUM\((.*)\)", ledger.cell(ledger.max_row, 3).value)[1]]
    assert [Decimal(str(cell.value)) for (cell,) in summed] == [
        Decimal(line["amount"]) for line in bill["ledger"]
    ]
    # A preview does not calculate, so it shows the value that was saved with the formula.
    saved = openpyxl.load_workbook(name, data_only=True)["Ledger"].cell(ledger.max_row, 3)
    assert saved.value == int(bill["total"])
    assert (600, "kW") in [row[1:3] for row in book["Facts"].values]
    meters = [
        list(sheet.values)
        for sheet in openpyxl.load_workbook(name, data_only=True)
        if sheet.max_row == 1489 and sheet.title != "Conditions by row"
    ]
    assert meters
    assert all(str(rows[1][0]) == "2023-07-01 00:00:00" for rows in meters)
    totals = {round(sum(row[1] or 0 for row in rows[1:]), 1) for rows in meters}
    assert 196019.8 in totals


def test_a_live_sum_passes_over_parts_and_is_made_only_where_it_is_right():
    one, two, nine = (Figure(Fraction(n)) for n in (1, 2, 9))
    rows = [
        Row(["a", one, one]),
        Row(["part", one], "part"),
        Row(["b", one, one]),
        Row(["all", two, nine], "total"),
    ]
    tables = [Table(name, ["", "x", "y"], rows) for name in ("a/b?", "A b", "History", "")]
    book = openpyxl.load_workbook(io.BytesIO(xlsx.written(Document("", tables), MADE_FROM, "en").content))
    assert book.sheetnames == ["a b", "A b 2", "History 2", "Sheet", "Made from"]
    assert list(book["Sheet"].values)[-1] == ("all", "=SUM(B2,B4)", 9)


def test_csv_is_what_japanese_excel_opens(cli, small):
    cli("bill", "case.yaml", "--lang", "ja", "-o", "bill.csv")
    content = Path("bill.csv").read_bytes()
    assert content.startswith("\ufeff項目,算定,金額 (円),条項,ルール\r\n".encode())
    assert [row[2] for row in rows_of(content)[1:5]] == ["280500.00", "2992.99", "-0.99", "283492.00"]


@pytest.mark.parametrize("words", ["+1+1", "-A1", "@SUM(A1)", "＝1+1", " =1", "(1)", "0600", "3-1", "1E5"])
def test_csv_guards_text_that_excel_would_change(words):
    document = Document("", [Table("", [], [Row([words, Figure(Fraction(-1))])])])
    assert rows_of(csv_writer.written(document, MADE_FROM, "en").content)[0] == [f"'{words}", "-1"]


@given(st.lists(st.fractions(-(10**6), 10**6, max_denominator=999), max_size=8))
def test_figures_add_up_as_they_are_printed(amounts):
    lines, total = adding_up(amounts)
    printed = [Fraction(re.sub("[,*]", "", str(figure)).replace("−", "-")) for figure in (*lines, total)]
    assert sum(printed[:-1]) == printed[-1]
    assert all(
        ("*" in str(line)) == (shown != line.value) for line, shown in zip(lines, printed, strict=False)
    )


def test_a_long_pdf_is_a4_with_page_numbers_and_the_head_on_every_page():
    rows = [Row([f"行{n}", Figure(Fraction(n))]) for n in range(120)]
    content = pdf.written(Document("表", [Table("", ["項目", "金額"], rows)]), MADE_FROM, "ja").content
    box, texts = pypdf.PdfReader(io.BytesIO(content)).pages[0].mediabox, pages(content)
    assert (round(box.width), round(box.height)) == (595, 842)
    assert len(texts) >= 3
    for number, text in enumerate(texts, 1):
        assert f"{number} / {len(texts)}" in text
        assert ("項目" in text) == ("行" in text)
    assert re.findall(r"行(\d+)", "\n".join(texts)) == [str(n) for n in range(120)]


def test_nothing_runs_off_a_page():
    """A word wider than the page, a cell taller than it, and more columns than it holds."""
    figures = [Figure(Fraction(10**11 + n)) for n in range(24)]
    tables = [
        Table("", ["a", "b"], [Row(["W" * 300, "行\n" * 150])]),
        Table("", ["name", *map(str, range(24))], [Row(["months", *figures])]),
    ]
    content = pdf.written(Document("W" * 80, tables), MADE_FROM, "en").content
    places = []

    def note(text, matrix, own, *_):
        if text.strip():
            places.append((matrix[4] + own[4] * matrix[0], matrix[5] + own[5] * matrix[3]))

    text = "".join(
        page.extract_text(visitor_text=note) for page in pypdf.PdfReader(io.BytesIO(content)).pages
    )
    assert (text.count("W"), text.count("行")) == (380, 150)
    assert all(str(figure) in text for figure in figures)
    assert text.count("months") > 1
    assert max(text.count("W") for text in text.split("\n")) < 70
    assert all(45 < x < 550 and 20 < y < 800 for x, y in places)


def test_a_character_that_the_font_lacks_is_named_and_never_a_box(cli, small, write):
    write("case.yaml", small.replace("July", "㈱髙﨑 𠮷田 ①ｶﾅ 🙂"))
    ran = cli("bill", "case.yaml", "-o", "bill.pdf")
    assert "lacks 🙂 (U+1F642)." in ran.err
    assert "㈱髙﨑 𠮷田 ①ｶﾅ [U+1F642]" in text_in("bill.pdf")


def test_word_repeats_its_heads_and_numbers_its_pages(cli, small):
    cli("bill", "case.yaml", "-o", "bill.docx")
    ledger = docx.Document("bill.docx").tables[0]
    assert [cell.text for cell in ledger.rows[-1].cells] == ["Total", "", "283,492", "4"]
    assert "w:tblHeader" in ledger.rows[0]._tr.xml
    assert b'w:instr="NUMPAGES"' in zipfile.ZipFile("bill.docx").read("word/footer1.xml")


@pytest.mark.parametrize(("suffix", "library", "extra"), [("pdf", "typst", "pdf"), ("docx", "docx", "word")])
def test_a_missing_extra_is_one_line(cli, small, monkeypatch, suffix, library, extra):
    monkeypatch.setitem(sys.modules, library, None)
    monkeypatch.delitem(sys.modules, f"yakkan.report.writers.{suffix}", raising=False)
    ran = cli("bill", "case.yaml", "-o", f"bill.{suffix}")
    assert (ran.code, ran.err.count("\n")) == (2, 1)
    assert f'pip install ".[{extra}]"' in ran.err
    assert not Path(f"bill.{suffix}").exists()


def test_a_binary_format_needs_a_file(cli, small):
    ran = cli("bill", "case.yaml", "--format", "xlsx")
    assert (ran.code, ran.out) == (2, "")
    assert "--output report.xlsx" in ran.err


def test_each_bar_of_a_waterfall_starts_where_the_last_ended():
    bars = [Bar("a", Fraction(100)), Bar("b", Fraction(-25)), Bar("all", Fraction(75), True)]
    drawn = re.findall(r'<rect x="(\d+)" y="\d+" width="(\d+)"', pictures.svg(Waterfall("", bars), "en"))
    (zero, whole), (back, quarter), total = ((int(x), int(width)) for x, width in drawn)
    assert back + quarter == zero + whole
    assert abs(4 * quarter - whole) <= 2
    assert total == (zero, back - zero)


def test_a_waterfall_of_many_lines_folds_the_smallest():
    drawn = pictures.svg(Waterfall("", [Bar(f"line {n}", Fraction(n)) for n in range(1, 31)]), "en")
    assert drawn.count("<rect") == 24
    assert re.search(r">7 smaller items<.*>\+28<", drawn)


def test_a_plot_leaves_a_gap_and_keeps_a_peak_of_one_half_hour_in_a_year():
    points = [(30 * n, Fraction(8 if n == 9_001 else 0)) for n in range(17_520) if not 100 < n < 400]
    line = re.search(r'<path d="([^"]*)" transform', pictures.svg(TimePlot("", "kWh", points), "en"))[1]
    assert line.count("M") == 2
    assert len(set(re.findall(r"V(\d+)", line))) == 2


def test_a_result_with_a_row_for_each_key_is_a_table_whose_clauses_link(cli, small):
    arguments = (
        "explain",
        "case.yaml",
        "site_charge",
        "--set",
        "sites=[{name: A, load: 2}, {name: B, load: 3}]",
    )
    rows = rows_of(cli(*arguments, "--format", "csv").out.encode())
    assert rows[:3] == [["name", "site_charge (円)", "Clause"], ["A", "935", "3(3)"], ["B", "1402.5", "3(3)"]]
    page = cli(*arguments, "--format", "html").out
    assert '1,402.50 円</td><td class="short"><a href="#rule-site_charge">3(3)</a>' in page
