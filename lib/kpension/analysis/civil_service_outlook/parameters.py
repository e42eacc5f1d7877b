"""One civil servant's career, and what the scheme's projection assumes."""

from dataclasses import dataclass

from kpension import parameters as declare
from kpension.analysis import shared
from kpension.errors import refusal
from kpension.inputs.bundled import study_inputs
from kpension.inputs.occupational_figures import scheme_figure
from kpension.law.civil_service import civil_service_law
from kpension.law.indexed import price_year
from kpension.messages import message
from kpension.national.valuation import LAST_YEAR
from kpension.parameters import Schedule
from kpension.text import Text

start = study_inputs("civil_outlook", "start")
BASE_YEAR: int = start("base_year")
LONG_RUN_YEAR = 2050  # where one of the baseline's rates must stand for all years
FIRST_ENTRY: int = civil_service_law().rule("earlier_entrants").value["appointed_before"]
FIRST_EXIT = civil_service_law().redistribution.from_year
_OLDEST_LEAVER = 80


@dataclass(frozen=True, kw_only=True)
class Parameters(declare.ParameterSet):
    entry_year: int = declare.integer(
        price_year(), FIRST_ENTRY, 2070, unit="year", ko="임용 연도", en="Year of appointment"
    )
    entry_age: int = declare.integer(
        30, 18, 50, unit="age", ko="임용 연령", en="Age at appointment"
    )
    service_years: int = declare.integer(
        30, 1, 42, unit="years", ko="재직기간", en="Years of service"
    )
    relative_pay: float = declare.number(
        1.0,
        0.2,
        3,
        ko="전체 공무원 평균 대비 소득(재직기간 평균)",
        en="Pay over the all-staff average (career mean)",
    )
    seniority_growth: float = declare.rate(
        0.0, 0, 0.05, ko="평균 대비 소득의 연간 상승률", en="Yearly rise of pay against the average"
    )
    household: str = shared.household()
    spouse_age_gap: int = shared.spouse_age_gap()
    years_early: int = declare.integer(
        0, 0, 5, unit="years", ko="조기수급 연수", en="Years by which the pension is taken early"
    )
    benefit: str = declare.choice(
        "pension", ("pension", "lump_sum"), ko="급여 선택", en="Benefit chosen"
    )
    discount_rate: float | None = declare.rate(
        None,
        -0.01,
        0.08,
        ko="실질 할인율(비우면 국민연금기금 수익률)",
        en="Real discount rate (if empty, the National Pension fund's return)",
    )

    headcount_growth: float = declare.rate(
        0.0, -0.03, 0.03, ko="재직자 수 증가율(다음 해부터)", en="Growth of staff from next year"
    )
    staff_follow_population: bool = declare.flag(
        False, ko="재직자 수를 총인구에 연동", en="Staff also move with the population"
    )
    pay_growth_shift: float = declare.shift(
        0.0, -0.03, 0.03, ko="보수상승률 변화(다음 해부터)", en="Shift in pay growth from next year"
    )
    contribution_schedule: Schedule | None = declare.schedule(
        0,
        0.5,
        years=(BASE_YEAR, LAST_YEAR),
        ko="재정추계의 연도별 기여율(본인 부담, 사용자도 같은 비율)",
        en="Member's rate by year in the scheme's projection (the employer matches it)",
    )
    liability_discount_rate: float = declare.rate(
        round(scheme_figure("civil_service", "liability_discount_rate").value, 6),
        0,
        0.1,
        ko="연금충당부채의 명목 할인율",
        en="Nominal discount rate of the accrued liability",
    )
    member_mean_age: float = declare.number(
        start("mean_age"),
        40,
        44.5,
        unit="age",
        ko="기준연도 재직자 평균연령",
        en="Members' mean age at the start",
    )
    pensioner_mean_age: float = declare.number(
        start("pensioner_mean_age"),
        64,
        78,
        unit="age",
        ko="기준연도 퇴직연금 수급자 평균연령",
        en="Pensioners' mean age at the start",
    )
    opening_waiting: float = declare.number(
        start("waiting"),
        0,
        200_000,
        unit="people",
        ko="기준연도 연금 대기자 수",
        en="Former members awaiting a pension at the start",
    )
    leaving_scale: float = declare.number(
        1.0, 0, 2, ko="정년 전 퇴직률 배수", en="Multiplier of leaving before retirement age"
    )
    seniority_scale: float = declare.number(
        1.0,
        0,
        1.5,
        ko="재직기간별 보수 기울기 배수",
        en="Multiplier of the slope of pay by service",
    )
    annuity_take_up: float = declare.rate(
        start("annuity_take_up"), 0, 1, ko="연금 선택률", en="Pension take-up"
    )
    survivor_take_up: float = declare.rate(
        start("survivor_take_up"),
        0,
        1,
        ko="배우자 생존 시 유족연금 발생률",
        en="Deaths that leave a pension, if a spouse would be alive",
    )

    @property
    def last_year(self) -> int:
        """The last year served."""
        return self.entry_year + self.service_years - 1

    @property
    def leaving_age(self) -> int:
        return self.entry_age + self.service_years

    def check(self) -> None:
        if self.last_year < FIRST_EXIT:
            raise refusal(
                "civil.left_too_soon",
                year=self.last_year,
                first=FIRST_EXIT,
                least=FIRST_EXIT - self.entry_year + 1,
            )
        if self.leaving_age > _OLDEST_LEAVER:
            raise refusal("civil.too_old", age=self.leaving_age, most=_OLDEST_LEAVER)

    def notices(self) -> list[Text]:
        return [*super().notices(), *_career_notices(self), *_rate_notices(self)]


def _career_notices(p: Parameters) -> list[Text]:
    law, notices = civil_service_law(), []
    retirement, limit = start("retirement_age"), int(law.service_limit(p.entry_year))
    wait = max(int(law.pension_age_on_leaving(p.entry_year, p.last_year)) - p.leaving_age, 0)
    if p.leaving_age > retirement:
        notices.append(message("civil.past_retirement", age=p.leaving_age, retirement=retirement))
    if p.service_years > limit:
        notices.append(message("civil.service_limit", years=p.service_years, limit=limit))
    if p.years_early > wait and p.benefit == "pension":
        notices.append(message("civil.years_early", years=wait))
    return notices


def _rate_notices(p: Parameters) -> list[Text]:
    both = float(civil_service_law().contribution_rate(price_year()))
    highest = max((rate for _, rate in p.contribution_schedule or ()), default=0.0)
    return [message("civil.own_rate", rate=highest, both=2 * highest)] if highest >= both else []
