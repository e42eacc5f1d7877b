"""Tables 4.1 to 4.3 of Kim (2000), and the search for the gap in outgo."""

from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd

from kpension.analysis import civil_service_fund as analysis
from kpension.fund.civil_service.assumptions import StaffAssumptions
from kpension.fund.civil_service.projection import project
from kpension.replication.ledger import Cell, Tolerance, compare, printed
from kpension.text import Text

STUDY = "kim2000"
FITTED_YEARS = [1998, 2010, 2050]
_P = analysis.Parameters()
_UNIT = 1e8
_LAST_YEARLY_ROW = 2003
_INCOME, _HEADS, _OUTGO, _FUND = 0.004, 0.03, 0.07, 0.15
_BAND_START = _P.changed(service_basis="band_start")
# Single changes, each of which closes the gap in expenditure about as well as the others.
_INFERRED = ("band_start", "lower_top_pay", "thirty_years")

_AGES = Text(
    "원문에 없는 연령 상수 세 개를 정하는 데 쓴 수급자 수이거나 그로부터 바로 나오는 값이다.",
    "This count of pensioners, or the one it follows from, sets the three constants for ages.",
)
_INTEREST = Text(
    "1998년 운용수익은 원문 표에서 가져왔다.",
    "Investment income in 1998 is taken from the study's table.",
)
_NET = Text(
    "수입과 지출의 차액이므로 둘 중 큰 지출에 대한 비율로 판정하였다.",
    "A difference of income and expenditure, so it is judged against the larger of them.",
)
_NEAR_ZERO = Text(
    "재계산한 지출이 해마다 원문 수치보다 조금씩 많고, 0을 지나는 무렵의 기금에 비해서는 그 누적 "
    "차이가 크다. 소진 연도는 같다.",
    "Rebuilt expenditure is a little above the study's each year, and the accumulated gap is "
    "large beside a fund that is passing through zero. The year of depletion is the same.",
)
_COMPOUNDED = Text(
    "총수지차에는 그해 지출의 차이에 더하여, 그때까지 쌓인 차이에 붙는 이자가 들어간다.",
    "The balance with interest carries the year's gap in expenditure and also the interest on "
    "all the earlier gaps.",
)


def cells() -> list[Cell]:
    return list(_cells())


def side_by_side() -> pd.DataFrame:
    """Income, outgo and fund of table 4.1, as printed and as computed."""
    sources = {"published": _accounts() * _UNIT, "computed": _computed(_P) * _UNIT}
    names = ("income", "outgo", "fund")
    return pd.DataFrame(
        {(name, key): frame[name] for name in names for key, frame in sources.items()}
    )


def fitted_numbers() -> dict[str, int]:
    """The three constants for ages, and the investment income of 1998."""
    return {STUDY: len(analysis.constants(_P)) + 1}


def outgo_gaps() -> pd.DataFrame:
    """Computed outgo over printed outgo, less one, under each reading of section 3."""
    shown = _accounts()["outgo"] * _UNIT
    outgo = {
        name: pd.Series(project(a).outgo / a.prices, a.years) for name, a in _readings().items()
    }
    return pd.DataFrame(outgo).loc[shown.index].div(shown, axis=0).rename_axis("year") - 1


def printed_and_actual() -> pd.DataFrame:
    """The study's own fund and deficit beside the subsidy paid, in the years that have both."""
    shown, subsidy = _accounts() * _UNIT, analysis.hindsight(_P)["actual"]["subsidy"]
    columns = {
        "printed_fund": shown["fund"],
        "printed_deficit": -shown["balance"],
        "actual_subsidy": subsidy,
    }
    return pd.DataFrame(columns).dropna().rename_axis("year")


def printed_pensioners() -> "pd.Series[float]":
    """Retirement and survivors' pensioners together, by year."""
    return printed(STUDY, "4.2").rename(int)[["pensioners", "survivor_pensioners"]].sum(axis=1)


def _readings() -> dict[str, StaffAssumptions]:
    stated = analysis.assumptions(_P)
    staff = stated.workforce
    # The top band pays no contributions, so that its pay does not show in income.
    pay = np.column_stack([staff.monthly_pay[:, :-1], staff.monthly_pay[:, -2]])
    service = np.minimum(staff.service, staff.band_starts[-2])
    return {
        "as_described": stated,
        "statutory": analysis.assumptions(_P.changed(commutation_formula="statutory")),
        "band_start": analysis.assumptions(_BAND_START),
        "lower_top_pay": replace(stated, workforce=replace(staff, monthly_pay=pay)),
        "thirty_years": replace(stated, workforce=replace(staff, credited_service=service)),
    }


def evidence() -> dict[str, float]:
    shown, computed, gaps = _accounts(), _computed(_P), outgo_gaps()
    other = _computed(_BAND_START)
    heads = analysis.beneficiaries(_P) / printed(STUDY, "4.2").rename(int) - 1
    share = analysis.return_multiple(_P)
    printed_return = _printed_interest()[2050] / (shown["fund"] - shown["total_balance"])[2050]
    return {
        "income_gap": (computed["income"] / shown["income"] - 1).abs().max(),
        "pensioner_gap": heads["pensioners"].abs().max(),
        "lump_sum_count_gap": heads[["lump_sum_retirees", "survivor_lump_sums"]].abs().max().max(),
        "least_gap": gaps["as_described"].min(),
        "most_gap": gaps["as_described"].max(),
        "band_start_gap": gaps["band_start"].abs().max(),
        "inferred_gap": gaps[list(_INFERRED)].abs().max().max(),
        "statutory_effect": (gaps["statutory"] - gaps["as_described"]).max(),
        "fund_gap": computed["fund"][2050] / shown["fund"][2050] - 1,
        "band_start_fund_gap": other["fund"][2050] / shown["fund"][2050] - 1,
        "band_start_differs": sum(cell.as_inferred().status == "differs" for cell in cells()),
        "first_interest": analysis.accounts(_P)["interest"][1998],
        "stated_first_interest": _P.opening_fund * share * _interest_rate(1998),
        "return_multiple": share,
        "printed_return_multiple": printed_return / _interest_rate(2050),
        **analysis.constants(_P),
        **_gap_by_source(),
    }


def _gap_by_source() -> dict[str, float]:
    """Regress the gap on the two items reckoned from service. A diagnosis, used by no result."""
    items = analysis.outgo_parts(_P).loc[analysis.PRINTED_YEARS]
    lump_sums = items[["short_service_lump_sums", "elected_lump_sums", "part_lump_sums"]]
    pensions = items[["earlier_hire_pensions", "later_hire_pensions"]]
    gap = (_computed(_P)["outgo"] - _accounts()["outgo"]).to_numpy() * _UNIT
    outgo = items.sum(axis=1).to_numpy()
    sources = np.column_stack([lump_sums.sum(axis=1), pensions.sum(axis=1)])
    weights = np.linalg.lstsq(sources / outgo[:, None], gap / outgo)[0]
    return {
        "lump_sum_excess": float(weights[0]),
        "pension_excess": float(weights[1]),
        "unexplained": float(np.abs((gap - sources @ weights) / outgo).max()),
    }


@cache
def _cells() -> tuple[Cell, ...]:
    """The formulas as stated are scored. The band's first year stands for the inferred readings."""
    return (
        *compare(STUDY, "4.1", _computed(_P), _account_tolerance, _computed(_BAND_START)),
        *compare(STUDY, "4.2", analysis.beneficiaries(_P), _head_tolerance),
        *compare(
            STUDY,
            "4.3",
            _funds(_P),
            lambda _, year: _fund_tolerance(int(year)),
            _funds(_BAND_START),
        ),
    )


def _funds(p: analysis.Parameters) -> pd.DataFrame:
    funds = analysis.return_sensitivity(p)[["fund_2001", "fund_2050"]] / _UNIT
    return funds.set_axis(["2001", "2050"], axis=1).rename(lambda x: f"{x:+.0%}" if x else "0%")


def _account_tolerance(row: str, column: str) -> Tolerance:
    year = int(row)
    outgo = _accounts()["outgo"][year]
    if (year, column) == (1998, "total_balance"):
        return Tolerance(fitted=True, note=_INTEREST)
    return {
        "income": Tolerance(relative=_INCOME),
        "outgo": Tolerance(relative=_OUTGO),
        "balance": Tolerance(relative=_OUTGO, base=outgo, note=_NET),
        "total_balance": Tolerance(relative=_OUTGO, base=outgo, note=_NET, why=_COMPOUNDED),
        "fund": _fund_tolerance(year),
    }[column]


def _fund_tolerance(year: int) -> Tolerance:
    # The reason holds for the early years alone, so a later miss is an error, not a known gap.
    return Tolerance(relative=_FUND, why=_NEAR_ZERO if year <= _LAST_YEARLY_ROW else None)


def _head_tolerance(row: str, column: str) -> Tolerance:
    if int(row) in FITTED_YEARS and column.endswith("pensioners"):
        return Tolerance(fitted=True, note=_AGES)
    return Tolerance(relative=_HEADS)


@cache
def _accounts() -> pd.DataFrame:
    return printed(STUDY, "4.1").rename(int)


def _printed_interest() -> "pd.Series[float]":
    return _accounts()["total_balance"] - _accounts()["balance"]


def _interest_rate(year: int) -> float:
    return float(analysis.yearly_assumptions(_P)["interest_rate"][year])


def _computed(p: analysis.Parameters) -> pd.DataFrame:
    return analysis.accounts(p).loc[analysis.PRINTED_YEARS] / _UNIT
