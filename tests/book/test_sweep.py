import json
import os
import signal
import subprocess
import time
from pathlib import Path

import pandas as pd
import psutil
import pytest

from kpension.analysis.registry import chapter, chapter_names
from kpension.book import comparison_chart, sweep
from kpension.book.comparison import Comparison
from kpension.book.plan import plan_chapter
from kpension.book.sweep_cases import SweepOutcome, bundled_cases, grid_cases
from kpension.book.workers import mapped
from kpension.cli import main
from kpension.report.panels import Bars, Heat, Lines
from tests.command_line import command, contents, kpension

RATES = ["discount_rate", "3%", "5%"]


def test_one_failing_case_does_not_lose_the_others_and_summaries_alone_agree(
    tmp_path, monkeypatch, capsys
):
    # The 1998 law had no deferral, so one of the four combinations is refused.
    grid = ["--vary", "law", "1998", "2025", "--vary", "claim_shift_months", "-12", "12"]
    full, short = tmp_path / "full", tmp_path / "short"
    assert main(["sweep", "overview", *grid, "--out", str(full)]) == 1
    assert "1 of 4 cases failed" in capsys.readouterr().err
    table = pd.read_csv(full / "comparison.csv", index_col="case")
    assert table["status"].tolist() == ["ok", "failed", "ok", "ok"]
    assert table["claim_shift_months"].tolist() == [-12, 12, -12, 12]
    for case, row in table[table["status"] == "ok"].iterrows():
        summary = json.loads((full / case / "summary.json").read_text())
        assert row["monthly_pension"] == summary["monthly_pension"]

    for too_few in (4, 0):  # in this process, and in workers
        monkeypatch.setattr("kpension.book.workers._TOO_FEW", too_few)
        assert main(["sweep", "overview", *grid, "--summary-only", "--out", str(short)]) == 1
        written = {name: data for name, data in contents(short).items() if name[0] != "."}
        assert written == {n: (full / n).read_bytes() for n in ("comparison.csv", "comparison.svg")}


@pytest.mark.parametrize("name", chapter_names())
def test_two_bundled_alternatives_change_every_chapter(name):
    cases = bundled_cases([name], [], None)
    results = [chapter(name).summary(chapter(name).parse(case.varied)) for case in cases]
    assert len({json.dumps(result, default=float) for result in results}) == len(cases) >= 3


def compared(folder, vary, monkeypatch, scenarios=None):
    """The table and the first panel of a grid whose every result is its discount rate."""
    grid, drawn = grid_cases("group_equity", vary, [], scenarios, summary_only=True), []
    draw = comparison_chart.charts.svg
    monkeypatch.setattr(comparison_chart.charts, "svg", lambda p: drawn.extend(p) or draw(p[:1]))
    comparison, headlines = (
        Comparison(folder, grid.axes),
        chapter("group_equity").explorer.headlines,
    )
    for case in grid:
        summary = dict.fromkeys(headlines, case.varied.get("discount_rate", 0.0))
        comparison.add(SweepOutcome(case, summary=summary))
    comparison.write("ko")
    comparison.close()
    assert "<svg" in (folder / "comparison.svg").read_text(encoding="utf-8")
    return pd.read_csv(folder / "comparison.csv"), drawn[0].panel


@pytest.mark.parametrize(
    ("vary", "cases", "kind"),
    [
        ([["member_type", "workplace"]], 1, Bars),
        ([RATES], 2, Lines),
        ([RATES, ["law", "1998", "2025"], ["wage_growth", "2%"]], 4, Heat),
        ([RATES, ["law", "1998", "2025"], ["wage_growth", "0..6%:0.5%"]], 52, Lines),
    ],
)
def test_any_shape_of_grid_has_a_chart(tmp_path, monkeypatch, vary, cases, kind):
    table, panel = compared(tmp_path, vary, monkeypatch)
    assert (len(table), type(panel)) == (cases, kind)


def test_a_large_grid_is_whole_in_the_table_and_evenly_thinned_in_the_heat_map(
    tmp_path, monkeypatch, capsys
):
    vary = [["discount_rate", "0..10%:0.1%"], ["wage_growth", "0..4%:0.2%"]]
    table, heat = compared(tmp_path, vary, monkeypatch)
    assert table["discount_rate"].tolist() == [i / 1000 for i in range(101) for _ in range(21)]
    assert heat.frame.to_numpy().tolist() == [[i / 200] * 11 for i in range(21)]
    assert [key.ko for key in heat.frame.index[[0, 1, -1]]] == ["0%", "0.5%", "10%"]
    assert "shows 231 cases" in capsys.readouterr().err


def test_a_range_holds_the_values_that_typing_them_gives():
    ranges = [["wage_growth", "-1%..0.5%:0.5%", "3%"], ["entry_year", "1990..1992"]]
    typed = [
        ["wage_growth", "-1%", "-0.5%", "0", "0.5%", "3%"],
        ["entry_year", "1990", "1991", "1992"],
    ]
    first, second = (grid_cases("group_equity", vary, [], None) for vary in (ranges, typed))
    assert list(first) == list(second)


def test_workers_keep_the_order_and_take_items_only_as_needed():
    items = iter(range(-100_000, 0))
    with mapped(abs, items, 100_000) as results:
        assert [next(results) for _ in range(500)] == list(range(100_000, 99_500, -1))
    assert len(list(items)) > 85_000


def test_notices_are_told_once_and_never_without_end(capsys):
    tally = sweep.Tally()
    for case in grid_cases("group_equity", [["entry_year", "1990..2019"]], [], None):
        tally.add(SweepOutcome(case, notices=["A column was ignored.", f"Only {case.name}."]))
    tally.tell_notices()
    said = capsys.readouterr().err
    assert (said.count("ignored"), len(said.splitlines())) == (1, 21)
    assert "later cases have other notes" in said


def test_a_full_disk_in_one_case_stops_the_sweep_and_keeps_the_earlier_one(
    tmp_path, monkeypatch, capsys
):
    def run_into(plan, _lang, folder, _kernels):
        if fault and folder.name == "case-2":
            raise fault
        return chapter("group_equity").summary(plan.parameters["group_equity"])

    monkeypatch.setattr("kpension.book.run.run_into", run_into)
    words, fault = ["sweep", "group_equity", "--vary", *RATES, "--out", str(tmp_path)], None
    assert main(words) == 0
    before = contents(tmp_path)
    fault = sweep.BuildError("Traceback ...\nOSError: [Errno 28] No space left on device")
    assert main(words) == 1
    assert capsys.readouterr().err.splitlines()[-1].startswith("kpension: the disk is full")
    assert contents(tmp_path) == before


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
@pytest.mark.parametrize(
    ("victim", "stop", "message"),
    [("command", "SIGTERM", "interrupted"), ("worker", "SIGKILL", "perhaps out of memory")],
)
def test_a_stopped_sweep_leaves_one_message_and_no_worker(tmp_path, victim, stop, message):
    grid = ["--vary", "discount_rate", "1%..9%:0.0001%", "--summary-only"]
    out = Path(tmp_path, "out")
    run = psutil.Popen(
        command("sweep", "group_equity", *grid, "--out", out), stderr=subprocess.PIPE
    )
    while not (workers := [p for p in run.children() if p.cpu_times().user > 0.2]):
        assert run.poll() is None
        time.sleep(0.02)
    children = run.children()
    (run if victim == "command" else workers[0]).send_signal(getattr(signal, stop))
    (said,) = run.communicate()[1].decode().splitlines()
    assert (run.returncode, message in said, out.exists()) == (1, True, False)
    alive = psutil.wait_procs(children, timeout=2)[1]
    assert [p for p in alive if p.status() != psutil.STATUS_ZOMBIE] == []


def test_several_scenarios_are_cases_under_their_titles_beside_the_baseline(tmp_path):
    words = ["--scenario", "committee_15", "--scenario", "subsidy", "-p", "birth_year=1980"]
    kpension("sweep", "reforms", *words, "--summary-only", "--lang", "en", cwd=tmp_path)
    table = pd.read_csv(tmp_path / "_build/sweep/reforms/comparison.csv", index_col="case")
    assert table["title_en"].to_dict() == {
        "baseline": "Baseline",
        "committee_15": "The 2023 committee, 15%",
        "subsidy": "A state subsidy of 1% of GDP",
    }
    for case, files in zip(table.index, ([], ["committee_15"], ["subsidy"]), strict=True):
        alone = plan_chapter("reforms", ["birth_year=1980"], files).parameters["reforms"]
        expected = chapter("reforms").summary(alone)
        assert table.loc[case, list(expected)].to_dict() == pytest.approx(expected)


def test_a_year_that_never_comes_is_charted_under_its_scenario(monkeypatch):
    cases, drawn = bundled_cases(["reforms"], [], ["panel_1", "subsidy"]), []
    headlines = chapter("reforms").explorer.headlines
    done = [SweepOutcome(case, summary=dict.fromkeys(headlines)) for case in cases]
    monkeypatch.setattr(comparison_chart.charts, "svg", drawn.extend)
    comparison_chart.comparison_svg(done, "en", on_grid=False)
    assert (type(drawn[0].panel), drawn[0].missing) == (Heat, "not by 2093")
    assert drawn[0].categories[::2] == ["Baseline", "A state subsidy of 1% of GDP"]


def test_one_scenario_is_the_base_of_every_case():
    cases = bundled_cases(["reforms"], [], ["subsidy"])
    assert [case.name for case in cases] == ["baseline", "low_rates", "work_and_pay_more"]
    grid = list(grid_cases("reforms", [["pension_age", "66", "67"]], [], ["subsidy"]))
    assert [case.base for case in cases + grid] == [{"subsidy_to_gdp": 0.01}] * 5


def test_scenarios_of_one_name_or_title_stay_apart_and_an_idle_one_is_named(tmp_path, capsys):
    files = [tmp_path / folder / "Baseline.yml" for folder in "ab"]
    for file in files:
        file.parent.mkdir()
        file.write_text("version: 1\ntitle: Mine\nchapters: {overview: {children: 2}}")
    cases = bundled_cases(["reforms"], [], files)
    assert [case.name for case in cases] == ["baseline", "Baseline-2", "Baseline-3"]
    assert [case.shown.en for case in cases] == ["Baseline", "Mine", "Mine (Baseline-3)"]
    assert capsys.readouterr().err.count("changes nothing in reforms") == 2
    assert {case.chapter for case in bundled_cases(chapter_names(), [], files)} == {"overview"}


@pytest.mark.parametrize(
    ("vary", "cases", "kind"),
    [([RATES], 6, Lines), ([["law", "1998", "2025"]], 6, Heat), ([["law", "2025"]], 3, Bars)],
)
def test_a_grid_is_run_under_each_of_several_scenarios(tmp_path, monkeypatch, vary, cases, kind):
    table, panel = compared(tmp_path, vary, monkeypatch, ["low_rates", "work_and_pay_more"])
    assert (len(table), table["title_ko"].nunique(), type(panel)) == (cases, 3, kind)
    # Only `low_rates` sets the rate that varies.
    assert table["title_en"].str.endswith("(partly changed)").sum() == 2 * (vary == [RATES])
