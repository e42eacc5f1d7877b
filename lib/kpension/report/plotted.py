"""A panel's numbers and words in one language, ready to draw or to describe."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle
from typing import Any

import numpy as np
import pandas as pd

from kpension.arrays import FloatArray
from kpension.report.labels import Labels
from kpension.report.panels import Bars, Heat, Lines, Panel, Pyramid
from kpension.report.style import COLOURS
from kpension.report.units import Unit

_DASH_KINDS = 4


@dataclass(frozen=True)
class KeyValue:
    """A marked point: its series, its place along the x axis, and its words."""

    series: int
    row: int
    text: str
    named: bool = False  # a series of one point: a leader to the edge would read as a level line


@dataclass(frozen=True)
class Plotted:
    """`values` has a row per series. `categories` is empty where the x axis is a number line."""

    panel: Panel
    title: str
    x: FloatArray
    x_title: str
    x_is_year: bool
    categories: list[str]
    names: list[str]
    values: FloatArray
    y_title: str
    unit: Unit
    colours: list[str]
    row_colours: list[str | None]
    columns_title: str
    missing: str
    reference_label: str
    key_values: list[KeyValue]

    @classmethod
    def of(cls, panel: Panel, labels: Labels, figure: Sequence[Panel] = ()) -> "Plotted":
        """`figure` is all the panels that stand together, among which a colour has one meaning."""
        frame, level = panel.frame, panel.frame.index.name
        unit, x_unit = labels.unit_of(panel.y), labels.unit(level)
        categories = []
        if isinstance(panel, Bars | Heat) or not pd.api.types.is_numeric_dtype(frame.index):
            x = np.arange(len(frame), dtype=float)
            categories = _names(frame.index, labels)
        else:
            x = frame.index.to_numpy(dtype=float) / (x_unit.size if x_unit else 1)
        values = frame.astype(float).to_numpy().T / unit.size
        rule, beyond = (getattr(panel, name, None) for name in ("reference_label", "beyond"))
        return cls(
            panel=panel,
            title="" if panel.title is None else labels.word(panel.title),
            x=x,
            x_title=labels.heading(level) if level else "",
            x_is_year=x_unit is not None and x_unit.kind == "year",
            categories=categories,
            names=_names(frame.columns, labels) if len(values) > 1 else [labels.word(panel.y)],
            values=np.where(np.isfinite(values), values, np.nan),
            y_title=labels.heading(panel.y),
            unit=unit,
            colours=_colours(panel, figure or [panel], labels),
            row_colours=[_own_colour(key, labels) for key in frame.index] if categories else [],
            columns_title=labels.heading(frame.columns.name)
            if isinstance(panel, Heat) and frame.columns.name
            else "",
            missing=labels.word(beyond) if beyond else unit.bare(np.nan),
            reference_label="" if rule is None else labels.word(rule),
            key_values=list(_key_values(panel, labels, x_unit)) if isinstance(panel, Lines) else [],
        )

    def dashes(self) -> list[int]:
        """A line is broken if asked, if it would hide an earlier one, or if it looks the same."""
        points, dashed = (getattr(self.panel, name, ()) for name in ("points", "dashed"))
        values, dashes = self.values, list[int]()
        near = 0.004 * np.ptp(values[np.isfinite(values)]) if np.isfinite(values).any() else 0.0
        drawn = [key not in points for key in self.panel.frame.columns]
        for i, key in enumerate(self.panel.frame.columns):
            taken = {
                dashes[j]
                for j in range(i)
                if drawn[j]
                and np.isfinite(values[i] + values[j]).sum() > 1
                and (
                    self.colours[j] == self.colours[i]
                    or (np.abs(values[i] - values[j]) <= near).mean() > 0.7
                )
            }
            free = (n for n in range(key in dashed, _DASH_KINDS) if n not in taken)
            dashes.append(next(free, _DASH_KINDS - 1))
        return dashes

    def axes(self) -> dict[str, Any]:
        """The chart as explorer-chart.js takes it, but for its lines."""
        return {
            "x": _short(self.x),
            "xTitle": self.x_title,
            "xIsYear": self.x_is_year,
            "categories": self.categories,
            "yTitle": self.y_title,
            "yIsYear": self.unit.kind == "year",
            "digits": self.unit.digits,
            "names": self.names,
            "colours": self.colours,
        }

    def for_a_browser(self) -> dict[str, Any]:
        """The whole chart, which exhibit.js saves as a table and draws again on a phone."""
        panel = self.panel
        rule = getattr(panel, "reference", None)
        return self.axes() | {
            **{key: getattr(panel, key, False) for key in ("steps", "zero", "stacked")},
            "dashes": self.dashes() if isinstance(panel, Lines) else [],
            "points": [key in getattr(panel, "points", ()) for key in panel.frame.columns],
            "named": [mark.series for mark in self.key_values if mark.named],
            "kind": type(panel).__name__,
            "title": self.title,
            "rowColours": self.row_colours if all(self.row_colours) else [],
            "lines": [_short(series) for series in self.values],
            "rule": None if rule is None else [rule / self.unit.size, self.reference_label],
            "marks": [[mark.series, mark.row, mark.text] for mark in self.key_values],
            "missing": self.missing if isinstance(panel, Heat) else "–",
            "namesTitle": self.columns_title,
        }

    def description(self, labels: Labels) -> str:
        """Alternative text: where each series starts, peaks and ends."""
        places = _names(self.panel.frame.index, labels)
        parts = []
        for name, series in zip(self.names, self.values * self.unit.size, strict=True):
            known = np.flatnonzero(np.isfinite(series))
            if known.size:
                peak = first_peak(series)
                picks = [peak] if isinstance(self.panel, Pyramid) else [known[0], peak, known[-1]]
                told = (f"{self.unit.spelt(series[i])} ({places[i]})" for i in sorted(set(picks)))
                parts.append(f"{name}: {', '.join(told)}")
        return " ".join(filter(None, [self.title and f"{self.title}.", "; ".join(parts) + "."]))


def _short(values: FloatArray) -> list[float | None]:
    return [None if np.isnan(value) else float(f"{value:.8g}") for value in values.tolist()]


def first_peak(series: FloatArray) -> int:
    """Where the highest level is first reached. On a plateau, `argmax` would vary by processor."""
    return int(np.argmax(np.isclose(series, np.nanmax(series), rtol=1e-9, atol=1e-12)))


def _key_values(panel: Lines, labels: Labels, x_unit: Unit | None) -> Iterator[KeyValue]:
    """A point that the line does not reach, such as a depletion that never comes, has no mark."""
    columns, rows = list[Hashable](panel.frame.columns), list[Hashable](panel.frame.index)
    for column, x in dict.fromkeys([*panel.marked_x, *panel.marked]):
        if x in rows:
            series, row = columns.index(column), rows.index(x)
            if np.isfinite(value := panel.frame.astype(float).to_numpy()[row, series]):
                where = x_unit.spelt(float(x or 0)) if x_unit else str(x)
                parts = [
                    (where, panel.marked_x),
                    (labels.unit_of(panel.y).bare(value), panel.marked),
                ]
                text = ": ".join(part for part, marks in parts if (column, x) in marks)
                lone = column in panel.points and int(panel.frame.count().iloc[series]) == 1
                yield KeyValue(series, row, f"{labels.word(column)} {text}" if lone else text, lone)


def _own_colour(key: object, labels: Labels) -> str | None:
    return next(filter(None, map(labels.colour, key if isinstance(key, tuple) else (key,))), None)


def _colour_keys(panel: Panel) -> list[Hashable]:
    like = panel.like if isinstance(panel, Lines) else {}
    return [like.get(key, key) for key in panel.frame.columns]


def _colours(panel: Panel, figure: Sequence[Panel], labels: Labels) -> list[str]:
    """A series takes its term's colour, else the first that no other in the figure has."""
    keys = _colour_keys(panel)
    every = {key: None for each in figure for key in _colour_keys(each)}
    alone = len(every) > len(COLOURS) or all(each.frame.shape[1] == 1 for each in figure)
    chosen = {key: _own_colour(key, labels) for key in (keys if alone else every)}
    spare = cycle([colour for colour in COLOURS if colour not in chosen.values()] or COLOURS)
    colours = {key: colour or next(spare) for key, colour in chosen.items()}
    return [colours[key] for key in keys]


def _names(index: pd.Index, labels: Labels) -> list[str]:
    return [
        ", ".join(
            labels.key(key, level, spelt=True)
            for key, level in zip(keys if index.nlevels > 1 else [keys], index.names, strict=True)
        )
        for keys in index
    ]
