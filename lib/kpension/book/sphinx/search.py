"""A page's sentences, under the section or exhibit that holds them, for `search.js` to index."""

import json
import re
from pathlib import Path
from typing import Any

from bs4 import BeautifulSoup

from kpension.report.numbering import JOINER

# The last two are the calculator's, and blank until its script fills them.
_LEFT_OUT = (
    "script, pre, div.math, .kp-rerun, .kp-download, p:has([data-show]), table:not(:has(td))"
)
_TITLES = ["h1", "h2", "h3", "figcaption", "summary", "b"]


def passages(body: BeautifulSoup) -> dict[str, dict[str, Any]]:
    """By the id to open at. This takes `body` apart."""
    for grid in body.select(".kp-explorer > script"):  # each setting that a reader can try
        for control in json.loads(grid.get_text()).get("controls", ()):
            setting = f"{control['label']}: {', '.join(control['texts'])}"
            grid.insert_before(body.new_tag("p", string=setting))
    for menu in body.select("label + select"):
        setting = f"{menu.find_previous_siblings()[0].text}: {menu.get_text(', ', strip=True)}"
        menu.replace_with(body.new_tag("p", string=setting))
    for part in body.select(_LEFT_OUT):
        part.extract()
    for formula in body.select("span.math"):  # a lone letter can be read without MathJax
        formula.replace_with(tex if (tex := formula.get_text()[2:-2]).isalnum() else "…")
    found: dict[str, dict[str, Any]] = {}
    for part in body.find_all(["p", "tr"]):
        holder = part if part.get("id") else part.find_parent(id=True) or part
        title = holder.find(_TITLES) or holder.find("td")
        cells = part.find_all(["th", "td"]) or [part]
        text = " · ".join(filter(None, (cell.get_text() for cell in cells)))
        passage = {"title": title.get_text() if title else "", "sentences": []}
        sentences = found.setdefault(str(holder.get("id", "")), passage)["sentences"]
        sentences += re.findall(r"\S.*", text.replace(JOINER, ""))  # the source has one to a line
    return found


def write_passages(found: dict[str, dict[str, Any]], name: str, site: Path) -> None:
    """As a script, because a page that is opened from a file may fetch nothing."""
    path = site / "_search" / f"{name}.js"
    path.parent.mkdir(parents=True, exist_ok=True)
    content = json.dumps(found, ensure_ascii=False, separators=(",", ":"))
    path.write_text(f"PASSAGES[{json.dumps(name)}] = {content};", encoding="utf-8")
