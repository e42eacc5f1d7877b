"""Values as Koreans type them. Each expected number is written out in digits."""

import pytest

from kpension.errors import InputError
from kpension.values import (
    files_of,
    parse_choice,
    parse_file,
    parse_flag,
    parse_number,
    parse_pairs,
)

TYPED = {
    "won": {
        3e6: "3백만|삼백만 원|₩3,000,000|￦ 3,000,000|300 만 원|３００만|3,000천원|0.03억|3e2만",
        4e6: "월 400만 원|월400만|매월 ₩4,000,000",
        1e7: "1천만|천만원|1,000만|KRW 10000000",
        6.2e12: "6조2천억|6조 2,000억 원|6.2조|62000억",
        125_000_000: "1억 2천5백만|1억2500만원|일억이천오백만",
        25_000: "2만5천|2만 5000원|25천",
        -1e4: "-1만|−10,000원",
    },
    "rate": {0.13: "13퍼센트|13 프로|１３％|연 13%|13 percent|0.13", 0.027: "2.7%"},
    "shift": {0.01: "1%포인트|1%p|+1 퍼센트포인트|1pp|1 percentage point"},
    "year": {2025: "2025년|2025 년도|２０２５|2025년생"},
    "years": {20: "20년|20년간|20 years", 1.5: "1년 6개월"},
    "age": {65: "65세|만 65세|65살", 67.5: "만 67세 6개월"},
    "month": {3: "3월|3월생|03"},
    "months": {18: "18개월|18 months|1년 6개월|1년6달", 24: "2년", -18: "-1년 6개월"},
    "number": {1.5: "1.5배|1.5명"},
    "count": {2: "2명|2 명", 10_000: "1만 개"},
}


@pytest.mark.parametrize("unit", TYPED)
def test_numbers_with_their_units(unit):
    for number, spellings in TYPED[unit].items():
        for typed in spellings.split("|"):
            assert parse_number(typed, unit) == number, typed


@pytest.mark.parametrize(
    ("unit", "spellings", "hint"),
    [
        ("won", "연 300만|3만2억|3만만|1만20000|3 00만|이삼백만|원|$300|13%|1만-5", "300만"),
        ("year", "2025세|내년|2025년 3월", "2030"),
        ("won", "1억 2천|1억 2천 원", "1억 2천만"),
        ("won", "1억 5000", "1억 5000만"),
        ("won", "1조 2천", "1조 2천억"),
        ("months", "1년 반|3월|1년 6", "18개월"),
        ("rate", "13원|퍼센트|13할", "5%"),
    ],
)
def test_a_wrong_unit_or_a_doubtful_amount_is_refused_with_an_example(unit, spellings, hint):
    for typed in spellings.split("|"):
        with pytest.raises(InputError, match=f"Write it like .*{hint}"):
            parse_number(typed, unit)


@pytest.mark.parametrize(
    ("meant", "typed"),
    [
        ("2007", "2007|2007년 법|2007년 개정법|개정 전|개정 전 법"),
        ("2025", "2025|2025년 법|현행|현행법|현행 제도"),
        ("review", "2023년 재정계산의 인구|제5차 재정계산의 인구|재정계산"),
        ("2023", "통계청의 2023년 추계|통계청의 2023년 장래인구추계"),
        ("as_published", "추정 방식|역추정 산식"),
    ],
)
def test_a_renamed_choice_takes_its_old_words_and_its_new_ones(meant, typed):
    choices = ("2007", "2025", "review", "2023", "formula", "as_published")
    assert {parse_choice(word, choices) for word in typed.split("|")} == {meant}


def test_choices_and_flags():
    choices = ("male", "female", "workplace", "regional", "2025", "married_man")
    typed = ("남", "여성", "사업장 가입자", "지역", "2025년", "Married Man")
    assert tuple(parse_choice(word, choices) for word in typed) == choices
    assert parse_choice("ｍａｌｅ", choices) == "male"
    with pytest.raises(InputError, match="Choose from: workplace, regional"):
        parse_choice("남", ("workplace", "regional"))
    assert all(map(parse_flag, ("예", "ＹＥＳ", "있음", True, 1)))
    assert not any(map(parse_flag, ("아니요", "없음", False, 0)))
    with pytest.raises(InputError, match="neither true nor false"):
        parse_flag(-1)


@pytest.mark.parametrize(
    "typed",
    [
        "2027년:13%,2030년:15%",
        "２０２７：１３％，２０３０：１５％",
        "2027년부터 :13% 2030 =15%",
        "2027년 13%, 2030년 15%",
        "2027년부터 13% 2030년부터 15%",
    ],
)
def test_time_paths(typed):
    assert parse_pairs(typed) == [("2027", "13%"), ("2030", "15%")]


def test_files_joined_by_a_plus(tmp_path):
    (tmp_path / "other").mkdir()
    men, women, odd, far = (tmp_path / name for name in ("m.txt", "f.txt", "a+b.txt", "other/f"))
    for file in (men, women, odd, far):
        file.touch()
    for typed in (f"{men}+f.txt", f"{men}+{women}"):
        assert files_of(parse_file(typed)) == [men, women]
    assert files_of(parse_file(odd)) == [odd]
    with pytest.raises(InputError, match="different folders"):
        parse_file(f"{men}+{far}")
    for missing in (f"{men}+x.txt", f"{men}+"):
        with pytest.raises(InputError, match="there is no file"):
            parse_file(missing)
