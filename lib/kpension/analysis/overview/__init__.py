"""The public pension schemes, and one member's National Pension."""

from kpension.analysis.overview import context, results, sensitivity, tables
from kpension.analysis.overview.case import case
from kpension.analysis.overview.parameters import Parameters
from kpension.analysis.overview.released import comparisons, member, schemes
from kpension.analysis.overview.results import summary
from kpension.analysis.overview.sensitivity import EXPLORER

__all__ = [
    "EXPLORER",
    "Parameters",
    "case",
    "comparisons",
    "context",
    "member",
    "results",
    "schemes",
    "sensitivity",
    "summary",
    "tables",
]

TABLES = {"against_today": results.against_today}
