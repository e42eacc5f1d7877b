"""The report and its brief as PDFs: Sphinx's tree written as Typst, and compiled offline."""

import json
import shutil
from collections.abc import Collection
from pathlib import Path
from typing import Any, ClassVar

from docutils import nodes
from sphinx.errors import SphinxError
from sphinxcontrib_typstbuilder._builder import TypstBuilder
from sphinxcontrib_typstbuilder._writer import TypstTranslator, escape_str

from kpension import __version__
from kpension.analysis import registry
from kpension.book.sphinx.maths import typst_formulas
from kpension.resources import ASSETS, font_folders

_EXHIBIT_OPTIONS = ("kind", "title", "floats", "long")


class PdfTranslator(TypstTranslator):  # type: ignore[misc]
    def __init__(self, document: nodes.document, builder: Any, pages: Collection[str]) -> None:
        super().__init__(document, builder)
        self._pages = pages
        self.this_is_the_title = False  # the front page's title is a heading like any other
        maths = (*document.findall(nodes.math), *document.findall(nodes.math_block))
        self._formulas = typst_formulas(node.astext() for node in maths)

    def visit_start_of_file(self, node: nodes.Element) -> None:
        if Path(node["docname"]).name not in self._pages:
            raise nodes.SkipNode
        super().visit_start_of_file(node)
        self.sectionlevel = 0

    def visit_title(self, node: nodes.Element) -> None:
        page, say = Path(self.curr_files[-1]).name, self.config.kpension_edition["words"]
        opened = [say[key] for key, names in registry.parts().items() if names[0] == page]
        part = opened[0] if opened and self.sectionlevel == 1 else ""
        options = {"level": self.sectionlevel, "part": escape_str(part)}
        self.append_block_fun(node, name="section", named_params=options)

    def visit_figure(self, node: nodes.Element) -> None:
        options = {key: json.dumps(node[key], ensure_ascii=False) for key in _EXHIBIT_OPTIONS}
        self.append_block_fun(node, name="exhibit", named_params=options)

    def visit_ExhibitCaption(self, node: nodes.Element) -> None:  # noqa: N802
        self.append_markup_arg(node)

    def depart_ExhibitCaption(self, _node: nodes.Element) -> None:  # noqa: N802
        caption = self.pop_el()
        self.curr_element().named_params["caption"] = caption

    def visit_paragraph(self, node: nodes.Element) -> None:
        following = node.next_node(descend=False, siblings=True)
        if "kp-note" in node["classes"]:
            self.append_block_fun(node, name="note")
        elif Path(self.curr_files[-1]).name == "references" and node["ids"]:
            self.append_block_fun(node, name="reference")
        elif isinstance(following, nodes.literal_block | nodes.math_block):
            self.append_block_fun(node, name="lead-in")
        else:
            super().visit_paragraph(node)

    def visit_math(self, node: nodes.Element) -> None:
        self.append_inline_fun(node, name="maths", positional_params=[self._maths(node)])
        self.absorb_fun_in_body()
        raise nodes.SkipNode

    def visit_math_block(self, node: nodes.Element) -> None:
        number = node["number"] or ""
        self.append_block_fun(
            node, name="equation", positional_params=[self._maths(node), escape_str(number)]
        )
        self.absorb_fun_in_body()
        raise nodes.SkipNode

    def _maths(self, node: nodes.Element) -> str:
        # As a string, so that the writer's indenting cannot touch it.
        return json.dumps(self._formulas[node.astext()], ensure_ascii=False)


class PdfBuilder(TypstBuilder):  # type: ignore[misc]
    name = "kpension-pdf"
    default_translator_class = PdfTranslator
    supported_image_types: ClassVar[list[str]] = ["image/svg+xml"]

    def write(self, *_: object) -> None:
        edition, out = self.config.kpension_edition, Path(self.outdir)
        tree = self._assemble_doctree(self.config.root_doc, [])
        tree["template"] = "report"
        shutil.rmtree(out, ignore_errors=True)
        shutil.copytree(
            Path(edition["folder"], "results"),
            out / "results",
            ignore=shutil.ignore_patterns("*.ipynb", "tables", "inputs", "*.zip"),
        )
        shutil.copytree(ASSETS / "print", out / "templates")
        whole = set(registry.page_names()) - set(registry.WEB_ONLY)
        for name, pages in (("report", whole), ("brief", [registry.FRONT_PAGE])):
            if name == "brief":
                _cut_introduction(tree)
            translator = PdfTranslator(tree, self, pages)
            tree.walkabout(translator)
            (out / f"{name}.typ").write_text(translator.body(), encoding="utf-8")
            facts = edition | {"version": __version__, "brief": name == "brief"}
            (out / "metadata.json").write_text(json.dumps(facts), encoding="utf-8")
            _compile(out / f"{name}.typ", out.parent / f"{name}.pdf")


def _cut_introduction(tree: nodes.document) -> None:
    """The brief is the front page without its last section, which introduces the report."""
    front = next(tree.findall(nodes.section))
    front.remove([child for child in front if isinstance(child, nodes.section)][-1])


def _compile(source: Path, target: Path) -> None:
    import typst

    _pdf, warnings = typst.compile_with_warnings(
        str(source),
        output=str(target),
        root=str(source.parent),
        font_paths=[str(folder) for folder in font_folders()],
        ignore_system_fonts=True,
    )
    if warnings:
        raise SphinxError("Typst: " + "; ".join(warning.message for warning in warnings))
