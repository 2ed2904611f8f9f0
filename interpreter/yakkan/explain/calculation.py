"""A calculation: one case's facts under one version of a tariff, which gives values and explains them."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

from attrs import evolve, fields, frozen

from yakkan.diagnostics import Notice, Place, Text, YakkanError, error, one_of
from yakkan.diagnostics.budget import Budget
from yakkan.diagnostics.faults import placed
from yakkan.evaluate.evaluation import Evaluation
from yakkan.evaluate.facts import Cases
from yakkan.evaluate.needs import telling_all_needs
from yakkan.evaluate.results import result
from yakkan.evaluate.row_facts import shared_with_rows
from yakkan.evaluate.unusual import unusual
from yakkan.explain.bill import Bill, bill_of
from yakkan.explain.open_items import open_item_warnings, within_reach
from yakkan.explain.pointing import pointing_at_facts
from yakkan.explain.query import Query
from yakkan.explain.stamps import FORCED, ReplacedValue
from yakkan.explain.unread_facts import unread_warnings
from yakkan.files.yaml.nodes import Scalar
from yakkan.plan.program import Program
from yakkan.values.given import Facts, GivenTable, given_within
from yakkan.values.numerals import narrow
from yakkan.values.shown import Keyed, Value

_UNTITLED = Text.plain("")
_MANY_ROWS = 250_000
"""If a case and those that it names give more rows than this in all, its evaluation is lean."""


@frozen(slots=False, eq=False, repr=False, kw_only=True)
class Calculation:
    """A case's facts under one version of a tariff. A value is calculated when it is first asked for.

    It `is_forced` where `ID@VERSION` chose the version, and `replaced` lists the rates, cells and readings that were set.
    A pickle holds the program and the facts, but nothing that was calculated.

    >>> import pickle, yakkan
    >>> office = yakkan.calculate_case("examples/ennet-office/case.yaml")
    >>> pickle.loads(pickle.dumps(office)).value("billed_contract_power")
    Fraction(352, 1)
    """

    program: Program
    facts: Facts
    label: Text = _UNTITLED
    _warnings: tuple[Text, ...] = ()
    is_forced: bool = False
    replaced: tuple[ReplacedValue, ...] = ()
    _calculate: Scalar | None = None
    _stands_alone: bool = False
    """Whether its facts serve it alone, and no other month, option or row, so that one which it does not read is idle."""
    _budget: Budget | None = None
    """The budget that it shares with the other months of a run, if it shares one."""

    def __attrs_post_init__(self) -> None:
        # A copy with other facts, such as one month of a run, passes those on to the rows that are cases.
        object.__setattr__(self, "facts", shared_with_rows(self.program, self.facts))

    def __repr__(self) -> str:
        return f"<Calculation under {self.program.tariff.edition.name}>"

    @property
    def what_if(self) -> bool:
        """Whether it is a what-if: its version was forced, or something was replaced."""
        return self.is_forced or bool(self.replaced)

    @property
    def title(self) -> str:
        """The case's title in English. `label` has it in both languages."""
        return self.label.en

    def __getstate__(self) -> dict[str, object]:
        return {each.name: getattr(self, each.name) for each in fields(Calculation)} | {"_budget": None}

    @property
    def warnings(self) -> tuple[Text, ...]:
        """All its warnings, with one for each open item of a revision that the values asked for, or else its result, rest on."""
        of_facts = (*dict.fromkeys((*self._warnings, *self._doubts)), *self._unread())
        if not self.program.tariff.open_items:
            return of_facts
        reached: set[str] = set()
        with suppress(YakkanError):
            for name in self._asked or [self.result_name]:
                if self._asked.get(name) is None:
                    self._asked[name] = self._open_rules_under(name)
                reached |= self._asked[name] or set()
        return tuple(dict.fromkeys((*of_facts, *open_item_warnings(self.program, reached))))

    def _unread(self) -> list[Text]:
        """Warn of the cells of a workbook that its result does not read, unless only other values were asked for."""
        with suppress(YakkanError):
            if self._stands_alone and (not self._asked or self.result_name in self._asked):
                return self._warnings_of_cells
        return []

    @cached_property
    def _warnings_of_cells(self) -> list[Text]:
        return unread_in([self])

    @cached_property
    def _asked(self) -> dict[str, set[str] | None]:
        """The names that were asked for, each with the rules of open items that it reaches, once those are known."""
        return {}

    def _open_rules_under(self, name: str) -> set[str]:
        """Trace a value on an evaluation of its own. If it cannot be traced, all that it could read counts."""
        possible = within_reach(self.program, [name])
        if possible:
            scratch = evolve(self, budget=None)
            with suppress(YakkanError), scratch.evaluation:
                declared = (visit.definition for visit in Query(scratch, name).visits)
                return possible & {one.id.owner for one in declared}
        return possible

    @cached_property
    def _doubts(self) -> dict[Text, tuple[str, int]]:
        """The warnings about unusual facts of the case and of the cases that it names, each with its test."""
        found: dict[Text, tuple[str, int]] = {}
        cases = Cases([given for given in given_within(self.facts) if isinstance(given, Facts)])
        # The search has an evaluation of its own, so that it leaves no mark on a bill or on a bill's error.
        with Evaluation(self.program, cases) as scratch:
            for one in unusual(scratch):
                for words, place in map(one.words, range(len(one.cases))):
                    placed_words = Text(*(f"{place}  {each}" for each in words)) if place else words
                    found.setdefault(Notice.of(placed_words, words.for_reader), one.test)
        return found

    @cached_property
    def evaluation(self) -> Evaluation:
        """The live evaluator, which keeps its records. Code outside this package goes through a `Query`."""
        rows = sum(given.size for given in given_within(self.facts) if isinstance(given, GivenTable))
        if is_lean := rows > _MANY_ROWS:
            # The search for unusual facts then frees its arrays before the values take theirs.
            _ = self._doubts
        return Evaluation(
            self.program, Cases([self.facts]), record=True, is_lean=is_lean, budget=self._budget
        )

    @property
    def result_name(self) -> str:
        """The result that the case asks for, or else the tariff's default."""
        if self._calculate is not None:
            return narrow(self._calculate.text)
        tariff = self.program.tariff
        if tariff.edition.result is not None:
            return tariff.edition.result.text
        offered = [name.text for name in tariff.results] or list(tariff.rules)
        raise error(
            "no-result",
            f"{tariff.edition.id} has no default result, so the case must name one with calculate",
            f"{tariff.edition.id} には既定の計算結果がないので、ケースの calculate で指定してください",
            self.facts.origin and Place(self.facts.origin.file),
            one_of("", offered) if offered else None,
        )

    def result(self, name: str | None = None) -> Value | Keyed:
        """Return a fact's or rule's value with its type. One with a value for each row is `Keyed`."""
        with placed(self._calculate.place if name is None and self._calculate else None):
            name = self.result_name if name is None else narrow(name)
            self._asked.setdefault(name)
            with pointing_at_facts(self.program, self.facts), telling_all_needs(self.evaluation, name):
                return result(self.evaluation, name)

    def value(self, name: str | None = None) -> Any:
        """Return a fact's or rule's value in plain Python. A number is a `Fraction` in its declared unit."""
        return self.result(name).python()

    def bill(self) -> Bill:
        """Return the case's result, with its ledger and its derivation."""
        with placed(self._calculate.place if self._calculate else None):
            return self.explain(self.result_name)

    def explain(self, name: str, *row: str) -> Bill:
        """Return the bill of any fact or rule. For one with a value for each row, `row` gives a row's keys."""
        self._asked.setdefault(narrow(name))
        with pointing_at_facts(self.program, self.facts), telling_all_needs(self.evaluation, narrow(name)):
            return bill_of(self, narrow(name), row)


def replaced_in(calculations: Iterable[Calculation]) -> tuple[ReplacedValue, ...]:
    """Gather all that was replaced in some calculations, each thing once."""
    return tuple(dict.fromkeys(one for calculation in calculations for one in calculation.replaced))


def stamps(calculations: Sequence[Calculation]) -> list[Text]:
    """Return the sentences that mark some calculations as a what-if, if they are one."""
    forced = [FORCED] if any(calculation.is_forced for calculation in calculations) else []
    return [*forced, *(one.words for one in replaced_in(calculations))]


def unread_in(calculations: Iterable[Calculation]) -> list[Text]:
    """Warn of the cells of a workbook that none of its months reads."""
    return unread_warnings([(one.program, one.facts, one.result_name) for one in calculations])


def standing_warnings(calculation: Calculation) -> tuple[Text, ...]:
    """Return the warnings that are known without evaluating anything, such as those about the version and the files."""
    return calculation._warnings


def doubts_of(calculation: Calculation) -> Mapping[Text, tuple[str, int]]:
    """Return the warnings that say a fact is not usual, each with the fact and the number of the test that it failed."""
    return calculation._doubts


def possible_open_items(calculation: Calculation) -> list[Text]:
    """Warn of each open item that the result could rest on with any facts, as a portfolio's bills may."""
    program = calculation.program
    if not program.tariff.open_items:
        return []
    with suppress(YakkanError):
        return list(open_item_warnings(program, within_reach(program, [calculation.result_name])))
    return []


def warned(calculation: Calculation, *warnings: Text) -> Calculation:
    """Return a copy of a calculation that has some more warnings."""
    return evolve(calculation, warnings=(*calculation._warnings, *warnings))
