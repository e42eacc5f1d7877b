"""The assumptions of the chapter, whose defaults are those of Shin, Son and Lee (2014)."""

from dataclasses import dataclass
from pathlib import Path

from kpension import parameters as declare
from kpension.actuarial.life_table import SEXES, LifeTable, Sex
from kpension.analysis import shared
from kpension.inputs import demography
from kpension.inputs.studies import shin2014
from kpension.law.indexed import price_year


@dataclass(frozen=True, kw_only=True)
class Parameters(shared.WithLifeTable):
    sex: Sex = declare.choice("male", SEXES, ko="성별", en="Sex")
    contribution_years: int = declare.integer(
        20, 10, 40, unit="years", ko="가입기간", en="Years of contributions"
    )
    discount_rate: float = declare.rate(
        0.03, 0, 0.1, ko="할인율(명목)", en="Discount rate (nominal)"
    )
    investment_return: float = declare.rate(
        0.04, 0, 0.1, ko="투자수익률(명목)", en="Investment return (nominal)"
    )
    inflation: float = declare.rate(0.03, 0, 0.08, ko="물가상승률", en="Inflation")
    wage_growth: float = declare.rate(
        0.04, 0, 0.1, ko="임금상승률(명목)", en="Wage growth (nominal)"
    )
    entry_year: int = declare.integer(
        2014, 2000, price_year(), unit="year", ko="가입 연도", en="Year of entry"
    )
    claim_age: int = declare.integer(60, 60, 65, unit="age", ko="수급개시연령", en="Pension age")
    law: str = shared.law("2007", since="2007")
    income_profile: str = declare.choice(
        "by_sex",
        ("by_sex", "all_members", "flat"),
        ko="연령별 소득지수",
        en="Income profile by age",
    )
    income_scale: float = declare.number(
        1.0, 0.5, 3.0, ko="소득지수에 곱하는 배수", en="Multiple of the income profile"
    )
    young_income_index: float | None = declare.number(
        None,
        0.2,
        1.0,
        ko="20~24세 소득지수(비우면 보정값)",
        en="Income index at 20–24 (else fitted)",
    )
    retirement_contribution_rate: float = declare.rate(
        1 / 12, 0, 0.2, ko="퇴직연금 부담률", en="Contribution rate, occupational pension"
    )
    individual_contribution_rate: float = declare.rate(
        0.09, 0, 0.3, ko="개인연금 보험료율", en="Contribution rate, personal pension"
    )
    annuity_growth: float = declare.rate(
        0.0, 0, 0.08, ko="사적연금 급여의 연 증가율", en="Yearly rise of private annuities"
    )
    annuity_charge: float = declare.rate(
        0.0, 0, 0.3, ko="연금 전환 수수료율", en="Charge on buying an annuity"
    )
    benefit_years: int = declare.integer(
        20, 1, 40, unit="years", ko="기간 평균을 구하는 수급기간", en="Term of the period rate"
    )
    long_life_quantile: float = declare.rate(
        0.95, 0.7, 0.99, ko="장수 기준(생존기간의 백분위)", en="Long life (quantile of survival)"
    )
    life_table: Path | None = shared.life_table()
    life_table_year: int | None = shared.life_table_year()

    def check(self) -> None:
        if self.life_table is not None:
            # The chapter sets men and women side by side, so the file must hold both.
            for sex in SEXES:
                self.mortality(sex)

    def mortality(self, sex: Sex) -> LifeTable:
        """The user's file, the UN figures of a chosen year, or else the study's table."""
        if self.life_table is None and self.life_table_year is None:
            return shin2014.life_table(sex)
        return demography.life_table(sex, self.life_table_year, self.life_table)
