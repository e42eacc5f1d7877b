"""The whole system over a life, against a plain loop and against the National Pension alone."""

from dataclasses import replace

import pytest

from kpension.errors import InputError
from kpension.law.old_age import old_age_law
from kpension.member.basic_pension import Assets
from kpension.national.baseline import baseline
from kpension.national.members import Member, marginal_rate, value
from kpension.national.whole_system import net_marginal_rate, whole_system

MEMBER = Member(household="single_man")
S = float(old_age_law().standard)


def test_the_lifetime_rate_of_the_national_pension_is_the_careers_own():
    life = value(MEMBER)
    rate = whole_system(life, "prices").lifetime_rate(life.living.benefits)
    assert rate == pytest.approx(life.lifetime_rate)


def test_under_price_indexation_a_full_career_draws_half_the_standard_amount_for_life():
    life = value(MEMBER)
    whole = whole_system(life, "prices")
    ages = life.living.years - MEMBER.birth_year
    assert not whole.basic[ages < 65].any()
    assert whole.basic[ages >= 65] == pytest.approx(12 * S / 2, rel=1e-3)


def test_under_wage_indexation_a_short_career_draws_the_standard_amount_grown_with_a():
    life, base = value(replace(MEMBER, service_years=10)), baseline()
    by_loop = sum(
        12 * S * base.average_income(year) / base.average_income(base.year) * alive * discount
        for year, alive, discount in zip(
            life.living.years, life.lives.member, life.discount, strict=True
        )
        if year - MEMBER.birth_year >= 65
    )
    whole = whole_system(life, "wages")
    assert not whole.charges.round(6).any()
    relief = (whole.relief * life.lives.member) @ life.discount
    assert whole.net_benefit - life.net_benefit - relief == pytest.approx(by_loop, rel=1e-4)


@pytest.mark.parametrize(("linked", "share"), [(False, 1), (True, 0.5)])
def test_the_two_readings_of_the_link_differ_only_during_a_deferral(linked, share):
    # Article 5(5): a full career's A part takes the most, half, from the standard amount.
    life = value(replace(MEMBER, claim_age=70))
    basic = whole_system(life, "prices", linked_while_deferring=linked).basic
    ages = life.living.years - MEMBER.birth_year
    assert basic[(ages >= 65) & (ages < 70)] == pytest.approx(12 * S * share, rel=1e-3)
    assert basic[ages >= 70] == pytest.approx(12 * S / 2, rel=1e-3)


def test_the_rich_draw_no_basic_pension_and_a_refund_is_no_pension():
    assert not whole_system(value(MEMBER), "wages", Assets(2e9)).basic.any()
    refunded = whole_system(value(replace(MEMBER, service_years=9)), "wages")
    assert not refunded.charges.round(6).any()


def test_the_rate_between_two_careers_is_the_marginal_rate_on_a_won():
    richer = replace(MEMBER, income_multiple=(1.0,) * 39 + (1.1,))
    assert net_marginal_rate(value(MEMBER), value(richer)) == pytest.approx(
        marginal_rate(MEMBER, 59), rel=1e-3
    )


def test_a_married_member_and_an_unknown_indexation_are_refused():
    with pytest.raises(InputError, match="single household"):
        whole_system(value(Member()), "wages")
    with pytest.raises(InputError, match="Did you mean 'wages'"):
        whole_system(value(MEMBER), "wage")
