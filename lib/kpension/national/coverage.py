"""Coverage that gives the valuation's head counts on its own population.

The rates are then held, so that another population gives other members and pensioners.
"""

from functools import cache, lru_cache

import numpy as np
from scipy.optimize import lsq_linear

from kpension.arrays import FloatArray, IntArray
from kpension.fund.cohorts import by_year
from kpension.fund.outlook.rights import birth_years
from kpension.inputs import demography as figures
from kpension.law.national import national_law
from kpension.law.reform import Reform
from kpension.national import people, valuation
from kpension.national.assumptions import Demographics
from kpension.national.people import AGES
from kpension.national.valuation import BASE_YEAR, FIRST_YEAR, LAST_YEAR

INSURED_AGES = national_law().insured_ages
UNIVERSAL_YEAR = 1999  # the urban self-employed joined
# The first cohort was 60 when the scheme began, and draws nothing.
QUALIFYING_COHORTS = np.array([FIRST_YEAR - 60, 1960, 1970, 1980, 1990, 2000])


def baseline_population() -> FloatArray:
    return people.projected(Demographics(), LAST_YEAR)[1]


def member_rate(years: IntArray, full_coverage_age: float) -> FloatArray:
    """Members over the population, by (year, 1, age)."""
    known_years, levels = _coverage_levels(full_coverage_age)
    return by_year(np.interp(years, known_years, levels)) * _age_shape(full_coverage_age)


def paying_on(rate: FloatArray, reform: Reform, years: IntArray) -> FloatArray:
    """A rate by (year, 1, age), with those whom the reform keeps paying past the law's age."""
    if reform.contribution_age == INSURED_AGES.stop:
        return rate
    later = (INSURED_AGES.stop <= AGES) & (reform.paying_ends(birth_years(years, len(AGES))) > AGES)
    return np.asarray(rate + later * reform.contribution_take_up * rate[..., [INSURED_AGES[-1]]])


def paying_share(years: IntArray, in_1999: float) -> FloatArray:
    """All members paid until coverage became universal. The share then runs in a line to 2023."""
    projected = valuation.membership_mix(years)[0]
    past = np.interp(years, [UNIVERSAL_YEAR, BASE_YEAR], [in_1999, projected[0]], left=1.0)
    return np.where(years < BASE_YEAR, past, projected)


def qualifying_share(years: IntArray, shares: FloatArray) -> FloatArray:
    """Straight lines between `QUALIFYING_COHORTS`, by (year, 1, age)."""
    return np.asarray(np.interp(birth_years(years, len(AGES)), QUALIFYING_COHORTS, shares))


def fit_qualifying_shares(started: FloatArray) -> FloatArray:
    """The shares that come nearest to the valuation's old-age pensioners, by least squares.

    A later cohort never has a lower share. `started` is the share of future pensioners who have
    claimed, from the base year.
    """
    years, counts = valuation.given("head_counts", "pensioners")
    of_age = (baseline_population() * started)[years - BASE_YEAR]
    effects = [
        (of_age * qualifying_share(years, rise)).sum(axis=(1, 2)) / (1e4 * counts)
        for rise in np.tri(len(QUALIFYING_COHORTS)).T[1:]
    ]
    best = lsq_linear(np.transpose(effects), np.ones(len(years)), (0.0, 1.0), method="bvls")
    return np.append(0.0, np.cumsum(best.x))


def _age_shape(full_coverage_age: float) -> FloatArray:
    rising = np.interp(AGES, [INSURED_AGES.start - 1, full_coverage_age], [0.0, 1.0])
    return np.asarray(rising * (INSURED_AGES.stop > AGES))


@lru_cache(maxsize=16)
def _coverage_levels(full_coverage_age: float) -> tuple[IntArray, FloatArray]:
    years, members, population = _counted_members()
    levels = members / (population @ _age_shape(full_coverage_age))
    # No count was found for 1999 to 2007, so those years take the next one's coverage.
    after = int(np.searchsorted(years, UNIVERSAL_YEAR))
    return np.insert(years, after, UNIVERSAL_YEAR), np.insert(levels, after, levels[after])


@cache
def _counted_members() -> tuple[IntArray, FloatArray, FloatArray]:
    """Years with an actual or a projected count, the counts, and the population by age."""
    actual = valuation.outturns("members").loc[: BASE_YEAR - 1]
    past = [figures.population(int(year)) for year in actual.index]
    years, counts = valuation.given("head_counts", "members")
    projected = baseline_population()[years - BASE_YEAR].sum(axis=1)
    return (
        np.concatenate([actual.index, years]),
        np.concatenate([actual.to_numpy(), 1e4 * counts]),
        np.vstack([[year.male + year.female for year in past], projected]),
    )
