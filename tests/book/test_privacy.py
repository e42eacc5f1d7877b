import json
import shutil
import zipfile
from zipfile import ZipFile

import pytest
from nbformat import v4

from kpension.analysis.registry import chapter, chapter_names
from kpension.book import record
from kpension.book.jobs import Crew
from kpension.book.plan import Plan
from kpension.book.privacy import EARNINGS, histories
from kpension.book.source_archive import ARCHIVE, write_archive
from kpension.book.workspace import Workspace
from kpension.cli import main
from kpension.report.blocks import MIME
from kpension.resources import DATA
from tests.command_line import contents, one_kernel

MARKED = 2_345_000  # one year's income, to look for in the results


@pytest.fixture
def history(tmp_path):
    rows = [f"{year},12,{MARKED if year == 2012 else 2_000_000}" for year in range(2005, 2025)]
    path = tmp_path / "Hong-Gildong.csv"
    path.write_text("\n".join(["year,months,monthly income", *rows]), encoding="utf-8")
    return path


def traces(folder):
    signs = (b"Gildong", f"{MARKED}".encode(), f"{MARKED:,}".encode())
    files = contents(folder)
    for name in [name for name in files if name.endswith(".xlsx")]:
        with zipfile.ZipFile(folder / name) as workbook:
            files[name] = b"".join(map(workbook.read, workbook.namelist()))
    return [name for name, data in files.items() if any(s in data for s in signs)]


def test_an_omitted_history_leaves_its_figures_but_no_trace(history, tmp_path, capsys):
    out = tmp_path / "out"
    words = ["run", "overview", "-p", f"earnings={history}", "--out", str(out)]
    assert main(words) == 0
    assert f"Hong-Gildong.csv, is copied into {out}" in capsys.readouterr().err
    assert {"inputs/overview/earnings/Hong-Gildong.csv", "overview.xlsx"} <= set(traces(out))
    summary = (out / "summary.json").read_text()

    assert main([*words, "--omit-earnings"]) == 0
    assert "is kept out of" in capsys.readouterr().err
    assert traces(out) == []
    assert (out / "summary.json").read_text() == summary
    assert sorted(path.name for path in out.iterdir() if path.is_dir()) == ["figures", "tables"]

    again = ["run", "overview", "--scenario", str(out / "scenario.yml"), "--out", str(out)]
    assert main(again) == 2
    assert "was made with --omit-earnings" in capsys.readouterr().err


def test_a_sweep_names_omitted_histories_by_number(history, tmp_path):
    other = shutil.copy(DATA / "examples" / "earnings.csv", tmp_path / "Gildong's wife.csv")
    words = ["sweep", "overview", "--vary", "earnings", str(history), str(other), "none"]
    assert main([*words, "--summary-only", "--omit-earnings", "--out", str(tmp_path / "o")]) == 0
    assert traces(tmp_path / "o") == []
    rows = (tmp_path / "o" / "comparison.csv").read_text().splitlines()[1:]
    assert [row.split(",")[1] for row in rows] == ["withheld-1.csv", "withheld-2.csv", ""]


def test_only_the_history_is_withheld_and_only_the_exhibits_that_list_it(history, tmp_path):
    table = DATA / "examples" / "life_table.csv"
    given = {"overview": {"earnings": history}, "early_deferred": {"life_table": table}}
    plan = Plan(None, {name: chapter(name).parse(values) for name, values in given.items()})
    with histories(tmp_path, omit=True) as seen:
        plan = seen.in_plan(plan)
        with record.inputs_in(plan, tmp_path / "out"):
            assert history.read_bytes() in contents(tmp_path / "out").values()
    assert list(contents(tmp_path / "out").values()) == [table.read_bytes()]
    shown = [v4.new_output("display_data", {MIME: {"name": n}}) for n in ("record_years", "steps")]
    notebook = v4.new_notebook(cells=[v4.new_markdown_cell(), v4.new_code_cell(outputs=shown)])
    left = json.dumps(record.shareable(plan.only("overview"), notebook))
    assert ("steps" in left, "record_years" in left) == (True, False)


def test_every_chapter_calls_a_history_by_the_one_name():
    files = {
        key
        for name in chapter_names()
        for key, parameter in chapter(name).parameters.declared().items()
        if parameter.kind == "file"
    }
    assert {
        key for key in files if not key.startswith("population") and "life_table" not in key
    } == {EARNINGS}


def test_a_build_keeps_an_omitted_history_out_of_its_pages_downloads_and_cache(
    history, tmp_path, monkeypatch
):
    monkeypatch.setattr("kpension.analysis.registry.page_names", lambda: ["overview"])
    plan = Plan(None, {"overview": chapter("overview").parse({"earnings": history})})
    with histories(tmp_path, omit=True) as seen, one_kernel():
        workspace = Workspace(tmp_path / "cache", seen.in_plan(plan), Crew())
        workspace.compute(["en"], explorers=True)
    written = contents(tmp_path / "cache")
    assert b"-p earnings=withheld-1.csv" in written["kpension/grids/overview.json"]
    assert traces(tmp_path / "cache") == []
    assert [name for name in written if name.endswith(".zip") or "withheld" in name] == []


def test_the_sites_package_leaves_out_the_users_files(tmp_path):
    """A bundled scenario stands in for a file that the user keeps among the project's own."""
    given, example = DATA / "scenarios/reforms/today.yml", DATA / "examples/earnings.csv"
    write_archive(tmp_path, [str(given), str(example)])
    held = {name.partition("/")[2] for name in ZipFile(tmp_path / ARCHIVE).namelist()}
    assert "data/scenarios/reforms/today.yml" not in held
    assert {"data/scenarios/reforms/undone.yml", "data/examples/earnings.csv"} <= held
