"""The Basic Pension, income tax and social insurance, at one year's amounts.

A year after the latest notice keeps the latest amounts. One before the first is refused.
"""

from dataclasses import dataclass, replace
from functools import cache
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import FloatArray
from kpension.law.indexed import price_year
from kpension.law.rules import MONTHS_A_YEAR, Statute, read_rules

REGIONS = ("large_city", "city", "rural")
_SCHEMES = {
    "basic_pension": "Basic Pension",
    "income_tax": "income tax",
    "premiums": "health insurance",
}


@dataclass(frozen=True, eq=False)
class OldAgeLaw:
    """The three bodies of rules that turn a National Pension into a net income.

    `standard` is the Basic Pension's full monthly amount. It stands apart so that a projection
    can put another, or an array of them, in its place with `dataclasses.replace`.
    """

    year: int
    standard: FloatArray
    basic: Statute
    tax: Statute
    premiums: Statute
    couple_cut: FloatArray
    tiers: tuple[dict[str, float], ...] = ()  # of a bill, lowest income first

    def with_bill(self) -> Self:
        """With the Basic Pension bill for 2027, which is not law."""
        bill = read_rules("old_age/basic_pension_bill.yml")
        return replace(self, tiers=tuple(bill["tiers"].value))

    def at_income(self, share_of_threshold: ArrayLike) -> Self:
        """With the amounts of the tier, if any, in which a household's recognised income falls."""
        standard, cut = self.standard, self.couple_cut
        for tier in reversed(self.tiers):
            within = np.asarray(share_of_threshold) <= tier["up_to"] / self.threshold
            standard = np.where(within, tier["standard"], standard)
            cut = np.where(within, tier["couple_cut"], cut)
        return replace(self, standard=standard, couple_cut=cut)

    @property
    def threshold(self) -> float:
        """The most recognised income with which someone without a spouse qualifies."""
        return in_force(self.basic, "threshold", self.year)

    @property
    def announced_year(self) -> int:
        """The latest year for which the standard amount is recorded."""
        return max(self.basic.rule("standard_amount").steps) // MONTHS_A_YEAR


@cache
def old_age_law(year: int | None = None) -> OldAgeLaw:
    """The rules at the start of a year, by default the report's current one."""
    year = price_year() if year is None else year
    basic, tax, premiums = (_statute(name) for name in _SCHEMES)
    couple_cut = np.asarray(basic.rule("couple_cut").value)
    return OldAgeLaw(year, standard_amount(year), basic, tax, premiums, couple_cut)


def standard_amount(year: ArrayLike, month: ArrayLike = 1) -> FloatArray:
    """The Basic Pension's full monthly amount, in the won of the day."""
    return _statute("basic_pension").lookup("standard_amount", year, month)


@cache
def in_force(statute: Statute, name: str, year: int) -> float:
    """An amount that is announced yearly."""
    return float(statute.step(name, year))


def on_scale(statute: Statute, name: str, amount: ArrayLike) -> FloatArray:
    """A banded rule's value at `amount`. A band starts just above its bound; nothing gives 0."""
    (above, base, rate), most = _scale(statute, name)
    given = np.asarray(amount, dtype=float)
    band = above.searchsorted(given) - 1
    return np.where(
        given > 0, np.minimum(base[band] + rate[band] * (given - above[band]), most), 0.0
    )


@cache
def _scale(statute: Statute, name: str) -> tuple[FloatArray, float]:
    scale = statute.rule(name).value
    return np.asarray(scale["rows"], dtype=float).T, scale.get("most", np.inf)


@cache
def _statute(name: str) -> Statute:
    return Statute(_SCHEMES[name], "current", read_rules(f"old_age/{name}.yml"))
