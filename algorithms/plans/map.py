"""The map in a plan's report: demand in classes, the roads, and the stations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from matplotlib.axes import Axes

from ...core import palette
from ...core.arrays import Bools, Floats
from ...core.text import tr
from ...core.travel.network import Network
from ..host.crs import wgs84
from ..inputs.places.points import Points
from ..reports import maps
from ..reports.sections import Section
from .classes import Class
from .standing import weights_of

KEPT_MARK = {"color": palette.REQUIRED, "marker": "s", "s": 30, **maps.OUTLINED}
_CLOSED_MARK = {"color": palette.CLOSED, "marker": "X", "s": 90, **maps.OUTLINED}
_MOST_KEPT_NAMED = 25


@dataclass(frozen=True)
class Stations:
    lonlat: Floats
    names: Sequence[str]
    classes: Sequence[Class]
    named: Sequence[int]  # the most important first
    moves: Sequence[tuple[int, int]] = field(default_factory=list)

    @staticmethod
    def changed(lonlat: Floats, names: Sequence[str], before: Bools, after: Bools) -> Stations:
        classes: list[Class] = [(before & after, tr("Kept") if (before != after).any() else tr("Station"), KEPT_MARK)]
        classes += [(before & ~after, tr("Closed"), _CLOSED_MARK), (after & ~before, tr("New"), maps.STAR)]
        kept = np.flatnonzero(before & after).tolist()
        named = np.flatnonzero(before != after).tolist() + (kept if len(kept) <= _MOST_KEPT_NAMED else [])
        return Stations(lonlat, names, classes, named)


def demand_map(
    heading: str,
    demand: Points,
    classes: Sequence[Class],
    stations: Stations,
    network: Network | None,
    lead: bool = False,
) -> list[Section]:
    lonlat, weights = demand.xy_in(wgs84()), weights_of(demand)
    drawn = stations.lonlat[np.any([chosen for chosen, _, _ in stations.classes], axis=0)]
    if not demand.layer.crs.isValid() or maps.MapFrame.around(lonlat, drawn) is None:
        return []
    frame = maps.MapFrame.around_most(lonlat, drawn)
    sizes, hidden = frame.sizes(weights.values), ~frame.shows(lonlat)

    def draw(axes: Axes) -> None:
        if network is not None:
            segments = network.segments
            frame.roads(axes, segments.frame.to_lonlat(segments.xy)[segments.ends])
        for chosen, label, style in classes:
            frame.mark(axes, lonlat[chosen], label, s=sizes[chosen], **style)
        moves = stations.lonlat[np.array(stations.moves, dtype=int).reshape(-1, 2)]
        frame.lines(axes, moves, tr("Move"), color=palette.INK, linewidth=1, linestyle="--", zorder=2.5)
        for chosen, label, style in stations.classes:
            frame.mark(axes, stations.lonlat[chosen], label, **style)
        frame.label(stations.lonlat[list(stations.named)], [stations.names[site] for site in stations.named])
        frame.finish(axes)

    notes = [tr("Larger marks hold more of the demand.")] * bool(np.ptp(weights.values))
    if hidden.any():
        notes.append(tr("Beyond the map's edge: {amount}.").format(amount=weights.amount(weights.values[hidden].sum())))
    return [Section(heading, draw=draw, height=frame.height, lead=lead, caption=" ".join(notes))]
