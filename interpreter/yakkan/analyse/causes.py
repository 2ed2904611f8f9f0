"""The causes of a difference between two bills: facts and rules, found by walking both derivations together."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import zip_longest

from attrs import frozen

from yakkan.diagnostics import Text
from yakkan.explain.bill import Bill
from yakkan.explain.trace import Entry
from yakkan.model.clause import Clause
from yakkan.model.equivalence import Meaning
from yakkan.model.ids import DefinitionId, rows_of
from yakkan.plan import nodes as plan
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
    """A bill's entries, and the users of each, by id."""

    def __init__(self, bill: Bill) -> None:
        self.program, self.given = bill.calculation.program, bill.calculation.facts.values
        self.entries: dict[DefinitionId, list[Entry]] = defaultdict(list)
        self.users: dict[DefinitionId, dict[DefinitionId, None]] = defaultdict(dict)
        for entry in bill.trace:
            self.entries[entry.id].append(entry)
            for used in entry.uses:
                self.users[used.id][entry.id] = None

    def of(self, id: DefinitionId) -> list[Entry]:
        return self.entries.get(id, [])

    def uses(self, id: DefinitionId) -> list[DefinitionId]:
        return [used.id for entry in self.of(id) for used in entry.uses]

    def keys_of(self, column: DefinitionId) -> Iterator[DefinitionId]:
        """Yield what is read in the keys by which the users of a column look up its table."""
        definitions = self.program.definitions
        # A generated table's entry also stands for the making of its rows.
        ids = (id for user in self.users.get(column, ()) for id in (user, rows_of(user.owner)))
        for node in (node for id in ids if id in definitions for node in plan.walk(definitions[id].body)):
            if isinstance(node, plan.Find) and node.table.id.owner == column.owner:
                yield from (
                    read.id for key in node.keys for read in plan.walk(key) if isinstance(read, plan.Read)
                )

    def values(self, id: DefinitionId) -> Iterator[object]:
        for entry in self.of(id):
            for value in (value for _, value, _ in entry.each_row()) if entry.rows > 1 else [entry.value]:
                # Of a long list only the first items are at hand, so it equals nothing.
                yield object() if value.left_out else value.held

    def value(self, id: DefinitionId) -> Value | None:
        entries, definition = self.of(id), self.program.definitions.get(id)
        declared = None if id.column else self.program.tariff.declared(id.owner)
        if definition is None or (declared is not None and declared.is_table):
            return None
        if not entries:
            held = None if id.column else self.given.get(id.owner)
            is_plain = held is not None and isinstance(definition.kind, Number | Choice)
            return Value(held, definition.kind) if is_plain else None
        first = entries[0].value
        return (
            first if first.held is not None and all(held == first.held for held in self.values(id)) else None
        )


def content(given: object) -> object:
    """Return what a case gave for a fact, in a form that is equal wherever it was read from."""
    if isinstance(given, Facts):
        return {name: content(value) for name, value in given.values.items()}
    if isinstance(given, GivenTable):
        return {
            name: [None if code < 0 else content(cells.values[code]) for code in cells.codes.tolist()]
            for name, cells in given.columns.items()
        }
    return given


class Causes:
    """A search of two bills' derivations for the facts and rules in which they differ."""

    def __init__(self, old: Bill, new: Bill) -> None:
        self._sides = _TraceIndex(old), _TraceIndex(new)
        self._agrees: dict[DefinitionId, bool] = {}

    def behind(self, ids: Iterable[DefinitionId], *, of_line: bool = False) -> tuple[Cause, ...]:
        """Find the revised rules and the changed facts under some definitions.

        A rule among `ids` whose value differs is a cause too, unless `of_line` says that it is the line's own rule.
        The search stops at whatever has the same value in both bills.
        """
        first = list(dict.fromkeys(ids))
        found, waiting, seen = dict[DefinitionId, Cause](), list(first), set(first)
        for id in waiting:
            if self.agrees(id) or not any(side.of(id) for side in self._sides):
                continue
            owner = id.whole
            is_fact = any(id.owner in side.program.tariff.facts for side in self._sides)
            if self._given_apart(owner) if is_fact else self._is_revised(owner):
                found[owner] = self._cause(owner, is_fact)
            elif not is_fact and id in first and not of_line:
                found[id] = self._cause(id, is_fact)
            further = [used for side in self._sides for used in side.uses(id) if used not in seen]
            waiting += dict.fromkeys(further)
            seen.update(further)
        return tuple(sorted(found.values(), key=lambda cause: cause.is_fact))

    def of_presence(self, rule: DefinitionId) -> tuple[Cause, ...]:
        """Find why only one bill reached a rule, in the conditions of the rules where the two derivations part."""
        own, other = self._sides if self._sides[0].of(rule) else self._sides[::-1]
        waiting, forks = [rule], []
        for id in waiting:
            if other.of(id):
                forks.append(id)
            else:
                waiting += [user for user in own.users[id] if user not in waiting]
        tests = [
            used
            for id in forks
            for used in own.uses(id)
            if id != rule and other.of(used) and not is_money(own.program.definitions[used].kind)
        ]
        return (*self.revised(forks), *self.behind(tests, of_line=True))

    def of_look_up(self, rule: DefinitionId) -> tuple[Cause, ...]:
        """Find why a table's cell was read on another row, in the keys that it was looked up by."""
        if not rule.column:
            return ()
        return self.behind((key for side in self._sides for key in side.keys_of(rule)), of_line=True)

    def revised(self, rules: Iterable[DefinitionId]) -> tuple[Cause, ...]:
        """Return those of some rules that the two tariffs define differently."""
        return tuple(self._cause(id, False) for id in rules if self._is_revised(id))

    def reaches_in_both(self, rule: DefinitionId) -> bool:
        return all(side.of(rule) for side in self._sides)

    def agrees(self, id: DefinitionId) -> bool:
        """Whether both bills reached a definition, and it had the same values in both."""
        if id not in self._agrees:
            old, new = self._sides
            pairs = zip_longest(old.values(id), new.values(id), fillvalue=self)
            self._agrees[id] = bool(old.of(id) and new.of(id)) and all(was == now for was, now in pairs)
        return self._agrees[id]

    def _given_apart(self, fact: DefinitionId) -> bool:
        """Whether a fact that was read differently is itself the cause, and not just its default or the rows read."""
        old, new = (side.given.get(fact.owner) for side in self._sides)
        return content(old) != content(new) or self._is_revised(fact)

    def _is_revised(self, id: DefinitionId) -> bool:
        old, new = (None if id.column else side.program.tariff.declared(id.owner) for side in self._sides)
        return (
            old is not None and new is not None and old is not new and Meaning().of(old) != Meaning().of(new)
        )

    def _cause(self, id: DefinitionId, is_fact: bool) -> Cause:
        old, new = self._sides
        declared = (new.program.definitions.get(id) or old.program.definitions[id]).declared
        is_revised = self._is_revised(id)
        return Cause(
            str(id), declared.label, declared.clause, is_fact, is_revised, old.value(id), new.value(id)
        )
