"""One made-up statute in each format, and the numbering that is found in it."""

import io
from pathlib import Path

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from yakkan.model.source_layout import SourceLayout
from yakkan.source.copies import read_document
from yakkan.source.document import SourceText

TEXT = """\
第一章　総則
（料金）
第一条　料金は、次に掲げる額とする。
一　基本料金　百円
一の二　割増料金
２　単価は、次の表による。
区分\t単価
高圧\t二円
第一条の二　第一条の額は、税を含む。
第二条から第八条まで　削除
第九条　端数は、切り捨てる。
附　則
この省令は、公布の日から施行する。
附　則　（令和元年省令第一号）　抄
第一条　この省令は、七月一日から施行する。
第二十条　なお従前の例による。
別表第一（第一条関係）
係数\t〇・五
"""
MARKDOWN = """\
---
title: "見本"
---
### 第一章　総則
**第一条（料金）**　料金は、次に掲げる額とする。
- 一　基本料金　百円
- 一の二　割増料金

**２**　単価は、次の表による。

| 区分 | 単価 |
| --- | --- |
| 高圧 | 二円 |

**第一条の二**　[第一条](#1)の額は、税を含む。
**第二条から第八条まで**　削除
**第九条**　端数は、切り捨てる。
## 附則
この省令は、公布の日から施行する。
## 附則
**第一条**　この省令は、七月一日から施行する。
**第二十条**　なお従前の例による。
**別表第１（第一条関係）**
| 係数 | 〇・五 |
"""
HTML = """\
<HTML><HEAD><META content="text/html; charset=shift_jis"><TITLE>見本</TITLE><STYLE>p {}</STYLE></HEAD><BODY>
<A HREF="#1">第一章　総則（第一条―第九条）</A><BR><A>附則</A><P><B>第一章　総則</B>
<DIV>（料金）</DIV><DIV><B>第一条</B>
　料金は、次に<ruby>掲<rt>かか</rt></ruby>げる額とする。<DIV>一　基本料金　百円<DIV>一の二　割増料金</DIV></DIV>
<DIV><B>２</B>　単価は、次の表による。<TABLE><TR><TD>
区分<TD>単価<TR><TD>高圧</TD><TD>二円</TD></TABLE><P>第一条の二　<A>第一条</A>
の額は、税を含む。<P>第二条から第八条まで　削除<P>第九条　端数は、切り捨てる。<P>附　則<BR>この省令は、公布の日から施行する。
<P>附　則　（令和元年省令第一号）<P>第一条　この省令は、七月一日から施行する。<P>第二十条　なお従前の例による。
<P>別表第一（第一条関係）<TABLE><TR><TD>係数<TD>〇・五</TABLE>
"""


def article(title, words):
    paragraph = f"<Paragraph Num='1'><ParagraphNum/><ParagraphSentence><Sentence>{words}</Sentence></ParagraphSentence></Paragraph>"
    return f"<Article><ArticleTitle>{title}</ArticleTitle>{paragraph}</Article>"


def table(*rows):
    cells = (
        "".join(f"<TableColumn><Sentence>{cell}</Sentence></TableColumn>" for cell in row) for row in rows
    )
    return (
        f"<TableStruct><Table>{''.join(f'<TableRow>{row}</TableRow>' for row in cells)}</Table></TableStruct>"
    )


XML = f"""\
<?xml version="1.0" encoding="UTF-8"?>
<DataRoot><Result><Code>0</Code></Result><Law><LawNum>令和元年省令第九号</LawNum><LawBody><LawTitle>見本</LawTitle>
<TOC><TOCLabel>目次</TOCLabel><TOCChapter><ChapterTitle>第一章　総則</ChapterTitle></TOCChapter></TOC>
<MainProvision><Chapter><ChapterTitle>第一章　総則</ChapterTitle>
<Article><ArticleCaption>（料金）</ArticleCaption><ArticleTitle>第一条</ArticleTitle>
  <Paragraph Num="1"><ParagraphNum/><ParagraphSentence>
    <Sentence>料金は、次に<Ruby>掲<Rt>かか</Rt></Ruby>げる額とする。</Sentence></ParagraphSentence>
    <Item><ItemTitle>一</ItemTitle><ItemSentence><Column><Sentence>基本料金</Sentence></Column>
      <Column><Sentence>百円</Sentence></Column></ItemSentence></Item>
    <Item><ItemTitle>一の二</ItemTitle><ItemSentence><Sentence>割増料金</Sentence></ItemSentence></Item></Paragraph>
  <Paragraph Num="2"><ParagraphNum/><ParagraphSentence><Sentence>単価は、次の表による。</Sentence></ParagraphSentence>
    {table(("区分", "単価"), ("高圧", "二円"))}</Paragraph></Article>
{article("第一条の二", "第一条の額は、税を含む。")}{article("第二条から第八条まで", "削除")}{article("第九条", "端数は、切り捨てる。")}
</Chapter></MainProvision>
<SupplProvision><SupplProvisionLabel>附　則</SupplProvisionLabel><Paragraph Num="1"><ParagraphNum/>
  <ParagraphSentence><Sentence>この省令は、公布の日から施行する。</Sentence></ParagraphSentence></Paragraph></SupplProvision>
<SupplProvision AmendLawNum="令和元年省令第一号"><SupplProvisionLabel>附　則</SupplProvisionLabel>
{article("第一条", "この省令は、七月一日から施行する。")}{article("第二十条", "なお従前の例による。")}</SupplProvision>
<AppdxTable><AppdxTableTitle>別表第一</AppdxTableTitle><RelatedArticleNum>（第一条関係）</RelatedArticleNum>
{table(("係数", "〇・五"))}</AppdxTable></LawBody></Law></DataRoot>
"""


def saved(file):
    file.save(held := io.BytesIO())
    return held.getvalue()


def word_file():
    file = docx.Document()
    file.sections[0].header.paragraphs[0].text = "見本"
    for line in TEXT.splitlines():
        if "\t" in line:
            for cell, words in zip(file.add_table(1, 2).rows[0].cells, line.split("\t"), strict=True):
                cell.text = words
        else:
            file.add_paragraph(line)
    return saved(file)


def outline(path):
    return [item.clause.text for item in SourceText(read_document(Path(path))[0], SourceLayout()).items]


@pytest.mark.parametrize(
    ("name", "content"),
    [("a.md", MARKDOWN), ("a.html", HTML.encode("cp932")), ("a.xml", XML), ("a.docx", word_file())],
    ids=["Markdown", "HTML", "XML", "Word"],
)
def test_each_format_gives_the_same_clauses_and_wording(cli, write, name, content):
    write("plain.txt", TEXT)
    write(name, content)
    clauses = "1(1)|1(1)一|1(1)一の二|1(2)|1の2|2|9|附則|附則その2|附則その2 1|附則その2 20|別表第1"
    assert outline(name) == outline("plain.txt") == clauses.split("|")
    assert cli("diff", "plain.txt", name, "--format", "json").json["clauses"] == []
    write("plain.txt", TEXT.replace("二円", "三円"))
    (change,) = cli("diff", "plain.txt", name, "--format", "json").json["clauses"]
    assert (change["new"], change["edits"]) == ("1(2)", [{"kind": "figure", "old": "三円", "new": "二円"}])


def test_words_own_numbers_are_written_out_and_tracked_changes_accepted(write):
    file, w = docx.Document(), nsdecls("w")
    forms = (("decimalFullWidth", "第%1条"), ("decimal", "(%2)"), ("irohaFullWidth", "%3"))
    levels = "".join(
        f'<w:lvl w:ilvl="{n}"><w:start w:val="1"/><w:numFmt w:val="{form}"/><w:lvlText w:val="{text}"/></w:lvl>'
        for n, (form, text) in enumerate(forms)
    )
    numbering = file.part.numbering_part.element
    numbering.insert(0, parse_xml(f'<w:abstractNum {w} w:abstractNumId="90">{levels}</w:abstractNum>'))
    numbering.append(parse_xml(f'<w:num {w} w:numId="90"><w:abstractNumId w:val="90"/></w:num>'))
    for level in (0, 1, 1, 2, 2, 0, 1):
        paragraph = file.add_paragraph("料金")._p
        paragraph.insert(
            0,
            parse_xml(
                f'<w:pPr {w}><w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="90"/></w:numPr></w:pPr>'
            ),
        )
    paragraph.append(parse_xml(f"<w:del {w}><w:r><w:delText>100円</w:delText></w:r></w:del>"))
    paragraph.append(parse_xml(f"<w:ins {w}><w:r><w:t>200円</w:t></w:r></w:ins>"))
    path = write("terms.docx", saved(file))
    assert outline(path) == ["1", "1(1)", "1(2)", "1(2)イ", "1(2)ロ", "2", "2(1)"]
    assert read_document(path)[0].text.endswith("(1) 料金200円\n")


@pytest.mark.parametrize(
    ("text", "clauses"),
    [
        (
            "第1条（料金）\n甲です。\n2 乙です。\n(1) 丙\n(2) 丁\n第2条（支払）\n戊です。",
            "1(1) 1(2) 1(2)(1) 1(2)(2) 2",
        ),
        ("第1条 料金\nア 甲\n(1) 乙\n(2) 丙\nイ 丁\nウ 戊", "1 1ア 1ア(1) 1ア(2) 1イ 1ウ"),
        ("第1章 総則\n1 適用\n2 定義\n第2章 料金\n3 単価", "1 2 3"),
        ("第1章 総則\n(1) 甲\n(2) 乙\n第2章 料金\n丙", "1 1(1) 1(2) 2"),
        ("第二十七条　甲とする。\n第二十七条の二の二　乙とする。\n第百一条　丙とする。", "27 27の2の2 101"),
        ("第一条甲とする。\n第一条の二乙は、\n第一条の二の規定による。\n第二条丙とする。", "1 1の2 2"),
        ("第1 目的\n甲です。\n第2 額\n1 乙\nア. 丙\nイ. 丁\n2 戊", "1 2 2.1 2.1ア 2.1イ 2.2"),
        ("<html><h2>第1条 料金</h2><ol><li>甲<li>乙</ol>", "1 1.1 1.2"),
    ],
)
def test_the_numbering_is_found_without_a_description(write, text, clauses):
    assert outline(write("terms.txt", text)) == clauses.split()


def test_an_article_that_an_amendment_quotes_is_not_the_statutes_own(write):
    quoted = f"<AmendProvision><NewProvision>{article('第三十条', '料金は十円とする。')}</NewProvision></AmendProvision>"
    amending = article("第一条", "電気事業法の一部を次のように改正する。").replace(
        "</Paragraph>", f"{quoted}</Paragraph>"
    )
    law = f"<Law><MainProvision>{amending}{article('第二条', '公布の日から施行する。')}</MainProvision></Law>"
    assert outline(write("law.xml", law)) == ["1", "2"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("<?xml version='1.0'?><Law><LawBody>", "a.xml:1  this XML is damaged"),
        ("<?xml version='1.0'?><rates/>", "not a statute in e-Gov's form"),
        (b"\xd0\xcf\x11\xe0", "an old or protected Word or Excel file"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused(cli, write, content, message):
    write("plain.txt", TEXT)
    ran = cli("diff", "plain.txt", write("a.xml", content).name)
    assert ran.code == 2 and message in ran.err


RULES = "no_calculation: [{clause: 1, en: Rates}, {clause: 9, en: Ends}, {clause: 附則, en: Dates}, {clause: 別表第一, en: Table}]\n"


@pytest.mark.parametrize(
    ("rules", "text", "message"),
    [
        ("", TEXT, "nothing accounts for 1の2"),
        (
            "rules: {a: {clause: 1の2, value: 1}, b: {clause: 4, value: 1}}",
            TEXT,
            "the document has deleted 4",
        ),
        (
            "rules: {a: {clause: 1の2, value: 1}}",
            TEXT.replace("附　則\n", "第三条　追加する。\n附　則\n", 1),
            "could not be placed",
        ),
        ("", "見出しのない文です。", "no numbered article was found"),
        ("", "料金は100円です。\n別表第一\n表です。", "the text before 別表第1 is more than a preamble"),
    ],
    ids=["branch", "deleted", "out of order", "no numbering", "no main text"],
)
def test_a_check_says_what_it_could_not_account_for(cli, write, rules, text, message):
    write("law/tariff.yaml", RULES + rules)
    ran = cli("check", "law", "--source", write("law.txt", text).name)
    assert ran.code == 2 and message in ran.err and "no faults" not in ran.out
    write("law/tariff.yaml", RULES + "rules: {a: {clause: 第一条の二, value: 1}}")
    assert cli("check", "law", "--source", write("law.txt", TEXT).name).code == 0
