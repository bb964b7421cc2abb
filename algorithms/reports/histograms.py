"""Histograms of recorded minutes, side by side."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from ...core import palette
from ...core.arrays import Floats
from ...core.text import tr
from .charts import literal
from .sections import count_of

_MOST_BARS = 40
_WIDTHS = (1 / 12, 1 / 6, 0.25, 0.5, 1, 2, 5, 10, 15, 30, 60)


@dataclass(frozen=True)
class Histogram:
    title: str
    minutes: Floats
    limits: Sequence[float] = ()


def height(count: int, across: int) -> float:
    """In inches."""
    return 0.5 + (1.2 + 1.2 / across) * math.ceil(count / across)


def bar_edges(minutes: Floats, limits: Sequence[float]) -> Floats:
    """Round, and far enough for nearly all. No bar is narrower than the steps in which the log counts."""
    top = max(float(np.quantile(minutes, 0.97)), 1.2 * max(limits, default=0), 0.5)
    whole = not (minutes % 1).any()
    least = max(top / _MOST_BARS, whole)
    width = next((width for width in _WIDTHS if width >= least), math.ceil(least))
    return width * np.arange(math.ceil(top / width) + 1.0 + whole) - (0.5 if whole and width == 1 else 0)


def bar_counts(minutes: Floats, edges: Floats) -> Floats:
    """A bar takes in its upper edge, as a limit does. One more bar holds all that lies beyond."""
    return np.bincount(np.searchsorted(edges[1:] + 1e-7, minutes), minlength=len(edges)).astype(float)


def draw_histograms(histograms: Sequence[Histogram], across: int, edges: Floats | None, axes: Axes) -> None:
    """With `edges`, all share one scale of minutes."""
    figure, across = axes.figure, min(across, len(histograms))
    axes.remove()
    for k, own in enumerate(histograms):
        panel = figure.add_subplot(math.ceil(len(histograms) / across), across, k + 1)
        at = bar_edges(own.minutes, own.limits) if edges is None else edges
        width = at[1] - at[0]
        colours = [palette.TIME_COLOURS[2]] * (len(at) - 1) + [palette.ROAD]
        panel.bar(at, bar_counts(own.minutes, at), width, align="edge", color=colours, edgecolor="white", linewidth=0.3)
        for limit in own.limits:
            panel.axvline(limit, color=palette.UNCOVERED, linewidth=1.2)
        title = f"{literal(own.title[: 72 // across - 8])} (n = {count_of(len(own.minutes))})"
        panel.set_title(title, size=8.5, loc="left")
        panel.set_xlim(at[0], at[-1] + width)
        panel.yaxis.set_major_locator(MaxNLocator(4, integer=True))
        panel.tick_params(labelsize=7.5)
        panel.spines[["top", "right"]].set_visible(False)
        if k + across >= len(histograms):
            panel.set_xlabel(tr("Minutes"), size=8)
    figure.tight_layout()


def caption() -> str:
    return tr("The orange line is the limit, and the grey bar holds all longer times. n is the number of records.")
