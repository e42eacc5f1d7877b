"""Tables 3, 5, 11 and 12 of Kim, Han and Jung (2011), from its inputs and in its units."""

from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd

from kpension.actuarial.annuities import annuity_on_path
from kpension.actuarial.life_table import SEXES, Sex
from kpension.analysis.early_deferred.case import STUDY_LAW, printed_expectancy
from kpension.analysis.early_deferred.parameters import study_input
from kpension.arrays import FloatArray
from kpension.fund.cohorts import growth_index
from kpension.inputs.demography import life_table
from kpension.law.national import MemberType, national_law
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member import moneys_worth
from kpension.member.benefit import career_pension
from kpension.member.claiming import neutral_uplift_from_expectancy
from kpension.member.household import households

_PATH_YEARS = 30  # outlasts every term in the study
_WAITS = {
    "5": (("deferred", 2), ("deferred", 4)),
    "12": (("deferred", 1), ("deferred", 2), ("proposed", 1), ("proposed", 2)),
}
_ENTRANTS: dict[int, MemberType] = {1999: "regional", 2008: "workplace"}
_SERVICE_YEARS, _INCOMES = (10, 20, 30), (0.5, 1.0, 1.5, 2.0)


def wage_growth(first_year: int) -> FloatArray:
    """Table 9's real wage growth, the study's discount rate, in each year from `first_year`."""
    path = pd.Series(study_input("wage_growth"))
    return path.reindex(range(first_year, first_year + _PATH_YEARS), method="ffill").to_numpy()


def at_rate(table: str, rate: float) -> pd.DataFrame:
    """Table 5, 11 or 12 at one discount rate."""
    if table == "11":
        pairs = {sex: printed_expectancy(sex)[1] for sex in SEXES}
        return _table_11(
            {sex: neutral_uplift_from_expectancy(e[:-1], e[1:], rate) for sex, e in pairs.items()}
        )
    discounts = 1 / growth_index(np.full(_PATH_YEARS, rate))
    return _table_5(discounts) if table == "5" else _table_12(discounts)


def table_11_on_path(claim_year: int) -> pd.DataFrame:
    """Discounted at wage growth, for a choice that is made in `claim_year`."""
    discounts, rises = 1 / growth_index(wage_growth(claim_year)), {}
    for sex in SEXES:
        _, years = printed_expectancy(sex)
        later = annuity_on_path(years[1:], discounts, deferral=1)
        rises[sex] = annuity_on_path(years[:-1], discounts) / later - 1
    return _table_11(rises)


def table_12_on_path() -> pd.DataFrame:
    """Discounted at wage growth, from the year in which the career ends."""
    member = study_input("table_12")
    return _table_12(1 / growth_index(wage_growth(member["entry_year"] + member["service_years"])))


def proposed_rate(rises: "pd.Series[float]") -> dict[str, float]:
    """Section V.2, from the neutral rates of the five years on each side of pension age.

    The law reduced by less than the early years' mean, and deferral is given the same margin.
    """
    early, late = float(rises.iloc[:5].mean()), float(rises.iloc[5:10].mean())
    margin = early - national_law(STUDY_LAW).early.yearly_rate
    monthly = round((late + margin) / MONTHS_A_YEAR, 3)
    return {
        "early_mean": early,
        "margin": margin,
        "late_mean": late,
        "with_margin": late + margin,
        "monthly_rate": monthly,
        "yearly_rate": monthly * MONTHS_A_YEAR,
    }


def table_5_on_path(level: float, early_rate: float, late_rate: float) -> pd.DataFrame:
    """In won, where A and B add up to `level`. The two discount rates are nominal."""
    member, columns = study_input("table_5"), {}
    for length in (20, 25):
        years = member["entry_year"] + length + np.arange(_PATH_YEARS)
        nominal = np.where(years < member["late_rate_from"], early_rate, late_rate)
        values = _lifetime_values("5", 1 / growth_index((1 + nominal) / (1 + member["cpi"]) - 1))
        served = member["entry_year"] + np.arange(length)
        monthly = float(career_pension(national_law(STUDY_LAW), served, level / 2, level / 2))
        columns[f"lifetime_{length}"] = values * monthly * MONTHS_A_YEAR
        columns[f"to_working_{length}"] = 100 * values / values["working"]
    return pd.DataFrame(columns)


def table_3(household: str | None = None) -> pd.DataFrame:
    """Benefit-cost ratios on the study's life table, discounted at wage growth."""
    assumed, year = study_input("table_3"), study_input("life_table_year")
    men, women = (life_table(sex, year) for sex in SEXES)
    family = households(men, women, assumed["spouse_age_gap"])[household or assumed["household"]]
    lives = moneys_worth.lives_from(family, assumed["entry_age"])
    return _table_3(partial(_benefit_ratio, lives=lives))


def table_3_fixed_term() -> pd.DataFrame:
    """The same for careers that end at 59, with a fixed term of pension and no survivor."""
    return _table_3(_fixed_term_ratio)


def _table_3(ratio: Callable[[int, int, float], float]) -> pd.DataFrame:
    rows = {
        f"{entry}_{length}": [ratio(entry, length, income) for income in _INCOMES]
        for entry in _ENTRANTS
        for length in _SERVICE_YEARS
    }
    return pd.DataFrame.from_dict(rows, orient="index", columns=[str(m) for m in _INCOMES])


def _fixed_term_ratio(entry: int, length: int, income: float) -> float:
    law, years = national_law(STUDY_LAW), entry + np.arange(length)
    born = entry + length - law.insured_ages.stop
    discounts = 1 / growth_index(wage_growth(born + int(law.pension_age(born))))
    drawn = annuity_on_path(study_input("table_3_inferred")["years_drawn"], discounts)
    paid = income * law.contribution_rate(years, _ENTRANTS[entry]).sum()
    return float(career_pension(law, years, 1.0, income) * drawn / paid)


def _benefit_ratio(entry: int, length: int, income: float, lives: moneys_worth.Lives) -> float:
    law, entry_age = national_law(STUDY_LAW), study_input("table_3")["entry_age"]
    waiting = int(law.pension_age(entry - entry_age)) - entry_age - length
    career = moneys_worth.SteadyCareer(entry, length, income, 1.0, waiting)
    # Until the claim, wage growth and discounting cancel, so only the later rates matter.
    rate = float(wage_growth(career.pension_year).mean())
    economy = moneys_worth.SteadyEconomy(entry, rate, rate)
    paid = law.contribution_rate(career.years, _ENTRANTS[entry])
    flows = moneys_worth.expected_cash_flows(law, career, paid, lives, economy)
    return moneys_worth.worths([flows], economy)[0].benefit_ratio


def _table_5(discounts: FloatArray) -> pd.DataFrame:
    # The length of service scales every case alike, so both halves have the same ratios.
    values = _lifetime_values("5", discounts)
    ratios = 100 * values / values["working"]
    return pd.DataFrame({"to_working_20": ratios, "to_working_25": ratios})


def _table_11(rises: dict[Sex, FloatArray]) -> pd.DataFrame:
    ages, _ = printed_expectancy("male")
    return 100 * pd.DataFrame(rises, index=[f"{age:.0f}" for age in ages[:-1]])


def _table_12(discounts: FloatArray) -> pd.DataFrame:
    member, values = study_input("table_12"), _lifetime_values("12", discounts)
    years = member["entry_year"] + np.arange(member["service_years"])
    income = member["monthly_income"] * MONTHS_A_YEAR
    yearly = float(career_pension(national_law(STUDY_LAW), years, income, income))
    ratios = {f"to_{base}": 100 * values / values[base] for base in ("full", "working")}
    return pd.DataFrame(ratios | {"lifetime": values * yearly / 1000})


def _lifetime_values(table: str, discounts: FloatArray) -> "pd.Series[float]":
    """The cases of table 5 or 12, in years of the full pension, on a fixed lifetime."""
    years, shares = study_input(f"table_{table}")["years_drawn"], study_input("working_shares")
    rises = {
        "deferred": study_input("deferral_rate"),
        "proposed": study_input("proposed_deferral_rate"),
    }
    full = annuity_on_path(years, discounts)
    values = {"full": full, "working": full - (1 - np.array(shares)) @ discounts[: len(shares)]}
    for rule, wait in _WAITS[table]:
        later = annuity_on_path(years - wait, discounts, deferral=wait)
        values[f"{rule}_{wait}"] = (1 + rises[rule] * wait) * later
    return pd.Series(values, dtype=float)
