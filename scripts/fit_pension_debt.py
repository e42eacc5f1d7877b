"""Fit the four unpublished constants of the 1999 projection, on the study's baseline alone.

Run `python -m scripts.fit_pension_debt` to rewrite the bundled constants.

The targets are contributions, benefits, the fund and gross debt in tables IV-22 and IV-23, and
the deficit and depletion years that go with them. No scenario is read.
"""

import numpy as np
from scipy.optimize import least_squares

from kpension.analysis.pension_debt.case import opening_fund_shares
from kpension.analysis.pension_debt.parameters import CONSTANTS_FILE, Parameters
from kpension.analysis.pension_debt.results import outcome, run
from kpension.arrays import FloatArray
from kpension.fund.reserve import roll_reserve
from kpension.inputs.studies.choi1999_projection import DECADES, GROUPS, YEARS
from kpension.replication.ledger import printed
from scripts.fitted_file import save

NAMES = ("average_wage", "wage_drift", "regional_wage", "early_take_up")
TARGETS = {"contributions": "IV-22", "benefits": "IV-22", "fund": "IV-22", "gross_debt": "IV-23"}
MONEY_TOLERANCE = np.where(np.array(DECADES) < 2020, 0.15, 0.05)
# Half a year is added to each tolerance, because a crossing is rounded to a whole year.
# A group's years count for less, as they also depend on its unpublished share of the 1999 fund.
YEAR_TOLERANCE = {"first": 1.5} | dict.fromkeys(GROUPS, 3.5)
# The whole fund's two years must be met, with this much of their tolerance to spare for rounding.
MARGIN, PENALTY = 0.03, 100.0


def money_gaps(p: Parameters) -> FloatArray:
    """Each gap as a multiple of its tolerance."""
    yearly, gaps = outcome(p).yearly.loc[DECADES], []
    for column, table in TARGETS.items():
        target = printed("choi1999", table)[column].dropna().to_numpy() * 1e9
        known = target > 0
        gap = yearly[column].to_numpy()[known] / target[known] - 1.0
        gaps.append(gap / MONEY_TOLERANCE[known])
    return np.concatenate(gaps)


def year_gaps(p: Parameters) -> FloatArray:
    inputs, projection = run(p)
    economy, flows, shares = inputs.economy, projection.cash_flow, opening_fund_shares()
    # Without the floor a fund crosses zero smoothly, which the optimiser needs.
    reserves = roll_reserve(
        inputs.scheme.opening_fund * np.append(1.0, shares),
        np.vstack([flows.sum(axis=0), flows]),
        (1.0 + economy.real_return) * (1.0 + economy.inflation) - 1.0,
        economy.inflation,
        floor=False,
    )
    target = printed("choi1999", "IV-22")
    return np.array(
        [
            (crossing(path[i]) - target[column][row]) / tolerance
            for column, path in (
                ("deficit_year", reserves.balance),
                ("depletion_year", reserves.fund),
            )
            for i, (row, tolerance) in enumerate(YEAR_TOLERANCE.items())
        ]
    )


def crossing(path: FloatArray) -> float:
    """When a path turns negative, as a fraction that rounds to the first negative year."""
    t = int(np.argmax(path < 0.0))
    return float(YEARS[t] - 0.5 + path[t - 1] / (path[t - 1] - path[t]))


def weighted_gaps(p: Parameters) -> FloatArray:
    """Their sum of squares is the loss."""
    years = year_gaps(p)
    gaps = np.concatenate([money_gaps(p), years])
    beyond = np.abs(years[:: len(YEAR_TOLERANCE)]) - (1.0 - MARGIN)
    return np.concatenate([gaps * np.abs(gaps), PENALTY * np.maximum(beyond, 0.0)])


def fit() -> dict[str, float]:
    """Least fourth powers, so that the worst gaps count most.

    The loss is nearly flat in early take-up, and has two minima, so the search starts twice.
    """
    declared = Parameters.declared()
    low, high = np.array([(declared[name].low, declared[name].high) for name in NAMES]).T

    def constants(position: FloatArray) -> dict[str, float]:
        return dict(zip(NAMES, (low + position * (high - low)).tolist(), strict=True))

    def residuals(position: FloatArray) -> FloatArray:
        return weighted_gaps(Parameters.of(constants(position)))

    starts = ([0.5, 0.5, 0.5, early] for early in (0.05, 0.5))
    steps = np.full(len(NAMES), 1e-5)
    fits = (least_squares(residuals, x, bounds=(0.0, 1.0), diff_step=steps) for x in starts)
    best = min(fits, key=lambda found: found.cost)
    return {name: float(f"{value:.4g}") for name, value in constants(best.x).items()}


if __name__ == "__main__":
    save(CONSTANTS_FILE, {"constants": fit()})
