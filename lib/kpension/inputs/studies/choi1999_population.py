"""The demography of Choi and Cho's (1999) projection, and what came to pass."""

from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd

from kpension.actuarial.life_table import SEXES, Sex
from kpension.actuarial.population import (
    WORKING_AGE,
    Demography,
    age_groups,
    project_population,
)
from kpension.arrays import FloatArray
from kpension.inputs import demography
from kpension.inputs.bundled import read_table
from kpension.inputs.studies import choi1999_mortality
from kpension.inputs.studies.choi1999_projection import AGES, BASE_YEAR, YEARS, assumed, line

_CENSUS_YEAR = 1995
# An assumption: migrants are spread evenly over both sexes and the ages from 20 to 39.
_MIGRANTS = np.tile((AGES >= 20) & (AGES < 40), (2, 1)) / 40.0


@cache
def study_demography() -> Demography:
    """The study prints no ages for its start, which came from a projection made in 1995.

    So the UN's population of that year is carried to 1999 on the study's assumptions, then scaled
    so that the study's six groups of 2000 follow from it.
    """
    counted = demography.population(_CENSUS_YEAR)
    from_census = _assumed_from(_CENSUS_YEAR, np.stack([counted.of(sex) for sex in SEXES]))
    start = project_population(from_census)[BASE_YEAR - _CENSUS_YEAR]
    assumptions = _assumed_from(BASE_YEAR, start)
    retirement = assumed("pension_age")["initial"]
    target = np.array([assumed("population_2000")[sex] for sex in SEXES], dtype=float)
    group_next_year = np.searchsorted([WORKING_AGE, retirement], AGES + 1, side="right")
    for _ in range(3):  # the births of 2000 depend on the scaled women
        groups = age_groups(project_population(assumptions)[1], retirement)
        reached = np.vstack([groups.young, groups.working, groups.old]).T
        start = start * (target / reached)[:, group_next_year]
        assumptions = replace(assumptions, population=start)
    return assumptions


@cache
def actual_demography() -> Demography:
    """Fertility and mortality as observed, then held at their last levels.

    Both are Statistics Korea's levels on the UN's age shapes. Migration is the one yearly number,
    until the last observed year, that gives its population.
    """
    observed = outturns()
    last = int(observed.dropna().index[-1])
    known = list(range(BASE_YEAR, last + 1))
    held = np.minimum(YEARS, last) - BASE_YEAR
    mortality = np.array([[_observed_q(observed, sex, y) for sex in SEXES] for y in known])
    shapes = np.array([demography.fertility_shape(year) for year in known])
    fertility = (observed["fertility"][known].to_numpy()[:, None] * shapes)[held]
    closed = replace(study_demography(), mortality=mortality[held], fertility=fertility)

    one_a_year = migrants((last >= YEARS).astype(float))
    without, with_one = (
        project_population(d)[last - BASE_YEAR].sum()
        for d in (closed, replace(closed, migration=one_a_year))
    )
    missing = observed["population_millions"][last] * 1e6 - without
    return replace(closed, migration=one_a_year * missing / (with_one - without))


def outturns() -> pd.DataFrame:
    people = read_table("official/demographic_outturns.csv", index_col="year")
    return people.join(read_table("official/fertility.csv", index_col="year"))


def migrants(yearly: FloatArray) -> FloatArray:
    """Net migrants a year, by (year, sex, age)."""
    return yearly[:, None, None] * _MIGRANTS


def _observed_q(observed: pd.DataFrame, sex: Sex, year: int) -> FloatArray:
    expectancy = observed[f"life_expectancy_{sex}"][year]
    return demography.life_table(sex, year).with_expectancy(expectancy).q


def _assumed_from(first_year: int, population: FloatArray) -> Demography:
    years = np.arange(first_year, YEARS[-1] + 1)
    fertility = line(assumed("fertility"), years)
    return Demography(
        base_year=first_year,
        population=population,
        mortality=choi1999_mortality.death_probabilities(years),
        fertility=fertility[:, None] * demography.fertility_shape(_CENSUS_YEAR),
        boys_per_girl=line(assumed("boys_per_girl"), years),
    )
