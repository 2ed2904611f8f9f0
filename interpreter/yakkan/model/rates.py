"""Rates: the figures of a tariff that a revision may set, and how they are named and spelled."""

import re
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from yakkan.diagnostics import Text
from yakkan.model.clause import Clause, document_order
from yakkan.model.declarations import Rule
from yakkan.model.equivalence import figure_in
from yakkan.model.parts import Address, expressions_of
from yakkan.model.tariff import Tariff
from yakkan.values import kinds
from yakkan.values.numerals import decimal, decimal_places, narrow
from yakkan.values.units import Unit

_PRICES = (("cases", "value"), ("tiers", "rate"))
OTHERWISE = Text("otherwise", "その他")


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
        return entry_words(self.rule, self.address)

    @property
    def entries(self) -> list[Text]:
        """All the words that its entry answers to. The last under `by` was "otherwise" while it was written as a plain case."""
        is_last = self.rule.by and self.address.number == len(self.rule.cases)
        return [*filter(None, [self.entry]), *[OTHERWISE] * bool(is_last)]

    @property
    def label(self) -> Text:
        """Its rule's label, with the words for its case, tier or cell."""
        label, entry = self.rule.label, self.entry
        return Text(f"{label.en}: {entry.en}", f"{label.ja}：{entry.ja}") if entry else label

    @property
    def step(self) -> Fraction:
        """Its last printed place, in base units: 1銭 for 467円50銭 and for 467.50円."""
        coins, places = re.match("[^/]*[銭厘]", self.written), re.search(r"\.([0-9]+)", self.written)
        count = (3 if "厘" in coins[0] else 2) if coins else 0
        return self.unit.scale / Fraction(10) ** (count + len(places[1] if places else ""))

    @property
    def spelling(self) -> str:
        """Its value for a rule file, spelled like the figure that it replaces, since a 新旧対照表 sets the two side by side."""
        return spelled_like(self.value, self.unit, self.written)


def spelled_like(value: Fraction, unit: Unit, written: str) -> str:
    """Spell a number of some unit for a rule file, in the manner of a figure that is `written` there."""
    places, name = decimal_places(value), unit.name
    if places is None:
        digits = str(value)
    elif places <= 3 and re.match("[^/]*[銭厘]", written):
        return _in_coins(value, written) + name.removeprefix("円")
    else:
        old = re.search(r"\.([0-9]+)", written) if unit.is_price else None
        digits = decimal(value, max(places, len(old[1]) if old else 0), grouped=True)
    return digits + " " * (name[:1] not in ("", "%", "円")) + name


def entry_words(rule: Rule, at: Address) -> Text | None:
    """The words for the case, tier or cell at an address. A rule's only value has none."""
    if at.section == "table":
        labels = (column.label for column in rule.columns if column.name == at.key)
        return Text(*(f"{at.row_name}, {said}" for said in next(labels, Text.plain(at.key))))
    return (at.label or (Text.plain(at.title) if at.title else OTHERWISE)) if at.number else None


def _in_coins(amount: Fraction, like: str) -> str:
    """Spell an amount of yen with 銭 and 厘, such as 18円10銭 or 18銭4厘, in the manner of another."""
    yen, rest = divmod(int(abs(amount) * 1000), 1000)
    sen, rin = divmod(rest, 10)
    text = f"{yen:,}円{sen:02}銭" if yen or "円" in like else f"{sen}銭"
    return "-" * (amount < 0) + text + (f"{rin}厘" if rin or "厘" in like else "")


def rates_of(tariff: Tariff) -> list[Rate]:
    """List a tariff's rates in the document's order, and then the tables that others publish, such as the levy's.

    A zero that is one case among others is not a rate.
    """
    found = (rate for rule in tariff.rules.values() for rate in rates_in(rule))
    return sorted(found, key=lambda rate: (_is_published(rate.rule, tariff), document_order(rate.clause)))


def _is_published(rule: Rule, tariff: Tariff) -> bool:
    """Whether a rule is a table that rests on a module's own source, or that came from the library."""
    module = tariff.module_of(rule)
    is_librarys = module is not None and not (module.is_own or module.is_tariff)
    return rule.is_table and (is_librarys or bool(rule.clause and rule.clause.basis))


def rates_in(rule: Rule) -> Iterator[Rate]:
    """Find the rates of one rule."""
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
