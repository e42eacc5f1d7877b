"""A ten-year scheme with no interest, whose answers follow by arithmetic."""

from dataclasses import replace

import numpy as np
import pytest

from kpension.fund.outlook.accounts import Accounts, Financing
from kpension.fund.outlook.solver import Target, solve
from kpension.fund.projection import Economy

YEARS = np.arange(2030, 2040)


def scheme(rate, benefits=20.0):
    """A payroll of 100, and a fund of 50."""
    zero = np.zeros(len(YEARS))
    financing = Financing(
        years=YEARS,
        economy=Economy(wage=zero + 1, inflation=zero, real_return=zero),
        contribution_rate=zero + rate,
        running_cost=0.0,
        opening_fund=50.0,
    )
    return Accounts(financing=financing, payroll=zero + 100, benefits=zero + benefits)


@pytest.mark.parametrize(
    ("target", "rate"),
    [
        (Target("solvent", 2039), 0.2 - 50 / 1000),
        (Target("fund_ratio", 2039, fund_ratio=2.0), 0.2 - (50 - 40) / 900),
        (Target("no_deficit", 2039), 0.2),
    ],
)
def test_the_answer_just_meets_the_target(target, rate):
    solution = solve(scheme, target, 0.0, 0.5)
    assert (solution.value, solution.status) == (pytest.approx(rate, abs=1e-6), "solved")
    assert target.margin(scheme(solution.value)) > 0 >= target.margin(scheme(rate - 1e-5))


def test_a_lever_may_be_strongest_at_its_low_end():
    solution = solve(lambda benefits: scheme(0.1, benefits), Target("solvent", 2039), 40.0, 1.0)
    assert solution.value == pytest.approx(15, abs=1e-4)


def test_it_says_when_there_is_no_answer_or_any_will_do():
    target = Target("solvent", 2039)
    none = solve(scheme, target, 0.0, 0.1)
    assert (none.value, none.status) == (None, "unreachable")
    assert solve(scheme, target, 0.3, 0.5).status == "always_met"


def test_a_fund_that_runs_out_and_recovers_does_not_count():
    early_outgo = np.where(YEARS == 2030, 80.0, 1.0)
    solution = solve(lambda rate: scheme(rate, early_outgo), Target("fund_ratio", 2039), 0.0, 0.5)
    assert solution.value == pytest.approx(0.3, abs=1e-6)


def test_a_known_fund_is_reached_by_that_years_investment_income():
    plain = scheme(0.2)
    known = replace(plain.financing, known_funds=(np.nan, 60.5))
    reserve = replace(plain, financing=known).reserve()
    assert reserve.fund[:3] == pytest.approx([50.0, 60.5, 60.5])
    assert reserve.investment_income[:3] == pytest.approx([0.0, 10.5, 0.0])
