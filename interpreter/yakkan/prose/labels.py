"""The label for each name in an expression. What the name means comes from the checker's references."""

from collections import Counter
from functools import cached_property
from typing import NamedTuple

from yakkan.diagnostics import Snippet, Text
from yakkan.model.declarations import Fact, GeneratedRows
from yakkan.model.ids import DefinitionId
from yakkan.plan import nodes as plan
from yakkan.plan.program import Program
from yakkan.syntax import nodes
from yakkan.syntax.nodes import Tree
from yakkan.values import kinds
from yakkan.values.kinds import Choice, Kind
from yakkan.values.shown import Value
from yakkan.values.units import UNITS

_PLAIN_WORDS = {
    "true": Text("yes", "はい"),
    "false": Text("no", "いいえ"),
    "blank": Text("blank", "値なし"),
    "this": Text("this row", "この行"),
}
_USUAL_NAMES: dict[tuple[str, Kind], Text] = {
    ("start", kinds.MOMENT): Text("Start of the half-hour", "コマの開始日時"),
    ("date", kinds.DATE): Text("Date", "日付"),
    ("day", kinds.DATE): Text("Day", "日"),
    ("month", kinds.MONTH): Text("Month", "年月"),
    ("part", kinds.PERIOD): Text("Part of the period", "区切った期間"),
}
_QUANTITIES = {"円": "金額", "kW": "電力", "kWh": "電力量", "kVA": "容量", "h": "時間", "months": "月数"}


class LabelledName(NamedTuple):
    """The label of a name. `owner` is the fact or rule that declares it, if any. Words such as "yes" are not `quoted`."""

    label: Text
    owner: str = ""
    quoted: bool = True


class Names:
    """The labels of all the names in one tariff version."""

    def __init__(self, program: Program, *, for_reader: bool = False) -> None:
        """`for_reader` is for someone who never sees the rules. In Japanese, a name with no label is then said by its type."""
        self.program, self.for_reader = program, for_reader

    @cached_property
    def _by_spelling(self) -> dict[str, LabelledName]:
        """The labels of choices and columns by their bare names, for loose text that is part of no expression."""
        columns = {id.column: self.term(id) for id in self.program.definitions if id.column}
        return {name: LabelledName(label) for name, label in self._choice_labels.items()} | columns

    @cached_property
    def _choice_labels(self) -> dict[str, Text]:
        listed = (choices.kind for choices in self.program.tariff.choices.values())
        found = (kinds.WEEKDAY, *(each.kind for each in self.program.definitions.values()), *listed)
        options = (option for kind in found if isinstance(kind, Choice) for option in kind.options)
        return {name: label for name, label in options if label != Text.plain(name)}

    def choice(self, kind: Choice, name: str) -> Text:
        """The label of a choice. A word that has none, as in a typed-out table, borrows that of the same word elsewhere."""
        return (
            label if (label := kind.label(name)) != Text.plain(name) else self._choice_labels.get(name, label)
        )

    def labelled(self, value: Value) -> Value:
        """Return a value in which each choice or text has the label that `choice` or `text` gives it."""
        kind, held = value.kind, value.held
        if held is not None and isinstance(kind, Choice):
            return Value(held, Choice(((held, self.choice(kind, held)),)))
        if held is not None and kind is kinds.TEXT:
            return Value(held, Choice(((held, self.text(held)),)))
        if held is not None and isinstance(kind, kinds.RowOf | kinds.ListOf):
            return value._replace(held=tuple(map(self.labelled, held)))
        return value

    @cached_property
    def _written_texts(self) -> set[str]:
        parts = (node for each in self.program.definitions.values() for node in plan.walk(each.body))
        return {node.value for node in parts if isinstance(node, plan.Const) and node.kind is kinds.TEXT}

    def text(self, words: str) -> Text:
        """The label of a text that the rules themselves name, as a choice of that word has it. A user's own has none."""
        is_labelled = words in self._choice_labels and words in self._written_texts
        return self._choice_labels[words] if is_labelled else Text.plain(words)

    @cached_property
    def _shared_labels(self) -> set[str]:
        """The labels that facts or rules of more than one clause have."""
        tariff = self.program.tariff
        everything = tariff.facts_and_rules.values()
        counts = Counter(
            words for label, _ in {(each.label, each.clause) for each in everything} for words in set(label)
        )
        return {words for words, count in counts.items() if count > 1}

    @cached_property
    def _column_labels(self) -> dict[tuple[str, Kind], Text]:
        """The label of the first fact or column of each name and type."""
        found: dict[tuple[str, Kind], Text] = {}
        for definition in self.program.definitions.values():
            name, declared = definition.id.column or definition.name, definition.declared
            if declared.name == name and declared.label != Text.plain(name):
                found.setdefault((name, definition.kind), declared.label)
        return found

    def term(self, id: DefinitionId) -> LabelledName:
        """The label of a fact, a rule or a column. An id that is none of those is looked up by its spelling."""
        if definition := self.program.definitions.get(id):
            table, column, _ = id
            label, clause = definition.declared.label, definition.declared.clause
            if column and (definition.declared.name != column or label == Text.plain(column)):
                if (label := self.unlabelled(column, definition.kind)) == Text.plain(column):
                    # A column that a choice picks is named after it.
                    label = self._source_of(table, column) or self._choice_labels.get(column, label)
                return LabelledName(self._by_type(label, definition.kind), table)
            if column and self.for_reader:
                # An unlabelled column of a typed-out table goes by its table's label and its own name.
                label = label._replace(ja=label.ja.removesuffix(f" ({column})"))
            if clause and not column:
                # Each service has its own "Basic rate", and only the clause tells them apart.
                label = Text(
                    *(f"{words} [{clause}]" if words in self._shared_labels else words for words in label)
                )
            return LabelledName(label, table)
        if (name := str(id)) in _PLAIN_WORDS:
            return LabelledName(_PLAIN_WORDS[name], quoted=False)
        return self._by_spelling.get(name) or LabelledName(Text.plain(name))

    def unlabelled(self, name: str, kind: Kind) -> Text:
        """Choose a label for a generated key, a parameter or a listed item, none of which declares one."""
        if (label := self._column_labels.get((name, kind))) and isinstance(kind, Choice | kinds.RowOf):
            return label
        if isinstance(kind, kinds.RowOf) and name in kind.table:
            return self.term(DefinitionId(kind.table)).label
        return _USUAL_NAMES.get((name, kind), Text.plain(name))

    def _by_type(self, label: Text, kind: Kind) -> Text:
        """Return a label, unless in Japanese it is only a name that its reader should not see."""
        if not (self.for_reader and label.ja.isascii() and label.ja.isidentifier() and label.ja.islower()):
            return label
        if len(label.en) == 1 and kind in (kinds.DATE, kinds.MONTH):
            label = label._replace(en="Date" if kind is kinds.DATE else "Month")
        if isinstance(kind, kinds.RowOf):
            return Text(label.en, self.term(DefinitionId(kind.table)).label.ja)
        if isinstance(kind, kinds.Number):
            fitting = (words for unit, words in _QUANTITIES.items() if kind.measures(UNITS[unit]))
            return Text(label.en, "単価" if kind.unit.is_price else next(fitting, "値"))
        return Text(
            label.en,
            "区分"
            if isinstance(kind, Choice)
            else "一覧"
            if isinstance(kind, kinds.ListOf)
            else kinds.describe(kind).ja,
        )

    def _source_of(self, table: str, key: str) -> Text | None:
        """The label of the column or the list whose values a generated key takes."""
        rule = self.program.tariff.rules.get(table)
        for name, items in rule.body.lists if rule and isinstance(rule.body, GeneratedRows) else ():
            tree = items.tree.value if isinstance(items.tree, nodes.Comprehension) else items.tree
            for found in self.program.references.at(items.snippet, tree) if name.text == key else ():
                if found.symbol.space == "value" and found.symbol.owner != table:
                    return self.term(found.symbol.definition).label
        return None

    def is_known(self, name: str) -> bool:
        """Whether some fact, rule, column or choice has this name."""
        return DefinitionId(name) in self.program.definitions or name in self._by_spelling

    def at(self, snippet: Snippet, tree: Tree, name: str) -> LabelledName:
        """The label of a name where it stands in an expression."""
        found = self.program.references.at(snippet, tree)
        if isinstance(tree, nodes.Same):
            # It names the listed row's column and then our own value. Ours gives the label, if it has one.
            found = [one for one in reversed(found) if one.symbol.space == "value"]
        for _, _, symbol, kind, _ in found:
            if symbol.name != name:
                continue  # Where two versions are joined, one text may serve two copies of a rule.
            if symbol.space == "value":
                declared = self.program.definitions[symbol.definition].declared
                wanted = (
                    (declared, declared.usual) if isinstance(declared, Fact) and not declared.is_table else ()
                )
                if any(one and one.require and one.require.snippet is snippet for one in wanted):
                    return LabelledName(declared.label)
                return self.term(symbol.definition)
            if symbol.space == "choice" and isinstance(kind, Choice):
                return LabelledName(self.choice(kind, name))
            if symbol.space == "choices" and self.for_reader:
                return LabelledName(Text(name, "すべての区分"))
            if kind and symbol.space in ("parameter", "item"):
                return LabelledName(self._by_type(self.unlabelled(name, kind), kind))
        if isinstance(tree, nodes.Literal):
            return LabelledName(self.choice(Choice(()), name))
        return self.term(DefinitionId(name)) if name in _PLAIN_WORDS else LabelledName(Text.plain(name))
