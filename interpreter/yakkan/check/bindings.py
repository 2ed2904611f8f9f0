"""Checks that what a tariff binds to a module's input can stand in for it."""

from contextlib import suppress

from yakkan.check.bare_names import require_known
from yakkan.check.scope import Broken
from yakkan.check.symbols import SymbolTable
from yakkan.check.types import declared_kind, fits
from yakkan.diagnostics import Fault, Faults, Text, YakkanError
from yakkan.model.declarations import Fact, Named, Rule
from yakkan.model.ids import DefinitionId
from yakkan.model.uses import BoundInput
from yakkan.values.kinds import Choice, describe


def check_bindings(symbols: SymbolTable) -> None:
    """Raise the faults of all bindings. They come alone, since each would else show wherever the module reads it."""
    faults, tariff = Faults(), symbols.tariff
    inputs = [one for used in tariff.modules for one in used.inputs]
    faults.map(lambda one: require_known(one.stand_in, tariff.facts_and_rules, Text("name", "名前")), inputs)
    faults.raise_any()
    for one in inputs:
        with faults.gathering(), suppress(Broken):
            _check_input(one, symbols)
    faults.raise_any()


def _check_input(one: BoundInput, symbols: SymbolTable) -> None:
    wanted, name = one.wanted, one.stand_in.text
    given = symbols.tariff.facts_and_rules[name]
    if (shape := _shape(wanted)) != (found := _shape(given)):
        raise _unfit(one, shape, found)
    if not wanted.is_table:
        _check_kind(one, wanted, DefinitionId(name), symbols)
        return
    key = tuple(column.text for column in wanted.key)
    if key and key != symbols.key(name):
        raise _unfit(one, _keyed(key), _keyed(symbols.key(name)))
    for column in wanted.columns:
        if column.name not in symbols.columns[name]:
            needed = Text(f"a table with a column {column.name}", f"列 {column.name} のある表")
            raise _unfit(one, needed, Text("a table without one", "その列のない表"))
        _check_kind(one, column, DefinitionId(name, column.name), symbols)


def _shape(declared: Fact | Rule) -> Text:
    """Say how a name is used, apart from its type."""
    if declared.is_table:
        return Text("a table", "表")
    if isinstance(declared, Rule) and (rows := declared.each):
        return Text(f"a rule for each row of {rows.text}", f"{rows.text} の行ごとのルール")
    if isinstance(declared, Rule) and (count := len(declared.takes)):
        return Text(f"a rule that takes {count} value{'s' * (count > 1)}", f"引数が{count}個のルール")
    return Text("a single value", "単一の値")


def _keyed(key: tuple[str, ...]) -> Text:
    names = ", ".join(key)
    return (
        Text(f"a table keyed by {names}", f"キーが {names} の表")
        if key
        else Text("a table with no key", "キーのない表")
    )


def _check_kind(one: BoundInput, wanted: Named, id: DefinitionId, symbols: SymbolTable) -> None:
    if wanted.type is None:
        return
    needed, found = declared_kind(wanted.type, symbols.tariff), symbols.kind(id)
    if fits(found, needed):
        return
    words = describe(needed), describe(found)
    if isinstance(needed, Choice) and isinstance(found, Choice):
        extra = ", ".join(word for word in found.names if word not in needed.names)
        listed = ", ".join(needed.names)
        words = (
            Text(f"one of {listed}", f"{listed} のいずれか"),
            Text(f"a choice that may be {extra}", f"{extra} もとりうる選択肢"),
        )
    raise _unfit(one, *words, id.column)


def _unfit(one: BoundInput, needed: Text, found: Text, column: str = "") -> YakkanError:
    theirs, ours = (DefinitionId(name.text, column) for name in (one.name, one.stand_in))
    message = Text(
        f"the module's {theirs} is {needed.en}, but {ours} is {found.en}",
        f"モジュールの {theirs} は {needed.ja} ですが、{ours} は {found.ja} です",
    )
    related = ((Text("declared in the module here", "モジュールでの宣言"), one.wanted.spelled.place()),)
    return YakkanError([Fault("bad-binding", message, one.stand_in.place(), related=related)])
