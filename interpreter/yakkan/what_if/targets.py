"""The target of `--set`, `--vary` or `--for`: the fact, the rate, the cells or the reading that a name stands for."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

from yakkan.cases.fact_reader import FactReader, fact_name, is_blank
from yakkan.diagnostics import Text, YakkanError, did_you_mean, error, one_of
from yakkan.diagnostics.faults import placed
from yakkan.files.yaml.nodes import Node, Scalar, filled_data
from yakkan.load.tariffs import LoadedTariff
from yakkan.model.clause import Clause
from yakkan.model.declarations import Named
from yakkan.model.rates import Rate, rates_in, rates_of
from yakkan.plan.program import Input, Program
from yakkan.tables.cells.scalars import parse_value
from yakkan.values import kinds
from yakkan.values.kinds import Choice, Kind, ListOf, Number
from yakkan.values.numerals import narrow
from yakkan.values.shown import Value
from yakkan.what_if.rate_names import folded, rate_figure, unknown_rate

MEANINGS = Choice((("used", Text("used", "既定の解釈")), ("other", Text("other", "別の解釈"))))
READINGS = "readings"
"""The word before a reading's name, where a fact or a rate has the same name."""
_CELLS = re.compile(r"([^\[\]]+?) *(?:\[(.+)\])?\.([^\[\].]+)")
_MOST_NAMED = 8


class FactTarget(NamedTuple):
    """A fact. To set one is no what-if, since a case may give any."""

    name: str
    label: Text
    clause: Clause | None
    kind: Kind
    program: Program


class RateTarget(NamedTuple):
    """A rate, or all those of one column of a tariff's table, as the latest version that has it writes it."""

    name: str
    label: Text
    clause: Clause | None
    kind: Number
    rates: tuple[Rate, ...]


class CellTarget(NamedTuple):
    """Cells of a table that a case gives: a `column` in the rows whose key starts with `keys`, or else in all.

    A table that has no key has a row's number there.
    """

    name: str
    label: Text
    clause: Clause | None
    kind: Kind
    table: Input
    column: str
    keys: tuple[object, ...]


class ReadingTarget(NamedTuple):
    """A reading. Its label is its name, since it has no other."""

    name: str
    label: Text
    clause: Clause | None
    kind: Choice
    program: Program


WhatIfTarget: TypeAlias = RateTarget | CellTarget | ReadingTarget
Target: TypeAlias = FactTarget | WhatIfTarget


class Supposition(NamedTuple):
    """One thing that a what-if replaces, with its new value and the key that named it."""

    target: WhatIfTarget
    value: Value
    key: Scalar


class NoFact(YakkanError):
    """The error for a name that seems to be meant for a fact, and is none."""


def _programs(tariff: LoadedTariff) -> Iterator[Program]:
    """Yield the tariff's programs as they are written, from the latest. Each is loaded only when it is reached."""
    return (version.as_written.program for version in reversed(tariff.versions))


def target_of(tariff: LoadedTariff, key: Scalar, node: Node | None = None) -> Target:
    """Find what a key names, in the latest version that has it: a fact, else a rate, else cells, else a reading.

    A `node` that says `used` or `other` puts a reading before a rate of the same name.
    """
    unknown = None
    for program in _programs(tariff):
        try:
            wanted = program.inputs[fact_name(program, key)]
            return FactTarget(wanted.fact.name, wanted.fact.label, wanted.fact.clause, wanted.kind, program)
        except YakkanError as problem:
            if problem.faults[0].code == "ambiguous-label":
                raise
            unknown = unknown or problem
    word, is_meaning = narrow(key.text).strip(), isinstance(node, Scalar) and node.text in MEANINGS.names
    with placed(key.place):
        for find in (reading_target, _rate, _cells) if is_meaning else (_rate, _cells, reading_target):
            for program in _programs(tariff):
                if found := find(program, word):
                    return found
        if nearer := _nearest(next(_programs(tariff)), word):
            raise nearer
    assert unknown is not None
    raise NoFact(unknown.faults)


def reading_target(program: Program, word: str) -> ReadingTarget | None:
    """Find a reading by its name."""
    reading = program.tariff.readings.get(word.removeprefix(f"{READINGS}."))
    if reading is None:
        return None
    return ReadingTarget(reading.name, Text.plain(reading.name), reading.clause, MEANINGS, program)


def _is_called(declared: Named, word: str) -> bool:
    return folded(word) in (declared.name, *map(folded, declared.label))


def _rate(program: Program, word: str) -> RateTarget | None:
    """Find a rate by its name or its label, or a whole column of a typed-out table by `TABLE.COLUMN`."""
    rule = program.tariff.rules.get(re.split(r"[.\[]", word)[0].strip())
    rates, sought = list(rates_in(rule)) if rule else rates_of(program.tariff), folded(word)
    found = [rate for rate in rates if folded(rate.name) == sought]
    found = found or [rate for rate in rates if sought in map(folded, rate.label)]
    # A rule's own name or label does for its only figure, such as one that stands beside `applies`.
    found = found or [rate for rate in rates if _is_called(rate.rule, word)]
    if len(found) == 1 and (
        found[0].entry is None or not _is_called(found[0].rule, word) or _is_alone(found[0])
    ):
        (rate,) = found
        return RateTarget(rate.name, rate.label, rate.clause, Number(rate.unit), (rate,))
    if found and not rule:
        named = [f"{rate.name} ({rate.clause})" if rate.clause else rate.name for rate in found]
        raise error(
            "ambiguous-label",
            f"{word} does not say which rate is meant",
            f"{word} では、どの単価かが決まりません",
            hint=one_of("", named, _MOST_NAMED),
        )
    table, _, column = word.rpartition(".")
    cells = [rate for rate in rates if rate.address.section == "table" and _is_called(rate.rule, table)]
    for rate in cells:
        declared = program.definition(rate.rule.name, rate.address.key).declared
        if _is_called(declared, column):
            whole = tuple(
                other for other in cells if (other.rule, other.address.key) == (rate.rule, declared.name)
            )
            label = _joined(rate.rule.label, declared.label)
            return RateTarget(
                f"{rate.rule.name}.{declared.name}", label, rate.clause, Number(rate.unit), whole
            )
    return None


def _is_alone(rate: Rate) -> bool:
    """Whether a rule is one figure where it applies, and nothing elsewhere."""
    return rate.rule.has_applies and len(rate.rule.cases) == 2


def _joined(table: Text, column: Text, row: str = "") -> Text:
    row = f"{row}, " * bool(row)
    return Text(f"{table.en}: {row}{column.en}", f"{table.ja}：{row}{column.ja}")


def _cells(program: Program, word: str) -> CellTarget | None:
    """Find `TABLE.COLUMN` or `TABLE[KEY].COLUMN`, of a table that a case gives."""
    named = _CELLS.fullmatch(word)
    tables = (
        one for one in program.inputs.values() if named and one.columns and _is_called(one.fact, named[1])
    )
    if not named or (table := next(tables, None)) is None:
        return None
    name = table.fact.name
    column = next((one for one in table.columns.values() if _is_called(one.fact, named[3])), None)
    if column is None:
        raise error(
            "unknown-column",
            f"{name} has no column {named[3]}",
            f"{name} に {named[3]} という列はありません",
            hint=one_of(named[3], [other for other in table.columns if other not in table.key]),
        )
    own = column.fact.name
    if own in table.key or column.kind is kinds.CASE or isinstance(column.kind, ListOf):
        raise error(
            "not-replaceable",
            f"{name}.{own} cannot be replaced, since it is a key, a list or a case file",
            f"{name}.{own} はキー、リストまたはケースファイルのため、置き換えられません",
            hint=Text(
                f"Give the whole table, with --set {name}=FILE.",
                f"--set {name}=ファイル で表全体を指定してください。",
            ),
        )
    keys = _keys(table, named[2]) if named[2] else []
    row = ", ".join(key.key_text() for key in keys)
    return CellTarget(
        f"{name}[{row}].{own}" if keys else f"{name}.{own}",
        _joined(table.fact.label, column.fact.label, row),
        column.fact.clause or table.fact.clause,
        column.kind,
        table,
        own,
        tuple(key.held for key in keys),
    )


def _keys(table: Input, written: str) -> Sequence[Value]:
    """Read a row's key, or the first parts of it. The last part may hold commas."""
    if not table.key:
        return [Value(parse_value(written.removeprefix("#"), kinds.PLAIN), kinds.PLAIN)]
    parts = re.split("[,、]", written, maxsplit=len(table.key) - 1) if table.key[1:] else [written]
    sorts = (table.columns[name].kind for name in table.key)
    return [Value(parse_value(part.strip(), kind), kind) for part, kind in zip(parts, sorts, strict=False)]


def _nearest(program: Program, word: str) -> YakkanError | None:
    """Return a better error than that of an unknown fact, if a word is nearer to something else that can be set."""
    tariff = program.tariff
    rule, rates = tariff.rules.get(re.split(r"[.\[]", word)[0]), rates_of(tariff)
    if rule and (own := [rate.name for rate in rates_in(rule)]):
        return unknown_rate(word, tariff, own)
    if word.startswith(f"{READINGS}."):
        name = word.partition(".")[2]
        hint = one_of(name, tariff.readings) if tariff.readings else None
        return error(
            "unknown-reading", f"there is no reading {name}", f"{name} という解釈はありません", hint=hint
        )
    tables = [one for one in program.inputs.values() if one.columns]
    columns = [f"{one.fact.name}.{name}" for one in tables for name in one.columns if name not in one.key]
    others = [*(rate.name for rate in rates), *columns, *sorted(program.switchable)]
    hint = did_you_mean(word, [*program.inputs, *others])
    if hint is None and (alike := [name for name in columns if name.endswith(f".{word}")]):
        hint = one_of("", alike)
    if rule or hint is None or hint == did_you_mean(word, program.inputs):
        return None
    name = tariff.edition.id
    return error(
        "unknown-fact",
        f"{name} has no fact, rate, cell or reading {word}",
        f"{name} に {word} という事実、単価、セル、解釈はありません",
        hint=hint,
    )


def value_for(target: WhatIfTarget, key: Scalar, node: Node) -> Value:
    """Read the value that a what-if gives to something."""
    with placed(node.place):
        if is_blank(node, target.kind) and not isinstance(target, CellTarget):
            raise error("missing-value", f"{target.name} has no value", f"{target.name} の値がありません")
        if isinstance(target, ReadingTarget):
            name = Scalar(key.file, key.start, key.end, target.name)
            others = FactReader(target.program).facts([], [(name, node)], None).other_readings
            return Value("other" if others else "used", MEANINGS)
        if is_blank(node, target.kind):
            return Value(None, target.kind)
        if isinstance(target, RateTarget) and isinstance(node, Scalar):
            rate = target.rates[0]
            return Value(rate_figure(rate, node.text, "") * rate.unit.scale, target.kind)
        return Value(parse_value(filled_data(node), target.kind), target.kind)
