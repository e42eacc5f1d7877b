"""Expected values are the statutory levels, and table 1 of Kim, Han and Jung (2011)."""

from dataclasses import replace

import numpy as np
import pytest

from kpension.errors import InputError
from kpension.law.national import VERSIONS, national_law
from kpension.member.benefit import basic_amount, career_pension, claim_factor, replacement_rate


def test_each_law_gives_its_quoted_replacement_rate():
    rates = [float(replacement_rate(national_law(version), 2030)) for version in VERSIONS]
    assert rates == pytest.approx([0.7, 0.6, 0.4, 0.43])


def test_many_careers_at_once_equal_each_alone():
    law, incomes = national_law(), np.array([1e6, 2e6, 5e6])
    years = np.array([1990, 2005, 2030])[:, None] + np.arange(25)
    alone = [career_pension(law, y, 3e6, income) for y, income in zip(years, incomes, strict=True)]
    assert career_pension(law, years, 3e6, incomes) == pytest.approx(np.array(alone))


def test_early_factors_before_and_after_2007():
    shifts = [-60, -48, -36, -24, -12]
    assert claim_factor(national_law("1998"), shifts) == pytest.approx([0.75, 0.8, 0.85, 0.9, 0.95])
    assert claim_factor(national_law("2007"), shifts) == pytest.approx(
        [0.7, 0.76, 0.82, 0.88, 0.94]
    )


def test_the_reduction_went_by_whole_years_until_2007():
    four_and_eleven_months_past_56 = [-44, -37]
    before, after = (national_law(version) for version in ("1998", "2007"))
    assert claim_factor(before, four_and_eleven_months_past_56) == pytest.approx([0.8, 0.8])
    assert claim_factor(after, four_and_eleven_months_past_56) == pytest.approx([0.78, 0.815])


def test_deferral_is_not_compounded():
    assert claim_factor(national_law(), [0, 1, 60]) == pytest.approx([1, 1.006, 1.36])


@pytest.mark.parametrize(("shift", "word"), [(-61, "early"), (61, "late")])
def test_more_than_five_years_is_refused(shift, word):
    with pytest.raises(InputError, match=f"at most 60 months {word}, not 61"):
        claim_factor(national_law(), shift)


def test_the_basic_amount_treats_a_short_career_as_twenty_years():
    assert basic_amount(national_law(), [25, 100, 150], [60, 240, 360]).tolist() == [100, 100, 150]


def test_each_year_early_can_have_its_own_rate():
    # The United States' scale in Kim, Han and Jung (2011): 20% over three years, then 5% a year.
    early = national_law().rule("early")
    rates = {"by_year": (0.2 / 3,) * 3 + (0.05,) * 2}
    law = national_law().amended({"early": replace(early, value=early.value | rates)})
    factors = claim_factor(law, [-60, -42, -36, -18, 0, 12])
    assert factors == pytest.approx([0.7, 0.775, 0.8, 0.9, 1, 1.072])
