"""The member whose pension is worked out, and the choices that they are weighing."""

from dataclasses import dataclass
from pathlib import Path

from kpension import parameters as declare
from kpension.analysis import careers, shared
from kpension.law import indexed
from kpension.law.levers import offered
from kpension.law.national import MemberType

_LATEST_A = float(indexed.average_income())


@dataclass(frozen=True, kw_only=True)
class Declared(declare.ParameterSet):
    monthly_income: float = declare.money(
        _LATEST_A, 100_000, 20_000_000, ko="본인의 평균소득월액(B값)", en="Own mean income (B)"
    )
    average_income: float = declare.money(
        _LATEST_A,
        500_000,
        20_000_000,
        ko="전체 가입자의 평균소득월액(올해의 A값)",
        en="Mean income of all members (this year's A)",
    )
    entry_year: int = declare.integer(
        indexed.price_year(), 1988, 2070, unit="year", ko="가입 연도", en="Year of entry"
    )
    contribution_years: int = declare.integer(
        40, 1, 47, unit="years", ko="가입기간", en="Years of contributions"
    )
    claim_shift_months: int = declare.integer(
        0,
        -60,
        60,
        unit="months",
        ko="수급 시점(조기는 음수, 연기는 양수)",
        en="Claim before (negative) or after pension age",
    )
    law: str = shared.law()
    earnings: Path | None = declare.file(
        ko="소득 이력 파일(B값, 가입 연도, 가입기간을 대신함)",
        en="Earnings history (in place of B, year of entry and years)",
    )
    member_type: MemberType = declare.choice(
        "workplace", ("workplace", "regional"), ko="가입종별", en="Kind of member"
    )
    birth_year: int | None = declare.integer(
        None,
        1928,
        2020,
        unit="year",
        ko="출생연도(비우면 아직 연금을 받지 않는 것으로 봄)",
        en="Year of birth (if none, the pension has not started)",
    )
    deferred_share: float = declare.rate(
        1.0,
        0.5,
        1.0,
        ko="연기하는 비율(10%p 단위)",
        en="Share deferred, in steps of 10 points",
    )
    work_income: float = declare.money(
        0.0,
        0,
        50_000_000,
        ko="수급 중의 월 근로·사업소득(공제 후)",
        en="Monthly income from work while drawing, after deductions",
    )
    dependent_spouse: bool = declare.flag(False, ko="부양하는 배우자", en="Dependent spouse")
    other_dependants: int = declare.integer(
        0, 0, 10, ko="부양하는 자녀와 부모의 수", en="Dependent children and parents"
    )
    military_months: int = declare.integer(
        0, 0, 36, unit="months", ko="군복무 기간", en="Military service"
    )
    children: int = declare.integer(
        0, 0, 10, ko="출산크레딧 대상 자녀 수", en="Children for the credit"
    )
    credit_year: int = declare.integer(
        indexed.price_year(),
        2026,
        2070,
        unit="year",
        ko="전역과 출산의 연도(따로 지정하지 않을 때)",
        en="Year of discharge and of births, unless given apart",
    )
    spouse_pension: float = declare.money(
        500_000.0,
        0,
        5_000_000,
        ko="유족 본인의 월 노령연금(가정)",
        en="The survivor's own monthly pension (assumed)",
    )
    refund_interest: float = declare.shift(
        0.0,
        -0.05,
        0.05,
        ko="앞으로의 반환일시금 이자율과 A값 상승률의 차이(가정)",
        en="Future interest on a refund, above the growth of A (assumed)",
    )
    children_born: tuple[int, ...] | None = declare.year_list(
        1950,
        2070,
        ko="자녀의 출생연도(자녀 수를 대신함)",
        en="Children's years of birth (in place of their number)",
    )
    discharge_year: int | None = declare.integer(
        None, 1950, 2070, unit="year", ko="전역 연도", en="Year of discharge"
    )
    birth_month: int | None = declare.integer(
        None, 1, 12, unit="month", ko="출생 월", en="Month of birth"
    )
    share_child_credit: bool = declare.flag(
        False, ko="출산크레딧을 부모가 반씩 나눔", en="The parents take half the child credit each"
    )
    pay_until_60: bool = careers.pay_until_60()
    buy_back_months: int | None = declare.integer(
        None,
        0,
        119,
        unit="months",
        ko="선택: 추납할 기간(비우면 소득 이력의 납부예외 기간)",
        en="Choice: months to buy back (if none, the record's exempt months)",
    )
    carry_on_months: int | None = declare.integer(
        None,
        0,
        120,
        unit="months",
        ko="선택: 임의계속가입 기간(비우면 연금을 받을 때까지)",
        en="Choice: months paid after 60 (if none, until the pension)",
    )
    refunded_months: int | None = declare.integer(
        None,
        0,
        179,
        unit="months",
        ko="선택: 반납으로 되살릴 기간(비우면 소득 이력의 반환일시금 지급 기간)",
        en="Choice: refunded months to restore (if none, the record's)",
    )
    refunded_from: int | None = declare.integer(
        None,
        1988,
        2070,
        unit="year",
        ko="되살릴 기간의 첫해(비우면 가입 직전)",
        en="First year of the refunded months (if none, just before entry)",
    )
    top_up_income: float | None = declare.money(
        None,
        100_000,
        20_000_000,
        ko="추납과 임의계속가입의 기준소득월액(비우면 마지막 소득)",
        en="Insured income for buying back and carrying on (if none, the last)",
    )
    unemployment_months: int = declare.integer(
        0,
        0,
        12,
        unit="months",
        ko="선택: 실업크레딧 기간",
        en="Choice: months of unemployment credit",
    )
    marriage_year: int | None = declare.integer(
        None,
        1945,
        2100,
        unit="year",
        ko="분할연금: 혼인 연도",
        en="Splitting on divorce: year of marriage",
    )
    divorce_year: int | None = declare.integer(
        None,
        1945,
        2100,
        unit="year",
        ko="분할연금: 이혼 연도",
        en="Splitting on divorce: year of divorce",
    )
    career: str | None = careers.career()
    marriage_month: int | None = declare.integer(
        None,
        1,
        12,
        unit="month",
        ko="분할연금: 혼인 월(비우면 1월)",
        en="Month of marriage (if none, January)",
    )
    divorce_month: int | None = declare.integer(
        None,
        1,
        12,
        unit="month",
        ko="분할연금: 이혼 월(비우면 12월)",
        en="Month of divorce (if none, December)",
    )
    first_month_at_18: bool = declare.flag(
        False,
        ko="18세의 첫 보험료 지원을 신청함(2009년생부터)",
        en="Applies for the state's first month at 18 (born from 2009)",
    )
    contribution_schedule: declare.Schedule | None = offered("contribution_schedule")
    final_rate: float | None = offered("final_rate")
    rate_step: float = offered("rate_step")
    graded_rises: bool = offered("graded_rises")
    replacement_schedule: declare.Schedule | None = offered("replacement_schedule")
    new_replacement_rate: float | None = offered("new_replacement_rate")
    contribution_age: int = offered("contribution_age")
    pension_age: float | None = offered("pension_age")
    pension_age_step: int = offered("pension_age_step")
    pension_age_from: int | None = offered("pension_age_from")
    adjustment_from: int | None = offered("adjustment_from")
    change_from: int = offered("change_from")
