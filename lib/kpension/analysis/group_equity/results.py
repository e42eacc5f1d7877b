"""The summary, and the study's comparisons by its own method."""

from dataclasses import replace

import pandas as pd

from kpension.analysis.explorer import Explorer
from kpension.analysis.group_equity.case import (
    Entrant,
    average_earners,
    average_income,
    chosen_member,
    declared_share,
    economy,
    flows,
    members,
    study_input,
    worth_frame,
    worth_table,
)
from kpension.analysis.group_equity.parameters import Parameters
from kpension.analysis.group_equity.today import by_birth_year
from kpension.member.moneys_worth import private_annuity, worths
from kpension.parameters import Summary

_LAST_CHARTED_ENTRY = 2030


def summary(p: Parameters) -> Summary:
    """The chosen member by the study's method, then the chosen cohort's average earner today."""
    chosen = by_member_type(p).T[p.member_type]
    today = by_birth_year(p, [p.birth_year]).droplevel("birth_year").T["middle_income"]
    return {
        **{str(name): float(value) for name, value in chosen.items()},
        "today_benefit_ratio": float(today["ratio_2025"]),
        "today_internal_rate_of_return": float(today["return_2025"]),
        "reform_gain": float(today["reform_gain"]),
    }


def yearly_flows(p: Parameters) -> pd.DataFrame:
    """The chosen member's flows, undiscounted."""
    own = flows(p, chosen_member(p))
    columns = {"contributions": own.contributions, "benefits": own.benefits}
    return pd.DataFrame(columns, pd.Index(own.years, name="year"))


def by_member_type(p: Parameters) -> pd.DataFrame:
    """Table V-1."""
    return worth_table(p, members(p), "member_type")


def member_type_steps(p: Parameters) -> pd.DataFrame:
    """From the workplace member to the regional one, a difference at a time."""
    workplace, regional = members(p)["workplace"], members(p)["regional"]
    steps = {
        "workplace": workplace,
        "same_entry": replace(workplace, entry_year=regional.entry_year),
        "same_rates": replace(regional, income=workplace.income),
        "same_income": regional,
    }
    return worth_table(p, steps, "step")


def under_declaring(p: Parameters) -> pd.DataFrame:
    """A regional member on average income who declares less: alone, or with everyone else."""
    honest = replace(members(p)["regional"], income=average_income())
    less = replace(honest, income=declared_share() * honest.income)
    careers = {
        "declares_all": flows(p, honest),
        "declares_less": flows(p, less),
        "all_declare_less": flows(p, less, average=less.income),
    }
    return worth_frame(careers, economy(p), "declaration")


def by_income(p: Parameters) -> pd.DataFrame:
    """Table V-2, for the chosen type of member and year of entry."""
    incomes = study_input("incomes")
    classes = {name: replace(chosen_member(p), income=income) for name, income in incomes.items()}
    return worth_table(p, classes, "income_class")


def earnings_related_ratio(p: Parameters) -> float:
    """The benefit ratio of the B part alone: what one more won of contributions brings back."""
    own = flows(p, chosen_member(p), average=0.0)
    return worths([own], economy(p))[0].benefit_ratio


def against_private(p: Parameters) -> pd.DataFrame:
    """Table V-3: the regional member on average income."""
    national = flows(p, replace(members(p)["regional"], income=average_income()))
    interest = p.discount_rate + p.private_return_shift
    careers = {
        "national_pension": national,
        "private_annuity": private_annuity(national, interest),
    }
    return worth_frame(careers, economy(p), "plan")


def by_cohort(p: Parameters) -> pd.DataFrame:
    """Table V-4 for every year of entry: average earners of the chosen type."""
    years = range(study_input("cohorts")[0], _LAST_CHARTED_ENTRY + 1)
    return worth_table(p, average_earners(p, years), "entry_year")


def break_even_cohort(cohorts: pd.DataFrame) -> int | None:
    """The first year of entry in `by_cohort` that draws less than it pays."""
    losing = cohorts.index[cohorts["benefit_ratio"] < 1]
    return int(losing[0]) if len(losing) else None


def ratio_by_cohort_and_income(p: Parameters) -> pd.DataFrame:
    incomes = {
        "low_income": study_input("incomes")["low_income"],
        "chosen_income": p.monthly_income,
        "high_income": study_input("incomes")["high_income"],
    }
    grid = {
        (year, name): Entrant(p.member_type, year, income)
        for name, income in incomes.items()
        for year in study_input("cohorts")
    }
    ratios = worth_table(p, grid, "entry_year", "income_class")["benefit_ratio"]
    return ratios.unstack()[list(incomes)].rename_axis(columns=None)


EXPLORER = Explorer(
    controls={
        "monthly_income": (400_000, 842_000, 1_440_000, 2_000_000, 2_800_000),
        "discount_rate": (0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08),
        "law": ("1998", "2007", "2025"),
        "entry_year": (1988, 2018),
    },
    view=ratio_by_cohort_and_income,
    y="benefit_ratio",
    headlines=("benefit_ratio", "internal_rate_of_return", "net_benefit"),
)
