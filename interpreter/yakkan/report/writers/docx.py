"""The Word writer, which sets a document on A4. A chart is Word's own, and other pictures are left out."""

import io
import re
import zipfile
from typing import Any, assert_never

import yakkan
from yakkan.diagnostics import Language, Text
from yakkan.diagnostics.libraries import needing
from yakkan.report.document import (
    Cell,
    Chart,
    Document,
    Excerpt,
    Inset,
    PageBlock,
    Paragraph,
    Row,
    Section,
    Table,
    TimePlot,
    Waterfall,
    mark_note,
    plain,
    printed,
    runs,
)
from yakkan.report.provenance import Provenance
from yakkan.report.writers import NO_DATE, Written, measure
from yakkan.report.writers.terminal import visible

with needing("word", Text("Word", "Word の出力")):
    import docx
    from docx.enum.section import WD_ORIENT
    from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_LINE_SPACING, WD_TAB_ALIGNMENT
    from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
    from docx.opc.part import Part
    from docx.oxml import OxmlElement, parse_xml
    from docx.oxml.ns import nsdecls, qn
    from docx.shared import Emu, Mm, Pt, RGBColor
    from docx.text.paragraph import Paragraph as WordParagraph

_SIZE = 9
_MARGIN = 18
_SHORT_ROW = 600
"""A row of up to so many characters is kept on one page."""
_MANY_FIGURES, _CROWDED = 6, 84
_FONT, _FIXED_PITCH = "Yu Gothic", "Consolas"
_INK, _QUIET, _RULE, _TINT = "1C2430", "566070", "C9CFD7", "F1F3F6"
_CHART = "http://schemas.openxmlformats.org/drawingml/2006/chart"
_CHART_EDITS = (
    (rb"<c:printSettings>.*</c:printSettings>", rb'<c:externalData r:id="rId1"/>'),
    (rb'<c:pt idx="[0-9]+"><c:v></c:v></c:pt>', rb""),
    (rb"<c:chart>", rb'<c:roundedCorners val="0"/>\g<0>'),
    (rb"</c:title>|</c:legend>", rb'<c:overlay val="0"/>\g<0>'),
    (rb'(<c:txPr>(?:(?!<c:txPr>).)*</c:txPr>)(<c:overlay val="0"/>)(?=</c:legend>)', rb"\2\1"),
    (rb"<c:(?:scatterStyle|grouping) [^>]*>", rb'\g<0><c:varyColors val="0"/>'),
    (rb"</c:yVal>", rb'\g<0><c:smooth val="0"/>'),
    (rb"<c:cat>", rb'<c:invertIfNegative val="0"/>\g<0>'),
    (rb"</c:scaling>", rb'\g<0><c:delete val="0"/>'),
    (rb"<c:tickLblPos ", rb'<c:majorTickMark val="out"/><c:minorTickMark val="none"/>\g<0>'),
    (rb"</c:chart>", rb'<c:dispBlanksAs val="gap"/>\g<0>'),
)
"""What makes a workbook's chart fit for Word: a link to its figures, and the settings that only Excel takes for granted."""
_ALL_SIDES = ("top", "left", "bottom", "right", "insideH", "insideV")
_HEADINGS = {"Normal": _SIZE, "Title": 16, "Heading 1": 11, "Heading 2": _SIZE, "Heading 3": _SIZE}


def written(document: Document, provenance: Provenance, language: Language) -> Written:
    """Write a document as a Word file, with no dates in its archive."""
    word = _DocxWriter(document, provenance, language)
    for block, depth in printed([*document.blocks, *provenance.sections()]):
        word.add(block, depth)
    saved, undated = io.BytesIO(), io.BytesIO()
    word.file.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(undated, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return Written(undated.getvalue())


def _element(tag: str, *children: Any, **attributes: str) -> Any:
    """Make an element of Word's XML, for what python-docx has no call for."""
    element = OxmlElement(f"w:{tag}", {qn(f"w:{name}"): value for name, value in attributes.items()})
    element.extend(children)
    return element


class _DocxWriter:
    """A Word file that is being written: its page and styles are set, and then blocks are added."""

    def __init__(self, document: Document, provenance: Provenance, language: Language) -> None:
        self.language, self.file = language, docx.Document()
        page, sides = self.file.sections[0], (Mm(297), Mm(210)) if document.landscape else (Mm(210), Mm(297))
        page.orientation = WD_ORIENT.LANDSCAPE if document.landscape else WD_ORIENT.PORTRAIT
        page.page_width, page.page_height = sides
        page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Mm(_MARGIN)
        page.footer_distance = Mm(_MARGIN // 2)
        self._width = sides[0] - 2 * Mm(_MARGIN)
        self._set_styles()
        self._set_footer(page.footer.paragraphs[0], provenance)
        about = self.file.core_properties
        about.title, about.comments = visible(plain(document.title, language))[:255], ""
        about.author = about.last_modified_by = f"yakkan {yakkan.__version__}"
        about.created = about.modified = NO_DATE
        self._fill(self.file.add_paragraph(style="Title"), document.title)
        if document.subtitle:
            self._fill(self.file.add_paragraph(), document.subtitle, "quiet")

    def _set_styles(self) -> None:
        for name, size in _HEADINGS.items():
            style = self.file.styles[name]
            style.font.size, style.font.color.rgb = Pt(size), RGBColor.from_string(_INK)
            style.font.bold = name != "Normal"
            style.paragraph_format.space_after, style.paragraph_format.line_spacing = Pt(4), Pt(size * 3 // 2)
            fonts = style.element.get_or_add_rPr().get_or_add_rFonts()
            fonts.attrib.clear()
            for script in ("ascii", "hAnsi", "eastAsia"):
                fonts.set(qn(f"w:{script}"), _FONT)
            for border in style.element.xpath(".//w:pBdr"):
                border.getparent().remove(border)
        for spoken in self.file.styles.element.xpath("./w:docDefaults//w:lang"):
            spoken.set(qn("w:eastAsia"), "ja-JP")

    def _set_footer(self, paragraph: WordParagraph, provenance: Provenance) -> None:
        paragraph.style = "Normal"
        paragraph.paragraph_format.tab_stops.add_tab_stop(Emu(self._width), WD_TAB_ALIGNMENT.RIGHT)
        self._fill(paragraph, provenance.line(), "quiet")
        for lead, field in (("\t", "PAGE"), (" / ", "NUMPAGES")):
            paragraph.add_run(lead)
            paragraph._p.append(_element("fldSimple", _element("r"), instr=field))

    def _fill(self, paragraph: WordParagraph, cell: Cell, style: str = "", *, strikes: bool = True) -> None:
        """Add a cell's runs to a paragraph. Deleted words are struck out if `strikes`, and otherwise underlined."""
        for words, own, _ in runs(cell, self.language):
            font, marks = paragraph.add_run(visible(words)).font, {own, style}
            if "strong" in marks:
                font.bold = True
            if "code" in marks:
                font.name, font.size = _FIXED_PITCH, Pt(_SIZE - 1)
            if "quiet" in marks:
                font.color.rgb = RGBColor.from_string(_QUIET)
            if own == "deleted" and strikes:
                font.strike = True
            elif own in ("inserted", "deleted"):
                font.underline = True

    def add(self, block: PageBlock, depth: int) -> None:
        match block:
            case Section():
                self._fill(self.file.add_paragraph(style=f"Heading {min(depth + 1, 3)}"), block.title)
            case Paragraph():
                paragraph = self.file.add_paragraph()
                mark = {"warning": "strong", "note": "quiet"}.get(block.style, block.style)
                self._fill(paragraph, block.words, mark)
                if block.style in ("quotation", "formula", "code"):
                    paragraph.paragraph_format.left_indent = Pt(_SIZE)
            case Table():
                for size, *fit in measure.fitted(block, self.language, self._width * measure.EM // Pt(_SIZE)):
                    # Word breaks a figure that does not fit, and a bold or a substitute font is wider than was reckoned.
                    is_crowded = len(block.flush_right) > _MANY_FIGURES
                    self._table(block, min(size, _CROWDED) if is_crowded else size, *fit)
                self._fill(self.file.add_paragraph(), mark_note(block), "quiet")
            case Excerpt():
                self._fill(self.file.add_paragraph(style="List Bullet"), block.title)
            case Chart():
                self._chart(block)
            case Waterfall() | TimePlot():
                pass
            case _:
                assert_never(block)

    def _chart(self, chart: Chart) -> None:
        """Add a chart with the workbook that it is drawn from, so that Word can edit it."""
        from yakkan.report.writers.xlsx import chart_workbook

        if not (chart.at and chart.series):
            return
        workbook, package = chart_workbook(chart, self.language), self.file.part.package
        with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
            drawn = archive.read("xl/charts/chart1.xml")
        for pattern, replacement in _CHART_EDITS:
            drawn = re.sub(pattern, replacement, drawn)
        part = Part(package.next_partname("/word/charts/chart%d.xml"), CONTENT_TYPE.DML_CHART, drawn, package)
        name = package.next_partname("/word/embeddings/chart%d.xlsx")
        part.relate_to(Part(name, CONTENT_TYPE.SML_SHEET, workbook, package), RELATIONSHIP_TYPE.PACKAGE)
        link, number = self.file.part.relate_to(part, RELATIONSHIP_TYPE.CHART), self.file.part.next_id
        width = min(self._width, Mm(174))
        inline = parse_xml(
            f'<wp:inline {nsdecls("wp", "a", "c", "r")}><wp:extent cx="{width}" cy="{width * 5 // 9}"/>'
            f'<wp:docPr id="{number}" name="Chart {number}"/><a:graphic><a:graphicData uri="{_CHART}">'
            f'<c:chart r:id="{link}"/></a:graphicData></a:graphic></wp:inline>'
        )
        inline.docPr.set("descr", visible(plain(chart.title, self.language)))
        paragraph = self.file.add_paragraph()
        paragraph.paragraph_format.line_spacing_rule = WD_LINE_SPACING.SINGLE
        paragraph.add_run()._r.add_drawing(inline)

    def _inset(self, box: Any, inset: Inset) -> None:
        """Add a small table to a cell, between two empty paragraphs that take little room."""
        grid = box.add_table(0, inset.width)
        grid.autofit = False
        for column in grid.columns:
            column.width = Emu((box.width - Pt(_SIZE)) // inset.width)
        lines = (_element(side, val="single", sz="4", color=_QUIET) for side in _ALL_SIDES)
        grid._tbl.tblPr.insert_element_before(_element("tblBorders", *lines), "w:tblLayout", "w:tblLook")
        for row in inset.rows:
            boxes = list(grid.add_row().cells)
            for inner, words in zip(
                [boxes[0].merge(boxes[-1])] if len(row) == 1 else boxes, row, strict=False
            ):
                self._fill(inner.paragraphs[0], words, strikes=False)
                inner.paragraphs[0].paragraph_format.space_after = Pt(1)
        for paragraph in box.paragraphs:
            paragraph.paragraph_format.line_spacing = Pt(1)

    def _table(self, table: Table, size: int, band: list[int], widths: list[int]) -> None:
        """Add the columns in `band` of a table, in type of `size` percent."""
        if band[1:2] not in ([], [1]):
            self.file.add_paragraph()
        grid, right = self.file.add_table(0, len(band)), table.flush_right
        grid.autofit = False
        for column, width in zip(grid.columns, widths, strict=True):
            column.width = Emu(self._width * width // sum(widths))
        sides, colour = (_ALL_SIDES, _QUIET) if table.shares else (("bottom", "insideH"), _RULE)
        lines = (_element(side, val="single", sz="4", color=colour) for side in sides)
        settings = grid._tbl.tblPr
        settings.insert_element_before(_element("tblBorders", *lines), "w:tblLayout", "w:tblLook")
        padding = (_element(side, w=str(_SIZE * size // 10), type="dxa") for side in ("left", "right"))
        settings.insert_element_before(_element("tblCellMar", *padding), "w:tblLook")
        heads = [Row(list(table.heads))] if table.heads else []
        kept = (row for row in table.rows if measure.is_in_band(table, row, band))
        for number, row in enumerate([*heads, *kept]):
            is_head, added, cells = number < len(heads), grid.add_row(), table.cells(row)
            if sum(len(plain(cell, self.language)) for cell in cells) <= _SHORT_ROW:
                added._tr.get_or_add_trPr().append(_element("cantSplit"))
            if is_head:
                added._tr.get_or_add_trPr().append(_element("tblHeader"))
            boxes = list(added.cells)
            if row.role == "heading":
                boxes = [boxes[0].merge(boxes[-1])]
            style = "strong" if is_head else {"line": "", "part": "quiet"}.get(row.role, "strong")
            for box, column in zip(boxes, band, strict=False):
                paragraph = box.paragraphs[0]
                if isinstance(cell := cells[column], Inset):
                    self._inset(box, cell)
                else:
                    self._fill(paragraph, cell, style, strikes=not table.shares)
                layout = paragraph.paragraph_format
                layout.space_before = layout.space_after = Pt(2)
                if is_head or row.role == "heading":
                    layout.keep_with_next = True
                    box._tc.get_or_add_tcPr().append(_element("shd", val="clear", fill=_TINT))
                if is_head and table.shares:
                    layout.alignment = WD_ALIGN_PARAGRAPH.CENTER
                elif column in right and row.role != "heading":
                    layout.alignment = WD_ALIGN_PARAGRAPH.RIGHT
                elif row.role == "part" and column == 0:
                    layout.left_indent = Pt(_SIZE)
                for run in paragraph.runs if size < 100 else ():
                    run.font.size = Emu(Pt(_SIZE) * size // 100)
