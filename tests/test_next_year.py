"""Following docs/updating.md for next year moves every chapter. The new figures are invented."""

import json
import os
import re
import shutil
import subprocess
import sys

import pytest

from kpension.analysis.registry import chapter_names
from kpension.law.indexed import price_year
from kpension.resources import ROOT
from tests.in_process import at_defaults, words_of

YEAR, RISE = price_year(), 1.03
READ_ALL = """
import json
from kpension.analysis.registry import page_names
from scripts.tidy import tidy
from tests.in_process import page_blocks, words_of
for name in page_names():
    tidy(name)
print(json.dumps({name: words_of(page_blocks(name)) for name in page_names()}))
"""


def add_year(indexed):
    def append(name, row):
        with (indexed / name).open("a", encoding="utf-8") as file:
            file.write(f"{row}\n")

    average = float((indexed / "average_income.csv").read_text("utf-8").split(",")[-1])
    append("average_income.csv", f"{YEAR + 1},{average * RISE:.0f}")
    append("pension_rises.csv", f"{YEAR + 1},2.0,invented")
    factors = (indexed / "revaluation.csv").read_text(encoding="utf-8")
    raised = re.sub(r"(?m)^(\d{4}),([\d.]+)", lambda r: f"{r[1]},{float(r[2]) * RISE:.3f}", factors)
    (indexed / "revaluation.csv").write_text(f"{raised}{YEAR},1.0\n", encoding="utf-8")


@pytest.fixture(scope="module")
def next_year(tmp_path_factory):
    copy = tmp_path_factory.mktemp("next")
    for name in ("lib", "data", "chapters"):
        shutil.copytree(ROOT / name, copy / name)
    shutil.copy(ROOT / "_toc.yml", copy)
    add_year(copy / "data" / "law" / "indexed")
    environment = os.environ | {"PYTHONPATH": str(copy / "lib")}
    words = [sys.executable, "-c", READ_ALL]
    return json.loads(subprocess.check_output(words, cwd=ROOT, env=environment))


@pytest.mark.parametrize("name", ["index", *chapter_names()])
def test_the_page_speaks_of_the_new_year(next_year, name):
    now, then = words_of(at_defaults(name, "en")), next_year[name]
    assert then != now
    assert then.count(str(YEAR)) < now.count(str(YEAR))
    assert re.findall(rf"{YEAR} (?:prices|won|values?)|(?:prices|won) of {YEAR}", then) == []
