"""Views of a batch of bills: why rows failed, the groups, the files that were written, and their looks in a workbook."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from attrs import evolve

from yakkan.diagnostics import Language, Text
from yakkan.evaluate.results import askable
from yakkan.explain.calculation import Calculation, replaced_in
from yakkan.explain.stamps import settings_text
from yakkan.portfolio.totals.keys import Key
from yakkan.report.document import GAP, Block, Cell, Document, Item, Row, Run, Table
from yakkan.report.figures import Figure
from yakkan.report.views.impact import places_of, with_unit
from yakkan.report.words import AMOUNT, CLAUSE, ITEM, REASON, ROW, TOTAL, suffixed
from yakkan.values.kinds import Choice, Number

if TYPE_CHECKING:
    from yakkan.portfolio.billing import Job
    from yakkan.portfolio.totals.grouped_bills import GroupTotal, GroupTotals
    from yakkan.report.failures import Failure

_SHOWN = 5
_MOST_GROUPS = 40
_FILES = {
    "output": Text("Results", "結果"),
    "ledger": Text("Ledger", "内訳"),
    "errors": Text("Errors", "エラー"),
    "groups": Text("Groups", "区分別"),
    "groups_ledger": Text("Ledger by group", "区分別の内訳"),
    "documents": Text("Documents", "計算書"),
}
_HEADS = {
    "id": Text("Id", "ID"),
    "rule": Text("Rule", "ルール"),
    "clause": CLAUSE,
    "label": ITEM,
    "steps": Text("Prorated under", "按分の条項"),
    "amount": AMOUNT,
    "file": Text("File", "ファイル"),
    "line": ROW,
    "fact": Text("Fact", "事実"),
    "message": REASON,
    "hint": Text("Hint", "対処"),
    "what_if": Text("What-if", "試算"),
    "at": Text("Place", "場所"),
}


def failed_rows_document(failures: "Sequence[Failure]", count: int) -> Document:
    """Give the commonest few messages of `count` bad rows, each with its first row, and count the rest."""
    items = []
    for row, bills, _ in failures[:_SHOWN]:
        place = Run(f"{row['file']}:{row['line']}  ", "strong")
        month = f" {row['month']}" if row.get("month") else ""
        tally = [Text(f" ({bills:,} bills in all)", f"（全 {bills:,} 件）")] * (bills > 1)
        items.append(Item([place, f"{row['id'] or '-'}{month}: ", Run(row["message"], tint="red"), *tally]))
    if more := count - sum(failure.bills for failure in failures[:_SHOWN]):
        items.append(Item(Text(f"... and {more:,} more", f"... ほか {more:,} 行")))
    return Document("", items)


def batch_document(
    good: int,
    bad: int,
    files: Mapping[str, Path | None],
    groups: Table | None = None,
    sites: int | None = None,
    stamps: Sequence[Text] = (),
) -> Document:
    """Give the first of any groups, count the rows that were billed and those that failed, and name each file that was written."""
    counts = Text(f"{good:,} calculated, {bad:,} failed", f"計算 {good:,} 件、誤り {bad:,} 件")
    if sites is not None:
        counts = Text(
            f"{counts.en}, in the months of {sites:,} site{'s' * (sites != 1)}",
            f"{sites:,} 地点の各月: {counts.ja}",
        )
    written = [Item([_FILES[role], f": {path}"]) for role, path in files.items() if path]
    blocks: list[Block] = [Item(Run(words, tint="yellow"), wraps=True) for words in stamps]
    if groups and (lines := groups.rows[:-1]):
        more = len(lines) - _MOST_GROUPS
        rest = [Row([Text(f"... and {more:,} more", f"... ほか {more:,} 区分")], "part")] * (more > 0)
        blocks += (evolve(groups, rows=[*lines[:_MOST_GROUPS], *rest, groups.rows[-1]]), GAP)
    return Document("", [*blocks, Item(Run(counts, "strong"), written)])


def sheet_stamp(calculations: Sequence[Calculation], language: Language) -> str:
    """Say in a few words what makes a workbook's rows a what-if: a version that was forced, and all that was replaced."""
    titles = (one.program.tariff.edition.full_title for one in calculations if one.is_forced)
    forced = (Text(f"Under {en}, whatever the period", f"期間にかかわらず {ja} を適用") for en, ja in titles)
    said = [*(words.say(language) for words in forced), *settings_text(replaced_in(calculations), language)]
    return "; ".join(dict.fromkeys(said))


class SheetLook(NamedTuple):
    """How the rows of a file look in a workbook. Each mapping is by a column's name, and the `tables` are further sheets."""

    name: str | Text
    language: Language
    heads: Mapping[str, Text] = {}
    choices: Mapping[str, Choice] = {}
    totals: Mapping[str, Fraction] = {}
    tables: Sequence[Table] = ()


def total_label(failed: int) -> Text:
    """Label the total of a workbook's rows, with the number of bad rows that it leaves out."""
    sheet = _FILES["errors"]
    partial = Text(
        f"{TOTAL.en}, without {failed:,} that failed (see the sheet {sheet.en})",
        f"{TOTAL.ja}（誤りの {failed:,} 件を除く。シート「{sheet.ja}」を参照）",
    )
    return partial if failed else TOTAL


def _result_heads(job: "Job") -> dict[str, Text]:
    """Head each result with its label and its unit, and with its name too if another has that label."""
    program = job.terms.any().program
    labels = {name: askable(program, name).declared.label for name in job.results if name not in job.optional}
    heads = {}
    for name, label in labels.items():
        is_shared = any(set(label) & set(other) for own, other in labels.items() if own != name)
        head, kind = suffixed(label, f" {name}" * is_shared), job.results[name]
        heads[name] = with_unit(head, kind.unit) if isinstance(kind, Number) else head
    return heads


def sheet_looks(job: "Job", totals: "GroupTotals", failed: int) -> tuple[SheetLook, SheetLook, SheetLook]:
    """Return the looks of the results, the ledger and the errors."""
    heads, sums = _result_heads(job), totals.whole.totals
    choices = {name: kind for name in heads if isinstance(kind := job.results[name], Choice)}
    tables = (
        [groups_table(job, totals, failed), *[_ledger_table(totals, failed)] * bool(totals.whole.lines)]
        if totals.by
        else []
    )
    first = next(iter(job.results))
    return (
        SheetLook(
            _FILES["output"],
            job.language,
            {"id": _HEADS["id"], "what_if": _HEADS["what_if"], **_month(job), **heads},
            choices,
            sums,
            tables,
        ),
        SheetLook(
            _FILES["ledger"],
            job.language,
            _HEADS | _month(job),
            {},
            {"amount": sums[first]} if first in sums else {},
        ),
        SheetLook(_FILES["errors"], job.language, _HEADS | _month(job)),
    )


def _month(job: "Job") -> dict[str, Text]:
    return {"month": Text("Month", "月")} if job.by_month else {}


def _key_cells(totals: "GroupTotals", key: Key) -> list[Cell]:
    return [one.words(value) for one, value in zip(totals.by, key, strict=True)]


def groups_table(job: "Job", totals: "GroupTotals", failed: int = 0) -> Table:
    """Return a table with a row for each group, and their total."""
    heads, groups, whole = _result_heads(job), totals.groups, totals.whole
    places = {
        name: places_of([total, *(one.totals[name] for _, one in groups)])
        for name, total in whole.totals.items()
    }

    def figures(group: "GroupTotal") -> list[Cell]:
        counts = (group.cases, group.bills)[not job.by_month :]
        return [
            *(Figure(Fraction(count), 0) for count in counts),
            *(Figure(group.totals[name], own) for name, own in places.items()),
        ]

    rows = [Row([*_key_cells(totals, key), *figures(group)]) for key, group in groups]
    rows.append(Row([total_label(failed), *[None] * (len(totals.by) - 1), *figures(whole)], "total"))
    counted = (Text("Customers", "需要家数"), Text("Bills", "請求件数"))[not job.by_month :]
    return Table(
        _FILES["groups"], [*(one.label for one in totals.by), *counted, *map(heads.__getitem__, places)], rows
    )


def _ledger_table(totals: "GroupTotals", failed: int) -> Table:
    """Return a table with a row for each line of each group's ledger."""
    rows = [
        Row([*_key_cells(totals, key), head.clause, head.label, Figure(amount, places_of([amount]))])
        for key, group in totals.groups
        for head, amount in group.ledger
    ]
    total = sum(totals.whole.lines.values(), Fraction(0))
    rows.append(
        Row([total_label(failed), *[None] * (len(totals.by) + 1), Figure(total, places_of([total]))], "total")
    )
    return Table(_FILES["groups_ledger"], [*(one.label for one in totals.by), CLAUSE, ITEM, AMOUNT], rows)
