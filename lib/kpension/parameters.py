"""Declaring a chapter's parameters once, with type, unit, range and labels.

Validation, `kpension params`, each notebook's first cell and the tables in the book and the
manual all come from these declarations.
"""

import dataclasses
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, Self

from kpension import values as reading
from kpension.errors import InputError, refusal, refusals_of, unknown_name
from kpension.messages import joined, message
from kpension.spells import parse_spells, spells_text
from kpension.text import Text

Kind = Literal["number", "integer", "choice", "flag", "file", "schedule", "year_list", "spells"]
Schedule = tuple[tuple[int, float], ...]
Summary = dict[str, float | int | None]
_MOST_YEARS = 30


@dataclass(frozen=True)
class Parameter:
    kind: Kind
    unit: str
    label: Text
    default: Any
    low: float = 0
    high: float = 0
    choices: tuple[str, ...] = ()
    years: tuple[int, int] = (0, 0)
    or_list_of: int = 0  # a number that may also be given as this many

    def parse(self, value: object) -> Any:
        """The value in its own type, or an `InputError`."""
        if self.default is None and str(value).strip().lower() in ("", "none", "null", "~"):
            return None
        match self.kind:
            case "flag":
                return reading.parse_flag(value)
            case "choice":
                return reading.parse_choice(value, self.choices)
            case "file":
                return self._file(value)
            case "schedule":
                return self._schedule(value)
            case "year_list":
                return self._year_list(value)
            case "spells":
                return self._spells(value)
        return self._numbers(value) if self.or_list_of else self._number(value)

    def typed(self, value: object) -> str:
        """The value as one would type it after `-p`."""
        if isinstance(value, tuple) and self.kind != "schedule":
            return ",".join(map(self.typed, value))
        if isinstance(value, tuple):
            return ",".join(f"{year}:{self.typed(level)}" for year, level in value)
        if value is None or isinstance(value, bool):
            return str(value).lower()
        if not isinstance(value, int | float):
            return str(value)
        return f"{value * 100:.12g}%" if self.unit in ("rate", "shift") else f"{value:.15g}"

    @property
    def allowed(self) -> str:
        return self.range_words.en

    @property
    def range_words(self) -> Text:
        span = message("allowed.span", low=self.typed(self.low), high=self.typed(self.high))
        if self.kind in ("choice", "flag", "file"):
            file = [message("allowed.file")] * (self.kind == "file")
            return joined(("true", "false") if self.kind == "flag" else [*self.choices, *file])
        if self.kind in ("schedule", "year_list", "spells"):
            return message(f"allowed.{self.kind}", span=span, years=self.years)
        return message("allowed.list", span=span, n=self.or_list_of) if self.or_list_of else span

    def looks_mistyped(self, value: object) -> bool:
        """An amount that is likelier in 만 원, or a shift that is likelier in points."""
        if self.unit == "won" and isinstance(value, float):
            return 0 < value < min(max(self.high / 1e4, 1e4), 2e5)
        return self.unit == "shift" and isinstance(value, float) and abs(value) >= 0.1

    def _file(self, value: object) -> str | Path:
        if isinstance(value, str | int) and (word := reading.named_choice(value, self.choices)):
            return word
        try:
            return reading.parse_file(value)
        except InputError as error:
            if not self.choices:
                raise
            raise refusal("value.or_named", error=error, names=joined(self.choices)) from None

    def _number(self, value: object) -> float:
        number = reading.parse_number(value, self.unit)
        # Sums such as 0.1 + 0.05 must not fall off the end of a range.
        if not self.low <= round(number, 12) <= self.high:
            mend, low, high = message("value.in_range"), self.typed(self.low), self.typed(self.high)
            bare = "%" not in str(value) and self.unit in ("rate", "shift")
            if bare and self.low <= number / 100 <= self.high:
                mend = message("value.a_fraction", number=number, fraction=number / 100)
            for name, power in (("조", 12), ("억", 8), ("만", 4)) if self.unit == "won" else ():
                if self.low <= number * 10**power <= self.high:
                    mend = message("value.in_won", number=number, name=name, power=power)
            raise refusal("value.out_of_range", value=value, low=low, high=high, mend=mend)
        if self.kind != "integer":
            return number
        if not number.is_integer():
            raise refusal("value.not_whole", value=value, nearest=round(number))
        return int(number)

    def _numbers(self, value: object) -> float | tuple[float, ...]:
        items = re.split("[,;，、]", value.strip("[]() ")) if isinstance(value, str) else value
        numbers = tuple(map(self._number, items if isinstance(items, list | tuple) else [items]))
        if len(numbers) not in (1, self.or_list_of):
            raise refusal("value.list_length", count=len(numbers), wanted=self.or_list_of)
        return numbers if len(numbers) > 1 else numbers[0]

    def _schedule(self, value: object) -> Schedule:
        year = Parameter("integer", "year", self.label, 0, *self.years)
        pairs = reading.parse_pairs(value)
        steps = sorted((int(year.parse(when)), self._number(level)) for when, level in pairs)
        if not steps or len(dict(steps)) < len(steps):
            raise refusal("value.path_years")
        return tuple(steps)

    def _spells(self, value: object) -> str:
        spells = parse_spells(value, self._number)
        for month in (spells[0].first, spells[-1].last):
            Parameter("integer", "year", self.label, 0, *self.years).parse(month // 12)
        return spells_text(spells)

    def _year_list(self, value: object) -> tuple[int, ...] | None:
        year = Parameter("integer", "year", self.label, 0, self.low, self.high)
        items = value if isinstance(value, list | tuple) else [value]
        words = (
            word for item in items for word in re.split(r"[,;·，、\s]+", str(item).strip("[]()"))
        )
        # Twins share a year, so repeats stay.
        if len(years := sorted(year.parse(word) for word in words if word)) > _MOST_YEARS:
            raise refusal("value.too_many_years", count=len(years), most=_MOST_YEARS)
        return tuple(years) or None


@dataclass(frozen=True, kw_only=True)
class ParameterSet:
    """A chapter's parameters. An instance is always parsed and valid."""

    def __post_init__(self) -> None:
        for name, parameter in self.declared().items():
            value = getattr(self, name)
            if value is not parameter.default:
                with refusals_of(name):
                    object.__setattr__(self, name, parameter.parse(value))
        self.check()

    def check(self) -> None:
        """Refuse combinations that have no meaning, and files that cannot be read."""

    def notices(self) -> list[Text]:
        """What the user must be told of values that were accepted, but not taken as given."""
        found = []
        for name, value in self.differences().items():
            if (own := self.declared()[name]).looks_mistyped(value):
                key = "value.small_amount" if own.unit == "won" else "value.large_shift"
                meant = reading.in_myriads(value)
                found.append(message(key, name=self.named(name), value=value, meant=meant))
        return found

    def named(self, name: str) -> Text:
        """A parameter as a notice calls it."""
        return Text(f"'{self.declared()[name].label.ko}'({name})", name)

    @classmethod
    def declared(cls) -> dict[str, Parameter]:
        return {item.name: item.metadata["parameter"] for item in dataclasses.fields(cls)}

    @classmethod
    def of(cls, values: Mapping[str, object]) -> Self:
        """From names that a user gave, which may be misspelt."""
        declared = cls.declared()
        for name in values:
            if name not in declared:
                raise unknown_name("parameter", name, declared)
        return cls(**values)

    def changed(self, **values: object) -> Self:
        return self.of(self.values() | values)

    def values(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in self.declared()}

    def differences(self) -> dict[str, Any]:
        """The values that are not the defaults."""
        declared = self.declared()
        return {k: value for k, value in self.values().items() if value != declared[k].default}


def plain(value: object) -> Any:
    """A parsed value in the types that JSON and YAML hold."""
    if isinstance(value, tuple) and all(isinstance(item, int | float) for item in value):
        return list(value)
    if isinstance(value, tuple):
        return {str(year): level for year, level in value}
    return value.as_posix() if isinstance(value, Path) else value


def field_of(parameter: Parameter) -> Any:
    return field(default=parameter.default, metadata={"parameter": parameter})


def number(
    default: float | None, low: float, high: float, *, ko: str, en: str, unit: str = "number"
) -> Any:
    return field_of(Parameter("number", unit, Text(ko, en), default, low, high))


def rate(default: float | None, low: float, high: float, *, ko: str, en: str) -> Any:
    """A fraction, shown in percent."""
    return number(default, low, high, ko=ko, en=en, unit="rate")


def rate_or_rates(count: int, low: float, high: float, *, ko: str, en: str) -> Any:
    """One rate, or `count` of them in order: `float | tuple[float, ...] | None`."""
    return field_of(Parameter("number", "rate", Text(ko, en), None, low, high, or_list_of=count))


def shift(default: float | None, low: float, high: float, *, ko: str, en: str) -> Any:
    """A change in a rate: 0.01 is one percentage point."""
    return number(default, low, high, ko=ko, en=en, unit="shift")


def money(default: float | None, low: float, high: float, *, ko: str, en: str) -> Any:
    return number(default, low, high, ko=ko, en=en, unit="won")


def integer(
    default: int | None,
    low: int,
    high: int,
    *,
    ko: str,
    en: str,
    unit: Literal["year", "years", "age", "month", "months", "count"] = "count",
) -> Any:
    return field_of(Parameter("integer", unit, Text(ko, en), default, low, high))


def choice(default: str | None, choices: Sequence[str], *, ko: str, en: str) -> Any:
    """One of several words. Each needs a term in the chapter's labels."""
    return field_of(Parameter("choice", "", Text(ko, en), default, choices=tuple(choices)))


def flag(default: bool, *, ko: str, en: str) -> Any:
    return field_of(Parameter("flag", "", Text(ko, en), default))


def file(*, ko: str, en: str, or_named: Sequence[str] = ()) -> Any:
    """A user's file: `Path | None`. `or_named` are words for bundled figures."""
    return field_of(Parameter("file", "", Text(ko, en), None, choices=tuple(or_named)))


def schedule(
    low: float, high: float, *, years: tuple[int, int], ko: str, en: str, unit: str = "rate"
) -> Any:
    """A time path: `Schedule | None`. Each value holds from its year until the next."""
    return field_of(Parameter("schedule", unit, Text(ko, en), None, low, high, years=years))


def spells(low: float, high: float, *, years: tuple[int, int], ko: str, en: str) -> Any:
    """Periods with their pay: `str | None`, in the form that `spells.parse_spells` reads."""
    return field_of(Parameter("spells", "won", Text(ko, en), None, low, high, years=years))


def year_list(low: int, high: int, *, ko: str, en: str) -> Any:
    """Calendar years, in order: `tuple[int, ...] | None`."""
    return field_of(Parameter("year_list", "year", Text(ko, en), None, low, high))
