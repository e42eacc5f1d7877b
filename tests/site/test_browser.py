import re
from urllib.parse import unquote, urlencode

import pytest
from axe_playwright_python.sync_playwright import Axe

from kpension.analysis.registry import page_names
from kpension.text import LANGUAGES

NAME_RULE = "label-content-name-mismatch"  # off by default
SET_SCHEME = """scheme => {
    document.documentElement.dataset.theme = document.documentElement.style.colorScheme = scheme;
}"""
# The tables that scroll sideways, or whose visible parts lack a cell of the whole.
HIDING_TABLES = """async () => {
    document.querySelectorAll("details").forEach(fold => fold.open = true);
    await new Promise(done => setTimeout(done, 50));
    const texts = (table) => [...table.querySelectorAll("th, td")].map(cell => cell.textContent);
    const hides = (box) => {
        const shown = new Set([...box.querySelectorAll("table:not([hidden])")].flatMap(texts));
        const lost = texts(box.querySelector("table")).some(text => !shown.has(text));
        return lost || box.scrollWidth > box.clientWidth + 1;
    };
    const boxes = [...document.querySelectorAll(".kp-scroll:has(table)")];
    return boxes.filter(hides).map(box => box.closest("[id]").id);
}"""


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", page_names())
def test_a_page_on_a_phone(same_tab, address, name, lang):
    same_tab.set_viewport_size({"width": 375, "height": 700})
    same_tab.goto(f"{address}/{lang}/{name}.html")
    if formulas := same_tab.locator("article .math").count():
        same_tab.evaluate("MathJax.startup.promise")
        assert same_tab.locator("article .math > mjx-container > mjx-math").count() == formulas
        assert same_tab.locator("mjx-merror, mjx-container [style*='color: red']").count() == 0
    assert same_tab.evaluate(HIDING_TABLES) == []
    assert same_tab.evaluate("document.documentElement.scrollWidth") <= 375
    charts = same_tab.eval_on_selector_all(
        "article img", "all => all.map(i => [i.alt, i.naturalWidth])"
    )
    assert all(re.search(r"\d", alt) and width for alt, width in charts)
    switch = same_tab.locator("a.kp-language").bounding_box()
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


def top(tab, selector):
    return tab.locator(selector).bounding_box()["y"]


def settled(tab):
    tab.wait_for_function("document.readyState === 'complete'")
    tab.evaluate("window.MathJax?.startup.promise.then(() => document.fonts.ready).then(() => 0)")
    tab.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")


def test_the_other_language_opens_at_the_same_place_in_a_new_tab(tab, address):
    tab.goto(f"{address}/ko/group_equity.html?discount_rate=3%25")
    settled(tab)
    tab.locator("#section-3").evaluate("section => section.scrollIntoView()")
    link = tab.locator("a.kp-language[href$='?discount_rate=3%25#section-3']")
    tab.goto(link.evaluate("link => link.href"))  # with no click, as a new tab has it
    settled(tab)
    assert "/en/" in tab.url
    assert 0 <= top(tab, "#section-3") < 100


def test_back_keeps_the_open_folds_and_the_place(tab, address):
    tab.goto(f"{address}/en/group_equity.html")
    settled(tab)
    tab.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
    citation = "details a[href^='references.html'] >> nth=-1"
    tab.locator(citation).hover()
    before = top(tab, citation)
    tab.locator(citation).click()
    tab.wait_for_url(re.compile("references.html"))
    tab.go_back()
    settled(tab)
    assert tab.locator("article details:not([open])").count() == 0
    assert top(tab, citation) == pytest.approx(before, abs=5)


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize(("width", "height"), [(390, 844), (1280, 800)])
def test_the_first_screen_has_the_answer_the_ways_in_and_a_chart(
    same_tab, address, lang, width, height
):
    same_tab.set_viewport_size({"width": width, "height": height})
    same_tab.goto(f"{address}/{lang}/index.html")
    assert same_tab.locator("#section > ul > li").count() == 3
    ways = same_tab.eval_on_selector_all(
        ".kp-ways a", "all => all.map(a => a.getAttribute('href'))"
    )
    assert ways == ["calculator.html", f"koreas-public-pensions-brief-{lang}.pdf", "#chapters"]
    chart = same_tab.locator("#figure-index-fund :is(img, svg):visible").first.bounding_box()
    assert top(same_tab, ".kp-ways") < chart["y"]
    assert chart["y"] + chart["height"] <= height
    assert chart["x"] + chart["width"] <= width


def test_on_a_phone_links_open_their_tables_and_folds_and_the_drawer_closes(tab, address):
    tab.set_viewport_size({"width": 390, "height": 844})
    tab.goto(f"{address}/en/index.html")
    assert tab.locator(".kp-edition-links a[href*='brief']").is_visible()
    tab.locator("#section-1 a[href$='#table-reforms-gaps']").first.click()
    tab.wait_for_url(re.compile("reforms.html#"))
    settled(tab)
    assert 0 <= top(tab, "#table-reforms-gaps") < 100
    tab.goto(f"{address}/en/outlook.html#table-outlook-finances")
    tab.locator("details#table-outlook-finances[open]").wait_for()
    settled(tab)
    assert 0 <= top(tab, "#table-outlook-finances") < 100
    tab.locator(".secondary-toggle").click()
    tab.locator("dialog[open] a[href='#section-2']").click()
    assert tab.locator("dialog[open]").count() == 0
    assert 0 <= top(tab, "#section-2") < 100


@pytest.mark.parametrize(
    ("lang", "query", "page", "shown"),
    [
        ("ko", "한계보험료", "marginal_rates", "순한계보험료율"),
        ("ko", "고갈", "outlook", "소진"),
        ("ko", "기금 고갈", "outlook", "소진"),
        ("ko", "내 연금", "calculator", "연금"),
        ("ko", "조기수령", "early_deferred", "연금"),
        ("ko", "연금개혁", "reforms", "연금"),
        ("ko", "공무원연금", "civil_service_outlook", "공무원연금"),
        ("ko", "보험료율 15%", "reforms", "15%"),
        ("ko", "2070", "outlook", "2070"),
        ("ko", "가입내역", "guide", "가입내역"),
        ("ko", "설치", "guide", "설치"),
        ("en", "install", "guide", "install"),
        ("en", "15%", "reforms", "15%"),
        ("en", "early pension", "early_deferred", "early"),
        ("en", "pension age 67", "reforms", "age"),
        ("en", "pension age 67", "calculator", "67"),
    ],
)
def test_search_from_a_file_has_the_chapter_in_its_first_three(
    same_tab, site, lang, query, page, shown
):
    same_tab.goto(f"{(site / lang / 'search.html').as_uri()}?{urlencode({'q': query})}")
    result = same_tab.locator(f"ul.search li:nth-child(-n+3):has(a[href^='{page}.html#'])")
    same_tab.locator("#search-status:not(:empty)").wait_for()
    assert result.count() == 1
    assert shown in " ".join(result.locator("p mark").all_inner_texts())
    assert not re.search(r"[\\{}]", same_tab.locator("ul.search").inner_text())


def test_search_loads_only_when_used_and_opens_at_the_place(tab, address):
    requests = []
    tab.on("request", lambda request: requests.append(request.url))
    tab.goto(f"{address}/en/index.html")
    assert [url for url in requests if re.search("search|lunr|tex-|fontawesome.js", url)] == []
    tab.locator("button.search-button-field:visible").click()
    tab.locator("input[name=q]:visible").fill("blockchain <b>(*")
    tab.keyboard.press("Enter")
    tab.get_by_text("Nothing was found").wait_for()
    tab.locator("input[name=q]:visible").fill("break-even age")
    tab.keyboard.press("Enter")
    tab.locator("ul.search a[href^='early_deferred.html']").first.click()
    tab.wait_for_url(re.compile("early_deferred.html#"))
    settled(tab)
    assert "break-even" in tab.locator(":target").inner_text().lower()
    assert 0 <= top(tab, ":target") < 100


@pytest.mark.parametrize(
    ("page", "width"),
    [
        ("index.html", 390),
        ("ko/index.html", 1280),
        ("ko/calculator.html", 390),
        ("ko/search.html?q=수익비", 1280),
        ("en/group_equity.html", 390),
    ],
)
def test_axe_finds_nothing_serious_in_light_or_dark(tab, address, page, width):
    tab.set_viewport_size({"width": width, "height": 800})
    tab.goto(f"{address}/{page}")
    tab.locator("ul.search li" if "?" in page else "main").first.wait_for()
    settled(tab)
    tab.add_style_tag(content="* { transition: none !important; }")
    options = {"resultTypes": ["violations"], "rules": {NAME_RULE: {"enabled": True}}}
    for scheme in ("light", "dark"):
        tab.evaluate(SET_SCHEME, scheme)
        found = Axe().run(tab, options=options).response["violations"]
        serious = [each for each in found if each["impact"] in ("serious", "critical")]
        assert {each["id"]: each["nodes"][0]["html"] for each in serious} == {}, scheme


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
    with tab.expect_download() as started:
        tab.get_by_text("요약본", exact=True).click()
    assert started.value.suggested_filename == "한국의 공적연금 (요약본, 한국어).pdf"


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
