"""The Basic Pension: the means test, the cut linked to the National Pension, and two more cuts.

Amounts are monthly won, and broadcast. A household is one pensioner or two spouses, neither
with an occupational pension.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import FloatArray
from kpension.law.old_age import OldAgeLaw, in_force
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member.career import cut_to


@dataclass(frozen=True, eq=False)
class Pensioner:
    """`a_part` is the part of the National Pension earned on A, before any claim factor."""

    pension: ArrayLike = 0.0
    a_part: ArrayLike = 0.0
    wages: ArrayLike = 0.0
    taxable_share: float = 1.0
    survivor: float = 0.0  # a survivor's pension, as paid beside `pension` or in its place
    deferred: ArrayLike = 0.0  # a pension put off, if the linked cut is to count it
    age: int | None = None  # if not the household's

    def aged(self, household_age: ArrayLike) -> FloatArray:
        return np.asarray(household_age if self.age is None else self.age)


@dataclass(frozen=True)
class Assets:
    """A household's assets in won. `general` is property, at its official value."""

    general: float = 0.0
    financial: float = 0.0
    debts: float = 0.0
    region: str = "large_city"
    only_home: float = 0.0  # the part of `general` that is the household's only home


@dataclass(frozen=True, eq=False)
class BasicPensions:
    """Each person's amount after each step, the people running along the first axis."""

    recognised_income: FloatArray
    standard: FloatArray
    linked: FloatArray
    after_couple_cut: FloatArray
    paid: FloatArray


def recognised_income(law: OldAgeLaw, people: Sequence[Pensioner], assets: Assets) -> FloatArray:
    """What the means test counts: pensions in full, a part of wages, and a yield on assets."""
    rule = law.basic.rule
    disregard = in_force(law.basic, "earnings_disregard", law.year)
    wages = sum(np.maximum(np.asarray(person.wages) - disregard, 0) for person in people)
    pensions = sum(np.add(person.pension, person.survivor) for person in people)
    general = max(assets.general - rule("general_allowance").value[assets.region], 0)
    financial = max(assets.financial - rule("financial_allowance").value, 0)
    imputed = max(general + financial - assets.debts, 0) * rule("asset_yield").value / MONTHS_A_YEAR
    return np.asarray(pensions + rule("earnings_share").value * wages + imputed, dtype=float)


def household_threshold(law: OldAgeLaw, people: int) -> float:
    """The most recognised income with which a household of one or two qualifies."""
    return float(law.threshold * (law.basic.rule("couple_threshold").value if people > 1 else 1))


def linked_amount(law: OldAgeLaw, pension: ArrayLike, a_part: ArrayLike) -> FloatArray:
    """The Basic Pension after the cut for a National Pension, and before the other cuts."""
    link, standard = law.basic.rule("link").value, law.standard
    cut = np.asarray(a_part) * link["cut"][0] / link["cut"][1]
    on_a_part = np.maximum(standard - cut, 0) + link["least"] * standard
    on_pension = (1 + link["uncut_to"]) * standard - np.asarray(pension)
    return np.asarray(np.minimum(standard, np.maximum(on_a_part, on_pension)))


def basic_pensions(
    law: OldAgeLaw, people: Sequence[Pensioner], assets: Assets, age: ArrayLike = 65
) -> BasicPensions:
    """Every step for one pensioner or two spouses. Above the threshold nothing is paid.

    A spouse who is too young draws nothing and brings no couple's cut, but is assessed jointly.
    """
    rule, threshold = law.basic.rule, household_threshold(law, len(people))
    income = recognised_income(law, people, assets)
    room, law = np.round(threshold - income, 6), law.at_income(income / threshold)
    amounts = [linked_amount(law, _held(person), person.a_part) for person in people]
    ages = [person.aged(age) for person in people]
    linked, aged = np.split(np.stack(np.broadcast_arrays(room, *amounts, *ages)[1:]), 2)
    of_age = aged >= rule("age").value
    reduced = linked * of_age * (1 - law.couple_cut * (of_age.sum(axis=0) > 1))
    least = rule("taper_floor").value * law.standard * of_age
    share = np.maximum(room, least.sum(axis=0)) / np.maximum(reduced.sum(axis=0), 1)
    paid = np.maximum(reduced * np.minimum(share, 1), least) * (room >= 0)
    steps = law.standard * of_age, linked * of_age, reduced, cut_to(paid, rule("rounding").value)
    return BasicPensions(income, *steps)


def _held(person: Pensioner) -> FloatArray:
    """What the link counts. Without an old-age pension there is no link (articles 5(7), 6(1))."""
    own = np.add(person.pension, person.deferred)
    return np.asarray(own + person.survivor * (own > 0))
