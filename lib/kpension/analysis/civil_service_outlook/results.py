"""The summary and the main frames. Money is in won of the current year."""

from functools import lru_cache

import numpy as np
import pandas as pd

from kpension.analysis.civil_servants import CAREERS, Official, Package
from kpension.analysis.civil_service_outlook import case
from kpension.analysis.civil_service_outlook.case import SHOWN, YEARS
from kpension.analysis.civil_service_outlook.parameters import BASE_YEAR, Parameters
from kpension.arrays import FloatArray
from kpension.fund.civil_service.scheme import accrued_liability, balancing_rate
from kpension.fund.cohorts import total
from kpension.law.civil_service import civil_service_law
from kpension.member.civil_service import StaffPension, pensionable_pay, staff_pension
from kpension.national.baseline import DiscountBasis, baseline
from kpension.parameters import Summary

NEAR_YEAR, FAR_YEAR = 2030, 2065


def summary(p: Parameters) -> Summary:
    own, other = packages(p).values()
    claim_year = p.entry_year - p.entry_age + own.claim_age
    career_average = earned(p).own_income[-1] * case.official(p).scale.award(claim_year)
    return {
        "replacement_rate": float(own.pension / career_average),
        "pension_age": own.pension_age,
        "monthly_pension": own.pension,
        "benefit_ratio": own.scheme.benefit_ratio,
        "national_benefit_ratio": other.scheme.benefit_ratio,
        "advantage": own.net_gain - other.net_gain,
        **scheme_summary(p),
    }


def scheme_summary(p: Parameters) -> dict[str, float]:
    flows = case.flows(p)
    deficit = flows.outgo - case.contribution_rates(p) * flows.payroll
    ahead = SHOWN & (baseline().year < YEARS)
    discount = baseline().discount(YEARS[ahead], case.discount(p))
    return {
        "deficit_2030": float(deficit[NEAR_YEAR - BASE_YEAR]),
        "deficit_to_gdp_2065": float((deficit[SHOWN] / case.gdp())[FAR_YEAR - BASE_YEAR]),
        "accrued_liability": liability(p, p.liability_discount_rate),
        "balancing_rate": balancing_rate(flows.outgo[ahead], flows.payroll[ahead], discount),
    }


def liability(p: Parameters, nominal_rate: float) -> float:
    """The value at the end of the base year of the benefits earned by then, on projected pay."""
    return accrued_liability(case.flows(p, closed=True).outgo, case.prices(), nominal_rate)


def earned(p: Parameters) -> StaffPension:
    law, official = civil_service_law(), case.official(p)
    pay = pensionable_pay(law, official.scale, p.entry_year, official.relative_pay)
    return staff_pension(law, official.scale, p.entry_year, pay)


def packages(p: Parameters) -> dict[str, Package]:
    """The civil servant's, and then the employee's."""
    return _packages(case.official(p), case.discount(p))


def accounts(p: Parameters) -> pd.DataFrame:
    """The subsidy is the deficit, if there is one. The allowance is outside both."""
    flows = case.flows(p)
    income = case.contribution_rates(p) * flows.payroll
    deficit = flows.outgo - income
    frame = _by_year(
        {
            "payroll": flows.payroll,
            "contributions": income,
            "retirement_pensions": total(flows.pensioners.pensions),
            "survivor_pensions": total(flows.survivors.pensions),
            "lump_sums": flows.lump_sums,
            "outgo": flows.outgo,
            "deficit": deficit,
            "subsidy": np.maximum(deficit, 0.0),
            "subsidy_current": np.maximum(deficit, 0.0) * case.prices(),
            "allowances": flows.allowances,
            "contribution_rate": case.contribution_rates(p),
            "payg_rate": flows.outgo / flows.payroll,
            "deficit_to_pay": deficit / flows.payroll,
        }
    )
    shares = frame[["contributions", "outgo", "deficit"]].div(case.gdp(), axis=0)
    return frame.join(shares.add_suffix("_to_gdp"))


def head_counts(p: Parameters) -> pd.DataFrame:
    flows = case.flows(p)
    members = total(flows.staff.members)
    paid, survivors = total(flows.pensioners.people), total(flows.survivors.people)
    return _by_year(
        {
            "members": members,
            "hires": flows.staff.hires,
            "waiting": total(flows.waiting.people),
            "pensioners": paid,
            "survivor_pensioners": survivors,
            "system_dependency": (paid + survivors) / members,
        }
    )


def deficit_path(p: Parameters) -> pd.DataFrame:
    flows = case.flows(p)
    deficit = flows.outgo - case.contribution_rates(p) * flows.payroll
    return _by_year({"deficit": deficit}).div(case.gdp(), axis=0)


@lru_cache(maxsize=64)
def _packages(official: Official, discount: DiscountBasis | float) -> dict[str, Package]:
    return {name: career(official, discount) for name, career in CAREERS.items()}


def _by_year(columns: dict[str, FloatArray]) -> pd.DataFrame:
    shown = {name: values[SHOWN] for name, values in columns.items()}
    return pd.DataFrame(shown, index=pd.Index(YEARS[SHOWN], name="year"))
