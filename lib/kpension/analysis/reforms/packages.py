"""Packages that meet a target, what they can pay, and who pays for them over whole lives."""

from collections.abc import Mapping
from functools import lru_cache

import numpy as np
import pandas as pd

from kpension.analysis.reforms import case, results
from kpension.analysis.reforms.parameters import Parameters
from kpension.fund.outlook.solver import Goal
from kpension.law import indexed
from kpension.national import futures, incidence, runs, targets
from kpension.national.basic_cost import Indexation
from kpension.national.futures import Future
from kpension.national.runs import LIFETIME_YEAR
from kpension.national.targets import RANGES, Lever
from kpension.national.valuation import BASE_YEAR, LAST_YEAR
from kpension.national.whole_system import whole_system

# The bundled scenarios that each package starts from, and the lever that then meets the target.
PACKAGES: dict[str, tuple[tuple[str, ...], Lever]] = {
    "by_rate": ((), "contribution_rate"),
    "by_accrual": ((), "replacement_rate"),
    "by_age": ((), "pension_age"),
    "by_subsidy": ((), "subsidy_to_gdp"),
    "by_return": ((), "return_shift"),
    "later_and_adjusted": (("age_68", "adjustment"), "contribution_rate"),
    "more_with_subsidy": (("accrual_50", "subsidy"), "contribution_rate"),
}
NO_ACTION: dict[str, Future] = {"wait_and_cut": "payable", "wait_and_raise": "payg"}
COHORT_GROUPS = {
    "born_to_1969": 1969,
    "born_to_1989": 1989,
    "born_to_2009": 2009,
    "born_to_2029": 2029,
    "born_later": LAST_YEAR,
    "born_after_2093": np.inf,
}
COHORTS = (1970, 2000, 2030)
_RATIOS: dict[str, Future] = {"born": "payable", "scheduled": "promised"}
WHOLE_SYSTEM_COHORT = 2010  # the first whose whole career comes after the reform


@lru_cache(maxsize=8)
def solved(p: Parameters, goal: Goal) -> Mapping[str, Parameters]:
    """Each package on top of today's law. One whose lever cannot meet the target is left out."""
    found = {}
    for name, (scenarios, lever) in PACKAGES.items():
        q, field = case.under(p, *scenarios), RANGES[lever][0]
        if (value := results.solve(q, lever, goal).value) is not None:
            reform = targets.with_lever(case.reform(q), lever, value, q.change_from)
            found[name] = q.changed(**{field: getattr(reform, field)})
    return found


def on_both_targets(p: Parameters) -> dict[str, Parameters]:
    steady = {f"steady_{name}": q for name, q in solved(p, "steady_ratio").items()}
    return {**solved(p, "fund_ratio"), **steady}


def gaps(p: Parameters) -> pd.DataFrame:
    """Each target's rate beside the law's: at once, added to its schedule, or reached by steps."""
    base, rows, income = case.base(p), {}, float(indexed.average_income())
    for law in ("today", "undone"):
        reform, start = case.reform(q := case.under(p, law)), base.year + 1
        first = float(reform.national_law().contribution_rate(start))
        for name, target in targets.OFFICIAL.items():
            question = (reform, base.assumptions, start, target)
            level, added = targets.required_rate(*question), targets.added_rate(*question)
            row = {"level_rate": level, "added_rate": added, "added_won": added and added * income}
            row["stepped_rate"] = targets.stepped_rate(*question)
            if level is not None:
                for gap, legal in (("first_gap", first), ("last_gap", reform.last_rate)):
                    row |= {gap: level - legal, f"{gap}_won": (level - legal) * income}
                run = case.accounts(q.changed(contribution_schedule={start: level}), LIFETIME_YEAR)
                row["level_won"] = level * income
                row["runs_out"] = runs.turning_years(run)["depletion_year"]
            rows[name if law == "today" else f"{law}_{name}"] = row
    return _frame(rows, "target")


def a_month(p: Parameters) -> dict[str, float]:
    """The member's last contribution and first pension, both at this year's wage level."""
    worth, last = case.worth(p), case.member(p).career_years[-1:]
    level = float(indexed.average_income()) / worth.average_income
    paid = float(case.reform(p).contribution_rates(last, p.birth_year)[0]) * worth.own_income
    return {"contribution_won": paid * level, "pension_won": worth.pension * level}


def in_won(p: Parameters) -> pd.DataFrame:
    """What each package asks of the Treasury this year, and a month of the member born in 2000.

    A later or slower pension counts as the even cut in today's pension that is worth as much.
    """
    p, base, rows = case.at_one_rate(p.changed(birth_year=COHORTS[1])), case.base(p), {}
    today = case.without_reform(p)
    before, promised = a_month(today), case.worth(today).benefits_pv
    for name, q in on_both_targets(p).items():
        rows[name] = {
            "subsidy_won": q.subsidy_to_gdp * float(base.gdp(base.year)),
            "contribution_change": a_month(q)["contribution_won"] - before["contribution_won"],
            "pension_change": before["pension_won"] * (case.worth(q).benefits_pv / promised - 1.0),
        }
    return _frame(rows, "package")


def outcomes(p: Parameters) -> pd.DataFrame:
    """Each package's settings, what follows 2093, and the ratios that it can pay, at one rate."""
    cases = {"today": case.without_reform(p), **on_both_targets(p)}
    rows = {}
    for name, q in cases.items():
        one_rate = case.at_one_rate(q)
        rows[name] = settings(q) | _after_the_target(q)
        for column, future in _RATIOS.items():
            worths = {y: case.worth(one_rate, future, birth_year=y) for y in COHORTS}
            rows[name] |= {f"{column}_{y}": worth.benefit_ratio for y, worth in worths.items()}
    return _frame(rows, "package")


def settings(p: Parameters) -> dict[str, float | None]:
    reform = case.reform(p)
    return {
        "final_rate": reform.last_rate,
        "final_accrual": reform.last_accrual,
        "final_age": float(reform.pension_ages(LIFETIME_YEAR)),
        "subsidy_to_gdp": p.subsidy_to_gdp,
        "return_shift": p.return_shift,
        "depletion_year": runs.turning_years(case.accounts(p, LIFETIME_YEAR))["depletion_year"],
        "lasting_chance": results.lasting_chance(p),
    }


def who_pays(
    p: Parameters, until: int = LIFETIME_YEAR, among: Mapping[str, Parameters] | None = None
) -> pd.DataFrame:
    """What each group pays more, or draws less, than it is promised. The total is the fund's gain.

    The 2025 reform is set against the law before it, and all else against today's law.
    """
    base = case.base(p)
    today, undone = (
        incidence.payments(case.reform(case.under(p, law)), base, until)
        for law in ("today", "undone")
    )
    changes = {"reform_2025": today - undone}
    for name, (q, future) in _choices(p, among).items():
        changes[name] = incidence.payments(case.reform(q), base, until, future) - today
    return _frame({name: _by_payer(change) for name, change in changes.items()}, "package")


def cost_a_head(
    p: Parameters, until: int = LIFETIME_YEAR, among: Mapping[str, Parameters] | None = None
) -> pd.DataFrame:
    """The same for each person in a cohort."""
    base, born = case.base(p), slice(results.BIRTH_YEARS[0], results.BIRTH_YEARS[-1])
    today, undone = (case.reform(case.under(p, name)) for name in ("today", "undone"))
    costs = {"reform_2025": incidence.cost_a_head(today, undone, base, until=until)}
    for name, (q, future) in _choices(p, among).items():
        costs[name] = incidence.cost_a_head(case.reform(q), today, base, future, until)
    return pd.DataFrame(costs).loc[born]


def state_side(p: Parameters) -> pd.DataFrame:
    """What a single man loses by each package, and the shares of it that the state gives back."""
    who = {"household": "single_man", "birth_year": WHOLE_SYSTEM_COHORT}
    before, rows = case.worth(case.without_reform(p), "promised", **who), {}
    links: tuple[Indexation, ...] = ("prices", "wages")
    unreformed = {link: whole_system(before, link) for link in links}
    for name, q in solved(p, "fund_ratio").items():
        after = case.worth(q, "promised", **who)
        if (loss := before.net_benefit - after.net_benefit) > 0:
            weights = before.lives.member * before.discount / loss
            rows[name] = {"member_loss": loss}
            for link, old in unreformed.items():
                new = whole_system(after, link)
                rows[name][f"basic_{link}"] = float((new.basic - old.basic) @ weights)
                rows[name][f"all_{link}"] = 1.0 - (old.net_benefit - new.net_benefit) / loss
    return _frame(rows, "package")


def _choices(
    p: Parameters, among: Mapping[str, Parameters] | None
) -> Mapping[str, tuple[Parameters, Future]]:
    reforms = {**(on_both_targets(p) if among is None else among), **case.own_reform(p)}
    waiting = {name: (case.without_reform(p), future) for name, future in NO_ACTION.items()}
    return waiting | {name: (q, "promised") for name, q in reforms.items()}


def _after_the_target(p: Parameters) -> dict[str, float | None]:
    """The fund that 2094 opens with, and the two ways to balance the first year without one."""
    run, t = case.accounts(p, LIFETIME_YEAR), LAST_YEAR + 1 - BASE_YEAR
    gap = futures.closing(case.reform(p), case.base(p).assumptions)
    found: dict[str, float | None] = {"ratio_2094": run.reserve().brought_forward[t] / run.outgo[t]}
    if (year := runs.turning_years(run)["depletion_year"]) and year < LIFETIME_YEAR:
        t = year + 1 - BASE_YEAR
        found["payable_after"] = gap.payable_share[t]
        found["rate_after"] = run.financing.contribution_rate[t] + gap.extra_rate[t]
    return dict.fromkeys(("ratio_2094", "payable_after", "rate_after")) | found


def _by_payer(change: incidence.Payments) -> dict[str, float]:
    group = np.searchsorted(list(COHORT_GROUPS.values()), change.cohorts.index)
    totals = np.bincount(group, change.cohorts.to_numpy()).tolist()
    return {
        **dict(zip(COHORT_GROUPS, totals, strict=True)),
        "state": change.state,
        "investment": change.investment,
        "total": change.total,
    }


def _frame(rows: Mapping[str, Mapping[str, float | None]], index: str) -> pd.DataFrame:
    return pd.DataFrame.from_dict(dict(rows), orient="index", dtype=float).rename_axis(index)
