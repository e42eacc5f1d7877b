"""The outlook chapter's parameters."""

from dataclasses import dataclass, replace
from pathlib import Path

from kpension import parameters as declare
from kpension.analysis import shared
from kpension.analysis.starting_point import StartingPoint
from kpension.errors import refusal
from kpension.inputs.demography import population_warnings, population_years
from kpension.law.levers import offered
from kpension.law.reform import Reform
from kpension.messages import message
from kpension.national import given_population, people
from kpension.national.assumptions import FITTED, Behaviour, Demographics
from kpension.national.random_paths import PATHS, SEED, VOLATILITY
from kpension.national.valuation import BASE_YEAR, FURTHEST_YEAR, LAST_YEAR, latest_fund_year
from kpension.text import Text

_SPAN = (BASE_YEAR, FURTHEST_YEAR)
_NET_MIGRATION = (-200_000, 500_000)


@dataclass(frozen=True, kw_only=True)
class Parameters(StartingPoint):
    law: str = shared.law()
    contribution_schedule: declare.Schedule | None = offered("contribution_schedule")
    replacement_schedule: declare.Schedule | None = offered("replacement_schedule")
    pension_age: float | None = offered(
        "pension_age",
        label=Text(
            "수급개시연령 상향 목표(법정 연령보다 낮으면 효과 없음)",
            "Pension age to rise to (no effect below the law's)",
        ),
    )
    pension_age_step: int = offered("pension_age_step")
    return_shift: float = offered("return_shift")
    wage_shift: float = declare.shift(
        0.0, -0.02, 0.02, ko="임금상승률 변화", en="Change in wage growth"
    )
    start_from_actual_fund: bool = declare.flag(
        False, ko="적립금 실적 반영", en="Start from the actual fund"
    )
    fertility: float = declare.number(
        1.21, 0.5, 2.5, ko="장기 합계출산율", en="Long-run total fertility rate"
    )
    life_expectancy_shift: float = declare.number(
        0.0, -5, 5, unit="years", ko="2070년 기대수명 변화", en="Change in life expectancy by 2070"
    )
    migration_scale: float = declare.number(
        1.0, 0.0, 5.0, ko="국제순이동 배수", en="Multiple of net migration"
    )
    population: Path | None = declare.file(ko="출발 인구", en="Starting population")
    early_scale: float = declare.number(
        1.0, 0.0, 4.0, ko="조기노령연금 신청률 배수", en="Multiple of early claiming rates"
    )
    early_from: int = declare.integer(
        Reform.change_from,
        2011,
        2060,
        unit="year",
        ko="신청률 배수 적용 시작",
        en="Claiming rates change from",
    )
    horizon: int = declare.integer(
        LAST_YEAR, LAST_YEAR, FURTHEST_YEAR, unit="year", ko="추계 최종 연도", en="Last year"
    )
    discount_rate: float | None = declare.rate(
        None,
        0.0,
        0.08,
        ko="부채 할인율(실질, 없으면 가정한 수익률)",
        en="Real discount rate of debts (else the assumed return)",
    )
    debt_year: int = declare.integer(
        latest_fund_year(),
        BASE_YEAR,
        LAST_YEAR,
        unit="year",
        ko="부채 평가 연도",
        en="Debts are valued in",
    )
    open_system_years: int = declare.integer(
        70, 10, 100, unit="years", ko="개방집단 부채의 평가기간", en="Span of the open-group debt"
    )
    rate_from: int = declare.integer(
        2025, BASE_YEAR, 2050, unit="year", ko="필요보험료율 적용 시작", en="Required rate starts"
    )
    change_from: int = offered(
        "change_from", low=2026, high=2050, label=Text("추가 개혁 시작", "Further reforms start")
    )
    target_year: int = declare.integer(
        LAST_YEAR, 2051, FURTHEST_YEAR, unit="year", ko="재정목표 연도", en="Target year"
    )
    target_fund_ratio: float = declare.number(
        1.0, 0.0, 30.0, ko="목표 적립배율", en="Target fund, in years of expenditure"
    )
    paths: int = declare.integer(PATHS, 1, 100_000, ko="모의실험 횟수", en="Random paths")
    seed: int = declare.integer(SEED, 0, 2**32 - 1, ko="난수 시드", en="Random seed")
    return_volatility: float = declare.rate(
        VOLATILITY.returns,
        0.0,
        0.25,
        ko="수익률 변동성(추정)",
        en="Volatility of returns (estimated)",
    )
    wage_volatility: float = declare.rate(
        VOLATILITY.wages, 0.0, 0.05, ko="임금 변동성(가정)", en="Volatility of wages (assumed)"
    )
    fertility_volatility: float = declare.rate(
        VOLATILITY.fertility,
        0.0,
        0.1,
        ko="출산율 변동성(추정)",
        en="Volatility of fertility (estimated)",
    )
    mortality_volatility: float = declare.rate(
        VOLATILITY.mortality,
        0.0,
        0.06,
        ko="사망률 변동성(가정)",
        en="Volatility of mortality (assumed)",
    )
    full_coverage_age: int = declare.integer(
        Behaviour.full_coverage_age,
        18,
        40,
        unit="age",
        ko="가입률이 정점에 이르는 나이(가정)",
        en="Age of full coverage (assumed)",
    )
    survivor_take_up: float = declare.rate(
        Behaviour.survivor_take_up,
        0.0,
        1.0,
        ko="유족연금의 장기 실효 수급률(가정)",
        en="Survivors' long-run take-up (assumed)",
    )
    short_service: float = declare.rate(
        Behaviour.short_service,
        0.05,
        1.0,
        ko="미수급자의 상대 가입기간(가정)",
        en="Relative service of those with no pension (assumed)",
    )
    counted_service: float = declare.rate(
        FITTED["counted_service"],
        0.5,
        1.2,
        ko="가입기간 인정 비율(보정)",
        en="Share of paid service that counts (fitted)",
    )
    paying_share_1999: float = declare.rate(
        FITTED["paying_share_1999"],
        0.2,
        1.0,
        ko="1999년 납부자 비율(보정)",
        en="Share of members who paid in 1999 (fitted)",
    )
    fertility_schedule: declare.Schedule | None = declare.schedule(
        0.3, 3.0, years=_SPAN, unit="number", ko="합계출산율 경로", en="Path of total fertility"
    )
    life_expectancy_schedule: declare.Schedule | None = declare.schedule(
        70, 100, years=_SPAN, unit="years", ko="기대수명 경로", en="Path of life expectancy"
    )
    migration_schedule: declare.Schedule | None = declare.schedule(
        *_NET_MIGRATION,
        years=_SPAN,
        unit="count",
        ko="국제순이동 경로(명)",
        en="Path of net migration (persons)",
    )
    wage_growth_schedule: declare.Schedule | None = declare.schedule(
        -0.05, 0.1, years=_SPAN, ko="실질임금상승률 경로", en="Path of real wage growth"
    )
    return_schedule: declare.Schedule | None = declare.schedule(
        -0.2, 0.3, years=_SPAN, ko="명목 기금수익률 경로", en="Path of the fund's nominal return"
    )

    def demographics(self) -> Demographics:
        projection, file = self.projection(), self.population
        own_level = projection.revised and "fertility" not in self.differences()
        return replace(
            projection,
            start=given_population.starting_population(file) if file else None,
            fertility=None if own_level else self.fertility,
            life_expectancy_shift=self.life_expectancy_shift,
            migration_scale=self.migration_scale,
            fertility_schedule=self.fertility_schedule,
            life_expectancy_schedule=self.life_expectancy_schedule,
            migration_schedule=self.migration_schedule,
        )

    def check(self) -> None:
        if self.population and isinstance(self.population_projection, Path):
            raise refusal("fund.two_populations")
        self.demographics()
        for year, persons in self.migration_schedule or ():
            if persons * self.migration_scale < _NET_MIGRATION[0]:
                raise refusal("fund.emigration", year=year, most=-_NET_MIGRATION[0])

    def notices(self) -> list[Text]:
        d, known = self.demographics(), self.known_until(self.start_from_actual_fund)
        found = (
            population_warnings(self.population, d.start.year)
            if self.population and d.start
            else []
        )
        found += self.on_the_start()
        if (
            self.population
            and d.start
            and max(population_years(self.population), default=0) > (d.start.year or 0)
        ):
            found.append(message("fund.one_year_read", year=d.start.year))
        if d.revised and d.fertility is None:
            found.append(message("fund.own_fertility"))
        if len(self.return_schedule or ()) > 1 and self.discount_rate is None:
            found.append(message("fund.also_discounts"))
        if d.start is not None and d.start.year not in (None, BASE_YEAR):
            found.append(message("fund.population_moved", year=d.start.year))
        if self.migration_schedule and (year := people.first_emptied(d, self.horizon)):
            found.append(message("fund.ages_emptied", year=year))
        if self.fertility_schedule and "fertility" in self.differences():
            found.append(message("fund.fertility_path", year=self.fertility_schedule[0][0]))
        steps = (*(self.contribution_schedule or ()), *(self.return_schedule or ()))
        if any(year <= known for year, _ in steps):
            found.append(message("fund.fund_known", year=known))
        return found
