"""Words on a drawn panel: series' names, key values and the rule's label. Lengths are in inches."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.transforms import Bbox

from kpension.arrays import FloatArray
from kpension.report import lettering
from kpension.report.marks import End, blended
from kpension.report.panels import Bars, Lines
from kpension.report.plotted import Plotted
from kpension.report.style import FONT_SIZE, INK

END_LABEL = 1.45
LEADER = 0.14
_SMALL = FONT_SIZE - 1
_BESIDE = ((0, 1), (1, 1), (-1, 1), (0, -1), (1, -1), (-1, -1), (1, 0), (-1, 0))
_AROUND = (*_BESIDE, (-1.9, 1), (1.9, 1), (-2.6, 1), (0, 2.6), (1, 2.6))


def ends(ax: Axes, panel: Plotted, ends: dict[int, End], width: float, height: float) -> None:
    named = {mark.series for mark in panel.key_values if mark.named}
    if not (ends := {series: end for series, end in ends.items() if series not in named}):
        return
    low, high = ax.get_ylim()
    names = [lettering.wrapped(panel.names[series], END_LABEL) for series in ends]
    wanted = [(end.y - low) / (high - low) * height for end in ends.values()]
    centres = lettering.spread(wanted, [lettering.height(name) for name in names], height)
    for name, end, centre in zip(names, ends.values(), centres, strict=True):
        leader = {"color": end.colour, "lw": 0.7, "linestyle": (0, (1, 1.5)), "relpos": (0, 0.5)}
        ax.annotate(
            name,
            (end.x, end.y),
            (1 + LEADER / width, centre / height),
            textcoords="axes fraction",
            va="center",
            fontsize=FONT_SIZE - 0.3,
            color=_darker(end.colour),
            linespacing=1.1,
            annotation_clip=False,
            arrowprops={"arrowstyle": "-", "shrinkA": 1, "shrinkB": 2, "patchA": None} | leader,
        )


def key_values(ax: Axes, panel: Plotted) -> None:
    """Each label takes the place around its point that covers the least."""
    if isinstance(panel.panel, Bars) and panel.panel.reference is not None:
        top = (panel.panel.reference / panel.unit.size, 1)
        style: dict[str, Any] = {"ha": "center", "fontsize": _SMALL, "color": "#555555"}
        ax.annotate(
            panel.reference_label, top, (0, 2), ax.get_xaxis_transform(), "offset points", **style
        )
    if not isinstance(panel.panel, Lines):
        return
    ink, taken = _ink(ax, panel), list[Bbox]()
    for mark in panel.key_values:
        point, paint = (
            (panel.x[mark.row], panel.values[mark.series, mark.row]),
            panel.colours[mark.series],
        )
        ax.plot(*point, "o", color=paint, markersize=4, zorder=4, clip_on=False, scaley=False)
        _write_near(ax, mark.text, [point], _darker(paint), ink, taken)
    if panel.panel.reference is not None and panel.reference_label:
        level = panel.panel.reference / panel.unit.size
        along = np.quantile(panel.x, [0, 1, 0.25, 0.75, 0.5])
        _write_near(ax, panel.reference_label, [(x, level) for x in along], "#555555", ink, taken)


def _inches(ax: Axes, points: Any) -> FloatArray:
    return np.asarray(ax.transData.transform(points) / ax.figure.dpi)


def _ink(ax: Axes, panel: Plotted) -> FloatArray:
    """Points close together along every line."""
    assert isinstance(panel.panel, Lines)
    rows = np.linspace(0, len(panel.x) - 1, 400)
    x = np.interp(rows, np.arange(len(panel.x)), panel.x)
    rows = np.floor(rows) if panel.panel.steps else rows
    lines = [np.interp(rows, np.arange(len(y)), y) for y in panel.values]
    if panel.panel.reference is not None:
        lines.append(np.full(len(x), panel.panel.reference / panel.unit.size))
    points = np.concatenate([np.c_[x, y] for y in lines])
    return _inches(ax, points[np.isfinite(points).all(axis=1)])


def _write_near(
    ax: Axes, text: str, points: list[Any], colour: str, ink: FloatArray, taken: list[Bbox]
) -> None:
    size = np.array([lettering.width(text), lettering.LINE]) * _SMALL / FONT_SIZE
    frame = Bbox(ax.bbox.get_points() / ax.figure.dpi + [[0, 0], [0.1, 0.12]])

    def box(point: Any, side: tuple[float, float]) -> Bbox:
        centre = _inches(ax, point) + np.multiply(side, size / 2 + 0.03)
        return Bbox([centre - size / 2, centre + size / 2])

    def cost(choice: tuple[Any, tuple[float, float]]) -> int:
        own = box(*choice)
        outside = 4 - frame.count_contains(own.corners())
        away = 40 * (abs(choice[1][1]) > 1)  # further off, it could be read as another line's
        covered = own.padded(0.025).count_contains(ink)
        return int(covered + away + 1000 * (own.count_overlaps(taken) + outside))

    point, side = min(((point, side) for point in points for side in _AROUND), key=cost)
    taken.append(box(point, side))
    ax.annotate(
        text,
        point,
        tuple(np.multiply(side, size / 2 + 0.03) * 72),
        textcoords="offset points",
        ha="center",
        va="center",
        fontsize=_SMALL,
        color=colour,
        annotation_clip=False,
        bbox={"facecolor": "white", "alpha": 0.8, "linewidth": 0, "pad": 0.4},
        zorder=3.5,
    )


def _darker(colour: str) -> str:
    """Small lettering needs more contrast than a line does."""
    return blended(colour, INK, 0.28)
