"""Where the log is quicker or slower than predicted."""

from __future__ import annotations

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection

from ....core import palette
from ....core.demand.units import number_in
from ....core.text import tr
from ...host.crs import wgs84
from ...reports import maps
from ...reports.sections import Section
from .fitting import Fitted

_FEWEST_IN_CELL = 10
_CORNERS = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])


def miss_map(fitted: Fitted) -> list[Section]:
    log = fitted.log
    calls, sites = log.incidents.lonlat()[log.rows], log.sites.xy_in(wgs84())
    frame = maps.MapFrame.around(calls, sites) if log.incidents.crs.isValid() else None
    if frame is None:
        return []
    xy = frame.flat(calls)
    across = np.clip(math.sqrt(len(xy) / 20), 3, 25)
    size = max(float(np.ptp(np.quantile(xy, (0.01, 0.99), axis=0), axis=0).max()), 1e-6) / across
    cells, cell = np.unique(np.floor(xy / size), axis=0, return_inverse=True)
    groups = [fitted.held.agreement(cell.ravel() == k) for k in range(len(cells))]
    classes = {
        tr("Under {count} trips").format(count=_FEWEST_IN_CELL): "white",
        tr("As predicted"): palette.FAINT,
        tr("Quicker than predicted"): palette.TIME_COLOURS[1],
        tr("Slower than predicted"): palette.PALE_ORANGE,
    }
    kinds = [0 if g.count < _FEWEST_IN_CELL else 1 if g.holds else 2 if g.recorded > g.predicted else 3 for g in groups]

    def draw(axes: Axes) -> None:
        colours = [list(classes.values())[kind] for kind in kinds]
        axes.add_collection(PolyCollection(size * (cells[:, None] + _CORNERS), facecolors=colours, edgecolors="white"))
        if (network := log.travel.network) is not None:
            frame.roads(axes, network.segments.frame.to_lonlat(network.segments.xy)[network.segments.ends])
        for label, colour in classes.items():
            axes.scatter([], [], marker="s", color=colour, edgecolors=palette.ROAD, linewidths=0.3, label=label)
        late = calls[~fitted.held.in_time]
        frame.mark(axes, late[:: len(late) // 3000 + 1], tr("Late"), color=palette.INK, s=2, alpha=0.6)
        frame.mark(axes, sites, tr("Station"), **{**maps.STAR, "s": 90})
        frame.label(sites, [number_in(name) or name for name in log.sites.ids])
        frame.finish(axes)

    text = tr("A square is coloured where the predicted share in time lies outside the recorded one's 95% interval.")
    return [Section(tr("By place"), text, draw, frame.height)]
