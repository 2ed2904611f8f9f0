"""The reader of facts, rules, readings and sets of choices, from YAML mappings that the schema has passed."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import nullcontext
from typing import Any, TypeVar

from attrs import evolve

from yakkan.diagnostics import Faults, Place, Snippet, Text, error, given_twice
from yakkan.files.yaml.nodes import Entries, Node, Scalar, listed
from yakkan.files.yaml.texts import text
from yakkan.load.case_forms import applying, choices_named, chosen
from yakkan.load.field_readers import (
    choice,
    clause,
    expression,
    grid,
    mapping,
    money_unit,
    new_name,
    template,
    word,
    words,
)
from yakkan.load.spans import span_of
from yakkan.model.bounds import BOUNDS
from yakkan.model.declarations import (
    OTHERWISE,
    Body,
    Branch,
    Branches,
    Choices,
    Fact,
    GeneratedRows,
    Likeness,
    Reading,
    Requirement,
    Rule,
    Tier,
    Tiers,
)
from yakkan.syntax.nodes import Expression
from yakkan.values.kinds import Choice

_Part = TypeVar("_Part")
_BODIES = ("value", "cases", "tiers", "table", "rows", "like")
_BESIDE_LIKE = ("like", "swap", "clause", "label", "about", "reading", "unit", "type", "choices")
# Each key that may be written only beside one of some others.
_IN_A_FACT = {"key": ("columns", "layout")}
_IN_A_REQUIREMENT = {"because": ("require", *BOUNDS), "or_zero": ("min", "above")}
_IN_A_CASE = {"refuse": ("because",), "because": ("refuse",), "other": ("value",), "note": ("value",)}
_IN_A_RULE = {
    "other": ("value",),
    "note": ("value", "cases"),
    "by": ("cases",),
    "applies": ("value", "cases"),
    "swap": ("like",),
    "itemised": ("each",),
    "beside": ("each",),
    "stop_when": ("rows",),
    "key": ("table", "rows"),
    "columns": ("table", "rows"),
}


class DeclarationReader:
    """A reader of declarations that gathers their faults. What it returns is complete only if it has gathered none."""

    def __init__(self, faults: Faults, *, lenient: bool = False) -> None:
        self.faults = faults
        self._tolerating = faults.gathering if lenient else nullcontext
        """If `lenient`, a fact or a rule is kept even if its keys do not go together."""

    def read(self, read: Callable[[Node], _Part], parent: Entries, key: str) -> _Part | None:
        """Read the value of a key. None if it is absent or at fault."""
        if key in parent.values:
            with self.faults.gathering():
                return read(parent.values[key])
        return None

    def each(self, read: Callable[[Scalar, Node], _Part], parent: Entries, key: str) -> tuple[_Part, ...]:
        """Read each entry of the mapping under a key, leaving out those at fault."""
        return tuple(self.faults.map(lambda pair: read(*pair), parent.under(key)))

    def items(self, read: Callable[[Node], _Part], parent: Entries, key: str) -> tuple[_Part, ...]:
        """Read each item of the list under a key, leaving out those at fault."""
        return tuple(self.faults.map(read, listed(parent.values.get(key))))

    def choices(self, name: Scalar, node: Node) -> Choices:
        kind = choice(node)
        if not isinstance(kind, Choice):
            raise error(
                "wrong-shape",
                "a set of choices lists its words",
                "選択肢の集合には、その語を並べます",
                node.place,
            )
        return Choices(new_name(name.snippet), kind, span_of(node, name))

    def reading(self, name: Scalar, node: Node) -> Reading:
        node = mapping(node)
        return Reading(
            new_name(name.snippet),
            self.read(clause, node, "clause"),
            text(node.values["used"]),
            self.read(text, node, "why"),
            text(node.values["other"]),
            span_of(node, name),
            self.read(text, node, "unwritten"),
        )

    def _named(self, name: Scalar, node: Entries, column: Callable[[Scalar, Node], Fact]) -> dict[str, Any]:
        """The fields that facts, rules and columns all have."""
        stated = _at_most_one(node, ("unit", "type", "choices"))
        spelled = new_name(name.snippet)
        return {
            "spelled": spelled,
            "span": span_of(node, name),
            "clause": self.read(clause, node, "clause"),
            "label": self.read(text, node, "label") or Text.plain(spelled.text),
            "about": self.read(text, node, "about"),
            "type": self.read(choice, node, stated or ""),
            "readings": words(node.values.get("reading")),
            "key": words(node.values.get("key")),
            "columns": self.each(column, node, "columns"),
        }

    def _grid_column(self, name: Scalar, node: Node) -> Fact:
        return Fact(**self._named(name, mapping(node), self._grid_column))

    def fact(self, name: Scalar, node: Node) -> Fact:
        node = mapping(node)
        given = node.values
        fact = Fact(
            **self._named(name, node, self.fact),
            default=self.read(expression, node, "default"),
            **self._requirement(node),
            usual=self.read(self._usual, node, "usual"),
            routine=node.flag("routine"),
            every_row=node.flag("every_row"),
            layout=self.read(word, node, "layout"),
            headers=tuple(header.text for header in words(given.get("headers"))),
            unless=words(given.get("unless")),
        )
        shape = "columns" if "columns" in given else "layout"
        with self._tolerating():
            _exactly_one(node, ("unit", "type", "choices", shape), name.place)
            _check_partners(node, _IN_A_FACT)
        columns = (evolve(column, clause=column.clause or fact.clause) for column in fact.columns)
        return evolve(fact, columns=tuple(columns))

    def _requirement(self, node: Entries) -> dict[str, Any]:
        """The fields of a requirement, which stand in a fact itself and under its `usual`."""
        with self._tolerating():
            _at_most_one(node, ("min", "above"))
            _at_most_one(node, ("max", "below"))
            _check_partners(node, _IN_A_REQUIREMENT)
        tests = {key: self.read(expression, node, key) for key in (*BOUNDS, "require")}
        return {**tests, "or_zero": node.flag("or_zero"), "because": self.read(template, node, "because")}

    def _usual(self, node: Node) -> Requirement:
        return Requirement(**self._requirement(mapping(node)))

    def rule(self, name: Scalar, node: Node) -> Rule:
        node = mapping(node)
        given = node.values
        named = self._named(name, node, self._grid_column)
        body: Body = Branches()
        with self._tolerating():
            # A typed-out table may be like another in its columns alone.
            forms = _BODIES[:-1] if "table" in given else _BODIES
            form = _exactly_one(node, forms, name.place)
            _check_partners(node, _IN_A_RULE)
            _at_most_one(node, ("table", "swap"))
            with self.faults.gathering():
                body = self._body(form, node)
        adjusts, like = self.read(expression, node, "adjusts"), self.read(word, node, "like")
        if (applies := self.read(expression, node, "applies")) and isinstance(body, Branches) and body.cases:
            body = applying(body, applies, adjusts)
        names_a_case = isinstance(given.get("with"), Scalar)
        settings = (
            self.read(expression, node, "with")
            if names_a_case
            else self.each(_named_expression, node, "with")
        )
        return Rule(
            **named,
            each=self.read(word, node, "each"),
            takes=self.each(lambda key, kind: (new_name(key.snippet), word(kind)), node, "takes"),
            settings=settings or (),
            adjusts=adjusts,
            like=Likeness(like, self.each(_named_expression, node, "swap")) if like else None,
            checks=self.branches(listed(given.get("checks")), closed=False),
            one_line=node.flag("one_line"),
            itemised=node.flag("itemised"),
            money_in=self.read(money_unit, node, "money_in"),
            beside=words(given.get("beside")),
            body=body,
        )

    def _body(self, form: str, node: Entries) -> Body:
        written, note = node.values[form], self.read(template, node, "note")
        if form == "value":
            value, other = (self.read(expression, node, key) for key in ("value", "other"))
            return Branches((Branch(value=value, other=other, note=note, span=span_of(node)),))
        if form == "like":
            for key in (key for key in node.values if key not in _BESIDE_LIKE):
                _at_most_one(node, ("like", key))
            return Branches()
        if form == "cases":
            body = self._cases(node)
            noted = (
                evolve(one, note=note) if note and one.value and not one.note else one for one in body.cases
            )
            return evolve(body, cases=tuple(noted))
        if form == "tiers":
            return _tiers(mapping(written))
        if form == "rows":
            columns = self.each(_named_expression, node, "rows")
            return GeneratedRows(columns, self.read(expression, node, "stop_when"))
        assert isinstance(written, Scalar)
        return grid(written)

    def _cases(self, node: Entries) -> Branches:
        """Read `cases`: a list, whose last item may be a `by` with cases of its own; or, beside `by`, a mapping of choices."""
        written = node.values["cases"]
        if ("by" in node.values) != isinstance(written, Entries):
            raise error(
                "wrong-shape",
                "cases is a list, or else beside by it has a key for each choice",
                "cases はリストで書きます。by があるときは、選択肢ごとのキーで書きます",
                node.keys["cases"].place,
                None
                if "by" in node.values
                else Text("Start each item with a dash and a space.", "各項目は「- 」で始めます。"),
            )
        if "by" in node.values:
            return self._by_choice(expression(node.values["by"]), mapping(written))
        *ahead, last = map(mapping, listed(written))
        if not {"by", "cases"} & last.values.keys():
            return Branches(self.branches([*ahead, last], closed=True))
        _check_partners(last, {"by": ("cases",), "cases": ("by",)})
        for key in last.values.keys() - {"by", "cases"}:
            _at_most_one(last, ("by", key))
        body = self._cases(last)
        return evolve(body, cases=(*self.branches(ahead, closed=False), *body.cases))

    def _by_choice(self, subject: Expression, node: Entries) -> Branches:
        """Read the cases under `by`. Each is a value, a case with no `when`, or a list of cases."""
        cases, seen = list[Branch](), dict[str, Snippet]()
        for key, written in node.pairs():
            with self.faults.gathering():
                named = choices_named(key)
                for one in named:
                    if one.text == OTHERWISE and (named[1:] or key is not node.pairs()[-1][0]):
                        en, ja = (
                            "otherwise must be the last key, by itself",
                            "otherwise は最後のキーとして単独で書きます",
                        )
                        raise error("misplaced-key", en, ja, one.place())
                    if (first := seen.setdefault(one.text, one)) is not one:
                        raise given_twice(one.text, one.place(), first.place())
                if (inner := listed(written)) and all(isinstance(case, Entries) for case in inner):
                    own = self.branches(inner, closed=True)
                else:
                    own = (Branch(value=expression(written), span=span_of(written, key)),)
                cases += (chosen(subject, named, case) for case in own)
        return Branches(tuple(cases), subject)

    def branches(self, nodes: Sequence[Node], *, closed: bool) -> tuple[Branch, ...]:
        """Read a list of cases. In a `closed` list the last case takes all that is left, and so has no `when`."""
        cases, branches = list(map(mapping, nodes)), []
        for number, case in enumerate(cases, 1):
            with self.faults.gathering():
                branches.append(self._branch(case))
                _check_when(case, is_last=closed and number == len(cases))
        return tuple(branches)

    def amendment(self, name: Scalar, node: Node) -> tuple[Snippet, tuple[Branch, ...]]:
        return word(name), self.branches(listed(node), closed=False)

    def _branch(self, node: Entries) -> Branch:
        when, value, other = (self.read(expression, node, key) for key in ("when", "value", "other"))
        if by := node.keys.get("by") or node.keys.get("cases"):
            en, ja = (
                "only a rule's last case can choose by a choice",
                "by を書けるのは、ルールの最後の場合だけです",
            )
            raise error("misplaced-key", en, ja, by.place)
        _exactly_one(node, ("value", "refuse"), node.place)
        _check_partners(node, _IN_A_CASE)
        return Branch(
            when=when,
            value=value,
            other=other,
            refuse=self.read(word, node, "refuse"),
            because=self.read(template, node, "because"),
            clause=self.read(clause, node, "clause"),
            label=self.read(text, node, "label"),
            note=self.read(template, node, "note"),
            readings=words(node.values.get("reading")),
            span=span_of(node),
        )


def _check_when(case: Entries, *, is_last: bool) -> None:
    if is_last and (when := case.keys.get("when")):
        hint = Text(
            "Add a last case with just a value, or with refuse.",
            "value か refuse だけの場合を最後に加えます。",
        )
        raise error(
            "last-case-when",
            "the last case cannot have a when",
            "最後の場合には when を書けません",
            when.place,
            hint,
        )
    if not is_last and "when" not in case.values:
        raise error("missing-key", "this case needs a when", "この場合には when が必要です", case.place)


def _named_expression(name: Scalar, node: Node) -> tuple[Snippet, Expression]:
    return new_name(name.snippet), expression(node)


def _tiers(node: Entries) -> Tiers:
    steps, tiers = [mapping(step) for step in listed(node.values["steps"])], []
    for number, step in enumerate(steps, 1):
        bound = _exactly_one(step, ("first", "next", "above"), step.place)
        if (bound == "first" and number > 1) or (bound == "above" and number < len(steps)):
            raise error(
                "tier-order",
                "tiers run first, next, ..., above",
                "段階は first、next、…、above の順に書きます",
                step.keys[bound].place,
            )
        tiers.append(Tier(bound, expression(step.values[bound]), expression(step.values["rate"])))
    return Tiers(expression(node.values["of"]), tuple(tiers))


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


def _check_partners(node: Entries, wanted: Mapping[str, tuple[str, ...]]) -> None:
    for key, partners in wanted.items():
        if key in node.values and not any(partner in node.values for partner in partners):
            raise error(
                "missing-key",
                f"{key} needs {' or '.join(partners)} beside it",
                f"{key} は {' か '.join(partners)} と一緒に書きます",
                node.keys[key].place,
            )
