"""The same member under each further rule of today's law, the only version that records all."""

from dataclasses import replace

import numpy as np
import pandas as pd

from kpension.analysis.overview.case import case, claimant
from kpension.analysis.overview.parameters import Parameters
from kpension.law.national import national_law
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member import entitlement as rules
from kpension.member.award import Award, award
from kpension.member.credits import child_credit, military_credit
from kpension.member.entitlement import Claim, entitlement, old_age_pension

# Illustrations, not law.
_INCOMES_ABOVE_A = (1_000_000, 2_000_000, 3_000_000, 4_000_000, 5_000_000, 6_000_000)
_MONTHS_SERVED = 18


def at_pension_age(p: Parameters) -> Award:
    return _claiming(p, 0)


def by_claim(p: Parameters) -> pd.DataFrame:
    """Early and deferred pensions by whole years. Service ends at each claim.

    `same_service` is on the shortest of those careers, so that only the date differs.
    """
    law, rows = national_law(), {}
    shifts = range(-law.early.most_months, law.deferral.most_months + 1, MONTHS_A_YEAR)
    members = {shift: _claiming(p, shift) for shift in shifts}
    shortest = min((member.career for member in members.values()), key=len)
    for shift, member in members.items():
        same = award(law, replace(member.claimant, career=shortest), p.average_income, member.asked)
        rows[shift] = {
            "claim_factor": float(rules.lasting_factor(member.law, member.claim)),
            "payment_at_pension_age": member.payment_due,
            "lasting_pension": member.monthly_pension,
            "paid_months": len(member.career),
            "same_service": same.monthly_pension,
        }
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("claim_shift")


def earnings_test(p: Parameters) -> pd.DataFrame:
    """The pension of someone who claims at pension age and works on."""
    right = at_pension_age(p).right
    incomes = [p.average_income + excess for excess in _INCOMES_ABOVE_A]
    paid = np.array([old_age_pension(right, Claim(work_income=income), 0) for income in incomes])
    return pd.DataFrame(
        {
            "work_income": incomes,
            "scale_cut": rules.earnings_test_cut(right.law, np.inf, _INCOMES_ABOVE_A),
            "withheld": old_age_pension(right, Claim()) - paid,
            "pension_paid": paid,
        },
        index=pd.Index(_INCOMES_ABOVE_A, name="income_above_a"),
    )


def credits(p: Parameters) -> pd.DataFrame:
    """The months that each credit grants, and the pension that they earn."""
    law, career, year = national_law(), case(p).career, p.credit_year
    granted = {
        "military_service": military_credit(law, year, _MONTHS_SERVED),
        "one_child": child_credit(law, [year]),
        "two_children": child_credit(law, [year] * 2),
        "three_children": child_credit(law, [year] * 3),
    }
    return pd.DataFrame(
        {
            "credited_months": [credit.months for credit in granted.values()],
            "credited": [
                entitlement(law, career, p.average_income, [credit], set_in=year).credited
                for credit in granted.values()
            ],
        },
        index=pd.Index(granted, name="credit"),
    )


def other_benefits(p: Parameters) -> pd.DataFrame:
    """Survivors' and disability benefits of the whole career, with allowances for dependants."""
    member = _claiming(p, p.claim_shift_months)
    right = member.right
    drawn = member.monthly_pension if right.qualifies else np.inf
    survivor = rules.survivor_pension(right, drawn, p.other_dependants)
    disabled = rules.disability_pensions(right, p.dependent_spouse, p.other_dependants)
    amounts = {
        "basic_amount": right.basic_amount,
        "survivor_pension": survivor,
        "survivor_with_own": rules.with_own_pension(right.law, survivor, p.spouse_pension),
        **{f"disability_{grade}": paid for grade, paid in disabled.items()},
        "disability_lump_sum": rules.disability_lump_sum(right),
    }
    return pd.Series(amounts, dtype=float).rename_axis("benefit").to_frame("benefit_amount")


def _claiming(p: Parameters, shift: int) -> Award:
    claim = Claim(shift, p.deferred_share)
    return award(national_law(), claimant(p, national_law()), p.average_income, claim)
