"""One National Pension career under a reform, valued on the baseline.

Incomes are multiples of A as the law revalues them: a multiple of 1 in every year makes B equal
to A. Credits, dependants' allowances and disability pensions are left out.
"""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import FloatArray, IntArray, brief
from kpension.errors import refusal
from kpension.fund.cohorts import growth_index
from kpension.law import indexed
from kpension.law.national import NationalLaw, national_law
from kpension.law.reform import Reform
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member.benefit import accrued_pension, claim_factor
from kpension.member.claiming import as_reduction
from kpension.member.moneys_worth import survivor_pension
from kpension.national import futures, indexation, valuation
from kpension.national.baseline import Baseline, DiscountBasis, baseline
from kpension.national.cash_flow_value import CALENDAR, Person, Valuation, value_stream
from kpension.national.coverage import INSURED_AGES
from kpension.national.futures import Future
from kpension.national.runs import LIFETIME_YEAR

_SMALL_RISE = 1e-4  # of A


@dataclass(frozen=True, kw_only=True)
class Member(Person):
    """A career from `entry_age`, or from the scheme's first year if that is later."""

    service_years: int | None = None  # None is until paying stops, or a path of incomes ends
    income_multiple: float | tuple[float, ...] = 1.0  # level, or one for each year of service
    claim_age: float | None = None  # None is the pension age
    paid_share: float = 1.0  # of each of those years: gaps, spread evenly

    def __post_init__(self) -> None:
        super().__post_init__()
        if np.ndim(self.income_multiple):
            object.__setattr__(self, "income_multiple", tuple(np.ravel(self.income_multiple)))
        earliest = national_law().first_year - self.birth_year
        object.__setattr__(self, "entry_age", max(self.entry_age, earliest))
        path = self.income_multiple
        if isinstance(path, tuple) and self.service_years not in (None, len(path)):
            raise refusal("law.income_count", years=self.service_years, count=len(path))
        if not np.all(np.asarray(path) > 0):
            raise refusal("law.income_gap")
        if not 0 < self.paid_share <= 1:
            raise refusal("law.paid_share", paid_share=self.paid_share)
        if self.length < 1:
            raise refusal("law.no_service", entry_age=self.entry_age)

    @property
    def length(self) -> int:
        if isinstance(self.income_multiple, tuple):
            return len(self.income_multiple)
        if self.service_years is None:
            return INSURED_AGES.stop - self.entry_age
        return self.service_years

    def under(self, reform: Reform) -> "Member":
        """A career with no set length goes on for as long as the reform has it pay."""
        end = int(min(float(reform.paying_ends(self.birth_year)), self.claim_age or np.inf))
        open_ended = self.service_years is None and not isinstance(self.income_multiple, tuple)
        if open_ended and end > INSURED_AGES.stop:
            return replace(self, service_years=end - self.entry_age)
        return self

    @property
    def career_years(self) -> IntArray:
        return self.birth_year + self.entry_age + np.arange(self.length)


@dataclass(frozen=True, kw_only=True, eq=False)
class MemberValuation(Valuation):
    """Amounts are monthly, and as promised at the claim. Too short a career has no pension."""

    pension_age: float
    claim_age: float
    average_income: float  # A when the pension is set
    own_income: float  # B, revalued to the same year
    pension: float
    a_part: float  # what A alone earned of it, before any adjustment for the age of claiming

    __repr__ = brief

    @property
    def first_year_rate(self) -> float:
        """The first pension over B."""
        return self.pension / self.own_income

    @property
    def lifetime_rate(self) -> float:
        """The mean of the discounted pensions of a life, over B, expected at the claim."""
        return self.first_year_rate * self.lifetime_share(self.claim_age)

    def fixed_term_value(self, years: int) -> float:
        """The present value of the pension if the member alone draws it, for exactly `years`."""
        since_claim = self.living.years - self.birth_year - self.claim_age
        # The first year's benefit is already the part of it after the claim.
        within = np.clip(years - since_claim, 0.0, 1.0)
        return float(self.living.benefits * within @ self.discount)

    def fixed_term_ratio(self, years: int) -> float | None:
        """The benefit ratio of that pension, with every contribution paid for certain."""
        paid = float(self.living.contributions @ self.discount)
        return self.fixed_term_value(years) / paid if paid else None

    @property
    def neutral_deferral_rate(self) -> float:
        return self.neutral_uplift(self.pension_age)

    @property
    def neutral_early_rate(self) -> float:
        return float(as_reduction(self.neutral_uplift(self.pension_age - 1)))


def value(
    member: Member,
    reform: Reform | None = None,
    *,
    discount: DiscountBasis | float = "fund_return",
    future: Future = "promised",
    base: Baseline | None = None,
) -> MemberValuation:
    """The career's pension and worth. Without a reform it is under today's law."""
    reform, base = reform or Reform(), base or baseline()
    promised = _promised(member.under(reform), reform.flows_only(), discount, base)
    if future == "promised":
        return promised
    terms = futures.terms(future, reform, base.assumptions, promised.living.years)
    return promised.on_terms(*terms)


def marginal_rate(
    member: Member,
    age: int,
    reform: Reform | None = None,
    *,
    discount: DiscountBasis | float = "fund_return",
    future: Future = "promised",
    base: Baseline | None = None,
) -> float | None:
    """The contribution on one more won earned at `age`, less the benefits that it buys.

    It is zero at the cap of insured income, and None outside the career.
    """
    member = member.under(reform or Reform())
    if not 0 <= age - member.entry_age < member.length:
        return None
    multiples = insured_multiples(member)
    raised = multiples + _SMALL_RISE * (np.arange(member.length) == age - member.entry_age)
    before, after = (
        value(path, reform, discount=discount, future=future, base=base)
        for path in (member, replace(member, income_multiple=tuple(raised.tolist())))
    )
    earned = after.earnings_pv - before.earnings_pv
    return (before.net_benefit - after.net_benefit) / earned if earned > 0 else 0.0


def wage_level(years: ArrayLike, base: Baseline | None = None) -> FloatArray:
    """The monthly income in each year, in constant won, that the law revalues to A.

    Divide an earnings path by it for `Member.income_multiple`.
    """
    return np.asarray(np.interp(np.asarray(years), CALENDAR, _income_paths(base or baseline())[1]))


def insured_multiples(member: Member) -> FloatArray:
    """Each year's income within the floor and cap, which keep today's ratio to A."""
    floor, cap = np.array(indexed.latest_income_limits()) / indexed.average_income()
    return np.asarray(np.clip(np.ones(member.length) * member.income_multiple, floor, cap))


@lru_cache(maxsize=256)
def _promised(
    member: Member, reform: Reform, discount: DiscountBasis | float, base: Baseline
) -> MemberValuation:
    law, years, multiples = reform.national_law(), member.years(base), insured_multiples(member)
    pension_age, claim_age = _ages(member, reform)
    earnings = np.zeros(len(years))
    months = MONTHS_A_YEAR * member.paid_share
    earnings[: member.length] = months * multiples * wage_level(member.career_years, base)
    contributions = earnings * reform.contribution_rates(years, member.birth_year)

    # A follows wages until the pension is set. From then the amount follows pensions in payment.
    set_in = member.birth_year + min(pension_age, claim_age)
    average = np.interp(np.minimum(years + 1, set_in), CALENDAR, _income_paths(base)[0])
    index = np.interp(years, *_real_pension_index(reform.rights_only(), base))
    when_set, when_claimed = np.interp([set_in, member.birth_year + claim_age], years, index)
    since = np.where(years > set_in, index / when_set, 1.0)
    rights = _rights(law, member, multiples, len(years))
    factor = float(claim_factor(law, (claim_age - pension_age) * MONTHS_A_YEAR))
    pension = min(rights.pension * factor, rights.ceiling) * average[-1]
    drawn = np.clip(years - member.birth_year + 1 - claim_age, 0.0, 1.0)
    benefits = MONTHS_A_YEAR * pension * drawn * since
    if not rights.qualifies:
        benefits = _refund(contributions, years, int(set_in), base)
    # A survivor's pension cannot pass the old-age pension that was being drawn.
    left = np.minimum(rights.left * average, np.where(drawn > 0, pension, np.inf))
    stream = value_stream(
        member,
        earnings=earnings,
        contributions=contributions,
        benefits=benefits,
        left=MONTHS_A_YEAR * left * since,
        indexation=index,
        discount=discount,
        base=base,
    )
    return MemberValuation(
        **vars(stream),
        pension_age=pension_age,
        claim_age=claim_age,
        average_income=float(average[-1]),
        own_income=float(average[-1] * multiples.mean()),
        pension=float(pension * when_claimed / when_set),
        a_part=float(rights.a_part * average[-1]),
    )


@dataclass(frozen=True)
class _Rights:
    """As shares of A."""

    qualifies: bool
    pension: float
    a_part: float
    ceiling: float
    left: FloatArray  # to a spouse, by year of death from entry


def _ages(member: Member, reform: Reform) -> tuple[float, float]:
    pension_age = float(reform.pension_ages(member.birth_year))
    claim_age = pension_age if member.claim_age is None else member.claim_age
    if (end := member.entry_age + member.length) > claim_age:
        raise refusal("law.past_claim", end=end, claim_age=claim_age)
    return pension_age, claim_age


def _rights(law: NationalLaw, member: Member, multiples: FloatArray, span: int) -> _Rights:
    elapsed, share = np.arange(1, member.length + 1), member.paid_share
    by_a = share * np.cumsum(accrued_pension(law, member.career_years, 1.0, 0.0))
    by_b = share * np.cumsum(accrued_pension(law, member.career_years, 0.0, 1.0))
    so_far = by_a + by_b * np.cumsum(multiples) / elapsed
    qualifies = round(share * member.length * MONTHS_A_YEAR) >= law.qualifying_months
    left = survivor_pension(law, so_far, share * elapsed)
    recent = multiples[-national_law().rule("ceiling_recent_months").value // MONTHS_A_YEAR :]
    return _Rights(
        qualifies=qualifies,
        pension=float(so_far[-1]) * qualifies,
        a_part=float(by_a[-1]) * qualifies,
        ceiling=float(max(multiples.mean(), recent.mean())),
        left=np.append(left, np.full(span - member.length, left[-1] * qualifies)),
    )


def _refund(contributions: FloatArray, years: IntArray, year: int, base: Baseline) -> FloatArray:
    """Contributions with interest at the bond rate, paid once."""
    grown = base.discount(years, "bond_rate") / base.discount(year, "bond_rate")
    return np.where(years == year, contributions @ grown, 0.0)


@lru_cache(maxsize=8)
def _income_paths(base: Baseline) -> tuple[FloatArray, FloatArray]:
    """A, and the wage level. A year's income is revalued from the next year's A, in current won."""
    average, prices = base.average_income(CALENDAR), base.price_index(CALENDAR)
    return average, np.append((average * prices)[1:] / prices[:-1], np.nan)


@lru_cache(maxsize=32)
def _real_pension_index(reform: Reform, base: Baseline) -> tuple[IntArray, FloatArray]:
    growth = indexation.uprating(reform, base.assumptions, LIFETIME_YEAR)
    return valuation.years_to(LIFETIME_YEAR), growth_index(growth)
