"""Choosing one year from a file's figures, and sorting them by sex, measure and province."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from kpension.actuarial.life_table import Sex
from kpension.errors import refusal
from kpension.inputs.tables.crosstab import Crosstab, Figure, both, period, read_crosstabs
from kpension.inputs.tables.regions import districts, province
from kpension.inputs.tables.sheets import Sheet
from kpension.inputs.tables.vocabulary import Label
from kpension.messages import joined, message, term
from kpension.text import Text

PEOPLE = {"male": term("men"), "female": term("women")}


@dataclass(frozen=True, eq=False)
class Extract:
    """One year of a file, by sex and by what the figures measure (None if it does not say)."""

    year: int | None
    years: tuple[int, ...]
    tables: tuple[Crosstab, ...]
    figures: dict[Sex, dict[str | None, list[Figure]]]

    def of(self, sex: Sex) -> dict[str | None, list[Figure]]:
        if sex not in self.figures:
            when = message("ages.in_year", year=self.year) if self.year else ""
            raise refusal("ages.no_sex", place=self.tables[0].start, who=PEOPLE[sex], when=when)
        return self.figures[sex]

    def choice(self, read: Figure) -> list[Text]:
        """A warning that names the series of `read`, if it was one of several."""
        own, name = set(read.label.words), " ".join(read.label.words) or read.table.sheet.name
        if not name or not (read.label.standing or period(read.label.words)):
            return []
        others = any(not own.issuperset(label.words) for t in self.tables for label in t.labels())
        several = others or len({table.sheet.name for table in self.tables}) > 1
        return [message("ages.series", name=name)] if several else []


@lru_cache(maxsize=8)
def extract(sheets: tuple[Sheet, ...], year: int | None) -> Extract:
    tables = read_crosstabs(sheets)
    if not tables:
        raise refusal("ages.no_table", place=sheets[0].start)
    years = sorted({label.year for table in tables for label in table.labels() if label.year})
    if years and year is not None and year not in years:
        held = joined([years[0], years[-1]], term(" to ")) if len(years) > 6 else joined(years)
        raise refusal("ages.no_year", place=tables[0].start, year=year, held=held)
    chosen = (year or years[-1]) if years else None
    figures = [figure for table in tables for figure in _figures(table, chosen)]
    periods = {period(figure.label.words) for figure in figures} - {range(0)}
    passed = periods - {max(periods, key=lambda own: (year in own, own.stop), default=None)}
    figures = [figure for figure in figures if period(figure.label.words) not in passed]
    latest = max((figure.label.month or 0 for figure in figures), default=0)
    sorted_out: dict[Sex, dict[str | None, list[Figure]]] = {}
    for figure in figures:
        label = figure.label
        if label.sex and (label.ages or label.total) and label.month in (latest, None):
            sorted_out.setdefault(label.sex, {}).setdefault(label.measure, []).append(figure)
    return Extract(chosen, tuple(years), tables, sorted_out)


def by_province(figures: list[Figure]) -> dict[str, list[Figure]]:
    """The provinces of a file that has no national total; otherwise all its figures, unnamed."""
    best = max(figure.label.standing for figure in figures if figure.label.ages)
    named: dict[str, list[Figure]] = {}
    for figure in figures:
        if figure.label.standing == best:
            named.setdefault(province(figure.label.words), []).append(figure)
    # Over several months, a province that was renamed has a second row, of blanks or zeros.
    filled = {name: own for name, own in named.items() if any(f.text.strip("0-") for f in own)}
    return {"": figures} if "" in named else filled or named


def _figures(table: Crosstab, year: int | None) -> Iterator[Figure]:
    """The figures of one year that are for one sex."""
    dated = {i: top for i, top in table.columns.items() if top.year in (year, None)}
    rows = [row for row in table.rows if any(side.year in (year, None) for side in row[1])]
    within = districts({labels[0].words for _, labels in rows})
    rows = [(row, labels) for row, labels in rows if labels[0].words not in within]
    if any(top.ages for top in dated.values()):
        # Each row is then a whole series: thousands of districts need not be looked at.
        best = max((labels[0].standing for _, labels in rows), default=0)
        main = {_subject(labels[0]) for _, labels in rows if labels[0].standing == best}
        rows = [
            (row, labels)
            for row, labels in rows
            if labels[0].standing == best or _subject(labels[0]) not in main
        ]
    for row, labels in rows:
        for column, top in dated.items():
            side = labels[table.runs[column]]
            if (side.year or top.year) == year and (side.sex or top.sex):
                yield Figure(both(side, top), row.cell(column), table, row.number, column)


def _subject(label: Label) -> Label:
    return label._replace(words=(), standing=0)
