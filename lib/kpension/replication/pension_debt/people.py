"""Tables IV-14 to IV-21: population, head counts and new pensions."""

import pandas as pd

from kpension.analysis import pension_debt as analysis
from kpension.inputs.studies.choi1999_projection import assumed
from kpension.replication.ledger import Cell, Tolerance, compare
from kpension.replication.pension_debt import notes
from kpension.text import Text

STUDY = "choi1999"
_INPUT = Tolerance(
    fitted=True,
    note=Text(
        "근거 자료가 원문에 없어 입력값으로 썼다.",
        "Used as an input, because the figures behind it are unpublished.",
    ),
)
_RATIO, _EXPECTANCY = Tolerance(0.07), Tolerance(absolute=0.5)
_FROM_HEAD_COUNTS = Tolerance(0.07, standing="derived", note=notes.DERIVED)
_COUNT = Tolerance(0.05)
_WOMEN = Tolerance(
    0.05,
    why=Text(
        "원문 표 IV-4의 출생성비 106을 썼으나, 원문의 인구는 110을 유지한 것처럼 여성이 적다.",
        "We use the 106 boys per 100 girls of Table IV-4. The study has fewer women, as "
        "if 110 had been kept.",
    ),
)
_NOT_THE_SUM = Tolerance(
    0.05,
    note=Text(
        "원문의 총인구가 남녀의 합과 다르다.", "The study's total is not the sum of the sexes."
    ),
)


def people_cells() -> list[Cell]:
    p = analysis.Parameters()
    people, heads = analysis.population(p), analysis.head_counts(p)
    stated = _in_print(people)
    unchanged = p.changed(boys_per_girl=assumed("boys_per_girl")[2000])
    inferred = _in_print(analysis.population(unchanged))
    kinds = heads.filter(regex="_pensioners$").rename(columns=lambda n: n.rsplit("_", 1)[0])
    by_kind = (kinds / 1000).join(kinds.div(kinds["all"], axis=0).add_suffix("_share") * 100)
    return [
        *compare(STUDY, "IV-14", stated["IV-14"], _population_rule, inferred["IV-14"]),
        *compare(STUDY, "IV-15", stated["IV-15"], _ratio_rule, inferred["IV-15"]),
        *compare(STUDY, "IV-16", stated["IV-16"], _ratio_rule, inferred["IV-16"]),
        *compare(STUDY, "IV-17", analysis.life_expectancy(p), _expectancy_rule),
        *compare(STUDY, "IV-18", _by_group(heads, "members", people), _head_count_rule),
        *compare(STUDY, "IV-19", _by_group(heads, "pensioners", people), _head_count_rule),
        *compare(STUDY, "IV-20", by_kind.rename(columns={"all": "total"}), _INPUT),
        *compare(STUDY, "IV-21", analysis.new_pensions(p) * 100, _INPUT),
    ]


def _in_print(people: pd.DataFrame) -> dict[str, pd.DataFrame]:
    counts = (people / 1000).rename(columns=lambda name: name.removeprefix("population_"))
    counts = counts.assign(
        total=counts["population"], men_per_100_women=people["men_per_woman"] * 100
    )
    shares = people.filter(like="_share").rename(columns=lambda name: name.removesuffix("_share"))
    return {"IV-14": counts, "IV-15": shares * 100, "IV-16": people * 100}


def _by_group(heads: pd.DataFrame, who: str, people: pd.DataFrame) -> pd.DataFrame:
    groups = heads.filter(regex=f"^{who}_").rename(columns=lambda name: name.split("_")[1])
    everyone = heads[f"all_{who}"]
    return (groups / 1000).assign(
        total=everyone / 1000, share_of_population=everyone / people["population"] * 100
    )


def _population_rule(year: str, column: str) -> Tolerance:
    if (year, column) == ("2070", "total"):
        return _NOT_THE_SUM
    if column == "men_per_100_women":
        return _ratio_rule(year, column)
    if year == "2000":
        return _INPUT
    return _WOMEN if column.endswith("female") else _COUNT


def _ratio_rule(year: str, _column: str) -> Tolerance:
    return _INPUT if year == "2000" else _RATIO


def _expectancy_rule(_year: str, column: str) -> Tolerance:
    return _INPUT if column.endswith("_female") else _EXPECTANCY


def _head_count_rule(year: str, column: str) -> Tolerance:
    if column == "share_of_population" and year != "2000":
        return _FROM_HEAD_COUNTS
    return _INPUT
