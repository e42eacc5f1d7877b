"""`kpension sweep --summary-only` against 0.1.0's sweep of notebooks, and its memory at scale.

Every outlook case has its own fertility, so that none takes its population from another's cache.
"""

import csv
import tempfile
from pathlib import Path

from benchmarks.harness import Cost, Result, cost, released
from kpension.book.jobs import cores
from kpension.resources import ROOT

GOAL = 50
CASES, NOTEBOOKS = 200, 2
FEW, MANY = 10_000, 100_000


def measure() -> list[Result]:
    fertility = [f"{0.8 + i / 250:.3f}" for i in range(CASES)]
    words = ["outlook", "--vary", "fertility"]
    before, _ = _sweep(*words, *fertility[: 5 * cores()], tree=released())
    start, _ = _sweep(*words, *fertility[: cores()], tree=released())
    _, through_notebooks = _sweep(*words, *fertility[:NOTEBOOKS])
    now, summaries = _sweep(*words, *fertility, "--summary-only")
    same = through_notebooks == summaries[:NOTEBOOKS]
    # 0.1.0 is charged only for its further cases, and not for starting and for its chart.
    speed = (before.seconds - start.seconds) / (4 * cores()) / (now.seconds / CASES)
    few, many = _large(FEW), _large(MANY)
    swell, growth = many.megabytes / few.megabytes, many.seconds / few.seconds
    scale = f"{MANY:,} summaries, over {FEW:,}"
    return [
        Result(
            f"`sweep --summary-only`, {CASES} outlook cases, {now.seconds:.1f} s in all",
            speed,
            "times faster a case than 0.1.0",
            f"at least {GOAL}, with the notebooks' figures",
            same and speed >= GOAL,
        ),
        Result(f"{scale}: peak memory", swell, "times", "under 1.1", swell < 1.1),
        Result(f"{scale}: time", growth, "times", "at most 12", growth <= 12),
    ]


def _large(cases: int) -> Cost:
    """A quick chapter, since it is the sweep that is measured."""
    rows = ["--vary", "monthly_income", "1000000..5950000:50000"]
    columns = ["--vary", "work_income", f"1..{cases // 100}:1"]
    used, table = _sweep("overview", *rows, *columns, "--summary-only")
    if len(table) != cases:
        raise RuntimeError(f"The grid has {len(table)} cases, not {cases}.")
    return used


def _sweep(*words: str, tree: Path = ROOT) -> tuple[Cost, list[list[str]]]:
    with tempfile.TemporaryDirectory() as out:
        used = cost("-m", "kpension", "sweep", *words, "--out", out, tree=tree)
        with Path(out, "comparison.csv").open(encoding="utf-8-sig", newline="") as file:
            return used, [row[1:] for row in csv.reader(file)][1:]
