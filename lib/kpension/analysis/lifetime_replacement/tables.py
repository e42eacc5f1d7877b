"""The value of the pensions by length of life, and the saving that would hold it."""

import numpy as np
import pandas as pd

from kpension.actuarial.life_table import SEXES
from kpension.analysis.lifetime_replacement.case import (
    PROBE_RATE,
    contribution_rates,
    holding_rate,
    payments_in,
    retirement,
    survival_years,
)
from kpension.analysis.lifetime_replacement.parameters import Parameters
from kpension.analysis.lifetime_replacement.results import PAYMENTS, by_sex, with_total
from kpension.arrays import FloatArray
from kpension.inputs.studies import shin2014
from kpension.member.replacement import deviation

QUANTILES = {"mean": None, "p70": 0.7, "p80": 0.8, "p90": 0.9, "p95": 0.95}


def income_index(p: Parameters) -> pd.DataFrame:
    index = shin2014.income_index(p.young_income_index)
    return index.rename(columns={"total": "all_members"})[[*SEXES, "all_members"]]


def payment_values(p: Parameters, extra_discount: float = 0.0) -> pd.DataFrame:
    """Each payment's present value over career income."""
    later = (1 + p.discount_rate) / (1 + p.discount_rate + extra_discount)
    further = later ** (PAYMENTS.to_numpy() - 1)
    return by_sex(p, lambda case: _by_payment(retirement(case).payment_rates(PAYMENTS) * further))


def levels(p: Parameters) -> pd.DataFrame:
    """The period rate by the number of payments drawn."""
    return by_sex(p, lambda case: _by_payment(retirement(case).period_rates(PAYMENTS)))


def deaths(p: Parameters) -> pd.DataFrame:
    """The chance of dying at each age, for those who live to claim.

    The last row is a life table's closing age, and holds everyone who reaches it.
    """
    chances = {sex: retirement(p.changed(sex=sex)).deaths for sex in SEXES}
    closing = min(map(len, chances.values())) - 1
    columns = {sex: np.append(d[:closing], d[closing:].sum()) for sex, d in chances.items()}
    ages = pd.Index(p.claim_age + np.arange(closing + 1), name="age_at_death")
    return pd.DataFrame(columns, index=ages)


def survival_deviation(p: Parameters) -> float:
    chances = retirement(p).deaths
    return float(deviation(np.arange(len(chances), dtype=float), chances))


def quantiles(p: Parameters) -> pd.DataFrame:
    """The benefit level of those who live to the mean and to each quantile."""

    def one_sex(case: Parameters) -> pd.DataFrame:
        member = retirement(case)
        years = [survival_years(case, share) for share in QUANTILES.values()]
        level = member.period_rates([payments_in(span) for span in years]).sum(axis=0)
        columns = {
            "survival_years": years,
            "level": level,
            "against_first_year": level / member.first_year_rates.sum() - 1,
        }
        return pd.DataFrame(columns, index=pd.Index(QUANTILES, name="survival"))

    return by_sex(p, one_sex)


def horizons(p: Parameters) -> pd.DataFrame:
    """The level in the first year, over a mean life and over a long one."""

    def one_sex(case: Parameters) -> pd.DataFrame:
        spans = {"first_year": 1, **_spans(case)}
        rates = retirement(case).period_rates(list(spans.values()))
        return pd.DataFrame(with_total(rates), index=pd.Index(spans, name="survival"))

    return by_sex(p, one_sex)


def holding(p: Parameters) -> pd.DataFrame:
    """Contribution rates and levels once the personal pension holds the first year's level."""

    def one_span(case: Parameters, payments: int) -> pd.DataFrame:
        paid = contribution_rates(case)
        paid[-1] = holding_rate(case, payments)
        # The needed rate may lie outside the parameter's range, and the annuity is linear in it.
        probe = retirement(case.changed(individual_contribution_rate=PROBE_RATE))
        level = probe.period_rates(payments)[:, 0]
        level[-1] *= paid[-1] / PROBE_RATE
        return pd.DataFrame({"contribution_rate": with_total(paid), "level": with_total(level)})

    def one_sex(case: Parameters) -> pd.DataFrame:
        frames = {name: one_span(case, count) for name, count in _spans(case).items()}
        return pd.concat(frames, names=["survival", "pillar"])

    return by_sex(p, one_sex)


def _spans(p: Parameters) -> dict[str, int]:
    shares = {"mean": None, "long_life": p.long_life_quantile}
    return {k: payments_in(survival_years(p, share)) for k, share in shares.items()}


def _by_payment(rates: FloatArray) -> pd.DataFrame:
    return pd.DataFrame(with_total(rates), index=PAYMENTS)
