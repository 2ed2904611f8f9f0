"""The sentences of an audit: its verdict, what explains a difference, and what could not be checked."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction

from attrs import evolve

from yakkan.analyse.audit import Audit, MonthAudit
from yakkan.analyse.invoices.checks import InvoiceCheck
from yakkan.diagnostics import Text
from yakkan.report.figures import yen
from yakkan.report.words import listed, typeset, value_text
from yakkan.values import kinds
from yakkan.values.shown import Value

COLUMNS = {"quantity": Text("quantity", "数量"), "price": Text("unit price", "単価")}
_UNCHECKED = {
    "outside": Text(
        "Outside the tariff, so taken as printed and not checked: {}.",
        "約款外のため、請求書の値のまま扱い、照合していません: {}",
    ),
    "blank": Text("No figure, so not checked: {}.", "金額が空欄のため、照合していません: {}"),
    "uncalculated": Text(
        "Not checked, since the case lacks the facts: {}.",
        "ケースに必要な事実がないため、照合していません: {}",
    ),
    "quantity": Text(
        "The bill has no quantity like the one printed, so only the amount was checked: {}.",
        "記載の数量と比べられる数量が計算にないため、金額だけを照合しました: {}",
    ),
    "price": Text(
        "The bill has no price like the one printed, so that was not checked: {}.",
        "記載の単価と比べられる単価が計算にないため、単価は照合していません: {}",
    ),
}
_SLIPS = {
    "left_out": Text(
        "{} is listed, but the total leaves it out.", "{} は記載されていますが、合計に反映されていません。"
    ),
    "counted_twice": Text(
        "The total counts {} once too often.", "合計には {} が余分に 1 回算入されています。"
    ),
    "added": Text(
        "The total adds {}, which should be taken off.", "{} は差し引く項目ですが、合計には加算されています。"
    ),
}


def _filled(pattern: Text, words: Text) -> Text:
    return Text(pattern.en.format(words.en), pattern.ja.format(words.ja))


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _yen(amount: Fraction, *, plus: bool = False) -> str:
    return str(evolve(yen(amount, plus=plus), unit="円"))


def _said(value: Value) -> Text:
    if kinds.is_money(value.kind) and value.held is not None:
        return Text.plain(_yen(value.held))
    return Text(*map(typeset, value_text(value)))


def label_of(check: InvoiceCheck) -> Text:
    """Name a figure by its target's label, and its column if it is a quantity or a price."""
    label = Text.plain(check.line.name.text) if check.flaw == "resembles" else check.target.label
    column = COLUMNS.get(check.column) or COLUMNS.get(check.target.column)
    return Text(f"{label.en}, {column.en}", f"{label.ja}の{column.ja}") if column else label


def verdict(audit: Audit) -> Text:
    """Say how many of the figures differ, and how much could not be checked. Only a complete audit says "all"."""
    count, wrong = len(audit.checks), sum(not check.agrees for check in audit.checks)
    figures = _counted(count, "figure")
    if wrong:
        said = [
            Text(
                f"{wrong} of {figures} differ{'s' * (wrong == 1)}.",
                f"{count} 件のうち {wrong} 件が一致しません。",
            )
        ]
    elif audit.agrees and audit.is_complete:
        said = [
            Text(
                f"All {figures} agree." if count > 1 else "The figure agrees.",
                f"{count} 件すべて一致します。",
            )
        ]
    else:
        said = [Text(f"{figures} agree{'s' * (count == 1)}.", f"照合した {count} 件は一致します。")]
    if not wrong and not audit.agrees:
        said.append(Text("The invoice does not add up.", "請求書の各項目の和が合計と合いません。"))
    if lines := sum(len(month.unchecked) for month in audit.months):
        said.append(
            Text(
                f"{_counted(lines, 'line')} could not be checked.",
                f"照合できなかった行が {lines} 行あります。",
            )
        )
    if not wrong and (lines := sum(len(month.unlisted) for month in audit.months)):
        said.append(
            Text(
                f"The invoice lacks {lines} of the bill's lines.",
                f"計算した料金のうち {lines} 項目が請求書にありません。",
            )
        )
    if audit.invoice.unread:
        columns = listed(map(Text.plain, audit.invoice.unread))
        said.append(_filled(Text("Columns not read: {}.", "読んでいない列があります ({})。"), columns))
    return Text(" ".join(words.en for words in said), "".join(words.ja for words in said))


def findings(month: MonthAudit) -> Iterator[Text]:
    """Yield a sentence for the cause, for each thing that would explain it, and for all that was not checked."""
    if month.slip and month.earliest is month.total:
        yield _filled(_SLIPS[month.slip.how], Text.plain(month.slip.line.name.text))
    elif month.earliest:
        yield from _cause(month.earliest, month)
    yield from (_flaw(check) for check in month.differing if check.flaw and check is not month.earliest)
    if month.addition and not month.adds_up and not (month.slip and month.slip.how == "counted_twice"):
        rows, total = _yen(month.addition.rows), _yen(month.addition.total)
        yield Text(
            f"The invoice does not add up: its lines come to {rows}, and its total is {total}.",
            f"請求書の各項目を足すと {rows} になり、請求書の合計 {total} と合いません。",
        )
    yield from _alternatives(month)
    for check in month.guessed:
        name, label = check.line.name.text, check.target.label
        yield Text(f"{name} was checked as {label.en}.", f"{name} は {label.ja} として照合しました。")
    for why, pattern in _UNCHECKED.items():
        if names := [Text.plain(one.line.name.text) for one in month.unchecked if one.why == why]:
            yield _filled(pattern, listed(names))
    outside = Counter((one.line.name.text, one.amount) for one in month.outside if one.amount)
    if twice := [Text.plain(name) for (name, _), count in outside.items() if count > 1]:
        pattern = Text(
            "Listed more than once, with the same amount: {}.", "同じ金額で複数回記載されています: {}"
        )
        yield _filled(pattern, listed(twice))
    if month.unlisted:
        pattern = Text("On the bill, but not on the invoice: {}.", "計算した料金にあり、請求書にない項目: {}")
        yield _filled(pattern, listed(target.label for target in month.unlisted))


def _cause(check: InvoiceCheck, month: MonthAudit) -> Iterator[Text]:
    """Say which figure is to blame, and whether its row accounts for the difference in the total."""
    if check.flaw:
        yield _flaw(check)
    else:
        label, invoiced, calculated = label_of(check), _said(check.invoiced), _said(check.calculated)
        where = ", ".join(filter(None, (check.target.name, str(check.target.clause or ""))))
        where = f" ({where})" if where else ""
        clause = f" ({check.target.clause})" if check.target.clause else where
        source = (
            Text("the case gives", "ケースからの計算は")
            if where
            else Text("its other lines give", "他の行からの計算は")
        )
        yield Text(
            f"The difference starts at {label.en}{where}: the invoice has {invoiced.en}, and {source.en} {calculated.en}.",
            f"食い違いの原因は {label.ja}{clause} です。請求書は {invoiced.ja}、{source.ja} {calculated.ja} です。",
        )
    if check.is_amount and check.invoiced.held * check.calculated.held < 0:
        yield (
            Text("It is charged, where it should be taken off.", "差し引くべき額が加算されています。")
            if check.invoiced.held > 0
            else Text("It is taken off, where it should be charged.", "加算すべき額が差し引かれています。")
        )
    if check is month.total and _adds_rounded_lines(month):
        yield Text(
            "The invoice adds up lines that were each rounded first, and the tariff does not.",
            "請求書は各項目を先に端数処理してから合計しています。約款による計算とは、その分だけ異なります。",
        )
    total = month.total.difference if month.total and not month.total.agrees else None
    row = (
        [check]
        if check.is_amount
        else [one for one in month.differing if one.line is check.line and one.is_amount]
    )
    gap = row[0].difference if row and row[0] is not month.total else None
    if total and gap and abs(total.held - gap.held) < 1:
        amount = _yen(total.held, plus=True)
        yield Text(
            f"That accounts for the whole of the total's difference, {amount}.",
            f"合計の差 {amount} は、これですべて説明できます。",
        )


def _adds_rounded_lines(month: MonthAudit) -> bool:
    """Whether the total is just the sum of the printed rows, which differ from the bill's only by their rounding."""
    is_exact = month.addition is not None and month.addition.rows == month.addition.total
    return (
        is_exact and len(month.differing) == 1 and any(check.outcome == "rounded" for check in month.checks)
    )


def _flaw(check: InvoiceCheck) -> Text:
    name, label, amount = check.line.name.text, check.target.label, _yen(check.calculated.held)
    if check.flaw == "missing":
        return Text(
            f"The invoice has no line for {label.en}, {amount}.",
            f"{label.ja} ({amount}) の行が請求書にありません。",
        )
    if check.flaw == "repeated":
        return Text(
            f"{name} is on the invoice more than once.", f"{name} が請求書に重複して記載されています。"
        )
    if check.flaw == "resembles":
        return Text(
            f"{name} resembles {label.en}, which another line already gives. If it is from outside the tariff, rename it.",
            f"{name} は {label.ja} に似ていますが、その額は別の行に記載済みです。約款外の項目であれば、名前を変えてください。",
        )
    return Text(
        f"The amount of {name} is not its quantity times its price, {amount}.",
        f"{name} の金額が、数量 × 単価 ({amount}) と合いません。",
    )


def _extent(settles: Sequence[InvoiceCheck], month: MonthAudit) -> Text:
    """Say which of a month's differences an explanation would settle."""
    if len(settles) == len(month.differing):
        return Text("every figure would agree", "すべての値が一致します")
    en, ja = listed(map(label_of, settles))
    return Text(f"these would agree: {en}", f"{ja} は一致します")


def _alternatives(month: MonthAudit) -> Iterator[Text]:
    """Yield the other fact and the other readings under which some figures would agree."""
    if other := month.other_fact:
        value, extent = value_text(other.value), _extent(other.settles, month)
        yield Text(
            f"With {other.fact} at {value.en}, {extent.en}.",
            f"{other.label.ja} ({other.fact}) を {value.ja} とすれば、{extent.ja}。",
        )
    for found in month.other_meanings:
        reading, extent = found.reading.reading, _extent(found.settles, month)
        setting = f"readings: {{{reading.name}: {'used' if found.reading.is_other else 'other'}}}"
        clause = str(reading.clause or reading.name)
        yield Text(
            f"Under the other meaning of {clause} ({found.meaning.en}), {extent.en}. To take it, write {setting} in the case.",
            f"{clause} の別の解釈 (「{found.meaning.ja}」) によれば、{extent.ja}。この解釈で計算するには、ケースに {setting} と書きます。",
        )
