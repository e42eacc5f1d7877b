"""The engine's side of the comparison with `plain_loops`, under the same names."""

from dataclasses import is_dataclass, replace

import numpy as np

from kpension.analysis.pension_debt.case import entitlement, model
from kpension.fund import debt, projection
from kpension.inputs.studies.choi1999_projection import YEARS


def arguments(p, years=None, span=100):
    """What both versions of `project` take, for the first `years` of the 1999 model under `p`."""
    m = model(p)
    earned = entitlement(m.scheme.member_rate, p.law)
    paths = (m.demography, m.economy, m.scheme, m.discount_rate, p.entry_age, earned)
    return (*(shortened(value, years) for value in paths), 18, span)


def shortened(value, years):
    if is_dataclass(value):
        return replace(value, **{k: shortened(v, years) for k, v in vars(value).items()})
    if isinstance(value, np.ndarray):
        return value[tuple(slice(years if n == len(YEARS) else None) for n in value.shape)]
    return value


def project(demography, economy, scheme, discount_rate, entry_age, earned, youngest, span):
    run = projection.project(demography, economy, scheme)
    short = debt.short_cut_debt(run, discount_rate, entry_age)
    valued = debt.cash_flow_debt(run, discount_rate, earned)
    current = debt.current_members_debt(run, discount_rate, youngest)
    everyone = debt.open_system_debt(run, discount_rate, span)
    return {
        "population": run.population,
        "old_age_paid": run.old_age.paid,
        "disability_paid": run.disability.paid,
        "survivor_paid": run.survivor.paid,
        "contributions": run.contributions.sum(axis=-2),
        "benefits": run.benefits.sum(axis=-2),
        "fund": run.reserve.fund,
        "old_age_debt": short.old_age,
        "disability_debt": short.disability,
        "members_short_cut": short.members,
        "survivors_short_cut": short.survivors,
        "members_cash_flow": valued.members,
        "survivors_cash_flow": valued.survivors,
        "current_benefits": current.benefits,
        "current_contributions": current.contributions,
        "open_benefits": everyone.benefits,
        "open_contributions": everyone.contributions,
    }
