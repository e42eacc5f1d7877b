"""Remake the example life table and populations in data/examples/ from the bundled UN figures."""

from collections.abc import Iterable

from kpension.actuarial.life_table import SEXES
from kpension.inputs.demography import life_table, population
from kpension.resources import DATA

YEAR = 2023
SOURCE = "United Nations, World Population Prospects 2024 (CC BY 3.0 IGO), interpolated by kpension"


def write(name: str, title: str, unit: str, lines: Iterable[str]) -> None:
    about = [f"# title: Example file: {title}", f"# unit: {unit}", f"# source: {SOURCE}"]
    text = "\n".join([*about, *lines]) + "\n"
    (DATA / "examples" / name).write_text(text, encoding="utf-8", newline="\n")


def people(years: Iterable[int]) -> list[str]:
    lines = ["year,age,male,female"]
    for year in years:
        for start in range(0, 101, 5):
            stop, label = (start + 5, f"{start}-{start + 4}") if start < 100 else (None, "100+")
            men, women = (population(year).of(sex)[start:stop].sum() for sex in SEXES)
            lines.append(f"{year},{label},{men:.0f},{women:.0f}")
    return lines


def main() -> None:
    deaths = ["year,sex,age,qx"]
    for sex in SEXES:
        table = life_table(sex, YEAR)
        deaths += [f"{YEAR},{sex},{age},{q:.6f}" for age, q in enumerate(table.q[:100])]
        deaths.append(f"{YEAR},{sex},100+,1")
    write("life_table.csv", "life table of Korea", "probability of death within a year", deaths)

    write("population.csv", "population of Korea", "persons", people([YEAR]))
    projected = people([YEAR, *range(2030, 2101, 10)])
    write("population_projection.csv", "projected population of Korea", "persons", projected)


if __name__ == "__main__":
    main()
