"""Pictures for reports, as data URIs."""

from __future__ import annotations

import base64
import io
import math
import threading
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patheffects import withStroke

from ...core import palette
from ...core.arrays import Bools, Floats
from ...core.demand.units import number_in
from ...core.text import tr
from ...core.travel.earth import wrapped
from .lettering import Lettering, LetteringCanvas

# matplotlib's font caches are shared, and two runs may draw at once.
_DRAWING = threading.Lock()
_MOST_LABELS = 40
OUTLINED = {"edgecolors": palette.INK, "linewidths": 0.7, "zorder": 3}
STAR = {**palette.STAR, "s": 150, **OUTLINED}


@dataclass(frozen=True)
class Picture:
    uri: str
    width: int  # pixels
    height: int
    lettering: list[Lettering]  # for the page to lay over it


def picture(draw: Callable[[Axes], None], height: float = 3.4) -> Picture:
    with _DRAWING:
        figure = Figure(figsize=(8, height), dpi=150)
        canvas = LetteringCanvas(figure)
        axes = figure.add_subplot()
        axes.spines[["top", "right"]].set_visible(False)
        draw(axes)
        canvas.release_effects()
        png = io.BytesIO()
        figure.savefig(png, format="png", bbox_inches="tight")
    uri = "data:image/png;base64," + base64.b64encode(png.getvalue()).decode("ascii")
    return Picture(uri, int(canvas.renderer.width), int(canvas.renderer.height), canvas.renderer.lettering)


def literal(text: str) -> str:
    """matplotlib would read text between dollar signs as a formula."""
    return text.replace("$", r"\$")


class MapFrame:
    """Longitudes and latitudes laid flat around the places to be shown."""

    def __init__(self, lonlat: Floats) -> None:
        self._origin = lonlat[0]
        self._shrink = max(0.01, math.cos(math.radians(np.median(lonlat[:, 1]))))
        xy = self.flat(lonlat)
        margin = 0.05 * max(np.ptp(xy, axis=0).max(), 1e-4)
        self._low, self._high = xy.min(axis=0) - margin, xy.max(axis=0) + margin
        width, height = self._high - self._low
        self._dot = float(np.clip(30_000 / len(lonlat), 2, 25))
        self.height = float(np.clip(6.5 * height / width, 3, 8))

    @staticmethod
    def around(*lonlat: Floats) -> MapFrame | None:
        """None for coordinates that are not on the earth."""
        shown = np.vstack(lonlat)
        return MapFrame(shown) if (np.abs(shown) <= (360, 90)).all() else None

    @staticmethod
    def around_most(lonlat: Floats, *always: Floats) -> MapFrame:
        """For a log, whose few calls in the next county would shrink the town to a dot."""
        xy = MapFrame(lonlat).flat(lonlat)
        low, high = np.quantile(xy, (0.02, 0.98), axis=0)
        reach = 0.3 * (high - low).max()
        return MapFrame(np.vstack((lonlat[((xy >= low - reach) & (xy <= high + reach)).all(axis=1)], *always)))

    def shows(self, lonlat: Floats) -> Bools:
        xy = self.flat(lonlat)
        return ((xy >= self._low) & (xy <= self._high)).all(axis=-1)

    def flat(self, lonlat: Floats) -> Floats:
        east = wrapped(lonlat[..., 0] - self._origin[0])
        return np.stack((east * self._shrink, lonlat[..., 1] - self._origin[1]), axis=-1)

    def mark(self, axes: Axes, lonlat: Floats, label: str, **style: Any) -> None:
        if len(lonlat):
            axes.scatter(*self.flat(lonlat).T, label=label, **{"s": self._dot, "linewidths": 0, "zorder": 2, **style})

    def roads(self, axes: Axes, ends: Floats, alpha: float = 1) -> None:
        self.lines(axes, ends, color=palette.ROAD, linewidth=0.3, alpha=alpha, zorder=1)

    def lines(self, axes: Axes, ends: Floats, label: str = "", **style: Any) -> None:
        """`ends` has both ends of each straight piece."""
        path = np.concatenate((self.flat(ends), np.full((len(ends), 1, 2), np.nan)), axis=1)
        # One longer path overflows the renderer.
        for start in range(0, len(path), 20_000):
            axes.plot(*path[start : start + 20_000].reshape(-1, 2).T, label="" if start else label, **style)

    def stations(self, axes: Axes, lonlat: Floats, names: list[str]) -> None:
        """Small enough to leave the calls in view, and with only its number where a name has one."""
        shown = np.flatnonzero(self.shows(lonlat))
        short = [number_in(name) or name for name in names]
        names = short if len(set(short)) == len(names) else names
        self.mark(axes, lonlat[shown], tr("Station"), **{**STAR, "s": 80})
        self.label(axes, lonlat[shown], [names[k] for k in shown], 2 * _MOST_LABELS if names is short else _MOST_LABELS)

    def label(self, axes: Axes, lonlat: Floats, names: list[str], most: int = _MOST_LABELS) -> None:
        if len(names) <= most:
            halo = [withStroke(linewidth=2.5, foreground="white")]
            for name, place in zip(names, self.flat(lonlat), strict=True):
                text = axes.annotate(literal(name), place, (6, 5), textcoords="offset points", size=7, weight="bold")
                text.set(color=palette.INK, path_effects=halo, zorder=9)

    def finish(self, axes: Axes) -> None:
        axes.set(xlim=(self._low[0], self._high[0]), ylim=(self._low[1], self._high[1]), aspect="equal")
        axes.set_axis_off()
        legend = axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=8)
        for handle in getattr(legend, "legend_handles", None) or legend.legendHandles:
            if hasattr(handle, "set_sizes"):
                handle.set_sizes([45])
            else:
                handle.set(linewidth=1.5, alpha=1)
