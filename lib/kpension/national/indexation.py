"""How pensions in payment grow under a reform, for the fund's model and a member alike."""

import numpy as np

from kpension.arrays import FloatArray
from kpension.fund.cohorts import total
from kpension.fund.outlook.adjustment import adjusted_rise, membership_fall
from kpension.law.reform import Reform, government_plan
from kpension.national import coverage, people, valuation
from kpension.national.assumptions import Assumptions


def uprating(reform: Reform, assumptions: Assumptions, last: int) -> FloatArray:
    """The real growth of a pension in payment, by year from the base year. Zero follows prices."""
    years = valuation.years_to(last)
    if reform.adjustment_from is None:
        return np.zeros(len(years))
    _, population = people.projected(assumptions.demographics, last)
    usual = coverage.member_rate(years, assumptions.behaviour.full_coverage_age)
    members = population * coverage.paying_on(usual, reform, years)
    fall = membership_fall(total(members), government_plan("averaging_years"))
    inflation = valuation.economic_rate("inflation", years)
    rise = adjusted_rise(inflation, fall, reform.adjustment_longevity, reform.adjustment_floor)
    return np.where(years >= reform.adjustment_from, (1.0 + rise) / (1.0 + inflation) - 1.0, 0.0)
