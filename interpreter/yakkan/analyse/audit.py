"""The audit of an invoice against a case: what differs, where the difference starts, and what would account for it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from attrs import asdict, evolve, frozen

from yakkan.analyse.invoices.checks import InvoiceCheck
from yakkan.analyse.invoices.review import Review, blamed, review_of
from yakkan.cases.invoices import Invoice, InvoiceLine
from yakkan.cases.month_facts import read_months
from yakkan.diagnostics import Faults, Place, Text, YakkanError, error
from yakkan.explain.bill import Bill, ReadingInForce
from yakkan.explain.calculation import Calculation
from yakkan.run.months import Month, MonthRun, Scenario, in_month, months_asked, run_each, run_months
from yakkan.run.schedule import Schedule
from yakkan.values.calendar import month_text
from yakkan.values.kinds import ListOf, Number
from yakkan.values.shown import Value


class OtherMeaning(NamedTuple):
    """A reading whose other meaning would make some figures agree, and spoil none."""

    reading: ReadingInForce
    settles: tuple[InvoiceCheck, ...]

    @property
    def meaning(self) -> Text:
        return evolve(self.reading, is_other=not self.reading.is_other).meaning


class OtherFact(NamedTuple):
    """A fact that, at the invoice's value, would make some other figures agree too, and spoil none."""

    fact: str
    label: Text
    value: Value
    settles: tuple[InvoiceCheck, ...]


@frozen(eq=False)
class MonthAudit(Review):
    """The audit of one month's `lines`. `earliest` is the figure that is blamed for the differences."""

    month: str
    bill: Bill
    invoice: Invoice
    lines: tuple[InvoiceLine, ...]
    earliest: InvoiceCheck | None = None
    other_fact: OtherFact | None = None
    other_meanings: tuple[OtherMeaning, ...] = ()


@frozen(eq=False, repr=False)
class Audit:
    """The audit of a whole invoice: the case's `run`, and the audit of each month that the invoice has lines for."""

    invoice: Invoice
    run: MonthRun
    months: tuple[MonthAudit, ...]

    def __repr__(self) -> str:
        return f"<Audit of {self.invoice.file}: {'agrees' if self.agrees else 'differs'}>"

    @property
    def checks(self) -> tuple[InvoiceCheck, ...]:
        return tuple(check for month in self.months for check in month.checks)

    @property
    def agrees(self) -> bool:
        """Whether every figure that could be checked agrees, and the invoice adds up."""
        return all(month.adds_up and not month.differing for month in self.months)

    @property
    def is_complete(self) -> bool:
        """Whether every line and column of the invoice was checked, and no line of the bill is left out."""
        return not self.invoice.unread and not any(month.unchecked or month.unlisted for month in self.months)


def audit_of(schedule: Schedule, invoice: Invoice, months: str | None = None) -> Audit:
    """Check each figure of an invoice against the case's bill for its month."""
    schedule = evolve(
        schedule, warnings=(*schedule.warnings, *invoice.warnings, *_other_month(schedule, invoice))
    )
    shown = _months(schedule, invoice, months)
    run, faults, audits = run_months(schedule, shown), Faults(), []
    for month in run.steps:
        lines = [line for line in invoice.lines if shown is None or month_text(line.month or 0) == month.name]
        if lines:
            with faults.gathering(), in_month(month.name):
                audits.append(_audited(month, invoice, lines))
    faults.raise_any()
    if not any(check.target.name for audit in audits for check in audit.checks):
        raise error(
            "nothing-to-audit",
            "no name in this invoice is the tariff's, so nothing can be checked",
            "この請求書には約款の名前やラベルが1つもないため、照合できません",
            Place(invoice.file),
            Text(
                "Use the labels that yakkan bill prints, or the names that yakkan show TARIFF lists.",
                "yakkan bill が表示するラベルか、yakkan show TARIFF が表示する名前を使ってください。",
            ),
        )
    return Audit(invoice, run, tuple(_with_other_meanings(audits, run)))


def _other_month(schedule: Schedule, invoice: Invoice) -> Iterator[Text]:
    """Warn if an invoice's title names another month than the case's. Suppliers differ by one in how they name a month."""
    own = schedule.own_month
    if own is not None and invoice.titled and not invoice.months:
        for month in (month for month in invoice.titled if abs(month - own) > 1):
            said, billed = month_text(month), month_text(own)
            yield Text(
                f"The invoice's title says {said}, but the case is for {billed}.",
                f"請求書の表題には {said} とありますが、ケースは {billed} のものです。",
            )
            return


def _months(schedule: Schedule, invoice: Invoice, asked: str | None) -> range | None:
    """Find the months to run so as to cover an invoice, or None if it is for the case's own period."""
    listed = invoice.months
    if not listed:
        if months_asked(schedule, asked) is not None:
            raise error(
                "missing-column",
                "for a run of months, the invoice needs a month column",
                "複数の月を照合するには、請求書に month の列が必要です",
                Place(invoice.file),
            )
        return None
    if asked is None and listed == [schedule.own_month] and not schedule.listed:
        return None
    own = schedule.own_month if not schedule.listed else None
    whole = schedule.listed or range(min(listed[0], listed[0] if own is None else own), listed[-1] + 1)
    if asked is None:
        return range(min(whole.start, listed[0]), listed[-1] + 1)
    whole = read_months(asked)
    for line in invoice.lines:
        if line.month is not None and line.month not in whole:
            name = month_text(line.month)
            raise error(
                "month-out-of-run",
                f"{name} is not in {asked}",
                f"{name} は {asked} に含まれません",
                line.name.place,
            )
    return range(whole.start, listed[-1] + 1)


def _audited(month: Month, invoice: Invoice, lines: Sequence[InvoiceLine]) -> MonthAudit:
    bill = month.calculation.bill()
    review = review_of(invoice, lines, bill)
    audit = MonthAudit(
        **asdict(review, recurse=False),
        month=month.name,
        bill=bill,
        invoice=invoice,
        lines=tuple(lines),
        earliest=blamed(review, bill),
    )
    return (
        evolve(audit, other_fact=next(_other_facts(audit, audit.earliest), None)) if audit.earliest else audit
    )


def _with_other_meanings(audits: Sequence[MonthAudit], run: MonthRun) -> Iterator[MonthAudit]:
    """Add to each month the readings that would account for its differences. The case is run again for each reading."""
    suspects = [_readings(audit) if audit.differing else [] for audit in audits]
    names = dict.fromkeys(used.reading.name for readings in suspects for used in readings)
    scenarios = [Scenario(run.schedule, [], name) for name in names]
    flipped = dict(zip(names, run_each(scenarios, run.shown), strict=True))
    for audit, readings in zip(audits, suspects, strict=True):
        meanings = [
            OtherMeaning(used, settles)
            for used in readings
            if isinstance(other := flipped[used.reading.name], MonthRun)
            and (settles := _settled(audit, other.months[audit.month]))
        ]
        yield evolve(audit, other_meanings=tuple(sorted(meanings, key=lambda other: -len(other.settles))))


def _readings(audit: MonthAudit) -> list[ReadingInForce]:
    """List the readings that can be switched, and that bore on the bill or on a figure which differs."""
    calculation = audit.bill.calculation
    targets = [check.target for check in audit.differing if not check.target.is_line]
    bills = [audit.bill, *(calculation.explain(target.name, *target.row) for target in targets)]
    return list(
        {used.reading.name: used for bill in bills for used in bill.readings if used.can_switch}.values()
    )


def _place(check: InvoiceCheck) -> tuple[object, ...]:
    """Return what makes a check that of the same figure, whatever it was compared with."""
    return check.line.name, check.column, check.target.label if check.flaw == "missing" else None


def _settled(audit: MonthAudit, calculation: Calculation) -> tuple[InvoiceCheck, ...]:
    """Find the differing figures that agree under another calculation; none, if it spoils any or cannot be billed."""
    try:
        after = review_of(audit.invoice, audit.lines, calculation.bill())
    except YakkanError:
        return ()
    left = set(map(_place, after.differing))
    if not left <= set(map(_place, audit.differing)) or len(after.unchecked) > len(audit.unchecked):
        return ()
    return tuple(check for check in audit.differing if _place(check) not in left)


def _other_facts(audit: MonthAudit, earliest: InvoiceCheck) -> Iterator[OtherFact]:
    """Try the invoice's value of the earliest figure for each fact that the figure is, or merely rounds."""
    calculation, (held, kind, _) = audit.bill.calculation, earliest.calculated
    for entry in () if earliest.flaw else earliest.target.behind(audit.bill):
        wanted = calculation.program.inputs.get(entry.name)
        if wanted is None or isinstance(wanted.kind, ListOf) or entry.value.held is None or held is None:
            continue
        is_alike = (
            isinstance(kind, Number) and isinstance(wanted.kind, Number) and wanted.kind.unit == kind.unit
        )
        is_near = is_alike and isinstance(kind, Number) and abs(entry.value.held - held) < kind.unit.scale
        if (entry.name == earliest.target.name and earliest.column == "figure") or is_near:
            value = Value(earliest.invoiced.held, wanted.kind)
            facts = evolve(calculation.facts, values={**calculation.facts.values, entry.name: value.held})
            settles = _settled(audit, evolve(calculation, facts=facts))
            if earliest in settles and len(settles) > 1:
                yield OtherFact(entry.name, entry.label, value, settles)
