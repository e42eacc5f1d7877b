"""The setting of one lever that just meets a financial target."""

from dataclasses import replace
from functools import lru_cache
from typing import Any, Literal

from kpension.errors import refusal
from kpension.fund.outlook import solver
from kpension.fund.outlook.accounts import Accounts
from kpension.fund.outlook.solver import Solution, Target
from kpension.law.reform import Reform, stepped_rise
from kpension.national import runs, valuation
from kpension.national.assumptions import Assumptions
from kpension.national.valuation import BASE_YEAR, LAST_YEAR

Lever = Literal[
    "contribution_rate",
    "replacement_rate",
    "pension_age",
    "return_shift",
    "subsidy_to_gdp",
    "adjustment_from",
    "adjustment_floor",
]
# The field of `Reform` that each lever sets, with its weakest and its strongest setting.
RANGES: dict[Lever, tuple[str, float, float]] = {
    "contribution_rate": ("contribution_schedule", 0.0, 0.5),
    "replacement_rate": ("replacement_schedule", 0.8, 0.0),
    "pension_age": ("pension_age", 60, 80),
    "return_shift": ("return_shift", -0.03, 0.05),
    "subsidy_to_gdp": ("subsidy_to_gdp", 0.0, 0.1),
    "adjustment_from": ("adjustment_from", LAST_YEAR, BASE_YEAR),
    "adjustment_floor": ("adjustment_floor", 0.02, -0.05),
}
VALUATION_TARGET = Target("fund_ratio", LAST_YEAR, 1.0)
# The valuation's other target, over its last twenty years.
STEADY = Target("steady_ratio", LAST_YEAR, from_year=LAST_YEAR - 19)
OFFICIAL = {"to_2093": VALUATION_TARGET, "steady": STEADY}
_HIGHEST_RATE = RANGES["contribution_rate"][2]


def with_lever(reform: Reform, lever: Lever, value: float, from_year: int) -> Reform:
    """A rate replaces its schedule from `from_year` on, and leaves the years before.

    Under graded rises the contribution rate is the one that they end at. A floor brings automatic
    adjustment in from `from_year`, unless the reform has it already.
    """
    name = RANGES[lever][0]
    setting: Any = value
    if name != lever:
        earlier = (step for step in getattr(reform, name) or () if step[0] < from_year)
        setting = (*earlier, (from_year, value))
    if lever == "adjustment_from":
        setting = int(value)
    if lever == "adjustment_floor":
        reform = replace(reform, adjustment_from=reform.adjustment_from or from_year)
    return replace(reform, **{name: setting})


def solve(
    reform: Reform, assumptions: Assumptions, lever: Lever, target: Target, from_year: int
) -> Solution:
    # What the lever replaces is left out of the key, so that such runs share one search.
    cleared = with_lever(reform, lever, RANGES[lever][1], from_year)
    return _search(cleared, assumptions, lever, target, from_year)


def required_rate(
    reform: Reform, assumptions: Assumptions, from_year: int, target: Target = VALUATION_TARGET
) -> float | None:
    """The level rate that meets a target: unless given, the valuation's for 2093."""
    if from_year >= LAST_YEAR:
        raise refusal("fund.rate_too_late", year=from_year, last=LAST_YEAR)
    level = _ungraded(reform, assumptions) if reform.graded_rises else reform
    return solve(level, assumptions, "contribution_rate", target, from_year).value


def added_rate(
    reform: Reform, assumptions: Assumptions, from_year: int, target: Target
) -> float | None:
    """The points that meet it if they are added to every year of the schedule."""
    years = valuation.years_to(LAST_YEAR)
    rates = reform.national_law().contribution_rate(years)

    def run(added: float) -> Accounts:
        steps = zip(years.tolist(), (rates + added * (years >= from_year)).tolist(), strict=True)
        return runs.accounts(reform.changed(contribution_schedule=tuple(steps)), assumptions)

    return solver.solve(run, target, -float(rates.min()), _HIGHEST_RATE).value


def stepped_rate(
    reform: Reform, assumptions: Assumptions, from_year: int, target: Target
) -> float | None:
    """The final rate that meets it if the rate gets there by the reform's yearly steps."""

    def run(final: float) -> Accounts:
        steps = stepped_rise(reform.law, from_year, reform.rate_step, final)
        return runs.accounts(reform.changed(contribution_schedule=steps), assumptions)

    return solver.solve(run, target, 0.0, _HIGHEST_RATE).value


def _ungraded(reform: Reform, assumptions: Assumptions) -> Reform:
    """The same contributions in each year, from one rate for all ages."""
    financing = runs.accounts(reform, assumptions).financing
    steps = zip(financing.years.tolist(), financing.contribution_rate.tolist(), strict=True)
    return replace(reform, graded_rises=False, contribution_schedule=tuple(steps))


@lru_cache(maxsize=128)
def _search(
    reform: Reform, assumptions: Assumptions, lever: Lever, target: Target, from_year: int
) -> Solution:
    _, weakest, strongest = RANGES[lever]
    last = max(LAST_YEAR, target.year)
    if lever == "adjustment_from":
        strongest = from_year
    found = solver.solve(
        lambda value: runs.accounts(with_lever(reform, lever, value, from_year), assumptions, last),
        target,
        weakest,
        strongest,
    )
    if lever == "adjustment_from" and found.value is not None:
        return replace(found, value=int(found.value))
    return found
