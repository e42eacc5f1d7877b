"""Early and deferred pensions: the neutral adjustments, and when to claim."""

import pandas as pd

from kpension.analysis.early_deferred import case, today
from kpension.analysis.early_deferred.parameters import Parameters
from kpension.analysis.early_deferred.released import neutral, proposals, timing
from kpension.analysis.early_deferred.results import by_age, by_method, method_gap, summary
from kpension.analysis.explorer import Explorer

__all__ = [
    "EXPLORER",
    "TABLES",
    "Parameters",
    "by_age",
    "by_method",
    "method_gap",
    "neutral",
    "proposals",
    "summary",
    "timing",
]

TABLES = {"pauses": today.pauses}


def _view(p: Parameters) -> pd.DataFrame:
    values, member = today.claim_values(p), case.claimant(p)
    values["in_work"] = values["in_work"].mask(member.starts(p.work_income) > member.shifts)
    return values[["alone", "in_work", "leaves_survivor"]].iloc[::3]


# The neutral rates are left out: they rest on another method and year than these values.
EXPLORER = Explorer(
    controls={
        "sex": ("male", "female"),
        "discount_rate": (0.0, 0.015, Parameters.discount_rate, 0.04, 0.06),
        "mortality_scale": (0.5, 0.75, 1.0, 1.5, 2.0),
        "work_income": (4_000_000, 5_500_000, 6_000_000, Parameters.work_income, 9_000_000),
    },
    view=_view,
    y="expected_value",
    headlines=("value_at_pension_age", "best_claim_shift", "best_gain", "gain_latest"),
)
