"""Consumer prices, for putting money of different years side by side."""

import pandas as pd

from kpension.errors import refusal
from kpension.inputs.bundled import read_table


def price_index(base_year: int) -> "pd.Series[float]":
    """The consumer price index by year, 1 in `base_year`. Divide by it for that year's prices."""
    inflation = read_table("official/cpi_gdp.csv", index_col="year")["cpi_inflation_pct"]
    if base_year not in inflation.index:
        first, last = inflation.index[[0, -1]]
        raise refusal("file.no_prices", year=base_year, first=first, last=last)
    index = (1.0 + inflation / 100.0).cumprod()
    return (index / float(index[base_year])).rename("price_index")
