"""The study's 14 scenarios, and the assumptions that it does not vary."""

from collections.abc import Iterable
from functools import lru_cache

import pandas as pd

from kpension.analysis.pension_debt.parameters import Parameters
from kpension.analysis.pension_debt.results import outcome
from kpension.analysis.pension_debt.tables import accrued_debt, over_gdp
from kpension.inputs.scenario import read_scenario
from kpension.resources import DATA

FAMILIES = {
    "return": ("return_down_1", "return_up_1", "return_up_2", "return_up_3"),
    "wages": ("wages_down_1", "wages_up_1"),
    "benefit": ("benefit_50", "benefit_40"),
    "contribution": ("contribution_15", "contribution_20"),
    "combined": ("combined_1", "combined_2", "combined_3_1", "combined_3_2"),
}
SCENARIOS = tuple(name for family in FAMILIES.values() for name in family)
DISCOUNT_SHIFTS = (-0.02, -0.01, 0.0, 0.01, 0.02)


@lru_cache(maxsize=64)
def under(p: Parameters, scenario: str) -> Parameters:
    """`p` with the values that a scenario names put in place of its own."""
    if scenario == "baseline":
        return p
    path = DATA / "scenarios" / "pension_debt" / f"{scenario}.yml"
    values = dict(read_scenario(path).chapters["pension_debt"])
    if "contribution_rate" in values:
        values["contribution_schedule"] = None
    return p.changed(**values)


def scenario_paths(p: Parameters) -> pd.DataFrame:
    """Debt and fund by scenario and year."""
    paths = {name: accrued_debt(under(p, name)) for name in ("baseline", *SCENARIOS)}
    return pd.concat(paths, names=["scenario"])


def family_paths(p: Parameters, family: str, column: str = "net_debt") -> pd.DataFrame:
    """One figure over GDP, a column for the baseline and for each scenario of a family."""
    names = ("baseline", *FAMILIES[family])
    return pd.DataFrame({name: over_gdp(under(p, name), [column])[column] for name in names})


def scenarios(p: Parameters) -> pd.DataFrame:
    cases = {name: under(p, name) for name in ("baseline", *SCENARIOS)}
    return headlines(cases, "scenario", (2000, 2030, 2050, 2080))


def experiments(p: Parameters) -> pd.DataFrame:
    """One change at a time."""
    cases = {
        "baseline": p,
        "stated_formula": p.changed(stated_formula=True, pensions_from_service=False),
        "collection_90": p.changed(collection_rate=0.9),
        "running_cost_5": p.changed(running_cost=0.05),
        "disability_60": p.changed(disability_replacement=0.6),
    }
    return headlines(cases, "experiment", (2050, 2080))


def wages_with_gdp(p: Parameters) -> dict[str, float]:
    """Net debt over GDP in 2050 in the wage scenarios, if GDP growth shifts with wages."""
    cases = {name: under(p, name) for name in FAMILIES["wages"]}
    return {
        name: outcome(case.changed(growth_shift=case.wage_shift)).yearly["net_debt_to_gdp"][2050]
        for name, case in cases.items()
    }


def headlines(cases: dict[str, Parameters], level: str, years: Iterable[int]) -> pd.DataFrame:
    """A row for each case: its deficit and depletion years, and net debt over GDP in `years`."""
    results = {name: outcome(case) for name, case in cases.items()}
    events = {name: result.milestones for name, result in results.items()}
    frame = pd.DataFrame.from_dict(events, orient="index", dtype="Int64").rename_axis(level)
    for year in years:
        ratios = [result.yearly["net_debt_to_gdp"][year] for result in results.values()]
        frame[f"net_debt_to_gdp_{year}"] = ratios
    return frame


def by_discount_rate(p: Parameters) -> pd.DataFrame:
    """Debt with the study's discount rate moved up and down."""
    rows = {}
    for shift in DISCOUNT_SHIFTS:
        yearly = outcome(p.changed(discount_shift=shift)).yearly
        rows[shift] = {
            f"{column}_{year}": yearly[column][year]
            for column in ("gross_debt", "net_debt_to_gdp")
            for year in (2000, 2050, 2080)
        }
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("discount_shift")
