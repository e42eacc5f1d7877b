"""Parameters and data, made into a career and a scheme."""

from dataclasses import dataclass, fields
from functools import cache, lru_cache
from typing import Any, cast

import numpy as np

from kpension.analysis.civil_servants import Choice, Official, pay_scale
from kpension.analysis.civil_service_outlook.parameters import BASE_YEAR, Parameters, start
from kpension.arrays import FloatArray, overlaid
from kpension.fund.civil_service.rights import Rights, Spouses
from kpension.fund.civil_service.scheme import (
    StaffFlows,
    StaffScheme,
    pay_by_service,
    project_scheme,
)
from kpension.fund.civil_service.staff import Careers, opening_staff, skewed_ages
from kpension.inputs.bundled import read_yaml
from kpension.inputs.occupational_figures import scheme_figure
from kpension.inputs.studies import kim2000
from kpension.law.civil_service import civil_service_law
from kpension.law.rules import MONTHS_A_YEAR
from kpension.national import people
from kpension.national.baseline import DiscountBasis, baseline
from kpension.national.valuation import LAST_YEAR

# A liability needs the years until the youngest member, and a younger spouse, have died.
_YOUNGEST_SPOUSE = 15
YEARS = BASE_YEAR + np.arange(len(people.AGES) - _YOUNGEST_SPOUSE)
SHOWN = YEARS <= LAST_YEAR
_YOUNGEST_SURVIVOR = 45
# Shapes of the gamma curves: ages of entry and of pensioners peak early, and survivors' later.
_EARLY_PEAK, _LATE_PEAK = 2, 6


@dataclass(frozen=True)
class Fitted:
    members: float
    opening_pension: float  # a month, in won of the base year


@dataclass(frozen=True)
class Staffing:
    """The parameters that move the scheme's people and benefits, so that runs can be shared."""

    headcount_growth: float
    staff_follow_population: bool
    pay_growth_shift: float
    member_mean_age: float
    pensioner_mean_age: float
    opening_waiting: float
    leaving_scale: float
    seniority_scale: float
    annuity_take_up: float
    survivor_take_up: float
    spouse_age_gap: int


def official(p: Parameters) -> Official:
    slope = (1 + p.seniority_growth) ** np.arange(p.service_years)
    return Official(
        birth_year=p.entry_year - p.entry_age,
        entry_age=p.entry_age,
        household=p.household,
        spouse_age_gap=p.spouse_age_gap,
        relative_pay=tuple((p.relative_pay * slope / slope.mean()).tolist()),
        years_early=p.years_early,
        choice=cast("Choice", p.benefit),
        pay_growth_shift=p.pay_growth_shift,
    )


def discount(p: Parameters) -> DiscountBasis | float:
    return "fund_return" if p.discount_rate is None else p.discount_rate


@cache
def fitted() -> Fitted:
    values = read_yaml("studies/civil_outlook/inputs/fitted.yml")
    return Fitted(*(values[item.name] for item in fields(Fitted)))


def mean_entry_age() -> float:
    """The census's mean age less its mean service: the age at which those serving joined."""
    return float(start("mean_age") - start("mean_service"))


def scheme(p: Parameters, constants: Fitted | None = None) -> StaffScheme:
    """The scheme at the start and its assumptions, with the recorded constants unless given."""
    return _scheme(_staffing(p), constants or fitted())


def flows(p: Parameters, *, closed: bool = False) -> StaffFlows:
    return _flows(_staffing(p), closed)


def contribution_rates(p: Parameters) -> FloatArray:
    """Member's and employer's together, in each of `YEARS`."""
    return 2 * overlaid(civil_service_law().member_rate(YEARS), YEARS, p.contribution_schedule)


def published(series: str) -> float:
    """A total of the base year, in that year's won."""
    return scheme_figure("civil_service", series, BASE_YEAR).value


@cache
def prices() -> FloatArray:
    return baseline().price_index(YEARS)


@cache
def gdp() -> FloatArray:
    return baseline().gdp(YEARS[SHOWN])


def _staffing(p: Parameters) -> Staffing:
    values: dict[str, Any] = {item.name: getattr(p, item.name) for item in fields(Staffing)}
    return Staffing(**values)


@lru_cache(maxsize=20)
def _flows(s: Staffing, closed: bool) -> StaffFlows:
    return project_scheme(_scheme(s, fitted()), closed=closed)


@lru_cache(maxsize=8)
def _scheme(s: Staffing, constants: Fitted) -> StaffScheme:
    law, scale = civil_service_law(), pay_scale(s.pay_growth_shift)
    careers, profile = _careers(s)
    shares = opening_staff(careers, start("age_bands"), s.member_mean_age)
    mean_pay = published("mean_pay") / prices()[0] / scale.average(BASE_YEAR)
    pension, women = constants.opening_pension / prices()[0], start("women_pensioners")
    paid = skewed_ages(people.AGES, careers.retirement_age, s.pensioner_mean_age, _EARLY_PEAK)
    survivors_age = s.pensioner_mean_age + start("survivors_older_by")
    widowed = skewed_ages(people.AGES, _YOUNGEST_SURVIVOR, survivors_age, _LATE_PEAK)
    return StaffScheme(
        years=YEARS,
        law=law,
        scale=scale,
        careers=careers,
        relative_pay=pay_by_service(profile, shares.sum(axis=0), float(mean_pay), law.pay_cap),
        head_counts=constants.members * _head_count_index(s),
        opening_members=constants.members * shares,
        opening_pensioners=_opening("retirement_pensioners", women, paid, pension),
        opening_survivors=_opening(
            "survivor_pensioners", 1 - women, widowed, law.survivor_share * pension
        ),
        opening_waiting=s.opening_waiting,
        mortality=_demography()[0],
        women=start("women"),
        annuity_take_up=s.annuity_take_up,
        spouses=Spouses(s.survivor_take_up, law.survivor_share, s.spouse_age_gap),
    )


def _careers(s: Staffing) -> tuple[Careers, FloatArray]:
    """Leaving and pay by service keep the shapes of Kim (2000), for want of later ones."""
    (youngest, oldest), retirement_age = start("entry_ages"), start("retirement_age")
    entry_ages, served = np.arange(youngest, oldest + 1), np.arange(retirement_age - youngest)
    bands, staff = kim2000.bands(), kim2000.staff().iloc[-1]
    by_band = staff["leavers"] / staff["members"] * bands["leaver_share"] / bands["member_share"]
    careers = Careers(
        entry_ages=entry_ages,
        entry_shares=skewed_ages(entry_ages, youngest, mean_entry_age(), _EARLY_PEAK),
        leaving_rates=s.leaving_scale * by_band.reindex(served, method="ffill").to_numpy(),
        retirement_age=retirement_age,
    )
    return careers, np.interp(served + 0.5, bands["service"], bands["pay"]) ** s.seniority_scale


def _opening(series: str, women: float, by_age: FloatArray, monthly_pension: float) -> Rights:
    count = published(series) * np.outer([1 - women, women], by_age)
    return Rights(count, MONTHS_A_YEAR * monthly_pension * count)


def _head_count_index(s: Staffing) -> FloatArray:
    """Level until the current year."""
    now = baseline().year
    index = (1 + s.headcount_growth) ** np.maximum(YEARS - now, 0)
    population = _demography()[1][np.maximum(YEARS, now) - BASE_YEAR]
    return np.asarray(index * population / population[0] if s.staff_follow_population else index)


@cache
def _demography() -> tuple[FloatArray, FloatArray]:
    """The baseline's mortality by year, sex and age, and its total population."""
    demography, population = people.projected(baseline().assumptions.demographics, int(YEARS[-1]))
    rows = YEARS - demography.base_year
    return demography.mortality[rows], population[rows].sum(axis=(1, 2))
