"""What a pension is expected to pay in each month of life, for every month of claiming.

Chances are those of someone alive at the earliest claiming age. Contributions have ended, so
waiting changes the pension by its claim factor alone. Payments have a row for each claiming month
and a column for each month of life.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from kpension.actuarial.life_table import LifeTable
from kpension.arrays import FloatArray, IntArray
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member.benefit import claim_factor
from kpension.member.claiming import survivor_payments
from kpension.member.entitlement import (
    Claim,
    Entitlement,
    old_age_pension,
    survivor_pension,
    with_own_pension,
)

_HORIZON_YEARS = 70  # outlasts a spouse who is fifteen years younger


@dataclass(frozen=True, eq=False)
class ClaimChoice:
    """Someone with a right to a pension, who has yet to choose its first month."""

    right: Entitlement
    table: LifeTable
    pension_age: int

    @property
    def shifts(self) -> IntArray:
        """The months in which a claim can be made, from pension age."""
        law = self.right.law
        return np.arange(-law.early.most_months, law.deferral.most_months + 1)

    def starts(self, work_income: float = 0.0) -> IntArray:
        """When each claim is first paid: at pension age, if work or short service bars it."""
        right = self.right
        short = right.months < right.law.early.qualifying_months
        barred = short or work_income > right.average_income
        return np.maximum(self.shifts, 0) if barred else self.shifts

    @property
    def first_age(self) -> float:
        return self.pension_age + int(self.shifts[0]) / MONTHS_A_YEAR

    @property
    def times(self) -> FloatArray:
        """Each month of life, in years from the earliest claim."""
        return np.arange(_HORIZON_YEARS * MONTHS_A_YEAR) / MONTHS_A_YEAR

    @cached_property
    def alive(self) -> FloatArray:
        return self.table.survival(self.first_age, self.times)

    def payments(self, claim: Claim) -> FloatArray:
        """What `claim` pays in each month, if the member is alive."""
        # Nothing changes after the last month of deferral and of the earnings test.
        law, first = self.right.law, self.shifts[0]
        settled = max(law.deferral.most_months, law.earnings_test.months)
        changing = old_age_pension(self.right, claim, np.arange(first, settled + 1))
        return changing[..., np.minimum(np.arange(len(self.times)), settled - first)]

    def shares_paid(self, drawn: NDArray[np.bool_]) -> FloatArray:
        """The share of the pension paid in each month, if it is taken only in the months `drawn`.

        Every month forgone earns its own step of the claim factor. That is the recomputation after
        a suspension (article 66(3)), and the sum of several deferrals (article 62(2)).
        """
        factors = claim_factor(self.right.law, self.shifts)
        steps = np.pad(np.diff(factors), (0, len(drawn) - len(factors) + 1))
        return np.asarray(drawn * (factors[0] + np.cumsum(steps * ~drawn)))

    def expected(self, *, deferred_share: float = 1.0, work_income: float = 0.0) -> FloatArray:
        """The member's own pension."""
        starts = self.starts(work_income)[:, None]
        return self.alive * self.payments(Claim(starts, deferred_share, work_income))

    def expected_by_spouse(self, spouse_alive: FloatArray) -> FloatArray:
        """The survivor's pension of a spouse who has no other."""
        lasting = old_age_pension(self.right, Claim(self.starts()[:, None]))
        return survivor_payments(
            self.alive,
            spouse_alive,
            (self.starts() - self.shifts[0])[:, None],
            survivor_pension(self.right),
            survivor_pension(self.right, lasting),
        )

    def expected_as_heir(self, spouse_alive: FloatArray, inherited: float) -> FloatArray:
        """The member's pensions, if the spouse's death brings a survivor's one of `inherited`."""
        own = self.payments(Claim(self.starts()[:, None]))
        widowed = with_own_pension(self.right.law, inherited, own)
        return self.alive * (spouse_alive * own + (1 - spouse_alive) * widowed)
