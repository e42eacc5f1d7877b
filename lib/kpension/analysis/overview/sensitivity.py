"""The member beside others: by income, service, year of entry and version of the law.

These are claimed at pension age, without credits, and paid for at the workplace rate.
"""

from dataclasses import replace

import numpy as np
import pandas as pd

from kpension.analysis.explorer import Explorer
from kpension.analysis.overview.case import case
from kpension.analysis.overview.parameters import Parameters
from kpension.law import indexed
from kpension.law.national import VERSIONS, NationalLaw, national_law
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member.award import Claimant, award
from kpension.member.career import Career, contributions, level_career
from kpension.member.entitlement import Claim, entitlement, old_age_pension
from kpension.member.refund import refund

_CAREER_LENGTHS = (10, 20, 30, 40)
# An illustration of those now drawing or paying, not law.
_COHORTS = range(1945, 1986, 10)
_COHORT_ENTRY_AGE = 27


def pension(law: NationalLaw, career: Career, average_income: float) -> float:
    return float(old_age_pension(entitlement(law, career, average_income), Claim()))


def by_income(p: Parameters) -> pd.DataFrame:
    """The pension at each B from today's floor to today's cap, for four lengths of service."""
    member = case(p)
    limits = indexed.latest_income_limits()
    incomes = np.union1d(np.geomspace(*limits, 30).round(-3), np.clip(p.average_income, *limits))
    columns = {
        f"service_{years}": [
            pension(member.law, level_career(member.entry_year, years, income), p.average_income)
            for income in incomes
        ]
        for years in _CAREER_LENGTHS
    }
    return pd.DataFrame(columns, index=pd.Index(incomes, name="own_income"))


def replacement_by_income(p: Parameters) -> pd.DataFrame:
    pensions = by_income(p)
    return pensions.div(pensions.index.to_series(), axis="index")


def by_service(p: Parameters) -> pd.DataFrame:
    member = case(p)
    law, income, rows = member.law, member.career.own_income, {}
    for years in (5, 9, 10, 15, 20, 30, 40):
        career = level_career(member.entry_year, years, income)
        paid = pension(law, career, p.average_income)
        end = max(member.turns(law.insured_ages.stop), career.end)
        rows[years] = {
            "total_contributions": contributions(law, career, "workplace").sum(),
            "refund": 0.0 if paid else refund(law, career, "workplace", end, p.refund_interest),
            "monthly_pension": paid,
            "replacement_rate": paid / income,
        }
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("service_years")


def experiments(p: Parameters) -> pd.DataFrame:
    """One change at a time to a level career with the member's B, entry and whole years."""
    member = case(p)
    law, entry, own = member.law, member.entry_year, member.career.own_income
    years, average = max(len(member.career) // MONTHS_A_YEAR, 1), p.average_income
    cases = {
        "unchanged": (entry, years, own, average),
        "half_income": (entry, years, own / 2, average),
        "income_at_cap": (entry, years, indexed.latest_income_limits()[1], average),
        "higher_average": (entry, years, own, average * 1.1),
        "half_service": (entry, -(-years // 2), own, average),
        "first_entrant": (law.first_year, years, own, average),
    }
    rows = {}
    for name, (start, length, income, mean) in cases.items():
        paid = pension(law, level_career(start, length, income), mean)
        rows[name] = {
            "own_income": income,
            "monthly_pension": paid,
            "replacement_rate": paid / income,
        }
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("experiment")


def by_version(p: Parameters) -> pd.DataFrame:
    """The member's own career, had each version of the law lasted."""
    member = case(p)
    career, rows = replace(member.career, kinds=()), {}
    claimant = Claimant(member.career, p.birth_year, member.claimant.birth_month)
    for version in VERSIONS:
        law = national_law(version)
        paid = award(law, claimant, p.average_income).monthly_pension
        rows[version] = {
            "total_contributions": contributions(law, career, "workplace").sum(),
            "monthly_pension": paid,
            "replacement_rate": paid / member.career.own_income,
            "pension_age": int(law.pension_age(member.birth_year)),
        }
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("law")


def by_cohort() -> pd.DataFrame:
    """Average earners under today's law, who pay from 27, or the scheme's start, until 60."""
    law, average, rows = national_law(), float(indexed.average_income()), {}
    for born in _COHORTS:
        entry = max(born + _COHORT_ENTRY_AGE, law.first_year)
        career = level_career(entry, born + law.insured_ages.stop - entry, average)
        member = award(law, Claimant(career, born), average)
        rows[born] = {
            "service_years": len(career) // MONTHS_A_YEAR,
            "pension_age": member.pension_age,
            "start_year": member.dates.year,
            "at_todays_a": pension(law, career, average),
            "lawful_pension": member.monthly_pension,
        }
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("birth_year")


def reform_by_entry(p: Parameters) -> pd.DataFrame:
    """What the latest reform adds to a 40-year career at the member's B, by year of entry."""
    before, after = (national_law(version) for version in VERSIONS[-2:])
    income, rows = case(p).career.own_income, {}
    for entry in range(before.first_year, 2041):
        career = level_career(entry, _CAREER_LENGTHS[-1], income)
        paid_in = [contributions(law, career, "workplace").sum() for law in (before, after)]
        earned = [entitlement(law, career, p.average_income).earned for law in (before, after)]
        rows[entry] = {
            "contributions_rise": paid_in[1] / paid_in[0] - 1,
            "pension_rise": earned[1] / earned[0] - 1,
        }
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("entry_year")


def _view(p: Parameters) -> pd.DataFrame:
    member = case(p)
    lengths = pd.Index(range(10, 41, 5), name="service_years")
    careers = [level_career(member.entry_year, n, member.career.own_income) for n in lengths]
    claim = Claim(p.claim_shift_months)
    columns = {
        version: [
            float(old_age_pension(entitlement(national_law(version), c, p.average_income), claim))
            for c in careers
        ]
        for version in VERSIONS[-2:]
    }
    return pd.DataFrame(columns, index=lengths)


EXPLORER = Explorer(
    controls={
        "monthly_income": (1_000_000, 2_000_000, Parameters.monthly_income, 4_500_000, 6_000_000),
        "entry_year": (1988, 1995, 2005, 2015, Parameters.entry_year),
        "contribution_years": (10, 20, 25, 30, 40),
        "claim_shift_months": (-60, -24, 0, 24, 60),
    },
    view=_view,
    y="pension_amount",
    headlines=("monthly_pension", "replacement_rate", "total_contributions"),
)
