"""The study's proposals, beside the law then and now."""

import numpy as np
import pandas as pd

from kpension.analysis.early_deferred import case
from kpension.analysis.early_deferred.parameters import Parameters, study_input
from kpension.law.national import national_law
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member.benefit import claim_factor


def schedules(p: Parameters) -> pd.DataFrame:
    """The pension at each claiming age under the law then, the proposals and the law now."""
    years = case.years_from_pension_age().to_numpy()
    early, late = years[years < 0], years[years >= 0]
    ages = case.claim_ages(p)
    early_then = claim_factor(national_law(case.STUDY_LAW), early * MONTHS_A_YEAR)
    return pd.DataFrame(
        {
            "law_2011": np.append(early_then, 1 + study_input("deferral_rate") * late),
            "proposal": np.append(
                study_input("proposed_early_factors"),
                1 + study_input("proposed_deferral_rate") * late,
            ),
            **case.legal_factors(p),
            "neutral": case.factors(p, case.uplift(p, p.sex, p.method, ages[:-1], p.discount_rate)),
        },
        index=ages,
    )


def schedule_values(p: Parameters) -> pd.DataFrame:
    """What claiming at each age gains or loses over a lifetime, against pension age."""
    table = schedules(p)
    return table.drop(columns="neutral").div(table["neutral"], axis="index") - 1


def short_service(p: Parameters) -> pd.DataFrame:
    """The earliest claim if service short of the minimum is no bar, but costs an extra reduction.

    The minimum is the chosen one, or else the study's.
    """
    least = p.minimum_early_years or study_input("proposed_least_years")
    fewest, earliest = national_law().qualifying_months // MONTHS_A_YEAR, schedules(p).iloc[0]
    steps = np.rint((least - fewest) * np.array([0, 0.2, 0.5, 0.8, 1])).astype(int)
    service = pd.Index(fewest + np.unique(steps), name="service_years")
    factor = earliest.get("law_chosen", earliest["law_today"])
    proposed = np.maximum(factor - p.short_service_reduction * (least - service.to_numpy()), 0)
    return pd.DataFrame(
        {
            "law_today": earliest["law_today"],
            "proposal": proposed,
            "lifetime_change": proposed / earliest["neutral"] - 1,
        },
        index=service,
    )
