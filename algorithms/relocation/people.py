"""The people inside isochrones, from whichever source was given."""

from __future__ import annotations

import numpy as np
import shapely

from ...core.errors import InputError
from ...core.progress import Progress
from ...core.relocation.cells import count_cells
from ...core.relocation.overlap import Overlay, Tally
from ...core.text import tr
from .. import compat
from ..reading.inputs import Inputs
from ..reading.isochrones import Reaches
from ..reading.layer import Layer
from ..reading.points import read_points
from ..reading.polygons import flatten, polygon_wkb, require_polygons
from ..reading.raster import PopulationRaster


def count_people(inputs: Inputs, reaches: Reaches, overlay: Overlay, progress: Progress) -> Tally | None:
    if inputs.given("DEMAND") and inputs.given("POPULATION_RASTER"):
        raise InputError(tr("Both DEMAND and POPULATION_RASTER are set. Clear the one that should not be counted."))
    progress.status(tr("Counting the people"))
    if inputs.given("POPULATION_RASTER"):
        tally = _from_raster(PopulationRaster(inputs), reaches, overlay, progress)
    elif layer := inputs.optional_layer("DEMAND"):
        tally = _from_layer(layer, inputs.field("WEIGHT_FIELD", layer), reaches, overlay, progress)
    else:
        return None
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
    require_polygons(layer)
    table = layer.read([field], progress.part(0, 0.3), polygon_wkb)
    people = table.weights(field)
    polygons, _ = flatten(layer, table, progress, reaches.frame)
    flat = shapely.area(polygons) == 0
    if (flat & (people > 0)).any():
        raise table.error(
            None, flat & (people > 0), tr("there is no area to spread its people over. Redraw or remove it.")
        )
    return overlay.count_polygons(polygons[~flat], people[~flat], progress.part(0.3, 1))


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
