"""Living members. Expected values are arithmetic from the Act's articles, derived separately."""

import math

import pytest

from kpension.analysis.overview import Parameters, case, results, summary, tables

A = 3_193_511
RISES = {2017: 1.0, 2018: 1.9, 2019: 1.5, 2020: 0.4, 2021: 0.5, 2022: 2.5, 2023: 5.1}
RISES |= {2024: 3.6, 2025: 2.3, 2026: 2.1}


def person(born, entry, years, **more):
    return Parameters(birth_year=born, entry_year=entry, contribution_years=years, **more)


def pension(*facts, **more):
    return summary(person(*facts, **more))["monthly_pension"]


def told(p):
    return " ".join(notice.en for notice in p.notices())


def rises_after(year):
    return math.prod(1 + rise / 100 for later, rise in RISES.items() if later > year)


def record(tmp_path, *periods):
    path = tmp_path / "record.csv"
    path.write_text("start,end,monthly_income\n" + "\n".join(periods))
    return path


class TestPensionsInPayment:
    def test_it_is_set_with_the_a_of_its_first_year_and_then_follows_prices(self):
        # 1,316,920 at today's A; the income of 2015 has a revaluation factor of 1.517.
        result = summary(person(1955, 1988, 27))
        due = 1_316_920 / 1.517 * rises_after(2016)
        assert result["monthly_pension"] == pytest.approx(due, abs=10)
        assert result["payment_at_pension_age"] == result["monthly_pension"]
        assert result["own_income"] == A

    def test_the_allowance_is_this_years(self):
        result = summary(person(1955, 1988, 27, dependent_spouse=True))
        allowance = result["pension_with_dependants"] - result["monthly_pension"]
        assert allowance == pytest.approx(306_630 / 12, abs=10)

    def test_a_deferred_pension_is_set_at_pension_age_and_is_due_once_it_starts(self):
        drawing = summary(person(1955, 1988, 27, claim_shift_months=60))
        assert drawing["payment_at_pension_age"] == pytest.approx(1.36 * 1_066_650, abs=20)
        assert summary(person(1961, 1988, 33, claim_shift_months=60))["payment_at_pension_age"] == 0

    def test_a_december_birthday_starts_the_pension_on_next_years_a(self):
        november, december = (pension(1961, 1988, 33, birth_month=month) for month in (11, 12))
        assert december / november == pytest.approx(3_089_062 / 2_989_237 / 1.023, abs=1e-5)

    def test_an_early_pension_from_before_the_2007_law_lost_five_per_cent_a_year(self):
        old, new = (case(person(born, 1988, 15, claim_shift_months=-60)) for born in (1950, 1953))
        assert old.monthly_pension / old.right.pension == pytest.approx(0.75, abs=1e-4)
        assert new.monthly_pension / new.right.pension == pytest.approx(0.70, abs=1e-4)

    def test_without_a_year_of_birth_it_has_not_started_and_the_member_is_told(self):
        p = Parameters(entry_year=1988, contribution_years=27)
        assert summary(p)["monthly_pension"] == 1_316_920
        assert "give birth_year" in told(p)


class TestCredits:
    def test_children_born_before_the_reform(self):
        assert pension(1980, 2005, 30, children_born="2009,2012") == 1_144_470

    def test_military_service_before_the_reform(self):
        assert pension(1990, 2015, 30, military_months=21, discharge_year=2011) == 1_051_560

    @pytest.mark.parametrize("children", [{"children_born": (1985, 1988)}, {"children": 2}])
    def test_children_born_too_early_or_after_the_pension_leave_a_refund(self, children):
        p = person(1958, 2000, 9, **children)
        assert summary(p)["monthly_pension"] == 0 < summary(p)["refund"]
        assert "no credit" in told(p)

    def test_five_months_of_service_earn_nothing(self):
        assert summary(Parameters(military_months=5))["monthly_pension"] == 1_373_200

    def test_a_second_child_added_what_the_service_said_in_2023(self):
        # "About 30,400 won" (내 곁에 국민연금, 197): the constant is that of the pension's year.
        right = case(
            person(1961, 1988, 30, children_born="2005,2009", claim_shift_months=-12)
        ).right
        in_2023 = right.credited * right.indexation / rises_after(2023)
        assert round(in_2023, -2) == 30_400

    def test_the_ceiling_counts_credited_months(self):
        p = Parameters(monthly_income=410_000, contribution_years=25, children=3)
        assert summary(p)["monthly_pension"] == 604_370


@pytest.mark.parametrize(("born", "cut"), [(1958, 0), (1959, 270_973), (1961, 270_973)])
def test_the_earnings_test_goes_by_the_year_of_the_income(born, cut):
    p = person(born, 1988, born - 1928, work_income=6_000_000)
    result = summary(p)
    assert result["monthly_pension"] - result["payment_at_pension_age"] == pytest.approx(
        cut, abs=10
    )
    assert ("lasts only until" in told(p)) == (born < 1960)


def test_work_does_not_bar_an_early_pensioner_who_has_reached_pension_age():
    result = summary(person(1961, 1988, 30, claim_shift_months=-48, work_income=6_000_000))
    withheld = result["monthly_pension"] - result["payment_at_pension_age"]
    assert withheld == pytest.approx(270_973, abs=10)


def test_survivors_and_the_disabled_get_the_allowance():
    alone = Parameters(monthly_income=2_000_000, contribution_years=5)
    family = alone.changed(other_dependants=2, dependent_spouse=True)
    before, after = (tables.other_benefits(p)["benefit_amount"] for p in (alone, family))
    assert (before["survivor_pension"], after["survivor_pension"]) == (223_320, 257_380)
    assert after["disability_1"] == 617_910  # 558,302.4 + (306,630 + 2 x 204,360) / 12
    assert after["disability_lump_sum"] == before["disability_lump_sum"]


class TestServiceEndsAtTheClaim:
    @pytest.mark.parametrize(("years", "at_todays_a"), [(40, 1_090_900), (36, 1_114_090)])
    def test_an_early_pensioner_cannot_contribute(self, years, at_todays_a):
        p = person(1966, 1990, years, claim_shift_months=-60)
        due = at_todays_a * 3_089_062 / A * 1.021
        assert summary(p)["monthly_pension"] == pytest.approx(due, abs=15)
        assert ("60 months of contributions" in told(p)) == (years == 40)

    def test_a_deferral_raises_the_pension_as_it_stood(self):
        assert pension(1966, 1990, 45, claim_shift_months=60) == 2_351_280

    def test_an_early_claim_waits_for_ten_years_of_service(self):
        p = person(1966, 2018, 10, claim_shift_months=-60)
        assert case(p).claim.shift_months == -24
        assert "starts in 2028-01" in told(p)

    def test_someone_who_pays_past_pension_age_draws_afterwards(self):
        p = person(1955, 2009, 10, monthly_income=1_000_000)
        set_in_2019 = (1.485 + 1.35) / 2 * (A + 1_000_000) / 24 / 1.355
        assert summary(p)["monthly_pension"] == pytest.approx(
            set_in_2019 * rises_after(2019), abs=10
        )
        assert "2019-01" in told(p)


class TestRefund:
    def test_it_is_contributions_as_paid_with_simple_interest_until_60(self, tmp_path):
        file = record(tmp_path, "2015-01,2015-12,1000000")
        in_2015 = sum(90_000 * 0.018 * months / 12 for months in range(12))
        owed = 1_080_000 * (1 + 0.013 + 0.010) + in_2015
        assert summary(Parameters(earnings=file, birth_year=1958))["refund"] == owed // 10 * 10

    def test_future_interest_is_relative_to_a(self):
        # Paid in 2040, at 13%, by someone who turns 60 as 2050 begins.
        owed = sum(130_000 * 1.03 ** (9 + wait / 12) for wait in range(12))
        p = person(1990, 2040, 1, monthly_income=1_000_000, refund_interest=0.03)
        assert summary(p)["refund"] == owed // 10 * 10


class TestSpecialPension:
    def test_five_years_are_enough_for_those_who_were_too_old(self):
        right = case(person(1945, 1999, 6, monthly_income=2_000_000)).right
        assert right.qualifies
        assert right.earned // 10 * 10 == 233_700

    @pytest.mark.parametrize(
        ("born", "entry", "more", "qualifies"),
        [
            (1949, 1999, {"birth_month": 3}, True),
            (1949, 1999, {"birth_month": 4}, False),
            (1950, 1999, {}, False),
            (1950, 1996, {"member_type": "regional"}, True),
            (1950, 1996, {"member_type": "regional", "birth_month": 7}, False),
            (1951, 1996, {"member_type": "regional"}, False),
        ],
    )
    def test_who_was_too_old(self, born, entry, more, qualifies):
        assert (pension(born, entry, 6, **more) > 0) == qualifies

    def test_a_birthday_that_decides_it_is_asked_for(self):
        assert "give birth_month" in told(person(1949, 1999, 6))


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"monthly_income": "1000만원"}, "above the cap"),
        ({"monthly_income": 200_000}, "below the floor"),
        ({"discharge_year": 2030}, "not used without military_months"),
        ({"children": 3, "children_born": 2030}, "in place of children"),
        ({"military_months": 21, "discharge_year": 2009}, "June 2009"),
        ({"buy_back_months": 100}, "allow 24 of the 100"),
        (
            {
                "birth_year": 1955,
                "entry_year": 1988,
                "contribution_years": 20,
                "buy_back_months": 9,
            },
            "allow 0 of",
        ),
    ],
)
def test_what_is_not_taken_as_given_is_told(values, words):
    assert words in told(Parameters(**values))


@pytest.mark.parametrize("born", range(1945, 2006, 4))
def test_an_ordinary_member_of_any_age_is_told_nothing(born):
    entry = max(born + 25, 1988)
    p = person(born, entry, born + 60 - entry, monthly_income=2_500_000)
    assert p.notices() == []
    assert 500_000 < summary(p)["monthly_pension"] < 1_500_000


def test_a_record_that_runs_to_the_birthday_counts_in_full(tmp_path):
    p = Parameters(earnings=record(tmp_path, "2000-01,2024-05,2000000"), birth_year=1961)
    assert (summary(p)["service_months"], case(p).dates.year, p.notices()) == (293, 2024, [])
    member = case(p)
    assert member.a_part == pytest.approx(
        member.monthly_pension * A / (A + member.career.own_income), abs=10
    )


def test_a_record_can_be_carried_forward_to_60(tmp_path):
    file = record(tmp_path, "2010-01,2026-11,9000000")
    p = Parameters(earnings=file, birth_year=1980, birth_month=6, pay_until_60=True)
    assert summary(p)["service_months"] == 30 * 12 + 6
    assert "In 203 of the record's months" in told(p)


def test_the_services_record_gives_the_choices_and_its_warnings(tmp_path):
    file = tmp_path / "record.csv"
    file.write_text(
        "총 가입기간,144개월\n반환일시금 총 지급기간,36개월\n"
        "기간,기준소득월액,납부한 보험료,,납부하지 않은 보험료,,가입자의 종류,비고\n"
        ",,월수,금액,월수,금액,,\n"
        "1993-01 ~ 1995-12,600000,36개월,1296000,0개월,0,사업장,\n"
        "2001-07 ~ 2002-06,1000000,12개월,600000,0개월,0,지역,\n"
        "2013-01 ~ 2014-12,2000000,0개월,0,0개월,0,지역,납부예외\n"
        "2015-01 ~ 2025-12,2000000,132개월,23760000,0개월,0,사업장,\n",
        encoding="utf-8",
    )
    p = Parameters(earnings=file, birth_year=1970)
    added = results.choices(p)["months_added"].to_dict()
    assert added == {"buy_back": 24, "carry_on": 60, "repay_refund": 36}
    assert results.choices(p)["choice_cost"]["buy_back"] == pytest.approx(24 * 2_000_000 * 0.095)
    assert "1993-01" in told(p)
