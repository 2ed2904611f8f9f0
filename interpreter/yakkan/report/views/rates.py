"""A tariff's rates as a table that `new version --rates` reads back."""

import csv
import io
from collections.abc import Sequence
from typing import Any

from yakkan.diagnostics import Language, Text
from yakkan.model.tariff import Edition
from yakkan.report.document import Document, Row, Table
from yakkan.report.figures import Figure
from yakkan.report.terminal import Terminal
from yakkan.report.writers.csv import table_rows
from yakkan.revise.rates import Rate
from yakkan.values.numerals import decimal_places, exact

_RATES = Text("Rates", "単価")


def rates_table(rates: Sequence[Rate]) -> Table:
    rows = []
    for rate in rates:
        places = decimal_places(rate.value)
        value = exact(rate.value) if places is None else Figure(rate.value, places)
        rows.append(Row([rate.name, value, rate.unit.name, str(rate.clause or ""), rate.label]))
    return Table(_RATES, ["rule", "value", "unit", "clause", "label"], rows)


def print_rates(terminal: Terminal, rates: Sequence[Rate]) -> None:
    """Bare CSV, so that it can be sent to a file."""
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(table_rows(rates_table(rates), terminal.language))
    terminal.line(stream.getvalue().removesuffix("\n"))


def rates_document(edition: Edition, rates: Sequence[Rate]) -> Document:
    return Document(_RATES, [rates_table(rates)], [edition.title, f" · {edition.name}"])


def rates_json(rates: Sequence[Rate], language: Language) -> dict[str, Any]:
    return {
        "rates": [
            {
                "rule": rate.name,
                "value": exact(rate.value),
                "unit": rate.unit.name,
                "clause": rate.clause.text if rate.clause else None,
                "label": rate.label.say(language),
            }
            for rate in rates
        ]
    }
