"""The command `yakkan eval`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from yakkan.cli.case_options import reads_case
from yakkan.cli.command import command
from yakkan.cli.output import Output, Report
from yakkan.diagnostics import Faults, Text

if TYPE_CHECKING:
    from yakkan.explain.calculation import Calculation


@command(
    Text(
        "Print the values of facts and rules for a case.\nWith no NAME, prints the case's result.",
        "ケースについて、事実やルールの値を表示します。\nNAME を省くと、ケースの計算結果を表示します。",
    ),
    "yakkan eval case.yaml basic_charge billed_energy",
    "yakkan eval case.yaml basic_charge --set contract_power=650",
    "yakkan eval cases.yaml --case 3 --format json",
)
@reads_case
@click.argument("names", metavar="[NAME]...", nargs=-1)
def run(output: Output, calculation: "Calculation", names: Sequence[str]) -> None:
    from yakkan.explain.calculation import stamps
    from yakkan.report.provenance import what_if_shape
    from yakkan.report.views.values import values_document

    faults, values = Faults(), {}
    for name in names or [""]:
        with faults.gathering():
            values[name or calculation.result_name] = calculation.result(name or None)
    faults.raise_any()
    output.warn(calculation.warnings)
    stamp = what_if_shape(calculation.replaced, is_forced=calculation.is_forced)
    # Scripts read these lines, so a version that is merely forced is marked in the JSON alone.
    said = stamps([calculation]) if calculation.replaced else []
    output.show(Report(lambda: values_document(values, output.language, said), lambda: stamp | values))
