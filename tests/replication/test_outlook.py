"""The model against the 2023 valuation, official estimates of the reform and Kim et al. (2011)."""

import numpy as np
import pytest

from kpension.analysis.outlook import reform
from kpension.analysis.outlook.parameters import Parameters
from kpension.national.assumptions import FITTED, GDP, MIGRATION, VOLATILITIES
from kpension.replication import outlook
from kpension.replication.ledger import printed
from kpension.replication.outlook import early_claims
from scripts import fit_kim2011, fit_outlook


def cells(study, table):
    return [cell for cell in outlook.cells() if (cell.study, cell.table) == (study, table)]


def test_only_the_explained_figures_of_the_valuation_differ():
    differing = [c for c in outlook.cells() if c.study == "valuation2023" and c.status == "differs"]
    last_remainder = {("2055", "fund"), ("2055", "income")}
    unprinted_trough = {
        ("ultra_low_fertility", column)
        for column in ("payg_rate_2060", "old_age_ratio_2060", "old_age_ratio_2070")
    }
    # These meet their standard, but are more than a quarter from the printed change.
    too_far = {("oecd_fertility", f"payg_rate_{year}") for year in (2060, 2093)}
    too_far.add(("ultra_low_fertility", "payg_rate_2070"))
    figures = {(c.row, c.column) for c in differing if not c.whole}
    assert figures == last_remainder | unprinted_trough | too_far
    # A move of a year or two that is a year out is too far off, in proportion, to be close.
    assert all(abs(c.computed - c.published) == 1 for c in differing if c.whole)


def test_every_standard_is_met_but_for_one_change_in_the_cost_rate():
    standards = outlook.standards()
    assert standards["compared"].tolist() == [17, 26, 2, 21, 24, 10, 3]
    missed = standards["compared"] - standards["within"]
    assert missed[missed > 0].to_dict() == {"case_changes": 1}


def test_the_population_does_not_drift_from_the_valuations():
    gaps = outlook.evidence()["largest_gap"]
    assert max(gaps["members"], gaps["pensioners"], gaps["aged_65_plus"]) < 0.025
    assert max(gaps["population"], gaps["aged_18_64"]) < 0.01


def test_the_debts_are_near_the_budget_offices_and_far_above_kdis():
    debts = outlook.debt_estimates()
    ratios = debts["model"] / debts["published"]
    assert ratios["nabo_benefits"] == pytest.approx(1, abs=0.05)
    assert ratios.filter(like="nabo").between(0.7, 1.3).all()
    assert (ratios.filter(like="kdi") > 2).all()


def test_whatever_set_an_input_is_marked_as_fitted():
    told = {"members", "pensioners", "outgo", "benefits", "population", "aged_18_64"}
    assert {cell.status for cell in outlook.cells() if cell.column in told} == {"fitted"}


def test_only_the_case_that_set_migration_is_marked_as_fitted():
    tested = cells("valuation2023", "changes") + cells("valuation2023", "reform")
    assert {cell.row for cell in tested if cell.status == "fitted"} == {"low_population"}
    assert {cell.status for cell in cells("valuation2023", "reform")} <= {"exact", "close"}


def test_the_bundled_constants_are_what_the_script_fits():
    assert fit_outlook.constants() == pytest.approx(FITTED, abs=0.0015)
    assert fit_outlook.migration() == pytest.approx(MIGRATION, abs=1)
    assert fit_outlook.gdp() == pytest.approx(GDP, abs=2e-5)
    assert fit_outlook.volatilities() == VOLATILITIES
    defaults = FITTED | VOLATILITIES
    assert {name: getattr(Parameters(), name) for name in defaults} == defaults
    assert outlook.fitted_numbers()["valuation2023"] == 9 + 5 + 3 + 2 + 3 + 1


def test_higher_contributions_gain_what_they_do_on_the_valuations_own_flows():
    """A separate derivation: the printed flows, interpolated and rolled forward in a plain loop."""
    official, years = printed("valuation2023", "finance").rename(index=int), np.arange(2023, 2094)
    paid_in, outgo = (
        np.exp(np.interp(years, official.index, np.log(official[name])))
        for name in ("contributions", "outgo")
    )
    returns = np.select([years < 2031, years < 2041, years < 2061], [0.049, 0.046, 0.045], 0.044)
    flows = paid_in * np.clip(9 + 0.5 * (years - 2025), 9, 13) / 9 - outgo
    fund, t = 890_500.0, -1
    while fund > 0:
        t += 1
        fund = fund * (1 + returns[t]) + flows[t] * (1 + returns[t] / 2)
    modelled = reform(Parameters())["contributions_only"]["depletion_year"]
    assert modelled == pytest.approx(years[t], abs=1)


def test_fewer_early_claims_raise_long_run_spending_as_in_the_study():
    late = [c for c in cells("kim2011", "14") if "ratio" in c.column and int(c.row) >= 2050]
    assert len(late) == 8
    assert all(cell.computed > 100 and cell.status != "differs" for cell in late)


def test_with_the_fitted_pool_only_the_studys_early_saving_is_missed():
    ratios = [c for table in ("13", "14") for c in cells("kim2011", table) if "ratio" in c.column]
    modelled = [c for c in ratios if c.computed is not None]
    assert {(c.table, c.column) for c in modelled if c.status == "fitted"} == {("13", "ratio_70")}
    missed = {(c.table, c.row) for c in modelled if c.status == "differs"}
    assert missed == {("14", "2030"), ("14", "2040")}


def test_no_amount_of_the_study_survives_its_own_wage_growth_or_counts_as_a_match():
    evidence = outlook.evidence()
    assert evidence["near_amounts"] > 0
    assert evidence["least_gap"] > early_claims.MONEY_TOLERANCE
    amounts = [c for t in ("13", "14") for c in cells("kim2011", t) if "ratio" not in c.column]
    assert {cell.status for cell in amounts} == {"differs", "fitted"}


def test_the_recorded_pool_is_what_the_script_fits():
    assert fit_kim2011.fit_pool() == pytest.approx(early_claims.POOL, abs=0.002)


def test_one_high_claiming_rate_explains_the_studys_table_13():
    assert outlook.evidence()["implied_ratio_50"] == pytest.approx(0.719, abs=0.01)


def test_the_chapters_account_of_the_official_baselines_holds():
    before = outlook.estimates().loc["model"]["depletion_before"]
    assert before["from_fund_2024"] - before["as_valuation"] > 2057 - 2055
    assert before["with_fewer_births"] == before["as_valuation"]
