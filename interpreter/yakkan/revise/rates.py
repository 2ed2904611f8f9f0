"""Rates: the figures of a tariff that a revision may set, and the reader of a table that gives new ones."""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from yakkan.diagnostics import Faults, Place, Text, YakkanError, did_you_mean, error, given_twice
from yakkan.diagnostics.faults import placed
from yakkan.model.clause import Clause, document_order
from yakkan.model.declarations import Rule
from yakkan.model.equivalence import figure_in
from yakkan.model.parts import Address, expressions_of
from yakkan.model.tariff import Tariff
from yakkan.tables.cells.quantities import read_number
from yakkan.tables.small_tables import read_small_table, role_names
from yakkan.tables.table_facts import TableFile
from yakkan.values import kinds
from yakkan.values.numerals import decimal, decimal_places, narrow
from yakkan.values.units import YEN, Unit, parse_unit

_COLUMNS = ("rule", "value", "unit", "label", "clause")
_PRICES = (("cases", "value"), ("tiers", "rate"))
_OTHERWISE = Text("otherwise", "その他")
_MOST_FAULTS = 20


class Rate(NamedTuple):
    """A number that stands alone as a rule's value, or as that of a case, a tier or a cell.

    `value` is in `unit`. `written` is the figure as the tariff has it, before any change.
    """

    rule: Rule
    address: Address
    clause: Clause | None
    value: Fraction
    unit: Unit
    written: str

    @property
    def name(self) -> str:
        """Its address as a table of rates spells it, such as `energy_charge.tier2`."""
        return self.address.rate_name(self.rule.name)

    @property
    def entry(self) -> Text | None:
        """The words for its case, tier or cell. A rule's only value has none."""
        at = self.address
        if at.section == "table":
            labels = (column.label for column in self.rule.columns if column.name == at.key)
            return Text(*(f"{at.row_name}, {said}" for said in next(labels, Text.plain(at.key))))
        return (at.label or (Text.plain(at.title) if at.title else _OTHERWISE)) if at.number else None

    @property
    def label(self) -> Text:
        """Its rule's label, with the words for its case, tier or cell."""
        label, entry = self.rule.label, self.entry
        return Text(f"{label.en}: {entry.en}", f"{label.ja}：{entry.ja}") if entry else label

    @property
    def spelling(self) -> str:
        """Its value for a rule file, spelled like the figure that it replaces, since a 新旧対照表 sets the two side by side."""
        places, name = decimal_places(self.value), self.unit.name
        if places is None:
            digits = str(self.value)
        elif places <= 3 and re.match("[^/]*[銭厘]", self.written):
            return _in_coins(self.value, self.written) + name.removeprefix("円")
        else:
            old = re.search(r"\.([0-9]+)", self.written) if self.unit.is_price else None
            digits = decimal(self.value, max(places, len(old[1]) if old else 0), grouped=True)
        return digits + " " * (name[:1] not in ("", "%", "円")) + name


def _in_coins(amount: Fraction, like: str) -> str:
    """Spell an amount of yen with 銭 and 厘, such as 18円10銭 or 18銭4厘, in the manner of another."""
    yen, rest = divmod(int(abs(amount) * 1000), 1000)
    sen, rin = divmod(rest, 10)
    text = f"{yen:,}円{sen:02}銭" if yen or "円" in like else f"{sen}銭"
    return "-" * (amount < 0) + text + (f"{rin}厘" if rin or "厘" in like else "")


def rates_of(tariff: Tariff) -> list[Rate]:
    """List a tariff's rates in the document's order. A zero that is one case among others is not a rate."""
    found = (rate for rule in tariff.rules.values() for rate in _rates_in(rule))
    return sorted(found, key=lambda rate: document_order(rate.clause))


def _rates_in(rule: Rule) -> Iterator[Rate]:
    for at, expression, clause, *_ in expressions_of(rule):
        figure = figure_in(expression.tree)
        is_price = (
            at.key not in rule.key_columns if at.section == "table" else (at.section, at.key) in _PRICES
        )
        if not (is_price and figure and isinstance(figure.kind, kinds.Number)):
            continue
        if figure.held or at.section != "cases" or not at.number:
            unit = figure.kind.unit
            yield Rate(rule, at, clause, figure.held / unit.scale, unit, narrow(expression.snippet.text))


def new_rates(tariff: Tariff, path: Path) -> tuple[list[Rate], tuple[Text, ...]]:
    """Read a table of rates. List those that it changes with their new values, and any warnings about its file."""
    missing = error(
        "missing-column",
        "a table of rates needs the columns rule and value",
        "単価の表には rule と value の列が必要です",
        Place(str(path)),
        Text(
            "yakkan show TARIFF --rates writes such a table.",
            "yakkan show TARIFF --rates でこの形の表を書き出せます。",
        ),
    )
    table = read_small_table(TableFile(path, Place(str(path))), role_names(*_COLUMNS), _COLUMNS[:2], missing)
    known = {_folded(rate.name): rate for rate in rates_of(tariff)}
    faults, seen, changed = Faults(), dict[str, Place](), []
    for row in table.records:
        name, value, unit, label, clause = (row[key].text if key in row else "" for key in _COLUMNS)
        if not value and name[:1] in ("", "#"):
            continue
        with faults.gathering(), placed(place := row["rule"].row_place):
            rate = _by_label(name, label, clause, list(known.values())) or known.get(_folded(name))
            if rate is None:
                raise _unknown(name, tariff, [other.name for other in known.values()])
            if (first := seen.setdefault(rate.name, place)) is not place:
                raise given_twice(name, place, first)
            if (figure := _figure(rate, value, unit)) != rate.value:
                changed.append(rate._replace(value=figure))
        if len(faults.found) >= _MOST_FAULTS:
            break
    faults.raise_any()
    return changed, table.warnings


def _by_label(name: str, label: str, clause: str, rates: Sequence[Rate]) -> Rate | None:
    """Find the case or the tier that a row's label describes, since its number may be that of an earlier version.

    The row's clause breaks a tie, and then its number. There is none to find unless the name has a number and the
    label has a colon, as those that `show --rates` writes do.
    """
    numbered, words = re.fullmatch(r"(\w+)\.(?:tier)?[0-9]+", _folded(name)), _folded(label)
    own = [rate for rate in rates if numbered and rate.rule.name == numbered[1]]
    if not own or ":" not in words:
        return None
    # The rule's own label may have been reworded, so only what follows it must agree.
    found = [rate for rate in own if any(words.endswith(f":{_folded(said)}") for said in rate.entry or ())]
    found = [rate for rate in found if words in map(_folded, rate.label)] or found
    found = [rate for rate in found if rate.clause == Clause.parse(clause)] or found
    found = [rate for rate in found if rate.name == _folded(name)] or found
    if len(found) == 1:
        return found[0]
    hint = Text(
        "Write the table again with yakkan show TARIFF --rates, or clear the label to go by the number.",
        "yakkan show TARIFF --rates で表を書き出し直すか、label を空欄にして番号で指定してください。",
    )
    raise error(
        "outdated-rate",
        f"this row is out of date: {name} is no longer {label}",
        f"この行は現在の版と合いません。{name} は「{label}」ではありません",
        hint=hint,
    )


def _folded(name: str) -> str:
    """A name or a label without its spaces, and in half-width letters."""
    return "".join(narrow(name).split())


def _unknown(name: str, tariff: Tariff, known: list[str]) -> YakkanError:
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


def _figure(rate: Rate, value: str, unit: str) -> Fraction:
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
