"""The facts and rules behind a difference between two bills, found by going down both derivations together."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import zip_longest

from attrs import frozen

from yakkan.diagnostics import Text
from yakkan.explain.trace import Entry
from yakkan.model.clause import Clause
from yakkan.model.equivalence import Meaning
from yakkan.model.ids import DefinitionId
from yakkan.model.rewriting import parts
from yakkan.run.bill import Bill
from yakkan.syntax import nodes
from yakkan.values.given import Facts, GivenTable
from yakkan.values.kinds import Choice, Number, is_money
from yakkan.values.shown import Value


@frozen
class Cause:
    """A fact or a rule that differs. It has a value on a side where it was read there and had just one.

    A rule `is_revised` if the two bills' tariffs define it differently.
    """

    name: str
    label: Text
    clause: Clause | None
    is_fact: bool
    is_revised: bool
    old: Value | None
    new: Value | None


class _TraceIndex:
    """A bill's trace, by name."""

    def __init__(self, bill: Bill) -> None:
        self.program, self.given = bill.calculation.program, bill.calculation.facts.values
        self.entries: dict[DefinitionId, list[Entry]] = defaultdict(list)
        self.users: dict[DefinitionId, dict[DefinitionId, None]] = defaultdict(dict)
        for entry in bill.trace:
            self.entries[entry.id].append(entry)
            for used in entry.uses:
                self.users[used.id][entry.id] = None

    def of(self, name: DefinitionId) -> list[Entry]:
        return self.entries.get(name, [])

    def uses(self, name: DefinitionId) -> list[DefinitionId]:
        return [used.id for entry in self.of(name) for used in entry.uses]

    def keys_of(self, column: DefinitionId) -> Iterator[DefinitionId]:
        """The names that the readers of a column look its table up by."""
        tariff, table = self.program.tariff, column.owner
        for user in self.users.get(column, ()):
            for part in parts(tariff.rules.get(user.owner)):
                if isinstance(part, nodes.LookUp) and part.table == nodes.Name(table):
                    yield from (
                        DefinitionId(key.name) for key in parts(part.keys) if isinstance(key, nodes.Name)
                    )

    def values(self, name: DefinitionId) -> Iterator[object]:
        for entry in self.of(name):
            for value in (value for _, value, _ in entry.each_row()) if entry.rows > 1 else [entry.value]:
                # Of a long list only the first items are at hand, so it equals nothing.
                yield object() if value.left_out else value.held

    def value(self, name: DefinitionId) -> Value | None:
        entries, definition = self.of(name), self.program.definitions.get(name)
        if definition is None or _is_table(self, name):
            return None
        if not entries:
            held = self.given.get(str(name))
            is_plain = held is not None and isinstance(definition.kind, Number | Choice)
            return Value(held, definition.kind) if is_plain else None
        first = entries[0].value
        return (
            first
            if first.held is not None and all(held == first.held for held in self.values(name))
            else None
        )


def _is_table(side: _TraceIndex, name: DefinitionId) -> bool:
    declared = side.program.tariff.declared(str(name))
    return declared is not None and declared.is_table


def _content(given: object) -> object:
    """What a case gave for a fact, in a form that is equal wherever it was read from."""
    if isinstance(given, Facts):
        return {name: _content(value) for name, value in given.values.items()}
    if isinstance(given, GivenTable):
        return {
            name: [None if code < 0 else _content(cells.values[code]) for code in cells.codes.tolist()]
            for name, cells in given.columns.items()
        }
    return given


class Causes:
    def __init__(self, old: Bill, new: Bill) -> None:
        self._sides = _TraceIndex(old), _TraceIndex(new)
        self._agrees: dict[DefinitionId, bool] = {}

    def behind(self, names: Iterable[DefinitionId], *, of_line: bool = False) -> tuple[Cause, ...]:
        """The rules among `names` that differ, unless they are a line's own; then the revised rules and the facts under them.

        The search stops at whatever has the same value in both bills.
        """
        first = list(dict.fromkeys(names))
        found, waiting, seen = dict[DefinitionId, Cause](), list(first), set(first)
        for name in waiting:
            if self._same_value(name) or not any(side.of(name) for side in self._sides):
                continue
            owner = name.whole
            is_fact = any(name.owner in side.program.tariff.facts for side in self._sides)
            if self._given_apart(owner) if is_fact else self._is_revised(owner):
                found[owner] = self._cause(owner, is_fact)
            elif not is_fact and name in first and not of_line:
                found[name] = self._cause(name, is_fact)
            further = [used for side in self._sides for used in side.uses(name) if used not in seen]
            waiting += dict.fromkeys(further)
            seen.update(further)
        return tuple(sorted(found.values(), key=lambda cause: cause.is_fact))

    def of_presence(self, rule: DefinitionId) -> tuple[Cause, ...]:
        """Why one bill reached a rule and the other did not: what differs in the conditions where they part."""
        own, other = self._sides if self._sides[0].of(rule) else self._sides[::-1]
        waiting, forks = [rule], []
        for name in waiting:
            if other.of(name):
                forks.append(name)
            else:
                waiting += [user for user in own.users[name] if user not in waiting]
        tests = [
            used
            for name in forks
            for used in own.uses(name)
            if name != rule and other.of(used) and not is_money(own.program.definitions[used].kind)
        ]
        return (*self.revised(forks), *self.behind(tests, of_line=True))

    def of_look_up(self, rule: DefinitionId) -> tuple[Cause, ...]:
        """Why a table's cell was read on another row: what differs in the keys of those that read it."""
        if not rule.column:
            return ()
        return self.behind((key for side in self._sides for key in side.keys_of(rule)), of_line=True)

    def revised(self, rules: Iterable[DefinitionId]) -> tuple[Cause, ...]:
        """Those of some rules that the two tariffs define differently."""
        return tuple(self._cause(name, False) for name in rules if self._is_revised(name))

    def reaches_in_both(self, rule: DefinitionId) -> bool:
        return all(side.of(rule) for side in self._sides)

    def _same_value(self, name: DefinitionId) -> bool:
        if name not in self._agrees:
            old, new = self._sides
            pairs = zip_longest(old.values(name), new.values(name), fillvalue=self)
            self._agrees[name] = bool(old.of(name) and new.of(name)) and all(was == now for was, now in pairs)
        return self._agrees[name]

    def _given_apart(self, fact: DefinitionId) -> bool:
        """Whether a fact that was read differently is itself the cause, and not just its default or the rows read."""
        old, new = (side.given.get(fact.owner) for side in self._sides)
        return _content(old) != _content(new) or self._is_revised(fact)

    def _is_revised(self, name: DefinitionId) -> bool:
        old, new = (side.program.tariff.declared(str(name)) for side in self._sides)
        return (
            old is not None and new is not None and old is not new and Meaning().of(old) != Meaning().of(new)
        )

    def _cause(self, name: DefinitionId, is_fact: bool) -> Cause:
        old, new = self._sides
        declared = (new.program.definitions.get(name) or old.program.definitions[name]).declared
        is_revised = self._is_revised(name)
        return Cause(
            str(name), declared.label, declared.clause, is_fact, is_revised, old.value(name), new.value(name)
        )
