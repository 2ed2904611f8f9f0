"""The command `yakkan diff`."""

from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from yakkan.cli.command import command, option
from yakkan.cli.output import BAD_INPUT, Output, Report
from yakkan.cli.portfolio_options import names_portfolio
from yakkan.diagnostics import Text, YakkanError, error

if TYPE_CHECKING:
    from yakkan.portfolio.opening import PortfolioFiles
    from yakkan.report.document import Document
    from yakkan.revise.changes import Diff
    from yakkan.revise.impact import Impact

DIFFERENT = 1


@command(
    Text(
        "List what changed between two versions of a tariff, by clause.\n"
        "Each is a bundled id, ID@VERSION, a folder, or a folder at a git revision (REVISION:PATH). "
        "The exit code is 0 if they mean the same, and 1 if not.",
        "約款の2つの版の違いを、条項ごとに示します。\n"
        "同梱の約款の ID、ID@版、フォルダー、git のリビジョンのフォルダー（リビジョン:パス）を指定できます。"
        "終了コードは、内容が同じなら 0、違えば 1 です。",
    ),
    "yakkan diff chubu-pg-wheeling my-revision",
    "yakkan diff HEAD:my-tariff my-tariff --format markdown",
    "yakkan diff my-tariff@2024-04-01 my-tariff@2025-04-01 --impact cases/",
    "yakkan diff chubu-pg-wheeling my-revision --impact case.yaml --rows sites.csv",
    "yakkan diff chubu-pg-wheeling my-revision --lang ja --output 新旧対照表.docx",
    is_report=True,
)
@click.argument("old", metavar="OLD")
@click.argument("new", metavar="NEW")
@click.argument("cases", metavar="[--impact CASE...]", nargs=-1)
@option(
    "--impact",
    "first_cases",
    multiple=True,
    metavar="CASE...",
    about=Text(
        "Run these case files or folders under both, and split each difference among the changes.",
        "ケースのファイルやフォルダーを新旧両方で計算し、増減を変更ごとに分解します。",
    ),
)
@option(
    "--source",
    "sources",
    multiple=True,
    metavar="FILE",
    about=Text(
        "Add the wording from your copies of the documents. Give it twice: the old, then the new.",
        "お手元の原文から条項の文言を加えます。旧、新の順に2回指定します。",
    ),
)
@names_portfolio
def run(
    output: Output,
    old: str,
    new: str,
    cases: Sequence[str],
    first_cases: Sequence[str],
    sources: Sequence[str],
    portfolio: "PortfolioFiles | None",
) -> int:
    from yakkan.api import diff_tariffs, price_changes
    from yakkan.report.provenance import provenance_of
    from yakkan.report.shapes.revisions import diff_shape
    from yakkan.report.views.diff import diff_document

    if cases and not first_cases:
        hint = Text(
            "To price the changes, write --impact before the cases.",
            "影響額を求めるには、ケースの前に --impact と書きます。",
        )
        raise error(
            "bad-option",
            f"diff takes two tariffs, and {cases[0]} is a third",
            f"diff に指定する約款は2つです（{cases[0]} が余分です）",
            hint=hint,
        )
    diff = diff_tariffs(old, new)
    wording = None
    if sources:
        from yakkan.report.views.quotes import with_pairs
        from yakkan.revise.quoted_changes import QuotedChanges

        wording = QuotedChanges(diff, list(map(Path, sources)))
    if portfolio:
        impact = _of_portfolio(output, diff, [*first_cases, *cases], portfolio)
    else:
        impact = price_changes(diff, [*first_cases, *cases]) if first_cases else None
    faults = [fault for case in impact.unpriced for fault in case.faults] if impact else []
    if impact and not (impact.cases or impact.summary):
        raise YakkanError(faults)

    def document() -> "Document":
        if output.format not in ("html", "pdf", "docx"):
            listed = diff_document(diff, impact)
            return with_pairs(listed, wording) if wording else listed
        from yakkan.report.views.comparison_table import revision_document
        from yakkan.report.views.impact import impact_blocks

        return revision_document(diff, output.language, impact_blocks(impact) if impact else (), wording)

    made_from = impact.sources if impact else ()
    copies = wording.files if wording else ()
    report = Report(
        document,
        lambda: diff_shape(diff, impact, wording),
        lambda: provenance_of(diff.old.program, diff.new.program, *made_from, files=copies),
    )
    output.show(report)
    if faults:
        output.show_faults(faults)
        return BAD_INPUT
    return DIFFERENT if diff else 0


def _of_portfolio(
    output: Output, diff: "Diff", cases: Sequence[str], portfolio: "PortfolioFiles"
) -> "Impact | None":
    """Price a revision over the rows of a portfolio, showing its progress."""
    from yakkan.cases.case_files import read_case
    from yakkan.cli.progress import Progress
    from yakkan.revise.portfolio_impact import portfolio_impact

    if len(cases) != 1:
        raise error(
            "missing-option",
            "--rows needs --impact with one case, which gives the facts that the rows share",
            "--rows には、共通の事実を書いたケースを1つ --impact で指定します",
        )
    with closing(Progress(output.errors)) as progress:
        impact = portfolio_impact(diff, read_case(Path(cases[0])), portfolio, progress.advance)
    if not (impact.cases or impact.summary or impact.unpriced):
        raise error("empty-table", "the portfolio has no rows", "一括計算の表に行がありません")
    return impact
