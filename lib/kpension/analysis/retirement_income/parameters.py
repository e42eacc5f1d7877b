"""The declared parameters, with the checks and notices that need the case worked out."""

from dataclasses import dataclass

from kpension.analysis import award_notices
from kpension.analysis.retirement_income import case
from kpension.analysis.retirement_income.declared import Declared
from kpension.errors import InputError
from kpension.inputs.earnings import read_earnings
from kpension.law.national import national_law
from kpension.law.old_age import old_age_law
from kpension.member.basic_pension import linked_amount
from kpension.text import Text

_OF_A_SPOUSE = ("spouse_pension", "spouse_a_part", "spouse_work_income")


@dataclass(frozen=True, kw_only=True)
class Parameters(Declared):
    def check(self) -> None:
        if self.earnings and self.national_pension is not None:
            raise InputError("Give either earnings or national_pension: each sets the pension.")
        if self.a_part is not None and self.national_pension is None:
            raise InputError("a_part belongs to a known pension. Give national_pension too.")
        if self.household == "single" and (given := [n for n in _OF_A_SPOUSE if getattr(self, n)]):
            raise InputError(f"{given[0]} needs a spouse. Set household to couple.")
        case.career(self)  # reads the file

    def notices(self) -> list[Text]:
        own = [*_on_the_income(self), *_on_the_pension(self), *_on_the_household(self)]
        return super().notices() + own


def _on_the_income(p: Parameters) -> list[Text]:
    if p.earnings:
        history = read_earnings(p.earnings)
        return [*history.warnings, *award_notices.of_record(national_law(), history)]
    held = case.is_level_career(p) and case.insured(p.monthly_income) != p.monthly_income
    return [award_notices.held_within_limits("monthly_income")] if held else []


def _on_the_pension(p: Parameters) -> list[Text]:
    career, found = case.career(p), []
    if p.national_pension is not None:
        if p.a_part is None and _a_part_matters(p.national_pension):
            ko = "A급여액을 주지 않아 연금액의 절반으로 가정하였다. 평균소득자의 비율이다."
            en = "No A part was given, so half of the pension is assumed, as for an average earner."
            found.append(Text(ko, en))
    elif not career.pension:
        ko = "가입기간이 최소 가입기간에 못 미쳐 노령연금이 없다. 반환일시금은 소득에 넣지 않았다."
        en = "The career is too short for an old-age pension. Its refund is not counted as income."
        found.append(Text(ko, en))
    if not case.is_level_career(p):
        ko = "연금액이나 소득 이력은 가구의 월 소득에만 쓴다. 비교표는 가상 가입자 기준이다."
        en = (
            "The pension or record given sets the household's month. Comparisons use model careers."
        )
        found.append(Text(ko, en))
    return found


def _on_the_household(p: Parameters) -> list[Text]:
    law, found = old_age_law(), []
    if not p.spouse_a_part and _a_part_matters(p.spouse_pension):
        ko = "배우자 연금의 A급여액이 0이어서 배우자에게는 연계감액을 적용하지 않았다."
        en = "The A part of the spouse's pension is 0, so the spouse has no linked cut."
        found.append(Text(ko, en))
    if (balance := float(case.budget(p).balance)) < 0:
        ko = f"보험료가 소득보다 월 {-balance:,.0f}원 많다. 순소득은 0으로 표시하였다."
        en = f"Premiums exceed income by {-balance:,.0f} won a month. Net income is shown as 0."
        found.append(Text(ko, en))
    if (year := law.announced_year) < law.year:
        ko = f"기초연금은 수록된 가장 최근 금액인 {year}년 금액으로 계산하였다."
        en = f"The Basic Pension is at its amounts of {year}, the latest on record."
        found.append(Text(ko, en))
    return found


def _a_part_matters(pension: float) -> bool:
    law = old_age_law()
    return bool(linked_amount(law, pension, pension) < law.standard)
