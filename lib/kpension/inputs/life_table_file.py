"""A life table from a user's file of probabilities, death rates or survivors."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import numpy as np

from kpension.actuarial.graduation import from_probabilities, from_rates, with_rising_tail
from kpension.actuarial.life_table import LifeTable, Sex
from kpension.arrays import FloatArray
from kpension.errors import refusal
from kpension.inputs.tables.crosstab import Figure
from kpension.inputs.tables.groups import CENTENARIAN, Groups, fit_together, one_series
from kpension.inputs.tables.numerals import is_missing, is_number
from kpension.inputs.tables.series import PEOPLE, Extract, by_province, extract
from kpension.inputs.tables.sheets import read_sheets
from kpension.messages import message
from kpension.text import Text
from kpension.values import quoted

# In order of preference. "mortality" (사망률) is used of probabilities and of rates alike.
MEASURES = ("probability", "rate", "survivors", "survival", "mortality")
_UNNAMED = ("value", None)
_YOUNGEST_END = 80
_SPARSE_FROM = 95  # so few are left that sources print blanks and zeros


@dataclass(frozen=True, eq=False)
class LifeTableReading:
    table: LifeTable
    measure: str
    groups: Groups
    warnings: list[Text]


def read_life_table(file: str | Path, sex: Sex, year: int | None) -> LifeTableReading:
    return life_table_of(extract(read_sheets(file), year), sex)


@lru_cache(maxsize=16)
def life_table_of(source: Extract, sex: Sex) -> LifeTableReading:
    by_measure = source.of(sex)
    usable = [name for name in (*MEASURES, *_UNNAMED) if _has_ages(by_measure.get(name, []))]
    if not usable:
        first = next(iter(by_measure.values()))[0]
        raise refusal("ages.no_measure", place=first.place, who=PEOPLE[sex])
    groups = fit_together(one_series(by_measure[usable[0]]), ragged_from=_SPARSE_FROM)
    named = usable[0]
    # One heading means one thing: if it closes at 1 for either sex, it heads probabilities.
    if named == "mortality" and any(_closes(of.get(named, [])) for of in source.figures.values()):
        named = "probability"
    measure, values = _values(named, groups)
    stated = one_series(by_measure.get("expectancy", []))
    expectancy = {ages.start: f for ages, f in stated.items() if not is_missing(f.text)}
    table = _graduate(measure, groups, values, expectancy)
    _check_plausible(table, groups, expectancy.get(0))
    if (usable[0], measure) == ("mortality", "rate") and len(groups) < 30 and table.q[90] > 0.3:
        raise refusal("ages.rates_or_probabilities", place=groups[0][1].place)
    warnings = source.choice(groups[0][1])
    # An abridged table sets age 0 apart, or says that its rates are central ones.
    listed = groups[-2][0].alone and len(groups) < 30
    if listed and measure == "rate" and (named == "mortality" or groups[0][0].stop != 1):
        warnings.append(_if_one_year(groups, values, table, sex))
    return LifeTableReading(table, measure, groups, warnings)


def _if_one_year(groups: Groups, rates: FloatArray, table: LifeTable, sex: Sex) -> Text:
    starts = [ages.start for ages, _ in groups]
    q = np.exp(np.interp(np.arange(starts[-1] + 1), starts, np.log(np.clip(rates, 1e-9, 0.99))))
    read, other = (own.expectancy(60) for own in (table, with_rising_tail(q)))
    return message("ages.one_year", read=read, other=other, who=PEOPLE[sex])


def resembles_life_table(figures: list[Figure]) -> bool:
    """Whether figures under no known heading rise with age or fall from a radix."""
    groups = fit_together(
        one_series(next(iter(by_province(figures).values()))), ragged_from=_SPARSE_FROM
    )
    values = np.array([figure.read(counted=True) for _, figure in groups])
    middle = values[len(values) // 4 : len(values) // 2]
    return _is_survivors(values) or bool(middle.size and values[-3:].max() > 5 * middle.max())


def _has_ages(figures: list[Figure]) -> bool:
    return any(figure.label.ages and not is_missing(figure.text) for figure in figures)


def _closes(figures: list[Figure]) -> bool:
    ended = [f for f in figures if f.label.ages and f.text.strip("0.,") and is_number(f.text)]
    oldest = max(ended, key=lambda figure: (figure.label.ages or (0,))[0], default=None)
    return bool(oldest and not oldest.label.per and re.fullmatch(r"1(?:[.,]0+)?", oldest.text))


def _last(values: FloatArray) -> float:
    """Zeros pad the column of the sex that dies out first."""
    return float(values[values > 0][-1]) if values.any() else 0.0


def _is_survivors(values: FloatArray) -> bool:
    from_radix = values[0] >= 1 and math.log10(values[0]).is_integer()
    return bool(from_radix and np.all(np.diff(values) <= 0))


def _values(named: str | None, groups: Groups) -> tuple[str, FloatArray]:
    """What the figures measure, and the figures as fractions (or as survivors)."""
    figures = [figure for _, figure in groups]
    if named == "survivors" or (named in _UNNAMED and _starts_at_radix(figures[0])):
        values = np.array([figure.read(counted=True) for figure in figures])
        if named or _is_survivors(values):
            return "survivors", values
    values = np.array([figure.read(1 / (figure.label.per or 1)) for figure in figures])
    if not figures[0].label.per and np.mean(values > 1) > 0.2:
        values = values / _unit_from_context(figures, values)
    if named == "survival":
        return "probability", 1 - _at_most_one(figures, values)
    if named == "probability" or (named != "rate" and _last(values) == 1):
        return "probability", _at_most_one(figures, values)
    if named in _UNNAMED:
        raise refusal("ages.no_heading", place=figures[0].place)
    for (ages, figure), value in zip(groups, values, strict=True):
        if value > 1 and ages.start < 90:
            raise refusal(
                "ages.rate_too_high", place=figure.place, cell=quoted(figure.text), age=ages.start
            )
    return "rate", values


def _starts_at_radix(figure: Figure) -> bool:
    return is_number(figure.text) and figure.text[0] == "1" and not figure.text[1:].strip("0,. '")


def _unit_from_context(figures: list[Figure], values: FloatArray) -> float:
    """The unit in a title, or that shown by a table which closes at exactly 1,000, say."""
    stated = {unit.per for unit in figures[0].table.units if unit.per}
    if len(stated) == 1:
        return stated.pop()
    return _last(values) if _last(values) in (1e2, 1e3, 1e4, 1e5) else 1.0


def _at_most_one(figures: list[Figure], values: FloatArray) -> FloatArray:
    if np.any(values > 1):
        figure = figures[int(np.argmax(values > 1))]
        raise refusal("ages.above_one", place=figure.place, cell=quoted(figure.text))
    return values


def _from_survivors(groups: Groups, alive: FloatArray) -> FloatArray:
    rises = np.append(alive[0] == 0, np.diff(alive) > 0)
    if rises.any():
        ages, figure = groups[int(np.argmax(rises))]
        raise refusal(
            "ages.survivors_rise", place=figure.place, age=ages.start, cell=quoted(figure.text)
        )
    alive = alive[alive > 0]
    return np.asarray(1 - np.append(alive[1:], 0) / alive)


def _graduate(
    measure: str, groups: Groups, values: FloatArray, expectancy: dict[int, Figure]
) -> LifeTable:
    if measure == "survivors":
        values = _from_survivors(groups, values)
    # The table proper ends at the open group, at certain death, or where the figures give out.
    edges = [0]
    for (ages, _), value in zip(groups, values, strict=False):
        certain = measure != "rate" and value == 1
        if ages.stop is None or certain or (value == 0 and ages.start >= _SPARSE_FROM):
            break
        edges.append(ages.stop)
    count = len(edges) - 1
    ages, figure = groups[min(count, len(groups) - 1)]
    older = values[count + 1 :]
    if measure != "rate" and edges[-1] < _SPARSE_FROM and np.any((older > 0) & (older < 1)):
        raise refusal("ages.certain_death", place=figure.place, age=ages.start)
    if edges[-1] < _YOUNGEST_END:
        raise refusal("ages.table_ends", place=figure.place, age=ages.start, least=_YOUNGEST_END)
    open_rate = None
    if measure == "rate" and ages.stop is None and values[count] > 0:
        open_rate = float(values[count])
    elif edges[-1] < CENTENARIAN and edges[-1] in expectancy:
        open_rate = 1 / max(expectancy[edges[-1]].read(), 0.5)
    graduate = from_rates if measure == "rate" else from_probabilities
    return graduate(edges, np.minimum(values[:count], 5.0), open_rate)


def _check_plausible(table: LifeTable, groups: Groups, stated: Figure | None) -> None:
    """Catch figures that are valid one by one, but are not what their heading says."""
    place = groups[0][1].place
    at_birth = float(table.expectancy(0))
    if table.survival(0, CENTENARIAN) > 0.8 or at_birth < 10:
        raise refusal("ages.implausible", place=place, years=at_birth)
    oldest = groups[-2][0]
    if oldest.alone and oldest.stop != oldest.start + 1 and table.q[_SPARSE_FROM] < 0.08:
        raise refusal("ages.selected_ages", place=place)
    if stated and abs(stated.read() - at_birth) > 1:
        raise refusal(
            "ages.other_expectancy", place=stated.place, cell=quoted(stated.text), years=at_birth
        )
