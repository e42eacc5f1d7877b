"""Measures over a life, and the Basic Pension's cost, on the baseline."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from kpension.analysis.retirement_income import case
from kpension.analysis.retirement_income.context import basic_outturn
from kpension.analysis.retirement_income.parameters import Parameters
from kpension.analysis.retirement_income.results import CAREERS, INCOMES, kept_share, pay_of
from kpension.law.national import national_law
from kpension.law.rules import MONTHS_A_YEAR
from kpension.national.baseline import baseline
from kpension.national.basic_cost import INDEXATIONS, basic_cost
from kpension.national.members import MemberValuation, insured_multiples
from kpension.national.valuation import LAST_YEAR
from kpension.national.whole_system import net_marginal_rate

_MARGINS = {"year_11": 10, "year_21": 20, "year_40": 39}  # the years paid before that one
_PAY_STEP = 0.9  # large enough that amounts cut to 10 won do not blur the difference


def lifetime_rates(p: Parameters) -> pd.DataFrame:
    """The first-year and the lifetime rate, without the Basic Pension and with it."""
    rows = {}
    for career, years in CAREERS.items():
        for income in INCOMES:
            life = case.valued(p, case.member(p, pay_of(income), years))
            first = {("first_year", "national_only"): life.first_year_rate}
            mean = {("lifetime", "national_only"): life.lifetime_rate}
            for indexation in INDEXATIONS:
                whole = case.system(p, life, indexation)
                first["first_year", indexation] = life.first_year_rate + whole.first_year_rate(
                    whole.basic
                )
                mean["lifetime", indexation] = life.lifetime_rate + whole.lifetime_rate(whole.basic)
            rows[career, income] = first | mean
    return _frame(rows, ["career", "income"])


def extra_year(p: Parameters) -> pd.DataFrame:
    """What one more year adds at today's amounts, and its implicit tax on the baseline."""
    rows = {}
    for income in INCOMES:
        for margin, years in _MARGINS.items():
            pay = pay_of(income)
            budget = case.level_budgets(p, pay, [years, years + 1])
            month = {
                "national_pension": np.diff(budget.own_pension)[0],
                "basic_pension": np.diff(budget.basic_pensions)[0],
                "charges": -np.diff(budget.charges)[0] + 0.0,
                "kept_share": float(kept_share(p, pay, years)),
            }
            rates = _marginal_rates(p, case.one_more_year(p, pay, years))
            rows[income, margin] = {("monthly_change", k): v for k, v in month.items()} | {
                ("implicit_tax", k): v for k, v in rates.items()
            }
    return _frame(rows, ["income", "margin"])


def extra_won(p: Parameters) -> pd.DataFrame:
    """The study's own margin: more pay in the last year, which adds nothing to the A part."""
    rows = {}
    for career, years in CAREERS.items():
        for income in INCOMES:
            who = case.member(p, pay_of(income), years)
            *earlier, last = insured_multiples(who).tolist()
            less = replace(who, income_multiple=(*earlier, last * _PAY_STEP))
            rows[career, income] = _marginal_rates(p, [case.valued(p, x) for x in (less, who)])
    return _frame(rows, ["career", "income"])


def claiming(p: Parameters, linked: bool = False) -> pd.DataFrame:
    """The gain from each claiming age, over the National Pension's value at pension age.

    `linked` is the reading of the Act on which a pension that is put off brings the linked cut.
    """
    law = national_law()
    normal = int(law.pension_age(p.cohort))
    first, last = (
        months // MONTHS_A_YEAR for months in (law.early.most_months, law.deferral.most_months)
    )
    ages = range(normal - first, normal + last + 1)
    gains = {}
    for career, years in CAREERS.items():
        who = case.member(p, p.monthly_income, years)
        lives = [case.valued(p, replace(who, claim_age=age)) for age in ages]
        worth = {"national_only": [life.net_benefit for life in lives]}
        for indexation in INDEXATIONS:
            worth[indexation] = [case.system(p, x, indexation, linked).net_benefit for x in lives]
        for scope, values in worth.items():
            gains[career, scope] = (np.array(values) - values[first]) / lives[first].benefits_pv
    frame = pd.DataFrame(gains, index=pd.Index(ages, name="claim_age"))
    return frame.rename_axis(columns=["career", "scope"])


def claiming_ends(by_age: pd.DataFrame) -> pd.DataFrame:
    """The earliest and the latest claim, and the best age."""
    ends = {"earliest": by_age.iloc[0], "latest": by_age.iloc[-1]}
    return pd.DataFrame(ends | {"best_age": by_age.idxmax()})


def cost(p: Parameters) -> pd.DataFrame:
    """Constant won a year, under each indexation, at full and at narrower coverage."""
    years = np.arange(baseline().year, LAST_YEAR + 1)
    narrowing = np.interp(years - years[0], [0, p.narrowing_years], [p.coverage, p.narrow_coverage])
    paid_share = basic_outturn().paid_share
    costs = {
        f"{indexation}{suffix}": basic_cost(years, indexation, coverage, paid_share)
        for indexation in reversed(INDEXATIONS)
        for suffix, coverage in (("", np.asarray(p.coverage)), ("_narrow", narrowing))
    }
    return pd.DataFrame(costs, index=pd.Index(years, name="year"))


def cost_to_gdp(p: Parameters) -> pd.DataFrame:
    won = cost(p)
    return won.div(baseline().gdp(won.index), axis=0)


def cost_peaks(p: Parameters) -> pd.DataFrame:
    share = cost_to_gdp(p)
    columns = {"first_share": share.iloc[0], "peak_year": share.idxmax(), "peak_share": share.max()}
    last = {"last_share": share.iloc[-1], "last_cost": cost(p).iloc[-1]}
    return pd.DataFrame(columns | last).rename_axis("indexation")


def _marginal_rates(p: Parameters, pair: Sequence[MemberValuation]) -> dict[str, float]:
    rates = {"national_only": net_marginal_rate(*pair)}
    for indexation in INDEXATIONS:
        rates[indexation] = net_marginal_rate(*(case.system(p, x, indexation) for x in pair))
    return rates


def _frame(rows: dict[tuple[str, str], Any], names: list[str]) -> pd.DataFrame:
    return pd.DataFrame(rows).T.rename_axis(names)
