"""Tables IV-14 to IV-46 of Choi and Cho (1999), at the ledger's tolerances."""

import pytest

from kpension.analysis.pension_debt import Parameters
from kpension.analysis.pension_debt.tables import DEBT_PARTS
from kpension.replication import pension_debt as replication
from kpension.replication.pension_debt.money import SUMMARIES, TABLE_OF, result

INFLATED, NET = ("investment_income", "balance"), ("net_debt", "net_debt_to_gdp")


def expected_to_differ(cell):
    """By the inferred method, where there is one."""
    year = int(cell.row) if cell.row.isdigit() else None
    return (
        # Only their sum was fitted, and the disability debt has no published basis.
        (cell.column in DEBT_PARTS and cell.table >= "IV-23")
        # A group's share of the 1999 fund is unpublished.
        or cell.row in ("workplace", "urban", "rural")
        # The printed investment income implies less inflation than table IV-5.
        or ((cell.table, year) == ("IV-22", 2030) and cell.column in INFLATED)
        # A scenario's fund compounds small gaps in the flows.
        or (cell.column in ("fund", "net_debt") and cell.table > "IV-23" and year >= 2030)
        or (cell.table in ("IV-36", "IV-37") and (year, cell.printed) == (2080, "130"))
        # A net debt near zero is far off even when both its terms are close.
        or ((cell.column in NET or cell.table in SUMMARIES) and abs(cell.error) > 0.2)
        # The study's wage shift starts later.
        or (
            cell.column == "gross_debt"
            and cell.table in ("IV-29", "IV-30", "IV-45")
            and year >= 2020
        )
    )


def test_only_the_named_cells_differ():
    inferred = (cell.as_inferred() for cell in replication.cells())
    differing = [cell for cell in inferred if cell.status == "differs"]
    assert [cell for cell in differing if not expected_to_differ(cell)] == []
    assert len(differing) <= 206


def test_the_stated_rise_in_contributions_is_scored_and_the_inferred_one_stands_beside_it():
    """Table IV-35 prints 2067; the text's faster rise must last longer."""
    (cell,) = (c for c in replication.cells() if (c.table, c.column) == ("IV-35", "depletion_year"))
    assert (cell.status, cell.published) == ("differs", 2067)
    assert cell.computed > 2070
    assert cell.inferred == pytest.approx(2067, abs=1)


def test_the_fitted_numbers_are_counted():
    """Constants, the population of 2000, tables IV-17 (women), IV-18 to 20 and IV-21."""
    assert replication.fitted_numbers() == {"choi1999": 4 + 6 + 9 * 2 + 9 * 9 + 5 * 6}


def test_the_stated_formula_is_set_beside_table_iv_21():
    """Workplace men of 2080 have 42.4%; the flat part is 0.3 / 40 for each year of IV-9."""
    table = replication.TABLES["modules"](Parameters())["workplace_male"][2080]
    assert table["published"] == pytest.approx(0.424)
    assert table["stated_formula"] - table["appendix_modules"] / 2 == pytest.approx(0.0075 * 26.2)
    gaps = replication.TABLES["module_gaps"](Parameters())
    # Counted separately, from the formula on the appendix's pensions.
    assert gaps["near"].to_dict() == {
        "appendix_modules": 2,
        "stated_formula": 2,
        "declared_incomes": 9,
    }


def test_every_computed_table_is_in_the_ledger():
    """Tables IV-38, 40, 42 and 44 only define scenarios."""
    expected = {f"IV-{n}" for n in range(14, 47) if n not in (38, 40, 42, 44)}
    assert {cell.table for cell in replication.cells()} == expected
    assert all(cell.computed is not None for cell in replication.cells())


def test_a_repeat_of_a_fitted_figure_is_not_counted_as_agreement():
    """Table IV-24 prints IV-23's gross debt for 2060 twice, as gross and as net debt."""
    row = {c.column: c for c in replication.cells() if (c.table, c.row) == ("IV-24", "2060")}
    assert row["gross_debt"].status == row["net_debt"].status == "fitted"


def test_the_short_scorecard_loses_no_cell():
    counts = replication.scorecard_by_subject()["cells"]
    assert counts.sum() == len(replication.cells())
    assert counts["population_tables"] == 9 * (13 + 3 + 3 + 4)  # the rows of IV-14 to IV-17


def test_every_scenario_year_is_met_without_being_fitted():
    tables = set(TABLE_OF.values()) - {"IV-23"}
    years = [c for c in replication.cells() if c.table in tables and c.row == "first"]
    assert len(years) == 28
    assert {cell.inferred_status or cell.status for cell in years} <= {"exact", "close"}


def test_the_fund_at_the_end_of_1999_is_the_one_that_table_iv_22_implies():
    fund = result("baseline").yearly["fund"][1999]
    assert fund == pytest.approx(replication.evidence()["printed_fund_1999"], rel=0.02)


def test_the_bundled_constants_are_at_the_fits_minimum():
    from scripts.fit_pension_debt import NAMES, weighted_gaps

    def loss(p):
        return (weighted_gaps(p) ** 2).sum()

    best = Parameters()
    for name in NAMES:
        declared = Parameters.declared()[name]
        for step in (-0.03, 0.03):
            value = declared.default + step * (declared.high - declared.low)
            if declared.low <= value <= declared.high:
                assert loss(best.changed(**{name: value})) > loss(best), name
