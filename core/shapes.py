"""Polygon chores that shapely leaves to its caller."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from .arrays import Floats, Ints

Shape = Any  # a shapely geometry
Shapes = Any  # an array of them

# Enough for an inner range to stay inside an outer one through reprojection and rounding.
_NESTING_MARGIN_METRES = 0.5


def polygons_of(shape: Shape) -> Shape:
    """The polygons in a geometry, as one multipolygon."""
    parts = shapely.get_parts(shapely.get_parts(shape))
    return shapely.MultiPolygon([part for part in parts if part.geom_type == "Polygon" and not part.is_empty])


def repaired(shapes: Shapes) -> Shapes:
    """Valid multipolygons. Parts that overlap are merged, where make_valid alone would cut the overlap out."""
    shapes = shapes.copy()
    for k in np.flatnonzero(~shapely.is_valid(shapes)):
        parts = shapely.make_valid(shapely.get_parts(shapes[k]))
        shapes[k] = polygons_of(shapely.union_all([polygons_of(part) for part in parts]))
    return shapes


def nested(shapes: Sequence[Shape]) -> list[Shape]:
    """Grow each shape, in metres, so that it holds the one before."""
    grown = list(shapes[:1])
    for shape in shapes[1:]:
        inner = shapely.buffer(grown[-1], _NESTING_MARGIN_METRES, join_style="mitre")
        grown.append(polygons_of(shapely.union(shape, inner)))
    return grown


def points_inside(shapes: Shapes, xy: Floats) -> tuple[Ints, Ints]:
    """Every pair of a point and a shape that holds it, edges included."""
    by_x = np.argsort(xy[:, 0])
    x, y = xy[by_x].T
    found = []
    for shape, (west, south, east, north) in zip(shapes, shapely.bounds(shapes), strict=True):
        first, last = np.searchsorted(x, west), np.searchsorted(x, east, "right")
        near = first + np.flatnonzero((y[first:last] >= south) & (y[first:last] <= north))
        shapely.prepare(shape)
        found.append(by_x[near[shapely.intersects_xy(shape, x[near], y[near])]])
    return np.concatenate(found), np.repeat(np.arange(len(shapes)), [len(held) for held in found])
