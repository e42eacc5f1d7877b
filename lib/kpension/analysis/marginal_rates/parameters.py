"""The assumptions of the chapter on net marginal contribution rates."""

from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

from kpension import parameters as declare
from kpension.analysis import shared
from kpension.analysis.shared import load_households
from kpension.errors import refusal
from kpension.inputs.bundled import study_inputs
from kpension.law.indexed import price_year
from kpension.member.household import Household
from kpension.member.marginal import METHODS
from kpension.messages import message
from kpension.text import Text

# A life table older than this cannot stand for today.
CURRENT_TABLE_YEARS = 10


study_input = study_inputs("choi1999", "marginal_rates")


def _alpha(rank: int, low: float, high: float) -> Any:
    return declare.number(
        study_input("quintile_incomes")[rank - 1],
        low,
        high,
        ko=f"분위별 산식의 {rank}분위 계수(A값 대비 소득)",
        en=f"Coefficient of quintile {rank} (its income over A)",
    )


@dataclass(frozen=True, kw_only=True)
class Parameters(shared.WithLifeTable):
    age: int = declare.integer(40, 20, 59, unit="age", ko="현재 연령", en="Age now")
    household: str = shared.household()
    claim_age: int = declare.integer(60, 55, 65, unit="age", ko="수급 연령", en="Claiming age")
    wage_growth: float = declare.rate(
        0.02, -0.02, 0.08, ko="임금상승률(실질)", en="Wage growth (real)"
    )
    discount_rate: float = declare.rate(
        0.04, 0.0, 0.12, ko="할인율(실질)", en="Discount rate (real)"
    )
    method: str = declare.choice("formula", tuple(METHODS), ko="계산 방법", en="Method")
    contribution_rate: float = declare.rate(
        0.09, 0.0, 0.3, ko="국민연금 보험료율", en="National Pension contribution rate"
    )
    benefit_constant: float = declare.number(
        1.8, 0.6, 3.0, ko="국민연금 비례상수", en="National Pension benefit constant"
    )
    early_reduction: float = declare.rate(
        0.05, 0.0, 0.1, ko="조기수급 1년당 감액률", en="Reduction for each year early"
    )
    survivor_share: float = declare.rate(
        0.6, 0.0, 1.0, ko="국민연금 유족연금 지급률", en="National Pension survivor's share"
    )
    civil_service_contribution_rate: float = declare.rate(
        0.15, 0.0, 0.4, ko="공무원연금 보험료율", en="Civil-service contribution rate"
    )
    civil_service_survivor_share: float = declare.rate(
        0.7, 0.0, 1.0, ko="공무원연금 유족연금 지급률", en="Civil-service survivor's share"
    )
    service_years: int = declare.integer(
        30, 20, 33, unit="years", ko="공무원 재직기간", en="Years in the civil service"
    )
    spouse_age_gap: int = shared.spouse_age_gap()
    life_table: Path | None = shared.life_table()
    life_table_year: int | None = shared.life_table_year()
    alpha_1: float = _alpha(1, 0.1, 1.0)
    alpha_2: float = _alpha(2, 0.2, 1.5)
    alpha_3: float = _alpha(3, 0.5, 2.0)
    alpha_4: float = _alpha(4, 0.8, 3.0)
    alpha_5: float = _alpha(5, 1.0, 4.0)

    def alphas(self) -> tuple[float, ...]:
        return self.alpha_1, self.alpha_2, self.alpha_3, self.alpha_4, self.alpha_5

    def check(self) -> None:
        for rank, (lower, higher) in enumerate(pairwise(self.alphas()), start=1):
            if lower >= higher:
                raise refusal(
                    "study.quintiles", rank=rank, lower=lower, above=rank + 1, higher=higher
                )
        if self.age >= self.claim_age:
            raise refusal("study.past_claim", age=self.age, claim_age=self.claim_age)
        if self.life_table is not None:
            self.households()
            self.today_households()

    def notices(self) -> list[Text]:
        if not (self.life_table or self.life_table_year) or self.table() == self.today_table():
            return super().notices()
        return [*super().notices(), message("study.old_table", years=CURRENT_TABLE_YEARS)]

    def changes_the_rules(self) -> bool:
        """Whether the National Pension's rules are no longer those of 1999."""
        rules = {"contribution_rate", "benefit_constant", "early_reduction", "survivor_share"}
        return not rules.isdisjoint(self.differences())

    def households(self) -> dict[str, Household]:
        return load_households(
            self.life_table,
            self.life_table_year,
            study_input("life_table_year"),
            self.spouse_age_gap,
        )

    def today_households(self) -> dict[str, Household]:
        return load_households(*self.today_table(), price_year(), self.spouse_age_gap)

    def table(self) -> tuple[Path | None, int | None]:
        """The file, if any, and the year of the life table for the rules of 1999."""
        if self.life_table is None:
            return None, self.life_table_year or study_input("life_table_year")
        return self.life_table, self.life_table_year or _latest_year(self.life_table)

    def today_table(self) -> tuple[Path | None, int | None]:
        """That table if it is current, else the file's latest if that is, else this year's."""
        file, year = self.table()
        oldest = price_year() - CURRENT_TABLE_YEARS
        if year is None or year >= oldest:
            return file, year
        latest = _latest_year(file) if file else None
        return (file, latest) if latest and latest >= oldest else (None, price_year())


def _latest_year(file: Path) -> int | None:
    # Imported here because the file readers are slow to load and most runs have no file.
    from kpension.inputs.describe import describe

    year: int | None = describe(file)["year"]
    return year
