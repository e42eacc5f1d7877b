"""The accounts and a member's flows as tables, against identities and the review's inputs."""

import pytest

from kpension.inputs.demography import life_table, population
from kpension.law.reform import Reform
from kpension.member.career import level_career
from kpension.national import frames, futures, members, runs
from kpension.national.baseline import baseline
from kpension.national.whole_system import whole_system


@pytest.mark.parametrize("reform", [Reform(), Reform(final_rate="15%", subsidy_to_gdp="1%")])
def test_the_accounts_add_up_in_won_of_each_year(reform):
    a = frames.accounts(reform)
    income = a.contributions + a.treasury + a.investment_income
    assert list(a.balance) == pytest.approx(list(income - a.benefits - a.running_costs))
    change = (a.balance + a.shortfall).iloc[1:]
    assert list(a.fund.diff().iloc[1:]) == pytest.approx(list(change), abs=10)
    assert list(a.treasury.loc[2027:] / a.gdp.loc[2027:]) == pytest.approx(
        [reform.subsidy_to_gdp] * 67
    )
    assert a.price_index[baseline().year] == 1
    assert set(a.attrs["units"]) == set(a.columns)


def test_the_accounts_hold_the_reviews_first_year_and_the_services_fund():
    a = frames.accounts()
    assert a.contributions[2023] == pytest.approx(58_633e9)
    assert a.fund[2025] == pytest.approx(1_458e12, rel=1e-3)


def test_a_members_flows_give_the_benefit_ratio():
    worth = members.value(members.Member(birth_year=1990))
    f = frames.member_flows(worth)
    ratio = (f.expected_benefits @ f.discount) / (f.expected_contributions @ f.discount)
    assert ratio == pytest.approx(worth.benefit_ratio)
    assert f.age[f.contributions > 0].tolist() == list(range(20, 60))
    assert f.age[f.benefits > 0].iloc[0] == 65
    assert set(f.attrs["units"]) == set(f.columns)


def test_a_repr_fits_a_screen():
    accounts = runs.accounts(Reform(), baseline().assumptions)
    worth = members.value(members.Member(household="single_man"))
    values = [accounts, accounts.reserve(), accounts.financing, worth, worth.living, baseline()]
    values += [life_table("male", 2026), population(2026), level_career(2026, 40, 3e6)]
    values += [futures.closing(Reform(), baseline().assumptions), whole_system(worth, "prices")]
    assert max(len(repr(value)) for value in values) < 800
