"""The input tables of Kim (2000). Each caller gets its own copy."""

from functools import cache
from typing import Any

import pandas as pd

from kpension.inputs.bundled import read_table, read_yaml


def bands() -> pd.DataFrame:
    return _table("bands").copy()


def staff() -> pd.DataFrame:
    return _table("staff").copy()


def economy() -> pd.DataFrame:
    """Rates as fractions. Each row holds until the next."""
    return _table("economy") / 100


def amounts() -> Any:
    return read_yaml("studies/kim2000/inputs/amounts.yml")


def fitted() -> Any:
    return read_yaml("studies/kim2000/inputs/fitted.yml")


@cache
def _table(name: str) -> pd.DataFrame:
    return read_table(f"studies/kim2000/inputs/{name}.csv", index_col=0).astype(float)
