"""Drawing one panel's data on its axes."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_hex, to_rgb

from kpension.report.panels import Areas, Bars, Fan, Heat, Lines, Panel, Pyramid, Waterfall
from kpension.report.plotted import Plotted
from kpension.report.style import FONT_SIZE, INK, PALETTE

_MOST_MARKERS = 12
_DASHES = ("-", (0, (3, 2)), (0, (1, 1.8)), (0, (5, 2, 1, 2)))
_NUMBER_SIZE = FONT_SIZE - 1.5


@dataclass(frozen=True)
class End:
    """Where a series ends, for its label."""

    x: float
    y: float
    colour: str


def draw(ax: Axes, plotted: Plotted) -> dict[int, End]:
    """Gives the ends that want a label, by series."""
    painters: dict[type[Panel], Callable[[Axes, Any, Plotted], dict[int, End]]] = {
        Lines: _lines,
        Bars: _bars,
        Waterfall: _waterfall,
        Heat: _heat,
        Areas: _areas,
        Fan: _fan,
        Pyramid: _pyramid,
    }
    return painters[type(plotted.panel)](ax, plotted.panel, plotted)


def blended(colour: str, other: str, share: float) -> str:
    red, green, blue = (1 - share) * np.array(to_rgb(colour)) + share * np.array(to_rgb(other))
    return to_hex((red, green, blue))


def _rule(line: Callable[..., Any], level: float) -> None:
    line(level, color="#666666", linewidth=0.8, zorder=1.5)


def _fills(colours: list[str]) -> list[str]:
    """A colour that comes again is paler each time."""
    return [
        blended(colour, "white", colours[:i].count(colour) / colours.count(colour))
        for i, colour in enumerate(colours)
    ]


def _lines(ax: Axes, panel: Lines, plotted: Plotted) -> dict[int, End]:
    x, values, dashes, ends = plotted.x, plotted.values, plotted.dashes(), {}
    for position, (key, y) in enumerate(zip(panel.frame.columns, values, strict=True)):
        known = np.isfinite(y)
        if not known.any():
            continue
        paint = plotted.colours[position]
        style: dict[str, Any] = {"color": paint, "label": plotted.names[position], "clip_on": False}
        if key in panel.points:
            ax.plot(x, y, "o", markersize=4, markerfacecolor="white", zorder=3, **style)
        else:
            alone = known & ~np.r_[False, known[:-1]] & ~np.r_[known[1:], False]
            marked = known if len(x) <= _MOST_MARKERS and not panel.steps else alone
            ax.plot(
                x,
                y,
                linestyle=_DASHES[dashes[position]],
                drawstyle="steps-post" if panel.steps else "default",
                marker="o" if marked.any() else "",
                markersize=3,
                markevery=marked.tolist(),
                **style,
            )
        last = np.argmax(np.where(known, x, -np.inf))
        ends[position] = End(x[last], y[last], paint)
    if panel.reference is not None:
        ax.update_datalim([(x[0], panel.reference / plotted.unit.size)])
        _rule(ax.axhline, panel.reference / plotted.unit.size)
    if panel.zero or (values < 0).any():
        ax.update_datalim([(x[0], 0)])
    if (values < 0).any():
        _rule(ax.axhline, 0)
    ax.autoscale_view()
    return ends


def _areas(ax: Axes, _: Areas, plotted: Plotted) -> dict[int, End]:
    parts, fills = np.nan_to_num(plotted.values), _fills(plotted.colours)
    ax.stackplot(plotted.x, parts, colors=fills, labels=plotted.names, alpha=0.85, linewidth=0)
    middles = np.cumsum(parts[:, -1]) - parts[:, -1] / 2
    return {i: End(plotted.x[-1], middle, plotted.colours[i]) for i, middle in enumerate(middles)}


def _fan(ax: Axes, _: Fan, plotted: Plotted) -> dict[int, End]:
    x, values, paint = plotted.x, plotted.values, PALETTE["blue"]
    middle = len(values) // 2
    for band in range(middle):
        name = f"{plotted.names[band]} – {plotted.names[-1 - band]}"
        fill = blended(paint, "white", 0.82 - 0.18 * band)
        ax.fill_between(x, values[band], values[-1 - band], color=fill, lw=0, label=name)
    ax.plot(x, values[middle], color=paint, label=plotted.names[middle])
    return {i: End(x[-1], y[-1], paint) for i, y in enumerate(values)}


def _bars(ax: Axes, panel: Bars, plotted: Plotted) -> dict[int, End]:
    x, values, unit = plotted.x, plotted.values, plotted.unit
    thickness = 0.72 if panel.stacked else 0.78 / len(values)
    rightward, leftward = np.zeros(len(x)), np.zeros(len(x))
    by_row = len(values) == 1 and all(plotted.row_colours)
    for position, (series, fill) in enumerate(zip(values, _fills(plotted.colours), strict=True)):
        lengths, name = np.nan_to_num(series), plotted.names[position]
        if panel.stacked:
            start = np.where(lengths < 0, leftward, rightward)
            bars = ax.barh(x, lengths, thickness, left=start, color=fill, label=name)
            wide = np.abs(lengths) > 0.06 * np.nansum(np.abs(values), axis=0).max()
            numbers = [
                unit.bare(v * unit.size) if fits else ""
                for v, fits in zip(lengths, wide, strict=True)
            ]
            ink = "white" if np.mean(to_rgb(fill)) < 0.55 else INK
            ax.bar_label(bars, numbers, label_type="center", fontsize=_NUMBER_SIZE, color=ink)
            rightward, leftward = rightward + lengths.clip(0), leftward + lengths.clip(max=0)
        else:
            offset = (position - (len(values) - 1) / 2) * thickness
            paint: Any = plotted.row_colours if by_row else fill
            bars = ax.barh(x + offset, lengths, thickness * 0.92, color=paint, label=name)
            numbers = [unit.bare(v * unit.size) if np.isfinite(v) else "" for v in series]
            ax.bar_label(bars, numbers, padding=2, fontsize=_NUMBER_SIZE, color=INK)
    if panel.stacked and not leftward.any() and not np.allclose(rightward, rightward[0], rtol=0.01):
        for row, total in zip(x, rightward, strict=True):
            _number_beside(ax, unit.bare(total * unit.size), total, row)
    return _finish_bars(ax, panel, plotted)


def _waterfall(ax: Axes, panel: Waterfall, plotted: Plotted) -> dict[int, End]:
    levels, unit = np.nan_to_num(plotted.values[0]), plotted.unit
    starts = np.r_[0.0, levels[:-1]]
    if len(levels) > 2 and np.isclose(levels[-1], levels[-2]):
        starts[-1] = 0.0
    for row, start, level in zip(plotted.x, starts, levels, strict=True):
        is_step = row > 0 and start != 0
        paint = ("sky" if level > start else "orange") if is_step else "blue"
        ax.barh(row, level - start, 0.66, left=start, color=PALETTE[paint])
        text = unit.bare(level * unit.size)
        step = f"{'+' * int(level > start)}{unit.bare((level - start) * unit.size)}"
        _number_beside(ax, f"{step} → {text}" if is_step else text, max(start, level), row)
    ax.vlines(levels[:-1], plotted.x[:-1] - 0.33, plotted.x[1:] + 0.33, color="#666666", lw=0.5)
    low, high = min(levels.min(), 0.0), max(levels.max(), 0.0)
    room = (high - low) or 1.0
    _finish_bars(ax, panel, plotted)
    ax.set_xlim(low - 0.03 * room * bool(low), high + 0.3 * room)
    return {}


def _number_beside(ax: Axes, text: str, x: float, row: float) -> None:
    ax.annotate(
        text, (x, row), (3, 0), textcoords="offset points", va="center", fontsize=_NUMBER_SIZE
    )


def _finish_bars(ax: Axes, panel: Bars, plotted: Plotted) -> dict[int, End]:
    _rule(ax.axvline, 0)
    if panel.reference is not None:
        _rule(ax.axvline, panel.reference / plotted.unit.size)
    ax.margins(x=0.16)
    ax.set_ylim(len(plotted.x) - 0.5, -0.5)
    return {}


def _heat(ax: Axes, _: Heat, plotted: Plotted) -> dict[int, End]:
    import seaborn

    grid, unit = plotted.values.T, plotted.unit
    known = grid[np.isfinite(grid)]
    low, high = (known.min(), known.max()) if known.size else (0.0, 1.0)
    beyond = high + max(high - low, 1.0) / 6 if unit.kind == "year" else np.nan
    words = [
        [plotted.missing if np.isnan(v) else unit.bare(v * unit.size) for v in row] for row in grid
    ]
    seaborn.heatmap(
        np.where(np.isfinite(grid), grid, beyond),
        vmin=low,
        vmax=None if unit.kind == "year" else high,
        ax=ax,
        cmap="Blues",
        annot=np.array(words) if grid.shape[1] <= _MOST_MARKERS else None,
        fmt="",
        annot_kws={"fontsize": FONT_SIZE - 0.5},
        cbar=False,
        linewidths=0.6,
        xticklabels=False,
        yticklabels=False,
    )
    return {}


def _pyramid(ax: Axes, _: Pyramid, plotted: Plotted) -> dict[int, End]:
    for sign, people, paint in zip((-1, 1), plotted.values, plotted.colours, strict=False):
        ax.fill_betweenx(plotted.x, sign * people, step="mid", color=paint, alpha=0.85, lw=0)
    ax.margins(y=0)
    return {}
