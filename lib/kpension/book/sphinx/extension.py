"""The Sphinx extension that swaps each jupytext source for its executed page."""

import json
import shutil
from html import escape, unescape
from pathlib import Path
from typing import Any

import typst
from bs4 import BeautifulSoup
from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.util.typing import ExtensionMetadata

from kpension import __version__
from kpension.book.source_archive import ARCHIVE, write_archive
from kpension.book.sphinx import exhibit, search
from kpension.book.sphinx.edition import Edition
from kpension.book.sphinx.pdf import PdfBuilder
from kpension.book.sphinx.terms import link_terms
from kpension.book.sphinx.theme_words import translate_theme
from kpension.book.sphinx.web_font import write_web_font
from kpension.inputs.bundled import read_yaml
from kpension.report.html import takeaway_words
from kpension.resources import ASSETS, CHAPTERS, font_folders, mathjax_script, search_script

# With its fonts, 0.8 MB lighter than the script that draws SVG, which a page on its own needs.
_MATHJAX, _MATHJAX_FONTS = "tex-chtml-full.js", "output/chtml/fonts/woff-v2"


def setup(app: Sphinx) -> ExtensionMetadata:
    app.add_config_value("kpension_edition", {}, "env")
    for name in app.config.overrides:
        # Jupyter Book sets these for the extensions that _config.yml leaves out.
        if name.startswith("nb_") or name == "comments_config":
            app.add_config_value(name, None, "", types=Any)
    app.add_directive("exhibit", exhibit.ExhibitDirective)
    app.add_directive("equation", exhibit.EquationDirective)
    app.add_node(exhibit.Exhibit, html=(exhibit.open_exhibit, exhibit.close_exhibit))
    app.add_node(exhibit.ExhibitCaption, html=(exhibit.open_caption, exhibit.close_caption))
    app.add_builder(PdfBuilder)
    app.connect("config-inited", _configure, priority=100)
    app.connect("builder-inited", lambda app: setattr(app.builder, "search", False))
    app.connect("source-read", _executed_source)
    app.connect("doctree-read", _name_parts, priority=100)
    app.connect("doctree-read", _unescape_addresses)
    app.connect("doctree-read", _number_sections, priority=100)
    app.connect("html-page-context", _page_context, priority=100)  # before the theme's
    app.connect("html-page-context", _page_scripts, priority=600)  # after MathJax's
    app.connect("build-finished", _copy_files)
    for name in ("report.css", "site.css"):
        app.add_css_file(name)
    for name in ("site.js", "tables.js", "place.js"):
        app.add_js_file(name, loading_method="defer")
    return {"version": __version__, "parallel_read_safe": True}


def _configure(app: Sphinx, config: Config) -> None:
    config.kpension_edition = config.kpension_edition or _executed_here(app, config)
    edition: Edition = config.kpension_edition
    say = edition["words"]
    config.project = config.html_title = say["title"]
    config.author = say["author"]
    config.html_baseurl = (
        edition["address"] and f"{edition['address'].rstrip('/')}/{edition['lang']}/"
    )
    config.html_static_path = [str(ASSETS / "static")]
    config.templates_path = [str(ASSETS / "templates")]
    config.html_additional_pages = {"search": "search.html"}
    config.html_favicon = str(ASSETS / "static" / "favicon.svg")
    config.mathjax_path = _MATHJAX
    mark = f"{say['scenario']}: {edition['scenario']}" if edition["scenario"] else ""
    mark = mark or (say["changed"] if edition["changes"] else "")
    config.html_theme_options |= {
        "search_bar_text": say["search"],
        "announcement": f"<span>{escape(mark)}</span>" if mark else "",
        "extra_footer": f"<p>{say['as_of']} · {say['published']}<br>"
        f"{say['cite']}: {escape(say['citation'])}<br>{say['models']} {say['licence']}</p>",
    }


def _executed_here(app: Sphinx, config: Config) -> Edition:
    """Plain `jupyter-book build .` has no command to execute the pages beforehand."""
    from kpension.book.build import edition
    from kpension.book.jobs import Crew
    from kpension.book.plan import plan_book
    from kpension.book.workspace import Workspace, default_folder

    workspace = Workspace(default_folder(Path(app.outdir).parent), plan_book([], None), Crew())
    workspace.compute([config.language], explorers=True)
    return edition(workspace, config.language, [config.language], ["html"])


def _executed_source(app: Sphinx, docname: str, source: list[str]) -> None:
    form = "html" if app.builder.format == "html" else "pdf"
    path = Path(app.config.kpension_edition["folder"], "sources", form, f"{Path(docname).name}.md")
    app.env.note_dependency(str(path))
    app.env.note_dependency(str(CHAPTERS / "glossary.yml"))  # its terms are linked on every page
    source[0] = path.read_text(encoding="utf-8")


def _name_parts(app: Sphinx, tree: nodes.document) -> None:
    for contents in tree.findall(addnodes.toctree):
        contents["caption"] = app.config.kpension_edition["words"][contents["caption"]]
        contents["rawcaption"] = contents["caption"]


def _unescape_addresses(_app: Sphinx, tree: nodes.document) -> None:
    """MyST escapes an address for HTML, and the writer would do it again."""
    for link in tree.findall(nodes.reference):
        if "refuri" in link:
            link["refuri"] = unescape(link["refuri"])


def _number_sections(app: Sphinx, tree: nodes.Element, above: str = "section") -> None:
    """Ids that both languages share. Those made from the headings stay, for old links."""
    sections = (child for child in tree.children if isinstance(child, nodes.section))
    for number, section in enumerate(sections, 1):
        section["ids"].insert(0, above if isinstance(tree, nodes.document) else f"{above}-{number}")
        _number_sections(app, section, section["ids"][0])


def _page_context(
    app: Sphinx, name: str, _template: str, context: dict[str, Any], tree: object
) -> None:
    lang = app.config.language
    context["edition"] = app.config.kpension_edition
    context["pages"] = sorted(app.env.found_docs)
    if tree is None:
        context["search_words"] = read_yaml(CHAPTERS / "search.yml")[lang]
        return
    body = BeautifulSoup(context["body"], "html.parser")
    link_terms(body, Path(name).name, lang)
    context["body"] = str(body)
    context["passages"] = search.passages(body)
    search.write_passages(context["passages"], name, Path(app.outdir))


def _page_scripts(
    app: Sphinx, _name: str, _template: str, context: dict[str, Any], _tree: object
) -> None:
    if "kp-calculator" in context.get("body", ""):
        for name in ("explorer.css", "calculator.css"):
            app.add_css_file(name)
        for name in ("typed", "explorer-chart", "takeaway", "calculator-model", "calculator"):
            app.add_js_file(f"{name}.js", loading_method="defer")
    if 'class="math ' not in context.get("body", ""):  # Sphinx counts the pages below this one too
        scripts = context["script_files"]
        scripts[:] = [each for each in scripts if not _is_mathjax(each)]
    if "kp-exhibit" in context.get("body", ""):
        app.add_css_file("explorer.css")
        for name in ("explorer-chart.js", "takeaway.js"):
            app.add_js_file(name, loading_method="defer")
        words: dict[str, Any] = {"data-words": json.dumps(takeaway_words(app.config.language))}
        app.add_js_file("exhibit.js", loading_method="defer", **words)
    if 'class="kp-explorer"' in context.get("body", ""):
        for name in ("typed.js", "explorer.js"):
            app.add_js_file(name, loading_method="defer")


def _is_mathjax(script: Any) -> bool:
    return _MATHJAX in str(script.filename) or "MathJax" in script.attributes.get("body", "")


def _copy_files(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.format != "html":
        return
    static = Path(app.outdir) / "_static"
    results = (Path(app.outdir) / app.config.root_doc).parent / "results"
    shutil.rmtree(results, ignore_errors=True)
    shutil.copytree(Path(app.config.kpension_edition["folder"], "results"), results)
    mathjax = mathjax_script().parent
    shutil.copyfile(mathjax / _MATHJAX, static / _MATHJAX)
    shutil.copytree(mathjax / _MATHJAX_FONTS, static / _MATHJAX_FONTS, dirs_exist_ok=True)
    shutil.copyfile(search_script(), static / search_script().name)
    _write_preview(app.config.project, results / "index" / "figures" / "fund.svg", static)
    if ARCHIVE:
        write_archive(results.parent, app.config.kpension_edition["inputs"])
    if app.config.language == "ko":
        translate_theme(Path(app.outdir))
    if not (static / "korean.woff").is_file():
        write_web_font(static)


def _write_preview(title: str, chart: Path, folder: Path) -> None:
    typst.compile(
        str(ASSETS / "print" / "preview.typ"),
        output=str(folder / "preview.png"),
        font_paths=[str(each) for each in font_folders()],
        ignore_system_fonts=True,
        sys_inputs={"title": title, "chart": chart.read_text(encoding="utf-8")},
    )
