"""The form of a case: a sheet of its facts, one for each table, and those of its months, its readings and its test."""

import datetime as dt
import json
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any

from xlsxwriter.utility import quote_sheetname

from yakkan.cases import form_names as names
from yakkan.cases.fact_columns import ENDS, fact_headers
from yakkan.diagnostics import Language, Text, error
from yakkan.evaluate.row_facts import case_column, shared_facts
from yakkan.model.ids import reading_switch
from yakkan.plan.program import Input
from yakkan.prose.labels import Names
from yakkan.report.views.catalogue import result_names
from yakkan.scaffold.blank_case import BlankCase, blank_for
from yakkan.scaffold.forms.book import LAST_ROW, FormBook, FormColumn
from yakkan.scaffold.forms.guidance import Guide
from yakkan.scaffold.forms.questions import Question, Urgency, questions_of
from yakkan.tables.layout.headers import Header, HeaderNames, Wanted
from yakkan.values import calendar, kinds
from yakkan.values.kinds import Kind, Number, Range
from yakkan.values.shown import Value

_WIDTHS = (28, 24, 11, 40, 54, 18, 16, 26, 18)
_INPUT, _UNIT, _NAME, _SETTINGS = 1, 2, 7, 8
_HEADS = (
    Text("Value", "記入欄"),
    names.UNIT,
    Text("When", "いつ必要か"),
    Text("What to write", "書き方"),
    Text("If left empty", "空欄のとき"),
    Text("Clause", "条項"),
    Text("Name", "名前"),
    Text("File settings", "ファイルの設定"),
)
_SECTIONS = {
    Urgency.NEEDED: Text("Fill these in", "記入するもの"),
    Urgency.TO_CHOOSE: Text("Check these", "確かめるもの"),
    Urgency.CONDITIONAL: Text("Needed in some cases", "条件により必要なもの"),
    Urgency.OPTIONAL: Text("Optional", "任意のもの"),
    Urgency.RARE: Text("Seldom used", "まれに使うもの"),
}
_TO_DO = {
    Urgency.NEEDED: Text("Fill in the yellow cells of section {}. ", "{} の黄色の欄に記入します。"),
    Urgency.TO_CHOOSE: Text("Check section {}. ", "{} を確かめます。"),
    Urgency.CONDITIONAL: Text(
        "Fill in those of section {} that apply. ", "{} は条件に当たるものに記入します。"
    ),
}
_DAY_ENDS = (Text("first day", "初日"), Text("last day", "末日"))
_OTHER_ENDS = (Text("from", "開始"), Text("to", "終了"))


def case_form(blank: BlankCase, file: str, language: Language) -> bytes:
    """Write the workbook of a blank case, which will be saved as `file`."""
    return CaseForm(blank, file, language).written()


class CaseForm:
    """The writer of a case's form."""

    def __init__(self, blank: BlankCase, file: str, language: Language) -> None:
        self.blank, self.program, self.language = blank, blank.program, language
        self.file = f'"{file}"' if " " in file else file
        self.guide = Guide(Names(blank.program), language)
        self.say, self.book, self.questions = self.guide.say, FormBook(self.guide), questions_of(blank)
        sections = dict.fromkeys(question.urgency for question in self.questions)
        self._numbers = {urgency: number for number, urgency in enumerate(sections, 1)}

    def written(self) -> bytes:
        sheet = self.facts_sheet()
        tables = [question for question in self.questions if self.program.inputs[question.name].columns]
        self._facts(sheet, {question.name: self._table(question) for question in tables})
        if self.program.tariff.edition.picked_by:
            self.months()
        self._readings()
        self.expected()
        return self.book.closed(self.title)

    @property
    def title(self) -> str:
        edition, label = self.program.tariff.edition, self.blank.result.declared.label
        return f"{edition.title.say(self.language)}: {label.say(self.language)}"

    def facts_sheet(self) -> Any:
        return self.book.sheet(self.say("Facts", "入力"))

    def steps(self) -> list[str]:
        """List the lines that say how the form is used."""
        asked = [
            _TO_DO[one].say(self.language).format(n) for one, n in self._numbers.items() if one in _TO_DO
        ]
        if len(asked) < len(self._numbers):
            asked.append(self.say("The rest may stay empty. ", "ほかは空欄のままでかまいません。"))
        return [
            "".join(asked) + self.say("Then save.", "最後に上書き保存します。"),
            self.say(
                f"For the bill: yakkan bill {self.file}     For its workings, to print: yakkan why {self.file} -o workings.html",
                f"計算: yakkan bill {self.file}　　印刷用の計算書: yakkan why {self.file} -o 計算書.html",
            ),
        ]

    def _facts(self, sheet: Any, tables: Mapping[str, Any]) -> None:
        book, say = self.book, self.say
        sheet.hide_gridlines(2)
        for column, width in enumerate(_WIDTHS):
            sheet.set_column(column, column, width)
        sheet.write_string(0, 0, self.title, book.style("title"))
        sheet.set_row(0, 26)
        files = say(
            "A file that you name goes in this workbook's folder. If a message asks for a setting beside file:, type it under File settings.",
            "名前を書くファイルは、このブックと同じフォルダーに置きます。"
            "「file: と並べて指定」というメッセージが出たら、右端の「ファイルの設定」に書きます。",
        )
        caution = say(
            "You may add rows and formulas, but do not sort the rows or cut and paste a cell. Messages call each fact by its name.",
            "行や数式は追加できますが、並べ替えと、セルの切り取りはしないでください。メッセージの括弧内は、右の「名前」の列の名前です。",
        )
        lines = [*self.steps(), files, caution]
        for row, line in enumerate(lines, 1):
            sheet.write_string(row, 0, line, book.style("text"))
        row, result = len(lines) + 2, self.guide.result(self.blank.result.name)
        keys = (
            ("_title", say("Title (optional)", "表題 (任意)"), ""),
            (names.TARIFF, say("Tariff", "約款"), self.blank.tariff),
            ("_calculate", say("Result to calculate", "計算する値"), result),
        )
        for name, label, value in keys:
            book.line(sheet, row, [(label, "label"), (value, "input")], _WIDTHS)
            book.put(sheet, row, _INPUT, value, "input", kinds.TEXT)
            book.name(name, sheet, row, _INPUT)
            row += 1
        book.offer(sheet, (row - 1, _INPUT, row - 1, _INPUT), self._results())
        book.name(names.NAMES, sheet, 0, _NAME, (LAST_ROW, _NAME))
        sheet.set_selection(row + 2, _INPUT, row + 2, _INPUT)
        for urgency, section in groupby(self.questions, lambda question: question.urgency):
            title = Text.plain(f"{self._numbers[urgency]}. {_SECTIONS[urgency].say(self.language)}")
            heads = [(text.say(self.language), "head") for text in (title, *_HEADS)]
            book.line(sheet, row + 1, heads, _WIDTHS)
            row += 2
            for question in section:
                row = self._fact(sheet, row, question, tables.get(question.name))

    def _results(self) -> list[str]:
        offered = dict.fromkeys([self.blank.result.name, *result_names(self.program)])
        return list(map(self.guide.result, offered))

    def _fact(self, sheet: Any, row: int, question: Question, table: Any) -> int:
        """Write the row of a fact, or the two of a range, and return the number of the next."""
        book, guide, wanted = self.book, self.guide, self.program.inputs[question.name]
        style = "needed" if question.urgency is Urgency.NEEDED else "input"
        kind = kinds.TEXT if table else wanted.kind.of if isinstance(wanted.kind, Range) else wanted.kind
        may_be_none = question.urgency is Urgency.CONDITIONAL and wanted.fact.default is None
        default = "" if question.instead else guide.default(wanted)
        beside = [guide.when(question), guide.how(wanted, may_be_none=may_be_none), default]
        for (name, label), value in zip(self.parts(wanted), self._values(wanted), strict=True):
            cells = [(label, "label"), ("", style), (guide.unit(wanted.kind), "words")]
            cells += [(text, "words") for text in beside]
            book.line(
                sheet,
                row,
                [*cells, (str(wanted.fact.clause or ""), "faint"), (name, "faint"), ("", "faint")],
                _WIDTHS,
            )
            book.put(sheet, row, _INPUT, value, style, kind)
            book.offer(sheet, (row, _INPUT, row, _INPUT), list(guide.options(kind).values()))
            book.name(name, sheet, row, _INPUT)
            row, beside = row + 1, [self.say("As above", "同上"), "", ""]
        if table:
            target = f"internal:{quote_sheetname(table.name)}!A1"
            sheet.write_url(row - 1, _UNIT, target, book.style("link"), names.TO_ITS_SHEET.say(self.language))
            book.put(sheet, row - 1, _SETTINGS, self._files(wanted)[1], "faint", kinds.TEXT)
            book.name(names.SETTINGS + question.name, sheet, row - 1, _SETTINGS)
        return row

    def parts(self, wanted: Input) -> list[tuple[str, str]]:
        """List the name and the label of a fact's one cell, or of each end of a range."""
        name, label = wanted.fact.name, self.guide.label(wanted)
        if not isinstance(wanted.kind, Range):
            return [(name, label)]
        words = _DAY_ENDS if wanted.kind.of is kinds.DATE else _OTHER_ENDS
        return [
            (f"{name}_{end}", self.say(f"{label}: {word.en}", f"{label} {word.ja}"))
            for end, word in zip(ENDS, words, strict=True)
        ]

    def _values(self, wanted: Input) -> list[str | dt.date]:
        """List what the cells of a fact hold at first, which is nothing unless it was set."""
        name, kind = wanted.fact.name, wanted.kind
        if name not in self.blank.written:
            return [""] * len(self.parts(wanted))
        written, held = self.blank.written[name], self.blank.facts.values[name]
        if wanted.columns:
            return [self._files(wanted)[0]]
        if isinstance(kind, Range):
            if not held.includes_end:
                message = Text(
                    f"a form cannot hold {name} without its end", f"ひな形では {name} に until を使えません"
                )
                raise error("bad-option", *message)
            return [_shown(end, kind.of) for end in (held.low, held.high)]
        if options := self.guide.options(kind):
            return [options[held]]
        return [_shown(held, kind) if kind is kinds.DATE else _in_one_cell(written)]

    def _files(self, wanted: Input) -> tuple[str, str]:
        """Give the files that a table was set to, and their settings. If it was set to rows, there are none."""
        written = self.blank.written.get(wanted.fact.name, "")
        if written == []:
            return names.NO_ROWS.say(self.language), ""
        if not written or not self.blank.facts.values[wanted.fact.name].reads:
            return "", ""
        files = [
            one if isinstance(one, dict) else {"file": one}
            for one in (written if isinstance(written, list) else [written])
        ]
        settings = [{key: value for key, value in file.items() if key != "file"} for file in files]
        if any(one != settings[0] for one in settings):
            name = wanted.fact.name
            message = Text(
                f"in a form, the files of {name} share their settings",
                f"ひな形では、{name} のファイルの設定は共通です",
            )
            raise error("bad-option", *message)
        return "; ".join(file["file"] for file in files), json.dumps(settings[0], ensure_ascii=False) * bool(
            settings[0]
        )

    def header(self, name: str, label: str, kind: Kind, matcher: HeaderNames, column: str) -> str:
        """Head a column with its label and its unit, or with its name if the label would not be read as that column."""
        unit = self.guide.unit(kind)
        for text in (f"{label} ({unit})" if unit else label, f"{name} ({unit})" if unit else name):
            if (match := matcher.match(Header(0, text))) and match.column == column:
                return text
        return name

    def fact_columns(self, questions: Sequence[Question]) -> Iterator[FormColumn]:
        """Yield the columns in which each row of a sheet gives some facts. That of a table is for the name of a file."""
        matcher = fact_headers(self.program.inputs)
        for question in questions:
            wanted = self.program.inputs[question.name]
            kind = (
                kinds.TEXT
                if wanted.columns
                else wanted.kind.of
                if isinstance(wanted.kind, Range)
                else wanted.kind
            )
            how = (
                self.say("The name of a file.", "ファイルの名前。")
                if wanted.columns
                else self.guide.how(wanted)
            )
            default = self.guide.default(wanted)
            empty = self.say(f"Default: {default}", f"既定値: {default}") * bool(default)
            for name, label in self.parts(wanted):
                column = question.name if name == question.name else " ".join(name.rsplit("_", 1))
                note = "\n".join(filter(None, (f"{label} ({name})", self.guide.when(question), how, empty)))
                is_needed = question.urgency is Urgency.NEEDED and not wanted.columns
                yield FormColumn(
                    self.header(name, label, wanted.kind, matcher, column), kind, note, is_needed
                )

    def table_columns(self, wanted: Input) -> list[FormColumn]:
        """List the columns of a table's sheet. If its rows may be cases, the usual facts of those follow its own."""
        table, guide, found = Wanted(wanted), self.guide, []
        for name, column in wanted.columns.items():
            default = guide.default(column)
            note = (guide.how(column), self.say(f"Default: {default}", f"既定値: {default}") * bool(default))
            header = self.header(name, guide.label(column), column.kind, table.names, name)
            # Half-hours are pasted in many layouts, which a column's format would garble.
            kind = None if table.is_half_hourly and not guide.options(column.kind) else column.kind
            found.append(FormColumn(header, kind, "\n".join(filter(None, note))))
        if case_column(wanted) and (result := self.program.tariff.edition.result):
            shared = shared_facts(self.program, wanted.fact.name)
            asked = questions_of(blank_for(self.program, result.text))
            usual = [one for one in asked if one.name in shared and one.urgency <= Urgency.CONDITIONAL]
            found += (one for one in self.fact_columns(usual) if not table.column_of(one.header))
        return found

    def table_note(self, wanted: Input) -> str:
        if Wanted(wanted).is_half_hourly:
            return self.say(
                "Paste the whole file at A1, with its own header. A row for each half-hour and a row for each day are both read.",
                "入手したファイルの全体を、見出しごと A1 に貼り付けます。1行が30分の形も、1行が1日の形も読めます。",
            )
        return self.say(
            "Fill in the rows under the header, or paste a table at A1 with its own header.",
            "見出しの下に記入します。手元の表を、見出しごと A1 に貼り付けてもかまいません。",
        )

    def _table(self, question: Question) -> Any:
        wanted, guide = self.program.inputs[question.name], self.guide
        name, columns = question.name, self.table_columns(wanted)
        sheet = self.book.sheet(guide.label(wanted) if self.language == "ja" else "", name)
        if question.urgency <= Urgency.CONDITIONAL:
            sheet.set_tab_color("#FFC000" if question.urgency is Urgency.NEEDED else "#FFF2CC")
        about = guide.about(wanted)
        unused = self.say("If it is not used, leave it as it is.", "使わないときは、このままにします。")
        note = (f"{guide.label(wanted)}: {guide.when(question)}", about, self.table_note(wanted), unused)
        self.book.rows(sheet, columns, "\n".join(filter(None, note)))
        self.book.name_sheet(names.SHEET + name, sheet)
        if name in self.blank.written and not self._files(wanted)[0]:
            self._typed_rows(sheet, wanted, columns)
        return sheet

    def _typed_rows(self, sheet: Any, wanted: Input, columns: Sequence[FormColumn]) -> None:
        """Write the rows that a table was set to. A key that is none of its own columns heads a further one."""
        table, facts = Wanted(wanted), fact_headers(self.program.inputs)

        def meaning(text: str) -> str:
            match = facts.match(Header(0, text))
            return table.column_of(text) or (match.column if match else text)

        places = {meaning(column.header): at for at, column in enumerate(columns)}
        for row, cells in enumerate(self.blank.written[wanted.fact.name], 1):
            for key, cell in cells.items():
                is_split = (
                    isinstance(cell, dict) and f"{meaning(key)} from" in places and set(cell) == set(ENDS)
                )
                for name, value in (
                    {f"{meaning(key)} {end}": cell[end] for end in ENDS} if is_split else {meaning(key): cell}
                ).items():
                    if name not in places:
                        sheet.write_string(
                            0, places.setdefault(name, len(places)), key, self.book.style("head")
                        )
                    kind = columns[places[name]].kind if places[name] < len(columns) else None
                    self.book.put(sheet, row, places[name], _in_one_cell(value or ""), "text", kind)

    def month_columns(self) -> list[FormColumn]:
        """List the month, and the numbers that are likely to differ from month to month."""
        monthly = self.program.tariff.months.one_month
        varying = [
            question
            for question in self.questions
            if isinstance(self.program.inputs[question.name].kind, Number)
            and (
                question.urgency is Urgency.NEEDED
                or (question.name in monthly and question.urgency < Urgency.RARE)
            )
        ]
        columns = (column._replace(is_needed=False) for column in self.fact_columns(varying))
        return [FormColumn(self.say("month", "年月"), kinds.MONTH), *columns]

    def months(self) -> None:
        say, book = self.say, self.book
        sheet = book.sheet(say("", "月ごとの値"), "months")
        note = say(
            "Only for a run of months. Give a row to each month that has facts of its own, and add a column for any other fact.\n"
            f"Then run: yakkan bill {self.file} --months FIRST..LAST",
            "複数の月を続けて計算するときだけ使います。月ごとに違う値を1か月1行で書きます。ほかの事実の列も足せます。\n"
            f"計算: yakkan bill {self.file} --months 最初の月..最後の月",
        )
        book.rows(sheet, self.month_columns(), note)
        book.name_sheet(names.SHEET + names.MONTHS, sheet)
        sheet = book.sheet(say("", "検針日"), "reading_days")
        note = say(
            "Only for a run of months that are not calendar months. List the first day of each period, and the day after the last.",
            "暦月でない複数の月を続けて計算するときだけ使います。各算定期間の初日と、最後の期間の翌日を、順に書きます。",
        )
        book.rows(sheet, [FormColumn(say("Reading day", "検針日"), kinds.DATE)], note)
        book.name(names.READING_DAYS, sheet, 0, 0, (LAST_ROW, 0))

    def _readings(self) -> None:
        program, mask = self.program, self.blank.result.mask
        shown = [
            reading
            for name, reading in program.tariff.readings.items()
            if name in program.switchable and program.definitions[reading_switch(name)].bit & mask
        ]
        if not shown:
            return
        say, book, widths = self.say, self.book, (14, 18, 52, 52, 30)
        sheet = book.sheet(say("Readings", "解釈"))
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        lead = say(
            "The text allows two meanings in these places. Leave a cell empty to take the meaning that is used.",
            "約款の文言が二通りに読める箇所です。空欄のままなら「採用した解釈」で計算します。",
        )
        sheet.write_string(0, 0, lead, book.style("text"))
        meanings = [said.say(self.language) for said in names.MEANINGS.values()]
        heads = (say("Clause", "条項"), say("Meaning to take", "使う解釈"), *meanings, say("Name", "名前"))
        book.line(sheet, 2, [(head[:1].upper() + head[1:], "head") for head in heads], widths)
        for row, reading in enumerate(shown, 3):
            both = [(said.say(self.language), "words") for said in (reading.used, reading.other)]
            book.line(
                sheet,
                row,
                [(str(reading.clause or ""), "words"), ("", "input"), *both, (reading.name, "faint")],
                widths,
            )
            book.offer(sheet, (row, 1, row, 1), meanings)
            book.name(names.READING + reading.name, sheet, row, 1)

    def expected(self) -> None:
        say, book = self.say, self.book
        sheet = book.sheet(say("", "期待する値"), "expect")
        key = say(
            "Only for a value that each month or row has.",
            "月や行ごとに値があるものだけ、その年月や行のキーを書きます。",
        )
        columns = [
            FormColumn(say("Result", "計算する値"), kinds.TEXT),
            FormColumn(say("Month or row", "年月または行"), kinds.TEXT, key),
            FormColumn(names.EXPECTED.say(self.language)),
            FormColumn(say("Tolerance", "許容差")),
        ]
        note = say(
            f"Optional. yakkan test {self.file} checks that these values come out.",
            f"任意。ここに書いた値のとおりになるかを yakkan test {self.file} で確かめられます。",
        )
        book.rows(sheet, columns, note)
        sheet.set_column(0, 0, 44, book.style("text", kinds.TEXT))
        sheet.write_string(1, 0, self.guide.result(self.blank.result.name))
        book.offer(sheet, (1, 0, LAST_ROW, 0), self._results())
        book.name(names.EXPECT, sheet, 0, 0, (LAST_ROW, len(columns) - 1))


def _shown(held: Any, kind: Kind) -> str | dt.date:
    return calendar.to_date(held) if kind is kinds.DATE else Value(held, kind).text()


def _in_one_cell(written: Any) -> str:
    """Write a value of a case file as one cell holds it."""
    if isinstance(written, list):
        return "; ".join(map(_in_one_cell, written)) or "[]"
    if isinstance(written, dict):
        end = "to" if "to" in written else "until"
        return str(written["file"]) if "file" in written else f"{written['from']} {end} {written[end]}"
    return str(written)
