"""The National Pension Service's record (가입내역조회), from loose text to a table.

Text copied from the page or from a PDF has no dependable lines or separators, so its rows are
found by their form: a period, an income, and twice a number of months with an amount.
"""

import re
from bisect import bisect
from collections.abc import Iterable
from dataclasses import replace
from itertools import accumulate

from kpension.errors import refusal
from kpension.inputs.tables.rows import Row
from kpension.inputs.tables.sheets import Sheet
from kpension.messages import joined

_MOST_LINES = 20_000  # a cell to a line, for a row in every month of a career
_MOST_TITLES = 500
_HEADINGS = (
    *("기간", "기준소득월액", "납부한 보험료 월수", "납부한 보험료 금액"),
    *("납부하지 않은 보험료 월수", "납부하지 않은 보험료 금액", "가입자의 종류", "비고"),
)
_HEADER = re.compile(
    r"기준\s*소득\s*월액\W*납부한\s*보험료(?:\W|월수|금액)*납부하지\s*않은\s*보험료"
    r"(?:\W|월수|금액|가입자의?|종류|비고)*"
)
_MONTH = r"\d{4}(?:[-./]|년)\s?\d\d?[월.]?"
_PERIOD, _INCOME = rf"(?<!\d){_MONTH}\s*~\s*{_MONTH}", r"\d+\s*원|\d{5,}|0"
_PAYMENT = r"\s*(\d{1,3})\s*개월\s*(\d+)(?:\s*원)?"
_TAIL = rf"(?<!\d){_PAYMENT}\s{_PAYMENT}"
_PART_OF_A_ROW = re.compile(rf"{_PERIOD}\s+(?:{_INCOME})\s|{_TAIL}")
_ROW = (
    rf"(?m)({_PERIOD}|[합총소]\s?계)\s+(?:({_INCOME})\s)?{_TAIL}"
    r"(?:\s+((?:사업장|지역)?\s?임의\s?계속|사업장|지역|임의)(?:\s?가입자)?(?!\S))?"
    r"( [^\n\d]{1,30}$|\s납부\s?예외\S*)?"
)
_BARE_ROW = _ROW.replace(r"\s*개월", r"(?:\s*개월|\s)")
_REVERSED = re.compile(rf"[^~]*\d(?:원|개월)?(?: \d+(?:원|개월)?){{4}}\W+{_PERIOD}\W*")
_SPLIT_AMOUNT = re.compile(r"(?<![\d.,-])\d{1,3}(?:\t\d{3})+(?= |원|$)")


def as_table(sheet: Sheet) -> Sheet:
    """A sheet that holds the record's rows, laid out in columns; any other as it is."""
    hints = (re.search("개월|납부하지", row.text) for row in sheet.rows[:_MOST_TITLES])
    if len(sheet.rows) > _MOST_LINES or not any(hints):
        return sheet
    lines = [line_of(row.cells) for row in sheet.rows]
    text, ends = "\n".join(lines), list(accumulate(len(line) + 1 for line in lines))
    # Only the headings can vouch for numbers that have neither a unit nor a column.
    loose = sheet.delimiter == " " or any(r.is_lone and _HEADER.search(r.text) for r in sheet.rows)
    form = _BARE_ROW if loose and _HEADER.search(text) else _ROW
    found = list(re.finditer(form, text))
    top = next((row.start() for row in found if "~" in row[1]), None)
    headed = _HEADER.search(text[:top])
    if top is None or ("월액" in text[:top] and not headed):
        return sheet

    def row_at(offset: int, *cells: str) -> Row:
        return Row(sheet.rows[bisect(ends, offset)].number, cells)

    rest = _blanked(form, text)
    if broken := _PART_OF_A_ROW.search(rest):
        in_columns = all(sheet.rows[bisect(ends, row.start())].filled > 5 for row in found)
        if headed and in_columns and not loose:
            return sheet  # its columns can say more exactly what is wrong
        place = sheet.place(row_at(broken.end() - 1).number)
        raise refusal("earnings.broken_row", place=place)
    rest = _blanked(_HEADER, rest)
    others = [
        Row(row.number, row.cells if left == line else (" ".join(left.split()),))
        for row, line, left in zip(sheet.rows, lines, rest.split("\n"), strict=True)
        if left.strip()
    ]
    rows = [row_at(r.start(), *(" ".join(cell.split()) for cell in r.groups(""))) for r in found]
    table = (row_at(found[0].start(), *_HEADINGS), *rows)
    return replace(sheet, rows=table, delimiter="", margins=tuple(others))


def refuse_if_reversed(sheets: Iterable[Sheet]) -> None:
    """For a file that was not read: each later check would name some other cause."""
    for sheet in sheets:
        for row in sheet.rows[:_MOST_TITLES]:
            if row.width < 30 and _REVERSED.fullmatch(line_of(row.cells)[:300]):
                place = sheet.place(row.number)
                raise refusal("earnings.reversed", place=place, order=joined(_HEADINGS))


def _blanked(form: str | re.Pattern[str], text: str) -> str:
    """With every match turned to spaces, so that lines and offsets stay as they were."""
    return re.sub(form, lambda match: re.sub(".", " ", match[0]), text)


def line_of(cells: Iterable[str]) -> str:
    """Without thousands separators, even where they were taken to separate cells."""
    line = _SPLIT_AMOUNT.sub(lambda won: won[0].replace("\t", ""), "\t".join(filter(None, cells)))
    return re.sub(r"(?<=\d),(?=\d{3})", "", line).replace("\t", " ")
