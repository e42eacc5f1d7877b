"""A career as people know it, and one person under a reform.

Expected amounts are worked here from articles 51, 62, 63 and 88 of the National Pension Act.
"""

import pytest

from kpension.analysis.overview import Parameters, case, results, summary, tables
from kpension.errors import InputError
from kpension.law.reform import Reform
from kpension.member.award import Claimant, award
from kpension.member.career import level_career
from kpension.national import members
from kpension.national.frames import member_flows

A, FLOOR, CAP = 3_193_511, 410_000, 6_590_000  # announced for 2026
GAPS = "1998-2009:280만,2015-2026:300만"


def constant(year):
    if year < 2008:
        return 2.4 if year < 1999 else 1.8
    return 1.5 - 0.015 * (year - 2008) if year < 2026 else 1.29


def by_statute(years, own, constant=constant):
    yearly = sum(constant(y) * (A + (0.75 if y < 1999 else 1) * own) / 20 for y in years)
    return yearly / 12 // 10 * 10


def said(**values):
    return " ".join(notice.en for notice in Parameters(**values).notices())


def test_spells_are_at_todays_wage_level_and_gaps_earn_nothing():
    result = summary(Parameters(birth_year=1975, career=GAPS))
    assert (result["own_income"], result["service_months"]) == (2_900_000, 288)
    assert result["monthly_pension"] == by_statute([*range(1998, 2010), *range(2015, 2027)], 2.9e6)


def test_paying_until_60_goes_on_at_the_last_pay():
    result = summary(Parameters(birth_year=1975, career=GAPS, pay_until_60=True))
    own = (12 * 2.8e6 + 20 * 3e6) / 32
    assert result["monthly_pension"] == by_statute([*range(1998, 2010), *range(2015, 2035)], own)
    assert "pay_until_60" in said(birth_year=1975, career=GAPS)


def test_pay_above_the_cap_counts_as_the_cap():
    assert summary(Parameters(career="2026-2055:900만"))["own_income"] == CAP
    assert "held within" in said(career="2026-2055:900만")


def test_a_career_and_a_record_are_not_both_taken(tmp_path):
    (file := tmp_path / "pay.csv").write_text("start,end,monthly_income\n2000-01,2024-12,2500000")
    with pytest.raises(InputError, match="either career or earnings"):
        Parameters(career=GAPS, earnings=file)


@pytest.mark.parametrize(
    ("given", "first", "last"),
    [
        ({"birth_year": 1981}, 2008, 2040),
        ({"birth_year": 1955}, 1988, 2014),
        ({"birth_year": 2018}, 2045, 2077),
        ({"birth_year": 1981, "entry_year": 2020}, 2020, 2040),
        ({"birth_year": 1962, "contribution_years": 20}, 1989, 2008),
    ],
)
def test_a_year_of_birth_gets_a_stated_career(given, first, last):
    member = case(Parameters(**given))
    assert (member.entry_year, member.last_year) == (first, last)
    assert f"from {first}, at {first - given['birth_year']}, to {last}" in said(**given)


def test_no_year_of_birth_is_refused_alone():
    assert all(Parameters(birth_year=born) for born in range(1928, 2021))


def test_a_default_career_past_60_is_kept_and_the_usual_one_given_beside_it():
    assert case(Parameters(birth_year=1992)).last_year == 2065
    assert f"{by_statute(range(2019, 2052), A):,.0f} won" in said(birth_year=1992)


def test_claims_are_compared_on_the_same_service():
    person = {"birth_year": 1970, "entry_year": 1998}
    same = by_statute(range(1998, 2035), A)
    assert f"pension age is {same:,.0f} won" in said(**person, claim_shift_months=1)
    column = tables.by_claim(Parameters(**person)).same_service
    assert column[0] == by_statute(range(1998, 2030), A)
    assert (column / column[0])[[-60, 60]].tolist() == pytest.approx([0.7, 1.36], abs=1e-4)


def test_a_gap_shows_what_buying_it_back_costs_and_brings():
    p = Parameters(birth_year=1975, career=GAPS)
    row = results.choices(p).loc["buy_back"]
    assert (row.months_added, row.choice_cost) == (60, pytest.approx(60 * 0.095 * 3e6))
    after = by_statute([*range(1998, 2010), *range(2015, 2027), *[2026] * 5], 84.6e6 / 29)
    assert row.extra_pension == after - summary(p)["monthly_pension"]
    assert "arrears do not" in said(birth_year=1975, career=GAPS)
    assert "buy_back" not in results.choices(p.changed(career="1998-2026:280만")).index


def test_the_state_pays_the_first_month_on_the_floor_income():
    young = {"birth_year": 2010, "career": "2035-2064:300만", "first_month_at_18": True}
    result, own = summary(Parameters(**young)), (360 * 3e6 + FLOOR) / 361
    assert result["service_months"] == 361
    assert result["monthly_pension"] == 1.29 * (A + own) * 361 / 240 / 12 // 10 * 10


def test_the_first_month_is_a_credit_for_someone_who_has_paid_and_nothing_before_2009():
    paid = case(Parameters(birth_year=2010, career="2027-2056:300만", first_month_at_18=True))
    assert (paid.right.paid_months, paid.right.credited_months) == (360, 1)
    older = {"birth_year": 2008, "first_month_at_18": True}
    assert summary(Parameters(**older))["service_months"] == 480
    assert "born from 2009" in said(**older)


@pytest.mark.parametrize(
    ("given", "asked"), [({"military_months": 26}, "discharge_year"), ({"children": 2}, "born")]
)
def test_a_credit_without_its_year_asks_for_it(given, asked):
    assert asked in said(birth_year=1972, career="2000-2024:250만", **given)
    assert not said(**given)  # this year's entrant


def test_the_right_to_a_split_turns_on_months():
    years = {"marriage_year": 2030, "divorce_year": 2034}
    assert "marriage_month and divorce_month" in said(**years)
    months = years | {"marriage_month": "3월", "divorce_month": 10}
    row = results.divorce(Parameters(**months)).iloc[0]
    assert (row.married_months, row.split_pension, said(**months)) == (56, 0, "")
    with pytest.raises(InputError, match="before marriage_year"):
        Parameters(marriage_year=2030, divorce_year=2030, marriage_month=5, divorce_month=4)


def test_an_example_members_rows_say_so():
    old = results.weighing_choices(Parameters(birth_year=1950, career="1990-2009:300만"))
    assert {*results.choices(old).whose, *results.divorce(old).whose} == {"example_member"}
    assert "whose" not in results.choices(Parameters(birth_year=1975, career=GAPS))


def test_a_reform_changes_only_service_from_its_start():
    reform = {"final_rate": "15%", "new_replacement_rate": "50%", "pension_age": 67}
    result = summary(Parameters(birth_year=1981, career="2005-2040:300만", **reform))
    years = range(2005, 2041)
    assert result["monthly_pension"] == by_statute(
        years, 3e6, lambda year: constant(year) if year < 2027 else 1.5
    )
    rates = [min(0.09 + 0.005 * max(year - 2025, 0), 0.15) for year in years]
    assert result["total_contributions"] == pytest.approx(12 * 3e6 * sum(rates))
    assert result["pension_age"] == 67


def test_a_pension_age_between_birthdays_starts_in_its_month():
    # Births to 1967 could claim before 2027, at 64; each later year adds six months.
    member = award(Reform(pension_age=68), Claimant(level_career(2000, 30, A), 1970), A)
    assert (member.pension_age, member.dates.start) == (65.5, 2035 * 12 + 6)


def test_graded_rates_go_by_the_persons_age():
    # The plan of September 2024: a point a year at 50, and a quarter under 30.
    plan = {"law": "2007", "contribution_schedule": "2025:13%", "graded_rises": True}
    for born, step in ((1970, 0.01), (2000, 0.0025)):
        paid = summary(Parameters(birth_year=born, career="2025-2026:100만", **plan))
        assert paid["total_contributions"] == pytest.approx(12e6 * (0.18 + 3 * step))


def test_a_later_end_of_paying_reaches_only_those_who_pay_at_59():
    for last, months in ((2040, 492), (2030, 312)):
        p = Parameters(birth_year=1981, career=f"2005-{last}:300만", contribution_age=65)
        assert summary(p)["service_months"] == months


def test_adjustment_erodes_the_pension_as_in_the_lifetime_valuation():
    life = members.value(members.Member(birth_year=1981), Reform(adjustment_from=2036))
    drawn = member_flows(life).set_index("age").benefits
    result = summary(Parameters(birth_year=1981, adjustment_from=2036))
    assert result["pension_at_85"] / result["monthly_pension"] == pytest.approx(
        drawn[85] / drawn[65]
    )
