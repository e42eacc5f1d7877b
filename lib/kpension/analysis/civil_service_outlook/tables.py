"""One civil servant beside an employee on the same pay."""

from functools import lru_cache

import numpy as np
import pandas as pd

from kpension.analysis.civil_servants import Official, Package, civil_servant, net_marginal_rate
from kpension.analysis.civil_service_outlook import case, results
from kpension.analysis.civil_service_outlook.parameters import (
    FIRST_ENTRY,
    FIRST_EXIT,
    LONG_RUN_YEAR,
    Parameters,
    start,
)
from kpension.law.civil_service import civil_service_law
from kpension.law.indexed import price_year
from kpension.law.national import national_law
from kpension.law.rules import MONTHS_A_YEAR
from kpension.national.baseline import baseline

# The sign of a difference that favours the civil servant.
MEASURES = {
    "pay_replaced": 1,
    "benefit_ratio": 1,
    "rate_of_return": 1,
    "marginal_rate": -1,
    "own_ratio": 1,
    "net_gain": 1,
}
# Every transition of either scheme is over for those who join this many years from now.
_YEARS_AHEAD = 14


def marginal_age(p: Parameters) -> int:
    """The middle of the career."""
    return p.entry_age + p.service_years // 2


def comparison(p: Parameters) -> pd.DataFrame:
    """Measures down, and the two schemes across. Amounts are at the current year's level of pay."""
    return pd.DataFrame(_measures(p)).rename_axis("measure")


def steady_discount(p: Parameters) -> float:
    """One real rate for every generation: the fund's past returns would penalise early entrants."""
    long_run = float(baseline().fund_return(LONG_RUN_YEAR))
    return long_run if p.discount_rate is None else p.discount_rate


def pay_growth(p: Parameters) -> tuple[float, float]:
    """The mean real pay award from the first year of entry until now, and for as long again."""
    span = price_year() - FIRST_ENTRY
    awards = case.official(p).scale.award(FIRST_ENTRY + span * np.arange(3))
    past, assumed = (awards[1:] / awards[:-1]) ** (1 / span) - 1
    return float(past), float(assumed)


@lru_cache(maxsize=4)
def by_entry_year(p: Parameters) -> pd.DataFrame:
    """The same career begun in each year, at `steady_discount`, by measure and scheme."""
    first = max(FIRST_ENTRY, FIRST_EXIT - p.service_years + 1)
    years = sorted({*range(first, price_year() + _YEARS_AHEAD + 1), p.entry_year})
    rows = []
    for year in years:
        both = _measures(p.changed(entry_year=year, discount_rate=steady_discount(p)))
        rows.append({(m, name): values[m] for m in MEASURES for name, values in both.items()})
    frame = pd.DataFrame(rows, index=pd.Index(years, name="entry_year"), dtype=float)
    return frame.set_axis(
        pd.MultiIndex.from_tuples(list(rows[0]), names=["measure", "case"]), axis=1
    )


def advantage_years(p: Parameters) -> pd.DataFrame:
    """By each measure, the years of entry from which the civil servant stays ahead or behind.

    One of the two is None: it is not how the last year of entry stands.
    """
    frame, rows = by_entry_year(p), {}
    for measure, sign in MEASURES.items():
        ahead = sign * (frame[measure, "civil_service"] - frame[measure, "national"]) > 0
        since = int(ahead.index[ahead != ahead.shift()][-1])
        rows[measure] = (since, None) if ahead.iloc[-1] else (None, since)
    index = pd.Index(rows, name="measure")
    return pd.DataFrame(rows.values(), index, ["ahead_from", "ends_in"], dtype=object)


def pension_steps(p: Parameters) -> pd.DataFrame:
    """The formula's steps at the first payment, before any reduction for taking it early."""
    official, earned = case.official(p), results.earned(p)
    claim_year = official.birth_year + results.packages(p)["civil_service"].claim_age
    money = ("own_income", "average_income", "to_2009", "to_2015", "from_2016", "amount")
    steps = {name: getattr(earned, name)[-1] * official.scale.award(claim_year) for name in money}
    steps["full_pension"] = steps.pop("amount")
    ratios = {
        name: getattr(earned, name)[-1] for name in ("transition_ratio", "redistribution_ratio")
    }
    return pd.DataFrame({"civil_service": ratios | steps}).rename_axis("step")


def choices(p: Parameters) -> pd.DataFrame:
    """The pension at its age, the earliest pension, and the lump sum."""
    most = civil_service_law().rule("early").value["most_years"]
    options = {
        "pension": ("pension", 0),
        "early_pension": ("pension", most),
        "lump_sum": ("lump_sum", 0),
    }
    rows = {}
    for name, (benefit, early) in options.items():
        chosen = case.official(p.changed(benefit=benefit, years_early=early))
        package = civil_servant(chosen, case.discount(p))
        rows[name] = {
            "claim_age": package.claim_age if package.pension else p.leaving_age,
            "pension_today": _pension_today(chosen, package),
            "benefits_pv": package.scheme.benefits_pv,
            "benefit_ratio": package.scheme.benefit_ratio,
        }
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("choice")


def income_gaps() -> pd.DataFrame:
    """For someone who retires in the year of reaching the retirement age, at each rise."""
    law, retirement_age = civil_service_law(), start("retirement_age")
    years = np.array(sorted(law.rule("pension_age_by_exit").steps)) // MONTHS_A_YEAR
    ages = law.pension_age_on_leaving(FIRST_ENTRY, years)
    columns = {
        "pension_age": ages,
        "gap_years": ages - retirement_age,
        "early_factor": law.early_factor(ages - retirement_age),
        "national_gap_years": national_law().pension_age(years - retirement_age) - retirement_age,
    }
    return pd.DataFrame(columns, index=pd.Index(years, name="retiring_from"))


def yearly_flows(p: Parameters) -> pd.DataFrame:
    """The pension less the member's half, at each age if alive. Lump sums would dwarf it."""
    flows = {name: package.scheme.living for name, package in results.packages(p).items()}
    frame = pd.DataFrame({name: f.benefits - f.contributions / 2 for name, f in flows.items()})
    return frame.set_axis(pd.Index(frame.index + p.entry_age, name="age")).loc[:90]


def _measures(p: Parameters) -> dict[str, dict[str, float | None]]:
    official, age = case.official(p), marginal_age(p)
    return {
        name: _of(official, package, net_marginal_rate(official, name, age, case.discount(p)))
        for name, package in results.packages(p).items()
    }


def _pension_today(official: Official, package: Package) -> float:
    """The first pension without the real pay awards between the current year and the claim."""
    return package.pension / float(official.scale.award(official.birth_year + package.claim_age))


def _of(official: Official, package: Package, marginal_rate: float) -> dict[str, float | None]:
    return {
        "claim_age": package.claim_age,
        "pension_today": _pension_today(official, package),
        "lump_sum_today": package.lump_sum / float(official.scale.award(official.career_years[-1])),
        "pay_replaced": package.replacement_rate,
        "benefit_ratio": package.scheme.benefit_ratio,
        "rate_of_return": package.scheme.rate_of_return,
        "marginal_rate": marginal_rate,
        "employer_cost": package.employer_cost,
        "own_cost": package.own_cost,
        "all_benefits": package.benefits,
        "net_gain": package.net_gain,
        "own_ratio": package.benefits / package.own_cost,
    }
