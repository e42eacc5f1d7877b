"""The explorers in a browser: each chapter's on the site, and a made-up one for the hard cases."""

import dataclasses
import json
import re
import shlex

import numpy as np
import pandas as pd
import pytest

from kpension.analysis import registry
from kpension.analysis.explorer import Explorer
from kpension.book.explorer_grid import explorer_grid
from kpension.errors import InputError
from kpension.report.formats import Format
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
HEIGHTS = "paths => paths.map(path => path.getAttribute('d'))"


def assert_shows(plot, frame, unit):
    expected = [[unit.bare(value) for value in row] for row in frame.to_numpy(float)]
    shown = plot.evaluate(READ)
    assert np.shape(shown) == np.shape(expected)
    for said, right, value in zip(*map(np.ravel, (shown, expected, frame)), strict=True):
        # Python rounds an exact half to the even digit, and a browser away from zero.
        rounded = {right, unit.bare(float(value) * (1 + 1e-9))} if pd.notna(value) else {"–"}
        assert said in rounded


@pytest.mark.parametrize("name", [n for n in registry.chapter_names() if n != "reforms"])
def test_an_explorer_moved_by_keyboard_shows_the_librarys_values(tab, address, site, name):
    own, labels = registry.chapter(name), Labels(name, "en")
    tab.goto(f"{address}/en/{name}.html")
    first = tab.locator(".kp-series path").evaluate_all(HEIGHTS)
    for control in tab.locator(".kp-controls :is(input, select)").all():
        control.press("End" if control.input_value() == "0" else "Home")
    tab.goto(tab.url.replace("#explorer", "&shared#explorer"))  # as if sent to someone

    words = shlex.split(tab.locator(".kp-command").inner_text())
    assert words[:3] == ["kpension", "run", name]
    parameters = own.parse(dict(word.split("=") for word in words if "=" in word))
    assert set(parameters.differences()) == set(own.explorer.controls)
    summary = own.summary(parameters)
    headlines = [Format(labels).value(key, summary[key]) for key in own.explorer.headlines]
    assert tab.locator(".kp-headlines b").all_inner_texts() == headlines
    for plot, (view, y) in zip(tab.locator(".kp-plot").all(), own.explorer.charts, strict=True):
        assert_shows(plot, view(parameters), labels.unit_of(y))

    tab.locator(".kp-explorer button").press("Enter")
    assert tab.locator(".kp-series path").evaluate_all(HEIGHTS) == first
    assert (site / "en" / f"{name}.html").stat().st_size < 1_000_000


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
def made_up(browser, monkeypatch):
    controls, headlines = {"discount_rate": (0.02, 0.08)}, ["benefit_ratio"]
    explorer = Explorer(controls, with_gaps, "benefit_ratio", headlines, (flat, "benefit_ratio"))
    chapter = dataclasses.replace(registry.chapter("group_equity"), explorer=explorer)
    monkeypatch.setattr(registry, "chapter", lambda _: chapter)
    grid = explorer_grid(chapter.name, chapter.parameters())["en"] | {"refused": "Not possible."}
    page, faults = browser.new_page(viewport={"width": 800, "height": 900}), []
    page.on("pageerror", faults.append)
    data = f'<script type="application/json">{json.dumps(grid)}</script>'
    page.set_content(f'<!doctype html><div class="kp-explorer">{data}</div>')
    page.add_style_tag(path=ASSETS / "static" / "explorer.css")
    for name in ("explorer-chart.js", "explorer.js"):
        page.add_script_tag(path=ASSETS / "static" / name)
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
    made_up.locator("select").press("End")
    assert made_up.locator(".kp-notices").inner_text() == "Not possible."
    assert made_up.locator(".kp-series").count() == 0
    made_up.set_viewport_size({"width": 320, "height": 700})
    made_up.locator("select").press("Home")
    assert_shows(first, with_gaps(registry.chapter("").parameters(discount_rate=0.02)), unit)
    assert first.locator(".kp-key").is_visible()
    assert made_up.evaluate("document.documentElement.scrollWidth") <= 320
