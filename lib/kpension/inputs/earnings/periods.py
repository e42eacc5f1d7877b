"""The rows of an earnings history, each as the period of months that it covers."""

import re
from dataclasses import dataclass
from itertools import pairwise

from kpension.errors import refusal
from kpension.inputs.earnings.summary import SUMMARY_LABEL
from kpension.inputs.earnings.table import EarningsTable
from kpension.inputs.earnings.words import HEADING, REMARK, meaning
from kpension.inputs.tables.months import Calendar, Span, is_years, month_of_year, spell
from kpension.inputs.tables.numerals import is_number
from kpension.inputs.tables.rows import Location, Row
from kpension.inputs.tables.vocabulary import understand
from kpension.messages import message, term
from kpension.values import quoted

_KINDS = ("bought_back", "continued", "voluntary", "regional", "workplace")  # the first one wins
_EVENTS = {"acquired", "lost", "changed"}


@dataclass(eq=False)
class Period:
    """Dated here; `payments` fills in the months paid and what follows them."""

    row: Row
    said: set[str]  # what the row's remarks mean
    first: int
    last: int  # before `first` in the row that closes a list of changes
    day: int  # of the first month
    joined_late: bool = False  # cover began after the 1st, or was lost within its first month
    paid: int = 0  # months
    unpaid: int = 0
    exempt: int = 0
    monthly_income: float = 0.0
    premium: float = 0.0  # the contributions for each month paid, if they are given

    @property
    def length(self) -> int:
        return self.last - self.first + 1

    @property
    def within_a_year(self) -> bool:
        return self.first // 12 == self.last // 12

    @property
    def name(self) -> str:
        return f"{spell(self.first)}~{spell(self.last)}"

    @property
    def kind(self) -> str:
        return next((kind for kind in _KINDS if kind in self.said), "")


def read_periods(table: EarningsTable) -> tuple[list[Period], list[Row]]:
    """The periods, and the rows among or below them that are something else."""
    dates = table.columns.dates
    written = (row.cell(column) for row in table.body for column in dates.values())
    calendar = Calendar.of(written, workbook=not table.sheet.delimiter)
    periods, notes, year_above = [], [], ""
    for row in table.body:
        cells = {role: row.cell(column) for role, column in dates.items()}
        if _is_note(row, cells, table, calendar):
            notes.append(row)
            continue
        table.sheet.check_width(row, max(len(table.columns.names), dates.get("end", 0) + 1))
        if "year" in cells and len(cells) > 1:
            year_above = cells["year"] = cells["year"] or year_above
        periods.append(_period(row, cells, table, calendar))
    if "end" not in dates:
        _settle_ends(periods, table)
    return periods, notes


def _is_note(row: Row, dates: dict[str, str], table: EarningsTable, calendar: Calendar) -> bool:
    """A note, a total or a repeated header: a row with neither a date nor a stray income."""
    if any(calendar.span(cell, table.place(row)) for cell in dates.values()):
        return any(understand(cell).total for cell in dates.values())
    labels = [cell for cell in row.cells if not is_number(cell)]
    if SUMMARY_LABEL.match(row.cells[0]) or any(
        understand(cell).total or REMARK["average"].search(cell) for cell in labels
    ):
        return True
    income = table.income_cell(row)
    has_income = is_number(income) or (row.filled > 1 and re.match(r"\W?\d", income))
    mistyped = re.search(r"\d", income) and any(cell[:2].isdigit() for cell in dates.values())
    return not (month_of_year(dates.get("month", "")) or has_income or mistyped)


def _period(row: Row, cells: dict[str, str], table: EarningsTable, calendar: Calendar) -> Period:
    columns, place = table.columns, table.place(row)
    opening = next(iter(cells))
    closing = "end" if "end" in cells else opening
    start, end = (_read(role, cells, place, calendar) for role in (opening, closing))
    remarks = (own for own in enumerate(row.cells) if own[0] not in columns.counts.values())
    said = {word for i, cell in remarks if cell and (word := meaning(columns.name(i), cell))}
    period = Period(row, said, start.first, end.last, start.first_day or 1)
    if closing == "end" and HEADING["joining"].search(columns.name(columns.dates["start"])):
        period.joined_late = period.day > 1
    if closing == "end" and HEADING["leaving"].search(columns.name(columns.dates["end"])):
        if is_years(cells["end"]):
            raise refusal("earnings.lost_when", place=place)
        if not end.last_day:
            table.cautions.add("earnings.lost", cells["end"])
        period.last = _last_covered(end.last, end.last_day or 1)
        period.joined_late |= bool(start.first_day) and end.last == start.first
    elif period.length > 1 and end.last_day == 1:
        table.cautions.add("earnings.first", cells[closing])
    if period.length < 1:
        first, last = spell(period.first), spell(period.last)
        raise refusal("earnings.backwards", place=place, last=last, first=first)
    return period


def _read(role: str, cells: dict[str, str], place: Location, calendar: Calendar) -> Span:
    text = cells[role]
    if "year" in cells and role != "year" and (month := month_of_year(text)):
        date = _read("year", cells, place, calendar).first + month - 1
        return Span(date, date)
    if span := calendar.span(text, place):
        return span
    key = "earnings.not_a_date" if text else "earnings.no_date"
    ongoing = message("earnings.ongoing") if role == "end" or REMARK["ongoing"].search(text) else ""
    raise refusal(key, place=place, cell=quoted(text), role=term(role), ongoing=ongoing)


def _last_covered(month_lost: int, day: int) -> int:
    """Cover runs to the month of the day before its loss (National Pension Act, article 17)."""
    return month_lost if day > 1 else month_lost - 1


def _settle_ends(periods: list[Period], table: EarningsTable) -> None:
    """Rows with one date stand alone, or last for a stated time, or are dates of change."""
    columns = table.columns
    by_month = all(period.length == 1 for period in periods)
    if by_month and "start" in columns.dates and columns.counts.keys() == {"insured"}:
        for period in periods:
            period.last = period.first + table.count(period.row, "insured") - 1
        return
    ordered = sorted((period.first, period.last) for period in periods)
    apart = [first > last + 1 for (_, last), (first, _) in pairwise(ordered)]
    sparse = 2 * sum(apart) > len(apart)
    heading = " ".join(columns.names[column] for column in columns.dates.values())
    says_change = HEADING["change"].search(heading) or any(p.said & _EVENTS for p in periods)
    if "start" in columns.dates or (sparse and by_month and says_change):
        _until_next(periods, table)
    elif sparse and (by_month or all(table.is_by_year(period.row) for period in periods)):
        for period in periods:
            table.cautions.add(
                "earnings.sparse", spell(period.first) if by_month else period.name[:4]
            )


def _until_next(periods: list[Period], table: EarningsTable) -> None:
    """Dates of change: each income holds until the next row, and the last row ends the history."""

    def closes(period: Period) -> bool:
        return "lost" in period.said or table.income_cell(period.row).rstrip(" 원") in ("0", "-")

    ordered = sorted(periods, key=lambda period: (period.first, period.day, not closes(period)))
    if ordered and not closes(ordered[-1]):
        raise refusal("earnings.no_end", place=table.place(ordered[-1].row))
    for period in periods:
        period.last = period.first - 1
    for period, following in pairwise(ordered):
        if "lost" not in period.said:
            period.joined_late = "acquired" in period.said and period.day > 1
            period.last = _last_covered(following.first, following.day if closes(following) else 1)
