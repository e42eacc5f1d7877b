"""The 1999 projection, at the study's assumptions, against what happened and today's debt."""

import numpy as np
import pandas as pd

from kpension.analysis.pension_debt import tables
from kpension.analysis.pension_debt.case import entitlement
from kpension.analysis.pension_debt.parameters import STUDY_LAW, Parameters
from kpension.analysis.pension_debt.results import by_year_frame, outcome, run
from kpension.analysis.pension_debt.sensitivity import headlines
from kpension.fund.cohorts import total
from kpension.fund.debt import cash_flow_debt
from kpension.inputs.bundled import read_table
from kpension.inputs.prices import price_index
from kpension.inputs.studies.choi1999_population import actual_demography, outturns
from kpension.inputs.studies.choi1999_projection import BASE_YEAR, assumed, line
from kpension.national import debts, runs, valuation
from kpension.national.baseline import baseline


def demography_against_outturn() -> pd.DataFrame:
    """Rows of projected and actual figures, a column for each observed year."""
    p, actual = Parameters(), outturns().dropna()
    people, expectancy = run(p)[1].population, tables.life_expectancy(p)
    projected = by_year_frame(all=total(people), aged=total(people[..., 65:]))
    pairs = {
        "population": (projected["all"], actual["population_millions"] * 1e6),
        "aged_65_share": (projected["aged"] / projected["all"], actual["aged_65_plus_pct"] / 100),
        "fertility": (tables.paths(p)["fertility"], actual["fertility"]),
        "birth_male": (expectancy["birth_male"], actual["life_expectancy_male"]),
        "birth_female": (expectancy["birth_female"], actual["life_expectancy_female"]),
    }
    frames = {item: _beside(*pair).T for item, pair in pairs.items()}
    return pd.concat(frames, names=["item", "case"])


def scheme_against_outturn() -> pd.DataFrame:
    """Members, fund and benefits in each year with a figure; money in 1999 prices."""
    p, prices = Parameters(), price_index(BASE_YEAR)
    yearly = outcome(p).yearly
    pairs = {
        "all_members": (tables.head_counts(p)["all_members"], _history("members")),
        "fund": (yearly["fund"], (_history("fund") * 1e12 / prices).dropna()),
        "benefits": (yearly["benefits"], (_history("benefit_outgo") * 1e12 / prices).dropna()),
    }
    frame = pd.concat({item: _beside(*pair) for item, pair in pairs.items()}, names=["item"])
    return frame.assign(actual_over_projected=frame["actual"] / frame["projected"])


def fund_against_outturn() -> pd.DataFrame:
    """The projected fund in every year to the last observed, and the actual one where known."""
    actual = scheme_against_outturn()["actual"]["fund"]
    projected = outcome(Parameters()).yearly["fund"].loc[: actual.index[-1]]
    return pd.DataFrame({"projected": projected, "actual": actual})


def swaps() -> pd.DataFrame:
    """Later knowledge put into the 1999 model, each step on top of the last."""
    cases = {
        "as_assumed": Parameters(),
        "actual_mortality": Parameters(demography="actual_mortality"),
        "all_actual": Parameters(demography="all_actual"),
        "with_2007_law": Parameters(demography="all_actual", law="2007"),
        "with_2025_law": Parameters(demography="all_actual", law="2025"),
    }
    frame = headlines(cases, "step", (2050, 2080))
    frame.insert(2, "years_moved", frame["depletion_year"].diff().fillna(0))
    return frame


def depletion_in_todays_economy() -> int | None:
    """The last swap, with long-run wage growth and return shifted to the 2023 valuation's."""
    today = read_table("studies/valuation2023/inputs/economy.csv").iloc[-1] / 100
    real_return = (1.0 + today["nominal_fund_return"]) / (1.0 + today["inflation"]) - 1.0
    p = Parameters(
        demography="all_actual",
        law="2025",
        wage_shift=float(today["real_wage_growth"] - line(assumed("wage_growth"))[-1]),
        return_shift=float(real_return - line(assumed("growth"))[-1]),
    )
    return outcome(p).milestones["depletion_year"]


def debt_then_and_now() -> pd.DataFrame:
    """Accrued debt over GDP in the latest year whose fund is known: as projected, and now.

    The middle row values the 1999 projection as the baseline does: by cash flows, at the return.
    """
    year, now = valuation.latest_fund_year(), baseline()
    inputs, projection = run(Parameters())
    then = outcome(Parameters()).yearly.loc[year]
    earned = entitlement(inputs.scheme.member_rate, STUDY_LAW)
    revalued = cash_flow_debt(projection, inputs.economy.real_return, earned).gross
    gross = debts.gross_debts(now.reform, now.assumptions, year)["accrued_debt"][year]
    fund = runs.accounts(now.reform, now.assumptions).reserve().fund[year - valuation.BASE_YEAR]
    rows = {
        "study_method": np.array([then["gross_debt"], then["fund"]]) / then["gdp"],
        "revalued": np.array([revalued[year - BASE_YEAR], then["fund"]]) / then["gdp"],
        "todays_baseline": np.array([gross, fund]) * now.from_model_prices / now.gdp(year),
    }
    frame = pd.DataFrame(rows, index=["gross_to_gdp", "fund_to_gdp"]).T.rename_axis("case")
    return frame.assign(net_debt_to_gdp=frame["gross_to_gdp"] - frame["fund_to_gdp"], year=year)


def implied_migration() -> float:
    """The net migrants a year that reconcile actual fertility and mortality with the population."""
    migration = actual_demography().migration
    return 0.0 if migration is None else float(migration[1].sum())


def _history(series: str) -> "pd.Series[float]":
    """Whole years of one series since the base year."""
    rows = read_table("official/national_pension_history.csv", dtype={"year": str})
    rows = rows[(rows["series"] == series) & rows["year"].str.isdigit()]
    values = rows.astype({"year": int}).set_index("year")["value"]
    return values[values.index > BASE_YEAR]


def _beside(projected: "pd.Series[float]", actual: "pd.Series[float]") -> pd.DataFrame:
    return pd.DataFrame({"projected": projected.loc[actual.index], "actual": actual})
