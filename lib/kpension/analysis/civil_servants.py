"""A civil servant, and an employee on the same pay, valued on the baseline.

Each has a pension, for which member and employer pay half each, and a lump sum on final pay from
the employer alone: the retirement allowance, or the statutory severance behind an occupational
pension.
"""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

import numpy as np

from kpension.arrays import FloatArray, IntArray
from kpension.inputs.bundled import read_table, study_inputs
from kpension.law.civil_service import civil_service_law
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member import civil_service as benefits
from kpension.member.civil_service import PayScale
from kpension.national import members
from kpension.national.baseline import DiscountBasis, baseline
from kpension.national.cash_flow_value import CALENDAR, Person, Valuation, value_stream
from kpension.national.coverage import INSURED_AGES

Choice = Literal["pension", "lump_sum"]
_SMALL_RISE = 1e-6


@dataclass(frozen=True, kw_only=True)
class Official(Person):
    """An unbroken career. `relative_pay` is each year's pay over the all-staff average."""

    relative_pay: tuple[float, ...]
    years_early: int = 0
    choice: Choice = "pension"
    pay_growth_shift: float = 0.0

    @property
    def entry_year(self) -> int:
        return self.birth_year + self.entry_age

    @property
    def career_years(self) -> IntArray:
        return self.entry_year + np.arange(len(self.relative_pay))

    @property
    def leaving_age(self) -> int:
        return self.entry_age + len(self.relative_pay)

    @property
    def scale(self) -> PayScale:
        return pay_scale(self.pay_growth_shift)

    @property
    def pay(self) -> FloatArray:
        """Monthly, before either scheme's cap."""
        return np.asarray(self.relative_pay * self.scale.average(self.career_years))


@dataclass(frozen=True, eq=False)
class Package:
    """What a career earns. `scheme` values the pension, `employer` the lump sum and all pay."""

    pension_age: int
    claim_age: int
    pension: float  # the first, a month
    career_pay: float  # mean pay before any cap, raised by the pay awards to the claim
    lump_sum: float
    scheme: Valuation
    employer: Valuation

    @property
    def replacement_rate(self) -> float:
        return self.pension / self.career_pay

    @property
    def own_cost(self) -> float:
        """This and the next three are present values, as shares of lifetime pay."""
        return self.scheme.contributions_pv / 2 / self.employer.earnings_pv

    @property
    def employer_cost(self) -> float:
        return self.own_cost + self.employer.benefits_pv / self.employer.earnings_pv

    @property
    def benefits(self) -> float:
        return (self.scheme.benefits_pv + self.employer.benefits_pv) / self.employer.earnings_pv

    @property
    def net_gain(self) -> float:
        return self.benefits - self.own_cost


@lru_cache(maxsize=16)
def pay_scale(growth_shift: float = 0.0) -> PayScale:
    """Announced pay, and after it the baseline's real wage growth plus `growth_shift`.

    Before the all-staff average begins it moves with the awards, and before they do, with prices.
    """
    base, table = baseline(), read_table("law/occupational/civil_service_pay.csv", index_col="year")
    prices, known = base.price_index(CALENDAR), table.reindex(CALENDAR)
    announced = (1 + known["pay_award_pct"].to_numpy() / 100) / (1 + base.inflation(CALENDAR))
    assumed = np.where(table.index[-1] < CALENDAR, 1 + base.wage_growth(CALENDAR) + growth_shift, 1)
    index = np.cumprod(np.where(np.isnan(announced), assumed, announced), dtype=np.float64)
    awards = index / index[base.year == CALENDAR]
    level = (known["average_pay"] / prices / awards).bfill().ffill().to_numpy()
    return PayScale(CALENDAR, level * awards, awards, prices)


def civil_servant(official: Official, discount: DiscountBasis | float = "fund_return") -> Package:
    """The civil-service pension, or the lump sum in its place, and the retirement allowance."""
    o, law, scale = official, civil_service_law(), official.scale
    career = (law, scale, o.entry_year, np.array(o.relative_pay))
    pay = benefits.pensionable_pay(*career)
    earned = benefits.staff_pension(law, scale, o.entry_year, pay).amount
    pension_age = int(law.pension_age_on_leaving(o.entry_year, o.career_years[-1]))
    claim_age = max(pension_age - o.years_early, o.leaving_age)
    years, claim_year = o.years(), o.birth_year + claim_age
    takes_pension = o.choice == "pension" and earned[-1] > 0

    # What would be due on leaving or dying in each year, which from the claim on is the pension.
    start = np.minimum(years + 1, claim_year)
    early = np.clip(o.birth_year + pension_age - start, 0, law.rule("early").value["most_years"])
    due = np.append(earned, np.full(len(years) - len(earned), earned[-1] * takes_pension))
    index = benefits.indexation(law, scale, claim_year, years)
    due = MONTHS_A_YEAR * due * scale.award(start) * law.early_factor(early)
    paid = due * index * (years >= claim_year)
    if not takes_pension:
        paid[len(pay) - 1] = benefits.staff_lump_sum(*career)[-1]
    scheme = value_stream(
        o,
        earnings=MONTHS_A_YEAR * pay,
        contributions=2 * benefits.own_contributions(law, o.entry_year, pay),
        benefits=paid,
        left=law.survivor_share * due * index,
        indexation=index,
        discount=discount,
    )
    allowance = float(benefits.staff_allowance(*career)[-1])
    pension = float(due[-1]) / MONTHS_A_YEAR
    return _package(o, (pension_age, claim_age), pension, allowance, scheme, discount)


def employee(official: Official, discount: DiscountBasis | float = "fund_return") -> Package:
    """The National Pension as promised, insured until 60 and claimed at its age, and severance."""
    pay = official.pay
    insured = (pay / members.wage_level(official.career_years))[
        : INSURED_AGES.stop - official.entry_age
    ]
    member = members.Member(
        birth_year=official.birth_year,
        entry_age=official.entry_age,
        household=official.household,
        spouse_age_gap=official.spouse_age_gap,
        income_multiple=tuple(insured.tolist()),
    )
    scheme = members.value(member, discount=discount)
    severance = study_inputs("civil_outlook", "start")("severance_months") * len(pay) * pay[-1]
    ages = (int(scheme.pension_age), int(scheme.claim_age))
    return _package(official, ages, scheme.pension, float(severance), scheme, discount)


CAREERS = {"civil_service": civil_servant, "national": employee}


def net_marginal_rate(
    official: Official, scheme: str, age: int, discount: DiscountBasis | float = "fund_return"
) -> float:
    """Both contributions on one more won of pay at `age`, less the pension that it buys.

    The rise is too small to leave a band of the redistribution. Above a cap the rate is zero.
    """
    at_age = official.career_years == official.birth_year + age
    raised = replace(official, relative_pay=tuple(official.relative_pay + _SMALL_RISE * at_age))
    before, after = (CAREERS[scheme](career, discount) for career in (official, raised))
    earned = after.employer.earnings_pv - before.employer.earnings_pv
    return (before.scheme.net_benefit - after.scheme.net_benefit) / earned


def _package(
    o: Official,
    ages: tuple[int, int],
    pension: float,
    lump_sum: float,
    scheme: Valuation,
    discount: DiscountBasis | float,
) -> Package:
    paid = lump_sum * (o.career_years == o.career_years[-1])
    employer = value_stream(
        o, earnings=MONTHS_A_YEAR * o.pay, contributions=paid, benefits=paid, discount=discount
    )
    revalued = o.pay / o.scale.award(o.career_years) * o.scale.award(o.birth_year + ages[1])
    return Package(*ages, pension, float(revalued.mean()), lump_sum, scheme, employer)
