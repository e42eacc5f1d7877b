"""Identities, and what each change of law or population may and may not touch."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings

from kpension.analysis import outlook
from kpension.analysis.outlook import Parameters, case, results, sensitivity, tables
from kpension.errors import InputError
from kpension.fund.cohorts import total
from kpension.inputs.demography import population
from kpension.law.indexed import average_income
from kpension.national import flows, model, people, runs, valuation
from kpension.national.assumptions import Behaviour, Demographics
from kpension.national.baseline import baseline
from kpension.national.targets import with_lever
from tests.strategies import parameter_sets

P = Parameters()
OLD_LAW = Parameters(law="2007")


def population_file(folder, year, scale=1.0):
    counts = population(min(year, 2100))
    table = {"year": year, "age": range(111), "male": counts.male, "female": counts.female}
    frame = pd.DataFrame(table)
    frame[["male", "female"]] = (frame[["male", "female"]] * scale).round()
    frame.to_csv(path := folder / "population.csv", index=False)
    return path


def test_the_demography_has_the_valuations_fertility_life_expectancy_and_migration():
    demography = case.inputs(P.changed(horizon=2120)).demography
    assert demography.fertility.sum(axis=-1)[[0, 1, 7, 23, 97]] == pytest.approx(
        [0.73, 0.70, 0.96, 1.21, 1.21]
    )
    assert total(demography.migration)[[0, 7, 97]] == pytest.approx([43e3, 46e3, 40e3])
    # Those counted at age 0 live that year, and one more for each that they survive.
    lives = 1 + np.cumprod(1 - demography.mortality, axis=-1).sum(axis=-1).mean(axis=-1)
    assert lives[[0, 47, 97]] == pytest.approx([84.3, 91.2, 91.2], abs=0.15)


def test_the_long_run_fertility_is_reached_from_the_same_trough():
    years = np.array([2023, 2024, 2046, 2100])
    assert people.total_fertility(Demographics(fertility=1.8), years) == pytest.approx(
        [0.73, 0.70, 1.8, 1.8]
    )


def test_the_wage_level_agrees_with_the_announced_a_to_which_it_was_not_fitted():
    reported = model.base_wage(Behaviour()) * valuation.membership_mix(np.array([2023]))[2][0]
    assert reported / 12 == pytest.approx(average_income(2024), rel=0.04)


def test_the_fund_rolls_forward_in_current_prices():
    money = outlook.finances(P).loc[:2060]
    money = money.mul(valuation.price_level(money.index.to_numpy()), axis=0)
    balance = money.contributions + money.investment_income - money.outgo
    np.testing.assert_allclose(money.fund, 890.5e12 + balance.cumsum())


def test_fertility_reaches_members_after_18_years_and_longevity_reaches_pensioners():
    base = outlook.people_by_year(P)
    births = outlook.people_by_year(P.changed(fertility=1.8)) / base
    np.testing.assert_allclose(births.members.loc[:2042], 1)
    assert (births.members.loc[2043:] > 1).all()
    np.testing.assert_allclose(births.pensioners.loc[:2084], 1)
    lives = outlook.people_by_year(P.changed(life_expectancy_shift=3)) / base
    assert lives.pensioners[2080] > 1.08 > 1.01 > lives.members[2080] > 1


def test_the_reform_touches_only_service_from_2026():
    gain = tables.reform_by_cohort(P)["pension_gain"]
    assert not gain.loc[:1966].any()  # 60 by 2026
    assert (gain.loc[1967:] > 0).all()
    np.testing.assert_allclose(gain.loc[2010:], 43 / 40 - 1)
    before, after = (results.gross_debts(p, 2093)["accrued_debt"] for p in (OLD_LAW, P))
    np.testing.assert_allclose(after.loc[:2025], before.loc[:2025], rtol=1e-12)
    assert after[2026] > before[2026]


def test_the_reforms_flows_are_four_points_at_once_and_three_fortieths_in_the_end():
    long = P.changed(horizon=2120)
    added = tables.reform_flows(long)
    assert added.added_contributions[[2025, 2026, 2033]].tolist() == pytest.approx([0, 0.005, 0.04])
    old = long.changed(law="2007")
    before, refunds = outlook.finances(old).payg_rate, results.benefit_shares(old).lump_sum
    # Pensions rise as 43 to 40, and refunds as 13 to 9.
    rise = 3 / 40 * (1 - refunds[2120]) + 4 / 9 * refunds[2120]
    assert added.added_benefits[2120] / before[2120] == pytest.approx(rise, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "lines"),
    [
        ({}, ["after_reform", "before_reform"]),
        ({"law": "2007"}, ["before_reform"]),
        ({"contribution_schedule": "2035:15%"}, ["this_run", "before_reform"]),
    ],
)
def test_the_explorer_shows_the_fund_beside_the_old_laws(changes, lines):
    p = P.changed(**changes)
    view = outlook.EXPLORER.view(p)
    assert list(view) == lines
    view = outlook.EXPLORER.released_view(p)  # in the model's prices, as old captions say
    assert outlook.EXPLORER.view(p).equals(view * baseline().from_model_prices)
    assert (view[lines[0]] == outlook.finances(p).fund).all()
    assert (view.before_reform == outlook.finances(OLD_LAW).fund).all()


def test_halved_claiming_rates_leave_the_early_pensions_that_tables_2_and_4_imply():
    # Kim et al. (2011): 34,792 of 224,495 claim early, at the ages of table 4.
    shares = np.array([962, 328, 325, 292, 233]) / 2140 * 34_792 / 224_495
    waiting, halved, paid = 1.0, 1.0, np.zeros(2)
    for share, factor in zip(shares, (0.70, 0.76, 0.82, 0.88, 0.94), strict=True):
        rate = share / waiting
        paid += factor * np.array([share, halved * rate / 2])
        waiting, halved = waiting - share, halved * (1 - rate / 2)
    ratios = tables.early_claims(P)["early_pensions", "ratio_50"]
    assert ratios[2093] == pytest.approx(paid[1] / paid[0], abs=0.002)
    assert ratios[2026] == 1 > ratios[2027]


def test_the_two_halves_of_the_reform_make_the_2025_law():
    cases = tables.reform_cases(P)
    accrual = cases["accrual_only"].replacement_schedule
    both = cases["contributions_only"].changed(replacement_schedule=accrual)
    pd.testing.assert_frame_equal(outlook.finances(both), outlook.finances(P), rtol=1e-9)


def test_accrued_debt_is_the_value_of_what_a_scheme_that_stops_accruing_pays():
    closed = P.changed(replacement_schedule={2026: 0.0}, contribution_schedule={2026: 0.0})
    benefits = case.accounts(closed, 2140).benefits[3:]
    expected = (benefits / 1.03 ** np.arange(1, len(benefits) + 1)).sum()
    owed = results.debts(P.changed(discount_rate=0.03))
    assert owed["gross_debt"]["accrued_debt"] == pytest.approx(expected, rel=1e-6)


def real_discounts(last):
    """From 2026, at the valuation's printed nominal returns less its 2% of inflation."""
    years = np.arange(2026, last + 1)
    periods = [years < 2031, years < 2041, years < 2061, years < 2081]
    return np.cumprod(1.02 / (1 + np.select(periods, [0.049, 0.046, 0.045, 0.044], 0.045)))


def test_open_debt_is_70_years_of_shortfalls_at_the_real_return():
    money = outlook.finances(P.changed(horizon=2095)).loc[2026:]
    expected = (money.benefits - money.contributions) @ real_discounts(2095)
    assert results.debts(P).gross_debt["open_debt"] == pytest.approx(expected)


def test_members_debt_is_the_net_flows_of_everybody_aged_18_or_more():
    run = flows.by_cohort(case.reform(P), case.assumptions(P), 2125)
    rates = np.clip(9 + 0.5 * (run.years - 2025), 9, 13) / 100
    net = (run.benefits - run.payroll * rates[:, None, None]).sum(axis=1)
    by_year = [net[year - 2023, year - 2007 :].sum() for year in range(2026, 2126)]
    expected = by_year @ real_discounts(2125)
    assert results.debts(P).gross_debt["members_debt"] == pytest.approx(expected)


def test_gdp_grows_as_printed_and_moves_with_payroll():
    central, faster = case.gdp(P), case.gdp(P.changed(wage_shift=0.01))
    assert central[17] == pytest.approx(2401e12 * 1.019**7 * 1.013**10 * (1 - 0.00163) ** 17)
    assert faster[17] / central[17] == pytest.approx((1.029 / 1.019) ** 17)


@pytest.mark.parametrize(
    ("name", "column", "value"),
    [
        ("fertility_schedule", "fertility", 0.55),
        ("life_expectancy_schedule", "life_expectancy", 95),
        ("migration_schedule", "net_migration", -30_000),
        ("wage_growth_schedule", "wage_growth", -0.01),
        ("return_schedule", "nominal_return", 0.07),
    ],
)
def test_a_schedule_replaces_its_path_from_its_year(name, column, value):
    p = P.changed(**{name: {2030: value}})
    entered, central = results.assumed_paths(p), results.assumed_paths(P)
    np.testing.assert_allclose(entered[column].loc[2030:], value)
    pd.testing.assert_frame_equal(entered.drop(columns=column), central.drop(columns=column))
    money, before = outlook.finances(p), outlook.finances(P)
    pd.testing.assert_frame_equal(money.loc[:2029], before.loc[:2029])
    assert money.fund[2055] != pytest.approx(before.fund[2055], rel=1e-3)


def test_the_engine_gets_the_demographic_schedules():
    entered = {"fertility": 0.55, "life_expectancy": 95, "migration": -30_000}
    p = P.changed(**{f"{name}_schedule": {2030: value} for name, value in entered.items()})
    d = case.inputs(p).demography
    lives = 1 + np.cumprod(1 - d.mortality[7], axis=-1).sum(axis=-1).mean()
    assert (d.fertility[7].sum(), d.migration[7].sum()) == pytest.approx((0.55, -30_000))
    assert lives == pytest.approx(95, abs=0.15)
    assert p.notices() == []


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"fertility": 1.5, "fertility_schedule": "2040:1"}, "From 2040 the path"),
        ({"start_from_actual_fund": True, "return_schedule": "2024:9%"}, "the actual one"),
        ({"migration_schedule": "2024:-200000", "fertility": 0.5}, "less emigration"),
    ],
)
def test_a_value_that_is_not_taken_as_given_has_a_notice(changes, words):
    (notice,) = P.changed(**changes).notices()
    assert words in notice.en


def test_emigration_cannot_be_scaled_beyond_its_range():
    with pytest.raises(InputError, match="migration_scale"):
        Parameters(migration_schedule="2030:-100000", migration_scale=3)


def test_the_actual_fund_changes_no_benefit_and_no_later_return():
    actual, projected = case.accounts(P.changed(start_from_actual_fund=True)), case.accounts(P)
    assert actual.reserve().fund[2] * 1.02**2 == pytest.approx(1458e12)
    assert (actual.benefits == projected.benefits).all()
    later = [run.financing.economy.real_return[3:] for run in (actual, projected)]
    assert (later[0] == later[1]).all()


def test_a_longer_horizon_leaves_earlier_years_alone():
    longer = outlook.finances(P.changed(horizon=2120))
    pd.testing.assert_frame_equal(longer.loc[:2093], outlook.finances(P))
    assert longer.index[-1] == 2120


def test_the_required_rate_leaves_one_years_outgo_at_the_start_of_2093():
    rate = outlook.summary(P)["required_rate"]
    money = outlook.finances(P.changed(contribution_schedule={2025: rate}))
    assert money.fund[2092] / 1.02 == pytest.approx(money.outgo[2093], rel=1e-4)


@pytest.mark.parametrize(
    ("lever", "weaker"),
    [
        ("contribution_rate", -1e-4),
        ("replacement_rate", 1e-4),
        ("pension_age", -0.01),
        ("return_shift", -1e-5),
    ],
)
def test_each_lever_just_keeps_the_fund_when_run_as_a_parameter(lever, weaker):
    p = P.changed(target_year=2075)
    value = outlook.solve(p, lever, "solvent").value
    years = [
        runs.turning_years(
            runs.accounts(with_lever(case.reform(p), lever, setting, 2027), case.assumptions(p))
        )["depletion_year"]
        for setting in (value, value + weaker)
    ]
    assert years == [2076, 2075]


def test_no_rate_helps_once_the_fund_has_gone():
    late = Parameters(law="1988", rate_from=2050, change_from=2050)
    assert outlook.summary(late)["required_rate"] is None
    assert outlook.solve(late, "contribution_rate", "solvent").status == "unreachable"


def test_an_unknown_lever_or_goal_is_refused():
    with pytest.raises(InputError, match="pension_age"):
        outlook.solve(P, "pension_ages", "solvent")
    with pytest.raises(InputError, match="solvent"):
        outlook.solve(P, "pension_age", "solvency")


@pytest.mark.parametrize("year", [2020, 2023, 2026])
def test_a_population_file_scales_members_and_pensioners(tmp_path, year):
    p = Parameters(population=population_file(tmp_path, year, 1.1))
    change = outlook.people_by_year(p).loc[2023] / outlook.people_by_year(P).loc[2023]
    assert change[["members", "pensioners"]].tolist() == pytest.approx([1.1, 1.1], rel=1e-4)
    assert any(f"of {year} was moved" in notice.en for notice in p.notices()) == (year != 2023)


@pytest.mark.parametrize(
    ("name", "people_in_2023"),
    [
        ("kosis_population_1960_2072_utf8.csv", 51_712_619),
        ("kosis_population_2017_2027_cp949.csv", 51_558_034),
    ],
)
def test_a_kosis_download_starts_the_projection_from_its_2023(sample, name, people_in_2023):
    # The expected totals are the files' own rows for all ages.
    p = Parameters(population=sample(name))
    assert outlook.people_by_year(p).population[2023] == pytest.approx(people_in_2023)
    assert results.outcome(p)["depletion_year"] == results.outcome(P)["depletion_year"]


def test_an_edited_population_file_is_read_again(tmp_path):
    def figures(scale):
        p = Parameters(population=population_file(tmp_path, 2023, scale))
        return case.accounts(p).payroll[0], results.required_rate(p, 2027)

    (payroll, rate), (smaller_payroll, lower_rate) = figures(1.0), figures(0.6)
    assert smaller_payroll / payroll == pytest.approx(0.6, rel=1e-4)
    assert lower_rate < rate  # the same fund, for fewer people


@pytest.mark.parametrize(
    ("year", "scale", "words"), [(2060, 1, "within 10 years"), (2023, 0.2, "whole")]
)
def test_a_population_of_a_distant_year_or_one_region_is_refused(tmp_path, year, scale, words):
    with pytest.raises(InputError, match=words):
        Parameters(population=population_file(tmp_path, year, scale))


@settings(max_examples=8, deadline=None)
@given(parameter_sets(Parameters, paths=4))
def test_any_allowed_parameters_give_finite_results(p):
    spread = outlook.simulate(p)
    frames = [
        results.assumed_paths(p),
        outlook.finances(p),
        outlook.people_by_year(p),
        results.debts(p),
        tables.early_claims(p),
        sensitivity.risks(spread),
        *sensitivity.fans(spread).values(),
    ]
    assert all(np.isfinite(frame.to_numpy()).all() for frame in frames)
    assert all(value is None or np.isfinite(value) for value in outlook.summary(p).values())
    assert tables.solutions(p).notna().all(axis=None)
