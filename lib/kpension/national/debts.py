"""The National Pension's debt under three definitions, before taking off the fund."""

from dataclasses import replace
from functools import lru_cache

import numpy as np
import pandas as pd

from kpension.fund import debt
from kpension.fund.cohorts import total
from kpension.fund.outlook.rights import birth_years
from kpension.fund.projection import SchemeFlows
from kpension.law.reform import Reform
from kpension.national import flows, model
from kpension.national.assumptions import Assumptions
from kpension.national.coverage import INSURED_AGES
from kpension.national.valuation import START

MEASURES = ("accrued_debt", "members_debt", "open_debt")
OPEN_SYSTEM_YEARS = 70
_LIFETIME = 100  # years that outlast every member and the longest open-system span


def gross_debts(
    reform: Reform,
    assumptions: Assumptions,
    last: int,
    discount_rate: float | None = None,
    open_system_years: int = OPEN_SYSTEM_YEARS,
) -> pd.DataFrame:
    """At the end of each year to `last`, at the base year's prices.

    `discount_rate` is real. Without one it is the assumed return, before any shift by the reform.
    A state subsidy is a way to meet the debt, and does not lessen it.
    """
    same_flows = reform.flows_only(), assumptions.without_fund()
    return _gross_debts(*same_flows, last, discount_rate, open_system_years).copy()


@lru_cache(maxsize=64)
def _gross_debts(
    reform: Reform, assumptions: Assumptions, last: int, discount_rate: float | None, span: int
) -> pd.DataFrame:
    inputs = model.build(reform, assumptions, last + _LIFETIME)
    run, rate = flows.project(inputs), inputs.economy.real_return
    if reform.graded_rises:
        run = _at_graded_rates(run, reform)
    if discount_rate is not None:
        rate = np.full(len(run.years), discount_rate)
    paid_in = inputs.refunds.earned(inputs.rules.law.contribution_rate(inputs.coverage.years))
    refunds = debt.earned_part(run.lump_sums, paid_in[None, START:], rate)
    measures = (
        debt.cash_flow_debt(run, rate, inputs.entitlements.earned[None]).gross + refunds,
        debt.current_members_debt(run, rate, INSURED_AGES.start).gross,
        debt.open_system_debt(run, rate, span).gross,
    )
    columns = dict(zip(MEASURES, measures, strict=True))
    return pd.DataFrame(columns, pd.Index(run.years, name="year")).loc[:last]


def _at_graded_rates(run: SchemeFlows, reform: Reform) -> SchemeFlows:
    """The engine has one rate a year, so each cohort's own rate is folded into its earnings."""
    born = birth_years(run.years, run.earnings.shape[-1])
    paid_in = run.earnings * reform.contribution_rates(run.years[:, None, None], born)
    whole = np.ones(run.contribution_rate.shape)
    return replace(run, earnings=paid_in, contribution_rate=whole, contributions=total(paid_in))
