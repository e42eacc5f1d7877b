"""The fund's accounts under a reform. A change of contributions or returns re-rolls only these."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from kpension.arrays import FloatArray, IntArray
from kpension.fund.outlook.accounts import Accounts, Financing
from kpension.fund.projection import Economy
from kpension.fund.reserve import deficit_year, depletion_year
from kpension.law.reform import Reform
from kpension.national import economy, flows, history, model, valuation
from kpension.national.assumptions import Assumptions
from kpension.national.valuation import BASE_YEAR, LAST_YEAR

# Those born by the valuation's last year have all died by then.
LIFETIME_YEAR = LAST_YEAR + 100


@dataclass(frozen=True, eq=False)
class AgeFlows:
    """By (year, age) from the base year, both sexes together, at its prices."""

    years: IntArray
    population: FloatArray
    payroll: FloatArray
    benefits: FloatArray

    @property
    def birth_years(self) -> IntArray:
        return self.years[:, None] - np.arange(self.payroll.shape[-1])

    def contributions(self, reform: Reform) -> FloatArray:
        return self.payroll * reform.contribution_rates(self.years[:, None], self.birth_years)


@lru_cache(maxsize=32)
def accounts(reform: Reform, assumptions: Assumptions, last: int = LAST_YEAR) -> Accounts:
    """From the base year to `last`, at its prices. `.reserve()` is the fund."""
    payroll, benefits = flows.by_year(reform, assumptions, last)
    financing = Financing(
        years=valuation.years_to(last),
        economy=_economy(reform, assumptions, last),
        contribution_rate=_mean_rate(reform, assumptions, last),
        running_cost=model.running_cost(assumptions),
        opening_fund=valuation.opening_fund(),
        state_subsidy=_state_subsidy(reform, assumptions, last),
        known_funds=_known_funds(assumptions),
    )
    return Accounts(financing=financing, payroll=payroll, benefits=benefits)


def turning_years(result: Accounts) -> dict[str, int | None]:
    """A loss in a year whose fund is given is no deficit."""
    reserve = result.reserve()
    return {
        "deficit_year": deficit_year(result.years, reserve.balance, result.financing.known_until),
        "depletion_year": depletion_year(result.years, reserve.fund),
    }


def by_age(reform: Reform, assumptions: Assumptions, last: int) -> AgeFlows:
    return _by_age(reform.flows_only(), assumptions.without_fund(), last)


@lru_cache(maxsize=32)
def _by_age(reform: Reform, assumptions: Assumptions, last: int) -> AgeFlows:
    run = flows.by_cohort(reform, assumptions, last)
    population, payroll, benefits = (
        values.sum(axis=1) for values in (run.population, run.payroll, run.benefits)
    )
    return AgeFlows(run.years, population, payroll, benefits)


def _mean_rate(reform: Reform, assumptions: Assumptions, last: int) -> FloatArray:
    """Contributions over payroll."""
    if not reform.graded_rises:
        return reform.national_law().contribution_rate(valuation.years_to(last))
    ages = by_age(reform.rights_only(), assumptions, last)
    return np.asarray(ages.contributions(reform).sum(axis=1) / ages.payroll.sum(axis=1))


def _known_funds(assumptions: Assumptions) -> tuple[float, ...]:
    """A given fund takes the place of that year's actual one, and of any later."""
    funds = _actual_funds(assumptions)
    if assumptions.given_fund:
        year, size = assumptions.given_fund
        funds = {when: won for when, won in funds.items() if when < year} | {year: size}
    years = valuation.years_to(max(funds, default=BASE_YEAR))
    prices = zip(years.tolist(), valuation.price_level(years).tolist(), strict=True)
    return tuple(funds.get(year, np.nan) / level for year, level in prices) if funds else ()


def _actual_funds(assumptions: Assumptions) -> dict[int, float]:
    years = valuation.outturns("fund").loc[BASE_YEAR:].index if assumptions.actual_fund else ()
    return {year: valuation.actual_fund(year) for year in years}


def _economy(reform: Reform, assumptions: Assumptions, last: int) -> Economy:
    """Years whose fund is the actual one have their reported returns."""
    shifted = model.economy(assumptions, last, reform.return_shift)
    years = valuation.years_to(last)
    before = economy.real_return(assumptions, years)
    returns = np.where(years < (reform.return_from or 0), before, shifted.real_return)
    reported, given = history.reported_returns(), assumptions.given_fund or (last, 0.0)
    for year in _actual_funds(assumptions):
        if year <= given[0] and year in reported.index:
            t = year - BASE_YEAR
            returns[t] = (1.0 + reported[year]) / (1.0 + shifted.inflation[t]) - 1.0
    return replace(shifted, real_return=returns)


def _state_subsidy(reform: Reform, assumptions: Assumptions, last: int) -> FloatArray | float:
    if not reform.subsidy_to_gdp:
        return 0.0
    paid = valuation.years_to(last) >= (reform.subsidy_from or reform.change_from)
    return reform.subsidy_to_gdp * flows.gdp(assumptions, last) * paid
