"""From parameters to the engine's arguments."""

from dataclasses import dataclass, replace
from functools import cache, lru_cache

import numpy as np

from kpension.actuarial.population import Demography, project_population
from kpension.analysis.pension_debt.parameters import STUDY_LAW, Parameters
from kpension.arrays import FloatArray, overlaid
from kpension.fund.cohorts import by_year, growth_index, ratio, total
from kpension.fund.coverage import PopulationShares, members_for, pensioners_for, widowed
from kpension.fund.projection import Benefit, Economy, Scheme
from kpension.fund.replacement import reference_wage, service_replacement
from kpension.fund.service import weighted_service
from kpension.inputs.studies import choi1999_projection as study
from kpension.inputs.studies.choi1999_population import (
    actual_demography,
    migrants,
    study_demography,
)
from kpension.inputs.studies.choi1999_projection import (
    AGES,
    BASE_YEAR,
    GROUPS,
    YEARS,
    assumed,
    line,
)
from kpension.law.national import national_law
from kpension.member.benefit import QUOTED_CAREER_YEARS, replacement_rate


@dataclass(frozen=True, eq=False)
class DebtModel:
    """Everything that the engine needs."""

    demography: Demography
    economy: Economy
    scheme: Scheme
    discount_rate: FloatArray
    gdp: FloatArray


def model(p: Parameters) -> DebtModel:
    people = _demography(p)
    scheme = _scheme(p, people)
    growth = line(assumed("growth"))
    wage_growth = line(assumed("wage_growth")) + p.wage_drift + _from(2001, p.wage_shift)
    economy = Economy(
        wage=p.average_wage * growth_index(wage_growth),
        inflation=line(assumed("inflation")) + _from(2000, p.inflation_shift),
        real_return=growth + _from(2000, p.return_shift),
    )
    discount_rate = line(assumed("discount_rate")) + _from(2000, p.discount_shift)
    gdp = assumed("gdp_1999") * growth_index(growth + _from(2001, p.growth_shift))
    return DebtModel(people, economy, scheme, discount_rate, gdp)


def contribution_rates(p: Parameters) -> FloatArray:
    """By (group, year): the study's rates, the path to the target, then any schedule.

    Where a later law raises the rate, the path does not go below it.
    """
    plan, reform = assumed("contribution_rate"), assumed("reform_path")
    rates = np.stack([line(plan["workplace" if g == "workplace" else "regional"]) for g in GROUPS])
    first = min(p.contribution_rate, reform["first_rate"])
    path = line({reform["start"]: first, reform["end"]: p.contribution_rate})
    rates = np.where(reform["start"] <= YEARS, path, rates)
    enacted, studied = (national_law(v).contribution_rate(YEARS) for v in (p.law, STUDY_LAW))
    rates = np.where(enacted > studied, np.maximum(rates, enacted), rates)
    return overlaid(rates, YEARS, p.contribution_schedule)


def entitlement(member_rate: FloatArray, version: str) -> FloatArray:
    """A cohort's service a head since its group was first covered, at a law's benefit levels."""
    law, first_years = national_law(version), study.by_group("covered_since").astype(int)
    past = [replacement_rate(law, np.arange(BASE_YEAR - 1, first - 1, -1)) for first in first_years]
    return weighted_service(member_rate, replacement_rate(law, YEARS), past)


@cache
def opening_fund_shares() -> FloatArray:
    """An assumption: groups own the 1999 fund by members, rate and years of cover."""
    years = BASE_YEAR - study.by_group("covered_since")
    paid = study.member_totals()[:, 0] * contribution_rates(Parameters())[:, 0] * years
    return np.asarray(paid / paid.sum())


def _demography(p: Parameters) -> Demography:
    base = actual_demography() if p.demography == "all_actual" else study_demography()
    if p.demography == "actual_mortality":
        base = replace(base, mortality=actual_demography().mortality)
    level = base.fertility.sum(axis=-1, keepdims=True)
    migration = 0.0 if base.migration is None else base.migration
    return replace(
        base,
        mortality=1.0 - (1.0 - base.mortality) ** p.mortality_scale,
        fertility=base.fertility * (1.0 + p.fertility_shift / level),
        boys_per_girl=line(assumed("boys_per_girl") | {2020: p.boys_per_girl}),
        migration=migration + migrants(np.full(len(YEARS), p.net_migration)),
    )


@lru_cache(maxsize=8)
def _coverage(pension_age: int, women_take_up: float, early_take_up: float) -> PopulationShares:
    """The study's totals set the levels, under its own demography and pension ages.

    The levels then stay, so that another demography or pension age changes the head counts.
    """
    people, totals = project_population(study_demography()), study.pensioner_totals
    # Every array below has two cases: the study's pension ages, then those asked for.
    retire = by_year([study.pension_ages(age) for age in (Parameters.pension_age, pension_age)])
    early = (retire - assumed("early_years") <= AGES) & (retire > AGES)
    claiming = ((retire == AGES) + early_take_up * early) * np.array([[1.0], [women_take_up]])
    old_age = pensioners_for(people, totals("old_age"), claiming)

    youngest, oldest = assumed("joining_ages")
    joined = np.clip((AGES - youngest + 1) / (oldest - youngest + 1), 0.0, 1.0)
    working = joined * (retire > AGES) * (1.0 - old_age.sum(axis=1))
    members = members_for(people, study.by_group("members_1999"), study.member_totals(), working)
    disability = pensioners_for(people, totals("disability"), members.sum(axis=1))
    covered = (members + old_age).sum(axis=1)
    widows = widowed(covered, study_demography().mortality, assumed("spouse_age_gap"))
    survivor = pensioners_for(people, totals("survivor"), widows)
    return PopulationShares(members[1], old_age[1], disability[1], survivor[1])


def _scheme(p: Parameters, people: Demography) -> Scheme:
    cover = _coverage(p.pension_age, p.women_take_up, p.early_take_up)
    population = people.population
    members = population * cover.members[:, 0]
    profile = by_year([1.0, p.regional_wage, p.regional_wage]) * study.wage_by_age()
    profile *= members.sum() / (members * profile).sum()
    new_pensions = study.replacement_rates()[..., None]
    if p.pensions_from_service or p.stated_formula:
        everyone = project_population(people) * cover.members
        new_pensions = _from_service(p, profile[:, None], everyone)
    old_age, disability, survivor = _benefits(p, cover, population, new_pensions)
    return Scheme(
        member_rate=cover.members,
        wage_profile=profile[:, None],
        contribution_rate=contribution_rates(p) * (1.0 + _from(2000, p.collection_rate - 1.0)),
        old_age=old_age,
        disability=disability,
        survivor=survivor,
        running_cost=p.running_cost,
        # PROST does not deflate in the base year, whose prices are the constant prices.
        opening_fund=assumed("fund_start_of_1999") * (1.0 + assumed("inflation")[BASE_YEAR]),
    )


def _from_service(p: Parameters, profile: FloatArray, members: FloatArray) -> FloatArray:
    """New pensions over the average wage. The cut for early claims is the law's.

    The appendix accrues on own earnings B. The text's 0.3 (A + B) n / 40 accrues as much on the
    mean of A and B.
    """
    service, basic = study.service_years()[..., None], assumed("basic_pension")
    years_early = by_year(study.pension_ages(p.pension_age)) - AGES
    accrued = service_replacement(
        service,
        basic_rate=basic["rate"],
        basic_service=basic["service"],
        yearly_rate=assumed("benefit_level") / QUOTED_CAREER_YEARS,
        years_early=np.clip(years_early, 0, assumed("early_years")),
        early_cut=national_law(STUDY_LAW).early.yearly_rate,
    )
    average = ratio(total(members * profile).sum(axis=0), total(members).sum(axis=0))
    own = ratio(reference_wage(profile, service), by_year(average))
    return accrued * ((1.0 + own) / 2.0 if p.stated_formula else own)


def _benefits(
    p: Parameters, cover: PopulationShares, population: FloatArray, new_pensions: FloatArray
) -> tuple[Benefit, Benefit, Benefit]:
    def opening(rate: FloatArray, outgo: str) -> FloatArray:
        return ratio(study.by_group(outgo) * 1e6, (population * rate[:, 0]).sum(axis=-1))[..., None]

    by_law = _law_factor(cover.members, p.law)
    level = p.replacement_rate / assumed("benefit_level") * by_law
    survivors = line(assumed("survivor_replacement") | {2030: p.survivor_replacement})
    return (
        Benefit(
            rate=cover.old_age,
            replacement=new_pensions * level,
            opening_pension=opening(cover.old_age, "old_age_outgo_1999"),
            follows_wages=p.wage_indexation,
        ),
        Benefit(
            rate=cover.disability,
            replacement=p.disability_replacement * level,
            opening_pension=opening(cover.disability, "disability_outgo_1999"),
            mortality_multiple=p.disability_mortality,
            follows_wages=p.wage_indexation,
        ),
        # In PROST every survivor draws the same share of the year's average wage.
        Benefit(
            rate=cover.survivor,
            replacement=by_year(survivors) * by_law,
            opening_pension=np.array(survivors[0] * p.average_wage),
            follows_wages=True,
            uprating=np.diff(survivors, prepend=survivors[0]) / np.roll(survivors, 1),
        ),
    )


def _law_factor(member_rate: FloatArray, version: str) -> FloatArray:
    """A cohort's pension over that under the study's law; a later law spares earlier service."""
    if version == STUDY_LAW:
        return np.ones((1, 1, 1, 1))
    before, after = (entitlement(member_rate, law) for law in (STUDY_LAW, version))
    return 1.0 + ratio(after - before, before)


def _from(year: int, shift: float) -> FloatArray:
    return np.where(year <= YEARS, shift, 0.0)
