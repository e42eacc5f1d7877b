"""A table by age as labelled figures, whichever way it has been pivoted.

A figure means what its row's labels, its column's headings and the table's titles say together.
"""

import re
from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, reduce
from pathlib import Path
from typing import NamedTuple

from kpension.errors import refusal
from kpension.inputs.tables.headings import column_labels, label_columns, settle_total
from kpension.inputs.tables.layout import Layout, find_layouts, is_section
from kpension.inputs.tables.numerals import Numerals, is_number
from kpension.inputs.tables.regions import is_district
from kpension.inputs.tables.rows import Location, Row
from kpension.inputs.tables.sheets import Sheet
from kpension.inputs.tables.titles import names_unit, understand_titles, understand_units
from kpension.inputs.tables.vocabulary import Label, opaque, understand, without_ages
from kpension.messages import message
from kpension.text import Text
from kpension.values import quoted

_NOTHING = Label()
_CELLS_SAMPLED = 30_000  # enough to tell how a table writes its numbers


@dataclass(eq=False)
class Crosstab:
    sheet: Sheet
    header: Sequence[Row]
    numerals: Numerals
    units: set[Label]
    columns: dict[int, Label]
    # A row has one label for each run of label columns, as tables may stand side by side.
    rows: list[tuple[Row, list[Label]]] = field(default_factory=list)
    runs: dict[int, int] = field(default_factory=dict)
    ignored: list[int] = field(default_factory=list)

    @property
    def start(self) -> Text:
        return message("file.onwards", place=self.sheet.place(self.rows[0][0].number))

    def labels(self) -> Iterator[Label]:
        yield from self.columns.values()
        for _, labels in self.rows:
            yield from labels


class Figure(NamedTuple):
    label: Label
    text: str
    table: Crosstab
    row: int
    column: int

    @property
    def place(self) -> Location:
        return self.table.sheet.place(self.row, self.column)

    def read(self, scale: float = 1.0, *, counted: bool = False) -> float:
        return self.table.numerals.read(self.text, self.place, scale, counted=counted)


@lru_cache(maxsize=4)
def read_crosstabs(sheets: tuple[Sheet, ...]) -> tuple[Crosstab, ...]:
    """Every table by age in a file. A sheet without one may still state the unit."""
    layouts = {sheet: list(find_layouts(sheet.rows)) for sheet in sheets}
    remarks = [row.text for sheet in sheets if not layouts[sheet] for row in sheet.rows[:100]]
    stated = understand_units(filter(names_unit, remarks))
    tables: list[Crosstab] = []
    for sheet in sheets:
        units = stated
        for layout in layouts[sheet]:
            table = _crosstab(sheet, layout, units)
            units = table.units
            if table.rows and table.columns:
                tables.append(table)
    return tuple(tables)


@lru_cache(maxsize=65536)
def both(first: Label, second: Label) -> Label:
    """`first.over(second)`, held once however many figures share it."""
    return first.over(second)


def _crosstab(sheet: Sheet, layout: Layout, inherited_units: set[Label]) -> Crosstab:
    roles = label_columns(layout)
    columns = column_labels(sheet, layout, roles)
    sample = layout.body[:: len(layout.body) * len(columns) // _CELLS_SAMPLED + 1]
    numerals = Numerals.of((row.cell(i) for row in sample for i in columns), sheet.delimiter)
    corner = [row.cell(column) for row in layout.header for column in roles]
    titles = [row.text for row in layout.titles]
    notes = [row.text for row in layout.body if not any(is_number(row.cell(i)) for i in columns)]
    units = understand_units([*titles, *corner, *filter(names_unit, notes)])
    table = Crosstab(sheet, layout.header, numerals, units - {_NOTHING} or inherited_units, columns)
    table.ignored += [row.number for row in layout.titles]
    _label_rows(table, layout, roles)
    _apply_titles(table, [*reversed(titles), sheet.name])
    return table


@lru_cache(maxsize=65536)
def _side_label(cell: str, role: str) -> Label:
    if role == "series" or (role == "year" and period((cell,))):
        return opaque(cell)
    if role == "year" and re.fullmatch(r"\d{4}[-+]", cell):  # before and after a border moved
        return Label(year=int(cell[:4]), words=(cell,), standing=cell.endswith("+"))
    if role == "midyear":
        return Label(year=understand(cell).year)
    label = understand(cell) if role == "age" else without_ages(cell)
    if role == "age":
        return label._replace(ages=None, total=False) if label.words or label.measure else label
    if not role and (label.words or label.month):
        return opaque(cell)
    return settle_total(label, holds_ages=False)


def _label_rows(table: Crosstab, layout: Layout, roles: dict[int, str]) -> None:
    runs = _runs(roles)
    starts = [run[0] for run in runs]
    table.runs = {column: max(bisect(starts, column) - 1, 0) for column in table.columns}
    width = max(len(row.cells) for row in layout.header)
    above = dict.fromkeys(roles, "")
    section = _NOTHING
    for row in layout.body:
        if is_section(row):
            section = _section(understand(row.cells[0]), section)
            above[0] = row.cells[0] if roles.get(0, "age") != "age" else ""
            continue
        cells = _fill_down(row, roles, above)
        sides = {
            i: _side_label(cell, roles[i])
            for i, cell in cells.items()
            if cell and roles[i] != "ignored"
        }
        whole = section
        for side in sides.values():
            whole = side.over(whole) if side.ages else both(side, whole)
        has_figures = any(is_number(row.cell(column)) for column in table.columns)
        undated = [i for i in sides if roles[i] == "year" and not sides[i].year]
        if undated and has_figures and whole.ages and not period((cells[undated[0]],)):
            place = table.sheet.place(row.number, undated[0])
            raise refusal("ages.not_a_year", place=place, cell=quoted(cells[undated[0]]))
        if layout.ages_across:
            is_data = has_figures or any(row.cell(column) for column in table.columns)
        else:
            is_data = bool(whole.ages) or (whole.total and has_figures)
        if not is_data:
            table.ignored.append(row.number)
            if has_figures:
                above = cells
            continue
        table.sheet.check_width(row, width)
        above = cells
        labels = [whole]
        if len(runs) > 1:
            own = ([sides[i] for i in reversed(run) if i in sides] for run in runs)
            labels = [reduce(both, [*parts, whole._replace(ages=None)]) for parts in own]
        table.rows.append((row, labels))


def _runs(roles: dict[int, str]) -> list[list[int]]:
    """The label columns of each table, where several stand side by side with their own ages."""
    runs: list[list[int]] = [[]]
    for column in roles:
        if runs[-1] and column - 1 not in roles:
            runs.append([])
        runs[-1].append(column)
    with_ages = [run for run in runs if any(roles[column] == "age" for column in run)]
    return runs if len(with_ages) == len(runs) > 1 else [list(roles) or [0]]


def _section(label: Label, earlier: Label) -> Label:
    kept = earlier._replace(sex=None) if label.total else earlier
    return label._replace(total=False).over(kept)


@lru_cache(maxsize=4096)
def period(words: tuple[str, ...]) -> range:
    """The years of a label such as 2015-2019; empty for any other."""
    span = re.search(r"\b([12]\d{3})\D{1,4}([12]\d{3})(?!\d)", "     ".join(words))
    return range(int(span[1]), int(span[2]) + 1) if span else range(0)


def _fill_down(row: Row, roles: dict[int, str], above: dict[int, str]) -> dict[int, str]:
    """Blank labels repeat the one above, except in a total and where an age would be invented."""
    cells = {column: row.cell(column) for column in roles}
    if all(cells.values()):
        return cells
    last_given = max((column for column, cell in cells.items() if cell), default=-1)
    changed = is_total = False
    for column, cell in cells.items():
        if cell:
            changed = changed or cell != above[column]
            is_total = is_total or (roles[column] != "sex" and understand(cell).total)
        elif roles[column] == "age":
            cells[column] = above[column] if column < last_given and not changed else ""
        elif not (is_total or (changed and is_district(above[column]))):
            cells[column] = above[column]
    return cells


def _apply_titles(table: Crosstab, titles: list[str]) -> None:
    """Titles, and for the sex the file's name, supply only what the table itself does not."""
    labels = set(table.labels())
    given = understand_titles(titles)
    sheet = opaque(table.sheet.name) if table.sheet.name else _NOTHING
    sex = given.sex or understand(Path(table.sheet.file).stem).sex
    context = Label(
        sex=None if any(label.sex for label in labels) else sex,
        year=None if any(label.year for label in labels) else given.year,
        measure=None
        if any(label.measure not in (None, "value") for label in labels)
        else given.measure,
        standing=sheet.standing,
    )
    table.columns = {i: context.over(label) for i, label in table.columns.items()}
