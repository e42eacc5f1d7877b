"""The summary, one household's month, and replacement rates at the current year's amounts."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from kpension.analysis.retirement_income import case
from kpension.analysis.retirement_income.parameters import Parameters
from kpension.arrays import FloatArray
from kpension.law import indexed
from kpension.law.old_age import in_force, old_age_law
from kpension.member.basic_pension import basic_pensions, household_threshold
from kpension.member.career import cut_to
from kpension.member.net_income import Budget
from kpension.national.basic_cost import INDEXATIONS
from kpension.national.whole_system import net_marginal_rate
from kpension.parameters import Summary

INCOMES = {"half_a": 0.5, "one_a": 1.0, "twice_a": 2.0}
CAREERS = {"years_20": 20, "years_40": 40}
_PENSIONS = ("household_national_pension", "household_basic_pension")
PARTS = (*_PENSIONS, "income_tax", "health_premium", "net_income")
_YEARS_PAID = np.arange(10, 40)  # before the extra one
_OVER_A_LIFE = (
    "kept_share",
    *(f"{m}_{i}" for m in ("lifetime_rate", "marginal_rate") for i in INDEXATIONS),
)


def summary(p: Parameters) -> Summary:
    """Tax includes local tax, and the health premium that for long-term care.

    They and `net_income` are the household's. The measures of a career are None for a known
    pension or a record.
    """
    law, people, budget = case.rules(p), case.people(p), case.budget(p)
    steps = basic_pensions(law, people, case.assets(p))
    month = {
        "national_pension": budget.own_pension,
        "a_part": people[0].a_part,
        "recognised_income": steps.recognised_income,
        "threshold": household_threshold(law, len(people)),
        "basic_pension": budget.own_basic,
        **_parts(budget),
        **_rates(budget, case.career(p).pay),
    }
    career = _of_the_career(p) if case.is_level_career(p) else dict.fromkeys(_OVER_A_LIFE)
    return {name: float(np.asarray(amount)) for name, amount in month.items()} | career


def basic_rules() -> dict[str, float]:
    """The amounts of the law that the text quotes."""
    law = old_age_law()
    rule, standard = law.basic.rule, float(law.standard)
    return {
        "standard": standard,
        "threshold": household_threshold(law, 1),
        "couple_threshold": household_threshold(law, 2),
        "disregard": in_force(law.basic, "earnings_disregard", law.year),
        "uncut_to": rule("link").value["uncut_to"] * standard,
        "least": rule("taper_floor").value * standard,
        "dependant_limit": max(law.premiums.rule("dependant_limits").value)[0],
    }


def household_steps(p: Parameters) -> pd.DataFrame:
    """From the National Pension to net income. The rows above the last add up to it."""
    law, budget = case.rules(p), case.budget(p)
    basic = basic_pensions(law, case.people(p), case.assets(p))
    full, survivor = basic.standard.sum(), p.survivor_pension or 0.0
    # Each stage is cut as the payment is, so that no rounding passes for the means test.
    unit = law.basic.rule("rounding").value
    linked, reduced = (cut_to(x, unit).sum() for x in (basic.linked, basic.after_couple_cut))
    amounts = {
        "national_pension": budget.national_pensions - survivor,
        "survivor_pension": survivor,
        "work_wages": budget.wages,
        "full_basic": full,
        "linked_cut": linked - full,
        "couple_cut": reduced - linked,
        "means_test": basic.paid.sum() - reduced,
        "income_and_local_tax": -budget.income_tax - budget.local_tax,
        "health_and_care": -budget.health_premium - budget.care_premium,
        "total": budget.balance,
    }
    steps = pd.Series({name: float(amount) + 0.0 for name, amount in amounts.items()})
    return steps.rename_axis("step").to_frame("monthly_amount")


def replacement_rates(p: Parameters) -> pd.DataFrame:
    """By length of service and income, split by source."""
    index = pd.MultiIndex.from_product([CAREERS, INCOMES], names=["career", "income"])
    pay = np.array([pay_of(income) for _, income in index])
    budget = case.level_budgets(p, pay, [CAREERS[career] for career, _ in index])
    amounts = {"national_pension": budget.own_pension, "basic_pension": budget.own_basic}
    return pd.DataFrame(amounts | _rates(budget, pay), index=index)


def rates_by_income(p: Parameters) -> pd.DataFrame:
    multiples = np.arange(6, 51) / 20
    pay = multiples * indexed.average_income()
    rates = _rates(case.level_budgets(p, pay, p.contribution_years), pay)
    frame = pd.DataFrame(rates, index=pd.Index(multiples, name="income_multiple"))
    return frame.drop(columns="basic_rate")


def parts_by_service(p: Parameters) -> pd.DataFrame:
    """The household's month after a model career of each length."""
    years = pd.RangeIndex(_YEARS_PAID[0], _YEARS_PAID[-1] + 2, name="years_insured")
    return pd.DataFrame(_parts(case.level_budgets(p, p.monthly_income, years)), index=years)


def kept_by_service(p: Parameters) -> pd.DataFrame:
    """The share that the household keeps of the pension earned by the 11th, 12th ... year."""
    kept = {income: kept_share(p, pay_of(income), _YEARS_PAID) for income in INCOMES}
    return pd.DataFrame(kept, index=pd.Index(_YEARS_PAID + 1, name="nth_year"))


def idle_years(kept: "pd.Series[float]") -> dict[str, int] | None:
    """The first run of years that add nothing to net income."""
    idle = (kept <= 0).to_numpy()
    if not idle.any():
        return None
    first = int(idle.argmax())
    length = int(np.append(idle[first:], False).argmin())
    return {"first": int(kept.index[first]), "last": int(kept.index[first + length - 1])}


def cliff_year(p: Parameters) -> int | None:
    """The year of an average earner's contributions that takes the household past the threshold."""
    paid = case.level_budgets(p, pay_of("one_a"), np.append(_YEARS_PAID, _YEARS_PAID[-1] + 1))
    lost = (paid.basic_pensions[:-1] > 0) & (paid.basic_pensions[1:] == 0)
    return int(_YEARS_PAID[lost][0]) + 1 if lost.any() else None


def kept_share(p: Parameters, pay: ArrayLike, years: ArrayLike) -> FloatArray:
    """NaN where one more year adds no National Pension."""
    before, after = (case.level_budgets(p, pay, np.add(years, more)) for more in (0, 1))
    added = after.own_pension - before.own_pension
    return np.asarray((after.balance - before.balance) / np.where(added > 0, added, np.nan))


def pay_of(income: str) -> float:
    return INCOMES[income] * float(indexed.average_income())


def _parts(budget: Budget) -> dict[str, FloatArray]:
    charges = budget.income_tax + budget.local_tax, budget.health_premium + budget.care_premium
    amounts = budget.national_pensions, budget.basic_pensions, *charges, budget.net
    return dict(zip(PARTS, amounts, strict=True))


def _rates(budget: Budget, pay: ArrayLike) -> dict[str, FloatArray]:
    gross_pay = np.asarray(pay)
    return {
        "national_rate": budget.own_pension / gross_pay,
        "basic_rate": budget.own_basic / gross_pay,
        "gross_replacement_rate": (budget.own_pension + budget.own_basic) / gross_pay,
        "net_replacement_rate": budget.own_net_pensions / case.take_home(pay),
    }


def _of_the_career(p: Parameters) -> Summary:
    career = (p.monthly_income, p.contribution_years)
    kept = float(kept_share(p, *career))
    life, pair = case.valued(p, case.member(p, *career)), case.one_more_year(p, *career)
    results: Summary = {"kept_share": None if np.isnan(kept) else kept}
    for indexation in INDEXATIONS:
        whole = case.system(p, life, indexation)
        results[f"lifetime_rate_{indexation}"] = life.lifetime_rate + whole.lifetime_rate(
            whole.basic
        )
        before, after = (case.system(p, one, indexation) for one in pair)
        results[f"marginal_rate_{indexation}"] = net_marginal_rate(before, after)
    return {name: results[name] for name in _OVER_A_LIFE}
