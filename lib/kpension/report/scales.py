"""A panel's axes: their ticks, titles and limits. Lengths are in inches."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, MaxNLocator
from matplotlib.transforms import offset_copy

from kpension.report import lettering
from kpension.report.panels import Bars, Heat, Pyramid
from kpension.report.plotted import Plotted
from kpension.report.units import figures

CATEGORY = 2.0
_STEPS = [1, 2, 5, 10]


def title_below(panel: Plotted, width: float) -> str:
    if isinstance(panel.panel, Heat):
        return panel.columns_title
    if isinstance(panel.panel, Bars | Pyramid):
        return panel.y_title
    wraps = any(lettering.width(name) > width / len(panel.x) for name in panel.categories)
    # Calendar years explain themselves; years of birth or of entry do not.
    return "\u00a0" if wraps else "" if panel.panel.frame.index.name == "year" else panel.x_title


def label_axes(ax: Axes, panel: Plotted, width: float, *, first: bool) -> None:
    ax.set_xlabel(title_below(panel, width))
    # Fixed places spare matplotlib from measuring every tick label to find them.
    ax.xaxis.set_label_coords(0.5, 0, offset_copy(ax.transAxes, ax.get_figure(root=True), y=-0.24))
    ax.yaxis.set_label_coords(0, 0)
    if isinstance(panel.panel, Heat):
        every = 1 + int(max(map(lettering.width, panel.names)) * len(panel.names) / width)
        ax.set_xticks(np.arange(len(panel.names))[::every] + 0.5, panel.names[::every])
        ax.set_yticks(panel.x + 0.5, [lettering.wrapped(c, CATEGORY) for c in panel.categories])
        ax.grid(False)
        return
    # Fewer ticks along the foot where the numbers are long, so that they do not touch.
    longest = max(lettering.width(figures(end, 0)) for end in ax.get_xlim())
    count = max(4, int(width / max(0.45, longest + 0.15)))
    numbers = FuncFormatter(lambda value, _: figures(value, 6, trim=True))
    ax.yaxis.set_major_locator(MaxNLocator(7, steps=_STEPS, integer=panel.unit.kind == "year"))
    ax.yaxis.set_major_formatter("{x:.0f}" if panel.unit.kind == "year" else numbers)
    ax.xaxis.set_major_locator(MaxNLocator(count, steps=_STEPS))
    ax.xaxis.set_major_formatter(numbers)
    if isinstance(panel.panel, Bars):
        names = [lettering.wrapped(name, CATEGORY) if first else "" for name in panel.categories]
        ax.set_yticks(panel.x, names)
        ax.grid(False, axis="y")
        ax.grid(True, axis="x")
    elif isinstance(panel.panel, Pyramid):
        ax.xaxis.set_major_formatter(lambda value, _: figures(abs(value), 6, trim=True))
        for side, align in enumerate(("left", "right")):
            name, paint = panel.names[side], panel.colours[side]
            ax.text(side, 0.97, name, ha=align, va="top", color=paint, transform=ax.transAxes)
    elif panel.categories:
        room = width / len(panel.x)
        ax.set_xticks(panel.x, [lettering.wrapped(name, room) for name in panel.categories])
        ax.set_xlim(-0.4, len(panel.x) - 0.6)
    else:
        whole = bool((panel.x % 1 == 0).all())
        ax.xaxis.set_major_locator(MaxNLocator(count, steps=_STEPS, integer=whole))
        if panel.x_is_year:
            ax.xaxis.set_major_formatter("{x:.0f}")


def share(axes: Sequence[Axes], panels: Sequence[Plotted]) -> None:
    """Panels of one quantity get one scale, so that they can be compared by eye."""
    groups: dict[tuple[str, bool], list[Axes]] = {}
    for ax, each in zip(axes, panels, strict=True):
        if not isinstance(each.panel, Heat):
            groups.setdefault((each.panel.y, isinstance(each.panel, Bars | Pyramid)), []).append(ax)
    for (_, sideways), group in groups.items():
        if not sideways:
            _between_ticks(group)
            continue
        limits = np.array([ax.get_xlim() for ax in group])
        low, high = limits.min(), limits.max()
        if isinstance(panels[list(axes).index(group[0])].panel, Pyramid):
            low, high = -max(-low, high), max(-low, high)
        for ax in group:
            ax.set_xlim(low, high)


def _between_ticks(group: Sequence[Axes]) -> None:
    """The axis starts and ends on a tick, so that no value lies beyond the last number."""
    data = np.array([ax.dataLim.intervaly for ax in group])
    if not np.isfinite(data).any():
        return
    low, high = data[np.isfinite(data)].min(), data[np.isfinite(data)].max()
    if np.isclose(low, high):
        low, high = low - max(abs(low) / 10, 1e-3), high + max(abs(high) / 10, 1e-3)
    slack = 1e-9 * (high - low)
    ticks = np.asarray(group[0].yaxis.get_major_locator().tick_values(low + slack, high - slack))
    ticks = ticks[(ticks <= low + slack).sum() - 1 : (ticks < high - slack).sum() + 1]
    for ax in group:
        ax.set_yticks(ticks)
        ax.set_ylim(ticks[0], ticks[-1])
