"""A layer's coordinates as places on Earth."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....core.arrays import Bools, Floats
from ....core.errors import InputError
from ....core.text import tr
from ...host.crs import reproject, wgs84
from ..layer import Layer


def on_earth(layer: Layer, xy: Floats, refuse: Callable[[Bools, str], InputError]) -> Floats:
    """Longitudes and latitudes. `refuse` makes the error for the coordinates that have none."""
    require_crs(layer)
    lonlat = reproject(xy, layer.crs, wgs84(), layer.transform_context)
    lost = ~(np.abs(lonlat) <= (360, 90)).all(axis=1)
    if lost.any():
        problem = tr(
            "the coordinates {x:.10g}, {y:.10g} are not on Earth in the layer's CRS, {crs}. "
            "Set the right CRS with 'Assign projection', and check that x and y are not swapped."
        )
        x, y = xy[lost][0]
        raise refuse(lost, problem.format(x=x, y=y, crs=layer.crs.authid() or layer.crs.description()))
    return lonlat


def require_crs(layer: Layer) -> None:
    if not layer.crs.isValid():
        raise InputError(
            tr("Layer '{layer}' has no CRS, so distances cannot be measured. Set it with 'Assign projection'.").format(
                layer=layer.name
            )
        )
