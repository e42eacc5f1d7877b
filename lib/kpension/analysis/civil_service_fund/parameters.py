"""The assumptions of the chapter, whose defaults are those of Kim (2000), section 3.

A time path replaces the study's from its first year on. Values by band are written like a time
path, with a year of service in place of the calendar year, and replace only the bands they name.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from kpension import parameters as declare
from kpension.errors import refusal
from kpension.inputs.studies import kim2000
from kpension.messages import joined
from kpension.parameters import Schedule

FIRST_YEAR, LAST_YEAR = 1998, 2050
RATE_FROM = 1999
_COLUMNS = {
    "member_shares": "member_share",
    "early_leaver_shares": "early_leaver_share",
    "leaver_shares": "leaver_share",
    "band_pay": "pay",
    "band_service": "service",
    "early_commuting_shares": "early_commuting_share",
    "commuting_shares": "commuting_share",
    "early_commuted_years": "early_commuted_years",
    "commuted_years": "commuted_years",
}
_SHARES_OF_A_WHOLE = ("member_shares", "early_leaver_shares", "leaver_shares")


def _path(
    low: float, high: float, ko: str, en: str, unit: str = "rate", first: int = FIRST_YEAR
) -> Any:
    return declare.schedule(low, high, years=(first, LAST_YEAR), ko=ko, en=en, unit=unit)


def _by_band(low: float, high: float, ko: str, en: str, unit: str = "rate", first: int = 0) -> Any:
    return declare.schedule(low, high, years=(first, 33), ko=ko, en=en, unit=unit)


@dataclass(frozen=True, kw_only=True)
class Parameters(declare.ParameterSet):
    contribution_rate: float = declare.rate(
        0.075, 0, 0.5, ko="기여율(1999년부터)", en="Member's rate from 1999"
    )
    interest_scale: float = declare.number(
        1.0, 0, 2, ko="기금수익률 배수(1999년부터)", en="Multiplier of the return from 1999"
    )
    pay_growth_shift: float = declare.shift(
        0.0, -0.03, 0.03, ko="보수상승률 변화(2000년부터)", en="Shift in pay growth from 2000"
    )
    annuity_take_up: float = declare.rate(
        0.515, 0, 1, ko="연금 선택률(2003년부터)", en="Pension take-up from 2003"
    )
    early_annuity_take_up: float = declare.rate(
        0.467, 0, 1, ko="연금 선택률(2002년까지)", en="Pension take-up to 2002"
    )
    survivor_take_up: float = declare.rate(
        0.208, 0, 1, ko="유족연금 선택률", en="Survivors' pension take-up"
    )
    leaving_rate: float = declare.rate(
        0.035, 0.01, 0.1, ko="퇴직률(2003년부터)", en="Leaving rate from 2003"
    )
    pay_elasticity: float = declare.number(
        0.885, 0.5, 1.3, ko="임금상승률 대비 보수상승률", en="Pay growth over wage growth"
    )
    employer_multiple: float = declare.number(
        1.084, 0, 3, ko="기여금 대비 부담금", en="Employer's contributions over members'"
    )
    back_payment_multiple: float = declare.number(
        0.031, 0, 0.3, ko="기여금 대비 소급기여금", en="Back payments over members' contributions"
    )
    repayment_multiple: float = declare.number(
        0.075, 0, 0.3, ko="기여금 대비 합산반납금", en="Repayments over members' contributions"
    )
    senior_pension_age: int = declare.integer(
        60, 50, 70, unit="age", ko="상위직 수급개시연령", en="Pension age, senior grades"
    )
    junior_pension_age: int = declare.integer(
        57, 50, 70, unit="age", ko="하위직 수급개시연령", en="Pension age, junior grades"
    )
    senior_share: float = declare.rate(0.24, 0, 1, ko="상위직 비율", en="Share in senior grades")
    death_in_service_rate: float = declare.rate(
        0.001765, 0, 0.01, ko="재직 중 사망률", en="Death rate in service"
    )
    mortality_scale: float = declare.number(
        1.0, 0.25, 2, ko="수급자 사망률 배수", en="Multiplier of pensioners' mortality"
    )
    public_share: float = declare.rate(
        0.26, 0, 1, ko="공공부문 투자 비중", en="Share invested in the public sector"
    )
    welfare_share: float = declare.rate(
        0.29, 0, 1, ko="복지부문 투자 비중", en="Share invested in the welfare sector"
    )
    public_yield: float = declare.number(
        0.9, 0, 1.5, ko="이자율 대비 공공부문 수익률", en="Public sector's return over interest"
    )
    financial_yield: float = declare.number(
        1.0, 0, 1.5, ko="이자율 대비 금융부문 수익률", en="Financial sector's return over interest"
    )
    welfare_yield: float = declare.number(
        0.8, 0, 1.5, ko="이자율 대비 복지부문 수익률", en="Welfare sector's return over interest"
    )
    opening_fund: float = declare.money(
        6.2e12, 1e12, 1e14, ko="1997년 말 적립기금", en="Fund at the end of 1997"
    )
    service_basis: str = declare.choice(
        "band_mean",
        ("band_mean", "band_start"),
        ko="급여 산정 재직기간",
        en="Service on which benefits are reckoned",
    )
    commutation_formula: str = declare.choice(
        "as_modelled",
        ("as_modelled", "statutory"),
        ko="공제일시금 산식",
        en="Formula of the part lump sum",
    )

    opening_pensioners: float | None = declare.number(
        None,
        30_000,
        120_000,
        unit="people",
        ko="1997년 수급자 수(없으면 보정값)",
        en="Pensioners in 1997 (else fitted)",
    )
    opening_mean_age: float | None = declare.number(
        None,
        55,
        75,
        unit="age",
        ko="1997년 수급자 평균연령(없으면 보정값)",
        en="Pensioners' mean age in 1997 (else fitted)",
    )
    entry_age: float | None = declare.number(
        None, 20, 35, unit="age", ko="임용 연령(없으면 보정값)", en="Age at hiring (else fitted)"
    )
    leaver_age_spread: float = declare.number(
        4.0, 1, 8, unit="years", ko="퇴직 연령의 표준편차", en="Spread of leavers' ages in a band"
    )

    contribution_schedule: Schedule | None = _path(0, 0.5, "연도별 기여율", "Member's rate by year")
    member_schedule: Schedule | None = _path(
        500_000, 1_500_000, "연도별 재직자 수", "Members by year", "people"
    )
    leaver_schedule: Schedule | None = _path(
        10_000, 100_000, "연도별 퇴직자 수", "Leavers by year", "people"
    )
    pay_growth_schedule: Schedule | None = _path(
        -0.03, 0.1, "연도별 보수상승률", "Pay growth by year"
    )
    wage_growth_schedule: Schedule | None = _path(
        -0.03, 0.1, "연도별 임금상승률", "Wage growth by year"
    )
    interest_schedule: Schedule | None = _path(
        0, 0.15, "연도별 이자율", "Interest rate by year", first=RATE_FROM
    )
    inflation_schedule: Schedule | None = _path(
        -0.01, 0.1, "연도별 물가상승률", "Inflation by year", first=RATE_FROM
    )

    member_shares: Schedule | None = _by_band(
        0.001, 1, "재직구간별 재직자 구성비", "Members' shares by band"
    )
    early_leaver_shares: Schedule | None = _by_band(
        0.001, 1, "재직구간별 퇴직자 구성비(2002년까지)", "Leavers' shares by band to 2002"
    )
    leaver_shares: Schedule | None = _by_band(
        0.001, 1, "재직구간별 퇴직자 구성비(2003년부터)", "Leavers' shares by band from 2003"
    )
    band_pay: Schedule | None = _by_band(
        300_000, 5_000_000, "재직구간별 1997년 보수월액", "Monthly pay in 1997 by band", "won"
    )
    band_service: Schedule | None = _by_band(
        0, 42, "재직구간별 평균재직기간", "Mean service by band", "years"
    )
    early_commuting_shares: Schedule | None = _by_band(
        0, 1, "공제일시금 선택률(2002년까지)", "Part lump sum take-up by band to 2002", first=20
    )
    commuting_shares: Schedule | None = _by_band(
        0, 1, "공제일시금 선택률(2003년부터)", "Part lump sum take-up by band from 2003", first=20
    )
    early_commuted_years: Schedule | None = _by_band(
        0, 13, "공제일시금 선택기간(2002년까지)", "Years commuted by band to 2002", "years", 20
    )
    commuted_years: Schedule | None = _by_band(
        0, 13, "공제일시금 선택기간(2003년부터)", "Years commuted by band from 2003", "years", 20
    )

    def check(self) -> None:
        if round(self.public_share + self.welfare_share, 12) > 1:
            raise refusal("study.shares")
        if any(getattr(self, name) for name in _COLUMNS):
            _refuse_service_outside_band(self.bands()["service"])

    def bands(self) -> pd.DataFrame:
        """Tables 3.3 and 3.5 with the user's values. Shares are rescaled to their printed sum."""
        table = kim2000.bands()
        for name, column in _COLUMNS.items():
            if given := getattr(self, name):
                values = _replaced(name, table[column], given)
                scale = table[column].sum() / values.sum() if name in _SHARES_OF_A_WHOLE else 1.0
                table[column] = values * scale
        return table


def _replaced(name: str, column: "pd.Series[float]", given: Schedule) -> "pd.Series[float]":
    years, values = zip(*given, strict=True)
    rows = np.searchsorted(column.index, years, side="right") - 1
    if len(set(rows)) < len(rows):
        raise refusal("study.band_twice", name=name, starts=joined(column.index))
    result = column.to_numpy(copy=True)
    result[rows] = values
    return pd.Series(result, index=column.index)


def _refuse_service_outside_band(service: "pd.Series[float]") -> None:
    ends = [*service.index[1:], np.inf]
    for start, end, years in zip(service.index, ends, service, strict=True):
        if not start <= years < end:
            key = "study.outside_band" if end < np.inf else "study.below_band"
            raise refusal(key, years=years, start=start, end=end)
