"""A projection's head counts, as the births, deaths and migration that produce them."""

from dataclasses import replace
from functools import lru_cache
from pathlib import Path

import numpy as np
from scipy.ndimage import gaussian_filter1d

from kpension.actuarial.headcount import Headcount
from kpension.actuarial.population import WOMEN, Demography, project_population
from kpension.arrays import FloatArray
from kpension.errors import InputError, refusal
from kpension.fund.cohorts import ratio
from kpension.inputs import demography as figures
from kpension.national.valuation import BASE_YEAR, FURTHEST_YEAR

_NEAR_YEARS = 10
_PLAUSIBLE_TOTAL = (25e6, 100e6)
_PLAUSIBLE_YEARLY_CHANGE = 0.04
# From this age a cohort is taken to change by death alone, and below it by migration too.
_SETTLED_AGE = 60
_NEIGHBOURS = 5.0  # years of age: the width of a published group


def starting_population(file: Path) -> Headcount:
    """The file's figures for the base year or, if it lacks that year, for its latest."""
    try:
        people = figures.population(BASE_YEAR, file)
    except InputError:
        people = figures.population(None, file)
        if people.year is None or people.year == BASE_YEAR:
            raise
        if abs(people.year - BASE_YEAR) > _NEAR_YEARS:
            raise refusal(
                "fund.population_year",
                file=file.name,
                year=people.year,
                base=BASE_YEAR,
                near=_NEAR_YEARS,
            ) from None
    return _national(people, file)


def projected_populations(file: Path) -> tuple[Headcount, ...]:
    """Every year of the file from the base year on."""
    return _checked(figures.populations(file, BASE_YEAR, FURTHEST_YEAR), file)


@lru_cache(maxsize=8)
def _checked(counts: tuple[Headcount, ...], file: Path) -> tuple[Headcount, ...]:
    years = [people.year or BASE_YEAR for people in counts]
    if len(years) < 2 or years[0] - BASE_YEAR > _NEAR_YEARS:
        raise refusal(
            "fund.no_projection", file=file.name, base=BASE_YEAR, by=BASE_YEAR + _NEAR_YEARS
        )
    _national(counts[0], file)
    changes = np.diff(np.log([people.total for people in counts])) / np.diff(years)
    if abs(changes[at := np.abs(changes).argmax()]) > _PLAUSIBLE_YEARLY_CHANGE:
        raise refusal(
            "fund.population_jumps",
            file=file.name,
            a=counts[at].total,
            first=years[at],
            b=counts[at + 1].total,
            then=years[at + 1],
        )
    return counts


def following(assumed: Demography, counts: tuple[Headcount, ...]) -> Demography:
    """The demography whose population is `counts`, and which is `assumed` after the last of them.

    Between two given years, each age keeps a ratio to the assumed population that moves evenly.
    """
    plain = project_population(assumed)
    known = {0: np.ones(plain.shape[1:])}
    longest = max(people.year or 0 for people in counts) - assumed.base_year + 1
    for people in counts:
        t = (people.year or 0) - assumed.base_year
        known[t] = ratio(np.stack([people.male, people.female]), plain[t])
    weights = [np.interp(np.arange(longest), list(known), one) for one in np.eye(len(known))]
    given = plain[:longest] * np.tensordot(np.transpose(weights), list(known.values()), 1)
    return _producing(assumed, _by_cohort(assumed, given))


def _by_cohort(assumed: Demography, given: FloatArray) -> FloatArray:
    """The same totals and births, with each cohort corrected only as much as its neighbours.

    Splitting five-year groups leaves ripples from one year to the next. Taken as they stand, they
    would pass for people who leave with their rights, and others who arrive with none.
    """
    assert assumed.migration is not None
    people = given.copy()
    for t in range(1, len(given)):
        aged = people[t - 1, :, :-1] * (1.0 - assumed.mortality[t - 1, :, :-1])
        aged = np.maximum(aged + assumed.migration[t, :, 1:], 0.0)
        wanted = given[t, :, 1:]
        aged *= ratio(*(gaussian_filter1d(each, _NEIGHBOURS) for each in (wanted, aged)))
        people[t, :, 1:] = aged * (wanted.sum(axis=1) / aged.sum(axis=1))[:, None]
    return people


def _producing(assumed: Demography, people: FloatArray) -> Demography:
    assert assumed.migration is not None
    n, before, after = len(people), people[:-1, :, :-1], people[1:, :, 1:]
    mortality, fertility = assumed.mortality.copy(), assumed.fertility.copy()
    boys_per_girl, migration = assumed.boys_per_girl.copy(), assumed.migration.copy()
    died = np.clip(1.0 - ratio(after, before), 0.0, 1.0)
    mortality[: n - 1, :, _SETTLED_AGE:-1] = died[..., _SETTLED_AGE:]
    migration[1:n, :, 1:] = after - before * (1.0 - mortality[: n - 1, :, :-1])
    migration[1:n, :, 0] = 0.0
    born = people[:, :, 0]
    fertility[:n] *= (born.sum(axis=1) / (people[:, WOMEN] * fertility[:n]).sum(axis=1))[:, None]
    boys_per_girl[:n] = born[:, 0] / born[:, WOMEN]
    return replace(
        assumed,
        population=people[0],
        mortality=mortality,
        fertility=fertility,
        boys_per_girl=boys_per_girl,
        migration=migration,
    )


def _national(people: Headcount, file: Path) -> Headcount:
    low, high = _PLAUSIBLE_TOTAL
    if not low <= people.total <= high:
        raise refusal("fund.not_national", file=file.name, total=people.total, low=low, high=high)
    return people
