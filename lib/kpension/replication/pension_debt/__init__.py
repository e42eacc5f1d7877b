"""Chapter IV of Choi and Cho (1999) against the projection at its defaults."""

from kpension.replication.pension_debt.figures import agreement, evidence
from kpension.replication.pension_debt.tables import (
    TABLES,
    baseline_beside_study,
    beside_valuation,
    cells,
    fitted_numbers,
    groups_beside_study,
    new_pensions_beside_study,
    scorecard_by_subject,
    scores_by_subject,
    years_beside_study,
)

__all__ = [
    "TABLES",
    "agreement",
    "baseline_beside_study",
    "beside_valuation",
    "cells",
    "evidence",
    "fitted_numbers",
    "groups_beside_study",
    "new_pensions_beside_study",
    "scorecard_by_subject",
    "scores_by_subject",
    "years_beside_study",
]
