"""`kpension run`, end to end."""

import json
import os
import shutil
import signal
import subprocess
import time

import psutil
import pytest
import yaml

from kpension.analysis.registry import chapter
from kpension.resources import DATA
from tests.command_line import command, contents, kpension

TITLE = '<script>alert(1)</script> **b** {{ 7 * 7 }} $x$ "q"'
FILE = "=소득 `{doc}` $1$ & '이력'.csv"


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    home = tmp_path_factory.mktemp("연금 연구")
    (home / "자료").mkdir()
    shutil.copy(DATA / "examples" / "earnings.csv", home / "자료" / FILE)
    values = {"earnings": f"자료/{FILE}", "claim_shift_months": 12}
    scenario = {"version": 1, "title": TITLE, "chapters": {"overview": values}}
    (home / "s.yml").write_text(yaml.safe_dump(scenario))
    words = ["--scenario", home / "s.yml", "-p", "claim_shift_months=-24", "--out", home / "결과 1"]
    kpension("run", "overview", *words, PYTHONIOENCODING="ascii")
    return home / "결과 1"


def test_the_summary_is_the_librarys_with_flags_over_the_scenario(result):
    overview = chapter("overview")
    values = {"earnings": DATA / "examples" / "earnings.csv", "claim_shift_months": -24}
    summary = json.loads((result / "summary.json").read_text())
    assert summary == overview.summary(overview.parse(values))
    assert summary != overview.summary(overview.parse({}))


def test_the_page_names_its_changes_and_keeps_outside_text_as_text(result):
    page = (result / "overview.html").read_text(encoding="utf-8").partition("<footer>")[0]
    assert "기본값과 다른 가정" in page
    assert "&lt;script&gt;alert(1)&lt;/script&gt; **b** {{ 7 * 7 }} $x$" in page
    assert "<script>" not in page
    assert "=소득 `{doc}` $1$ &amp; '이력'.csv" in page
    assert f",'{FILE}," in (result / "tables" / "assumptions.csv").read_text(encoding="utf-8")


def test_no_file_holds_a_path_of_this_machine(result):
    for name, content in contents(result).items():
        assert b"pytest-of" not in content, name


def test_the_record_reproduces_the_result_after_a_move_and_in_the_other_language(result, tmp_path):
    moved = shutil.copytree(result, tmp_path / "moved")
    kpension(
        "run", "overview", "--scenario", moved / "scenario.yml", "--lang", "en", "--out", moved
    )
    before, after = contents(result), contents(moved)
    assert before.keys() == after.keys()
    changed = {name for name in before if before[name] != after[name]}
    worded = {name for name in before if name.endswith((".html", ".ipynb", ".xlsx", ".svg"))}
    assert changed == {*worded, ".kpension-files.json"}


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_leaves_the_earlier_result_and_no_kernel(result, stop):
    before = contents(result)
    run = psutil.Popen(
        command("run", "overview", "--out", result),
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while not (kernels := run.children(recursive=True)):
        assert run.poll() is None
        time.sleep(0.02)
    run.send_signal(stop)
    assert b"Traceback" not in run.communicate()[1]
    assert run.returncode == 1
    assert psutil.wait_procs(kernels, timeout=10)[1] == []
    assert contents(result) == before
