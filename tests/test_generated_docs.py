"""The generated parts of the manual are up to date, and each Japanese page has the shape of its English one."""

import re
import runpy
from pathlib import Path
from types import SimpleNamespace

import pytest

ROOT = Path(__file__).parents[1]
generator = SimpleNamespace(**runpy.run_path(str(ROOT / "docs/generate.py")))
JAPANESE = [ROOT / "README.ja.md", *(page for page in generator.pages() if page.name.endswith(".ja.md"))]


def test_no_page_is_out_of_date():
    stale = [page.name for page in generator.pages() if generator.generated(page) != page.read_text("utf-8")]
    assert not stale, "run python docs/generate.py"


@pytest.mark.parametrize("page", ["commands.md", "commands.ja.md"])
def test_the_first_table_lists_every_command(page):
    table = re.search(r"(?:^\|.*\n)+", (ROOT / "docs" / page).read_text("utf-8"), re.MULTILINE)[0]
    assert set(re.findall(r"^\| \[?`([a-z]+(?: [a-z]+)?)", table, re.MULTILINE)) == set(
        generator.every_command()
    )


def shape(page):
    """For each section, its level and how many blocks, rows of tables and items of lists it has."""
    text = re.sub(r"^```.+?^```$", "```", page.read_text("utf-8"), flags=re.MULTILINE | re.DOTALL)
    sections = re.split(r"^(?=#+ )", text, flags=re.MULTILINE)[1:]
    marks = ("```", r"\|", "- ")
    counts = ([len(re.findall(f"^{mark}", section, re.MULTILINE)) for mark in marks] for section in sections)
    return [(section.index(" "), *count) for section, count in zip(sections, counts, strict=True)]


@pytest.mark.parametrize("page", JAPANESE, ids=lambda page: page.name)
def test_a_japanese_page_has_all_that_the_english_one_has(page):
    assert shape(page) == shape(page.with_name(page.name.replace(".ja.", ".")))
