"""The income profiles and life table of Shin, Son and Lee (2014)."""

from functools import cache

import numpy as np
import pandas as pd

from kpension.actuarial.life_table import SEXES, LifeTable, Sex
from kpension.inputs.bundled import read_table, read_yaml

FIRST_AGE = 20


@cache
def life_table(sex: Sex) -> LifeTable:
    """The table of 2012. It is printed from 60, so it serves only from that age."""
    rates = read_table("studies/shin2014/inputs/mortality.csv")
    return LifeTable(np.append(np.zeros(rates["age"].iloc[0]), rates[sex]))


def income_index(young: float | None = None) -> pd.DataFrame:
    """Income over the mean of all members, by age from 20 to 59: `total`, `male` and `female`.

    The study's table starts at 25. Younger ages take `young`, or else the fitted constants.
    """
    return _income_index(young).copy()


@cache
def _income_index(young: float | None) -> pd.DataFrame:
    table = read_table("studies/shin2014/inputs/income_index.csv", index_col="age")
    fitted = read_yaml("studies/shin2014/inputs/fitted.yml")["young_income_index"]
    levels: dict[str, float] = {sex: fitted[sex] if young is None else young for sex in SEXES}
    levels["total"] = sum(levels.values()) / len(levels)
    return table.reindex(pd.RangeIndex(FIRST_AGE, table.index[-1] + 1, name="age")).fillna(levels)
