"""One member's old-age pension, step by step, and what their choices would add."""

from functools import cache

import numpy as np
import pandas as pd

from kpension.analysis.overview.case import case, choices_open, marriage, reform
from kpension.analysis.overview.context import effective_years
from kpension.analysis.overview.parameters import Parameters
from kpension.law import indexed
from kpension.law.levers import Levers
from kpension.law.reform import Reform
from kpension.member.benefit import accrued_pension
from kpension.member.career import contributions
from kpension.member.choices import married_months, split_pension
from kpension.member.entitlement import dependants_allowance, lasting_factor, payment
from kpension.national.assumptions import Assumptions
from kpension.national.baseline import baseline
from kpension.national.indexation import uprating
from kpension.national.runs import LIFETIME_YEAR
from kpension.national.valuation import years_to
from kpension.parameters import Summary

OLD_AGE = 85


def summary(p: Parameters) -> Summary:
    member = case(p)
    return {
        "monthly_pension": member.monthly_pension,
        "pension_with_dependants": float(payment(member.right, member.claim)),
        "payment_at_pension_age": member.payment_due,
        "replacement_rate": member.monthly_pension / member.career.own_income,
        "own_income": member.career.own_income,
        "service_months": member.right.months,
        "pension_age": member.pension_age,
        "total_contributions": float(contributions(member.law, member.career, p.member_type).sum()),
        "refund": member.refund(p.refund_interest),
        "pension_at_85": _pension_at(p, OLD_AGE),
    }


def _pension_at(p: Parameters, age: int) -> float:
    """In today's prices, so only automatic adjustment moves it."""
    member = case(p)
    growth = uprating(reform(p), Assumptions(), LIFETIME_YEAR)
    years = years_to(LIFETIME_YEAR)
    drawn = (years > max(member.dates.year, indexed.price_year())) & (
        years <= member.birth_year + age
    )
    return member.monthly_pension * float(np.prod(1 + growth[drawn]))


def against_today(p: Parameters) -> pd.DataFrame:
    """The member under today's law and, if any lever is set, under that reform."""
    levers = {name: one.default for name, one in Levers.declared().items() if name in p.declared()}
    cases = {"todays_law": p.changed(**levers)} if reform(p) != Reform(law=p.law) else {}
    columns = ["pension_age", "monthly_pension", "pension_at_85", "total_contributions"]
    rows = {name: summary(q) for name, q in (cases | {"as_changed": p}).items()}
    return pd.DataFrame.from_dict(rows, orient="index")[columns].rename_axis("law")


def by_period(p: Parameters) -> pd.DataFrame:
    """What the months since each amendment earn, split into the parts on A and on B."""
    member = case(p)
    law, career = member.law, member.career
    starts = effective_years()
    period = np.searchsorted(starts, career.years, side="right") - 1
    months = pd.DataFrame(
        {
            "period": [f"since_{starts[position]}" for position in period],
            "constant": law.constant(career.years),
            "on_a": accrued_pension(law, career.years, p.average_income, 0, 1),
            "on_b": accrued_pension(law, career.years, 0, career.own_income, 1),
        }
    )
    frame = months.groupby("period").agg(
        paid_months=("constant", "size"),
        mean_constant=("constant", "mean"),
        part_on_a=("on_a", "sum"),
        part_on_b=("on_b", "sum"),
    )
    return frame.assign(earned=frame["part_on_a"] + frame["part_on_b"])


def steps(p: Parameters) -> pd.DataFrame:
    """From what was earned to the lasting payment. The rows above the last add up to it."""
    member = case(p)
    right, claim = member.right, member.claim
    whole = right.earned + right.credited
    adjusted = right.pension * float(lasting_factor(member.law, claim))
    allowance = bool(right.pension) * dependants_allowance(
        member.law, claim.spouse, claim.other_dependants
    )
    capped = min(adjusted + allowance, right.ceiling)
    paid = float(payment(right, claim))
    amounts = {
        "earned": right.earned,
        "credited": right.credited,
        **({} if right.qualifies else {"not_qualified": -whole}),
        **(_since_start(whole, member.dates.year) if member.set_earlier else {}),
        "claim_adjustment": adjusted - right.pension,
        "dependants_allowance": allowance,
        "above_ceiling": capped - (adjusted + allowance),
        "rounding": paid - capped,
        "pension_with_dependants": paid,
    }
    return pd.Series(amounts).rename_axis("step").to_frame("monthly_amount")


def steps_taken(p: Parameters) -> pd.DataFrame:
    """The steps that change the amount."""
    frame = steps(p).rename(index={"pension_with_dependants": "total"})
    return frame[(frame["monthly_amount"].round() != 0) | (frame.index == "total")]


def _since_start(pension: float, year: int) -> dict[str, float]:
    then = pension * float(indexed.average_income(year) / indexed.average_income())
    return {"a_at_start": then - pension, "price_rises": then * (indexed.pension_rise(year) - 1)}


def weighing_choices(p: Parameters) -> Parameters:
    """The member, if any choice is open to them; otherwise an illustration who has every one."""
    return p if choices_open(p) or marriage(p) else _illustration()


@cache
def _illustration() -> Parameters:
    born = indexed.price_year() - 55
    return Parameters(
        birth_year=born,
        monthly_income=2_000_000,
        entry_year=born + 40,
        contribution_years=20,
        buy_back_months=60,
        refunded_from=born + 22,
        refunded_months=60,
        unemployment_months=12,
        marriage_year=born + 28,
        divorce_year=born + 49,
    )


def choices(p: Parameters) -> pd.DataFrame:
    """Each open choice taken alone, with returns on the baseline's cohort life tables."""
    columns = [
        "months_added",
        "choice_cost",
        "extra_pension",
        "payback_age",
        "return_male",
        "return_female",
    ]
    rows = {
        name: [
            top_up.months,
            top_up.cost,
            top_up.extra_pension,
            top_up.payback_age,
            *(
                top_up.rate_of_return(baseline().life_table(sex, top_up.before.birth_year))
                for sex in ("male", "female")
            ),
        ]
        for name, top_up in choices_open(p).items()
    }
    return _whose(p, rows, columns)


def divorce(p: Parameters) -> pd.DataFrame:
    """The pension before and after a split. It has no row unless both years are given."""
    rows = {}
    if married := marriage(p):
        member, years = married
        split = split_pension(member, *years)
        rows["split_on_divorce"] = [
            len(married_months(member, *years)),
            split,
            member.monthly_pension - split,
        ]
    columns = ["married_months", "split_pension", "pension_kept"]
    return _whose(p, rows, columns)


def _whose(p: Parameters, rows: dict[str, list[float]], columns: list[str]) -> pd.DataFrame:
    frame = pd.DataFrame.from_dict(rows, orient="index", columns=columns).rename_axis("choice")
    return frame.assign(whose="example_member") if p is _illustration() else frame
