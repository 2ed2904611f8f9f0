"""The readers of a rule file's `uses`, `months`, `exceptions`, `impact`, `source` and `revision`, once the schema has passed them."""

from typing import cast

from yakkan.diagnostics import Snippet, Text, error
from yakkan.files.yaml.nodes import Entries, Node, Scalar
from yakkan.files.yaml.texts import text
from yakkan.load.declaration_reader import DeclarationReader
from yakkan.load.field_readers import clause, expression, mapping, new_name, word, words
from yakkan.load.spans import span_of
from yakkan.model.carries import Carry, Event, ImpactSettings, Months, Proviso, ReadingFact
from yakkan.model.clause import Clause
from yakkan.model.numbering import NumberingLevel
from yakkan.model.renumbering import Renumbering
from yakkan.model.revision import ClauseChangeKind, OpenItem, Revision, TakenFigure
from yakkan.model.source_layout import DocumentPart, SourceLayout, Waiver
from yakkan.model.uses import Adoption, InputBinding, ModuleUse
from yakkan.syntax.nodes import Literal


def module_use(node: Node, reader: DeclarationReader) -> ModuleUse:
    """Read one item of `uses`."""
    if isinstance(node, Scalar):
        return ModuleUse(at=node.snippet, span=span_of(node), source=node.snippet, is_plain=True)
    given = mapping(node)
    source, prefix = given.scalar("from"), given.scalar("as")
    at = source or prefix
    if at is None:
        raise error("missing-key", "a use needs from", "uses の項目には from が必要です", node.place)
    return ModuleUse(
        at=at.snippet,
        span=span_of(node),
        source=source.snippet if source else None,
        prefix=new_name(prefix.snippet) if prefix else None,
        clause=reader.read(clause, given, "clause"),
        bindings=reader.each(
            lambda name, value: InputBinding(word(name), expression(value), span_of(value, name)),
            given,
            "with",
        ),
        adoptions=reader.each(lambda name, said: _adoption(name, said, reader), given, "names"),
    )


def _adoption(name: Scalar, node: Node, reader: DeclarationReader) -> Adoption:
    if not isinstance(node, Entries):
        return Adoption(name=word(name), own=new_name(word(node)))
    return Adoption(
        name=word(name),
        own=reader.read(lambda own: new_name(word(own)), node, "name"),
        clause=reader.read(clause, node, "clause"),
        label=reader.read(text, node, "label"),
        about=reader.read(text, node, "about"),
        readings=words(node.values.get("reading")),
        default=reader.read(expression, node, "default"),
    )


def months(node: Node) -> Months:
    """Read what one month of a run hands on to the next."""
    given = mapping(node)
    carries = [_carry(fact, value) for fact, value in given.under("carries")]
    events = [Event(word(date), words(facts)) for date, facts in given.under("events")]
    around = [ReadingFact(word(fact), word(takes).text) for fact, takes in given.under("reading_days")]
    return Months(
        {carry.fact.text: carry for carry in carries},
        {event.date.text: event for event in events},
        {name.text: name for name in words(given.values.get("one_month"))},
        {one.fact.text: one for one in around},
    )


def impact(node: Node) -> ImpactSettings:
    """Read what a paper on a revision's impact takes as a bill's energy and as its class."""
    given = mapping(node).values
    return ImpactSettings(word(given["energy"]) if "energy" in given else None, words(given.get("by")))


def _carry(fact: Scalar, value: Node) -> Carry:
    if not isinstance(value, Entries):
        return Carry(word(fact), word(value))
    row = tuple((word(column), word(rule)) for column, rule in value.pairs())
    return Carry(word(fact), row=row)


def proviso(node: Node) -> Proviso:
    """Read one item of `exceptions`."""
    given = mapping(node).values
    changes, unless, only_while = (
        word(given[key]) if key in given else None for key in ("changes", "unless", "while")
    )
    if changes is None and unless is None:
        raise error(
            "missing-key",
            "an exception needs changes, unless or both",
            "例外には changes と unless の一方または両方を書きます",
            node.place,
        )
    return Proviso(
        clause=clause(given["clause"]) if "clause" in given else None,
        because=text(given["because"]),
        changes=changes,
        unless=unless,
        only_while=only_while,
    )


def source_layout(document: Entries, reader: DeclarationReader) -> SourceLayout:
    """Read how the tariff's own document is laid out, which the source check needs."""
    node = mapping(document.values["source"])
    return SourceLayout(
        spelled=document.keys["source"].snippet,
        numbering=reader.read(_numbering, node, "numbering"),
        parts=reader.items(lambda part: _part(mapping(part), reader), node, "parts"),
        misread=tuple(pair for pairs in reader.each(_misread, node, "misread") for pair in pairs),
        covers=reader.items(clause, node, "covers"),
        may_lack=reader.items(clause, node, "may_lack"),
        waivers=reader.items(_waiver, node, "waivers"),
    )


def revision(document: Entries, reader: DeclarationReader) -> Revision:
    """Read what a version records about the changes to its document."""
    node = mapping(document.values["revision"])
    return Revision(
        spelled=document.keys["revision"].snippet,
        renumbering=Renumbering(
            reader.each(_move, node, "renumbered"), reader.items(clause, node, "deleted")
        ),
        taken=reader.items(_taken_figure, node, "taken"),
        items=reader.items(_open_item, node, "open"),
    )


def _move(old: Scalar, new: Node) -> tuple[Clause, Clause]:
    before, after = clause(old), clause(new)
    if len(before.places) != len(after.places):
        en, ja = (
            f"{before} and {after} are not as many clauses",
            f"{before} と {after} では条項の数が違います",
        )
        raise error("bad-renumbering", en, ja, new.place)
    return before, after


def _taken_figure(node: Node) -> TakenFigure:
    given = mapping(node).values
    return TakenFigure(word(given["rule"]), expression(given["old"]), expression(given["new"]))


def _open_item(node: Node) -> OpenItem:
    given = mapping(node).values
    stands = text(given["stands"]) if "stands" in given else None
    if stands and (not stands.en.strip() or stands.en.lower() in ("true", "false", "no")):
        en, ja = (
            "stands takes the reason why the rules are right as they are",
            "stands には、ルールがそのままでよい理由を書きます",
        )
        raise error("missing-value", en, ja, given["stands"].place)
    return OpenItem(
        clause=clause(given["clause"]),
        kind=cast(ClauseChangeKind, word(given["kind"]).text if "kind" in given else "changed"),
        rules=words(given.get("rules")),
        wording=tuple(one.text for one in words(given.get("wording"))),
        stands=stands,
    )


def _numbering(node: Node) -> tuple[NumberingLevel, ...]:
    levels = []
    for mark in words(node):
        if (level := NumberingLevel.starting_with(mark.text)) is None:
            examples = "第1条, 第一条, 1, 1., (1), 一, イ, ア, (イ), a, (a), i, ①"
            raise error(
                "unknown-numbering",
                f"no numbering starts with {mark.text}",
                f"{mark.text} で始まる番号の付け方はありません",
                mark.place(),
                Text(
                    f"Give each level's first mark, such as {examples}",
                    f"各階層の最初の番号を書きます。例: {examples}",
                ),
            )
        levels.append(level)
    return tuple(levels)


def _words_to_find(node: Node) -> Snippet:
    assert isinstance(node, Scalar)
    if not node.text.replace("…", "").strip():
        raise error(
            "missing-value", "this needs some words to look for", "探す文字を書いてください", node.place
        )
    return node.snippet


def _part(node: Entries, reader: DeclarationReader) -> DocumentPart:
    return DocumentPart(
        starts=_words_to_find(node.values["starts"]),
        ends=reader.read(_words_to_find, node, "ends"),
        clause=reader.read(clause, node, "clause"),
        numbering=reader.read(_numbering, node, "numbering"),
    )


def _misread(wrong: Scalar, right: Node) -> list[tuple[Snippet, str]]:
    return [(_words_to_find(wrong), meant.text) for meant in words(right)]


def _waiver(node: Node) -> Waiver:
    given = mapping(node).values
    figure = expression(given["figure"]) if "figure" in given else None
    if figure is not None and not isinstance(figure.tree, Literal):
        raise error(
            "bad-waiver",
            "a waiver takes one figure, such as 467円50銭",
            "figure には 467円50銭 のような数値を1つ書きます",
            figure.snippet.place(),
        )
    return Waiver(clause(given["clause"]), figure, text(node))
