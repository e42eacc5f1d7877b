"""The explorers in a browser: each chapter's on the site, and a made-up one for the hard cases."""

import csv
import dataclasses
import json
import re
import shlex
from html import escape

import numpy as np
import pandas as pd
import pytest
from bs4 import BeautifulSoup
from matplotlib.image import imread

from kpension.analysis import outlook, registry
from kpension.analysis.explorer import Explorer
from kpension.book.arguments import parser
from kpension.book.explorer_grid import explorer_grid
from kpension.book.plan import plan_chapter
from kpension.errors import InputError
from kpension.report.formats import Format
from kpension.report.frame import words as frame_words
from kpension.report.html import takeaway_words
from kpension.report.labels import Labels
from kpension.resources import ASSETS

# Steps through a chart as the arrow key does, and gives what it shows: a row for each x.
READ = """plot => {
    const area = plot.querySelector('.kp-area'), rows = [];
    const press = key => area.dispatchEvent(new KeyboardEvent('keydown', {key}));
    const place = () => plot.querySelector('svg').lastChild.innerHTML;
    press('Home');
    for (let before; before !== place(); before = place(), press('ArrowRight'))
        rows.push([...plot.querySelectorAll('.kp-row b')].map(b => b.textContent));
    return rows;
}"""
EXPLORED = [name for name in registry.chapter_names() if name != "reforms"]
HEIGHTS = "paths => paths.map(path => path.getAttribute('d'))"


def assert_shows(plot, frame, unit):
    expected = [[unit.bare(value) for value in row] for row in frame.to_numpy(float)]
    shown = plot.evaluate(READ)
    assert np.shape(shown) == np.shape(expected)
    for said, right, value in zip(*map(np.ravel, (shown, expected, frame)), strict=True):
        # Python rounds an exact half to the even digit, and a browser away from zero.
        rounded = {right, unit.bare(float(value) * (1 + 1e-9))} if pd.notna(value) else {"–"}
        assert said in rounded


def grid_of(site, name, lang="en"):
    html = (site / lang / f"{name}.html").read_text(encoding="utf-8")
    return json.loads(
        re.search('<script type="application/json">({"controls".*?)</script>', html)[1]
    )


def run_by(command):
    """The parameters of a command, as the command line reads it, and their headlines."""
    program, *words = shlex.split(command)
    given = parser().parse_args(words)
    assert (program, given.command) == ("kpension", "run")
    own = registry.chapter(given.chapter)
    parameters = plan_chapter(own.name, given.values, given.scenario).parameters[own.name]
    summary, f = own.summary(parameters), Format(Labels(own.name, given.lang or "ko"))
    return parameters, [f.value(key, summary[key]) for key in own.explorer.headlines]


def headlines(tab):
    return tab.locator(".kp-headlines b").all_inner_texts()


def saved(place, kind):
    with place.page.expect_download() as download:
        place.locator(f"button[value={kind}]").press("Enter")
    return download.value.path()


def rows_of(path):
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    return list(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))


@pytest.mark.parametrize("name", EXPLORED)
def test_the_command_under_an_explorer_gives_its_headlines(site, name):
    grid = grid_of(site, name, "ko")
    controls = grid["controls"]
    assert not any("지정하지 않음" in control["texts"] for control in controls)
    shape = [len(control["values"]) for control in controls]
    possible = [i for i, state in enumerate(grid["states"]) if state]
    opening = np.ravel_multi_index([control["start"] for control in controls], shape)
    for i in [opening, possible[0], possible[-1], *np.random.default_rng(1).choice(possible, 2)]:
        flags = [c["flags"][j] for c, j in zip(controls, np.unravel_index(i, shape), strict=True)]
        shown = [grid["pool"][place] for place in grid["states"][i][0]]
        assert run_by(" ".join([grid["run"], *flags]))[1] == shown


@pytest.mark.parametrize("name", ["outlook", "marginal_rates", "pension_debt", "group_equity"])
def test_an_explorer_and_the_rerun_box_open_on_the_chapters_finding(site, name):
    article = BeautifulSoup((site / "en" / f"{name}.html").read_bytes(), "html.parser").article
    command = re.search("kpension run.*", article.select_one(".kp-rerun").text)[0]
    grid = grid_of(site, name)
    opening = [control["flags"][control["start"]] for control in grid["controls"]]
    assert command.split() == " ".join([grid["run"], *opening]).split()
    finding = {"outlook": 2, "marginal_rates": 2, "pension_debt": 3, "group_equity": 0}[name]
    leading = [re.search(r"−?\d+\.?\d*%", item.text) for item in article.ul.select("li")]
    said = [found[0] for found in leading if found] if name == "outlook" else article.ul.text
    assert run_by(command)[1][finding] in said


@pytest.mark.parametrize("name", EXPLORED)
def test_an_explorer_moved_by_keyboard_shows_the_librarys_values(same_tab, address, site, name):
    own, labels = registry.chapter(name), Labels(name, "en")
    same_tab.goto(f"{address}/en/{name}.html")
    first = same_tab.locator(".kp-explorer .kp-series path").evaluate_all(HEIGHTS)
    for control in same_tab.locator(".kp-controls :is(input, select)").all():
        control.press("End" if control.input_value() == "0" else "Home")
    same_tab.goto(same_tab.url.replace("#explorer", "&shared#explorer"))  # as if sent to someone

    parameters, expected = run_by(same_tab.locator(".kp-command").inner_text())
    opening = own.explorer.opening(own.parameters())
    assert all(getattr(parameters, key) != getattr(opening, key) for key in own.explorer.controls)
    assert headlines(same_tab) == expected
    assert same_tab.locator(".kp-unshown").inner_text() == ""
    for plot, (view, y) in zip(
        same_tab.locator(".kp-explorer .kp-plot").all(), own.explorer.charts, strict=True
    ):
        assert_shows(plot, view(parameters), labels.unit_of(y))

    same_tab.locator("button[value=reset]").press("Enter")
    assert same_tab.locator(".kp-explorer .kp-series path").evaluate_all(HEIGHTS) == first
    assert (site / "en" / f"{name}.html").stat().st_size < 1_000_000


@pytest.mark.parametrize(
    ("page", "flags", "unshown"),
    [
        ("outlook.html", "start_from_actual_fund=true", ""),
        ("outlook.html?fertility=1", "fertility=1", ""),  # a link of release 0.2.0
        (
            "outlook.html?return_shift=0.01&start_from_actual_fund=예&utm_source=x",
            "return_shift=1% start_from_actual_fund=true",
            "",
        ),
        (
            "group_equity.html?monthly_income=200만&law=2025년",
            "monthly_income=2000000 law=2025",
            "",
        ),
        ("group_equity.html?discount_rate=4.5%25&law=2007", "law=2007", "discount_rate=4.5%"),
        ("group_equity.html?wage_growth=<b>$%26", "", "wage_growth=<b>$&"),
    ],
)
def test_an_address_is_shown_or_named_in_a_notice(same_tab, address, page, flags, unshown):
    same_tab.goto(f"{address}/en/{page}")
    assert same_tab.locator(".kp-command").inner_text().split()[6::2] == flags.split()
    notice = frame_words("en")["unshown"].format(unshown) if unshown else ""
    assert same_tab.locator(".kp-unshown").inner_text() == notice


def test_back_keeps_the_view_with_the_address_and_a_still_control_says_why(tab, address):
    tab.goto(f"{address}/en/group_equity.html")
    opening = headlines(tab)
    tab.locator("#kp-law").press("End")
    assert headlines(tab) == opening
    assert "applies only to later service" in tab.locator(".kp-explorer").inner_text()
    tab.locator("article a[href^='#']:visible").first.click()
    tab.locator("#kp-discount_rate").press("Home")
    assert headlines(tab) != opening
    tab.go_back()
    tab.wait_for_function("!document.querySelector('.kp-command').textContent.includes('%')")
    assert (headlines(tab), tab.url.partition("?")[2]) == (opening, "law=2025#explorer")


@pytest.mark.usefixtures("saving")
def test_a_view_a_chart_and_a_table_are_taken_from_a_local_file_on_a_dark_phone(tab, site):
    tab.emulate_media(color_scheme="dark")
    tab.set_viewport_size({"width": 390, "height": 800})
    tab.add_init_script("delete Navigator.prototype.clipboard")
    tab.goto((site / "en" / "outlook.html").as_uri())
    explorer, chart, table = (
        tab.locator(f"figure.kp-exhibit:has({part})").first
        for part in (".kp-explorer", "[data-charts]", "table")
    )
    rows = rows_of(saved(explorer, "csv"))
    assert [text for _, text in rows[2:6]] == headlines(tab)
    assert "Starting fund: The actual fund" in str(rows)
    assert "file:" not in str(rows)
    own = registry.chapter("outlook")
    fund = own.explorer.view(own.parameters(start_from_actual_fund=True)).loc[2040] / 1e12
    assert ["2040", *(f"{each:.0f}" for each in fund)] in rows
    explorer.locator("button[value=link]").click()
    link = explorer.locator(".kp-takeaway input").input_value()
    assert link.endswith("outlook.html?start_from_actual_fund=true#explorer")

    for place in (explorer, chart):
        pixels = (255 * imread(saved(place, "picture"), "png")[..., :3]).round().astype(int)
        assert pixels.shape[1] > 1500
        assert (pixels[:20] == 255).all()
        assert (np.ptp(pixels, axis=2) > 100).sum() > 5000  # the lines, in colour
    people = outlook.people_by_year(own.parameters())
    row = next(row for row in rows_of(saved(chart, "csv")) if row[:1] == ["2040"])
    assert float(row[1]) == pytest.approx(people.members[2040] / 1e6, abs=0.051)
    rows = rows_of(saved(table, "csv"))
    assert table.locator("thead th").last.text_content() in [text for row in rows for text in row]
    assert rows[-1][0].startswith("Source: ")


@pytest.mark.parametrize("name", ["index", "outlook", "reforms", "pension_debt"])
def test_a_phone_shows_the_whole_of_each_chart(same_tab, address, name):
    same_tab.set_viewport_size({"width": 390, "height": 800})
    same_tab.goto(f"{address}/ko/{name}.html")
    assert same_tab.evaluate("document.documentElement.scrollWidth") <= 390
    for box in same_tab.locator("figure [data-charts]").all():
        shown = box.locator("> :visible")
        assert shown.bounding_box()["x"] + shown.bounding_box()["width"] <= 390
        for chart in json.loads(box.get_attribute("data-charts")):
            for *_, text in chart["marks"]:
                shown.locator(".kp-mark", has_text=text).first.wait_for(timeout=5000)


def test_an_explorer_is_legible_in_dark_mode(tab, address):
    tab.emulate_media(color_scheme="dark")
    tab.goto(f"{address}/ko/group_equity.html")
    ink = tab.locator(".kp-area text").first.evaluate("text => getComputedStyle(text).fill")
    assert min(map(int, re.findall(r"\d+", ink))) > 180


def with_gaps(p):
    if p.discount_rate == 0.08:
        raise InputError("refused")
    columns = {"male": [-1, np.nan, 2.3449, 100 * p.discount_rate], "female": [3, 3, np.nan, 6]}
    return pd.DataFrame(columns, pd.Index([1990, 2000, 2010, 2020], name="entry_year"))


def flat(_):
    return pd.DataFrame({"benefit_ratio": [1.5, 1.5]}, pd.Index(["male", "female"], name="sex"))


@pytest.fixture
def made_up(browser, monkeypatch, tmp_path):
    controls, headlines = (
        {"discount_rate": (0.02, 0.08), "private_return_shift": (0.01,)},
        ["benefit_ratio"],
    )
    explorer = Explorer(controls, with_gaps, "benefit_ratio", headlines, (flat, "benefit_ratio"))
    chapter = dataclasses.replace(registry.chapter("group_equity"), explorer=explorer)
    monkeypatch.setattr(registry, "chapter", lambda _: chapter)
    grid = explorer_grid(chapter.name, chapter.parameters())["en"] | {
        "refused": "Not possible.",
        "unmoved": "{} is idle.",
    }
    page, faults = browser.new_page(viewport={"width": 800, "height": 900}), []
    page.on("pageerror", lambda error: faults.append(error))
    data = f'<script type="application/json">{json.dumps(grid)}</script>'
    static, words = ASSETS / "static", escape(json.dumps(takeaway_words("en")))
    scripts = "".join(
        f'<script src="{(static / name).as_uri()}.js" data-words="{words}"></script>'
        for name in ("explorer-chart", "takeaway", "exhibit", "typed", "explorer")
    )
    (tmp_path / "page.html").write_text(
        f'<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="{static.as_uri()}/'
        f'explorer.css"><div class="kp-exhibit"><div class="kp-explorer">{data}</div></div>'
        + scripts,
        encoding="utf-8",
    )
    page.goto((tmp_path / "page.html").as_uri())
    yield page
    page.close()
    assert faults == []


def test_lines_stand_at_their_values_on_the_axis_and_break_at_gaps(made_up):
    plot = made_up.locator(".kp-plot").first
    ticks = plot.locator(".kp-level").all_text_contents()
    rules = plot.locator("svg > path[d*=H]:not(.kp-leader)").evaluate_all(HEIGHTS)
    level = {tick: float(re.split("[ H]", d)[1]) for tick, d in zip(ticks, rules, strict=False)}
    men, women = plot.locator(".kp-series path").evaluate_all(HEIGHTS)
    assert (re.sub("[^ML]", "", men), re.sub("[^ML]", "", women)) == ("MML", "MLM")
    heights = [float(y) for y in re.findall(r" ([\d.]+)", men)]
    scale = (level["4"] - level["0"]) / 4
    assert heights == pytest.approx([level["0"] + scale * y for y in (-1, 2.3449, 6)], abs=0.6)
    above, below = sorted(
        (end.bounding_box() for end in plot.locator(".kp-end").all()), key=lambda box: box["y"]
    )
    assert below["y"] - above["y"] >= above["height"] - 0.5


def test_a_second_chart_a_refused_setting_and_a_phone(made_up):
    first, second = made_up.locator(".kp-plot").all()
    unit = Labels("group_equity", "en").unit_of("benefit_ratio")
    assert_shows(second, flat(None), unit)
    made_up.locator("#kp-discount_rate").press("End")
    assert made_up.locator(".kp-notices").last.inner_text() == "Not possible."
    assert made_up.locator(".kp-series").count() == 0
    made_up.set_viewport_size({"width": 320, "height": 700})
    made_up.locator("#kp-discount_rate").press("Home")
    assert_shows(first, with_gaps(registry.chapter("").parameters(discount_rate=0.02)), unit)
    assert first.locator(".kp-key").is_visible()
    assert made_up.evaluate("document.documentElement.scrollWidth") <= 320


def test_a_control_that_moves_no_headline_says_so_and_text_is_no_formula(made_up):
    made_up.goto(f"{made_up.url}?private_return_shift=1%25p")
    assert made_up.locator(".kp-notices").last.inner_text().endswith(" is idle.")
    cells = made_up.evaluate("['=1+1', '-x', '−1,234.5', 'a \"b\"', '–'].map(Takeaway.cell)")
    assert cells == ['"\'=1+1"', '"\'-x"', "-1234.5", '"a ""b"""', ""]
