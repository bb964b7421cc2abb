"""Polygon layers on an equal-area map."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np
import shapely
from qgis.core import QgsGeometry

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.shapes import Shapes, repaired
from ....core.tables.table import Table
from ....core.text import tr
from ....core.travel.earth import EqualArea, wrapped
from ...host import compat
from ...host.crs import reproject, straight_2d, wgs84
from ..layer import Layer
from .coordinates import on_earth, require_crs
from .frames import FlatMap

# An edge is straight in its own CRS but curved in others, so long ones are cut to about this first.
_EDGE_METRES = 250.0
_METRES_PER_DEGREE = 111_000.0


def polygon_wkb(geometry: QgsGeometry) -> bytes | None:
    """For `Layer.read`."""
    return None if geometry.isEmpty() else bytes(straight_2d(geometry).asWkb())


def require_polygons(layer: Layer) -> None:
    if layer.geometry_type != compat.POLYGON_GEOMETRY:
        raise InputError(
            tr("Layer '{layer}' does not hold polygons. Choose a layer that does.").format(layer=layer.name)
        )
    require_crs(layer)


@dataclass(frozen=True)
class Zones:
    """Polygons with an amount spread evenly over each."""

    table: Table
    weight: Floats
    shapes: Shapes
    frame: FlatMap


def read_zones(
    layer: Layer,
    weight_field: str | None,
    fields: Iterable[str | None],
    progress: Progress,
    frame: FlatMap | Callable[[Floats], FlatMap] = EqualArea.around,
) -> Zones:
    require_polygons(layer)
    table = layer.read([weight_field, *fields], progress, polygon_wkb)
    weight = table.weights(weight_field)
    shapes, flat_map = flatten(layer, table, progress, frame)
    if (flat := (shapely.area(shapes) == 0) & (weight > 0)).any():
        raise table.error(None, flat, tr("there is no area to spread its weight over. Redraw or remove it."))
    return Zones(table, weight, shapes, flat_map)


def flatten(
    layer: Layer, table: Table, progress: Progress, frame: FlatMap | Callable[[Floats], FlatMap] = EqualArea.around
) -> tuple[Shapes, FlatMap]:
    """Valid polygons on `frame`, or on the one that it fits to them. A feature without an area becomes an empty one."""
    shapes = shapely.from_wkb(np.array(table.shapes, dtype=object))
    shapes[shapely.is_missing(shapes)] = shapely.MultiPolygon()
    xy, owner = shapely.get_coordinates(shapes, return_index=True)
    if not len(xy):
        raise InputError(tr("No feature of '{layer}' has a shape. Choose another layer.").format(layer=layer.name))
    lonlat = on_earth(layer, xy, lambda lost, problem: table.error(None, np.unique(owner[lost]).tolist(), problem))
    flat_map = frame(lonlat) if callable(frame) else frame
    if layer.crs.isGeographic():
        east = xy[0, 0] + wrapped(xy[:, 0] - xy[0, 0])
        shapes = shapely.set_coordinates(
            shapes, np.column_stack((np.where(abs(east - xy[:, 0]) > 180, east, xy[:, 0]), xy[:, 1]))
        )
    invalid = ~shapely.is_valid(shapes)
    if invalid.any():
        progress.warn(
            tr("Invalid polygons in '{layer}' were repaired for this run: {features}.").format(
                layer=layer.name, features=table.features(invalid)
            )
        )
    edge = _EDGE_METRES / _METRES_PER_DEGREE if layer.crs.isGeographic() else _EDGE_METRES
    progress.check()
    flat = shapely.transform(
        shapely.segmentize(repaired(shapes), edge),
        lambda xy: flat_map.flat(reproject(xy, layer.crs, wgs84(), layer.transform_context)),
    )
    return repaired(flat), flat_map
