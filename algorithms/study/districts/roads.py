"""How much road lies within each distance of a station, as insurers' ratings ask."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np
import shapely
from qgis.core import QgsVectorLayer

from ....core import palette
from ....core.arrays import Floats, Ints, run_starts
from ....core.progress import Progress
from ....core.text import number, percent, tr
from ....core.travel.districts import in_order
from ....core.travel.network import Network
from ....core.travel.router import RoadTimes
from ...host import compat
from ...host.crs import wgs84
from ...outputs.geometry import line_geometry
from ...outputs.outputs import Look, Outputs, Row
from ...outputs.styles import apply_rules, symbol
from .reading import Ground, Pieces

_TABLE = {"site_id": str, "limit_km": float, "road_km": float, "within_km": float, "within_pct": float}
_LINES = {"site_id": str, "limit_km": float, "from_km": float, "to_km": float}


def write_road_coverage(ground: Ground, limits: list[float], outputs: Outputs, progress: Progress) -> None:
    pieces, network, ids = ground.pieces, ground.source.network, ground.sites.ids
    rows: list[list[object]] = []
    lines: Iterator[Row] = iter(())
    if pieces is None or network is None:
        progress.info(tr("Travel is not by roads, so the tables of road coverage are empty."))
    else:
        inside = shapely.intersects_xy(ground.area, *ground.frame.flat(pieces.lonlat).T)
        pieces = Pieces(pieces.middles.only(inside), pieces.lonlat[inside], pieces.metres[inside], pieces.stations)
        stations = replace(pieces.stations, access_minutes=pieces.stations.spots.metres / 1000)
        (site,), (km,) = in_order(RoadTimes(network.by_length, stations, pieces.middles), 1, progress.part(0, 0.3))
        for name, own in [(None, np.ones(len(km), dtype=bool)), *((name, site == k) for k, name in enumerate(ids))]:
            whole = float(pieces.metres[own].sum()) / 1000
            for limit in limits:
                within = float(pieces.metres[own & (km <= limit)].sum()) / 1000
                rows.append([name, limit, whole, within, 100 * within / whole if whole else None])
                if name is None and whole:
                    text = tr("Within {limit} km of a station by road: {share} of {length} km of road.")
                    progress.info(
                        text.format(limit=number(limit), share=percent(within / whole), length=number(whole, 0))
                    )
        lines = _lines(network, pieces, [*ids, None], site, km, limits, progress.part(0.3, 1))
    outputs.table("OUTPUT_COVERAGE", _TABLE, rows, Look(tr("Road within each distance")))
    look = Look(tr("Roads by distance"), partial(_style, limits=limits), 2)
    outputs.layer("OUTPUT_ROADS", _LINES, (compat.WkbType.LineString, wgs84()), lines, look)


def _lines(
    network: Network,
    pieces: Pieces,
    ids: list[str | None],
    site: Ints,
    km: Floats,
    limits: list[float],
    progress: Progress,
) -> Iterator[Row]:
    """Pieces of a segment that are alike are joined again."""
    if not len(km):
        return
    spots, band = pieces.middles.spots, np.searchsorted(limits, km)
    half = pieces.metres / network.segments.metres[spots.segment] / 2
    follows = np.append(False, np.isclose(np.diff(spots.share), 2 * half[1:]))
    first = np.flatnonzero(run_starts(spots.segment, site, band) | ~follows)
    last, bands = np.append(first[1:], len(km)) - 1, [*limits, None]
    ends = [
        network.lonlat_at(spots.segment[own], spots.share[own] + side * half[own])
        for own, side in ((first, -1), (last, 1))
    ]
    nearest, farthest = (own.reduceat(km, first).tolist() for own in (np.minimum, np.maximum))
    for count, (piece, line) in enumerate(zip(first.tolist(), np.stack(ends, axis=1), strict=True)):
        if count % 1024 == 0:
            progress.step(count / len(first))
        yield line_geometry(line), [ids[site[piece]], bands[band[piece]], nearest[count], farthest[count]]


def _style(layer: QgsVectorLayer, limits: list[float]) -> None:
    rules = []
    for k, limit in enumerate(limits):
        colour = palette.TIME_COLOURS[1 + round(3 * k / max(1, len(limits) - 1))]
        label = tr("Within {limit} km").format(limit=number(limit))
        rules.append((label, f'abs("limit_km" - {limit!r}) < 1e-6', symbol(layer, colour, 0.5)))
    apply_rules(layer, [*rules, (tr("Farther"), '"limit_km" IS NULL', symbol(layer, palette.UNCOVERED, 0.6))])
