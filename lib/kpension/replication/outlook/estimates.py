"""Other bodies' depletion years and debts, beside the model's."""

from dataclasses import replace
from functools import cache

import pandas as pd
from scipy.optimize import brentq

from kpension.fund.cohorts import path_discounts
from kpension.inputs.bundled import read_table, study_inputs
from kpension.law.reform import Reform
from kpension.national import debts, runs, valuation
from kpension.national.assumptions import AS_VALUATION, Assumptions, Demographics
from kpension.national.valuation import BASE_YEAR
from kpension.replication.outlook.cases import REFORMS

LOWER_FERTILITY = 1.0
_BEFORE, _AFTER = Reform(law=valuation.LAW), REFORMS["ministry"]


def estimates() -> pd.DataFrame:
    """Depletion before and after the reform. The higher return comes with the reform only."""
    laws = _BEFORE, _AFTER
    fewer_births = replace(AS_VALUATION, demographics=Demographics(fertility=LOWER_FERTILITY))
    rows = {
        "as_valuation": [_depletion(law) for law in laws],
        "with_higher_return": [_depletion(_BEFORE), _depletion(REFORMS["ministry_higher_return"])],
        "with_fewer_births": [_depletion(law, fewer_births) for law in laws],
        "from_fund_2024": [_depletion(law, fund_of=2024) for law in laws],
        "from_fund_2025": [_depletion(law, fund_of=2025) for law in laws],
    }
    columns = ["depletion_before", "depletion_after"]
    parts = {
        "official": _official_years().loc[list(REFORMS), columns],
        "model": pd.DataFrame.from_dict(rows, orient="index", columns=columns),
    }
    frame = pd.concat(parts, names=["source", "estimate"]).astype(float)
    return frame.assign(years_gained=frame["depletion_after"] - frame["depletion_before"])


def official_depletion() -> dict[str, int]:
    """Each publisher's year under the 2025 law."""
    return {name: int(_official_years()["depletion_after"][name]) for name in REFORMS}


def official_returns() -> pd.DataFrame:
    """The mean nominal return behind each estimate, where it is known."""
    returns = _official_years()["return_pct"] / 100.0
    returns["budget_office_2026"] = study_inputs("reform_options", "budget_office_2026")(
        "mean_return"
    )
    return returns.to_frame("nominal_return")


def official_history() -> pd.DataFrame:
    """The depletion year that each valuation gave, by its date."""
    years = _official_years().filter(like="valuation_", axis=0)[["depletion_before"]]
    dates = years.index.str.removeprefix("valuation_").astype(int)
    return years.set_axis(["depletion_year"], axis=1).set_index(dates.rename("review_year"))


def debt_estimates() -> pd.DataFrame:
    """In won of each estimate's year. The model starts from the valuation's fund."""
    published = _official_debts()
    year = int(published["year"]["nabo_unfunded"])
    before, after = (_net_debt(law, "open_debt", year) for law in (_BEFORE, _AFTER))
    model = {
        "nabo_benefits": _future_benefits(_AFTER, year),
        "nabo_unfunded": after,
        "nabo_reform_gain": before - after,
    }
    for name, split in published["year"].filter(like="kdi").items():
        model[str(name)] = _net_debt(_BEFORE, "accrued_debt", split)
    columns = {"published": 1e12 * published["trillion_won"], "model": pd.Series(model)}
    return pd.DataFrame(columns).rename_axis("estimate")


@cache
def rate_implied_by_kdi() -> float:
    """The real discount rate at which the model's net accrued debt is KDI's first figure."""
    year, trillions = _official_debts().loc["kdi_2023"].to_numpy()

    def excess(rate: float) -> float:
        return float(_net_debt(_BEFORE, "accrued_debt", int(year), rate) / 1e12 / trillions - 1.0)

    return float(brentq(excess, 0.04, 0.08, xtol=2e-4))


def _official_years() -> pd.DataFrame:
    return read_table("official/depletion_estimates.csv", index_col="estimate")


def _official_debts() -> pd.DataFrame:
    return read_table("official/national_debt_estimates.csv", index_col="estimate")


def _depletion(
    law: Reform, assumptions: Assumptions = AS_VALUATION, fund_of: int | None = None
) -> int | None:
    if fund_of is not None:
        assumptions = replace(assumptions, given_fund=(fund_of, valuation.actual_fund(fund_of)))
    return runs.turning_years(runs.accounts(law, assumptions))["depletion_year"]


def _net_debt(law: Reform, measure: str, year: int, rate: float | None = None) -> float:
    gross = debts.gross_debts(law, AS_VALUATION, year, rate)[measure][year]
    fund = runs.accounts(law, AS_VALUATION).reserve().fund[year - BASE_YEAR]
    return float((gross - fund) * _prices(year))


def _future_benefits(law: Reform, year: int) -> float:
    accounts, t = runs.accounts(law, AS_VALUATION, year + debts.OPEN_SYSTEM_YEARS), year - BASE_YEAR
    discounts = path_discounts(accounts.financing.economy.real_return[t:])
    return float(accounts.benefits[t + 1 :] @ discounts[1:] * _prices(year))


def _prices(year: int) -> float:
    return float(valuation.price_level(valuation.years_to(year))[-1])
