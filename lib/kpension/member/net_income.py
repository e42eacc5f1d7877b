"""A household's income in old age, and a worker's pay, after tax and premiums.

Amounts are monthly won, and broadcast.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import FloatArray
from kpension.law.old_age import OldAgeLaw, in_force
from kpension.member import health, tax
from kpension.member.basic_pension import Assets, Pensioner, basic_pensions

_WORKING_AGE = 40  # any age below that of the deduction for the elderly


@dataclass(frozen=True, eq=False)
class Budget:
    """A household's month. `own_pension` and `own_basic` are those of its first person."""

    own_pension: FloatArray
    own_basic: FloatArray
    national_pensions: FloatArray
    basic_pensions: FloatArray
    wages: FloatArray
    income_tax: FloatArray
    local_tax: FloatArray
    health_premium: FloatArray
    care_premium: FloatArray

    @property
    def gross(self) -> FloatArray:
        return self.national_pensions + self.basic_pensions + self.wages

    @property
    def charges(self) -> FloatArray:
        return self.income_tax + self.local_tax + self.health_premium + self.care_premium

    @property
    def balance(self) -> FloatArray:
        """Income less tax and premiums: negative if the premium on property exceeds income."""
        return self.gross - self.charges

    @property
    def net(self) -> FloatArray:
        """What is left to live on. A negative balance is paid out of assets."""
        return np.asarray(np.maximum(self.balance, 0))

    @property
    def own_net_pensions(self) -> FloatArray:
        """The first person's two pensions, less their share of the household's charges."""
        kept = self.net / np.where(self.gross > 0, self.gross, 1)
        return np.asarray((self.own_pension + self.own_basic) * kept)


def household_budget(
    law: OldAgeLaw,
    people: Sequence[Pensioner],
    assets: Assets,
    age: ArrayLike = 65,
    working_child: bool = False,
) -> Budget:
    """From the National Pension of one person, or of two spouses, to net income.

    Below its qualifying age there is no Basic Pension. Wages bear no pension contribution or
    employment premium. `working_child` makes them health-insurance dependants where allowed.
    """
    basic = basic_pensions(law, people, assets, age).paid
    national_tax = _household_tax(law, people, age)
    premium = health.household_premium(law, people, assets, working_child)
    return Budget(
        own_pension=np.asarray(people[0].pension, dtype=float),
        own_basic=basic[0],
        national_pensions=np.asarray(sum(np.add(x.pension, float(x.survivor)) for x in people)),
        basic_pensions=basic.sum(axis=0),
        wages=np.asarray(sum(np.asarray(x.wages, dtype=float) for x in people)),
        income_tax=national_tax,
        local_tax=tax.local_tax(law, national_tax),
        health_premium=premium,
        care_premium=health.care_premium(law, premium),
    )


def net_pay(law: OldAgeLaw, wages: ArrayLike, contribution: ArrayLike) -> FloatArray:
    """A single worker's pay after tax and social insurance.

    `contribution` is the whole National Pension contribution, of which the employer pays half.
    """
    own = law.premiums.rule("worker_share").value * np.asarray(contribution)
    employment = in_force(law.premiums, "employment_rate", law.year) * np.asarray(wages)
    premiums = _worker_premiums(law, wages, 0.0) + employment
    deductions = tax.personal_deduction(law, _WORKING_AGE) + own
    national = tax.income_tax(law, wages, 0.0, deductions, premiums)
    return np.asarray(np.asarray(wages) - own - premiums - national - tax.local_tax(law, national))


def tax_relief(law: OldAgeLaw, wages: ArrayLike, contribution: ArrayLike) -> FloatArray:
    """The tax that a worker saves by deducting their half of a National Pension contribution."""
    own = law.premiums.rule("worker_share").value * np.asarray(contribution)
    return np.asarray(own - (net_pay(law, wages, 0.0) - net_pay(law, wages, contribution)))


def _household_tax(law: OldAgeLaw, people: Sequence[Pensioner], age: ArrayLike) -> FloatArray:
    """Spouses are taxed apart, but each deducts the other if the other has almost no income."""
    taxable = [np.asarray(person.pension) * person.taxable_share for person in people]
    dependent = [tax.is_dependant(law, x.wages, t) for x, t in zip(people, taxable, strict=True)]
    personal = [tax.personal_deduction(law, person.aged(age)) for person in people]
    of_dependants = sum(amount * is_one for amount, is_one in zip(personal, dependent, strict=True))
    total = np.zeros(())
    for person, pension, own, is_one in zip(people, taxable, personal, dependent, strict=True):
        deductions = own * (1 - is_one) + of_dependants
        premiums = _worker_premiums(law, health.insured_wages(law, person.wages), person.pension)
        total = total + tax.income_tax(law, person.wages, pension, deductions, premiums)
    return total


def _worker_premiums(law: OldAgeLaw, wages: ArrayLike, pension: ArrayLike) -> FloatArray:
    premium = health.worker_premium(law, wages, pension)
    return premium + health.care_premium(law, premium)
