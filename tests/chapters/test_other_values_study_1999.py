"""The three chapters on the study of 1999 stay true away from their defaults."""

from kpension.analysis import reforms
from kpension.book.notebook import read_notebook
from tests.in_process import blocks_of, page_blocks, words_of


def read_to(name, exhibit, **values):
    cells = read_notebook(name, "en").cells
    return words_of(blocks_of(cells, until=lambda block: block.get("name") == exhibit, **values))


def test_a_fund_that_outlasts_the_debt_projection_is_given_no_year():
    text = read_to("pension_debt", "policy_scenarios", return_shift=0.04, contribution_rate=0.25)
    assert "the fund is not depleted by 2080" in text
    assert "still growing in 2080" in text
    assert "after 2080" not in text
    assert "1999 assumptions" not in text.replace("modified 1999 assumptions", "")


def test_members_who_join_together_are_not_told_apart_by_their_year_of_entry():
    text = read_to("group_equity", "member_types", entry_year=1999, birth_year=1960)
    assert "With the same year of entry" not in text
    assert "born in 1960, on average income from 28" in text  # the scheme began in 1988


def test_a_path_that_starts_high_is_not_explained_by_low_early_contributions():
    values = {"entry_year": 2040, "member_type": "regional"}
    schedule = "1988:30%,2005:2%"
    text = words_of(page_blocks("group_equity", contribution_schedule=schedule, **values))
    assert "Entrants of 2018 pay up to 2% of income" in text
    assert "low contributions" not in text
    assert "Any gap comes only from declared income." in text  # one rate for both by 2040
    assert "counting the employer's share" not in text


def test_todays_ratio_is_that_of_the_chapter_on_reforms_at_any_constant_rates():
    blocks = page_blocks("group_equity", today_entry_age=40, today_discount_rate=0.06)
    ratio = reforms.summary(reforms.Parameters())["benefit_ratio"]
    assert f"has a projected ratio of {ratio:.2f} if benefits are paid in full" in words_of(blocks)
    (rows,) = (block["grid"]["rows"] for block in blocks if block.get("name") == "bases")
    assert rows[0][1] == f"{ratio:.2f}"
    assert float(rows[-1][1]) < 1  # 6% is above any return that the scheme gives this cohort


def test_the_marginal_rate_names_no_rule_that_is_switched_off():
    values = {"wage_growth": 0.08, "survivor_share": 0.0, "early_reduction": 0.0}
    text = read_to("marginal_rates", "by_discount_rate", **values)
    for untrue in ("turns negative", "the gap is the widow's pension", "cuts the pension by"):
        assert untrue not in text


def test_a_changed_civil_service_rate_is_not_called_the_rules_of_1999():
    text = read_to("marginal_rates", "explorer", civil_service_contribution_rate=0.3)
    assert "under modified rules of 1999" in text
