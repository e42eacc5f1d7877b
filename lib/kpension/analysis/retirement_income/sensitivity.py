"""The same model career in other circumstances."""

from typing import Any

import pandas as pd

from kpension.analysis.retirement_income.case import is_level_career
from kpension.analysis.retirement_income.parameters import Parameters
from kpension.analysis.retirement_income.results import kept_by_service, summary
from kpension.national.baseline import baseline
from kpension.national.valuation import LAST_YEAR

_SHOWN = ("basic_pension", "net_replacement_rate", "kept_share", "marginal_rate_wages")
_WAGES = 3_000_000  # an illustration


def model_career(p: Parameters) -> Parameters:
    """The household with level pay in place of any known pension or record."""
    known = ("national_pension", "a_part", "earnings", "career", "survivor_pension")
    return p if is_level_career(p) else p.changed(**dict.fromkeys(known))


def homeowner(p: Parameters) -> Parameters:
    return p.changed(general_assets=p.home_value, own_home=p.home_value)


def kept_shares(p: Parameters) -> pd.DataFrame:
    """Of the pension earned by the 21st year, and by the 11th to the 40th at the mean and least."""
    kept = kept_by_service(p).assign(owner=kept_by_service(homeowner(p))["one_a"])
    columns = {"year_21": kept.T[21], "mean_11_to_40": kept.mean(), "least_11_to_40": kept.min()}
    return pd.DataFrame(columns).rename_axis("income")


def circumstances(p: Parameters) -> pd.DataFrame:
    """One change to a row. The marginal rate is always of someone alone who no longer works."""
    base = model_career(p)
    changes: dict[str, dict[str, Any]] = {
        "as_given": {},
        "with_spouse": {"household": "couple"},
        "with_home": {"general_assets": p.home_value, "own_home": p.home_value},
        "with_wages": {"work_income": _WAGES},
        "as_dependant": {"working_child": True},
        "a_woman": {"sex": "female"},
        "low_discount": {"discount_rate": float(baseline().wage_growth(LAST_YEAR))},
    }
    rows = {name: summary(base.changed(**change)) for name, change in changes.items()}
    return pd.DataFrame(rows, dtype=float).T[list(_SHOWN)].rename_axis("circumstance")
