"""The National Pension's finances and debt from 1999 to 2080 (Choi and Cho 1999, chapter IV)."""

from kpension.analysis.explorer import Explorer
from kpension.analysis.pension_debt.case import model
from kpension.analysis.pension_debt.context import international
from kpension.analysis.pension_debt.parameters import Parameters
from kpension.analysis.pension_debt.results import summary
from kpension.analysis.pension_debt.sensitivity import (
    by_discount_rate,
    experiments,
    family_paths,
    scenario_paths,
    scenarios,
    wages_with_gdp,
)
from kpension.analysis.pension_debt.tables import (
    accrued_debt,
    definitions,
    finances,
    group_years,
    head_counts,
    life_expectancy,
    new_pensions,
    over_gdp,
    paths,
    population,
    pyramid,
    service,
    short_cuts,
    two_levels,
)
from kpension.analysis.pension_debt.today import (
    debt_then_and_now,
    demography_against_outturn,
    depletion_in_todays_economy,
    fund_against_outturn,
    implied_migration,
    scheme_against_outturn,
    swaps,
)

EXPLORER = Explorer(
    controls={
        "discount_shift": (-0.03, -0.02, -0.01, 0.0, 0.01),
        "replacement_rate": (0.4, 0.45, 0.5, 0.55, 0.6),
        "contribution_rate": (0.09, 0.11, 0.13, 0.15, 0.2),
    },
    view=lambda p: over_gdp(p, ["gross_debt", "fund"]),
    y="share_of_gdp",
    headlines=("deficit_year", "depletion_year", "gross_debt_2050", "net_debt_to_gdp_2050"),
)
TABLES = {"experiments": experiments}

__all__ = [
    "EXPLORER",
    "TABLES",
    "Parameters",
    "accrued_debt",
    "by_discount_rate",
    "debt_then_and_now",
    "definitions",
    "demography_against_outturn",
    "depletion_in_todays_economy",
    "family_paths",
    "finances",
    "fund_against_outturn",
    "group_years",
    "head_counts",
    "implied_migration",
    "international",
    "life_expectancy",
    "model",
    "new_pensions",
    "over_gdp",
    "paths",
    "population",
    "pyramid",
    "scenario_paths",
    "scenarios",
    "scheme_against_outturn",
    "service",
    "short_cuts",
    "summary",
    "swaps",
    "two_levels",
    "wages_with_gdp",
]
