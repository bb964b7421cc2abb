"""Flat maps in metres, for work that needs areas or a grid."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ....core.arrays import Floats
from ....core.travel.earth import EqualArea
from ...host import compat
from ...host.crs import reproject, wgs84


class FlatMap(Protocol):
    def flat(self, lonlat: Floats) -> Floats: ...

    def lonlat(self, xy: Floats) -> Floats: ...


@dataclass(frozen=True)
class _Projected:
    crs: QgsCoordinateReferenceSystem
    context: QgsCoordinateTransformContext

    def flat(self, lonlat: Floats) -> Floats:
        # To a tenth of a millimetre, so that a point on a cell's edge comes back onto it.
        return reproject(lonlat, wgs84(), self.crs, self.context, every=True).round(4)

    def lonlat(self, xy: Floats) -> Floats:
        return reproject(xy, self.crs, wgs84(), self.context)


def grid_frame(
    crs: QgsCoordinateReferenceSystem, lonlat: Floats, transform_context: QgsCoordinateTransformContext
) -> FlatMap:
    """The layer's own CRS if its metres are true. Else one fixed by whole degrees, so runs share their cells."""
    if not crs.isGeographic() and crs.mapUnits() == compat.METRES and crs.projectionAcronym() != "merc":
        return _Projected(crs, transform_context)
    centre = EqualArea.around(lonlat)
    return EqualArea(float(np.round(centre.lon)), float(np.round(centre.lat)))
