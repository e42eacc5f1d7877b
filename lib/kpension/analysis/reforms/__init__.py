"""Any reform of the National Pension on one baseline, by the measures of all four studies."""

import pandas as pd

from kpension.analysis.explorer import Explorer
from kpension.analysis.reforms import bill, case, packages, results, sensitivity, tables, wording
from kpension.analysis.reforms.parameters import Parameters
from kpension.analysis.reforms.results import finances, fund_paths, generations, solve, summary

__all__ = ["EXPLORER", "Parameters", "finances", "fund_paths", "generations", "solve", "summary"]

TABLES = {
    "accounts": results.accounts,
    "measures": lambda p: tables.measures({"own": p}),
    "other_options": tables.other_options,
    "provisions": wording.provisions,
    "cost": bill.cost,
    "cost_of_today": bill.cost_in_todays_won,
    "cost_sums": bill.cost_sums,
    "changes": bill.changes,
    "generations": results.generations_at_one_rate,
    "gaps": packages.gaps,
    "packages": packages.outcomes,
    "who_pays": packages.who_pays,
    "cost_a_head": packages.cost_a_head,
    "state_side": packages.state_side,
    "populations": sensitivity.by_population,
}


def _generations(p: Parameters) -> pd.DataFrame:
    return generations(case.at_one_rate(p), range(1950, 2031, 10))


EXPLORER = Explorer(
    controls={
        "adjustment_from": (None, 2036),
        "pension_age": (None, 66, 67, 68, 70),
        "final_rate": (None, 0.14, 0.15, 0.16, 0.18),
        "return_shift": (-0.01, -0.005, 0.0, 0.005, 0.01),
    },
    view=fund_paths,
    y="fund",
    headlines=("depletion_year", "required_rate", "benefit_ratio", "benefit_ratio_payable"),
    beside=(_generations, "ratio_at_one_rate"),
)
