"""Any fund and any population, against official figures and the files' own totals."""

import numpy as np
import pytest

from kpension.analysis import outlook, reforms
from kpension.errors import InputError
from kpension.inputs.bundled import read_table
from kpension.inputs.demography import population
from kpension.national import history
from kpension.replication.ledger import printed
from kpension.resources import DATA
from tests.in_process import page_blocks, words_of

BOTH = pytest.mark.parametrize("chapter", [outlook, reforms])
EXAMPLE = DATA / "examples" / "population_projection.csv"


def notices(p):
    return " ".join(notice.en for notice in p.notices())


@BOTH
@pytest.mark.parametrize("size", [900e12, 1866e12])
def test_a_given_fund_is_met_and_changes_no_accrued_debt(chapter, size):
    p = chapter.Parameters(fund_size=size)
    accounts, plain = chapter.TABLES["accounts"](p), chapter.summary(chapter.Parameters())
    assert accounts["fund"][2026] == pytest.approx(size)
    assert accounts["fund"].diff()[2026] == pytest.approx(accounts["balance"][2026])
    result = chapter.summary(p)
    assert result["net_accrued_debt"] == plain["net_accrued_debt"]
    assert result["deficit_year"] > 2035  # a year's loss is no deficit
    assert (result["depletion_year"] > plain["depletion_year"]) == (size > 1500e12)


def test_the_fund_that_the_baseline_projects_gives_the_baselines_results():
    size = reforms.TABLES["accounts"](reforms.Parameters())["fund"][2026]
    given = reforms.summary(reforms.Parameters(fund_size=size))
    assert given == pytest.approx(reforms.summary(reforms.Parameters()), rel=1e-6)


def test_an_earlier_fund_takes_the_place_of_later_outturns():
    p = reforms.Parameters(fund_size="1213조", fund_year=2024)
    assert reforms.TABLES["accounts"](p)["fund"][2025] == pytest.approx(1213e12 * 1.06, rel=0.01)


def test_the_swing_of_2026_is_worth_six_years():
    reported = outlook.TABLES["by_fund"](outlook.Parameters()).dropna()["depletion_year"]
    assert (reported.index[0], reported.index[-1]) == pytest.approx((1458e12, 1865.6e12))
    assert reported.iloc[-1] - reported.iloc[0] == 6  # as the review of 0.2.0 found


def test_past_years_have_the_returns_and_funds_that_the_service_reported():
    p = outlook.Parameters(start_from_actual_fund=True)
    returns = outlook.results.assumed_paths(p)["nominal_return"].loc[2023:2025]
    assert list(returns) == pytest.approx([0.1359, 0.15, 0.1882])
    accounts = outlook.TABLES["accounts"](p)
    assert list(accounts["fund"].loc[2023:2025] / 1e12) == pytest.approx([1035.8, 1213, 1458])
    # The ministry's release of March 2026; the model is not told it.
    assert accounts["investment_income"][2025] == pytest.approx(231.6e12, rel=0.01)


def test_gdp_is_on_todays_base_and_follows_the_reviews_tables():
    gdp = outlook.TABLES["accounts"](outlook.Parameters())["gdp"]
    assert gdp[2023] == pytest.approx(2401e12)
    benefits, shares = printed("valuation2023", "finance"), printed("valuation2023", "people")
    implied = (1e11 * benefits["benefits"] / shares["benefits_to_gdp"]).dropna().drop("2023")
    on_old_base = gdp[implied.index.astype(int)] / history.gdp_rebasing()
    assert list(on_old_base) == pytest.approx(list(implied), rel=0.012)


@BOTH
def test_the_reviews_population_by_name_changes_nothing(chapter):
    named = chapter.Parameters(population_projection="review")
    assert chapter.summary(named) == chapter.summary(chapter.Parameters())


def test_the_projection_of_2023_is_near_statistics_koreas_results():
    p = outlook.Parameters(population_projection=2023)
    official = read_table("official/population_projection_2023.csv", index_col="year")
    official = official.dropna(subset="population")
    ours = outlook.people_by_year(p).loc[official.index]
    assert list(ours.population) == pytest.approx(list(official.population), rel=0.007)
    old = 100 * ours.aged_65_plus / ours.population
    assert list(old) == pytest.approx(list(official.aged_65_plus_pct), abs=0.4)
    assert 0.34 < outlook.summary(p)["payg_rate_2093"] < 0.36  # the review of 0.2.0, roughly
    assert reforms.summary(reforms.Parameters(population_projection="2023"))[
        "payg_rate_2093"
    ] == pytest.approx(outlook.summary(p)["payg_rate_2093"])


def test_every_year_of_a_file_is_followed():
    p = outlook.Parameters(population_projection=EXAMPLE)
    people = outlook.people_by_year(p)
    for year in (2023, 2030, 2060, 2090):
        given = population(year, EXAMPLE)
        assert people.population[year] == pytest.approx(given.total, rel=1e-9)
        assert people.aged_65_plus[year] == pytest.approx(given.aged(65), rel=0.01)
    assert "2023 to 2100" in notices(p)


def test_a_kosis_file_in_five_year_groups_gives_the_costs_of_its_own_projection(sample):
    """Its groups, split year by year, must not pass for migrants who take their rights away."""
    p = outlook.Parameters(population_projection=sample("kosis_population_1960_2072_utf8.csv"))
    people = outlook.people_by_year(p).population
    assert list(people[[2025, 2072]]) == pytest.approx([51_684_564, 36_222_293], abs=1)
    named = outlook.summary(outlook.Parameters(population_projection="2023"))
    assert outlook.summary(p)["payg_rate_2060"] == pytest.approx(named["payg_rate_2060"], rel=0.02)
    assert 0.34 < outlook.summary(p)["payg_rate_2093"] < 0.36


def test_the_models_own_population_in_five_year_groups_gives_its_own_results(tmp_path):
    from kpension.national.baseline import baseline

    years = range(2023, 2094)
    lines = ["year,age,male,female"]
    for year, people in zip(years, baseline().population(years), strict=True):
        groups = np.add.reduceat(people, range(0, 101, 5), axis=1).T
        ages = [*(f"{age}-{age + 4}" for age in range(0, 100, 5)), "100+"]
        lines += [f"{year},{a},{m:.0f},{f:.0f}" for a, (m, f) in zip(ages, groups, strict=True)]
    (tmp_path / "own.csv").write_text("\n".join(lines))
    plain = outlook.summary(outlook.Parameters())
    given = outlook.summary(outlook.Parameters(population_projection=tmp_path / "own.csv"))
    assert given["depletion_year"] == pytest.approx(plain["depletion_year"], abs=1)
    for name in ("payg_rate_2060", "payg_rate_2093", "required_rate"):
        assert given[name] == pytest.approx(plain[name], rel=0.015), name


def test_a_starting_population_with_later_years_says_that_they_are_unused():
    assert "give it as population_projection" in notices(outlook.Parameters(population=EXAMPLE))
    one_year = outlook.Parameters(population=EXAMPLE.with_name("population.csv"))
    assert notices(one_year) == ""


@BOTH
@pytest.mark.parametrize(
    ("values", "said"),
    [
        ({"fund_size": 1700}, "write 1700조 or 1700e12"),
        ({"population_projection": EXAMPLE.with_name("population.csv")}, "two or more years"),
        ({"population_projection": "2021"}, "review, 2023"),
    ],
)
def test_bad_input_names_the_mend(chapter, values, said):
    with pytest.raises(InputError, match=said):
        chapter.Parameters(**values)


def test_a_file_whose_unit_changes_between_years_is_refused(tmp_path):
    lines = EXAMPLE.read_text(encoding="utf-8").splitlines()
    lines = [f"{line}0" if line.startswith("2040,") else line for line in lines]
    (tmp_path / "mixed.csv").write_text("\n".join(lines), encoding="utf-8")
    with pytest.raises(InputError, match=r"2040.*one area and unit"):
        reforms.Parameters(population_projection=tmp_path / "mixed.csv")


@BOTH
def test_what_has_no_effect_is_said(chapter):
    assert "no effect until its size" in notices(chapter.Parameters(fund_year=2025))
    early = chapter.Parameters(fund_size="1700조", contribution_schedule="2026:20%")
    assert "end of 2026 is the actual one or the one given" in notices(early)


@pytest.mark.parametrize("name", ["outlook", "reforms"])
def test_the_findings_follow_a_given_fund(name):
    blocks = page_blocks(name, fund_size="1866조", population_projection="2023")
    findings = words_of(blocks[:1]).partition("- **The fund" if name == "reforms" else "- **Dep")[2]
    assert "chosen" in findings[:90]
    assert f"run out in {blocks[-1]['summary']['depletion_year']}" in findings[:260]
