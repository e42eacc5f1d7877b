"""A reform as a bill: what it costs year by year, and who gains."""

from dataclasses import replace
from itertools import product

import numpy as np
import pandas as pd

from kpension.analysis.reforms import case, results
from kpension.analysis.reforms.parameters import Parameters
from kpension.inputs.bundled import study_inputs
from kpension.national import members, valuation
from kpension.national.members import Member

LEVELS = ["gdp", "price_index"]
SUMMED = [
    *("contributions", "member_contributions", "employer_contributions"),
    *("benefits", "treasury", "investment_income", "balance"),
]
BIRTH_YEARS = range(1970, 2021, 10)
HOUSEHOLDS = {"male": "single_man", "female": "single_woman"}
INCOME_MULTIPLES = (0.5, 1.0, 2.0)
SERVICE_YEARS = (10, 20, 30, 40)
_EMPLOYERS_PART: float = study_inputs("reform_options", "conventions")("employer_share")


def cost(p: Parameters) -> pd.DataFrame:
    """The reform's accounts less today's law's, from the year after the known fund."""
    own, today = results.accounts(p), results.accounts(case.without_reform(p))
    frame = (own - today).assign(**own[LEVELS])
    employers = (
        frame["contributions"] * _EMPLOYERS_PART * valuation.workplace_share(own.index.to_numpy())
    )
    frame = frame.assign(
        member_contributions=frame["contributions"] - employers, employer_contributions=employers
    )
    return frame.loc[case.accounts(p).financing.known_until + 1 :]


def cost_in_todays_won(p: Parameters) -> pd.DataFrame:
    return _deflated(cost(p))


def cost_sums(p: Parameters) -> pd.DataFrame:
    """As a cost estimate lays it out: five years from the start, their sum and mean, and ten."""
    nominal, parts = cost(p), {}
    for prices, frame in (("of_each_year", nominal), ("of_today", _deflated(nominal))):
        ten = frame.loc[p.change_from :, SUMMED].head(10).T
        five = ten.iloc[:, :5]
        parts[prices] = five.assign(
            five_years=five.sum(axis=1), yearly_mean=five.mean(axis=1), ten_years=ten.sum(axis=1)
        )
    return pd.concat(parts, names=["prices", "item"]).rename_axis(columns=None)


def changes(p: Parameters) -> pd.DataFrame:
    """For single people who pay the same share of every year from 20, at one discount rate.

    The years of service are those under today's law.
    """
    q = case.at_one_rate(p)
    laws, base = (case.reform(case.without_reform(q)), case.reform(q)), case.base(q)
    rows = {}
    for key in product(BIRTH_YEARS, HOUSEHOLDS, INCOME_MULTIPLES, SERVICE_YEARS):
        born, sex, income, years = key
        whole = Member(birth_year=born, household=HOUSEHOLDS[sex], income_multiple=income)
        who = replace(whole, paid_share=years / whole.length)
        before, after = (
            [
                members.value(who, law, discount=case.discount(q), future=future, base=base)
                for future in ("promised", "payable")
            ]
            for law in laws
        )
        rows[key] = np.subtract(_amounts(*after), _amounts(*before))
    index = pd.MultiIndex.from_tuples(
        rows, names=["birth_year", "sex", "income_multiple", "service_years"]
    )
    columns = ["monthly_pension", "lifetime_contributions", "lifetime_benefits", "payable_benefits"]
    return pd.DataFrame(list(rows.values()), index, columns)


def _deflated(frame: pd.DataFrame) -> pd.DataFrame:
    return frame.drop(columns="price_index").div(frame["price_index"], axis=0)


def _amounts(promised: members.MemberValuation, payable: members.MemberValuation) -> list[float]:
    return [promised.pension, promised.contributions_pv, promised.benefits_pv, payable.benefits_pv]
