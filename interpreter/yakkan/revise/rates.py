"""The figures of a tariff that a revision may set, each under a name of its own; and new ones from a table."""

import re
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from yakkan.diagnostics import (
    Fault,
    Faults,
    Place,
    Text,
    YakkanError,
    did_you_mean,
    error,
)
from yakkan.diagnostics.faults import placed
from yakkan.model.clause import Clause
from yakkan.model.declarations import Grid, Rule, Tiers
from yakkan.model.equivalence import figure_in, key_columns
from yakkan.model.tariff import Tariff
from yakkan.syntax.nodes import Expression
from yakkan.tables.cells.quantities import read_number
from yakkan.tables.settings import read_settings
from yakkan.tables.table_facts import open_sheets
from yakkan.values import kinds
from yakkan.values.numerals import decimal, decimal_places, narrow
from yakkan.values.units import YEN, Unit, parse_unit

Step = str | int
_HEADS = {"rule": "rule", "ルール": "rule", "value": "value", "値": "value", "unit": "unit", "単位": "unit"}
_HEADER_LINES = 20
_MOST_FAULTS = 20


class Rate(NamedTuple):
    """A number that stands alone as a rule's value, or as that of a case, a tier or a cell. It is in `unit`.

    `path` leads to it within its rule: a case's place among all of them, a tier's, or a row's and a column's.
    `written` is the figure as the tariff has it, before any change.
    """

    name: str
    rule: Rule
    path: tuple[Step, ...]
    clause: Clause | None
    label: Text
    value: Fraction
    unit: Unit
    written: str

    @property
    def spelling(self) -> str:
        """For a rule file, in the manner of the figure that it replaces: a 新旧対照表 sets the two side by side."""
        places, name = decimal_places(self.value), self.unit.name
        if places is None:
            digits = str(self.value)
        elif places <= 3 and name.startswith("円") and re.search("[銭厘]", self.written):
            return _in_coins(self.value, self.written) + name.removeprefix("円")
        else:
            old = re.search(r"\.([0-9]+)", self.written) if name.startswith("円") else None
            digits = decimal(self.value, max(places, len(old[1]) if old else 0), grouped=True)
        return digits + " " * (name[:1] not in ("", "%", "円")) + name


def _in_coins(amount: Fraction, like: str) -> str:
    """Such as 18円10銭 or 18銭4厘."""
    yen, rest = divmod(int(abs(amount) * 1000), 1000)
    sen, rin = divmod(rest, 10)
    text = f"{yen:,}円{sen:02}銭" if yen or "円" in like else f"{sen}銭"
    return "-" * (amount < 0) + text + (f"{rin}厘" if rin or "厘" in like else "")


def rates_of(tariff: Tariff) -> list[Rate]:
    """In the document's order. A zero that only closes a list of cases is not a rate."""
    found = [rate for rule in tariff.rules.values() for rate in _rates_in(rule)]
    return sorted(found, key=lambda rate: rate.clause.places[0].path if rate.clause else ())


def _rates_in(rule: Rule) -> Iterator[Rate]:
    def rate(
        suffix: str,
        path: tuple[Step, ...],
        value: Expression | None,
        words: Text | None,
        clause: Clause | None = None,
    ) -> Iterator[Rate]:
        figure = figure_in(value.tree) if value else None
        if (
            value
            and figure
            and isinstance(figure.kind, kinds.Number)
            and (figure.held or path[0] != "cases" or not suffix)
        ):
            label = (
                Text(f"{rule.label.en}: {words.en}", f"{rule.label.ja}：{words.ja}") if words else rule.label
            )
            unit, written = figure.kind.unit, narrow(value.snippet.text)
            yield Rate(
                rule.name + suffix,
                rule,
                path,
                clause or rule.clause,
                label,
                figure.held / unit.scale,
                unit,
                written,
            )

    cases, body = rule.cases, rule.body
    for n, case in enumerate(cases):
        is_lone = len(cases) == 1 and case.when is None
        when = (
            Text.plain(" ".join(case.when.snippet.text.split())) if case.when else Text("otherwise", "その他")
        )
        yield from rate(
            "" if is_lone else f".{n + 1}",
            ("cases", n),
            case.value,
            None if is_lone else case.label or when,
            case.clause,
        )
    if isinstance(body, Tiers):
        for n, tier in enumerate(body.steps):
            words = Text.plain(f"{tier.word} {tier.size.snippet.text}")
            yield from rate(f".tier{n + 1}", ("tiers", n), tier.rate, words)
    elif isinstance(body, Grid):
        names, keys = [name.text for name in body.header], key_columns(rule)
        columns = {column.name: column for column in rule.columns}
        titles = [", ".join(row[names.index(key)].snippet.text for key in keys) for row in body.rows]
        for n, (row, title) in enumerate(zip(body.rows, titles, strict=True)):
            title = title if titles.index(title) == n else f"{title} #{n + 1}"
            for at, (name, cell) in enumerate(zip(names, row, strict=True)):
                if name not in keys:
                    column = columns.get(name)
                    words = Text(
                        *(f"{title}, {said}" for said in (column.label if column else Text.plain(name)))
                    )
                    yield from rate(
                        f"[{title}].{name}",
                        ("table", n, at),
                        cell.expression,
                        words,
                        column.clause if column else None,
                    )


def _rows(path: Path) -> Iterator[tuple[Place, str, str, str]]:
    """The rule, the value and the unit on each row under the first line that has such headers."""
    for sheet in open_sheets(path, read_settings({}))[1]:
        for top, cells in enumerate(sheet.rows[:_HEADER_LINES]):
            heads = [_HEADS.get(_folded(cell).lower()) for cell in cells]
            if "rule" in heads and "value" in heads:
                for number in range(top + 1, len(sheet.rows)):
                    if any(cell.strip() for cell in sheet.rows[number][len(heads) :]):
                        raise _too_wide(sheet.place(number))
                    row = dict(zip(heads, sheet.rows[number], strict=False))
                    name, value, unit = (row.get(head, "").strip() for head in ("rule", "value", "unit"))
                    if value or (name and not name.startswith("#")):
                        yield sheet.place(number), name, value, unit
                return
    hint = Text(
        "yakkan show TARIFF --rates writes such a table.",
        "yakkan show TARIFF --rates でこの形の表を書き出せます。",
    )
    raise error(
        "missing-column",
        "a table of rates needs the columns rule and value",
        "単価の表には rule と value の列が必要です",
        Place(str(path)),
        hint,
    )


def _too_wide(place: Place) -> YakkanError:
    hint = Text("Write 1760, not 1,760.", "桁区切りのカンマは付けません（1,760 ではなく 1760）。")
    return error(
        "row-width",
        "this row has more cells than the header",
        "この行は見出しより列が多くなっています",
        place,
        hint,
    )


def new_rates(tariff: Tariff, path: Path) -> list[Rate]:
    """The rates that a table changes, with their new values. It has the columns `rule` and `value`, and may have `unit`."""
    known = {_folded(rate.name): rate for rate in rates_of(tariff)}
    faults, seen, changed = Faults(), dict[str, Place](), []
    for place, name, value, unit in _rows(path):
        with faults.gathering(), placed(place):
            rate = known.get(_folded(name))
            if rate is None:
                raise _unknown(name, tariff, [other.name for other in known.values()])
            if (first := seen.setdefault(rate.name, place)) is not place:
                message = Text(f"{name} is given twice", f"{name} が2回書かれています")
                raise YakkanError(
                    [Fault("given-twice", message, related=((Text("first given here", "1回目"), first),))]
                )
            if (figure := _figure(rate, value, unit)) != rate.value:
                changed.append(rate._replace(value=figure))
        if len(faults.found) >= _MOST_FAULTS:
            break
    faults.raise_any()
    return changed


def _folded(name: str) -> str:
    return "".join(narrow(name).split())


def _unknown(name: str, tariff: Tariff, known: list[str]) -> YakkanError:
    listing = Text(
        "yakkan show TARIFF --rates lists them.", "一覧は yakkan show TARIFF --rates で表示できます。"
    )
    if not name:
        return error("missing-name", "this row names no rule", "この行には rule がありません")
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
    """A cell in the rate's own unit. A bare number is in the row's unit, or else in the rate's.

    So is a price in yen alone, as a document prints it and as Excel's currency format saves it.
    """
    if not value:
        hint = Text(
            "Delete the row to keep the figure as it is.", "値を変えないときは、行ごと削除してください。"
        )
        raise error("missing-value", f"{rate.name} has no value", f"{rate.name} の値がありません", hint=hint)
    number, stated = read_number(value)
    if stated is None or (stated == YEN and rate.unit.name.startswith("円/")):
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
