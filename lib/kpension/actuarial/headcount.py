"""A population at one date, by sex and single age."""

from dataclasses import dataclass

import numpy as np

from kpension.actuarial.life_table import Sex
from kpension.arrays import FloatArray, brief


@dataclass(frozen=True, eq=False)
class Headcount:
    """Persons by age last birthday, from 0. `year` is None if the source gives no date."""

    year: int | None
    male: FloatArray
    female: FloatArray

    __repr__ = brief

    def __post_init__(self) -> None:
        for name in ("male", "female"):
            people = np.array(getattr(self, name), dtype=float)
            people.flags.writeable = False
            object.__setattr__(self, name, people)

    def of(self, sex: Sex) -> FloatArray:
        return self.male if sex == "male" else self.female

    @property
    def total(self) -> float:
        return self.aged(0)

    def aged(self, youngest: int, oldest: int | None = None) -> float:
        """Persons of both sexes from `youngest` to `oldest` inclusive."""
        ages = slice(youngest, None if oldest is None else oldest + 1)
        return float(self.male[ages].sum() + self.female[ages].sum())
