"""The parser of case files: it reads their YAML documents, and checks each against the case format."""

from collections.abc import Iterable

from yakkan.diagnostics import Faults, Place, SourceFile, Text, error, one_of
from yakkan.files.yaml.nodes import Entries, Node
from yakkan.files.yaml.reader import read_documents
from yakkan.files.yaml.schemas import validated


def parse_case_file(source: SourceFile) -> tuple[SourceFile, list[Entries]]:
    """The cases of a file, and the file that their places are in."""
    faults = Faults()
    cases = checked_cases(read_documents(source, faults), faults)
    if not cases:
        hint = Text(
            "A case has at least tariff and facts.", "ケースには少なくとも tariff と facts を書きます。"
        )
        raise error(
            "no-case",
            "this file holds no case",
            "このファイルにはケースがありません",
            Place(source.path),
            hint,
        )
    return cases[0].file, cases


def checked_cases(documents: Iterable[Node], faults: Faults) -> list[Entries]:
    """Check some documents against the case format, and raise their faults with those already found."""
    cases = []
    for document in documents:
        if isinstance(document, Entries) and "rules" in document.values and "tariff" not in document.values:
            raise error(
                "not-a-case",
                "this is a rule file, not a case",
                "これはケースではなく、ルールファイルです",
                Place(document.file.path),
            )
        with faults.gathering():
            before = len(faults.found)
            cases.append(validated(document, "case", faults))
            if len(faults.found) == before:
                _check_expectations(cases[-1])
    faults.raise_any()
    return cases


def _check_expectations(case: Entries) -> None:
    if "expect" in case.values and "refused" in case.values:
        raise error(
            "conflicting-keys",
            "refused cannot stand beside expect",
            "expect と refused は同時に書けません",
            case.keys["refused"].place,
        )
    expected = [name.text for name, _ in case.under("expect")]
    for name, _ in case.under("tolerance"):
        if name.text not in expected:
            hint = one_of(name.text, expected) if expected else None
            raise error(
                "bad-expectation",
                f"{name.text} is not under expect",
                f"{name.text} は expect にありません",
                name.place,
                hint,
            )
