import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings

from kpension.analysis import lifetime_replacement as analysis
from kpension.analysis.lifetime_replacement import Parameters, summary
from kpension.errors import InputError
from kpension.inputs import demography
from kpension.inputs.bundled import read_table
from kpension.inputs.studies import shin2014
from kpension.law.indexed import price_year
from kpension.resources import DATA
from tests.strategies import parameter_sets

P, YEAR = Parameters(), price_year()
TABLES = [
    analysis.pensions,
    analysis.definitions,
    analysis.payment_values,
    analysis.levels,
    analysis.total_by_age,
    analysis.deaths,
    analysis.quantiles,
    analysis.horizons,
    analysis.holding,
    analysis.lifetime_rates,
    analysis.experiments,
    analysis.steps_to_today,
]


def test_the_headlines_are_those_of_the_study():
    # Its abstract and section 3.2.
    men, women = summary(P), summary(P.changed(sex="female"))
    assert men["lifetime_rate"] == pytest.approx(0.383, abs=0.001)
    assert men["first_year_rate"] == pytest.approx(0.445, abs=0.001)
    assert women["lifetime_rate"] == pytest.approx(0.411, abs=0.002)
    assert (men["life_expectancy"], women["life_expectancy"]) == pytest.approx(
        (21.5, 26.5), abs=0.05
    )
    assert analysis.survival_deviation(P) == pytest.approx(9.03, abs=0.005)


def test_today_matches_a_life_followed_year_by_year():
    # A separate derivation: a woman of 30 this year, with 1.29 from the Act of 2025.
    table, index = demography.life_table("female", YEAR), shin2014.income_index()["female"]
    account = 0.0
    for year, age in enumerate(range(30, 65)):
        income = index[age] * 1.04**year if age < 60 else 0
        account = (account + (1 / 12 + 0.09) * income) * 1.05
    wage = 1.04**34
    career = index.loc[30:].mean() * wage
    national = 1.29 * (wage + career) * 30 / 20 / 12
    alive = table.survivors[65:] / table.survivors[65]
    private = account / sum(chance / 1.05**t for t, chance in enumerate(alive))
    values = [(national * 1.03**t + private) / 1.02**t / career for t in range(len(alive) - 1)]
    levels = np.array([np.mean(values[: k + 1]) for k in range(len(values))])
    deaths = alive[:-1] - alive[1:]

    case = P.changed(
        sex="female", contribution_years=30, investment_return=0.05, discount_rate=0.02
    )
    result = summary(analysis.today(case))
    assert result["lifetime_rate"] == pytest.approx(levels @ deaths, rel=1e-10)
    variance = levels**2 @ deaths - (levels @ deaths) ** 2
    assert result["lifetime_rate_sd"] == pytest.approx(variance**0.5, rel=1e-6)
    assert analysis.claim_year(analysis.today(case)) == YEAR + 35


def test_an_average_earner_gets_the_statutory_43_per_cent():
    case = analysis.today(P.changed(contribution_years=40, income_profile="flat"))
    rates = analysis.definitions(case).loc["male", "national"]
    assert rates.tolist() == pytest.approx([0.43] * 3)


def test_income_above_the_cap_earns_no_national_pension():
    high, higher = (P.changed(income_profile="flat", income_scale=scale) for scale in (2.5, 3))
    assert analysis.pensions(high)["national"].equals(analysis.pensions(higher)["national"])


def test_paying_the_holding_rate_holds_the_first_years_level():
    result = summary(P)
    paid = P.changed(
        individual_contribution_rate=result["long_life_holding_rate"], benefit_years=35
    )
    assert summary(paid)["period_rate"] == pytest.approx(result["first_year_rate"])


def test_the_holding_rate_is_never_negative():
    assert summary(P.changed(inflation=0.08, discount_rate=0))["long_life_holding_rate"] == 0


def test_an_extra_point_of_discount_is_the_same_as_a_higher_rate():
    pd.testing.assert_frame_equal(
        analysis.payment_values(P, 0.01), analysis.payment_values(P.changed(discount_rate=0.04))
    )


def test_the_last_row_of_deaths_holds_everyone_who_reaches_100():
    # The study's table 3.2, multiplied out.
    q = read_table("studies/shin2014/inputs/mortality.csv", index_col="age")["female"]
    deaths = analysis.deaths(P)["female"]
    assert (deaths.index[-1], deaths.sum()) == (100, pytest.approx(1))
    assert deaths[100] == pytest.approx((1 - q.loc[:99]).prod())


def test_the_steps_reach_today():
    steps = analysis.steps_to_today(P)["lifetime_rate"]
    assert steps["male", "as_assumed"] == summary(P)["lifetime_rate"]
    assert steps["male", "current_table"] == summary(analysis.today(P))["lifetime_rate"]


def test_the_baseline_starts_from_the_same_pension_and_discounts_it_more():
    today = analysis.definitions(analysis.today(P)).loc["male", "national"]
    valued = analysis.on_baseline(P)
    assert valued.first_year_rate == pytest.approx(today["first_year_rate"])
    assert valued.lifetime_rate < today["lifetime_rate"]


def test_a_users_life_table_replaces_the_studys():
    file = DATA / "examples" / "life_table.csv"
    expected = demography.life_table("male", None, file).expectancy(60)
    assert summary(P.changed(life_table=file))["life_expectancy"] == pytest.approx(expected)


def test_an_unreadable_life_table_is_refused_at_once(tmp_path):
    (file := tmp_path / "table.csv").write_text("name,colour\nrose,red\n")
    with pytest.raises(InputError, match=r"table\.csv"):
        Parameters(life_table=file)


@pytest.mark.parametrize("name", [n for n, d in Parameters.declared().items() if d.kind != "file"])
def test_every_parameter_changes_the_summary(name):
    declared, base = Parameters.declared()[name], P.changed(contribution_years=39)
    value = declared.choices[-1] if declared.choices else declared.high
    assert summary(base.changed(**{name: value})) != summary(base)


@settings(max_examples=10)
@given(parameter_sets(Parameters))
def test_any_allowed_values_give_finite_and_consistent_results(p):
    for table in TABLES:
        assert np.isfinite(table(p).to_numpy(dtype=float)).all(), table.__name__
    rates = analysis.lifetime_rates(p)
    assert (rates["lifetime_rate_sd"] <= rates["summed_sd"] + 1e-12).all()
    # The law's ceiling on the pension is not applied, because it cannot bind.
    assert (analysis.definitions(p).xs("national", level="pillar")["first_year_rate"] < 1).all()
    held = analysis.holding(p).xs("total", level="pillar")["level"][p.sex]
    assert (held >= summary(p)["first_year_rate"] - 1e-12).all()


def test_the_rate_against_final_earnings_follows_the_studys_example():
    """Section 3.1: from 30 to 59 all members' index averages 1.06, and ends at 0.80."""
    p = P.changed(income_profile="all_members", contribution_years=30)
    result, table = summary(p), analysis.TABLES["definitions"](p).loc["male"]
    assert result["final_earnings_rate"] / result["lifetime_rate"] == pytest.approx(
        1.06 / 0.80, abs=0.005 / 0.80
    )
    assert table.loc["over_final", "lifetime_rate"] == pytest.approx(result["final_earnings_rate"])


def test_each_sex_has_its_own_final_earnings():
    """The text's mean indices from 40 are 1.25 and 0.71; table 3.1 ends at 0.91 and 0.63."""
    table = analysis.TABLES["definitions"](P)
    scale = table.xs("over_final", level="pillar") / table.xs("total", level="pillar")
    assert list(scale.loc["female"]) == pytest.approx([0.71 / 0.63] * 3, rel=0.01)
    assert list(scale.loc["male"]) == pytest.approx([1.25 / 0.91] * 3, rel=0.02)
