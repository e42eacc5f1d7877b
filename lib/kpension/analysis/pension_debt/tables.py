"""The tables of one run: people, money and debt by year."""

import numpy as np
import pandas as pd

from kpension.actuarial.life_table import SEXES, LifeTable
from kpension.actuarial.population import age_groups
from kpension.analysis.pension_debt.case import contribution_rates, entitlement
from kpension.analysis.pension_debt.parameters import Parameters
from kpension.analysis.pension_debt.results import by_year_frame, outcome, run
from kpension.fund import debt
from kpension.fund.cohorts import total
from kpension.fund.head_counts import stock_method
from kpension.fund.service import accrued_service, pensioner_coefficient
from kpension.inputs.studies import choi1999_projection as study
from kpension.inputs.studies.choi1999_projection import AGES, BASE_YEAR, GROUPS, REPORTED, assumed

DEBT_PARTS = ["members", "old_age", "disability", "survivors"]


def two_levels(frame: pd.DataFrame, outer: list[str], inner: list[str]) -> pd.DataFrame:
    """The columns named `OUTER_INNER`, under grouped heads."""
    pairs = {f"{top}_{low}".rstrip("_"): (top, low) for top in outer for low in inner}
    found = {name: pair for name, pair in pairs.items() if name in frame}
    return frame[list(found)].set_axis(pd.MultiIndex.from_tuples(found.values()), axis="columns")


def paths(p: Parameters) -> pd.DataFrame:
    """The assumptions that change from year to year."""
    inputs, rates = run(p)[0], contribution_rates(p)
    return by_year_frame(
        fertility=inputs.demography.fertility.sum(axis=-1),
        wage_growth=inputs.economy.wage / np.roll(inputs.economy.wage, 1) - 1.0,
        real_return=inputs.economy.real_return,
        inflation=inputs.economy.inflation,
        discount_rate=inputs.discount_rate,
        pension_age=study.pension_ages(p.pension_age).astype(float),
        workplace_rate=rates[0],
        regional_rate=rates[1],
    ).iloc[1:]


def population(p: Parameters) -> pd.DataFrame:
    """Head counts by age group and sex, with the shares and ratios that follow from them."""
    people, ages = run(p)[1].population[:REPORTED], study.pension_ages(p.pension_age)[:REPORTED]
    groups = age_groups(people, ages)
    counts = {
        "population": groups.total,
        "young": groups.young,
        "working": groups.working,
        "old": groups.old,
    }
    both = {name: count.sum(axis=-1) for name, count in counts.items()}
    return by_year_frame(
        **both,
        **{f"{n}_{sex}": c[:, s] for n, c in counts.items() for s, sex in enumerate(SEXES)},
        **{f"{n}_share": both[n] / both["population"] for n in ("young", "working", "old")},
        men_per_woman=groups.total[:, 0] / groups.total[:, 1],
        pension_age=ages.astype(float),
        youth_dependency=groups.youth_dependency,
        old_age_dependency=groups.old_age_dependency,
        total_dependency=groups.youth_dependency + groups.old_age_dependency,
        dependency_at_60=age_groups(people, ages[0]).old_age_dependency,
    )


def life_expectancy(p: Parameters) -> pd.DataFrame:
    """Period expectancies at birth and at the year's pension age."""
    mortality, ages = run(p)[0].demography.mortality, study.pension_ages(p.pension_age)
    years = np.array(
        [
            [LifeTable.closed(q).expectancy([0, ages[t]]) for q in mortality[t]]
            for t in range(REPORTED)
        ]
    )
    return by_year_frame(
        **{
            f"{start}_{sex}": years[:, s, i]
            for i, start in enumerate(("birth", "pension_age"))
            for s, sex in enumerate(SEXES)
        }
    )


def pyramid(p: Parameters, year: int) -> pd.DataFrame:
    people = run(p)[1].population[year - BASE_YEAR]
    return pd.DataFrame(people.T, index=pd.Index(AGES, name="age"), columns=list(SEXES))


def head_counts(p: Parameters) -> pd.DataFrame:
    """Members by group, and pensioners by kind and by group."""
    projection = run(p)[1]
    members = total(projection.members)
    drawing = np.stack([total(pensions.people.count) for pensions in projection.pensions])
    kinds = zip(DEBT_PARTS[1:], drawing.sum(axis=1), strict=True)
    return by_year_frame(
        **{f"members_{group}": members[g] for g, group in enumerate(GROUPS)},
        all_members=members.sum(axis=0),
        **{f"{kind}_pensioners": count for kind, count in kinds},
        **{f"pensioners_{group}": drawing[:, g].sum(axis=0) for g, group in enumerate(GROUPS)},
        all_pensioners=drawing.sum(axis=(0, 1)),
        pensioners_per_member=drawing.sum(axis=(0, 1)) / members.sum(axis=0),
    )


def new_pensions(p: Parameters) -> pd.DataFrame:
    """A new old-age pension at the pension age, over the average wage of all members."""
    scheme = run(p)[0].scheme
    levels = np.broadcast_to(scheme.old_age.replacement, scheme.member_rate.shape)
    at_pension_age = levels[:, np.arange(len(study.YEARS)), :, study.pension_ages(p.pension_age)]
    return by_year_frame(
        **{
            f"{group}_{sex}": at_pension_age[:, g, s]
            for g, group in enumerate(GROUPS)
            for s, sex in enumerate(SEXES)
        }
    )


def service(p: Parameters) -> pd.DataFrame:
    """Members' mean service so far by the appendix's module, and its pensioner coefficient.

    The coefficient is the largest, by group and sex, in the cohort then at the entry age.
    """
    inputs, projection = run(p)
    old_age, disability = projection.old_age.people, projection.disability.people
    years = accrued_service(old_age, study.service_years()[..., None], p.entry_age)
    mean = total(years * projection.members) / total(projection.members)
    members = stock_method(projection.population, inputs.scheme.member_rate, old_age.mortality)
    factors = pensioner_coefficient(members, old_age, disability)[..., round(p.entry_age)]
    return by_year_frame(
        **{f"service_{group}": mean[g] for g, group in enumerate(GROUPS)},
        largest_coefficient=factors.max(axis=(0, -1)),
    )


def finances(p: Parameters) -> pd.DataFrame:
    yearly = outcome(p).yearly
    return yearly.loc[:, :"gdp"].assign(fund_to_gdp=yearly["fund"] / yearly["gdp"])


def accrued_debt(p: Parameters) -> pd.DataFrame:
    """Accrued-to-date debt by the appendix's method."""
    return outcome(p).yearly[[*DEBT_PARTS, "gross_debt", "fund", "net_debt", "net_debt_to_gdp"]]


def over_gdp(p: Parameters, columns: list[str]) -> pd.DataFrame:
    yearly = outcome(p).yearly
    return yearly[columns].div(yearly["gdp"], axis=0)


def group_years(p: Parameters) -> pd.DataFrame:
    """First deficit and depletion if each group of members had its own fund."""
    result = outcome(p)
    rows = result.by_group | {"one_fund": result.milestones}
    return pd.DataFrame.from_dict(rows, orient="index", dtype="Int64").rename_axis("group")


def short_cuts(p: Parameters) -> pd.DataFrame:
    """The appendix's figures for members and survivors beside a cash-flow valuation."""
    inputs, projection = run(p)
    earned = entitlement(inputs.scheme.member_rate, p.law)
    valued = debt.cash_flow_debt(projection, inputs.discount_rate, earned)
    yearly = outcome(p).yearly
    frame = by_year_frame(
        members_short_cut=yearly["members"].to_numpy(),
        members_cash_flow=valued.members,
        survivors_short_cut=yearly["survivors"].to_numpy(),
        survivors_in_payment=debt.pensioners_debt(projection.survivor, inputs.discount_rate),
        survivors_cash_flow=valued.survivors,
        gross_short_cut=yearly["gross_debt"].to_numpy(),
        gross_cash_flow=valued.gross,
    )
    return frame.assign(short_cut_error=frame["gross_short_cut"] / frame["gross_cash_flow"] - 1.0)


def definitions(p: Parameters) -> pd.DataFrame:
    """The three debts, each less the fund and over GDP, with the flows behind the later two."""
    inputs, projection = run(p)
    closed = debt.current_members_debt(projection, inputs.discount_rate, assumed("joining_ages")[0])
    everyone = debt.open_system_debt(projection, inputs.discount_rate, p.open_system_years)
    yearly, fund = outcome(p).yearly, projection.reserve.fund
    return by_year_frame(
        accrued_net=yearly["net_debt"].to_numpy(),
        current_benefits=closed.benefits,
        current_contributions=closed.contributions,
        current_net=closed.gross - fund,
        open_benefits=everyone.benefits,
        open_contributions=everyone.contributions,
        open_net=everyone.gross - fund,
    ).div(yearly["gdp"], axis=0)
