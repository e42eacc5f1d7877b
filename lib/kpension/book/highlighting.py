"""Code as HTML."""

import re
from collections.abc import Mapping

# Not on first use: these packages replace themselves as they load, which two threads can race on.
from pygments import highlight
from pygments.formatters.html import HtmlFormatter
from pygments.lexers.python import PythonLexer

_NAME = re.compile(r'<span class="n">(\w+)</span>')


def code_html(code: str, links: Mapping[str, str] | None = None, **options: bool) -> str:
    """Highlighted Python. `links` has an address for some of its names."""

    def linked(name: re.Match[str]) -> str:
        address = (links or {}).get(name[1])
        return f'<a href="{address}">{name[0]}</a>' if address else name[0]

    html = highlight(code, PythonLexer(), HtmlFormatter(**options))
    return f'<div class="kp-code">{_NAME.sub(linked, html)}</div>'
