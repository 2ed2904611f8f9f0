"""The command `yakkan check`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from yakkan.cli.command import command, option
from yakkan.cli.output import Output
from yakkan.diagnostics import Fault, Faults, Text, YakkanError, error

if TYPE_CHECKING:
    from yakkan.load.versions import Version

_Counts = tuple[str, int, int, int]
"""A version's name, with its counts of rules, facts and warnings."""


@command(
    Text(
        "Check a tariff's names, types, units and cycles, and warn of likely slips.\nWith no TARIFF, checks all the bundled ones.",
        "約款の名前、型、単位、循環参照を検査し、書き誤りらしい箇所を警告します。\nTARIFF を省くと、同梱の約款をすべて検査します。",
    ),
    "yakkan check my-tariff/",
    "yakkan check chubu-pg-wheeling@2023-04-01",
    "yakkan check my-tariff/ --source terms.pdf",
)
@click.argument("references", metavar="[TARIFF]...", nargs=-1)
@option(
    "--source",
    metavar="FILE",
    about=Text(
        "Also compare its clauses and figures with your copy of the document (text, HTML, Word, XML or PDF).",
        "条項と数値を、お手元の原文（テキスト、HTML、Word、XML、PDF）とも照合します。",
    ),
)
@option(
    "--clause",
    "clauses",
    multiple=True,
    metavar="CLAUSE",
    about=Text(
        "With --source, compare only this clause, such as one that is done.",
        "--source の照合を、この条項（作成済みの条など）に限ります。",
    ),
)
def run(output: Output, references: Sequence[str], source: str | None, clauses: Sequence[str]) -> None:
    from yakkan.files import folders
    from yakkan.load import tariffs

    if clauses and source is None:
        raise error("missing-option", "--clause needs --source", "--clause には --source が必要です")
    faults, checked, warned = Faults(), [], list[Fault]()
    held: list[_Counts] = []
    for reference in references or folders.bundled():
        with faults.gathering():
            for version in tariffs.find(reference).versions:
                with faults.gathering():
                    checked.append(_check(output, version, warned, None if source is None else held))
    faults.raise_any()
    if source is not None:
        checked[-1]["source"] = _check_source(output, references, source, clauses, warned, held)
    if output.is_json:
        output.json({"checked": checked, "errors": [], "warnings": warned})


def _check(
    output: Output, version: "Version", warned: list[Fault], held: list[_Counts] | None
) -> dict[str, Any]:
    """Check one version and print the outcome at once. Return the same for JSON, and add its warnings to `warned`.

    If a source check is to follow, the outcome is `held` for that, which also lists the open items.
    """
    from yakkan.check.lint.warnings import warnings
    from yakkan.report.views.checks import checked_document

    tariff = version.program.tariff
    edition, rules, facts = tariff.edition, len(tariff.rules), len(tariff.facts)
    # A choice that an earlier version left undecided is said once, under the first version that is checked.
    slips = [
        one
        for one in warnings(version.program, version.own_files, with_inherited=True)
        if (held is None or one.code != "to-do") and not (one.code == "undecided-choice" and one in warned)
    ]
    if held is None and tariff.open_items:
        from yakkan.source.verdict import open_item_faults

        slips += (
            one for one in open_item_faults(tariff) if one.place and one.place.file in version.own_files
        )
    warned += slips
    if not output.is_json:
        output.show_faults(slips, are_warnings=True)
        if held is None:
            output.draw(checked_document(edition.name, rules, facts, len(slips)))
        else:
            held.append((edition.name, rules, facts, len(slips)))
    return {"id": edition.id, "version": edition.version, "rules": rules, "facts": facts}


def _check_source(
    output: Output,
    references: Sequence[str],
    path: str,
    clauses: Sequence[str],
    warned: list[Fault],
    held: list[_Counts],
) -> dict[str, Any]:
    """Print how a tariff's latest version compares with a copy of its document, and return the same for JSON."""
    from yakkan.load.tariffs import find
    from yakkan.model.clause import Clause
    from yakkan.report.shapes.sources import verdict_shape
    from yakkan.report.views.checks import checked_document, verdict_document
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
    verdict = compare(
        tariff, read_document(Path(path))[0], [Clause.parse(one) for one in clauses if one.strip()]
    )
    if not output.is_json:
        for counts in held:
            output.draw(checked_document(*counts, is_all=not verdict.faults))
        output.draw(verdict_document(tariff.edition.name, path, verdict))
        output.show_faults(verdict.warnings, are_warnings=True)
    warned += verdict.warnings
    if verdict.faults:
        raise YakkanError(verdict.faults)
    return verdict_shape(path, verdict)
