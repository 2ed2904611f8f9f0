"""What `yakkan compare --vary` prints."""

from collections.abc import Sequence
from pathlib import Path

from yakkan.analyse.options import ranking_of
from yakkan.cases.case_files import read_case, read_setting
from yakkan.cases.variations import read_variation
from yakkan.cli.common import Output
from yakkan.cli.reports import emit
from yakkan.report.views.month_run import provenance_of_runs
from yakkan.report.views.options import options_document, options_json
from yakkan.run.months import months_asked, schedule_of


def show_options(
    output: Output,
    path: Path,
    number: int | None,
    settings: Sequence[str],
    tariff: str | None,
    months: str | None,
    varied: Sequence[str],
) -> None:
    overrides = [[read_setting(setting)] for setting in settings]
    schedule = schedule_of(read_case(path, number), overrides, tariff)
    ranking = ranking_of(schedule, months_asked(schedule, months), list(map(read_variation, varied)))
    output.warn(list(dict.fromkeys(warning for run in ranking.runs for warning in run.warnings)))
    emit(
        output,
        provenance_of_runs(ranking.runs),
        document=lambda: options_document(ranking, output.language, in_terminal=output.format == "text"),
        data=lambda: options_json(ranking, output.language),
    )
