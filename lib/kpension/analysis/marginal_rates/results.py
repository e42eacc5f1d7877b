"""The summary, the terms of the chosen member's rate, and the interactive chart."""

import pandas as pd

from kpension.analysis.explorer import Explorer
from kpension.analysis.marginal_rates.case import MarginalCase
from kpension.analysis.marginal_rates.parameters import Parameters
from kpension.analysis.marginal_rates.tables import by_age, working_ages
from kpension.analysis.marginal_rates.today import baseline_member, today_rates
from kpension.law.indexed import price_year
from kpension.member.household import HOUSEHOLDS
from kpension.member.marginal import METHODS
from kpension.national import members
from kpension.parameters import Summary


def summary(p: Parameters) -> Summary:
    """The chosen member under the law of 1999, then under today's."""
    case, today = MarginalCase.of(p), today_rates(p)
    return {
        "national_rate": float(case.national()),
        "civil_service_rate": float(case.annuity()),
        "civil_service_lump_sum_rate": float(case.lump_sum()),
        "lowest_quintile_rate": float(case.national(p.alpha_1)),
        "highest_quintile_rate": float(case.national(p.alpha_5)),
        "today_national_rate": today["national_now"],
        "today_final_national_rate": today["national_final"],
        "today_civil_service_rate": today["civil_service_now"],
        "baseline_national_rate": members.marginal_rate(baseline_member(p, price_year()), p.age),
    }


def parts(p: Parameters) -> pd.DataFrame:
    """The chosen member's National Pension rate, term by term, under both methods."""
    columns = {}
    for name, method in METHODS.items():
        case = MarginalCase.of(p).at(method=method)
        columns[name] = {
            "statutory_rate": p.contribution_rate,
            "old_age_value": float(case.accrual() * case.values.old_age),
            "survivor_value": float(case.accrual() * p.survivor_share * case.values.survivor),
            "net_rate": float(case.national()),
        }
    return pd.DataFrame(columns).rename_axis("part")


def methods_by_age(p: Parameters) -> pd.DataFrame:
    """The chosen household's National Pension rate under both methods."""
    case = MarginalCase.of(p).at(age=working_ages(p))
    return by_age(case.age, {name: case.at(method=m).national() for name, m in METHODS.items()})


EXPLORER = Explorer(
    controls={
        "household": HOUSEHOLDS,
        "discount_rate": (0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.08),
        "wage_growth": (0.0, 0.01, 0.02, 0.03, 0.04),
    },
    view=methods_by_age,
    y="net_rate",
    headlines=(
        "national_rate",
        "civil_service_rate",
        "baseline_national_rate",
        "today_national_rate",
    ),
)
