"""What a career entitles a member to under the National Pension, to the won.

Amounts are monthly and in the won of the price year. They stay unrounded until `payable`.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import FloatArray
from kpension.errors import refusal
from kpension.law import indexed
from kpension.law.national import NationalLaw
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member.benefit import accrued_pension, basic_amount, career_pension, claim_factor
from kpension.member.career import Career, cut_to
from kpension.member.credits import Credit


@dataclass(frozen=True)
class Entitlement:
    law: NationalLaw
    average_income: float
    paid_months: int
    credited_months: int
    earned: float
    credited: float
    ceiling: float
    least_months: int
    on_average_income: float  # the part of `earned` and `credited` that is in proportion to A
    indexation: float = 1.0  # below 1 for a pension that was set in an earlier year

    @property
    def months(self) -> int:
        return self.paid_months + self.credited_months

    @property
    def qualifies(self) -> bool:
        return self.months >= self.least_months

    @property
    def pension(self) -> float:
        """The old-age pension at pension age, before ceiling and rounding."""
        return (self.earned + self.credited) * self.indexation if self.qualifies else 0.0

    @property
    def basic_amount(self) -> float:
        """The base of survivors' and disability pensions, to which credits add nothing."""
        return float(basic_amount(self.law, self.earned, self.paid_months)) * self.indexation

    def payable(self, amount: ArrayLike) -> FloatArray:
        """The last two steps of every pension: the ceiling, then the one rounding."""
        return cut_to(np.minimum(amount, self.ceiling), self.law.rule("pension_rounding").value)


@dataclass(frozen=True)
class Claim:
    """How a pension is taken. `work_income` lasts until the earnings test ends."""

    shift_months: ArrayLike = 0
    deferred_share: float = 1.0
    work_income: float = 0.0
    spouse: bool = False
    other_dependants: int = 0


def entitlement(
    law: NationalLaw,
    career: Career,
    average_income: float,
    credits: Sequence[Credit] = (),
    *,
    set_in: int | None = None,
    least_months: int | None = None,
) -> Entitlement:
    """The right that a career and its credits give, for a pension first set in the year `set_in`.

    Credits earn the constant of that year. By default it is the price year.
    """
    year = set_in or indexed.price_year()
    months = np.array([credit.months for credit in credits], dtype=float)
    deemed = np.array([credit.income_share * average_income for credit in credits])
    years = np.array([credit.year or year for credit in credits], dtype=np.int64)
    recent = career.incomes[-law.rule("ceiling_recent_months").value :]
    mean = (career.incomes.sum() + months @ deemed) / (len(career) + months.sum())
    on_a = career_pension(law, career.years, average_income, 0, 1)
    indexation = indexed.indexation(year)
    return Entitlement(
        law=law,
        average_income=average_income,
        paid_months=len(career),
        credited_months=int(months.sum()),
        earned=float(career_pension(law, career.years, average_income, career.own_income, 1)),
        credited=float(accrued_pension(law, years, average_income, deemed, months).sum()),
        ceiling=float(max(mean, recent.mean())) * indexation,
        least_months=least_months or law.qualifying_months,
        on_average_income=float(on_a + career_pension(law, years, average_income, 0, months)),
        indexation=indexation,
    )


def old_age_pension(right: Entitlement, claim: Claim, month: ArrayLike = np.inf) -> FloatArray:
    """The payment in a month counted from pension age; by default, the lasting payment.

    `month` broadcasts against the claim's shift.
    """
    check_claim(right, claim)
    when = np.asarray(month)
    tested = bool(claim.work_income) and (when >= 0) & (when < right.law.earnings_test.months)
    return payment(right, claim, month, tested)


def payment(
    right: Entitlement, claim: Claim, month: ArrayLike = np.inf, tested: ArrayLike = False
) -> FloatArray:
    """The payment of a lawful claim, less the earnings test in the months that are `tested`."""
    law, shift, when = right.law, np.asarray(claim.shift_months), np.asarray(month)
    waiting = np.where(when >= 0, 1 - claim.deferred_share, 0.0)
    amount = right.pension * np.where(when >= shift, lasting_factor(law, claim), waiting)
    cut = np.zeros(())
    if np.any(tested):
        excess = claim.work_income - right.average_income
        cut = np.asarray(tested) * earnings_test_cut(law, amount, excess)
    allowance = dependants_allowance(law, claim.spouse, claim.other_dependants)
    # Article 63-2 pays the pension less the cut, and excludes the allowance from that pension.
    return right.payable(amount - cut + allowance * ((amount > 0) & (cut == 0)))


def lasting_factor(law: NationalLaw, claim: Claim) -> FloatArray:
    """The claim factor of the whole pension, of which only the deferred share is increased."""
    share = np.where(np.asarray(claim.shift_months) > 0, claim.deferred_share, 1.0)
    return 1 + share * (claim_factor(law, claim.shift_months) - 1)


def earnings_test_cut(
    law: NationalLaw, pension: ArrayLike, income_above_average: ArrayLike
) -> FloatArray:
    """What is withheld from the pension of someone who works."""
    test, excess = law.earnings_test, np.asarray(income_above_average)
    cut = np.zeros(excess.shape)
    for band in test.bands:
        cut = np.where(excess >= band.above, band.amount + band.rate * (excess - band.above), cut)
    return np.asarray(np.minimum(cut, test.most_share * np.asarray(pension)))


def dependants_allowance(law: NationalLaw, spouse: bool, others: int) -> float:
    """The flat addition for a spouse, and for each child or parent."""
    if not (spouse or others):
        return 0.0
    yearly = law.rule("dependants").value
    return float(spouse * yearly["spouse"] + others * yearly["child_or_parent"]) / MONTHS_A_YEAR


def survivor_pension(
    right: Entitlement, deceased_pension: ArrayLike = np.inf, other_dependants: int = 0
) -> FloatArray:
    """A spouse's pension, which cannot pass an old-age pension that was being drawn.

    The spouse who draws it is not a dependant; children and parents are.
    """
    share = right.law.survivor_share(right.paid_months // MONTHS_A_YEAR)
    allowance = dependants_allowance(right.law, False, other_dependants)
    return right.payable(np.minimum(share * right.basic_amount, deceased_pension) + allowance)


def with_own_pension(law: NationalLaw, survivor: ArrayLike, own: ArrayLike) -> FloatArray:
    """The better of a survivor's pension alone and one's own pension with a part of it."""
    both = np.asarray(own) + law.rule("survivor_overlap").value * np.asarray(survivor)
    return cut_to(np.maximum(both, survivor), law.rule("pension_rounding").value)


def disability_pensions(
    right: Entitlement, spouse: bool = False, other_dependants: int = 0
) -> dict[int, float]:
    """The pension for each grade that has one, with the allowance for dependants."""
    allowance = dependants_allowance(right.law, spouse, other_dependants)
    return {
        grade: float(right.payable(share * right.basic_amount + allowance))
        for grade, share in right.law.rule("disability_shares").value.items()
    }


def disability_lump_sum(right: Entitlement) -> float:
    """The single payment for the mildest grade."""
    multiple = right.law.rule("disability_lump_sum").value["multiple"]
    amount = multiple * right.basic_amount * MONTHS_A_YEAR
    return float(cut_to(amount, right.law.rule("pension_rounding").value))


def check_deferred_share(law: NationalLaw, share: float) -> None:
    if share != 1 and round(share, 9) not in (parts := law.rule("partial_deferral").value):
        shares = ", ".join(f"{part:.0%}" for part in parts)
        raise refusal("law.deferred_share", law=law.version, percent=share * 100, shares=shares)


def check_claim(right: Entitlement, claim: Claim) -> None:
    law = right.law
    check_deferred_share(law, claim.deferred_share)
    if not (right.qualifies and np.any(np.asarray(claim.shift_months) < 0)):
        return
    if right.months < law.early.qualifying_months:
        raise refusal(
            "law.early_service",
            law=law.version,
            least=law.early.qualifying_months,
            months=right.months,
        )
    if claim.work_income > right.average_income:
        raise refusal("law.early_at_work", average_income=right.average_income)
