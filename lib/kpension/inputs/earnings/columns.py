"""What each column of an earnings history holds, by what its headings say."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from kpension.errors import refusal
from kpension.inputs.earnings.header import headings_of
from kpension.inputs.earnings.income import IncomeColumn, find_income
from kpension.inputs.earnings.words import HEADING, INCOME, MARK, REMARK, WORDS
from kpension.inputs.tables.months import Calendar
from kpension.inputs.tables.rows import Location, Row
from kpension.inputs.tables.titles import names_unit
from kpension.inputs.tables.vocabulary import LONGEST_LABEL
from kpension.inputs.wordlists import first_found
from kpension.messages import joined, term
from kpension.values import quoted


class Columns(NamedTuple):
    headings: list[str]  # as written
    names: list[str]  # in plain lower case
    dates: dict[str, int]  # by role: start, end, month, period or year
    counts: dict[str, int]  # of months: paid, insured, unpaid or exempt
    income: IncomeColumn
    spare: list[int]  # other incomes and counts, which say nothing more
    premium: int | None

    @property
    def is_record(self) -> bool:
        """Whether this is the Service's own layout."""
        return any("납부한 보험료" in self.names[column] for column in self.counts.values())

    def name(self, column: int) -> str:
        return self.names[column] if column < len(self.names) else ""


def find_columns(
    titles: Sequence[Row], header: Sequence[Row], body: Sequence[Row], place: Location
) -> Columns | None:
    """None unless the header names an income and a date."""
    written = headings_of(header, body)
    levels = [[_plain(cell) for cell in cells] for cells in written]
    names = [" ".join(filter(None, own)) for own in levels]
    roles: dict[str, list[int]] = {}
    for column, own in enumerate(levels):
        if role := _holds(own, names[column], body[0].cell(column) if body else ""):
            roles.setdefault(role, []).append(column)
    incomes, counts = ({i: names[i] for i in roles.pop(role, [])} for role in ("income", "count"))
    if not incomes or not roles:
        return None
    dates = _dates(roles, names, body, place)
    notes = [row.text for row in body if row.is_lone and names_unit(row.text)]
    income = find_income(incomes, [row.text for row in titles], notes, place)
    return Columns(
        headings=[" ".join(filter(None, cells)) for cells in written],
        names=names,
        dates=dates,
        counts=_counts(counts, place),
        income=income,
        spare=income.spare + [i for i in counts if not HEADING["plain_count"].sub("", names[i])],
        premium=next((i for i, name in enumerate(names) if _is_premium(name)), None),
    )


def _plain(cell: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", cell[:LONGEST_LABEL]).lower()


def _role(heading: str) -> str | None:
    return first_found(WORDS["role"], re.sub(r"(?:\bper|\ba|/) ?(?:month|year)", "", heading))


def _is_premium(name: str) -> bool:
    return bool(HEADING["premium"].search(name)) and not (
        _role(name) or REMARK["missed"].search(name)
    )


def _holds(levels: list[str], name: str, first_cell: str) -> str | None:
    """An income, a count of months, or the role of a date. The lowest heading decides."""
    lowest = levels[-1]
    # A group heading such as "Earnings" may stand over a date column.
    says_income = INCOME["income"].search(lowest if _role(lowest) else name)
    if says_income and not INCOME["something_else"].search(lowest):
        return "income"
    role = next(filter(None, map(_role, reversed(levels))), None)
    # 가입기간 is both a period and its length.
    if role == "period" and re.match(r"\d{1,3}(?:$| ?개월|년$)", first_cell):
        return None if "년" in first_cell else "count"
    return role if role == "count" or not HEADING["not_a_date"].search(name) else None


def _dates(
    roles: dict[str, list[int]], names: list[str], body: Sequence[Row], place: Location
) -> dict[str, int]:
    # Dates of joining, leaving and change date the rows only when nothing else does.
    plain = {
        role: own
        for role, found in roles.items()
        if (own := [i for i in found if not HEADING["event"].search(names[i])])
    }
    if plain.keys() & {"month", "period", "year"} or plain.keys() >= {"start", "end"}:
        roles = plain
    if "start" not in roles:
        if "end" in roles:
            raise refusal("earnings.no_start", place=place)
        if pair := _pair(min(map(min, roles.values())), names, body, place):
            return pair
    finest = "start" if "start" in roles else "month" if "month" in roles else "period"
    dates = {role: roles[role] for role in (finest, "end", "year") if role in roles}
    for role, columns in dates.items():
        if len(columns) > 1:
            a, b = columns[0] + 1, columns[1] + 1
            raise refusal("earnings.two_dates", place=place, a=a, b=b, role=term(role))
    return {role: columns[0] for role, columns in dates.items()}


def _pair(start: int, names: list[str], body: Sequence[Row], place: Location) -> dict[str, int]:
    """A period whose one heading spans two columns, perhaps with a dash in a third."""
    end = start + 1 + any(row.cell(start + 1) in ("~", "-", "to", "부터") for row in body[:3])
    unheaded = end >= len(names) or re.sub(r"\.\d$", "", names[end]) in ("", names[start])
    dated = any(Calendar(True, 1).span(row.cell(end), place) for row in body[:3])
    return {"start": start, "end": end} if unheaded and dated else {}


def _counts(headings: dict[int, str], place: Location) -> dict[str, int]:
    found: dict[str, list[int]] = {}
    for column, name in headings.items():
        if not HEADING["plain_count"].sub("", REMARK["missed"].sub("", name)):
            role = first_found(MARK | {"paid": HEADING["payment"]}, name) or "insured"
            found.setdefault(role, []).append(column)
    counts = {role: columns[0] for role, columns in found.items() if len(columns) == 1}
    if "paid" in counts:
        counts.pop("insured", None)
    elif len(counts) < len(headings):
        unclear = joined(map(quoted, headings.values()), term(" and "))
        raise refusal("earnings.two_counts", place=place, headings=unclear)
    return counts
