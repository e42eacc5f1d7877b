"""The projection beside the study's figures."""

import math
from functools import cache

import numpy as np
import pandas as pd

from kpension.analysis.pension_debt import Parameters, finances, head_counts, new_pensions
from kpension.analysis.pension_debt.parameters import FITTED
from kpension.analysis.pension_debt.results import Milestones
from kpension.inputs.bundled import read_table, study_inputs
from kpension.inputs.studies.choi1999_projection import DECADES, assumed
from kpension.replication.ledger import Cell, printed
from kpension.replication.pension_debt.money import (
    EVENTS,
    TABLE_OF,
    money_cells,
    result,
)
from kpension.replication.pension_debt.people import STUDY, people_cells
from kpension.replication.scores import scores

_NEAR = 0.05
# Each subject runs from this table to the next subject's first.
_SUBJECTS = {
    "IV-14": "population_tables",
    "IV-18": "head_count_tables",
    "IV-22": "baseline_tables",
    "IV-24": "return_tables",
    "IV-29": "wage_tables",
    "IV-32": "benefit_tables",
    "IV-35": "contribution_tables",
    "IV-39": "combined_tables",
}


def cells() -> list[Cell]:
    return list(_cells())


def fitted_numbers() -> dict[str, int]:
    """The constants, and the printed results that serve as inputs."""
    tables = ("head_counts", "replacement_rates", "female_life_expectancy")
    frames = (read_table(f"studies/{STUDY}/inputs/{name}.csv") for name in tables)
    taken = sum(
        frame.drop(columns=["year", "pension_age"], errors="ignore").size for frame in frames
    )
    return {STUDY: len(FITTED) + taken + int(np.size(list(assumed("population_2000").values())))}


def scores_by_subject() -> pd.DataFrame:
    tables = pd.Index(sorted({cell.table for cell in _cells()})).to_series()
    return scores(_cells(), groups=dict(tables.map(_SUBJECTS).ffill()))


def scorecard_by_subject() -> pd.DataFrame:
    """The counts alone, for notebooks of 0.1.0."""
    return scores_by_subject().loc[:, :"cells"]


def new_pensions_beside_study() -> pd.DataFrame:
    """Table IV-21, and the same from table IV-9 by the appendix's modules."""
    return all_new_pensions().drop(index=["stated_formula", "declared_incomes"], level="case")


def all_new_pensions() -> pd.DataFrame:
    """The same with the text's formula too, on our earnings and on those declared in 1999."""
    table = printed(STUDY, "IV-21").rename(index=int) / 100
    members = study_inputs(STUDY, "group_equity")("members")
    declared = members["regional"]["income"] / members["workplace"]["income"]
    cases = {
        "appendix_modules": Parameters(pensions_from_service=True),
        "stated_formula": Parameters(stated_formula=True),
        "declared_incomes": Parameters(stated_formula=True, regional_wage=declared),
    }
    rebuilt = {name: new_pensions(p).loc[table.index] for name, p in cases.items()}
    both = pd.concat({"published": table, **rebuilt}, names=["case", "year"])
    return both.swaplevel().sort_index(level="year", sort_remaining=False, kind="stable")


def new_pension_gaps() -> pd.DataFrame:
    """How near each calculation comes to table IV-21."""
    both = all_new_pensions().swaplevel()
    rows = {}
    for case in both.index.unique("case").drop("published"):
        gap = np.abs(both.loc[case] / both.loc["published"] - 1.0)
        rows[case] = gap.size, np.sum(np.ravel(gap) <= _NEAR), np.median(gap), np.max(gap), _NEAR
    return pd.DataFrame(rows, index=["cells", "near", "middle", "largest", "within"]).T


TABLES = {"modules": lambda _: all_new_pensions(), "module_gaps": lambda _: new_pension_gaps()}


def beside_valuation() -> pd.DataFrame:
    """The 1999 scheme with actual demography, and the 2023 valuation, both under the 2007 law."""
    p = Parameters(demography="all_actual", law="2007")
    heads, money = head_counts(p), finances(p)
    official = printed("valuation2023", "people").rename(index=int).loc[:2060]
    payroll = money["contributions"] / p.contribution_rate
    pairs = {
        "all_members": (heads["all_members"], official["members"] * 1e4),
        "all_old_age": (heads["old_age_pensioners"], official["pensioners"] * 1e4),
        "cost_rate": (money["benefits"] / payroll, official["payg_rate"] / 100),
    }
    columns = {}
    for item, (rebuilt, valued) in pairs.items():
        columns[item, "model_of_1999"] = rebuilt[official.index]
        columns[item, "valuation_of_2023"] = valued
    return pd.DataFrame(columns).rename_axis("year")


def baseline_beside_study() -> pd.DataFrame:
    """The four fitted series, printed and rebuilt, in won."""
    tables = {"contributions": "IV-22", "benefits": "IV-22", "fund": "IV-22", "gross_debt": "IV-23"}
    columns = {}
    for column, table in tables.items():
        columns[column, "published"] = printed(STUDY, table)[column].dropna().to_numpy() * 1e9
        columns[column, "computed"] = result("baseline").yearly[column][DECADES].to_numpy()
    return pd.DataFrame(columns, index=pd.Index(DECADES, name="year"))


def years_beside_study() -> pd.DataFrame:
    """Each scenario's first deficit and depletion, printed and rebuilt."""
    rows = {
        scenario: _beside(table, "first", result(scenario).milestones)
        for scenario, table in TABLE_OF.items()
    }
    return pd.DataFrame.from_dict(rows, orient="index", dtype="Int64").rename_axis("scenario")


def groups_beside_study() -> pd.DataFrame:
    rows = {g: _beside("IV-22", g, years) for g, years in result("baseline").by_group.items()}
    return pd.DataFrame.from_dict(rows, orient="index", dtype="Int64").rename_axis("group")


@cache
def _cells() -> tuple[Cell, ...]:
    return (*people_cells(), *money_cells())


def _beside(table: str, row: str, computed: Milestones) -> dict[tuple[str, str], int | None]:
    years: dict[tuple[str, str], int | None] = {}
    for event, published in printed(STUDY, table).T[row][EVENTS].items():
        years[str(event), "published"] = int(published) if math.isfinite(published) else None
        years[str(event), "computed"] = computed[str(event)]
    return years
