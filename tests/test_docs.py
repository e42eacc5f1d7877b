"""The manual's examples run, and what it repeats from the code is still so."""

import doctest
import re
import shutil

import pytest

from kpension.book.plan import plan_book
from kpension.cli import main
from kpension.replication.front_page import scores
from kpension.report.labels import Labels
from kpension.resources import DATA, ROOT
from tests.in_process import page_blocks
from tests.releases import documented_names, resolved

PAGES = sorted([*ROOT.glob("*.md"), *(ROOT / "docs").glob("*.md")])


def test_the_library_examples():
    outcome = doctest.testfile(str(ROOT / "docs" / "library.md"), False, encoding="utf-8")
    assert outcome.attempted
    assert not outcome.failed


def test_the_scenario_example(tmp_path):
    manual = (ROOT / "docs" / "scenarios.md").read_text(encoding="utf-8")
    example = re.search(r"```yaml\n(.*?)```", manual, re.DOTALL)[1]
    (tmp_path / "reform.yml").write_text(example, encoding="utf-8")
    shutil.copy(DATA / "examples" / "life_table.csv", tmp_path)
    plan = plan_book([], tmp_path / "reform.yml")
    assert plan.parameters["outlook"].contribution_schedule == ((2035, 0.14), (2037, 0.15))


@pytest.mark.parametrize("name", ["README.md", "README.ko.md"])
def test_the_readmes_commands_for_the_light_install_run(name, tmp_path):
    text = (ROOT / name).read_text(encoding="utf-8")
    lines = re.findall(r"(?m)^\.venv/bin/kpension (.*--summary-only[^#\n]*)", text)
    assert {main([*line.split(), "--out", str(tmp_path)]) for line in lines} == {0}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    links = re.findall(r"\]\((?!https:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def numbers(text):
    return set(re.findall(r"\d[\d,]*(?:\.\d+)?%?", text))


@pytest.mark.parametrize(("name", "lang"), [("README.md", "en"), ("README.ko.md", "ko")])
def test_the_readmes_findings_are_the_summarys(name, lang):
    findings = (ROOT / name).read_text(encoding="utf-8").split("\n## ")[1]
    sentences = numbers(findings.partition("\n|")[0].replace(", ", " "))
    assert len(sentences) > 10
    answer, _chart, results = (block.get("text") for block in page_blocks("index", lang)[:3])
    assert sentences <= numbers(f"{answer} {results}".replace(", ", " "))
    for study, score in scores().items():
        inferred = score.matched_share_inferred
        cells = f"{score.tests:,.0f} | {score.matched_share:.0%} | {score.median_error:.1%}"
        assert f"| {Labels('common', lang).word(study)} | {cells} | {inferred:.0%} |" in findings


def test_every_name_listed_as_stable_exists():
    assert len(documented_names()) > 70
    assert all(map(resolved, documented_names()))
