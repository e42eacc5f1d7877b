"""The whole ledger: every chapter's cells."""

from collections.abc import Callable, Mapping
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from typing import Any

import pandas as pd

from kpension.analysis.registry import chapter_names
from kpension.replication.ledger import Cell
from kpension.replication.scores import scores, with_repeats
from kpension.resources import CHAPTERS


def replicated_chapters() -> list[str]:
    return [name for name in chapter_names() if (CHAPTERS / "findings" / f"{name}.yml").is_file()]


@cache
def all_cells() -> tuple[Cell, ...]:
    cells = [cell for name in replicated_chapters() for cell in _module(name).cells()]
    return tuple(with_repeats(sorted(cells, key=lambda cell: _rank(cell.study))))


def cell(study: str, table: str, row: object, column: object) -> Cell:
    key = (study, table, str(row), str(column))
    for found in all_cells():
        if (found.study, found.table, found.row, found.column) == key:
            return found
    raise LookupError(f"{key} is not in the ledger.")


def study_scores() -> pd.DataFrame:
    """Each study's score and spread of errors, and how many numbers were fitted to it."""
    fitted = chapter_scores()["fitted_numbers"].groupby("study").sum(min_count=1)
    return scores(all_cells(), "study").assign(fitted_numbers=fitted)


@cache
def chapter_scores() -> pd.DataFrame:
    """The same by study and chapter, as each chapter has a model of its own."""
    frames = {}
    for name in replicated_chapters():
        module = _module(name)
        fitted = module.fitted_numbers()
        frame = scores(module.cells(), "study")
        frames[name] = frame.assign(fitted_numbers=pd.Series(fitted, dtype="Int64"))
    both = pd.concat(frames, names=["chapter"]).swaplevel()
    return both.loc[sorted(both.index, key=lambda key: _rank(key[0]))]


@cache
def evidence(chapter: str) -> Mapping[str, Any]:
    """Figures that a chapter's findings quote beside the ledger's."""
    module = _module(chapter)
    return module.evidence() if hasattr(module, "evidence") else {}


def named_tables(chapter: str) -> dict[str, Callable[[Any], pd.DataFrame]]:
    """A chapter's `TABLES`: its own results, and those that hold published figures too."""
    modules = (f"kpension.{layer}.{chapter}" for layer in ("analysis", "replication"))
    found = (getattr(import_module(name), "TABLES", {}) for name in modules if find_spec(name))
    return {name: table for tables in found for name, table in tables.items()}


def _rank(study: str) -> tuple[bool, str]:
    """By the year that ends a key; a collection of sources has none, and comes last."""
    return not study[-4:].isdigit(), study[-4:]


def _module(chapter: str) -> ModuleType:
    return import_module(f"kpension.replication.{chapter}")
