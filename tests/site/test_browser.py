import re
from urllib.parse import unquote

import pytest

from kpension.analysis.registry import page_names
from kpension.text import LANGUAGES


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", page_names())
def test_a_page_on_a_phone(tab, address, name, lang):
    tab.set_viewport_size({"width": 375, "height": 700})
    tab.goto(f"{address}/{lang}/{name}.html")
    if formulas := tab.locator("article .math").count():
        tab.evaluate("MathJax.startup.promise")
        assert tab.locator("article .math > mjx-container > mjx-math").count() == formulas
        assert tab.locator("mjx-merror, mjx-container [style*='color: red']").count() == 0
    assert tab.evaluate("document.documentElement.scrollWidth") <= 375
    charts = tab.eval_on_selector_all("article img", "all => all.map(i => [i.alt, i.naturalWidth])")
    assert all(re.search(r"\d", alt) and width for alt, width in charts)
    switch = tab.locator("a.kp-language").bounding_box()
    assert switch["y"] >= 0
    assert switch["x"] + switch["width"] <= 375


def test_the_language_switch_keeps_the_page_and_the_explorers_state(tab, address):
    tab.goto(f"{address}/index.html")
    tab.get_by_text("웹에서 읽기").click()
    tab.locator("nav.bd-links a[href='group_equity.html']").click()
    tab.locator("#kp-discount_rate").press("Home")
    state = tab.url.partition("?")[2]
    tab.locator("a.kp-language").click()
    tab.wait_for_url(re.compile("/en/group_equity.html"))
    assert tab.url.partition("?")[2] == state
    assert "-p discount_rate=" in tab.locator(".kp-command").inner_text()


@pytest.mark.parametrize(
    ("lang", "query", "page"),
    [
        ("ko", "한계보험료", "marginal_rates"),  # only ever inside 순한계보험료율
        ("ko", "부채", "pension_debt"),
        ("en", "deferred", "early_deferred"),
    ],
)
def test_search(tab, address, lang, query, page):
    tab.goto(f"{address}/{lang}/index.html")
    tab.locator("button.search-button-field:visible").click()
    tab.locator("input[name=q]:visible").fill(query)
    tab.keyboard.press("Enter")
    tab.locator(f"ul.search a[href^='{page}.html']").first.click()
    tab.wait_for_url(re.compile(f"{page}.html"))
    assert query in tab.locator("article").inner_text().lower()


def test_charts_are_legible_in_dark_mode(tab, address):
    tab.emulate_media(color_scheme="dark")
    tab.goto(f"{address}/ko/group_equity.html")
    assert tab.evaluate("document.documentElement.dataset.theme") == "dark"
    paper = tab.locator("img.kp-chart").first.evaluate("i => getComputedStyle(i).backgroundColor")
    assert paper == "rgb(255, 255, 255)"


def test_downloads(tab, address, site):
    tab.goto(f"{address}/ko/overview.html")
    for ending in ("csv", "ipynb"):
        with tab.expect_download() as started:
            tab.locator(f"a.kp-download[href$='.{ending}']").first.click()
        original = site / unquote(started.value.url).removeprefix(f"{address}/")
        assert started.value.path().read_bytes() == original.read_bytes()


def test_a_worked_cell_links_each_function_to_its_source(tab, address):
    tab.goto(f"{address}/en/group_equity.html")
    link = tab.locator(".kp-code a").first
    name = link.inner_text()
    link.click()
    entry = tab.locator(".kp-function:target")
    entry.locator("summary").click()
    assert re.search(rf"(def|class) {name}\b", entry.inner_text())


def test_the_site_works_from_files(tab, site):
    tab.goto((site / "ko" / "group_equity.html").as_uri())
    before = tab.locator(".kp-headlines").inner_text()
    tab.locator("#kp-discount_rate").press("Home")
    assert tab.locator(".kp-headlines").inner_text() != before
    tab.locator("mjx-math").first.wait_for()
    tab.goto((site / "ko" / "search.html").as_uri() + "?q=수익비")
    tab.locator("ul.search a[href^='group_equity.html']").first.wait_for()


def test_the_korean_frame_has_no_english(tab, address):
    tab.goto(f"{address}/ko/glossary.html")
    frame = tab.evaluate(
        """() => {
            document.querySelectorAll('article, script, kbd').forEach(part => part.remove());
            const hints = ['title', 'placeholder', 'aria-label', 'data-bs-original-title'];
            const parts = [...document.body.querySelectorAll('*')];
            const told = parts.flatMap(part => hints.map(hint => part.getAttribute(hint)));
            return [document.body.textContent, ...told].join(' ');
        }"""
    )
    assert set(re.findall("[A-Za-z]{2,}", frame)) <= {"English", "PDF", "MIT", "kpension"}
