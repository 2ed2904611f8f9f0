"""What a tariff states of its document: the clauses that it cites, and the figures that it takes from them."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property

from attrs import evolve, frozen

from yakkan.diagnostics import Place, Snippet
from yakkan.model.carries import Proviso
from yakkan.model.clause import Clause
from yakkan.model.declarations import Branch, Fact, GeneratedRows, Grid, Heading, Named, Reading, Rule, Tiers
from yakkan.model.tariff import Tariff
from yakkan.source.printed import Meanings, meanings_of
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Expression, Literal
from yakkan.values import kinds
from yakkan.values.kinds import Choice

_ANOTHER_LAW = re.compile(r"\D+(?:法|法律|令|規則)(?:第?\d|$)")
_PLUMBING = re.compile(r"[01](?![\d.,:月-]).*|100 ?%|30 ?min|24 ?h|0?0:00|24:00")
"""Zero, one of any unit, the whole, the half-hour, the day and midnight, which a formula needs whatever the text says."""


@frozen(slots=False)
class CellPosition:
    """A figure's place in a typed-out table. `group` is the row's first cell.

    `word` is the label of the choice that keys the row, and `other_words` are those of the other choices.
    """

    row: int
    column: int
    group: str
    is_key: bool
    word: str = ""
    other_words: tuple[str, ...] = ()


@frozen(slots=False, eq=False, kw_only=True)
class StatedFigure:
    """A figure in a rule or a fact. One in the test of a case may also stand `elsewhere`, in its rule's clause."""

    literal: Literal
    snippet: Snippet
    owner: Named
    clause: Clause | None
    elsewhere: Clause | None = None
    is_whole_value: bool = False
    cell: CellPosition | None = None

    @cached_property
    def meanings(self) -> Meanings:
        return meanings_of(self.literal)

    @property
    def place(self) -> Place:
        return self.snippet.place(self.literal.start, self.literal.end)

    @cached_property
    def is_money(self) -> bool:
        return isinstance(self.literal.kind, kinds.Number) and self.literal.kind.unit.name.startswith("円")

    @cached_property
    def is_plumbing(self) -> bool:
        spelling = self.literal.spelling
        is_amount = self.is_money and len(re.findall(r"\d+", spelling)) > 1
        is_price = (
            self.is_whole_value
            and (self.is_money or spelling.endswith("%"))
            and self.literal.value not in (0, 1)
        )
        return not (self.cell or is_amount or is_price) and bool(_PLUMBING.fullmatch(spelling))

    @cached_property
    def is_rate(self) -> bool:
        """Whether it is an amount of money, a percentage or a coefficient. A plain number that keys a row is a size."""
        kind, spelling = self.literal.kind, self.literal.spelling
        is_ratio = (
            isinstance(kind, kinds.Number) and kind.unit.is_plain and not spelling.replace(",", "").isdigit()
        )
        is_size = self.cell is not None and self.cell.is_key and not spelling.endswith("%")
        return (self.is_money or (is_ratio and not is_size)) and not self.is_plumbing


@frozen(slots=False, eq=False)
class Citations:
    """`cited` holds every citation but the articles' headings; `passed_over` those under `no_calculation`."""

    headings: tuple[Clause, ...]
    cited: tuple[Clause, ...]
    passed_over: tuple[Clause, ...]
    figures: tuple[StatedFigure, ...]


def statement(tariff: Tariff) -> Citations:
    """What a tariff says of its own document."""
    ours = own_citations(tariff)
    identities = set(map(id, ours))

    def is_ours(clause: Clause) -> bool:
        return id(clause) in identities

    words = _choices_by_word(tariff)
    every = [figure for fact in tariff.facts.values() for figure in _of_fact(fact, None)]
    every += [figure for rule in tariff.rules.values() for figure in _of_rule(rule, words)]
    earlier_layers = tariff.earlier.layers if tariff.earlier else ()
    figures = [
        figure
        for figure in every
        if figure.meanings
        and (is_ours(figure.clause) if figure.clause else figure.owner.layer not in earlier_layers)
    ]
    headings = {id(heading.clause) for heading in tariff.articles}
    return Citations(
        tuple(clause for clause in ours if id(clause) in headings),
        tuple(clause for clause in ours if id(clause) not in headings),
        tuple(entry.clause for entry in tariff.no_calculation if is_ours(entry.clause)),
        tuple(figures),
    )


def own_citations(tariff: Tariff) -> list[Clause]:
    """Each citation of the tariff's own document, and none of another law or of a document that it is laid on.

    Two documents may each have a clause 3, so a citation is known by its identity.
    """
    earlier = set(map(id, _citations(tariff.earlier))) if tariff.earlier else set()
    return [c for c in _citations(tariff) if id(c) not in earlier and not _ANOTHER_LAW.match(c.text)]


def _citations(tariff: Tariff) -> Iterator[Clause]:
    declared = tariff.facts_and_rules.values()
    branches = (branch for rule in tariff.rules.values() for branch in _branches(rule))
    columns = (column for named in declared for column in named.columns)
    everything: list[Heading | Named | Branch | Reading | Proviso] = [
        *tariff.articles,
        *declared,
        *columns,
        *branches,
    ]
    everything += [*tariff.readings.values(), *tariff.no_calculation, *tariff.exceptions]
    for citing in everything:
        if citing.clause:
            yield citing.clause


def _branches(rule: Rule) -> tuple[Branch, ...]:
    return rule.branches


def _choices_by_word(tariff: Tariff) -> dict[str, list[Choice]]:
    sets = [choices.kind for choices in tariff.choices.values()]
    sets += [fact.type for fact in tariff.facts.values() if isinstance(fact.type, Choice)]
    by_word: dict[str, list[Choice]] = {}
    for choice in sets:
        for word in choice.names:
            by_word.setdefault(word, []).append(choice)
    return by_word


def _in(
    expression: Expression | None, owner: Named, clause: Clause | None, *, is_value: bool = False
) -> list[StatedFigure]:
    if expression is None:
        return []
    literals = [
        node for level in nodes.levels(expression.tree) for node in level if isinstance(node, Literal)
    ]
    return [
        StatedFigure(
            literal=literal,
            snippet=expression.snippet,
            owner=owner,
            clause=clause,
            is_whole_value=is_value and literal is expression.tree,
        )
        for literal in sorted(literals, key=lambda literal: literal.start)
    ]


def _of_fact(fact: Fact, table_clause: Clause | None) -> Iterator[StatedFigure]:
    clause = fact.clause or table_clause
    yield from _in(fact.default, fact, clause, is_value=True)
    yield from _in(fact.require, fact, clause)
    for column in fact.columns:
        yield from _of_fact(column, clause)


def _of_rule(rule: Rule, words: Mapping[str, list[Choice]]) -> Iterator[StatedFigure]:
    """A reading's `other` is left out, since it is what the text is not taken to say."""
    for branch in _branches(rule):
        clause = branch.clause or rule.clause
        elsewhere = rule.clause if branch.clause and not branch.layer else None
        yield from (evolve(figure, elsewhere=elsewhere) for figure in _in(branch.when, rule, clause))
        yield from _in(branch.value, rule, clause, is_value=True)
    others = [
        rule.adjusts,
        *([value for _, value in rule.settings] if isinstance(rule.settings, tuple) else ()),
    ]
    match rule.body:
        case Tiers(of=of, steps=steps):
            others += [of, *(part for step in steps for part in (step.size, step.rate))]
        case GeneratedRows(lists=lists, stop_when=stop_when):
            others += [*(items for _, items in lists), stop_when]
        case Grid() as grid:
            yield from _of_grid(rule, grid, words)
    for expression in others:
        yield from _in(expression, rule, rule.clause, is_value=True)


def _of_grid(rule: Rule, grid: Grid, words: Mapping[str, list[Choice]]) -> Iterator[StatedFigure]:
    names = [name.text for name in grid.header]
    keys = [name.text for name in rule.key] or names[:1]
    clauses = {column.name: column.clause for column in rule.columns}
    column_clauses = list(
        dict.fromkeys(clauses.get(name) or rule.clause for name in names if name not in keys)
    )
    first = names.index(keys[0])
    row_words = [row[first].snippet.text for row in grid.rows]
    fitting = (
        choice
        for word in row_words[:1]
        for choice in words.get(word, ())
        if set(row_words) <= set(choice.names)
    )
    own = (
        column.type for column in rule.columns if column.name == keys[0] and isinstance(column.type, Choice)
    )
    choice = next(own, None) or next(fitting, None)
    labels = {word: label.ja for word, label in choice.options} if choice else {}
    for number, (row, word) in enumerate(zip(grid.rows, row_words, strict=True)):
        other_words = tuple(label for other, label in labels.items() if other != word)
        for column, (name, written) in enumerate(zip(names, row, strict=True)):
            cell = CellPosition(number, column, word, name in keys, labels.get(word, ""), other_words)
            # Where each column comes from a table of its own, each of those prints the key.
            shared = (
                column_clauses or [rule.clause]
                if name in keys and not clauses.get(name)
                else [clauses.get(name) or rule.clause]
            )
            for clause in shared:
                yield from (evolve(figure, cell=cell) for figure in _in(written.expression, rule, clause))
