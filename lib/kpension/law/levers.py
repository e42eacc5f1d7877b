"""The levers of a reform, each declared once: for `Reform`, the command and the chapters."""

from dataclasses import dataclass, field, fields, replace
from typing import Any, Literal

from kpension import parameters as declare
from kpension.errors import refusal
from kpension.inputs.bundled import study_inputs
from kpension.inputs.review import BASE_YEAR, FURTHEST_YEAR, LAST_YEAR, LAW
from kpension.law.indexed import price_year
from kpension.law.national import CURRENT, VERSIONS, national_law

government_plan = study_inputs("reform_options", "government_plan")
_SPAN = (BASE_YEAR, FURTHEST_YEAR)
_PAYING_ENDS = national_law().insured_ages.stop

# Reforms that differ only in "rates" of contribution, or in the fund's other "income", share one
# projection of payroll and pensions. Any other lever gets a projection of its own.
Moves = Literal["projection", "rates", "income"]


def lever(declared: Any, *, moves: Moves = "projection", needs: str | None = None) -> Any:
    """`needs` is the lever without which this one does nothing."""
    more = {"moves": moves, "needs": needs}
    return field(default=declared.default, metadata={**declared.metadata, **more})


def _start(*, ko: str, en: str) -> Any:
    return declare.integer(None, BASE_YEAR, LAST_YEAR, unit="year", ko=ko, en=en)


@dataclass(frozen=True, kw_only=True)
class Levers(declare.ParameterSet):
    """A schedule is pairs of a year and a fraction, each of which holds until the next."""

    law: str = declare.choice(
        CURRENT,
        VERSIONS[VERSIONS.index(LAW) :],
        ko="적용 법령",
        en="Version of the law",
    )
    contribution_schedule: declare.Schedule | None = lever(
        declare.schedule(
            0.0, 0.5, years=_SPAN, ko="보험료율 변경 일정", en="Contribution schedule"
        ),
        moves="rates",
    )
    final_rate: float | None = lever(
        declare.rate(
            None,
            0.0,
            0.5,
            ko="단계적 인상의 최종 보험료율",
            en="Contribution rate to rise to, in steps",
        ),
        moves="rates",
    )
    rate_step: float = lever(
        declare.shift(
            0.005,
            0.001,
            0.5,
            ko="보험료율의 연간 인상 폭",
            en="Yearly step of the contribution rate",
        ),
        moves="rates",
        needs="final_rate",
    )
    graded_rises: bool = lever(
        declare.flag(False, ko="보험료율 인상 속도의 세대별 차등", en="Rises graded by age"),
        moves="rates",
    )
    replacement_schedule: declare.Schedule | None = declare.schedule(
        0.0,
        0.8,
        years=_SPAN,
        ko="가입 연도별 소득대체율(40년 기준)",
        en="Accrual by year of service (40-year replacement rate)",
    )
    new_replacement_rate: float | None = declare.rate(
        None,
        0.0,
        0.8,
        ko="개혁 시작 연도부터의 소득대체율(40년 기준)",
        en="Replacement rate for service from the reform's start (40 years)",
    )
    contribution_age: int = declare.integer(
        _PAYING_ENDS,
        _PAYING_ENDS,
        70,
        unit="age",
        ko="보험료 납부가 끝나는 연령(64세까지 내면 65)",
        en="Age at which paying stops (65 for contributing to 64)",
    )
    contribution_age_from: int | None = lever(
        _start(
            ko="그해에 60세가 되는 사람부터 납부 연장(비우면 개혁 시작 연도)",
            en="It applies to those who turn 60 from (if empty, the reform's start)",
        ),
        needs="contribution_age",
    )
    contribution_take_up: float = lever(
        declare.rate(
            0.5,
            0.0,
            1.0,
            ko="59세 납부자 중 60세 이후에도 내는 비율(가정)",
            en="Share of those paying at 59 who go on (assumed)",
        ),
        needs="contribution_age",
    )
    pension_age: float | None = declare.number(
        None, 60, 80, unit="age", ko="수급개시연령 상향 목표", en="Pension age to rise to"
    )
    pension_age_step: int = lever(
        declare.integer(
            6,
            1,
            12,
            unit="months",
            ko="수급개시연령의 출생연도당 상향 폭",
            en="Pace of the rise in pension age, per year of birth",
        ),
        needs="pension_age",
    )
    pension_age_from: int | None = lever(
        _start(
            ko="수급개시연령 상향 시작(비우면 개혁 시작 연도)",
            en="Pension age rises from (if empty, the reform's start)",
        ),
        needs="pension_age",
    )
    adjustment_from: int | None = _start(
        ko="자동조정장치 시작 연도", en="Automatic adjustment starts"
    )
    adjustment_floor: float = lever(
        declare.rate(
            government_plan("indexation_floor"),
            -0.05,
            0.02,
            ko="자동조정장치의 최저 인상률",
            en="Least yearly rise under automatic adjustment",
        ),
        needs="adjustment_from",
    )
    adjustment_longevity: float = lever(
        declare.rate(
            government_plan("longevity_growth"),
            0.0,
            0.02,
            ko="자동조정장치가 차감하는 기대여명 증가율",
            en="Growth of life expectancy that the adjustment deducts",
        ),
        needs="adjustment_from",
    )
    subsidy_to_gdp: float = lever(
        declare.rate(
            0.0, 0.0, 0.1, ko="국고 지원(GDP 대비)", en="State subsidy, as a share of GDP"
        ),
        moves="income",
    )
    subsidy_from: int | None = lever(
        _start(
            ko="국고 지원 시작(비우면 개혁 시작 연도)",
            en="Subsidy starts (if empty, the reform's start)",
        ),
        moves="income",
        needs="subsidy_to_gdp",
    )
    return_shift: float = lever(
        declare.shift(0.0, -0.03, 0.05, ko="기금수익률 변화", en="Change in the fund's return"),
        moves="income",
    )
    return_from: int | None = lever(
        _start(
            ko="수익률 변화 시작(비우면 추계 첫해)",
            en="Return changes from (if empty, the first projected year)",
        ),
        moves="income",
        needs="return_shift",
    )
    change_from: int = declare.integer(
        price_year() + 1, BASE_YEAR, 2060, unit="year", ko="개혁 시작 연도", en="The reform starts"
    )

    def check(self) -> None:
        if self.contribution_schedule and self.final_rate is not None:
            raise refusal("fund.two_rates")
        if self.replacement_schedule and self.new_replacement_rate is not None:
            raise refusal("fund.two_replacements")

    def idle(self) -> dict[str, str]:
        """Each setting that does nothing, with the lever that it waits for."""
        given = self.differences()
        needs = {item.name: item.metadata.get("needs") for item in fields(self)}
        return {name: lead for name in given if (lead := needs[name]) and lead not in given}


def offered(name: str, **changes: Any) -> Any:
    """One lever, for a chapter that takes only some. `changes` are fields of its `Parameter`."""
    return declare.field_of(replace(Levers.declared()[name], **changes))
