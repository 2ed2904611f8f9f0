"""The messages for what goes wrong in a calculation. Each is made only if its fault is reported."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from yakkan.diagnostics import Fault, Language, Notice, Place, Text, did_you_mean
from yakkan.diagnostics.text import labelled
from yakkan.evaluate.naming import cited, fact_named, keys_text, named, reason_text, row_text, value_text
from yakkan.evaluate.reasons import Blame
from yakkan.evaluate.rowset import RowSet
from yakkan.evaluate.showing import phrase, row_keys, row_name, shown, value_at
from yakkan.model.bounds import BOUNDS, allowed
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.program import Definition, Input, Program
from yakkan.values import calendar, kinds
from yakkan.values.columns.column import Index, as_array, rows_where, take
from yakkan.values.columns.operations import OPERATIONS
from yakkan.values.columns.rationals import Array
from yakkan.values.given import GivenTable
from yakkan.values.shown import Value

_MOST_RUNS = 6
_LANGUAGES: tuple[Language, ...] = ("en", "ja")
_MUST = Text("{0} must be {1}", "{0}は {1}にしてください")
_USUALLY = Text("{0} is usually {1}", "{0}は通常 {1}です")


def _program(rowset: RowSet) -> Program:
    return rowset.context.evaluation.program


def _own_keys(rowset: RowSet, table: str) -> tuple[Value, ...]:
    return row_keys(rowset.context, table, take(rowset.case, 0), take(rowset.own, 0))


def _rule_place(node: plan.Node, rowset: RowSet) -> Place:
    return node.site.place() if node.site else rowset.record.definition.declared.spelled.place()


def _working_on(rowset: RowSet) -> Text:
    """Name the rule, and the row of its table, that a row set of one row is evaluating."""
    definition = rowset.record.definition
    name, clause = definition.name, definition.declared.clause
    row = Text("", "")
    if definition.table and rowset.own is not None:
        keys = _own_keys(rowset, definition.table)
        ja = (key.key_text() if key.kind == kinds.PLAIN else key.text("ja", labels=True) for key in keys)
        row = Text(f"[{keys_text(keys).en}]", f"[{', '.join(ja)}]")
    under, label = f" ({clause})" if clause else "", definition.declared.label.ja
    if label == definition.declared.name:
        return Text(f"{name}{row.en}{under}", f"{name}{row.ja}{under}")
    return Text(f"{name}{row.en}{under}", f"「{label}」{row.ja}({name}{f', {clause}' if clause else ''})")


def _in_rule(rowset: RowSet) -> Text:
    rule = _working_on(rowset)
    return Text(f"This happened in {rule.en}.", f"{rule.ja} の計算中です。")


def about(node: plan.Node, rowset: RowSet, why: Text, fact: str | None = None) -> Index:
    """Give out a fault code for each row, for a fault that lies in the rule and not in a fact."""
    return rowset.context.reasons.add(rowset.size, lambda row: _in_the_rule(node, rowset, why, fact, row))


def _in_the_rule(node: plan.Node, rowset: RowSet, why: Text, fact: str | None, row: int) -> Fault:
    return Fault("cannot-calculate", why, _rule_place(node, rowset), _in_rule(rowset.row(row)), fact)


def _fact_behind(nodes: Iterable[plan.Node], rowset: RowSet) -> str | None:
    """Find the first fact that one of some values is, or is a part of."""
    facts = rowset.context.evaluation.program.tariff.facts
    for node in nodes:
        while isinstance(node, plan.Select | plan.Several):
            node = node.source if isinstance(node, plan.Select) else node.items
        for name in (node.id.owner if isinstance(node, plan.Read) else None, kinds.table_of(node.kind)):
            if name in facts:
                return name
    return None


def no_item(node: plan.Reduce | plan.Nth, rowset: RowSet) -> Index:
    """Give out a fault code for each row whose list lacks the item that is asked for."""

    def describe(row: int) -> Fault:
        fact = _fact_behind([node.items], rowset)
        why = Text("this list has no such item", "このリストには該当する要素がありません")
        if fact:
            called = fact_named(_program(rowset), fact).ja
            why = Text(f"{fact} has nothing that this needs", f"{called} に、ここで必要な値がありません")
        return _in_the_rule(node, rowset, why, fact, row)

    return rowset.context.reasons.add(rowset.size, describe)


def _blamed(blame: Blame, rowset: RowSet) -> Fault | Blame:
    """Blame a fact, on a row set of one row. If that row belongs to the fact's own table, blame the row or its cell."""
    if rowset.own is not None:
        definition = rowset.record.definition
        row = take(rowset.own, 0) if definition.table == blame.fault.fact else None
        column = definition.id.column if definition.id.owner == blame.fault.fact else ""
        blame = blame._replace(row=row, column=column, is_common=False)
    return _in_its_case(blame, rowset)


def _in_its_case(blame: Blame, rowset: RowSet) -> Fault | Blame:
    """Place a fault at once if it lies in a case file that a fact names. Any other is placed when it is reported."""
    cases, case = rowset.context.given_by(take(rowset.case, 0))
    return blame if cases is rowset.context.evaluation.cases else blame.against(cases, case)


def _undecided(node: plan.Refuse, rowset: RowSet) -> Fault | Blame:
    """Word the fault of a choice that a rule has no case for. It blames a fact that the choice may have come from."""
    assert node.value is not None and node.site is not None
    definition, word = rowset.record.definition, str(shown(node.value, rowset).held)
    subject, rule = " ".join(node.site.snippet.text.split()), _working_on(rowset)
    sources = (
        other.id.owner
        for other in rowset.context.evaluation.program.definitions.values()
        if other.role == "fact" and other.bit & definition.mask
        if isinstance(other.kind, kinds.Choice) and word in other.kind.names
    )
    fact = _fact_behind([node.value], rowset) or next(sources, None)
    message = Text(
        f"{rule.en} has no case for {subject} being {word}",
        f"{rule.ja} には、{subject} が {word} のときの場合がありません",
    )
    hint = Text(
        f"The tariff that adds {word} must amend or replace {definition.name}.",
        f"{word} を加えた約款で、{definition.name} を amends か replaces で改めてください。",
    )
    place, clause = node.site.place(), str(definition.declared.clause or "")
    if fact is None:
        return Fault("undecided-choice", message, place, hint, clause=clause)
    return _blamed(
        Blame(Fault("undecided-choice", message, None, hint, fact, ((rule, place),), clause)), rowset
    )


def refusal(node: plan.Refuse, rowset: RowSet) -> Fault | Blame:
    """Word the fault of a fact that a rule refuses, or that fails its own bounds or `require`."""
    if node.is_undecided:
        return _undecided(node, rowset)
    definition, if_absent = rowset.record.definition, None
    reason = phrase(node.because, rowset) if node.because else None
    program = _program(rowset)
    because = reason_text(program, reason) if reason else None
    clause = (node.branch and node.branch.clause) or definition.declared.clause
    under = Text(f" under {clause}", f" ({clause})") if clause else Text("", "")
    if node.value is not None:
        name, value = named(program, definition.id), value_text(shown(node.value, rowset))
        message = Text(f"{name.en} cannot be {value.en}", f"{name.ja} に {value.ja} は指定できません")
    else:
        name = fact_named(program, node.fact)
        # A module's fact that is bound to a rule cannot be given.
        if node.fact in program.tariff.facts:
            if_absent = Text(f"{node.fact} must be given{under.en}", f"{name.ja} の指定が必要です{under.ja}")
        message = Text(f"{node.fact} is refused{under.en}", f"{name.ja} の内容では計算できません{under.ja}")
    if node.bounds:
        because = _out_of_bounds(node, rowset, _MUST, because)
    elif because is None and node.branch is None and node.site:
        rule = " ".join(node.site.snippet.text.split())
        because = Text(f"The tariff requires {rule}", f"約款の条件は {rule} です")
    related = ((_working_on(rowset), _rule_place(node, rowset)),)
    fault = Fault("refused", message, None, because, node.fact, related, str(clause or ""))
    parts = (*reason.en, *reason.ja) if reason else ()
    is_common = node.value is None and all(isinstance(part, str) for part in parts)
    return _blamed(Blame(fault, if_absent=if_absent, is_common=is_common), rowset)


def unusual(node: plan.Refuse, rowset: RowSet, others: int) -> tuple[Notice, Place | None]:
    """Word the warning about a value that is not usual, and find where it was given. `others` more rows are like it."""
    assert node.site is not None
    definition = rowset.record.definition
    because = reason_text(_program(rowset), phrase(node.because, rowset)) if node.because else None
    if node.bounds:
        because = _out_of_bounds(node, rowset, _USUALLY, because)
    elif because is None:
        rule = " ".join(node.site.snippet.text.split())
        because = Text(f"Usually {rule}", f"通常は {rule} です")
    pattern = Text("Check {0}.", "{0} を確認してください。")
    if node.value is not None:
        pattern = Text("{0} is {1}, which is unusual.", "{0} の {1} は通常の値ではありません。")
    value = value_text(shown(node.value, rowset)) if node.value else Text.plain("")
    more = Text(f"Other rows like it: {others:,}", f"ほかに {others:,} 行あります") if others else None

    def about(name: Text) -> Text:
        said = (pattern.say(each).format(name.say(each), value.say(each)) for each in _LANGUAGES)
        return sentences(Text(*said), because, more)

    label = definition.declared.label
    en, ja = about(Text(f"“{label.en}”", f"「{label.ja}」"))
    words = Notice.of(about(named(_program(rowset), definition.id)), Text(en, ja.replace("」 ", "」")))
    cases, case = rowset.context.given_by(take(rowset.case, 0))
    row = None if rowset.own is None else take(rowset.own, 0)
    return words, cases.place(case, node.fact, row, definition.id.column)


def sentences(*parts: Text | None) -> Text:
    """Join some sentences, and end each with one full stop."""
    said = [part for part in parts if part]
    return Text(
        " ".join(f"{part.en.removesuffix('.')}." for part in said),
        "".join(f"{part.ja.removesuffix('。')}。" for part in said),
    )


def _out_of_bounds(node: plan.Refuse, rowset: RowSet, pattern: Text, because: Text | None) -> Text:
    """Say what a value's bounds allow, and on which row of its table. Suggest a percentage where a fraction was typed."""
    assert node.bounds is not None and node.value is not None
    limits = {key: shown(limit, rowset) for key, limit in node.bounds.limits}
    words, subject = allowed(limits, node.bounds.or_zero, node.kind), Text("It", "値")
    if table := rowset.record.definition.table:
        keys = row_name(rowset.context, table, take(rowset.case, 0), take(rowset.own, 0))
        row = row_text(rowset.context, table, keys)
        subject = Text(f"In the row {row.en}, it", f"{row.ja} の行の値")
    said = (
        pattern.say(each).format(
            subject.say(each), words.say(each).format(*(limit.text(each) for limit in limits.values()))
        )
        for each in _LANGUAGES
    )
    return sentences(Text(*said), _percentage_meant(shown(node.value, rowset), limits), because)


def _percentage_meant(value: Value, limits: Mapping[str, Value]) -> Text | None:
    """Suggest the percentage that a fraction stands for, if that would lie within the bounds."""
    if not isinstance(value.kind, kinds.Number) or value.kind.unit.name != "%":
        return None
    meant = Value(value.held * 100, value.kind)
    tests = (
        OPERATIONS[BOUNDS[key].operator](meant.held, one.held) for key, one in limits.items() if one.held
    )
    if not (0 < meant.held <= 1 and all(tests)):
        return None
    whole = meant.text("en")
    return Text(f"If {whole} is meant, write {whole[:-1]}", f"{whole} であれば {whole[:-1]} と書きます")


def negative_tier(tier: plan.TierPortion, number: int, rowset: RowSet) -> Index:
    """Give out a fault code for each row on which a tier has a negative width."""

    def describe(row: int) -> Fault:
        one = rowset.row(row)
        width = shown(tier.size, one)
        message = Text(
            f"tier {number} cannot have a width of {width.text('en')}",
            f"第{number}段階の幅が {width.text('ja')} と、負の値になります",
        )
        return Fault("tier-width", message, _rule_place(tier, rowset), _in_rule(one))

    return rowset.context.reasons.add(rowset.size, describe)


def not_given(definition: Definition, place: Place | None) -> Fault:
    """Word the fault of a fact that is needed and was not given."""
    called = cited(definition)
    return Fault(
        "missing-fact",
        Text(f"{called.en} is needed, and not given", f"{called.ja} が必要ですが、指定されていません"),
        place,
        _under_facts(definition),
        definition.name,
    )


def missing(id: DefinitionId, rowset: RowSet) -> Fault | Blame:
    """Word the fault of a fact, or of a table's cell, that a row set of one row found to be missing."""
    definition = rowset.context.definitions[id]
    fact, column, _ = id
    if not column:
        return _blamed(Blame(not_given(definition, None), is_common=True), rowset)
    called = cited(definition)
    case, context = take(rowset.case, 0), rowset.context
    keys = _own_keys(rowset, fact)
    row, table = row_text(context, fact, keys), fact_named(_program(rowset), fact)
    hint = None
    if keys[0].kind is kinds.MOMENT:
        cells, starts = (
            context.read(read, case).data.spread(1) for read in (id, context.definitions[id.whole].key_ids[0])
        )
        blanks = np.flatnonzero(as_array(cells.items.fault, cells.size) < 0)
        hint = _half_hours(
            as_array(starts.items.data, cells.size)[blanks].tolist(), Text("Blank", "空欄の時間帯")
        ) or Text(
            "It is blank, or is marked as not measured. Supply the figure: nothing is taken as zero.",
            "空欄か、欠測の印がある行です。値を補ってください。0 とみなすことはしません。",
        )
    hint = _not_recognised(context.facts(case).values.get(fact), column, definition.declared.label) or hint
    message = Text(
        f"{fact} has no {called.en} in the row {row.en}",
        f"{table.ja} の {row.ja} の行に {called.ja} がありません",
    )
    return _blamed(Blame(Fault("missing-value", message, None, hint, fact)), rowset)


def _not_recognised(table: object, column: str, label: Text) -> Text | None:
    """Name the headers that were not read in the files of a table that lack one of its columns."""
    reads = table.reads if isinstance(table, GivenTable) else ()
    lacking = (read for read in reads if all(found.name != column for found in read.columns))
    listed = ", ".join([*dict.fromkeys(header[:40] for read in lacking for header in read.unused)][:12])
    said = Text(
        f"The file has no such column, and these headers were not recognised: {listed}. "
        f"Change the one that is meant to {column}, or state columns: {{{column}: HEADER}} beside file:.",
        f"ファイルにその列がなく、次の見出しは読み取れませんでした: {listed}。"
        f"該当する見出しを「{label.ja}」に直すか、file: と並べて columns: {{{column}: 見出し}} と指定してください。",
    )
    return said if listed else None


def _what_to_give(definition: Definition) -> Text:
    if columns := ", ".join(column.name for column in definition.declared.columns):
        ja = "、".join(labelled(column.name, column.label.ja) for column in definition.declared.columns)
        what = Text(f"a table with the columns {columns}", f"列 {ja} を持つ表")
    elif isinstance(definition.kind, kinds.Choice):
        ja = "、".join(labelled(name, label.ja) for name, label in definition.kind.options)
        what = Text(f"one of {', '.join(definition.kind.names)}", f"選択肢 {ja}")
    else:
        what = kinds.describe(definition.kind)
    return what


def _under_facts(definition: Definition) -> Text:
    what = _what_to_give(definition)
    return Text(f"Add it under facts: {what.en}.", f"facts に追加してください（{what.ja}）。")


def in_a_column(definition: Definition) -> Text:
    """Word the hint for a fact that a row of a portfolio lacks."""
    name, label, what = definition.name, definition.declared.label, _what_to_give(definition)
    if definition.declared.columns:
        return Text(
            f"Join it with --table {name}=FILES, or name its file in the column {name}: {what.en}. If it has no rows, write none there.",
            f"--table {name}=ファイル で結び付けるか、「{label.ja}」の列にファイル名を書いてください（{what.ja}）。"
            "行がなければ、その列に「なし」と書きます。",
        )
    said = Text(
        f"Give it in the column {name}, or in the case for all rows: {what.en}.",
        f"「{label.ja}」の列に書くか、全行に共通ならケースに書いてください（{what.ja}）。",
    )
    if isinstance(definition.kind, kinds.ListOf):
        return Text(
            f"{said.en} If it has no items, write none: an empty cell gives nothing.",
            f"{said.ja}該当がなければ、空欄にせず「なし」と書きます。",
        )
    return said


def _half_hours(moments: Sequence[int], heading: Text) -> Text | None:
    """Word a hint that lists half-hours as unbroken stretches, or counts them by month if the stretches are many."""
    if len(moments := sorted(set(moments))) < 2:
        return None
    runs: list[list[int]] = []
    for moment in moments:
        if runs and moment == runs[-1][1] + 30:
            runs[-1][1] = moment
        else:
            runs.append([moment, moment])
    if len(runs) <= _MOST_RUNS:
        listed = [" to ".join(map(calendar.moment_text, dict.fromkeys(run))) for run in runs]
    else:
        months = Counter(calendar.month_text(calendar.month_of(moment // calendar.DAY)) for moment in moments)
        listed = [f"{month} ({count:,})" for month, count in months.items()]
    words, count = ", ".join(listed), f"{len(moments):,}"
    return Text(
        f"{heading.en}, {count} in all: {words}",
        f"{heading.ja} (全 {count} 件): {words.replace(' to ', '～')}",
    )


def _with_extent(hint: Text, held: Array, missing: Array) -> Text:
    """Add to a hint the times that a table holds, if none of the missing ones lies among them, as in a wrong year."""
    if ((held.min() <= missing) & (missing <= held.max())).any():
        return hint
    first, last = (calendar.moment_text(int(moment)) for moment in (held.min(), held.max()))
    return Text(
        f"{hint.en}. The rows run from {first} to {last}.", f"{hint.ja}。表にある行は {first}～{last} です。"
    )


def facts_behind_keys(program: Program, table: str) -> list[str]:
    """Name the facts that decide which keys a table should have: those that the reason for an unusual key quotes."""
    tests = (test for id in program.definition(table).key_ids for test in program.definitions[id].usual)
    parts = (part for test in tests if test.refusal.because for part in test.refusal.because.en)
    names = (
        part.id.owner
        for whole in parts
        if not isinstance(whole, str)
        for part in plan.walk(whole)
        if isinstance(part, plan.Read)
    )
    return [name for name in dict.fromkeys(names) if name in program.inputs and name != table]


def no_row(node: plan.Find, table: Definition, rowset: RowSet) -> Index:
    """Give out a fault code for each row whose keys a table lacks, and note the miss. The keys are not kept."""
    rowset.context.evaluation.misses.append((table.name, rowset))

    def describe(row: int) -> Fault | Blame:
        one = rowset.row(row)
        context, case, name = one.context, take(one.case, 0), table.name
        values = [value_at(one.evaluate(key), 0, key.kind, context, case) for key in node.keys]
        sought, called = row_text(context, name, values), named(_program(one), table.id)
        message = Text(f"{name} has no row for {sought.en}", f"{called.ja} に {sought.ja} の行がありません")
        related = ((_working_on(one), _rule_place(node, rowset)),)
        if node.link:
            listed, kind = context.read(table.key_ids[0], case), kinds.ListOf(node.keys[0].kind)
            known = value_at(listed, 0, kind, context, case, whole=True).held or ()
            nearest = did_you_mean(sought.en, [key.text() for key in known])
            return _blamed(Blame(Fault("missing-row", message, None, nearest, node.link.owner)), one)
        if table.role != "fact":
            if fact := _fact_behind(node.keys, rowset):
                return _blamed(Blame(Fault("missing-row", message, None, _in_rule(one), fact, related)), one)
            return Fault("missing-row", message, _rule_place(node, rowset), _in_rule(one))
        hint = None
        if values[0].kind is kinds.MOMENT:
            alike = rowset.take(rows_where(as_array(rowset.case, rowset.size) == case)).apart()
            moments = as_array(alike.evaluate(node.keys[0]).data, alike.size)
            hint = _half_hours(moments.tolist(), Text("Missing", "欠けている時間帯"))
            held = context.read(table.key_ids[0], case).data.spread(1)
            if hint and held.size and held.items.fault is None:
                hint = _with_extent(hint, as_array(held.items.data, held.size), moments)
        add = Text(
            "Add the row: nothing is taken as zero.",
            "行を追加してください。欠けた値を 0 とみなすことはしません。",
        )
        for fact in facts_behind_keys(_program(one), name):
            first = fact_named(_program(one), fact)
            add = Text(
                f"Check {first.en} first. {add.en}",
                f"まず {first.ja} を確かめてください。正しければ、{add.ja}",
            )
        return _in_its_case(Blame(Fault("missing-row", message, None, hint or add, name, related)), one)

    return rowset.context.reasons.add(rowset.size, describe)


def doubled(wanted: Input, table: GivenTable, row: int) -> Fault:
    """Word the fault of a half-hour that a table has twice."""
    name, starts = wanted.fact.name, table.columns[wanted.key[0]]
    start = calendar.moment_text(starts.values[starts.codes[row]])
    hint = _half_hours(
        [starts.values[starts.codes[other]] for other in table.clashes],
        Text("Given twice", "重複している時間帯"),
    )
    return Fault(
        "duplicate-key",
        Text(
            f"{name} has the half-hour {start} twice",
            f"{wanted.in_japanese} に {start} の行が2つあります",
        ),
        table.clashes[row],
        hint or Text("Keep the right one.", "正しい行だけを残してください。"),
        name,
        ((Text("the other", "もう一方の行"), table.place(row)),),
    )


def repeated_key(node: plan.Generate, rowset: RowSet) -> Fault:
    """Word the fault of a `rows` table in which two rows have one key."""
    kinds_of = {name: source.kind.of for name, source in node.lists if isinstance(source.kind, kinds.ListOf)}
    key = keys_text([shown(plan.Param(kinds_of[name], name), rowset) for name in node.key])
    fact = _fact_behind((source.body for _, source in node.lists if isinstance(source, plan.Formula)), rowset)
    table = fact_named(_program(rowset), node.table)
    message = Text(
        f"two rows of {node.table} have the key {key.en}", f"{table.ja} にキーが {key.ja} の行が2つできます"
    )
    return Fault("duplicate-key", message, _rule_place(node, rowset), fact=fact)
