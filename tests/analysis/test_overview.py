import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kpension.analysis.overview import (
    EXPLORER,
    Parameters,
    case,
    comparisons,
    member,
    results,
    schemes,
    summary,
)
from kpension.errors import InputError
from kpension.law.levers import Levers
from kpension.resources import DATA
from tests.strategies import parameter_sets

TABLES = (
    member.by_period,
    member.steps,
    member.by_claim,
    member.earnings_test,
    member.credits,
    member.other_benefits,
    comparisons.by_service,
    comparisons.experiments,
    comparisons.by_version,
    EXPLORER.view,
)
# Most other rules are refused under an earlier law, so each kind of member is drawn apart.
PLAIN = {"work_income": 0, "dependent_spouse": False, "other_dependants": 0, "deferred_share": 1}
# Drawn freely, these dates would nearly always contradict one another.
UNDATED = dict.fromkeys(("children_born", "discharge_year", "refunded_months", "marriage_year"))
MEMBERS = parameter_sets(
    Parameters, military_months=0, children=0, **PLAIN, **UNDATED
) | st.sampled_from([0.5, 0.8, 1]).flatmap(
    lambda share: parameter_sets(Parameters, law="2025", deferred_share=share, **UNDATED)
)


def earnings_file(tmp_path, rows):
    path = tmp_path / "earnings.csv"
    path.write_text("year,monthly_income\n" + "".join(f"{y},{won}\n" for y, won in rows))
    return path


def test_the_default_member_gets_43_per_cent_of_a():
    result = summary(Parameters())
    assert result["monthly_pension"] == 1_373_200  # 0.43 x 3,193,511 = 1,373,209.73
    assert result["pension_age"] == 65


def test_monthly_pension_leaves_out_dependants_and_the_earnings_test():
    result = summary(Parameters(dependent_spouse=True, other_dependants=2, work_income=6_193_511))
    assert result["monthly_pension"] == 1_373_200
    assert result["pension_with_dependants"] == 1_432_820  # plus (306,630 + 2 x 204,360) / 12
    assert result["payment_at_pension_age"] == 1_073_200  # less 300,000, and no allowance


def test_credits_reach_every_table_of_the_member():
    # Eight years and two children make 120 months: 1.29 x 2 x 3,193,511 / 24 = 343,302.4.
    p = Parameters(contribution_years=8, children=2)
    assert member.by_claim(p)["lasting_pension"][0] == 343_300
    assert member.earnings_test(p)["pension_paid"].iloc[0] == 343_300


def test_a_partial_deferral_shows_the_factor_of_the_whole_pension():
    factors = member.by_claim(Parameters(deferred_share=0.5))["claim_factor"]
    assert factors[[-60, 60]].tolist() == pytest.approx([0.7, 1 + 0.36 / 2])


def test_the_example_history_equals_a_plain_loop_over_the_laws_tables():
    limits = pd.read_csv(DATA / "law/indexed/income_limits.csv", comment="#")
    factors = pd.read_csv(DATA / "law/indexed/revaluation.csv", comment="#", index_col=0)["factor"]
    history = DATA / "examples/earnings.csv"
    months = []
    for start, end, earned in pd.read_csv(history, comment="#").itertuples(index=False):
        for month in pd.period_range(start, end, freq="M"):
            in_force = limits[limits["from"] <= str(month)].iloc[-1]
            insured = min(max(earned, in_force["floor"]), in_force["cap"])
            months.append((month.year, insured * factors[month.year]))
    a, b = 3_193_511, np.mean([income for _, income in months])

    def yearly(year):
        if year < 1999:
            return 2.4 * (a + 0.75 * b)
        return (1.8 if year < 2008 else 1.5 - 0.015 * (year - 2008)) * (a + b)

    pension = sum(yearly(year) for year, _ in months) / 240 / 12
    assert summary(Parameters(earnings=history))["monthly_pension"] == pension // 10 * 10


def test_b_is_not_capped_but_a_file_of_earnings_is(tmp_path):
    given = summary(Parameters(monthly_income=9e6, entry_year=2027, contribution_years=20))
    assert given["monthly_pension"] == 1_310_800  # 1.29 x 12,193,511 / 12
    file = earnings_file(tmp_path, [(year, 9_000_000) for year in range(2027, 2047)])
    # The Service's figure for 20 years at the cap.
    assert summary(Parameters(earnings=file))["monthly_pension"] == 1_051_720


def test_earnings_from_before_the_scheme_are_refused_naming_file_law_and_date(tmp_path):
    with pytest.raises(InputError, match=r"earnings\.csv.*198[78]"):
        Parameters(earnings=earnings_file(tmp_path, [(1987, 500_000), (1988, 500_000)]))


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"law": "1998", "claim_shift_months": 12}, "deferral.*1998 law"),
        ({"law": "2007", "children": 1}, "child credit.*2007 law"),
        ({"member_type": "regional", "entry_year": 1990}, "regional rate for 1990"),
        ({"entry_year": 1990, "birth_year": 1995}, "born in 1995"),
        ({"birth_year": 2000, "children_born": 2005}, "cannot have had a child"),
        ({"marriage_year": 2040, "divorce_year": 2030}, "comes before"),
        ({"refunded_months": 12, "refunded_from": 2030}, "cannot have been refunded"),
    ],
)
def test_combinations_outside_the_law_are_refused(values, message):
    with pytest.raises(InputError, match=message):
        Parameters(**values)


def test_schemes_have_the_statutory_pensions_for_thirty_years():
    pensions = schemes.schemes()["compared_pension"]
    assert pensions["national_then"] == pytest.approx(0.6 * 30 / 40)
    assert pensions["national_now"] == pytest.approx(0.43 * 30 / 40)
    assert pensions["military_then"] == pensions["civil_service_then"] == pytest.approx(0.7)


def test_once_phased_in_the_reform_is_13_for_9_and_43_for_40():
    rises = comparisons.reform_by_entry(Parameters()).loc[2033]
    assert rises.tolist() == pytest.approx([13 / 9 - 1, 43 / 40 - 1])


@settings(max_examples=30)
@given(MEMBERS)
def test_any_member_has_finite_tables_that_add_up(p):
    result = summary(p)
    assert all(np.isfinite(table(p).to_numpy(dtype=float)).all() for table in TABLES)
    steps = member.steps(p)["monthly_amount"]
    assert steps.iloc[:-1].sum() == pytest.approx(result["pension_with_dependants"], abs=1e-6)
    assert -10 < steps["rounding"] < 1e-5
    assert member.by_period(p)["earned"].sum() == pytest.approx(steps["earned"])
    assert 0 <= result["monthly_pension"] <= case(p).right.ceiling + 1e-6
    assert all(notice.ko and notice.en for notice in p.notices())
    assert (results.choices(p)["months_added"] > 0).all()
    assert not (result["monthly_pension"] and result["refund"])
    if not p.differences().keys() & Levers.declared().keys() - {"law"}:  # a reform may give nothing
        assert result["monthly_pension"] or result["refund"]


@pytest.mark.parametrize("birth_year", [1930, 1970, 2016])
def test_a_career_must_fit_the_year_of_birth(birth_year):
    with pytest.raises(InputError, match="2026 to 2065 cannot belong"):
        Parameters(birth_year=birth_year, career="2026-2065:300만")
