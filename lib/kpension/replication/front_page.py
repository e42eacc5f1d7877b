"""The published figures that the summary and introduction set beside the report's own."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from kpension.analysis import civil_service_fund, front_page, pension_debt
from kpension.replication import civil_service_fund as kim2000
from kpension.replication import pension_debt as choi1999
from kpension.replication import reforms
from kpension.replication.outlook.estimates import official_depletion
from kpension.replication.studies import all_cells, cell, study_scores

STUDIES = ("choi1999", "kim2000", "kim2011", "shin2014")
LEADING_ERRORS = ("pension_debt", "marginal_rates", "early_deferred")  # for notebooks of 0.2.0
# Percentages in print, by study, table, row and column.
_RATES = {
    "national_rate": ("choi1999", "VI-3", "national_age_40", "married_man"),
    "civil_service_rate": ("choi1999", "VI-3", "annuity_age_40", "married_man"),
    "lifetime_rate": ("shin2014", "3.8", "20 total", "male"),
    "neutral_rate": ("kim2011", "11", 65, "male"),
}
_STUDY_OF = {
    "deficit_year": "pension_debt",
    "depletion_year": "pension_debt",
    "national_rate": "marginal_rates",
    "civil_service_rate": "marginal_rates",
    "lifetime_rate": "lifetime_replacement",
}


def official() -> dict[str, float]:
    return {
        **official_depletion(),
        "required_rate": cell("valuation2023", "required_rates", 2025, "ratio_1").published / 100,
        "benefit_ratio": reforms.official_ratio(),
    }


def scores() -> dict[str, Any]:
    frame = study_scores()
    frame = frame.assign(has_inferred=frame["matched_inferred"] != frame["matched"])
    return {study: frame.loc[study] for study in STUDIES}


def what_they_printed() -> dict[str, float]:
    debt = choi1999.agreement()
    funds = (c for c in all_cells() if (c.study, c.table, c.column) == ("kim2000", "4.1", "fund"))
    return {
        **{name: cell(*where).published / 100 for name, where in _RATES.items()},
        "deficit_year": debt["published_deficit_year"],
        "depletion_year": debt["published_depletion_year"],
        "net_debt": debt["published_net_debt_2050"],
        "civil_depletion": min(int(fund.row) for fund in funds if fund.published < 0),
        "pensioners": float(kim2000.printed_pensioners().max()),
    }


def what_happened() -> dict[str, Any]:
    fertility = pension_debt.demography_against_outturn().T["fertility"]
    civil: Any = civil_service_fund.hindsight(civil_service_fund.Parameters())["actual"]
    return {
        "fertility_year": fertility.index[-1],
        "assumed_fertility": fertility["projected"].iloc[-1],
        "fertility": fertility["actual"].iloc[-1],
        "pensioners": civil["all_pensioners", 2024],
    }


def then_and_now(chapters: Mapping[str, Any] | None = None) -> pd.DataFrame:
    """At a build's parameters. A printed figure stands only beside its study's own case."""
    given = chapters or front_page.parameters({})
    needed = {*_STUDY_OF.values(), "outlook"}
    ours = front_page.then_and_now(given, front_page.summaries({k: given[k] for k in needed}))
    printed = what_they_printed()
    same = [name for name, chapter in _STUDY_OF.items() if not given[chapter].differences()]
    return ours.assign(published=pd.Series({name: printed[name] for name in same}, dtype=float))
