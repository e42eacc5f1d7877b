"""Blocks as HTML."""

import base64
import json
import re
from functools import cache
from html import escape
from typing import TYPE_CHECKING

from kpension.report.blocks import Block, Grid
from kpension.report.labels import Labels
from kpension.report.lettering import ems
from kpension.report.numbering import Numbering
from kpension.text import Language

if TYPE_CHECKING:
    from markdown_it import MarkdownIt

_UNIT = re.compile(r"\([^()]{1,16}\)$")
_SHORT_TEXT = 9  # ems: a cell that stays on one line


def grid_html(grid: Grid) -> str:
    lines = ['<table class="kp-table"><thead>']
    for row in grid["header"]:
        cells, column = [], 0
        for text, span in row:
            style = "kp-span" if span > 1 else "kp-number" if grid["numeric"][column] else "kp-word"
            tag = "th" if text else "td"
            words = _UNIT.sub(r'<wbr><span class="kp-unit">\g<0></span>', escape(text))
            cells.append(f'<{tag} colspan="{span}" class="{style}">{words}</{tag}>')
            column += span
        lines.append(f"<tr>{''.join(cells)}</tr>")
    lines.append("</thead><tbody>")
    for number, texts in enumerate(grid["rows"]):
        cells = []
        for column, text in enumerate(texts):
            tag, scope = ("th", ' scope="row"') if text and column < grid["heads"] else ("td", "")
            style = "kp-long" if ems(text) > _SHORT_TEXT else "kp-word"
            style = "kp-number" if grid["numeric"][column] and style == "kp-word" else style
            cells.append(f'<{tag}{scope} class="{style}">{escape(text)}</{tag}>')
        marks = {"kp-group": grid.get("groups", []), "kp-total": grid.get("totals", [])}
        style = " ".join(name for name, rows in marks.items() if number in rows)
        lines.append(
            f'<tr class="{style}">{"".join(cells)}</tr>' if style else f"<tr>{''.join(cells)}</tr>"
        )
    return f'<div class="kp-scroll" tabindex="0">{"".join(lines)}</tbody></table></div>'


def image_html(source: str, alt: str, charts: object = None) -> str:
    image = f'<img class="kp-chart" src="{escape(source)}" alt="{escape(alt)}">'
    data = json.dumps(charts, ensure_ascii=False, separators=(",", ":"))
    quoted = escape(data, quote=False).replace("'", "&#39;")
    return f"<div data-charts='{quoted}'>{image}</div>" if charts else f"<div>{image}</div>"


def takeaway_words(lang: Language) -> dict[str, str]:
    """The `words` of takeaway.js."""
    keys, labels = "link picture csv copied copy_by_hand failed", Labels("common", lang)
    return {key: labels.word(f"take_{key}") for key in keys.split()}


def exhibit_html(block: Block, numbering: Numbering) -> str:
    """A table or figure that needs no other file."""
    caption, *notes = (
        _inline(numbering.flattened(text))
        for text in (block["caption"], block["note"], block["source"])
    )
    below = "".join(f'<p class="kp-note">{note}</p>' for note in notes if note)
    if block["kind"] == "table":
        body = grid_html(block["grid"])
    else:
        data = base64.b64encode(block["svg"].encode()).decode()
        body = image_html(f"data:image/svg+xml;base64,{data}", block["alt"])
    return (
        f'<figure class="kp-exhibit"><figcaption><b>{numbering.title(block)}</b> {caption}'
        f"</figcaption>{body}{below}</figure>"
    )


def results_text(block: Block) -> str:
    """The numbers of a summary, or of a worked cell's check."""
    pairs = block["summary"].items()
    lines = [f"{name} = {v if v is None else format(v, 'z.6g')}" for name, v in pairs]
    return "\n".join(filter(None, [*lines, block.get("text")]))


def markdown_html(text: str) -> str:
    return str(_markdown().render(text))


def _inline(text: str) -> str:
    return str(_markdown().renderInline(text))


@cache
def _markdown() -> "MarkdownIt":
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    def delimited(tex: str, options: dict[str, object]) -> str:
        return rf"\[{escape(tex)}\]" if options["display_mode"] else rf"\({escape(tex)}\)"

    return MarkdownIt("commonmark", {"html": False}).use(dollarmath_plugin, renderer=delimited)
