"""Tax and premiums against the official withholding table, and the statutes worked by hand."""

import numpy as np
import pytest

from kpension.law.old_age import old_age_law, on_scale
from kpension.member import tax
from kpension.member.basic_pension import Assets, Pensioner
from kpension.member.career import level_career
from kpension.member.health import household_premium, property_base
from kpension.member.net_income import household_budget, net_pay, tax_relief

LAW = old_age_law(2026)
RATE, CARE = 0.0719, 0.1314


def budget(*people, **options):
    return household_budget(LAW, people, Assets(), **options)


@pytest.mark.parametrize(("spouse", "withheld"), [((), 43_430), ((Pensioner(),), 35_930)])
def test_tax_on_a_pension_is_that_of_the_withholding_table(spouse, withheld):
    # Enforcement Decree of the Income Tax Act, annex 3: the row of 1,500 to 1,510 thousand won.
    assert budget(Pensioner(1_505_000), *spouse).income_tax // 10 * 10 == withheld


def test_a_spouse_with_an_income_is_not_deducted():
    alone = budget(Pensioner(1_505_000)).income_tax
    # 0.6 x - 2,100,000 passes 1,000,000 at a pension x of 430,556 won a month.
    assert budget(Pensioner(1_505_000), Pensioner(431_000)).income_tax == alone
    assert budget(Pensioner(1_505_000), Pensioner(430_000)).income_tax == pytest.approx(
        alone - 7_500
    )


def test_age_seventy_saves_the_lowest_rate_on_a_million():
    younger, older = budget(Pensioner(1_505_000), age=np.array([69, 70])).income_tax
    assert younger - older == pytest.approx(0.06 * 1_000_000 / 12)


def test_only_the_pension_earned_since_2002_is_taxed():
    assert tax.taxable_share(LAW, level_career(1992, 40, 2e6)) == pytest.approx(0.75)
    half = budget(Pensioner(2_000_000, taxable_share=0.5))
    assert half.income_tax == budget(Pensioner(1_000_000)).income_tax
    assert half.health_premium == pytest.approx(RATE * 1_000_000)


@pytest.mark.parametrize(
    "name", ["wage_deduction", "pension_deduction", "rates", "wage_credit", "wage_credit_cap"]
)
def test_no_tax_scale_jumps(name):
    bounds = np.array([row[0] for row in LAW.tax.rule(name).value["rows"][1:]])
    assert on_scale(LAW.tax, name, bounds + 1) == pytest.approx(
        on_scale(LAW.tax, name, bounds), abs=1
    )


def test_net_pay_by_hand_with_premiums_deducted():
    pay, pension = 60_000_000, 0.0475 * 60_000_000
    premiums = pay * (RATE / 2 * (1 + CARE) + 0.009)
    base = pay - 12_750_000 - 1_500_000 - pension - premiums
    due = 840_000 + 0.15 * (base - 14_000_000) - 660_000
    by_hand = pay - pension - premiums - 1.1 * due
    assert net_pay(LAW, pay / 12, 0.095 * pay / 12) == pytest.approx(by_hand / 12)
    assert tax_relief(LAW, pay / 12, 0.095 * pay / 12) == pytest.approx(0.165 * pension / 12)


def test_a_low_earner_takes_the_standard_credit():
    base = 24_000_000 - 8_850_000 - 1_500_000
    by_hand = 0.06 * base * (1 - 0.55) - 130_000
    assert tax.income_tax(LAW, 2e6, 0, 125_000, 80_000) == pytest.approx(by_hand / 12)


def test_the_wage_credit_covers_only_the_tax_on_wages():
    wages, pension = 12_000_000 - 6_300_000, 14_000_000 - 6_300_000
    due = 0.06 * (wages + pension - 1_500_000)
    by_hand = due * (1 - 0.55 * wages / (wages + pension)) - 130_000
    assert budget(Pensioner(14e6 / 12, wages=1e6)).income_tax == pytest.approx(by_hand / 12)


@pytest.mark.parametrize(
    ("people", "property_value", "working_child", "by_hand"),
    [
        ([Pensioner()], 0, False, 20_160),
        ([Pensioner(1_500_000), Pensioner(500_000)], 0, False, RATE * 1_000_000),
        # A base of 240 million less 100 million is grade 21, of 516 points.
        ([Pensioner(1_500_000)], 400e6, False, RATE * 750_000 + 516 * 211.5),
        ([Pensioner(1_666_000)], 400e6, True, 0),
        ([Pensioner(1_700_000), Pensioner()], 0, True, RATE * 850_000),
        ([Pensioner(800_000)], 1_000e6, True, 0),
        ([Pensioner(900_000)], 1_000e6, True, RATE * 450_000 + 812 * 211.5),
        ([Pensioner(1e6, wages=2e6), Pensioner(1e6)], 400e6, False, RATE * 1e6),
        ([Pensioner(2e6, wages=2e6)], 0, False, RATE * 1e6 + RATE / 2 * (2e6 - 20e6 / 12)),
        ([Pensioner(wages=2e6), Pensioner(1_800_000)], 0, False, RATE * 1_900_000),
        # Decree 9(1): under 60 hours at 10,320 won, a job insures neither its holder nor a spouse.
        ([Pensioner(600_000, wages=500_000)], 600e6, False, RATE * 550_000 + 659 * 211.5),
        ([Pensioner(600_000, wages=619_200)], 600e6, False, RATE * 309_600),
        ([Pensioner(wages=619_190), Pensioner(1e6)], 0, False, RATE * 809_595),
        # Its wages count in full towards a dependant's 20 million.
        ([Pensioner(1_100_000, wages=500_000)], 0, True, 0),
        ([Pensioner(1_200_000, wages=500_000)], 0, True, RATE * 850_000),
        # Rule, annex 1-2: with a base of 600 million each, only the one above 10 million pays.
        ([Pensioner(900_000), Pensioner(300_000)], 2e9, True, RATE * 450_000 + 812 * 211.5),
    ],
)
def test_health_premiums_by_hand(people, property_value, working_child, by_hand):
    premium = household_premium(LAW, people, Assets(property_value), working_child)
    assert premium == pytest.approx(by_hand)


@pytest.mark.parametrize(
    ("value", "home", "by_hand"),
    [
        (300e6, 300e6, 129e6),
        (600e6, 600e6, 264e6),
        (1_200e6, 1_200e6, 540e6),
        (400e6, 300e6, 129e6 + 70e6),
        (300e6, 0, 180e6),
    ],
)
def test_the_tax_base_of_an_only_home_and_of_other_property(value, home, by_hand):
    # Enforcement Decree of the Local Tax Act, article 109(1).
    assert property_base(LAW, Assets(value, only_home=home)) == by_hand


def test_a_dependant_may_have_an_only_home_of_1200_million():
    at_limit, above = (
        household_premium(LAW, [Pensioner(1e6)], Assets(value, only_home=value), True)
        for value in (1_200e6, 1_201e6)
    )
    assert (at_limit, above) == pytest.approx((0, RATE * 500_000 + 785 * 211.5))


def test_a_survivors_pension_bears_no_tax_and_no_premium():
    # Income Tax Act, article 12(4); Health Insurance Decree, article 41(1).
    widow = budget(Pensioner(survivor=2_000_000))
    assert widow.net == pytest.approx(2_000_000 + 349_700 - 20_160 * (1 + CARE))


def test_each_spouse_is_deducted_at_their_own_age():
    # Income Tax Act, article 51: 6% of a million won a year for each person of 70 or over.
    tax_at = [budget(Pensioner(1_505_000), Pensioner(age=n), age=72).income_tax for n in (69, 70)]
    assert tax_at[0] - tax_at[1] == pytest.approx(5_000)
    assert tax_at[1] == budget(Pensioner(1_505_000), Pensioner(), age=72).income_tax


def test_a_premium_above_income_leaves_nothing_rather_than_less():
    rich = household_budget(LAW, [Pensioner()], Assets(2e9))
    assert rich.balance == pytest.approx(-(20_160 + 1_091 * 211.5) * (1 + CARE))
    assert rich.net == 0


def test_there_is_no_basic_pension_before_sixty_five():
    assert budget(Pensioner(), age=np.array([64, 65])).own_basic.tolist() == [0, 349_700]
