"""Fertility, life expectancy and migration, spread over sex and age."""

from functools import cache, lru_cache

import numpy as np
import pandas as pd

from kpension.actuarial import population as cohorts
from kpension.actuarial.graduation import LAST_AGE
from kpension.actuarial.headcount import Headcount
from kpension.actuarial.life_table import SEXES, LifeTable, Sex
from kpension.actuarial.population import Demography
from kpension.arrays import FloatArray, IntArray, overlaid
from kpension.fund.cohorts import ratio
from kpension.fund.reserve import first_year
from kpension.inputs import demography as figures
from kpension.inputs import un_figures
from kpension.inputs.bundled import read_table
from kpension.national import given_population, valuation
from kpension.national.assumptions import Demographics, MigrationPattern
from kpension.national.valuation import BASE_YEAR, FURTHEST_YEAR, assumed

AGES = np.arange(LAST_AGE + 1)
ADULT_AGE, OLD_AGE = 18, 65


@lru_cache(maxsize=16)
def projected(d: Demographics, last: int) -> tuple[Demography, FloatArray]:
    """The demography from the base year to `last`, and its population."""
    years = valuation.years_to(max(last, FURTHEST_YEAR) if d.counts else last)
    demography = Demography(
        base_year=BASE_YEAR,
        population=_in_base_year(d.start or figures.population(BASE_YEAR)),
        mortality=mortality(d, years),
        fertility=total_fertility(d, years)[:, None] * _between(*_birth_ages(), years),
        boys_per_girl=np.full(len(years), assumed("boys_per_girl")),
        migration=migrants_by_age(net_migration(d, years), d.migration_pattern),
    )
    if d.counts:
        followed = vars(given_population.following(demography, d.counts))
        paths = ("mortality", "fertility", "boys_per_girl", "migration")
        demography = Demography(
            **followed | {k: followed[k][: last - BASE_YEAR + 1] for k in paths}
        )
    return demography, cohorts.project_population(demography)


def broad_ages(d: Demographics, last: int) -> pd.DataFrame:
    """The population by year, with the two age groups of the valuation's old-age ratio."""
    _, population = projected(d, last)
    groups = cohorts.age_groups(population, OLD_AGE, ADULT_AGE)
    columns = {"population": groups.total, "aged_18_64": groups.working, "aged_65_plus": groups.old}
    years = pd.Index(valuation.years_to(last), name="year")
    return pd.DataFrame({name: counts.sum(axis=-1) for name, counts in columns.items()}, years)


def first_emptied(d: Demographics, last: int) -> int | None:
    """The first year in which emigration is cut short because a cohort has nobody left."""
    demography, population = projected(d, last)
    assert demography.migration is not None
    emptied = (population == 0.0) & (demography.migration < 0.0)
    return first_year(demography.years, emptied.any(axis=(1, 2)))


def total_fertility(d: Demographics, years: IntArray) -> FloatArray:
    """Any long-run level stretches the valuation's recovery from its trough."""
    printed_years, printed = _revised("fertility") if d.revised else _reviewed("fertility")
    path, trough = np.interp(years, printed_years, printed), printed.min()
    if d.fertility is not None:
        stretched = trough + (path - trough) * (d.fertility - trough) / (printed[-1] - trough)
        path = np.where(years > printed_years[printed.argmin()], stretched, path)
    return overlaid(path, years, d.fertility_schedule)


def life_expectancy(d: Demographics, years: IntArray) -> FloatArray:
    """At birth, over both sexes. Any shift is phased in by the valuation's last printed year."""
    printed_years, _ = valuation.given("demography", "life_expectancy")
    extra = np.interp(years, printed_years[[0, -1]], [0.0, d.life_expectancy_shift])
    path = valuation.between("demography", "life_expectancy", years)
    if d.revised:
        # Only its last level is known, so its gap to the valuation's is assumed to open evenly.
        (year,), (level,) = _revised("life_expectancy")
        gap = level - valuation.between("demography", "life_expectancy", year)
        path = path + np.interp(years, [BASE_YEAR, year], [0.0, gap])
    return np.asarray(overlaid(path, years, d.life_expectancy_schedule) + extra)


def net_migration(d: Demographics, years: IntArray) -> FloatArray:
    """Persons a year."""
    path = 1e3 * np.interp(years, *(_revised if d.revised else _reviewed)("net_migration"))
    return d.migration_scale * overlaid(path, years, d.migration_schedule)


def migrants_by_age(net: FloatArray, pattern: MigrationPattern) -> FloatArray:
    """Net arrivals by (year, sex, age), half of each sex."""

    def shares(span: str, peak: float) -> FloatArray:
        youngest, oldest = assumed(span)
        weights = np.interp(AGES, [youngest - 1, peak, oldest + 1], [0.0, 1.0, 0.0])
        return np.asarray(weights / weights.sum())

    arrivals = np.maximum(1e3 * pattern.arrivals, net)
    by_age = np.outer(arrivals, shares("arrival_ages", pattern.arrival_age))
    by_age -= np.outer(arrivals - net, shares("departure_ages", pattern.departure_age))
    return np.stack([by_age, by_age], axis=1) / 2.0


def mortality(d: Demographics, years: IntArray) -> FloatArray:
    """By (year, sex, age last birthday), for past years too."""
    return cohorts.mortality_by_age_last_birthday(_period_tables(d)[_place(years)])


@lru_cache(maxsize=512)
def cohort_table(d: Demographics, sex: Sex, birth_year: int) -> LifeTable:
    """Each age takes its own year's table."""
    return LifeTable.closed(_period_tables(d)[_place(birth_year + AGES), SEXES.index(sex), AGES])


def _reviewed(column: str) -> tuple[IntArray, FloatArray]:
    return valuation.given("demography", column)


@cache
def _revised(column: str) -> tuple[IntArray, FloatArray]:
    values = read_table("official/population_projection_2023.csv", index_col="year")[
        column
    ].dropna()
    return values.index.to_numpy(), values.to_numpy()


def _place(years: IntArray) -> IntArray:
    return np.clip(years, un_figures.FIRST_YEAR, FURTHEST_YEAR) - un_figures.FIRST_YEAR


@lru_cache(maxsize=16)
def _period_tables(d: Demographics) -> FloatArray:
    """The UN's tables, which from the base year are scaled to the assumed life expectancy."""
    past, ahead = np.split(_un_tables(), [BASE_YEAR - un_figures.FIRST_YEAR])
    expectancy = life_expectancy(d, valuation.years_to(FURTHEST_YEAR))
    return np.concatenate([past, cohorts.scaled_to_expectancy(ahead, expectancy)])


@cache
def _un_tables() -> FloatArray:
    """The age pattern stops changing when the valuation's life expectancy does."""
    printed, _ = valuation.given("demography", "life_expectancy")
    known = np.append(np.arange(un_figures.FIRST_YEAR, BASE_YEAR, 5), printed)
    q = np.array([[figures.life_table(sex, int(year)).q for sex in SEXES] for year in known])
    tables = _between(known, q, valuation.years_to(FURTHEST_YEAR, un_figures.FIRST_YEAR))
    tables[..., -1] = 1.0  # exactly, whatever the weights add up to
    return tables


@cache
def _birth_ages() -> tuple[IntArray, FloatArray]:
    years, _ = valuation.given("demography", "life_expectancy")
    return years, np.array([figures.fertility_shape(int(year)) for year in years])


def _between(known_years: IntArray, values: FloatArray, years: IntArray) -> FloatArray:
    weights = [np.interp(years, known_years, one) for one in np.eye(len(known_years))]
    return np.tensordot(np.transpose(weights), values, axes=1)


def _in_base_year(people: Headcount) -> FloatArray:
    """Figures of another year keep, cohort by cohort, their ratio to the UN's."""
    if people.year is None or people.year == BASE_YEAR:
        return np.stack([people.male, people.female])
    then, now = figures.population(people.year), figures.population(BASE_YEAR)
    ages_then = AGES + people.year - BASE_YEAR
    return np.stack(
        [
            now.of(sex) * np.interp(ages_then, AGES, ratio(people.of(sex), then.of(sex)), 1.0, 1.0)
            for sex in SEXES
        ]
    )
