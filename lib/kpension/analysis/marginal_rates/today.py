"""Net marginal contribution rates under today's law, always by the formula."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from kpension.analysis.marginal_rates.case import MarginalCase
from kpension.analysis.marginal_rates.parameters import Parameters, study_input
from kpension.analysis.marginal_rates.tables import AGES, PENSION_AGE, by_age
from kpension.arrays import FloatArray
from kpension.law.indexed import price_year
from kpension.law.national import national_law
from kpension.law.occupational import current_law
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member.household import HOUSEHOLDS, Household
from kpension.member.marginal import METHODS, Basis
from kpension.member.net_rates import career_average_net_rate, national_net_rate
from kpension.national import members

_PATH_YEARS = 10


def final_rate_year() -> int:
    """The year in which the contribution rate takes its last step."""
    return max(national_law().rule("workplace_rate").steps) // MONTHS_A_YEAR


def today_by_household(p: Parameters) -> pd.DataFrame:
    households = p.today_households()
    rates = {name: _schemes(p, households[name], AGES) for name in HOUSEHOLDS}
    blocks = {
        scheme: by_age(AGES, {name: rates[name][scheme] for name in HOUSEHOLDS})
        for scheme in rates[p.household]
    }
    return pd.concat(blocks, names=["scheme"])


def today_by_age(p: Parameters) -> pd.DataFrame:
    ages = np.arange(AGES[0], PENSION_AGE)
    return by_age(ages, _schemes(p, p.today_households()[p.household], ages))


def today_by_year(p: Parameters) -> pd.DataFrame:
    """Whoever is of the chosen age in each year, as the reform comes in."""
    household = p.today_households()[p.household]
    years = price_year() + np.arange(_PATH_YEARS)
    columns = {
        "statutory_rate": national_law().contribution_rate(years),
        "law_2025": national_net_rate(national_law("2025"), household, p.age, years, _basis(p)),
        "law_2007": national_net_rate(national_law("2007"), household, p.age, years, _basis(p)),
        "civil_service_now": career_average_net_rate(
            current_law("civil_service"), household, p.age, years, _basis(p)
        ),
    }
    return pd.DataFrame(columns, pd.Index(years, name="year"))


def steps_to_today(p: Parameters) -> pd.DataFrame:
    """From the law of 1999 to today's National Pension, each change added to those before."""
    law, year, ages = national_law(), price_year(), np.asarray(AGES)
    then = MarginalCase.of(p).at(age=ages, method=METHODS["formula"])
    longer = then.at(households=p.today_households())
    later = longer.at(claim_age=law.pension_age(year - ages))
    household = longer.households[p.household]
    now = national_net_rate(law, household, ages, year, _basis(p))
    rows = {
        "law_1999": then.national(),
        "longer_lives": longer.national(),
        "later_pension": later.national(),
        "lower_constant": now - law.contribution_rate(year) + p.contribution_rate,
        "rate_now": now,
        "rate_final": national_net_rate(law, household, ages, final_rate_year(), _basis(p)),
    }
    columns = [f"age_{age}" for age in AGES]
    return pd.DataFrame.from_dict(rows, orient="index", columns=columns).rename_axis("step")


def baseline_member(p: Parameters, year: int) -> members.Member:
    return members.Member(
        birth_year=year - p.age, household=p.household, spouse_age_gap=p.spouse_age_gap
    )


def on_baseline(p: Parameters) -> pd.DataFrame:
    """The chosen member's National Pension rate here, then on the baseline."""
    here, columns = today_rates(p), {}
    for name, year in {"national_now": price_year(), "national_final": final_rate_year()}.items():
        member = baseline_member(p, year)
        columns[name] = {
            "constant_rates": here[name],
            "promised": members.marginal_rate(member, p.age),
            "payable": members.marginal_rate(member, p.age, future="payable"),
        }
    return pd.DataFrame(columns).rename_axis("case")


def today_rates(p: Parameters) -> dict[str, float]:
    """The chosen member's rates."""
    rates = _schemes(p, p.today_households()[p.household], p.age)
    return {scheme: float(rate) for scheme, rate in rates.items()}


def _schemes(p: Parameters, household: Household, age: ArrayLike) -> dict[str, FloatArray]:
    law = national_law()
    return {
        "national_now": national_net_rate(law, household, age, price_year(), _basis(p)),
        "national_final": national_net_rate(law, household, age, final_rate_year(), _basis(p)),
        "civil_service_now": career_average_net_rate(
            current_law("civil_service"), household, age, price_year(), _basis(p)
        ),
    }


def _basis(p: Parameters) -> Basis:
    return Basis(p.wage_growth, p.discount_rate, study_input("last_age"))
