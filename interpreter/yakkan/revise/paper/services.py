"""The service that a rate, or a change of a revision, belongs to, so that it is not just one more "Basic rate".

A rule belongs to the choices under which the result can reach it, through rules that go `by` the tariff's classes.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import takewhile
from operator import eq

from yakkan.diagnostics import Snippet, Text
from yakkan.model.clause import Clause
from yakkan.model.declarations import OTHERWISE, Branch, Rule
from yakkan.model.parts import expressions_of
from yakkan.model.rates import Rate
from yakkan.model.tariff import Tariff
from yakkan.plan.program import Program
from yakkan.revise.changes import Change, Diff
from yakkan.values.kinds import Choice

_MOST_NAMED = 2


def services_of(diff: Diff, changes: Iterable[Change], results: Collection[str]) -> dict[Change, Text]:
    """Name the service of each change that has one. Failing that, a label that other rules have too gets its heading."""
    old, new, found = diff.old.program, diff.new.program, dict[Change, Text]()
    classes = _classes(new if new.tariff.impact.by else old)
    reach = cache(lambda program, kind: _Reach(program, kind, results))
    labels = _labels(new.tariff)
    for change in (change for change in changes if change.can_move_a_value):
        program = old if change.kind == "removed" else new
        written = change.new.expression.snippet if change.new and change.new.expression else None
        named = (reach(program, kind).words(change.rule, written, change.clause) for kind in classes)
        if words := next(filter(None, named), None):
            found[change] = words
        elif any(labels[words] > 1 for words in change.label) and (
            heading := _heading(old.tariff, change.old_declaration)
        ):
            found[change] = heading
    return found


def services_of_namesakes(diff: Diff) -> dict[Change, Text]:
    """Name the service of each change whose label other rules have too, by the tariff's own result."""
    tariff = diff.new.program.tariff
    labels, result = _labels(tariff), tariff.edition.result
    changes = (change for change in diff.changes if any(labels[words] > 1 for words in change.label))
    return services_of(diff, changes, [result.text] if result else [])


def services_of_rates(program: Program, rates: Iterable[Rate]) -> Iterator[Text | None]:
    """Name the service of each of some rates, by the tariff's own result. Failing that, a shared label gets its heading."""
    tariff = program.tariff
    labels, result = _labels(tariff), tariff.edition.result
    reaches = [_Reach(program, kind, [result.text] if result else []) for kind in _classes(program)]
    for rate in rates:
        rule = tariff.rules.get(rate.rule.name, rate.rule)
        written = next(
            (part.expression.snippet for part in expressions_of(rule) if part.address == rate.address), None
        )
        words = next(filter(None, (reach.words(rule.name, written, rate.clause) for reach in reaches)), None)
        yield words or (_heading(tariff, rule) if any(labels[said] > 1 for said in rule.label) else None)


def _classes(program: Program) -> list[Choice]:
    """List the sets of choices that a tariff classes its customers by, from the narrowest."""
    kinds = (program.definition(name.text).kind for name in reversed(program.tariff.impact.by))
    return [kind for kind in kinds if isinstance(kind, Choice)]


def _labels(tariff: Tariff) -> Counter[str]:
    """Count the rules that have each label."""
    return Counter(words for rule in tariff.rules.values() for words in set(rule.label))


def _heading(tariff: Tariff, declared: object) -> Text | None:
    """The title of the file that declared a rule. Other files may have titles for the same clause."""
    if isinstance(declared, Rule):
        for article in tariff.articles:
            if (spelled := article.clause.spelled) and spelled.file == declared.spelled.file:
                return article.words
    return None


def _shared(path: Sequence[object], other: Sequence[object]) -> int:
    """Count the levels that two clauses have in common."""
    return sum(1 for _ in takewhile(bool, map(eq, path, other)))


class _Reach:
    """For each fact and rule, those of a set of choices under which some results can reach it."""

    def __init__(self, program: Program, kind: Choice, results: Collection[str]) -> None:
        self._kind, self._every = kind, frozenset(kind.names)
        self._limits: dict[Snippet, frozenset[str]] = {}
        self._homes: dict[str, set[tuple[object, ...]]] = {}
        """For each choice, the clauses of the rules that a case for it alone uses."""
        self._under = dict.fromkeys(results, self._every)
        waiting = list(results)
        while waiting:
            name = waiting.pop()
            if isinstance(declared := program.tariff.declared(name), Rule):
                self._limits |= self._limits_in(declared)
            for reference in program.references.within(name):
                limit, used = (
                    self._limits.get(reference.snippet, self._every),
                    reference.symbol.definition.owner,
                )
                choices, rule = self._under[name] & limit, program.tariff.rules.get(used)
                if len(limit) == 1 and rule and rule.clause:
                    self._homes.setdefault(min(limit), set()).add(rule.clause.places[0].path)
                if reference.symbol.space == "value" and not choices <= (
                    had := self._under.get(used, frozenset())
                ):
                    self._under[used] = had | choices
                    waiting.append(used)

    def _limits_in(self, rule: Rule) -> Mapping[Snippet, frozenset[str]]:
        """The choices under which each of a rule's expressions bears on its value, where that is not all of them."""
        named = {word.text for case in rule.own_cases for word in case.choices} - {OTHERWISE}
        is_by_class = bool(named) and named <= self._every and not rule.lacking(self._every)
        found = {}
        for part in expressions_of(rule):
            if part.is_wording:
                found[part.expression.snippet] = frozenset[str]()
            elif is_by_class and isinstance(part.holder, Branch) and part.holder.choices:
                own = frozenset(word.text for word in part.holder.choices)
                found[part.expression.snippet] = self._every - named if OTHERWISE in own else own
        return found

    def words(self, rule: str, written: Snippet | None, clause: Clause | None) -> Text | None:
        """Name the few choices that a rule bears on, or one expression that is `written` in it, unless they are many."""
        choices = self._under.get(rule, frozenset())
        if written is not None:
            choices &= self._limits.get(written, self._every)
        if clause and 1 < len(choices) < len(self._every):
            # A rate that other services borrow is that of the one under whose clause it stands.
            path = clause.places[0].path
            nearness = {
                one: max((_shared(path, own) for own in self._homes.get(one, ())), default=0)
                for one in choices
            }
            choices = frozenset(one for one in choices if nearness[one] == max(nearness.values()))
        if not 0 < len(choices) <= min(_MOST_NAMED, len(self._every) - 1):
            return None
        labels = [label for name, label in self._kind.options if name in choices]
        return Text("; ".join(label.en for label in labels), "・".join(label.ja for label in labels))
