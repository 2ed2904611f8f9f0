"""The parser of rule files: it turns the text of one file into the declarations in it."""

from attrs import fields

from yakkan.diagnostics import Faults, SourceFile, Text
from yakkan.diagnostics.faults import placed
from yakkan.files.yaml.nodes import Entries, Node
from yakkan.files.yaml.reader import read_documents
from yakkan.files.yaml.schemas import validated
from yakkan.files.yaml.texts import text
from yakkan.load.declaration_reader import DeclarationReader
from yakkan.load.field_readers import heading, money_unit, template, word, words
from yakkan.load.section_readers import impact, module_use, months, proviso, revision, source_layout
from yakkan.model.tariff import Edition, RuleFile
from yakkan.values.calendar import parse_date


def parse_rule_file(
    source: SourceFile, *, is_head: bool, kept: Faults | None = None
) -> tuple[SourceFile, RuleFile]:
    """What a file declares, and the file that its places are in. The head of a version is its `tariff.yaml`.

    If faults are `kept`, as much as can be read is returned, and the declarations at fault are not whole.
    """
    faults = kept or Faults()
    documents = read_documents(source, faults)
    if len(documents) > 1:
        hint = Text("Delete the --- above it.", "この上の --- を削除してください。")
        faults.report(
            "several-documents",
            "a rule file holds one document",
            "ルールファイルは --- で区切れません",
            documents[1].place,
            hint,
        )
    first = documents[0] if documents else Entries(source, 0, 0, {}, {})
    document = validated(first, "rules", faults, lenient=bool(kept))
    given, reader = document.values, DeclarationReader(faults, lenient=bool(kept))
    if not is_head:
        for key in (field.name for field in fields(Edition) if field.name in given):
            faults.report(
                "misplaced-key",
                f"{key} belongs in tariff.yaml",
                f"{key} は tariff.yaml に書きます",
                document.keys[key].place,
            )
    file = RuleFile(
        edition=_edition(document, reader) if is_head else None,
        article=reader.read(heading, document, "article"),
        uses=reader.items(lambda node: module_use(node, reader), document, "uses"),
        choices=reader.each(reader.choices, document, "choices"),
        layouts=reader.each(reader.fact, document, "layouts"),
        facts=reader.each(reader.fact, document, "facts"),
        readings=reader.each(reader.reading, document, "readings"),
        rules=reader.each(reader.rule, document, "rules"),
        results=words(given.get("results")),
        no_calculation=reader.items(heading, document, "no_calculation"),
        to_do=reader.items(heading, document, "to_do"),
        replaces=reader.each(reader.rule, document, "replaces"),
        amends=reader.each(reader.amendment, document, "amends"),
        removes=words(given.get("removes")),
        months=reader.read(months, document, "months"),
        impact=reader.read(impact, document, "impact"),
        exceptions=reader.items(proviso, document, "exceptions"),
        source=source_layout(document, reader) if "source" in given else None,
        revision=revision(document, reader) if "revision" in given else None,
    )
    if not kept:
        faults.raise_any()
    return document.file, file


def _edition(document: Entries, reader: DeclarationReader) -> Edition:
    """Read the head of a version. An id, version or title that is not stated is left empty, for the loader to fill."""
    given = document.values
    identity, version, extends = (document.scalar(key) for key in ("id", "version", "extends"))
    first, last = (reader.read(_date, document, key) for key in ("in_force_from", "in_force_to"))
    if first is not None and last is not None and last < first:
        place = given["in_force_to"].place
        reader.faults.report(
            "backward-range",
            "in_force_to is before in_force_from",
            "in_force_to が in_force_from より前の日付です",
            place,
        )
    return Edition(
        id=identity.text if identity else "",
        version=version.text if version else "",
        title=reader.read(text, document, "title") or Text.plain(""),
        document=reader.read(text, document, "document"),
        in_force_from=first,
        in_force_to=last,
        current_until=reader.read(_date, document, "current_until"),
        picked_by=words(given.get("picked_by")),
        split_on=reader.read(word, document, "split_on"),
        split_days=reader.read(word, document, "split_days"),
        result=reader.read(word, document, "result"),
        heading=reader.read(template, document, "heading"),
        money_in=reader.read(money_unit, document, "money_in"),
        extends=extends.snippet if extends else None,
    )


def _date(node: Node) -> int:
    with placed(node.place):
        return parse_date(word(node).text)
