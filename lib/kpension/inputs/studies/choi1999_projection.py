"""The assumptions of Choi and Cho's (1999) projection, laid out by year."""

from collections.abc import Mapping
from functools import cache

import numpy as np
import pandas as pd

from kpension.actuarial.graduation import LAST_AGE, split_groups
from kpension.arrays import FloatArray, IntArray
from kpension.inputs.bundled import read_table, study_inputs

BASE_YEAR, HORIZON = 1999, 2080
RUN_OFF = 100  # years past the horizon, so that the cohorts alive then are valued to their end
YEARS = np.arange(BASE_YEAR, HORIZON + RUN_OFF + 1)
REPORTED = HORIZON - BASE_YEAR + 1
DECADES = list(range(2000, HORIZON + 1, 10))
AGES = np.arange(LAST_AGE + 1)
GROUPS = ("workplace", "urban", "rural")

assumed = study_inputs("choi1999", "projection")


def line(points: Mapping[int, float], years: IntArray = YEARS) -> FloatArray:
    """A path through the given years, level before the first and after the last."""
    return np.interp(years, list(points), list(points.values()))


def by_group(name: str) -> FloatArray:
    return np.array([assumed(name)[group] for group in GROUPS], dtype=float)


def women_per_man() -> float:
    """Among the members of 1999."""
    men, women = by_group("members_1999").sum(axis=0)
    return round(float(women / men), 3)


def pension_ages(final_age: int) -> IntArray:
    """The study's timetable, stopped at or carried on to `final_age`."""
    rule = assumed("pension_age")
    steps = np.maximum((YEARS - rule["first_rise"]) // rule["years_between"] + 1, 0)
    return np.asarray(np.minimum(rule["initial"] + steps, final_age))


@cache
def member_totals() -> FloatArray:
    """Members by (group, year), to the horizon."""
    printed = _head_counts()[[f"members_{group}" for group in GROUPS]].to_numpy().T
    return _smooth(by_group("members_1999").sum(axis=1), printed)


def pensioner_totals(kind: str) -> FloatArray:
    """Pensioners of one kind by (group, year), each group having the same mix of kinds."""
    counts = _head_counts()
    groups = counts[[f"pensioners_{group}" for group in GROUPS]].to_numpy().T
    share = counts[kind].to_numpy() / groups.sum(axis=0)
    return _smooth(by_group("pensioners_1999").sum(axis=1) * share[0], groups * share)


@cache
def replacement_rates() -> FloatArray:
    """New old-age pensions over the average wage, by (group, year, sex)."""
    return _by_group_and_sex("replacement_rates") / 100


@cache
def service_years() -> FloatArray:
    """Average service at retirement, by (group, year, sex)."""
    return _by_group_and_sex("service_years")


@cache
def wage_by_age() -> FloatArray:
    """Relative earnings by (sex, age). The study prints none, so they are those of 2012."""
    index = read_table("studies/shin2014/inputs/income_index.csv")
    return np.stack([np.interp(AGES, index["age"], index[sex]) for sex in ("male", "female")])


def _smooth(first: FloatArray, by_decade: FloatArray) -> FloatArray:
    """Yearly figures through the printed ones, with no kink and no overshoot."""
    rows = []
    for start, printed in zip(first, by_decade, strict=True):
        change = np.diff(printed)
        yearly = split_groups(DECADES, np.maximum(change, 0.0))
        yearly -= split_groups(DECADES, np.maximum(-change, 0.0))
        rows.append(np.concatenate([[start, printed[0]], printed[0] + np.cumsum(yearly)]))
    return np.stack(rows)


@cache
def _head_counts() -> pd.DataFrame:
    return read_table("studies/choi1999/inputs/head_counts.csv", index_col="year") * 1000.0


def _by_group_and_sex(name: str) -> FloatArray:
    """Lines between the printed years. The first of them runs back to the base year."""
    table = read_table(f"studies/choi1999/inputs/{name}.csv", index_col="year")
    years, values = table.index.to_numpy(), table.to_numpy()
    slope = (values[1] - values[0]) / (years[1] - years[0])
    paths = np.stack([np.interp(YEARS, years, column) for column in values.T], axis=-1)
    paths += np.minimum(YEARS - years[0], 0)[:, None] * slope
    return np.swapaxes(paths.reshape(len(YEARS), len(GROUPS), 2), 0, 1)
