"""Roads that are only drawn, under a report's map."""

from __future__ import annotations

import numpy as np

from ....core.arrays import Floats
from ....core.progress import Progress
from ....core.text import tr
from ...host.crs import reproject, wgs84
from ..inputs import Inputs
from ..layer import as_wkb
from ..places import strays
from ..places.coordinates import require_crs
from .road_lines import parts_of


def read_backdrop(inputs: Inputs, around: Floats, progress: Progress) -> Floats:
    """The longitudes and latitudes of both ends of each straight piece of NETWORK. `around` is what the map shows."""
    if (layer := inputs.optional_layer("NETWORK")) is None:
        return np.zeros((0, 2, 2))
    require_crs(layer)
    parts = [part for wkb in layer.read([], progress, as_wkb).shapes for part in parts_of(wkb)]
    xy = np.frombuffer(b"".join(parts), dtype="<f8").reshape(-1, 2)
    lonlat = reproject(xy, layer.crs, wgs84(), layer.transform_context, every=True)
    part = np.repeat(np.arange(len(parts)), [len(part) // 16 for part in parts])
    ends = np.stack((lonlat[:-1], lonlat[1:]), axis=1)[part[:-1] == part[1:]]
    ends = ends[(np.abs(ends) <= (360, 90)).all(axis=(1, 2))]
    if why := strays.far_apart(around, ends[:, 0]) if len(ends) else tr("Check the CRS of both."):
        text = tr("The roads of '{layer}' are not on the map of the calls.").format(layer=layer.name)
        progress.warn(f"{text} {why}")
    return ends
