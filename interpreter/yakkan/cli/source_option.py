"""The option `--source`, which several commands take."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from yakkan.cli.common import Output, option
from yakkan.diagnostics import Fault, Text, YakkanError, error

if TYPE_CHECKING:
    from yakkan.model.tariff import Tariff
    from yakkan.source.quotes import Quotations

quotes_source = option(
    "--source",
    "sources",
    multiple=True,
    metavar="FILE",
    about=Text(
        "Quote the clauses from your copy of the document (text or PDF).",
        "お手元の原文（テキストか PDF）から条項の文言を引用します。",
    ),
)
checks_source = option(
    "--source",
    metavar="FILE",
    about=Text(
        "Also compare its clauses and figures with your copy of the document (text or PDF).",
        "条項と数値を、お手元の原文（テキストか PDF）とも照合します。",
    ),
)


def quotations(tariff: "Tariff", sources: Sequence[str]) -> "Quotations | None":
    if not sources:
        return None
    from yakkan.source.quotes import Quotations

    return Quotations(tariff, list(map(Path, sources)))


def check_source(output: Output, references: Sequence[str], path: str, warned: list[Fault]) -> dict[str, Any]:
    """Print how a tariff's latest version compares with a copy of its document, and return the same for JSON."""
    from yakkan.load.tariffs import find
    from yakkan.report.faults import print_faults
    from yakkan.report.views import source_check
    from yakkan.source.copies import read_document
    from yakkan.source.verdict import compare

    if len(references) != 1:
        example = Text.plain("yakkan check chubu-pg-wheeling --source terms.pdf")
        raise error(
            "missing-option",
            "--source needs one TARIFF",
            "--source には TARIFF を1つだけ指定します",
            hint=example,
        )
    tariff = find(references[0]).latest.program.tariff
    verdict = compare(tariff, read_document(Path(path))[0])
    if not output.is_json:
        source_check.print_verdict(output.terminal, tariff.edition.name, path, verdict)
        print_faults(output.errors, verdict.warnings, warns=True)
    warned += verdict.warnings
    if verdict.faults:
        raise YakkanError(verdict.faults)
    return source_check.verdict_json(path, verdict, output.language)
