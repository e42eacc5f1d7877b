"""The baseline of the 2023 valuation: its people and its money, year by year."""

import math
from functools import cache

import pandas as pd

from kpension.analysis.outlook import case, results
from kpension.analysis.outlook.parameters import Parameters
from kpension.national import history, valuation
from kpension.national.valuation import BASE_YEAR
from kpension.replication.ledger import Cell, Tolerance, compare, printed
from kpension.text import Text

STUDY = "valuation2023"
BASELINE = Parameters(law=valuation.LAW)
PEOPLE_TOLERANCE, MONEY_TOLERANCE = 0.04, 0.07
CONTRIBUTION_TOLERANCE, COST_TOLERANCE = 0.01, 0.03
_HEAD_COUNTS = ("members", "pensioners", "system_dependency")
_RATIOS = ("system_dependency", "payg_rate", "benefits_to_gdp")

SETS_MIGRATION = Text(
    "국제이동의 연령 분포를 보정하는 데 쓴 시나리오이다.",
    "This case was used to fit the ages of migrants.",
)
FOLLOWS_FIT = Text(
    "상수 두 개를 기준안의 총지출에 맞추어 보정하였으므로 독립적인 검증이 아니다.",
    "Two constants were fitted to the baseline's expenditure, so this is no independent evidence.",
)
_SETS_COVERAGE = Text("가입률과 수급률을 보정하는 데 썼다.", "Used to set coverage.")
_SETS_LEVELS = Text("2023년의 금액 수준을 정하는 데 썼다.", "Used to set the level of 2023 money.")
_SETS_GDP = Text(
    "GDP 디플레이터와 소비자물가의 상승률 차이를 보정하는 데 썼다. "
    "재정계산의 2015년 기준 GDP로 비교한다.",
    "Used to fit the GDP deflator's drift from consumer prices. GDP is on the review's 2015 base.",
)
_SMALL_REMAINDER = Text(
    "소진 직전의 기금은 30년간 수입과 지출의 작은 차액이어서, 보험료 수입과 지출의 작은 오차가 "
    "쌓여 크게 나타난다. 운용수익도 그 기금을 따른다.",
    "Near depletion the fund is the small remainder of 30 years of flows, in which small gaps in "
    "contributions and expenditure add up. Investment income follows the fund.",
)


def people() -> pd.DataFrame:
    """In the printed units."""
    frame = results.people_by_year(BASELINE).join(results.finances(BASELINE))
    frame["benefits_to_gdp"] *= history.gdp_rebasing()
    return frame * [100.0 if name in _RATIOS else 1e-4 for name in frame]


def finance() -> pd.DataFrame:
    """In billion won at current prices. The valuation lets its last fund fall below zero."""
    frame, accounts = results.finances(BASELINE), case.accounts(BASELINE)
    frame["fund"] = accounts.reserve(floor=False).fund
    frame["income"] = frame["contributions"] + frame["investment_income"]
    return frame.mul(valuation.price_level(accounts.years) / 1e9, axis=0)


def cells() -> list[Cell]:
    return [
        *compare(STUDY, "people", people(), _people_rule),
        *compare(STUDY, "finance", finance(), _finance_rule),
    ]


@cache
def gaps(table: str) -> pd.DataFrame:
    """The model over the printed table, less one."""
    computed, official = finance() if table == "finance" else people(), _by_year(table)
    return computed.loc[official.index, official.columns] / official - 1.0


def largest_gaps() -> dict[str, float]:
    """The largest relative gap in any printed year, as a size, by column."""
    largest = pd.concat([gaps(table).abs().max() for table in ("people", "finance")])
    return {str(name): float(gap) for name, gap in largest.items()}


def agreement() -> pd.DataFrame:
    """Each series' largest gap and its tolerance, and what the model had been told about it."""
    largest = largest_gaps()
    rows = {
        "population": (PEOPLE_TOLERANCE, "sets_migration"),
        "aged_65_plus": (PEOPLE_TOLERANCE, "sets_migration"),
        "aged_18_64": (PEOPLE_TOLERANCE, "sets_migration"),
        "members": (math.nan, "sets_coverage"),
        "pensioners": (math.nan, "sets_coverage"),
        "contributions": (CONTRIBUTION_TOLERANCE, "from_head_counts"),
        "outgo": (COST_TOLERANCE, "fit_target"),
        "payg_rate": (COST_TOLERANCE, "follows_fit"),
    }
    return pd.DataFrame(
        [(largest[name], *row) for name, row in rows.items()],
        pd.Index(list(rows), name="series"),
        ["largest_gap", "tolerance", "standing"],
    )


def side_by_side(table: str, column: str) -> pd.DataFrame:
    """One series by year: money in won at current prices, rates as fractions."""
    computed, unit = (finance(), 1e9) if table == "finance" else (people(), 1e4)
    frame = pd.DataFrame({"model": computed[column], "official": _by_year(table)[column]})
    if column == "fund":
        frame = frame.clip(lower=0.0)
    return frame.rename_axis("year") * (0.01 if column in _RATIOS else unit)


@cache
def _by_year(table: str) -> pd.DataFrame:
    return printed(STUDY, table).rename(index=int)


def _people_rule(row: str, column: str) -> Tolerance:
    if column in _HEAD_COUNTS:
        return Tolerance(fitted=True, note=_SETS_COVERAGE)
    if column not in _RATIOS:
        return Tolerance(fitted=True, note=SETS_MIGRATION)
    if int(row) == BASE_YEAR:
        return Tolerance(fitted=True, note=_SETS_LEVELS)
    if column == "payg_rate":
        return Tolerance(COST_TOLERANCE, note=FOLLOWS_FIT, standing="derived")
    return Tolerance(fitted=True, note=_SETS_GDP)


def _finance_rule(row: str, column: str) -> Tolerance:
    if int(row) == BASE_YEAR and column in ("contributions", "outgo", "benefits"):
        return Tolerance(fitted=True, note=_SETS_LEVELS)
    if column in ("outgo", "benefits"):
        return Tolerance(fitted=True, note=FOLLOWS_FIT)
    if column == "contributions":
        return Tolerance(CONTRIBUTION_TOLERANCE)
    if column == "income" and math.isnan(_by_year("finance")["investment_income"][int(row)]):
        return Tolerance(CONTRIBUTION_TOLERANCE, why=_SMALL_REMAINDER, standing="repeat")
    return Tolerance(MONEY_TOLERANCE, note=FOLLOWS_FIT, why=_SMALL_REMAINDER, standing="derived")
