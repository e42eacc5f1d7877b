"""The Basic Pension against published amounts, the statute worked by hand, and its properties."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kpension.errors import InputError
from kpension.law.old_age import REGIONS, old_age_law, standard_amount
from kpension.member.basic_pension import (
    Assets,
    Pensioner,
    basic_pensions,
    household_threshold,
    linked_amount,
    recognised_income,
)
from kpension.member.net_income import household_budget

LAW = old_age_law(2026)
S = 349_700


def paid(*people, law=LAW, **assets):
    return basic_pensions(law, people, Assets(**assets)).paid.tolist()


def test_the_ministrys_example_of_the_linked_cut():
    # 2026 기초연금 사업안내, p. 119, as quoted by others.
    assert paid(Pensioner(600_000, 300_000)) == [324_550]


@pytest.mark.parametrize(
    ("year", "month", "total"),
    [(2026, 1, 559_520), (2022, 1, 492_000), (2020, 1, 407_600), (2018, 4, 335_920)],
)
def test_a_couples_maximum_is_the_announced_one(year, month, total):
    law = replace(LAW, standard=standard_amount(year, month))
    assert sum(paid(Pensioner(), Pensioner(), law=law)) == total


def test_indexation_gives_each_announced_standard_amount():
    rises = {2022: 0.025, 2023: 0.051, 2024: 0.036, 2025: 0.023, 2026: 0.021}  # the ministry's
    amount = standard_amount(2021)
    for year, rise in rises.items():
        amount = amount * (1 + rise) // 10 * 10
        assert amount == standard_amount(year)
    assert amount == S


def test_at_the_threshold_a_couple_keeps_a_tenth_of_the_standard_amount_each():
    # By hand from the Decree, art. 11: the floor is 10% for one person and 20% for two.
    at_the_limit = Pensioner(3_952_000 / 2)
    assert paid(at_the_limit, at_the_limit) == pytest.approx([34_970, 34_970], abs=10)


def test_debts_beyond_the_property_come_off_financial_assets():
    # By hand: (150 - 135 + 120 - 20 - 55) million won at 4% a year.
    assets = Assets(general=150e6, financial=120e6, debts=55e6)
    assert recognised_income(LAW, [Pensioner()], assets) == pytest.approx(200_000)


def test_thresholds_are_the_announced_ones():
    assert household_threshold(LAW, 2) == pytest.approx(3_952_000)
    assert household_threshold(old_age_law(2025), 2) == pytest.approx(3_648_000)


def test_a_year_before_the_record_is_refused_by_name():
    with pytest.raises(InputError, match="standard amount for 2010-01"):
        old_age_law(2010)


@pytest.mark.parametrize(
    ("pension", "a_part", "by_hand"),
    [
        (0, 0, S),
        (1.5 * S, 500_000, S),  # article 6(1): no cut up to one and a half times
        (560_000, 480_000, 2.5 * S - 560_000),  # article 6(2)
        (900_000, 450_000, S - 300_000 + S / 2),  # article 5(5)
        (900_000, 150_000, S),  # article 7
        (1_500_000, 700_000, S / 2),
    ],
)
def test_each_branch_of_the_linked_cut(pension, a_part, by_hand):
    assert linked_amount(LAW, pension, a_part) == pytest.approx(by_hand)


def test_recognised_income_by_hand():
    people = [Pensioner(500_000, wages=2_160_000), Pensioner(200_000, wages=900_000)]
    assets = Assets(385_000_000, 50_000_000, 30_000_000, "city")
    # 700,000 of pensions, 70% of 1,000,000, and 4% a year of 300 million.
    assert recognised_income(LAW, people, assets) == pytest.approx(2_400_000)


def test_an_unused_allowance_does_not_shelter_other_assets():
    assert recognised_income(LAW, [Pensioner()], Assets(0, 50_000_000)) == pytest.approx(100_000)


@pytest.mark.parametrize(
    ("income", "amount"),
    [(2_000_000, S), (2_300_000, 170_000), (2_470_000, 34_970), (2_470_001, 0)],
)
def test_the_taper_and_its_cliff(income, amount):
    assert paid(Pensioner(), financial=20_000_000 + 300 * income) == [amount]


def test_spouses_share_the_taper_in_proportion():
    couple = Pensioner(1_500_000, 700_000), Pensioner()
    room = 300_000
    assets = 20_000_000 + 300 * (3_952_000 - 1_500_000 - room)
    assert paid(*couple, financial=assets) == [room / 3, 2 * room / 3]


@pytest.mark.parametrize(
    ("income", "amount"),
    [(400_000, S), (3_000_000, S), (3_800_000, 152_000), (3_952_000, 34_970), (3_952_010, 0)],
)
def test_a_spouse_under_65_is_assessed_jointly_and_brings_no_cut(income, amount):
    # Act, article 8(1); Decree, articles 4(2) and 11(1): the couple's threshold, one's taper.
    assert paid(Pensioner(), Pensioner(income, age=64)) == [amount, 0]


def test_an_older_spouse_draws_it_alone_and_in_full():
    budget = household_budget(LAW, [Pensioner(), Pensioner(age=65)], Assets(), age=64)
    assert (budget.own_basic, budget.basic_pensions) == (0, S)


def test_a_spouses_share_is_raised_to_a_tenth_at_no_cost_to_the_other():
    # Decree, article 11(5): 90,000 is shared as 30,000 and 60,000, and the first is raised.
    assets = 20_000_000 + 300 * (3_952_000 - 1_500_000 - 90_000)
    assert paid(Pensioner(1_500_000, 700_000), Pensioner(), financial=assets) == [34_970, 60_000]


@pytest.mark.parametrize(
    ("person", "by_hand"),
    [
        (Pensioner(survivor=900_000), S),  # article 5(7)1
        (Pensioner(0, 500_000, survivor=900_000), S),  # 5(7)2: her own pension is stopped
        (Pensioner(500_000, 450_000, survivor=100_000), 2.5 * S - 600_000),  # 6(1) counts both
        (Pensioner(survivor=2_300_000), 170_000),  # Decree, article 2(1)4: it is income
        (Pensioner(0, 450_000, deferred=2_400_000), 1.5 * S - 300_000),  # linked, but no income
    ],
)
def test_the_link_needs_an_old_age_pension(person, by_hand):
    assert paid(person) == [by_hand]


@pytest.mark.parametrize(
    ("income", "single", "couple"),
    [(0, 380_000, 684_000), (1_000_000, 359_000, 646_200), (2_000_000, S, 559_520)],
)
def test_the_bill_pays_the_ministrys_amounts(income, single, couple):
    # 2027년 기초연금 개편방안, which rounds 646,200 and the frozen 349,700 to the thousand.
    widow = Pensioner(survivor=income)
    assert paid(widow, law=LAW.with_bill()) == [single]
    assert sum(paid(widow, Pensioner(), law=LAW.with_bill())) == couple


def test_the_bills_bounds_are_a_fifth_and_two_fifths_of_the_median_income():
    incomes = np.ceil(np.array([0.2, 0.4]) * 2_736_042)
    assert paid(Pensioner(incomes - 1), law=LAW.with_bill()) == [[380_000, 359_000]]
    assert paid(Pensioner(incomes + 1), law=LAW.with_bill()) == [[359_000, S]]


def won(most):
    return st.one_of(st.just(0), st.integers(0, most))


PEOPLE = st.builds(
    lambda pension, share, wages: Pensioner(pension, pension * share, wages),
    won(3_000_000),
    st.floats(0.1, 1.3),  # above 1 when the pension was claimed early
    won(6_000_000),
)
ASSETS = st.builds(Assets, won(2 * 10**9), won(5 * 10**8), won(10**8), st.sampled_from(REGIONS))
HOUSEHOLDS = st.lists(PEOPLE, min_size=1, max_size=2)


@given(HOUSEHOLDS, ASSETS, st.floats(0, 1.3))
def test_more_pension_lowers_the_total_only_at_the_threshold(people, assets, share):
    pensions = np.arange(0, 4_200_000, 997.0)
    household = [replace(people[0], pension=pensions, a_part=share * pensions), *people[1:]]
    steps = basic_pensions(LAW, household, assets)
    change = np.diff(pensions + steps.paid.sum(axis=0))
    cliff = np.diff(steps.paid.sum(axis=0) > 0)
    count = len(people)
    assert (change[~cliff] > -10 * count - 1e-6).all()  # each amount is cut to 10 won
    # A couple's 20% is shared 2 to 1 at most, and the smaller share is then raised to 10%.
    assert (change[cliff] >= -S * (0.1 if count == 1 else 0.2 * 2 / 3 + 0.1)).all()
    assert (steps.recognised_income[1:][cliff] > household_threshold(LAW, count)).all()


@given(HOUSEHOLDS, ASSETS, st.integers(60, 90), st.booleans())
def test_no_amount_is_negative(people, assets, age, working_child):
    budget = household_budget(LAW, people, assets, age, working_child)
    assert min(*vars(budget).values(), budget.net, budget.own_net_pensions) >= 0
    assert budget.basic_pensions <= (S if len(people) == 1 else 1.6 * S)


@given(PEOPLE, PEOPLE, ASSETS, st.integers(65, 90), st.booleans())
def test_the_order_of_the_spouses_does_not_matter(one, other, assets, age, working_child):
    first, second = (
        household_budget(LAW, couple, assets, age, working_child)
        for couple in ([one, other], [other, one])
    )
    assert first.own_basic + second.own_basic == first.basic_pensions
    for name in ("basic_pensions", "income_tax", "health_premium", "balance"):
        assert getattr(first, name) == pytest.approx(getattr(second, name))
