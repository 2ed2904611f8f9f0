"""The matching of the names on an invoice to the facts, rules and ledger lines of a calculation."""

import re
from collections.abc import Callable, Iterator
from difflib import get_close_matches
from functools import cached_property, lru_cache, partial
from typing import NamedTuple

from attrs import frozen

from yakkan.analyse.two_bills import identity_of
from yakkan.diagnostics import Text, error, one_of
from yakkan.explain.bill import Bill
from yakkan.explain.calculation import Calculation
from yakkan.explain.ledger import amount_of
from yakkan.explain.trace import Entry
from yakkan.model.clause import Clause
from yakkan.model.declarations import Rule
from yakkan.plan.program import Definition
from yakkan.tables.layout.headers import spellings
from yakkan.tables.words import fold, plain, words
from yakkan.values import kinds, units
from yakkan.values.kinds import Number
from yakkan.values.shown import Value

_ROW = re.compile(r"(\w+) ?[(](.+)[)]")
_MISSPELT = 0.88


class InvoiceTarget(NamedTuple):
    """What a name on an invoice stands for.

    It is a fact or a rule, on the `row` with these keys if it has many. If it `is_line`, it is the sum of the bill's
    lines that have this label.
    """

    name: str
    label: Text
    clause: Clause | None
    row: tuple[str, ...] = ()
    is_line: bool = False

    def value(self, calculation: Calculation) -> Value:
        if self.is_line:
            lines = (line for line in calculation.bill().ledger if line.label == self.label)
            return Value(amount_of(lines), Number(units.YEN))
        found = calculation.explain(self.name, *self.row).total
        if not isinstance(found, Value):
            raise error(
                "needs-row",
                f"{self.name} has a value for each row",
                f"{self.name} は行ごとに値があります",
                hint=Text(
                    f"Name one, like {self.name}[KEY].", f"{self.name}[キー] のように1行を指定してください。"
                ),
            )
        return found

    def behind(self, bill: Bill) -> list[Entry]:
        """Return the entries that its value rests on, its own included."""
        if not self.is_line:
            return list(bill.calculation.explain(self.name, *self.row).trace)
        rules = {line.id for line in bill.ledger if line.label == self.label}
        found = dict.fromkeys(entry for entry in bill.trace if entry.id in rules)
        waiting = list(found)
        while waiting:
            fresh = [used for used in waiting.pop().uses if used not in found]
            found |= dict.fromkeys(fresh)
            waiting += fresh
        return list(found)

    def is_deducted(self, bill: Bill) -> bool:
        """Whether it is an amount that the bill takes off, which an invoice may print with either sign."""
        if self.is_line:
            return bool(self.value(bill.calculation).held < 0)
        signs = {identity_of(line): line.amount > 0 for line in bill.ledger}
        own = bill.calculation.explain(self.name, *self.row).ledger
        return bool(own) and all(signs.get(identity_of(line)) == (line.amount < 0) for line in own)


@lru_cache(4096)
def _stem(name: str) -> str:
    """Strip what an invoice may put around a name: ご使用量 is 使用量, and 力率割引額 is 力率割引."""
    name = fold(name)
    for prefix in words().invoice_prefixes:
        name = name.removeprefix(prefix)
    for suffix in words().invoice_suffixes:
        name = name.removesuffix(suffix)
    return name


def _has_stem(stem: str, target: InvoiceTarget) -> bool:
    return stem in map(_stem, target.label)


@frozen(slots=False, eq=False)
class InvoiceNames:
    """The names that an invoice may use for one bill."""

    bill: Bill

    @cached_property
    def _named(self) -> dict[str, Definition]:
        program = self.bill.calculation.program
        definitions = (program.definition(name) for name in program.tariff.facts_and_rules)
        return {
            found.name: found
            for found in definitions
            if not found.parameters and not kinds.rows_in(found.kind)
        }

    @cached_property
    def _results(self) -> list[str]:
        listed = (name.text for name in self.bill.calculation.program.tariff.results)
        return [name for name in dict.fromkeys([self.bill.name, *listed]) if name in self._named]

    def _target(self, name: str, *row: str) -> InvoiceTarget:
        declared = self._named[name].declared
        label = Text(*(f"{said} [{', '.join(row)}]" for said in declared.label)) if row else declared.label
        return InvoiceTarget(name, label, declared.clause, row)

    def _labelled(self, names: list[str]) -> list[InvoiceTarget]:
        return [
            self._target(name) for name in names if name in self._named and self._named[name].table is None
        ]

    def _lines(self) -> list[InvoiceTarget]:
        lines = {line.label: line for line in reversed(self.bill.ledger)}
        return [InvoiceTarget(line.rule, line.label, line.clause, is_line=True) for line in lines.values()]

    def _absent_lines(self) -> list[InvoiceTarget]:
        """Return the lines that the bill could have had. An invoice that has one is checked against zero."""
        mask = self.bill.calculation.program.definitions[self.bill.id].mask
        found: dict[Text, InvoiceTarget] = {}
        for definition in self.bill.calculation.program.definitions.values():
            rule = definition.declared
            if definition.bit & mask and isinstance(rule, Rule) and kinds.is_money(definition.kind):
                for label in filter(None, (rule.label, *(case.label for case in rule.cases))):
                    found.setdefault(label, InvoiceTarget(definition.name, label, rule.clause, is_line=True))
        return list(found.values())

    def _tiers(self) -> Iterator[list[InvoiceTarget]]:
        """Yield the places to seek a label, in order: the results, the bill's lines, what the bill read, the rest."""
        yield self._labelled(self._results)
        yield self._lines()
        reached = list(map(str, self.bill.reached))
        facts = self.bill.calculation.program.inputs
        yield self._labelled([name for name in reached if name in facts])
        yield self._labelled(reached)
        yield self._absent_lines()
        yield self._labelled(list(facts))

    def line_like(self, text: str) -> InvoiceTarget | None:
        """Find the bill's own line of a label. A result of that label may hold more, such as the discount on it."""
        return next((line for line in self._lines() if _has_stem(_stem(text), line)), None)

    def _first(self, text: str, test: Callable[[InvoiceTarget], bool]) -> InvoiceTarget | None:
        for tier in self._tiers():
            found = list(filter(test, tier))
            if len(found) > 1 and not found[0].is_line:
                raise error(
                    "ambiguous-label",
                    f"{text} is the label of {len(found)} values",
                    f"{text} に当たる値が {len(found)} つあります",
                    hint=one_of("", (f"{target.name} ({target.clause or '-'})" for target in found)),
                )
            if found:
                return found[0]
        return None

    def find(self, text: str) -> InvoiceTarget | None:
        """Find what a name stands for, or None if it is not the tariff's. A label that fits two values is an error."""
        word = plain(text)
        if word in self._named:
            # A rule of one part of the month has its whole amount only in the bill's lines.
            lines = [line for line in self._lines() if line.name == word and word not in self._results]
            is_whole = len(lines) == 1 and all(
                line.sort == "amount" and (line.label == lines[0].label) == (line.rule == word)
                for line in self.bill.ledger
                if line.rule == word or line.label == lines[0].label
            )
            return lines[0] if is_whole and self._named[word].table is None else self._target(word)
        if (row := _ROW.fullmatch(word)) and row[1] in self._named and self._named[row[1]].table:
            return self._target(row[1], *map(str.strip, row[2].split(",")))
        spelled = {fold(word), *(spelling.name for spelling in spellings(word)[:1])}
        tests: list[Callable[[InvoiceTarget], bool]] = [
            lambda target: not spelled.isdisjoint(map(fold, target.label)),
            lambda target: not target.is_line and fold(target.name) in spelled,
        ]
        for test in tests:
            if found := self._first(text, test):
                return found
        stems = list(dict.fromkeys(map(_stem, sorted(spelled))))
        if not set(stems).isdisjoint(map(_stem, words().invoice_totals)):
            return self._target(self.bill.name)
        stems += [other for some in words().invoice_synonyms if set(stems) & set(some) for other in some]
        for stem in filter(None, stems):
            if found := self._first(text, partial(_has_stem, stem)):
                return found
        if re.fullmatch("[a-z0-9_]+", word) and (
            near := get_close_matches(word[:100], self._named, 1, _MISSPELT)
        ):
            hint = Text(
                f"Did you mean {near[0]}? If it is a line from outside the tariff, give it another name.",
                f"{near[0]} のことですか。約款の外の項目であれば、別の名前にしてください。",
            )
            raise error(
                "unknown-name",
                f"the tariff has nothing named {word}",
                f"この約款に {word} という名前はありません",
                hint=hint,
            )
        return None

    def near(self, text: str) -> InvoiceTarget | None:
        """Find the result or the line whose label an unknown name is most like, if any."""
        targets = (*self._labelled(self._results), *self._lines())
        known = {fold(label): target for target in targets for label in target.label}
        return next((known[label] for label in get_close_matches(fold(text)[:100], known, 1, 0.75)), None)
