"""A tariff's citations of its document: the clauses that it cites, and the figures that it takes from them."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from itertools import chain, product

from attrs import evolve, frozen

from yakkan.diagnostics import Place, Snippet
from yakkan.model.carries import Proviso
from yakkan.model.clause import Clause
from yakkan.model.declarations import Branch, Fact, Named, Reading, Rule
from yakkan.model.parts import Address, expressions_of, table_rows_of
from yakkan.model.tariff import Tariff
from yakkan.source.printed import Meanings, meanings_of
from yakkan.syntax import nodes
from yakkan.syntax.composed import ModuleText
from yakkan.syntax.nodes import Literal
from yakkan.values import kinds
from yakkan.values.kinds import Choice
from yakkan.values.patterns import lazy_pattern

_PLUMBING = lazy_pattern(r"[01](?![\d.,:月-]).*|100 ?%|30 ?min|24 ?h|0?0:00|24:00")
"""Zero, one of any unit, the whole, the half-hour, the day and midnight, which a formula needs whatever the text says."""
_A_YEAR = lazy_pattern(r"365 ?days|12 ?months")
"""The length of a year, which a module needs though its user's text may say only 年."""


@frozen(slots=False)
class CellPosition:
    """A figure's place in a typed-out table. Rows count from 1 and columns from 0, and `group` is the row's first key.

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
    """A figure in a rule or a fact, with the clause that should print it.

    One in the test of a case may stand `elsewhere` instead, in its rule's clause. One that `is_optional`
    rests on another source, and only answers a rate that the clause happens to print.
    """

    literal: Literal
    snippet: Snippet
    owner: Named
    clause: Clause | None
    elsewhere: Clause | None = None
    is_whole_value: bool = False
    cell: CellPosition | None = None
    is_optional: bool = False

    @cached_property
    def meanings(self) -> Meanings:
        return meanings_of(self.literal)

    @property
    def place(self) -> Place:
        return self.snippet.place(self.literal.start, self.literal.end)

    @cached_property
    def is_money(self) -> bool:
        """Whether it is an amount of money or a price."""
        return isinstance(self.literal.kind, kinds.Number) and self.literal.kind.unit.is_price

    @cached_property
    def is_plumbing(self) -> bool:
        """Whether it is a constant that a formula needs whatever the text says, such as 0 kWh or 100%."""
        spelling = self.literal.spelling
        if isinstance(self.snippet, ModuleText) and _A_YEAR.fullmatch(spelling):
            return True
        is_amount = self.is_money and len(re.findall(r"\d+", spelling)) > 1
        is_whole_price = self.is_whole_value and (self.is_money or spelling.endswith("%"))
        is_price = is_whole_price and self.literal.value not in (0, 1)
        return not (self.cell or is_amount or is_price) and bool(_PLUMBING.fullmatch(spelling))

    @cached_property
    def is_rate(self) -> bool:
        """Whether it is an amount of money, a percentage or a coefficient. A plain number that keys a row is a size."""
        kind, spelling = self.literal.kind, self.literal.spelling
        is_plain = isinstance(kind, kinds.Number) and kind.unit.is_plain
        is_ratio = is_plain and not spelling.replace(",", "").isdigit()
        is_size = self.cell is not None and self.cell.is_key and not spelling.endswith("%")
        return (self.is_money or (is_ratio and not is_size)) and not self.is_plumbing


@frozen(slots=False, eq=False)
class Citations:
    """All that a tariff cites from its own document.

    The clauses are those of its articles' `headings`, those `cited` by its declarations, and those `passed_over` under
    `no_calculation`.
    """

    headings: tuple[Clause, ...]
    cited: tuple[Clause, ...]
    passed_over: tuple[Clause, ...]
    figures: tuple[StatedFigure, ...]


def statement(tariff: Tariff) -> Citations:
    """Gather the clauses and the figures that a tariff takes from its own document."""
    is_own, words = own_citation_test(tariff), _choices_by_word(tariff)
    earlier_layers = tariff.earlier.layers if tariff.earlier else ()
    figures = (
        evolve(figure, is_optional=True) if _keeps_its_source(figure, declared, tariff) else figure
        for declared in tariff.facts_and_rules.values()
        for figure in _figures_of(declared, words)
        if figure.meanings
        and not _is_published_elsewhere(figure, declared, tariff)
        and (is_own(figure.clause) if figure.clause else figure.owner.layer not in earlier_layers)
    )
    headings, cited, passed_over = (tuple(filter(is_own, clauses)) for clauses in _citations(tariff))
    sought = tuple(figure for figure in figures if figure.is_rate or not figure.is_optional)
    return Citations(headings, cited, passed_over, sought)


def _keeps_its_source(figure: StatedFigure, declared: Fact | Rule, tariff: Tariff) -> bool:
    """Whether a figure is in a rule that replaces a module's, and that still cites the module's own source."""
    is_replacement = declared.copied_from is None and declared.name not in tariff.bound_inputs
    return is_replacement and bool(figure.clause and figure.clause.basis)


def _is_published_elsewhere(figure: StatedFigure, declared: Fact | Rule, tariff: Tariff) -> bool:
    """Whether a module states a figure under a source of its own, such as a law or another tariff's document."""
    module = tariff.module_of(declared)
    if module is None or not isinstance(figure.snippet, ModuleText):
        return False
    return module.is_tariff or bool(figure.clause and figure.clause.basis)


def own_citations(tariff: Tariff) -> list[Clause]:
    """Each citation of the tariff's own document."""
    return list(filter(own_citation_test(tariff), chain(*_citations(tariff))))


def own_citation_test(tariff: Tariff) -> Callable[[Clause], bool]:
    """Make the test that a clause is not of another law, nor of a document that the tariff is laid on or uses whole."""
    earlier = {clause.file for clause in chain(*_citations(tariff.earlier))} if tariff.earlier else set()
    return lambda clause: not (clause.file in earlier or clause.document or clause.is_of_a_law)


def _citations(tariff: Tariff) -> Iterator[list[Clause]]:
    """The clauses of the articles' headings, then those of the declarations, then those with nothing to compute."""
    declared = tariff.facts_and_rules.values()
    citing: list[Named | Branch | Reading | Proviso] = [
        *declared,
        *(column for named in declared for column in named.columns),
        *(branch for rule in tariff.rules.values() for branch in rule.branches),
        *tariff.readings.values(),
        *tariff.exceptions,
    ]
    for group in (tariff.articles, citing, tariff.no_calculation):
        yield [each.clause for each in group if each.clause]


def _choices_by_word(tariff: Tariff) -> dict[str, list[Choice]]:
    """The sets of choices that each word is in."""
    sets = [choices.kind for choices in tariff.choices.values()]
    sets += [fact.type for fact in tariff.facts.values() if isinstance(fact.type, Choice)]
    by_word: dict[str, list[Choice]] = {}
    for choice in sets:
        for word in choice.names:
            by_word.setdefault(word, []).append(choice)
    return by_word


def _figures_of(declared: Fact | Rule, words: Mapping[str, list[Choice]]) -> Iterator[StatedFigure]:
    """The figures of a fact or a rule.

    A reading's `other` is left out, since it is what the text is not taken to say. So are bounds, which say what is plausible.
    """
    cells = dict(_cells_of(declared, words)) if isinstance(declared, Rule) else {}
    for part in expressions_of(declared):
        address, expression, clause, holder, _ = part
        cell, clauses = cells.get(address, (None, [clause]))
        if (
            part.is_wording
            or part.is_bound
            or address == Address("with")
            or (address.key == "other" and not cell)
        ):
            continue
        is_test = address.key in ("when", "require")
        has_own_clause = isinstance(holder, Branch) and holder.clause and not holder.layer
        literals = [
            node for level in nodes.levels(expression.tree) for node in level if isinstance(node, Literal)
        ]
        for clause, literal in product(clauses, sorted(literals, key=lambda literal: literal.start)):
            yield StatedFigure(
                literal=literal,
                snippet=expression.snippet,
                owner=holder if isinstance(holder, Fact) else declared,
                clause=clause,
                elsewhere=declared.clause if is_test and has_own_clause else None,
                is_whole_value=literal is expression.tree and not (is_test or cell),
                cell=cell,
            )


def _cells_of(
    rule: Rule, words: Mapping[str, list[Choice]]
) -> Iterator[tuple[Address, tuple[CellPosition, list[Clause | None]]]]:
    """The position of each cell of a rule's typed-out table, and the clauses that should print it."""
    rows, keys = table_rows_of(rule), rule.key_columns
    if not rows:
        return
    clauses = {column.name: column.clause for column in rule.columns}
    others = (name for name in next(iter(rows.values())) if name not in keys)
    column_clauses = list(dict.fromkeys(clauses.get(name) or rule.clause for name in others))
    row_words = [row[keys[0]].snippet.text for row in rows.values()]
    fitting = (choice for choice in words.get(row_words[0], ()) if set(row_words) <= set(choice.names))
    own = (c.type for c in rule.columns if c.name == keys[0] and isinstance(c.type, Choice))
    choice = next(own, None) or next(fitting, None)
    labels = {word: label.ja for word, label in choice.options} if choice else {}
    for (address, row), word in zip(rows.items(), row_words, strict=True):
        other_words = tuple(label for other, label in labels.items() if other != word)
        for column, name in enumerate(row):
            cell = CellPosition(address.number, column, word, name in keys, labels.get(word, ""), other_words)
            # Where each column comes from a table of its own, each of those prints the key.
            is_shared = name in keys and column_clauses and not clauses.get(name)
            printing = column_clauses if is_shared else [clauses.get(name) or rule.clause]
            yield address.at(name), (cell, printing)
