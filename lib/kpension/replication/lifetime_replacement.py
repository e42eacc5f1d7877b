"""Tables 3.4 to 3.10 of Shin, Son and Lee (2014).

The stated method follows equations (2.4) and (3.3), and takes a total's own standard deviation.
The tables follow the chapter's method and add the deviations: that is the inferred one.
Equations (3.4) and (3.5) are read as the study's prose explains them, in both.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial

import pandas as pd

from kpension.actuarial.life_table import SEXES
from kpension.analysis import lifetime_replacement as analysis
from kpension.analysis.lifetime_replacement.case import PILLARS, retirement
from kpension.analysis.lifetime_replacement.results import careers, keyed_frame, with_total
from kpension.inputs.studies import shin2014
from kpension.replication.ledger import Cell, Tolerance, compare, printed
from kpension.text import Text

STUDY = "shin2014"
_P = analysis.Parameters()
_Table = Callable[[analysis.Parameters], pd.DataFrame]
_Rule = Tolerance | Callable[[str, str], Tolerance]
_ROWS = ("national", "retirement", "individual", "total")
_SURVIVAL = {"mean": "mean", "p70": "70%", "p80": "80%", "p90": "90%", "p95": "95%"}
_HOLDING = {"mean": "mean", "long_life": "95%"}
_SWAPPED = {("mean", "female rate"), ("95%", "male rate")}

_FITTED = Text(
    "20~24세 소득지수를 역추정 산식에서 40년 가입자의 합계에 맞추어 보정하였다.",
    "The income index at ages 20–24 is fitted to the 40-year total, by the inferred method.",
)
_EARNS_EARLIER = Text(
    "원문의 표는 사적연금 보험료에 식 (3.3)보다 한 해의 수익을 더 붙인 것으로 보인다.",
    "The tables appear to give private contributions a year's more return than equation (3.3).",
)
_PAYS_LONGER = Text(
    "원문의 표는 식 (2.4)와 달리 사망하는 해의 연금을 포함하고, 사적연금에는 식 (3.3)보다 "
    "한 해의 수익을 더 붙인 것으로 보인다.",
    "The tables appear to count the payment of the year of death, unlike equation (2.4), and to "
    "give private pensions a year's more return than equation (3.3).",
)
_SUMMED = Text(
    "원문은 세 연금의 표준편차를 더하여 합계의 표준편차로 삼았다.",
    "The study adds the three pensions' standard deviations to get the total's.",
)
_POINTS = Tolerance(absolute=0.3, why=_EARNS_EARLIER)
_EXCHANGED = Text(
    "기대여명 기준 여성과 95백분위 남성의 개인연금 보험료율이 서로 바뀌어 실린 것으로 보인다.",
    "The personal pension's contribution rates for women at the mean and men at 95% appear to "
    "be printed in each other's place.",
)


def cells() -> list[Cell]:
    return list(_cells())


def fitted_numbers() -> dict[str, int]:
    """Each sex's income index at ages 20 to 24."""
    return {STUDY: len(SEXES)}


def side_by_side() -> pd.DataFrame:
    """Table 3.8's totals as printed and by the chapter's method, which is the inferred one."""
    table, computed = printed(STUDY, "3.8") / 100, analysis.lifetime_rates(_P)
    rows = [(f"{years} total", sex) for sex, years in computed.index]
    columns = {
        "published_rate": [table.loc[row, sex] for row, sex in rows],
        "computed_rate": computed["total"],
        "published_sd": [table.loc[row, f"{sex} sd"] for row, sex in rows],
        "summed_sd": computed["summed_sd"],
    }
    return pd.DataFrame(columns, index=computed.index)


def stated_totals() -> "pd.Series[float]":
    """The same totals by the stated method."""
    return _stated_rates(_P)["total"]


def evidence() -> dict[str, float]:
    low = _P.changed(discount_rate=0.02)
    survival = [cell for cell in _cells() if cell.table == "3.6" and "years" in cell.column]
    quantiles = [(c.published, c.computed or 0) for c in survival if c.row != "mean"]
    # Interpolating from the wrong end of the year turns a fraction f into 1 - f.
    mirrored = [abs(math.floor(x) + 1 - x % 1 - shown) for shown, x in quantiles]
    women = analysis.lifetime_rates(_P).to_dict("index")["female", 40]
    young = shin2014.income_index().to_dict("records")[0]
    return {
        "true_sd": analysis.summary(low)["lifetime_rate_sd"] or 0.0,
        "quantile_gap": max(abs(x - shown) for shown, x in quantiles),
        "quantiles": len(quantiles),
        "quantiles_mirrored": sum(gap < 0.1 for gap in mirrored),
        "women_compulsory": women["national"] + women["retirement"],
        "women_with_individual": women["national"] + women["individual"],
        "young_male": young["male"],
        "young_female": young["female"],
    }


@cache
def _cells() -> tuple[Cell, ...]:
    def both(table: str, make: _Table, rule: _Rule) -> list[Cell]:
        return compare(STUDY, table, make(_paid_at_year_end(_P)), rule, inferred=make(_P))

    def lifetime(table: str, cases: dict[str, analysis.Parameters]) -> list[Cell]:
        stated, inferred = (
            pd.concat([_rates(make(p), label) for label, p in cases.items()], axis=1)
            for make in (_stated_rates, _inferred_rates)
        )
        return compare(STUDY, table, stated, partial(_rate_tolerance, table), inferred=inferred)

    return (
        *both("3.4", _pensions, _pension_tolerance),
        *both("3.5", _levels, _POINTS),
        *both("3.6", _quantiles, _quantile_tolerance),
        *both("3.7", _holding, _holding_tolerance),
        *lifetime("3.8", {"": _P}),
        *lifetime("3.9", _varied("discount_rate")),
        *lifetime("3.10", _varied("investment_return")),
    )


def _paid_at_year_end(p: analysis.Parameters) -> analysis.Parameters:
    """Equation (3.3): paying at a year's end saves as much as paying 1 / (1 + i) at its start."""
    grown = 1 + p.investment_return
    return p.changed(
        retirement_contribution_rate=p.retirement_contribution_rate / grown,
        individual_contribution_rate=p.individual_contribution_rate / grown,
    )


def _stated_rates(p: analysis.Parameters) -> pd.DataFrame:
    rows = {key: _stated_row(case) for key, case in careers(_paid_at_year_end(p))}
    return keyed_frame(rows, ["sex", "contribution_years"])


def _stated_row(p: analysis.Parameters) -> dict[str, float]:
    """Equation (2.4) gives k payments for k whole years lived, so none for a death in the first.

    The study has no formula for the deviations. They are taken among those who are paid, since
    its tables give none to a pension that keeps its value.
    """
    member = retirement(p)
    share_paid = member.deaths[1:].sum()
    paid = replace(member, deaths=member.deaths[1:] / share_paid)
    spreads = zip(PILLARS, paid.lifetime_deviations, strict=True)
    return {
        **with_total(share_paid * paid.lifetime_rates),
        **{f"{pillar}_sd": spread for pillar, spread in spreads},
        "total_sd": paid.total_deviation,
    }


def _inferred_rates(p: analysis.Parameters) -> pd.DataFrame:
    return analysis.lifetime_rates(p).rename(columns={"summed_sd": "total_sd"})


def _varied(name: str) -> dict[str, analysis.Parameters]:
    return {f" {rate:.0%}": _P.changed(**{name: rate}) for rate in analysis.RATES}


def _study_layout(frame: pd.DataFrame) -> pd.DataFrame:
    """From sex and career down and pillars across, to `20 national` down and sex across."""
    columns: dict[str, dict[str, float]] = {sex: {} for sex in SEXES}
    for (sex, years), row in zip(frame.index, frame.to_dict("records"), strict=True):
        columns[sex] |= {f"{years} {pillar}": row[pillar] for pillar in _ROWS}
    return pd.DataFrame(columns)


def _rates(frame: pd.DataFrame, label: str) -> pd.DataFrame:
    spreads = frame[[f"{row}_sd" for row in _ROWS]]
    deviations = _study_layout(spreads.set_axis(list(_ROWS), axis=1))
    return 100 * _study_layout(frame).add_suffix(label).join(deviations.add_suffix(f"{label} sd"))


def _pensions(p: analysis.Parameters) -> pd.DataFrame:
    return _study_layout(analysis.pensions(p)) / 1000


def _levels(p: analysis.Parameters) -> pd.DataFrame:
    levels = 100 * pd.concat({sex: analysis.levels(p).xs(sex) for sex in SEXES}, axis=1)
    return levels.set_axis([" ".join(key) for key in levels.columns], axis=1)


def _quantiles(p: analysis.Parameters) -> pd.DataFrame:
    frame = analysis.quantiles(p).rename(index=_SURVIVAL)
    years = {f"{sex} years": frame["survival_years"].xs(sex) for sex in SEXES}
    return pd.DataFrame(years | {f"{sex} level": 100 * frame["level"].xs(sex) for sex in SEXES})


def _holding(p: analysis.Parameters) -> pd.DataFrame:
    # The timing of contributions scales the target's private part and what they buy alike,
    # so the rates needed are the same by either method.
    rates = analysis.holding(_P)["contribution_rate"]
    frame = 100 * analysis.holding(p)[["level"]].assign(rate=rates).rename(index=_HOLDING)
    wide = pd.DataFrame({f"{sex} {name}": frame[name].xs(sex) for sex in SEXES for name in frame})
    return wide.set_axis([" ".join(key) for key in wide.index])


def _pension_tolerance(row: str, _column: str) -> Tolerance:
    if row.startswith("40"):
        return Tolerance(fitted=True, note=_FITTED)
    return Tolerance(relative=0.01, why=_EARNS_EARLIER)


def _quantile_tolerance(_row: str, column: str) -> Tolerance:
    return Tolerance(absolute=0.8) if column.endswith("years") else _POINTS


def _holding_tolerance(row: str, column: str) -> Tolerance:
    swapped = (row.split()[0], column) in _SWAPPED
    return Tolerance(absolute=0.5, why=_EXCHANGED if swapped else _EARNS_EARLIER)


def _rate_tolerance(table: str, row: str, column: str) -> Tolerance:
    # Only a discount rate below inflation makes the pensions offset one another.
    summed = table == "3.9" and row.endswith("total") and column.endswith("2% sd")
    return Tolerance(absolute=0.3, why=_SUMMED if summed else _PAYS_LONGER)
