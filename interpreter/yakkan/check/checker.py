"""The checker's entry point, which turns a tariff into a program or raises all the faults in it."""

from collections.abc import Iterable
from contextlib import suppress

from yakkan.check import bodies, graph, grids
from yakkan.check.bare_names import require_known
from yakkan.check.bindings import check_bindings
from yakkan.check.carry_checks import check_runs
from yakkan.check.definitions import of_rule
from yakkan.check.scope import Broken, rows_escape
from yakkan.check.symbols import SymbolTable
from yakkan.check.types import key_kind
from yakkan.diagnostics import Text, error
from yakkan.model.declarations import Fact, Grid, Rule, parts_of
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
    check_bindings(symbols)
    symbols.define_all()
    _plan_again(symbols, [name for name in symbols.definitions if symbols.findings[name].is_provisional])
    _check_bare_names(symbols)
    _check_split(symbols)
    _check_impact(symbols)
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
        if isinstance(rule := definition.declared, Rule) and rule.settings and name == name.whole:
            with symbols.faults.gathering():
                _check_with(rule, definition, symbols)
        if symbols.findings[name].templates:
            symbols.fill_templates(symbols.findings[name])
    symbols.faults.map(lambda rule: _check_replaced(rule, symbols), tariff.replaced)
    heading = symbols.heading()
    symbols.faults.raise_any()
    used = {use.id for findings in symbols.findings.values() for use in findings.uses}
    everywhere = (*symbols.findings.values(), *symbols.in_templates.values())
    program = Program(
        tariff=tariff,
        definitions=definitions,
        inputs={name: _input(DefinitionId(name), symbols) for name in tariff.facts},
        switchable=frozenset(name for name in tariff.readings if reading_switch(name) in used),
        heading=heading,
        references=References(symbols.references),
        time_comparisons=frozenset(site for findings in everywhere for site in findings.time_comparisons),
        shown=frozenset(use.id for findings in symbols.in_templates.values() for use in findings.uses),
    )
    check_runs(program)
    return program


def _plan_again(symbols: SymbolTable, names: Iterable[DefinitionId]) -> None:
    for name in names:
        with suppress(Broken):
            old, new = symbols.definitions[name], symbols.planned(name)
            old.kind, old.body, old.settings, old.stop_when = new.kind, new.body, new.settings, new.stop_when
            old.usual = new.usual


def _input(id: DefinitionId, symbols: SymbolTable) -> Input:
    definition = symbols.definitions[id]
    fact = definition.declared
    assert isinstance(fact, Fact)
    columns = {column.name: _input(DefinitionId(id.owner, column.name), symbols) for column in fact.columns}
    return Input(fact, key_kind(symbols, definition.kind), columns, definition.key)


def _check_bare_names(symbols: SymbolTable) -> None:
    """Check the readings that declarations rest on, the rules to show `beside` others, the tariff's results, and its `picked_by`."""
    tariff, edition, gathering = symbols.tariff, symbols.tariff.edition, symbols.faults.gathering
    parts = (part for declared in tariff.facts_and_rules.values() for part in parts_of(declared))
    for name in (name for part in parts for name in part.readings):
        with gathering():
            require_known(name, tariff.readings, Text("reading", "解釈"))
    for name in (*tariff.results, *filter(None, [edition.result])):
        with gathering():
            require_known(name, tariff.facts_and_rules, Text("result", "計算結果"))
    for rule, name in [(each, name) for each in tariff.rules.values() for name in each.beside]:
        with gathering():
            require_known(name, tariff.rules, Text("rule", "ルール"))
            own, other = (symbols.definitions.get(DefinitionId(each)) for each in (rule.name, name.text))
            if own and other and own.table != other.table:
                raise error(
                    "wrong-type",
                    f"beside must name a rule for the rows of {own.table}",
                    f"beside には {own.table} の行ごとのルールを指定します",
                    name.place(),
                )
    for picked_by in edition.picked_by:
        with gathering():
            require_known(picked_by, tariff.facts, Text("fact", "事実"))
            picker = symbols.definitions.get(DefinitionId(picked_by.text))
            if picker and picker.kind not in (kinds.PERIOD, kinds.DATE, kinds.MONTH):
                raise error(
                    "wrong-type",
                    "picked_by must name a period, a date or a month",
                    "picked_by には期間、日付、年月の事実を指定します",
                    picked_by.place(),
                )


def _check_split(symbols: SymbolTable) -> None:
    """Check `split_on` and `split_days`, which say how a period that spans two versions is divided."""
    edition = symbols.tariff.edition
    stated = edition.split_on or edition.split_days
    if stated and not (edition.split_on and edition.split_days and edition.picked_by):
        symbols.faults.report(
            "missing-key",
            "split_on, split_days and picked_by go together",
            "split_on と split_days は、picked_by と合わせて3つとも書きます",
            stated.place(),
        )
    for key, name, kind in (
        ("split_on", edition.split_on, kinds.DATE),
        ("split_days", edition.split_days, kinds.ListOf(kinds.DATE)),
    ):
        if name is None:
            continue
        with symbols.faults.gathering():
            require_known(name, symbols.tariff.rules, Text("rule", "ルール"))
            rule, words = symbols.definitions.get(DefinitionId(name.text)), describe(kind)
            if rule and (rule.kind != kind or rule.table or rule.parameters):
                raise error(
                    "wrong-type",
                    f"{key} must name a rule that is {words.en}",
                    f"{key} には{words.ja}のルールを指定します",
                    name.place(),
                )


def _check_impact(symbols: SymbolTable) -> None:
    """Check the names under `impact`: its energy is one number, and each of its classes is one plain value."""
    impact = symbols.tariff.impact
    for name in impact.names:
        with symbols.faults.gathering():
            require_known(name, symbols.tariff.facts_and_rules, Text("fact or rule", "事実やルール"))
            named = symbols.definitions.get(DefinitionId(name.text))
            if named is None:
                continue
            if name is impact.energy and not (named.is_one_value and isinstance(named.kind, kinds.Number)):
                en, ja = "energy must name one number", "energy には単一の数値を指定します"
                raise error("wrong-type", en, ja, name.place())
            if not named.is_one_value:
                en, ja = (
                    "by must name single values, such as choices",
                    "by には選択肢などの単一の値を指定します",
                )
                raise error("wrong-type", en, ja, name.place())


def _check_with(rule: Rule, definition: Definition, symbols: SymbolTable) -> None:
    """Refuse a `with` that changes nothing, or whose rule hands out rows that exist only under it."""
    definitions = symbols.definitions
    if rule.is_table:
        read = {use.id for found in symbols.findings.values() for use in found.uses if use.how != "given"}
        reached = sum(definitions[id].bit for id in read)
        for other in definitions.values():
            reached |= other.mask & ~other.bit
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
        # What a module's `with` changes depends on what each tariff binds to its inputs.
        is_modules = rule.copied_from or symbols.tariff.edition.is_module
        if not (is_split_on or is_modules or reached & definitions[DefinitionId(name.text)].bit):
            raise error(
                "idle-with",
                f"this with changes nothing: nothing under it uses {name.text}",
                f"{name.text} は使われていないため、この with は何も変えません",
                name.place(),
            )


def _check_replaced(old: Rule, symbols: SymbolTable) -> None:
    """Refuse a rule that replaces one of another type."""
    new = symbols.tariff.rules.get(old.name)
    if new is None:
        return
    ids = []
    if isinstance(old.body, Grid) and isinstance(new.body, Grid):
        shared = {header.text for header in old.body.header} & {header.text for header in new.body.header}
        ids = [DefinitionId(old.name, column) for column in sorted(shared)]
    elif not old.is_table:
        ids = [DefinitionId(old.name)]
    for id in ids:
        scope, was = symbols.scope(id.whole).reading(old.spelled), None
        with scope.findings.recovering():
            was = (grids.column(old, id.column, scope) if id.column else of_rule(old, scope)).kind
        # The old rule may use one that has since been removed, and then there is nothing to compare.
        if was and not scope.findings.is_faulty and kinds.common(was, now := symbols.kind(id)) is None:
            before, after = describe(was), describe(now)
            raise error(
                "replaced-type",
                f"{id} is {before.en} in the tariff that this one extends, but {after.en} here",
                f"{id} は元の約款では {before.ja} ですが、ここでは {after.ja} です",
                new.spelled.place(),
            )
