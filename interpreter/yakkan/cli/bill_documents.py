"""The printing of each bill of a portfolio as a document of its own, into a folder."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable, Iterator
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import evolve, frozen

from yakkan.cli.bills import show_bill
from yakkan.cli.output import Output
from yakkan.diagnostics import Text
from yakkan.files.writing import check_writable
from yakkan.report.views import ViewOptions

if TYPE_CHECKING:
    from yakkan.cli.progress import Progress
    from yakkan.portfolio.portfolio import Portfolio
    from yakkan.portfolio.totals.grouped_bills import GroupedJob
    from yakkan.report.batch_files import Gathered

_SUFFIXES = {"text": "txt", "markdown": "md"}
_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]) *(\..*)?", re.IGNORECASE)
_LONGEST = 60
_PRINTING = Text("Printing the documents", "計算書を出力中")


def file_stems(names: Iterable[str]) -> Iterator[str]:
    """Make a file's name of each of some distinct names, which every system allows and tells from the others.

    One that has to be changed ends with a digest of what it was.

    >>> list(file_stems(["A-1", "a-1", "../x", "con"]))
    ['A-1', 'a-1-2f8fe63a', '_x-d6b96a97', '_con-1143da2b']
    """
    taken = set[str]()
    for name in names:
        plain = unicodedata.normalize("NFC", name)
        stem = "".join(c if c.isprintable() and c not in '<>:"/\\|?*' else "_" for c in plain)
        stem = stem.lstrip(". ~-")[:_LONGEST].rstrip(". ")
        stem = "_" * bool(_DEVICE.fullmatch(stem)) + stem
        again = stem != name
        while again or stem.casefold() in taken:
            stem, again = f"{stem}-{hashlib.sha256(name.encode()).hexdigest()[:8]}", False
        taken.add(stem.casefold())
        yield stem


class _Printer(Output):
    """An output to one file after another, which keeps its warnings and does not announce each file."""

    def __init__(self, output: Output, format_name: str) -> None:
        super().__init__(output.language)
        self.guard, self.errors, self.format = output.guard, output.errors, format_name
        self.warnings: dict[Text, None] = {}

    def warn(self, warnings: Iterable[Text]) -> None:
        self.warnings.update(dict.fromkeys(warnings))

    def announce(self) -> None:
        pass


@frozen
class BillDocuments:
    """The documents that `batch` is to print: the `folder`, their format, and whether they are customers' copies."""

    folder: Path
    format_name: str
    for_customer: bool

    def check(self) -> None:
        """Refuse, before a long run, a folder that cannot be written in, or a format whose library is missing."""
        check_writable([self.folder / ".yakkan"])
        if self.format_name != "json":
            import_module(f"yakkan.report.writers.{self.format_name}")

    def paths(self, bills: "Gathered", *, has_months: bool) -> Iterator[Path]:
        suffix = _SUFFIXES.get(self.format_name, self.format_name)
        names = ("_".join(key) for key in bills.texts(range(1 + has_months)))
        return (self.folder / f"{stem}.{suffix}" for stem in file_stems(names))

    def write(
        self,
        output: Output,
        portfolio: "Portfolio",
        bills: "Gathered",
        job: "GroupedJob",
        progress: "Progress",
    ) -> list[Text]:
        """Print the invoice and the workings of each bill, titled with its kept columns too. Return the writers' warnings."""
        printer, has_months = _Printer(output, self.format_name), portfolio.months is not None
        options = ViewOptions(output.language, printer.is_text, for_customer=self.for_customer)
        options = options._replace(workings="flat" if self.format_name == "csv" else "after")
        keys, result = range(1 + has_months), next(iter(job.job.results))
        found = portfolio.calculations(bills.texts(keys))
        paths = self.paths(bills, has_months=has_months)
        for printer.file, calculation, words in zip(
            paths, found, bills.texts(range(len(keys) + len(job.grouping.kept))), strict=True
        ):
            label = Text(*(" · ".join(filter(None, (own, *words))) for own in calculation.label))
            titled = evolve(calculation, label=label)
            show_bill(printer, titled.explain(result), options, ())
            # A bill's own warnings are on its page, and the run counts them.
            for warning in titled.warnings:
                printer.warnings.pop(warning, None)
            progress.count(_PRINTING, 1, bills.count)
        return list(printer.warnings)
