"""Replacement rates of the three pillars over a lifetime, after Shin, Son and Lee (2014)."""

from kpension.analysis.explorer import Explorer
from kpension.analysis.lifetime_replacement.case import income_path, insured_range
from kpension.analysis.lifetime_replacement.parameters import Parameters
from kpension.analysis.lifetime_replacement.results import (
    definitions,
    definitions_with_final,
    lifetime_rates,
    pensions,
    summary,
    total_by_age,
)
from kpension.analysis.lifetime_replacement.sensitivity import RATES, experiments, sensitivity
from kpension.analysis.lifetime_replacement.tables import (
    deaths,
    holding,
    horizons,
    income_index,
    levels,
    payment_values,
    quantiles,
    survival_deviation,
)
from kpension.analysis.lifetime_replacement.today import (
    claim_year,
    on_baseline,
    steps_to_today,
    today,
)

EXPLORER = Explorer(
    controls={
        "sex": ("male", "female"),
        "contribution_years": (20, 25, 30, 35, 40),
        "discount_rate": RATES,
        "investment_return": RATES,
    },
    view=total_by_age,
    y="value_over_income",
    headlines=("first_year_rate", "lifetime_rate", "lifetime_rate_sd"),
)
TABLES = {"definitions": definitions_with_final}

__all__ = [
    "EXPLORER",
    "RATES",
    "TABLES",
    "Parameters",
    "claim_year",
    "deaths",
    "definitions",
    "experiments",
    "holding",
    "horizons",
    "income_index",
    "income_path",
    "insured_range",
    "levels",
    "lifetime_rates",
    "on_baseline",
    "payment_values",
    "pensions",
    "quantiles",
    "sensitivity",
    "steps_to_today",
    "summary",
    "survival_deviation",
    "today",
    "total_by_age",
]
