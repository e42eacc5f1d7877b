"""The law's constants and the model's yearly vectors, which the page `calculator` combines.

Flows are linear in the replacement rate, and between knots in the contribution rate, so two ends
give every value between. Ages and adjustment are not, and have a projection each. A vector stops
where it turns level. Money of the fund is in million won at the model's prices.
"""

from collections.abc import Iterable
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from kpension.analysis import careers, overview, reforms
from kpension.analysis.overview.case import OLDEST_ENTRANT, OLDEST_PAYING, YOUNGEST_AT_WORK
from kpension.analysis.overview.results import OLD_AGE
from kpension.analysis.reforms import case
from kpension.fund.cohorts import growth_index, path_discounts
from kpension.fund.outlook.accounts import MID_YEAR
from kpension.law import indexed
from kpension.law.national import national_law
from kpension.law.reform import Reform
from kpension.law.rules import month_number
from kpension.member.award import Claimant, least_months
from kpension.member.benefit import accrued_pension, claim_factor
from kpension.member.career import level_career
from kpension.national import debts, flows, indexation, runs, valuation
from kpension.national.baseline import baseline
from kpension.national.valuation import BASE_YEAR, FIRST_YEAR, LAST_YEAR

FLOW_LEVERS = ("final_rate", "new_replacement_rate", "pension_age", "adjustment_from")
FUND_LEVERS = ("return_shift", "subsidy_to_gdp", "fund_size")
PENSION_AGES = (66, 67, 68, 69, 70)
_MILLION = 1e6
_BIRTHS = overview.Parameters.declared()["birth_year"]
_BORN = np.arange(_BIRTHS.low, _BIRTHS.high + 1, dtype=int)
_LAST = int(_BORN[-1]) + OLD_AGE
_YEARS = np.arange(FIRST_YEAR, _LAST + 1)


def vectors() -> dict[str, Any]:
    today, declared = Reform(), reforms.Parameters.declared()
    adjusted = case.under(reforms.Parameters(), "adjustment").adjustment_from
    ends = 0.0, declared["new_replacement_rate"].high
    legal = float(national_law().contribution_rate(today.change_from - 1))
    knots = [0.0, *np.arange(legal, declared["final_rate"].high + 1e-9, today.rate_step).round(9)]
    return {
        "person": _person(),
        "fund": _fund(),
        "today": {
            **{"final_rate": today.last_rate, "new_replacement_rate": round(today.last_accrual, 9)},
            **{
                key: getattr(today, key) for key in ("change_from", "rate_step", "pension_age_step")
            },
            **{"pension_age": int(today.pension_ages(_LAST)), "adjustment_from": adjusted},
        },
        "accruals": ends,
        "grid": {
            f"{age or ''},{start or ''}": [
                _rules(Reform(pension_age=age, adjustment_from=start, new_replacement_rate=end))
                for end in ends
            ]
            for age, start in product((None, *PENSION_AGES), (None, adjusted))
        },
        "knots": [{"at": float(rate), **_rates(Reform(final_rate=rate), today)} for rate in knots],
        "before": _rules(case.reform(case.under(reforms.Parameters(), "undone"))),
    }


def plan(p: reforms.Parameters) -> dict[str, Any]:
    """As values of the page's fields, and with `rules` of its own if those cannot express it."""
    reform = case.reform(p)
    fields = {name: getattr(p, name) for name in (*FLOW_LEVERS, *FUND_LEVERS)}
    if reform.replacement_schedule:
        fields["new_replacement_rate"] = round(reform.last_accrual, 9)
    if Reform(**{k: v for k, v in fields.items() if k != "fund_size"}) == reform:
        return {"fields": fields}
    own = {
        "rules": _rules(reform.flows_only()),
        "starts": reform.subsidy_from or reform.change_from,
    }
    return {"fields": fields | dict.fromkeys(FLOW_LEVERS), **own}


def _person() -> dict[str, Any]:
    law, average = national_law(), float(indexed.average_income())
    shifts = np.arange(-law.early.most_months, law.deferral.most_months + 1)
    career = level_career(FIRST_YEAR, 1, average)
    return {
        **{"first_year": FIRST_YEAR, "first_born": int(_BORN[0]), "years": len(_YEARS)},
        **{"year": indexed.price_year(), "average": average, "old_age": OLD_AGE},
        **{"entry_age": careers.USUAL_ENTRY_AGE, "end_age": law.insured_ages.stop},
        "ages": [YOUNGEST_AT_WORK, OLDEST_ENTRANT, OLDEST_PAYING],
        "limits": indexed.latest_income_limits(),
        "least": _short(least_months(law, Claimant(career, born)) for born in _BORN.tolist()),
        "early_least": law.early.qualifying_months,
        "earliest": int(shifts[0]),
        "factors": _short(claim_factor(law, shifts)),
        "older_factors": _short(claim_factor(law.for_early_claim_in(0), shifts[shifts <= 0])),
        "older_before": month_number(law.rule("earlier_claims").value["early"]["before"]),
        "indexation": _short(indexed.indexation(max(y, FIRST_YEAR + 1)) for y in _YEARS.tolist()),
        **{key: law.rule(key).value for key in ("ceiling_recent_months", "pension_rounding")},
    }


def _fund() -> dict[str, Any]:
    base, known = baseline(), valuation.latest_fund_year()
    accounts = runs.accounts(Reform(), base.assumptions, _LAST)
    economy, now = accounts.financing.economy, known - BASE_YEAR
    discounts = path_discounts(economy.real_return)
    return {
        **{"known": known, "last": LAST_YEAR, "invested": MID_YEAR},
        "opening": float(accounts.reserve().fund[now] / _MILLION),
        "actual": valuation.actual_fund(known),
        "to_won": base.from_model_prices * _MILLION,
        "returns": _short(_ahead((1 + economy.real_return) * (1 + economy.inflation) - 1)),
        "inflation": _short(_ahead(economy.inflation)),
        "costs": _money(accounts.outgo - accounts.benefits),
        "gdp": _money(flows.gdp(base.assumptions, _LAST)),
        "discounts": _short([*_ahead(discounts / discounts[now])[: debts.OPEN_SYSTEM_YEARS], 0]),
        "debt_years": debts.OPEN_SYSTEM_YEARS,
    }


def _rules(reform: Reform) -> dict[str, Any]:
    law, assumed = reform.national_law(), baseline().assumptions
    accounts = runs.accounts(reform, assumed, _LAST)
    index = growth_index(indexation.uprating(reform, assumed, _LAST))
    return {
        "on_a": _short(accrued_pension(law, _YEARS, indexed.average_income(), 0, 1)),
        "on_b": _short(accrued_pension(law, _YEARS, 0, 1, 1)),
        "ages": _short(np.round(reform.pension_ages(_BORN) * 12)),
        "ends": _short(reform.paying_ends(_BORN)),
        "index": _short(np.interp(_YEARS, accounts.years, index)),
        "payroll": _money(accounts.payroll),
        **_rates(reform),
    }


def _rates(reform: Reform, less: Reform | None = None) -> dict[str, Any]:
    """Refunds follow the rate, so it moves benefits too. `bands` finds each birth's `rates`."""
    accounts = runs.accounts(reform, baseline().assumptions, _LAST)
    before = runs.accounts(less, baseline().assumptions, _LAST).benefits if less else 0.0
    paid = reform.contribution_rates(_YEARS, _BORN[:, None])
    rates, bands = np.unique(paid, axis=0, return_inverse=True)
    return {
        "rates": [_short(band) for band in rates],
        "bands": _short(bands.ravel()),
        "mean_rate": _short(_ahead(accounts.financing.contribution_rate)),
        "benefits": _money(accounts.benefits - before),
    }


def _ahead(values: ArrayLike) -> Any:
    return np.asarray(values)[valuation.latest_fund_year() + 1 - BASE_YEAR :]


def _money(won: ArrayLike) -> list[float]:
    return _short(np.round(_ahead(won) / _MILLION))


def _short(values: Iterable[float]) -> list[float]:
    kept = [int(x) if float(x).is_integer() else float(f"{x:.14g}") for x in values]
    while len(kept) > 1 and kept[-1] == kept[-2]:
        kept.pop()
    return kept
