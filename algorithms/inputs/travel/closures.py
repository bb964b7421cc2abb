"""The layer of what is shut."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsAbstractGeometry, QgsGeometry

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.table import Table
from ....core.text import number, tr
from ....core.travel.closures import REACH_METRES, Closure, Form
from ....core.travel.faults import Fault, Faults
from ....core.travel.network import Network
from ...host.crs import reproject, straight_2d
from ..inputs import Inputs
from ..layer import Layer
from ..places.coordinates import on_earth
from .road_faults import counted, report


@dataclass(frozen=True)
class Closures:
    table: Table
    parts: list[Closure]
    row: list[int]  # by part
    lonlat: Floats  # by row: a place on it


def read_closures(inputs: Inputs, roads: Layer, progress: Progress) -> Closures | None:
    if (layer := inputs.optional_layer("CLOSURES")) is None:
        return None
    if not layer.has_geometry:
        text = tr("Layer '{layer}' has no geometry. Set {parameter} to a layer of points, lines or polygons.")
        raise InputError(text.format(layer=layer.name, parameter=inputs.label("CLOSURES")))
    table = layer.read([], progress, lambda geometry: list(_parts(geometry)), may_be_empty=True)
    row = [row for row, parts in enumerate(table.shapes) for _ in parts]
    drawn: list[Closure] = [part for parts in table.shapes for part in parts]
    lonlat = np.full((len(table), 2), np.nan)
    if not drawn:
        return Closures(table, [], [], lonlat)
    paths = [path for part in drawn for path in part.paths]
    xy, owner = np.vstack(paths), np.repeat(row, [sum(map(len, part.paths)) for part in drawn])
    lonlat[owner] = on_earth(layer, xy, lambda lost, why: table.error(None, np.unique(owner[lost]).tolist(), why))
    xy = reproject(xy, layer.crs, roads.crs, layer.transform_context, every=True)
    moved = iter(np.split(xy, np.cumsum([len(path) for path in paths])))
    parts = [Closure(part.form, [next(moved) for _ in part.paths]) for part in drawn]
    # What cannot be drawn in the roads' CRS lies nowhere near them.
    near = [k for k, part in enumerate(parts) if all(np.isfinite(path).all() for path in part.paths)]
    return Closures(table, [parts[k] for k in near], [row[k] for k in near], lonlat)


def _parts(geometry: QgsGeometry) -> Iterator[Closure]:
    if geometry.isEmpty():
        return
    flat = straight_2d(geometry)
    for part in flat.constParts():
        if part.isEmpty():
            continue
        if part.dimension() == 2:
            rings = [part.exteriorRing(), *map(part.interiorRing, range(part.numInteriorRings()))]
            yield Closure(Form.AREA, [np.vstack((xy, xy[:1])) for xy in map(_vertices, rings)])
        else:
            xy = _vertices(part)
            yield Closure(Form.LINE, [xy]) if (xy != xy[0]).any() else Closure(Form.POINT, [xy[:1]])


def _vertices(shape: QgsAbstractGeometry) -> Floats:
    return np.array([(vertex.x(), vertex.y()) for vertex in shape.vertices()]).reshape(-1, 2)


def log_closures(inputs: Inputs, closures: Closures, network: Network, roads: Table, progress: Progress) -> None:
    segments, table = network.unshut, closures.table
    shut = np.zeros(len(roads), dtype=bool)
    shut[segments.line[network.shut & segments.drawn]] = True
    if shut.any():
        what = tr("Roads shut by '{layer}', wholly or in part").format(layer=table.name)
        progress.info(counted(roads, shut, what))
    elif not len(table):
        progress.warn(tr("Layer '{layer}' has no features, so no road is shut.").format(layer=table.name))
    idle = np.ones(len(table), dtype=bool)
    idle[np.array(closures.row, dtype=np.int64)[network.closure_met]] = False
    if idle.any():
        faults = Faults(Fault.IDLE_CLOSURE, table.name, np.array(table.fids)[idle].tolist(), closures.lonlat[idle])
        remedy = tr("Put a point within {metres} m of its road, or draw a line or a polygon over it.")
        text = f"{counted(table, idle, tr('Closures that shut no road'))} {remedy.format(metres=number(REACH_METRES))}"
        report(inputs, faults, text, progress)
