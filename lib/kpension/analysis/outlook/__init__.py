"""The National Pension from 2023: its fund, its debts, the 2025 reform and what would be next."""

from kpension.analysis.explorer import Explorer
from kpension.analysis.outlook import results
from kpension.analysis.outlook.parameters import Parameters
from kpension.analysis.outlook.released import comparisons, debts, targets, uncertainty
from kpension.analysis.outlook.results import accounts, finances, people_by_year, solve, summary
from kpension.analysis.outlook.sensitivity import by_fund, experiments, simulate
from kpension.analysis.outlook.tables import fund_against_old_law, rates, reform

__all__ = [
    "EXPLORER",
    "Parameters",
    "comparisons",
    "debts",
    "experiments",
    "finances",
    "people_by_year",
    "reform",
    "simulate",
    "solve",
    "summary",
    "targets",
    "uncertainty",
]

TABLES = {"accounts": accounts, "by_fund": by_fund}

EXPLORER = Explorer(
    controls={
        "fertility": (0.8, 1.0, 1.21, 1.4, 1.6),
        "return_shift": (-0.01, -0.005, 0.0, 0.005, 0.01),
        "start_from_actual_fund": (False, True),
    },
    view=lambda p: results.in_current_won(fund_against_old_law(p)),
    y="fund",
    beside=(rates, "share_of_payroll"),
    headlines=("deficit_year", "depletion_year", "required_rate_from_change", "payg_rate_2093"),
    opens={"start_from_actual_fund": True},
    released_view=fund_against_old_law,
)
