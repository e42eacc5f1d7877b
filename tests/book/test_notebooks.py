"""Chapters under plain jupytext and papermill, and result notebooks in a reader's hands."""

import os
import re
import subprocess
import sys
from contextlib import chdir

import nbformat
import pytest

from kpension.analysis.registry import chapter
from kpension.book.notebook import blocks, read_notebook
from kpension.cli import main
from kpension.resources import CHAPTERS
from tests.in_process import blocks_of

EQUITY = chapter("group_equity")


def tool(folder, *words):
    environment = os.environ | {"JUPYTER_PREFER_ENV_PATH": "1"}
    words = [sys.executable, "-m", *map(str, words)]
    return subprocess.run(words, cwd=folder, env=environment, capture_output=True, encoding="utf-8")


def shown(notebook):
    outputs = [output for cell in notebook.cells for output in cell.outputs]
    return "\n".join(
        output.get("text", "")
        + "".join(v for k, v in output.get("data", {}).items() if "text/" in k)
        for output in outputs
    )


def summary(**values):
    return EQUITY.summary(EQUITY.parse(values))


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plain")
    tool(folder, "jupytext", "--to", "ipynb", CHAPTERS / "group_equity.md", "-o", "in.ipynb")
    return folder


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    folder = tmp_path_factory.mktemp("result")
    scenario = "{version: 1, title: Longer, chapters: {group_equity: {contribution_years: 30}}}"
    (folder / "s.yml").write_text(scenario)
    with chdir(folder):
        assert main(["run", "group_equity", "--lang=en", "--scenario=s.yml", "--out=r"]) == 0
    return folder / "r"


def test_plain_papermill_gives_a_finished_chapter_in_one_language(source):
    values = ["-p", "lang", "en", "-p", "discount_rate", "0.03"]
    assert tool(source, "papermill", "in.ipynb", "out.ipynb", *values).returncode == 0
    notebook = nbformat.read(source / "out.ipynb", 4)
    assert {cell.cell_type for cell in notebook.cells} == {"code"}
    assert re.findall(r"\{\{|\{%|[가-힣]+", shown(notebook)) == []
    assert f"{summary(discount_rate=0.03)['benefit_ratio']:.2f}" in blocks(notebook)[0]["text"]
    prose = [cell for cell in notebook.cells if cell.source.startswith("%%prose")]
    assert all(cell.metadata.jupyter.source_hidden for cell in prose)


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [("discount_rat", "0.05", "Did you mean 'discount_rate'"), ("discount_rate", "5", "write 5%")],
)
def test_plain_papermill_is_validated_inside_the_notebook(source, name, value, message):
    done = tool(source, "papermill", "in.ipynb", "bad.ipynb", "-p", name, value)
    assert done.returncode != 0
    assert message in done.stderr


def test_papermill_shows_each_parameters_type_and_meaning(source):
    said = " ".join(tool(source, "papermill", "--help-notebook", "in.ipynb").stdout.split())
    for name, parameter in EQUITY.parameters.declared().items():
        kind = r"(Optional\[)?(int|float|str|bool)\]?"
        assert re.search(rf"{name}: {kind} \(default \S+\) {re.escape(parameter.label.en)}", said)


def test_a_result_holds_its_values_in_its_first_cell_where_an_edit_counts(result):
    notebook = nbformat.read(result / "group_equity.ipynb", 4)
    first = notebook.cells[0]
    assert "contribution_years: int = 30" in first.source
    assert "Scenario: Longer" in shown(notebook)
    first.source = first.source.replace("years: int = 30", "years: int = 25")
    assert blocks_of(notebook.cells)[-1]["summary"] == summary(contribution_years=25)


def test_papermill_on_a_result_changes_only_what_it_names_and_qualifies_the_title(result):
    tool(result, "papermill", "group_equity.ipynb", "out.ipynb", "-p", "discount_rate", "3%")
    notebook = nbformat.read(result / "out.ipynb", 4)
    assert blocks(notebook)[-1]["summary"] == summary(contribution_years=30, discount_rate=0.03)
    assert "Changed since it was made from the scenario: Longer" in shown(notebook)


def own_exhibit(code):
    own = f"import pandas as pd\nfrom kpension.report import Lines\n{code}"
    cells = [*read_notebook("glossary", "en").cells[:2], {"source": own, "metadata": {}}]
    return blocks_of(cells, draw=True)[-1]


def test_a_reader_adds_a_table():
    frame = "pd.DataFrame({'my share': [0.125, 25000.0], 'discount_rate': 0.03}, ['a', 'b'])"
    table = own_exhibit(f"page.table('mine', {frame}, caption='My table', source='Me')")
    assert (table["caption"], table["source"]) == ("My table", "Source: Me")
    assert table["grid"]["rows"] == [["a", "0.125", "3.0"], ["b", "25,000", "3.0"]]
    assert own_exhibit(f"page.table('mine', {frame})")["caption"] == "mine"


def test_a_reader_adds_a_chart():
    lines = "Lines(pd.DataFrame({'one': [1, 2], 'two': [3, 5]}), 'My measure')"
    chart = own_exhibit(f"page.figure('mine', {lines}, caption='My chart')")
    assert (chart["caption"], chart["alt"]) == ("My chart", "one: 1 (0), 2 (1); two: 3 (0), 5 (1).")
    assert "<svg" in chart["svg"]


def test_a_worked_cell_that_disagrees_with_the_summary_fails():
    wrong = {"source": "page.check(benefit_ratio=2.17)", "metadata": {}}
    with pytest.raises(ValueError, match=r"gives benefit_ratio = 2\.17; the summary has 2\.1"):
        blocks_of([*read_notebook("group_equity", "en").cells[:2], wrong])
