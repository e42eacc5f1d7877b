"""Tables 13 and 14 of Kim, Han and Jung (2011): spending when fewer people claim early.

The study projected on the assumptions of the 2008 valuation. The outlook model stands in, under
the 2007 law. As in the study, what falls is the yearly rate of new early claims. The study gives no
year for the fall, so it is taken to be the study's own. Nor does it give the rates, and those of
2009 are far too low: a limited pool of early claimants is fitted to one column of table 13.

Only the ratios can match. An amount turns on the economy assumed, and comes close only by chance.
"""

from collections.abc import Mapping
from functools import cache, lru_cache, partial

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from kpension.analysis.early_deferred.parameters import study_input
from kpension.analysis.outlook import tables
from kpension.arrays import FloatArray
from kpension.inputs.bundled import read_yaml
from kpension.inputs.prices import price_index
from kpension.national import valuation
from kpension.national.assumptions import EarlyPool
from kpension.national.valuation import BASE_YEAR
from kpension.replication.ledger import Cell, Tolerance, compare, printed
from kpension.replication.outlook.valuation import BASELINE, MONEY_TOLERANCE
from kpension.text import Text

STUDY, STUDY_YEAR, PRICE_YEAR = "kim2011", 2011, 2005
TABLES = {"13": "early_pensions", "14": "old_age_pensions"}
RATIOS = ["ratio_70", "ratio_50"]
POOL_FILE = f"studies/{STUDY}/inputs/fitted_pool.yml"
POOL: dict[str, float] = read_yaml(POOL_FILE)["pool"]

_TOO_EARLY = Text("전망 모형은 2023년에 시작한다.", "The outlook model starts in 2023.")
_OTHER_BASIS = Text(
    "원문은 2008년 재정계산의 인구·경제 가정을 썼으므로, 금액은 가까워도 재현으로 보지 않는다.",
    "The study used the 2008 review's population and economy, so even a near amount is no match.",
)
_OTHER_TAKE_UP = Text(
    "원문에 없는 조기수급 신청률을 표 13에 맞추어 보정하였으나, 초기의 지출 감소는 원문보다 작다.",
    "With the unprinted claiming rates fitted to table 13, the early saving is still smaller.",
)
_FITTED = Text(
    "조기수급이 가능한 사람의 비율과 그 신청률을 이 수치에 맞추어 보정하였다.",
    "The share who can claim early, and their claiming rate, were fitted to this.",
)
_FITTED_SHARE = Text(
    "노령연금 지출에서 이 금액이 차지하는 비중을 보정에 썼다. 금액의 수준은 맞추지 않았다.",
    "Its share of old-age spending was fitted, but not its level.",
)


def cells() -> list[Cell]:
    found = []
    for table, name in TABLES.items():
        frame = spending(EarlyPool(**POOL))[name]
        frame = frame * [100.0 if column in RATIOS else _money() for column in frame]
        found += compare(STUDY, table, frame, partial(_rule, table))
    return found


def fit_errors(pool: EarlyPool) -> FloatArray:
    """The gaps in table 13's 70% column, and in the early pensions' share of its last year."""
    published = _printed("13")["ratio_70"].loc[BASE_YEAR:] / 100.0
    gaps = spending(pool)["early_pensions"]["ratio_70"].loc[published.index] - published
    return np.append(gaps, _early_share(spending(pool)) - _early_share(_study_spending()))


def early_side_by_side(with_pool: bool = False) -> pd.DataFrame:
    """The ratios of both tables at half of the take-up, in the years that the model covers.

    The model has the claiming rates of 2009. `with_pool` adds it with the fitted pool.
    """
    pools = {"model": None} | ({"limited_pool": EarlyPool(**POOL)} if with_pool else {})
    columns = {}
    for table, name in TABLES.items():
        published = _printed(table)["ratio_50"].loc[BASE_YEAR:] / 100.0
        columns[name, "published"] = published
        for label, pool in pools.items():
            columns[name, label] = spending(pool)[name]["ratio_50"].loc[published.index]
    return pd.DataFrame(columns).rename_axis("year")


def evidence() -> dict[str, float]:
    """For the text only: the 70% column implies a claiming rate, and that rate the 50% column."""
    early = _printed("13").iloc[-1]

    def ratio(scale: float, hazard: float) -> float:
        return float(np.expm1(-scale * hazard) / np.expm1(-hazard))

    hazard = brentq(lambda h: ratio(0.7, h) - early["ratio_70"] / 100.0, 0.01, 20.0)
    return {
        "early_take_up": float(valuation.early_claims().sum()),
        "pool_claiming": float(-np.expm1(-hazard)),
        "implied_ratio_50": ratio(0.5, hazard),
        "study_early_share": _early_share(_study_spending()),
        "model_early_share": _early_share(spending(None)),
        **{f"pool_{name}": value for name, value in POOL.items()},
        **_on_the_studys_wages(),
    }


@cache
def _on_the_studys_wages() -> dict[str, float]:
    """How the amounts that are within tolerance fare on the wage growth of the study's table 9."""
    path = {max(year, BASE_YEAR): rate for year, rate in study_input("wage_growth").items()}
    changed = BASELINE.changed(early_from=STUDY_YEAR, wage_growth_schedule=path)

    def gaps(spent: Mapping[str, pd.DataFrame]) -> FloatArray:
        theirs = pd.concat(_study_spending()).drop(columns=RATIOS)
        ours = pd.concat(spent).reindex_like(theirs)
        return np.asarray(ours * _money() / theirs - 1)

    near = np.abs(gaps(spending(EarlyPool(**POOL)))) <= MONEY_TOLERANCE
    moved = gaps(tables.early_spending(changed, EarlyPool(**POOL)))[near]
    return {"near_amounts": int(near.sum()), "least_gap": moved.min(), "most_gap": moved.max()}


def _money() -> float:
    return float(1e-8 / price_index(PRICE_YEAR)[BASE_YEAR])


@lru_cache(maxsize=4)
def spending(pool: EarlyPool | None) -> Mapping[str, pd.DataFrame]:
    return tables.early_spending(BASELINE.changed(early_from=STUDY_YEAR), pool)


def _study_spending() -> Mapping[str, pd.DataFrame]:
    return {name: _printed(table) for table, name in TABLES.items()}


def _early_share(spent: Mapping[str, pd.DataFrame]) -> float:
    early, everything = (spent[name]["current"][_last_year()] for name in TABLES.values())
    return float(early / everything)


def _last_year() -> int:
    return int(_printed("13").index[-1])


@cache
def _printed(table: str) -> pd.DataFrame:
    return printed(STUDY, table).rename(index=int)


def _rule(table: str, row: str, column: str) -> Tolerance:
    if int(row) < BASE_YEAR:
        return Tolerance(why=_TOO_EARLY)
    if (table, column) == ("13", "ratio_70"):
        return Tolerance(fitted=True, note=_FITTED)
    if (table, int(row), column) == ("13", _last_year(), "current"):
        return Tolerance(fitted=True, note=_FITTED_SHARE)
    if column not in RATIOS:
        return Tolerance(why=_OTHER_BASIS)
    # Like the valuation's sensitivities, a ratio is held to a third of the change that it shows.
    change = float(_printed(table)[column][int(row)]) - 100.0
    return Tolerance(1 / 3, base=change, why=_OTHER_TAKE_UP)
