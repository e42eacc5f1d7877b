"""Survivors', disability and lump-sum benefits of one cohort, worked from the statute's rules.

Everybody qualifies, and pays on A from 2030 to the age of 59. Each year earns 43% / 40.
"""

import numpy as np
import pytest

from kpension.fund.outlook import model
from kpension.fund.outlook.refunds import Refunds, refunded_share
from kpension.law.national import national_law

YEARS, AGES = np.arange(2030, 2080), np.arange(90)
ONES, A_YEAR = np.ones((len(YEARS), 1, len(AGES))), 0.43 / 40
PAYING = ONES * (AGES < 60)
COVERAGE = model.Coverage(
    years=YEARS,
    paying_rate=PAYING,
    qualifying=ONES,
    mortality=np.full((len(YEARS), 2, len(AGES)), 0.01),
    staying=ONES,
    leaving=0 * ONES,
    counted_service=1.0,
    short_service=0.25,
    survivor_take_up=0.5,
    take_up_phase=1.0 * (YEARS >= 2035),
)
WAGE = 1.02 ** np.arange(len(YEARS))
RULES = model.Rules(
    law=national_law("2025"), pension_age=65 * ONES, early_rates=np.zeros(5), disability_share=0.8
)
EARNED = model.entitlements(
    COVERAGE,
    model.Incomes(average_income=WAGE, own_income=np.ones(len(YEARS)), average_wage=WAGE),
    RULES,
    model.Opening(disability_risk=0.1, survivor_take_up=0.9),
)


@pytest.mark.parametrize(
    ("t", "age", "over_a"),
    [
        (4, 40, 0.4 * 20 * A_YEAR),  # five years' service counts as twenty
        (14, 40, 0.5 * 20 * A_YEAR),
        (29, 50, 0.6 * 30 * A_YEAR),
        (40, 70, 0.6 * 30 * A_YEAR / 1.02**5),  # his pension stopped following A at 65
        (15, 70, 5 * A_YEAR / 1.02**5),  # never more than his own
    ],
)
def test_a_widow_gets_her_share_of_the_basic_amount(t, age, over_a):
    assert EARNED.survivor.replacement[0, t, 0, age] == pytest.approx(over_a)


def test_widows_claim_at_the_take_up_of_the_year_of_the_death():
    men, women = EARNED.survivor.rate[0, 5, :, 32]
    assert (men, women) == pytest.approx((0, 0.9 * 0.01 + 0.5 * 0.99 * 0.01))


def test_paying_members_become_disabled_on_twenty_years_service_at_least():
    assert EARNED.disability.rate[0, 9, 0, [40, 64]] == pytest.approx([0.010, 0.005])
    replacement = EARNED.disability.replacement[0, [4, 29], 0, 50]
    assert replacement == pytest.approx(0.8 * np.array([20, 30]) * A_YEAR)


def test_those_with_no_pension_get_their_contributions_back_with_interest_at_60():
    # Two people in ten, who each paid a quarter of what the others did, hold 0.5 of 8.5.
    share = refunded_share(0.8 * ONES, 0.25, leaving=0.01 * ONES * (AGES == 58), paying_ends=60)
    refunds = Refunds(pay=100 * PAYING, staying=ONES, interest=np.full(50, 0.1), refunded=share)
    paid = refunds.paid(np.where(YEARS == 2030, 0.09, 0.13))[2, 0]
    assert paid[60] == pytest.approx((9 * 1.1**2 + 13 * 1.1) * 0.5 / 8.5)
    assert paid[58] == pytest.approx((9 * 1.1**2 + 13 * 1.1 + 13) * 0.01)
    assert np.count_nonzero(paid) == 2
