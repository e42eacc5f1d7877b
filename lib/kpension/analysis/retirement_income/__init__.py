"""Income in old age: the National Pension with the Basic Pension, tax and premiums."""

from functools import partial

from kpension.analysis.explorer import Explorer
from kpension.analysis.retirement_income.case import (
    age,
    assets,
    career,
    is_level_career,
    is_plain,
    member,
    people,
)
from kpension.analysis.retirement_income.context import (
    basic_outturn,
    latest_pensions,
    oecd_countries,
    oecd_rebuilt,
    oecd_worker,
    pensioners,
    pensioners_counted,
    poverty,
    published_costs,
)
from kpension.analysis.retirement_income.parameters import Parameters
from kpension.analysis.retirement_income.results import (
    PARTS,
    basic_rules,
    cliff_year,
    household_steps,
    idle_years,
    kept_by_service,
    parts_by_service,
    rates_by_income,
    replacement_rates,
    summary,
)
from kpension.analysis.retirement_income.sensitivity import circumstances, homeowner, kept_shares
from kpension.analysis.retirement_income.tables import (
    claiming,
    claiming_ends,
    cost,
    cost_peaks,
    cost_to_gdp,
    extra_won,
    extra_year,
    lifetime_rates,
)

TABLES = {
    "claiming_linked": partial(claiming, linked=True),
    "cost_peaks": cost_peaks,
    "kept_shares": kept_shares,
}

EXPLORER = Explorer(
    controls={
        "monthly_income": (1_000_000, 2_000_000, 4_500_000, 6_000_000),
        "contribution_years": (10, 20, 30, 40),
        "own_home": (300_000_000, 600_000_000, 900_000_000, 1_200_000_000),
        "household": ("single", "couple"),
    },
    view=rates_by_income,
    y="replacement",
    headlines=PARTS,
    beside=(parts_by_service, "monthly_amount"),
)

__all__ = [
    "EXPLORER",
    "TABLES",
    "Parameters",
    "age",
    "assets",
    "basic_outturn",
    "basic_rules",
    "career",
    "circumstances",
    "claiming",
    "claiming_ends",
    "cliff_year",
    "cost",
    "cost_to_gdp",
    "extra_won",
    "extra_year",
    "homeowner",
    "household_steps",
    "idle_years",
    "is_level_career",
    "is_plain",
    "kept_by_service",
    "latest_pensions",
    "lifetime_rates",
    "member",
    "oecd_countries",
    "oecd_rebuilt",
    "oecd_worker",
    "pensioners",
    "pensioners_counted",
    "people",
    "poverty",
    "published_costs",
    "rates_by_income",
    "replacement_rates",
    "summary",
]
