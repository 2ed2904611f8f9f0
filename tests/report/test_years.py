"""A run, a ranking and an invoice check in every format."""

import re

import openpyxl
import pytest

from yakkan.cli.output import FORMATS

MONTHS = ("--months", "2023-07..2023-08")
COMMANDS = {
    "bill": (("bill", "case.yaml", *MONTHS), 0, 283492),
    "compare": (("compare", "case.yaml", "--vary", "power=0,550", *MONTHS), 0, 520234),
    "audit": (("audit", "case.yaml", "invoice.csv"), 1, 283490),
}


@pytest.mark.parametrize("name", COMMANDS)
@pytest.mark.parametrize("form", FORMATS)
def test_every_format_holds_the_figure(small, write, cli, name, form):
    write("invoice.csv", "month,name,figure\n2023-07,total,283490\n2023-08,total,283492\n,=<b>x</b>,5")
    arguments, code, figure = COMMANDS[name]
    path = write("report", "")
    ran = cli(*arguments, "--format", form, "--output", path.with_name("out"), "--lang", "ja")
    assert ran.code == code, ran.err
    content = path.with_name("out").read_bytes()
    if form == "xlsx":
        with path.with_name("out").open("rb") as file:
            cells = [
                cell
                for sheet in openpyxl.load_workbook(file, data_only=True)
                for row in sheet.values
                for cell in row
            ]
        assert figure in cells
    elif form in ("pdf", "docx"):
        assert content.startswith((b"%PDF", b"PK"))
    else:
        assert str(figure) in content.decode().replace(",", "")
    if form == "html":
        page = content.decode()
        anchors = re.findall(r' id="([^"]+)"', page)
        assert len(anchors) == len(set(anchors))
        assert set(re.findall(r'href="#([^"]+)"', page)) <= set(anchors)
        assert "<b>x" not in page


def test_trace_opens_every_month(small, cli):
    assert cli("bill", "case.yaml", *MONTHS, "--trace").out.count("Derivation") == 2
