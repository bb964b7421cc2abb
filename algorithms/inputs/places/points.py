"""Layers whose features each stand for one place."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ....core.arrays import Bools, Floats, Ints
from ....core.errors import InputError
from ....core.progress import SILENT, Progress
from ....core.tables.table import Table
from ....core.tables.values import as_id
from ....core.text import number, percent, tr
from ...host import compat
from ...host.crs import reproject, wgs84
from ..layer import Layer, as_wkb
from . import strays
from .coordinates import on_earth
from .weights import Weights

KEPT, NEW, CLOSED = "kept", "new", "closed"

_WKB_POINT = b"\x01\x01\x00\x00\x00"


@dataclass(frozen=True)
class Points:
    layer: Layer
    table: Table
    ids: list[str]
    xy: Floats  # in the layer's CRS; NaN without a geometry
    weights: Weights | None = None  # where the points are demand

    def describe(self, chosen: Bools, ids: str = "") -> str:
        """`ids` names them in the log, in place of their features."""
        words = {"count": number(chosen.sum()), "total": number(len(chosen)), "layer": self.layer.name}
        features, mentions = self.table.features(chosen), self.table.habits.mentions
        text = tr("{count} of {total} in '{layer}' ({features})").format(features=ids or features, **words)
        brief = tr("{count} of {total} in '{layer}'").format(**words)
        weight = None if self.weights is None else float(self.weights.values[chosen].sum())
        if self.weights is not None and self.weights.field is not None and weight is not None:
            words |= {"amount": self.weights.amount(weight), "share": percent(weight / self.weights.values.sum())}
            text = tr("{points}, with {amount}").format(points=text, **words)
            brief = tr("{amount}, or {share}, at {count} of {total} points").format(**words)
        mentions[text] = replace(mentions[features], brief=brief, weight=weight)
        return text

    def only(self, rows: list[int]) -> Points:
        weights = self.weights and replace(self.weights, values=self.weights.values[rows])
        return Points(self.layer, self.table.only(rows), [self.ids[row] for row in rows], self.xy[rows], weights)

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
    if id_field is None and (_is_plan_of_changes(layer) or _has_fields(layer, "site_id", "name", "street")):
        # Stations keep their ids from 'candidates' and 'changes' through every later run.
        id_field = _filled_and_unique(layer, "site_id")
    if layer.placement and layer.placement.shapes is None:
        table, xy = layer.read([id_field, *fields], progress), layer.placement.xy.copy()
    elif layer.has_geometry:
        table = layer.read([id_field, *fields], progress, as_wkb)
        xy = np.array(list(map(_place, table.shapes)), dtype=float)
    else:
        table = layer.read([id_field, *fields], progress)
        xy = np.full((len(table), 2), np.nan)
    table = replace(table, id_field=id_field, shapes=[])
    points = Points(layer, table, table.ids() if unique or id_field is None else table.texts(id_field), xy)
    if not strays_allowed and layer.crs.isValid():
        _warn_of_strays(points, progress)
    return _without_closed(points, progress)


def _has_fields(layer: Layer, *names: str) -> bool:
    return all(map(layer.find_field, names))


def _is_plan_of_changes(layer: Layer) -> bool:
    return _has_fields(layer, "site_id", "change", "worst_min")


def _filled_and_unique(layer: Layer, name: str) -> str | None:
    field = str(layer.find_field(name))
    ids = list(map(as_id, layer.cells([field], SILENT).columns[field]))
    return field if all(ids) and len(set(ids)) == len(ids) else None


def _without_closed(points: Points, progress: Progress) -> Points:
    """The stations of a plan from 'changes' include those that it closes, which must not answer calls again."""
    if not _is_plan_of_changes(points.layer):
        return points
    field = str(points.layer.find_field("change"))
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


def _place(wkb: bytes) -> tuple[float, ...]:
    if wkb.startswith(_WKB_POINT):
        return struct.unpack_from("<2d", wkb, len(_WKB_POINT))
    (geometry := QgsGeometry()).fromWkb(wkb)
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
