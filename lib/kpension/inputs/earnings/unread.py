"""What an earnings file holds beyond its periods, and whether it could matter."""

import re
from collections.abc import Sequence

from kpension.errors import InputError, refusal
from kpension.inputs.earnings.columns import Columns
from kpension.inputs.earnings.periods import Period
from kpension.inputs.earnings.summary import SUMMARY_LABEL
from kpension.inputs.earnings.table import EarningsTable, has_figures
from kpension.inputs.earnings.words import HEADING, INCOME, MARK, REMARK, meaning
from kpension.inputs.tables.numerals import is_number
from kpension.inputs.tables.rows import Row
from kpension.inputs.tables.sheets import Sheet
from kpension.inputs.tables.vocabulary import understand
from kpension.messages import message
from kpension.text import Text
from kpension.values import quoted

_is_telling = REMARK["telling"].search


def check_columns(table: EarningsTable, periods: list[Period]) -> list[Text]:
    """The columns that were not read."""
    columns, cautions, income = table.columns, table.cautions, table.columns.income.column
    if INCOME["plain"].sub("", columns.names[income]):
        cautions.add("earnings.text", quoted(columns.headings[income]))
    used = {*columns.dates.values(), *columns.counts.values(), income}
    ignored = []
    for column in sorted(set(range(max(period.row.width for period in periods))) - used):
        name = columns.name(column)
        if "paid" not in columns.counts:
            _check_states(column, periods, table)
        cells = {p: cell for p in periods if (cell := p.row.cell(column)) not in ("", "-", "~")}
        unread = [cell for cell in cells.values() if not meaning(name, cell)]
        if not unread:
            continue
        heading = quoted(columns.headings[column]) if name else str(column + 1)
        ignored.append(message("earnings.unread_column", heading=heading))
        if column == columns.premium:
            if "paid" not in columns.counts and not _in_step(periods):
                cautions.add("earnings.premium", heading)
        elif not _is_harmless(column, unread, columns):
            cautions.add("earnings.column", f"{heading} ({quoted(_example(unread))})")
        else:
            for period, cell in cells.items():
                if period.paid and cell in unread and _is_telling(cell):
                    cautions.add("earnings.text", f"{quoted(cell)} ({period.name})")
    return ignored


def _example(cells: list[str]) -> str:
    """The cell that most likely matters: a telling one, or else the rarest."""
    return min(dict.fromkeys(cells), key=lambda cell: (not _is_telling(cell), cells.count(cell)))


def _check_states(column: int, periods: list[Period], table: EarningsTable) -> None:
    """Months that were counted though marked as lost, or left blank where others say 'paid'."""
    cells = {period.name: period.row.cell(column) for period in periods if period.monthly_income}
    said = {when: meaning(table.columns.name(column), cell) for when, cell in cells.items()}
    marks_payment = "paid" in said.values()
    for when, cell in cells.items():
        if said[when] == "lost":
            table.cautions.add("earnings.text", f"{quoted(cell)} ({when})")
        elif marks_payment and cell in ("", "-"):
            table.cautions.add("earnings.blank", when)


def _in_step(periods: list[Period]) -> bool:
    """Whether contributions are one share of income throughout, for a month or for each period."""
    paid = [period for period in periods if period.monthly_income]
    for_period = [period.premium / period.monthly_income for period in paid]
    for_month = [share * period.paid for share, period in zip(for_period, paid, strict=True)]
    return any(0 < max(shares) < 1.01 * min(shares) for shares in (for_period, for_month))


def _is_harmless(column: int, cells: list[str], columns: Columns) -> bool:
    name = columns.name(column)
    if HEADING["person"].fullmatch(name):
        return len(set(cells)) == 1
    if not name:  # row numbers
        return column == 0 and all(cell.isdecimal() and len(cell) < 5 for cell in cells)
    if HEADING["not_counted"].search(name):
        nothing = all(re.fullmatch(r"0+ ?(?:원|개월)?|없음|none", cell.lower()) for cell in cells)
        return nothing or ("unpaid" in columns.counts and bool(MARK["unpaid"].search(name)))
    names_employer = columns.is_record and HEADING["remarks"].fullmatch(name)
    if names_employer or ("paid" in columns.counts and "보험료" in name):
        return True
    is_plain = HEADING["only_harmless"].fullmatch(name) and not _is_telling(name)
    return column in columns.spare or bool(is_plain)


def check_total_row(table: EarningsTable, periods: list[Period], notes: list[Row]) -> None:
    totals = [row for row in notes if any(map(REMARK["grand_total"].fullmatch, row.cells))]
    if len(totals) != 1 or totals[0].number < periods[-1].row.number:
        return
    total = totals[0]
    for role, column in table.columns.counts.items():
        if re.match(r"\d{1,4} ?(?:개월)?$", total.cell(column)):
            stated = table.count(total, role)
            summed = sum(table.count(period.row, role) for period in periods)
            if stated != summed:
                place = table.place(total, column)
                raise refusal("earnings.months_total", place=place, stated=stated, summed=summed)
    if is_number(table.income_cell(total)) and not _adds_up(total, periods, table):
        table.cautions.add("earnings.total", quoted(table.income_cell(total)))


def _adds_up(total: Row, periods: list[Period], table: EarningsTable) -> bool:
    """A total of incomes may be that of the cells, or of every month's income."""
    rounding = len(periods) * table.columns.income.multiple / 2
    try:
        stated = table.income(total)
        of_cells = sum(table.income(p.row) for p in periods if is_number(table.income_cell(p.row)))
    except InputError:  # in a cell that the history itself does not need
        return False
    of_months = sum(period.monthly_income * period.paid for period in periods)
    return min(abs(stated - of_cells), abs(stated - of_months)) <= rounding


def check_text(
    table: EarningsTable, periods: list[Period], notes: list[Row], *, has_total: bool
) -> None:
    """A title matters if its words are telling; a note does unless it is plainly something else."""
    repeated = {row.cells for row in table.header}
    for row in (*table.titles, *notes):
        is_nil = re.fullmatch(r"\D*0\D*", row.text)
        was_read = SUMMARY_LABEL.match(row.text) and (has_total or is_nil)
        if row.cells in repeated or was_read or _sums_others(row, periods):
            continue
        is_note = row in notes or REMARK["note"].search(row.text)
        if _is_telling(row.text) or (is_note and not REMARK["plain_note"].match(row.text)):
            table.cautions.add("earnings.text", quoted(row.text))


def _sums_others(row: Row, periods: list[Period]) -> bool:
    """A total or an average, unless it is all that the file gives for its year."""
    label = next(filter(None, row.cells), "")
    if row.filled < 2 or not REMARK["sum_or_average"].search(label):
        return False
    year = understand(label).year
    return not year or any(p.first // 12 <= year <= p.last // 12 for p in periods)


def check_sheets(table: EarningsTable, others: Sequence[Sheet]) -> None:
    for sheet in others:
        for row in sheet.rows:
            if _is_telling(row.text) or (has_figures(row) and any(map(is_number, row.cells))):
                table.cautions.add(
                    "earnings.text", f"{quoted(row.text)} ({sheet.name})".removesuffix(" ()")
                )
                break
