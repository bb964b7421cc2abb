"""Layers whose features each stand for one place."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ....core.arrays import Bools, Floats, Ints
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.table import Table
from ....core.text import number, tr
from ...host import compat
from ...host.crs import reproject, wgs84
from ..layer import Layer
from . import strays
from .coordinates import on_earth

KEPT, NEW, CLOSED = "kept", "new", "closed"


@dataclass(frozen=True)
class Points:
    layer: Layer
    table: Table
    ids: list[str]
    xy: Floats  # in the layer's CRS; NaN without a geometry

    def describe(self, chosen: Bools) -> str:
        return tr("{count} of {total} in '{layer}' ({features})").format(
            count=number(chosen.sum()),
            total=number(len(chosen)),
            layer=self.layer.name,
            features=self.table.features(chosen),
        )

    def only(self, rows: list[int]) -> Points:
        return Points(self.layer, self.table.only(rows), [self.ids[row] for row in rows], self.xy[rows])

    def distinct(self) -> tuple[Points, Ints]:
        """One point for each id, and which of those each point is."""
        _, first, which = np.unique(self.ids, return_index=True, return_inverse=True)
        return self.only(first.tolist()), which

    def refuse_separator(self) -> None:
        """For ids that will be joined into lists."""
        if rows := [row for row, text in enumerate(self.ids) if ";" in text]:
            raise self.table.error(
                self.table.id_field, rows, tr("the id holds ';', which separates ids in lists. Rename it.")
            )

    def xy_in(self, crs: QgsCoordinateReferenceSystem) -> Floats:
        return reproject(self.xy, self.layer.crs, crs, self.layer.transform_context)

    def lonlat(self) -> Floats:
        """For measuring, so every feature must have a place."""
        if not self.layer.has_geometry:
            text = tr(
                "Layer '{layer}' has no geometry. Name its coordinate columns lon and lat, or x and y, or give a "
                "travel matrix."
            )
            raise InputError(self.layer.unplaced or text.format(layer=self.layer.name))
        if self.layer.geometry_type == compat.LINE_GEOMETRY:
            raise InputError(
                tr("Layer '{layer}' holds lines. Choose a layer of points or polygons.").format(layer=self.layer.name)
            )
        nowhere = np.isnan(self.xy).any(axis=1)
        if nowhere.any() and (placement := self.layer.placement):
            problem = tr("the coordinates are empty or cannot be read. Correct them, or remove the row.")
            raise self.table.error(", ".join(placement.fields), nowhere, problem)
        if nowhere.any():
            raise self.table.error(
                None, nowhere, tr("there is no geometry. Draw it, or use 'Remove null geometries' first.")
            )
        return on_earth(self.layer, self.xy, lambda lost, problem: self.table.error(None, lost, problem))


def read_points(
    layer: Layer,
    id_field: str | None,
    fields: Iterable[str | None],
    progress: Progress,
    unique: bool = True,
    strays_allowed: bool = False,
) -> Points:
    if layer.placement and layer.placement.shapes is None:
        table, xy = layer.read([id_field, *fields], progress), layer.placement.xy.copy()
    elif layer.has_geometry:
        table = layer.read([id_field, *fields], progress, _place)
        xy = np.array(table.shapes, dtype=float)
    else:
        table = layer.read([id_field, *fields], progress)
        xy = np.full((len(table), 2), np.nan)
    table = replace(table, id_field=id_field, shapes=[])
    points = Points(layer, table, table.ids() if unique or id_field is None else table.texts(id_field), xy)
    if not strays_allowed and layer.crs.isValid():
        _warn_of_strays(points, progress)
    return _without_closed(points, progress)


def _without_closed(points: Points, progress: Progress) -> Points:
    """The stations of a plan from 'changes' include those that it closes, which must not answer calls again."""
    field = points.layer.find_field("change")
    if not (field and points.layer.find_field("site_id") and points.layer.find_field("worst_min")):
        return points
    closed = np.array([cell == CLOSED for cell in points.layer.read([field], progress.part(1, 1)).columns[field]])
    if not closed.any() or closed.all():
        return points
    progress.info(tr("Stations left out, as their plan closes them: {points}.").format(points=points.describe(closed)))
    return points.only(np.flatnonzero(~closed).tolist())


def _warn_of_strays(points: Points, progress: Progress) -> None:
    lonlat = points.xy_in(wgs84())
    if (np.abs(lonlat) <= (360, 90)).all() and (far := strays.strays(lonlat, points.xy)).any():
        progress.warn(
            f"{tr('Points far from all the rest: {points}.').format(points=points.describe(far))} {strays.advice()}"
        )


def _place(geometry: QgsGeometry) -> tuple[float, float]:
    if geometry.isEmpty():
        return math.nan, math.nan
    if geometry.isMultipart() and geometry.type() == compat.POLYGON_GEOMETRY:
        # GEOS takes the widest part, which can be a sliver.
        geometry = max(geometry.asGeometryCollection(), key=QgsGeometry.area)
    point = geometry.vertexAt(0)
    if geometry.constGet().nCoordinates() > 1:
        inner = geometry.pointOnSurface()
        if inner.isEmpty():
            inner = geometry.makeValid().pointOnSurface()
        if not inner.isEmpty():
            point = inner.vertexAt(0)
    return point.x(), point.y()
