"""A result folder's record: a scenario file that reproduces it, beside copies of its inputs."""

import contextlib
import shutil
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import yaml

from kpension import __version__
from kpension.analysis import registry
from kpension.book import fingerprints
from kpension.book.layers import WITHHELD
from kpension.book.plan import Plan
from kpension.book.privacy import EARNINGS, lists_earnings
from kpension.inputs.scenario import RECORD, VERSION
from kpension.parameters import Summary, plain
from kpension.values import files_of


def input_files(plan: Plan) -> dict[str, Path]:
    """The user's files, by the name under which a notebook reads them."""
    return {
        _copy_name(plan, chapter, name, file): file
        for chapter, parameters in plan.parameters.items()
        for name, value in parameters.values().items()
        if isinstance(value, Path)
        for file in files_of(value)
    }


def copy_inputs(plan: Plan, folder: Path) -> None:
    """Copy the files that a result may hold."""
    _copy(_kept_files(plan), folder)


@contextlib.contextmanager
def inputs_in(plan: Plan, folder: Path) -> Iterator[None]:
    """Copy every file for a notebook to read, and afterwards take back the withheld ones."""
    try:
        _copy(input_files(plan), folder)
        yield
    finally:
        if (folder / WITHHELD).exists():
            shutil.rmtree(folder / WITHHELD)


def lend(plan: Plan, scratch: Path) -> None:
    """A record with all its files, from which a child process can read the plan."""
    whole = replace(plan, omit_earnings=False)
    copy_inputs(whole, scratch)
    write_record(whole, scratch)


def shareable(plan: Plan, notebook: Any) -> Any:
    """The executed notebook, less the exhibits that list a withheld history."""
    for cell in notebook.cells if plan.omit_earnings else ():
        if cell.cell_type == "code":
            cell.outputs = [output for output in cell.outputs if not lists_earnings(output)]
    return notebook


def portable_values(plan: Plan, *, changed_only: bool) -> dict[str, dict[str, Any]]:
    """Plain values by chapter, with files named by their copies."""
    return {
        chapter: {
            name: _copy_name(plan, chapter, name, value)
            if isinstance(value, Path)
            else plain(value)
            for name, value in (p.differences() if changed_only else p.values()).items()
        }
        for chapter, p in plan.parameters.items()
    }


def write_record(plan: Plan, folder: Path, results: Mapping[str, Summary] | None = None) -> None:
    """Every parameter is listed, so that the record outlives a change of defaults."""
    funds = {name: registry.chapter(name).fund(p) for name, p in plan.parameters.items()}
    content = {
        "version": VERSION,
        "title": plan.title and {"ko": plan.title.ko, "en": plan.title.en},
        "chapters": portable_values(plan, changed_only=False),
        "record": {
            "kpension": __version__,
            "hash": "sha256",
            "library": fingerprints.library_hash(),
            "data": fingerprints.data_hash(),
            "sources": {name: fingerprints.page_hash(name) for name in plan.parameters},
            "inputs": {name: fingerprints.file_hash(folder / name) for name in _kept_files(plan)},
            "funds": {name: fund for name, fund in funds.items() if fund},
            "results": results or {},
        },
    }
    text = yaml.safe_dump(content, allow_unicode=True, sort_keys=False, width=1000)
    (folder / RECORD).write_text(text, encoding="utf-8")


def _kept_files(plan: Plan) -> dict[str, Path]:
    return {name: path for name, path in input_files(plan).items() if name.startswith("inputs/")}


def _copy(files: dict[str, Path], folder: Path) -> None:
    for name, original in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(original, folder / name)


def _copy_name(plan: Plan, chapter: str, parameter: str, path: Path) -> str:
    top = WITHHELD if plan.omit_earnings and parameter == EARNINGS else "inputs"
    return f"{top}/{chapter}/{parameter}/{path.name.replace(chr(92), '_')}"
