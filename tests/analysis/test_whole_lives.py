"""Reforms that last. Expected values are from the separate calculations of the review of 0.2.0."""

import numpy as np
import pytest

from kpension.analysis import reforms
from kpension.analysis.reforms import TABLES, Parameters, case, packages
from kpension.law.reform import Reform
from kpension.national import frames, runs
from kpension.national.baseline import baseline
from kpension.national.runs import LIFETIME_YEAR
from tests.in_process import page_blocks, words_of

TODAY = Parameters()


def test_the_steady_rate_holds_the_fund_ratio_and_outlasts_the_target():
    rate = reforms.summary(TODAY)["steady_rate"]
    assert rate == pytest.approx(0.214, abs=5e-4)
    a = frames.accounts(Reform(contribution_schedule={2027: rate}), last=LIFETIME_YEAR)
    held = a.fund.shift() / (a.benefits + a.running_costs)
    assert held[2093] == pytest.approx(held[2074], rel=1e-4)
    assert a.shortfall.sum() == 0
    assert reforms.solve(TODAY, "contribution_rate", "steady_ratio").value == pytest.approx(rate)


def test_a_package_for_2093_runs_out_and_its_ratio_is_what_it_can_pay():
    found = TABLES["packages"](TODAY)
    assert found.loc[list(packages.PACKAGES), "depletion_year"].between(2094, 2096).all()
    # The review's are at the fund's own return, a twentieth of a point below the common rate.
    payable = {"today": 0.55, "by_rate": 0.56, "by_age": 0.52, "later_and_adjusted": 0.54}
    assert found["born_2030"][list(payable)].to_dict() == pytest.approx(payable, abs=0.02)
    after = found.loc["by_rate", ["payable_after", "rate_after"]]
    assert list(after) == pytest.approx([0.55, 0.32], abs=0.005)
    steady = found.filter(regex="^steady_", axis=0)
    assert steady["depletion_year"].isna().all()
    assert list(steady["born_2030"]) == list(steady["scheduled_2030"])


def test_over_whole_lives_the_unborn_pay_most_for_a_lower_accrual():
    unborn = TABLES["who_pays"](TODAY)["born_later"][["by_rate", "by_accrual", "by_age"]]
    assert list(unborn / 1e12) == pytest.approx([493, 751, 501], abs=1)


@pytest.mark.parametrize("p", [TODAY, Parameters(fund_size="1700조")])
def test_who_pays_sums_to_the_change_in_the_funds_position(p):
    """By the fund's own recursion, which carries a shortfall forward as a debt."""

    def position(q):
        fund = case.accounts(q, LIFETIME_YEAR).reserve(floor=False).fund[-1]
        return fund * baseline().from_model_prices * baseline().discount(LIFETIME_YEAR)

    paid = TABLES["who_pays"](p)
    assert list(paid.drop(columns="total").sum(axis=1)) == pytest.approx(list(paid["total"]))
    for name, q in packages.on_both_targets(p).items():
        if name != "by_return":  # its debt would grow at the higher return
            assert paid["total"][name] == pytest.approx(position(q) - position(p), rel=1e-8), name


def test_generations_are_compared_at_one_rate():
    found = TABLES["generations"](TODAY)
    assert set(found["real_rate"]) == {0.025}
    assert list(found["promised"][[1950, 1970, 2030]]) == pytest.approx([4.16, 2.6, 1.31], abs=5e-3)
    assert set(TABLES["generations"](TODAY.changed(discount_rate="1%"))["real_rate"]) == {0.01}


def test_the_youngest_ratio_turns_on_fertility():
    ratios = TABLES["populations"](TODAY)["youngest_payable"][["low_fertility", "high_fertility"]]
    assert list(ratios) == pytest.approx([0.40, 0.71], abs=0.02)


def test_the_gap_is_an_addition_to_the_legal_schedule():
    gaps = TABLES["gaps"](TODAY)
    added = gaps["added_rate"][["to_2093", "undone_to_2093"]]
    assert list(added) == pytest.approx([0.049, 0.079], abs=5e-4)
    assert gaps["stepped_rate"]["to_2093"] == pytest.approx(0.204, abs=5e-4)
    assert gaps["added_won"]["to_2093"] == pytest.approx(added.iloc[0] * 3_193_511)  # A of 2026


def test_the_state_gives_back_part_of_a_cut():
    back = TABLES["state_side"](TODAY)
    assert list(back.loc["by_accrual", ["basic_wages", "all_wages"]]) == pytest.approx(
        [0.25, 0.34], abs=0.006
    )
    assert back["all_wages"]["by_rate"] == pytest.approx(0.08, abs=0.005)


@pytest.mark.parametrize("lang", ["ko", "en"])
def test_a_closed_scheme_runs_and_owes_what_has_accrued(lang):
    closed = case.under(TODAY, "closed")
    result, today = reforms.summary(closed), reforms.summary(TODAY)
    assert all(value is None or np.isfinite(value) for value in result.values())
    # The rest is 2026's rights less its contributions, and the survivors' deemed service.
    assert result["net_open_debt"] == pytest.approx(today["net_accrued_debt"], rel=0.04)
    assert TABLES["accounts"](closed)["contributions"].loc[2027:].sum() == 0
    assert page_blocks("reforms", lang, **closed.differences())[-1]["summary"] == result


@pytest.mark.parametrize(
    ("name", "values", "said"),
    [
        ("reforms", {"contribution_schedule": "2027:17.7%"}, "not by 2093"),
        ("outlook", {"contribution_schedule": "2027:30%", "horizon": 2110}, "not by 2110"),
        ("pension_debt", {"contribution_rate": "25%"}, "not by 2080"),
    ],
)
def test_a_fund_that_outlasts_the_horizon_is_not_said_never_to_run_out(name, values, said):
    blocks = page_blocks(name, **values)
    cells = [cell for b in blocks if "grid" in b for row in b["grid"]["rows"] for cell in row]
    assert said in cells
    assert "never" not in cells
    assert "beyond the horizon" not in words_of(blocks)


def test_the_budget_offices_subsidy_is_a_reported_miss():
    from kpension.replication import reforms as published

    cells = {(c.row, c.column): c for c in published.cells() if c.table == "budget_office_2026"}
    assert len(cells) == 9
    assert [key for key, cell in cells.items() if cell.status == "differs"] == [
        ("office_subsidy", "depletion_year")
    ]
    ours = runs.turning_years(case.accounts(TODAY))["depletion_year"]
    assert cells["office_baseline", "depletion_year"].computed == ours
    added = published.TABLES["subsidy_gap"](TODAY)["years_added"]
    assert added["on_our_baseline"] < added["with_its_gdp"] < added["as_published"] == 31
