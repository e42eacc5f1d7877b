"""A valued National Pension career, with the Basic Pension, tax and premiums counted too.

The member lives alone and stops work before the claim. The means test, the member's assets and
every amount in the rules of tax and premiums follow A. Each year is therefore worked under today's
rules at today's wage level, and scaled back. Only the standard amount may follow prices.
"""

from dataclasses import dataclass, replace

import numpy as np

from kpension.arrays import FloatArray, brief
from kpension.errors import refusal
from kpension.law.national import national_law
from kpension.law.old_age import old_age_law
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member.basic_pension import Assets, Pensioner
from kpension.member.benefit import claim_factor
from kpension.member.net_income import household_budget, tax_relief
from kpension.member.replacement import death_probabilities, running_means
from kpension.national.basic_cost import Indexation, standard_amounts, wage_index
from kpension.national.members import MemberValuation


@dataclass(frozen=True, eq=False)
class WholeSystem:
    """Yearly amounts in constant won if the member is alive, for each of the career's `years`."""

    career: MemberValuation
    basic: FloatArray
    charges: FloatArray  # the tax and premiums that the pension adds
    relief: FloatArray  # tax saved by deducting contributions

    __repr__ = brief

    @property
    def net_benefit(self) -> float:
        """The career's net benefit, with the expected present value of the other three."""
        others = self.basic - self.charges + self.relief
        career = self.career
        return career.net_benefit + float((career.lives.member * others) @ career.discount)

    def first_year_rate(self, amounts: FloatArray) -> float:
        """One of the yearly amounts, in the year of the claim, over B."""
        return float(self._rates(amounts)[0])

    def lifetime_rate(self, amounts: FloatArray) -> float:
        """Shin, Son and Lee's (2014) rate: the expected mean of its discounted payments, over B."""
        deaths = death_probabilities(self.career.household.member, int(self.career.claim_age))
        return float(running_means(self._rates(amounts)[: len(deaths)]) @ deaths)

    def _rates(self, amounts: FloatArray) -> FloatArray:
        career = self.career
        drawn = career.living.years >= career.birth_year + int(career.claim_age)
        discount = career.discount[drawn]
        return np.asarray(
            amounts[drawn] * discount / discount[0] / MONTHS_A_YEAR / career.own_income
        )


def whole_system(
    career: MemberValuation,
    indexation: Indexation,
    assets: Assets | None = None,
    working_child: bool = False,
    linked_while_deferring: bool = False,
) -> WholeSystem:
    """A pension that is put off is no income. Whether it brings the linked cut is unsettled."""
    if career.household.spouse is not None:
        raise refusal("law.one_person")
    flows, law, assets = career.living, old_age_law(), assets or Assets()
    level = wage_index(flows.years)
    yearly = MONTHS_A_YEAR * level
    # Too short a career draws a refund, which is no pension.
    pension = flows.benefits * (career.pension > 0) / yearly
    ages, wait = flows.years - career.birth_year, career.claim_age - career.pension_age
    waiting = linked_while_deferring & (ages >= career.pension_age) & (ages < career.claim_age)
    put_off = waiting * career.pension / claim_factor(national_law(), wait * MONTHS_A_YEAR)
    budget = household_budget(
        replace(law, standard=standard_amounts(flows.years, indexation) / level),
        [Pensioner(pension, career.a_part / level, deferred=put_off / level)],
        assets,
        ages,
        working_child,
    )
    # The least premium and that on property are owed with or without a pension.
    owed_anyway = household_budget(law, [Pensioner()], assets, working_child=working_child).charges
    charges = budget.charges - owed_anyway
    relief = tax_relief(law, flows.earnings / yearly, flows.contributions / yearly)
    return WholeSystem(career, budget.own_basic * yearly, charges * yearly, relief * yearly)


def net_marginal_rate(
    before: MemberValuation | WholeSystem, after: MemberValuation | WholeSystem
) -> float:
    """Choi and Cho's (1999) rate between two careers: net benefit lost, per won more earned."""
    less, more = (x.career if isinstance(x, WholeSystem) else x for x in (before, after))
    return (before.net_benefit - after.net_benefit) / (more.earnings_pv - less.earnings_pv)
