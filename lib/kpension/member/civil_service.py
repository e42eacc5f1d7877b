"""A civil servant's benefits under today's Act, in constant won.

`pay` is monthly pensionable pay in each year served, along the last axis, and `relative_pay` is pay
before the cap, over the all-staff average. A result holds what is due on leaving at the end of each
year. Any earlier axes are those of `entry_year`, so one call serves one person or every cohort.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import BoolArray, FloatArray, IntArray, brief
from kpension.law.civil_service import CivilServiceLaw
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member.occupational import lump_sum_months, retirement_allowance_months


@dataclass(frozen=True, eq=False)
class PayScale:
    """The service's pay by calendar year. Years beyond either end hold the nearest value."""

    years: IntArray
    averages: FloatArray  # the all-staff average, a month, in constant won
    awards: FloatArray  # an index of the pay awards, net of prices
    prices: FloatArray  # an index, 1 in the year whose won are used

    def average(self, year: ArrayLike) -> FloatArray:
        return np.asarray(np.interp(np.asarray(year), self.years, self.averages))

    def award(self, year: ArrayLike) -> FloatArray:
        return np.asarray(np.interp(np.asarray(year), self.years, self.awards))

    def price(self, year: ArrayLike) -> FloatArray:
        return np.asarray(np.interp(np.asarray(year), self.years, self.prices))


@dataclass(frozen=True, eq=False)
class StaffPension:
    """A monthly pension and its steps. Times `PayScale.award`, money is that of its first year."""

    own_income: FloatArray  # B
    average_income: FloatArray  # A
    transition_ratio: FloatArray
    redistribution_ratio: FloatArray
    to_2009: FloatArray
    to_2015: FloatArray
    from_2016: FloatArray
    qualifies: BoolArray

    __repr__ = brief

    @property
    def amount(self) -> FloatArray:
        return (self.to_2009 + self.to_2015 + self.from_2016) * self.qualifies


def pensionable_pay(
    law: CivilServiceLaw, scale: PayScale, entry_year: ArrayLike, relative_pay: ArrayLike
) -> FloatArray:
    """Pay from its multiple of the all-staff average in each year served, up to the cap."""
    multiple = np.minimum(relative_pay, law.pay_cap)
    return np.asarray(multiple * scale.average(_years(entry_year, multiple)))


def staff_pension(
    law: CivilServiceLaw,
    scale: PayScale,
    entry_year: ArrayLike,
    pay: FloatArray,
    earned_by: float = np.inf,
) -> StaffPension:
    """The pension by its three periods of service.

    With `earned_by`, only service up to that year accrues, but on the pay of the whole career: the
    benefit that an accrued liability counts.
    """
    years, counted = _years(entry_year, pay), _counted(law, entry_year, pay)
    old, point = years < law.career_pay_from, law.redistribution
    revalued = pay / scale.award(years)
    own, average = _running_mean(revalued, counted & ~old), _average_income(law, scale, years)
    transition = law.transition_ratio(_tally(counted & old), _tally(counted & ~old))
    ratio = point.ratio(own / average)

    accruing = counted & ~old & (years <= earned_by)
    new = accruing & (years >= point.from_year)
    accrual = law.accrual(np.maximum(years, law.career_pay_from))
    scaled_years = _tally(new & (_served(pay) <= point.most_years))
    new_share = np.cumsum(accrual * new, axis=-1) + point.accrual * (ratio - 1) * scaled_years
    # Redistribution may not lift anyone above the accrual that the reform replaced.
    new_share = np.minimum(new_share, law.accrual(point.from_year - 1) * _tally(new))
    return StaffPension(
        own_income=own,
        average_income=average,
        transition_ratio=transition,
        redistribution_ratio=ratio,
        to_2009=_old_pension(law, years, revalued, counted & old),
        to_2015=own * transition * np.cumsum(accrual * (accruing & ~new), axis=-1),
        from_2016=own * transition * new_share,
        qualifies=np.broadcast_to(_served(pay) >= law.qualifying_years, pay.shape),
    )


def own_contributions(law: CivilServiceLaw, entry_year: ArrayLike, pay: FloatArray) -> FloatArray:
    """What the member pays in each year. The employer pays as much again."""
    return (
        MONTHS_A_YEAR
        * contributing_pay(law, entry_year, pay)
        * law.rate_on_pay(_years(entry_year, pay))
    )


def contributing_pay(law: CivilServiceLaw, entry_year: ArrayLike, pay: FloatArray) -> FloatArray:
    """Monthly pay, or nothing once the limit on service is reached."""
    return pay * _counted(law, entry_year, pay)


def staff_lump_sum(
    law: CivilServiceLaw, scale: PayScale, entry_year: ArrayLike, relative_pay: FloatArray
) -> FloatArray:
    """The lump sum in place of a pension: by formula or, if more, contributions with interest."""
    pay = pensionable_pay(law, scale, entry_year, relative_pay)
    prices, counted = scale.price(_years(entry_year, pay)), _counted(law, entry_year, pay)
    paid_in = np.cumsum(own_contributions(law, entry_year, pay) * prices, axis=-1)
    # Simple interest: each year's contributions earn it for half that year and all later ones.
    interest = law.rule("refund_interest").value * (np.cumsum(paid_in, axis=-1) - paid_in / 2)
    base = _leaving_pay(law, scale, entry_year, relative_pay, counted)
    by_formula = base * lump_sum_months(law, _tally(counted))
    return np.asarray(np.maximum(by_formula, (paid_in + interest) / prices))


def staff_allowance(
    law: CivilServiceLaw, scale: PayScale, entry_year: ArrayLike, relative_pay: FloatArray
) -> FloatArray:
    """The employer's retirement allowance, paid beside the pension or the lump sum."""
    served = _served(relative_pay)
    counted = served <= law.rule("allowance_most_years").value
    base = _leaving_pay(law, scale, entry_year, relative_pay, counted)
    return base * retirement_allowance_months(law, served)


def indexation(
    law: CivilServiceLaw, scale: PayScale, claim_year: int, years: IntArray
) -> FloatArray:
    """The real value in `years` of a first pension of 1: level, but for the years of the freeze."""
    first, last = law.rule("indexation_freeze").value
    start, frozen_to = np.clip(claim_year, first - 1, last), np.clip(years, first - 1, last)
    return scale.price(start) / scale.price(np.maximum(frozen_to, start))


def _leaving_pay(
    law: CivilServiceLaw,
    scale: PayScale,
    entry: ArrayLike,
    relative: FloatArray,
    counted: BoolArray,
) -> FloatArray:
    """The mean over the years counted of final pay or, for those before 2010, of 2009's, revalued.

    Neither is capped. Today's rates are the old ones times the old pay's share, so they serve both.
    """
    years = _years(entry, relative)
    pay, award = relative * scale.average(years), scale.award(years)
    old = _tally(counted & (years < law.career_pay_from)) / _tally(counted)
    old_pay = _running_mean(pay / award, years == law.career_pay_from - 1) * award
    return np.where(years < law.career_pay_from, pay, old * old_pay + (1 - old) * pay)


def _old_pension(
    law: CivilServiceLaw, years: IntArray, revalued: FloatArray, served: BoolArray
) -> FloatArray:
    rule, count = law.old_service, _tally(served)
    last_years = served & (years >= law.career_pay_from - rule.pay_years)
    first = np.minimum(count, rule.first_years)
    share = np.minimum(rule.first_rate * first + rule.later_rate * (count - first), rule.most)
    return rule.pay_share * _running_mean(revalued, last_years) * share


def _average_income(law: CivilServiceLaw, scale: PayScale, last_year: IntArray) -> FloatArray:
    """The averages of the years before the last, raised by prices to the latest of them."""
    lags = range(1, law.redistribution.average_years + 1)
    mean = np.mean([scale.average(last_year - lag) for lag in lags], axis=0)
    return np.asarray(mean / scale.award(last_year - 1))


def _running_mean(values: FloatArray, included: BoolArray) -> FloatArray:
    return np.asarray(np.cumsum(values * included, axis=-1) / np.maximum(_tally(included), 1))


def _tally(included: BoolArray) -> IntArray:
    return np.cumsum(included, axis=-1)


def _served(pay: FloatArray) -> IntArray:
    return np.arange(1, pay.shape[-1] + 1)


def _years(entry_year: ArrayLike, pay: FloatArray) -> IntArray:
    return np.asarray(np.asarray(entry_year)[..., None] + _served(pay) - 1)


def _counted(law: CivilServiceLaw, entry_year: ArrayLike, pay: FloatArray) -> BoolArray:
    return np.asarray(_served(pay) <= law.service_limit(entry_year)[..., None])
