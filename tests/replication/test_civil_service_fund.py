"""Expected values are the printed tables of Kim (2000)."""

import pytest

from kpension.analysis import civil_service_fund as analysis
from kpension.replication import civil_service_fund as replication
from kpension.replication.ledger import printed
from scripts import fit_kim2000

P = analysis.Parameters()


def test_every_printed_cell_is_in_the_ledger():
    assert len(replication.cells()) == 11 * 5 + 11 * 4 + 7 * 2


def test_only_the_fund_near_zero_and_the_later_balances_with_interest_differ():
    differing = {(c.table, c.row, c.column) for c in replication.cells() if c.status == "differs"}
    assert differing == {
        *(("4.1", str(year), "fund") for year in range(1999, 2004)),
        *(("4.1", str(year), "total_balance") for year in range(2010, 2051, 10)),
        *(("4.3", row, "2001") for row in printed("kim2000", "4.3").index),
    }


def test_the_fund_runs_out_in_2001_at_every_return():
    assert set(analysis.return_sensitivity(P)["depletion_year"]) == {2001}


def test_the_only_fitted_money_is_the_balance_of_1998():
    fitted = {(c.row, c.column) for c in replication.cells() if c.status == "fitted"}
    heads = {
        (y, name)
        for y in ("1998", "2010", "2050")
        for name in ("pensioners", "survivor_pensioners")
    }
    assert fitted == heads | {("1998", "total_balance")}


def test_the_script_gives_the_recorded_constants():
    assert fit_kim2000.fit() == pytest.approx(analysis.constants(P), rel=1e-3)


def test_three_single_changes_each_account_for_the_gap_in_outgo():
    gaps = replication.outgo_gaps()
    assert gaps["as_described"].between(0.03, 0.06).all()
    assert gaps["band_start"].abs().max() < 0.01
    assert (gaps[["lower_top_pay", "thirty_years"]].abs().max() < 0.015).all()
    assert (gaps["statutory"] > gaps["as_described"]).all()


def test_the_stated_formula_is_scored_with_the_inferred_one_beside_it():
    cell = next(c for c in replication.cells() if (c.row, c.column) == ("2030", "outgo"))
    assert cell.computed == pytest.approx(analysis.summary(P)["outgo_2030"] / 1e8)
    assert cell.inferred == pytest.approx(83_640, rel=0.01)


def test_hindsight_quotes_the_studys_own_figures():
    # Nothing was paid in 2002, by the press report.
    assert list(replication.printed_and_actual().loc[2002]) == [-37_023e8, 26_621e8, 0]
    assert replication.printed_pensioners().max() == 209_039 + 42_816


def test_the_evidence_supports_the_findings():
    evidence = replication.evidence()
    assert evidence["printed_return_multiple"] == pytest.approx(
        round(evidence["return_multiple"], 2), abs=1e-4
    )
    assert evidence["unexplained"] < evidence["least_gap"] / 5


def test_table_4_3_follows_from_the_interest_rate_to_which_table_3_7_ties_every_sector():
    """Section 4.3 keeps table 3.7, and prints -5,311,444 at +30% against -3,521,440."""
    rates = analysis.yearly_assumptions(P)["interest_rate"].loc[1999:]
    funds = analysis.return_sensitivity(P)["fund_2050"]
    higher = analysis.summary(P.changed(interest_schedule=(1.3 * rates).to_dict()))
    assert higher["fund_2050"] == pytest.approx(funds[0.3])
    assert funds[0.3] / funds[0.0] == pytest.approx(5_311_444 / 3_521_440, rel=0.02)
