"""The reader of a workbook as a case. It finds each cell by its defined name, and makes the nodes that a case file would give."""

import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from attrs import evolve

from yakkan.cases import form_names as names
from yakkan.cases.fact_columns import ENDS
from yakkan.cases.form_names import CaseWorkbook, DoubtfulName
from yakkan.diagnostics import Faults, Place, Text, YakkanError, error, given_twice
from yakkan.files.file_systems import Files, ReadFile
from yakkan.files.yaml.nodes import Entries, Items, Node, Scalar
from yakkan.tables.cells.scalars import says_none
from yakkan.tables.formats.caveats import heed
from yakkan.tables.formats.defined_names import DefinedName, name_meant, read_defined_names
from yakkan.tables.formats.sheets import Area, Sheet, cell_at, column_letters
from yakkan.tables.formats.workbooks import read_workbook
from yakkan.tables.layout.table_region import is_blank, is_date, is_figure
from yakkan.tables.settings import Settings
from yakkan.tables.words import fold, plain, words
from yakkan.values.numerals import narrow

_NAME_AFTER_LABEL = re.compile(r"(?:.*\()?([^\s()]+?)\)?", re.S)
_Pairs = list[tuple[Scalar, Node]]


def holds_case(data: bytes) -> bool:
    """Tell whether a workbook is a case, without reading its sheets."""
    return any(defined.name == names.TARIFF for defined in read_defined_names(data))


def parse_workbook(data: bytes, path: str, files: Files) -> list[Entries]:
    """The cases of a workbook: one, and one more for each copy that was made of the sheet of its facts."""
    sheets, defined = read_workbook(data, path), read_defined_names(data)
    titles = [sheet.name for sheet in sheets]
    firsts = [one for one in defined if one.name == names.TARIFF and one.area and one.sheet in titles]
    if not firsts:
        raise error(
            "not-a-case",
            "this workbook is not a case: no cell in it names a tariff",
            "このブックはケースではありません。約款を指定するセルがありません",
            Place(path),
            Text(
                "Start from the form that yakkan new case TARIFF -o FILE.xlsx writes.",
                "yakkan new case 約款 -o ひな形.xlsx で作ったブックに記入してください。",
            ),
        )
    cases, digest = [], hashlib.sha256(data).hexdigest()
    for first in sorted(firsts, key=lambda one: titles.index(one.sheet)):
        others = {one.sheet for one in firsts} - {first.sheet}
        own = sorted(
            (one for one in defined if others.isdisjoint((one.sheet, one.scope))),
            key=lambda one: (one.scope == first.sheet, not one.scope),
        )
        book = CaseWorkbook(path, files, digest, sheets)
        cases.append(_CaseReader(book, {name_meant(one.name): one for one in own}).case())
    return cases


def sheets_by_id(data: bytes, path: str) -> tuple[str, dict[str, str]] | None:
    """For a form of a portfolio, name the sheet of its rows and that of each table which has ids. Otherwise return None."""
    defined = {name_meant(one.name): one for one in read_defined_names(data)}
    if names.ROWS not in defined or not defined[names.ROWS].sheet:
        return None
    tables = _table_sheets(read_workbook(data, path), defined)
    return defined[names.ROWS].sheet, {name: sheet.name for name, sheet in tables.items() if _has_ids(sheet)}


def _table_sheets(sheets: Sequence[Sheet], defined: Mapping[str, DefinedName]) -> dict[str, Sheet]:
    """Find each table's sheet: by the name that refers to it, or else, if that was lost, by the name on its tab."""
    by_title, tabs = {sheet.name: sheet for sheet in sheets}, {_last_word(one.name): one for one in sheets}
    found = {}
    for name, one in defined.items():
        if name.startswith(names.SHEET):
            table = name.removeprefix(names.SHEET)
            if sheet := by_title.get(one.sheet) or tabs.get(table) or tabs.get(table.removeprefix("_")):
                found[table] = sheet
    return found


def _last_word(text: str) -> str:
    """Take the name from "label (name)". Any other text is returned as it is."""
    found = _NAME_AFTER_LABEL.fullmatch(narrow(text).strip())
    return found[1] if found else text


def _is_headed_id(sheet: Sheet) -> bool:
    return bool(sheet.rows) and fold(cell_at(sheet.rows[0], 0)) == names.ID


def _has_ids(sheet: Sheet) -> bool:
    return _is_headed_id(sheet) and any(cell_at(row, 0) for row in sheet.rows[1:])


def _is_empty(sheet: Sheet) -> bool:
    """Tell whether a sheet holds no more than a header."""
    filled = (row for row in sheet.rows if not is_blank(row))
    header = next(filled, ())
    return next(filled, None) is None and not any(is_figure(text) or is_date(text) for text in header if text)


class _CaseReader:
    """The reader of one case, from the names that are in force on the sheet of its facts."""

    def __init__(self, book: CaseWorkbook, defined: Mapping[str, DefinedName]) -> None:
        self._book, self._defined = book, defined
        self._sheets = {sheet.name: sheet for sheet in book.sheets}
        self._live = {name: one for name, one in defined.items() if one.area and one.sheet in self._sheets}
        self._home = self._sheets[defined[names.TARIFF].sheet]
        self._tables = _table_sheets(book.sheets, defined)
        self._whole = Place(self._home.source.path)

    def case(self) -> Entries:
        self._check_rows()
        self._book.units.update(self._units())
        pairs = _Pairs()
        for name, key in names.KEYS.items():
            if name in self._live and not (cell := self._cell(name)).is_empty:
                text = _last_word(cell.text) if key == "calculate" else cell.text
                pairs.append(self._pair(key, evolve(cell, text=text.lower() if key == "published" else text)))
        if not any(key.text == "tariff" for key, _ in pairs):
            message = Text("this cell must name the tariff", "このセルには約款を指定します")
            raise error("missing-value", *message, self._cell(names.TARIFF).place)
        pairs.append(self._pair("facts", self._entries(list(self._facts()), self._whole)))
        if not _is_nothing(months := self._table(names.MONTHS)):
            pairs.append(self._pair("months", months))
        cells = [cell for row in self._cells(names.READING_DAYS) for cell in row if not cell.is_empty]
        has_header = bool(cells) and not re.search(r"\d", cells[0].text)
        if days := cells[has_header:]:
            pairs.append(self._pair("reading_days", Items(*self._book.at(days[0].place), [*days])))
        for key, found in (("readings", list(self._readings())), *self._expectations()):
            if found:
                pairs.append(self._pair(key, self._entries(found, found[0][0].place)))
        return self._entries(pairs, self._whole)

    def _entries(self, pairs: _Pairs, place: Place) -> Entries:
        keys = dict[str, Scalar]()
        for key, _ in pairs:
            if keys.setdefault(key.text, key) is not key:
                raise given_twice(key.text, key.place, keys[key.text].place)
        return Entries(*self._book.at(place), {key.text: node for key, node in pairs}, keys)

    def _pair(self, key: str, node: Node) -> tuple[Scalar, Node]:
        return self._text(key, node.place), node

    def _text(self, text: str, place: Place) -> Scalar:
        return Scalar(*self._book.at(place), text, plain=not text)

    def _cells(self, name: str) -> list[list[Scalar]]:
        """Read the cells that a name refers to, row by row. One that holds just a dash is empty."""
        if name not in self._live:
            return []
        _, _, title, area = self._live[name]
        assert area is not None
        sheet, found = self._sheets[title], []
        rows, columns = (
            area.rows[: max(len(sheet.rows) - area.rows.start, 1)],
            area.columns[: sheet.width + 1],
        )
        for row in rows:
            texts = [cell_at(sheet.rows[row], at) if row < len(sheet.rows) else "" for at in columns]
            texts = ["" if plain(text) in words().dashes else text for text in texts]
            found.append(
                [self._text(text, _place(sheet, row, at)) for at, text in zip(columns, texts, strict=True)]
            )
            if filled := [at for at, text in zip(columns, texts, strict=True) if text]:
                self._book.warnings += heed(sheet, -1, [row], dict.fromkeys(filled), Settings())
        return found

    def _cell(self, name: str) -> Scalar:
        return self._cells(name)[0][0]

    def _check_rows(self) -> None:
        """Refuse a form whose names no longer stand on their own rows, as after a sort or a cut and paste."""
        column = self._live.get(names.NAMES)
        if column is None or column.area is None or column.sheet != self._home.name:
            return
        hint = Text(
            "Rows were sorted, or a cell was cut and pasted. Undo that, or copy the values into a new form.",
            "並べ替えか、セルの切り取りと貼り付けが原因です。元に戻すか、新しいひな形に値を写してください。",
        )
        shown = [cell_at(row, column.area.columns[0]) for row in self._home.rows]
        for row, name in enumerate(shown):
            if (one := self._defined.get(name)) is None:
                continue
            rows = one.area.rows if one.area and name in self._live else None
            is_here = rows is not None and one.sheet == self._home.name
            if rows is None or (
                is_here and row not in rows and shown[rows[0] : rows[0] + 1] not in ([], [""])
            ):
                raise error(
                    "misplaced-name",
                    f"the name {name} no longer refers to a cell of this row",
                    f"名前 {name} が、この行のセルを指していません",
                    _place(self._home, row, column.area.columns[0]),
                    hint,
                )

    def _units(self) -> Iterator[tuple[str, tuple[str, Place]]]:
        """Yield the name of each cell that has a filled one beside it in a form's column of units, with that one."""
        rows = self._home.rows
        columns = {at for row in rows for at, text in enumerate(row) if text in names.UNIT}
        for name, one in self._live.items() if names.NAMES in self._live else ():
            row, column = _corner(one.area)
            is_beside = one.sheet == self._home.name and column + 1 in columns and row < len(rows)
            if is_beside and (text := cell_at(rows[row], column + 1)) and text not in names.TO_ITS_SHEET:
                yield name, (text, _place(self._home, row, column + 1))

    def _facts(self) -> Iterator[tuple[Scalar, Node]]:
        """Yield each fact's name and value, in the order of the cells.

        A name on the sheet of facts must be a fact. One on another sheet may be the user's own, and so may a tab's.
        """
        own = (names.READING, names.SHEET, names.SETTINGS, "_xl")
        keys = {*names.KEYS, names.READING_DAYS, names.EXPECT, names.MONTHS, names.ROWS, names.NAMES}
        facts = [name for name in self._live if name not in keys and not name.startswith(own)]
        facts.sort(
            key=lambda name: (self._live[name].sheet != self._home.name, _corner(self._live[name].area))
        )
        faults, nodes = Faults(), dict[str, Node]()
        for name in dict.fromkeys([*facts, *(name for name in self._tables if name != names.MONTHS)]):
            with faults.gathering():
                is_table = name in self._tables or names.SETTINGS + name in self._defined
                nodes[name] = self._table(name) if is_table else self._value(name)
        faults.raise_any()
        for name, node in nodes.items():
            is_sure = name in self._tables or (self._live[name].sheet == self._home.name and name[0] != "_")
            stem, _, end = name.rpartition("_")
            ends = tuple(f"{stem}_{end}" for end in ENDS)
            is_an_end = name in ends and all(map(nodes.__contains__, ends)) and stem not in nodes
            if is_an_end and end == ENDS[0]:
                whole = self._range([nodes[name] for name in ends])
                at = self._book.at(node.place)
                yield DoubtfulName(*at, stem, ends=ends if is_sure and not _is_nothing(whole) else ()), whole
            is_doubtful = is_an_end or not is_sure or _is_nothing(node)
            yield (DoubtfulName if is_doubtful else Scalar)(*self._book.at(node.place), name), node
        taken = {sheet.name for sheet in (self._home, *self._tables.values())}
        for sheet in self._book.sheets:
            name = _last_word(sheet.name)
            if sheet.name not in taken and name.isidentifier() and name not in nodes and not _is_empty(sheet):
                node = nodes[name] = self._in_sheet(sheet, [])
                yield DoubtfulName(*self._book.at(node.place), name, is_a_tab=True), node

    def _range(self, ends: Sequence[Node]) -> Node:
        if all(map(_is_nothing, ends)):
            return ends[0]
        return self._entries(list(map(self._pair, ENDS, ends)), ends[0].place)

    def _value(self, name: str) -> Node:
        """Read a fact's cell. A name for several cells gives the list of those that are filled."""
        cells, area = [cell for row in self._cells(name) for cell in row], self._live[name].area
        assert area is not None
        filled: list[Node] = [cell for cell in cells if not cell.is_empty]
        if (
            len(area.rows) * len(area.columns) == 1
            or not filled
            or area in self._sheets[self._live[name].sheet].merges
        ):
            return cells[0]
        return Items(*self._book.at(cells[0].place), filled)

    def _table(self, name: str) -> Node:
        """Read where a table is: in the files that its cell names, or else in its sheet."""
        sheet = self._tables.get(name)
        is_rows_form = names.ROWS in self._defined
        if sheet and (_is_empty(sheet) or (is_rows_form and _has_ids(sheet))):
            sheet = None
        cell = self._cell(name) if name in self._live else self._text("", self._whole)
        if sheet and not cell.is_empty:
            raise error(
                "given-twice",
                f"this cell is filled, and so is the sheet {sheet.name}",
                f"このセルと、シート「{sheet.name}」の両方に記入があります",
                cell.place,
                Text("Keep one of them.", "どちらか一方だけにしてください。"),
                name,
            )
        if sheet:
            settings = self._settings(name)
            if is_rows_form and _is_headed_id(sheet) and not any(key.text == "ignore" for key, _ in settings):
                settings.append(self._pair("ignore", self._text("A", cell.place)))
            return self._in_sheet(sheet, settings)
        if cell.is_empty:
            return cell
        paths = [path.strip().strip('"') for path in re.split(r"[;；\n]", cell.text) if path.strip()]
        files: list[Node] = [
            self._entries(
                [self._pair("file", self._text(path, cell.place)), *self._settings(name)], cell.place
            )
            for path in ([] if says_none(cell.text) else paths)
        ]
        return files[0] if len(files) == 1 else Items(*self._book.at(cell.place), files)

    def _in_sheet(self, sheet: Sheet, settings: _Pairs) -> Entries:
        place = Place(sheet.source.path)
        own = {"file": Path(self._book.path).name, "sheet": sheet.name}
        return self._entries(
            [*(self._pair(key, self._text(own[key], place)) for key in own), *settings], place
        )

    def _settings(self, table: str) -> _Pairs:
        """Read the settings of a table, which its cell holds as they stand beside `file` in a case file."""
        if names.SETTINGS + table not in self._live or (cell := self._cell(names.SETTINGS + table)).is_empty:
            return []
        from yakkan.files.yaml.reader import read_documents

        text = cell.text.replace("\n", ", ")
        try:
            (found,) = read_documents(ReadFile("", f"x: {text if narrow(text)[0] == '{' else f'{{{text}}}'}"))
        except (YakkanError, ValueError):
            found = cell
        if not isinstance(found, Entries) or not isinstance(settings := found.values["x"], Entries):
            hint = Text("Write them like times: end, unit: kWh", "times: end, unit: kWh のように書きます。")
            raise error("bad-setting", "these are not settings", "設定として読めません", cell.place, hint)
        return [self._pair(key, self._moved(node, cell.place)) for key, node in settings.values.items()]

    def _moved(self, node: Node, place: Place) -> Node:
        """Copy a node to a cell of the workbook."""
        if isinstance(node, Scalar):
            return self._text(node.text, place)
        if isinstance(node, Items):
            return Items(*self._book.at(place), [self._moved(item, place) for item in node.items])
        return self._entries([self._pair(k, self._moved(v, place)) for k, v in node.values.items()], place)

    def _readings(self) -> Iterator[tuple[Scalar, Node]]:
        meanings = {fold(word): meaning for meaning, said in names.MEANINGS.items() for word in said}
        meanings[fold(names.FORMER_OTHER)] = "other"
        for name in (name for name in self._live if name.startswith(names.READING)):
            if not (cell := self._cell(name)).is_empty:
                if fold(cell.text) not in meanings:
                    en, ja = zip(*names.MEANINGS.values(), strict=True)
                    message = Text(f"this must be {' or '.join(en)}", f"「{'」か「'.join(ja)}」を選びます")
                    raise error("unknown-choice", *message, cell.place)
                yield self._pair(
                    name.removeprefix(names.READING), evolve(cell, text=meanings[fold(cell.text)])
                )

    def _expectations(self) -> list[tuple[str, _Pairs]]:
        """Read the rows of a name, the month or the keys of a row, the value that is expected, and a tolerance."""
        tree, tolerances = dict[str, Any](), dict[str, Scalar]()
        for row in self._cells(names.EXPECT):
            name, keys, value, tolerance = [*row, *[self._text("", row[0].place)] * 4][:4]
            if value.is_empty or value.text in names.EXPECTED:
                continue
            if name.is_empty:
                raise error("missing-value", "a value is missing here", "ここに値がありません", name.place)
            *path, last = _last_word(name.text), *filter(None, map(str.strip, re.split("[;；]", keys.text)))
            branch = tree
            for key in path:
                branch = branch.setdefault(key, {}) if isinstance(branch, dict) else branch
            if not isinstance(branch, dict) or last in branch:
                raise given_twice(name.text, name.place)
            branch[last] = value
            if not tolerance.is_empty:
                tolerances[_last_word(name.text)] = tolerance
        return [("expect", self._nested(tree)), ("tolerance", self._nested(tolerances))]

    def _nested(self, tree: Mapping[str, Any]) -> _Pairs:
        pairs = _Pairs()
        for key, held in tree.items():
            inner = self._nested(held) if isinstance(held, dict) else []
            pairs.append(self._pair(key, self._entries(inner, inner[0][0].place) if inner else held))
        return pairs


def _place(sheet: Sheet, row: int, column: int) -> Place:
    """Locate a cell, which may be empty. Its line is shown as far as the cell, and so begins with the row's label."""
    cells = sheet.rows[row] if row < len(sheet.rows) else ()
    before, text = "".join(f"{cell} | " for cell in cells[:column] if cell), cell_at(cells, column)
    line, name = (before + text).replace("\n", " "), f"{column_letters(column)}{row + 1}"
    return Place(sheet.source.path, row + 1, len(before) + 1, len(text), line, name)


def _is_nothing(node: Node) -> bool:
    return isinstance(node, Scalar) and node.is_empty


def _corner(area: Area | None) -> tuple[int, int]:
    return (area.rows.start, area.columns.start) if area else (0, 0)
