"""The Budget Office's projection of 2026. It starts from our fund, and nothing is fitted to it."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd

from kpension.analysis.reforms import case
from kpension.analysis.reforms.parameters import Parameters
from kpension.arrays import FloatArray
from kpension.inputs.bundled import read_table, study_inputs
from kpension.national import economy, runs, valuation
from kpension.national.valuation import FURTHEST_YEAR
from kpension.replication.ledger import Cell, Tolerance, compare, printed
from kpension.text import Text

STUDY, TABLE = "reform_options", "budget_office_2026"
_assumed = study_inputs(STUDY, TABLE)
_SUBSIDY = {"subsidy_to_gdp": 0.01, "subsidy_from": 2026}
_CASES: dict[str, dict[str, float]] = {
    "office_baseline": {},
    "office_up_1_june": {"return_shift": 0.01},
    "office_up_1": {"return_shift": 0.01},
    "office_up_2": {"return_shift": 0.02},
    "office_subsidy": _SUBSIDY,
    "office_late_subsidy": _SUBSIDY | {"subsidy_from": 2069},
}
_OTHER_ECONOMY = Text(
    "국회예산정책처의 경제 가정은 확인하지 못하였다. 2025년 장기재정전망의 GDP는 이 모형보다 크다.",
    "The Office's economy was not seen. In its fiscal projection of 2025, GDP is above ours.",
)


def cells(years_allowed: int) -> list[Cell]:
    def rule(row: str, column: str) -> Tolerance:
        twice = (row, column) == ("office_up_1_june", "depletion_year")
        standing = Tolerance(standing="repeat") if twice else Tolerance()
        return replace(standing, absolute=years_allowed, whole=True, why=_OTHER_ECONOMY)

    return compare(STUDY, TABLE, _turning_years(), rule)


def side_by_side() -> pd.DataFrame:
    """Infinity is after 2120."""
    sources = {"official": printed(STUDY, TABLE), "model": _turning_years()}
    columns = {
        (event, source): years[event]
        for event in ("deficit_year", "depletion_year")
        for source, years in sources.items()
    }
    return pd.DataFrame(columns).rename_axis("option")


@cache
def subsidy_gap() -> pd.DataFrame:
    """Depletion without and with the subsidy, as the Office's known assumptions replace ours."""
    years = valuation.years_to(FURTHEST_YEAR, valuation.latest_fund_year() + 1)
    inflation = valuation.economic_rate("inflation", years)
    ours = (1.0 + economy.real_return(case.base(_start()).assumptions, years)) * (1.0 + inflation)
    its_return = _start().changed(return_shift=_assumed("mean_return") - float(ours.mean() - 1.0))
    its_people = its_return.changed(population_projection="2023")
    official = printed(STUDY, TABLE)["depletion_year"]
    rows = {
        "on_our_baseline": _depletions(_start()),
        "with_its_return": _depletions(its_return),
        "with_its_people": _depletions(its_people),
        "with_its_gdp": _depletions(its_people, its_gdp=True),
        "as_published": (official["office_baseline"], official["office_subsidy"]),
    }
    frame = pd.DataFrame(rows.values(), pd.Index(rows, name="step"), ["unaided", "aided"], float)
    return frame.assign(years_added=frame["aided"] - frame["unaided"])


def _start() -> Parameters:
    year = _assumed("fund_year")
    return Parameters(fund_size=valuation.actual_fund(year), fund_year=year)


@cache
def _turning_years() -> pd.DataFrame:
    cases = {name: _start().changed(**values) for name, values in _CASES.items()}
    rows = {name: runs.turning_years(case.accounts(p, FURTHEST_YEAR)) for name, p in cases.items()}
    return pd.DataFrame.from_dict(rows, orient="index", dtype=float).fillna(math.inf)


def _depletions(p: Parameters, its_gdp: bool = False) -> tuple[int | None, ...]:
    unaided, aided = (case.accounts(q, FURTHEST_YEAR) for q in (p, p.changed(**_SUBSIDY)))
    if its_gdp:
        subsidy = aided.financing.state_subsidy * _gdp_over_ours(p)
        aided = replace(aided, financing=replace(aided.financing, state_subsidy=subsidy))
    return tuple(runs.turning_years(run)["depletion_year"] for run in (unaided, aided))


def _gdp_over_ours(p: Parameters) -> FloatArray:
    """The ratio moves evenly between the two years that are known, and then holds."""
    debts, base = read_table("official/budget_office_economy.csv", index_col="year"), case.base(p)
    theirs = 1e14 * debts["national_debt"] / debts["debt_to_gdp_pct"]
    ours = base.gdp(debts.index) * base.price_index(debts.index[0])
    return np.asarray(np.interp(valuation.years_to(FURTHEST_YEAR), debts.index, theirs / ours))
