"""The command `yakkan inspect`."""

from collections.abc import Sequence
from pathlib import Path

import click

from yakkan.cli.case_options import picks_case
from yakkan.cli.command import command, option
from yakkan.cli.output import Output, Report
from yakkan.diagnostics import Text, error


@command(
    Text(
        "Show how a table file is read: its layout, rows and totals.\nFILE is CSV, text or Excel; or a case, for all its files.",
        "表のファイルの読み方 (並び、行数、合計) を表示します。\nFILE は CSV、テキスト、Excel のファイルか、ケースです。",
    ),
    "yakkan inspect meter.csv",
    "yakkan inspect demand.xlsx --set sheet=7月 --set unit=kW",
    "yakkan inspect bids.csv --tariff kyushu-reserve-tender",
    "yakkan inspect case.yaml",
)
@click.argument("file", metavar="FILE")
@option(
    "--tariff",
    metavar="TARIFF",
    about=Text(
        "Read it as a table of this tariff. By default, as meter data or JEPX's prices.",
        "この約款の表として読みます。既定では30分値か JEPX の価格として読みます。",
    ),
)
@option(
    "--fact",
    metavar="FACT",
    about=Text(
        "Read it as this table. By default, the one whose headers it has.",
        "この表として読みます。既定では見出しから選びます。",
    ),
)
@option(
    "--set",
    "settings",
    multiple=True,
    metavar="SETTING=VALUE",
    about=Text(
        "State a setting, as a case does beside file:.", "ケースの file: と並べて書く設定を指定します。"
    ),
)
@picks_case
def run(
    output: Output,
    file: str,
    tariff: str | None,
    fact: str | None,
    settings: Sequence[str],
    number: int | None,
) -> None:
    from yakkan.cases.case_files import is_case, read_setting
    from yakkan.files.yaml.nodes import plain_data
    from yakkan.report.shapes.files import inspected_shape
    from yakkan.report.views.files_read import inspected_document
    from yakkan.run.inspection import table_of_file, tables_of_case

    path = Path(file)
    if not is_case(path):
        stated = {key.text: plain_data(value) or "" for key, value in map(read_setting, settings)}
        tables = table_of_file(path, stated, tariff, fact)
    elif tariff or settings:
        raise error(
            "bad-option",
            "a case states its own tariff and settings",
            "ケースでは、約款と設定はケースに書かれたものを使います",
        )
    else:
        tables = [pair for pair in tables_of_case(path, number) if fact in (None, pair[0].fact.name)]
    output.warn(warning for _, table in tables for read in table.reads for warning in read.warnings)
    output.show(Report(lambda: inspected_document(tables), lambda: inspected_shape(tables)))
