"""The form of a portfolio: a sheet with a row for each bill, in a workbook that is also the case that the rows share."""

from typing import Any

from yakkan.cases import form_names as names
from yakkan.diagnostics import Language
from yakkan.plan.program import Input
from yakkan.scaffold.blank_case import BlankCase
from yakkan.scaffold.forms.book import FormColumn
from yakkan.scaffold.forms.case_form import CaseForm
from yakkan.scaffold.forms.questions import Urgency
from yakkan.values import kinds


def rows_form(blank: BlankCase, file: str, language: Language) -> bytes:
    """Write the workbook of a portfolio, which will be saved as `file`. A fact that is set is shared, and has no column."""
    return _RowsForm(blank, file, language).written()


class _RowsForm(CaseForm):
    """The writer of a portfolio's form. Each of its tables starts with a column for the ids."""

    @property
    def _id(self) -> FormColumn:
        note = self.say(
            "What tells the bills apart, such as a supply point's 22 digits. The column holds text, so no digit is lost.",
            "請求を区別する番号 (22桁の供給地点特定番号など)。この列は文字列なので、桁は失われません。",
        )
        return FormColumn(names.ID, kinds.TEXT, note)

    def facts_sheet(self) -> Any:
        asked = [
            question
            for question in self.questions
            if question.name not in self.blank.given
            and question.urgency
            <= (Urgency.CONDITIONAL if self.program.inputs[question.name].columns else Urgency.OPTIONAL)
        ]
        columns = [self._id._replace(is_needed=True), *self.fact_columns(asked)]
        if self.program.tariff.edition.picked_by:
            note = self.say(
                "Only with --months, in place of the period: the day of the month on which the meter is read.",
                "--months で複数の月を計算するときだけ、期間の代わりに使います。毎月の検針日 (10日なら 10) を書きます。",
            )
            columns.append(FormColumn(names.READING_DAY.say(self.language), None, note))
        sheet = self.book.sheet(self.say("Rows", "一覧"))
        self.book.rows(sheet, columns)
        sheet.freeze_panes(1, 1)
        self.book.name_sheet(names.ROWS, sheet)
        return self.book.sheet(self.say("Shared facts", "共通の値"))

    def steps(self) -> list[str]:
        return [
            self.say(
                "Give each bill a row on the sheet Rows. Where a row leaves a fact empty, it takes the value on this sheet.",
                "請求1件ごとに、シート「一覧」に1行を記入します。一覧で空欄にした事実には、このシートの値を使います。",
            ),
            self.say(
                f"Save, and run: yakkan batch {self.file} --rows {self.file} -o bills.xlsx",
                f"上書き保存してから計算: yakkan batch {self.file} --rows {self.file} -o 結果.xlsx",
            ),
        ]

    def table_columns(self, wanted: Input) -> list[FormColumn]:
        return [self._id, *super().table_columns(wanted)]

    def table_note(self, wanted: Input) -> str:
        return self.say(
            "If each bill has rows of its own, give its id on each of them. "
            "If all bills share the table, leave id empty, or paste the table at A1 with its own header.",
            "請求ごとに違う表では、各行に一覧の id を書きます。"
            "すべての請求に共通の表では、id を空欄にするか、表を見出しごと A1 に貼り付けます。",
        )

    def months(self) -> None:
        sheet = self.book.sheet(self.say("", "月ごとの値"), "months")
        note = self.say(
            "Only with --months. Give a row to each id and month that has facts of its own.",
            "--months で複数の月を計算するときだけ使います。月ごとに違う値を、id と年月ごとに1行で書きます。",
        )
        self.book.rows(sheet, [self._id, *self.month_columns()], note)
        self.book.name_sheet(names.SHEET + names.MONTHS, sheet)

    def expected(self) -> None:
        """A portfolio is no test, so it has no such sheet."""
