"""Panels as one SVG figure, laid out by measure so that no label is clipped or overlaps."""

import io
import math
import unicodedata
import warnings
from collections.abc import Sequence
from dataclasses import dataclass

import matplotlib.style
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import get_font

from kpension.report import annotations, lettering, marks, scales
from kpension.report.panels import Bars, Heat, Pyramid, Waterfall
from kpension.report.plotted import Plotted
from kpension.report.style import chart_settings
from kpension.report.units import figures
from kpension.resources import sans_font

# Inches. WIDTH is the PDF's text width, so that lettering is printed at its own size.
WIDTH = 6.5
_TICKS = 0.45
_AXIS_TITLE = 0.2


@dataclass(frozen=True)
class _Box:
    """`legend` is the number of lines above the row that name its series, if not at their ends."""

    left: float
    top: float
    width: float
    height: float
    below: float
    legend: int


def svg(panels: Sequence[Plotted]) -> str:
    # From matplotlib's defaults, whatever a matplotlibrc or the notebook has set.
    with matplotlib.style.context(["default", chart_settings()]), warnings.catch_warnings():
        warnings.filterwarnings("error", message="Glyph .* missing")
        across = _across(panels)
        boxes: list[_Box] = []
        # Panels above one another keep the same margins, so that their years line up.
        margins = max(map(_tick_room, panels)), max(_end_room(p) * (across == 1) for p in panels)
        for start in range(0, len(panels), across):
            boxes += _place(
                panels[start : start + across], _bottom(boxes), margins, first=not start
            )
        height = _bottom(boxes)
        figure = Figure(figsize=(WIDTH, height))
        axes, ends = [], []
        for position, (panel, box) in enumerate(zip(panels, boxes, strict=True)):
            bottom = 1 - (box.top + box.height) / height
            ax = figure.add_axes((box.left / WIDTH, bottom, box.width / WIDTH, box.height / height))
            ends.append(marks.draw(ax, panel))
            scales.label_axes(ax, panel, box.width, first=position % across == 0)
            _head(ax, panel, box, first=position % across == 0)
            axes.append(ax)
        scales.share(axes, panels)
        for panel, box, ax, own_ends in zip(panels, boxes, axes, ends, strict=True):
            annotations.key_values(ax, panel)
            if across == 1 and _named_at_ends(panel):
                annotations.ends(ax, panel, own_ends, box.width, box.height)
        stream = io.StringIO()
        figure.savefig(stream, format="svg", metadata={"Date": None, "Creator": None})
    return stream.getvalue()


def drawable(text: str) -> str:
    """Outside text, such as a file name, with a question mark for what the font lacks."""
    known = get_font(sans_font()).get_charmap()
    return "".join(c if ord(c) in known else "?" for c in unicodedata.normalize("NFC", text))


def _bottom(boxes: Sequence[_Box]) -> float:
    return boxes[-1].top + boxes[-1].height + boxes[-1].below if boxes else 0.0


def _across(panels: Sequence[Plotted]) -> int:
    """Panels stand side by side when one set of labels serves them all."""
    first = panels[0]
    alike = all(
        type(other.panel) is type(first.panel)
        and other.categories == first.categories
        and (other.names == first.names or len(other.names) == len(first.names) == 1)
        for other in panels
    )
    if alike and isinstance(first.panel, Pyramid) and len(panels) == 3:
        return 3
    return 2 if alike and len(panels) % 2 == 0 and not isinstance(first.panel, Heat) else 1


def _has_series(panel: Plotted) -> bool:
    return len(panel.names) > 1 and not isinstance(panel.panel, Pyramid | Heat | Waterfall)


def _named_at_ends(panel: Plotted) -> bool:
    """Funds that all run out end at one point, where no label could tell them apart."""
    if not _has_series(panel) or isinstance(panel.panel, Bars):
        return False
    known = [series[np.isfinite(series)] for series in panel.values]
    last = [series[-1] for series in known if series.size]
    return last.count(0) < 2


def _place(
    row: Sequence[Plotted], top: float, margins: tuple[float, float], *, first: bool
) -> list[_Box]:
    panel, across = row[0], len(row)
    left, right = margins[0], max(0.2, margins[1])
    gap, height, legend = left + 0.15, 2.1 if across == 1 else 1.9, 0
    if isinstance(panel.panel, Bars | Heat):
        names = [lettering.wrapped(name, scales.CATEGORY) for name in panel.categories]
        left, right, gap = max(map(lettering.width, names)) + 0.2, 0.2, 0.3
        bars = 1 if getattr(panel.panel, "stacked", True) else len(panel.names)
        height = len(names) * max(0.08 + 0.125 * bars, *map(lettering.height, names))
    if across == 1 and _named_at_ends(panel):
        names = [lettering.wrapped(name, annotations.END_LABEL) for name in panel.names]
        height = max(height, sum(map(lettering.height, names)))
    elif _has_series(panel) and (first or across == 1):
        legend = math.ceil(len(panel.names) / _legend_columns(panel))
    width = (WIDTH - left - right - gap * (across - 1)) / across
    heading = max(_heading_height(other, width) for other in row)
    top += 0.14 + heading + legend * 1.15 * lettering.LINE + 0.06 * bool(legend)
    below = 0.26 + _AXIS_TITLE * any(scales.title_below(other, width) for other in row)
    lefts = (left + i * (width + gap) for i in range(across))
    return [_Box(each, top, width, height, below, legend) for each in lefts]


def _end_room(panel: Plotted) -> float:
    names = (lettering.wrapped(name, annotations.END_LABEL) for name in panel.names)
    return (
        max(map(lettering.width, names)) + annotations.LEADER + 0.08
        if _named_at_ends(panel)
        else 0.0
    )


def _tick_room(panel: Plotted) -> float:
    largest = np.abs(np.nan_to_num(panel.values)).sum(axis=0).max()
    return max(_TICKS, lettering.width(figures(-largest, 0)) + 0.12)


def _heading(panel: Plotted, width: float) -> str:
    """The title and the name of the vertical axis, which read better above than sideways."""
    if isinstance(panel.panel, Bars):
        return lettering.wrapped(panel.title, width)
    upright = panel.x_title if isinstance(panel.panel, Pyramid | Heat) else panel.y_title
    lines = (lettering.wrapped(text, width + _TICKS - 0.1) for text in (panel.title, upright))
    return "\n".join(filter(None, lines))


def _heading_height(panel: Plotted, width: float) -> float:
    heading = _heading(panel, width)
    return lettering.height(heading) if heading else 0.0


def _legend_columns(panel: Plotted) -> int:
    return max(1, int((WIDTH - 0.2) / (max(map(lettering.width, panel.names)) + 0.5)))


def _head(ax: Axes, panel: Plotted, box: _Box, *, first: bool) -> None:
    corner = (0.0, 4.0) if isinstance(panel.panel, Bars) else (-(_TICKS - 0.08) * 72, 8.0)
    heading = _heading(panel, box.width)
    ax.annotate(heading, (0, 1), corner, "axes fraction", "offset points", linespacing=1.35)
    if box.legend and first:
        above = 1 + (0.14 + _heading_height(panel, box.width)) / box.height
        columns, (keys, names) = _legend_columns(panel), ax.get_legend_handles_labels()
        across = sorted(range(len(keys)), key=lambda i: i % columns)  # it fills columns first
        ax.legend(
            [keys[i] for i in across],
            [names[i] for i in across],
            loc="lower center",
            bbox_to_anchor=((WIDTH / 2 - box.left) / box.width, above),
            ncols=columns,
            frameon=False,
            borderpad=0,
            borderaxespad=0,
            handlelength=0.9 if isinstance(panel.panel, Bars) else 1.9,
            handletextpad=0.4,
            columnspacing=1.2,
            labelspacing=0.15,
        )
