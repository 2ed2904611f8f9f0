"""A tariff to a program, or all that is wrong with it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress

from yakkan.check import bodies, graph, grids
from yakkan.check.carry_checks import check_runs
from yakkan.check.scope import Broken, Findings, Scope, rows_escape
from yakkan.check.symbols import SymbolTable
from yakkan.check.types import key_kind
from yakkan.diagnostics import Snippet, Text, YakkanError, did_you_mean, error
from yakkan.model.declarations import Branch, Fact, Grid, Named, Rule
from yakkan.model.ids import DefinitionId, reading_switch
from yakkan.model.tariff import Tariff
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition, Input, Program
from yakkan.plan.references import References
from yakkan.values import kinds
from yakkan.values.kinds import describe


def check(tariff: Tariff, symbols: SymbolTable | None = None) -> Program:
    """Check names, types, units and cycles, and plan every rule.

    Rules are planned up to three times: first for their types; again if one in a cycle had to guess a type;
    and again, once it is known what depends on what, if they read through a row of a `with` table.
    """
    symbols = symbols or SymbolTable(tariff)
    for name in symbols.ids():
        with suppress(Broken):
            symbols.define(name)
    _plan_again(symbols, [name for name in symbols.definitions if symbols.findings[name].is_provisional])
    _check_names(symbols)
    _check_split(symbols)
    uses = {name: findings.uses for name, findings in symbols.findings.items()}
    groups, cycles = list(graph.components(uses)), dict[DefinitionId, tuple[DefinitionId, ...]]()
    for group in groups:
        if len(group) == 1 and not symbols.untyped and all(use.id != group[0] for use in uses[group[0]]):
            cycles[group[0]] = ()
            continue
        with symbols.faults.gathering():
            cycles.update(dict.fromkeys(group, graph.fill_order(group, uses, tariff)))
            for name in set(group).intersection(symbols.untyped):
                spelled = tariff.rules[name.owner].spelled
                hint = Text("State its unit or type.", "unit または type を明記してください。")
                raise error(
                    "untyped-cycle",
                    f"the type of {name} cannot be found from its cycle",
                    f"循環のため {name} の型を決められません",
                    spelled.place(),
                    hint,
                )
    symbols.faults.raise_any()

    definitions = symbols.definitions
    graph.number(groups, uses, definitions)
    for definition in definitions.values():
        definition.sets = sum(definitions[setting.id].bit for setting in definition.settings)
    symbols.has_masks = True
    _plan_again(symbols, [name for name in definitions if symbols.findings[name].reads_through])
    for name, definition in definitions.items():
        definition.cycle = cycles[name]
        definition.uses = tuple(dict.fromkeys(use.id for use in uses[name]))
        if not (symbols.findings[name].later or getattr(definition.declared, "settings", None)):
            continue
        with _reporting(symbols):
            _check_with(definition, symbols)
            for fill in symbols.findings[name].later:
                fill()
    for rule in tariff.replaced:
        with _reporting(symbols):
            _check_replaced(rule, symbols)
    heading = _heading(symbols, top := Findings(DefinitionId("heading")))
    symbols.faults.raise_any()
    used = {use.id for findings in symbols.findings.values() for use in findings.uses}
    program = Program(
        tariff=tariff,
        definitions=definitions,
        inputs={name: _input(DefinitionId(name), symbols) for name in tariff.facts},
        switchable=frozenset(name for name in tariff.readings if reading_switch(name) in used),
        heading=heading,
        references=References(lambda: symbols.references(top)),
        shown=frozenset(use.id for findings in (*symbols.findings.values(), top) for use in findings.shown),
    )
    check_runs(program)
    return program


@contextmanager
def _reporting(symbols: SymbolTable) -> Iterator[None]:
    with symbols.faults.gathering(), suppress(Broken):
        yield


def _plan_again(symbols: SymbolTable, names: Iterable[DefinitionId]) -> None:
    for name in names:
        with _reporting(symbols):
            old, new = symbols.definitions[name], symbols.planned(name)
            old.kind, old.body, old.settings, old.stop_when = new.kind, new.body, new.settings, new.stop_when


def _heading(symbols: SymbolTable, findings: Findings) -> plan.TemplatePlan | None:
    template = symbols.tariff.edition.heading
    parts = [part for part in (template.en + template.ja if template else ()) if not isinstance(part, str)]
    if template and not parts:
        return plan.TemplatePlan(tuple(map(str, template.en)), tuple(map(str, template.ja)))
    if not parts:
        return None
    scope = Scope(symbols, findings, parts[0].snippet)
    heading = bodies.wording(template, scope)
    with _reporting(symbols):
        scope.findings.later[0]()
    return heading


def _input(id: DefinitionId, symbols: SymbolTable) -> Input:
    definition = symbols.definitions[id]
    fact = definition.declared
    assert isinstance(fact, Fact)
    columns = {column.name: _input(DefinitionId(id.owner, column.name), symbols) for column in fact.columns}
    return Input(fact, key_kind(symbols, definition.kind), columns, definition.key)


def _unknown(name: Snippet, known: Iterable[str], en: str, ja: str) -> YakkanError:
    return error(
        "unknown-name",
        f"unknown {en} {name.text}",
        f"{name.text} という{ja}はありません",
        name.place(),
        did_you_mean(name.text, known),
    )


def _check_names(symbols: SymbolTable) -> None:
    """The names that stand outside expressions."""
    tariff, edition = symbols.tariff, symbols.tariff.edition
    everything = tariff.facts_and_rules.values()
    resting: list[Named | Branch] = [
        *everything,
        *(column for named in everything for column in named.columns),
    ]
    for rule in tariff.rules.values():
        resting += rule.branches
    for reading in (reading for declared in resting for reading in declared.readings):
        if reading.text not in tariff.readings:
            symbols.faults.add(_unknown(reading, tariff.readings, "reading", "解釈"))
    known = [named.name for named in everything]
    for name in (*tariff.results, *filter(None, [edition.result])):
        if name.text not in tariff.facts and name.text not in tariff.rules:
            symbols.faults.add(_unknown(name, known, "result", "計算結果"))
    if name_ := edition.picked_by:
        if name_.text not in tariff.facts:
            symbols.faults.add(_unknown(name_, tariff.facts, "fact", "事実"))
        elif (picker := symbols.definitions.get(DefinitionId(name_.text))) and picker.kind not in (
            kinds.PERIOD,
            kinds.DATE,
            kinds.MONTH,
        ):
            symbols.faults.add(
                error(
                    "wrong-type",
                    "picked_by must name a period, a date or a month",
                    "picked_by には期間、日付、年月の事実を指定します",
                    name_.place(),
                )
            )


def _check_split(symbols: SymbolTable) -> None:
    edition = symbols.tariff.edition
    stated = edition.split_on or edition.split_days
    if stated and not (edition.split_on and edition.split_days and edition.picked_by):
        symbols.faults.add(
            error(
                "missing-key",
                "split_on, split_days and picked_by go together",
                "split_on と split_days は、picked_by と合わせて3つとも書きます",
                stated.place(),
            )
        )
    for key, name, kind in (
        ("split_on", edition.split_on, kinds.DATE),
        ("split_days", edition.split_days, kinds.ListOf(kinds.DATE)),
    ):
        if name and name.text not in symbols.tariff.rules:
            symbols.faults.add(_unknown(name, symbols.tariff.rules, "rule", "ルール"))
        elif (
            name
            and (rule := symbols.definitions.get(DefinitionId(name.text)))
            and (rule.kind != kind or rule.table or rule.parameters)
        ):
            words = describe(kind)
            symbols.faults.add(
                error(
                    "wrong-type",
                    f"{key} must name a rule that is {words.en}",
                    f"{key} には{words.ja}のルールを指定します",
                    name.place(),
                )
            )


def _check_with(definition: Definition, symbols: SymbolTable) -> None:
    rule, definitions = definition.declared, symbols.definitions
    if not isinstance(rule, Rule) or not rule.settings or definition.id != DefinitionId(rule.name):
        return
    if rule.is_table:
        reached = 0
        for other in definitions.values():
            reached |= other.mask & ~other.bit
        reached |= sum(
            {
                definitions[use.id].bit
                for findings in symbols.findings.values()
                for use in findings.uses
                if use.how != "given"
            }
        )
    else:
        inside = [use for use in symbols.findings[definition.id].uses if use.shielded and "" in use.shielded]
        reached = graph.mask_of([use._replace(shielded=frozenset()) for use in inside], definitions)
    node = definition.body
    while isinstance(node, plan.Conditional):
        node = node.last
    if isinstance(node, plan.With):
        sets = sum(definitions[setting.id].bit for setting in node.settings)
        for table in (kinds.rows_in(definition.kind), definition.table):
            if table and definitions[DefinitionId(table)].mask & sets:
                raise rows_escape(table, bodies.whole(rule.spelled))
    for name, _ in rule.settings if isinstance(rule.settings, tuple) else ():
        # The day to split on has its use when versions are joined.
        is_split_on = (split_on := symbols.tariff.edition.split_on) and split_on.text == name.text
        if not (is_split_on or reached & definitions[DefinitionId(name.text)].bit):
            raise error(
                "idle-with",
                f"this with changes nothing: nothing under it uses {name.text}",
                f"{name.text} は使われていないため、この with は何も変えません",
                name.place(),
            )


def _check_replaced(old: Rule, symbols: SymbolTable) -> None:
    """A rule that replaces another must have its type."""
    new = symbols.tariff.rules.get(old.name)
    if new is None:
        return
    pairs = []
    if isinstance(old.body, Grid) and isinstance(new.body, Grid):
        scope = Scope(symbols, Findings(DefinitionId(old.name)), old.spelled)
        shared = {header.text for header in old.body.header} & {header.text for header in new.body.header}
        for column in sorted(shared):
            with suppress(YakkanError):
                pairs.append((DefinitionId(old.name, column), grids.column(old, column, scope).kind))
    elif not old.is_table:
        # The old rule may use one that has since been removed, and then there is nothing to compare.
        with suppress(YakkanError):
            pairs.append((DefinitionId(old.name), symbols.original_kind(old)))
    for name, was in pairs:
        if kinds.common(was, now := symbols.kind(name)) is None:
            before, after = describe(was), describe(now)
            raise error(
                "replaced-type",
                f"{name} is {before.en} in the tariff that this one extends, but {after.en} here",
                f"{name} は元の約款では {before.ja} ですが、ここでは {after.ja} です",
                new.spelled.place(),
            )
