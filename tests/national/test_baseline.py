"""Expected values are the valuation's printed assumptions and published outturns."""

import numpy as np
import pytest

from kpension.errors import InputError
from kpension.national import flows, runs
from kpension.national.baseline import baseline

B = baseline()


def test_rates_are_outturns_in_the_past_and_the_valuations_after():
    assert B.inflation([2022, 2040, 2200]) == pytest.approx([0.0509, 0.02, 0.02])
    assert B.fund_return([2022, 2045]) == pytest.approx([0.9178 / 1.0509 - 1, 1.045 / 1.02 - 1])
    assert B.bond_rate([2022, 2045]) == pytest.approx([1.012 / 1.0509 - 1, 0.013])
    assert B.wage_growth([2045, 2200]) == pytest.approx([0.018, 0.015])


def test_indices_are_one_in_the_current_year_and_move_by_each_years_rate():
    assert (B.price_index(B.year), B.discount(B.year)) == (1, 1)
    assert B.price_index(2022) / B.price_index(2021) == pytest.approx(1.0509)
    assert B.discount(2041) / B.discount(2040) == pytest.approx(1.02 / 1.045)
    assert B.discount(2041, "wage_growth") / B.discount(2040, "wage_growth") == pytest.approx(
        1 / 1.018
    )
    assert B.discount([B.year - 1, B.year + 2], 0.03) == pytest.approx([1.03, 1.03**-2])


def test_an_unknown_basis_or_sex_is_refused():
    with pytest.raises(InputError, match="bond_rate"):
        B.discount(2030, "bond_rates")
    with pytest.raises(InputError, match="female"):
        B.life_table("femal", 2000)


def test_a_is_as_announced_and_in_the_end_grows_with_wages():
    assert B.average_income(2025) * B.price_index(2025) == pytest.approx(3_089_062)
    assert B.average_income(2090) / B.average_income(2089) == pytest.approx(1.015)


def test_a_member_lives_as_long_as_the_fund_assumes():
    """Nobody migrates after 58, so the projected cohort is its own life table."""
    ages = np.arange(65, 100)
    cohort = B.population(1990 + ages)[np.arange(len(ages)), 0, ages]
    survival = B.life_table("male", 1990).survival(65.5, ages - 65)
    np.testing.assert_allclose(survival, cohort / cohort[0], atol=0.004)


def test_a_wife_has_the_table_of_her_own_year_of_birth():
    homes = B.households(1960, 5)
    assert homes["married_man"].spouse is B.life_table("female", 1965)
    assert homes["single_woman"].member is B.life_table("female", 1960)


def test_past_population_and_gdp_are_outturns():
    assert B.population([2020, 2070]).sum(axis=(1, 2)) == pytest.approx(
        [51.84e6, 37.66e6], rel=0.01
    )
    assert B.gdp(2020) * B.price_index(2020) == pytest.approx(1_940_726.2e9 * 2401 / 2236)


def test_the_flows_by_cohort_add_up_to_the_accounts():
    accounts = runs.accounts(B.reform, B.assumptions)
    cohorts = flows.by_cohort(B.reform, B.assumptions, 2093)
    np.testing.assert_allclose(cohorts.benefits.sum(axis=(1, 2)), accounts.benefits)
    np.testing.assert_allclose(cohorts.payroll.sum(axis=(1, 2)), accounts.payroll)
