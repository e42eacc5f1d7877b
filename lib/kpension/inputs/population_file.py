"""A population by sex and age from a user's file."""

import re
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import numpy as np

from kpension.actuarial.graduation import LAST_AGE, split_groups
from kpension.actuarial.headcount import Headcount
from kpension.actuarial.life_table import SEXES, Sex
from kpension.arrays import FloatArray
from kpension.errors import refusal
from kpension.inputs import un_figures
from kpension.inputs.life_table_file import resembles_life_table
from kpension.inputs.tables.crosstab import Figure
from kpension.inputs.tables.groups import CENTENARIAN, Groups, fit_together, one_series
from kpension.inputs.tables.numerals import is_missing
from kpension.inputs.tables.series import PEOPLE, Extract, by_province, extract
from kpension.inputs.tables.sheets import Sheet, read_sheets
from kpension.inputs.tables.titles import stated_multiple
from kpension.messages import joined, message
from kpension.text import Text

COUNTS = ("population", "exposure")  # a year's person-years are its mean population
_OLD_AGE = 65
_SHAPE_YEAR = 2020  # shapes the open group of a file that names no year
_TOTAL_TOLERANCE = 0.001  # censuses count a few people of unknown age
_FEWEST_PERSONS = 200_000  # a smaller total with no unit may be in thousands


@dataclass(frozen=True, eq=False)
class PopulationReading:
    people: Headcount
    groups: Groups  # the men's, of the first province if several were summed
    provinces: list[str]
    warnings: list[Text]


def read_population(file: str | Path, year: int | None) -> PopulationReading:
    return population_of(extract(read_sheets(file), year))


def years_in(file: str | Path) -> tuple[int, ...]:
    return extract(read_sheets(file), None).years


def read_populations(file: str | Path, first: int, last: int) -> tuple[Headcount, ...]:
    return _populations(read_sheets(file), first, last)


@lru_cache(maxsize=4)
def _populations(sheets: tuple[Sheet, ...], first: int, last: int) -> tuple[Headcount, ...]:
    years = (year for year in extract(sheets, None).years if first <= year <= last)
    return tuple(population_of(extract(sheets, year)).people for year in years)


@lru_cache(maxsize=16)
def population_of(source: Extract) -> PopulationReading:
    parts = {sex: by_province(_counts(source, sex)) for sex in SEXES}
    men = next(iter(parts["male"].values()))
    if odd := parts["male"].keys() ^ parts["female"].keys():
        raise refusal("ages.one_sex", place=men[0].place, region=max(odd))
    unit = 1000.0 if _is_un_download(men) else 1.0
    year = source.year or _SHAPE_YEAR
    male, female = (
        np.sum([_single_ages(figures, unit, sex, year) for figures in parts[sex].values()], axis=0)
        for sex in SEXES
    )
    people, provinces = Headcount(source.year, male, female), list(filter(None, parts["male"]))
    groups = _groups(men)
    first = groups[0][1]
    warnings = [] if provinces[1:] else source.choice(first)
    heading = first.table.columns[first.column]
    if heading.words and not (heading.measure or heading.standing or heading.ages):
        warnings.append(message("ages.unnamed", heading=" ".join(heading.words)))
    for ages, _ in groups:
        if ages.start < _OLD_AGE < (ages.stop or 0):
            warnings.append(message("ages.split", ages=f"{ages.start}-{(ages.stop or 0) - 1}"))
    if provinces:
        warnings.append(message("ages.provinces", names=joined(provinces), count=len(provinces)))
    if not _multiple(first, 0) and (unit > 1 or people.total < _FEWEST_PERSONS):
        key = "ages.thousands" if unit > 1 else "ages.persons"
        warnings.append(message(key, total=people.total))
    return PopulationReading(people, groups, provinces, warnings)


def _is_un_download(figures: list[Figure]) -> bool:
    """World Population Prospects counts in thousands, and its files do not say so."""
    headings = {
        re.sub("[ _]", "", cell.lower()) for row in figures[0].table.header for cell in row.cells
    }
    counts = [figure for figure in figures if figure.label.ages and not is_missing(figure.text)]
    fractions = any(re.search(r"\.0*[1-9]", figure.text) for figure in counts)
    if "popmale" not in headings or not (fractions or "agegrp" in headings):
        return False
    return all(figure.read(1000) < 1000 * _FEWEST_PERSONS for figure in counts)


def _groups(figures: list[Figure]) -> Groups:
    return fit_together(one_series(figures), ragged_from=CENTENARIAN)


def _counts(source: Extract, sex: Sex) -> list[Figure]:
    by_measure = source.of(sex)
    candidates = {
        name: [f for f in by_measure.get(name, []) if f.label.multiple or not f.label.per]
        for name in ("population", "value", "exposure", None)
    }
    # The resident register says "population" only in the heading of its totals.
    totals = [f for figures in candidates.values() for f in figures if not f.label.ages]
    for name, figures in candidates.items():
        by_age = [figure for figure in figures if figure.label.ages]
        if by_age and (name in COUNTS or not resembles_life_table(by_age)):
            return by_age + totals
    raise refusal(
        "ages.not_people", place=next(iter(by_measure.values()))[0].place, who=PEOPLE[sex]
    )


def _multiple(figure: Figure, unstated: float) -> float:
    return figure.label.multiple or stated_multiple(figure.table.units, figure.place) or unstated


def _persons(figure: Figure, unit: float) -> float:
    if figure.text.endswith(("%", "‰")):
        raise refusal("ages.share", place=figure.place)
    return figure.read(_multiple(figure, unit), counted=True)


def _check_complete(groups: Groups, counts: FloatArray, figures: list[Figure], unit: float) -> None:
    (last, final), first = groups[-1], groups[0][1]
    if not counts.any():
        raise refusal("ages.all_zero", place=first.place)
    totals = [
        figure
        for figure in figures
        if not (figure.label.ages or is_missing(figure.text))
        and (figure.label.words, figure.table) == (first.label.words, first.table)
    ]
    rounding = len(counts) * _multiple(first, unit) / 2
    slack = max(rounding, _TOTAL_TOLERANCE * counts.sum())
    if totals and all(abs(_persons(total, unit) - counts.sum()) > slack for total in totals):
        raise refusal(
            "ages.other_total",
            place=totals[0].place,
            total=_persons(totals[0], unit),
            summed=counts.sum(),
        )
    if last.stop is not None and last.stop < CENTENARIAN and not totals:
        raise refusal("ages.ages_stop", place=final.place, age=last.stop - 1, start=last.start)
    if last.start < _OLD_AGE:
        raise refusal("ages.too_coarse", place=final.place, age=last.start, least=_OLD_AGE)


def _single_ages(figures: list[Figure], unit: float, sex: Sex, year: int) -> FloatArray:
    """Closed groups are split smoothly; the open one takes the shape of the UN's figures."""
    groups = _groups(figures)
    counts = np.array([_persons(figure, unit) for _, figure in groups])
    _check_complete(groups, counts, figures, unit)
    edges = [0, *(ages.stop for ages, _ in groups if ages.stop is not None)]
    people = np.zeros(max(edges[-1], LAST_AGE + 1))
    people[: edges[-1]] = split_groups(edges, counts[: len(edges) - 1])
    if groups[-1][0].stop is None:
        start = min(edges[-1], LAST_AGE)
        nearest = min(max(year, un_figures.FIRST_YEAR), un_figures.LAST_YEAR)
        shape = un_figures.population(nearest).of(sex)[start:]
        people[start : LAST_AGE + 1] += counts[-1] * shape / shape.sum()
    return np.append(people[:LAST_AGE], people[LAST_AGE:].sum())
