"""The reforms chapter's parameters: the levers, then the member on whom they are measured."""

from dataclasses import dataclass

from kpension import parameters as declare
from kpension.analysis import shared
from kpension.analysis.starting_point import StartingPoint
from kpension.law.levers import Levers
from kpension.law.national import national_law
from kpension.messages import message
from kpension.national.baseline import BASES
from kpension.national.coverage import INSURED_AGES
from kpension.national.members import Member, insured_multiples
from kpension.national.valuation import FURTHEST_YEAR, LAST_YEAR
from kpension.text import Text


@dataclass(frozen=True, kw_only=True)
class Parameters(StartingPoint, Levers):
    start_from_actual_fund: bool = declare.flag(
        True, ko="최근의 적립금 실적 반영", en="Start from the latest actual fund"
    )
    birth_year: int = declare.integer(
        2000, 1950, 2050, unit="year", ko="출생연도", en="Year of birth"
    )
    household: str = shared.household()
    spouse_age_gap: int = shared.spouse_age_gap()
    income_multiple: float = declare.number(
        1.0, 0.1, 3.0, ko="소득(A값의 배수)", en="Income, as a multiple of A"
    )
    entry_age: int = declare.integer(
        20,
        18,
        50,
        unit="age",
        ko="가입 연령(납부가 끝날 때까지 가입)",
        en="Age at entry (pays for as long as required)",
    )
    marginal_age: int = declare.integer(
        40,
        18,
        INSURED_AGES[-1],
        unit="age",
        ko="순한계보험료율을 구하는 연령",
        en="Age of the net marginal contribution rate",
    )
    discount_basis: str = declare.choice(
        BASES[0], BASES, ko="가입자 지표의 할인 기준", en="A member's money is discounted at"
    )
    discount_rate: float | None = declare.rate(
        None,
        0.0,
        0.08,
        ko="가입자 지표와 부채의 고정 할인율(실질)",
        en="One real discount rate instead, for members and debts",
    )

    def check(self) -> None:
        super().check()
        self.projection()

    def notices(self) -> list[Text]:
        own = [*self.on_the_start(), *self._idle(), *self._overridden(), *self._limited()]
        return super().notices() + own

    def _idle(self) -> list[Text]:
        declared = self.declared()
        return [
            message("fund.waits", name=declared[name].label, lever=declared[lever].label)
            for name, lever in self.idle().items()
        ]

    def _overridden(self) -> list[Text]:
        known, said = self.known_until(self.start_from_actual_fund), []
        if min(self._start_years(), default=LAST_YEAR) <= known:
            said.append(message("fund.changed_before", year=known))
        if self.graded_rises and len(self.contribution_schedule or ()) > 1:
            said.append(message("fund.graded_ends"))
        before, after = national_law(self.law).contribution_rate([self.change_from - 1, LAST_YEAR])
        set_by_law = not self.contribution_schedule and self.final_rate is None
        if self.graded_rises and set_by_law and after <= before:
            said.append(message("fund.graded_idle"))
        return said

    def _limited(self) -> list[Text]:
        said = []
        insured = float(insured_multiples(Member(income_multiple=self.income_multiple))[0])
        if insured != self.income_multiple:
            said.append(message("fund.income_held", insured=insured))
        legal = national_law(self.law).pension_age(FURTHEST_YEAR)
        if self.contribution_age > (last := int(max(legal, self.pension_age or 0))):
            said.append(message("fund.paying_stops", last=last))
        if self.pension_age is not None and self.pension_age < legal:
            said.append(message("fund.never_lowered", legal=legal))
        return said

    def _start_years(self) -> list[int]:
        starts = [year for year, _ in self.contribution_schedule or ()]
        if self.final_rate is not None:
            starts.append(self.change_from)
        if self.subsidy_to_gdp:
            starts.append(self.subsidy_from or self.change_from)
        return starts + ([self.adjustment_from] if self.adjustment_from else [])
