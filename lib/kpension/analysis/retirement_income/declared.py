"""The household, the member whose life is valued, and the cost projection's assumptions."""

from dataclasses import dataclass
from pathlib import Path

from kpension import parameters as declare
from kpension.actuarial.life_table import SEXES
from kpension.analysis import careers
from kpension.law import indexed
from kpension.law.old_age import REGIONS, old_age_law

_MOST_PENSION = 5_000_000
_MOST_PAY = 50_000_000
_MOST_ASSETS = 10_000_000_000
_YEARS = (1988, 2080)


@dataclass(frozen=True, kw_only=True)
class Declared(declare.ParameterSet):
    monthly_income: float = declare.money(
        float(indexed.average_income()),
        100_000,
        20_000_000,
        ko="가입기간의 월 소득(현재 임금 수준)",
        en="Monthly pay while insured, at today's wage level",
    )
    contribution_years: int = declare.integer(
        20, 1, 47, unit="years", ko="가입기간", en="Years of contributions"
    )
    national_pension: float | None = declare.money(
        None,
        0,
        _MOST_PENSION,
        ko="받고 있는 월 노령연금(부양가족연금액 제외, 가입 이력을 대신함)",
        en="Old-age pension as paid, without dependants' allowance (replaces the career)",
    )
    a_part: float | None = declare.money(
        None, 0, _MOST_PENSION, ko="그 연금의 A급여액", en="The A part of that pension"
    )
    first_year_insured: int | None = declare.integer(
        None, *_YEARS, unit="year", ko="그 연금의 최초 가입 연도", en="Its first year insured"
    )
    survivor_pension: float | None = declare.money(
        None, 0, _MOST_PENSION, ko="받고 있는 월 유족연금", en="Survivor's pension, as paid a month"
    )
    earnings: Path | None = declare.file(
        ko="소득 이력 파일(월 소득과 가입기간을 대신함)",
        en="Earnings history (replaces pay and years)",
    )
    career: str | None = careers.career()
    pay_until_60: bool = careers.pay_until_60()
    household: str = declare.choice("single", ("single", "couple"), ko="가구 유형", en="Household")
    spouse_pension: float = declare.money(
        0.0, 0, _MOST_PENSION, ko="배우자의 월 노령연금", en="The spouse's monthly old-age pension"
    )
    spouse_a_part: float = declare.money(
        0.0, 0, _MOST_PENSION, ko="배우자 연금의 A급여액", en="The A part of the spouse's pension"
    )
    spouse_first_year_insured: int | None = declare.integer(
        None, *_YEARS, unit="year", ko="배우자의 최초 가입 연도", en="Spouse's first year insured"
    )
    spouse_age: int | None = declare.integer(
        None, 18, 110, unit="age", ko="배우자의 만 나이", en="The spouse's age"
    )
    work_income: float = declare.money(
        0.0, 0, _MOST_PAY, ko="수급 중의 월 급여(세전)", en="Gross monthly wages in old age"
    )
    spouse_work_income: float = declare.money(
        0.0, 0, _MOST_PAY, ko="배우자의 월 급여(세전)", en="The spouse's gross monthly wages"
    )
    general_assets: float = declare.money(
        0.0, 0, _MOST_ASSETS, ko="일반재산(시가표준액)", en="Property, at its official value"
    )
    own_home: float | None = declare.money(
        None, 0, _MOST_ASSETS, ko="1세대 1주택(시가표준액)", en="Only home, at its official value"
    )
    financial_assets: float = declare.money(
        0.0, 0, _MOST_ASSETS, ko="금융재산", en="Financial assets"
    )
    debts: float = declare.money(0.0, 0, _MOST_ASSETS, ko="부채", en="Debts")
    region: str = declare.choice("large_city", REGIONS, ko="거주 지역", en="Where they live")
    birth_year: int | None = declare.integer(
        None,
        1928,
        2020,
        unit="year",
        ko="출생 연도(비우거나 아직 65세 전이면 65세로 계산)",
        en="Year of birth (if empty, or not yet 65, taken at 65)",
    )
    working_child: bool = declare.flag(
        False,
        ko="요건을 갖추면 자녀의 건강보험 피부양자가 됨",
        en="Insured for health as a child's dependant, if the limits allow",
    )
    basic_pension_bill: bool = declare.flag(
        False, ko="2027년 기초연금 개편안(법안)", en="The Basic Pension bill for 2027 (not law)"
    )
    cohort: int = declare.integer(
        2000,
        1985,
        2030,
        unit="year",
        ko="생애 지표의 출생 연도",
        en="Year of birth, for the measures over a life",
    )
    sex: str = declare.choice(
        "male", SEXES, ko="생애 지표의 성별", en="Sex, for the measures over a life"
    )
    discount_rate: float | None = declare.rate(
        None,
        0,
        0.08,
        ko="실질 할인율(비우면 기금 운용수익률)",
        en="Real discount rate (if empty, the fund's return)",
    )
    home_value: float = declare.money(
        600_000_000.0,
        0,
        _MOST_ASSETS,
        ko="비교용 주택 보유자의 주택 가액(가정)",
        en="The home of the owner shown for comparison (assumed)",
    )
    coverage: float = declare.rate(
        old_age_law().basic.rule("coverage").value,
        0.1,
        1,
        ko="기초연금 수급률",
        en="Share of the old who draw the Basic Pension",
    )
    narrow_coverage: float = declare.rate(
        0.5, 0.1, 1, ko="대상 축소 시나리오의 수급률(가정)", en="Narrower coverage (assumed)"
    )
    narrowing_years: int = declare.integer(
        20,
        1,
        60,
        unit="years",
        ko="대상 축소에 걸리는 기간(가정)",
        en="Years to reach it (assumed)",
    )
