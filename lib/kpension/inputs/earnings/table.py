"""The table that holds an earnings history, and where in a sheet it lies."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice, zip_longest

from kpension.errors import refusal
from kpension.inputs.earnings.cautions import Cautions
from kpension.inputs.earnings.columns import Columns, find_columns
from kpension.inputs.tables.months import is_years
from kpension.inputs.tables.numerals import Numerals
from kpension.inputs.tables.rows import Location, Row
from kpension.inputs.tables.sheets import Sheet
from kpension.inputs.tables.vocabulary import understand
from kpension.values import quoted

_MOST_TITLE_ROWS = 100
_MOST_ROWS_ACROSS = 10


@dataclass(frozen=True, eq=False)
class EarningsTable:
    sheet: Sheet
    titles: Sequence[Row]
    header: Sequence[Row]
    body: Sequence[Row]
    columns: Columns
    cautions: Cautions = field(default_factory=Cautions)

    def place(self, row: Row | None = None, column: int | None = None) -> Location:
        """That of the headings, unless a row is given."""
        return self.sheet.place((row or self.header[-1]).number, column)

    def is_by_year(self, row: Row) -> bool:
        return all(is_years(row.cell(column)) for column in self.columns.dates.values())

    def income_cell(self, row: Row) -> str:
        return row.cell(self.columns.income.column)

    def income(self, row: Row) -> float:
        """In won, for however long the figure is."""
        own = self.columns.income
        place = self.place(row, own.column)
        return self._numerals.read(self.income_cell(row), place, own.multiple, counted=True)

    def count(self, row: Row, role: str) -> int:
        """The row's number of months paid, insured, unpaid or exempt."""
        cell = row.cell(column := self.columns.counts[role])
        if count := re.fullmatch(r"(\d{1,4})(?:[.,]0+)? ?(?:개?월|months?)?|-", cell.lower()):
            return int(count[1] or 0)
        if not cell and role in ("unpaid", "exempt"):
            return 0
        raise refusal("earnings.not_months", place=self.place(row, column), cell=quoted(cell))

    @cached_property
    def _numerals(self) -> Numerals:
        return Numerals.of(map(self.income_cell, self.body), self.sheet.delimiter)


def find_table(sheets: Sequence[Sheet]) -> EarningsTable | None:
    """The one history in a file, with its periods down the side or across the top."""
    found = [table for sheet in sheets if (table := _down(sheet) or _across(sheet))]
    # A sheet of notes may look like headings, but has no incomes under them.
    filled = [t for t in found if any(re.match(r"\W?\d", t.income_cell(row)) for row in t.body)]
    if len(filled) > 1:
        raise refusal("earnings.two_tables", one=filled[0].place(), another=filled[1].place())
    return next(iter(filled or found), None)


def has_figures(row: Row) -> bool:
    return any(
        re.match(r"\W?\d[\d\W]{3}|(?:\d+년 ?)?\d+ ?개월$", cell) and not understand(cell).multiple
        for cell in row.cells
    )


def _down(sheet: Sheet) -> EarningsTable | None:
    rows = sheet.rows
    for top, row in enumerate(rows[:_MOST_TITLE_ROWS]):
        is_label_and_count = row.filled == 2 and re.fullmatch(r"\d{1,3}", row.cells[-1])
        if row.filled < 2 or is_label_and_count or has_figures(row):
            continue
        end = top + 1
        if end < len(rows) and rows[end].width > 1 and not has_figures(rows[end]):
            end += 1
        if end + 1 < len(rows) and rows[end].filled > 1 and not has_figures(rows[end]):
            continue  # still among the titles
        titles, header, body = (Row(0, (sheet.name,)), *rows[:top]), rows[top:end], rows[end:]
        if columns := find_columns(titles, header, body, sheet.place(header[-1].number)):
            return EarningsTable(sheet, (*sheet.margins, *titles), header, body, columns)
    return None


def _across(sheet: Sheet) -> EarningsTable | None:
    rows = list(islice((row.cells for row in sheet.rows if row.filled > 1), _MOST_ROWS_ACROSS + 1))
    if len(rows) > _MOST_ROWS_ACROSS:
        return None
    titles = [row._replace(number=0) for row in sheet.rows if row.filled == 1]
    turned = [Row(i, cells) for i, cells in enumerate(zip_longest(*rows, fillvalue=""), 1)]
    return _down(replace(sheet, rows=(*titles, *turned), turned=True))
