"""Published figures of the civil-service, private-school and military pensions."""

from functools import cache
from typing import NamedTuple

from kpension.errors import refusal, unknown_name
from kpension.inputs.bundled import read_table

_UNITS = {"trillion won": 1e12, "per cent": 0.01}


class SchemeFigure(NamedTuple):
    """A value in won of its year, persons or as a fraction, and whether it is an `outturn`."""

    year: int
    value: float
    status: str


def scheme_figure(scheme: str, series: str, year: int | None = None) -> SchemeFigure:
    """A figure of `official/occupational_figures.csv`, by default the latest."""
    name = f"{scheme}/{series}"
    if name not in _figures():
        raise unknown_name("published figure", name, _figures())
    by_year = _figures()[name]
    if year is not None and year not in by_year:
        years = ", ".join(map(str, by_year))
        raise refusal("file.no_figure", name=name, year=year, years=years)
    return by_year[max(by_year) if year is None else year]


@cache
def _figures() -> dict[str, dict[int, SchemeFigure]]:
    figures: dict[str, dict[int, SchemeFigure]] = {}
    for row in read_table("official/occupational_figures.csv").to_dict("records"):
        value = row["value"] * _UNITS.get(row["unit"], 1)
        by_year = figures.setdefault(f"{row['scheme']}/{row['series']}", {})
        by_year[row["year"]] = SchemeFigure(row["year"], value, row["status"])
    return figures
