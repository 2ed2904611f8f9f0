"""The docs are run.

A page's blocks run in order, in a folder that holds a copy of examples/. A block marked `file=PATH` is saved there, and one
marked `file=PATH:N` replaces line N of that file. In a `console` block each `$ yakkan ...` is run, and must print what
follows it, where a line `...` stands for any lines. A `python` block is run, as a doctest if it has prompts.
A table after `<!-- typed into WORKBOOK [TABLE] -->` is typed into that form: beside the facts' labels, or on the table's sheet.
"""

import doctest
import os
import re
import shlex
import shutil
from pathlib import Path

import pytest
from forms import Form
from printed_paths import with_slashes

from yakkan.files.file_systems import DISK
from yakkan.testing.suite import cases_in

ROOT = Path(__file__).parents[1]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md"), *ROOT.glob("examples/**/*.md")])
BLOCK = re.compile(r"^```(\w+)(?: file=(\S+))?\n(.*?)^```$", re.MULTILINE | re.DOTALL)
TYPED = re.compile(r"^<!-- typed into (.+) -->\n((?:\|.*\n)+)", re.MULTILINE)


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def text_of(page):
    return page.read_text(encoding="utf-8")


def squeezed(text):
    return [" ".join(line.split()) for line in text.splitlines()]


def pattern_of(shown):
    return "".join(r"(?:.*\n)*?" if line == "..." else re.escape(line) + r"\n" for line in squeezed(shown))


def as_block(typed):
    return f"```typed file={typed[1].replace(' ', '/')}\n{typed[2]}```\n"


def type_into(table, workbook, fact=None):
    """Type a page's table into a form, having checked that the form has those labels, sections and headers."""
    head, _, *rows = (line.strip("| ").split(" | ") for line in table.splitlines())
    with Form(workbook) as form:
        if fact:
            assert [cell.value for cell in form.sheet(f"_sheet_{fact}")[1]] == head
            form.rows(f"_sheet_{fact}", *rows)
            return
        cells, section = {}, None
        for label, cell, *_ in form.sheet("_tariff").iter_rows():
            section = label.value[0] if re.match(r"\d\. ", label.value or "") else section
            cells[section, label.value] = cell
        for section, label, value in rows:
            cells[section, label].value = value


RUNNABLE = [
    pytest.param(page, marks=() if page.parent == ROOT or page.name == "guide.ja.md" else pytest.mark.slow)
    for page in PAGES
    if re.search("```(console|python)", text_of(page))
]
"""The pages that have something to run. Only those that a newcomer reads first are part of `make test`."""


@pytest.mark.parametrize("page", RUNNABLE, ids=name_of)
def test_a_page_runs(page, cli, write, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    names = {}
    for language, file, block in BLOCK.findall(TYPED.sub(as_block, text_of(page))):
        if language == "typed":
            type_into(block, *file.split("/"))
        elif mended := re.fullmatch(r"(.+):(\d+)", file):
            lines = text_of(Path(mended[1])).splitlines(keepends=True)
            lines[int(mended[2]) - 1] = block
            write(mended[1], "".join(lines).encode())
        elif file:
            write(file, block)
        elif language == "python":
            example = doctest.DocTestParser().get_doctest(block, names, name_of(page), None, 0)
            if example.examples:
                runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
                report = []
                assert not runner.run(example, out=report.append, clear_globs=False).failed, "".join(report)
                names = example.globs
            else:
                exec(block, names)
        elif language == "console":
            for command, shown in re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
                program, *arguments = shlex.split(command.replace("\\\n", " "))
                assert program == "yakkan", command
                target = arguments[-1] if arguments[-2:-1] == [">"] else None
                ran = cli(*arguments[: -2 if target else None])
                if target:
                    write(target, ran.out.encode())
                printed = (ran.err + ("" if target else ran.out)).replace(f"{tmp_path}{os.sep}", "")
                printed = "".join(line + "\n" for line in squeezed(with_slashes(printed)))
                assert re.fullmatch(pattern_of(shown), printed), f"$ {command}\n{printed[:3000]}"
                assert ran.code != 2 or not re.fullmatch(r"(\.\.\.\n)?", shown), f"$ {command}\n{printed}"


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    prose = re.sub("`[^`\n]*`", "", BLOCK.sub("", text_of(page)))
    for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", prose):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        if anchor:
            headings = re.findall("^#+ (.*)", text_of(target), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings
            ], link


def test_every_example_case_has_a_title_in_both_languages():
    titles = {
        f"{case.document.file.path}: {case.label.en}": case.label
        for case in cases_in([ROOT / "examples"], DISK)
    }
    assert len(titles) > 50
    assert [name for name, title in titles.items() if title.ja == title.en] == []
