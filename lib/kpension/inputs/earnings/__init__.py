"""A member's earnings history: by year, by month, by period, or the Service's own record.

Whatever is not understood and could change which months count, or what a sum covers, either
stops the reading or is named in a warning.
"""

from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from kpension.errors import refusal
from kpension.inputs.earnings import payments, record, unread
from kpension.inputs.earnings.history import Earnings, history
from kpension.inputs.earnings.periods import read_periods
from kpension.inputs.earnings.summary import read_summary
from kpension.inputs.earnings.table import find_table
from kpension.inputs.tables.sheets import Sheet, read_sheets
from kpension.messages import message

__all__ = ["Earnings", "find_earnings", "read_earnings"]


def read_earnings(file: str | Path) -> Earnings:
    sheets = read_sheets(file)
    if not (earnings := find_earnings(sheets)):
        raise refusal("earnings.not_found", place=sheets[0].start)
    return earnings


@lru_cache(maxsize=4)
def find_earnings(sheets: tuple[Sheet, ...]) -> Earnings | None:
    earnings = None
    try:
        earnings = _read(tuple(map(record.as_table, sheets)))
    finally:
        if earnings is None:
            record.refuse_if_reversed(sheets)
    return earnings


def _read(sheets: tuple[Sheet, ...]) -> Earnings | None:
    if not (table := find_table(sheets)):
        return None
    periods, notes = read_periods(table)
    for period in periods:
        payments.fill_in(period, table)
    own = table.sheet
    others = [s for s in sheets if s.rows and (s.file, s.name) != (own.file, own.name)]
    outside = [*table.titles, *notes]
    summary = read_summary([*outside, *(row for s in others for row in s.rows)], own.file)
    earnings = history(periods, summary, table)
    ignored = unread.check_columns(table, periods)
    unread.check_total_row(table, periods, notes)
    # A total that matches a column of months paid has vouched for them, whatever else is said.
    if summary.total is None or "paid" not in table.columns.counts:
        unread.check_text(table, periods, notes, has_total=summary.total is not None)
        unread.check_sheets(table, others)
    passed = (message("file.sheet", part=s.name) if s.name else s.file for s in others)
    return replace(
        earnings,
        basis=table.columns.income.basis,
        stated_total=summary.total,
        ignored=(*ignored, *passed),
        ignored_rows=tuple(row.number for row in outside),
        warnings=table.cautions.sentences(),
    )
