"""A career on the baseline, against official tables and the library's other formulas."""

from dataclasses import replace

import numpy as np
import pytest

from kpension.actuarial.annuities import life_annuity
from kpension.errors import InputError
from kpension.inputs.bundled import read_table
from kpension.law import indexed
from kpension.law.national import national_law
from kpension.law.reform import Reform
from kpension.member.benefit import accrued_pension
from kpension.member.claiming import neutral_uplift_from_table
from kpension.member.replacement import Retirement, death_probabilities
from kpension.national.baseline import baseline
from kpension.national.cash_flow_value import Person, value_stream
from kpension.national.members import Member, marginal_rate, value, wage_level

SINGLE = Member(birth_year=2010, household="single_man")
RATE = 0.03


@pytest.mark.parametrize("years", [10, 25, 40])
def test_the_pension_over_a_is_that_of_the_services_table_for_entrants_of_2026(years):
    table = read_table("official/expected_pension_2026.csv", index_col=0)
    average = float(indexed.average_income(2026))
    for income, published in table.iloc[:, (years - 10) // 5].items():
        member = Member(birth_year=2006, service_years=years, income_multiple=income / average)
        worth = value(member)
        assert worth.pension / worth.average_income * average == pytest.approx(published, abs=10)


def test_b_is_the_whole_careers_mean_across_a_change_of_the_constant():
    """By hand from art. 51: 2.5 times the pay after the constant fell from 1.8 to 1.5 in 2008."""
    incomes = (0.6,) * 8 + (1.5,) * 4  # 2000 to 2011; their mean is 0.9
    constants = 8 * 1.8 + 1.5 + 1.485 + 1.47 + 1.455
    worth = value(Member(birth_year=1975, entry_age=25, income_multiple=incomes))
    assert worth.pension / worth.average_income == pytest.approx(constants * (1 + 0.9) / 240)


def test_a_past_income_at_the_wage_level_is_revalued_to_a_by_the_announced_factor():
    b, years = baseline(), np.arange(1990, 2026)
    paid = wage_level(years) * b.price_index(years)
    revalued = paid * indexed.revaluation_factor(years)
    assert revalued == pytest.approx(float(indexed.average_income()), rel=1e-3)


def test_a_single_life_is_a_plain_sum_over_its_years():
    worth, table = value(SINGLE, discount=RATE), baseline().life_table("male", 2010)
    paid = drawn = 0.0
    for age in range(20, table.last_age + 1):
        year = 2010 + age
        weight = table.survival(20, age - 20 + 0.5) * (1 + RATE) ** (baseline().year - year)
        if age < 60:
            paid += weight * 12 * wage_level(year) * national_law().contribution_rate(year)
        if age >= 65:
            drawn += weight * 12 * 0.43 * baseline().average_income(2075)
    assert (worth.contributions_pv, worth.benefits_pv) == pytest.approx((paid, drawn))


def test_the_rate_of_return_is_the_discount_rate_at_which_the_ratio_is_one():
    rate = value(Member()).rate_of_return
    assert value(Member(), discount=rate).benefit_ratio == pytest.approx(1.0)


def test_the_a_part_ignores_income_and_the_age_of_claiming():
    plain, late = value(SINGLE), value(replace(SINGLE, claim_age=70, income_multiple=2.0))
    assert plain.a_part == late.a_part == pytest.approx(plain.pension / 2)
    assert late.pension == pytest.approx(plain.pension * 1.5 * 1.36)


def test_the_lifetime_rate_is_shin_et_als_at_a_level_discount_rate():
    worth = value(SINGLE, discount=RATE)
    deaths = death_probabilities(baseline().life_table("male", 2010), 65)
    study = Retirement(worth.own_income, np.array([worth.pension]), np.zeros(1), RATE, deaths)
    assert worth.lifetime_rate == pytest.approx(study.lifetime_rates[0])


def test_the_neutral_rate_lies_between_those_of_annuities_due_at_the_two_birthdays():
    table = baseline().life_table("male", 2010)
    low, high = neutral_uplift_from_table(table, [65, 66], RATE)
    assert low < value(SINGLE, discount=RATE).neutral_deferral_rate < high


def test_the_marginal_rate_is_the_rate_less_the_annuity_that_a_won_buys():
    table = baseline().life_table("male", 2010)
    revalued = baseline().average_income(2075) / wage_level(2050)
    annuity = (1 + RATE) ** -25 * sum(
        table.survival(40.5, 25 + j) * (1 + RATE) ** -j for j in range(50)
    )
    bought = accrued_pension(national_law(), 2050, 0.0, 1.0) * revalued * annuity
    assert marginal_rate(SINGLE, 40, discount=RATE) == pytest.approx(0.13 - bought)
    assert marginal_rate(replace(SINGLE, income_multiple=3.0), 40) == 0.0
    assert marginal_rate(SINGLE, 61) is None


def test_half_a_year_more_of_pension_age_costs_half_of_a_whole_year():
    ages = (None, 65.5, 66)
    at_65, between, at_66 = (value(SINGLE, Reform(pension_age=age)).benefits_pv for age in ages)
    assert between == pytest.approx((at_65 + at_66) / 2, rel=1e-3)
    assert at_66 < at_65


def test_adjustment_leaves_the_first_pension_alone_at_any_pension_age():
    later = Reform(pension_age=66.3)
    adjusted = value(SINGLE, replace(later, adjustment_from=2036))
    assert adjusted.pension == pytest.approx(value(SINGLE, later).pension)


def test_a_short_career_is_refunded_at_the_bond_rate():
    worth = value(replace(SINGLE, service_years=9), discount="bond_rate")
    assert worth.pension == worth.a_part == 0.0
    living = worth.living
    assert living.benefits @ worth.discount == pytest.approx(living.contributions @ worth.discount)


def test_any_stream_is_valued_as_an_annuity_with_its_reversion():
    person = Person(birth_year=1960, entry_age=66)
    ones = np.ones(len(person.years()))
    both = value_stream(
        person, earnings=ones, contributions=ones[:1], benefits=ones, left=1.0, discount=0.0
    )
    household = baseline().households(1960)["married_man"]
    husband, wife = household.member, household.spouse
    years = np.arange(60) + 0.5
    either = 1 - (1 - husband.survival(66, years)) * (1 - wife.survival(64, years))
    first_half_year = (1 - husband.survival(66, 0.5)) * life_annuity(wife, 64, 0.0)
    assert both.earnings_pv == pytest.approx(husband.expectancy(66))
    assert both.benefits_pv == pytest.approx(either.sum(), abs=first_half_year)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"service_years": 50}, "Shorten it"),
        ({"service_years": 3, "income_multiple": (1.0, 1.0)}, "Give 3 incomes"),
        ({"entry_age": 60}, "no year of service"),
        ({"income_multiple": (1.0, 0.0)}, "no gaps"),
        ({"household": "couple"}, "household"),
        ({"claim_age": 72}, "at most 60 months late"),
    ],
)
def test_an_impossible_career_is_refused(values, words):
    with pytest.raises(InputError, match=words):
        value(Member(**values))
