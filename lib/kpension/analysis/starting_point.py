"""The fund and the population from which `outlook` and `reforms` both start."""

from dataclasses import dataclass
from pathlib import Path

from kpension import parameters as declare
from kpension.errors import InputError
from kpension.inputs.demography import population_warnings
from kpension.law.indexed import price_year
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
        try:
            counts = given_population.projected_populations(self.population_projection)
        except InputError as error:
            raise InputError(f"population_projection: {error}") from None
        return Demographics(counts=counts)

    def known_until(self, actual_fund: bool) -> int:
        """The last year whose closing fund is given, or 0."""
        if self.fund_size is not None:
            return self.fund_year
        return valuation.latest_fund_year() if actual_fund else 0

    def on_the_start(self) -> list[Text]:
        said, file = [], self.population_projection
        if self.fund_size is None and "fund_year" in self.differences():
            ko = "기금 규모를 지정하지 않아 그 연도는 쓰이지 않았다."
            said.append(Text(ko, "The fund's year has no effect until its size is set."))
        end = getattr(self, "horizon", valuation.LAST_YEAR)
        for name, steps in self.differences().items():
            if self.declared()[name].kind == "schedule" and steps[-1][0] > end:
                said.append(self.notice("late", name, year=steps[-1][0], last=end))
        if isinstance(file, Path):
            first, *_, last = (people.year for people in self.projection().counts)
            said += population_warnings(file, first)
            said.append(
                Text(
                    f"{first}~{last}년의 인구는 파일을 따른다. 출산율, 기대수명, 국제이동의 가정은 "
                    "그 뒤의 인구에만 적용되며, 가입자 개인의 수명은 가정한 기대수명을 따른다.",
                    f"The population of {first} to {last} is the file's. The assumed fertility, "
                    "life expectancy and migration act on it only after that, and one member's "
                    "life still follows the assumed life expectancy.",
                )
            )
        if file == "2023":
            said.append(
                Text(
                    "통계청의 2023년 추계는 공표된 출산율 경로와 2072년의 기대수명·국제순이동으로 "
                    "재구성한 것이다. 연령별 인구를 그대로 쓰려면 국가통계포털의 파일을 지정한다.",
                    "Statistics Korea's projection of 2023 is rebuilt from its path of fertility, "
                    "and its life expectancy and migration in 2072. For its own head counts, give "
                    "its file from KOSIS.",
                )
            )
        return said
