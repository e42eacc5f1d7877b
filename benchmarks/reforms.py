"""A reform's summary against the outlook's, each in a new process with its imports done."""

from benchmarks.harness import Result, cost

GOAL = 2
_TIMED = """
import json, sys, time
from importlib import import_module
chapter = import_module("kpension.analysis." + sys.argv[1])
p = chapter.Parameters.of(json.loads(sys.argv[2]))
start = time.process_time()
chapter.summary(p)
print(time.process_time() - start)
"""
EVERY_LEVER = """{
    "final_rate": "15%", "graded_rises": true, "replacement_schedule": "2030:45%",
    "pension_age": 68, "adjustment_from": 2036, "subsidy_to_gdp": "0.5%", "return_shift": "0.5%"
}"""


def measure() -> list[Result]:
    outlook = _seconds("outlook", "{}")
    cases = {"today's law": "{}", "every lever set": EVERY_LEVER}
    ratios = {name: _seconds("reforms", values) / outlook for name, values in cases.items()}
    return [
        Result(
            f"A reform's summary, {name}, over the outlook's",
            ratio,
            "times",
            f"at most {GOAL}",
            ratio <= GOAL,
        )
        for name, ratio in ratios.items()
    ]


def _seconds(chapter: str, values: str) -> float:
    return min(float(cost("-c", _TIMED, chapter, values).printed) for _ in range(3))
