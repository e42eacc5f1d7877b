"""The fund and the population from which `outlook` and `reforms` both start."""

from dataclasses import dataclass
from pathlib import Path

from kpension import parameters as declare
from kpension.errors import refusals_of
from kpension.inputs.demography import population_warnings
from kpension.law.indexed import price_year
from kpension.messages import message
from kpension.national import given_population, valuation
from kpension.national.assumptions import Demographics
from kpension.national.valuation import BASE_YEAR
from kpension.text import Text

_TRILLION = 1e12


@dataclass(frozen=True, kw_only=True)
class StartingPoint(declare.ParameterSet):
    fund_size: float | None = declare.money(
        None,
        _TRILLION,
        10_000 * _TRILLION,
        ko="연말 기금 규모(그해의 경상가격, 예: 1700조)",
        en="Fund at a year's end, in won of that year (such as 1700조 or 1700e12)",
    )
    fund_year: int = declare.integer(
        price_year(),
        BASE_YEAR,
        price_year() + 10,
        unit="year",
        ko="그 기금 규모의 연도",
        en="Year that ends with that fund",
    )
    population_projection: str | Path | None = declare.file(
        ko="인구추계(비우면 제5차 재정계산의 인구)",
        en="Population projection (if empty, the review's)",
        or_named=("review", "2023"),
    )

    def given_fund(self) -> tuple[int, float] | None:
        return None if self.fund_size is None else (self.fund_year, self.fund_size)

    def projection(self) -> Demographics:
        if not isinstance(self.population_projection, Path):
            return Demographics(revised=self.population_projection == "2023")
        with refusals_of("population_projection"):
            counts = given_population.projected_populations(self.population_projection)
        return Demographics(counts=counts)

    def known_until(self, actual_fund: bool) -> int:
        """The last year whose closing fund is given, or 0."""
        if self.fund_size is not None:
            return self.fund_year
        return valuation.latest_fund_year() if actual_fund else 0

    def on_the_start(self) -> list[Text]:
        said, file = [], self.population_projection
        if self.fund_size is None and "fund_year" in self.differences():
            said.append(message("fund.year_alone"))
        end = getattr(self, "horizon", valuation.LAST_YEAR)
        for name, steps in self.differences().items():
            if self.declared()[name].kind == "schedule" and steps[-1][0] > end:
                said.append(
                    message("value.late", name=self.named(name), year=steps[-1][0], last=end)
                )
        if isinstance(file, Path):
            first, *_, last = (people.year for people in self.projection().counts)
            said += population_warnings(file, first)
            said.append(message("fund.file_followed", first=first, last=last))
        if file == "2023":
            said.append(message("fund.rebuilt"))
        return said
