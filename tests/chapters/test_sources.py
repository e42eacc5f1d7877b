"""A page's source is a notebook that reads well, and whose templates do no arithmetic."""

import ast
import re

import pytest
from jinja2 import nodes

from kpension.analysis.registry import PLANS, chapter_names, page_names
from kpension.book.notebook import read_notebook
from kpension.inputs.bundled import read_yaml
from kpension.report.functions import worked_cells, worked_names
from kpension.report.labels import RELEASES
from kpension.report.prose import TEMPLATES, edition
from kpension.report.sources import references
from kpension.resources import CHAPTERS
from kpension.text import LANGUAGES
from tests.releases import documented_names, frozen_names, names_used

NAMES_AND_FORMATS = (
    *(nodes.Output, nodes.TemplateData, nodes.Name, nodes.Getattr, nodes.Const, nodes.Tuple),
    *(nodes.Filter, nodes.Keyword, nodes.Call, nodes.If, nodes.Not, nodes.For),
)
ABBREVIATIONS = re.compile(r"\b(et al|e\.g|i\.e|No|pp?|art)\.|\*\*.*?\*\*|\{\{.*?\}\}|^\s*\d+\.")


def prose_cells(name):
    cells = read_notebook(name, "en").cells
    return [c.source.partition("\n")[2] for c in cells if c.source.startswith("%%prose")]


def templates(name):
    found = [edition(cell, lang) for cell in prose_cells(name) for lang in LANGUAGES]
    if (path := CHAPTERS / "labels" / f"{name}.yml").is_file():
        labels = read_yaml(path)
        assert "exhibits" not in labels
        for entry in [*labels.get("tables", {}).values(), *labels.get("figures", {}).values()]:
            parts = (entry, entry.get("note", {}))
            found += [part.get(lang, "") for part in parts for lang in LANGUAGES]
    return found


def calculates(node):
    if isinstance(node, nodes.Call):
        return getattr(node.node, "name", "") not in ("table", "figure", "chapter")
    if isinstance(node, nodes.Filter):
        return "kpension" not in TEMPLATES.filters[node.name].__module__
    return not isinstance(node, NAMES_AND_FORMATS)


@pytest.mark.parametrize("name", [*page_names(), PLANS])
def test_a_source_has_only_code_cells_and_a_sentence_to_a_line(name):
    cells = read_notebook(name, "en").cells
    assert {cell.cell_type for cell in cells} == {"code"}
    assert f'open_page("{name}", globals(), release="{RELEASES[-1]}")' in cells[1].source
    lines = (CHAPTERS / f"{name}.md").read_text(encoding="utf-8").splitlines()
    assert [line for line in lines if len(line) > 300] == []
    prose = [
        ABBREVIATIONS.sub("x", line) for cell in prose_cells(name) for line in cell.split("\n")
    ]
    assert [line for line in prose if re.search(r"[\w)][.?] [A-Z가-힣x]", line)] == []


@pytest.mark.parametrize("name", [*page_names(), PLANS])
def test_templates_hold_only_names_and_formats(name):
    for template in templates(name):
        found = filter(calculates, TEMPLATES.parse(template).find_all(nodes.Node))
        assert [template.splitlines()[node.lineno - 1] for node in found] == []


@pytest.mark.parametrize("name", chapter_names())
def test_worked_cells_call_the_formulas_and_end_in_a_check(name):
    cells = worked_cells(name)
    assert "page.check(" in cells[-1]
    layers = {path.split(".")[1] for path in worked_names(name).values()}
    assert layers & {"actuarial", "member", "fund"}
    for cell in cells:
        steps = [node for node in ast.parse(cell).body if "Import" not in type(node).__name__]
        assert 4 <= sum(node.end_lineno - node.lineno + 1 for node in steps) <= 15, cell


@pytest.mark.parametrize("name", [*page_names(), PLANS])
def test_a_page_freezes_no_new_name(name):
    """Whatever a notebook names must work for ever. New exhibits come through `page.frame`."""
    used = names_used(read_notebook(name, "en").cells, CHAPTERS / "labels")
    assert used - set(frozen_names()) - documented_names() == set()


def test_a_new_name_is_seen_in_code_and_in_prose():
    code = 'from kpension.national import runs, model as m\npage = open_page("mine")\nm.payroll'
    cells = [{"source": code}, {"source": "%%prose\n{{ runs.LIFETIME_YEAR | year }}"}]
    assert names_used(cells, CHAPTERS / "labels") == {
        "kpension.national.model.payroll",
        "kpension.national.runs.LIFETIME_YEAR",
    }


def test_every_reference_is_used():
    files = [*CHAPTERS.glob("*.md"), *CHAPTERS.glob("*/**/*.yml")]  # an old release cites too
    words = set(re.findall(r"\w+", "".join(path.read_text(encoding="utf-8") for path in files)))
    assert set(references()) <= words
