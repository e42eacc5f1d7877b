"""Against tables 3, 5, 11 and 12 of Kim, Han and Jung (2011)."""

import math

import pytest

from kpension.analysis.early_deferred.parameters import Parameters, fitted_rate
from kpension.inputs.demography import life_table
from kpension.law.national import national_law
from kpension.replication import early_deferred
from kpension.replication.early_deferred import tables
from kpension.replication.ledger import printed
from kpension.replication.scores import score
from scripts.fit_kim2011 import fit, fit_table_5

CELLS = [cell for cell in early_deferred.cells() if cell.table != "3"]


def expected_to_differ(cell):
    needs_unprinted_expectancy = cell.table == "11" and cell.row == "70"
    needs_unprinted_income = cell.table == "12" and cell.column == "lifetime"
    # The stated scale does not give table 12's working pensioner, nor the ratios to that row.
    rests_on_working = cell.table == "12" and (cell.row == "working") != (
        cell.column == "to_working"
    )
    return needs_unprinted_expectancy or needs_unprinted_income or rests_on_working


def test_only_the_explained_cells_differ():
    assert len(CELLS) == 16 + 22 + 18
    assert [cell for cell in CELLS if (cell.status == "differs") != expected_to_differ(cell)] == []


def test_one_cell_of_each_table_sets_its_recorded_rate():
    fitted = [cell.table for cell in CELLS if cell.status == "fitted"]
    assert fitted == ["5", "5", "5", "11", "12"]
    assert [fit(table) for table in fitted] == [fitted_rate(table) for table in fitted]
    assert fit_table_5() == early_deferred.fitted_5()


def test_one_level_gives_all_eight_amounts_of_table_5():
    amounts = [cell for cell in CELLS if cell.table == "5" and "lifetime" in cell.column]
    assert [abs(cell.error) < 0.001 for cell in amounts] == [True] * 8
    assert sum(cell.status == "fitted" for cell in amounts) == 1
    assert score(cell for cell in CELLS if cell.table == "5")["tests"] == 8 - 3


def test_table_5_equals_a_plain_sum():
    # The constant is 1.8 for two years, then falls from 1.5 by 0.015. Payments run from 2026.
    pension = (2 * 1.8 + sum(1.5 - 0.015 * year for year in range(18))) / 20 * 3e6
    worth = [1.03**t / 1.06 ** min(t, 5) / 1.04 ** max(t - 5, 0) for t in range(18)]
    ours = tables.table_5_on_path(3e6, 0.06, 0.04)["lifetime_20"]
    assert ours["deferred_4"] == pytest.approx(pension * 1.24 * sum(worth[4:]))


def test_the_steps_to_the_proposed_increase_are_those_of_section_v_2():
    steps = early_deferred.TABLES["proposed_rate"](Parameters())
    in_the_text = [0.062, 0.002, 0.068, 0.070, 0.006, 0.072]
    assert steps["published"].round(3).tolist() == in_the_text
    assert steps["male"].tolist() == pytest.approx(in_the_text, abs=7e-4)


def test_the_conventions_fitted_to_table_3_are_not_counted_as_agreement():
    # Ten years from 1999 at 1.8 and, in 2008, 1.5. The pension starts at 60, in 2009.
    growth = [1.037] + [1.036] * 10 + [1.033] * 6
    drawn = sum(1 / math.prod(growth[:years]) for years in range(18))
    paid = national_law("2007").contribution_rate(range(1999, 2009), "regional").sum()
    cells = [cell for cell in early_deferred.cells() if cell.table == "3"]
    cell = next(c for c in cells if (c.row, c.column) == ("1999_10", "1.0"))
    assert cell.inferred == pytest.approx((9 * 1.8 + 1.5) * 2 / 240 * drawn / paid)
    assert cell.computed == tables.table_3()["1.0"]["1999_10"]
    assert score(cells)["matched"] < score(cells)["matched_inferred"] == 21


def test_the_stated_path_is_scored_with_the_level_rate_beside_it():
    cell = next(c for c in CELLS if (c.table, c.row, c.column) == ("11", "64", "male"))
    # From 2034, table 9 has 2.9% until 2040, 2.6% until 2050 and then 2.5%.
    worth = [1.029 ** -min(t, 6) * 1.026 ** -min(max(t - 6, 0), 10) for t in range(17)]
    worth.append(worth[-1] / 1.025)
    now, later = sum(worth[:17]) + 0.37 * worth[17], sum(worth[1:17]) + 0.60 * worth[17]
    assert cell.computed == pytest.approx(100 * (now / later - 1))
    level = (1 - 1.027**-17.37) / (1 - 1.027**-16.60) * 1.027
    assert cell.inferred == pytest.approx(100 * (level - 1))


def test_table_11_needs_the_later_part_of_the_path():
    evidence = early_deferred.evidence()
    assert evidence["worst_gap_11"] < 0.0007
    assert evidence["worst_gap_on_path"] < 0.001 < 0.005 < evidence["worst_gap_when_written"]


def test_a_single_mans_benefit_ratio_equals_a_plain_sum():
    # From 2008 the constant falls from 1.5 by 0.015 a year. He joins at 30, and claims in 2043.
    pension = sum(1.5 - 0.015 * year for year in range(10)) * 2 / 240
    rate, alive = (8 * 0.026 + 22 * 0.025) / 30, life_table("male", 2008).survivors
    drawn = sum(pension * alive[age] * (1 + rate) ** (64 - age) for age in range(65, len(alive)))
    paid = 0.09 * sum(alive[30:40])
    assert tables.table_3("single_man")["1.0"]["2008_10"] == pytest.approx(drawn / paid)


def test_table_3_lies_between_a_single_and_a_married_mans_ratios():
    theirs = printed("kim2011", "3")
    assert theirs.size == 24
    assert (tables.table_3("single_man") < theirs).all().all()
    assert (theirs - 0.05 < tables.table_3()).all().all()
    assert tables.table_3().loc["2008_30"].tolist() == pytest.approx([2.7, 1.8, 1.5, 1.4], abs=0.1)
