"""The bundled UN figures for Korea, graduated to single ages and single years."""

from functools import cache

import numpy as np

from kpension.actuarial.graduation import LAST_AGE, from_rates, split_groups
from kpension.actuarial.headcount import Headcount
from kpension.actuarial.life_table import SEXES, LifeTable, Sex
from kpension.arrays import FloatArray, IntArray
from kpension.errors import refusal
from kpension.inputs.bundled import read_table

FIRST_YEAR, LAST_YEAR = 1950, 2100
_STEP = 10


@cache
def life_table(sex: Sex, year: int) -> LifeTable:
    """Log death rates are interpolated between the decades."""
    _check(year)
    ages, rates = _by_decade("death_rates", sex)
    before, weight = _place(year)
    rate = rates[before] ** (1 - weight) * rates[before + 1] ** weight
    return from_rates(ages, rate[:-1], open_rate=float(rate[-1]))


@cache
def population(year: int) -> Headcount:
    """Years between the decades are interpolated along cohorts, so that bulges move with age."""
    _check(year)
    return Headcount(year, *(_people(sex, year) for sex in SEXES))


@cache
def fertility_shape(year: int) -> FloatArray:
    _check(year)
    rates = read_table("demography/fertility.csv").set_index("year").loc[year]
    starts = [int(str(group).partition("-")[0]) for group in rates.index]
    edges = [*starts, starts[-1] + 5]
    shape = np.zeros(LAST_AGE + 1)
    shape[edges[0] : edges[-1]] = split_groups(edges, rates.to_numpy(dtype=float))
    shape /= shape.sum()
    shape.flags.writeable = False
    return shape


def _check(year: int) -> None:
    if not FIRST_YEAR <= year <= LAST_YEAR:
        raise refusal("file.un_lacks_year", year=year, first=FIRST_YEAR, last=LAST_YEAR)


def _place(year: int) -> tuple[int, float]:
    """The index of the decade that `year` falls in, and how far through it `year` is."""
    before = (min(year, LAST_YEAR - 1) - FIRST_YEAR) // _STEP
    return before, (year - FIRST_YEAR) / _STEP - before


@cache
def _by_decade(name: str, sex: Sex) -> tuple[IntArray, FloatArray]:
    """The first age of each group, and the figures by decade and group."""
    table = read_table(f"demography/{name}.csv")
    wide = table.pivot(index="year", columns="age", values=sex)
    return wide.columns.to_numpy(dtype=np.int64), wide.to_numpy(dtype=float)


def _at_decade(sex: Sex, index: int) -> FloatArray:
    ages, people = _by_decade("population", sex)
    stationary = life_table(sex, FIRST_YEAR + _STEP * index).survivors[ages[-1] : -1]
    oldest = people[index, -1] * stationary / stationary.sum()
    return np.concatenate([split_groups(ages, people[index, :-1]), oldest])


def _people(sex: Sex, year: int) -> FloatArray:
    before, weight = _place(year)
    if weight in (0, 1):
        return _at_decade(sex, before + int(weight))
    start, end = _at_decade(sex, before), _at_decade(sex, before + 1)
    gone = round(weight * _STEP)
    left = _STEP - gone
    table = life_table(sex, year - gone + _STEP // 2)
    middle = np.arange(LAST_AGE + 1) + 0.5

    # What survival leaves unexplained, migration above all, accrues evenly over the decade.
    expected = (start * table.survival(middle, _STEP))[:-_STEP]
    unexplained = np.ones_like(start)
    np.divide(end[_STEP:], expected, out=unexplained[:-_STEP], where=expected > 1)
    already_born = (start * table.survival(middle, gone) * unexplained**weight)[:-gone]
    born_since = end[left:_STEP] / table.survival(middle[:gone], left)
    return np.concatenate([born_since, already_born])
