"""The summary and the main results, for men and women side by side."""

from collections.abc import Callable, Iterable
from typing import Any

import pandas as pd

from kpension.actuarial.life_table import SEXES
from kpension.analysis.lifetime_replacement.case import (
    PILLARS,
    average_income,
    career_over_final,
    holding_rate,
    payments_in,
    retirement,
    survival_years,
)
from kpension.analysis.lifetime_replacement.parameters import Parameters
from kpension.arrays import FloatArray
from kpension.parameters import Summary

CAREERS = (20, 30, 40)
PAYMENTS = pd.RangeIndex(1, 42, name="payments")


def summary(p: Parameters) -> Summary:
    member = retirement(p)
    mean, long = (survival_years(p, share) for share in (None, p.long_life_quantile))
    return {
        "lifetime_rate": float(member.lifetime_rates.sum()),
        "lifetime_rate_sd": member.total_deviation,
        "first_year_rate": float(member.first_year_rates.sum()),
        "period_rate": float(member.period_rates(p.benefit_years).sum()),
        "monthly_pension": float(member.pensions.sum()) * average_income(p.entry_year),
        "life_expectancy": mean,
        "long_life_years": long,
        "holding_rate": holding_rate(p, payments_in(mean)),
        "long_life_holding_rate": holding_rate(p, payments_in(long)),
        "final_earnings_rate": float(member.lifetime_rates.sum()) * career_over_final(p),
    }


def pensions(p: Parameters) -> pd.DataFrame:
    """The first monthly pension in won, at the wage level of the year of entry."""
    won = average_income(p.entry_year)
    return _by_career(p, lambda case: with_total(retirement(case).pensions * won))


def definitions(p: Parameters) -> pd.DataFrame:
    def one_sex(case: Parameters) -> pd.DataFrame:
        member = retirement(case)
        columns = {
            "first_year_rate": with_total(member.first_year_rates),
            "period_rate": with_total(member.period_rates(p.benefit_years)[:, 0]),
            "lifetime_rate": with_total(member.lifetime_rates),
        }
        return pd.DataFrame(columns).rename_axis("pillar")

    return by_sex(p, one_sex)


def definitions_with_final(p: Parameters) -> pd.DataFrame:
    """`definitions`, with a row for each sex's total over final earnings."""

    def one_sex(case: Parameters) -> pd.DataFrame:
        rates = definitions(case).xs(case.sex).T
        return rates.assign(over_final=rates["total"] * career_over_final(case)).T

    return by_sex(p, one_sex)


def lifetime_rates(p: Parameters) -> pd.DataFrame:
    return _by_career(p, lifetime_row)


def total_by_age(p: Parameters) -> pd.DataFrame:
    """The three pillars together: each year's payment, their mean so far and the lifetime rate."""
    member = retirement(p)
    columns = {
        "that_year": member.payment_rates(PAYMENTS).sum(axis=0),
        "so_far": member.period_rates(PAYMENTS).sum(axis=0),
        "lifetime_rate": member.lifetime_rates.sum(),
    }
    return pd.DataFrame(columns, index=pd.Index(p.claim_age + PAYMENTS - 1, name="age"))


def lifetime_row(p: Parameters) -> dict[str, float]:
    member = retirement(p)
    spreads = member.lifetime_deviations
    return {
        **with_total(member.lifetime_rates),
        "lifetime_rate_sd": member.total_deviation,
        "summed_sd": float(spreads.sum()),
        **{f"{pillar}_sd": spread for pillar, spread in zip(PILLARS, spreads, strict=True)},
    }


def with_total(by_pillar: FloatArray) -> dict[str, float]:
    return dict(zip((*PILLARS, "total"), (*by_pillar, by_pillar.sum(axis=0)), strict=True))


def by_sex(p: Parameters, make: Callable[[Parameters], pd.DataFrame]) -> pd.DataFrame:
    return pd.concat({sex: make(p.changed(sex=sex)) for sex in SEXES}, names=["sex"])


def careers(p: Parameters) -> Iterable[tuple[tuple[str, int], Parameters]]:
    for sex in SEXES:
        for years in sorted({*CAREERS, p.contribution_years}):
            yield (sex, years), p.changed(sex=sex, contribution_years=years)


def _by_career(p: Parameters, make: Callable[[Parameters], dict[str, float]]) -> pd.DataFrame:
    return keyed_frame({key: make(case) for key, case in careers(p)}, ["sex", "contribution_years"])


def keyed_frame(rows: dict[Any, dict[str, float]], names: list[str]) -> pd.DataFrame:
    return pd.DataFrame(rows.values(), index=pd.MultiIndex.from_tuples(rows, names=names))
