"""One run's tables and headline figures. Money is at 2023 prices."""

import numpy as np
import pandas as pd

from kpension.analysis.outlook import case
from kpension.analysis.outlook.parameters import Parameters
from kpension.errors import unknown_name
from kpension.fund.cohorts import ratio, total
from kpension.fund.outlook.solver import Goal, Solution, Target
from kpension.national import coverage, economy, flows, frames, people, runs, targets
from kpension.national import debts as national_debts
from kpension.national.baseline import baseline
from kpension.national.targets import Lever
from kpension.national.valuation import BASE_YEAR, LAST_YEAR, years_to
from kpension.parameters import Summary

LEVERS: tuple[Lever, ...] = ("contribution_rate", "replacement_rate", "pension_age", "return_shift")
GOALS: tuple[Goal, ...] = ("solvent", "fund_ratio", "no_deficit")


def summary(p: Parameters) -> Summary:
    """The fund's turning years, cost rates, required rates and net debts."""
    owed = debts(p)
    return {
        **outcome(p),
        "required_rate": required_rate(p, p.rate_from),
        "required_rate_from_change": required_rate(p, p.change_from),
        "peak_fund": float(case.accounts(p).reserve().fund.max()),
        **{f"net_{name}": float(owed["net_debt"][name]) for name in national_debts.MEASURES},
    }


def outcome(p: Parameters) -> Summary:
    """The figures by which cases are compared."""
    accounts = case.accounts(p)
    rates = {
        f"payg_rate_{year}": float(accounts.payg_rate[year - BASE_YEAR])
        for year in (2060, LAST_YEAR)
    }
    return {**runs.turning_years(accounts), **rates}


def with_required_rate(p: Parameters) -> Summary:
    """`outcome`, and the rate that a further reform would need."""
    return outcome(p) | {"required_rate_from_change": required_rate(p, p.change_from)}


def assumed_paths(p: Parameters) -> pd.DataFrame:
    assumptions, financing = case.assumptions(p), case.accounts(p).financing
    years, rates, demographics = financing.years, financing.economy, assumptions.demographics
    fertility = people.total_fertility(demographics, years)
    migration = people.net_migration(demographics, years)
    if demographics.counts:
        implied, _ = people.projected(demographics, p.horizon)
        fertility, migration = implied.fertility.sum(axis=1), total(np.asarray(implied.migration))
    columns = {
        "fertility": fertility,
        "life_expectancy": people.life_expectancy(demographics, years),
        "net_migration": migration,
        "wage_growth": economy.wage_growth(assumptions, years),
        "inflation": rates.inflation,
        "nominal_return": (1.0 + rates.real_return) * (1.0 + rates.inflation) - 1.0,
    }
    return pd.DataFrame(columns, pd.Index(years, name="year"))


def people_by_year(p: Parameters) -> pd.DataFrame:
    """The population, members and old-age pensioners."""
    run = flows.project(case.inputs(p))
    members = total(run.population * coverage.member_rate(run.years, p.full_coverage_age))
    pensioners = total(run.old_age.people.count)[0]
    return people.broad_ages(case.assumptions(p).demographics, p.horizon).assign(
        members=members, pensioners=pensioners, system_dependency=ratio(pensioners, members)
    )


def accounts(p: Parameters) -> pd.DataFrame:
    """In won of each year."""
    return frames.accounts(case.reform(p), case.assumptions(p), p.horizon)


def finances(p: Parameters) -> pd.DataFrame:
    """Income, expenditure, the fund and the cost rate, by year."""
    accounts = case.accounts(p)
    money = frames.at_model_prices(case.reform(p), case.assumptions(p), p.horizon)
    return money[["contributions", "investment_income"]].assign(
        outgo=accounts.outgo,
        benefits=money["benefits"],
        fund=money["fund"],
        contribution_rate=accounts.financing.contribution_rate,
        payg_rate=accounts.payg_rate,
        benefits_to_gdp=money["benefits"] / money["gdp"],
    )


def benefit_shares(p: Parameters) -> pd.DataFrame:
    """Each kind's share of benefits, by year."""
    run = flows.by_cohort(case.reform(p), case.assumptions(p), p.horizon)
    shares = {kind: ratio(total(paid), total(run.benefits)) for kind, paid in run.paid.items()}
    return pd.DataFrame(shares, pd.Index(run.years, name="year"))


def cohorts(p: Parameters) -> pd.DataFrame:
    """Service and the unreduced pension over A at the end of a career, for those who qualify."""
    inputs, age = case.inputs(p), coverage.INSURED_AGES.stop
    earned = inputs.entitlements
    return pd.DataFrame(
        {"service": earned.service[:, 0, age], "pension_to_a": earned.pension[:, 0, age]},
        pd.Index(inputs.demography.years - age, name="birth_year"),
    )


def gross_debts(p: Parameters, last: int) -> pd.DataFrame:
    """At the end of each year to `last`, before taking off the fund."""
    return national_debts.gross_debts(
        case.reform(p), case.assumptions(p), last, p.discount_rate, p.open_system_years
    )


def debts(p: Parameters) -> pd.DataFrame:
    """Each measure at the end of `p.debt_year`, with the fund that stands against it."""
    t = p.debt_year - BASE_YEAR
    gross, fund = gross_debts(p, p.debt_year).iloc[t], case.accounts(p).reserve().fund[t]
    frame = pd.DataFrame({"gross_debt": gross, "fund": fund, "net_debt": gross - fund})
    return frame.assign(net_to_gdp=frame["net_debt"] / case.gdp(p)[t]).rename_axis("measure")


def mean_discount_rate(p: Parameters) -> float:
    """Real, over the span of the open-group debt."""
    if p.discount_rate is not None:
        return p.discount_rate
    years = years_to(p.debt_year + p.open_system_years, p.debt_year + 1)
    return float(economy.real_return(case.assumptions(p), years).mean())


def solve(p: Parameters, lever: Lever, goal: Goal) -> Solution:
    """The setting that just meets a goal in `p.target_year`, within the parameter's range."""
    if lever not in LEVERS:
        raise unknown_name("lever", lever, LEVERS)
    if goal not in GOALS:
        raise unknown_name("goal", goal, GOALS)
    target = Target(goal, p.target_year, p.target_fund_ratio, p.change_from)
    return targets.solve(case.reform(p), case.assumptions(p), lever, target, p.change_from)


def required_rate(p: Parameters, from_year: int) -> float | None:
    """The level rate that leaves one year's outgo at the start of 2093, as in the valuation."""
    return targets.required_rate(case.reform(p), case.assumptions(p), from_year)


def in_current_won(money: pd.DataFrame) -> pd.DataFrame:
    """From 2023 prices to those of the current year, in which the book prints money."""
    return money * baseline().from_model_prices


def shown_years(frame: pd.DataFrame) -> pd.DataFrame:
    """The first and last years, and the decades between."""
    years = frame.index
    return frame.loc[[year for year in years if year % 10 == 0 or year in (years[0], years[-1])]]
