"""One chapter as a single HTML file that can be sent to someone."""

import re
from collections.abc import Sequence
from html import escape

from kpension import __version__
from kpension.book.highlighting import code_html
from kpension.report.blocks import Block
from kpension.report.frame import words
from kpension.report.html import exhibit_html, markdown_html, results_text
from kpension.report.numbering import NAMES, Numbering
from kpension.report.sources import page_title, reference_list
from kpension.resources import ASSETS, mathjax_script
from kpension.text import Language, Text

_PAGE = """<!doctype html>
<html lang="{lang}"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title><link rel="icon" href="data:,"><style>{style}</style></head>
<body class="kp-standalone">{body}
<footer>{book} · kpension {version}</footer>
<script>window.MathJax = {{options: {{enableMenu: false}}}};</script>
<script>{mathjax}</script></body></html>
"""


def standalone_html(name: str, lang: Language, blocks: Sequence[Block], title: Text | None) -> str:
    numbering, say = Numbering(name, lang, blocks), words(lang)
    parts = []
    if title:
        parts.append(f'<p class="kp-scenario">{say["scenario"]}: {escape(title.say(lang))}</p>')
    for block in blocks:
        if block["kind"] == "prose":
            parts.append(markdown_html(numbering.flattened(block["text"])))
        elif block["kind"] in NAMES:
            parts.append(exhibit_html(block, numbering))
        elif block["kind"] == "code":
            parts.append(code_html(block["text"], noclasses=True))
        elif block["kind"] == "check":
            parts.append(f'<pre class="kp-check">{escape(results_text(block))}</pre>')
    written = " ".join(str(b.get(key, "")) for b in blocks for key in ("text", "note", "source"))
    cited = set(re.findall(r"<ref-(\w+)>", written))
    entries = [f"- {entry}" for key, entry in reference_list(lang).items() if key in cited]
    if entries:
        parts.append(markdown_html("\n".join([f"## {page_title('references', lang)}", *entries])))
    return _PAGE.format(
        lang=lang,
        title=escape(page_title(name, lang)),
        style=(ASSETS / "static" / "report.css").read_text(encoding="utf-8"),
        body="\n".join(parts),
        book=say["title"],
        version=__version__,
        mathjax=mathjax_script().read_text(encoding="utf-8"),
    )
