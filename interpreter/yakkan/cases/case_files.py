"""Cases as they are written: the documents of a case file, and facts that are set on the command line."""

import json
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TypeAlias

from attrs import frozen

from yakkan.cases.form_names import CaseWorkbook
from yakkan.diagnostics import Faults, Place, SourceFile, Text, error, limits
from yakkan.diagnostics.faults import placed
from yakkan.files import cache
from yakkan.files.encodings import WORKBOOK_MARKS
from yakkan.files.file_systems import DISK, Files, ReadFile, files_behind, resolved
from yakkan.files.folders import is_workbook
from yakkan.files.output_guard import note_named
from yakkan.files.yaml.nodes import Entries, Node, Scalar
from yakkan.files.yaml.texts import text

Pairs: TypeAlias = list[tuple[Scalar, Node]]
"""The keys and values of a mapping, such as one layer of a case's facts."""


@frozen(eq=False)
class Case:
    """A case as it is written: one document of a case file, of which it is the `number`th, counting from 1.

    >>> from yakkan.files.file_systems import MemoryFiles
    >>> case = read_case(Path("july.yaml"), files=MemoryFiles({"july.yaml": "{title: July, tariff: my-tariff}"}))
    >>> case.title, case.tariff.text, case.is_test
    ('July', 'my-tariff', False)
    """

    document: Entries
    number: int = 1

    @property
    def path(self) -> Path:
        return Path(self.document.file.path)

    @property
    def files(self) -> Files:
        """The file system that it was read from, where its tariff and its tables are looked for."""
        return files_behind(self.document.file)

    @property
    def workbook(self) -> CaseWorkbook | None:
        """The workbook that it was read from, if it was read from one."""
        return file if isinstance(file := self.document.file, CaseWorkbook) else None

    @property
    def place(self) -> Place:
        """The case's first line."""
        file = self.document.file
        return file.line(file.line_at(self.document.start))

    @property
    def facts_place(self) -> Place:
        """The place at which a missing fact should be added."""
        key = self.document.keys.get("facts")
        return key.place if key else self.place

    @property
    def label(self) -> Text:
        """Its title in both languages, which is empty if it has none."""
        title = self.document.values.get("title")
        return text(title) if title else Text.plain("")

    @property
    def title(self) -> str:
        return self.label.en

    @property
    def tariff(self) -> Scalar:
        tariff = self.document.scalar("tariff")
        assert tariff is not None
        return tariff

    @property
    def lists_months(self) -> bool:
        """Whether it has anything that only a run of months reads."""
        return "months" in self.document.values or "reading_days" in self.document.values

    @property
    def is_test(self) -> bool:
        return "expect" in self.document.values or "refused" in self.document.values


def read_cases(path: Path, named_at: Place | None = None, files: Files = DISK) -> list[Case]:
    """All the cases of a YAML file or a workbook. A file that cannot be read is reported where it was `named_at`."""

    def parse(source: SourceFile) -> tuple[SourceFile, list[Entries]]:
        from yakkan.cases.case_format import parse_case_file

        return parse_case_file(source)

    with placed(named_at):
        data = files.read(path, limits.TABLE_BYTES) if is_workbook(path.name) else b""
        source = None if data.startswith(WORKBOOK_MARKS) else files.source(path)
    if source is None:
        from yakkan.cases.case_format import checked_cases
        from yakkan.cases.workbook_cases import parse_workbook

        documents = checked_cases(parse_workbook(data, files.name(path), files), Faults())
    else:
        documents = cache.parsed("cases", source, parse)
    given = (document.values.get(key) for document in documents for key in ("facts", "months"))
    note_named(resolved(path), paths_named(path.parent, _texts(given), files, path.name))
    return [Case(document, number) for number, document in enumerate(documents, 1)]


def is_case(path: Path, files: Files = DISK) -> bool:
    """Whether a file is taken for a case: a YAML file, or a workbook in which a cell names a tariff."""
    if not is_workbook(path.name):
        return path.suffix.lower() in (".yaml", ".yml")
    from yakkan.cases.workbook_cases import holds_case

    with Faults().gathering():
        return holds_case(files.read(path, limits.TABLE_BYTES))
    return False


def _texts(nodes: Iterable[Node | None]) -> Iterator[str]:
    """Yield every single value within some nodes."""
    for node in filter(None, nodes):
        if isinstance(node, Scalar):
            yield node.text
        else:
            yield from _texts(node.values.values() if isinstance(node, Entries) else node.items)


def paths_named(folder: Path, texts: Iterable[str], files: Files = DISK, own: str = "") -> Iterator[Path]:
    """Yield the files that some values lead to if they are taken for paths from a folder, for the guard on output.

    A cell may part several with semicolons. A case file among them is read, which notes the files that it names, unless
    it is their `own` file.
    """
    for name in {part.strip() for whole in texts for part in (whole, *whole.split(";"))}:
        if files.is_file(path := folder / name.replace("\\", "/")):
            yield path
            if name != own and is_case(path, files):
                with Faults().gathering():
                    read_cases(path, files=files)


def read_case(path: Path, number: int | None = None, files: Files = DISK) -> Case:
    """The only case of a file, or the one with that number."""
    cases = read_cases(path, files=files)
    count = len(cases)
    if number is None and count == 1:
        return cases[0]
    if number is not None and 1 <= number <= count:
        return cases[number - 1]
    numbers = "1" if count == 1 else f"1-{count}"
    hint = Text(f"Pick one with --case N ({numbers}).", f"--case N ({numbers}) で1つ選んでください。")
    if number is None:
        raise error(
            "several-cases",
            f"this file holds {count} cases",
            f"このファイルには {count} 件のケースがあります",
            Place(str(path)),
            hint,
        )
    raise error(
        "unknown-case",
        f"this file has no case {number}",
        f"このファイルに {number} 番目のケースはありません",
        Place(str(path)),
        hint,
    )


def equals_in(setting: str) -> int | None:
    """Find the sign that parts a name from its value. One in a row's key, or in a comparison in a label, is not it.

    >>> equals_in("power=5"), equals_in("prices[<= 10 W].price=5"), equals_in("Fee: size == 2＝5"), equals_in("power")
    (5, 21, 14, None)
    """
    signs = re.finditer(r"\[[^\[\]]*\]|[<>!]=| == |([=＝])", setting)
    return next((found.start() for found in signs if found[1]), None)


def read_setting(setting: str) -> tuple[Scalar, Node]:
    """The key and value of `FACT=VALUE`, where the value is written as in a case file. An empty one takes the fact away."""

    def parse(source: SourceFile) -> tuple[SourceFile, list[Node]]:
        from yakkan.files.yaml.reader import read_documents

        documents = read_documents(source)
        return (documents[0].file if documents else source), documents

    if (at := equals_in(setting)) is not None:
        name, value = setting[:at].strip(), setting[at + 1 :]
        # The name or the label of a rate may hold what YAML would take for its own marks.
        name = json.dumps(name, ensure_ascii=False) if re.search(r"[:#,\[\]{}<>]", name) else name
        match cache.parsed("setting", ReadFile("--set", f"{name}: {value}"), parse):
            case [Entries() as entries] if len(entries.values) == 1:
                note_named(setting, paths_named(Path(), _texts([entries])))
                return entries.pairs()[0]
    hint = Text("Write it like --set contract_power=600.", "--set contract_power=600 のように書きます。")
    raise error(
        "bad-option",
        f"--set needs FACT=VALUE, not {setting}",
        f"--set には「事実=値」を指定します: {setting}",
        hint=hint,
    )
