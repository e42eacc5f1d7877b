import numpy as np
import pytest
from hypothesis import given, settings

from kpension.analysis import civil_service_fund as analysis
from kpension.analysis import civil_service_outlook as outlook
from kpension.analysis.civil_service_fund import Parameters, summary
from kpension.errors import InputError
from kpension.inputs.bundled import read_table
from kpension.inputs.studies import kim2000
from kpension.national.baseline import baseline
from tests.strategies import parameter_sets

P = Parameters()
ALWAYS_FINITE = [
    analysis.accounts,
    analysis.yearly_assumptions,
    analysis.band_assumptions,
    analysis.items,
    analysis.beneficiaries,
    analysis.pensioner_groups,
    analysis.pensioner_ages,
    analysis.subsidy,
    analysis.rates,
    analysis.fund_paths,
]


def first_change(**change):
    moved = (analysis.accounts(P.changed(**change)) != analysis.accounts(P)).any(axis=1)
    return moved.idxmax() if moved.any() else None


def test_the_paths_round_to_the_studys_tables_3_2_and_3_4():
    yearly, pay = analysis.yearly_assumptions(P), kim2000.economy()["pay_growth"]
    assert yearly["pay_growth"][pay.index].to_numpy() == pytest.approx(pay.to_numpy(), abs=0.0005)
    assert round(yearly["leavers"][2003]) == 30_306


@pytest.mark.parametrize(
    ("change", "year"),
    [
        ({"contribution_rate": 0.09}, 1999),
        ({"interest_scale": 1.1}, 1999),
        ({"pay_growth_shift": 0.01}, 2000),
        ({"annuity_take_up": 0.6}, 2003),
        ({"member_schedule": "2010:1,000,000"}, 2010),
        ({"junior_pension_age": 65}, 2016),
        ({"band_pay": "33:2,286,197", "member_shares": "0:12.78%"}, None),
    ],
)
def test_a_change_starts_in_its_year(change, year):
    assert first_change(**change) == year


@pytest.mark.parametrize("name", Parameters.declared())
def test_every_parameter_changes_the_accounts(name):
    declared = Parameters.declared()[name]
    value = declared.choices[-1] if declared.choices else declared.low
    if declared.kind == "schedule":
        value = {declared.years[0]: value}
    assert first_change(**{name: value}) is not None


def test_all_income_is_proportional_to_the_members_rate():
    doubled = summary(P.changed(contribution_rate=0.15))
    assert doubled["income_2030"] == pytest.approx(2 * summary(P)["income_2030"])
    assert doubled["outgo_2030"] == summary(P)["outgo_2030"]


def test_the_pay_as_you_go_rate_balances_its_year():
    rate = analysis.rates(P.changed(contribution_rate=0))["payg_rate"][2030]
    result = summary(P.changed(contribution_rate=rate))
    assert result["income_2030"] == pytest.approx(result["outgo_2030"])


def test_the_required_rate_given_as_a_parameter_keeps_the_fund():
    rate = summary(P)["required_rate"]
    assert summary(P.changed(contribution_rate=rate))["depletion_year"] is None
    assert summary(P.changed(contribution_rate=rate - 1e-6))["depletion_year"] == 2050


def test_no_rate_saves_a_fund_that_is_gone_in_1998():
    result = summary(P.changed(opening_fund=1e12))
    assert (result["depletion_year"], result["required_rate"]) == (1998, None)


def test_the_table_of_returns_is_interest_scale():
    fund = analysis.return_sensitivity(P)["fund_2050"][0.3]
    assert fund == pytest.approx(summary(P.changed(interest_scale=1.3))["fund_2050"])


def test_current_prices_follow_table_3_6():
    ratio = analysis.accounts(P, current_prices=True)["outgo"] / analysis.accounts(P)["outgo"]
    assert ratio.loc[:2000].tolist() == pytest.approx([1, 1.025, 1.025 * 1.028])


def test_a_cut_in_members_makes_that_many_leave():
    yearly = analysis.yearly_assumptions(P.changed(member_schedule={2010: 600_000}))
    assert yearly["leavers"][2010] == 865_894 - 600_000


def test_changed_shares_keep_their_sum():
    shares = analysis.band_assumptions(P.changed(member_shares={0: 0.5}))["member_share"]
    assert shares.sum() == pytest.approx(0.9995)
    assert shares["band_0"] / shares["band_5"] == pytest.approx(0.5 / 0.2222)


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"public_share": 0.8}, "more than the whole fund"),
        ({"band_service": "20:27"}, "at least 20 and under 25"),
        ({"band_pay": "20:1,000,000,22:2,000,000"}, "one band twice"),
        ({"commuted_years": "5:3"}, "commuted_years"),
    ],
)
def test_meaningless_combinations_are_refused(values, message):
    with pytest.raises(InputError, match=message):
        Parameters(**values)


def test_hindsight_deflates_by_actual_prices():
    # The reported fund, and the World Bank's inflation for 1999 and 2000.
    actual = analysis.hindsight(P)["actual"]
    assert actual["fund", 1998] == pytest.approx(47_844e8)
    assert actual["fund", 2000] == pytest.approx(17_752e8 / 1.00813 / 1.02259)
    assert actual["all_pensioners", 2024] == 691_753


def test_the_subsidy_of_2024_is_given_as_reported_and_in_the_projections_prices():
    # The press report, and the bundled inflation of 1999 to 2024 compounded separately.
    inflation = read_table("official/cpi_gdp.csv", index_col="year")["cpi_inflation_pct"]
    row = analysis.hindsight(P).loc["subsidy", 2024]
    assert row["as_reported"] == 74_712e8
    assert row["actual"] == pytest.approx(74_712e8 / (1 + inflation.loc[1999:2024] / 100).prod())
    assert row["projected"] == analysis.subsidy(P)["subsidy"][2024]


def test_a_larger_opening_fund_earns_more_in_1998():
    # Table 4.1 has 334.9 billion won on 6.2 trillion.
    interest = analysis.accounts(P.changed(opening_fund=2 * 6.2e12))["interest"][1998]
    assert interest == pytest.approx(2 * 334.9e9)


def test_hindsight_leaves_gaps_and_charts_only_outturns():
    assert not {2007, 2014} & set(analysis.hindsight(P).loc["subsidy"].index)
    charted = analysis.hindsight_path(P, "subsidy")["actual"].loc[2001:]
    assert charted.index[charted.isna()].tolist() == [2006, 2007, 2010, 2014, 2015, 2025]


def test_the_fund_did_not_run_out():
    # Net assets at the end of 2017, from the Government Employees Pension Service.
    assert analysis.hindsight(P).loc["fund", 2017]["as_reported"] == 109_510e8


def test_both_projections_are_set_side_by_side_in_todays_won():
    # Table 4.1 has income of 3,952.5 billion won in 2030, and the bundled inflation runs to 2025.
    inflation = read_table("official/cpi_gdp.csv", index_col="year")["cpi_inflation_pct"]
    since_1998 = (1 + inflation.loc[1999:2025] / 100).prod() / baseline().price_index(2025)
    both = analysis.beside_baseline(P)
    assert both["law_of_1999", 2030]["income"] == pytest.approx(39_525e8 * since_1998, rel=0.004)
    today = outlook.summary(outlook.Parameters())
    assert both["law_of_today", 2030]["balance"] == pytest.approx(-today["deficit_2030"])


def test_the_reforms_follow_the_statute():
    # 9% from each side buys 1.7% a year, or 51% in 30 years.
    reforms = analysis.reforms()
    assert reforms["payback_years"]["after_2015"] == pytest.approx(18 / 1.7)
    assert reforms["career_pension"]["after_2015"] == pytest.approx(0.51)


@settings(max_examples=10)
@given(parameter_sets(Parameters, band_service=None, welfare_share=0))
def test_any_allowed_values_give_finite_results(p):
    for table in ALWAYS_FINITE:
        assert np.isfinite(table(p).to_numpy(dtype=float)).all(), table.__name__
    assert (analysis.items(p) >= 0).all(axis=None)
    for table in (analysis.experiments, analysis.required_rates, analysis.return_sensitivity):
        assert all(value is None or np.isfinite(value) for value in table(p).to_numpy().flat)
