"""From periods to the months that count, and those that were refunded."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from kpension.arrays import FloatArray, IntArray
from kpension.errors import refusal
from kpension.inputs.earnings.periods import Period
from kpension.inputs.earnings.summary import RecordSummary, cancelled_months
from kpension.inputs.earnings.table import EarningsTable
from kpension.inputs.tables.months import spell
from kpension.text import Text


@dataclass(frozen=True, eq=False)
class Earnings:
    """One entry for each month that counts, in order; incomes are in the won of the day.

    Months bought back (추납) are entries too, all dated to the month in which they were paid for.
    """

    years: IntArray
    months: IntArray  # 1 to 12
    incomes: FloatArray
    # For each month: workplace, regional, voluntary, continued, bought_back, or "" if not stated.
    kinds: tuple[str, ...]
    unpaid_months: int = 0  # due and not paid (미납)
    exempt_months: int = 0  # 납부예외, which can be bought back
    refunded: "Earnings | None" = None  # the months that a refund cancelled, until it is repaid
    refund_amount: float | None = None  # won of the day
    ignored: tuple[Text | str, ...] = ()  # the columns, sheets and files that were not read
    warnings: tuple[Text, ...] = ()  # what was assumed or left unread, and could change a result
    basis: str | None = None  # of the file's incomes: monthly, yearly, or the sum for the period
    stated_total: int | None = None  # the months that the record itself counts
    ignored_rows: tuple[int, ...] = ()

    @property
    def refunded_months(self) -> int:
        return len(self.refunded) if self.refunded else 0

    @property
    def bought_back_months(self) -> int:
        return self.kinds.count("bought_back")

    def __len__(self) -> int:
        return len(self.incomes)


class _Month(NamedTuple):
    date: int
    period: Period
    kind: str


def history(periods: list[Period], summary: RecordSummary, table: EarningsTable) -> Earnings:
    paid = _paid_months(periods, table)
    refunded = [month for month in paid if "refunded" in month.period.said]
    counted = [month for month in paid if "refunded" not in month.period.said]
    listed = [month for month in counted if month.kind == "bought_back"]
    for month in listed:
        table.cautions.add("earnings.bought_back", month.period.name)
    bought = max(summary.bought_back - len(listed), 0)
    unmarked = replace(summary, refunded=max(summary.refunded - len(refunded), 0))
    if cancelled := cancelled_months(len(counted), bought, unmarked, table):
        first, last = counted[0].date, counted[cancelled - 1].date
        table.cautions.add("earnings.refunded", f"{spell(first)}~{spell(last)}")
        refunded, counted = refunded + counted[:cancelled], counted[cancelled:]
    if not counted:
        raise refusal("earnings.no_months", place=table.place())
    if bought:
        when = _month_of_purchase(counted, summary)
        table.cautions.add("earnings.bought_back", spell(when.date))
        counted += [when._replace(kind="bought_back")] * bought
    unpaid = sum(period.unpaid for period in periods)
    # The record's exempt rows may share a month with their neighbours.
    spanned = len({month for period in periods for month in range(period.first, period.last + 1)})
    exempt = min(sum(period.exempt for period in periods), max(spanned - len(paid) - unpaid, 0))
    whole_refund = refunded and len(refunded) == summary.refunded
    return replace(
        _earnings(counted),
        unpaid_months=unpaid,
        exempt_months=exempt,
        refunded=_earnings(refunded) if refunded else None,
        refund_amount=float(summary.refund_amount) or None if whole_refund else None,
    )


def _paid_months(periods: list[Period], table: EarningsTable) -> list[_Month]:
    periods = [period for period in periods if period.paid and period.monthly_income]
    periods.sort(key=lambda period: (period.first, period.last))
    months: list[_Month] = []
    for i, period in enumerate(periods):
        start, count = max(period.first, months[-1].date + 1 if months else 0), period.paid
        if period.joined_late and start == period.first + 1 and start + count > period.last + 1:
            count -= 1  # a month of leaving and joining again counts once
        elif start + count > period.last + 1:
            place, row = table.place(period.row), periods[i - 1].row.number
            raise refusal("earnings.overlap", place=place, row=row, month=spell(period.first))
        elif i == 0 and period.within_a_year:
            # A short first year runs up to the rest of the career.
            end = min([period.last + 1, *(later.first for later in periods[1:2])])
            start = max(start, end - count)
        elif start > period.first or (count < period.length and not period.within_a_year):
            table.cautions.add("earnings.placed", period.name)
        months += (_Month(date, period, period.kind) for date in range(start, start + count))
    return months


def _month_of_purchase(counted: list[_Month], summary: RecordSummary) -> _Month:
    """A month is bought at the contribution of the day: the last month that cost as much."""
    price = summary.bought_back_amount / summary.bought_back
    alike = [month for month in counted if abs(month.period.premium - price) < 0.01 * price]
    return (alike or counted)[-1]


def _earnings(months: list[_Month]) -> Earnings:
    months = sorted(months, key=lambda month: month.date)
    years, index = np.divmod(np.array([month.date for month in months], dtype=np.int64), 12)
    incomes = np.array([month.period.monthly_income for month in months])
    earnings = Earnings(years, index + 1, incomes, tuple(month.kind for month in months))
    for array in (earnings.years, earnings.months, earnings.incomes):
        array.flags.writeable = False
    return earnings
