"""Shapely polygons as QGIS geometries."""

from __future__ import annotations

import numpy as np
import shapely
from qgis.core import QgsGeometry

from ...core.shapes import Shape, polygons_of, repaired
from ..host.crs import reproject, wgs84
from .originals import InputLayer


def geometry_in(layer: InputLayer, shape: Shape) -> QgsGeometry | None:
    """A shape in degrees, as a valid multipolygon in the layer's CRS. None if it is empty."""
    if shape.is_empty:
        return None
    moved = shapely.transform(shape, lambda lonlat: reproject(lonlat, wgs84(), layer.crs, layer.transform_context))
    return as_geometry(polygons_of(repaired(np.array([moved]))[0]))


def as_geometry(shape: Shape) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(shapely.to_wkb(shape))
    return geometry
