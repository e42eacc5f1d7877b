"""The chapter's results against official figures, and against each other by separate routes."""

import numpy as np
import pandas as pd
import pytest

from kpension.analysis import overview
from kpension.analysis import retirement_income as analysis
from kpension.analysis.retirement_income import Parameters, summary
from kpension.book.plan import plan_chapter
from kpension.errors import InputError
from kpension.law import indexed
from kpension.law.old_age import old_age_law
from kpension.national.baseline import baseline
from kpension.resources import DATA
from tests.in_process import page_blocks, words_of

P = Parameters()
A, S = float(indexed.average_income()), float(old_age_law().standard)
RECORD = DATA / "examples" / "earnings.csv"


def test_forty_years_on_the_average_income_earn_the_statutory_rate():
    result = summary(P.changed(contribution_years=40))
    assert result["national_rate"] == pytest.approx(0.43, abs=1e-5)
    assert result["a_part"] == pytest.approx(0.215 * A)
    assert result["basic_pension"] == S / 2


def test_the_ministrys_example_from_known_amounts():
    result = summary(P.changed(national_pension=600_000, a_part=300_000))
    assert result["basic_pension"] == pytest.approx(1.5 * S - 200_000)
    assert result["kept_share"] is None


@pytest.mark.parametrize(
    "given",
    [
        {},
        {"household": "couple", "spouse_pension": 900_000, "spouse_a_part": 500_000},
        {"work_income": 2e6, "general_assets": 4e8, "region": "rural", "birth_year": 1950},
        {"earnings": RECORD},
        {"household": "couple", "spouse_age": 60, "own_home": 7e8, "survivor_pension": 100_000},
        {"household": "couple", "contribution_years": 25, "basic_pension_bill": True},
    ],
)
def test_the_steps_add_up_to_net_income(given):
    p = P.changed(**given)
    steps, result = analysis.household_steps(p)["monthly_amount"], summary(p)
    assert steps.iloc[:-1].sum() == pytest.approx(result["net_income"])
    income = result["national_pension"] + p.spouse_pension + p.work_income
    income += p.survivor_pension or 0
    charges = result["income_tax"] + result["health_premium"]
    assert income + result["household_basic_pension"] - charges == pytest.approx(steps["total"])


@pytest.mark.parametrize("born", [None, 1961])
def test_a_record_gives_the_pension_of_the_overview(born):
    given = {"earnings": RECORD, "birth_year": born}
    expected = overview.summary(overview.Parameters(**given))["monthly_pension"]
    assert summary(P.changed(**given))["national_pension"] == expected
    assert 0.8 < analysis.career(P.changed(earnings=RECORD)).taxable_share < 0.9


def test_the_earnings_test_cuts_a_career_until_seventy_but_not_a_pension_as_paid():
    works = P.changed(work_income=9e6)
    full = summary(P)["national_pension"]
    assert summary(works)["national_pension"] == full / 2
    assert summary(works.changed(birth_year=indexed.price_year() - 70))["national_pension"] == full
    assert summary(works.changed(national_pension=full))["national_pension"] == full


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"a_part": 300_000}, "Give national_pension"),
        ({"spouse_pension": 300_000}, "Set household to couple"),
        ({"earnings": RECORD, "birth_year": 1990}, "Check birth_year"),
        ({"spouse_age": 60}, "Set household to couple"),
        ({"general_assets": 1e8, "own_home": 3e8}, "own_home is a part of general_assets"),
        ({"first_year_insured": 1990, "birth_year": 1980}, "that is at age 10"),
        ({"career": "2000-2020:300만", "birth_year": 1990}, "Check birth_year"),
        ({"career": "2000-2020:300만", "national_pension": 1}, "either career or national_pension"),
        ({"earnings": RECORD, "national_pension": 1}, "either earnings or national_pension"),
    ],
)
def test_contradictions_are_refused(given, words):
    with pytest.raises(InputError, match=words):
        P.changed(**given)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"national_pension": 900_000}, "half of the pension is assumed"),
        ({"household": "couple", "spouse_pension": 900_000}, "no linked cut"),
        ({"monthly_income": 9e6}, "monthly_income"),
        ({"contribution_years": 9}, "too short"),
        ({"national_pension": 0, "general_assets": 3e9}, "Premiums exceed income"),
        ({"national_pension": 1.9e6, "birth_year": 1958}, "give first_year_insured"),
        ({"household": "couple", "spouse_pension": 1.9e6}, "give spouse_first_year_insured"),
        ({"national_pension": 1.9e6, "first_year_insured": 1991}, "63% of national_pension"),
        ({"first_year_insured": 1991}, "not used without national_pension"),
        ({"household": "couple", "spouse_a_part": 300_000}, "not used without spouse_pension"),
        ({"national_pension": 900_000}, "give monthly_income"),
        ({"general_assets": 3e8}, "own_home"),
        ({"household": "couple"}, "give spouse_age"),
        ({"household": "couple", "spouse_age": 55, "spouse_work_income": 3e6}, "who is under 65"),
        ({"work_income": 500_000}, "no health insurance"),
        ({"survivor_pension": 500_000}, "set national_pension=0"),
        ({"birth_year": 1930, "contribution_years": 40}, "when this person was 58"),
        ({"birth_year": 1958}, "own spells as career"),
        ({"birth_year": 1963, "national_pension": 400_000}, "too young for the Basic Pension"),
        ({"pay_until_60": True}, "not used without career"),
        ({"basic_pension_bill": True}, "which is not law"),
    ],
)
def test_what_is_assumed_is_said(given, words):
    assert any(words in notice.en for notice in P.changed(**given).notices())


@pytest.mark.parametrize(
    "given",
    [
        {},
        {"own_home": 3e8},
        {"general_assets": 3e8, "own_home": 0},
        {"household": "couple", "spouse_age": 62},
    ],
)
def test_what_is_fully_given_needs_no_notice(given):
    assert P.changed(**given).notices() == []


def test_a_known_pension_is_taxed_only_on_its_years_since_2002():
    # Income Tax Act, articles 20-3(2), 47-2, 50, 55 and 59-4(9): 16 of the 30 years to 2017.
    taxable = 12 * 1_916_810 * 16 / 30
    base = taxable - 4_900_000 - 0.2 * (taxable - 7_000_000) - 1_500_000
    by_hand = 1.1 * (0.06 * base - 70_000) / 12
    own = P.changed(national_pension=1_916_810, birth_year=1958, first_year_insured=1988)
    assert summary(own)["income_tax"] == pytest.approx(by_hand)
    # A pension too small to be taxed and too large to be deducted leaves the spouse's tax alone.
    spouse = {"spouse_pension": 1_916_810, "spouse_age": 68, "spouse_first_year_insured": 1988}
    couple = P.changed(national_pension=450_000, household="couple", **spouse)
    assert summary(couple)["income_tax"] == pytest.approx(by_hand)


@pytest.mark.parametrize("given", [{"own_home": 3e8}, {"own_home": 3e8, "general_assets": 3e8}])
def test_the_premium_on_an_only_home(given):
    # 43% of 300 million, less 100 million, is 171 points (Health Insurance Decree, annex 4).
    result = summary(P.changed(national_pension=600_000, **given))
    assert result["health_premium"] == pytest.approx((0.0719 * 300_000 + 171 * 211.5) * 1.1314)


@pytest.mark.parametrize(
    "person",
    [
        {"career": "1998-2009:280만,2015-2026:300만", "birth_year": 1972},
        {"career": "1998-2009:280만,2015-2026:300만", "birth_year": 1972, "pay_until_60": True},
        {"career": "1988-2017:500만", "birth_year": 1958, "pay_until_60": True},
        {"career": "2022-2026:900만", "birth_year": 1995, "pay_until_60": True},
        {"career": "1999-2004:150만", "birth_year": 1945},
        {"career": "2005-2030:250만"},
        {"earnings": RECORD, "birth_year": 1972, "pay_until_60": True},
    ],
)
def test_the_same_person_gets_the_pension_of_the_overview(person):
    expected = overview.summary(overview.Parameters(**person))["monthly_pension"]
    assert summary(P.changed(**person))["national_pension"] == expected > 0


def test_the_bill_is_a_scenario_that_says_so_and_leaves_the_measures_over_a_life():
    plan = plan_chapter("retirement_income", [], "basic_pension_bill_2027")
    assert "not today's law" in plan.title.en
    bill, today = summary(plan.parameters["retirement_income"]), summary(P)
    # The middle tier's 359,000 won, in article 5(5).
    assert bill["basic_pension"] == (1.5 * 359_000 - today["a_part"] * 2 / 3) // 10 * 10
    assert bill["lifetime_rate_prices"] == today["lifetime_rate_prices"]


def test_the_findings_name_the_wages_and_call_a_loss_a_loss():
    opening = words_of(page_blocks("retirement_income", work_income=3_300_000, until=bool))
    assert "wages of 3.3 million won" in opening
    assert "loses by a 21st year" in opening
    assert "−" not in opening


@pytest.mark.parametrize(
    "given",
    [
        {"national_pension": 500_000, "a_part": 450_000, "survivor_pension": 100_000},
        {"household": "couple", "spouse_age": 60, "own_home": 1.08e9},
        {"household": "couple", "contribution_years": 40, "own_home": 885e6},
        {"household": "couple", "basic_pension_bill": True},
    ],
)
def test_the_worked_cell_follows_the_household(given):
    *_, check = page_blocks("retirement_income", until=lambda b: b["kind"] == "check", **given)
    assert check["summary"]["basic_pension"] == summary(P.changed(**given))["basic_pension"] > 0


def test_the_oecd_rates_come_out_within_one_point_and_two():
    gross, net = analysis.oecd_rebuilt().loc["oecd_rebuilt"]
    assert gross == pytest.approx(0.334, abs=0.01)
    assert net == pytest.approx(0.389, abs=0.02)


def test_the_countries_average_to_the_oecds_published_mean():
    countries = analysis.oecd_countries()
    assert len(countries) == 38
    assert countries["gross_replacement_rate"].mean() == pytest.approx(0.520, abs=0.001)


def test_the_baseline_under_wage_indexation_starts_at_todays_rates():
    first_year = analysis.lifetime_rates(P).loc["years_20", ("first_year", "wages")]
    today = analysis.replacement_rates(P).loc["years_20", "gross_replacement_rate"]
    assert first_year.tolist() == pytest.approx(today.tolist(), abs=1e-4)


def test_the_share_kept_in_each_stretch_of_the_linked_cut():
    kept = analysis.kept_by_service(P)
    premium = 0.0719 / 2 * 1.1314
    assert kept.loc[11, "one_a"] == 1
    # Half of an average earner's pension is the A part. Tax takes 6.6% of four fifths.
    assert kept.loc[24, "one_a"] == pytest.approx(1 - 2 / 3 / 2 - premium - 0.066 * 0.8, abs=1e-3)
    # Just above one and a half times the standard amount, each won costs a won.
    assert kept.loc[23, "half_a"] == pytest.approx(-premium, abs=1e-3)


def test_idle_years_are_the_first_run_of_years_that_add_nothing():
    kept = pd.Series([1, 0, -0.1, 0.5, -0.2], index=range(10, 15))
    assert analysis.idle_years(kept) == {"first": 11, "last": 12}
    assert analysis.idle_years(kept.loc[[10, 13]]) is None


def test_the_year_that_takes_a_homeowner_past_the_threshold():
    # By hand: 600 million won less the allowance of 135 million counts as 1,550,000 a month, which
    # leaves 920,000 below the threshold. Each year earns 34,330, so the 27th passes it.
    assert analysis.cliff_year(Parameters(general_assets=600_000_000)) == 27
    assert analysis.cliff_year(Parameters()) is None


def test_the_cost_by_hand():
    cost, base = analysis.cost(P).loc[2070], baseline()
    # The actuarial review has 17.47 million people of 65 or over in 2070.
    paid_share = 24.3596e12 / 6_758_487 / 12 / 334_810
    assert cost["prices"] == pytest.approx(0.7 * 17.47e6 * paid_share * S * 12, rel=0.04)
    assert cost["wages"] / cost["prices"] == pytest.approx(base.average_income(2070) / A)
    assert cost["wages_narrow"] / cost["wages"] == pytest.approx(5 / 7)


@pytest.mark.parametrize("years", [1, 9, 47])
@pytest.mark.parametrize("pay", [100_000, 20_000_000])
def test_every_result_is_finite_at_the_ends_of_the_ranges(years, pay):
    result = summary(P.changed(contribution_years=years, monthly_income=pay, cohort=1985))
    assert np.isfinite([value for value in result.values() if value is not None]).all()


def test_the_mean_share_kept_is_the_net_gain_of_thirty_years_over_their_pension():
    """Each year earns the same pension, so the mean of the shares is the share of the sum."""
    shares = analysis.TABLES["kept_shares"](P).loc["one_a"]
    for column, years in {"year_21": (20, 21), "mean_11_to_40": (10, 40)}.items():
        short, long = (summary(P.changed(contribution_years=n)) for n in years)
        net, gross = (long[name] - short[name] for name in ("net_income", "national_pension"))
        assert shares[column] == pytest.approx(net / gross, abs=1e-3)
