"""Today's law: how far it is from neutral, and the expected value of each claiming month."""

from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from kpension.actuarial.life_table import SEXES, Sex
from kpension.actuarial.present_value import present_value
from kpension.analysis.early_deferred import case
from kpension.analysis.early_deferred.parameters import FIRST_DEFERRAL_MONTHS, Parameters
from kpension.arrays import FloatArray
from kpension.law import indexed
from kpension.law.national import national_law
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member.benefit import claim_factor
from kpension.member.claim_dates import ClaimChoice
from kpension.member.claiming import break_even_time, neutral_uplift_from_table
from kpension.member.entitlement import Claim, earnings_test_cut
from kpension.national import members
from kpension.national.baseline import DiscountBasis
from kpension.national.coverage import INSURED_AGES

OLDEST_BREAK_EVEN = 100
YOUNG_COHORT = members.Member.birth_year


def neutral_schedules(p: Parameters) -> pd.DataFrame:
    """The legal factors beside the neutral ones, from life annuities on the current table."""
    neutral = {f"neutral_{sex}": case.factors(p, _current_rises(p, sex)) for sex in SEXES}
    return pd.DataFrame(case.legal_factors(p) | neutral, index=case.claim_ages(p))


def choosing_cohort(p: Parameters) -> int:
    """The year of birth of those who reach the earliest claiming age this year."""
    return indexed.price_year() - int(case.claim_ages(p)[0])


def neutral_by_basis(p: Parameters) -> pd.DataFrame:
    """The neutral adjustments on this chapter's assumptions and the baseline's, and the law's."""
    rows = {("both_sexes", law): each for law, each in case.legal_factors(p).items()}
    for sex in SEXES:
        rises = {
            "period_table": _current_rises(p, sex),
            "choosing_now": _baseline_rises(p, sex, choosing_cohort(p)),
            "young_cohort": _baseline_rises(p, sex, YOUNG_COHORT),
        }
        rows |= {(sex, basis): case.factors(p, each) for basis, each in rises.items()}
    levels = pd.DataFrame(rows, index=case.years_from_pension_age()).T
    columns = {
        "earliest_factor": levels.iloc[:, 0],
        "one_year_cut": 1 - levels[-1],
        "one_year_rise": levels[1] - 1,
        "latest_factor": levels.iloc[:, -1],
    }
    return pd.DataFrame(columns).rename_axis(["sex", "basis"])


def values_alone(p: Parameters) -> pd.DataFrame:
    """The first column of `claim_values`, which is all that most results need."""
    member = case.claimant(p)
    return _present_values(p, member, {"alone": member.expected()})


def claim_values(p: Parameters) -> pd.DataFrame:
    """The value of claiming in each month, in five situations, at the earliest claiming age."""
    member = case.claimant(p)
    own, spouse_alive = member.expected(), case.spouse_alive(p, member)
    expected = {
        "alone": own,
        "in_work": member.expected(work_income=p.work_income),
        "partly_deferred": member.expected(deferred_share=p.deferred_share),
        "leaves_survivor": own + member.expected_by_spouse(spouse_alive),
        "may_survive": member.expected_as_heir(spouse_alive, p.inherited_pension),
    }
    return _present_values(p, member, expected)


def gains(values: pd.DataFrame) -> pd.DataFrame:
    """Each month's value against a claim at pension age."""
    return values / values.loc[0] - 1


def best_shift(values: "pd.Series[float]") -> int:
    """The claiming month of greatest value; of equals, the nearest to pension age."""
    best = values.index[values >= values.max() * (1 - 1e-12)]
    return int(min(best, key=abs))


def situations(values: pd.DataFrame) -> pd.DataFrame:
    relative = gains(values)
    return pd.DataFrame(
        {
            "value_at_pension_age": values.loc[0],
            "gain_earliest": relative.iloc[0],
            "gain_latest": relative.iloc[-1],
            "best_claim_shift": {name: best_shift(values[name]) for name in values.columns},
            "best_gain": relative.max(),
        }
    ).rename_axis("situation")


def to_baseline(p: Parameters) -> pd.DataFrame:
    """From this chapter's gains to the baseline's, adding one assumption to each row.

    After the first row the member is an average earner of the young cohort, with 20 years.
    """
    years = case.years_from_pension_age()
    rows = {}
    at_own_rate, at_fund_return = (
        _young_claims(p.sex, discount) for discount in (p.discount_rate, "fund_return")
    )
    # A pension is proportional to the A at which it is set, so dividing by that holds A still.
    rows["longer_lives"] = np.array([c.benefits_pv / c.average_income for c in at_own_rate])
    rows["fund_discount"] = np.array([c.benefits_pv / c.average_income for c in at_fund_return])
    rows["growing_a"] = np.array([c.benefits_pv for c in at_fund_return])
    young = pd.DataFrame(rows, index=years)
    # The baseline has today's factors, and a single member's benefits are in proportion to them.
    law, shifts = case.chosen_law(p), years * MONTHS_A_YEAR
    young = young.mul(claim_factor(law, shifts) / claim_factor(national_law(), shifts), axis=0)
    if Parameters.contribution_years * MONTHS_A_YEAR < law.early.qualifying_months:
        young = young.loc[np.maximum(years, 0)].set_axis(years)
    young.insert(0, "period_table", values_alone(p)["alone"].loc[shifts].to_numpy())
    relative = gains(young)
    columns = {
        "gain_earliest": relative.iloc[0],
        "gain_latest": relative.iloc[-1],
        "best_years": {name: best_shift(young[name]) for name in young.columns},
    }
    return pd.DataFrame(columns).rename_axis("basis")


def break_even(p: Parameters) -> pd.DataFrame:
    """The age at which the later of each claim and a claim at pension age has paid more.

    It is infinite where that does not happen by `OLDEST_BREAK_EVEN`.
    """
    member = case.claimant(p)
    shifts = np.unique(member.starts())
    shifts = shifts[(shifts % MONTHS_A_YEAR == 0) & (shifts != 0)]
    usual, rows = member.payments(Claim()), {}
    for shift, paid in zip(shifts, member.payments(Claim(shifts[:, None])), strict=True):
        earlier, later = (paid, usual) if shift < 0 else (usual, paid)
        plain, discounted = (
            _break_even_age(member, earlier, later, rate) for rate in (0.0, p.discount_rate)
        )
        reached = member.table.survival(member.first_age, discounted - member.first_age)
        rows[p.pension_age + int(shift) // MONTHS_A_YEAR] = {
            "monthly_pension": paid[-1],
            "break_even_plain": plain,
            "break_even_discounted": discounted,
            "chance_of_reaching": float(reached),
        }
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("claim_age")


def pauses(p: Parameters) -> pd.DataFrame:
    """A pensioner who goes back to work, under each rule, against a claim at pension age.

    Work suspends an early pension. A later one meets the earnings test, unless deferred again.
    """
    member = case.claimant(p)
    right, month = member.right, member.shifts[0] + np.arange(len(member.times))
    excess, rows = p.work_income - right.average_income, {}

    def at_work(claim: int) -> NDArray[np.bool_]:
        return np.isin(month, claim + p.pause_after + np.arange(p.pause_months))

    if (first := int(member.starts()[0])) < 0:
        drawn = ~at_work(first)
        rows["not_recomputed"] = drawn * claim_factor(right.law, first)
        rows["recomputed"] = member.shares_paid(drawn)
    claimed, working = month >= FIRST_DEFERRAL_MONTHS, at_work(FIRST_DEFERRAL_MONTHS)
    once = member.shares_paid(claimed)
    cut = earnings_test_cut(right.law, once * right.pension, excess) / right.pension
    rows["deferred_once"] = once - working * cut
    rows["deferred_twice"] = member.shares_paid(claimed & ~working)
    shares = np.array(list(rows.values()))
    paid = right.payable(shares * right.pension)
    worth = present_value(member.alive * paid, p.discount_rate, member.times)
    columns = {
        "share_of_pension": shares[:, -1],
        "monthly_pension": paid[:, -1],
        "lifetime_change": worth / values_alone(p)["alone"][0] - 1,
    }
    return pd.DataFrame(columns, index=pd.Index(list(rows), name="case"))


def _break_even_age(
    member: ClaimChoice, earlier: FloatArray, later: FloatArray, rate: float
) -> float:
    age = member.first_age + break_even_time(earlier, later, rate, member.times)
    return age if age <= OLDEST_BREAK_EVEN else np.inf


def _present_values(
    p: Parameters, member: ClaimChoice, expected: dict[str, FloatArray]
) -> pd.DataFrame:
    values = {
        name: present_value(paid, p.discount_rate, member.times) for name, paid in expected.items()
    }
    return pd.DataFrame(values, index=pd.Index(member.shifts, name="claim_shift"))


def _current_rises(p: Parameters, sex: Sex) -> FloatArray:
    ages = case.claim_ages(p)[:-1]
    return neutral_uplift_from_table(case.current_table(p, sex), ages, p.discount_rate)


def _single(sex: Sex, birth_year: int) -> members.Member:
    household = "single_man" if sex == "male" else "single_woman"
    return members.Member(birth_year=birth_year, household=household)


def _young_claims(sex: Sex, discount: DiscountBasis | float) -> list[members.MemberValuation]:
    """One career, claimed at each whole age that the law allows."""
    entry_age = INSURED_AGES.stop - Parameters.contribution_years
    who = replace(_single(sex, YOUNG_COHORT), entry_age=entry_age)
    ages = case.years_from_pension_age() + int(national_law().pension_age(YOUNG_COHORT))
    return [members.value(replace(who, claim_age=age), discount=discount) for age in ages]


def _baseline_rises(p: Parameters, sex: Sex, birth_year: int) -> FloatArray:
    career = members.value(_single(sex, birth_year))
    return np.array([career.neutral_uplift(age) for age in case.claim_ages(p)[:-1]])
