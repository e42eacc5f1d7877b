"""The built files: links, downloads, the PDF, and a build under a scenario."""

import json
import os
import re
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit

import nbformat
import pytest
import yaml
from bs4 import BeautifulSoup
from hatchling.builders.wheel import WheelBuilder
from pypdfium2 import PdfDocument

from kpension.analysis.registry import WEB_ONLY, chapter, chapter_names, page_names
from kpension.book.notebook import blocks
from kpension.book.source_archive import ARCHIVE
from kpension.report.functions import worked_cells
from kpension.report.sources import page_title
from kpension.resources import DATA, ROOT
from kpension.text import LANGUAGES
from tests.command_line import contents, kpension
from tests.in_process import at_defaults, words_of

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
        for table in parsed(path).select("article table:not(.kp-calculator *)"):
            exhibit = table.find_parent(class_="kp-exhibit")
            assert bool(exhibit.select_one(".caption-number")) == (exhibit.name == "figure")
            assert exhibit.select_one("a[download][href$='.csv']")
        if name not in ("calculator", "guide"):  # which give their own commands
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


def test_sections_have_the_same_ids_in_both_languages_and_keep_their_old_ones(site):
    for name in page_names():
        pages = (parsed(site / lang / f"{name}.html") for lang in LANGUAGES)
        korean, english = ([each["id"] for each in p.select("article section")] for p in pages)
        assert korean == english, name
    for lang, old in (("ko", "id2"), ("en", "main-findings")):  # as release 0.2.0 had them
        assert parsed(site / lang / "index.html").find(id=old).parent["id"] == "section-1"


@pytest.mark.parametrize("lang", LANGUAGES)
def test_each_finding_links_to_a_chapters_exhibit(site, lang):
    findings = parsed(site / lang / "index.html").select("#section-1 > ol > li")
    assert findings
    for finding in findings:
        page, _, label = finding.select_one("a[href*='.html#table-']")["href"].partition("#")
        assert parsed(site / lang / page).find(id=label).find("table")


@pytest.mark.parametrize(
    ("lang", "page", "term", "row"),
    [
        ("en", "outlook", "cost rate", "term-cost-rate"),
        ("en", "overview", "A", "term-a"),
        ("ko", "group_equity", "수익비", "term-benefit-cost-ratio"),
        ("ko", "marginal_rates", "순한계보험료율", "term-net-marginal-contribution-rate"),
    ],
)
def test_a_terms_first_use_links_to_its_meaning(site, lang, page, term, row):
    (link,) = parsed(site / lang / f"{page}.html").select(f"a[href='glossary.html#{row}']")
    cells = parsed(site / lang / "glossary.html").find(id=row).select("td")
    assert link.text == cells[0].text == term
    assert link["title"].replace("'", "’") == cells[-1].text
    earlier = link.find_parent("p").find_all_previous("p")
    prose = [p.text for p in earlier if p.parent.name == "section" and link not in p.descendants]
    assert term == "A" or term not in "".join(prose)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_page_has_its_own_description_and_a_preview(site, lang):
    pages = [site / lang / f"{name}.html" for name in page_names()]
    said = {parsed(page).select_one("meta[name=description]")["content"] for page in pages}
    assert len(said) == len(pages)
    assert not RAW_MARKUP.search(" ".join(said))
    for page in [site / "index.html", *pages]:
        assert parsed(page).select_one("meta[property='og:title']")["content"]
        picture = page.parent / parsed(page).select_one("meta[property='og:image']")["content"]
        assert picture.read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("lang", LANGUAGES)
def test_references_link_to_the_addresses_that_they_show(site, lang):
    links = parsed(site / lang / "references.html").select("article a.external")
    assert any("&" in link.text for link in links)
    assert [unquote(link["href"]) for link in links] == [unquote(link.text) for link in links]


def test_each_pdf_has_a_name_of_its_own_and_keeps_its_old_address(site):
    for old, new in (("ko/report", "ko/{}-ko"), ("en/brief", "en/{}-brief-en")):
        named = site / f"{new.format('koreas-public-pensions')}.pdf"
        assert named.read_bytes() == (site / f"{old}.pdf").read_bytes()


def test_the_package_in_the_site_builds_the_wheel_that_the_checkout_does(site, tmp_path):
    box = parsed(site / "en" / "overview.html").select_one(".kp-rerun")
    name = box.a["href"]
    assert f"pip install {name} " in box.text
    shutil.unpack_archive(site / "en" / name, tmp_path)
    builders = (WheelBuilder(str(root)) for root in (tmp_path / name.removesuffix(".zip"), ROOT))
    carried, own = (
        {
            each.distribution_path: Path(each.path).read_bytes()
            for each in b.recurse_included_files()
        }
        for b in builders
    )
    assert carried == own


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_guide_links_to_the_package_and_shows_the_commands_that_are_tested(site, lang):
    article = parsed(site / lang / "guide.html").article
    assert article.select_one("#section-1 a[download]")["href"] == ARCHIVE
    written = re.findall(r"(?ms)^```\w+\n(.*?)^```", words_of(at_defaults("guide", lang)))
    assert [box.text for box in article.select(".highlight pre")] == written
    for name in ("calculator", "overview"):
        assert parsed(site / lang / f"{name}.html").article.select_one("a[href='guide.html']")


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
def test_the_report_and_the_brief_keep_their_lengths(site, lang):
    with PdfDocument(site / lang / "report.pdf") as pdf:
        assert len(pdf) <= 110
        assert chapter_starts(pdf)[PRINTED.index("outlook")] < 20
    with PdfDocument(site / lang / "brief.pdf") as pdf:
        assert len(pdf) <= 4


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_brief_is_the_summary_without_the_introduction(site, lang):
    brief, report = (pdf_text(site / lang / f"{name}.pdf") for name in ("brief", "report"))
    front = parsed(site / lang / "index.html")
    *summary, introduction = front.select("#section > section > h2")
    for heading, kept in (*((each, True) for each in summary), (introduction, False)):
        title = unspaced(heading.text.removesuffix("#"))
        assert (title in report, title in brief) == (True, kept), title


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
    preview = parsed(changed / "glossary.html").select_one("meta[property='og:image']")
    assert preview["content"] == f"{ADDRESS}/ko/_static/preview.png"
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
