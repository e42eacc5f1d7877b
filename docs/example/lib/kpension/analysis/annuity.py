"""What a life annuity is worth, by the age at which it starts."""

from dataclasses import dataclass

import pandas as pd

from kpension import parameters as declare
from kpension.actuarial.annuities import life_annuity
from kpension.analysis.explorer import Explorer
from kpension.inputs.demography import life_table
from kpension.parameters import Summary

AGES = range(60, 71)


@dataclass(frozen=True, kw_only=True)
class Parameters(declare.ParameterSet):
    """Each has a default, a range and a label in both languages."""

    age: int = declare.integer(65, 60, 70, unit="age", ko="수급 개시 연령", en="Starting age")
    discount_rate: float = declare.rate(
        0.025, 0.0, 0.08, ko="할인율(실질)", en="Real discount rate"
    )
    table_year: int = declare.integer(
        2023, 2000, 2050, unit="year", ko="생명표 연도", en="Life table"
    )


def by_age(p: Parameters) -> pd.DataFrame:
    """The names of the index and the columns are terms in the chapter's labels."""
    values = {
        sex: life_annuity(life_table(sex, p.table_year), AGES, p.discount_rate)
        for sex in ("male", "female")
    }
    return pd.DataFrame(values, pd.Index(AGES, name="age"))


def summary(p: Parameters) -> Summary:
    """`summary.json`, and a row of a sweep."""
    return {"annuity": float(by_age(p)["female"][p.age])}


TABLES = {"by_age": by_age}
EXPLORER = Explorer(
    controls={"discount_rate": (0.01, 0.02, 0.025, 0.03, 0.04)},
    view=by_age,
    y="annuity",
    headlines=("annuity",),  # results that the explorer and a sweep's chart show
)
