"""Runs the source check on each bundled tariff, then shows that it cannot miss a slip in a rate.

    python .ci/source_check.py FOLDER      (FOLDER holds ID.txt for each tariff)

A rate is an amount of money, a percentage or a coefficient. Every slip must turn a clean check into a failing one:

- in the rules, each digit of each rate is changed to each of the other nine;
- in the document, one digit of each printed rate that a rule takes is changed;
- in the rules, each two rates of one unit in one article are swapped.
  Swaps that neither clause nor order can show, as of two percentages in one clause's formulas, are only counted.

Those are made in memory. A sample of the first two kinds also goes through real files and the command line.
"""

import contextlib
import io
import json
import random
import shutil
import sys
import tempfile
from collections import defaultdict
from copy import copy
from itertools import combinations
from pathlib import Path

from attrs import evolve

from yakkan.cli import main as yakkan
from yakkan.diagnostics import Snippet, SourceFile, YakkanError
from yakkan.files import folders
from yakkan.load.tariffs import find
from yakkan.model.clause import Clause
from yakkan.model.numbering import KANJI_DIGITS
from yakkan.source.copies import read_document
from yakkan.source.document import SourceText
from yakkan.source.matching import Matcher
from yakkan.source.printed import figures_in, meanings_of
from yakkan.source.stated import Citations, statement
from yakkan.source.verdict import SourceCheck
from yakkan.syntax.parser import parse

THROUGH_FILES = 2
DIGITS = ("0123456789", KANJI_DIGITS)


def slips(spelling):
    """Each way to change one digit."""
    for at, old in enumerate(spelling):
        for digits in (digits for digits in DIGITS if old in digits):
            yield from (spelling[:at] + new + spelling[at + 1 :] for new in digits if new != old)


def run(*arguments):
    """The command line's exit code and its JSON."""
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(io.StringIO()):
        code = yakkan(["check", *map(str, arguments), "--format", "json", "--lang", "en"])
    return code, json.loads(out.getvalue())


class Trial:
    """One tariff with its document."""

    def __init__(self, name, path):
        self.name, self.path, self.random = name, path, random.Random(name)
        self.version = find(name).latest
        self.tariff = self.version.program.tariff
        self.stated = statement(self.tariff)
        self.document = SourceText(read_document(path)[0], self.tariff.source)
        self.matcher = Matcher(self.document)
        self.matches = [
            m for m in self.matcher.matches(self.stated.figures) if m.figure.is_rate and not m.flaw
        ]
        self.rates = list(dict.fromkeys(match.figure for match in self.matches))
        waivers = [waiver for waiver in self.tariff.source.waivers if waiver.figure]
        self.waived = {meaning for waiver in waivers for meaning in meanings_of(waiver.figure.tree)}
        self.citations = {}
        self.by_article, self.articles = defaultdict(dict), defaultdict(set)
        for match in self.matcher.matches(self.stated.figures):
            if match.figure.is_rate or match.accounts_for:
                self.by_article[article := self.article(match.clause)][match.figure] = None
                self.articles[match.figure].add(article)

    def article(self, clause):
        """The article, or the area's table, that a clause lies in."""
        paths = (clause.path[:length] for length in range(len(clause.path), 1, -1))
        return next((path for path in paths if Clause(path, "") in self.document.articles), clause.path[:2])

    def near(self, article, kind):
        """The citations of one kind that lie over or under an article."""
        if (article, kind) not in self.citations:
            whole = Clause(article, "")
            clauses = getattr(self.stated, kind)
            self.citations[article, kind] = tuple(c for c in clauses if whole.holds(c) or c.holds(whole))
        return self.citations[article, kind]

    def fails(self, article, changed, document=None):
        """Whether the check fails with some figures changed. It is run on their article's rates alone, to save time."""
        part = copy(document or self.document)
        part.items = part.under(Clause(article, ""))
        part.articles = {}
        figures = tuple(changed.get(figure, figure) for figure in self.by_article[article])
        cited, passed_over = (self.near(article, kind) for kind in ("cited", "passed_over"))
        stated = Citations((), cited, passed_over, figures)
        matcher = Matcher(part) if document else copy(self.matcher)
        matcher.document = part
        return bool(SourceCheck(stated, self.tariff.source, matcher).run().faults)

    def controls(self):
        """Each article must pass unchanged, or a failure would show nothing."""
        return [f"{article} fails unchanged" for article in self.by_article if self.fails(article, {})]

    def slips_in_rules(self):
        for figure in self.rates:
            for spelling in slips(figure.literal.spelling):
                try:
                    literal = parse(Snippet(spelling, SourceFile("", spelling), 0)).tree
                except YakkanError:
                    yield True, figure, spelling  # such as 0,500: the file would not load
                    continue
                wrong = evolve(
                    figure, literal=evolve(literal, start=figure.literal.start, end=figure.literal.end)
                )
                is_absent = not wrong.is_plumbing and any(m.flaw for m in self.matcher.matches([wrong]))
                is_caught = (is_absent and not self.may_be_waived(wrong)) or any(
                    self.fails(article, {figure: wrong}) for article in self.articles[figure]
                )
                yield is_caught, figure, spelling

    def may_be_waived(self, figure):
        return bool(figure.meanings & self.waived)

    def printed_rates(self):
        """Each printed rate that a rule takes, with its item and a text in which one of its digits is changed."""
        hits = {hit.printed.start: (hit, match.figure) for match in self.matches for hit in match.hits}
        for (item, printed), figure in hits.values():
            spelled = self.document.text[printed.start : printed.end]
            if printed.is_rate and (choices := list(slips(spelled))):
                yield item, printed, figure, self.random.choice(choices)

    def slips_in_document(self):
        for item, printed, figure, spelling in self.printed_rates():
            wrong = copy(self.document)
            wrong.text = wrong.text[: printed.start] + spelling + wrong.text[printed.end :]
            wrong._figures = wrong._figures | {item: list(figures_in(wrong.text, item.body, item.end))}
            yield self.fails(self.article(item.clause), {}, wrong), figure, f"{spelling} in the document"

    @staticmethod
    def can_be_told(one, other):
        """Under one clause, only order tells rates apart: that of two cells of a table, or of two prices."""
        if one.clause != other.clause or (one.cell and other.cell):
            return True
        return one.is_money and not one.cell and not other.cell

    def swaps(self, *, promised):
        pairs = [
            (article, one, other)
            for article, figures in self.by_article.items()
            for one, other in combinations([figure for figure in figures if figure.is_rate], 2)
            if one.literal.kind == other.literal.kind and one.literal.value != other.literal.value
            if promised == self.can_be_told(one, other)
        ]
        for article, one, other in pairs:
            changed = {
                a: evolve(a, literal=evolve(b.literal, start=a.literal.start, end=a.literal.end))
                for a, b in ((one, other), (other, one))
            }
            yield self.fails(article, changed), one, f"{other.literal.spelling}, swapped with {other.place}"

    def through_files(self):
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch, self.name, self.version.folder.name)
            shutil.copytree(self.version.folder, folder)
            for figure in self.random.sample(self.rates, min(len(self.rates), THROUGH_FILES)):
                place, old = figure.place, figure.literal.spelling
                file = folder / Path(place.file).resolve().relative_to(self.version.folder.resolve())
                lines, new = file.read_text("utf-8").split("\n"), list(slips(old))[-1]
                line, at = lines[place.line - 1], place.column - 1
                assert line.startswith(old, at), place
                with edited(
                    file,
                    [*lines[: place.line - 1], line[:at] + new + line[at + len(old) :], *lines[place.line :]],
                ):
                    _, report = run(folder, "--source", self.path)
                yield any(new in fault["message"] for fault in report["errors"]), figure, f"{new} in its file"
            copied = Path(shutil.copy(self.path, scratch))
            copied.chmod(0o600)
            lines = copied.read_text("utf-8").split("\n")
            spots = [
                (figure, number, self.document.text[printed.start : printed.end], new)
                for _, printed, figure, new in self.printed_rates()
                for number in [self.document.shown.line_at(printed.start) - 1]
            ]
            spots = [spot for spot in spots if spot[2] in lines[spot[1]]]
            for figure, number, old, new in self.random.sample(spots, min(len(spots), THROUGH_FILES)):
                with edited(
                    copied, [*lines[:number], lines[number].replace(old, new, 1), *lines[number + 1 :]]
                ):
                    code, report = run(self.name, "--source", copied)
                yield code == 2 and bool(report["errors"]), figure, f"{new} in the document's file"


@contextlib.contextmanager
def edited(file, lines):
    before = file.read_bytes()
    file.write_text("\n".join(lines), "utf-8")
    yield
    file.write_bytes(before)


def main(sources):
    problems = []
    for name in folders.bundled():
        path = sources / f"{name}.txt"
        if yakkan(["check", name, "--source", str(path), "--lang", "en"]):
            problems.append(f"{name} does not match its document")
            continue
        trial = Trial(name, path)
        if SourceCheck(trial.stated, trial.tariff.source, trial.matcher).run().warnings:
            problems.append(f"{name} has a waiver or a misreading that does nothing")
        problems += trial.controls()
        for title, outcomes in (
            (f"digits changed in the {len(trial.rates)} rates of the rules", trial.slips_in_rules()),
            ("printed rates changed in the document", trial.slips_in_document()),
            ("pairs of rates swapped", trial.swaps(promised=True)),
            ("changes made in real files", trial.through_files()),
        ):
            tried = list(outcomes)
            missed = [
                f"{f.place}: {f.literal.spelling} as {slip} passes" for caught, f, slip in tried if not caught
            ]
            print(f"  Caught {len(tried) - len(missed):,} of {len(tried):,} {title}")
            problems += missed
        if others := [caught for caught, _, _ in trial.swaps(promised=False)]:
            print(
                f"  Caught {sum(others)} of {len(others)} other swaps under one clause, which the check may miss"
            )
        print()
    print(*problems, sep="\n")
    return bool(problems)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
