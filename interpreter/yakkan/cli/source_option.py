"""The option `--source`, which quotes clauses from the user's copy of a document."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import evolve

from yakkan.cli.command import option
from yakkan.cli.output import Report
from yakkan.diagnostics import Text

if TYPE_CHECKING:
    from yakkan.model.tariff import Tariff
    from yakkan.source.quotes import Quotations, Quote

quotes_source = option(
    "--source",
    "sources",
    multiple=True,
    metavar="FILE",
    about=Text(
        "Quote the clauses from your copy of the document (text, HTML, Word, XML or PDF).",
        "お手元の原文（テキスト、HTML、Word、XML、PDF）から条項の文言を引用します。",
    ),
)


def quoting(
    report: Report, tariff: "Tariff", sources: Sequence[str], pick: "Callable[[Quotations], Sequence[Quote]]"
) -> Report:
    """Add to a report the wording that `pick` takes from the copies, and add the copies to its provenance."""
    from yakkan.report.shapes.sources import quote_shape
    from yakkan.report.views.quotes import with_quotes
    from yakkan.source.quotes import Quotations

    copies = Quotations(tariff, list(map(Path, sources)))
    wording, (document, data, provenance, _) = pick(copies), report
    return Report(
        lambda: with_quotes(document(), wording),
        lambda: data() | {"wording": map(quote_shape, wording)},
        provenance and (lambda: evolve(made := provenance(), files=(*made.files, *copies.files))),
    )
