"""The vertices of a road layer, less its broken lines."""

from __future__ import annotations

import struct
from dataclasses import dataclass
from itertools import chain

import numpy as np
from qgis.core import QgsGeometry

from ....core.arrays import Bools, Floats, Ints
from ....core.collector import collector_paused
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.table import Table
from ....core.text import tr
from ....core.travel.earth import metres_between, to_space
from ....core.travel.faults import Fault, Faults
from ...host import compat
from ...host.crs import reproject, straight_2d, wgs84
from ..inputs import Inputs
from ..layer import Layer
from ..places import strays
from ..places.coordinates import on_earth, require_crs
from .road_faults import counted, report

_WKB_LINE = b"\x01\x02\x00\x00\x00"
_WKB_LINES = b"\x01\x05\x00\x00\x00"


@dataclass(frozen=True)
class Vertices:
    xy: Floats
    lonlat: Floats
    part_size: Ints
    part_line: Ints

    def kilometres(self, lines: int) -> Floats:
        """The length of each line."""
        space, part = to_space(self.lonlat), np.repeat(np.arange(len(self.part_size)), self.part_size)
        metres = metres_between(space[:-1], space[1:]) * (part[:-1] == part[1:])
        return np.bincount(self.part_line[part[1:]], metres, lines) / 1000


def parts_of(wkb: bytes) -> tuple[bytes, ...]:
    """Each part's x and y values, cut straight from the WKB: far quicker than asking for vertices."""
    if wkb.startswith(_WKB_LINE):
        return (wkb[9:],) if len(wkb) > 9 else ()
    if not wkb.startswith(_WKB_LINES):
        (geometry := QgsGeometry()).fromWkb(wkb)
        if geometry.isEmpty() or geometry.type() != compat.LINE_GEOMETRY:
            return ()
        lines = straight_2d(geometry)
        lines.convertToMultiType()
        wkb = lines.asWkb().data()
    parts, start = [], 9
    while start < len(wkb):
        end = start + 9 + 16 * struct.unpack_from("<I", wkb, start + 5)[0]
        parts.append(wkb[start + 9 : end])
        start = end
    return tuple(filter(None, parts))


def read_vertices(inputs: Inputs, layer: Layer, table: Table, progress: Progress) -> Vertices:
    """`table` has WKB as its shapes."""
    with collector_paused():
        by_line = list(map(parts_of, table.shapes))
    part_line = np.repeat(np.arange(len(table)), np.fromiter(map(len, by_line), dtype=np.int32))
    parts = list(chain.from_iterable(by_line))
    part_size = np.fromiter(map(len, parts), dtype=np.int64) // 16
    xy = np.frombuffer(b"".join(parts), dtype="<f8").reshape(-1, 2)
    part = np.repeat(np.arange(len(parts)), part_size)
    lonlat = _on_earth(layer, table, xy, part_line[part])

    lost = np.isnan(lonlat).any(axis=1)
    unplaced = np.bincount(part, lost, len(parts)) > 0
    moves = (xy[1:] != xy[:-1]).any(axis=1) & (part[1:] == part[:-1])
    kept = ~unplaced & (np.bincount(part[1:], moves, len(parts)) > 0)
    if not kept.any():
        raise InputError(tr("No feature of '{layer}' has a line. Choose another road layer.").format(layer=layer.name))

    broken = np.bincount(part_line, unplaced, len(table)) > 0
    empty = (np.bincount(part_line, kept, len(table)) == 0) & ~broken
    for rows, what in (
        (empty, tr("Roads left out for having no line")),
        (broken, tr("Broken roads left out, as a vertex is not a number, not on Earth or a stray 0, 0")),
    ):
        if rows.any():
            place = np.full((len(table), 2), np.nan)
            place[part_line[part[~lost]]] = lonlat[~lost]
            faults = Faults(Fault.BROKEN_LINE, layer.name, np.array(table.fids)[rows].tolist(), place[rows])
            report(inputs, faults, f"{counted(table, rows, what)} {tr('Draw them again, or delete them.')}", progress)
    return Vertices(xy[kept[part]], lonlat[kept[part]], part_size[kept], part_line[kept])


def _on_earth(layer: Layer, table: Table, xy: Floats, line: Ints) -> Floats:
    """NaN for a vertex that has no place. Where most have none, the CRS is at fault and the run stops."""
    require_crs(layer)
    numbers = np.flatnonzero(np.isfinite(xy).all(axis=1))
    sample = numbers[:: max(1, len(numbers) // 200)]
    if _lost(_lonlat(layer, xy[sample])).sum() > len(sample) / 4:
        on_earth(layer, xy[numbers], lambda lost, why: table.error(None, np.unique(line[numbers[lost]]).tolist(), why))
    lonlat = _lonlat(layer, xy)
    lost = _lost(lonlat)
    if (blank := ~xy.any(axis=1) & ~lost).any():
        lost[~lost] = strays.strays(lonlat[~lost], xy[~lost]) & blank[~lost]
    return np.where(lost[:, None], np.nan, lonlat)


def _lonlat(layer: Layer, xy: Floats) -> Floats:
    return reproject(xy, layer.crs, wgs84(), layer.transform_context, every=True)


def _lost(lonlat: Floats) -> Bools:
    return ~(np.abs(lonlat) <= (360, 90)).all(axis=1)
