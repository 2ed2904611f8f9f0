"""One rule file's text to what it declares."""

from attrs import fields

from yakkan.diagnostics import Faults, SourceFile, Text, error
from yakkan.diagnostics.faults import placed
from yakkan.files.yaml.nodes import Entries, Node, listed
from yakkan.files.yaml.reader import read_documents
from yakkan.files.yaml.schemas import validated
from yakkan.load import carry_declarations, field_readers
from yakkan.load.declaration_reader import Declarations, heading
from yakkan.load.source_declaration import read_source_declaration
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
        faults.add(
            error(
                "several-documents",
                "a rule file holds one document",
                "ルールファイルは --- で区切れません",
                documents[1].place,
                hint,
            )
        )
    document = validated(
        documents[0] if documents else Entries(source, 0, 0, {}, {}), "rules", faults, sparing=bool(kept)
    )
    given, reader = document.values, Declarations(faults, sparing=bool(kept))
    if not is_head:
        for key in (field.name for field in fields(Edition) if field.name in given):
            faults.add(
                error(
                    "misplaced-key",
                    f"{key} belongs in tariff.yaml",
                    f"{key} は tariff.yaml に書きます",
                    document.keys[key].place,
                )
            )
    file = RuleFile(
        edition=_edition(document, reader) if is_head else None,
        article=reader.read(heading, given.get("article")),
        choices=reader.each(reader.choices, document, "choices"),
        layouts=reader.each(reader.fact, document, "layouts"),
        facts=reader.each(reader.fact, document, "facts"),
        readings=reader.each(reader.reading, document, "readings"),
        rules=reader.each(reader.rule, document, "rules"),
        results=field_readers.words(given.get("results")),
        no_calculation=tuple(
            filter(None, (reader.read(heading, item) for item in listed(given.get("no_calculation"))))
        ),
        replaces=reader.each(reader.rule, document, "replaces"),
        amends=reader.each(
            lambda name, cases: (field_readers.word(name), reader.branches(cases, closed=False)),
            document,
            "amends",
        ),
        removes=field_readers.words(given.get("removes")),
        months=reader.read(carry_declarations.months, given.get("months")),
        exceptions=tuple(
            filter(
                None,
                (reader.read(carry_declarations.proviso, item) for item in listed(given.get("exceptions"))),
            )
        ),
        source=read_source_declaration(document.keys["source"], given["source"], reader)
        if "source" in given
        else None,
    )
    if not kept:
        faults.raise_any()
    return document.file, file


def _edition(document: Entries, reader: Declarations) -> Edition:
    """An id, version or title that is not stated is left empty, for the folders' names to fill."""
    given = document.values
    identity, version, extends = (document.scalar(key) for key in ("id", "version", "extends"))
    first, last = (reader.read(_date, given.get(key)) for key in ("in_force_from", "in_force_to"))
    if first is not None and last is not None and last < first:
        place = given["in_force_to"].place
        reader.faults.add(
            error(
                "backward-range",
                "in_force_to is before in_force_from",
                "in_force_to が in_force_from より前の日付です",
                place,
            )
        )
    return Edition(
        id=identity.text if identity else "",
        version=version.text if version else "",
        title=reader.read(field_readers.text, given.get("title")) or Text.plain(""),
        document=reader.read(field_readers.text, given.get("document")),
        in_force_from=first,
        in_force_to=last,
        current_until=reader.read(_date, given.get("current_until")),
        picked_by=reader.read(field_readers.word, given.get("picked_by")),
        split_on=reader.read(field_readers.word, given.get("split_on")),
        split_days=reader.read(field_readers.word, given.get("split_days")),
        result=reader.read(field_readers.word, given.get("result")),
        heading=reader.read(field_readers.template, given.get("heading")),
        uses=field_readers.words(given.get("uses")),
        extends=extends.snippet if extends else None,
    )


def _date(node: Node) -> int:
    with placed(node.place):
        return parse_date(field_readers.word(node).text)
