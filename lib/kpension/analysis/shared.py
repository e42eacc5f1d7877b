"""The parameters that several chapters take, each declared once."""

from pathlib import Path
from typing import Any

from kpension import parameters as declare
from kpension.inputs import demography
from kpension.law.national import CURRENT, VERSIONS
from kpension.member.household import HOUSEHOLDS, Household, households
from kpension.text import Text


def law(default: str = CURRENT, *, since: str = VERSIONS[0]) -> Any:
    """`since` is the oldest version that the chapter can compute."""
    versions = VERSIONS[VERSIONS.index(since) :]
    return declare.choice(default, versions, ko="적용 법령", en="Version of the law")


def household() -> Any:
    return declare.choice("married_man", HOUSEHOLDS, ko="가구 유형", en="Household")


def spouse_age_gap() -> Any:
    return declare.integer(
        2, -10, 15, unit="years", ko="남편과 아내의 나이 차", en="Wife younger by"
    )


def life_table() -> Any:
    return declare.file(ko="생명표 파일", en="Life table file")


def life_table_year() -> Any:
    return declare.integer(
        None,
        1950,
        2100,
        unit="year",
        ko="생명표 연도(비우면 이 장의 기본 생명표, 파일은 최근 연도)",
        en="Year of the life table (if empty, the chapter's own, or a file's latest)",
    )


class WithLifeTable(declare.ParameterSet):
    """A chapter that declares `life_table` and `life_table_year` passes on the file's warnings."""

    def notices(self) -> list[Text]:
        if not (file := self.values()["life_table"]):
            return super().notices()
        from kpension.inputs.life_table_file import read_life_table  # slow to load

        year = self.values()["life_table_year"]
        return super().notices() + read_life_table(file, "male", year).warnings


def load_households(
    file: Path | None, year: int | None, bundled_year: int, spouse_age_gap: int
) -> dict[str, Household]:
    """Without a year, a file gives its latest table and the bundled figures `bundled_year`."""
    if year is None and file is None:
        year = bundled_year
    male, female = (demography.life_table(sex, year, file) for sex in ("male", "female"))
    return households(male, female, spouse_age_gap)
