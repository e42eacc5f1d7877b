from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kpension.analysis import reforms, retirement_income
from kpension.analysis.early_deferred import (
    Parameters,
    case,
    results,
    sensitivity,
    summary,
    tables,
    today,
)
from kpension.analysis.early_deferred.parameters import METHODS
from kpension.errors import InputError
from kpension.inputs.demography import life_table
from kpension.inputs.scenario import read_scenario
from kpension.national.baseline import baseline
from kpension.replication.ledger import printed
from kpension.resources import DATA
from tests.in_process import page_blocks, words_of
from tests.strategies import parameter_sets

STUDY = Parameters()
VALUES = today.claim_values(STUDY)
SCENARIOS = {
    path.stem: read_scenario(path).chapters["early_deferred"]
    for path in sorted((DATA / "scenarios" / "early_deferred").glob("*.yml"))
}


def test_the_default_rates_are_table_11s_with_the_early_one_as_a_true_cut():
    result = summary(STUDY)
    assert result["neutral_deferral_rate"] == pytest.approx(0.065, abs=7e-4)
    assert result["neutral_early_rate"] == pytest.approx(1 - 1 / 1.065, abs=7e-4)


def test_the_life_table_rate_equals_a_direct_sum():
    alive = life_table("female", 2008).survivors
    annuity = sum(alive[age] * 1.027 ** (65 - age) for age in range(65, len(alive)))
    result = summary(Parameters(sex="female", method="life_table"))
    assert result["neutral_deferral_rate"] == pytest.approx(annuity / (annuity - alive[65]) - 1)


@pytest.mark.parametrize("method", METHODS)
def test_a_chosen_life_table_reaches_both_methods(method):
    study = Parameters(method=method)
    for longer in ({"life_table_year": 2050}, {"life_table": DATA / "examples/life_table.csv"}):
        rate = summary(study.changed(**longer))["neutral_deferral_rate"]
        assert rate < summary(study)["neutral_deferral_rate"]


@pytest.mark.parametrize(("shift", "pension"), [(-17, 628_240), (0, 686_600), (60, 933_780)])
def test_the_value_of_a_month_equals_a_plain_loop(shift, pension):
    # 1.29 x 2 x 3,193,511 / 12 = 686,604.87, times 0.915, 1 and 1.36.
    table = life_table("male", 2026)
    value = sum(
        pension * table.survival(60, month / 12) / 1.027 ** (month / 12)
        for month in range(60 + shift, 52 * 12)
    )
    assert VALUES["alone"][shift] == pytest.approx(value)


def test_work_bars_an_early_claim_and_five_years_deferral_escapes_the_test():
    in_work, alone = VALUES["in_work"], VALUES["alone"]
    assert in_work.loc[:0].nunique() == 1
    assert in_work[0] < alone[0]
    assert in_work[60] == pytest.approx(alone[60])


def test_deferring_half_is_half_the_bargain():
    gains = today.gains(VALUES).loc[0:]
    assert gains["partly_deferred"].tolist() == pytest.approx(
        (gains["alone"] / 2).tolist(), abs=2e-5
    )


def test_a_survivors_pension_depends_on_the_claim_only_through_its_limit():
    assert np.ptp(VALUES["leaves_survivor"] - VALUES["alone"]) < 1e-3
    short = today.claim_values(STUDY.changed(contribution_years=10))
    bequeathed = short["leaves_survivor"] - short["alone"]
    assert bequeathed[-60] < bequeathed[0] == pytest.approx(bequeathed[60])


def test_with_nothing_to_inherit_a_spouse_changes_nothing():
    values = today.claim_values(STUDY.changed(inherited_pension=0))
    assert values["may_survive"].tolist() == pytest.approx(values["alone"].tolist())


def test_undiscounted_break_even_ages_match_the_closed_form():
    ages = today.break_even(STUDY)["break_even_plain"]
    assert ages[60] == pytest.approx(60 + 5 / 0.3, abs=0.09)
    assert ages[70] == pytest.approx(70 + 5 / 0.36, abs=0.09)


def test_a_pension_at_the_ceiling_never_repays_deferral():
    capped = STUDY.changed(monthly_income=410_000, contribution_years=40)
    assert today.break_even(capped)["break_even_plain"][70] == np.inf
    assert summary(capped)["best_claim_shift"] == -60


def test_the_baselines_rates_are_those_of_the_reforms_chapter():
    young = today.neutral_by_basis(STUDY).loc["male", "young_cohort"]
    measures = reforms.results.member_measures(reforms.Parameters())
    assert young["one_year_rise"] == pytest.approx(measures["neutral_deferral_rate"])
    assert young["one_year_cut"] == pytest.approx(measures["neutral_early_rate"])


def test_the_legal_row_has_the_statutes_rates():
    legal = today.neutral_by_basis(STUDY).loc["both_sexes", "law_today"]
    assert legal.tolist() == pytest.approx([0.70, 0.06, 0.072, 1.36])


def test_a_share_that_cannot_be_deferred_is_refused():
    with pytest.raises(InputError, match="75%"):
        Parameters(deferred_share="75%")


@settings(max_examples=20)
@given(
    st.sampled_from([0.5, 0.9, 1]).flatmap(
        lambda share: parameter_sets(Parameters, deferred_share=share)
    )
)
def test_any_parameters_give_finite_and_consistent_results(p):
    values = today.claim_values(p)
    for frame in (
        results.by_age(p),
        results.method_gap(p),
        sensitivity.by_discount_rate(p),
        today.neutral_schedules(p),
        tables.schedules(p),
        values,
    ):
        assert np.isfinite(frame.to_numpy()).all()
        assert (frame.to_numpy() > 0).all()
    assert (tables.short_service(p)["proposal"] >= 0).all()
    assert np.isfinite(today.pauses(p).to_numpy()).all()
    assert (values["leaves_survivor"] >= values["alone"]).all()
    assert not today.break_even(p).isna().any().any()
    assert summary(p)["best_gain"] >= 0


@pytest.mark.parametrize("sex", ["male", "female"])
def test_three_assumptions_are_the_whole_gap_to_the_chapter_on_retirement_income(sex):
    p = Parameters(sex=sex)
    steps = today.to_baseline(p)[["gain_earliest", "gain_latest"]]
    theirs = retirement_income.claiming(retirement_income.Parameters(sex=sex))
    ends = theirs["years_20", "national_only"].iloc[[0, -1]]
    assert steps.loc["growing_a"].tolist() == pytest.approx(ends.tolist())

    # Derived apart from the baseline's yearly model: this chapter's monthly one, on the same lives.
    member = replace(case.claimant(p), table=baseline().life_table(sex, today.YOUNG_COHORT))
    worth = member.expected() @ (1 + p.discount_rate) ** -member.times
    monthly = worth[[0, -1]] / worth[member.shifts == 0] - 1
    assert steps.loc["longer_lives"].tolist() == pytest.approx(monthly, abs=2e-3)

    at_60, at_65 = baseline().average_income([today.YOUNG_COHORT + 60, today.YOUNG_COHORT + 65])
    frozen, growing = 1 + steps["gain_earliest"][["fund_discount", "growing_a"]]
    assert growing / frozen == pytest.approx(at_60 / at_65)


def test_the_laws_own_values_change_nothing():
    same = Parameters(deferral_rate="7.2%", early_rate="6%", minimum_early_years=10)
    assert summary(same) == summary(STUDY)
    assert tables.schedules(same).equals(tables.schedules(STUDY))


@pytest.mark.parametrize(
    ("values", "shift", "factor"),
    [
        ({"deferral_rate": "10%"}, 30, 1.25),
        ({"deferral_rate": 0}, 60, 1.0),
        ({"early_rate": "4%"}, -18, 0.94),
        ({"early_rate": "8%,6%,4%,2%,0%"}, -30, 1 - 0.08 - 0.06 - 0.04 / 2),
    ],
)
def test_chosen_rates_reach_the_value_of_a_month(values, shift, factor):
    alive = life_table("male", 2026).survival
    worth = sum(alive(60, month / 12) / 1.027 ** (month / 12) for month in range(60 + shift, 624))
    ours = today.claim_values(Parameters(**values))["alone"][shift]
    assert ours == pytest.approx(686_604.87 * factor * worth, rel=2e-5)


def test_chosen_rates_reach_the_baseline_and_the_break_even_ages():
    p = Parameters(deferral_rate="10%", early_rate="4%")
    before, after = (1 + today.to_baseline(each).iloc[:, :2] for each in (STUDY, p))
    assert np.allclose(after / before, [0.8 / 0.7, 1.5 / 1.36], rtol=1e-4)
    ages = today.break_even(p)["break_even_plain"]
    assert ages[[60, 70]].tolist() == pytest.approx([60 + 5 / 0.2, 70 + 5 / 0.5], abs=0.09)


def test_service_short_of_the_minimum_bars_every_early_claim():
    assert summary(Parameters(minimum_early_years=20)) == summary(STUDY)
    p = Parameters(minimum_early_years=21)
    assert (today.claim_values(p).loc[:0].nunique() == 1).all()
    assert summary(p)["best_claim_shift"] >= 0
    assert today.break_even(p).index.min() == 66
    assert (today.to_baseline(p)["gain_earliest"] == 0).all()
    assert today.pauses(p).index.tolist() == ["deferred_once", "deferred_twice"]
    assert tables.short_service(p)["proposal"][[10, 21]].tolist() == pytest.approx([0.59, 0.7])


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"early_rate": "5%,6%"}, "early_rate: there are 2 values. Give one, or 5"),
        ({"deferral_rate": 7.2}, r"deferral_rate: .* write 7\.2% or 0\.072"),
        ({"minimum_early_years": 5}, "minimum_early_years: 5 is outside the range 10 to 40"),
        ({"pause_after": 30, "pause_months": 24}, "add up to 54, but only 48 .* Shorten"),
    ],
)
def test_impossible_rules_are_refused_with_the_mend(values, message):
    with pytest.raises(InputError, match=message):
        Parameters(**values)


@pytest.mark.parametrize(("drawn", "stopped"), [(12, 24), (1, 47), (31, 5)])
def test_a_pause_gives_the_shares_of_articles_62_and_66(drawn, stopped):
    shares = today.pauses(Parameters(pause_after=drawn, pause_months=stopped))["share_of_pension"]
    at_resumption = 0.7 + 0.005 * (drawn + stopped)
    expected = [0.7, at_resumption - 0.005 * drawn, 1.072, 1 + 0.006 * (12 + stopped)]
    assert shares.tolist() == pytest.approx(expected)


def test_the_value_of_a_pause_equals_a_plain_loop():
    # 686,604.87 a month. Income of 7 million is 3,806,489 above A, so the test takes half.
    def gain(*spells):
        paid = [share for months, share in spells for _ in range(months)]
        alive = life_table("male", 2026).survival
        worth = sum(s * alive(60, j / 12) / 1.027 ** (j / 12) for j, s in enumerate(paid))
        return 686_604.87 * worth / VALUES["alone"][0] - 1

    assert today.pauses(STUDY)["lifetime_change"].tolist() == pytest.approx(
        [
            gain((12, 0.7), (24, 0), (600, 0.7)),
            gain((12, 0.7), (24, 0), (600, 0.82)),
            gain((72, 0), (12, 1.072), (24, 1.072 / 2), (540, 1.072)),
            gain((72, 0), (12, 1.072), (24, 0), (540, 1.216)),
        ],
        abs=2e-5,
    )


def scenario_factors(name):
    *_, chosen = case.legal_factors(Parameters.of(SCENARIOS[name])).values()
    return chosen.tolist()


def test_the_scenarios_give_the_early_pensions_of_table_1_and_note_6():
    assert scenario_factors("law_2011")[:5] == pytest.approx([0.70, 0.76, 0.82, 0.88, 0.94])
    assert scenario_factors("early_by_age")[:5] == pytest.approx([0.7, 0.75, 0.817, 0.884, 0.933])


@pytest.mark.parametrize(
    ("name", "rows"), [("law_2011", "deferred"), ("higher_deferral", "proposed")]
)
def test_the_scenarios_give_the_ratios_of_table_12(name, rows):
    worth, factors = 1.033 ** -np.arange(20.0), scenario_factors(name)[5:]
    for wait in (1, 2):
        ratio = 100 * factors[wait] * worth[wait:].sum() / worth.sum()
        assert ratio == pytest.approx(
            printed("kim2011", "12")["to_full"][f"{rows}_{wait}"], abs=0.1
        )


def test_the_scenario_of_a_longer_minimum_bars_a_shorter_career():
    short = Parameters(contribution_years=19)
    assert summary(short)["best_claim_shift"] < 0
    assert summary(short.changed(**SCENARIOS["early_after_20_years"]))["best_claim_shift"] >= 0


@pytest.mark.parametrize("name", SCENARIOS)
def test_each_scenario_runs_and_says_if_it_is_not_todays_law(name):
    words = words_of(page_blocks("early_deferred", "en", **SCENARIOS[name]))
    assert ("under the assumed law" in words) == (name != "higher_deferral")
