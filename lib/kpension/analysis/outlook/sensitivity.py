"""One assumption at a time, and random paths of all of them together."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import pandas as pd

from kpension.analysis.outlook import case, results
from kpension.analysis.outlook.parameters import Parameters
from kpension.fund.outlook import paths
from kpension.fund.outlook.paths import Spread
from kpension.fund.reserve import first_year
from kpension.inputs.bundled import read_table
from kpension.messages import message
from kpension.national import random_paths, valuation
from kpension.progress import progress

EXPERIMENTS: dict[str, dict[str, object]] = {
    "this_run": {},
    "higher_return": {"return_shift": 0.01},
    "lower_return": {"return_shift": -0.01},
    "wage_up": {"wage_shift": 0.004},
    "wage_down": {"wage_shift": -0.004},
    "low_fertility": {"fertility": 0.8, "fertility_schedule": None},
    "high_fertility": {"fertility": 1.6, "fertility_schedule": None},
    "longer_life": {"life_expectancy_shift": 2.0},
    "more_migration": {"migration_scale": 2.0, "migration_schedule": None},
}
FUND_SIZES = [1e12 * trillions for trillions in range(1100, 2101, 10)]
QUANTILES = {"p10": 0.1, "p25": 0.25, "p50": 0.5, "p75": 0.75, "p90": 0.9}
LONG_RUN = 5000  # paths; shorter runs show no progress


def experiments(p: Parameters) -> pd.DataFrame:
    """Each sets one assumption, and keeps the rest of this run."""
    rows = {name: results.with_required_rate(p.changed(**c)) for name, c in EXPERIMENTS.items()}
    return pd.DataFrame.from_dict(rows, orient="index", dtype=float).rename_axis("experiment")


def by_fund(p: Parameters) -> pd.DataFrame:
    """Depletion if the year of the latest monthly reports ends with each fund.

    `month` marks the sizes that were reported, with 0 for that at the start of the year.
    """
    reported = read_table("official/national_fund_months.csv")
    year, months = int(reported["year"].max()), reported.set_index(1e12 * reported["fund"])["month"]
    months = pd.concat([pd.Series({valuation.actual_fund(year - 1): 0}), months])
    rows = {
        size: results.outcome(p.changed(fund_size=size, fund_year=year))["depletion_year"]
        for size in sorted({*FUND_SIZES, *months.index})
    }
    frame = pd.DataFrame({"depletion_year": rows}, dtype=float).rename_axis("fund_size")
    return frame.assign(month=months, year=year)


def accrued_at_market_rate(p: Parameters) -> tuple[float, float]:
    """The valuation's last real interest rate, and gross accrued debt discounted at it."""
    rate = float(valuation.economic_rate("real_interest", valuation.years_to(p.horizon))[-1])
    gross = results.gross_debts(p.changed(discount_rate=rate), p.debt_year)
    return rate, float(gross["accrued_debt"][p.debt_year])


def simulate(p: Parameters) -> Spread:
    """`p.paths` random paths around this run."""
    return _spreads(p, [p])[0]


def simulate_both(p: Parameters) -> dict[str, Spread]:
    """The same paths from the valuation's fund and from the actual one."""
    starts = case.both_funds(p)
    return dict(zip(starts, _spreads(p, list(starts.values())), strict=True))


def chances(spreads: Mapping[str, Spread]) -> pd.DataFrame:
    """The share of paths on which each fund has run out, by year."""
    shares = {name: pd.Series(each.depleted, each.years) for name, each in spreads.items()}
    return pd.DataFrame(shares).rename_axis("year")


def fans(spread: Spread) -> dict[str, pd.DataFrame]:
    years, shares = pd.Index(spread.years, name="year"), list(QUANTILES.values())
    return {
        name: pd.DataFrame(counts.quantiles(shares), years, list(QUANTILES))
        for name, counts in (("fund", spread.fund), ("payg_rate", spread.payg_rate))
    }


def risks(spread: Spread) -> pd.DataFrame:
    """By year: the chance of depletion with its sampling error, and the range of the cost."""
    chances = {"depletion_chance": spread.depleted, "sampling_error": spread.standard_error}
    cost = fans(spread)["payg_rate"][["p10", "p50", "p90"]].add_prefix("payg_")
    return pd.DataFrame(chances, cost.index).join(cost)


def depletion_quantiles(spread: Spread) -> dict[str, int | None]:
    """The year by which each share of the paths has run out, or None if it never does."""
    return {
        name: first_year(spread.years, spread.depleted >= share)
        for name, share in QUANTILES.items()
    }


def _spreads(p: Parameters, starts: Sequence[Parameters]) -> list[Spread]:
    volatility = replace(
        random_paths.VOLATILITY,
        returns=p.return_volatility,
        wages=p.wage_volatility,
        fertility=p.fertility_volatility,
        mortality=p.mortality_volatility,
    )
    batches = random_paths.draws(
        case.reform(p), case.assumptions(p), volatility, p.paths, p.seed, p.horizon
    )
    with progress(p.paths, message("command.paths") if p.paths >= LONG_RUN else None) as advance:
        return paths.spreads(batches, [case.accounts(start) for start in starts], advance)
