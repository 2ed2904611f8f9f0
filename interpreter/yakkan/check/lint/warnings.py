"""The warnings of `yakkan check`: what is legal in a tariff, but is most likely a mistake."""

from collections.abc import Collection, Iterator
from operator import attrgetter

from attrs import evolve

from yakkan.check.lint.table_gaps import of_table
from yakkan.check.lint.unreachable_cases import of_cases, undecided_choices
from yakkan.diagnostics import Fault, Snippet, Text
from yakkan.model.declarations import Grid, Rule, parts_of
from yakkan.model.ids import DefinitionId
from yakkan.model.tariff import Tariff
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition, Program
from yakkan.values import kinds

_GUARDS = (
    plan.Otherwise,
    plan.HasValue,
    plan.Conditional,
    plan.Logic,
    plan.Select,
    plan.Generate,
    plan.Prorate,
)
"""The nodes that may skip a look-up under them for some values, or that allow for its finding nothing."""


def warnings(program: Program, files: Collection[str], *, with_inherited: bool = False) -> list[Fault]:
    """The warnings whose place is in one of some files, in the order of the files and their lines.

    `with_inherited` adds the choices that a lower layer left undecided, since they refuse this version's bills too.
    """
    tariff = program.tariff
    # A module offers its rules, and the tariff that uses it supplies their clauses.
    is_module = tariff.edition.is_module
    found = [*(() if is_module else _unused(program)), *_idle_readings(program), *to_do_faults(tariff)]
    for name, rule in tariff.rules.items():
        found += () if is_module else _without_clause(rule, program)
        found += of_cases(program.definition(name))
        found += _undecided(rule, program, files) if rule.by else ()
    for table, look_ups in _look_ups(program).items():
        gaps = of_table(tariff.rules[table], program, look_ups)
        found += (_at_new_choices(gap, program.definition(table), program, files) for gap in gaps)

    own = dict.fromkeys(
        fault
        for fault in found
        if fault.place
        and (fault.place.file in files or (with_inherited and fault.code == "undecided-choice"))
    )
    return sorted(own, key=attrgetter("place.file", "place.line", "place.column"))


def to_do_faults(tariff: Tariff) -> Iterator[Fault]:
    """A fault for each provision that a tariff says is not encoded yet."""
    hint = Text(
        "Write its rules or move it to no_calculation, and delete it from to_do.",
        "ルールを書くか no_calculation に移し、to_do から削除してください。",
    )
    for entry in tariff.to_do:
        message = Text(f"{entry.clause} is still to do", f"{entry.clause} は未作成です")
        yield Fault("to-do", message, entry.clause.spelled.place() if entry.clause.spelled else None, hint)


def _unused(program: Program) -> Iterator[Fault]:
    tariff, edition = program.tariff, program.tariff.edition
    named = (edition.result, *edition.picked_by, edition.split_on, edition.split_days)
    used = {name.text for name in (*tariff.results, *tariff.impact.names, *named) if name}
    used.update(rule.text for carry in tariff.months.carries.values() for rule in carry.rules)
    used.update(name.text for proviso in tariff.exceptions for name in proviso.names)
    used.update(id.owner for id in program.shown)
    used.update(name.text for rule in tariff.rules.values() for name in rule.beside)
    for definition in program.definitions.values():
        # Rules that are filled down together do not make each other useful.
        own = {id.owner for id in (definition.id, *definition.cycle)}
        used.update({id.owner for id in definition.uses if id.role != "reading"} - own)
    for definition in program.definitions.values():
        if not used.isdisjoint(cycle := [id.owner for id in definition.cycle]):
            used.update(cycle)
    yield from _unused_modules(program, used)
    for name, fact in tariff.facts.items():
        if name not in used and not tariff.module_of(fact):
            yield Fault(
                "unused-fact",
                Text(f"no rule uses the fact {name}", f"事実 {name} はどのルールにも使われていません"),
                fact.spelled.place(),
                Text(
                    "A case may give it, and nothing will change.", "ケースで指定しても、結果は変わりません。"
                ),
            )
    for name, rule in tariff.rules.items():
        if name not in used and not tariff.module_of(rule):
            yield Fault(
                "unused-rule",
                Text(f"nothing uses the rule {name}", f"ルール {name} はどこにも使われていません"),
                rule.spelled.place(),
                Text(
                    "If users are meant to ask for it, list it under results.",
                    "利用者が求める値なら、results に加えてください。",
                ),
            )


def _unused_modules(program: Program, used: set[str]) -> Iterator[Fault]:
    """Warn of each module of which the tariff uses nothing. It need not use all of one."""
    tariff, read = program.tariff, set[str]()
    keys = {name: one.copied_from.use for name, one in tariff.facts_and_rules.items() if one.copied_from}
    inside = set[str]()
    for definition in program.definitions.values() if keys else ():
        for name in (id.owner for id in definition.uses if id.owner in keys):
            (inside if keys.get(definition.id.owner) == keys[name] else read).add(name)
    results = {name.text for name in (*tariff.results, tariff.edition.result) if name}
    needed = {keys[name] for name in keys if name in read or name in results or name in used - inside}
    for module in tariff.modules:
        if (key := module.use.key) not in needed and key in keys.values():
            yield Fault(
                "unused-rule",
                Text(f"nothing uses the module {key}", f"モジュール {key} はどこにも使われていません"),
                module.use.at.place(),
                Text(
                    "If users are meant to ask for one of its rules, list that under results.",
                    "利用者が求める値があれば、results に加えてください。",
                ),
            )


def _idle_readings(program: Program) -> Iterator[Fault]:
    tariff = program.tariff
    everything = tariff.facts_and_rules.values()
    resting = {name.text for named in everything for part in parts_of(named) for name in part.readings}
    for name, reading in tariff.readings.items():
        if name not in resting:
            yield Fault(
                "unused-reading",
                Text(f"nothing rests on the reading {name}", f"解釈 {name} はどこにも使われていません"),
                reading.spelled.place(),
                Text(
                    f"No bill will list it. Write reading: {name} on the rule that it bears on.",
                    f"計算書に表示されません。関係するルールに reading: {name} と書いてください。",
                ),
            )


def _without_clause(rule: Rule, program: Program) -> Iterator[Fault]:
    cases, origin = rule.own_cases, rule.copied_from
    if origin:
        module, clause = program.tariff.module_of(rule), rule.clause
        # An item's bare name, such as 基本料金, serves any document, as a module's own numbering does not.
        is_cited = clause is not None and (
            clause.file != rule.spelled.file.path
            or clause.basis
            or not (clause.is_of_a_law or any(number for _, number, _ in clause.path))
        )
        is_charge = kinds.is_money(program.definition(rule.name).kind)
        if is_charge and not (is_cited or origin.is_bound or (module and module.is_tariff)):
            yield Fault(
                "no-clause",
                Text(f"the use of {origin.use} cites no clause", f"{origin.use} の uses に条項がありません"),
                origin.at.place(),
                Text(
                    "Add clause:, so that its amounts cite this tariff's own document.",
                    "金額がこの約款の条項を示すように、clause: を書いてください。",
                ),
            )
    elif rule.clause is None and not (cases and all(case.clause or case.is_absence for case in cases)):
        yield Fault(
            "no-clause",
            Text(f"the rule {rule.name} cites no clause", f"ルール {rule.name} に条項がありません"),
            rule.spelled.place(),
            Text(
                "Add clause:, in the document's own numbering.",
                "原文の番号のとおりに clause: を書いてください。",
            ),
        )


def _undecided(rule: Rule, program: Program, files: Collection[str]) -> Iterator[Fault]:
    """Warn of choices that were added after a rule with `by` was written, at the declaration that adds them."""
    assert rule.by is not None
    tariff, words = program.tariff, undecided_choices(program.definition(rule.name))
    if not words:
        return
    adding = (
        at for at, kind in (*_choices_in(tariff, files), *_choices_in(tariff)) if words[0] in kind.names
    )
    subject, listed = " ".join(rule.by.snippet.text.split()), ", ".join(words)
    yield Fault(
        "undecided-choice",
        Text(
            f"{rule.name} has no case for {subject} being {listed}",
            f"{rule.name} には、{subject} が {listed} のときの場合がありません",
        ),
        next(adding, rule.by.snippet).place(),
        Text(
            "A bill that comes to it is refused. Add a case under amends, or replace the rule.",
            "これに当たる計算は拒否されます。amends で場合を加えるか、replaces で差し替えてください。",
        ),
        related=((Text.plain(rule.name), rule.by.snippet.place()),),
    )


def _choices_in(tariff: Tariff, files: Collection[str] | None = None) -> list[tuple[Snippet, kinds.Choice]]:
    """The sets of choices that some files declare, or else that any do, with or without a name."""
    named = (part for one in tariff.facts_and_rules.values() for part in (one, *one.columns))
    sets = [(one.spelled, one.kind) for one in tariff.choices.values()]
    sets += ((part.spelled, part.type) for part in named if isinstance(part.type, kinds.Choice))
    return [(at, kind) for at, kind in sets if files is None or at.file.path in files]


def _at_new_choices(gap: Fault, table: Definition, program: Program, files: Collection[str]) -> Fault:
    """Move a warning about an inherited table to the set of choices that some files have declared anew for its key."""
    keys = [program.definitions[id].kind for id in table.key_ids]
    words = [set(kind.names) for kind in keys if isinstance(kind, kinds.Choice)]
    for at, kind in _choices_in(program.tariff, files) if gap.place and gap.place.file not in files else ():
        if any(some <= set(kind.names) for some in words):
            return evolve(gap, place=at.place())
    return gap


def _look_ups(program: Program) -> dict[str, list[tuple[plan.Find, bool]]]:
    """For each typed-out table that is looked up, its look-ups, each with whether it is sure to need a row."""
    tables = {
        DefinitionId(name) for name, rule in program.tariff.rules.items() if isinstance(rule.body, Grid)
    }
    found: dict[str, list[tuple[plan.Find, bool]]] = {}
    for definition in program.definitions.values():
        stack = [] if tables.isdisjoint(definition.uses) else [(definition.body, True)]
        while stack:
            node, is_sure = stack.pop()
            if isinstance(node, plan.Find) and node.table.id in tables:
                found.setdefault(node.table.id.owner, []).append((node, is_sure))
            parts = node.keys if isinstance(node, plan.Find) else plan.children(node)
            stack += ((part, is_sure and not isinstance(node, _GUARDS)) for part in parts)
    return found
