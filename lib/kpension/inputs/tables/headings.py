"""What each column of a table by age is: a label of its rows, or figures of some kind."""

from collections.abc import Iterator
from functools import reduce

from kpension.errors import refusal
from kpension.inputs.tables.layout import Layout
from kpension.inputs.tables.numerals import is_missing, is_number
from kpension.inputs.tables.rows import ROWS_KEPT_UNPACKED, Row
from kpension.inputs.tables.sheets import Sheet
from kpension.inputs.tables.vocabulary import Label, understand, without_ages
from kpension.values import quoted

_LABEL_COLUMNS = 20  # those further right are judged from a sample of rows


def label_columns(layout: Layout) -> dict[int, str]:
    """The columns that label the rows, each with the dimension that it holds, if known."""
    roles: dict[int, str] = {}
    numeric: dict[int, list[str]] = {}
    body = [row for row in layout.body if not row.is_lone]
    sample = body[:: len(body) // ROWS_KEPT_UNPACKED + 1]
    for column in range(max(len(row.cells) for row in layout.header)):
        heads = [understand(row.cell(column)) for row in layout.header if row.cell(column)]
        if layout.ages_across and heads and heads[-1].ages and heads[-1].headings <= {"age"}:
            continue
        rows = body if column < _LABEL_COLUMNS else sample
        cells = [cell for row in rows if not is_missing(cell := row.cell(column))]
        spread = cells[:: len(cells) // 200 + 1]
        mostly_text = 2 * sum(map(is_number, spread)) < len(spread)
        # Upper levels of the header spill over label columns: the lowest name decides.
        names = next((head.headings for head in reversed(heads) if head.headings), frozenset())
        if layout.ages_across:
            names -= {"age"}
        values = [head for head in heads if head.sex or head.year or head.measure or head.ages]
        if len(spread) > 5 and not layout.ages_across and all(understand(c).year for c in spread):
            values = []  # years all the way down are labels, whatever heads them
        role = next(
            (name for name in ("age", "sex", "year", "series", "item") if name in names), ""
        )
        if role and (not values or heads[-1] not in values):
            roles[column] = role
        elif mostly_text and not values:
            roles[column] = ""
        elif cells and not values:
            numeric[column] = cells
    roles = _by_content(roles, numeric, body, ages_across=layout.ages_across)
    return roles | dict.fromkeys(_look_alikes(roles, layout, body), "ignored")


def _look_alikes(roles: dict[int, str], layout: Layout, body: list[Row]) -> Iterator[int]:
    """Columns that only resemble an age or a year: a group's width, end or code, a birth year."""
    ages, years = ([i for i in roles if roles[i] == role] for role in ("age", "year"))
    best = max(ages, key=lambda i: _fitness(i, body) if ages[1:] else (), default=0)
    for column in set(ages) - {best}:
        if sum(is_number(row.cell(column)) for row in body) > 0.8 * len(body):
            yield column
    qualified = [i for i in years if any(understand(row.cell(i)).words for row in layout.header)]
    for column in qualified:
        own = {row.cell(column) for row in body}
        follows_age = ages and len({(r.cell(column), r.cell(best)) for r in body}) == len(own) > 5
        if follows_age or (years != qualified and not any(understand(c).month for c in own)):
            yield column


def _fitness(column: int, body: list[Row]) -> tuple[int, ...]:
    """Ages run from birth, are many, and at best say where each group ends. Ends add up to more."""
    ages = [own for cell in {row.cell(column) for row in body} if (own := understand(cell).ages)]
    starts = [own.start for own in ages]
    return 0 in starts, len(starts), not all(own.alone for own in ages), -sum(starts)


def _by_content(
    roles: dict[int, str], numeric: dict[int, list[str]], body: list[Row], *, ages_across: bool
) -> dict[int, str]:
    """Headings can be edited beyond recognition; what a column holds then says what it is."""
    for column, cells in numeric.items():
        if "year" not in roles.values() and all(understand(cell).year for cell in cells):
            roles[column] = "year"
    for column, role in roles.items():
        if role == "year" and all(row.cell(column).endswith(".5") for row in body[:1000]):
            roles[column] = "midyear"  # 2023.5 is not May
    if not ages_across and "age" not in roles.values():
        candidates = sorted({*roles, *numeric})[:_LABEL_COLUMNS]
        ages = {i: {understand(row.cell(i)).ages for row in body} - {None} for i in candidates}
        if ages and len(ages[best := max(ages, key=lambda i: len(ages[i]))]) > 1:
            roles[best] = "age"
    return dict(sorted(roles.items()))


def column_labels(sheet: Sheet, layout: Layout, roles: dict[int, str]) -> dict[int, Label]:
    header = layout.header
    carried = [""] * len(header)
    columns: dict[int, Label] = {}
    uncovered: dict[str, int] = {}
    for column in range(max(len(row.cells) for row in header)):
        own = [row.cell(column) for row in header]
        # A merged heading is stored in its first cell, and ends where a higher one does.
        for level, cell in enumerate(own):
            if cell:
                is_corner = column in roles and bool(understand(cell).headings)
                carried[level:] = ["" if is_corner else cell] + [""] * (len(header) - level - 1)
        if column in roles or not any(own):
            continue
        read = understand if layout.ages_across else without_ages
        label = reduce(Label.over, map(read, carried), Label())
        top = understand(carried[0])
        if not carried[0]:
            uncovered[own[-1]] = column
        elif own[-1] in uncovered and (top.sex or top.year):
            place = sheet.place(header[0].number, uncovered[own[-1]])
            raise refusal("ages.uncovered", place=place, heading=quoted(carried[0]))
        columns[column] = settle_total(label, holds_ages=layout.ages_across)
    return columns


def settle_total(label: Label, *, holds_ages: bool) -> Label:
    """Keep `total` for all ages together; any other total marks the main series."""
    if not label.total or (holds_ages and not label.ages):
        return label
    return label._replace(total=False, standing=label.standing + (not holds_ages))
