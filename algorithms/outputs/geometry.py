"""Coordinates as QGIS geometries. None stands for a place that is not known.

Each shape is cloned, because one that Python made calls back into Python whenever it is used. The map's drawing threads
would then wait for Python's global lock, and deadlock with a script that holds it while it waits for them.
"""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsLineString,
    QgsPoint,
)

from ...core.arrays import Floats


def point_geometry(xy: Floats) -> QgsGeometry | None:
    return QgsGeometry(QgsPoint(*xy.tolist()).clone()) if np.isfinite(xy).all() else None


def line_geometry(xy: Floats) -> QgsGeometry | None:
    return QgsGeometry(QgsLineString(*xy.T.tolist()).clone()) if np.isfinite(xy).all() else None
