"""A bill's cost and who gains, against identities and calculations by hand."""

import pytest

from kpension.analysis import reforms
from kpension.analysis.reforms import TABLES, Parameters, case, results
from kpension.errors import InputError
from kpension.law.reform import Reform
from kpension.national import flows, members
from kpension.national.baseline import baseline
from kpension.national.members import Member
from kpension.national.valuation import BASE_YEAR, LAST_YEAR
from tests.in_process import page_blocks

TODAY = Parameters()
BILL = Parameters(final_rate="15%", new_replacement_rate="50%")
TO_64 = case.under(TODAY, "contributing_to_64")
REFORMS = [
    BILL,
    TO_64,
    Parameters(subsidy_to_gdp="1%", return_shift="0.5%", pension_age=68, fund_size="1700조"),
    case.under(Parameters(start_from_actual_fund=False), "panel_1"),
]


@pytest.mark.parametrize("p", REFORMS)
def test_the_parts_make_the_balance_and_the_balances_the_fund(p):
    c = TABLES["cost"](p)
    income = c.member_contributions + c.employer_contributions + c.treasury + c.investment_income
    assert list(income - c.benefits - c.running_costs) == pytest.approx(list(c.balance), abs=10)
    assert list((c.balance + c.shortfall).cumsum()) == pytest.approx(list(c.fund), abs=100)
    levels = TABLES["accounts"](p).loc[c.index, ["gdp", "price_index"]]
    assert c[["gdp", "price_index"]].equals(levels)


def test_the_cost_starts_after_the_known_fund_and_todays_law_costs_nothing():
    assert [TABLES["cost"](p).index[0] for p in REFORMS] == [2026, 2026, 2027, 2023]
    assert not TABLES["cost"](TODAY).drop(columns=["gdp", "price_index"]).any(axis=None)
    assert not TABLES["changes"](TODAY).any(axis=None)


def test_two_more_points_bring_two_thirteenths_and_employers_pay_half_of_workplace_pay():
    added, today = TABLES["cost"](BILL).loc[2040], TABLES["accounts"](TODAY).loc[2040]
    assert added.contributions == pytest.approx(today.contributions * 2 / 13)
    # The review's members in 2040: 23.6% individually insured, of whom 34.3% are exempt and
    # 77.7% of the rest pay, on 46% of a workplace member's income.
    workplace = 0.764 / (0.764 + 0.236 * (1 - 0.343) * 0.777 * 0.46)
    assert added.employer_contributions == pytest.approx(added.contributions * workplace / 2)


def test_the_sums_are_over_five_and_ten_years_from_the_start_in_both_prices():
    p = Parameters(subsidy_to_gdp="1%", change_from=2030)
    gdp, sums = TABLES["accounts"](p)["gdp"], TABLES["cost_sums"](p)
    nominal = sums.loc["of_each_year", "treasury"]
    assert list(nominal.index[:5]) == list(range(2030, 2035))
    assert nominal["five_years"] == pytest.approx(0.01 * gdp.loc[2030:2034].sum())
    assert nominal["yearly_mean"] == pytest.approx(nominal["five_years"] / 5)
    real = sum(0.01 * gdp[year] / 1.02 ** (year - 2026) for year in range(2030, 2040))
    assert sums.loc["of_today", "treasury"]["ten_years"] == pytest.approx(real)


def test_a_higher_accrual_by_hand_for_a_career_spread_over_the_working_life():
    """Born in 1980, 13 of the 40 years from 20 come from 2027; half of each is paid."""
    found = TABLES["changes"](BILL)
    a = members.value(Member(birth_year=1980)).average_income
    for income in (0.5, 2.0):
        by_hand = (0.50 - 0.43) * 13 / 40 * 0.5 * a * (1 + income) / 2
        assert found.loc[1980, "male", income, 20]["monthly_pension"] == pytest.approx(by_hand)
    man, woman = (found.loc[1980, sex, 1.0, 20] for sex in ("male", "female"))
    assert woman.lifetime_benefits > man.lifetime_benefits > man.lifetime_contributions > 0
    assert set(found.index.get_level_values("service_years")) == {10, 20, 30, 40}


def test_a_spread_career_under_ten_years_gets_no_pension():
    assert members.value(Member(paid_share=0.25)).pension > 0
    assert members.value(Member(paid_share=0.24)).pension == 0
    with pytest.raises(InputError, match="paid_share"):
        Member(paid_share=20)


def test_the_new_replacement_rate_is_a_schedule_from_the_reforms_start():
    later = {"change_from": 2030, "pension_age": 68, "pension_age_from": 2040}
    assert Reform(new_replacement_rate="50%", **later).replacement_schedule == ((2030, 0.5),)
    assert reforms.summary(BILL) == reforms.summary(case.under(TODAY, "rate_15", "accrual_50"))
    with pytest.raises(InputError, match="Give one"):
        BILL.changed(replacement_schedule="2030:45%")


def test_contributing_to_64_moves_payroll_rights_and_refunds_together():
    today, later = (
        flows.by_cohort(case.reform(p), baseline().assumptions, LAST_YEAR) for p in (TODAY, TO_64)
    )
    t = 2050 - BASE_YEAR
    rate = later.members[t].sum(axis=0) / later.population[t].sum(axis=0)
    assert later.payroll[:, :, :60] == pytest.approx(today.payroll[:, :, :60])
    # Half go on, less those already drawing an early pension: under a fifth of a cohort.
    assert ((rate[60:65] < rate[59] / 2) & (rate[60:65] > 0.8 * rate[59] / 2)).all()
    assert not rate[65:].any()
    refunded = (run.paid["lump_sum"][t].sum(axis=0)[59:].argmax() + 59 for run in (today, later))
    assert list(refunded) == [60, 65]
    # Five years at half the rate, on some 37 at the full one.
    more = later.paid["old_age"][t, 0, 66] / today.paid["old_age"][t, 0, 66] - 1
    assert more == pytest.approx(2.5 / 37, abs=0.015)


def test_nothing_changes_before_its_start_or_without_take_up():
    cost = TABLES["cost"](TO_64.changed(contribution_age_from=2035))["contributions"]
    assert not cost.loc[:2034].any()
    assert cost[2035] > 0
    assert not TABLES["cost"](TO_64.changed(contribution_take_up=0))["contributions"].any()


def test_a_member_pays_on_to_the_new_age_but_not_past_pension_age():
    reform = Reform(contribution_age=68)
    assert reform.paying_ends([1966, 1967, 1969]).tolist() == [60, 64, 65]
    pensions = [members.value(Member(birth_year=2010), law).pension for law in (Reform(), reform)]
    assert pensions[1] / pensions[0] == pytest.approx(45 / 40)
    assert "pension age of 65" in Parameters(contribution_age=68).notices()[0].en


def test_more_payers_at_a_high_rate_raise_the_chance_of_lasting():
    high = Parameters(final_rate="18%")
    paying_on = high.changed(contribution_age=65, contribution_take_up=1)
    assert results.lasting_chance(paying_on) > results.lasting_chance(high)


@pytest.mark.parametrize(
    ("scenario", "said"),
    [
        ("rate_15", "rises by 0.5 points a year from 2034 to 15% in 2037"),
        ("age_68", "from births of 1970, and is 68 from those of 1981"),
        ("panel_2", "falls by 0.5 points a year from 2026 to 40% in 2028"),
        ("government_2024", "From 2025 the contribution rate rises to 13%, graded from 1 point"),
        ("contributing_to_64", "From births of 1967, paying stops at 65"),
        ("subsidy", "From 2027 the Treasury pays in 1% of GDP"),
    ],
)
def test_a_reform_is_stated_from_the_rules_that_it_comes_to(scenario, said):
    sentences = TABLES["provisions"](case.under(TODAY, scenario))["provision"]
    assert said in " ".join(sentence.en for sentence in sentences)


def test_a_readers_own_reform_leads_the_page():
    blocks = page_blocks("reforms", **BILL.differences())
    lead = blocks[0]["text"].partition("If the National Pension is changed")[0]
    assert "to 15% in 2037" in lead
    assert "replacement rate is 50% from 2027" in lead
    tables = {block["name"]: block for block in blocks if block["kind"] == "table"}
    assert list(tables)[:3] == ["cost_sums", "cost", "changes"]
    headings = [row[0] for row in tables["options"]["grid"]["rows"]]
    assert headings[:2] == ["Today’s law", "The chosen reform"]
