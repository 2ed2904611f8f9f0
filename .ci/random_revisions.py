"""Revises each bundled tariff's document at random, makes the new version from the two, and shows that no edit is lost.

    python .ci/random_revisions.py FOLDER [SEED]      (FOLDER holds ID.txt for each tariff)

A revision changes figures and words, and inserts and deletes an item and an article, with the later marks renumbered. Every
edit must end as a figure that a rule took, with the new value, or as an open item on its clause. Nothing else may be
open, and with its items set aside the new version must not cite a clause that the new document lacks.
"""

import contextlib
import io
import json
import random
import re
import sys
import tempfile
from pathlib import Path

from yakkan.cli import main as yakkan
from yakkan.diagnostics import Snippet, SourceFile
from yakkan.files import folders
from yakkan.load.tariffs import find
from yakkan.model.clause import Clause
from yakkan.model.numbering import KANJI_DIGITS, NumberingLevel
from yakkan.source import markup
from yakkan.source.copies import read_document
from yakkan.source.document import SourceText
from yakkan.source.matching import Matcher
from yakkan.source.printed import figures_in, meanings_of
from yakkan.source.stated import statement
from yakkan.syntax.parser import parse

FIGURES, WORDS = 6, 6
SWAPS = {
    "切り捨て": "切り上げ",
    "四捨五入": "切り捨て",
    "以上": "未満",
    "以下": "超過",
    "ただし": "また",
    "および": "または",
    "及び": "又は",
    "場合": "時期",
}
LEVELS = [NumberingLevel.starting_with(mark) for mark in ("第一条", "第1条", "1", "(1)", "一", "イ", "(イ)")]
NEW_WORDS = ("災害に際しては別途協議のうえ特例を設ける。", "蓄電池を併設するときは事前に書面で届け出る。")


def run(*arguments):
    """The command line's exit code and its JSON."""
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(io.StringIO()):
        code = yakkan([*map(str, arguments), "--format", "json", "--lang", "en"])
    return code, json.loads(out.getvalue())


class Reviser:
    """One random revision of a document. Each of its `edits` is a description, a place in the old text and a new figure."""

    def __init__(self, tariff, path, seed):
        self.random, self.tariff = random.Random(f"{path.stem} {seed}"), tariff
        self.document = SourceText(read_document(path)[0], tariff.source)
        self.text, self.splices, self.edits, self.busy = self.document.shown.text, [], [], set()
        self.anchors = {item for item in self.document.items if not item.depth} | {self.document.items[0]}
        for depth in (1, 2):
            self.restructure(depth, inserts=True)
            self.restructure(depth, inserts=False)
        self.figures()
        self.words()

    def siblings(self, item):
        """An item and those that follow it under one clause, with their level, if their marks simply count up."""
        path = item.clause.path[: len(item.clause.path) - item.is_first_paragraph]
        later = self.document.items[self.document.items.index(item) :]
        later = [one for one in later if one.clause.path[: len(path) - 1] == path[:-1]]
        same = [one for one in later if len(one.clause.path) - one.is_first_paragraph == len(path)]
        marks = [markup.plain(self.text[one.mark : one.body]).replace(" ", "") for one in same]
        for level in LEVELS:
            if (
                marks[0] in level.printed
                and (at := level.printed.index(marks[0]))
                and level.printed[at : at + len(marks)] == tuple(marks)
            ):
                return (same, level, at) if len(same) > 1 and self.anchors.isdisjoint(same) else None
        return None

    def restructure(self, depth, *, inserts):
        """Insert or delete an article (depth 1) or an item, and renumber those after it."""
        items = [
            one
            for one in self.document.items
            if one.depth - one.is_first_paragraph and not one.clause.path[0][1]
        ]
        items = [one for one in items if min(len(one.clause.path) - 1 - one.is_first_paragraph, 2) == depth]
        for item in self.random.sample(items, len(items)):
            if self.text[: item.start].rstrip(" ")[-1:] != "\n" or not (found := self.siblings(item)):
                continue
            same, level, at = found
            if depth == 1 and not inserts:
                # Only the articles ahead of the inserted one move up, which leaves a gap in the numbers.
                same = [one for one in same if one not in self.busy]
                if len(same) < 2 or same[0] is not item:
                    continue
            under = self.document.items[self.document.items.index(item) : self.document.items.index(same[1])]
            if not self.busy.isdisjoint((*same, *under)) or (
                depth == 1 and inserts and len(same) > 0.5 * len(items)
            ):
                continue
            if inserts:
                self.splices.append((item.start, item.start, f"{level.printed[at]} {NEW_WORDS[depth - 1]}\n"))
            else:
                self.splices.append((item.start, under[-1].end, ""))
                self.busy.update(under)
            for number, one in list(enumerate(same, at))[not inserts :]:
                self.splices.append((one.mark, one.body, level.printed[number + (1 if inserts else -1)]))
            self.busy.update(same)
            self.edits.append(
                ("added" if inserts else "removed", item, NEW_WORDS[depth - 1] if inserts else None)
            )
            return

    def is_free(self, item, start):
        line = self.text.find("\n", item.start)
        is_anchor = item in self.anchors and start < line
        return (
            not is_anchor
            and not any(first <= start < last for first, last, _ in self.splices)
            and item not in self.touched
        )

    @property
    def touched(self):
        return {item for kind, item, _ in self.edits if kind != "added"}

    def figures(self):
        """Change the last digit of some rates that rules take, of some of their other figures, and of any rates."""
        matches = Matcher(self.document).matches(statement(self.tariff).figures)
        taken = list(
            dict.fromkeys(hit for match in matches if not match.figure.is_plumbing for hit in match.hits)
        )
        others = [
            (item, one) for item in self.document.items for one in self.document.figures(item) if one.is_rate
        ]
        for hits in ([hit for hit in taken if hit.printed.is_rate], taken, others):
            for item, printed in self.random.sample(hits, min(FIGURES, len(hits))):
                old = self.document.text[printed.start : printed.end]
                digit = re.search(f"[0-9{KANJI_DIGITS[1:]}](?=[^0-9{KANJI_DIGITS}]*$)", old)
                if digit and self.is_free(item, printed.start):
                    digits = "0123456789" if digit[0].isascii() else KANJI_DIGITS
                    new = old[: digit.start()] + digits[digits.index(digit[0]) % 9 + 1] + old[digit.end() :]
                    self.splices.append((printed.start, printed.end, new))
                    self.edits.append(("figure", item, new))

    def words(self):
        spots = [
            (item, word)
            for item in self.document.items
            for word in re.compile("|".join(SWAPS)).finditer(self.text, item.body, item.end)
        ]
        for item, word in self.random.sample(spots, min(WORDS, len(spots))):
            if self.is_free(item, word.start()):
                self.splices.append((*word.span(), SWAPS[word[0]]))
                self.edits.append(("words", item, SWAPS[word[0]]))

    def revised(self):
        text = self.text
        for start, end, new in sorted(self.splices, reverse=True):
            text = text[:start] + new + text[end:]
        return text


def outcomes(name, path, seed, scratch):
    """Yield how each edit of one revision ended, and None with a problem for whatever is wrong."""
    reviser = Reviser(find(name).latest.program.tariff, path, seed)
    old, new, home = scratch / f"{name}-old.txt", scratch / f"{name}-new.txt", scratch / name
    old.write_text(reviser.text, "utf-8")
    new.write_text(reviser.revised(), "utf-8")
    code, made = run("new", "version", name, "2099-04-01", "--source", old, "--source", new, "-o", home)
    if code:
        yield None, f"new version fails: {made}"
        return
    tariff = find(made["folder"]).latest.program.tariff
    left, items = set(), {item["clause"]: item for item in made["open_items"]}
    for kind, item, words in reviser.edits:
        clause = item.clause
        for _, renumbering in tariff.renumberings:
            clause = renumbering.of(clause)
        if kind == "added":
            found = [key for key, one in items.items() if one["kind"] == kind and words in one["wording"][0]]
        else:
            found = [
                key
                for key in items
                if Clause.parse(key).holds(clause) and (key == clause.text or kind == "removed")
            ]
            found = found or [
                key for key in items if f"{key}(1)" == clause.text or key == f"{clause.text}(1)"
            ]
        figures = [one for one in made["taken"] if kind == "figure" and Clause.parse(one["clause"]) == clause]
        for one in figures:
            literal = parse(Snippet(one["new"], SourceFile("", one["new"]), 0)).tree
            if not any(
                meanings_of(literal) & printed.meanings
                for printed in figures_in(f"{words}を", 0, len(words) + 1)
            ):
                yield None, f"{one['rule']} took {one['new']} for {words}"
        left.update(found)
        yield (
            "open" if found else "taken" if figures else None,
            f"{kind} {words or ''} in {item.clause} ends in silence",
        )
    for key in items.keys() - left:
        if items[key]["kind"] != "renumbered":
            yield None, f"{items[key]} is open, though nothing was done to it"
    code, report = run("check", made["folder"], "--source", new)
    faults = report["errors"]
    if code != 2 or sum(fault["code"] == "open-item" for fault in faults) != len(made["open_items"]):
        yield None, "check --source does not fail with each open item"
    spellings = [one["new"] for one in made["taken"]]
    for fault in faults:
        is_lost = fault["code"] == "clause-not-found" and not re.search("旧|ただし書", fault["message"])
        if is_lost or (
            fault["code"] == "figure-not-found"
            and fault["message"].split(" does not")[0] in spellings
            and "changes.yaml" in fault["file"]
        ):
            yield None, fault["message"]


def main(sources, seed):
    problems, taken = [], 0
    with tempfile.TemporaryDirectory() as scratch:
        for name in folders.bundled():
            if (path := sources / f"{name}.txt").exists():
                ended = list(outcomes(name, path, seed, Path(scratch)))
                ways = [way for way, _ in ended]
                taken += ways.count("taken")
                print(
                    f"{name}: {ways.count('taken')} edits were taken as figures, and {ways.count('open')} are open items"
                )
                problems += (f"{name}: {problem}" for way, problem in ended if way is None)
                problems += [f"{name}: no edit was made"] * (not ended)
    problems += ["no figure at all was taken"] * (not taken)
    print(*problems, sep="\n")
    return bool(problems)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), sys.argv[2] if sys.argv[2:] else "0"))
