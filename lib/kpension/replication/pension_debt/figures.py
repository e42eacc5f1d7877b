"""The figures that the chapter and the findings quote."""

from dataclasses import replace
from functools import cache

import numpy as np

from kpension.analysis.pension_debt import Parameters, service
from kpension.analysis.pension_debt.results import outcome, run
from kpension.fund.debt import pensioners_debt
from kpension.fund.projection import project_flows
from kpension.inputs.studies.choi1999_projection import BASE_YEAR, DECADES, assumed, by_group, line
from kpension.replication.ledger import Cell, printed
from kpension.replication.pension_debt.money import (
    EVENTS,
    TABLE_OF,
    as_stated,
    result,
    survivors_share,
)
from kpension.replication.pension_debt.people import STUDY
from kpension.replication.pension_debt.tables import all_new_pensions, cells, new_pension_gaps


@cache
def agreement() -> dict[str, float]:
    """The worst gaps, as fractions, and how the scenarios' figures that are their own fared."""
    tests = {table for scenario, table in TABLE_OF.items() if scenario != "baseline"}
    trials = [
        cell.as_inferred() for cell in cells() if cell.table in tests and cell.standing == "test"
    ]
    people = [cell for cell in cells() if cell.table == "IV-14" and cell.status != "fitted"]
    parts = {(cell.row, cell.column): cell for cell in cells() if cell.table == "IV-23"}
    events = [cell for cell in trials if cell.column in EVENTS]
    ratios = [cell for cell in trials if cell.column == "net_debt_to_gdp"]
    funds = [cell for cell in trials if cell.column == "fund"]
    targets = [
        cell
        for cell in cells()
        if cell.table in ("IV-22", "IV-23") and cell.status == "fitted" and cell.row.isdigit()
    ]
    men = [cell for cell in cells() if cell.table == "IV-17" and cell.status != "fitted"]
    return {
        **{f"published_{event}": parts["first", event].published for event in EVENTS},
        "published_net_debt_2050": parts["2050", "net_debt_to_gdp"].published / 100,
        "population": _worst(people),
        "population_at_110": _worst(
            [cell.as_inferred() for cell in people if cell.column.endswith("male")]
        ),
        **_tally("counts", people),
        **{f"members_{year}": _gap(parts[year, "members"]) for year in ("2000", "2050")},
        **{f"disability_{year}": _gap(parts[year, "disability"]) for year in ("2000", "2080")},
        "life_expectancy": max(abs((cell.computed or 0.0) - cell.published) for cell in men),
        "baseline_early": _worst([cell for cell in targets if cell.row < "2020"]),
        "baseline_late": _worst([cell for cell in targets if cell.row >= "2020"]),
        **_tally("events", events),
        **_tally("ratios", ratios),
        **_tally("funds", funds),
    }


@cache
def evidence() -> dict[str, float | None]:
    """Figures for the findings. Those named `printed_` come from the printed tables alone."""
    money, debt = (printed(STUDY, table) for table in ("IV-22", "IV-23"))
    people, members = (printed(STUDY, table) for table in ("IV-14", "IV-18"))
    p = Parameters()
    wage = money["contributions"]["2080"] / p.contribution_rate / members["total"]["2080"]
    survivors = wage * p.survivor_replacement * printed(STUDY, "IV-20")["survivors"]["2080"]
    straight = line({2000: assumed("growth")[2000], 2020: assumed("growth")[2003]})[1:]
    funds = [result(name).yearly["fund"][2010] for name in ("wages_down_1", "baseline")]
    paid_to_survivors = run(p)[1].survivor.paid[:, 2000 - BASE_YEAR].sum()
    old_age, disability = (
        by_group(f"{k}_outgo_1999").sum() * 1e6 for k in ("old_age", "disability")
    )
    room = money["benefits"]["2000"] * 1e9 - old_age - paid_to_survivors
    return {
        "population_at_110": agreement()["population_at_110"],
        "population_at_106": agreement()["population"],
        "printed_sexes_2070": people["male"]["2070"] + people["female"]["2070"],
        "printed_boys_per_girl": people["young_male"]["2080"] / people["young_female"]["2080"],
        "printed_survivor_debt_ratio": debt["survivors"]["2080"]
        / (debt["old_age"]["2080"] + debt["disability"]["2080"]),
        "printed_survivors_of_all": survivors / money["benefits"]["2080"],
        "printed_survivors_of_others": survivors / (money["benefits"]["2080"] - survivors),
        "printed_disability_multiple": debt["disability"]["2000"] * 1e9 / disability,
        "least_disability_multiple": debt["disability"]["2000"] * 1e9 / room,
        "perpetuity": 1.0 / min(assumed("discount_rate").values()),
        "printed_fund_loss_2000": (debt["fund"] - printed(STUDY, "IV-24")["fund"])["2000"] * 1e9,
        "printed_fund_1999": (money["fund"] - money["balance"])["2000"]
        * 1e9
        * (1.0 + assumed("inflation")[2000]),
        "straight_line_gdp_excess": float(
            ((1.0 + straight) / (1.0 + line(assumed("growth"))[1:])).prod() - 1.0
        ),
        "literal_15_depletion": as_stated("contribution_15").milestones["depletion_year"],
        "inferred_15_depletion": result("contribution_15").milestones["depletion_year"],
        "printed_wage_effect_2010": 1.0
        - printed(STUDY, "IV-29")["fund"]["2010"] / 1000 / debt["fund"]["2010"],
        "wage_effect_2010": 1.0 - funds[0] / funds[1],
        **_undiscounted_disability(),
        **_modules(),
        "survivor_formula_effect": _survivor_formula_effect(),
    }


def _undiscounted_disability() -> dict[str, float]:
    """Disability debt over the study's, at table IV-21's rates and undiscounted current prices."""
    inputs = run(Parameters())[0]
    scheme = inputs.scheme
    disability = replace(scheme.disability, replacement=scheme.old_age.replacement)
    flows = project_flows(inputs.demography, inputs.economy, replace(scheme, disability=disability))
    debts = pensioners_debt(flows.disability, 1.0 / (1.0 + inputs.economy.inflation) - 1.0)
    shown = printed(STUDY, "IV-23")["disability"].dropna().to_numpy() * 1e9
    first, *later = debts[np.array(DECADES) - BASE_YEAR] / shown
    return {
        "undiscounted_2000": first,
        "undiscounted_least": min(later),
        "undiscounted_most": max(later),
    }


def _modules() -> dict[str, float | None]:
    """How far the study's formulas are from table IV-21, and what follows from the appendix's."""
    gaps = new_pension_gaps()
    years = service(Parameters()).loc[2000:]
    return {
        "module_gap_median": gaps["middle"]["appendix_modules"],
        "module_gap_largest": gaps["largest"]["appendix_modules"],
        "stated_gap_median": gaps["middle"]["stated_formula"],
        "stated_workplace_2010": all_new_pensions()["workplace_male"][2010, "stated_formula"],
        "module_depletion": outcome(Parameters(pensions_from_service=True)).milestones[
            "depletion_year"
        ],
        "urban_service_2000": years["service_urban"][2000],
        "largest_coefficient": years["largest_coefficient"].max(),
    }


def _survivor_formula_effect() -> float:
    """The most by which the stated formula for survivors would lower gross debt."""
    yearly = result("baseline").yearly.loc[DECADES]
    stated = (yearly["old_age"] + yearly["disability"]) * survivors_share()
    return float(((yearly["survivors"] - stated) / yearly["gross_debt"]).max())


def _gap(cell: Cell) -> float:
    return (cell.computed or 0.0) / cell.published - 1.0


def _worst(group: list[Cell]) -> float:
    return max(abs(_gap(cell)) for cell in group if cell.published)


def _tally(name: str, group: list[Cell]) -> dict[str, float]:
    return {name: len(group), f"{name}_met": sum(cell.status != "differs" for cell in group)}
