"""An executed page as the MyST source that Jupyter Book renders, for the site or for print."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from html import escape
from typing import Any

from kpension.analysis import registry
from kpension.book.arrangement import Placed
from kpension.book.highlighting import code_html
from kpension.book.source_archive import ARCHIVE
from kpension.book.typst_table import is_long, string, typst_table
from kpension.report.blocks import Block
from kpension.report.frame import words
from kpension.report.functions import worked_names
from kpension.report.html import grid_html, image_html, results_text
from kpension.report.lettering import ems
from kpension.report.numbering import EQUATION, JOINER, NAMES, Numbering, label_of
from kpension.report.sources import page_mark

_FIRST_PAGE = 2000  # ems of prose, which leave a page no room for an exhibit
_EXPLORER_WORDS = ("command", "reset", "refused", "unshown", "unmoved")
_AFTER_SIGN = re.compile(r"(?<=%)(?=[가-힣])|(?<=%p)(?=[가-힣])")


@dataclass(frozen=True)
class MystPage:
    """`form` is "html" or "pdf". `grid` is the explorer's."""

    name: str
    form: str
    numbering: Numbering
    grid: dict[str, Any] | None = None
    zipped: bool = False
    _sections: list[str] = field(default_factory=list)

    def source(self, content: Sequence[Placed]) -> str:
        web = self.form == "html"
        parts = [self._part(*placed) for placed in (content if web else self._in_print(content))]
        if web and self.grid and "form" in self.grid:
            return "\n\n".join([*parts, _html(self.grid["form"])]) + "\n"
        rerun = self._how_to_rerun() if web and self.name != "guide" else ""
        return "\n\n".join(filter(None, [*parts, rerun])) + "\n"

    def _in_print(self, content: Sequence[Placed]) -> list[Placed]:
        """Exhibits float to the top of a page, so they wait until the title's page is full."""
        printed, waiting, length = list[Placed](), list[Placed](), 0.0
        for block, page in (placed for placed in content if not _web_only(placed[0])):
            floats = block["kind"] in NAMES and self._floats(block)
            (waiting if floats else printed).append((block, page))
            length += ems(" ".join(block.get("text", "").split()))
            if length > _FIRST_PAGE:
                printed, waiting = printed + waiting, []
        return printed + waiting

    @property
    def _say(self) -> Mapping[str, str]:
        return words(self.numbering.lang)

    def _part(self, block: Block, page: str) -> str:
        match block["kind"]:
            case "prose":
                return self._prose(block["text"])
            case "table" | "figure":
                return self._exhibit(block, page)
            case "download":
                path = f"results/{page}/tables/{block['name']}.csv"
                return _html(f"<p>{_link(path, block['caption'] + ' (CSV)')}</p>")
            case "code":
                links = {k: f"library.html#{path}" for k, path in worked_names(page).items()}
                return _html(code_html(block["text"], links))
            case "check":
                return _html(f'<pre class="kp-check">{escape(results_text(block))}</pre>')
            case "function":
                return self._function(block)
        return ""

    def _prose(self, text: str) -> str:
        def equation(found: re.Match[str]) -> str:
            content = {
                "tex": found[1],
                "label": found[2],
                "number": self.numbering.number(found[2]),
            }
            return _directive("equation", content)

        if ARCHIVE and self.form == "html":
            text = text.replace("`kpension-VERSION.zip`", _link(ARCHIVE, ARCHIVE))
        text = re.sub(r"(?m)^(#{1,2}) (.*)", self._heading, text)
        return EQUATION.sub(equation, self._inline(text))

    def _heading(self, found: re.Match[str]) -> str:
        if not (number := registry.page_numbers().get(self.name)):
            return found[0]
        if found[1] == "#":
            lang = self.numbering.lang
            mark = number if number.isdigit() and lang == "en" else page_mark(self.name, lang)
            return f"# {mark}\u2002{found[2]}"
        self._sections.append(found[2])
        return f"## {number}.{len(self._sections)}\u2002{found[2]}"

    def _inline(self, text: str) -> str:
        text = self.numbering.linked(text, web=self.form == "html")
        return _AFTER_SIGN.sub(JOINER, text) if self.form == "html" else text

    def _exhibit(self, block: Block, page: str) -> str:
        folder, name = f"results/{page}", block["name"]
        picture, is_table = f"{folder}/figures/{name}.svg", block["kind"] == "table"
        content: dict[str, Any] = {
            "kind": block["kind"],
            "label": label_of(block, page),
            "title": self.numbering.title(block, page),
            "caption": self._inline(block["caption"]),
            "notes": [self._inline(text) for text in (block["note"], block["source"]) if text],
            "folded": _web_only(block) and not (name == "explorer" and self.grid),
            "floats": self._floats(block),
            "long": is_table and is_long(block["grid"], short=self.name == registry.APPENDIX),
            "after": "",
        }
        if self.form == "pdf":
            image = f'image("/{picture}", width: 100%, alt: {string(block.get("alt", ""))})'
            content["body"] = typst_table(block["grid"]) if is_table else image
        elif is_table:
            download = _link(f"{folder}/tables/{name}.csv", self._say["csv"])
            content |= {
                "body": grid_html(block["grid"]),
                "after": f'<p class="kp-note">{download}</p>',
            }
        else:
            content["body"] = image_html(picture, block["alt"], block["charts"])
            if name == "explorer" and self.grid:
                content["body"] = self._explorer(image_html(picture, block["alt"]), self.grid)
        return _directive("exhibit", content)

    def _floats(self, block: Block) -> bool:
        """The summary's exhibits stand by their text, and an appendix has too little to flow."""
        is_long_table = "grid" in block and is_long(block["grid"])
        fixed = (registry.FRONT_PAGE, "glossary", registry.APPENDIX)
        return self.name not in fixed and not is_long_table

    def _explorer(self, static: str, grid: dict[str, Any]) -> str:
        grid = grid | {key: self._say[key] for key in _EXPLORER_WORDS}
        data = json.dumps(grid, ensure_ascii=False, separators=(",", ":")).replace("<", r"\u003c")
        script = f'<script type="application/json">{data}</script>'
        return f'<div class="kp-explorer">{static}{script}</div>'

    def _function(self, block: Block) -> str:
        module, _, name = block["name"].rpartition(".")
        heading = "" if module in self._sections else f"## `{module}`\n\n"
        self._sections.append(module)
        docstring = re.sub(r"`([^`]+)`", r"<code>\1</code>", escape(block["note"]))
        paragraphs = "".join(f"<p>{text}</p>" for text in docstring.split("\n\n"))
        return heading + _html(
            f'<div class="kp-function" id="{block["name"]}" lang="en">'
            f"<code><b>{name}</b>{escape(block['caption'])}</code>{paragraphs}"
            f"<details><summary>{self._say['code']}</summary>{code_html(block['text'])}</details></div>"
        )

    def _how_to_rerun(self) -> str:
        say, name, lang = self._say, self.name, self.numbering.lang
        ending, label = ("zip", say["inputs"]) if self.zipped else ("ipynb", say["notebook"])
        command = f"run {name}" if registry.is_chapter(name) else "build"
        flags = (each["flags"][each["start"]] for each in (self.grid or {}).get("controls", ()))
        lines = [
            f"pip install {ARCHIVE or '.'} jupyterlab",
            " ".join([self.grid["run"], *filter(None, flags)])
            if self.grid
            else f"kpension {command} --lang {lang}",
            f"jupyter lab {name}.ipynb",
        ]
        package = ARCHIVE and f"{_link(ARCHIVE, say['package'])} · "
        return _html(
            f'<aside class="kp-rerun"><b>{say["rerun"]}</b><p>{say["install"]}</p>'
            f"<pre>{chr(10).join(lines)}</pre>"
            f"<p>{package}{_link(f'results/{name}/{name}.{ending}', label)} · "
            f'<a href="guide.html">{say["guide"]}</a></p></aside>'
        )


def _web_only(block: Block) -> bool:
    return block.get("place") == "web"


def _directive(name: str, content: Mapping[str, object]) -> str:
    # One line without backticks, so that nothing in it can close the fence.
    line = json.dumps(content).replace("`", r"\u0060")
    return f"\n```{{{name}}}\n{line}\n```"


def _link(path: str, text: str) -> str:
    return f'<a class="kp-download" download href="{path}">{escape(text)}</a>'


def _html(text: str) -> str:
    return f"```{{raw}} html\n{text.replace('`', '&#96;')}\n```"
