"""The levers of a reform, the futures after depletion, and who pays."""

from dataclasses import replace

import numpy as np
import pytest

from kpension.fund.outlook.adjustment import adjusted_rise, membership_fall
from kpension.fund.outlook.solver import Target
from kpension.law.reform import Reform, stepped_rise
from kpension.national import (
    flows,
    futures,
    incidence,
    random_paths,
    runs,
    solvency_probability,
    targets,
)
from kpension.national.baseline import baseline
from kpension.national.debts import gross_debts
from kpension.national.members import Member, value
from kpension.national.valuation import BASE_YEAR, LAST_YEAR

BASE = baseline()
ASSUMED = BASE.assumptions
GRADED = Reform(law="2007", contribution_schedule=((2025, 0.13),), graded_rises=True)
ADJUSTED = Reform(adjustment_from=2036)
EVERYTHING = Reform(
    contribution_schedule=((2030, 0.15),),
    graded_rises=True,
    replacement_schedule=((2030, 0.45),),
    pension_age=68,
    change_from=2030,
    adjustment_from=2040,
    subsidy_to_gdp=0.005,
    subsidy_from=2035,
    return_shift=0.005,
    return_from=2032,
)


# The government's plan reaches 13% in 4, 8, 12 and 16 years, by age in 2025.
@pytest.mark.parametrize(
    ("born", "reached"), [(1966, 2028), (1975, 2028), (1976, 2032), (1986, 2036), (1996, 2040)]
)
def test_graded_rises_reach_the_final_rate_at_each_cohorts_pace(born, reached):
    years = np.arange(2024, 2045)
    expected = np.interp(years, [2024, reached], [0.09, 0.13])
    assert GRADED.contribution_rates(years, born) == pytest.approx(expected)


def test_the_funds_graded_rate_lies_between_the_slowest_and_the_fastest_cohorts():
    rates = runs.accounts(GRADED, ASSUMED).financing.contribution_rate
    assert 0.10 < rates[2028 - BASE_YEAR] < 0.13
    assert rates[2040 - BASE_YEAR :] == pytest.approx(0.13)


def test_a_required_rate_is_level_for_all_ages_even_under_graded_rises():
    later = Reform(graded_rises=True, graded_from=2030)
    plain = targets.required_rate(Reform(), ASSUMED, 2030)
    assert targets.required_rate(later, ASSUMED, 2030) == pytest.approx(plain, abs=1e-6)


def test_graded_rises_reach_the_debts():
    at_once = replace(GRADED, graded_rises=False)
    debts = [gross_debts(law, ASSUMED, 2025).loc[2025] for law in (GRADED, at_once)]
    forgone = incidence.payments(at_once, BASE) - incidence.payments(GRADED, BASE)
    # The debts are a year earlier, at the model's prices, and count a year's flows at its end.
    in_model_won = forgone.cohorts.sum() / BASE.from_model_prices
    assert (debts[0] - debts[1])["open_debt"] == pytest.approx(in_model_won, rel=0.1)


def test_steps_of_half_a_point_to_13_percent_are_the_2025_reform():
    years = np.arange(2020, 2040)
    stepped = Reform(law="2007", contribution_schedule=stepped_rise("2007", 2026, 0.005, 0.13))
    assert stepped.contribution_rates(years, 2000) == pytest.approx(
        Reform().contribution_rates(years, 2000)
    )
    assert stepped_rise("2025", 2027, 0.005, 0.08) == ((2027, 0.08),)


def test_the_adjustment_follows_a_worked_example():
    members = np.array([100.0, 99.0, 99.0, 96.03, 90.0])  # falls of 1, 0 and 3%
    assert membership_fall(members, 3) == pytest.approx([0, 0, 0.01, 0.005, 0.04 / 3])
    rises = adjusted_rise(np.full(3, 0.02), np.array([0.01, 0.015, -0.01]), 0.0036, 0.0031)
    assert rises == pytest.approx([0.0064, 0.0031, 0.02])


def test_at_its_floor_the_adjustment_takes_the_same_from_a_member_and_from_the_fund():
    cut = 1.0031 / 1.02
    pension = value(Member(birth_year=1980), ADJUSTED).living.benefits
    assert pension[51] / pension[50] == pytest.approx(cut)  # ages 70 and 71, in 2050 and 2051
    before, after = (
        flows.by_cohort(law, ASSUMED, LAST_YEAR).paid["old_age"] for law in (Reform(), ADJUSTED)
    )
    kept = [after[t, 0, a] / before[t, 0, a] for t, a in ((27, 70), (28, 71))]
    assert kept[1] / kept[0] == pytest.approx(cut, rel=1e-4)


def test_no_lever_acts_before_its_start():
    before, after = (runs.accounts(law, ASSUMED).reserve().fund for law in (Reform(), EVERYTHING))
    assert after[: 2030 - BASE_YEAR] == pytest.approx(before[: 2030 - BASE_YEAR], rel=1e-9)
    for lever in ({"subsidy_to_gdp": 0.01, "subsidy_from": 2040}, {"return_shift": 0.01}):
        fund = runs.accounts(Reform(**lever, return_from=2040), ASSUMED).reserve().fund
        assert BASE_YEAR + np.argmax(fund != before) == 2040


def test_either_future_balances_each_year_after_depletion():
    gap = futures.closing(Reform(), ASSUMED)
    accounts = runs.accounts(Reform(), ASSUMED, runs.LIFETIME_YEAR)
    after = accounts.years > runs.turning_years(accounts)["depletion_year"]
    cut = replace(accounts, benefits=accounts.benefits * gap.payable_share)
    rate = accounts.financing.contribution_rate + gap.extra_rate
    raised = replace(accounts, financing=replace(accounts.financing, contribution_rate=rate))
    for closed in (cut, raised):
        assert (closed.cash_flow / closed.outgo)[after] == pytest.approx(0.0, abs=1e-12)
    assert (gap.payable_share[accounts.reserve().fund > 0] == 1.0).all()


@pytest.mark.parametrize("actual_fund", [True, False])
@pytest.mark.parametrize("reform", [EVERYTHING, ADJUSTED, Reform(law="2007")])
def test_what_cohorts_state_and_returns_pay_is_the_change_in_the_funds_position(
    reform, actual_fund
):
    base = replace(BASE, assumptions=replace(ASSUMED, actual_fund=actual_fund))
    # The fund's own recursion, carrying any gap forward as a debt.
    after, before = (
        runs.accounts(law, base.assumptions).reserve(floor=False).fund[-1]
        for law in (reform, Reform())
    )
    position = (after - before) * base.from_model_prices * base.discount(LAST_YEAR)
    change = incidence.payments(reform, base) - incidence.payments(Reform(), base)
    assert change.total == pytest.approx(position, rel=1e-9)
    assert (change.state > 0) == (change.investment > 0) == (reform == EVERYTHING)


def test_a_rise_in_the_rate_costs_the_retired_nothing_and_a_later_age_spares_them():
    for reform in (Reform(contribution_schedule=((2027, 0.17),)), Reform(pension_age=68)):
        cost = incidence.cost_a_head(reform, Reform(), BASE)
        assert cost[1950] == pytest.approx(0.0, abs=1.0)
        assert cost[2000] > 1e6


@pytest.mark.parametrize("lever", targets.RANGES)
def test_any_lever_can_be_solved_for_with_the_others_set(lever):
    others = Reform(contribution_schedule=((2027, 0.15),), pension_age=66, adjustment_from=2085)
    if lever == "adjustment_floor":
        others = replace(others, adjustment_from=2040)
    target = Target("fund_ratio", LAST_YEAR)
    found = targets.solve(others, ASSUMED, lever, target, 2027)
    _, weakest, strongest = targets.RANGES[lever]
    step = 1 if lever == "adjustment_from" else (weakest - strongest) * 1e-4
    margins = [
        target.margin(runs.accounts(targets.with_lever(others, lever, setting, 2027), ASSUMED))
        for setting in (found.value, found.value + step)
    ]
    assert found.status == "solved"
    assert margins[0] > 0 >= margins[1]


def test_shared_paths_give_a_reform_the_chance_that_its_own_paths_give():
    reform = Reform(pension_age=68, adjustment_from=2036)
    own = 1 - random_paths.simulate(reform, ASSUMED).depleted[-1]
    assert solvency_probability.lasting(reform, ASSUMED) == pytest.approx(own, abs=0.02)


def test_a_steady_ratio_opens_the_last_year_with_as_many_years_of_expenditure_as_the_first():
    target = Target("steady_ratio", LAST_YEAR, from_year=2074)
    rate = targets.solve(Reform(), ASSUMED, "contribution_rate", target, 2027).value
    accounts = runs.accounts(Reform(contribution_schedule=((2027, rate),)), ASSUMED)
    held = accounts.reserve().brought_forward / accounts.outgo
    assert held[-1] == pytest.approx(held[2074 - BASE_YEAR], rel=1e-4)


# A setting of every field, with the levers that it needs. A new field must be added here.
SETTINGS = {
    "law": {"law": "2007"},
    "contribution_schedule": {"contribution_schedule": {2030: "18%"}},
    "final_rate": {"final_rate": "18%"},
    "rate_step": {"final_rate": "18%", "rate_step": "2%"},
    "graded_rises": {"final_rate": "18%", "graded_rises": True},
    "graded_from": {"final_rate": "18%", "graded_rises": True, "graded_from": 2035},
    "replacement_schedule": {"replacement_schedule": {2027: "20%"}},
    "new_replacement_rate": {"new_replacement_rate": "30%"},
    "contribution_age": {"contribution_age": 65, "final_rate": "18%", "graded_rises": True},
    "contribution_age_from": {
        "contribution_age": 68,
        "contribution_age_from": 2040,
        "pension_age": 68,
    },
    "contribution_take_up": {
        "contribution_age": 65,
        "contribution_take_up": 1,
        "final_rate": "18%",
    },
    "pension_age": {"pension_age": 72},
    "pension_age_step": {"pension_age": 72, "pension_age_step": 2},
    "pension_age_from": {"pension_age": 72, "pension_age_from": 2045},
    "change_from": {"pension_age": 72, "final_rate": "15%", "change_from": 2040},
    "adjustment_from": {"adjustment_from": 2030},
    "adjustment_floor": {"adjustment_from": 2030, "adjustment_floor": "-1%"},
    "adjustment_longevity": {"adjustment_from": 2030, "adjustment_longevity": 0},
    "subsidy_to_gdp": {"subsidy_to_gdp": "1%"},
    "subsidy_from": {"subsidy_to_gdp": "2%", "subsidy_from": 2040},
    "return_shift": {"return_shift": "1%"},
    "return_from": {"return_shift": "2%", "return_from": 2040},
}


@pytest.mark.parametrize("name", Reform.declared())
def test_shared_projections_and_paths_give_what_a_run_of_its_own_gives(name):
    reform = Reform(**SETTINGS[name])
    own, shared = flows.by_cohort(reform, ASSUMED, LAST_YEAR), runs.accounts(reform, ASSUMED)
    born = own.years[:, None, None] - np.arange(own.payroll.shape[-1])
    paid_in = own.payroll * reform.contribution_rates(own.years[:, None, None], born)
    assert shared.payroll == pytest.approx(own.payroll.sum(axis=(1, 2)), rel=1e-12)
    assert shared.benefits == pytest.approx(own.benefits.sum(axis=(1, 2)), rel=1e-12)
    assert shared.contributions == pytest.approx(paid_in.sum(axis=(1, 2)), rel=1e-12)
    chance = 1 - random_paths.simulate(reform, ASSUMED).depleted[-1]
    assert solvency_probability.lasting(reform, ASSUMED) == pytest.approx(chance, abs=0.02)


def test_the_chance_of_lasting_follows_a_reforms_payroll(monkeypatch):
    """A tenth more payroll at one rate brings in what a rate a tenth higher does."""
    reform, accounts = Reform(contribution_schedule={2023: "16%"}), runs.accounts

    def changed(*, payroll, rate):
        def run(law, assumptions):
            plain = accounts(law, assumptions)
            if law != reform:
                return plain
            financing = replace(plain.financing, contribution_rate=0.16 * rate)
            return replace(plain, financing=financing, payroll=plain.payroll * payroll)

        monkeypatch.setattr(runs, "accounts", run)
        return solvency_probability.lasting(reform, ASSUMED)

    assert changed(payroll=1.1, rate=1) == changed(payroll=1, rate=1.1) > changed(payroll=1, rate=1)
