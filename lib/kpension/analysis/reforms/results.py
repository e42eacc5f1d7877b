"""One reform's headline figures and main frames. Money is in won of the current year."""

from collections.abc import Iterable

import pandas as pd

from kpension.analysis.reforms import case
from kpension.analysis.reforms.parameters import Parameters
from kpension.errors import unknown_name
from kpension.fund.outlook.solver import GOALS, Goal, Solution, Target
from kpension.member import moneys_worth
from kpension.national import (
    debts,
    frames,
    futures,
    members,
    runs,
    solvency_probability,
    targets,
    valuation,
)
from kpension.national.futures import FUTURES
from kpension.national.targets import RANGES, STEADY, Lever
from kpension.national.valuation import BASE_YEAR, LAST_YEAR
from kpension.parameters import Summary

BIRTH_YEARS = range(1950, 2031, 5)
COST_YEARS = (2060, LAST_YEAR)


def summary(p: Parameters) -> Summary:
    return {**fund_measures(p), **member_measures(p)}


def fund_measures(p: Parameters) -> Summary:
    """Debts are at the end of the latest year whose fund is known, and net of that fund."""
    reform, base, accounts = case.reform(p), case.base(p), case.accounts(p)
    known = valuation.latest_fund_year()
    gross = debts.gross_debts(reform, base.assumptions, known, p.discount_rate).loc[known]
    net = (gross - accounts.reserve().fund[known - BASE_YEAR]) * base.from_model_prices
    return {
        **runs.turning_years(accounts),
        "required_rate": targets.required_rate(reform, base.assumptions, base.year + 1),
        "steady_rate": targets.required_rate(reform, base.assumptions, base.year + 1, STEADY),
        **{f"payg_rate_{t}": float(accounts.payg_rate[t - BASE_YEAR]) for t in COST_YEARS},
        **{f"net_{name}": float(net[name]) for name in debts.MEASURES},
    }


def member_measures(p: Parameters) -> Summary:
    """All but the two later ratios take benefits as promised."""
    promised, payable, payg = (case.worth(p, future) for future in FUTURES)
    marginal = members.marginal_rate(
        case.member(p), p.marginal_age, case.reform(p), discount=case.discount(p), base=case.base(p)
    )
    return {
        "benefit_ratio": promised.benefit_ratio,
        "benefit_ratio_payable": payable.benefit_ratio,
        "benefit_ratio_payg": payg.benefit_ratio,
        "rate_of_return": promised.rate_of_return,
        "monthly_pension": promised.pension,
        "first_year_rate": promised.first_year_rate,
        "lifetime_rate": promised.lifetime_rate,
        "marginal_rate": marginal,
        "neutral_deferral_rate": promised.neutral_deferral_rate,
        "neutral_early_rate": promised.neutral_early_rate,
    }


def lasting_chance(p: Parameters) -> float:
    """The share of the outlook's random paths on which the fund lasts to 2093."""
    return solvency_probability.lasting(case.reform(p), case.base(p).assumptions)


def accounts(p: Parameters) -> pd.DataFrame:
    return frames.accounts(case.reform(p), case.base(p).assumptions)


def finances(p: Parameters) -> pd.DataFrame:
    """By year. The last two columns are the two ways to close the gap after depletion."""
    accounts, base = case.accounts(p), case.base(p)
    gap, count = futures.closing(case.reform(p), base.assumptions), len(accounts.years)
    money = frames.at_model_prices(case.reform(p), base.assumptions, LAST_YEAR)
    money, rate = money * base.from_model_prices, accounts.financing.contribution_rate
    frame = money[["fund", "contributions"]].assign(
        state_subsidy=money["treasury"],
        outgo=money["benefits"] + money["running_costs"],
        contribution_rate=rate,
        payg_rate=accounts.payg_rate,
        payable_share=gap.payable_share[:count],
        balancing_rate=rate + gap.extra_rate[:count],
    )
    return frame.loc[valuation.latest_fund_year() :]


def fund_paths(p: Parameters, *scenarios: str) -> pd.DataFrame:
    """The fund under today's law, under bundled scenarios, and under `p`'s own reform."""
    cases = {name: case.under(p, name) for name in ("today", *scenarios)} | {"own": p}
    funds = {name: case.accounts(q).reserve().fund for name, q in cases.items()}
    frame = pd.DataFrame(funds, pd.Index(valuation.years_to(LAST_YEAR), name="year"))
    return frame.loc[valuation.latest_fund_year() :] * case.base(p).from_model_prices


def generations(p: Parameters, birth_years: Iterable[int] = BIRTH_YEARS) -> pd.DataFrame:
    """The chosen member's benefit ratio in each future, if born in each year."""
    born = pd.Index(list(birth_years), name="birth_year")
    ratios = {
        future: [case.worth(p, future, birth_year=year).benefit_ratio for year in born]
        for future in FUTURES
    }
    return pd.DataFrame(ratios, born, dtype=float)


def generations_at_one_rate(
    p: Parameters, birth_years: Iterable[int] = BIRTH_YEARS
) -> pd.DataFrame:
    q = case.at_one_rate(p)
    return generations(q, birth_years).assign(real_rate=q.discount_rate)


def rates_of_return(p: Parameters) -> pd.DataFrame:
    """The same member's real rate of return."""
    returns = {
        future: moneys_worth.rates_of_return(
            [case.worth(p, future, birth_year=year).expected for year in BIRTH_YEARS]
        )
        for future in FUTURES
    }
    return pd.DataFrame(returns, pd.Index(BIRTH_YEARS, name="birth_year"))


def solve(p: Parameters, lever: Lever, goal: Goal = "fund_ratio") -> Solution:
    """The setting of any lever that just meets a goal in 2093, with the other levers as set."""
    if lever not in RANGES:
        raise unknown_name("lever", lever, RANGES)
    if goal not in GOALS:
        raise unknown_name("goal", goal, GOALS)
    target = STEADY if goal == STEADY.goal else Target(goal, LAST_YEAR, from_year=p.change_from)
    return targets.solve(case.reform(p), case.base(p).assumptions, lever, target, p.change_from)
