"""The facts, rules and ledger lines of a calculation that each name on an invoice may stand for."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator
from difflib import get_close_matches
from functools import cached_property, partial
from typing import Literal, NamedTuple

from attrs import frozen

from yakkan.analyse.invoices import wording
from yakkan.analyse.invoices.pieces import Piece, part_label, pieces_of, prices_of, quantities_of, sum_of
from yakkan.analyse.two_bills import identity_of
from yakkan.diagnostics import Text, YakkanError, error, one_of
from yakkan.explain.bill import Bill
from yakkan.explain.ledger import amount_of
from yakkan.explain.origins import joined
from yakkan.explain.trace import Entry
from yakkan.model.clause import Clause
from yakkan.model.declarations import Rule
from yakkan.plan.program import Definition
from yakkan.tables.layout.headers import spellings
from yakkan.tables.words import fold, plain, words
from yakkan.values import kinds, units
from yakkan.values.kinds import Choice, Number
from yakkan.values.shown import Value

_ROW = re.compile(r"(\w+) ?[(](.+)[)]")
_MISSPELT = 0.88
_YEN = Number(units.YEN)

Column = Literal["figure", "quantity", "price"]


class InvoiceTarget(NamedTuple):
    """What a name on an invoice stands for.

    It is a fact or a rule, on the `row` with these keys if it has many. If it `is_line`, it is the sum of its `pieces`,
    and has none if this bill lacks the line; or else their quantity or their price, as `column` says.
    """

    name: str
    label: Text
    clause: Clause | None
    row: tuple[str, ...] = ()
    is_line: bool = False
    pieces: tuple[Piece, ...] = ()
    column: Column = "figure"

    def value(self, bill: Bill) -> Value:
        if self.column != "figure":
            return (quantities_of if self.column == "quantity" else prices_of)(self.pieces)[0]
        if self.is_line:
            return Value(sum_of(self.pieces), _YEN)
        found = bill.calculation.explain(self.name, *self.row).total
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
        rules = {piece.line.id for piece in self.pieces}
        found = dict.fromkeys(entry for entry in bill.trace if entry.id in rules)
        waiting = list(found)
        while waiting:
            fresh = [used for used in waiting.pop().uses if used not in found]
            found |= dict.fromkeys(fresh)
            waiting += fresh
        return list(found)

    @property
    def charges(self) -> frozenset[Piece]:
        """The pieces whose amounts a row of this name accounts for, without the roundings."""
        return frozenset(piece for piece in self.pieces if piece.is_charge and self.column == "figure")


def target_of(pieces: Iterable[Piece]) -> InvoiceTarget:
    """Make a target of some pieces. It has their label if they share one, and otherwise that of the first's line."""
    first, *others = pieces
    label = first.label if all(other.label == first.label for other in others) else first.line.label
    return InvoiceTarget(first.line.rule, label, first.line.clause, is_line=True, pieces=(first, *others))


def grouped(pieces: Iterable[Piece], key: Callable[[Piece], Hashable]) -> list[InvoiceTarget]:
    """Make a target of the pieces that have each key."""
    groups: dict[Hashable, list[Piece]] = {}
    for piece in pieces:
        groups.setdefault(key(piece), []).append(piece)
    return list(map(target_of, groups.values()))


def divisions(target: InvoiceTarget) -> list[InvoiceTarget]:
    """List the lines and the parts of a target, for an invoice that gives it several rows."""
    if target.column != "figure":
        return []
    return [*grouped(target.pieces, lambda piece: id(piece.line)), *grouped(target.pieces, id)]


def _has_stem(stem: str, target: InvoiceTarget) -> bool:
    return stem in map(wording.stem, target.label)


@frozen(slots=False, eq=False)
class InvoiceNames:
    """The names that an invoice may use for one bill."""

    bill: Bill

    @cached_property
    def pieces(self) -> tuple[Piece, ...]:
        return pieces_of(self.bill)

    @cached_property
    def lines(self) -> list[InvoiceTarget]:
        """A target for each label that the bill's lines have."""
        targets = grouped(self.pieces, lambda piece: piece.line.label)
        return [target._replace(label=target.pieces[0].line.label) for target in targets]

    @cached_property
    def total(self) -> InvoiceTarget:
        return InvoiceTarget(self.bill.name, self.bill.label, self.bill.clause, pieces=self.pieces)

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

    @cached_property
    def _reached(self) -> list[str]:
        return list(map(str, self.bill.reached))

    def is_in_bill(self, target: InvoiceTarget) -> bool:
        """Whether a target is a line that the bill has or could have, or a fact or rule that it read."""
        return target.is_line or target.name in self._reached

    def is_unasked(self, target: InvoiceTarget) -> bool:
        """Whether a target is an amount that the bill lacks, and that rests on a fact which the case does not give."""
        if target.pieces or not self.is_money(target) or not self.is_in_bill(target):
            return False
        try:
            own = self.bill.calculation.explain(target.name)
        except YakkanError:
            return True
        given = self.bill.calculation.facts.values
        facts = [entry for entry in own.trace if entry.is_fact]
        # If a switch that it reads is on, the amount was asked for and came to zero.
        is_on = any(entry.value.kind is kinds.YES_NO and entry.value.held for entry in facts)
        return not (own.ledger or is_on) and any(entry.id.owner not in given for entry in facts)

    def is_money(self, target: InvoiceTarget) -> bool:
        return target.column == "figure" if target.is_line else kinds.is_money(self._named[target.name].kind)

    def _target(self, name: str, *row: str) -> InvoiceTarget:
        declared = self._named[name].declared
        label = Text(*(f"{said} [{', '.join(row)}]" for said in declared.label)) if row else declared.label
        return InvoiceTarget(name, label, declared.clause, row)

    def _with_pieces(self, target: InvoiceTarget) -> InvoiceTarget:
        """Add to a rule the pieces of the bill that it adds up."""
        if target.is_line or not self.is_in_bill(target) or not self.is_money(target):
            return target
        own = self.bill.calculation.explain(target.name, *target.row)
        lines, row = set(map(identity_of, own.ledger)), [key.held for key in own.row]
        pieces = (
            piece
            for piece in self.pieces
            if identity_of(piece.line) in lines and [key.held for key in piece.item[: len(row)]] in (row, [])
        )
        # A rule that another only passes on is charged to that other.
        passing = (
            line.pieces
            for line in self.lines
            if own.ledger
            and amount_of(own.ledger) == sum_of(line.pieces)
            and any(entry.name == target.name for entry in line.behind(self.bill))
        )
        return target._replace(pieces=tuple(pieces) or next(passing, ()))

    def _labelled(self, names: list[str]) -> list[InvoiceTarget]:
        return [
            self._target(name) for name in names if name in self._named and self._named[name].table is None
        ]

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

    @cached_property
    def _tiers(self) -> list[list[InvoiceTarget]]:
        """The places to seek a label, in order: the results, the bill's lines, what the bill read, the rest."""
        facts = self.bill.calculation.program.inputs
        return [
            self._labelled(self._results),
            self.lines,
            self._labelled([name for name in self._reached if name in facts]),
            self._labelled(self._reached),
            self._absent_lines(),
            self._labelled(list(facts)),
        ]

    def _first(self, text: str, test: Callable[[InvoiceTarget], bool]) -> InvoiceTarget | None:
        for tier in self._tiers:
            found = list(filter(test, tier))
            if len(found) > 1 and not found[0].is_line:
                raise error(
                    "ambiguous-label",
                    f"{text} is the label of {len(found)} values",
                    f"{text} に当たる値が {len(found)} つあります",
                    hint=one_of("", (f"{target.name} ({target.clause or '-'})" for target in found)),
                )
            if found:
                return self._with_pieces(found[0])
        return None

    def by_name(self, text: str) -> InvoiceTarget | None:
        """Find the fact or the rule that has some name, such as `band_energy[night]`."""
        word = plain(text)
        if word in self._named:
            # A rule of one part of the month has its whole amount only in the bill's lines.
            lines = [line for line in self.lines if line.name == word and word not in self._results]
            is_whole = len(lines) == 1 and all(
                line.sort == "amount" and (line.label == lines[0].label) == (line.rule == word)
                for line in self.bill.ledger
                if line.rule == word or line.label == lines[0].label
            )
            is_line = is_whole and self._named[word].table is None
            return lines[0] if is_line else self._with_pieces(self._target(word))
        if (row := _ROW.fullmatch(word)) and row[1] in self._named and self._named[row[1]].table:
            return self._with_pieces(self._target(row[1], *map(str.strip, row[2].split(","))))
        return None

    def by_label(self, text: str) -> InvoiceTarget | None:
        """Find what has some label, or an invoice's usual word for one. A label that fits two values is an error."""
        spelled = {fold(text), spellings(text)[0].name}
        tests: list[Callable[[InvoiceTarget], bool]] = [
            lambda target: not spelled.isdisjoint(map(fold, target.label)),
            lambda target: not target.is_line and fold(target.name) in spelled,
        ]
        for test in tests:
            if found := self._first(text, test):
                return found
        if wording.is_total(text):
            return self.total
        tests = [partial(_has_stem, stem) for stem in wording.stems(text)]
        return next(filter(None, (self._first(text, test) for test in tests)), None)

    def lines_called(self, text: str) -> list[InvoiceTarget]:
        """Find the bill's own lines by their label or a word for it."""
        found = ([line for line in self.lines if _has_stem(stem, line)] for stem in wording.stems(text))
        return next(filter(None, found), [])

    def lines_printed_as(self, text: str) -> list[InvoiceTarget]:
        """Find the lines that `yakkan bill` prints under some name: their label, and perhaps more in brackets."""
        name = plain(text)
        exact = [line for line in self.lines if name in map(plain, line.label)]
        return exact or [
            line
            for line in self.lines
            if any(name.startswith((f"{plain(said)}(", f"{plain(said)} (")) for said in line.label)
        ]

    def find(self, text: str, under: str = "") -> list[InvoiceTarget]:
        """List all that a label may stand for, the likeliest first. `under` is the name that it stands beneath.

        A result and a line of one label may differ, as a basic charge does with and without its discount.
        """
        name = wording.bare(text)
        first = self.by_label(text) or self.by_label(name)
        if first and first.name == self.bill.name and not first.is_line:
            return [self.total]
        lines = self.lines_called(name)
        if first and first.pieces:
            lines = [line for line in lines if line.charges <= first.charges]
        found = [*filter(None, [first]), *lines, *map(self._with_rounding, lines)]
        if not lines and not (first and first.pieces):
            found = [*self._parts(name, under), *found]
        if not found and (priced := wording.without_ending(spellings(name)[0].name, words().invoice_prices)):
            whole = self.lines_called(priced) or self._parts(priced, under)
            found = [target._replace(column="price") for target in whole if prices_of(target.pieces)]
        if not found and (summed := wording.without_ending(name, words().invoice_subtotals)):
            found = self.find(summed)
        if not found and wording.is_subsidy(name) and (subsidy := self._subsidy()):
            found = [subsidy]
        return found

    def _subsidy(self) -> InvoiceTarget | None:
        """Find the tariff's subsidy, if it has just one. Invoices call it by the names of many programmes."""
        for tier in self._tiers:
            if found := [
                one for one in tier if self.is_money(one) and any(map(wording.is_subsidy, one.label))
            ]:
                return None if found[1:] else self._with_pieces(found[0])
        return None

    def _with_rounding(self, line: InvoiceTarget) -> InvoiceTarget:
        """Add to a line the rounding that its own rule makes, unless that is the rounding of the whole bill."""
        rules = {piece.line.id for piece in line.pieces} - {self.bill.id}
        own = (piece for piece in self.pieces if piece.line.id in rules and piece.line.sort == "rounding")
        return line._replace(pieces=tuple(dict.fromkeys([*line.pieces, *own])))

    def _parts(self, name: str, under: str) -> list[InvoiceTarget]:
        """Find the parts that a name stands for, with or without their line's label: 電力量料金（夜間）, 夜間時間."""
        lines = sorted(self.lines_called(wording.bare(under)) if under else [], key=self.lines.index)
        found = [part for line in dict.fromkeys([*lines, *self.lines]) for part in _parts_of(line, name)]
        found = [part for part in found if part.pieces] or found
        if fold(spellings(name)[0].name).endswith(words().invoice_quantities):
            found[:0] = (part._replace(column="quantity") for part in found[:] if quantities_of(part.pieces))
        return found

    def resembled(self, text: str) -> list[InvoiceTarget]:
        """List the lines and the parts of the bill that an unknown name resembles, the likest first."""
        parts = grouped((piece for piece in self.pieces if piece.item), lambda piece: piece.label)
        scores = {line: wording.likeness(text, line.label) for line in self.lines}
        for part in parts:
            scores[part] = scores.get(part) or wording.likeness_to_part(text, joined(part.pieces[0].item))
        found = sorted((target for target in scores if scores[target]), key=lambda target: -scores[target])
        if not found and wording.part_key(text) in words().invoice_bands:
            found = [
                line for line in self.lines if any(fold(s).startswith(words().energy) for s in line.label)
            ]
        return [*found, *filter(None, map(self._result_like, found))]

    def _result_like(self, line: InvoiceTarget) -> InvoiceTarget | None:
        """Find the result that has a line's label, and holds that line and more."""
        results = (self._with_pieces(result) for result in self._tiers[0] if result.label == line.label)
        return next((result for result in results if line.charges < result.charges), None)

    def refuse_misspelling(self, text: str) -> None:
        """Refuse a name that is nearly that of a fact or a rule."""
        word = plain(text)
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


def _parts_of(line: InvoiceTarget, name: str) -> Iterator[InvoiceTarget]:
    """Yield the part of a line that a name stands for. It has no pieces if it is a choice that this bill lacks."""
    rest = spellings(name)[0].name
    for said in line.label:
        rest = rest.replace(fold(said), "")
    if not (key := wording.part_key(rest)):
        return

    def is_named(label: Text) -> bool:
        return sorted(key) in (sorted(wording.part_key(said)) for said in label)

    items = {piece: joined(piece.item) if piece.item else line.label for piece in line.pieces}
    exact = [piece for piece, item in items.items() if is_named(item)]
    # 昼間 is the daytime of every season.
    wider = [
        piece
        for piece, item in items.items()
        if piece.item and len(key) > 1 and any(key in wording.part_key(said) for said in item)
    ]
    if exact or wider:
        yield target_of(exact or wider)
        return
    choices = {value.kind for piece in line.pieces for value in piece.item if isinstance(value.kind, Choice)}
    for label in (label for choice in choices for _, label in choice.options if is_named(label)):
        yield line._replace(label=part_label(line.label, label), pieces=())
