"""A reform and assumptions as the projection engine's inputs, at the levels of 2023."""

from dataclasses import dataclass, replace
from functools import cache, lru_cache

import numpy as np

from kpension.actuarial.population import Demography, migrant_shares
from kpension.arrays import FloatArray, IntArray
from kpension.errors import refusal
from kpension.fund.cohorts import by_year, total
from kpension.fund.outlook import model, rights
from kpension.fund.outlook.refunds import Refunds, refunded_share
from kpension.fund.projection import Economy, Provisions, SchemeFlows, project_flows
from kpension.law.national import national_law
from kpension.law.reform import Reform
from kpension.national import coverage, history, indexation, people, valuation
from kpension.national import economy as rates
from kpension.national.assumptions import Assumptions, Behaviour, Demographics, EarlyPool
from kpension.national.valuation import BASE_YEAR, FIRST_YEAR, LAST_YEAR, START, assumed


@dataclass(frozen=True, eq=False)
class Model:
    demography: Demography
    economy: Economy
    provisions: Provisions
    coverage: model.Coverage
    incomes: model.Incomes
    entitlements: model.Entitlements
    rules: model.Rules
    refunds: Refunds


def build(reform: Reform, assumptions: Assumptions, last: int) -> Model:
    """Everything that the engine needs, from the base year to `last`."""
    return _build(reform, assumptions, last, opening(assumptions.behaviour))


def economy(assumptions: Assumptions, last: int, return_shift: float = 0.0) -> Economy:
    return rates.paths(assumptions, last, base_wage(assumptions.behaviour), return_shift)


def running_cost(assumptions: Assumptions) -> float:
    """What falls on the fund, as a multiple of the wage."""
    costs = valuation.starting_money("outgo_2023") - valuation.starting_money("benefits_2023")
    return 0.0 if assumptions.state_pays_running_costs else costs / base_wage(assumptions.behaviour)


@lru_cache(maxsize=16)
def payroll(assumptions: Assumptions, last: int) -> FloatArray:
    """Insured income by year under today's law, which sets the size of the economy."""
    wage = economy(assumptions, last).wage
    return _relative_payroll(assumptions.demographics, assumptions.behaviour, last) * wage


@lru_cache(maxsize=16)
def average_income(assumptions: Assumptions, last: int) -> FloatArray:
    """A, in won a year, from the scheme's first year."""
    return rates.incomes(economy(assumptions, last).wage).average_income


def refunds(reform: Reform, assumptions: Assumptions, last: int) -> Refunds:
    """Those who do not qualify are taken to have earned what the individually insured do."""
    pays_on = reform.contribution_age > coverage.INSURED_AGES.stop
    return _refunds(reform.rights_only() if pays_on else Reform(), assumptions, last)


@lru_cache(maxsize=16)
def _refunds(reform: Reform, assumptions: Assumptions, last: int) -> Refunds:
    covered = _covered(reform, assumptions, last)
    ends = reform.paying_ends(rights.birth_years(covered.years, len(people.AGES)))
    income = rates.incomes(economy(assumptions, last).wage)
    past_pay = (income.average_income * income.own_income)[:START]
    regional_pay = valuation.given("regional_members", "regional_income_level")[1][0] / 100.0
    relative_pay = covered.short_service * regional_pay
    return Refunds(
        pay=covered.paying_rate * by_year(np.append(past_pay, income.average_wage)),
        staying=covered.staying.mean(axis=1, keepdims=True),
        interest=rates.refund_interest(covered.years),
        refunded=refunded_share(covered.qualifying, relative_pay, covered.leaving, ends),
    )


@cache
def qualifying_shares() -> FloatArray:
    baseline = _rules(Reform(law=valuation.LAW), Assumptions(), valuation.years_to(LAST_YEAR))
    return coverage.fit_qualifying_shares(baseline.claims()[1].started)


@lru_cache(maxsize=16)
def opening(behaviour: Behaviour) -> model.Opening:
    """Set on the valuation's own law and population, so that others give other figures."""
    as_valuation = Reform(law=valuation.LAW), Assumptions(behaviour=behaviour)

    def first_year(level: model.Opening) -> SchemeFlows:
        built = _build(*as_valuation, BASE_YEAR, level)
        return project_flows(built.demography, built.economy, built.provisions)

    unit = first_year(model.Opening())
    level = model.Opening(
        disability_risk=history.recipients("disability")
        / float(unit.disability.people.count.sum()),
        survivor_take_up=history.recipients("survivor") / float(unit.survivor.people.count.sum()),
    )
    flows = first_year(level)
    lump_sums = float(flows.lump_sums.sum())
    to_explain = valuation.starting_money("benefits_2023") - lump_sums
    return replace(level, pensions=to_explain / (flows.benefits.item() - lump_sums))


@lru_cache(maxsize=16)
def base_wage(behaviour: Behaviour) -> float:
    """The wage at which the base year's members pay its contributions."""
    unit = _relative_payroll(Demographics(), behaviour, BASE_YEAR)
    rate = national_law(valuation.LAW).contribution_rate(BASE_YEAR)
    return valuation.starting_money("contributions_2023") / (unit * rate).item()


def _relative_payroll(demographics: Demographics, behaviour: Behaviour, last: int) -> FloatArray:
    """Payroll over a workplace member's wage."""
    paying = _coverage(demographics, behaviour, last).paying_rate[START:]
    members = total(people.projected(demographics, last)[1] * paying)
    return members * valuation.membership_mix(valuation.years_to(last))[1]


def _build(reform: Reform, assumptions: Assumptions, last: int, level: model.Opening) -> Model:
    demography, _ = people.projected(assumptions.demographics, last)
    covered = _covered(reform, assumptions, last)
    money, rules = economy(assumptions, last), _rules(reform, assumptions, covered.years)
    incomes, contribution_rate = (
        rates.incomes(money.wage),
        rules.law.contribution_rate(covered.years),
    )
    earned = model.entitlements(covered, incomes, rules, level)
    lump_sums, uprating = (
        refunds(reform, assumptions, last),
        indexation.uprating(reform, assumptions, last),
    )
    provisions = Provisions(
        member_rate=_not_yet_drawing(covered, earned)[None],
        wage_profile=by_year(incomes.average_wage / money.wage)[None],
        contribution_rate=contribution_rate[None, START:],
        old_age=replace(earned.old_age, uprating=uprating),
        disability=replace(earned.disability, uprating=uprating),
        survivor=replace(earned.survivor, uprating=uprating),
        lump_sum=lump_sums.paid(contribution_rate)[None, START:] / by_year(incomes.average_wage),
    )
    return Model(demography, money, provisions, covered, incomes, earned, rules, lump_sums)


def _covered(reform: Reform, assumptions: Assumptions, last: int) -> model.Coverage:
    usual = _coverage(assumptions.demographics, assumptions.behaviour, last)
    return replace(usual, paying_rate=coverage.paying_on(usual.paying_rate, reform, usual.years))


def _not_yet_drawing(covered: model.Coverage, earned: model.Entitlements) -> FloatArray:
    """Who pays, from the base year. Past the law's age, an early pensioner does not."""
    drawing = earned.early.rate[0].mean(axis=1, keepdims=True)
    later = coverage.INSURED_AGES.stop <= people.AGES
    return np.asarray(covered.paying_rate[START:] * (1.0 - drawing * later))


@lru_cache(maxsize=16)
def _coverage(demographics: Demographics, behaviour: Behaviour, last: int) -> model.Coverage:
    years, past = valuation.years_to(last, FIRST_YEAR), ((START, 0), (0, 0), (0, 0))
    staying, leaving = migrant_shares(*people.projected(demographics, last))
    paying = by_year(coverage.paying_share(years, behaviour.paying_share_1999))
    return model.Coverage(
        years=years,
        paying_rate=coverage.member_rate(years, behaviour.full_coverage_age) * paying,
        qualifying=coverage.qualifying_share(years, qualifying_shares()),
        mortality=people.mortality(demographics, years),
        staying=np.pad(staying, past, constant_values=1.0),
        leaving=np.pad(leaving, past),
        counted_service=behaviour.counted_service,
        short_service=behaviour.short_service,
        survivor_take_up=behaviour.survivor_take_up,
        take_up_phase=np.interp(years, [BASE_YEAR, assumed("take_up_settles")], [0.0, 1.0]),
    )


def _rules(reform: Reform, assumptions: Assumptions, years: IntArray) -> model.Rules:
    law, born = reform.national_law(), rights.birth_years(years, len(people.AGES))
    cohorts = np.arange(born.min(), born.max() + 1)
    pension_age = reform.pension_ages(cohorts)
    claimed_in = cohorts + pension_age + np.arange(-len(valuation.early_claims()), 0)[:, None]
    pool, claiming = _early_claiming(assumptions.early_pool, claimed_in)
    scale = np.where(claimed_in >= assumptions.early_from, assumptions.early_scale, 1.0)
    # Not every older law has these shares on record, so they are assumed to be today's.
    today = national_law()
    return model.Rules(
        law=law
        if law.has("survivor_share")
        else law.amended({"survivor_share": today.rule("survivor_share")}),
        pension_age=pension_age[born - cohorts[0]],
        early_rates=(claiming * scale)[:, born - cohorts[0]],
        disability_share=today.rule("disability_shares").value[assumed("disability_grade")],
        early_pool=pool,
    )


def _early_claiming(pool: EarlyPool | None, claimed_in: FloatArray) -> tuple[float, FloatArray]:
    """The share who can claim early, and their rates by step and cohort."""
    shares, recorded = valuation.early_claims(), valuation.EARLY_CLAIMS_YEAR
    if pool is None:
        return 1.0, rights.claiming_rates(shares)[:, None]
    if not (shares.sum() < pool.share <= 1 and 0 <= pool.rate <= 1 and pool.reached_in > recorded):
        raise refusal("fund.early_pool", pool=pool, recorded=recorded, least=shares.sum())
    first = rights.claiming_rates(shares / pool.share)[:, None]
    moved = np.interp(claimed_in, [recorded, pool.reached_in], [0.0, 1.0])
    return pool.share, first + moved * (pool.rate - first)
