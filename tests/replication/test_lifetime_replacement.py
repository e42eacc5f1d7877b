"""Expected values are the printed tables of Shin, Son and Lee (2014)."""

import numpy as np
import pytest

from kpension.inputs.studies import shin2014
from kpension.replication import lifetime_replacement as replication
from scripts import fit_shin2014


def with_status(status):
    """By the inferred method."""
    return {(c.table, c.row, c.column) for c in replication.cells() if c.inferred_status == status}


def cell(*key):
    return next(c for c in replication.cells() if (c.table, c.row, c.column) == key)


def test_every_printed_cell_is_in_the_ledger():
    assert len(replication.cells()) == 12 * 2 + 41 * 8 + 5 * 4 + 8 * 4 + 12 * 4 + 2 * 12 * 20


def test_the_inferred_method_misses_only_the_exchanged_rates_and_their_totals():
    assert with_status("differs") == {
        ("3.7", "mean individual", "female rate"),
        ("3.7", "mean total", "female rate"),
        ("3.7", "95% individual", "male rate"),
        ("3.7", "95% total", "male rate"),
    }


def test_the_exchanged_rates_agree_in_each_others_place():
    men = cell("3.7", "95% individual", "male rate")
    women = cell("3.7", "mean individual", "female rate")
    assert (men.computed, women.computed) == pytest.approx(
        (women.published, men.published), abs=0.5
    )


def test_only_the_forty_year_amounts_are_fitted():
    assert {(table, row[:2]) for table, row, _ in with_status("fitted")} == {("3.4", "40")}


@pytest.mark.parametrize("sex", ["male", "female"])
def test_the_script_gives_the_recorded_constant(sex):
    assert fit_shin2014.fit(sex) == shin2014.income_index()[sex][20]


def test_the_evidence_supports_the_findings():
    evidence = replication.evidence()
    assert evidence["true_sd"] < 0.027 / 3
    assert evidence["quantiles_mirrored"] == evidence["quantiles"] - 1
    assert evidence["women_with_individual"] == pytest.approx(0.643, abs=0.0005)
    quantiles = [c for c in replication.cells() if c.table == "3.6" and "%" in c.row]
    assert all(int(c.computed) == int(c.published) for c in quantiles if "years" in c.column)


def written_levels(investment_return=0.04, discount_rate=0.03):
    """A man's three levels by payments drawn, after 20 years: equations (2.3) and (3.1)-(3.5)."""
    alive = shin2014.life_table("male").survivors[60:]
    index = shin2014.income_index()["male"].loc[40:].to_numpy()
    # The Act's constant falls by 0.015 a year, from 1.41 in 2014 to 1.2 in 2028.
    constant = np.mean([max(1.41 - 0.015 * year, 1.2) for year in range(20)])
    national = constant * (1 + index.mean()) / 12
    saved = sum(x * ((1 + investment_return) / 1.04) ** (20 - t) for t, x in enumerate(index, 1))
    annuity = saved / sum(chance / (1 + investment_return) ** t for t, chance in enumerate(alive))
    values = np.array([[national * 1.03**t, annuity / 12, 0.09 * annuity] for t in range(41)])
    values *= 100 / index.mean() / (1 + discount_rate) ** np.arange(41)[:, None]
    return {k: values[:k].mean(axis=0) for k in range(1, 42)}


def written_deaths():
    """Equation (2.4)'s chance of living k years and dying within the next, from k = 1."""
    alive = np.append(shin2014.life_table("male").survivors[60:], 0)
    return {k: alive[k] - alive[k + 1] for k in range(1, 41)}


@pytest.mark.parametrize(
    ("table", "column", "rates"),
    [
        ("3.8", "male", {}),
        ("3.9", "male 2%", {"discount_rate": 0.02}),
        ("3.10", "male 6%", {"investment_return": 0.06}),
    ],
)
def test_the_stated_method_is_the_equations_by_a_plain_loop(table, column, rates):
    levels, deaths = written_levels(**rates), written_deaths()
    totals, chances = [levels[k].sum() for k in deaths], list(deaths.values())
    assert cell(table, "20 total", column).computed == pytest.approx(np.dot(totals, chances))
    variance = np.cov(totals, aweights=chances, ddof=0)
    assert cell(table, "20 total", f"{column} sd").computed == pytest.approx(variance**0.5)


def test_the_stated_levels_and_holding_rate_by_the_same_loop():
    levels = written_levels()
    assert cell("3.5", "10", "male total").computed == pytest.approx(levels[10].sum())
    needed = levels[1].sum() - levels[21][:2].sum()  # the mean survival is 21.5 years
    assert cell("3.7", "mean individual", "male level").computed == pytest.approx(needed)
    rate = cell("3.7", "mean individual", "male rate").computed
    assert rate == pytest.approx(9 * needed / levels[21][2])


def test_the_headline_is_matched_by_the_inferred_method_alone():
    headline = cell("3.8", "20 total", "male")
    assert (headline.status, headline.inferred_status) == ("differs", "exact")
    assert 100 * replication.stated_totals()["male", 20] == pytest.approx(headline.computed)
