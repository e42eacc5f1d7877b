"""The chapter in docs/example/, copied into the project as docs/chapters.md says."""

import json
import shutil
from functools import partial

import pandas as pd
import pytest

from kpension.actuarial.annuities import life_annuity
from kpension.inputs.demography import life_table
from kpension.resources import ROOT
from tests.command_line import kpension


@pytest.fixture
def in_copy(tmp_path):
    for name in ("lib", "data", "chapters"):
        shutil.copytree(ROOT / name, tmp_path / name)
    shutil.copy(ROOT / "_toc.yml", tmp_path)
    shutil.copytree(ROOT / "docs" / "example", tmp_path, dirs_exist_ok=True)
    return partial(kpension, cwd=tmp_path, PYTHONPATH=str(tmp_path / "lib"))


def test_it_runs_and_sweeps_with_no_edit(in_copy, tmp_path):
    in_copy("run", "annuity", "--lang", "en", "-p", "age=60", "--out", "run")
    women = life_table("female", 2023)
    summary = json.loads((tmp_path / "run" / "summary.json").read_text())
    assert summary == {"annuity": pytest.approx(life_annuity(women, 60, 0.025))}
    assert len(pd.read_csv(tmp_path / "run" / "tables" / "by_age.csv")) == 11

    in_copy("sweep", "annuity", "--vary", "discount_rate", "1%", "2%", "--out", "sweep")
    swept = pd.read_csv(tmp_path / "sweep" / "comparison.csv")["annuity"]
    assert swept.tolist() == pytest.approx(life_annuity(women, 65, [0.01, 0.02]).tolist())


@pytest.mark.parametrize(
    ("file", "line", "wrong", "message"),
    [
        ("chapters/annuity.md", "page.summary()", "", "End it with page.summary()"),
        ("lib/kpension/analysis/annuity.py", '("annuity",)', '("value",)', "headline 'value'"),
        ("chapters/annuity.md", "discount_rate: float", "rate: float", "make refresh"),
    ],
)
def test_a_slip_in_it_is_named(in_copy, tmp_path, file, line, wrong, message):
    source = (tmp_path / file).read_text(encoding="utf-8")
    (tmp_path / file).write_text(source.replace(line, wrong), encoding="utf-8")
    said = in_copy("sweep", "annuity", "--vary", "discount_rate", "1%", status=1).stderr
    assert (message in said, "Traceback" in said) == (True, False)
