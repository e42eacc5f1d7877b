"""What a reader can change. The defaults are the study's, and four constants fitted to it."""

from dataclasses import dataclass
from typing import Any

from kpension import parameters as declare
from kpension.analysis import shared
from kpension.errors import refusal
from kpension.inputs.bundled import read_yaml
from kpension.inputs.studies.choi1999_projection import assumed, women_per_man
from kpension.messages import message
from kpension.text import Text

STUDY_LAW = "1998"
CONSTANTS_FILE = "studies/choi1999/inputs/fitted_constants.yml"
FITTED: dict[str, Any] = read_yaml(CONSTANTS_FILE)["constants"]


@dataclass(frozen=True, kw_only=True)
class Parameters(declare.ParameterSet):
    return_shift: float = declare.shift(
        0.0, -0.03, 0.04, ko="기금 운용수익률 조정(2000년부터)", en="Shift in the return, from 2000"
    )
    wage_shift: float = declare.shift(
        0.0, -0.02, 0.02, ko="임금상승률 조정(2001년부터)", en="Shift in wage growth, from 2001"
    )
    discount_shift: float = declare.shift(
        0.0, -0.03, 0.03, ko="할인율 조정(2000년부터)", en="Shift in the discount rate, from 2000"
    )
    growth_shift: float = declare.shift(
        0.0, -0.02, 0.02, ko="경제성장률 조정(2001년부터)", en="Shift in GDP growth, from 2001"
    )
    inflation_shift: float = declare.shift(
        0.0, -0.02, 0.03, ko="물가상승률 조정(2000년부터)", en="Shift in inflation, from 2000"
    )
    replacement_rate: float = declare.rate(
        assumed("benefit_level"),
        0.2,
        0.8,
        ko="소득대체율(40년 가입)",
        en="Replacement rate after 40 years",
    )
    contribution_rate: float = declare.rate(
        0.09, 0.03, 0.3, ko="2030년 목표 보험료율", en="Target contribution rate for 2030"
    )
    contribution_schedule: declare.Schedule | None = declare.schedule(
        0.03,
        0.4,
        years=(2000, 2080),
        ko="연도별 보험료율(첫 연도부터 목표 경로를 대신함)",
        en="Contribution schedule, replacing that path from its first year",
    )
    law: str = shared.law(STUDY_LAW, since=STUDY_LAW)
    pension_age: int = declare.integer(
        65, 60, 70, unit="age", ko="최종 수급개시연령", en="Final pension age"
    )
    wage_indexation: bool = declare.flag(
        False, ko="연금액의 임금 연동", en="Pensions follow wages, not prices"
    )
    survivor_replacement: float = declare.rate(
        assumed("survivor_replacement")[2030],
        0.1,
        0.4,
        ko="2030년 이후 유족연금(평균소득 대비)",
        en="Survivor's pension from 2030, of the average wage",
    )
    running_cost: float = declare.rate(
        0.02, 0.0, 0.1, ko="관리운영비(보험료 수입 대비)", en="Running costs, of contributions"
    )
    demography: str = declare.choice(
        "as_assumed",
        ("as_assumed", "actual_mortality", "all_actual"),
        ko="인구 가정",
        en="Demography",
    )
    fertility_shift: float = declare.number(
        0.0, -0.5, 0.5, ko="합계출산율 조정(명)", en="Shift in fertility, children per woman"
    )
    boys_per_girl: float = declare.number(
        assumed("boys_per_girl")[2020],
        1.0,
        1.2,
        ko="2020년 이후 출생성비(여아 1명당 남아)",
        en="Boys born per girl, from 2020",
    )
    mortality_scale: float = declare.number(
        1.0, 0.4, 1.5, ko="사망률 배수", en="Mortality multiple"
    )
    net_migration: int = declare.integer(
        0, -50_000, 300_000, ko="추가 순이동(연간, 명)", en="Further net migrants a year"
    )
    open_system_years: int = declare.integer(
        100, 50, 100, unit="years", ko="개방집단 부채의 평가기간", en="Span of the open-group debt"
    )
    average_wage: float = declare.money(
        FITTED["average_wage"],
        8e6,
        25e6,
        ko="1999년 가입자 평균 연소득(보정)",
        en="Members' average yearly wage in 1999 (fitted)",
    )
    wage_drift: float = declare.shift(
        FITTED["wage_drift"],
        -0.01,
        0.01,
        ko="가입자 소득과 20세 임금의 상승률 차이(보정)",
        en="Growth of insured earnings less that of the wage at 20 (fitted)",
    )
    regional_wage: float = declare.number(
        FITTED["regional_wage"],
        0.3,
        1.2,
        ko="사업장가입자 대비 지역가입자 소득(보정)",
        en="Earnings of the individually insured over the workplace-based (fitted)",
    )
    women_take_up: float = declare.number(
        women_per_man(),
        0.2,
        2.0,
        ko="남성 대비 여성의 노령연금 수급 개시 성향",
        en="Women's rate of starting an old-age pension over men's",
    )
    early_take_up: float = declare.number(
        FITTED["early_take_up"],
        0.01,
        1.0,
        ko="정상 수급 대비 조기수급의 연령별 개시 성향(보정)",
        en="Starting rate at each early age over that at pension age (fitted)",
    )
    entry_age: float = declare.number(
        float(assumed("entry_age")),
        15.0,
        32.0,
        ko="근사식의 가입개시 연령",
        en="Entry age in the approximation",
    )
    pensions_from_service: bool = declare.flag(
        False,
        ko="신규 연금을 원문 표 IV-21 대신 가입기간과 부록의 산식으로 계산",
        en="New pensions from service by the appendix's formula, not the study's Table IV-21",
    )
    disability_mortality: float = declare.number(
        1.0,
        1.0,
        10.0,
        ko="장애연금 수급자의 사망률 배수",
        en="Mortality multiple of disability pensioners",
    )
    stated_formula: bool = declare.flag(
        False,
        ko="신규 연금을 원문 표 IV-21 대신 본문의 급여산식으로 계산",
        en="New pensions by the study's stated formula, not its Table IV-21",
    )
    collection_rate: float = declare.rate(
        assumed("collection_rate"),
        0.5,
        1.0,
        ko="보험료 징수율(2000년부터)",
        en="Share of contributions collected, from 2000",
    )
    disability_replacement: float = declare.rate(
        assumed("disability_replacement"),
        0.1,
        0.6,
        ko="신규 장애연금(평균소득 대비, 소득대체율 60% 기준)",
        en="New disability pension, of the average wage, at a replacement rate of 60%",
    )

    def check(self) -> None:
        if self.stated_formula and self.pensions_from_service:
            raise refusal("study.two_formulas")

    def notices(self) -> list[Text]:
        return [] if self.law == STUDY_LAW else [message("study.later_law")]
