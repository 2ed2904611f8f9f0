"""A tariff to a program, or all that is wrong with it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress

from yakkan.check import bodies, graph, grids
from yakkan.check.carry_checks import check_runs
from yakkan.check.scope import Broken, Sight, Work, rows_escape
from yakkan.check.symbols import Book
from yakkan.check.types import key_kind
from yakkan.diagnostics import Snippet, Text, YakkanError, did_you_mean, error
from yakkan.model.declarations import Branch, Fact, Grid, Named, Rule
from yakkan.model.tariff import Tariff
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition, Input, Program, reading_switch
from yakkan.values import kinds
from yakkan.values.kinds import describe


def check(tariff: Tariff, book: Book | None = None) -> Program:
    """Check names, types, units and cycles, and plan every rule.

    Rules are planned up to three times: first for their types; again if one in a cycle had to guess a type;
    and again, once it is known what depends on what, if they read through a row of a `with` table.
    """
    book = book or Book(tariff)
    for name in book.names():
        with suppress(Broken):
            book.define(name)
    _plan_again(book, [name for name in book.definitions if book.works[name].is_provisional])
    _check_names(book)
    _check_split(book)
    uses = {name: work.uses for name, work in book.works.items()}
    groups, cycles = list(graph.components(uses)), dict[str, tuple[str, ...]]()
    for group in groups:
        if len(group) == 1 and not book.untyped and all(use.name != group[0] for use in uses[group[0]]):
            cycles[group[0]] = ()
            continue
        with book.faults.gathering():
            cycles.update(dict.fromkeys(group, graph.fill_order(group, uses, tariff)))
            for name in set(group).intersection(book.untyped):
                spelled = tariff.rules[name].spelled
                hint = Text("State its unit or type.", "unit または type を明記してください。")
                raise error(
                    f"the type of {name} cannot be found from its cycle",
                    f"循環のため {name} の型を決められません",
                    spelled.place(),
                    hint,
                )
    book.faults.raise_any()

    definitions = book.definitions
    graph.number(groups, uses, definitions)
    for definition in definitions.values():
        definition.sets = sum(definitions[setting.name].bit for setting in definition.settings)
    book.has_masks = True
    _plan_again(book, [name for name in definitions if book.works[name].reads_through])
    for name, definition in definitions.items():
        definition.cycle = cycles[name]
        definition.uses = tuple(dict.fromkeys(use.name for use in uses[name]))
        if not (book.works[name].later or getattr(definition.declared, "settings", None)):
            continue
        with _reporting(book):
            _check_with(definition, book)
            for fill in book.works[name].later:
                fill()
    for rule in tariff.replaced:
        with _reporting(book):
            _check_replaced(rule, book)
    heading = _heading(book, top := Work("heading"))
    book.faults.raise_any()
    used = {use.name for work in book.works.values() for use in work.uses}
    program = Program(
        tariff=tariff,
        definitions=definitions,
        inputs={name: _input(name, book) for name in tariff.facts},
        switchable=frozenset(name for name in tariff.readings if reading_switch(name) in used),
        heading=heading,
        shown=frozenset(use.name for work in (*book.works.values(), top) for use in work.shown),
    )
    check_runs(program)
    return program


@contextmanager
def _reporting(book: Book) -> Iterator[None]:
    with book.faults.gathering(), suppress(Broken):
        yield


def _plan_again(book: Book, names: Iterable[str]) -> None:
    for name in names:
        with _reporting(book):
            old, new = book.definitions[name], book.planned(name)
            old.kind, old.body, old.settings, old.stop_when = new.kind, new.body, new.settings, new.stop_when


def _heading(book: Book, work: Work) -> plan.Wording | None:
    template = book.tariff.edition.heading
    parts = [part for part in (template.en + template.ja if template else ()) if not isinstance(part, str)]
    if template and not parts:
        return plan.Wording(tuple(map(str, template.en)), tuple(map(str, template.ja)))
    if not parts:
        return None
    sight = Sight(book, work, parts[0].snippet)
    heading = bodies.wording(template, sight)
    with _reporting(book):
        sight.work.later[0]()
    return heading


def _input(name: str, book: Book) -> Input:
    definition = book.definitions[name]
    fact = book.tariff.facts.get(name) or definition.declared
    assert isinstance(fact, Fact)
    columns = {column.name: _input(f"{name}.{column.name}", book) for column in fact.columns}
    return Input(fact, key_kind(book, definition.kind), columns, definition.key)


def _unknown(name: Snippet, known: Iterable[str], en: str, ja: str) -> YakkanError:
    return error(
        f"unknown {en} {name.text}",
        f"{name.text} という{ja}はありません",
        name.place(),
        did_you_mean(name.text, known),
    )


def _check_names(book: Book) -> None:
    """The names that stand outside expressions."""
    tariff, edition = book.tariff, book.tariff.edition
    everything: list[Named] = [*tariff.facts.values(), *tariff.rules.values()]
    resting: list[Named | Branch] = [
        *everything,
        *(column for named in everything for column in named.columns),
    ]
    for rule in tariff.rules.values():
        resting += (*rule.checks, *rule.amendments, *(rule.body if isinstance(rule.body, tuple) else ()))
    for reading in (reading for declared in resting for reading in declared.readings):
        if reading.text not in tariff.readings:
            book.faults.add(_unknown(reading, tariff.readings, "reading", "解釈"))
    known = [named.name for named in everything]
    for name in (*tariff.results, *filter(None, [edition.result])):
        if name.text not in tariff.facts and name.text not in tariff.rules:
            book.faults.add(_unknown(name, known, "result", "計算結果"))
    if name_ := edition.picked_by:
        if name_.text not in tariff.facts:
            book.faults.add(_unknown(name_, tariff.facts, "fact", "事実"))
        elif (picker := book.definitions.get(name_.text)) and picker.kind not in (
            kinds.PERIOD,
            kinds.DATE,
            kinds.MONTH,
        ):
            book.faults.add(
                error(
                    "picked_by must name a period, a date or a month",
                    "picked_by には期間、日付、年月の事実を指定します",
                    name_.place(),
                )
            )


def _check_split(book: Book) -> None:
    edition = book.tariff.edition
    stated = edition.split_on or edition.split_days
    if stated and not (edition.split_on and edition.split_days and edition.picked_by):
        book.faults.add(
            error(
                "split_on, split_days and picked_by go together",
                "split_on と split_days は、picked_by と合わせて3つとも書きます",
                stated.place(),
            )
        )
    for key, name, kind in (
        ("split_on", edition.split_on, kinds.DATE),
        ("split_days", edition.split_days, kinds.ListOf(kinds.DATE)),
    ):
        if name and name.text not in book.tariff.rules:
            book.faults.add(_unknown(name, book.tariff.rules, "rule", "ルール"))
        elif (
            name
            and (rule := book.definitions.get(name.text))
            and (rule.kind != kind or rule.table or rule.parameters)
        ):
            words = describe(kind)
            book.faults.add(
                error(
                    f"{key} must name a rule that is {words.en}",
                    f"{key} には{words.ja}のルールを指定します",
                    name.place(),
                )
            )


def _check_with(definition: Definition, book: Book) -> None:
    rule, definitions = definition.declared, book.definitions
    if not isinstance(rule, Rule) or not rule.settings or definition.name != rule.name:
        return
    if rule.is_table:
        reached = 0
        for other in definitions.values():
            reached |= other.mask & ~other.bit
        reached |= sum(
            {
                definitions[use.name].bit
                for work in book.works.values()
                for use in work.uses
                if use.how != "given"
            }
        )
    else:
        inside = [use for use in book.works[rule.name].uses if use.shielded and "" in use.shielded]
        reached = graph.mask_of([use._replace(shielded=frozenset()) for use in inside], definitions)
    node = definition.body
    while isinstance(node, plan.Cases):
        node = node.last
    if isinstance(node, plan.With):
        sets = sum(definitions[setting.name].bit for setting in node.settings)
        for table in (kinds.rows_in(definition.kind), definition.table):
            if table and definitions[table].mask & sets:
                raise rows_escape(table, bodies.whole(rule.spelled))
    for name, _ in rule.settings if isinstance(rule.settings, tuple) else ():
        # The day to split on has its use when versions are joined.
        is_split_on = (split_on := book.tariff.edition.split_on) and split_on.text == name.text
        if not (is_split_on or reached & definitions[name.text].bit):
            raise error(
                f"this with changes nothing: nothing under it uses {name.text}",
                f"{name.text} は使われていないため、この with は何も変えません",
                name.place(),
            )


def _check_replaced(old: Rule, book: Book) -> None:
    """A rule that replaces another must have its type."""
    new = book.tariff.rules.get(old.name)
    if new is None:
        return
    pairs = []
    if isinstance(old.body, Grid) and isinstance(new.body, Grid):
        sight = Sight(book, Work(old.name), old.spelled)
        shared = {header.text for header in old.body.header} & {header.text for header in new.body.header}
        for column in sorted(shared):
            with suppress(YakkanError):
                pairs.append((f"{old.name}.{column}", grids.column(old, column, sight).kind))
    elif not old.is_table:
        # The old rule may use one that has since been removed, and then there is nothing to compare.
        with suppress(YakkanError):
            pairs.append((old.name, book.original_kind(old)))
    for name, was in pairs:
        if kinds.common(was, now := book.kind(name)) is None:
            before, after = describe(was), describe(now)
            raise error(
                f"{name} is {before.en} in the tariff that this one extends, but {after.en} here",
                f"{name} は元の約款では {before.ja} ですが、ここでは {after.ja} です",
                new.spelled.place(),
            )
