"""Coordinates as QGIS geometries. None stands for a place that is not known."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsLineString,
    QgsPoint,
)

from ...core.arrays import Floats


def point_geometry(xy: Floats) -> QgsGeometry | None:
    return QgsGeometry(QgsPoint(*xy.tolist())) if np.isfinite(xy).all() else None


def line_geometry(xy: Floats) -> QgsGeometry | None:
    return QgsGeometry(QgsLineString(*xy.T.tolist())) if np.isfinite(xy).all() else None
