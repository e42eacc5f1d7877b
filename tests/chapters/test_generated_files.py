"""Committed files that `make refresh` writes are up to date, and nbval can tell when not."""

import json
import os
import shutil
import subprocess
import sys

import pytest
import yaml

from kpension.analysis.registry import page_names
from kpension.book.notebook import read_notebook
from kpension.resources import CHAPTERS, ROOT
from kpension.text import LANGUAGES
from scripts.command_manual import MANUAL, command_manual
from scripts.tidy import tidied

REFERENCES = ROOT / "tests" / "references"
MEND = "run `make refresh`"


@pytest.mark.parametrize("lang", LANGUAGES)
def test_each_reference_notebook_has_its_pages_cells(lang):
    assert {path.stem for path in (REFERENCES / lang).glob("*.ipynb")} == set(page_names()), MEND
    for name in page_names():
        reference = json.loads((REFERENCES / lang / f"{name}.ipynb").read_text(encoding="utf-8"))
        sources = [cell.source for cell in read_notebook(name, lang).cells]
        assert [cell["source"] for cell in reference["cells"]] == sources, MEND


@pytest.mark.parametrize("name", page_names())
def test_the_source_has_the_declared_first_cell_and_folded_prose(name):
    def parts(text):
        """Versions of jupytext order the header's keys differently."""
        header, cells = text.removeprefix("---\n").split("---\n", 1)
        return yaml.safe_load(header), cells

    assert parts((CHAPTERS / f"{name}.md").read_text(encoding="utf-8")) == parts(tidied(name)), MEND


def test_the_manual_has_the_declared_commands_and_parameters():
    assert MANUAL.read_text(encoding="utf-8") == command_manual(), MEND


def test_a_changed_formula_fails_nbval(tmp_path):
    for name in ("lib", "data", "chapters"):
        shutil.copytree(ROOT / name, tmp_path / name)
    shutil.copy(ROOT / "_toc.yml", tmp_path)
    with (tmp_path / "lib/kpension/member/benefit.py").open("a") as source:
        source.write(
            "\n_right = accrued_pension\n"
            "def accrued_pension(*args, **options):\n"
            "    return 1.001 * _right(*args, **options)\n"
        )
    words = [sys.executable, "-m", "pytest", "-x", str(REFERENCES / "en" / "overview.ipynb")]
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "lib")}
    words += ["-p", "no:cacheprovider"]
    done = subprocess.run(words, cwd=ROOT, env=environment, capture_output=True, text=True)
    assert done.returncode == 1
    assert "Cell outputs differ" in done.stdout
