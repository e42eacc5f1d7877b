"""The life table: probabilities of death by single age, closed by certain death."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import FloatArray, brief

Sex = Literal["male", "female"]
SEXES: tuple[Sex, Sex] = ("male", "female")


@dataclass(frozen=True, eq=False)
class LifeTable:
    """`q[x]` is the chance that someone aged exactly x dies within a year; the last is 1.

    Ages may be arrays and fractional. Deaths fall evenly within each year of age, and anyone
    older than the last age is treated as being of that age.
    """

    q: FloatArray

    __repr__ = brief

    def __post_init__(self) -> None:
        q = np.array(self.q, dtype=float)
        if q.ndim != 1 or q.size == 0 or not np.all((q >= 0) & (q <= 1)):
            raise ValueError("q must be one probability, from 0 to 1, for each age from 0")
        if q[-1] != 1 or np.any(q[:-1] == 1):
            raise ValueError("q must be 1 at the last age, and only there; see LifeTable.closed")
        q.flags.writeable = False
        object.__setattr__(self, "q", q)

    @classmethod
    def closed(cls, q: ArrayLike) -> "LifeTable":
        """End `q` at its first certain death, adding one after the last age if it has none."""
        padded = np.append(np.asarray(q, dtype=float), 1.0)
        return cls(padded[: np.argmax(padded == 1) + 1])

    @property
    def last_age(self) -> int:
        return len(self.q) - 1

    @cached_property
    def survivors(self) -> FloatArray:
        """The share of births alive at each exact age: one longer than `q`, from 1 to 0."""
        alive = np.append(1.0, np.cumprod(1 - self.q))
        alive.flags.writeable = False
        return alive

    def survival(self, age: ArrayLike, years: ArrayLike) -> FloatArray:
        """The chance that someone of `age` lives `years` more."""
        start = self._within(age)
        return self._alive(start + np.asarray(years, dtype=float)) / self._alive(start)

    def expectancy(self, age: ArrayLike = 0) -> FloatArray:
        """The complete expectation of life at `age`, in years."""
        start = self._within(age)
        birthday = np.floor(start).astype(int) + 1
        lived = (self.survivors[:-1] + self.survivors[1:]) / 2
        lived_after = np.append(np.cumsum(lived[::-1])[::-1], 0.0)
        alive = self._alive(start)
        until_birthday = (birthday - start) * (alive + self.survivors[birthday]) / 2
        expectancy: FloatArray = (until_birthday + lived_after[birthday]) / alive
        return expectancy

    def scaled(self, hazard_factor: float) -> "LifeTable":
        """The table with the force of mortality multiplied by one factor at every age."""
        if not hazard_factor > 0:
            raise ValueError("hazard_factor must be above zero")
        return LifeTable.closed(1 - (1 - self.q) ** hazard_factor)

    def with_expectancy(self, years: float, age: float = 0) -> "LifeTable":
        """The table scaled so that its expectation of life at `age` is `years`."""
        low, high = -8.0, 3.0  # logarithms of the hazard factor
        for _ in range(40):
            middle = (low + high) / 2
            table = self.scaled(float(np.exp(middle)))
            low, high = (middle, high) if table.expectancy(age) > years else (low, middle)
        if abs(table.expectancy(age) - years) > 1e-6:
            raise ValueError(f"no scaling of this table gives {years} years at age {age}")
        return table

    def _within(self, age: ArrayLike) -> FloatArray:
        ages = np.asarray(age, dtype=float)
        if not np.all(ages >= 0):
            raise ValueError("age must not be negative")
        return np.where(ages < self.last_age + 1, ages, self.last_age)

    def _alive(self, age: FloatArray) -> FloatArray:
        return np.interp(age, np.arange(len(self.survivors)), self.survivors)
