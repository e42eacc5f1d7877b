"""Expected values are worked by hand from the Act and its addenda, unless said otherwise."""

import numpy as np
import pytest

from kpension.law.civil_service import civil_service_law
from kpension.member import civil_service as benefits

LAW = civil_service_law()
YEARS = np.arange(1970, 2121)
LEVEL = benefits.PayScale(YEARS, *np.ones((3, len(YEARS))))
ACCRUAL_2016_TO_2025 = 1.878 + 1.856 + 1.834 + 1.812 + 1.79 + 1.78 + 1.77 + 1.76 + 1.75 + 1.74


def pension(entry_year, years, relative_pay=1.0, scale=LEVEL, **options):
    pay = benefits.pensionable_pay(LAW, scale, entry_year, np.ones(years) * relative_pay)
    return benefits.staff_pension(LAW, scale, entry_year, pay, **options)


@pytest.mark.parametrize(
    ("years", "relative_pay", "expected"),
    [
        (30, 1.0, 0.51),
        (9, 1.0, 0.0),
        (10, 1.0, 0.8245 * 0.17),
        (30, 0.9, 0.9 * 30 * (0.010556 + 0.007)),
        (30, 1.25, 1.25 * 30 * (0.009167 + 0.007)),
        (30, 0.5, 0.5 * 30 * 0.019),  # 2.2% a year, but for the limit of the older accrual
        (30, 2.5, 1.6 * 30 * (0.008125 + 0.007)),  # the cap on pay
        (33, 1.25, 1.25 * 1.0344 * (30 * 0.016167 + 3 * 0.017)),  # no redistribution after 30
        (40, 1.0, 1.0344 * 36 * 0.017),
    ],
)
def test_the_settled_formula(years, relative_pay, expected):
    assert pension(2035, years, relative_pay).amount[-1] == pytest.approx(expected)


def test_an_entrant_of_1996_has_three_periods():
    earned = pension(1996, 30)
    parts = [earned.to_2009[-1], earned.to_2015[-1], earned.from_2016[-1]]
    ratio = 0.8395  # 14 years before 2010, and 16 since
    expected = [0.65 * 14 * 0.025, ratio * 6 * 0.019, ratio * ACCRUAL_2016_TO_2025 / 100]
    assert parts == pytest.approx(expected)


def test_old_service_beyond_twenty_years_earns_two_points_on_the_pay_of_2007_to_2009():
    relative = np.where(np.arange(1985, 2025) < 2007, 0.5, 1.2)
    assert pension(1985, 40, relative).to_2009[-1] == pytest.approx(0.65 * 1.2 * (0.5 + 5 * 0.02))


def test_b_leaves_out_the_pay_of_years_before_2010():
    earned = pension(2000, 30, np.where(np.arange(2000, 2030) < 2010, 0.5, 1.2))
    assert earned.own_income[-1] == pytest.approx(1.2)
    assert earned.to_2015[-1] / earned.transition_ratio[-1] == pytest.approx(1.2 * 6 * 0.019)


def test_b_is_revalued_by_the_awards_and_a_by_prices_to_the_year_before_leaving():
    averages, awards = 1.03 ** (YEARS - 2064.0), 1.02 ** (YEARS - 2064.0)
    earned = pension(2035, 30, scale=benefits.PayScale(YEARS, averages, awards, LEVEL.prices))
    assert earned.own_income[-1] == pytest.approx(np.mean((1.02 / 1.03) ** np.arange(30)))
    assert earned.average_income[-1] == pytest.approx(1.02 * (1.03**-1 + 1.03**-2 + 1.03**-3) / 3)


def test_a_liability_counts_past_service_on_the_whole_careers_pay():
    rising = np.linspace(1.0, 1.09, 30)
    earned = pension(2016, 30, rising, earned_by=2025)
    assert earned.amount[-1] == pytest.approx(1.045 * ACCRUAL_2016_TO_2025 / 100)


def test_cohorts_together_equal_each_alone():
    entry_years = np.array([1990, 2005, 2030])
    together = pension(entry_years, 38, 1.1).amount
    assert together == pytest.approx(np.array([pension(y, 38, 1.1).amount for y in entry_years]))


def test_redistribution_is_half_of_one_plus_a_over_b_at_each_bands_lower_bound():
    bounds = np.arange(3, 17) / 10
    assert LAW.redistribution.ratio(bounds) == pytest.approx((1 + 1 / bounds) / 2, abs=1e-4)


def test_ages_and_limits():
    last_years = [2021, 2022, 2023, 2024, 2026, 2027, 2029, 2030, 2032, 2033]
    ages = [60, 61, 61, 62, 62, 63, 63, 64, 64, 65]
    assert LAW.pension_age_on_leaving(1996, last_years).tolist() == ages
    assert LAW.pension_age_on_leaving(1995, 2030) == 60
    limits = LAW.service_limit([1995, 1996, 1999, 2000, 2001, 2002, 2030])
    assert limits.tolist() == [33, 34, 34, 35, 35, 36, 36]
    assert LAW.early_factor([0, 0.5, 5]) == pytest.approx([1, 0.95, 0.75])


def test_contributions_are_on_the_narrower_pay_until_2009_and_stop_at_the_limit():
    paid = benefits.own_contributions(LAW, 1996, np.ones(35)) / 12
    expected = [0.65 * 0.065, 0.65 * 0.085, 0.063, 0.09, 0]
    assert paid[[0, 13, 14, 33, 34]] == pytest.approx(expected)


def test_the_lump_sum_is_by_formula_unless_contributions_with_interest_are_more():
    assert benefits.staff_lump_sum(LAW, LEVEL, 2030, np.ones(2))[-1] == pytest.approx(
        1.08 * (1.075 + 1.025)
    )
    promoted = np.append(np.ones(29), 2.0)
    assert benefits.staff_lump_sum(LAW, LEVEL, 2030, promoted)[-1] == pytest.approx(
        2 * 30 * (0.975 + 0.0065 * 25)
    )


def test_the_allowance_counts_at_most_33_years():
    months = benefits.staff_allowance(LAW, LEVEL, 2030, np.ones(36))
    assert months[[3, 9, 29, 35]] == pytest.approx([0.26, 2.925, 11.7, 33 * 0.39])


def test_neither_lump_sum_is_on_capped_pay():
    """Article 30(1) takes the last month's pay; only 30(2)2, for pensions, has the cap of 1.6."""
    twice = np.full(17, 2.0)
    assert benefits.staff_allowance(LAW, LEVEL, 2010, twice)[-1] == pytest.approx(2 * 17 * 0.325)
    promoted = np.append(np.ones(16), 3.0)
    assert benefits.staff_lump_sum(LAW, LEVEL, 2010, promoted)[-1] == pytest.approx(
        3 * 17 * (0.975 + 0.0065 * 12)
    )
    # Contributions are capped (67(2)), and so is their refund.
    assert benefits.staff_lump_sum(LAW, LEVEL, 2030, np.array([3.0, 1.0]))[-1] == pytest.approx(
        1.08 * (1.6 * 1.075 + 1.025)
    )


def test_service_before_2010_earns_both_lump_sums_at_the_old_rates_on_the_pay_of_2009():
    """Act 15523, addenda 15(12) and (14)1: 60% a year, and 150% + 1% for each year beyond five."""
    awards = 1.01 ** (YEARS - 2009.0)
    scale = benefits.PayScale(YEARS, awards, awards, LEVEL.prices)
    relative = 1.05 ** np.arange(-13.0, 22)  # 1 in 2009, for 1996 to 2030
    old, final = 0.65 * 1.01**21, 1.05**21 * 1.01**21
    assert benefits.staff_allowance(LAW, scale, 1996, relative)[-1] == pytest.approx(
        14 * 0.6 * old + (33 - 14) * 0.39 * final
    )
    assert benefits.staff_lump_sum(LAW, scale, 1996, relative)[-1] == pytest.approx(
        14 * (1.5 + 0.01 * 29) * old + (34 - 14) * (0.975 + 0.0065 * 29) * final
    )


def test_a_pension_lost_value_only_in_the_years_of_the_freeze():
    scale = benefits.PayScale(YEARS, LEVEL.averages, LEVEL.awards, 1.1 ** (YEARS - 2020.0))
    years = np.arange(2017, 2023)
    assert benefits.indexation(LAW, scale, 2018, years) == pytest.approx(
        1.1 ** -np.array([0, 0, 1, 2, 2, 2])
    )
    assert benefits.indexation(LAW, scale, 2021, years) == pytest.approx(1)
