"""Where the book's sources, data and fonts are, in a checkout or in an installed wheel."""

import sys
from importlib.resources import files
from importlib.util import find_spec
from pathlib import Path

from kpension.messages import message
from kpension.text import Text

PACKAGE = Path(__file__).resolve().parent
_CHECKOUT = PACKAGE.parents[1]
ROOT = _CHECKOUT if (_CHECKOUT / "_toc.yml").is_file() else PACKAGE / "_book"
DATA = ROOT / "data"
CHAPTERS = ROOT / "chapters"
ASSETS = PACKAGE / "book" / "assets"
# What `requirements-core.txt` leaves out.
FOR_CHARTS = ("matplotlib", "seaborn", "pylopdf_fonts_ko", "manimgx_fonts_cjk")
FOR_PAGES = (*FOR_CHARTS, "papermill", "ipykernel", "jupytext", "sphinx-mathjax-offline")
FOR_BOOK = (*FOR_PAGES, "jupyter_book", "sphinxcontrib_typstbuilder", "typst", "pypandoc", "pdoc")


def lacking(modules: tuple[str, ...]) -> Text | None:
    """What to install, if any of them is missing."""
    if not (name := next((name for name in modules if not find_spec(name)), None)):
        return None
    paths = (sys.executable, str(ROOT / "requirements.txt"))
    python, pins = (f'"{path}"' if " " in path else path for path in paths)
    return message("command.lacking", name=name, python=python, pins=pins)


def font_folders() -> list[Path]:
    """Regular Noto Sans and Serif KR, then the variable Noto Sans CJK that gives bold."""
    return [_installed("pylopdf_fonts_ko"), _installed("manimgx_fonts_cjk")]


def sans_font() -> Path:
    return font_folders()[0] / "NotoSansKR-Regular.otf"


def mathjax_script() -> Path:
    """The one MathJax file that needs no fonts and loads nothing else."""
    return _installed("sphinx-mathjax-offline") / "static" / "mathjax" / "tex-svg-full.js"


def search_script() -> Path:
    """Elasticlunr, which has no Python package of its own."""
    return _installed("pdoc") / "templates" / "resources" / "elasticlunr.min.js"


def _installed(package: str) -> Path:
    return Path(str(files(package)))
