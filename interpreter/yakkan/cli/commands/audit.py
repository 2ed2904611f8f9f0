"""The command `yakkan audit`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from yakkan.cli.case_options import names_case, runs_months
from yakkan.cli.command import command
from yakkan.cli.output import Output, Report
from yakkan.diagnostics import Text

if TYPE_CHECKING:
    from yakkan.cases.case_files import Case, Pairs

_DIFFERS = 1


@command(
    Text(
        "Check an invoice's figures against a case.\n"
        "INVOICE is a table with the columns item and amount, and quantity, unit, price and month if it has them.\n"
        "The exit code is 1 if a figure differs or the invoice does not add up, and otherwise 0.",
        "請求書の値をケースの計算と照合します。\n"
        "INVOICE は 項目 と 金額 の列を持つ表です。数量、単位、単価、年月 の列もあれば読みます。\n"
        "終了コードは、一致しない値があるか合計が合わなければ 1、それ以外は 0 です。",
    ),
    "yakkan audit case.yaml invoice.csv",
    "yakkan audit year.yaml invoices.xlsx --output check.pdf",
    is_report=True,
)
@names_case
@click.argument("invoice_file", metavar="INVOICE")
@runs_months
def run(
    output: Output,
    case: "Case",
    overrides: "Sequence[Pairs]",
    tariff: str | None,
    invoice_file: str,
    months: str | None,
) -> int:
    from yakkan.analyse.audit import audit_of
    from yakkan.cases.invoices import read_invoice
    from yakkan.report.shapes.analyses import audit_shape
    from yakkan.report.views import ViewOptions
    from yakkan.report.views.audit.page import audit_document
    from yakkan.report.views.month_run import provenance_of_runs
    from yakkan.run.months import schedule_of

    invoice = read_invoice(Path(invoice_file))
    audit = audit_of(schedule_of(case, overrides, tariff), invoice, months)
    output.warn(audit.run.warnings)
    report = Report(
        lambda: audit_document(audit, ViewOptions(output.language, output.is_text)),
        lambda: audit_shape(audit),
        lambda: provenance_of_runs([audit.run], (invoice.file, invoice.digest)),
    )
    output.show(report)
    return 0 if audit.agrees else _DIFFERS
