"""The scorecard, the packages that keep the fund to 2093, and who pays for each."""

from collections.abc import Iterable, Mapping

import numpy as np
import pandas as pd

from kpension.analysis.reforms import case, results
from kpension.analysis.reforms.parameters import Parameters
from kpension.member.household import HOUSEHOLDS
from kpension.member.moneys_worth import rates_of_return
from kpension.national import incidence, runs, solvency_probability, targets
from kpension.national.futures import FUTURES, Future
from kpension.national.targets import RANGES, Lever

SINGLE_LEVERS = ("rate_15", "accrual_50", "age_68", "adjustment", "subsidy", "return_up")
SCENARIOS = ("today", "undone", *SINGLE_LEVERS, "government_2024")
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
    "born_later": np.inf,
}
INCOME_MULTIPLES = {"low_income": 0.5, "middle_income": 1.0, "high_income": 2.0}
PACKAGE_COHORTS = (1970, 2000, 2030)


def scorecard(p: Parameters) -> pd.DataFrame:
    """A column for each bundled scenario, and one for `p`'s own reform if it has one."""
    cases = {name: case.under(p, name) for name in SCENARIOS} | own_reform(p)
    columns = {
        name: {
            **results.fund_measures(q),
            "lasting_chance": lasting_chance(q),
            **results.member_measures(q),
        }
        for name, q in cases.items()
    }
    return pd.DataFrame(columns, dtype=float).rename_axis("measure")


def lasting_chance(p: Parameters) -> float:
    """The share of the outlook's random paths on which the fund lasts to 2093."""
    return solvency_probability.lasting(case.reform(p), case.base(p).assumptions)


def own_reform(p: Parameters) -> dict[str, Parameters]:
    return {} if p == case.without_reform(p) else {"own": p}


def cohorts(p: Parameters, birth_years: Iterable[int] = results.BIRTH_YEARS) -> pd.DataFrame:
    """Benefit ratio and real rate of return, by future, household, income and year of birth."""
    born = list(birth_years)
    worths = {
        (future, household, income, year): case.worth(
            p, future, household=household, income_multiple=multiple, birth_year=year
        )
        for future in FUTURES
        for household in HOUSEHOLDS
        for income, multiple in INCOME_MULTIPLES.items()
        for year in born
    }
    columns = {
        "benefit_ratio": [worth.benefit_ratio for worth in worths.values()],
        "rate_of_return": rates_of_return([worth.expected for worth in worths.values()]),
    }
    names = ["future", "household", "income_class", "birth_year"]
    return pd.DataFrame(columns, pd.MultiIndex.from_tuples(worths, names=names), dtype=float)


def package_parameters(p: Parameters) -> dict[str, Parameters]:
    """Each package on top of today's law. One whose lever cannot meet the target is left out."""
    solved = {}
    for name, (scenarios, lever) in PACKAGES.items():
        q, field = case.under(p, *scenarios), RANGES[lever][0]
        if (value := results.solve(q, lever).value) is not None:
            reform = targets.with_lever(case.reform(q), lever, value, q.change_from)
            solved[name] = q.changed(**{field: getattr(reform, field)})
    return solved


def packages(p: Parameters) -> pd.DataFrame:
    """Each package's settings, when its fund runs out, and the chosen member's promised ratios."""
    cases = {"today": case.without_reform(p), **package_parameters(p)}
    rows = {name: _settings(q) for name, q in cases.items()}
    return pd.DataFrame.from_dict(rows, orient="index", dtype=float).rename_axis("package")


def who_pays(p: Parameters) -> pd.DataFrame:
    """What each group pays more, or draws less, to 2093. The total is the fund's gain.

    The 2025 reform is set against the law before it, and all else against today's law.
    """
    base = case.base(p)
    today, undone = (
        incidence.payments(case.reform(case.under(p, name)), base) for name in ("today", "undone")
    )
    changes = {"reform_2025": today - undone}
    for name, (q, future) in _choices(p).items():
        changes[name] = incidence.payments(case.reform(q), base, future=future) - today
    rows = {name: _by_payer(change) for name, change in changes.items()}
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("package")


def cost_a_head(p: Parameters, until: int = runs.LIFETIME_YEAR) -> pd.DataFrame:
    """The same over each cohort's whole life, or up to `until`, for each person in it."""
    base, born = case.base(p), slice(results.BIRTH_YEARS[0], results.BIRTH_YEARS[-1])
    today, undone = (case.reform(case.under(p, name)) for name in ("today", "undone"))
    costs = {"reform_2025": incidence.cost_a_head(today, undone, base, until=until)}
    for name, (q, future) in _choices(p).items():
        costs[name] = incidence.cost_a_head(case.reform(q), today, base, future, until)
    return pd.DataFrame(costs).loc[born]


def solutions(p: Parameters) -> pd.DataFrame:
    """Each lever alone on top of `p`'s reform: its setting, or the word for why there is none."""
    found = {lever: results.solve(p, lever) for lever in RANGES}
    cells = {lever: s.value if s.status == "solved" else s.status for lever, s in found.items()}
    return pd.DataFrame({"setting": cells}, dtype=object).rename_axis("lever")


def _choices(p: Parameters) -> Mapping[str, tuple[Parameters, Future]]:
    reforms = package_parameters(p) | own_reform(p)
    waiting = {name: (case.without_reform(p), future) for name, future in NO_ACTION.items()}
    return waiting | {name: (q, "promised") for name, q in reforms.items()}


def _settings(p: Parameters) -> dict[str, float | None]:
    reform = case.reform(p)
    turning = runs.turning_years(case.accounts(p, runs.LIFETIME_YEAR))
    return {
        "final_rate": reform.last_rate,
        "final_accrual": reform.last_accrual,
        "final_age": float(reform.pension_ages(runs.LIFETIME_YEAR)),
        "subsidy_to_gdp": p.subsidy_to_gdp,
        "return_shift": p.return_shift,
        "depletion_year": turning["depletion_year"],
        "lasting_chance": lasting_chance(p),
        **{f"born_{y}": case.worth(p, birth_year=y).benefit_ratio for y in PACKAGE_COHORTS},
    }


def _by_payer(change: incidence.Payments) -> dict[str, float]:
    group = np.searchsorted(list(COHORT_GROUPS.values()), change.cohorts.index)
    totals = np.bincount(group, change.cohorts.to_numpy()).tolist()
    return {
        **dict(zip(COHORT_GROUPS, totals, strict=True)),
        "state": change.state,
        "investment": change.investment,
        "total": change.total,
    }
