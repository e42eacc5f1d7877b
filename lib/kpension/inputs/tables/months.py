"""Calendar months as people spell them. A month is counted as 12 x year + (month - 1)."""

import datetime
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from kpension.errors import refusal
from kpension.inputs.tables.rows import Location
from kpension.values import quoted

_NAMES = (
    *("january", "february", "march", "april", "may", "june", "july"),
    *("august", "september", "october", "november", "december"),
)
_Y = r"(?P<year>19[5-9]\d|20\d\d|21[0-4]\d)"
_M, _D = r"(?P<month>\d\d?)", r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_NAME = r"(?P<name>[a-z]{3,9})\.?"
_GAP = r"(?: ?[-./,] ?| )"
_TIME = r"(?:[ t]\d\d?:\d\d(?::\d\d)?)?"
_FORMS = tuple(
    re.compile(form, re.ASCII)
    for form in (
        rf"{_Y}(?:년 ?|m|{_GAP}){_M}(?: ?월)?(?:{_GAP}?(?<!\d){_D}일?)?\.?{_TIME}",
        rf"{_Y}(?P<month>\d\d)(?P<day>\d\d)?(?:\.0)?",
        rf"{_M}{_GAP}{_Y}",
        rf"(?:{_D}{_GAP})?{_NAME}{_GAP}?{_Y}",
        rf"{_NAME}{_GAP}?{_D}{_GAP}{_Y}",
        rf"{_Y}{_GAP}?{_NAME}",
        rf"(?:{_D}-)?{_NAME}[- ]'?(?P<short>\d\d)",
        rf"'?(?P<short>\d\d)년 ?{_M} ?월",
    )
)
_YEAR = re.compile(rf"{_Y}(?:\.0| ?년도?)?", re.ASCII)
_DAY_AND_MONTH = re.compile(rf"(\d\d?)[-./](\d\d?)[-./]{_Y}{_TIME}", re.ASCII)
_SERIAL = re.compile(r"[3-7]\d{4}(?:\.0)?", re.ASCII)
_SPREADSHEET_EPOCH = datetime.date(1899, 12, 30)
_FIRST_SHORT_YEAR = 1980


class Span(NamedTuple):
    """Months, with the days in them where the dates give any."""

    first: int
    last: int
    first_day: int | None = None
    last_day: int | None = None


def spell(month: int) -> str:
    return f"{month // 12}-{month % 12 + 1:02}"


def is_years(cell: str) -> bool:
    """A year or a range of years, with no month."""
    parts = re.split(r" ?(?:~|-|to|부터) ?", cell.removesuffix("까지"))
    return all(_YEAR.fullmatch(part.strip()) for part in parts)


def month_of_year(cell: str) -> int | None:
    """1 to 12, from `3`, `3월` or `March`."""
    text = cell.lower().removesuffix(".0").rstrip(". 월")
    if re.fullmatch(r"0?[1-9]|1[0-2]", text):
        return int(text)
    named = (i for i, name in enumerate(_NAMES, 1) if len(text) > 2 and name.startswith(text))
    return next(named, None)


@dataclass(frozen=True)
class Calendar:
    """What a file's other dates reveal about those that could be read in two ways."""

    day_first: bool | None
    point_one: int | None  # the month of 2020.1: a spreadsheet drops the 0 of 2020.10

    @classmethod
    def of(cls, cells: Iterable[str], *, workbook: bool) -> "Calendar":
        ends = [end for cell in cells for end in re.split(r" ?~ ?| - | to ", cell[:80])]
        dates = [match for end in ends if (match := _DAY_AND_MONTH.fullmatch(end))]
        day_first, month_first = (any(int(date[i]) > 12 for date in dates) for i in (1, 2))
        decimals = {end[5:] for end in ends if re.fullmatch(r"\d{4}\.\d\d?", end)}
        padded = any(part.startswith("0") and part != "0" for part in decimals)
        unpadded = "10" in decimals or (not workbook and bool(decimals & set("23456789")))
        return cls(
            day_first if day_first != month_first else None,
            None if padded == unpadded else 10 if padded else 1,
        )

    def span(self, cell: str, place: Location) -> Span | None:
        """The first and last month of a month, a year or a range; None if it is none of these."""
        text = cell.lower().removesuffix("까지").strip()
        if len(text) > 80:
            return None
        if single := self._single(text, place):
            return single
        for dash in re.finditer(r"~|-| to |부터", text):
            first = self._single(text[: dash.start()].strip(), place)
            last = first and self._single(text[dash.end() :].strip(), place)
            if first and last:
                return Span(first.first, last.last, first.first_day, last.last_day)
        return None

    def _single(self, text: str, place: Location) -> Span | None:
        if match := _YEAR.fullmatch(text):
            return Span(12 * int(match["year"]), 12 * int(match["year"]) + 11)
        year, month, day = self._date(text, place)
        if not month or month > 12:
            return None
        return Span(12 * year + month - 1, 12 * year + month - 1, day, day)

    def _date(self, text: str, place: Location) -> tuple[int, int | None, int | None]:
        if _SERIAL.fullmatch(text):
            date = _SPREADSHEET_EPOCH + datetime.timedelta(days=float(text))
            return date.year, date.month, date.day
        if re.fullmatch(rf"{_Y}\.1", text):
            if self.point_one is None:
                raise refusal("file.january_or_october", place=place, cell=quoted(text))
            return int(text[:4]), self.point_one, None
        if match := _DAY_AND_MONTH.fullmatch(text):
            if self.day_first is None and int(match[1]) != int(match[2]):
                raise refusal("file.day_or_month", place=place, cell=quoted(text))
            in_order = match.group(2, 1) if self.day_first else match.group(1, 2)
            return int(match["year"]), int(in_order[0]), int(in_order[1])
        for form in _FORMS:
            if match := form.fullmatch(text):
                parts = match.groupdict()
                year = int(parts.get("year") or parts["short"])
                if year < 100:
                    year = _FIRST_SHORT_YEAR + (year - _FIRST_SHORT_YEAR) % 100
                month = month_of_year(parts.get("name") or parts["month"])
                return year, month, int(parts.get("day") or 0) or None
        return 0, None, None
