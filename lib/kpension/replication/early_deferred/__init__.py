"""Tables 3, 5, 11 and 12 of Kim, Han and Jung (2011), against the rebuilt ones.

The study says that it discounts at the wage growth of its table 9, so tables 11 and 12 are scored
on that path. The one level rate that fits each stands beside it as the inferred method. Table 5
comes before that statement and names no rate, so fitted ones fill the silence. Table 3 is quoted
without its assumptions: it is scored on ours, and the conventions that fit it stand beside them.
"""

from dataclasses import replace
from functools import cache, partial

import pandas as pd

from kpension.actuarial.life_table import SEXES
from kpension.analysis.early_deferred import results
from kpension.analysis.early_deferred.parameters import Parameters, fitted_rate, study_input
from kpension.inputs.bundled import read_yaml
from kpension.replication.early_deferred import tables
from kpension.replication.ledger import Cell, Tolerance, compare, printed
from kpension.replication.scores import MATCHED
from kpension.text import Text

STUDY = "kim2011"
# The one cell of each table that sets its discount rate.
FITTED_CELLS = {
    "5": ("deferred_2", "to_working_25"),
    "11": ("65", "male"),
    "12": ("deferred_1", "to_full"),
}
FITTED_FILE = f"studies/{STUDY}/inputs/fitted.yml"
# What each number of table 5 is fitted to, in an order in which they can be solved one by one.
TABLE_5_CELLS = {
    "late_rate": FITTED_CELLS["5"],
    "early_rate": ("deferred_2", "to_working_20"),
    "level": ("full", "lifetime_20"),
}

_RATE_POINTS, _RATIO_POINTS, _AMOUNT_SHARE, _BENEFIT_RATIO_SHARE = 0.07, 0.5, 0.005, 0.05

_FITTED = Text(
    "표의 단일 할인율을 이 수치에서 역산하였다.",
    "The table's level discount rate was fitted to this.",
)
_BASE = Text("비율의 기준이므로 정의상 100이다.", "The base of the ratios, so 100 by definition.")
_NO_EXPECTANCY = Text(
    "71세의 기대여명이 필요하나 원문에 없다.",
    "Needs the life expectancy at 71, which is not printed.",
)
_FITTED_5 = Text(
    "원문에 없는 A값과 B값의 합 또는 할인율 하나를 이 수치에서 역산하였다.",
    "The unprinted sum of A and B, or one of two discount rates, was fitted to this.",
)
_FOLLOWS = Text("표의 다른 수치에서 정해진다.", "Follows from the table's other figures.")
_NO_PATH = Text(
    "연금 산정에 쓴 A값이 원문에 없어 A값과 B값을 모두 본문의 평균소득으로 두었다.",
    "The A of the pension is not printed; both A and B are the text's mean income.",
)
_WORKING = Text(
    "원문이 밝힌 50~90%의 지급률로는 재직자노령연금의 값이 나오지 않는다.",
    "The stated scale of 50–90% does not give the working pensioner's figure.",
)
_NO_MEMBER = Text(
    "2008년 재정계산에서 인용한 수치로, 가입 연령과 사망률, 유족연금의 가정이 원문에 없다.",
    "Quoted from the 2008 actuarial review, without its entry age, mortality or survivors.",
)


def cells() -> list[Cell]:
    return list(_cells())


def fitted_numbers() -> dict[str, int]:
    """Table 5's, the level rates of 11 and 12, the year of 11's claim and the term of 3."""
    return {STUDY: len(TABLE_5_CELLS) + 4}


def fitted_5() -> dict[str, float]:
    return dict(read_yaml(FITTED_FILE)["table_5"])


def _proposed_rate(p: Parameters) -> pd.DataFrame:
    """How the study reaches its increase: from its table 11, and from the chapter's rates."""
    ours = results.by_age(p)
    rises = {"published": printed(STUDY, "11")["male"] / 100}
    rises |= {sex: ours[f"rise_{sex}"] for sex in SEXES}
    steps = {name: tables.proposed_rate(each) for name, each in rises.items()}
    return pd.DataFrame(steps).rename_axis("calculation")


def _table_5_amounts(_: Parameters) -> pd.DataFrame:
    sources = {"published": printed(STUDY, "5"), "computed": _scored("5")}
    columns = {
        (f"served_{length}", name): frame[f"lifetime_{length}"]
        for length in (20, 25)
        for name, frame in sources.items()
    }
    return pd.DataFrame(columns).rename_axis("case")


def _table_3_inferred(_: Parameters) -> pd.DataFrame:
    sources = {"published": printed(STUDY, "3"), "fixed_term": tables.table_3_fixed_term()}
    return pd.concat(sources, axis=1).rename_axis("case")


TABLES = {
    "proposed_rate": _proposed_rate,
    "study_5_amounts": _table_5_amounts,
    "study_3_inferred": _table_3_inferred,
}


def table_3_beside() -> pd.DataFrame:
    sources = {"published": printed(STUDY, "3"), "computed": _scored("3")}
    return pd.concat(sources, axis=1).rename_axis("case")


def table_11_both_ways() -> pd.DataFrame:
    sources = {
        "published": printed(STUDY, "11"),
        "stated_path": _scored("11"),
        "level_rate": _inferred("11"),
    }
    columns = {(sex, name): frame[sex] for sex in SEXES for name, frame in sources.items()}
    return pd.DataFrame(columns).dropna().rename(index=int).rename_axis("age") / 100


def table_11_beside() -> pd.DataFrame:
    ours, theirs = _inferred("11"), printed(STUDY, "11")
    columns = {
        f"{source}_{sex}": frame[sex] / 100
        for sex in SEXES
        for source, frame in (("published", theirs), ("computed", ours))
    }
    return pd.DataFrame(columns).dropna().rename(index=int).rename_axis("age")


def table_5_beside() -> pd.DataFrame:
    ours, theirs = _inferred("5"), printed(STUDY, "5")
    columns = {
        "published_20": theirs["to_working_20"],
        "published_25": theirs["to_working_25"],
        "computed_ratio": ours["to_working_20"],
    }
    return pd.DataFrame(columns).rename_axis("case") / 100


def table_12_beside(on_path: bool = False) -> pd.DataFrame:
    """At the fitted level rate, or on the stated path of rates."""
    ours, theirs = _scored("12") if on_path else _inferred("12"), printed(STUDY, "12")
    columns = {
        "published_amount": theirs["lifetime"] * 1000,
        "computed_amount": ours["lifetime"] * 1000,
        "published_ratio": theirs["to_full"] / 100,
        "computed_ratio": ours["to_full"] / 100,
    }
    return pd.DataFrame(columns).rename_axis("case")


def evidence() -> dict[str, float]:
    """Figures for the chapter and the appendix, as fractions."""
    study, theirs = Parameters(), printed(STUDY, "11")
    steps = results.by_age(study)
    proposed = study_input("proposed_early_factors")
    amounts = table_12_beside().drop(index="working")

    path = study_input("wage_growth")
    gaps_3 = (_scored("3") / printed(STUDY, "3") - 1).abs()
    single_3 = 1 - tables.table_3("single_man") / printed(STUDY, "3")

    def worst_gap(ours: pd.DataFrame) -> float:
        return float((ours - theirs).abs().max().max()) / 100

    return {
        **{f"rate_{table}": fitted_rate(table) for table in FITTED_CELLS},
        **{f"{name}_5": value for name, value in (study_input("table_5") | fitted_5()).items()},
        "worst_gap_5": float(
            (_scored("5") / printed(STUDY, "5") - 1).filter(like="life").abs().max().max()
        ),
        **{f"{name}_3": value for name, value in study_input("table_3_inferred").items()},
        "inferred_matches_3": sum(
            c.table == "3" and c.inferred_status in MATCHED for c in _cells()
        ),
        "rate_tolerance": _RATE_POINTS / 100,
        "ratio_tolerance": _RATIO_POINTS / 100,
        "amount_tolerance": _AMOUNT_SHARE,
        "undiscounted_wait": (1 + float(steps["rise_male"][65])) / (1 + study.discount_rate) - 1,
        "worst_gap_11": worst_gap(_inferred("11")),
        "worst_gap_on_path": worst_gap(_scored("11")),
        **study_input("table_11"),
        "worst_gap_when_written": worst_gap(
            tables.table_11_on_path(study_input("table_11")["written_in"])
        ),
        "benefit_ratio_tolerance": _BENEFIT_RATIO_SHARE,
        "long_career_gap_3": float(gaps_3.filter(like="_30", axis=0).max().max()),
        "worst_gap_3": float(gaps_3.max().max()),
        "single_man_gap_3": float(single_3.mean().mean()),
        "early_wage_growth": path[min(path)],
        "late_wage_growth": path[max(path)],
        "worst_gap_at_early_wage_growth": worst_gap(tables.at_rate("11", path[min(path)])),
        "printed_at_64": float(theirs["male"]["64"]) / 100,
        "cut_to_64": float(steps["cut_male"][64]),
        "rise_from_65": float(steps["rise_male"][65]),
        "rise_from_70": float(steps["rise_male"][70]),
        "annuity_rise_from_65": float(results.method_gap(study)["male"]["annuity"]),
        "printed_early_mean": float(theirs["male"].iloc[:5].mean()) / 100,
        "mean_early_cut": float(steps["cut_male"].iloc[:5].mean()),
        "worst_amount_gap": float(
            (amounts["computed_amount"] / amounts["published_amount"] - 1).abs().max()
        ),
        "proposed_step": proposed[-2] - proposed[-3],
        "proposed_last_step": proposed[-1] - proposed[-2],
    }


@cache
def _cells() -> tuple[Cell, ...]:
    found = []
    for table in ("3", *FITTED_CELLS):
        inferred = None if table == "5" else _inferred(table)
        found += compare(STUDY, table, _scored(table), partial(_tolerance, table), inferred)
    return tuple(found)


@cache
def _scored(table: str) -> pd.DataFrame:
    if table == "3":
        return tables.table_3()
    if table == "11":
        return tables.table_11_on_path(study_input("table_11")["claim_year"])
    return tables.table_12_on_path() if table == "12" else tables.table_5_on_path(**fitted_5())


def _inferred(table: str) -> pd.DataFrame:
    return (
        tables.table_3_fixed_term() if table == "3" else tables.at_rate(table, fitted_rate(table))
    )


def _tolerance(table: str, row: str, column: str) -> Tolerance:
    if table == "3":
        return Tolerance(relative=_BENEFIT_RATIO_SHARE, why=_NO_MEMBER)
    if table == "5" and (row, column) in TABLE_5_CELLS.values():
        return Tolerance(fitted=True, note=_FITTED_5)
    if FITTED_CELLS[table] == (row, column):
        return Tolerance(fitted=True, note=_FITTED)
    if table == "11":
        return Tolerance(absolute=_RATE_POINTS, why=_NO_EXPECTANCY if row == "70" else None)
    is_amount = column.startswith("lifetime")
    rule = Tolerance(relative=_AMOUNT_SHARE) if is_amount else Tolerance(absolute=_RATIO_POINTS)
    if column.startswith(f"to_{row}"):
        return replace(rule, note=_BASE, standing="derived")
    if table == "5":
        # Eight amounts less three fitted numbers leave five tests; the ratios only repeat them.
        is_test = is_amount and row != "deferred_2"
        return rule if is_test else replace(rule, note=_FOLLOWS, standing="derived")
    if row == "working" or column == "to_working":
        return replace(rule, why=_WORKING)
    return replace(rule, why=_NO_PATH) if is_amount else rule
