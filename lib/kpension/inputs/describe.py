"""What a user's file was understood to be."""

from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from kpension.actuarial.life_table import SEXES
from kpension.errors import InputError, refusal
from kpension.inputs.earnings import Earnings, find_earnings
from kpension.inputs.life_table_file import MEASURES, life_table_of, resembles_life_table
from kpension.inputs.population_file import COUNTS, population_of
from kpension.inputs.tables.crosstab import read_crosstabs
from kpension.inputs.tables.groups import Groups
from kpension.inputs.tables.series import Extract, extract
from kpension.inputs.tables.sheets import Sheet, read_sheets
from kpension.messages import message, said
from kpension.text import Language, Text

_MOST_ROWS_LISTED = 30


def describe(file: str | Path, year: int | None = None, lang: Language = "en") -> dict[str, Any]:
    """Plain values, ready for JSON. `year` is the file's latest by default."""

    def plain(value: object) -> object:
        if isinstance(value, list):
            return list(map(plain, value))
        return said(value, lang) if isinstance(value, Text) else value

    return {name: plain(value) for name, value in _described(read_sheets(file), year).items()}


def _described(sheets: tuple[Sheet, ...], year: int | None) -> dict[str, Any]:
    try:
        if earnings := find_earnings(sheets):
            return _earnings(earnings, sheets[0], year)
    except InputError:
        if not _starts_at_birth(sheets):
            raise
    if not read_crosstabs(sheets):
        raise refusal("inspect.no_table", place=sheets[0].start)
    source = extract(sheets, year)
    return _life_table(source) if _is_life_table(source) else _population(source)


def _starts_at_birth(sheets: tuple[Sheet, ...]) -> bool:
    """A title or a sheet of notes may speak of incomes, but no career starts at age 0."""
    try:
        labels = [label for table in read_crosstabs(sheets) for label in table.labels()]
    except InputError:  # which would hide the fault in the earnings
        return False
    from_birth = any(label.ages and label.ages.start == 0 for label in labels)
    return from_birth and any(label.sex for label in labels)


def _is_life_table(source: Extract) -> bool:
    by_measure = source.of(next(iter(source.figures), "male"))
    if by_measure.keys() & {*MEASURES, "expectancy"}:
        return True
    unnamed = [f for f in by_measure.get("value") or by_measure.get(None, []) if f.label.ages]
    return by_measure.keys().isdisjoint(COUNTS) and bool(unnamed) and resembles_life_table(unnamed)


def _life_table(source: Extract) -> dict[str, Any]:
    readings = {sex: life_table_of(source, sex) for sex in SEXES if sex in source.figures}
    sex, first = next(iter(readings.items()))
    alone = message("inspect.one_sex", people=message(f"inspect.{sex}"))
    return {
        "kind": message("inspect.life_table"),
        "year": source.year,
        **{
            f"life_expectancy_{age}": {
                sex: float(reading.table.expectancy(age)) for sex, reading in readings.items()
            }
            for age in (0, 60)
        },
        "measure": message(f"inspect.{first.measure}"),
        **_provenance(source, first.groups),
        "warnings": list(first.warnings) + [alone] * (len(readings) == 1),
    }


def _population(source: Extract) -> dict[str, Any]:
    reading = population_of(source)
    return {
        "kind": message("inspect.population"),
        "year": source.year,
        "total": round(reading.people.total),
        "aged_65_plus": round(reading.people.aged(65)),
        "measure": message("inspect.persons"),
        **_provenance(source, reading.groups),
        **({"series": " + ".join(reading.provinces)} if len(reading.provinces) > 1 else {}),
        "warnings": list(reading.warnings),
    }


def _provenance(source: Extract, groups: Groups) -> dict[str, Any]:
    first, last = groups[0][1], groups[-1][0]
    end = f"{last.start}+" if last.stop is None else last.stop - 1
    single = all(ages.stop in (None, ages.start + 1) for ages, _ in groups)
    return {
        "years": list(source.years),
        "month": first.label.month,
        "ages": message("inspect.ages" if single else "inspect.groups", end=end, n=len(groups)),
        "series": " ".join(first.label.words) or None,
        "encoding": first.table.sheet.encoding,
        "rows_ignored": _listed(first.table.ignored),
    }


def _earnings(earnings: Earnings, sheet: Sheet, year: int | None) -> dict[str, Any]:
    years = sorted(set(earnings.years.tolist()))
    if year is not None and year not in years:
        raise refusal("inspect.no_year", file=sheet.file, year=year, first=years[0], last=years[-1])
    return {
        "kind": message("inspect.earnings"),
        "year": year or years[-1],
        "months": len(earnings),
        "first_month": f"{earnings.years[0]}-{earnings.months[0]:02}",
        "last_month": f"{earnings.years[-1]}-{earnings.months[-1]:02}",
        "mean_monthly_income": float(earnings.incomes.mean()),
        "months_by_kind": dict(Counter(filter(None, earnings.kinds))),
        "unpaid_months": earnings.unpaid_months,
        "exempt_months": earnings.exempt_months,
        "refunded_months": earnings.refunded_months,
        "bought_back_months": earnings.bought_back_months,
        "stated_total_months": earnings.stated_total,
        "measure": message(f"inspect.{earnings.basis or 'monthly'}"),
        "years": years,
        "encoding": sheet.encoding,
        "rows_ignored": _listed(earnings.ignored_rows),
        "ignored": list(earnings.ignored),
        "warnings": list(earnings.warnings),
    }


def _listed(rows: Iterable[int]) -> list[int]:
    return sorted(filter(None, rows))[:_MOST_ROWS_LISTED]
