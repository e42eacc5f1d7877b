"""Expected values are official figures, or separate derivations from the Act."""

from dataclasses import asdict

import numpy as np
import pytest
from hypothesis import given, settings

from kpension.analysis import civil_service_outlook as analysis
from kpension.analysis.civil_servants import civil_servant, pay_scale
from kpension.analysis.civil_service_outlook import case
from kpension.analysis.civil_service_outlook.results import packages
from kpension.errors import InputError
from kpension.national.baseline import baseline
from scripts import fit_civil_outlook
from tests.strategies import parameter_sets

P = analysis.Parameters(entry_year=2035)


def test_the_script_gives_the_recorded_constants():
    assert fit_civil_outlook.fit() == pytest.approx(asdict(analysis.fitted()), rel=1e-3)


def test_service_at_the_start_is_longer_than_the_census_as_the_chapter_says():
    assert analysis.opening_service() > 14.2


def test_the_base_year_has_the_published_totals():
    money = analysis.accounts(P).loc[2024] * baseline().price_index(2024)
    assert [money.contributions, money.outgo] == pytest.approx([14.5407e12, 21.9458e12], rel=1e-3)
    people = analysis.head_counts(P).loc[2024]
    assert [people.pensioners, people.survivor_pensioners] == pytest.approx([602_861, 88_892])


def test_the_pay_scale_gives_back_the_announced_figures():
    scale, years = pay_scale(0.01), np.array([2010, 2011, 2025, 2026])
    averages, awards = (path(years) * scale.price(years) for path in (scale.average, scale.award))
    assert averages == pytest.approx([3_950_000 / 1.051, 3_950_000, 5_710_000, 5_950_000])
    assert awards[3] / awards[2] == pytest.approx(1.035)
    growth = scale.average(2050) / scale.average(2049) - 1
    assert growth == pytest.approx(baseline().wage_growth(2050) + 0.01)


@pytest.mark.parametrize(
    ("changes", "rate", "age"),
    [
        ({}, 0.51, 65),
        ({"years_early": 3}, 0.51 * 0.85, 65),
        ({"years_early": 5, "entry_age": 33}, 0.51 * 0.9, 65),
        ({"relative_pay": 3}, 30 * (0.008125 + 0.007), 65),
        ({"service_years": 9}, 0, 65),
        ({"benefit": "lump_sum"}, 0, 65),
        ({"entry_year": 1996}, 0.65 * 0.35 + 0.8395 * (0.114 + 0.1797), 62),
    ],
)
def test_the_first_pension_over_b(changes, rate, age):
    result = analysis.summary(P.changed(**changes))
    # The average and the awards grew at different rates in the past, which moves old pay against B.
    assert result["replacement_rate"] == pytest.approx(rate, rel=0.02 if age < 65 else 1e-9)
    assert result["pension_age"] == age


def test_a_single_mans_ratio_by_a_plain_sum():
    base, years = baseline(), np.arange(2035, 2116)
    alive = base.life_table("male", 2005).survival(30, years - 2035 + 0.5)
    weights, wages = alive * 1.03 ** (2035.0 - years), 1 / base.discount(years, "wage_growth")
    expected = 0.51 * wages[35] * weights[35:].sum() / (0.18 * wages[:30] @ weights[:30])
    p = P.changed(household="single_man", discount_rate=0.03)
    assert analysis.summary(p)["benefit_ratio"] == pytest.approx(expected, rel=1e-4)


def test_a_widow_gets_sixty_per_cent_and_of_the_early_pension_if_it_has_not_begun():
    civil = packages(P)["civil_service"]
    flows, lives = civil.scheme, civil.scheme.lives
    widows = flows.expected.benefits - flows.living.benefits * lives.member
    dead = (1 - lives.member) * lives.spouse
    share = widows[55] / dead[55] / (12 * civil.pension)
    assert 0.5 < share < 0.6  # some husbands died before the full pension was earned
    assert not widows[:9].any()


def test_the_marginal_rate_is_the_average_one_where_the_pension_is_proportional_to_pay():
    p = P.changed(household="single_man")
    scheme = packages(p)["civil_service"].scheme
    year_of_pay = scheme.expected.earnings[15] * scheme.discount[15]
    measures = analysis.comparison(p)["civil_service"]
    assert measures.marginal_rate == pytest.approx(
        0.18 - scheme.benefits_pv / 30 / year_of_pay, 1e-5
    )


def test_both_get_their_employers_lump_sum_on_the_same_final_pay():
    both = analysis.comparison(P)
    todays_pay = pay_scale().average(baseline().year)
    assert list(both.loc["lump_sum_today"] / todays_pay) == pytest.approx([11.7, 30])
    assert list(both.loc["own_cost"]) == pytest.approx([0.09, 0.065], rel=0.01)
    assert analysis.comparison(P.changed(relative_pay=2.5)).loc["marginal_rate"].tolist() == [0, 0]


def test_at_todays_pay_the_pension_is_the_acts_51_per_cent_of_todays_average():
    # Thirty years at the final accrual of 1.7%, with no growth of pay left in the amount.
    pension = analysis.comparison(P).loc["pension_today", "civil_service"]
    assert pension == pytest.approx(30 * 0.017 * pay_scale().average(baseline().year))


def test_every_year_of_entry_is_discounted_at_one_rate():
    p = analysis.Parameters()
    first = p.changed(entry_year=1996, discount_rate=float(baseline().fund_return(2050)))
    ratios = analysis.by_entry_year(p)["benefit_ratio"].loc[1996]
    assert list(ratios) == pytest.approx(list(analysis.comparison(first).loc["benefit_ratio"]))


def test_the_year_in_which_an_advantage_ends_is_the_first_of_those_without_one():
    p = analysis.Parameters(service_years=10)
    lead = analysis.by_entry_year(p)["own_ratio"].diff(axis=1)["national"]
    ends = analysis.advantage_years(p).loc["own_ratio"]
    assert ends.ahead_from is None
    assert (lead.loc[ends.ends_in :] >= 0).all()
    assert lead.get(ends.ends_in - 1, -1) < 0


def test_the_balancing_rate_leaves_deficits_worth_nothing():
    rate, first = analysis.summary(P)["balancing_rate"], baseline().year + 1
    accounts = analysis.accounts(P.changed(contribution_schedule={first: rate / 2})).loc[first:]
    discount = baseline().discount(accounts.index)
    assert accounts.deficit @ discount == pytest.approx(0, abs=1e-9 * accounts.outgo.sum())
    assert (accounts.subsidy[accounts.deficit < 0] == 0).all()


def test_later_hiring_and_rates_leave_the_liability_alone():
    changed = P.changed(headcount_growth=0.02, contribution_schedule={2030: 0.12})
    assert (
        analysis.summary(changed)["accrued_liability"] == analysis.summary(P)["accrued_liability"]
    )


def test_the_ministrys_examples_for_entrants_of_2016():
    ratios = analysis.examples_2015().loc[2016]
    assert list(ratios.computed) == pytest.approx(list(ratios.published), abs=0.01)


def test_the_published_duration_is_that_of_the_cut_of_2020():
    assert analysis.checks().published["duration"] == pytest.approx(70.9 / 944.2 / 0.0033)


def test_the_range_holds_the_central_result():
    spread = analysis.starting_range(P)
    assert (spread.lowest < spread.central).all()
    assert (spread.central < spread.highest).all()


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"entry_year": 1996, "service_years": 20}, "ends in 2015.*at least 21"),
        ({"entry_year": 1995}, "1996"),
        ({"entry_age": 50, "service_years": 40}, "ends at 90"),
    ],
)
def test_a_career_outside_the_act_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        P.changed(**changes)


def test_values_that_are_not_taken_as_given_have_a_notice():
    assert P.notices() == []
    odd = P.changed(service_years=40, years_early=2, contribution_schedule={2030: 0.2})
    told = " ".join(notice.en for notice in odd.notices())
    assert all(words in told for words in ("at 70", "Only 36", "early are 0", "40.0%"))


@settings(max_examples=10)
@given(parameter_sets(analysis.Parameters))
def test_any_allowed_values_give_finite_results(p):
    assert np.isfinite(list(analysis.summary(p).values())).all()
    assert np.isfinite(analysis.comparison(p).drop("rate_of_return").to_numpy(float)).all()


@pytest.mark.parametrize(
    ("career", "allowance", "within"),
    [
        # Worked apart from the library, from article 30(1) and Act 15523's addenda 15(12).
        ({"entry_year": 1996, "service_years": 31, "seniority_growth": 0.025}, 85.0e6, 0.05e6),
        # 17 years at 32.5% of twice the all-staff average of 2026, which is 5,950,000 won.
        ({"entry_year": 2010, "service_years": 17, "relative_pay": 2}, 17 * 0.325 * 11.9e6, 1),
    ],
)
def test_the_allowance_of_those_who_leave_in_2026(career, allowance, within):
    package = civil_servant(case.official(P.changed(**career)))
    assert package.lump_sum == pytest.approx(allowance, abs=within)
