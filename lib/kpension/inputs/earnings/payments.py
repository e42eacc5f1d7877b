"""What was paid in each period of an earnings history: for how many months, and on what income."""

import re

from kpension.errors import refusal
from kpension.inputs.earnings.periods import Period
from kpension.inputs.earnings.table import EarningsTable
from kpension.inputs.earnings.words import INCOME
from kpension.inputs.tables.months import spell
from kpension.inputs.tables.numerals import is_missing
from kpension.inputs.tables.rows import Location
from kpension.values import quoted

# Monthly incomes outside these are refused, or warned of, as being in the wrong unit.
_POSSIBLE_WON = (10_000, 10_000_000_000)
_LIKELY_WON = (70_000, 100_000_000)  # the lowest insured income was 70,000 won


def fill_in(period: Period, table: EarningsTable) -> None:
    """The month of joining late is left out (article 17(1)), unless a count says it was paid."""
    counts = table.columns.counts
    late = period.joined_late and period.kind != "continued" and period.length > 0
    stated = counts.keys() & {"paid", "insured"}
    if late and stated and sum(table.count(period.row, role) for role in counts) < period.length:
        period.first, period.joined_late = period.first + 1, False
    period.paid, period.unpaid, period.exempt = _months(period, table)
    if period.paid and table.income_cell(period.row) != "-":
        period.monthly_income = _monthly_income(period, table)
        premium = table.columns.premium
        amount = "" if premium is None else re.sub(",| ?원$", "", period.row.cell(premium))
        if re.fullmatch(r"\d+(?:\.\d+)?", amount):
            period.premium = float(amount) / period.paid
    if late and not stated:  # only now, as a sum of income covers that month too
        table.cautions.add("earnings.acquired", spell(period.first))
        period.first, period.joined_late = period.first + 1, False
        period.paid = max(period.paid - 1, 0)
        period.unpaid, period.exempt = (
            min(n, period.length) for n in (period.unpaid, period.exempt)
        )


def _months(period: Period, table: EarningsTable) -> tuple[int, int, int]:
    """Those paid, unpaid and exempt, from the row's counts and its marks together."""
    row, columns = period.row, table.columns.counts
    counts = {role: table.count(row, role) for role in columns}
    unpaid, exempt = counts.get("unpaid", 0), counts.get("exempt", 0)
    paid = counts.get("paid", counts.get("insured", period.length))
    # Months "insured" may be counted before or after those that were missed.
    if "paid" not in counts and paid == period.length:
        paid -= unpaid + exempt
    left = period.length - paid - unpaid - exempt
    if "paid" not in counts and left and (unpaid or exempt):
        raise refusal(
            "earnings.missed_included", place=table.place(row), paid=paid, missed=unpaid + exempt
        )
    # A shortfall over several years that nothing explains is more likely a mistyped date.
    explained = "paid" in counts or paid == 0 or period.within_a_year
    if not 0 <= paid <= period.length or (left > 0 and not explained):
        column = columns.get("paid", next(iter(columns.values())))
        place, cell = table.place(row, column), quoted(row.cell(column))
        first, last = spell(period.first), spell(period.last)
        raise refusal("earnings.months_misfit", place=place, cell=cell, first=first, last=last)
    marked = period.said & {"unpaid", "exempt"} if period.kind != "bought_back" else set()
    if (left < 0 and paid) or (marked and counts.get("paid") == period.length):
        raise refusal("earnings.overmarked", place=table.place(row), paid=paid, of=period.length)
    if marked and "paid" not in counts and not (unpaid or exempt):
        paid, left = 0, paid
    # In the Service's record, months that are neither paid nor unpaid are exempt.
    like_record = {"paid", "unpaid"} <= counts.keys() and not table.is_by_year(row)
    if "exempt" in marked or (like_record and not marked):
        exempt += max(left, 0)
    elif marked and not unpaid:
        unpaid = left
    return paid, unpaid, exempt


def _monthly_income(period: Period, table: EarningsTable) -> float:
    cell = table.income_cell(period.row)
    place = table.place(period.row, table.columns.income.column)
    if is_missing(cell):
        raise refusal("earnings.no_income", place=place)
    if income := table.income(period.row):
        income /= _months_covered(period, table, place)
    if cell.endswith(("%", "‰")) or (income and not _POSSIBLE_WON[0] <= income <= _POSSIBLE_WON[1]):
        raise refusal("earnings.impossible", place=place, cell=quoted(cell), income=income)
    in_doubt_already = table.columns.income.basis is None and period.length > 1
    if income and not in_doubt_already and not _LIKELY_WON[0] <= income <= _LIKELY_WON[1]:
        table.cautions.add("earnings.unlikely", period.name)
    return income


def _months_covered(period: Period, table: EarningsTable, place: Location) -> int:
    """How many months' income the row's figure is."""
    basis, heading = table.columns.income.basis, table.columns.headings[table.columns.income.column]
    length, by_year = period.length, table.is_by_year(period.row)
    if basis is None and by_year:
        raise refusal("earnings.cell_basis", place=place)
    if basis in (None, "monthly"):
        if basis is None and length > 1:
            table.cautions.add("earnings.monthly", quoted(heading))
        return 1
    # In tax papers, 총급여 is a year's pay.
    if length == 12 or (basis == "sum" and not (length > 12 and "총급여" in heading)):
        if period.unpaid:
            raise refusal(
                "earnings.sum_of_what", place=place, paid=period.paid, unpaid=period.unpaid
            )
        return period.paid
    is_rate = INCOME["yearly_rate"].search(table.columns.name(table.columns.income.column))
    if length > 1 and (length % 12 or (by_year and not is_rate)):
        raise refusal("earnings.yearly_or_sum", place=place, months=length)
    if length > 1 and not is_rate:
        table.cautions.add("earnings.yearly", period.name)
    return 12
