"""Any reform of the National Pension on one baseline, by the measures of all four studies."""

from kpension.analysis.explorer import Explorer
from kpension.analysis.reforms import bill, packages, results, sensitivity, tables, wording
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
    "in_won": packages.in_won,
    "packages": packages.outcomes,
    "who_pays": packages.who_pays,
    "cost_a_head": packages.cost_a_head,
    "state_side": packages.state_side,
    "populations": sensitivity.by_population,
}


# The page `calculator` has this chapter's controls.
EXPLORER = Explorer(
    controls={},
    view=fund_paths,
    y="fund",
    headlines=("depletion_year", "required_rate", "benefit_ratio", "benefit_ratio_payable"),
)
