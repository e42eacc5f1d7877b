"""Tables IV-22 to IV-46: finances and debt, under the baseline and the 14 scenarios."""

import math
from collections.abc import Hashable
from dataclasses import replace
from functools import cache, partial

import numpy as np
import pandas as pd

from kpension.analysis.pension_debt import Parameters
from kpension.analysis.pension_debt.results import DebtOutcome, by_year_frame, outcome, run
from kpension.analysis.pension_debt.sensitivity import under
from kpension.analysis.pension_debt.tables import DEBT_PARTS
from kpension.fund.cohorts import total
from kpension.inputs.studies.choi1999_projection import DECADES, GROUPS, assumed, line
from kpension.replication.ledger import Cell, Tolerance, compare, printed
from kpension.replication.pension_debt import notes
from kpension.replication.pension_debt.people import STUDY
from kpension.text import Text

TABLE_OF = {
    "baseline": "IV-23",
    "return_down_1": "IV-24",
    "return_up_1": "IV-25",
    "return_up_2": "IV-26",
    "return_up_3": "IV-27",
    "wages_down_1": "IV-29",
    "wages_up_1": "IV-30",
    "benefit_50": "IV-33",
    "benefit_40": "IV-32",
    "contribution_15": "IV-35",
    "contribution_20": "IV-36",
    "combined_1": "IV-39",
    "combined_2": "IV-41",
    "combined_3_1": "IV-43",
    "combined_3_2": "IV-45",
}
SUMMARIES = ("IV-28", "IV-31", "IV-34", "IV-37", "IV-46")
EVENTS = ["deficit_year", "depletion_year"]
_FITTED_TO = ("contributions", "benefits", "fund", "gross_debt")
_FOLLOW_THE_RATE = ("fund", "net_debt", "net_debt_to_gdp", *EVENTS)
_TERMS = {"balance": ["income", "outgo"], "net_debt": ["gross_debt", "fund"]}


@cache
def result(scenario: str) -> DebtOutcome:
    return outcome(under(Parameters(), scenario))


@cache
def as_stated(scenario: str) -> DebtOutcome:
    """With the contribution rate at its target by 2010, as the study's text has it."""
    p = under(Parameters(), scenario)
    if p.contribution_rate == Parameters.contribution_rate:
        return result(scenario)
    # The text gives no start, so the rise follows on from the last step of table IV-7.
    start, end = max(assumed("contribution_rate")["regional"]), assumed("reform_path")["start"]
    years = np.arange(start + 1, end + 1)
    rates = line({start: Parameters.contribution_rate, end: p.contribution_rate}, years)
    schedule = dict(zip(years.tolist(), rates.tolist(), strict=True))
    return outcome(p.changed(contribution_schedule=schedule))


@cache
def survivors_share() -> "pd.Series[float]":
    """Of all benefits: the share in the appendix's formula for survivors' debt."""
    projection = run(Parameters())[1]
    share = total(projection.survivor.paid).sum(axis=0) / projection.benefits.sum(axis=0)
    return by_year_frame(share=share)["share"]


@cache
def _decades(scenario: str) -> dict[Hashable, dict[Hashable, float]]:
    return as_stated(scenario).yearly.loc[DECADES].rename(index=str).to_dict("index")


def money_cells() -> list[Cell]:
    cells = _table_cells("IV-22", "baseline")
    for scenario, table in TABLE_OF.items():
        cells += _table_cells(table, scenario)
    stated, inferred = (
        pd.DataFrame({name: method(name).yearly["net_debt_to_gdp"] * 100 for name in names})
        for method, names in ((as_stated, TABLE_OF), (result, filter(_raises_rate, TABLE_OF)))
    )
    for table in SUMMARIES:
        cells += compare(STUDY, table, stated, lambda _, name: _ratio_rule(name), inferred)
    return sorted(cells, key=lambda cell: cell.table)


def _raises_rate(scenario: str) -> bool:
    return as_stated(scenario) is not result(scenario)


def _table_cells(table: str, scenario: str) -> list[Cell]:
    unit = 1e9 if table <= "IV-27" else 1e6
    stated, inferred = (_in_print(method(scenario), unit) for method in (as_stated, result))
    # Only the tables whose benefits are the base case's show the parts of the debt.
    stated["survivors"] = (stated["old_age"] + stated["disability"]) * survivors_share()
    other = [*_FOLLOW_THE_RATE] if _raises_rate(scenario) else ["survivors"]
    rule = partial(_rule, printed(STUDY, table), scenario)
    return [_marked(c, scenario) for c in compare(STUDY, table, stated, rule, inferred[other])]


def _in_print(found: DebtOutcome, unit: float) -> pd.DataFrame:
    yearly = found.yearly.loc[DECADES]
    money = (yearly / unit).assign(net_debt_to_gdp=yearly["net_debt_to_gdp"] * 100)
    events = pd.DataFrame({"first": found.milestones} | found.by_group, dtype=float).T
    return pd.concat([money, events.fillna(math.inf)])


def _rule(table: pd.DataFrame, scenario: str, row: str, column: str) -> Tolerance:
    if column in EVENTS and scenario == "baseline":
        why = notes.GROUP if row in GROUPS else notes.COMPOUNDED
        return Tolerance(absolute=1, whole=True, why=why, standing="derived")
    if column in EVENTS:
        return Tolerance(absolute=3, whole=True, why=_why(scenario, "fund"))
    if column == "net_debt_to_gdp":
        return _ratio_rule(scenario)
    base = max(table[term][row] for term in _TERMS[column]) if column in _TERMS else None
    rule = Tolerance(0.15 if int(row) < 2020 else 0.05, base=base, why=_why(scenario, column))
    derived = scenario == "baseline" and column not in DEBT_PARTS
    return replace(rule, note=notes.DERIVED, standing="derived") if derived else rule


def _ratio_rule(scenario: str) -> Tolerance:
    rule = Tolerance(0.12, 12.0, why=_why(scenario, "net_debt"))
    return replace(rule, note=notes.DERIVED, standing="derived") if scenario == "baseline" else rule


def _why(scenario: str, column: str) -> Text | None:
    if _raises_rate(scenario) and column in _FOLLOW_THE_RATE:
        return notes.SLOWER_RISE
    return notes.LATER_SHIFT if under(Parameters(), scenario).wage_shift else notes.WHY.get(column)


def _marked(cell: Cell, scenario: str) -> Cell:
    """Agreement with a target of the fit is no evidence. A target that is missed still differs."""
    if cell.status == "differs":
        return cell
    if scenario == "baseline" and cell.column in (*_FITTED_TO, *EVENTS):
        return replace(cell, status="fitted", standing="fitted", note=notes.FITTED)
    if cell.column in EVENTS:
        return cell
    own, baseline = (_decades(name)[cell.row] for name in (scenario, "baseline"))
    value = own[cell.column]
    # Net debt is gross debt once the fund is gone, so look among all the targets.
    if value > 0 and any(value == baseline[target] for target in _FITTED_TO):
        return replace(cell, status="fitted", standing="fitted", note=notes.REPEATED)
    if scenario != "baseline" and value == baseline[cell.column]:
        return replace(cell, standing="repeat", note=notes.SAME_AS_BASELINE)
    return cell
