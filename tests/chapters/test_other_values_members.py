"""The chapters on members' benefits stay true away from their defaults."""

import re

from tests.in_process import page_blocks, words_of

UNDEFINED = re.compile(r"not defined|해당 없음|a year after")


def read(name, lang="en", last=None, **values):
    """The printed prose and captions on one line, as far as the exhibit `last`."""
    blocks = page_blocks(name, lang, until=lambda b: b.get("name", "") == last, **values)
    printed = [b | {"grid": {"header": [], "rows": []}} for b in blocks if b.get("place") != "web"]
    text = " ".join(words_of(printed).replace("\\", "").split())
    assert not UNDEFINED.search(text)
    return text


def test_a_months_deferral_is_set_beside_the_same_service():
    text = read("overview", last="explorer", birth_year=1970, entry_year=1998, claim_shift_months=1)
    on_time = re.search(r"same service, the pension at pension age is ([\d,]+)", text)[1]
    deferred = re.search(r"draws ([\d,]+) won", text)[1]
    on_time, deferred = (int(won.replace(",", "")) for won in (on_time, deferred))
    assert abs(deferred - 1.006 * on_time) < 20  # the Act's 0.6% a month, in whole tens of won


def test_at_the_maximum_pension_nothing_is_said_to_move_it():
    given = {"average_income": 2e7, "monthly_income": 410_000}
    text = read("overview", last="divorce", marriage_year=2030, divorce_year=2032, **given)
    assert "leaves the pension at the maximum" in text
    assert "Half the income" not in text  # which would be below the floor
    assert "is 10% higher" not in text
    assert "gives up nothing" in text


def test_a_reform_of_an_earlier_law_is_not_set_beside_todays():
    text = read("overview", last="by_income", law="2007", new_replacement_rate=0, entry_year=2027)
    assert "Under the law before the 2025 reform as changed" in text
    assert "Without the change" in text
    assert "replace less" not in text
    assert "favours low earners" not in text


def test_a_household_is_named_and_a_loss_is_called_one():
    text = read("retirement_income", last="household", work_income=3_300_000)
    assert text.count("one person with no assets and wages of 3.3 million won a month") == 3
    assert "loses by a 21st year" in text


def test_a_household_without_the_basic_pension_is_credited_with_none():
    given = {"household": "couple", "own_home": 3e9, "debts": 1e8, "discount_rate": 0}
    text = read("retirement_income", "ko", last="lifetime", **given)
    assert "재산이 30억 원, 부채가 1억 원이고 근로소득이 없는 부부가구" in text
    assert "기초연금을 더하면" not in text
    assert "할인하기 때문" not in text
    assert "기초연금을 받지 못하는 평균소득자의 총소득대체율" in text
    assert "세전 소득대체율(2000년생, 실질 할인율 0%" in text


def test_a_surplus_and_a_lump_sum_are_called_by_their_names():
    given = {"contribution_schedule": "2027:30%", "benefit": "lump_sum", "relative_pay": 2.8}
    text = read("civil_service_outlook", last="comparison", service_years=20, **given)
    assert "**The deficit.** At the contribution rates given" in text
    assert "A negative deficit, here and below, is a surplus." in text
    assert "The civil-service deficit is projected at" not in text
    assert "a lump sum in place of a pension" in text
    assert "the first pension replaces" not in text
    assert "A rate of zero means" in text
