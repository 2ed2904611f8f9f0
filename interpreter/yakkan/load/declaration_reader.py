"""The reader of facts, rules, readings and sets of choices, from YAML mappings that the schema has passed."""

from collections.abc import Callable
from contextlib import nullcontext
from typing import Any, TypeVar

from attrs import evolve

from yakkan.diagnostics import Faults, Place, Snippet, Text, error
from yakkan.files.yaml.nodes import Entries, Node, Scalar, listed
from yakkan.load import field_readers
from yakkan.load.spans import span_of
from yakkan.model.clause import Clause
from yakkan.model.declarations import (
    Body,
    Branch,
    Branches,
    Choices,
    Fact,
    GeneratedRows,
    Heading,
    Reading,
    Rule,
    Tier,
    Tiers,
)
from yakkan.syntax.nodes import Expression
from yakkan.values.kinds import Choice

_Part = TypeVar("_Part")
_BODIES = ("value", "cases", "tiers", "table", "rows")
_GOES_WITH = {
    "other": ("value",),
    "note": ("value", "cases"),
    "itemised": ("each",),
    "stop_when": ("rows",),
    "key": ("table", "rows"),
    "columns": ("table", "rows"),
}


def mapping(node: Node) -> Entries:
    assert isinstance(node, Entries)
    return node


def clause(node: Node) -> Clause:
    assert isinstance(node, Scalar)
    return Clause.parse(node.text, node.snippet)


def heading(node: Node) -> Heading:
    return Heading(clause(mapping(node).values["clause"]), field_readers.text(node))


def choice(node: Node) -> Snippet | Choice:
    """Read choices that are written in place, or else the name of a unit, a type or a set of choices."""
    if isinstance(node, Scalar):
        return field_readers.word(node)
    options: dict[str, Text] = {}
    for key, label in node.pairs() if isinstance(node, Entries) else zip(node.items, node.items, strict=True):
        name = field_readers.word(key).text
        if name in options:
            raise error("given-twice", f"{name} is given twice", f"{name} が2回書かれています", key.place)
        options[name] = field_readers.text(label)
    return Choice(tuple(options.items()))


class Declarations:
    """A reader of declarations that gathers their faults. What it returns is complete only if it has gathered none."""

    def __init__(self, faults: Faults, *, sparing: bool = False) -> None:
        self.faults = faults
        self._spared = faults.gathering if sparing else nullcontext
        """With `sparing`, a fact or a rule is kept even if its keys do not go together."""

    def read(self, read: Callable[[Node], _Part], node: Node | None) -> _Part | None:
        if node is not None:
            with self.faults.gathering():
                return read(node)
        return None

    def each(self, read: Callable[[Scalar, Node], _Part], parent: Entries, key: str) -> tuple[_Part, ...]:
        parts = []
        for name, node in parent.under(key):
            with self.faults.gathering():
                parts.append(read(name, node))
        return tuple(parts)

    def choices(self, name: Scalar, node: Node) -> Choices:
        kind = choice(node)
        if not isinstance(kind, Choice):
            raise error(
                "wrong-shape",
                "a set of choices lists its words",
                "選択肢の集合には、その語を並べます",
                node.place,
            )
        return Choices(field_readers.new_name(name.snippet), kind, span_of(node, name))

    def reading(self, name: Scalar, node: Node) -> Reading:
        given = mapping(node).values
        return Reading(
            field_readers.new_name(name.snippet),
            self.read(clause, given.get("clause")),
            field_readers.text(given["used"]),
            self.read(field_readers.text, given.get("why")),
            field_readers.text(given["other"]),
            span_of(node, name),
        )

    def _named(self, name: Scalar, node: Entries, column: Callable[[Scalar, Node], Fact]) -> dict[str, Any]:
        given = node.values
        stated = _at_most_one(node, ("unit", "type", "choices"))
        spelled = field_readers.new_name(name.snippet)
        return {
            "spelled": spelled,
            "span": span_of(node, name),
            "clause": self.read(clause, given.get("clause")),
            "label": self.read(field_readers.text, given.get("label")) or Text.plain(spelled.text),
            "about": self.read(field_readers.text, given.get("about")),
            "type": self.read(choice, given.get(stated or "")),
            "readings": field_readers.words(given.get("reading")),
            "key": field_readers.words(given.get("key")),
            "columns": self.each(column, node, "columns"),
        }

    def _grid_column(self, name: Scalar, node: Node) -> Fact:
        return Fact(**self._named(name, mapping(node), self._grid_column))

    def fact(self, name: Scalar, node: Node) -> Fact:
        node = mapping(node)
        given = node.values
        fact = Fact(
            **self._named(name, node, self.fact),
            default=self.read(field_readers.expression, given.get("default")),
            require=self.read(field_readers.expression, given.get("require")),
            because=self.read(field_readers.template, given.get("because")),
            routine=node.flag("routine"),
            layout=self.read(field_readers.word, given.get("layout")),
            headers=tuple(header.text for header in field_readers.words(given.get("headers"))),
        )
        shape = "columns" if "columns" in given else "layout"
        with self._spared():
            _exactly_one(node, ("unit", "type", "choices", shape), name.place)
            _only_with(node, "key", ("columns", "layout"))
            _only_with(node, "because", ("require",))
        return fact

    def rule(self, name: Scalar, node: Node) -> Rule:
        node = mapping(node)
        given = node.values
        named = self._named(name, node, self._grid_column)
        body: Body = Branches()
        with self._spared():
            form = _exactly_one(node, _BODIES, name.place)
            for key, partners in _GOES_WITH.items():
                _only_with(node, key, partners)
            with self.faults.gathering():
                body = self._body(form, node)
        settings = given.get("with")
        return Rule(
            **named,
            each=self.read(field_readers.word, given.get("each")),
            takes=self.each(
                lambda key, kind: (field_readers.new_name(key.snippet), field_readers.word(kind)),
                node,
                "takes",
            ),
            settings=(
                self.read(field_readers.expression, settings) or ()
                if isinstance(settings, Scalar)
                else self.each(_named_expression, node, "with")
            ),
            adjusts=self.read(field_readers.expression, given.get("adjusts")),
            checks=self.branches(given.get("checks"), closed=False),
            one_line=node.flag("one_line"),
            itemised=node.flag("itemised"),
            body=body,
        )

    def _body(self, form: str, node: Entries) -> Body:
        given = node.values
        written, note = given[form], self.read(field_readers.template, given.get("note"))
        if form == "value":
            value, other = (self.read(field_readers.expression, given.get(key)) for key in ("value", "other"))
            return Branches((Branch(value=value, other=other, note=note, span=span_of(node)),))
        if form == "cases":
            cases = self.branches(written, closed=True)
            noted = (
                evolve(case, note=note) if note and case.value and not case.note else case for case in cases
            )
            return Branches(tuple(noted))
        if form == "tiers":
            return _tiers(mapping(written))
        if form == "rows":
            return GeneratedRows(
                self.each(_named_expression, node, "rows"),
                self.read(field_readers.expression, given.get("stop_when")),
            )
        assert isinstance(written, Scalar)
        return field_readers.grid(written)

    def branches(self, node: Node | None, *, closed: bool) -> tuple[Branch, ...]:
        """In a `closed` list the last case takes all that is left, and so has no `when`."""
        cases, branches = [mapping(case) for case in listed(node)], []
        for number, case in enumerate(cases, 1):
            with self.faults.gathering():
                branches.append(self._branch(case))
                if closed and number == len(cases):
                    if "when" in case.values:
                        hint = Text(
                            "Add a last case with just a value, or with refuse.",
                            "value か refuse だけの場合を最後に加えます。",
                        )
                        raise error(
                            "last-case-when",
                            "the last case cannot have a when",
                            "最後の場合には when を書けません",
                            case.keys["when"].place,
                            hint,
                        )
                elif "when" not in case.values:
                    raise error(
                        "missing-when", "this case needs a when", "この場合には when が必要です", case.place
                    )
        return tuple(branches)

    def _branch(self, node: Entries) -> Branch:
        given = node.values
        when, value, other = (
            self.read(field_readers.expression, given.get(key)) for key in ("when", "value", "other")
        )
        _exactly_one(node, ("value", "refuse"), node.place)
        for key, partner in (
            ("refuse", "because"),
            ("because", "refuse"),
            ("other", "value"),
            ("note", "value"),
        ):
            _only_with(node, key, (partner,))
        return Branch(
            when=when,
            value=value,
            other=other,
            refuse=self.read(field_readers.word, given.get("refuse")),
            because=self.read(field_readers.template, given.get("because")),
            clause=self.read(clause, given.get("clause")),
            label=self.read(field_readers.text, given.get("label")),
            note=self.read(field_readers.template, given.get("note")),
            readings=field_readers.words(given.get("reading")),
            span=span_of(node),
        )


def _named_expression(name: Scalar, node: Node) -> tuple[Snippet, Expression]:
    return field_readers.new_name(name.snippet), field_readers.expression(node)


def _tiers(node: Entries) -> Tiers:
    steps, tiers = [mapping(step) for step in listed(node.values["steps"])], []
    for number, step in enumerate(steps, 1):
        word = _exactly_one(step, ("first", "next", "above"), step.place)
        if (word == "first" and number > 1) or (word == "above" and number < len(steps)):
            raise error(
                "tier-order",
                "tiers run first, next, ..., above",
                "段階は first、next、…、above の順に書きます",
                step.keys[word].place,
            )
        tiers.append(
            Tier(
                word,
                field_readers.expression(step.values[word]),
                field_readers.expression(step.values["rate"]),
            )
        )
    return Tiers(field_readers.expression(node.values["of"]), tuple(tiers))


def _at_most_one(node: Entries, keys: tuple[str, ...]) -> str | None:
    given = [key for key in node.values if key in keys]
    if len(given) > 1:
        first, second = given[:2]
        raise error(
            "conflicting-keys",
            f"{second} cannot stand beside {first}",
            f"{first} と {second} は同時に書けません",
            node.keys[second].place,
        )
    return given[0] if given else None


def _exactly_one(node: Entries, keys: tuple[str, ...], place: Place) -> str:
    if key := _at_most_one(node, keys):
        return key
    raise error(
        "missing-key",
        f"this needs one of: {', '.join(keys)}",
        f"次のいずれかが必要です: {', '.join(keys)}",
        place,
    )


def _only_with(node: Entries, key: str, partners: tuple[str, ...]) -> None:
    if key in node.values and not any(partner in node.values for partner in partners):
        raise error(
            "missing-key",
            f"{key} needs {' or '.join(partners)} beside it",
            f"{key} は {' か '.join(partners)} と一緒に書きます",
            node.keys[key].place,
        )
