"""The reader of a table of rates, which gives a tariff's rates new values and its tables new rows."""

import re
from collections.abc import Hashable, Sequence
from pathlib import Path
from typing import NamedTuple

from attrs import evolve

from yakkan.check.checker import check
from yakkan.diagnostics import Faults, Place, Text, YakkanError, error, given_twice
from yakkan.diagnostics.faults import placed
from yakkan.load.field_readers import cell_in
from yakkan.model.declarations import Grid, Rule
from yakkan.model.equivalence import Meaning
from yakkan.model.parts import table_rows_of
from yakkan.model.rates import Rate, rates_in, rates_of
from yakkan.model.tariff import Tariff
from yakkan.tables.small_tables import read_small_table, role_names
from yakkan.tables.table_facts import TableFile
from yakkan.values.numerals import narrow
from yakkan.what_if.rate_names import folded, is_same_entry, rate_figure, rows_alike, unknown_rate

_COLUMNS = ("rule", "value", "unit", "label", "clause")
_MOST_FAULTS = 20
_WRITE_AGAIN = Text(
    "Write the table again with yakkan show TARIFF --rates.",
    "yakkan show TARIFF --rates で表を書き出し直してください。",
)


class _Row(NamedTuple):
    """A row of a table of rates, as it was written."""

    place: Place
    name: str
    value: str
    unit: str
    label: str
    clause: str


class NewRow(NamedTuple):
    """A row that a table of rates adds to a rule's table, with the text of each cell. `place` is where it is first named."""

    rule: Rule
    cells: dict[str, str]
    place: Place

    @property
    def name(self) -> str:
        return f"{self.rule.name}[{', '.join(self.cells[key] for key in self.rule.key_columns)}]"


def new_rates(
    tariff: Tariff, path: Path, earlier: Sequence[Tariff]
) -> tuple[list[Rate], list[NewRow], tuple[Text, ...]]:
    """Read a table of rates. List those that it changes with their new values, the rows that it adds, and any warnings.

    `earlier` are the other versions that the table may have been written from.
    """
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
    known = {folded(rate.name): rate for rate in rates_of(tariff)}
    rows = [
        _Row(row["rule"].row_place, *(row[key].text if key in row else "" for key in _COLUMNS))
        for row in table.records
    ]
    faults, seen, changed = Faults(), dict[str, Place](), []
    added: dict[tuple[str, Hashable], NewRow] = {}
    for row in rows:
        if not row.value and row.name[:1] in ("", "#"):
            continue
        with faults.gathering(), placed(row.place):
            if folded(row.name) not in known and _adds_a_cell(row, tariff, added):
                continue
            described = _provision(row, tariff) or _described(row, list(known.values()))
            rate = described[0] if len(described) == 1 else known.get(folded(row.name))
            if described and rate not in described:
                raise _out_of_date(row)
            if rate is None:
                raise unknown_rate(row.name, tariff, [other.name for other in known.values()])
            if len(described) != 1 and _goes_by_position(rate):
                _check_position(row, rate, rows, earlier)
            if (first := seen.setdefault(rate.name, row.place)) is not row.place:
                raise given_twice(row.name, row.place, first)
            if (figure := rate_figure(rate, row.value, row.unit)) != rate.value:
                changed.append(rate._replace(value=figure))
        if len(faults.found) >= _MOST_FAULTS:
            break
    faults.raise_any()
    faults.map(lambda new: _check_row(new, tariff), added.values())
    faults.raise_any()
    notices = (
        Text(f"{new.name} is a new row.", f"{new.name} の行を追加しました。") for new in added.values()
    )
    return changed, list(added.values()), (*table.warnings, *notices)


def _adds_a_cell(row: _Row, tariff: Tariff, added: dict[tuple[str, Hashable], NewRow]) -> bool:
    """Take a row that names a cell under a key which its table lacks, and say whether it is one."""
    named = re.fullmatch(r"(\w+)\[([^#]+)\]\.(\w+)", narrow(row.name).strip())
    rule = tariff.rules.get(named[1]) if named else None
    rows = list(table_rows_of(rule).values()) if rule else []
    if not (named and rule and rows) or named[3] not in rows[0] or named[3] in rule.key_columns:
        return False
    keys, column = (
        [key.strip() for key in re.split(r", +" if rule.key_columns[1:] else "(?!)", named[2])],
        named[3],
    )
    if len(keys) != len(rule.key_columns):
        return False
    meaning = Meaning()
    identity = tuple(meaning.cell(cell_in(key)) for key in keys)
    if any(identity == tuple(meaning.cell(cells[key]) for key in rule.key_columns) for cells in rows):
        return False
    new = added.setdefault(
        (rule.name, identity), NewRow(rule, dict(zip(rule.key_columns, keys, strict=True)), row.place)
    )
    if column in new.cells:
        raise given_twice(row.name, row.place, new.place)
    like = [rate for rate in rates_in(rule) if rate.address.key == column][-1:]
    if like and row.value != "-":
        like[0] = like[0]._replace(address=evolve(like[0].address, title=named[2], repeat=0))
        new.cells[column] = like[0]._replace(value=rate_figure(like[0], row.value, row.unit)).spelling
    else:
        cell_in(row.value)
        new.cells[column] = row.value
    return True


def _check_row(new: NewRow, tariff: Tariff) -> None:
    """Refuse a new row that lacks a cell, or with which the tariff would not load, as for a key that is no choice."""
    grid = new.rule.body
    assert isinstance(grid, Grid)
    if lacking := [name.text for name in grid.header if name.text not in new.cells]:
        raise error(
            "missing-value",
            f"{new.name} is a new row, and has no {lacking[0]}",
            f"{new.name} は新しい行ですが、{lacking[0]} の値がありません",
            new.place,
            Text(
                f"Add {new.name}.{lacking[0]}, with - for a blank.",
                f"{new.name}.{lacking[0]} を加えてください。空欄なら - と書きます。",
            ),
        )
    cells = tuple(cell_in(new.cells[name.text]) for name in grid.header)
    longer = evolve(new.rule, body=evolve(grid, rows=(*grid.rows, cells)))
    try:
        check(evolve(tariff, rules={**tariff.rules, longer.name: longer}))
    except YakkanError as refusal:
        raise YakkanError(evolve(fault, place=new.place) for fault in refusal.faults[:1]) from None


def _provision(row: _Row, tariff: Tariff) -> list[Rate]:
    """Find the rate of a rule that has one value and `applies`. Written as two cases, it may have been either of them."""
    named = re.fullmatch(r"(\w+)(?:\.[12])?", folded(row.name))
    rule = tariff.rules.get(named[1]) if named else None
    return list(rates_in(rule)) if rule and rule.has_applies and len(rule.cases) == 2 else []


def _described(row: _Row, rates: Sequence[Rate]) -> list[Rate]:
    """Find the cases or tiers that a row's label describes, since its number may be that of an earlier version.

    The row's clause breaks a tie. There are none to find unless the name has a number, and the label has a colon,
    as those that `show --rates` writes do, or is just the words for a case or a tier.
    """
    numbered, words = re.fullmatch(r"(\w+)\.(?:tier)?[0-9]+", folded(row.name)), folded(row.label)
    own = [rate for rate in rates if numbered and rate.rule.name == numbered[1]]
    # The rule's own label may have been reworded, so only what follows it must agree.
    found = [
        r for r in own if any(f":{words}".endswith(f":{folded(said)}") for one in r.entries for said in one)
    ]
    if own and ":" in words and not found:
        raise _out_of_date(row)
    found = [rate for rate in found if words in map(folded, rate.label)] or found
    return [rate for rate in found if _cites(rate, row)] or found


def _cites(rate: Rate, row: _Row) -> bool:
    return rate.clause is not None and rate.clause.is_cited_as(row.clause)


def _out_of_date(row: _Row) -> YakkanError:
    return error(
        "outdated-rate",
        f"this row is out of date: {row.name} is no longer {row.label}",
        f"この行は現在の版と合いません。{row.name} は「{row.label}」ではありません",
        hint=_WRITE_AGAIN,
    )


def _goes_by_position(rate: Rate) -> bool:
    """Whether a rate's name rests on the order of its rule's entries: a case, a tier, or a row whose key is shared."""
    return len(rows_alike(rate)) > 1 if rate.address.section == "table" else bool(rate.address.number)


def _check_position(row: _Row, rate: Rate, rows: Sequence[_Row], earlier: Sequence[Tariff]) -> None:
    """Refuse a row that only a number ties to a rate, if the table may be of a version in which that was another.

    It may be of any version that has all its rows for the rule, under the clauses and labels that they give.
    """
    name = rate.rule.name
    rules = [rate.rule, *(tariff.rules[name] for tariff in earlier if name in tariff.rules)]
    versions = [{folded(other.name): other for other in rates_in(rule)} for rule in rules]
    own = [other for other in rows if any(folded(other.name) in version for version in versions)]
    fitting = [rates for rates in versions if all(_fits(r, rates.get(folded(r.name))) for r in own)]
    meant = [rates[key] for rates in fitting or versions if (key := folded(row.name)) in rates]
    rivals = [old for old in meant if not is_same_entry(old, rate)]
    # A rule that was edited where it stands leaves no earlier version, but the row's clause may be another entry's.
    if row.clause and not _cites(rate, row) and not fitting:
        rivals += (other for other in versions[0].values() if _cites(other, row))
    if rivals:
        now, was = rate.entry or rate.label, rivals[0].entry or rate.label
        hint = Text(
            f'{_WRITE_AGAIN.en} Or put "{rate.label.en}" in a column headed label, if that is the one meant.',
            f"{_WRITE_AGAIN.ja}現在のものを指す場合は、label の列に「{rate.label.ja}」と書いても指定できます。",
        )
        is_told_by_label = rate.address.section != "table" and ":" not in narrow(row.label)
        raise error(
            "outdated-rate",
            f"this row may be out of date: the entries of {name} have moved, and {row.name} is now {now.en}"
            + f", not {was.en}" * (was != now),
            f"この行は現在の版と合わない可能性があります。{name} の並びが変わり、{row.name} は現在「{now.ja}」です"
            + f"（「{was.ja}」ではありません）" * (was != now),
            hint=hint if is_told_by_label else _WRITE_AGAIN,
        )


def _fits(row: _Row, rate: Rate | None) -> bool:
    """Whether a row could have been written for a rate, going by its clause and its label where it has them."""
    if rate is None or (row.clause and not _cites(rate, row)):
        return False
    words = folded(row.label)
    return ":" not in words or any(
        words.endswith(folded(said)) for one in rate.entries or [rate.label] for said in one
    )
