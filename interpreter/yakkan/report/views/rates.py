"""The view of a tariff's rates: a table that `yakkan new version --rates` reads back."""

from collections.abc import Sequence

from attrs import evolve

from yakkan.diagnostics import Text
from yakkan.model.rates import Rate
from yakkan.model.tariff import Edition
from yakkan.report.document import Document, Row, Table
from yakkan.report.figures import Figure
from yakkan.values.numerals import decimal_places, exact

_RATES = Text("Rates", "単価")


def rates_document(edition: Edition, rates: Sequence[Rate], *, is_bare: bool) -> Document:
    """List some rates. If `is_bare` the document is just their CSV text, which a shell can send to a file."""
    rows = []
    for rate in rates:
        places = decimal_places(rate.value)
        value = exact(rate.value) if places is None else Figure(rate.value, places)
        rows.append(Row([rate.name, value, rate.unit.name, rate.clause, rate.label]))
    table = Table(_RATES, ["rule", "value", "unit", "clause", "label"], rows)
    if is_bare:
        return Document("", [evolve(table, style="csv")])
    return Document(_RATES, [table], [edition.title, f" · {edition.name}"])
