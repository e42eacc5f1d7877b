"""Cited rules, rules that change in steps, and amendments to a body of rules."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import FloatArray, IntArray
from kpension.errors import InputError, refusal
from kpension.inputs.bundled import read_yaml
from kpension.messages import message, term

MONTHS_A_YEAR = 12


def month_number(date: int | str) -> int:
    """Count months from year zero: `2026` is its January and `"2026-07"` its July."""
    year, _, month = str(date).partition("-")
    return int(year) * MONTHS_A_YEAR + int(month or 1) - 1


def month_name(number: int) -> str:
    """Write a month number as `2026-07`."""
    year, month = divmod(int(number), MONTHS_A_YEAR)
    return f"{year}-{month + 1:02d}"


@dataclass(frozen=True)
class Rule:
    """One provision: a single `value`, or `steps` keyed by the month number each starts in.

    The keys of a rule by year of birth or by length of service are months too. Rules are equal
    when they provide the same, whatever they cite.
    """

    value: Any = None
    steps: Mapping[int, Any] = field(default_factory=dict)
    until: int | None = None
    unit: str = field(default="", compare=False)
    source: str = field(default="", compare=False)
    secondary: bool = field(default=False, compare=False)

    @classmethod
    def parse(cls, entry: Mapping[str, Any]) -> Self:
        return cls(
            value=entry.get("value"),
            steps={month_number(date): step for date, step in entry.get("steps", {}).items()},
            until=month_number(entry["until"]) if "until" in entry else None,
            unit=entry["unit"],
            source=entry["source"],
            secondary=entry.get("secondary", False),
        )

    def amended(self, change: "Rule") -> "Rule":
        """Keep the steps before the change begins, and take the rest from it."""
        if not change.steps:
            return change
        begins = min(change.steps)
        kept = {start: step for start, step in self.steps.items() if start < begins}
        return replace(
            change,
            steps={**kept, **change.steps},
            source=f"{self.source}; {change.source}",
            secondary=self.secondary or change.secondary,
        )


@dataclass(frozen=True, eq=False)
class Statute:
    """A scheme's rules in one version of its law. What it does not record, it refuses."""

    scheme: str
    version: str
    rules: Mapping[str, Rule] = field(repr=False)

    def has(self, name: str) -> bool:
        return name in self.rules

    def rule(self, name: str) -> Rule:
        if name not in self.rules:
            raise self._lacking("law.no_rule", name)
        return self.rules[name]

    def first_month(self, name: str) -> int:
        """The month number of a rule's first step."""
        return min(self.rule(name).steps)

    def covers(self, name: str, months: IntArray) -> np.typing.NDArray[np.bool_]:
        """Whether a rule has a step for each month number."""
        return _covers(self.rule(name), months)

    def amended(self, changes: Mapping[str, Rule]) -> Self:
        """Apply changes to the rules, keeping the version's name."""
        merged = {
            name: self.rules[name].amended(change) if name in self.rules else change
            for name, change in changes.items()
        }
        return replace(self, rules={**self.rules, **merged})

    def step(self, name: str, year: int) -> Any:
        """The step of a rule, of any type, in force at the start of a year."""
        steps = self.rule(name).steps
        return steps[sorted(steps)[int(self._positions(name, np.asarray(month_number(year))))]]

    def lookup(self, name: str, year: ArrayLike, month: ArrayLike = 1) -> FloatArray:
        """A numeric rule in each year and month."""
        months = np.floor(np.asarray(year) * MONTHS_A_YEAR + np.asarray(month) - 1)
        steps = self.rule(name).steps
        values = np.array([steps[start] for start in sorted(steps)], dtype=float)
        return np.asarray(values[self._positions(name, months.astype(np.int64))])

    def yearly_mean(self, name: str, year: ArrayLike) -> FloatArray:
        """A numeric rule averaged over the months of each year in which it applies."""
        rule = self.rule(name)
        months = np.asarray(year, dtype=np.int64)[..., None] * MONTHS_A_YEAR
        months = months + np.arange(MONTHS_A_YEAR)
        covered = _covers(rule, months)
        # A year with no covered month keeps its own months, so that the look-up refuses it.
        counted = covered | ~covered.any(axis=-1, keepdims=True)
        values = self.lookup(name, 0, np.where(counted, months, min(rule.steps)) + 1)
        # Averaging departures from one month keeps a rate that is level all year exact.
        level = np.max(values, axis=-1, where=counted, initial=0.0)
        return np.asarray(level + np.mean(values - level[..., None], axis=-1, where=counted))

    def _lacking(self, key: str, name: str, **dates: str) -> InputError:
        law = term("current") if self.version == "current" else message("law.of", year=self.version)
        rule = term(name.replace("_", " "))
        return refusal(key, law=law, scheme=term(self.scheme), rule=rule, **dates)

    def _positions(self, name: str, months: IntArray) -> IntArray:
        rule = self.rule(name)
        outside = ~_covers(rule, months)
        if outside.any():
            month, first = month_name(int(months[outside].flat[0])), month_name(min(rule.steps))
            if rule.until is None:
                raise self._lacking("law.too_soon", name, month=month, first=first)
            last = month_name(rule.until)
            raise self._lacking("law.outside", name, month=month, first=first, last=last)
        return np.asarray(np.searchsorted(sorted(rule.steps), months, side="right") - 1)


def read_rules(path: str) -> dict[str, Rule]:
    """Read the rules of one file under `data/law/`."""
    return {name: Rule.parse(entry) for name, entry in read_yaml(f"law/{path}")["rules"].items()}


def _covers(rule: Rule, months: IntArray) -> np.typing.NDArray[np.bool_]:
    last = np.inf if rule.until is None else rule.until
    return np.asarray((months >= min(rule.steps)) & (months <= last))
