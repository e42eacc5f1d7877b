"""The National Pension in each version of its law.

A version is the law as it stood, carried forward: under `"2007"` the constant goes on falling to
2028. The version, the year of service and the year of birth are separate arguments.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Literal, Self

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import FloatArray, IntArray
from kpension.errors import refusal
from kpension.inputs.bundled import read_yaml
from kpension.law.rules import MONTHS_A_YEAR, Rule, Statute, month_number, read_rules
from kpension.messages import joined

VERSIONS = ("1988", "1998", "2007", "2025")
CURRENT = VERSIONS[-1]
MemberType = Literal["workplace", "regional"]


@dataclass(frozen=True)
class EarlyRule:
    """The reduction for claiming early, counted in steps of a month or of a whole year."""

    yearly_rate: float
    step_months: int
    most_months: int
    qualifying_months: int
    by_year: tuple[float, ...] = ()  # in place of `yearly_rate`, from the first year early


@dataclass(frozen=True)
class DeferralRule:
    """The increase for claiming late, which is not compounded."""

    yearly_rate: float
    most_months: int


@dataclass(frozen=True)
class EarningsBand:
    """From `above` won of income over A, the cut is `amount` plus `rate` of the rest."""

    above: float
    amount: float
    rate: float


@dataclass(frozen=True)
class EarningsTest:
    from_year: int
    months: int
    most_share: float
    bands: tuple[EarningsBand, ...]


class NationalLaw(Statute):
    """One version of the National Pension Act. Look-ups take a number or an array."""

    def constant(self, year: ArrayLike) -> FloatArray:
        """The benefit constant earned by service in a year."""
        return self.lookup("benefit_constant", year)

    def own_income_weight(self, year: ArrayLike) -> FloatArray:
        """The weight of B beside A for service in a year."""
        return self.lookup("own_income_weight", year)

    def contribution_rate(
        self, year: ArrayLike, member: MemberType = "workplace", month: ArrayLike | None = None
    ) -> FloatArray:
        """The rate on insured income in a month, or its mean over the year without one."""
        name = f"{member}_rate"
        return self.yearly_mean(name, year) if month is None else self.lookup(name, year, month)

    def pension_age(self, birth_year: ArrayLike) -> IntArray:
        return self.lookup("pension_age", birth_year).astype(np.int64)

    def pension_age_months(self, birth_year: int) -> int:
        """Under a reform it need not be whole years."""
        return round(float(self.lookup("pension_age", birth_year)) * MONTHS_A_YEAR)

    def pension_age_in(self, year: ArrayLike) -> IntArray:
        """The age at which pensions start in a calendar year."""
        return self.lookup("pension_age_by_year", year).astype(np.int64)

    def survivor_share(self, service_years: ArrayLike) -> FloatArray:
        return self.lookup("survivor_share", service_years)

    @property
    def first_year(self) -> int:
        return self.first_month("benefit_constant") // MONTHS_A_YEAR

    @property
    def reference_months(self) -> int:
        """The service that earns the constant once."""
        return int(self.rule("reference_months").value)

    @property
    def qualifying_months(self) -> int:
        """The least service for an old-age pension."""
        return int(self.rule("qualifying_months").value)

    @property
    def insured_ages(self) -> range:
        """The ages of compulsory membership."""
        ages = self.rule("insured_ages").value
        return range(ages["first"], ages["end"])

    @property
    def early(self) -> EarlyRule:
        return EarlyRule(**self.rule("early").value)

    @property
    def deferral(self) -> DeferralRule:
        return DeferralRule(**self.rule("deferral").value)

    @property
    def earnings_test(self) -> EarningsTest:
        value = self.rule("earnings_test").value
        bands = tuple(EarningsBand(**band) for band in value["bands"])
        return EarningsTest(value["from_year"], value["months"], value["most_share"], bands)

    def predates(self, rule: str, month: int) -> bool:
        """Whether an `early` claim or a `deferral` in a month came under an older rule."""
        if not self.has("earlier_claims"):
            return False
        return month < month_number(self.rule("earlier_claims").value[rule]["before"])

    def for_early_claim_in(self, month: int) -> Self:
        """With the reduction then in force, which an early pension keeps for life."""
        if not self.predates("early", month):
            return self
        older = national_law(self.rule("earlier_claims").value["early"]["law"])
        return self.amended({"early": older.rule("early")})

    def reformed(self, **paths: Mapping[int, float]) -> Self:
        """A what-if: `law.reformed(benefit_constant={2030: 1.2}, workplace_rate={2030: 0.15})`.

        Each path replaces its rule from its first year on, and leaves earlier years alone.
        """
        changes = {}
        for name, path in paths.items():
            if not self.rule(name).steps or not path:
                raise refusal("law.not_steps", name=name)
            steps = {month_number(year): value for year, value in path.items()}
            changes[name] = Rule(steps=steps, unit=self.rule(name).unit, source="assumption")
        return self.amended(changes)


@cache
def national_law(version: str = CURRENT) -> NationalLaw:
    """The law of `"1988"`, `"1998"`, `"2007"` or `"2025"`."""
    if version not in VERSIONS:
        raise refusal("law.no_version", version=version, versions=joined(VERSIONS))
    if version in (VERSIONS[0], CURRENT):
        return NationalLaw("National Pension", version, read_rules(f"national/{version}.yml"))
    return enact(national_law(VERSIONS[VERSIONS.index(version) - 1]), version)


def enact(law: NationalLaw, amendment: str) -> NationalLaw:
    """Apply the amendment of a year to an earlier version."""
    path = f"national/amendments/{amendment}.yml"
    unknown = read_yaml(f"law/{path}").get("unknown", ())
    rules = law.amended(read_rules(path)).rules
    known = {name: rule for name, rule in rules.items() if name not in unknown}
    return replace(law, version=amendment, rules=known)
