import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kpension.analysis import marginal_rates as analysis
from kpension.analysis import reforms
from kpension.analysis.marginal_rates import Parameters
from kpension.analysis.reforms.results import member_measures
from kpension.errors import InputError
from kpension.inputs.demography import life_table
from kpension.law.national import national_law
from kpension.law.occupational import occupational_law
from kpension.resources import DATA
from tests.strategies import parameter_sets

DEFAULT = Parameters()
TABLES = (
    analysis.parts,
    analysis.national_by_age,
    analysis.national_by_discount_rate,
    analysis.national_discount_curves,
    analysis.early_claim,
    analysis.national_by_claim_age,
    analysis.schemes,
    analysis.schemes_by_age,
    analysis.civil_service_discount_curves,
    analysis.quintile_formula,
    analysis.career_average,
    analysis.experiments,
    analysis.methods_by_age,
    analysis.steps_to_today,
    analysis.today_by_year,
    analysis.today_by_age,
    analysis.today_by_household,
)


def test_the_defaults_are_the_law_of_1999():
    national, civil = national_law("1998"), occupational_law("civil_service", "1999")
    assert DEFAULT.contribution_rate == national.contribution_rate(1999)
    assert DEFAULT.benefit_constant == national.constant(1999)
    assert DEFAULT.early_reduction == national.early.yearly_rate
    assert DEFAULT.survivor_share == national.survivor_share(20)
    assert DEFAULT.civil_service_contribution_rate == civil.contribution_rate(1999)
    assert DEFAULT.civil_service_survivor_share == civil.survivor_share


@pytest.mark.parametrize(("claim_age", "factor"), [(55, 0.75), (58, 0.9), (60, 1), (65, 1)])
def test_a_single_womans_rate_equals_the_studys_formula_written_out(claim_age, factor):
    alive = life_table("female", 1995).survivors
    annuity = sum(alive[t] / alive[40] * 1.04 ** (40 - t) for t in range(claim_age, 101))
    expected = 0.09 - 0.3 / 40 * 1.02 ** (claim_age - 40) * factor * annuity
    result = analysis.summary(Parameters(household="single_woman", claim_age=claim_age))
    assert result["national_rate"] == pytest.approx(expected)


@pytest.mark.parametrize(("age", "pension_age"), [(40, 65), (59, 64)])
def test_todays_rates_equal_a_separate_derivation(age, pension_age):
    alive = life_table("male", 2026).survivors

    def value(start):
        annuity = sum(alive[t] / alive[age] * 1.04 ** (age - t) for t in range(start, 101))
        return 1.02 ** (start - age) * annuity

    result = analysis.summary(Parameters(household="single_man", age=age))
    assert result["today_national_rate"] == pytest.approx(0.095 - 1.29 / 240 * value(pension_age))
    assert result["today_final_national_rate"] == pytest.approx(0.13 - 1.29 / 240 * value(65))
    assert result["today_civil_service_rate"] == pytest.approx(0.18 - 0.01736 * value(65))


def test_the_reform_adds_half_a_point_a_year_until_2033():
    path = analysis.today_by_year(DEFAULT)
    assert analysis.final_rate_year() == 2033
    assert path["law_2025"].diff().dropna().tolist() == pytest.approx([0.005] * 7 + [0, 0])


def test_the_steps_run_from_1999_to_today():
    steps, result = analysis.steps_to_today(DEFAULT)["age_40"], analysis.summary(DEFAULT)
    assert steps["law_1999"] == pytest.approx(result["national_rate"])
    assert steps["rate_now"] == pytest.approx(result["today_national_rate"])
    benefit_side = 0.09 - steps
    assert benefit_side["lower_constant"] == pytest.approx(
        benefit_side["later_pension"] * 1.29 / 1.8
    )


def test_the_baseline_rate_is_the_reforms_chapters_figure():
    table = analysis.on_baseline(Parameters(age=30, household="single_man"))
    there = reforms.Parameters(birth_year=2026 - 30, marginal_age=30, household="single_man")
    now = table["national_now"]
    assert now["promised"] == pytest.approx(member_measures(there)["marginal_rate"])
    assert now["promised"] < now["payable"] < 0.095


def test_the_last_year_of_work_is_the_figure_in_the_studys_text():
    result = analysis.summary(Parameters(age=59, method="as_published"))
    assert result["civil_service_rate"] == pytest.approx(-12.60, rel=0.035)


def write_tables(path, years):
    """The bundled tables of `years` as a file, keyed by the year that it gives them, if any."""
    rows = [
        f"{f'{label},' if label else ''}{sex},{age},{q}"
        for label, year in years.items()
        for sex in ("male", "female")
        for age, q in enumerate(life_table(sex, year).q)
    ]
    header = "sex,age,qx" if None in years else "year,sex,age,qx"
    path.write_text("\n".join([header, *rows]))
    return path


@pytest.mark.parametrize(
    ("in_file", "chosen", "then", "now"),
    [
        ({2019: 2019, 2023: 2023}, None, 2023, 2023),
        ({2019: 2019, 2023: 2023}, 2019, 2019, 2019),
        ({1995: 1995, 2023: 2023}, 1995, 1995, 2023),
        ({1995: 1995}, None, 1995, 2026),
        ({None: 2020}, None, 2020, 2020),
        ({None: 1995}, 1995, 1995, 2026),
        (None, 1980, 1980, 2026),
        (None, 2070, 2070, 2070),
    ],
)
def test_the_chosen_life_table_serves_today_too_unless_it_is_old(
    tmp_path, in_file, chosen, then, now
):
    file = in_file and write_tables(tmp_path / "tables.csv", in_file)
    p = Parameters(household="single_man", life_table=file, life_table_year=chosen)
    result = analysis.summary(p)
    assert bool(p.notices()) == (then != now)

    def value(year, start):
        alive = life_table("male", year).survivors
        annuity = sum(alive[t] / alive[40] * 1.04 ** (40 - t) for t in range(start, 101))
        return 1.02 ** (start - 40) * annuity

    assert result["national_rate"] == pytest.approx(0.09 - 1.8 / 240 * value(then, 60))
    assert result["today_national_rate"] == pytest.approx(0.095 - 1.29 / 240 * value(now, 65))


def test_a_file_that_is_no_life_table_is_refused():
    with pytest.raises(InputError, match=r"population\.csv"):
        Parameters(life_table=DATA / "examples/population.csv")


def test_income_after_claiming_is_refused():
    with pytest.raises(InputError, match="must be below claim_age"):
        Parameters(age=57, claim_age=57)


def alphas(*values):
    return {f"alpha_{rank}": value for rank, value in enumerate(values, start=1)}


def test_each_alpha_scales_the_benefit_by_the_studys_formula():
    """Section 4 turns 0.3 (A + B) into 0.3 B (1 + alpha) / alpha, from 0.3, 0.6, 1, 1.3 and 2.2."""
    assert DEFAULT.alphas() == (0.3, 0.6, 1.0, 1.3, 2.2)
    p = Parameters(**alphas(0.25, 0.5, 1.25, 2, 4))
    bought = 0.09 - analysis.quintile_formula(p).loc[40]
    assert list(bought / bought["existing_formula"]) == pytest.approx([5, 3, 1.8, 1.5, 1.25, 1])
    result = analysis.summary(p)
    ends = [0.09 - result[f"{end}_quintile_rate"] for end in ("lowest", "highest")]
    assert ends == pytest.approx(list(bought[["quintile_1", "quintile_5"]]))


def test_quintiles_out_of_order_are_refused():
    with pytest.raises(InputError, match=r"alpha_2 \(1.1\) must be below alpha_3 \(1\)"):
        Parameters(alpha_2=1.1)


@settings(max_examples=20)
@given(
    st.floats(0.7, 1.8).flatmap(
        lambda scale: parameter_sets(Parameters, **alphas(*(scale * a for a in DEFAULT.alphas())))
    )
)
def test_any_allowed_values_give_finite_and_consistent_results(p):
    result = analysis.summary(p)
    assert np.isfinite(list(result.values())).all()
    for table in TABLES:
        assert np.isfinite(table(p).to_numpy()).all()
    statutory, own, survivor, net = analysis.parts(p)[p.method]
    assert statutory - own - survivor == pytest.approx(net)
    assert net == pytest.approx(result["national_rate"])
    assert (analysis.quintile_formula(p).diff(axis="columns").iloc[:, 1:] > 0).all(axis=None)
