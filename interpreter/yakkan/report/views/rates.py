"""The view of a tariff's rates: a table that `yakkan new version --rates` reads back."""

from collections.abc import Sequence

from attrs import evolve

from yakkan.diagnostics import Text
from yakkan.model.rates import Rate
from yakkan.plan.program import Program
from yakkan.prose.labels import Names
from yakkan.prose.statements import Stater
from yakkan.report.document import Document, Row, Table
from yakkan.report.figures import Figure
from yakkan.report.views.impact import with_service
from yakkan.revise.paper.services import services_of_rates
from yakkan.values.numerals import decimal_places, exact

_RATES, _DESCRIPTION = Text("Rates", "単価"), Text("description", "内容")


def descriptions(program: Program, rates: Sequence[Rate]) -> list[Text]:
    """Describe each rate wholly in words: its service, its rule's label, and its case, tier or cell.

    A rate's own label keeps its test as it is written, since that is how a saved table is matched to a later version.
    """
    names, found = Names(program, for_reader=True), []
    en, ja = Stater(names, "en"), Stater(names, "ja")
    for rate, service in zip(rates, services_of_rates(program, rates), strict=True):
        label = with_service(rate.rule.label, service)
        found.append(
            Text(
                ": ".join(filter(None, [label.en, en.entry(rate.rule, rate.address)])),
                "：".join(filter(None, [label.ja, ja.entry(rate.rule, rate.address)])),
            )
        )
    return found


def rates_document(program: Program, rates: Sequence[Rate], *, is_bare: bool) -> Document:
    """List some rates. If `is_bare` the document is just their CSV text, which a shell can send to a file."""
    edition, rows = program.tariff.edition, []
    for rate, described in zip(rates, descriptions(program, rates), strict=True):
        places = decimal_places(rate.value)
        value = exact(rate.value) if places is None else Figure(rate.value, places)
        rows.append(Row([rate.name, value, rate.unit.name, rate.clause, rate.label, described]))
    table = Table(_RATES, ["rule", "value", "unit", "clause", "label", _DESCRIPTION], rows)
    if is_bare:
        return Document("", [evolve(table, style="csv")])
    # A page is never read back, so it needs neither the fixed headers nor the label that a row is matched by.
    heads = [
        Text("rule", "ルール"),
        Text("value", "値"),
        Text("unit", "単位"),
        Text("clause", "条項"),
        _DESCRIPTION,
    ]
    page = Table(_RATES, heads, [Row([*row.cells[:4], row.cells[5]]) for row in rows])
    return Document(_RATES, [page], [edition.title, f" · {edition.name}"], lambda: [table])
