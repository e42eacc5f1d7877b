"""What every chapter does with a value that is Korean, in the wrong unit, or of no effect."""

import pytest

from kpension.analysis.registry import chapter, chapter_names
from kpension.book import sweep
from kpension.book.plan import plan_chapter
from kpension.book.sweep_cases import grid_cases
from kpension.report.labels import Labels
from tests.in_process import page_blocks

DECLARED = [
    (name, key, parameter)
    for name in chapter_names()
    for key, parameter in chapter(name).parameters.declared().items()
]


def told(name, lang="en", **values):
    p = chapter(name).parse(values)
    return [notice.say(lang) for notice in p.notices() + chapter(name).idle(p)]


def test_every_choice_is_accepted_under_its_korean_label():
    for name, key, parameter in DECLARED:
        for choice in parameter.choices:
            assert parameter.parse(Labels(name, "ko").word(choice)) == choice, (name, key)


@pytest.mark.parametrize(
    ("name", "key", "meant"),
    [
        ("retirement_income", "household", {"couple": "부부|부부가구", "single": "단독"}),
        ("retirement_income", "region", {"large_city": "대도시|서울", "city": "중소도시"}),
        ("retirement_income", "region", {"rural": "농어촌"}),
        ("civil_service_outlook", "benefit", {"pension": "연금", "lump_sum": "일시금"}),
        ("overview", "birth_month", {3: "3월"}),
        ("overview", "monthly_income", {3e6: "월 300만 원"}),
        ("overview", "dependent_spouse", {True: "있음", False: "없음"}),
        ("overview", "military_months", {18: "1년 6개월"}),
        ("reforms", "income_multiple", {1.5: "1.5배"}),
        ("reforms", "population_projection", {"review": "재정계산", "2023": "2023년"}),
        (
            "reforms",
            "contribution_schedule",
            {((2027, 0.1), (2030, 0.13)): "2027년 10%, 2030년 13%"},
        ),
    ],
)
def test_values_as_koreans_write_them(name, key, meant):
    for value, spellings in meant.items():
        for typed in spellings.split("|"):
            assert chapter(name).each({key: typed}) == {key: value}


@pytest.mark.parametrize("lang", ["ko", "en"])
@pytest.mark.parametrize(
    ("name", "values", "meant"),
    [
        ("retirement_income", {"work_income": 400}, "400만"),
        ("retirement_income", {"national_pension": 80}, "80만"),
        ("retirement_income", {"financial_assets": "5천"}, "5천만"),
        ("retirement_income", {"general_assets": 32_000}, "3억 2천만"),
        ("reforms", {"final_rate": "15%", "rate_step": 0.5}, "0.5%p"),
    ],
)
def test_a_value_in_the_wrong_unit_gets_one_notice_with_what_was_meant(name, values, meant, lang):
    assert sum(meant in notice for notice in told(name, lang, **values)) == 1


def test_any_amount_of_any_chapter_is_doubted_if_it_is_tiny():
    small = [(name, key) for name, key, own in DECLARED if own.unit == "won" and own.low < 80]
    assert len({name for name, _ in small}) >= 3
    for name, key in small:
        # Without the chapter's check, as some amounts are refused alone.
        p = chapter(name).parse({})
        object.__setattr__(p, key, 80.0)
        assert any("write 80만" in notice.en for notice in p.notices()), (name, key)


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("civil_service_outlook", {"years_early": 5, "benefit": "lump_sum"}),
        ("reforms", {"contribution_schedule": "2100:15%"}),
        ("reforms", {"replacement_schedule": "2030:45%,2100:50%"}),
        ("outlook", {"contribution_schedule": "2100:15%"}),
        ("group_equity", {"contribution_schedule": "2100:15%"}),
        ("retirement_income", {"financial_assets": "1천만"}),
    ],
)
def test_a_value_with_no_effect_is_named_once(name, values):
    (notice,) = told(name, **values)
    assert notice.startswith(next(iter(values)))
    assert "no effect" in notice


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("civil_service_outlook", {"years_early": 5}),
        ("outlook", {"seed": 3}),  # which moves only the random paths' tables
        ("outlook", {"contribution_schedule": "2030:14%,2100:15%", "horizon": 2110}),
        ("reforms", {"final_rate": "15%", "rate_step": "2%p"}),
        ("retirement_income", {"financial_assets": "5천만", "work_income": "200만"}),
    ],
)
def test_a_sound_value_gets_no_notice(name, values):
    assert told(name, **values) == []


def test_the_terminal_a_sweep_and_the_page_all_tell_of_no_effect(capsys):
    name, flags = "civil_service_outlook", ["years_early=5", "benefit=일시금"]
    plan_chapter(name, flags, None)
    tally = sweep.Tally()
    for case in grid_cases(name, [["entry_age", "28", "30"]], flags, None):
        tally.add(sweep._summary_of(case))
    tally.tell_notices()
    assert capsys.readouterr().err.count("years_early has no effect") == 2
    blocks = page_blocks(name, "ko", until=lambda _: True, years_early=5, benefit="lump_sum")
    assert "주요 결과에 영향을 주지 않는다" in blocks[0]["text"]
