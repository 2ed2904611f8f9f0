"""The reading of a rate's name and of a new value for it, as a table of rates and a what-if spell them."""

from fractions import Fraction

from yakkan.diagnostics import Text, YakkanError, did_you_mean, error
from yakkan.model.declarations import Cell
from yakkan.model.equivalence import figure_in
from yakkan.model.parts import table_rows_of, tiers_of
from yakkan.model.rates import OTHERWISE, Rate, rates_in
from yakkan.model.tariff import Tariff
from yakkan.tables.cells.quantities import read_number
from yakkan.values import kinds
from yakkan.values.numerals import narrow
from yakkan.values.units import YEN, parse_unit


def rows_alike(rate: Rate) -> list[dict[str, Cell]]:
    """List the rows of a rate's table that have the key of its own."""
    return [cells for at, cells in table_rows_of(rate.rule).items() if at.title == rate.address.title]


def is_same_entry(old: Rate, new: Rate) -> bool:
    """Whether one name stands for the same case, tier or row in two versions of a rule."""
    if new.address.section == "tiers":
        return len(tiers_of(old.rule)) == len(tiers_of(new.rule))
    if new.address.section == "table":
        return _row_words(old) == _row_words(new)
    was_last = old.address.number == new.address.number and OTHERWISE in set(old.entries) & set(new.entries)
    return (
        was_last
        or old.address.title == new.address.title
        or (old.entry == new.entry and sum(other.entry == new.entry for other in rates_in(new.rule)) == 1)
    )


def _row_words(rate: Rate) -> tuple[int, list[str]]:
    """What tells a rate's row from others with its key: how many they are, and its cells that are not figures."""
    rows = rows_alike(rate)
    cells = rows[rate.address.repeat].values()
    return len(rows), [c.snippet.text for c in cells if not (c.expression and figure_in(c.expression.tree))]


def folded(name: str) -> str:
    """A name or a label without its spaces, and in half-width letters."""
    return "".join(narrow(name).split())


def unknown_rate(name: str, tariff: Tariff, known: list[str]) -> YakkanError:
    """The error for a row whose name is that of no rate."""
    listing = Text(
        "yakkan show TARIFF --rates lists them.", "一覧は yakkan show TARIFF --rates で表示できます。"
    )
    if not name:
        return error("missing-value", "this row names no rule", "この行には rule がありません")
    if name in tariff.rules:
        if part := next((other for other in known if other.startswith((f"{name}[", f"{name}."))), None):
            listing = Text(f"Name one of its figures, such as {part}.", f"{part} のように指定してください。")
        return error(
            "not-a-rate", f"{name} is not a single figure", f"{name} は単一の数値ではありません", hint=listing
        )
    return error(
        "unknown-rate",
        f"the tariff has no rate {name}",
        f"この約款に {name} という単価はありません",
        hint=did_you_mean(name, known) or listing,
    )


def rate_figure(rate: Rate, value: str, unit: str) -> Fraction:
    """Read a row's value in the rate's own unit.

    A bare number is in the row's unit, or else in the rate's. So is a price in yen alone, which is how a document
    prints it and how Excel's currency format saves it.
    """
    if not value:
        hint = Text(
            "Delete the row to keep the figure as it is.", "値を変えないときは、行ごと削除してください。"
        )
        raise error("missing-value", f"{rate.name} has no value", f"{rate.name} の値がありません", hint=hint)
    number, stated = read_number(value)
    if stated is None or (stated == YEN and rate.unit.is_price and rate.unit.dimension != YEN.dimension):
        is_yen, stated = stated is not None, parse_unit(narrow(unit)) if unit else rate.unit
        number *= stated.scale / (parse_unit(stated.name.partition("/")[0]).scale if is_yen else 1)
    if stated.dimension != rate.unit.dimension:
        wanted, given = (kinds.describe(kinds.Number(each)) for each in (rate.unit, stated))
        raise error(
            "wrong-unit",
            f"{rate.name} is {wanted.en}, not {given.en}",
            f"{rate.name} の単位は {wanted.ja} です（{given.ja} ではありません）",
        )
    return number / rate.unit.scale
