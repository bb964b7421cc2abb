"""The people inside isochrones, from whichever source was given."""

from __future__ import annotations

import numpy as np
import shapely

from ....core.progress import Progress
from ....core.relocation.cells import count_cells
from ....core.relocation.overlap import Overlay, Tally
from ....core.text import tr
from ...host import compat
from ...inputs.inputs import Inputs
from ...inputs.layer import Layer
from ...inputs.places.isochrones import Reaches
from ...inputs.places.points import read_points
from ...inputs.places.polygons import read_zones
from ...inputs.places.raster import PopulationRaster, layer_or_raster


def count_people(inputs: Inputs, reaches: Reaches, overlay: Overlay, progress: Progress) -> Tally | None:
    if not inputs.given("DEMAND") and not inputs.given("POPULATION_RASTER"):
        return None
    progress.status(tr("Counting the people"))
    source = layer_or_raster(inputs)
    if isinstance(source, Layer):
        tally = _from_layer(source, inputs.field("WEIGHT_FIELD", source), reaches, overlay, progress)
    else:
        tally = _from_raster(source, reaches, overlay, progress)
    if tally.union == 0:
        progress.warn(tr("Nobody lives inside any isochrone. Check the CRS of both layers, and the weight field."))
    return tally


def _from_layer(layer: Layer, field: str | None, reaches: Reaches, overlay: Overlay, progress: Progress) -> Tally:
    if field is None:
        progress.info(tr("There is no weight field, so each feature of '{layer}' counts 1.").format(layer=layer.name))
    if layer.geometry_type != compat.POLYGON_GEOMETRY:
        points = read_points(layer, None, [field], progress.part(0, 0.5))
        return overlay.count_points(
            reaches.frame.flat(points.lonlat()), points.table.weights(field), progress.part(0.5, 1)
        )
    zones = read_zones(layer, field, [], progress.part(0, 0.3), reaches.frame)
    peopled = zones.weight > 0
    return overlay.count_polygons(zones.shapes[peopled], zones.weight[peopled], progress.part(0.3, 1))


def _from_raster(raster: PopulationRaster, reaches: Reaches, overlay: Overlay, progress: Progress) -> Tally:
    xy, base = shapely.get_coordinates(reaches.shapes, return_index=True)
    lonlat = reaches.frame.lonlat(xy)
    beyond = np.unique(base[~raster.holds(lonlat)]).tolist()
    if beyond:
        progress.warn(
            tr("Isochrones that reach beyond the raster '{layer}', where nobody is counted: {features}.").format(
                layer=raster.name, features=reaches.table.features(beyond)
            )
        )
    return count_cells(overlay, raster.cells(reaches.frame, progress, lonlat), progress.part(0, 0))
