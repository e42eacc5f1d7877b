"""One member of all three pillars, made from the parameters."""

from functools import cache

import numpy as np

from kpension.analysis.lifetime_replacement.parameters import Parameters
from kpension.arrays import FloatArray, IntArray
from kpension.inputs.studies import shin2014
from kpension.law import indexed
from kpension.law.national import national_law
from kpension.member.benefit import career_pension
from kpension.member.private_pension import annuity_bought, rate_to_reach
from kpension.member.replacement import Retirement, death_probabilities, savings, survival_quantile

PILLARS = ("national", "retirement", "individual")
CAREER_END_AGE = national_law().insured_ages.stop
# Any contribution rate above zero serves to find the annuity that one point of income buys.
PROBE_RATE = 0.1
_DECEMBER = 12


def retirement(p: Parameters) -> Retirement:
    table, incomes = p.mortality(p.sex), income_path(p)
    insured = np.clip(incomes, *insured_range(p.entry_year)).mean()
    national = career_pension(national_law(p.law), _career(p), 1.0, insured)
    saved = savings(incomes, p.wage_growth, p.investment_return, p.claim_age - CAREER_END_AGE)
    terms = (p.investment_return, p.annuity_growth, p.annuity_charge)
    annuity = annuity_bought(saved, table, p.claim_age, *terms)
    return Retirement(
        career_income=float(incomes.mean()),
        pensions=np.array(
            [
                national,
                p.retirement_contribution_rate * annuity,
                p.individual_contribution_rate * annuity,
            ]
        ),
        growth=np.array([p.inflation, p.annuity_growth, p.annuity_growth]),
        discount_rate=p.discount_rate,
        deaths=death_probabilities(table, p.claim_age),
    )


@cache
def average_income(entry_year: int) -> float:
    """A in the year of entry, which turns multiples of the average wage into won a month."""
    return float(indexed.average_income(entry_year))


def survival_years(p: Parameters, probability: float | None) -> float:
    """A quantile of the years lived after claiming, or with None their mean."""
    table = p.mortality(p.sex)
    if probability is None:
        return float(table.expectancy(p.claim_age))
    return survival_quantile(death_probabilities(table, p.claim_age), probability)


def payments_in(years: float) -> int:
    """The study reads the benefit level of a survival period at its whole years."""
    return max(int(years), 1)


def holding_rate(p: Parameters, payments: int) -> float:
    """The personal pension's rate that lifts the mean of `payments` to the first year's level.

    The target is the first year's level at the present rates. The answer is zero if the other two
    pillars reach it alone.
    """
    target = retirement(p).first_year_rates.sum()
    probe = retirement(p.changed(individual_contribution_rate=PROBE_RATE))
    *others, individual = probe.period_rates(payments)[:, 0]
    return rate_to_reach(float(target), float(sum(others)), float(individual) / PROBE_RATE)


def contribution_rates(p: Parameters) -> FloatArray:
    """By pillar. The National Pension's is the mean workplace rate over the career."""
    national = national_law(p.law).contribution_rate(_career(p)).mean()
    return np.array([national, p.retirement_contribution_rate, p.individual_contribution_rate])


def _career(p: Parameters) -> IntArray:
    return p.entry_year + np.arange(p.contribution_years)


def income_path(p: Parameters) -> FloatArray:
    """Income in each year of service, as a multiple of that year's A."""
    if p.income_profile == "flat":
        return np.full(p.contribution_years, p.income_scale)
    column = p.sex if p.income_profile == "by_sex" else "total"
    index = shin2014.income_index(p.young_income_index)[column].to_numpy(dtype=float)
    return np.asarray(p.income_scale * index[-p.contribution_years :])


def career_over_final(p: Parameters) -> float:
    """Career-average income over that at 59, both revalued with wages."""
    incomes = income_path(p)
    return float(incomes.mean() / incomes[-1])


@cache
def insured_range(entry_year: int) -> tuple[float, float]:
    """The floor and cap of insured income as multiples of A, held at their level on entry."""
    floor, cap = indexed.income_limits(entry_year, _DECEMBER)
    return float(floor) / average_income(entry_year), float(cap) / average_income(entry_year)
