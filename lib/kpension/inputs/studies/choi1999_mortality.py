"""The mortality that Choi and Cho (1999) assumed, by year.

Men's is their table IV-2. Their table for women repeats the men's, so women's is the UN's age
shape for 1999, scaled below and above the pension age to the life expectancies of table IV-17.
"""

from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from kpension.actuarial.graduation import from_rates
from kpension.actuarial.life_table import SEXES, LifeTable, Sex
from kpension.arrays import FloatArray
from kpension.inputs import demography
from kpension.inputs.bundled import read_table

_SHAPE_YEAR = 1999


def life_table(sex: Sex, year: int) -> LifeTable:
    """The period table of a year; that of 2000 before it, and that of 2080 after."""
    return LifeTable.closed(death_probabilities([year])[0, SEXES.index(sex)])


def death_probabilities(years: ArrayLike) -> FloatArray:
    """Probabilities of death by (year, sex, age), on a line between the printed years."""
    when = np.asarray(years, dtype=float)
    by_sex = []
    for knots, q in (_men(), _women()):
        weights = np.stack([np.interp(when, knots, unit) for unit in np.eye(len(knots))], axis=-1)
        by_sex.append(weights @ q)
    probabilities = np.stack(by_sex, axis=-2)
    probabilities[..., -1] = 1.0
    return probabilities


@cache
def _men() -> tuple[FloatArray, FloatArray]:
    rates = read_table("studies/choi1999/inputs/male_death_rates.csv", index_col="age") / 1000
    tables = [from_rates(rates.index, m[:-1], m[-1]).q for m in rates.to_numpy().T]
    return rates.columns.to_numpy(dtype=float), np.stack(tables)


@cache
def _women() -> tuple[FloatArray, FloatArray]:
    targets = read_table("studies/choi1999/inputs/female_life_expectancy.csv").to_numpy()
    shape = demography.life_table("female", _SHAPE_YEAR)
    tables = [_match(shape, at_birth, int(age), later) for _, at_birth, age, later in targets]
    return targets[:, 0], np.stack(tables)


def _match(shape: LifeTable, at_birth: float, age: int, at_age: float) -> FloatArray:
    """Scale the hazard from `age` on to give `at_age`, then the hazard below for `at_birth`."""
    older = shape.with_expectancy(at_age, age).q[age:]
    factors = np.geomspace(0.05, 3.0, 400)
    alive = np.cumprod((1.0 - shape.q[:age]) ** factors[:, None], axis=1)
    expectancy = 0.5 + alive[:, :-1].sum(axis=1) + alive[:, -1] * (0.5 + at_age)
    factor = float(np.interp(-at_birth, -expectancy, factors))
    return np.concatenate([shape.scaled(factor).q[:age], older])
