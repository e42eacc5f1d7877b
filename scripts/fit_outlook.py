"""Fit the National Pension model's constants, and estimate its volatilities.

Run `python -m scripts.fit_outlook` to rewrite them.

The migration pattern is fitted to the valuation's baseline population and to the old-age ratio of
its low-population case. The two constants are then fitted to baseline expenditure, and the GDP
deflator's yearly drift from consumer prices to benefits as a share of GDP. Nothing else is read:
not contributions, the fund or its years, nor any other case or estimate of the reform.
"""

import multiprocessing
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

import numpy as np
from scipy.optimize import least_squares

from kpension.analysis.outlook.parameters import Parameters
from kpension.arrays import FloatArray
from kpension.national import flows, history, people, runs, valuation
from kpension.national.assumptions import AS_VALUATION, CONSTANTS_FILE, Behaviour, MigrationPattern
from kpension.national.cases import official_cases
from kpension.national.valuation import BASE_YEAR, LAST_YEAR
from kpension.replication.ledger import printed
from scripts.fitted_file import save

STUDY = "valuation2023"
CONSTANTS = ("counted_service", "paying_share_1999")
PATTERN = {"arrivals": (50, 150), "arrival_age": (1, 55), "departure_age": (16, 55)}
RATIO_YEARS = np.array([2060, 2070, LAST_YEAR])


def migration() -> dict[str, float]:
    """Least squares on relative gaps, from the middle of each range."""
    counts = printed(STUDY, "people")[["population", "aged_18_64", "aged_65_plus"]]
    columns = [f"old_age_ratio_{year}" for year in RATIO_YEARS]
    ratios = printed(STUDY, "cases")[columns].loc["low_population"].to_numpy() / 100.0

    def groups(case: str, pattern: MigrationPattern) -> FloatArray:
        demographics = replace(official_cases()[case][1].demographics, migration_pattern=pattern)
        return people.broad_ages(demographics, LAST_YEAR).to_numpy()

    def gaps(values: FloatArray) -> FloatArray:
        pattern = MigrationPattern(**dict(zip(PATTERN, values.tolist(), strict=True)))
        central = groups("baseline", pattern)[counts.index.astype(int) - BASE_YEAR]
        _, working, old = groups("low_population", pattern)[RATIO_YEARS - BASE_YEAR].T
        return np.append(central / (1e4 * counts.to_numpy()) - 1.0, old / working / ratios - 1.0)

    low, high = np.transpose(list(PATTERN.values()))
    # Ages are whole numbers, so a small step would see only the nearest kink.
    best = least_squares(gaps, (low + high) / 2, bounds=(low, high), diff_step=[0.03])
    return {name: round(float(value)) for name, value in zip(PATTERN, best.x, strict=True)}


def constants() -> dict[str, float]:
    """The same, for expenditure in each printed year after the first."""
    target = printed(STUDY, "finance")["outgo"].iloc[1:]
    places = target.index.astype(int) - BASE_YEAR
    declared, (law, assumptions) = Parameters.declared(), official_cases()["baseline"]
    low, high = np.array([(declared[name].low, declared[name].high) for name in CONSTANTS]).T

    def gaps(values: FloatArray) -> FloatArray:
        counted, paying = values.tolist()
        behaviour = Behaviour(counted_service=counted, paying_share_1999=paying)
        accounts = runs.accounts(law, replace(assumptions, behaviour=behaviour))
        outgo = accounts.outgo * valuation.price_level(accounts.years)
        return np.asarray(outgo[places] / (1e9 * target.to_numpy()) - 1.0)

    best = least_squares(gaps, (low + high) / 2, bounds=(low, high), diff_step=[0.01])
    return {name: round(float(value), 3) for name, value in zip(CONSTANTS, best.x, strict=True)}


def gdp() -> dict[str, float]:
    """The same, for the GDP that the printed benefits and their share of GDP imply."""
    implied = (
        printed(STUDY, "finance")["benefits"] / printed(STUDY, "people")["benefits_to_gdp"]
    ).dropna()
    places, years = implied.index.astype(int) - BASE_YEAR, valuation.years_to(LAST_YEAR)

    def gaps(values: FloatArray) -> FloatArray:
        level = flows.gdp(AS_VALUATION, LAST_YEAR, values[0]) * valuation.price_level(years)
        return np.asarray(
            level[places] / history.gdp_rebasing() / (1e11 * implied.to_numpy()) - 1.0
        )

    return {"deflator_drift": round(float(least_squares(gaps, [0.0]).x[0]), 5)}


def volatilities() -> dict[str, float]:
    """Standard deviations of yearly changes in logarithms."""
    return {
        "return_volatility": round(float(np.log1p(history.market_returns()).std()), 3),
        "fertility_volatility": round(float(history.fertility().apply(np.log).diff().std()), 3),
    }


if __name__ == "__main__":
    # Each step gets a new process, so that it reads what the one before has written.
    spawn = multiprocessing.get_context("spawn")
    with ProcessPoolExecutor(1, spawn, max_tasks_per_child=1) as pool:
        for step in (volatilities, migration, constants, gdp):
            save(CONSTANTS_FILE, {step.__name__: pool.submit(step).result()})
