"""Layering: a version's files are merged into one tariff, on top of the tariff that they extend if there is one."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TypeVar

from attrs import evolve

from yakkan.diagnostics import Fault, Faults, Snippet, Text, YakkanError, did_you_mean, error
from yakkan.model.declarations import Choices, Fact, Named, Reading, Rule
from yakkan.model.following import renumbered, with_open_items
from yakkan.model.likeness import with_likes_copied
from yakkan.model.modules import Expansion, as_bound, is_same_text, with_module, without_inputs
from yakkan.model.tariff import Edition, RuleFile, Tariff, inheriting

_Declared = TypeVar("_Declared", Choices, Fact, Reading, Rule)
_REPLACE = Text(
    "To change a rule of the tariff that this one extends, put it under replaces.",
    "元の版のルールを改めるには、rules ではなく replaces の下に書きます。",
)
_RENAME = Text(
    "A module brings it. Give the module a prefix under as, or bind the name under with.",
    "モジュールの名前と重複しています。as で接頭辞を付けるか、with で対応付けてください。",
)
_ADD = Text("A new rule goes under rules.", "新設するルールは rules の下に書きます。")
_REDECLARE = Text(
    "To change a fact, a reading or a set of choices, list it under removes and declare it again.",
    "事実、解釈、選択肢を変更するには、removes に挙げたうえで宣言し直します。",
)


def lay(
    edition: Edition,
    files: Sequence[RuleFile],
    base: Tariff | None = None,
    modules: Sequence[Expansion] = (),
    *,
    strict: bool = True,
) -> Tariff:
    """Make a tariff from a base, which is left alone, and the files that add to it and change it.

    The `modules` that the files use are laid first, so the files may change their rules too. Unless it is `strict`,
    whatever is at fault is left out and no error is raised.
    """
    faults = Faults()
    layer = edition.name
    under = base or Tariff(edition=edition)
    revisions = [file.revision for file in files if file.revision]
    for other in revisions[1:]:
        faults.add(_twice(other.spelled, revisions[0].spelled))
    revision = next(iter(revisions), None)
    if revision and revision.renumbering:
        under = renumbered(under, revision.renumbering)
        under = evolve(under, renumberings=(*under.renumberings, (layer, revision.renumbering)))
    before = under
    for module in modules:
        under = with_module(under, module, files, layer, faults)
    rules, replaced = _changed_rules(under, files, layer, faults)
    # A fact, a reading or a set of choices is changed by removing it and declaring it again.
    removed = {name.text for file in files for name in file.removes}
    old_facts, old_readings = _without(under.facts, removed), _without(under.readings, removed)
    layouts = _added(under.layouts, (layout for file in files for layout in file.layouts), faults, None)
    new_facts = [
        _with_layout(evolve(new, layer=layer), layouts, faults) for file in files for new in file.facts
    ]
    facts = as_bound(_added(old_facts, new_facts, faults), under)
    new_rules = (evolve(rule, layer=layer) for file in files for rule in file.rules)
    rules = _added(rules, new_rules, faults, _REPLACE)
    rules = with_likes_copied(rules, under.rules, faults)
    choices = _added(
        _without(under.choices, removed), (new for file in files for new in file.choices), faults
    )
    for name in sorted(facts.keys() & rules.keys()):
        faults.add(_twice(rules[name].spelled, facts[name].spelled))
    removed = under.rules.keys() - rules.keys()
    sources = [file.source for file in files if file.source]
    for again in sources[1:]:
        assert again.spelled and sources[0].spelled
        faults.add(_twice(again.spelled, sources[0].spelled))
    # A module's fact that is bound to a rule is given by no month.
    months = under.months.without(under.bound_inputs.keys() & rules.keys())
    tariff = Tariff(
        edition=inheriting(edition, base.edition) if base else edition,
        layers=(*under.layers, layer),
        choices=choices,
        layouts=layouts,
        facts=facts,
        readings=_added(old_readings, (reading for file in files for reading in file.readings), faults),
        rules=rules,
        replaced=_first_and_last((*under.replaced, *replaced)),
        results=(
            *(name for name in under.results if name.text in rules or name.text in facts),
            *(name for file in files for name in file.results),
        ),
        months=months.overlaid((file.months for file in files if file.months), removed),
        impact=under.impact.among({*facts, *rules}).overlaid(file.impact for file in files if file.impact),
        exceptions=(
            *(old for old in under.exceptions if removed.isdisjoint(name.text for name in old.names)),
            *(proviso for file in files for proviso in file.exceptions),
        ),
        articles=(*under.articles, *(file.article for file in files if file.article)),
        no_calculation=(*under.no_calculation, *(entry for file in files for entry in file.no_calculation)),
        to_do=(*under.to_do, *(entry for file in files for entry in file.to_do)),
        source=sources[0].laid_on(under.source) if sources else under.source,
        earlier=base if sources and sources[0].parts and under.edition.id != edition.id else under.earlier,
        modules=without_inputs(under.modules, under.facts_and_rules.keys() - facts.keys() - rules.keys()),
        renumberings=under.renumberings,
    )
    tariff = with_open_items(tariff, before, revision, faults)
    if strict:
        faults.raise_any()
    return tariff


def _twice(again: Snippet, first: Snippet, hint: Text | None = None) -> YakkanError:
    """The error for a name that is declared a second time."""
    message = Text(f"{again.text} is declared twice", f"{again.text} が2回宣言されています")
    related = ((Text("first declared here", "最初の宣言"), first.place()),)
    return YakkanError([Fault("declared-twice", message, again.place(), hint, related=related)])


def _added(
    known: Mapping[str, _Declared], new: Iterable[_Declared], faults: Faults, hint: Text | None = _REDECLARE
) -> dict[str, _Declared]:
    """Add declarations to those known, with a fault for each name that is taken.

    `hint` says how to change one that was inherited.
    """
    merged = dict(known)
    for declared in new:
        if declared.name in merged:
            first = merged[declared.name]
            if is_same_text(first, declared):
                continue  # A shared file that a lower layer has through a module.
            advice = _RENAME if isinstance(first, Named) and first.copied_from else hint
            faults.add(_twice(declared.spelled, first.spelled, advice if declared.name in known else None))
        else:
            merged[declared.name] = declared
    return merged


def _without(known: Mapping[str, _Declared], names: set[str]) -> dict[str, _Declared]:
    return {name: declared for name, declared in known.items() if name not in names}


def _first_and_last(replaced: Sequence[Rule]) -> tuple[Rule, ...]:
    """The first and the last replaced rule of each name, whose types the rule in force must have.

    To keep those between would make a version's check grow with the number of versions before it.
    """
    first, last = ({rule.name: rule for rule in rules} for rules in (replaced[::-1], replaced))
    return tuple(rule for rule in replaced if rule is first[rule.name] or rule is last[rule.name])


def _with_layout(fact: Fact, layouts: Mapping[str, Fact], faults: Faults) -> Fact:
    """A table fact with its layout's key and columns ahead of its own, which may restate some.

    A restated column that lists no headers keeps the layout's, so that the same files are still read.
    """
    if fact.layout is None:
        return fact
    name = fact.layout.text
    if name not in layouts:
        hint = did_you_mean(name, layouts) or Text(
            "Is its file listed under uses?", "tariff.yaml の uses を確認してください。"
        )
        message = Text(f"unknown layout {name}", f"{name} というレイアウトはありません")
        faults.report("unknown-layout", *message, fact.layout.place(), hint)
        return fact
    columns = {column.name: column for column in layouts[name].columns}
    for own in fact.columns:
        columns[own.name] = evolve(own, headers=own.headers or columns.get(own.name, own).headers)
    return evolve(fact, columns=tuple(columns.values()), key=fact.key or layouts[name].key)


def _changed_rules(
    under: Tariff, files: Sequence[RuleFile], layer: str, faults: Faults
) -> tuple[dict[str, Rule], list[Rule]]:
    """Apply `replaces`, `amends` and `removes` to the base's rules. Gives the rules, and those that were replaced."""
    base, others = under.rules, {*under.facts, *under.readings, *under.choices}
    rules, replaced = dict(base), []
    changed: dict[str, Snippet] = {}

    def old(name: Snippet) -> Rule:
        """The base's rule of a name, which a layer may change only once."""
        if name.text in changed:
            raise _twice(name, changed[name.text])
        if name.text not in base:
            raise error(
                "unknown-name",
                f"the tariff that this one extends has no rule {name.text}",
                f"extends で指定した約款に {name.text} というルールはありません",
                name.place(),
                _REDECLARE if name.text in others else did_you_mean(name.text, base) or _ADD,
            )
        changed[name.text] = name
        return base[name.text]

    for file in files:
        for rule in file.replaces:
            with faults.gathering():
                replaced.append(was := old(rule.spelled))
                label = rule.stated_label or was.label
                clause, type = rule.clause or was.clause, rule.type or was.type
                rules[rule.name] = evolve(rule, clause=clause, label=label, type=type, layer=layer)
        for name, branches in file.amends:
            with faults.gathering():
                was = old(name)
                if was.is_table:
                    raise error(
                        "amended-table",
                        "a table can be replaced, but not amended",
                        "表は amends ではなく replaces で変更します",
                        name.place(),
                    )
                ahead = tuple(evolve(branch, layer=layer) for branch in branches)
                rules[name.text] = evolve(was, amendments=(*ahead, *was.amendments))
        for name in file.removes:
            with faults.gathering():
                if name.text in base or name.text not in others:
                    del rules[old(name).name]
    return rules, replaced
