"""The built files: links, downloads, the PDF, and a build under a scenario."""

import json
import os
import re
import shutil
import subprocess
import sys
from functools import cache
from urllib.parse import unquote, urlsplit

import nbformat
import pytest
import yaml
from bs4 import BeautifulSoup
from pypdfium2 import PdfDocument

from kpension.analysis.registry import WEB_ONLY, chapter, chapter_names, page_names
from kpension.book.notebook import blocks
from kpension.report.functions import worked_cells
from kpension.report.sources import page_title
from kpension.resources import DATA, ROOT
from kpension.text import LANGUAGES
from tests.command_line import contents, kpension

RAW_MARKUP = re.compile(r"\*\*|\{\{|\{%|\{(numref|doc|eq|ref|cite)|`|\ue000|\bnan\b|\\[a-z]+\{")
PRINTED = [name for name in page_names() if name not in WEB_ONLY]
ADDRESS = "https://reports.example/kpension"
TITLE = '<b id="x">#panic("t") *s* $m$ {{ 6 * 7 }}</b>'


@cache
def parsed(path):
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")


def prose(path):
    hidden = {
        tag for part in parsed(path).select(".math, pre, script") for tag in map(id, part.strings)
    }
    return "".join(text for text in parsed(path).article.strings if id(text) not in hidden)


def unspaced(text):
    return re.sub(r"[\s\u2060\x02\ufffe-]", "", text)


@cache
def pdf_text(path):
    """Without white space, which line breaks make arbitrary."""
    with PdfDocument(path) as pdf:
        return unspaced("".join(page.get_textpage().get_text_range() for page in pdf))


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_link_leads_somewhere_in_the_site(site, lang):
    for page in [site / "index.html", *(site / lang).glob("*.html")]:
        for tag in parsed(page).select("[href], [src]"):
            link = urlsplit(tag.get("href") or tag.get("src") or "")
            if link.scheme != "data" and not (link.scheme and page.stem == "references"):
                assert not link.scheme, (page.name, link)
                assert not link.path.startswith("/"), (page.name, link)
                target = page.parent / unquote(link.path) if link.path else page
                assert target.is_file(), (page.name, link)
                assert not link.fragment or parsed(target).find(id=link.fragment), (page.name, link)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_table_has_a_number_and_a_csv_and_no_markup_shows(site, lang):
    for name in page_names():
        path = site / lang / f"{name}.html"
        assert not RAW_MARKUP.search(prose(path)), name
        for table in parsed(path).select("article table"):
            exhibit = table.find_parent(class_="kp-exhibit")
            assert bool(exhibit.select_one(".caption-number")) == (exhibit.name == "figure")
            assert exhibit.select_one("a[download][href$='.csv']")
        assert parsed(path).select(".kp-rerun a[href$='.ipynb']")
        assert "pip install" in parsed(path).select_one(".kp-rerun").text


@pytest.mark.parametrize("name", chapter_names())
def test_a_chapter_opens_with_its_explorer_and_shows_only_its_worked_cells(site, name):
    article = parsed(site / "en" / f"{name}.html").article
    if explorer := article.select_one(".kp-explorer"):
        assert not explorer.find_previous("section").find_parent("section")
        controls = json.loads(explorer.script.string)["controls"]
        assert min(len(control["values"]) for control in controls if control["slider"]) >= 5
    else:
        assert name == "reforms"
        assert article.select_one("a[href='calculator.html']")
    code = [cell.text.strip() for cell in article.select(".kp-code")]
    assert code == [cell.strip() for cell in worked_cells(name)]
    assert article.select(".kp-check")


def test_both_editions_have_the_same_result_files(site):
    korean, english = (
        {
            name: data
            for name, data in contents(site / lang / "results").items()
            if name.endswith(("csv", "json"))
        }
        for lang in LANGUAGES
    )
    assert korean == english
    assert {f"{name}/summary.json" for name in chapter_names()} <= set(korean)


@pytest.mark.parametrize(
    ("lang", "names"), [("ko", "차례 표 그림"), ("en", "Contents Table Figure")]
)
def test_the_pdf_holds_the_text_with_the_sites_numbers(site, lang, names):
    text = pdf_text(site / lang / "report.pdf")
    outline, table, figure = names.split()
    assert all(part in text for part in (outline, f"{table}2.1", f"{figure}2.1", "(2.1)"))
    assert not RAW_MARKUP.search(text)
    assert "page.check" not in text
    for name in PRINTED:
        assert unspaced(page_title(name, lang)) in text
        numbered = "figcaption:has(.caption-number):not(:has(.math))"
        for caption in parsed(site / lang / f"{name}.html").select(numbered):
            assert text.count(unspaced(caption.get_text())) >= 2  # once more in the list


def chapter_starts(pdf):
    return [entry.get_dest().get_index() for entry in pdf.get_toc() if entry.level == 0]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_body_and_the_brief_keep_their_lengths(site, lang):
    with PdfDocument(site / lang / "report.pdf") as pdf:
        assert chapter_starts(pdf)[PRINTED.index("replication")] <= 120
    with PdfDocument(site / lang / "brief.pdf") as pdf:
        assert len(pdf) <= 8
        assert len(chapter_starts(pdf)) == 2


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_exhibit_floats_above_a_chapters_title(site, lang):
    with PdfDocument(site / lang / "report.pdf") as pdf:
        openings = [pdf[number].get_textpage().get_text_range() for number in chapter_starts(pdf)]
    assert [
        text[:40] for text in openings if text.startswith(("표", "그림", "Table", "Figure"))
    ] == []


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_page_within_a_chapter_ends_a_fifth_empty(site, lang):
    with PdfDocument(site / lang / "report.pdf") as pdf:
        starts, gaps = chapter_starts(pdf), []
        for number in range(starts[0], starts[PRINTED.index("replication")]):
            picture = pdf[number].render(scale=0.3, grayscale=True).to_numpy()
            margin = len(picture) * 24 // 297  # millimetres of an A4 page
            inked = (
                (picture[margin:-margin] < 250).reshape(len(picture) - 2 * margin, -1).any(axis=1)
            )
            if number + 1 not in starts and not inked[-len(inked) // 5 :].any():
                gaps.append(number + 1)
    assert gaps == []


def test_a_downloaded_notebook_runs_and_its_prose_follows_a_change(site, tmp_path):
    shutil.copy(
        site / "en" / "results" / "group_equity" / "group_equity.ipynb", tmp_path / "in.ipynb"
    )
    words = [
        sys.executable,
        "-m",
        "papermill",
        "in.ipynb",
        "out.ipynb",
        "-p",
        "discount_rate",
        "3%",
    ]
    subprocess.run(
        words, cwd=tmp_path, env=os.environ | {"JUPYTER_PREFER_ENV_PATH": "1"}, check=True
    )
    opening = blocks(nbformat.read(tmp_path / "out.ipynb", 4))[0]["text"]
    equity = chapter("group_equity")
    assert (
        f"{equity.summary(equity.parse({'discount_rate': 0.03}))['benefit_ratio']:.2f}" in opening
    )


def test_a_scenario_changes_prose_tables_and_charts_in_html_and_pdf(home, site, tmp_path):
    shutil.copytree(home / "_build", tmp_path / "_build")
    shutil.copy(DATA / "examples" / "life_table.csv", tmp_path / "생명표 $x$.csv")
    values = {"monthly_income": "2,345,000", "life_table": "생명표 $x$.csv"}
    scenario = {"version": 1, "title": TITLE, "chapters": {"group_equity": values}}
    (tmp_path / "s.yml").write_text(yaml.safe_dump(scenario))
    flags = ["--scenario", "s.yml", "-p", "group_equity.discount_rate=3%", "--lang", "ko"]
    kpension("build", "--address", ADDRESS, *flags, cwd=tmp_path, KPENSION_CACHE="")

    changed, default = tmp_path / "_build" / "site" / "ko", site / "ko"
    summary = json.loads((changed / "results/group_equity/summary.json").read_text())
    sentence = f"수익비는 {summary['benefit_ratio']:.2f}"
    assert sentence in prose(changed / "group_equity.html")
    assert sentence not in prose(default / "group_equity.html")
    assert "생명표 $x$.csv" in prose(changed / "group_equity.html")
    assert (
        parsed(changed / "glossary.html")
        .select_one(".bd-header-announcement")
        .text.strip()
        .endswith(TITLE)
    )
    for words in (sentence, TITLE, "생명표 $x$.csv"):
        assert unspaced(words) in pdf_text(changed / "report.pdf")
    before, after = (contents(folder / "results/group_equity") for folder in (default, changed))
    redrawn = {name.partition("/")[0] for name in before if before[name] != after[name]}
    assert {"tables", "figures"} <= redrawn
    assert parsed(changed / "group_equity.html").select("a[href$='group_equity.zip']")
    unchanged = nbformat.read(changed / "results/overview/overview.ipynb", 4).cells[2]
    assert unchanged.outputs[0].text == f"시나리오: {TITLE}\n"
    for words in (parsed(changed / "glossary.html").text, pdf_text(changed / "brief.pdf")):
        assert unspaced(ADDRESS) in unspaced(words)


def test_plain_jupyter_book_builds_it(home, tmp_path):
    shutil.copytree(home / "_build", tmp_path / "_build")
    code = "from jupyter_book.cli.main import main; main()"
    words = [sys.executable, "-c", code, "build", str(ROOT), "-W", "--path-output", str(tmp_path)]
    subprocess.run(words, env=os.environ | {"KPENSION_CACHE": ""}, check=True)
    page = tmp_path / "_build" / "html" / "chapters" / "overview.html"
    assert page_title("overview", "ko") in prose(page)
    assert (page.parent / parsed(page).select_one("img.kp-chart")["src"]).is_file()
