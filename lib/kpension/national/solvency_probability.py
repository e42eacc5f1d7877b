"""The chance that a reform's fund lasts, on one set of random paths for every reform.

The paths are drawn under today's law. A reform's payroll and benefits then stray from their central
paths in the same proportions, and its subsidy as payroll does.
"""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from kpension.fund.outlook.paths import Draws
from kpension.law.reform import Reform
from kpension.national import random_paths, runs
from kpension.national.assumptions import Assumptions


def lasting(reform: Reform, assumptions: Assumptions) -> float:
    """The share of the paths whose fund has not run out by the end of 2093."""
    central, today = (runs.accounts(law, assumptions) for law in (reform, Reform()))
    drawn = _draws(assumptions.without_fund())
    paths = replace(
        drawn,
        payroll=drawn.payroll * (central.payroll / today.payroll),
        benefits=drawn.benefits * central.benefits / today.benefits,
    )
    subsidy = central.financing.state_subsidy * paths.payroll / central.payroll
    funded = replace(central, financing=replace(central.financing, state_subsidy=subsidy))
    return float((paths.accounts(funded).reserve().fund > 0.0).all(axis=-1).mean())


@lru_cache(maxsize=2)
def _draws(assumptions: Assumptions) -> Draws:
    batches = [vars(batch) for batch in random_paths.draws(Reform(), assumptions)]
    return Draws(**{name: np.concatenate([one[name] for one in batches]) for name in batches[0]})
