"""Whether more than `requirements-core.txt` is installed."""

import sys
from importlib.util import find_spec

from kpension.messages import message
from kpension.resources import ROOT
from kpension.text import Text

CHARTS = ("matplotlib", "seaborn", "pylopdf_fonts_ko", "manimgx_fonts_cjk")
PAGES = (*CHARTS, "papermill", "ipykernel", "jupytext", "pygments", "sphinx-mathjax-offline")
BOOK = (*PAGES, "jupyter_book", "sphinxcontrib_typstbuilder", "typst", "pypandoc", "pdoc")


def lacking(modules: tuple[str, ...]) -> Text | None:
    """What to install, if any of them is missing."""
    if not (name := next((name for name in modules if not find_spec(name)), None)):
        return None
    paths = (sys.executable, str(ROOT / "requirements.txt"))
    python, pins = (f'"{path}"' if " " in path else path for path in paths)
    return message("command.lacking", name=name, python=python, pins=pins)
