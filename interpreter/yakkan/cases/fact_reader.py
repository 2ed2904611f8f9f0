"""The reader of facts: it turns the YAML nodes of a case into the typed values that one version of a tariff declares."""

from collections.abc import Collection, Hashable, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, TypeAlias

from attrs import evolve

from yakkan.cases.case_files import Case, Pairs, read_cases
from yakkan.cases.fact_columns import ENDS
from yakkan.cases.form_names import CaseWorkbook, DoubtfulName
from yakkan.cases.row_cases import RowCaseReader, alternatives
from yakkan.diagnostics import (
    Faults,
    Place,
    Text,
    YakkanError,
    did_you_mean,
    error,
    given_twice,
    limits,
    map_all,
    one_of,
)
from yakkan.diagnostics.faults import placed
from yakkan.evaluate.row_facts import case_column, shared_with_rows
from yakkan.files.file_systems import DISK, Files, files_behind, paths_in_cell, refuse_stream
from yakkan.files.folders import from_its_folder, shown
from yakkan.files.yaml.nodes import Entries, Items, Node, Scalar, filled_data, listed, plain_data
from yakkan.plan.program import Input, Program
from yakkan.tables.cells.scalars import parse_value, says_none
from yakkan.tables.formats.long_files import PackedLines
from yakkan.tables.layout.headers import Wanted
from yakkan.tables.layout.table_region import is_figure
from yakkan.tables.table_facts import TOO_LARGE, InlineRow, TableFile, build_table, read_table
from yakkan.values import kinds
from yakkan.values.given import Facts, GivenTable, RowFacts
from yakkan.values.kinds import Kind, ListOf, Range
from yakkan.values.numerals import narrow

_MOST_UNPACKED = 8_000_000

TablesRead: TypeAlias = dict[tuple[Node, Hashable], GivenTable]
"""The tables that have been read, by where a case gives them and by what was wanted of them."""


def is_blank(node: Node, kind: Kind | None = None) -> bool:
    """Whether nothing was written, or `null`. For a text or a choice, `null` is a value like any other."""
    if not isinstance(node, Scalar) or not node.plain:
        return False
    return not node.text or (node.text in ("null", "~") and not (kind and kinds.is_word(kind)))


def fact_name(program: Program, key: Scalar) -> str:
    """The fact that a key names, by its name, its label or one of its `headers`."""
    word = narrow(key.text)
    if word in program.inputs:
        return word
    labels: dict[str, list[str]] = {}
    for name, wanted in program.inputs.items():
        for label in set(map(narrow, wanted.fact.label)):
            labels.setdefault(label, []).append(name)
    others = [name for name, wanted in program.inputs.items() if word in map(narrow, wanted.fact.headers)]
    match labels.get(word) or others or None:
        case [name]:
            return name
        case [*names]:
            raise error(
                "ambiguous-label",
                f"{word} is the label of {len(names)} facts",
                f"{word} に当たる事実が {len(names)} つあります",
                key.place,
                one_of("", names),
            )
    edition = program.tariff.edition
    if word in program.tariff.rules:
        message = f"{word} is calculated by the tariff, so a case cannot give it"
        raise error(
            "not-a-fact", message, f"{word} は約款が計算する値なので、ケースでは指定できません", key.place
        )
    hint = did_you_mean(word, [*program.inputs, *(label for label in labels if not label.isascii())])
    listing = Text(
        "yakkan show TARIFF lists the facts.",
        "事実の一覧は yakkan show TARIFF で表示できます。",
    )
    raise error(
        "unknown-fact",
        f"{edition.id} has no fact {word}",
        f"{edition.id} に {word} という事実はありません",
        key.place,
        hint or listing,
    )


def _is_meant(program: Program, key: Scalar) -> bool:
    """Whether a key is meant for a fact, as all are but some of a workbook's names."""
    if not isinstance(key, DoubtfulName):
        return True
    if key.ends:
        return not all(end in program.inputs for end in key.ends)
    wanted = program.inputs.get(narrow(key.text))
    return wanted is not None and (bool(wanted.columns) or not key.is_a_tab)


def named_facts(program: Program, layers: Sequence[Pairs], faults: Faults) -> dict[str, tuple[Scalar, Node]]:
    """Each fact that is given, by its name. A later layer overrides an earlier, and a blank takes a fact away."""
    given: dict[str, tuple[Scalar, Node]] = {}
    for pairs in layers:
        layer: dict[str, tuple[Scalar, Node]] = {}
        for key, node in (pair for pair in pairs if _is_meant(program, pair[0])):
            with faults.gathering():
                name = fact_name(program, key)
                if name in layer:
                    raise given_twice(name, key.place, layer[name][0].place, name)
                layer[name] = key, node
        given |= layer
    return {name: pair for name, pair in given.items() if not is_blank(pair[1], program.inputs[name].kind)}


class FactReader:
    """A reader of a case's facts under one program, with the table files and case files that they name."""

    def __init__(self, program: Program, tables: TablesRead | None = None) -> None:
        self.program = program
        self._tables = {} if tables is None else tables
        self._open: list[Path] = []
        self._read: dict[Path, Facts] = {}
        self._characters = 0

    def facts(self, layers: Sequence[Pairs], readings: Pairs, origin: Case | None) -> Facts:
        """The facts that some layers give, of which a later one overrides an earlier, and the readings chosen.

        `origin` is the case that they belong to, if any.
        """
        faults, values = Faults(), {}
        named = named_facts(self.program, layers, faults)
        places = {
            name: node.place if isinstance(node, Scalar) else key.place for name, (key, node) in named.items()
        }
        # A table of cases may name thousands of files, so it comes last, and not at all if another file is too large.
        for name in sorted(named, key=lambda name: bool(case_column(self.program.inputs[name]))):
            wanted, node = self.program.inputs[name], named[name][1]
            if case_column(wanted) and any(fault.code in TOO_LARGE for fault in faults.found):
                break
            with faults.gathering(), placed(places[name], name):
                values[name] = self._table(wanted, node) if wanted.columns else self.value(node, wanted.kind)
        values = {name: values[name] for name in named if name in values}
        others = set()
        for key, node in readings:
            with faults.gathering():
                if self._takes_other(key, node):
                    others.add(narrow(key.text))
        faults.raise_any()
        files = [origin.document.file] if origin else []
        files += (key.file for pairs in (*layers, readings) for key, _ in pairs)
        digests = {file.path: file.digest for file in files if file.digest}
        facts = Facts(values, places, origin.facts_place if origin else None, frozenset(others), digests)
        if origin and origin.workbook:
            blanks = {key.text: key.place for key, node in origin.document.under("facts") if is_blank(node)}
            facts = evolve(
                facts,
                blanks=blanks,
                warnings=(*origin.workbook.warnings, *_typed_as_units(self.program, origin.workbook, values)),
            )
        return shared_with_rows(self.program, facts)

    def _takes_other(self, key: Scalar, node: Node) -> bool:
        """Whether a case chooses the other meaning of a reading."""
        name, known = narrow(key.text), self.program.tariff.readings
        if name not in known:
            hint = one_of(name, known) if known else None
            raise error(
                "unknown-reading",
                f"there is no reading {name}",
                f"{name} という解釈はありません",
                key.place,
                hint,
            )
        meaning = plain_data(node)
        if meaning not in ("used", "other"):
            raise error(
                "unknown-choice",
                f"{name} must be used or other",
                f"{name} には used か other を書きます",
                node.place,
            )
        if meaning == "other" and name not in self.program.switchable:
            raise error(
                "reading-not-switchable",
                f"the tariff describes the other meaning of {name}, but has no calculation for it",
                f"{name} の別の解釈は説明だけで、計算式がありません",
                key.place,
            )
        return bool(meaning == "other")

    def value(self, node: Node, kind: Kind) -> Any:
        """A node as a value of some type other than a table."""
        with placed(node.place):
            if kind is kinds.CASE and isinstance(node, Entries) and node.values.keys() == {"file"}:
                node = node.values["file"]
            if kind is kinds.CASE and isinstance(node, Scalar):
                return self.case(_path(node), node.place, files_behind(node.file))
            if isinstance(kind, ListOf) and isinstance(node, Items):
                return tuple(map_all(partial(self.value, kind=kind.of), node.items))
            if isinstance(kind, Range) and isinstance(node, Items) and len(node.items) == 2:
                return parse_value(dict(zip(("from", "to"), filled_data(node), strict=True)), kind)
            if isinstance(kind, Range) and isinstance(node, Entries) and node.place.cell:
                # Each end has a cell of its own, which a fault should name.
                map_all(partial(self.value, kind=kind.of), node.values.values())
            return parse_value(filled_data(node), kind)

    def case(self, path: Path, place: Place, files: Files = DISK) -> Facts:
        """The facts of a case file that a fact or a cell names."""
        if "\0" in str(path):
            raise error("bad-path", "this is not a file's name", "ファイル名として使えません", place)
        path = shown(path)
        if path in self._open:
            raise error("case-cycle", f"{path} leads back to itself", f"{path} の参照が循環しています", place)
        if len(self._open) >= limits.CASE_NESTING:
            most = limits.CASE_NESTING
            raise error(
                "too-deep",
                f"case files may name one another at most {most} deep",
                f"ケースファイルの参照は {most} 段までです",
                place,
            )
        if path not in self._read:
            with placed(place):
                refuse_stream(path)
            case, *more = read_cases(path, place, files)
            if more:
                raise error(
                    "several-cases",
                    f"{path} must hold just one case",
                    f"{path} のケースは1件だけにしてください",
                    place,
                )
            under = case.document.under
            self._open.append(path)
            try:
                self._read[path] = self.facts([under("facts")], under("readings"), case)
            finally:
                self._open.pop()
        return self._read[path]

    def _table(self, wanted: Input, node: Node) -> GivenTable:
        # Two versions share a table if they declare it alike, unless it names cases, which are read under one.
        columns = [
            (c.fact.name, c.kind, c.fact.label, c.fact.headers, c.fact.default is None)
            for c in wanted.columns.values()
        ]
        names_cases = any(column.kind is kinds.CASE for column in wanted.columns.values())
        key = node, self.program if names_cases else (wanted.key, *columns)
        if key not in self._tables:
            self._tables[key] = self._new_table(wanted, node)
        return self._tables[key]

    def _new_table(self, wanted: Input, node: Node) -> GivenTable:
        """Read a table from the files that a node names, or from the rows that it lists."""

        def is_file(item: Node) -> bool:
            if isinstance(item, Entries):
                return "file" in item.values and (item is node or "file" not in wanted.columns)
            return isinstance(item, Scalar) and bool(Path(item.text).suffix[1:2].isalpha())

        items = [] if isinstance(node, Scalar) and says_none(node.text) else listed(node)
        read_case = partial(self.case, files=files_behind(node.file))
        if items and all(map(is_file, items)):
            return self._table_in(wanted, list(map(table_file, items)))
        rows = []
        for item in items:
            if item is node or is_file(item) or not isinstance(item, Entries):
                name, columns = wanted.fact.name, ", ".join(wanted.columns)
                raise error(
                    "not-a-table",
                    f"{name} is a table: give a list of rows, or {{file: PATH}}, or a list of such files",
                    f"{wanted.in_japanese} は表です。行のリスト、{{file: パス}}、またはそのリストを書きます",
                    item.place,
                    Text(f"Its columns are: {columns}", f"列: {columns}"),
                )
            rows.append(self._typed_row(wanted, item))
        return build_table(wanted, rows, read_case)

    def _typed_row(self, wanted: Input, row: Entries) -> InlineRow:
        """Read a row that is typed in a case. If its table has a column of cases, it may hold that case's facts too."""
        column, facts = case_column(wanted), Pairs()
        if column:
            table = Wanted(wanted)
            others = [(key, node) for key, node in row.pairs() if not table.column_of(key.text)]
            facts = [
                (key, node)
                for key, node in _with_ends_paired(others, self.program)
                if self._is_for_a_row(key)
            ]
            spelled = {key for key, _ in facts}
            taken = {f"{key.text}{end}" for key in spelled for end in ("", "_from", "_to")}
            row = evolve(row, values={key: node for key, node in row.values.items() if key not in taken})
        cells = {key: None if is_blank(cell) else filled_data(cell) for key, cell in row.values.items()}
        typed = InlineRow(cells, row.place, {key: cell.place for key, cell in row.values.items()})
        own = self.facts([facts], [], None) if facts else None
        if not (column and own and own.values):
            return typed
        for key in (
            key for key, cell in cells.items() if cell and table.column_of(key) in alternatives(wanted)
        ):
            fact = next(iter(own.values))
            raise error(
                "conflicting-keys",
                f"a row that gives {key} cannot also give {fact}",
                f"{key} のある行には {fact} を書けません",
                own.places[fact],
            )
        return evolve(typed, case=(column, RowFacts.of(evolve(own, origin=row.place))))

    def _is_for_a_row(self, key: Scalar) -> bool:
        """Tell whether a key names a fact that a row may give for its case."""
        with suppress(YakkanError):
            return not case_column(self.program.inputs[fact_name(self.program, key)])
        return False

    def table_named(self, wanted: Input, text: str, place: Place, files: Files = DISK) -> GivenTable:
        """Read a table from the files that a cell names, from the folder of its own file. Semicolons part several."""
        if says_none(text):
            return build_table(wanted, [], partial(self.case, files=files))
        paths = paths_in_cell(text, Path(place.file).parent)
        with placed(place):
            for path in paths:
                if "\0" in str(path):
                    raise error("bad-path", "this is not a file's name", "ファイル名として使えません")
                refuse_stream(path)
        return self._table_in(wanted, [TableFile(path, place, files=files) for path in paths])

    def _table_in(self, wanted: Input, named: list[TableFile]) -> GivenTable:
        files = named[0].files
        read_case = partial(self.case, files=files)
        if not case_column(wanted):
            return self._lightened(read_table(wanted, named, read_case))
        inputs = {name: one for name, one in self.program.inputs.items() if not case_column(one)}
        rows = RowCaseReader(inputs, partial(self.table_named, files=files))
        return read_table(wanted, named, read_case, rows.read_region)

    def _lightened(self, table: GivenTable) -> GivenTable:
        """Pack the text of a table's files, which only messages quote, once very much has been read."""
        self._characters += sum(len(file.text) for file in table.files)
        if self._characters <= _MOST_UNPACKED:
            return table
        return evolve(table, files=tuple(PackedLines.of(file) if file.text else file for file in table.files))


def _typed_as_units(program: Program, book: CaseWorkbook, given: Collection[str]) -> list[Text]:
    """Warn of the cells in a form's column of units that hold something else. Words beside a fact that is given are a note."""
    found = []
    for name, (text, place) in sorted(book.units.items(), key=lambda cell: cell[1][1].line):
        if wanted := program.inputs.get(name) or program.inputs.get(name.rpartition("_")[0]):
            kind = wanted.kind.of if isinstance(wanted.kind, ListOf | Range) else wanted.kind
            is_unit = isinstance(kind, kinds.Number) and narrow(text) == narrow(kind.unit.name)
            if not is_unit and (wanted.fact.name not in given or is_figure(text)):
                found.append((wanted.fact.label, text[:40], place))
    en = ", ".join(f"{text} for “{label.en}” ({place})" for label, text, place in found)
    ja = "、".join(f"「{label.ja}」の {text} ({place})" for label, text, place in found)
    said = Text(
        f"These stand in the column of units, and were not read: {en}. Type a value in the yellow cell to their left.",
        f"次の記入は「単位」の列にあるため、読んでいません: {ja}。値は、左隣の黄色の欄に記入してください。",
    )
    return [said] * bool(found)


def _with_ends_paired(pairs: Pairs, program: Program) -> Pairs:
    """Make one range of each two keys like `period_from` and `period_to`."""
    nodes, paired = {key.text: node for key, node in pairs}, Pairs()
    for key, node in pairs:
        stem, _, end = key.text.rpartition("_")
        ends = {end: nodes[f"{stem}_{end}"] for end in ENDS if f"{stem}_{end}" in nodes}
        if len(ends) < len(ENDS) or end not in ENDS or key.text in program.inputs:
            paired.append((key, node))
        elif end == ENDS[0]:
            whole = Entries(node.file, node.start, node.end, ends, dict.fromkeys(ENDS, key))
            paired.append((evolve(key, text=stem), node if all(map(is_blank, ends.values())) else whole))
    return paired


def _path(node: Node) -> Path:
    """A path from the folder of the file that names it. One written on Windows is read anywhere."""
    if not isinstance(node, Scalar) or not node.text:
        raise error(
            "bad-path", "a file's path is needed here", "ここにはファイルのパスを書きます", node.place
        )
    start, written = Path(node.file.path).parent, Path(node.text.replace("\\", "/"))
    path, files = start / written, files_behind(node.file)
    if files.is_file(written) and not files.exists(path):
        hint = from_its_folder(written, start)
        raise error(
            "no-file", f"there is no file {path}", f"{path} というファイルはありません", node.place, hint
        )
    # A file has a digest, and a flag has none. Only the command line may name a pipe.
    if node.file.digest:
        with placed(node.place):
            refuse_stream(path)
    return path


def table_file(node: Node) -> TableFile:
    """The table file that a path, or `{file: PATH, SETTING: VALUE}`, names."""
    given = node.values if isinstance(node, Entries) else {"file": node}
    settings = {key: filled_data(value) for key, value in given.items() if key != "file"}
    file = TableFile(_path(given["file"]), node.place, settings, files_behind(node.file))
    if isinstance(book := node.file, CaseWorkbook) and book.sheets and file.path == Path(book.path):
        return evolve(file, opened=(book.digest, book.sheets))
    return file
