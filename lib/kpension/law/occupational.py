"""The civil-service, private-school and military pensions.

Version `"1999"` pays on final pay, and the civil service's `"2000"` on the last three years' pay.
Version `"2015"`, today's law, pays on career-average pay. It begins in 2010 with a wider pay
base, so its rates do not compare with earlier ones. The military pension of today is `"2022"`.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from numpy.typing import ArrayLike

from kpension.arrays import FloatArray
from kpension.errors import refusal
from kpension.law.rules import Rule, Statute, read_rules
from kpension.messages import joined, term

VERSIONS = {
    "civil_service": ("1999", "2000", "2015"),
    "private_school": ("1999", "2015"),
    "military": ("1999", "2022"),
}


@dataclass(frozen=True)
class FinalPayRule:
    """The share of final pay at the qualifying service, and for each year beyond it."""

    base_share: float
    yearly_share: float


@dataclass(frozen=True)
class LumpSumRule:
    """Months of final pay for each year of service: flat for short service, then rising."""

    short_years: int
    short_multiple: float | None  # None where short service takes the rising formula too
    multiple: float
    yearly_rise: float


class OccupationalLaw(Statute):
    """One version of an occupational scheme. Look-ups take a number or an array."""

    def member_rate(self, year: ArrayLike) -> FloatArray:
        return self.lookup("member_rate", year)

    def employer_rate(self, year: ArrayLike) -> FloatArray:
        return self.lookup("employer_rate", year)

    def contribution_rate(self, year: ArrayLike) -> FloatArray:
        """Member and employer together."""
        return self.member_rate(year) + self.employer_rate(year)

    def accrual(self, year: ArrayLike) -> FloatArray:
        """The share of career-average pay earned by service in a year."""
        return self.lookup("accrual", year)

    @property
    def pay_base(self) -> str:
        """What the pension is a share of: `final_pay`, `last_three_years` or `career_pay`."""
        return str(self.rule("pay_base").value)

    @property
    def qualifying_years(self) -> int:
        return int(self.rule("qualifying_years").value)

    @property
    def most_years(self) -> int:
        """The service beyond which nothing is paid in or earned."""
        return int(self.rule("most_years").value)

    @property
    def pension_age(self) -> int:
        """The pension age of a new entrant."""
        return int(self.rule("pension_age").value)

    @property
    def survivor_share(self) -> float:
        return float(self.rule("survivor_share").value)

    @property
    def survivor_supplement(self) -> float:
        """The share of the lump sum paid beside a survivor's pension, on death in service."""
        return float(self.rule("survivor_supplement").value)

    @property
    def final_pay(self) -> FinalPayRule:
        return FinalPayRule(**self.rule("final_pay").value)

    @property
    def lump_sum(self) -> LumpSumRule:
        return LumpSumRule(**self.rule("lump_sum").value)


@cache
def occupational_law(scheme: str, version: str) -> OccupationalLaw:
    """For example `occupational_law("civil_service", "2015")`."""
    if scheme not in VERSIONS:
        raise refusal("law.no_scheme", scheme=scheme, schemes=joined(VERSIONS))
    name = f"{scheme.replace('_', '-')} pension"
    if version not in VERSIONS[scheme]:
        raise refusal(
            "law.no_scheme_version",
            version=version,
            name=term(name),
            versions=joined(VERSIONS[scheme], term(" or ")),
        )
    return OccupationalLaw(name, version, _rules(scheme, version))


def current_law(scheme: str = "civil_service") -> OccupationalLaw:
    """Today's law of `civil_service`, `private_school` or `military`."""
    return occupational_law(scheme, VERSIONS.get(scheme, ("",))[-1])


def _rules(scheme: str, version: str) -> Mapping[str, Rule]:
    rules = read_rules(f"occupational/{scheme}_{version}.yml")
    if (scheme, version) == ("civil_service", "2000"):
        return occupational_law(scheme, "1999").amended(rules).rules
    if (scheme, version) == ("private_school", "2015"):
        return {**occupational_law("civil_service", version).rules, **rules}
    return rules
