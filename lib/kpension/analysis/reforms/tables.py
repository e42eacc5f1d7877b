"""The scorecard of the options, the cohorts, and each lever's solution."""

from collections.abc import Iterable, Mapping

import pandas as pd

from kpension.analysis.reforms import case, results
from kpension.analysis.reforms import packages as whole_lives
from kpension.analysis.reforms.case import own_reform as own_reform
from kpension.analysis.reforms.packages import COHORTS, settings, solved
from kpension.analysis.reforms.packages import PACKAGES as PACKAGES
from kpension.analysis.reforms.parameters import Parameters
from kpension.analysis.reforms.results import lasting_chance as lasting_chance
from kpension.member.household import HOUSEHOLDS
from kpension.member.moneys_worth import rates_of_return
from kpension.national import runs
from kpension.national.futures import FUTURES
from kpension.national.targets import RANGES
from kpension.national.valuation import LAST_YEAR

SINGLE_LEVERS = ("rate_15", "accrual_50", "age_68", "adjustment", "subsidy", "return_up")
SCENARIOS = ("today", "undone", *SINGLE_LEVERS, "government_2024")
INCOME_MULTIPLES = {"low_income": 0.5, "middle_income": 1.0, "high_income": 2.0}


def scorecard(p: Parameters) -> pd.DataFrame:
    """A column for each bundled scenario, and one for `p`'s own reform if it has one."""
    return measures({name: case.under(p, name) for name in SCENARIOS} | own_reform(p))


def other_options(p: Parameters) -> pd.DataFrame:
    """The same for the bundled scenarios that the printed table has no room for."""
    return measures(
        {name: case.under(p, name) for name in ("today", "contributing_to_64", "closed")}
    )


def measures(cases: Mapping[str, Parameters]) -> pd.DataFrame:
    columns = {
        name: {
            **results.fund_measures(q),
            "lasting_chance": lasting_chance(q),
            **results.member_measures(q),
            **whole_lives.a_month(q),
        }
        for name, q in cases.items()
    }
    return pd.DataFrame(columns, dtype=float).rename_axis("measure")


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
    """The packages that last to 2093. This and the next three serve notebooks of 0.2.0."""
    return dict(solved(p, "fund_ratio"))


def packages(p: Parameters) -> pd.DataFrame:
    """With the chosen member's promised ratios."""
    rows = {
        name: settings(q)
        | {f"born_{y}": case.worth(q, birth_year=y).benefit_ratio for y in COHORTS}
        for name, q in {"today": case.without_reform(p), **package_parameters(p)}.items()
    }
    return pd.DataFrame.from_dict(rows, orient="index", dtype=float).rename_axis("package")


def who_pays(p: Parameters) -> pd.DataFrame:
    """To 2093."""
    return whole_lives.who_pays(p, LAST_YEAR, package_parameters(p)).drop(columns="born_after_2093")


def cost_a_head(p: Parameters, until: int = runs.LIFETIME_YEAR) -> pd.DataFrame:
    return whole_lives.cost_a_head(p, until, package_parameters(p))


def solutions(p: Parameters) -> pd.DataFrame:
    """Each lever alone on top of `p`'s reform: its setting, or the word for why there is none."""
    found = {lever: results.solve(p, lever) for lever in RANGES}
    cells = {lever: s.value if s.status == "solved" else s.status for lever, s in found.items()}
    return pd.DataFrame({"setting": cells}, dtype=object).rename_axis("lever")
