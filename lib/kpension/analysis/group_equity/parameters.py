"""The assumptions of the chapter on equity between groups."""

from dataclasses import dataclass
from pathlib import Path

from kpension import parameters as declare
from kpension.analysis import shared
from kpension.analysis.shared import load_households
from kpension.law.indexed import price_year
from kpension.member.household import Household


@dataclass(frozen=True, kw_only=True)
class Parameters(shared.WithLifeTable):
    entry_year: int = declare.integer(
        1988, 1988, 2060, unit="year", ko="가입 연도", en="Year of entry"
    )
    monthly_income: float = declare.money(
        1_440_000, 100_000, 10_000_000, ko="월소득(1999년 기준)", en="Monthly income (at 1999)"
    )
    member_type: str = declare.choice(
        "workplace", ("workplace", "regional"), ko="가입종별", en="Type of member"
    )
    wage_growth: float = declare.rate(
        0.04, -0.02, 0.08, ko="임금상승률(실질)", en="Wage growth (real)"
    )
    discount_rate: float = declare.rate(
        0.06, 0.0, 0.12, ko="할인율(실질)", en="Discount rate (real)"
    )
    contribution_years: int = declare.integer(
        20, 10, 40, unit="years", ko="가입기간", en="Years of contributions"
    )
    waiting_years: int = declare.integer(
        0, 0, 20, unit="years", ko="납부 종료 후 대기기간", en="Wait before the pension"
    )
    old_age_years: int = declare.integer(
        15, 5, 40, unit="years", ko="노령연금 수급기간", en="Years of old-age pension"
    )
    survivor_years: int = declare.integer(
        7, 0, 25, unit="years", ko="유족연금 수급기간", en="Years of survivor's pension"
    )
    law: str = shared.law("1998", since="1998")
    contribution_schedule: declare.Schedule | None = declare.schedule(
        0.01, 0.3, years=(1988, 2100), ko="보험료율 경로", en="Path of the contribution rate"
    )
    private_return_shift: float = declare.shift(
        0.0,
        -0.05,
        0.05,
        ko="개인연금 수익률과 할인율의 차",
        en="Personal pension's return less the discount rate",
    )
    birth_year: int = declare.integer(
        2000, 1960, 2020, unit="year", ko="현행 제도: 출생연도", en="Today: year of birth"
    )
    today_entry_age: int = declare.integer(
        25, 18, 50, unit="age", ko="현행 제도: 가입 연령", en="Today: age at entry"
    )
    today_wage_growth: float = declare.rate(
        0.017, -0.02, 0.08, ko="현행 제도: 임금상승률(실질)", en="Today: wage growth (real)"
    )
    today_discount_rate: float = declare.rate(
        0.025, 0.0, 0.12, ko="현행 제도: 할인율(실질)", en="Today: discount rate (real)"
    )
    household: str = shared.household()
    spouse_age_gap: int = shared.spouse_age_gap()
    life_table: Path | None = shared.life_table()
    life_table_year: int | None = shared.life_table_year()

    def check(self) -> None:
        if self.life_table is not None:
            self.households()

    def households(self) -> dict[str, Household]:
        return load_households(
            self.life_table, self.life_table_year, price_year(), self.spouse_age_gap
        )
