"""Frames as CSV: unrounded, the same in both languages, and safe to open in a spreadsheet."""

import csv
import io
import math
import re
from numbers import Real
from pathlib import Path
from typing import Any

import pandas as pd

from kpension.text import LANGUAGES, Text

_NUMBER = re.compile(r"[+-]?[\d.]+(e[+-]?\d+)?", re.ASCII)


def csv_text(frame: pd.DataFrame) -> str:
    """Named index levels become columns, and a column of `Text` becomes one per language."""
    columns: list[tuple[str, list[Any]]] = [
        (str(name), list(frame.index.get_level_values(level)))
        for level, name in enumerate(frame.index.names)
        if name is not None
    ]
    for position, key in enumerate(frame.columns):
        name = ".".join(map(str, key)) if isinstance(key, tuple) else str(key)
        columns.append((name, frame.iloc[:, position].tolist()))
    written: list[list[str]] = []
    for name, cells in columns:
        if any(isinstance(cell, Text) for cell in cells):
            for lang in LANGUAGES:
                said = [cell.say(lang) if isinstance(cell, Text) else cell for cell in cells]
                written.append([_cell(cell) for cell in (f"{name}_{lang}", *said)])
        else:
            written.append([_cell(cell) for cell in (name, *cells)])
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(zip(*written, strict=True))
    return stream.getvalue()


def write_csv(path: Path, text: str) -> None:
    """Excel reads Korean only after a byte-order mark; plain ASCII needs none."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode("ascii" if text.isascii() else "utf-8-sig"))


def _cell(value: object) -> str:
    if value is None or value is pd.NA:
        return ""
    if isinstance(value, (float, Real)) and not isinstance(value, bool):
        number = float(value) + 0.0
        return repr(number).removesuffix(".0") if math.isfinite(number) else ""
    text = str(value)
    formula = text.lstrip().startswith(("=", "+", "-", "@")) and not _NUMBER.fullmatch(text)
    return f"'{text}" if formula else text
