"""The command `yakkan diff`."""

from collections.abc import Iterable, Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from yakkan.cli.command import command, option
from yakkan.cli.output import BAD_INPUT, Output, Report
from yakkan.cli.portfolio_options import groups_bills, names_portfolio
from yakkan.diagnostics import Text, YakkanError, error

if TYPE_CHECKING:
    from yakkan.portfolio.opening import PortfolioFiles
    from yakkan.report.document import Document
    from yakkan.report.provenance import Provenance
    from yakkan.revise.changes import Change, Diff
    from yakkan.revise.impact import Impact
    from yakkan.revise.portfolio_impact import Listing

DIFFERENT = 1


@command(
    Text(
        "List what changed between two versions of a tariff, or between two documents, by clause.\n"
        "A version is a bundled id, ID@VERSION, a folder, or a folder at a git revision (REVISION:PATH). "
        "A document is a file of text, Markdown, HTML, Word, e-Gov's XML or PDF. "
        "The exit code is 0 if they mean the same, and 1 if not.",
        "約款の2つの版、または2つの原文の違いを、条項ごとに示します。\n"
        "同梱の約款の ID、ID@版、フォルダー、git のリビジョンのフォルダー（リビジョン:パス）を指定できます。"
        "原文は、テキスト、Markdown、HTML、Word、e-Gov の XML、PDF のファイルです。"
        "終了コードは、内容が同じなら 0、違えば 1 です。",
    ),
    "yakkan diff chubu-pg-wheeling my-revision",
    "yakkan diff HEAD:my-tariff my-tariff --format markdown",
    "yakkan diff my-tariff@2024-04-01 my-tariff@2025-04-01 --impact cases/",
    "yakkan diff chubu-pg-wheeling my-revision --impact case.yaml --rows sites.csv",
    "yakkan diff OLD NEW --impact case.yaml --rows sites.csv --months 2024-04..2025-03 --by service -o paper.pdf",
    "yakkan diff chubu-pg-wheeling my-revision --lang ja --output 新旧対照表.docx",
    "yakkan diff 現行.pdf 改定後.docx --lang ja --output 新旧対照表.pdf",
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
        "Add every clause whose wording changed, from your copies of the documents: the old, then the new.",
        "文言が変わった条項を、お手元の原文からすべて加えます。旧、新の順に2回指定します。",
    ),
)
@option(
    "--tariff",
    metavar="TARIFF",
    about=Text(
        "For two documents: read them as this tariff describes its own, and name the rules that cite each clause.",
        "2つの原文を比べるとき、この約款の source に従って読み、各条項を引用するルールを示します。",
    ),
)
@option(
    "--clause",
    "clauses",
    multiple=True,
    metavar="CLAUSE",
    about=Text(
        "List and price only the changes under this clause, or to one rule by name.",
        "この条項以下（または名前で指定したルール）の変更だけを示し、影響額もその分だけ求めます。",
    ),
)
@names_portfolio
@groups_bills
@option(
    "--model",
    "models",
    multiple=True,
    metavar="CASE|ID",
    about=Text(
        "Show this case file, or the row with this id, as a model customer. By default, the median one of each class.",
        "モデル需要家とするケースのファイル、または行の id。既定は、各区分の中位の需要家です。",
    ),
)
def run(
    output: Output,
    old: str,
    new: str,
    cases: Sequence[str],
    first_cases: Sequence[str],
    sources: Sequence[str],
    tariff: str | None,
    clauses: Sequence[str],
    portfolio: "PortfolioFiles | None",
    by: Sequence[str],
    keep: Sequence[str],
    models: Sequence[str],
) -> int:
    for name, is_given in (("--by", by), ("--keep", keep), ("--model", models)):
        if is_given and not (portfolio if name == "--keep" else first_cases):
            needed = "--rows" if name == "--keep" else "--impact"
            raise error("missing-option", f"{name} needs {needed}", f"{name} には {needed} が必要です")
    if _is_document(old) or _is_document(new):
        if cases or first_cases or sources or portfolio:
            en = "two documents are compared by themselves, with no third file, --impact, --rows or --source"
            raise error(
                "bad-option",
                en,
                "原文どうしの比較には、3つ目のファイル、--impact、--rows、--source を指定できません",
            )
        return _of_documents(output, old, new, tariff, clauses)
    if tariff:
        raise error(
            "bad-option", "--tariff is for comparing two documents", "--tariff は原文どうしの比較に使います"
        )

    from attrs import evolve

    from yakkan.api import diff_tariffs
    from yakkan.report.provenance import provenance_of
    from yakkan.report.shapes.revisions import diff_shape
    from yakkan.report.shapes.sources import clauses_shape
    from yakkan.report.views.diff import diff_document, limited_to
    from yakkan.revise.topics import clauses_named, limit_wording, limited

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
    priced = whole = diff_tariffs(old, new)
    diff = asked = limited(whole, clauses)
    if clauses and first_cases:
        from yakkan.revise.stages import only

        priced = only(whole, asked.changes)
        diff = evolve(whole, changes=priced.changes)
    shown, wording, documents, citers = diff, None, None, None
    if sources:
        from yakkan.report.views.comparison_table import with_clauses
        from yakkan.report.views.quotes import with_pairs
        from yakkan.revise.diff import diff_of
        from yakkan.revise.from_documents import renumbering_of
        from yakkan.revise.quoted_changes import QuotedChanges, documents_of
        from yakkan.source.citing import Citers

        documents = documents_of(diff, list(map(Path, sources)))
        if documents is not None:
            limit_wording(documents, clauses_named(diff, clauses))
            citers = Citers(diff.old.program.tariff, documents)
            output.show_faults(documents.warnings, are_warnings=True)
            # Citations that were renumbered by hand are shown once too.
            if any(change.kind == "renumbered" and change.subject != "tariff" for change in diff.changes):
                shown = limited(diff_of(diff.old, diff.new, renumbering_of(documents)), clauses)
        wording = QuotedChanges(diff, list(map(Path, sources)))
    impact, listing = None, None
    if portfolio or first_cases:
        impact, listing = _priced(output, priced, [*first_cases, *cases], portfolio, (by, keep, models))
    if impact and clauses:
        others = [change for change in diff.changes if change not in asked.changes]
        impact = evolve(impact, warnings=(_only_these(clauses, others), *impact.warnings))
    faults = [fault for case in impact.unpriced for fault in case.faults] if impact else []
    if impact and not (impact.cases or impact.summary):
        raise YakkanError(faults)

    def document() -> "Document":
        if output.format in ("html", "pdf", "docx"):
            from yakkan.report.views.comparison_table import revision_document
            from yakkan.report.views.paper.page import impact_blocks, paper_document

            if impact and impact.portfolio:
                table = revision_document(shown, output.language, (), wording, citers)
                return paper_document(diff, impact, table)
            after = impact_blocks(impact) if impact else ()
            return revision_document(shown, output.language, after, wording, citers)
        listed = diff_document(shown, impact, is_all=not documents)
        return with_clauses(listed, citers) if citers else with_pairs(listed, wording) if wording else listed

    def provenance() -> "Provenance":
        # A diff always names its versions, and that does not make it a what-if.
        made_from = (
            evolve(source, program=diff.new.program, is_forced=False)
            for source in (impact.sources if impact else ())
        )
        rows = impact.portfolio.files() if impact and impact.portfolio else ()
        return provenance_of(
            diff.old.program, diff.new.program, *made_from, files=(*rows, *(wording.files if wording else ()))
        )

    def pieces() -> Iterable[bytes]:
        from yakkan.report.views.paper.listing import CustomerListing
        from yakkan.report.views.paper.page import paper_sheets

        assert impact and listing
        rows, paper = (
            CustomerListing(diff, impact, listing, output.language),
            paper_sheets(diff, impact, document()),
        )
        return rows.csv(paper, provenance()) if output.format == "csv" else rows.workbook(paper, provenance())

    report = Report(
        lambda: limited_to(() if impact else clauses, document()),
        lambda: (
            diff_shape(diff, impact, wording)
            | ({"clauses": clauses_shape(citers.diff, citers)} if citers else {})
        ),
        provenance,
        pieces if listing and output.format in ("csv", "xlsx") else None,
    )
    if impact:
        output.warn(impact.warnings if output.file else impact.for_author)
    output.show(report)
    if faults:
        output.show_faults(faults)
        return BAD_INPUT
    return DIFFERENT if asked or (documents and diff.new.program.tariff.open_items) else 0


def _is_document(reference: str) -> bool:
    """Whether one side is a document: any file but a rule file, or a missing one that is named like a document."""
    from yakkan.files.file_systems import DISK
    from yakkan.source.copies import SUFFIXES

    path = Path(reference)
    if DISK.is_file(path):
        return path.suffix.lower() not in (".yaml", ".yml")
    return path.suffix.lower() in SUFFIXES and not DISK.exists(path)


def _of_documents(output: Output, old: str, new: str, reference: str | None, clauses: Sequence[str]) -> int:
    """Compare two documents, and show the 新旧対照表."""
    from yakkan.report.provenance import provenance_of
    from yakkan.report.shapes.sources import clauses_shape
    from yakkan.report.views.comparison_table import documents_document
    from yakkan.report.views.diff import limited_to
    from yakkan.revise.topics import limit_wording
    from yakkan.source.citing import Citers
    from yakkan.source.comparison import DocumentDiff

    if other := next((side for side in (old, new) if not _is_document(side)), None):
        message = Text(
            f"{other} is not a document, as the other side is",
            f"一方は原文ですが、{other} は原文のファイルではありません",
        )
        hint = Text(
            "Give two documents or two tariffs. To check a tariff against its document, use check --source.",
            "原文どうしか約款どうしを指定します。約款と原文の照合は check --source です。",
        )
        raise error("bad-option", *message, hint=hint)
    programs = []
    if reference:
        from yakkan.load.tariffs import find

        programs.append(find(reference).latest.program)
    layout = programs[0].tariff.source if programs else None
    diff = DocumentDiff.of_files((Path(old), Path(new)), (layout, layout))
    limit_wording(diff, clauses)
    citers = Citers(programs[0].tariff, diff) if programs else None
    if output.file or not output.is_text:
        output.show_faults(diff.warnings, are_warnings=True)
    report = Report(
        lambda: limited_to(clauses, documents_document(diff, citers)),
        lambda: {"clauses": clauses_shape(diff, citers), "warnings": diff.warnings},
        lambda: provenance_of(*programs, files=diff.files),
    )
    output.show(report)
    return DIFFERENT if diff else 0


def _priced(
    output: Output,
    diff: "Diff",
    cases: Sequence[str],
    portfolio: "PortfolioFiles | None",
    options: tuple[Sequence[str], Sequence[str], Sequence[str]],
) -> "tuple[Impact, Listing | None]":
    """Price a revision on case files or on a portfolio. The options are `--by`, `--keep` and `--model`."""
    from attrs import evolve

    from yakkan.api import price_changes

    by, keep, models = options
    # Of a portfolio, a model that is not named like a case file, and is no folder, is the id of a row.
    files = [name for name in models if not portfolio or _may_be_case(name)]
    named = price_changes(diff, files) if files else None
    if named and named.unpriced:
        raise YakkanError(fault for case in named.unpriced for fault in case.faults)
    if portfolio:
        ids = [name for name in models if name not in files]
        impact, listing = _of_portfolio(output, diff, cases, portfolio, (by, keep, ids))
    else:
        impact, listing = price_changes(diff, cases, by=by), None
    if named:
        found = (*(evolve(case, key=()) for case in named.cases), *impact.models)
        warnings = tuple(dict.fromkeys((*impact.warnings, *named.warnings)))
        impact = evolve(impact, models=found, sources=(*impact.sources, *named.sources), warnings=warnings)
    return impact, listing


def _may_be_case(name: str) -> bool:
    from yakkan.cases.case_files import is_case
    from yakkan.files.file_systems import DISK

    path = Path(name)
    return DISK.is_folder(path) or is_case(path)


def _of_portfolio(
    output: Output,
    diff: "Diff",
    cases: Sequence[str],
    portfolio: "PortfolioFiles",
    options: tuple[Sequence[str], Sequence[str], Sequence[str]],
) -> "tuple[Impact, Listing]":
    """Price a revision over the rows of a portfolio, showing its progress. The listing lasts until the command ends."""
    from yakkan.cases.case_files import read_case
    from yakkan.cli.progress import Progress
    from yakkan.files.writing import check_writable
    from yakkan.portfolio.store import on_disk
    from yakkan.revise.portfolio_impact import PaperOptions, portfolio_impact

    if len(cases) != 1:
        raise error(
            "missing-option",
            "--rows needs --impact with one case, which gives the facts that the rows share",
            "--rows には、共通の事実を書いたケースを1つ --impact で指定します",
        )
    case, store = read_case(Path(cases[0])), click.get_current_context().with_resource(on_disk())
    portfolio.note()
    check_writable([output.file] if output.file else [])
    with closing(Progress(output.errors)) as progress:
        impact, listing = portfolio_impact(
            diff, case, portfolio, PaperOptions(*options), store, progress.advance
        )
    if not (impact.cases or impact.summary or impact.unpriced):
        raise error("empty-table", "the portfolio has no rows", "一括計算の表に行がありません")
    return impact, listing


def _only_these(clauses: Sequence[str], others: "Sequence[Change]") -> Text:
    """Say that only the changes under some clauses are priced, with the `others` that they need."""
    named = ", ".join(clauses)
    needed = ", ".join(dict.fromkeys(str(change.clause or change.rule) for change in others))
    also = Text(
        f", with those to {needed} that put them into effect", f"と、その反映に必要な {needed} の変更"
    )
    also = also if others else Text("", "")
    return Text(
        f"Only the changes under {named} are priced{also.en}. The new amounts are those of the old tariff with just these made.",
        f"{named} の変更{also.ja}だけの影響額です。改定後の金額は、現行の約款にこの変更だけを加えて計算しています。",
    )
