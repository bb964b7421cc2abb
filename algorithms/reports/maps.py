"""Maps for reports."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from ...core import palette
from ...core.arrays import Bools, Floats
from ...core.demand.units import number_in
from ...core.text import number, tr
from ...core.travel.earth import wrapped
from .charts import MAP
from .labels import place_labels

_MOST_LABELS = 60
_METRES_PER_DEGREE = 111_195
OUTLINED = {"edgecolors": palette.INK, "linewidths": 0.7, "zorder": 3}
STAR = {**palette.STAR, "s": 150, **OUTLINED}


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
        self.height = float(np.clip(5.6 * height / width, 3, 6))
        self._labels: list[tuple[Floats, str]] = []

    @staticmethod
    def around(*lonlat: Floats) -> MapFrame | None:
        """None for coordinates that are not on the earth."""
        shown = np.vstack(lonlat)
        return MapFrame(shown) if (np.abs(shown) <= (360, 90)).all() else None

    @staticmethod
    def around_most(lonlat: Floats, *always: Floats) -> MapFrame:
        """A few places in the next county would shrink the town to a dot."""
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

    def sizes(self, weight: Floats) -> Floats:
        """For `mark`, with areas in proportion to the weights."""
        usual = weight[weight > 0].mean()
        return self._dot * np.clip(weight / usual, 0.06, 6)

    def roads(self, axes: Axes, ends: Floats, alpha: float = 1) -> None:
        """Over the demand, which would otherwise hide them just where people live."""
        width = 0.3 if len(ends) > 20_000 else 0.45
        self.lines(axes, ends, color=palette.PRINTED_ROAD, linewidth=width, alpha=0.55 * alpha, zorder=2.2)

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
        self.label(lonlat[shown], [names[k] for k in shown])

    def label(self, lonlat: Floats, names: list[str]) -> None:
        """They are placed by `finish`, and the earlier ones have the first pick of the room."""
        if len(names) <= _MOST_LABELS:
            shown = self.shows(lonlat)
            self._labels += [(xy, name) for xy, name, seen in zip(self.flat(lonlat), names, shown, strict=True) if seen]

    def finish(self, axes: Axes) -> None:
        axes.set_position((0, 0, 0.74, 1))
        axes.set_gid(MAP)
        axes.set(xlim=(self._low[0], self._high[0]), ylim=(self._low[1], self._high[1]), aspect="equal")
        axes.set_axis_off()
        legend = axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=8)
        for handle in getattr(legend, "legend_handles", None) or legend.legendHandles:
            if hasattr(handle, "set_sizes"):
                handle.set_sizes([45])
            else:
                handle.set(linewidth=1.5, alpha=1)
        self._scale_bar(axes)
        place_labels(axes, self._labels)
        self._labels = []

    def _scale_bar(self, axes: Axes) -> None:
        """Under the map, where it hides nothing."""
        width = (self._high[0] - self._low[0]) * _METRES_PER_DEGREE
        power = 10 ** math.floor(math.log10(width / 4))
        metres = max(size * power for size in (1, 2, 5) if size * power <= width / 4)
        length = tr("{length} km") if metres >= 1000 else tr("{length} m")
        bar = {"arrowstyle": "|-|, widthA=0.3, widthB=0.3", "color": palette.INK, "shrinkA": 0, "shrinkB": 0}
        ends = (0.02, -0.012), (0.02 + metres / width, -0.012)
        axes.annotate("", *ends, xycoords="axes fraction", arrowprops=bar, annotation_clip=False)
        text = length.format(length=number(metres / 1000 if metres >= 1000 else metres))
        axes.text(
            0.035 + metres / width, -0.012, text, size=8, va="center", color=palette.INK, transform=axes.transAxes
        )
