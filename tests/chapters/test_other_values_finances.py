"""The outlook and the reforms say what their figures say, far from the defaults."""

import re

import pytest

from kpension.analysis import reforms
from kpension.law import indexed
from tests.in_process import page_blocks, words_of

NO_NUMBER = re.compile(r".*(?:not defined|a year after \d|해당 없음|\d년 이후[에로으]).*")


def said(name, lang="en", **values):
    """The prose, captions and notes, once no sentence stands in want of a number."""
    blocks = page_blocks(name, lang, **values)
    words = words_of({key: part for key, part in b.items() if key != "grid"} for b in blocks)
    assert NO_NUMBER.findall(words) == []
    return words


def test_a_retired_member_and_a_fund_that_needs_nothing():
    words = said("reforms", birth_year=1960, entry_age=45, fund_size="5000조", discount_rate="6%")
    neutral = re.search(r"deferral is ([\d.]+)% today, above the law's 7.2%", words)
    assert float(neutral[1]) > 7.2
    assert "born in 1960 is spared the later age" in words
    assert "had stopped paying before the 2025 reform" in words
    assert "That age is before this member's entry" in words
    for untrue in ("its cost shows in", "must jump", "would have to fall", "fall short by"):
        assert untrue not in words


def test_a_member_who_pays_nothing_has_no_ratio():
    values = {"contribution_age": 65, "discount_rate": 0, "fund_size": "4000조"}
    words = said("reforms", final_rate=0, entry_age=50, **values)
    assert "This section varies the chosen reform" in words
    assert "under each other option, service ends when its contributions do" in words
    assert "Contributions then fall by" in words
    assert "need not mean drawing less than was paid in" not in words
    assert "this member pays no contributions, and so has no ratio" in words
    assert "Counted that way" not in words


@pytest.mark.parametrize(
    ("lang", "steady", "later_return"),
    [
        ("en", "with no other change would take", "above the baseline's from 2060"),
        ("ko", "다른 조건을 그대로 두고", "2060년부터 기준 가정보다 해마다"),
    ],
)
def test_a_subsidy_and_a_later_return_are_not_hidden(lang, steady, later_return):
    words = said("reforms", lang, subsidy_to_gdp="0.3%", return_shift="0.5%", return_from=2060)
    assert steady in words
    assert later_return in words


def test_high_returns_leave_no_gap_and_one_path_is_singular():
    words = said("outlook", return_shift="3%", paths=1, debt_year=2080)
    assert "final rate of 13% is at least the required one" in words
    assert "We simulated one path" in words
    assert "covers all of that" in words
    for untrue in ("narrows", "1 paths", "is unfunded", "After depletion."):
        assert untrue not in words


def test_a_late_required_rate_falls_by_the_rises_before_it():
    words = said("outlook", change_from=2050, fertility=0.6, wage_shift="-2%", paths=2)
    assert "The reform lowers the required rate" in words
    assert "The extra contributions before 2050 outweigh" in words
    assert "do not lower it" not in words
    assert "The changed parameters do not apply in this section" in words
    # The opening's three amounts share their prices, so that a reader can subtract them.
    sums = re.search(
        r"valued at ([\d,]+) trillion.*?The fund is ([\d,]+) trillion.*?so ([\d,]+) trillion",
        words,
        re.DOTALL,
    )
    rights, fund, unfunded = (int(each.replace(",", "")) for each in sums.groups())
    assert abs(rights - fund - unfunded) <= 1


def test_monthly_amounts_are_the_laws_rates_of_a():
    """By hand: the Act sets 10% for 2027 and 13% from 2033, and 43% of A for 40 years from 2026."""
    a, p = float(indexed.average_income()), reforms.Parameters(birth_year=2010)
    month = reforms.packages.a_month(p)
    assert month == pytest.approx({"contribution_won": 0.13 * a, "pension_won": 0.43 * a})
    last_pays_in_2027 = reforms.packages.a_month(p.changed(birth_year=1968))
    assert last_pays_in_2027["contribution_won"] == pytest.approx(0.10 * a)
    gap = reforms.TABLES["gaps"](p).loc["to_2093"]
    assert gap.first_gap_won == pytest.approx((gap.level_rate - 0.10) * a)
    assert gap.last_gap_won == pytest.approx((gap.level_rate - 0.13) * a)


def test_a_lower_replacement_rate_costs_its_share_of_the_years_still_to_serve():
    """Born in 2000, the member serves 33 of 40 years from 2027, at the new rate in place of 43%."""
    p, a = reforms.Parameters(), float(indexed.average_income())
    rate = reforms.solve(p, "replacement_rate").value
    found = reforms.TABLES["in_won"](p).loc["by_accrual", "pension_change"]
    assert found == pytest.approx((rate - 0.43) * 33 / 40 * a, rel=0.01)
