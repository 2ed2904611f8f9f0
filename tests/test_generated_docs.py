"""The generated parts of the manual are up to date, and each Japanese page has the shape of its English one."""

import re
import runpy
from pathlib import Path
from types import SimpleNamespace

import pytest

ROOT = Path(__file__).parents[1]
generator = SimpleNamespace(**runpy.run_path(str(ROOT / "docs/generate.py")))


def test_no_page_is_out_of_date():
    stale = [page.name for page in generator.pages() if generator.generated(page) != page.read_text("utf-8")]
    assert not stale, "run python docs/generate.py"


@pytest.mark.parametrize("page", ["commands.md", "commands.ja.md"])
def test_the_first_table_lists_every_command(page):
    table = re.search(r"(?:^\|.*\n)+", (ROOT / "docs" / page).read_text("utf-8"), re.MULTILINE)[0]
    assert set(re.findall(r"^\| \[?`([a-z]+(?: [a-z]+)?)", table, re.MULTILINE)) == set(
        generator.every_command()
    )
