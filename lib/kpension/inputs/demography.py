"""Life tables, population and fertility: the bundled UN figures, or a user's own file.

Every array runs by single age from 0 to `graduation.LAST_AGE`.
"""

from pathlib import Path

from kpension.actuarial.headcount import Headcount
from kpension.actuarial.life_table import SEXES, LifeTable, Sex
from kpension.arrays import FloatArray
from kpension.errors import refusal
from kpension.inputs import un_figures
from kpension.text import Text


def life_table(sex: Sex, year: int | None, file: str | Path | None = None) -> LifeTable:
    """The period life table of `year`.

    With a file, None means its latest year, and a file that names no year serves any year.
    """
    if sex not in SEXES:
        raise refusal("file.unknown_sex", sex=sex)
    if file is None:
        return un_figures.life_table(sex, _required(year))
    from kpension.inputs.life_table_file import read_life_table

    return read_life_table(file, sex, year).table


def population(year: int | None, file: str | Path | None = None) -> Headcount:
    """The mid-year population. `year` works as for `life_table`."""
    if file is None:
        return un_figures.population(_required(year))
    from kpension.inputs.population_file import read_population

    return read_population(file, year).people


def populations(file: str | Path, first: int, last: int) -> tuple[Headcount, ...]:
    """Each year from `first` to `last` that a file holds."""
    from kpension.inputs.population_file import read_populations

    return read_populations(file, first, last)


def population_years(file: str | Path) -> tuple[int, ...]:
    from kpension.inputs.population_file import years_in

    return years_in(file)


def population_warnings(file: str | Path, year: int | None) -> list[Text]:
    """What was assumed in reading a population file."""
    from kpension.inputs.population_file import read_population

    return list(read_population(file, year).warnings)


def fertility_shape(year: int) -> FloatArray:
    """Each age's share of the total fertility rate; the shares add up to 1."""
    return un_figures.fertility_shape(year)


def _required(year: int | None) -> int:
    if year is None:
        raise refusal("file.un_needs_year", first=un_figures.FIRST_YEAR, last=un_figures.LAST_YEAR)
    return year
