"""Payroll and benefits by year, sex and age: all that the fund's accounts need of the model."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from kpension.arrays import FloatArray, IntArray
from kpension.fund.cohorts import growth_index, total
from kpension.fund.projection import SchemeFlows, project_flows
from kpension.law.reform import Reform
from kpension.national import history, model, people, valuation
from kpension.national.assumptions import AS_VALUATION, GDP, Assumptions
from kpension.national.valuation import BASE_YEAR, FIRST_YEAR, START


@dataclass(frozen=True, eq=False)
class CohortFlows:
    """By (year, sex, age) from the base year, in won a year at its prices, for whole cohorts."""

    years: IntArray
    population: FloatArray
    members: FloatArray  # who pay
    payroll: FloatArray
    paid: Mapping[str, FloatArray]  # by kind of benefit

    @property
    def benefits(self) -> FloatArray:
        return np.asarray(sum(self.paid.values()))


def project(inputs: model.Model) -> SchemeFlows:
    return project_flows(inputs.demography, inputs.economy, inputs.provisions)


def by_cohort(reform: Reform, assumptions: Assumptions, last: int) -> CohortFlows:
    run = project(model.build(reform, assumptions, last))
    paid = {"old_age": run.old_age, "disability": run.disability, "survivor": run.survivor}
    return CohortFlows(
        run.years,
        run.population,
        run.members[0],
        run.earnings[0],
        {kind: pensions.paid[0] for kind, pensions in paid.items()}
        | {"lump_sum": run.lump_sums[0]},
    )


def by_year(reform: Reform, assumptions: Assumptions, last: int) -> tuple[FloatArray, FloatArray]:
    """Payroll and benefits. Reforms that give the same rights share one projection."""
    assumptions = assumptions.without_fund()
    payroll, pensions = _by_year(reform.rights_only(), assumptions, last)
    return payroll, pensions + _lump_sums(reform.flows_only(), assumptions, last)


def gdp(assumptions: Assumptions, last: int, drift: float = GDP["deflator_drift"]) -> FloatArray:
    """The valuation's growth, moved in proportion to any departure of payroll from its baseline.

    Money is deflated by consumer prices, so the deflator's `drift` from them shows as growth.
    """
    real = valuation.economic_rate("real_gdp_growth", valuation.years_to(last))
    growth = growth_index((1.0 + real) * (1.0 + drift) - 1.0)
    payroll, central = (
        model.payroll(each, last) for each in (assumptions.without_fund(), AS_VALUATION)
    )
    return np.asarray(history.gdp()[BASE_YEAR] * growth * payroll / central)


@lru_cache(maxsize=256)
def _by_year(reform: Reform, assumptions: Assumptions, last: int) -> tuple[FloatArray, FloatArray]:
    flows = by_cohort(reform, assumptions, last)
    return total(flows.payroll), total(flows.benefits - flows.paid["lump_sum"])


@lru_cache(maxsize=256)
def _lump_sums(reform: Reform, assumptions: Assumptions, last: int) -> FloatArray:
    """They follow the contribution rate, so they are kept apart from the shared projection."""
    rate = reform.national_law().contribution_rate(valuation.years_to(last, FIRST_YEAR))
    _, population = people.projected(assumptions.demographics, last)
    return total(population * model.refunds(reform, assumptions, last).paid(rate)[START:])
