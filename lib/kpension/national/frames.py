"""The fund's accounts and a member's flows as tables. `attrs["units"]` has each column's unit."""

import pandas as pd

from kpension.law.reform import Reform
from kpension.national import flows, runs, valuation
from kpension.national.assumptions import Assumptions
from kpension.national.baseline import baseline
from kpension.national.members import MemberValuation
from kpension.national.valuation import LAST_YEAR


def accounts(
    reform: Reform | None = None, assumptions: Assumptions | None = None, last: int = LAST_YEAR
) -> pd.DataFrame:
    """By year, in won of each year: the fund changes by `balance` and `shortfall` together."""
    reform, assumptions = reform or Reform(), assumptions or baseline().assumptions
    prices = valuation.price_level(valuation.years_to(last))
    frame = at_model_prices(reform, assumptions, last).mul(prices, axis=0)
    units = dict.fromkeys(frame.columns, "won of each year")
    units["price_index"] = f"1 in {baseline().year}"
    return _with_units(frame.assign(price_index=prices / baseline().from_model_prices), units)


def at_model_prices(reform: Reform, assumptions: Assumptions, last: int) -> pd.DataFrame:
    """The same money at the prices of the base year."""
    run = runs.accounts(reform, assumptions, last)
    reserve = run.reserve()
    columns = {
        "contributions": run.contributions,
        "benefits": run.benefits,
        "running_costs": run.outgo - run.benefits,
        "treasury": run.financing.state_subsidy,
        "investment_income": reserve.investment_income,
        "balance": reserve.balance,
        "fund": reserve.fund,
        "shortfall": reserve.subsidy,
        "gdp": flows.gdp(assumptions, last),
    }
    return pd.DataFrame(columns, pd.Index(run.years, name="year"))


def member_flows(worth: MemberValuation) -> pd.DataFrame:
    """From `members.value`, by year. Expected amounts allow for deaths and for a survivor."""
    living, expected, year = worth.living, worth.expected, baseline().year
    money = {
        "earnings": living.earnings,
        "contributions": living.contributions,
        "benefits": living.benefits,
        "expected_contributions": expected.contributions,
        "expected_benefits": expected.benefits,
    }
    columns = {
        "age": living.years - worth.birth_year,
        "alive": worth.lives.member,
        **money,
        "discount": worth.discount,
    }
    units = {
        "age": "years",
        "alive": "chance, from entry",
        **dict.fromkeys(money, f"won of {year}, a year"),
        "discount": f"value in {year} of one such won",
    }
    return _with_units(pd.DataFrame(columns, pd.Index(living.years, name="year")), units)


def _with_units(frame: pd.DataFrame, units: dict[str, str]) -> pd.DataFrame:
    frame.attrs["units"] = units
    return frame
