"""Compares each version of a real ordinance with the next, and holds the result against a plain split by article.

    python .ci/statute_pairs.py FOLDER      (FOLDER holds wheeling-rules/NN-DATE.md and ordinance-2015-egov.html)

The plain split shares no code with yakkan: it cuts the Markdown at each bold 第…条, and compares articles of one number.
"""

import re
import sys
import unicodedata
from itertools import pairwise
from pathlib import Path

from yakkan.model.source_layout import SourceLayout
from yakkan.source.comparison import DocumentDiff
from yakkan.source.copies import read_document
from yakkan.source.document import SourceText

KANJI = "[一二三四五六七八九十]+"
ARTICLE = re.compile(rf"^\*\*第({KANJI})条(?:の({KANJI}))?(から)?.*?\*\*", re.MULTILINE)
EXPECTED = {
    "01": {("changed", "27二ロ", "27二ロ"), ("changed", "27三", "27三")},
    "04": {("added", None, "27(1)四"), ("added", None, "27(2)")},
    "05": {("added", None, "26の2"), ("added", None, "26の3"), ("added", None, "31の2")},
    "07": {
        ("added", None, "27(1)三"),
        ("renumbered", "27(1)三", "27(1)四"),
        ("renumbered", "27(1)四", "27(1)五"),
    },
    "16": {*(("removed", str(number), None) for number in range(3, 8)), ("changed", "26の3", "31の2")},
}


def number(kanji):
    tens, ten, ones = kanji.rpartition("十")
    return "一二三四五六七八九".find(ones or "-") + 1 + 10 * bool(ten) * ("一二三四五六七八九".find(tens) + 1)


def plain_split(path):
    """The text of each article of the main provisions that is not deleted, by its number."""
    main = re.sub(r"(?m)^###.*|^\| ---.*", "", path.read_text("utf-8").partition("\n## 附則")[0])
    heads = list(ARTICLE.finditer(main))
    return {
        "の".join(str(number(part)) for part in head.groups()[:2] if part): "".join(
            unicodedata.normalize("NFKC", main[head.start() : end]).split()
        )
        for head, end in zip(heads, [*(head.start() for head in heads[1:]), len(main)], strict=True)
        if not head[3]
    }


def main(folder):
    paths, problems = sorted((folder / "wheeling-rules").glob("*.md")), []
    documents = {path: SourceText(read_document(path)[0], SourceLayout()) for path in paths}
    splits = {path: plain_split(path) for path in paths}
    for path, document in documents.items():
        found = [article.text for article in document.articles if article.text[0].isdigit()]
        if found != list(splits[path]) or document.unplaced:
            problems.append(f"{path.name}: read the articles {found}, and not {list(splits[path])}")
    for old, new in pairwise(paths):
        changes = {
            (change.kind, *(side and side.clause.text for side in (change.old, change.new)))
            for change in DocumentDiff(documents[old], documents[new]).changes
        }
        found = {
            head[0]
            for _, *sides in changes
            for side in sides
            if (head := re.match(r"\d+(の\d+)?", side or ""))
        }
        was, now = splits[old], splits[new]
        plain = {article for article in was | now if was.get(article) != now.get(article)}
        if found != plain:
            problems.append(
                f"{old.name}: missed {sorted(plain - found)}, and also found {sorted(found - plain)}"
            )
        problems += (f"{old.name}: no {change}" for change in EXPECTED.get(old.name[:2], set()) - changes)
    page = SourceText(read_document(folder / "ordinance-2015-egov.html")[0], SourceLayout())
    if [one.text for one in page.articles if one.text.isdigit()] != list(
        plain_split(folder / "ordinance-2015.md")
    ):
        problems.append("e-Gov's page has other articles than the Markdown of the same ordinance")
    print(f"Compared {len(paths) - 1} pairs of versions with a plain split by article", *problems, sep="\n")
    return bool(problems) or len(paths) < 2


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
