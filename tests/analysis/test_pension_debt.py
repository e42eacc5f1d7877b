"""Expected values come from Choi and Cho (1999), or from what a definition implies."""

import numpy as np
import pytest
from hypothesis import example, given, settings
from numpy.testing import assert_allclose

from kpension.analysis import pension_debt as analysis
from kpension.analysis.pension_debt import Parameters, sensitivity
from kpension.analysis.pension_debt.case import contribution_rates
from kpension.analysis.pension_debt.parameters import FITTED
from kpension.analysis.pension_debt.results import run
from kpension.errors import InputError
from kpension.inputs.studies.choi1999_projection import BASE_YEAR
from kpension.resources import DATA
from tests.strategies import parameter_sets

BASE = Parameters()
TABLES = (
    analysis.paths,
    analysis.population,
    analysis.head_counts,
    analysis.new_pensions,
    analysis.finances,
    analysis.accrued_debt,
    analysis.short_cuts,
    analysis.definitions,
)


@pytest.mark.parametrize("change", [{"return_shift": 0.02}, {"contribution_rate": 0.2}])
def test_return_and_contribution_rate_leave_gross_debt_unchanged(change):
    before, after = (analysis.accrued_debt(p) for p in (BASE, BASE.changed(**change)))
    assert after["gross_debt"].equals(before["gross_debt"])
    assert after["net_debt"][2040] < before["net_debt"][2040]


def test_the_discount_rate_moves_debt_but_not_the_fund():
    before, after = (analysis.accrued_debt(p) for p in (BASE, BASE.changed(discount_shift=-0.01)))
    assert after["fund"].equals(before["fund"])
    assert (after["gross_debt"] > before["gross_debt"]).all()


def test_a_lower_benefit_level_spares_survivors():
    before, after = (run(p)[1] for p in (BASE, BASE.changed(replacement_rate=0.4)))
    assert_allclose(after.old_age.awarded, before.old_age.awarded * 2 / 3)
    assert_allclose(after.survivor.paid, before.survivor.paid)


def test_the_2007_law_touches_only_later_service():
    """Its level is 60% to 2007 and 40% from 2028, so a wholly later career earns two thirds."""
    level = analysis.new_pensions(BASE.changed(law="2007")) / analysis.new_pensions(BASE)
    assert_allclose(level.loc[:2007], 1)
    assert_allclose(level.loc[2076:], 2 / 3)


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, [0.09, 0.09, 0.09, 0.09]),
        ({"contribution_rate": 0.2}, [0.09, 0.10, 0.15, 0.20]),
        ({"contribution_rate": 0.05}, [0.09, 0.05, 0.05, 0.05]),
        ({"contribution_schedule": {2020: 0.12, 2031: 0.14}}, [0.09, 0.09, 0.12, 0.12]),
    ],
)
def test_contribution_path(change, expected):
    rates = contribution_rates(BASE.changed(**change))
    assert_allclose(rates[0, np.array([2009, 2010, 2020, 2030]) - BASE_YEAR], expected)
    assert_allclose(rates[1, 1:8], np.arange(3, 10) / 100)  # table IV-7


def test_the_2025_law_brings_its_contribution_rises():
    """Half a point a year from 2026 to 13% in 2033, by the amended Act; a higher target stays."""
    years = np.array([2025, 2026, 2033, 2080]) - BASE_YEAR
    assert_allclose(
        contribution_rates(BASE.changed(law="2025"))[1, years], [0.09, 0.095, 0.13, 0.13]
    )
    higher = BASE.changed(contribution_rate=0.15)
    assert_allclose(contribution_rates(higher.changed(law="2025")), contribution_rates(higher))


def test_the_sex_ratio_at_birth_is_that_of_table_iv_4():
    births = run(BASE)[1].population[np.array([2000, 2020, 2080]) - BASE_YEAR, :, 0]
    assert_allclose(births[:, 0] / births[:, 1], [1.10, 1.06, 1.06])


def test_late_years_are_not_cut_short():
    """Nobody who is a member at the horizon is alive when the projection ends."""
    projection = run(BASE)[1]
    youngest = np.flatnonzero(projection.members.sum(axis=(0, 1, 2)))[0]
    assert projection.years[-1] - 2080 >= projection.population.shape[-1] - youngest


def test_nobody_is_both_a_member_and_an_old_age_pensioner():
    scheme = run(BASE)[0].scheme
    assert (scheme.member_rate + scheme.old_age.rate).sum(axis=0).max() <= 1


def test_head_counts_follow_demography_and_the_pension_age():
    base = analysis.head_counts(BASE).loc[2080]
    fewer_births = analysis.head_counts(BASE.changed(fertility_shift=-0.5)).loc[2080]
    later = analysis.head_counts(BASE.changed(pension_age=70)).loc[2080]
    assert fewer_births["all_members"] < 0.8 * base["all_members"] < later["all_members"]
    assert later["old_age_pensioners"] < 0.9 * base["old_age_pensioners"]


def test_actual_demography_follows_statistics_koreas_count():
    """Only 2023 sets the migration; the other years are a check."""
    people = analysis.population(BASE.changed(demography="all_actual"))["population"]
    assert people[2023] == pytest.approx(51.7e6)
    assert_allclose(people[[2005, 2010, 2015, 2020]], [48.2e6, 49.6e6, 51.0e6, 51.8e6], rtol=0.02)


def test_hindsight_has_statistics_koreas_fertility_and_life_expectancy():
    """Its vital statistics: 1.085 children in 2005, and 80.6 and 86.4 years in 2023."""
    actual = analysis.demography_against_outturn().xs("actual", level="case")
    assert actual[2005]["fertility"] == 1.085
    assert actual[2023][["birth_male", "birth_female"]].tolist() == [80.6, 86.4]
    swapped = BASE.changed(demography="all_actual")
    assert analysis.paths(swapped)["fertility"][2005] == pytest.approx(1.085)
    assert_allclose(analysis.life_expectancy(swapped).loc[2023][:2], [80.6, 86.4], atol=0.01)


def test_the_share_of_women_and_the_entry_age_are_the_studys():
    """Table IV-12 has 2,664,807 women to 7,795,658 men; working ages start at 15."""
    assert (BASE.women_take_up, BASE.entry_age) == (0.342, 15)


def test_a_pension_from_service_is_the_formula_on_the_last_years_earnings():
    """Table IV-9 gives workplace women 21 years in 2080, which they earn at 44 to 64."""
    p = BASE.changed(pensions_from_service=True)
    inputs, projection = run(p)
    t = 2080 - BASE_YEAR
    earnings = inputs.scheme.wage_profile[0, 0, 1, 44:65].mean() * inputs.economy.wage[t]
    expected = 0.015 * 21 * earnings / projection.average_wage[t]
    assert analysis.new_pensions(p)["workplace_female"][2080] == pytest.approx(expected)


def test_the_stated_formula_adds_the_average_wage_to_own_earnings():
    """0.3 (A + B) n / 40 over A, for the same women; a level of 40% makes the 0.3 a 0.2."""
    p = BASE.changed(stated_formula=True)
    inputs, projection = run(p)
    t = 2080 - BASE_YEAR
    a = projection.average_wage[t]
    b = inputs.scheme.wage_profile[0, 0, 1, 44:65].mean() * inputs.economy.wage[t]
    for level, constant in {0.6: 0.3, 0.4: 0.2}.items():
        found = analysis.new_pensions(p.changed(replacement_rate=level))["workplace_female"][2080]
        assert found == pytest.approx(constant * (a + b) * 21 / 40 / a)


def test_two_formulas_for_new_pensions_are_refused():
    with pytest.raises(InputError, match="only one"):
        Parameters(stated_formula=True, pensions_from_service=True)


def test_collection_scales_revenue_and_its_costs_but_no_rate_or_right():
    """The appendix, section 5: what is collected is what is due times the collection rate."""
    p = BASE.changed(collection_rate=0.8, running_cost=0.05)
    before, after = (analysis.finances(case).loc[2000:] for case in (BASE, p))
    assert_allclose(after["contributions"], 0.8 * before["contributions"])
    assert_allclose(after["running_costs"], 0.05 * after["contributions"])
    assert analysis.paths(p).equals(analysis.paths(BASE))
    assert analysis.accrued_debt(p)["gross_debt"].equals(analysis.accrued_debt(BASE)["gross_debt"])
    before, after = (analysis.definitions(case).loc[2000:] for case in (BASE, p))
    for column in ("current_contributions", "open_contributions"):
        assert_allclose(after[column], 0.8 * before[column])


def test_a_new_disability_pension_is_the_chosen_share_of_the_average_wage():
    projection = run(BASE.changed(disability_replacement=0.45))[1]
    t, disability = 2030 - BASE_YEAR, projection.disability
    each = disability.awarded[:, t].sum() / disability.people.new[:, t].sum()
    assert each == pytest.approx(0.45 * projection.average_wage[t])


def test_the_experiments_keep_the_readers_other_values():
    p = BASE.changed(pensions_from_service=True, return_shift=0.01)
    found = analysis.TABLES["experiments"](p)["depletion_year"]
    stated = Parameters(stated_formula=True, return_shift=0.01)
    assert found["stated_formula"] == analysis.summary(stated)["depletion_year"]
    assert found["collection_90"] < found["baseline"]


def test_higher_disability_mortality_needs_more_new_awards_for_the_same_count():
    before, after = (
        run(p)[1].disability.people for p in (BASE, BASE.changed(disability_mortality=3))
    )
    assert_allclose(after.count, before.count)
    assert after.new.sum() > before.new.sum()


def test_hindsight_deflates_the_actual_fund():
    """116.7 trillion won in 2003, over four years of the World Bank's inflation."""
    fund = analysis.scheme_against_outturn().loc[("fund", 2003), "actual"]
    assert fund == pytest.approx(116.7e12 / (1.02259 * 1.04067 * 1.02762 * 1.03515))


def test_there_are_14_scenario_files_and_four_constants():
    files = {path.stem for path in (DATA / "scenarios" / "pension_debt").glob("*.yml")}
    assert files == set(sensitivity.SCENARIOS)
    assert (len(files), len(FITTED)) == (14, 4)


def numbers(p):
    return np.concatenate([table(p).to_numpy(dtype=float).ravel() for table in TABLES])


@pytest.mark.parametrize("name", Parameters.declared())
def test_every_parameter_changes_a_table(name):
    declared = Parameters.declared()[name]
    end = declared.low if declared.default == declared.high else declared.high
    other = {"flag": True, "schedule": {2030: 0.12}}.get(declared.kind, end)
    changed = BASE.changed(**{name: declared.choices[-1] if declared.choices else other})
    results = (analysis.definitions, analysis.finances)
    assert any(not table(changed).equals(table(BASE)) for table in results)


DYING_OUT = Parameters(
    demography="all_actual", fertility_shift=-0.5, net_migration=-50_000, pension_age=60
)


@settings(max_examples=15)
@given(parameter_sets(Parameters))
@example(DYING_OUT)
def test_any_allowed_values_give_finite_tables(p):
    assert np.isfinite(numbers(p)).all()
    assert (analysis.accrued_debt(p)[["gross_debt", "fund"]] >= 0).all(axis=None)
