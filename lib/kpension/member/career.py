"""A member's insured months, and what was paid in for them."""

from dataclasses import dataclass
from typing import Protocol, Self

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import FloatArray, IntArray, brief
from kpension.law import indexed
from kpension.law.national import MemberType, NationalLaw
from kpension.law.rules import MONTHS_A_YEAR


@dataclass(frozen=True, eq=False)
class Career:
    """One entry for each insured month, in order. Incomes are revalued to the price year."""

    years: IntArray
    months: IntArray
    incomes: FloatArray
    kinds: tuple[str, ...] = ()  # the kind of member in each month, where a record gives it

    __repr__ = brief

    def __len__(self) -> int:
        return len(self.incomes)

    @property
    def own_income(self) -> float:
        """B: one mean for the whole career."""
        return float(self.incomes.mean())

    @property
    def dates(self) -> IntArray:
        """Month numbers, as `law.rules.month_number` counts them."""
        return self.years * MONTHS_A_YEAR + self.months - 1

    @property
    def end(self) -> int:
        """The month number after the last one insured."""
        return int(self.dates[-1]) + 1

    def before(self, date: int) -> Self:
        kept = slice(int(np.searchsorted(self.dates, date)))
        return type(self)(self.years[kept], self.months[kept], self.incomes[kept], self.kinds[kept])

    def joined(self, other: "Career") -> "Career":
        dates = np.append(self.dates, other.dates)
        order = np.argsort(dates, kind="stable")
        kinds = [kind for part in (self, other) for kind in part.kinds or ("",) * len(part)]
        years, months = np.divmod(dates[order], MONTHS_A_YEAR)
        incomes = np.append(self.incomes, other.incomes)[order]
        return Career(years, months + 1, incomes, tuple(kinds[i] for i in order))


class History(Protocol):
    """Monthly earnings in the won of the day, as `inputs.earnings` reads them."""

    @property
    def years(self) -> IntArray: ...
    @property
    def months(self) -> IntArray: ...
    @property
    def incomes(self) -> FloatArray: ...
    @property
    def kinds(self) -> tuple[str, ...]: ...


def level_career(entry_year: int, years: int, own_income: float) -> Career:
    """Whole years at a given B, which is insured income already and is not capped again."""
    return level_months(entry_year * MONTHS_A_YEAR + np.arange(years * MONTHS_A_YEAR), own_income)


def level_months(dates: ArrayLike, income: float, kind: str = "") -> Career:
    """The given month numbers, all at one insured income in the won of the price year."""
    years, months = np.divmod(np.asarray(dates, dtype=np.int64), MONTHS_A_YEAR)
    kinds = (kind,) * len(years) if kind else ()
    return Career(years, months + 1, np.full(len(years), float(income)), kinds)


def recorded_career(
    law: NationalLaw, years: IntArray, months: IntArray, earnings: FloatArray
) -> Career:
    """A career from monthly earnings in the won of the day."""
    law.constant(years)  # refuses a date before the scheme, naming this version
    insured = insured_income(law, years, months, earnings)
    return Career(years, months, insured * indexed.revaluation_factor(years))


def career_of(law: NationalLaw, history: History) -> Career:
    """The career in a member's file, with its kinds of member."""
    career = recorded_career(law, history.years, history.months, history.incomes)
    return Career(career.years, career.months, career.incomes, history.kinds)


def insured_income(
    law: NationalLaw, year: ArrayLike, month: ArrayLike, earnings: ArrayLike
) -> FloatArray:
    """Earnings cut to the statutory unit and held between that month's floor and cap."""
    cut = cut_to(earnings, law.rule("income_rounding").value)
    return np.asarray(np.clip(cut, *indexed.income_limits(year, month)))


def contributions(law: NationalLaw, career: Career, member: MemberType) -> FloatArray:
    """Each month's contribution, the employer's part included, revalued as incomes are.

    `member` is the kind of member in any month for which the career gives none.
    """
    regional = regional_months(law, career, member)
    rates = law.contribution_rate(career.years, "workplace", career.months)
    rates[regional] = law.contribution_rate(
        career.years[regional], "regional", career.months[regional]
    )
    return rates * career.incomes


def regional_months(
    law: NationalLaw, career: Career, member: MemberType
) -> np.typing.NDArray[np.bool_]:
    """The months paid at the rate of the individually insured."""
    kinds = np.array(career.kinds or ("",) * len(career), dtype=str)
    # Before that rate existed, anyone outside a workplace is taken to have paid the workplace's.
    stated = (kinds != "workplace") & law.covers("regional_rate", career.dates)
    return np.where(kinds == "", member == "regional", stated)


def cut_to(amount: ArrayLike, unit: int) -> FloatArray:
    # An amount that is a whole unit on paper must not lose one to floating-point error.
    return np.asarray(np.floor(np.round(np.asarray(amount) / unit, 7)) * unit)
