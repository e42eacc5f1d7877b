"""The chapter's parameters, and the study's inputs."""

from dataclasses import dataclass
from pathlib import Path

from kpension import parameters as declare
from kpension.actuarial.life_table import SEXES, LifeTable, Sex
from kpension.analysis import shared
from kpension.errors import refusal
from kpension.inputs.bundled import read_yaml, study_inputs
from kpension.inputs.demography import life_table
from kpension.law import indexed
from kpension.law.national import national_law
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member.entitlement import check_deferred_share

METHODS = ("life_expectancy", "life_table")
# Assumed: a pension that is deferred twice was first put off for this long.
FIRST_DEFERRAL_MONTHS = 12

study_input = study_inputs("kim2011", "rules_and_cases")


def fitted_rate(table: str) -> float:
    """The real discount rate behind one of the study's tables, which it does not print."""
    return float(read_yaml("studies/kim2011/inputs/fitted.yml")["discount_rates"][table]["value"])


@dataclass(frozen=True, kw_only=True)
class Parameters(shared.WithLifeTable):
    sex: Sex = declare.choice("male", SEXES, ko="성별", en="Sex")
    pension_age: int = declare.integer(65, 60, 70, unit="age", ko="수급개시연령", en="Pension age")
    discount_rate: float = declare.rate(
        fitted_rate("11"), 0.0, 0.1, ko="할인율(실질)", en="Discount rate (real)"
    )
    method: str = declare.choice(
        "life_expectancy",
        METHODS,
        ko="중립 조정률의 계산 방법",
        en="Method for the neutral rates",
    )
    life_table: Path | None = shared.life_table()
    life_table_year: int | None = shared.life_table_year()
    deferral_rate: float | None = declare.rate(
        None,
        0.0,
        0.15,
        ko="연기 1년당 증액률(비우면 현행법)",
        en="Increase for each year deferred (if empty, the law's)",
    )
    early_rate: float | tuple[float, ...] | None = declare.rate_or_rates(
        national_law().early.most_months // MONTHS_A_YEAR,
        0.0,
        0.15,
        ko="조기수급 1년당 감액률(여럿이면 수급개시연령에 가까운 해부터, 비우면 현행법)",
        en="Reduction for each year early (several run back from pension age; if empty, the law's)",
    )
    minimum_early_years: int | None = declare.integer(
        None,
        10,
        40,
        unit="years",
        ko="조기수급의 최소 가입기간(비우면 현행법)",
        en="Service needed to claim early (if empty, the law's)",
    )
    short_service_reduction: float = declare.rate(
        0.01,
        0.0,
        0.03,
        ko="최소 가입기간에 모자라는 1년당 추가 감액(가정)",
        en="Extra reduction for each year short of the minimum (assumed)",
    )
    monthly_income: float = declare.money(
        float(indexed.average_income()),
        100_000,
        20_000_000,
        ko="본인의 평균소득월액(B값)",
        en="Own mean income (B)",
    )
    contribution_years: int = declare.integer(
        20,
        10,
        45,
        unit="years",
        ko="가입기간(올해부터)",
        en="Years of contributions, from this year",
    )
    mortality_scale: float = declare.number(
        1.0,
        0.25,
        4.0,
        ko="생명표 대비 본인의 사망률 배수",
        en="Own mortality, as a multiple of the table's",
    )
    work_income: float = declare.money(
        7_000_000.0,
        0,
        50_000_000,
        ko="계속 일할 때의 월 소득(공제 후, 가정)",
        en="Monthly income if still in work, after deductions (assumed)",
    )
    deferred_share: float = declare.rate(
        0.5,
        0.5,
        1.0,
        ko="부분 연기의 비율(10%p 단위)",
        en="Share put off in a partial deferral, in steps of 10 points",
    )
    pause_after: int = declare.integer(
        12,
        1,
        47,
        unit="months",
        ko="다시 일하기 전까지의 수급 기간(가정)",
        en="Pension drawn before a return to work (assumed)",
    )
    pause_months: int = declare.integer(
        24, 1, 47, unit="months", ko="다시 일하는 기간(가정)", en="Time back in work (assumed)"
    )
    spouse_age_gap: int = shared.spouse_age_gap()
    inherited_pension: float = declare.money(
        800_000.0,
        0,
        5_000_000,
        ko="배우자가 사망하면 받을 월 유족연금(가정)",
        en="Monthly survivor's pension if the spouse dies (assumed)",
    )

    def check(self) -> None:
        check_deferred_share(national_law(), self.deferred_share)
        most = national_law().deferral.most_months - FIRST_DEFERRAL_MONTHS
        if (months := self.pause_after + self.pause_months) > most:
            raise refusal("study.pause", months=months, most=most)
        for sex in SEXES:
            self.table(sex, study_input("life_table_year"))

    @property
    def has_own_table(self) -> bool:
        return self.life_table is not None or self.life_table_year is not None

    def table(self, sex: Sex, default_year: int) -> LifeTable:
        """The user's life table, or the bundled one for `default_year`."""
        year = self.life_table_year if self.has_own_table else default_year
        return life_table(sex, year, self.life_table)
