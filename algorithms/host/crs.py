"""Arrays of coordinates, moved between coordinate reference systems."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsLineString,
)

from ...core.arrays import Floats, row_blocks

_WKB_LINE_HEADER = 9


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def straight_2d(geometry: QgsGeometry) -> QgsGeometry:
    """A copy with curves cut into segments, and without Z and M."""
    flat = geometry.constGet().segmentize()
    flat.dropZValue()
    flat.dropMValue()
    return QgsGeometry(flat)


def reproject(
    xy: Floats,
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    transform_context: QgsCoordinateTransformContext,
    every: bool = False,
) -> Floats:
    """NaN stays NaN, and the first point that cannot be moved becomes NaN. With `every`, all such points do."""
    if source == target or not (source.isValid() and target.isValid()):
        return xy
    transform = QgsCoordinateTransform(source, target, transform_context)
    moved = np.full(xy.shape, np.nan)
    present = np.flatnonzero(np.isfinite(xy).all(axis=1))
    for block in row_blocks(len(present), 20):
        moved[present[block]] = _transformed(xy[present[block]], transform, every)
    return moved


def _transformed(xy: Floats, transform: QgsCoordinateTransform, every: bool) -> Floats:
    # One long line crosses into C++ once, where each point on its own would cost a call.
    line = QgsLineString(xy[:, 0].tolist(), xy[:, 1].tolist())
    try:
        line.transform(transform)
    except QgsCsException:
        if len(xy) == 1:
            return np.full((1, 2), np.nan)
        first = _transformed(xy[: len(xy) // 2], transform, every)
        # Where one bad point is enough to refuse the layer, the rest need not be searched.
        skip = np.isnan(first).any() and not every
        rest = np.zeros((len(xy) - len(first), 2)) if skip else _transformed(xy[len(first) :], transform, every)
        return np.vstack((first, rest))
    return np.frombuffer(bytes(line.asWkb()), dtype=float, offset=_WKB_LINE_HEADER).reshape(-1, 2)
