"""What a document says by its formatting: struck words, superscripts, equations, pictures, merged cells and footers."""

import io
from pathlib import Path

import docx
import pytest
import typst
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from yakkan.model.source_layout import SourceLayout
from yakkan.source.copies import read_document
from yakkan.source.document import SourceText


def word(body="", then=None):
    file = docx.Document()
    file.styles.add_style("Gone", WD_STYLE_TYPE.CHARACTER).font.strike = True
    file.styles.add_style("AlsoGone", WD_STYLE_TYPE.CHARACTER).base_style = file.styles["Gone"]
    file.add_paragraph("見本約款")
    file.add_paragraph("第1条 料金")._p.addnext(parse_xml(f"<w:p {nsdecls('w', 'm')}>{body}</w:p>"))
    if then:
        then(file)
    file.save(held := io.BytesIO())
    return held.getvalue()


def run(words, look=""):
    return f"<w:r><w:rPr>{look}</w:rPr><w:t>{words}</w:t></w:r>"


def page(body):
    return f"<html><style>.gone {{ text-decoration: line-through }}</style><p>第1条 料金<p>{body}"


def pdf(body):
    return typst.compile(body.encode())


def law(sentence):
    return f"<Law><MainProvision><Sentence>{sentence}</Sentence></MainProvision></Law>"


def term(words):
    return f"<m:r><m:t>{words}</m:t></m:r>"


def fraction(above, below):
    return f"<m:f><m:num>{term(above)}</m:num><m:den>{term(below)}</m:den></m:f>"


def last_line(path):
    text = SourceText(read_document(Path(path))[0], SourceLayout()).shown.text
    return "".join(text.strip().splitlines()[-1].split())


LOOKS = ("<w:strike/>", "<w:dstrike/>", "<w:vanish/>", '<w:rStyle w:val="AlsoGone"/>')
RUBY_FIELD = (
    r'<w:r><w:instrText>EQ \* jc2 \o\ad(\s\up 9(えん),円)</w:instrText><w:fldChar w:fldCharType="end"/></w:r>'
)
READINGS = [
    *((word, run("55", look) + run("66円", '<w:strike w:val="0"/>'), "66円") for look in LOOKS),
    (
        word,
        run("66")
        + f"<w:r><w:ruby><w:rt>{run('えん')}</w:rt><w:rubyBase>{run('円')}</w:rubyBase></w:ruby></w:r>",
        "66円",
    ),
    (word, run("66") + RUBY_FIELD, "66円"),
    (word, run("年10") + run("1", '<w:vertAlign w:val="superscript"/>') + run("%"), "年10^1%"),
    (word, f"<m:oMath><m:d><m:e>{term('A-B')}</m:e></m:d>{term('×C')}</m:oMath>", "(A-B)×C"),
    (word, f"<m:oMath>{fraction('A-B', 'C')}</m:oMath>", "(A-B)/C"),
    (word, f"<m:oMath>{term('A-')}{fraction('B', 'C')}</m:oMath>", "A-(B/C)"),
    (page, "<s>44</s><strike>5</strike><span class='gone'>5</span>66円", "66円"),
    (page, "年10<sup>1</sup>%", "年10^1%"),
    (page, "<math><mfrac><mrow><mi>A</mi><mo>-</mo><mi>B</mi></mrow><mi>C</mi></mfrac></math>", "((A-B)/C)"),
    (law, "年10<Sup>1</Sup>%", "年10^1%"),
    (str, "~~55~~<del>5</del>66<ruby>円<rt>えん</rt></ruby>", "66円"),
    (str, "年10¹%、10<sup>注1</sup>%、22mm²", "年10^1%、10^[注1]%、22mm²"),
    (pdf, "Rate #strike[55]#underline[66] yen", "Rate66yen"),
    (pdf, "Rate 10#super(typographic: false)[1]%", "Rate10^1%"),
    (pdf, "#table(columns: 2, [Rate], [66])", "Rate66"),
]


@pytest.mark.parametrize(("make", "body", "read"), READINGS, ids=range(len(READINGS)))
def test_formatting_is_not_merged_into_the_wording(write, make, body, read):
    assert last_line(write("terms", make(body))) == read


def table(*corners):
    def add(file):
        made = file.add_table(2, 3)
        made.cell(0, 0).text, made.cell(0, 1).text, made.cell(1, 0).text = "割引", "110円", "会費"
        if corners:
            made.cell(0, 1).merge(made.cell(*corners))

    return word(then=add)


def footer(words):
    return word(then=lambda file: file.sections[0].footer.paragraphs[0].add_run(words))


def picture(colour):
    image = typst.compile(f"#set page(width: 4pt, height: 4pt, fill: {colour})".encode(), format="png")
    return word(then=lambda file: file.add_picture(io.BytesIO(image)))


@pytest.mark.parametrize(
    ("copies", "changed"),
    [
        (lambda: (word(run("半額です。")), word(run("半額です。", "<w:strike/>"))), ["1"]),
        (lambda: (picture("red"), picture("blue")), ["1"]),
        (lambda: (picture("red"), picture("red")), []),
        (lambda: (table(), table(0, 2)), ["1"]),
        (lambda: (table(0, 2), table(1, 1)), ["1"]),
        (
            lambda: [page(f"<table><tr><td>甲<td{rest}</table>") for rest in (">1円<td>", " colspan=2>1円")],
            ["1"],
        ),
        (lambda: (footer("価格は税込"), footer("価格は税抜")), ["前文"]),
        (lambda: (footer("見本 1"), footer("約款 2")), []),
    ],
    ids=["struck", "picture", "same picture", "merged", "merged down", "colspan", "footer", "running foot"],
)
def test_a_change_that_is_not_in_the_plain_words_is_found(cli, write, copies, changed):
    paths = [write(name, content).name for name, content in zip("ab", copies(), strict=True)]
    paths = [Path(path).rename(f"{path}.txt").name for path in paths]
    assert [one["new"] for one in cli("diff", *paths, "--format", "json").json["clauses"]] == changed


def test_a_picture_that_was_not_compared_is_named(cli, write):
    write("a.html", page("<img src='a.png'>"))
    write("b.html", page("<img src='b.png'>"))
    assert "Pictures were not compared" in cli("diff", "a.html", "b.html").out
