"""The call on Arrow tables that `import yakkan` offers."""

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from yakkan.cases.python_values import written
from yakkan.diagnostics import Language, Text
from yakkan.load.tariffs import LoadedTariff
from yakkan.portfolio import check_installed
from yakkan.run.api import load_tariff
from yakkan.run.calculation import calculation_of

if TYPE_CHECKING:
    import pyarrow as pa


class Batch(NamedTuple):
    """Arrow tables in the order of the rows. A bad row is in `errors` alone, and `ledger` is empty unless it was asked for."""

    results: "pa.Table"
    ledger: "pa.Table"
    errors: "pa.Table"
    warnings: tuple[Text, ...]


def calculate_batch(
    tariff: LoadedTariff | str | os.PathLike[str],
    rows: Any,
    *,
    facts: Mapping[str, object] | None = None,
    tables: Mapping[str, Any] | None = None,
    readings: Mapping[str, Literal["used", "other"]] | None = None,
    results: Sequence[str] = (),
    ledger: bool = False,
    language: Language = "en",
) -> Batch:
    """A bill for each row of an Arrow, pandas or Polars table that has an `id` column and a column for each fact.

    `facts` are those that the rows share, and `tables` holds each table or list fact that is joined by `id`.
    """
    check_installed()
    from yakkan.portfolio import encoding
    from yakkan.portfolio.portfolio import Portfolio
    from yakkan.portfolio.sources import from_frame
    from yakkan.portfolio.store import Store
    from yakkan.portfolio.terms import Terms

    loaded = tariff if isinstance(tariff, LoadedTariff) else load_tariff(tariff)
    shared, chosen = written(facts or {}, "facts"), written(readings or {}, "readings")
    terms = Terms(loaded, [shared], lambda layer: calculation_of(loaded, [shared, layer], chosen))
    joined = {name: [from_frame(name, table)] for name, table in (tables or {}).items()}
    portfolio = Portfolio(terms, [from_frame("rows", rows)], joined, Store())
    job = portfolio.job([results] if isinstance(results, str) else results, ledger, language)
    billed, empty = [job.bill(chunk) for chunk in portfolio.chunks()], job.empty(portfolio.id_type)
    found, lines, errors = (
        encoding.stacked([tables[number] for tables in billed], table.schema)
        for number, table in enumerate(empty)
    )
    return Batch(found, lines, errors, tuple(portfolio.warnings))
