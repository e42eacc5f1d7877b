"""A frame as the rounded, labelled text of a table."""

import math
from collections.abc import Hashable
from itertools import groupby
from numbers import Real
from typing import Any

import pandas as pd

from kpension.report.blocks import Grid
from kpension.report.labels import Labels
from kpension.report.units import Unit
from kpension.text import Language

Keys = tuple[Any, ...]


def lay_out(
    frame: pd.DataFrame, labels: Labels, values: str | None = None, *, raw: bool = False
) -> Grid:
    """A cell takes the format of `values`, else of its column's term, else of its row's.

    `raw` is for a spreadsheet: numbers stay numbers, and every row has all its heads.
    """
    heads = list(frame.index.names) if any(frame.index.names) else []
    rows = [_keys(key) if heads else () for key in frame.index]
    columns = [_keys(key) for key in frame.columns]
    cells = frame.astype(object).to_numpy()
    numeric = [any(_is_number(cell) for cell in column) for column in cells.T]
    common = labels.unit_of(values) if values else None
    column_units = [common or _unit(keys, labels) for keys in columns]
    by_row = any(number and not unit for number, unit in zip(numeric, column_units, strict=True))
    if not common and not by_row and len(columns) > 2 and all(numeric):
        # A unit that every column shares is stated once.
        shared = {(unit.kind, unit.name) for unit in column_units if unit}
        common = column_units[0] if len(shared) == 1 else None
    body = []
    for position, keys in enumerate(rows):
        row_unit = _unit(keys, labels) if by_row else None
        before = rows[position - 1] if position else ()
        words = _row_heads(keys, heads, labels, by_row)
        if raw:
            line = [
                _cell(key, labels.unit(level), (level,), labels, raw) if _is_number(key) else word
                for key, level, word in zip(keys, heads, words, strict=True)
            ]
        else:
            line = [
                "" if keys[: i + 1] == before[: i + 1] and i < len(keys) - 1 else word
                for i, word in enumerate(words)
            ]
        for cell, unit, column in zip(cells[position], column_units, columns, strict=True):
            line.append(_cell(cell, unit or row_unit, column, labels, raw))
        body.append(line)
    return Grid(
        header=_header(heads, columns, list(frame.columns.names), labels, with_units=not common),
        rows=body,
        numeric=[False] * len(heads) + numeric,
        heads=len(heads),
        unit=common.heading if common else "",
        groups=[i for i in range(1, len(rows)) if rows[i][:-1][:1] != rows[i - 1][:-1][:1]],
        totals=[i for i, keys in enumerate(rows) if keys[-1:] == ("total",)],
    )


def with_unit_note(caption: str, unit: str, lang: Language) -> str:
    if not unit:
        return caption
    note = f"단위: {unit}" if lang == "ko" else unit
    return f"{caption[:-1]}, {note})" if caption.endswith(")") else f"{caption} ({note})"


def _keys(key: object) -> Keys:
    return key if isinstance(key, tuple) else (key,)


def _is_number(cell: object) -> bool:
    return isinstance(cell, (float, Real)) and not isinstance(cell, bool) and cell == cell


def _unit(keys: Keys, labels: Labels) -> Unit | None:
    return next(filter(None, map(labels.unit, reversed(keys))), None)


def _row_heads(keys: Keys, levels: list[Hashable], labels: Labels, with_units: bool) -> list[str]:
    return [
        labels.with_unit(
            labels.key(key, level, spelt=False), labels.unit(key) if with_units else None
        )
        for key, level in zip(keys, levels, strict=True)
    ]


def _cell(cell: Any, unit: Unit | None, column: Keys, labels: Labels, raw: bool) -> Any:
    if cell is None or cell is pd.NA or cell != cell:
        return unit.bare(math.nan) if unit else "–"
    if not _is_number(cell):
        return labels.word(cell)
    unit = unit or labels.unit_of(column[-1])
    return unit.for_a_sheet(float(cell)) if raw and math.isfinite(cell) else unit.bare(float(cell))


def _header(
    heads: list[Hashable],
    columns: list[Keys],
    levels: list[Hashable],
    labels: Labels,
    with_units: bool,
) -> list[list[tuple[str, int]]]:
    """Rows of (text, columns spanned), the outer levels spanning the inner."""
    rows: list[list[tuple[str, int]]] = []
    for depth, level in enumerate(levels):
        prefixes = [keys[: depth + 1] for keys in columns]
        if level and any(_is_number(prefix[-1]) for prefix in prefixes) and len(levels) == 1:
            rows.append([(labels.word(level), len(columns))])
        row = []
        for prefix, group in groupby(prefixes):
            word = "" if prefix[-1] == "" else labels.key(prefix[-1], level, spelt=True)
            unit = labels.unit(prefix[-1]) if with_units else None
            row.append((labels.with_unit(word, unit), len(list(group))))
        rows.append(row)
    blank = [("", 1)] * len(heads)
    names = [(labels.heading(name) if name else "", 1) for name in heads]
    return [*(blank + row for row in rows[:-1]), names + rows[-1]]
