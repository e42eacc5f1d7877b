"""The civil-service fund, lifetime and claiming chapters stay true far from their defaults."""

import io
import re

import pandas as pd
import pytest

from kpension.analysis import retirement_income
from tests.in_process import page_blocks, words_of


def table(blocks, name):
    (block,) = (b for b in blocks if b["kind"] == "table" and b["name"] == name)
    return pd.read_csv(io.StringIO(block["csv"]), index_col=0)


def test_a_changed_projection_is_not_called_that_of_1999():
    text = words_of(page_blocks("civil_service_fund", contribution_rate="30%"))
    assert "other assumptions give a total surplus of 13.7 trillion won" in text
    assert re.findall(r"(?i)assumptions of 1999|1999 assumptions", text) == []


def test_a_fund_that_needs_no_contributions_is_given_no_rate():
    values = {"opening_fund": 1e14, "interest_scale": 2, "leaving_rate": "1%"}
    values |= {"senior_pension_age": 57, "mortality_scale": 0.25}
    text = words_of(page_blocks("civil_service_fund", "ko", **values))
    assert "사망률 절반은 첫 행이 아니라" in text
    assert "보전금이 모형과 가깝더라도" not in text
    assert "기여금이 없어도 2050년까지 기금이 유지된다" in text
    assert re.findall(r"1999년 가정|본인 기여율은 0|57세 또는 57세", text) == []


def test_the_lifetime_rate_for_today_is_the_one_that_the_income_chapter_gives():
    """Whatever the chapter's own economy: here one in which every pension gains value."""
    values = {"discount_rate": 0, "inflation": "8%", "annuity_growth": "8%", "income_scale": 3}
    blocks = page_blocks("lifetime_replacement", **values)
    rates = retirement_income.lifetime_rates(retirement_income.Parameters())
    expected = rates.loc[("years_20", "one_a"), ("lifetime", "national_only")]
    assert table(blocks, "by_basis").national_lifetime.iloc[0] == pytest.approx(expected)
    text = words_of(blocks)
    assert f"in the first year and {expected:.1%} over a lifetime" in text
    assert "the first year thus understates" in text
    assert "multiplied by 3" in text
    assert "The second row is against income within the floor and cap" in text
    assert re.findall("Holding the first year|later ones below|that followed prices", text) == []


def test_no_private_pension_leaves_no_sentence_about_one():
    none = {"retirement_contribution_rate": 0, "individual_contribution_rate": 0}
    text = words_of(page_blocks("lifetime_replacement", "ko", **none))
    assert "사적연금이 없을 때의 소득대체율" in text
    assert re.findall("국민연금의 비중|물가에 연동하면|사적연금의 월액", text) == []


def test_the_verdicts_on_claiming_follow_the_rates():
    """With no adjustment at all, claiming early can only gain and claiming late only lose."""
    values = {"deferral_rate": 0, "early_rate": 0, "work_income": 0, "discount_rate": 0}
    text = words_of(page_blocks("early_deferred", mortality_scale=2, **values))
    # The Act's addenda give those born from 1965 to 1968 a pension age of 64.
    assert "the legal pension age of those born in 1966 is 64" in text
    assert "mortality of the whole population" not in text
    assert "under the assumed law is less than neutral" in text
    assert "late is projected to lower lifetime benefits" in text
    assert "Claiming five years early raises them" in text
    assert re.findall("Earning 0|against 100.0%|With discounting that age", text) == []


def test_a_barred_early_claim_is_given_no_gain_or_loss():
    values = {"minimum_early_years": 25, "deferral_rate": "2%"}
    text = words_of(page_blocks("early_deferred", "ko", **values))
    assert "20년 가입으로는 조기수급을 할 수 없다" in text
    assert "수급개시연령에 청구하는 것이 가장 유리하다" in text
    assert re.findall(r"조기수급 시 \d|최대 0\.0%", text) == []
