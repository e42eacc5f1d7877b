"""Published results of reform options, each on its publisher's law and the projected fund."""

import math
from functools import cache
from itertools import product

import numpy as np
import pandas as pd

from kpension.analysis.reforms import case
from kpension.analysis.reforms.parameters import Parameters
from kpension.analysis.reforms.sensitivity import OFFICIAL_PENSION_YEARS
from kpension.national import indexation, runs, valuation
from kpension.national.valuation import LAST_YEAR
from kpension.replication.ledger import Cell, Tolerance, compare, printed
from kpension.replication.reforms import budget_office
from kpension.text import Text

STUDY = "reform_options"
# Publishers' own baselines differ by as much.
YEARS_ALLOWED = 2
CUT_POINTS_ALLOWED = 2.0
# The publishers did not know of the fund's latest gains.
PROJECTED = Parameters(start_from_actual_fund=False, discount_basis="wage_growth")
ADJUSTMENT_YEARS = (2036, 2049, 2054)
_RETURNS = {"": 0.0, "_up_half": 0.005, "_up_1": 0.01}

_PUBLISHERS = {
    "committee": "committee",
    "panel": "panel",
    "government": "ministry",
    "adjusted": "ministry",
    "budget": "budget_office",
}

_BORDERLINE = Text(
    "보험료율 18%에 수익률이 0.5%p 높은 경우는 경계에 있어, 작은 차이로도 결과가 갈린다.",
    "A rate of 18% with a return half a point higher is so near the line that a small gap decides.",
)
_OTHER_MODEL = Text(
    "공표 기관의 모형과 출발 기금은 확인하지 못하였으며, 제5차 재정계산과 다를 수 있다.",
    "The publisher's model and starting fund were not seen, and may not be the 2023 review's.",
)
_UNSEEN_START = Text(
    "보건복지부가 가정한 시작 연도와 할인율을 확인하지 못하였다.",
    "The ministry's start year and discount rate were not seen.",
)
TABLES = {
    "budget_office": lambda _: budget_office.side_by_side(),
    "subsidy_gap": lambda _: budget_office.subsidy_gap(),
}


def cells() -> list[Cell]:
    def years(row: str, _column: str) -> Tolerance:
        why = _BORDERLINE if row == "committee_18_65_up_half" else _OTHER_MODEL
        return Tolerance(absolute=YEARS_ALLOWED, whole=True, why=why)

    count = pd.DataFrame({"cases": {"lasting_cases": len(lasting_cases())}})
    ratio = pd.DataFrame({"benefit_ratio": {"lowest_cohort": lowest_official_ratio()}})
    cuts = Tolerance(absolute=CUT_POINTS_ALLOWED, why=_UNSEEN_START)
    return [
        *compare(STUDY, "option_years", turning_years(), years),
        *compare(
            STUDY,
            "lasting_cases",
            count,
            Tolerance(whole=True, why=_BORDERLINE, standing="derived"),
        ),
        *compare(STUDY, "floor_years", years_at_floor(), years),
        *compare(STUDY, "lifetime_cuts", 100 * lifetime_cuts(), cuts),
        *compare(STUDY, "lowest_ratio", ratio, Tolerance(why=_OTHER_MODEL)),
        *budget_office.cells(YEARS_ALLOWED),
    ]


def fitted_numbers() -> dict[str, int]:
    return {STUDY: 0}


def side_by_side() -> pd.DataFrame:
    """Each depletion year that was published as a year, and the model's."""
    official = printed(STUDY, "option_years")["depletion_year"]
    frame = pd.DataFrame({"official": official, "model": turning_years()["depletion_year"]})
    frame = frame.loc[official.index[np.isfinite(official)]]
    publishers = [_PUBLISHERS[name.partition("_")[0]] for name in frame.index]
    keys = pd.MultiIndex.from_arrays([publishers, frame.index], names=["publisher", "option"])
    return pd.DataFrame(frame.to_numpy(), keys, frame.columns)


def cuts_side_by_side() -> pd.DataFrame:
    ours = lifetime_cuts()["lifetime_cut"]
    official = printed(STUDY, "lifetime_cuts")["lifetime_cut"].to_numpy() / 100
    return pd.DataFrame({"official": official, "model": ours})


def official_ratio() -> float:
    return float(printed(STUDY, "lowest_ratio")["benefit_ratio"]["lowest_cohort"])


def agreement() -> dict[str, float]:
    """What the chapter says of the depletion years. A fund that outlasts 2093 counts as 2094."""
    years = side_by_side().clip(upper=LAST_YEAR + 1)
    gaps = (years["model"] - years["official"]).abs()
    official = printed(STUDY, "option_years")["depletion_year"]
    published_lasting = set(official.index[np.isinf(official)])
    return {
        "years": len(gaps),
        "years_matched": int((gaps <= YEARS_ALLOWED).sum()),
        "largest_gap": float(gaps.max()),
        "allowed": YEARS_ALLOWED,
        "cut_allowed": CUT_POINTS_ALLOWED / 100,
        "published_lasting": len(published_lasting),
        "same_verdict": len(committee_cases()) - len(lasting_cases() ^ published_lasting),
        "earliest_missed": turning_years()["depletion_year"][sorted(published_lasting)].min(),
    }


def lasting_cases() -> set[str]:
    years = turning_years()["depletion_year"]
    return {name for name in committee_cases() if math.isinf(years[name])}


@cache
def committee_cases() -> dict[str, Parameters]:
    """Three rates, crossed with two pension ages and three returns."""
    cases = {}
    for rate, age, (suffix, shift) in product((12, 15, 18), (65, 68), _RETURNS.items()):
        scenarios = [f"committee_{rate}", *(["age_68"] if age == 68 else [])]
        name = f"committee_{rate}" + (f"_{age}{suffix}" if age == 68 or suffix else "")
        cases[name] = case.under(PROJECTED, *scenarios).changed(return_shift=shift)
    return cases


@cache
def options() -> dict[str, Parameters]:
    undone, plan = (case.under(PROJECTED, name) for name in ("undone", "government_2024"))
    return {
        **committee_cases(),
        **{
            f"committee_accrual_{level}": undone.changed(replacement_schedule={2025: level / 100})
            for level in (45, 50)
        },
        **{name: case.under(PROJECTED, name) for name in ("panel_1", "panel_2")},
        "government_2024": plan,
        **{f"adjusted_{year}": plan.changed(adjustment_from=year) for year in ADJUSTMENT_YEARS},
        "budget_office_up_2": PROJECTED.changed(return_shift=0.02),
    }


@cache
def turning_years() -> pd.DataFrame:
    """Infinity is after 2093."""
    rows = {name: runs.turning_years(case.accounts(p)) for name, p in options().items()}
    return pd.DataFrame.from_dict(rows, orient="index", dtype=float).fillna(math.inf)


def years_at_floor() -> pd.DataFrame:
    plan = options()[f"adjusted_{ADJUSTMENT_YEARS[0]}"]
    years = valuation.years_to(LAST_YEAR)
    real = indexation.uprating(case.reform(plan), case.base(plan).assumptions, LAST_YEAR)
    rise = (1.0 + real) * (1.0 + valuation.economic_rate("inflation", years)) - 1.0
    at_floor = years[np.isclose(rise, plan.adjustment_floor)]
    events = {"first_at_floor": at_floor[0], "first_above_floor": at_floor[-1] + 1}
    return pd.DataFrame({"year": events})


def lifetime_cuts() -> pd.DataFrame:
    """What adjustment from 2036 takes from 25 years of pension, discounted at wage growth."""
    plans = [options()[name] for name in ("government_2024", f"adjusted_{ADJUSTMENT_YEARS[0]}")]
    cuts = {}
    for born in printed(STUDY, "lifetime_cuts").index.astype(int):
        before, after = (
            case.worth(p, birth_year=born).fixed_term_value(OFFICIAL_PENSION_YEARS) for p in plans
        )
        cuts[born] = 1.0 - after / before
    return pd.DataFrame({"lifetime_cut": cuts}).rename_axis("birth_year")


def lowest_official_ratio() -> float:
    """By the official convention, of the cohorts born by the reform that serve 40 years."""
    worths = (case.worth(PROJECTED, birth_year=born) for born in range(1970, 2026, 5))
    return min(worth.fixed_term_ratio(OFFICIAL_PENSION_YEARS) or 0.0 for worth in worths)
