"""Each kind of source, onto a grid."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely
from qgis.core import QgsCoordinateReferenceSystem

from ....core.arrays import Bools, Floats
from ....core.demand.grid import Binned, Grid, bin_points, bin_polygons, raster_points, refuse_too_many
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.shapes import Shape, polygons_of
from ....core.text import number, tr
from ...host import compat
from ...inputs.filter import passing_filter
from ...inputs.inputs import Inputs
from ...inputs.layer import Layer
from ...inputs.logs.incidents import Incidents, read_incidents
from ...inputs.places.frames import FlatMap, grid_frame
from ...inputs.places.polygons import flatten, polygon_wkb, read_zones, require_polygons
from ...inputs.places.raster import PopulationRaster, layer_or_raster


@dataclass(frozen=True)
class Gridded:
    grid: Grid
    frame: FlatMap
    crs: QgsCoordinateReferenceSystem
    binned: Binned
    aside_weight: float
    aside_count: int | None = None
    incidents: Incidents | None = None


def grid_demand(inputs: Inputs, progress: Progress) -> Gridded:
    grid, source = Grid(inputs.number("CELL_SIZE"), inputs.choice("SHAPE") == 1), layer_or_raster(inputs)
    if not isinstance(source, Layer):
        gridded = _from_raster(inputs, source, grid, progress)
    elif source.geometry_type == compat.POLYGON_GEOMETRY:
        gridded = _from_polygons(inputs, source, grid, progress)
    else:
        gridded = _from_incidents(inputs, source, grid, progress)
    refuse_too_many(len(gridded.binned.weight), grid)
    if not gridded.binned.weight.any():
        raise InputError(
            tr("No weight of '{layer}' is left to count. Check STUDY_AREA and the CRS of both.").format(
                layer=source.name
            )
        )
    if gridded.incidents is None and gridded.aside_weight > 1e-9 * gridded.binned.weight.sum():
        progress.warn(
            tr("Set aside, lying outside the study area: a weight of {weight}.").format(
                weight=number(gridded.aside_weight)
            )
        )
    return gridded


def _study_area(inputs: Inputs, frame: FlatMap, progress: Progress) -> Shape | None:
    layer = inputs.optional_layer("STUDY_AREA")
    if layer is None:
        return None
    require_polygons(layer)
    area = shapely.union_all(flatten(layer, layer.read([], progress.part(0, 0), polygon_wkb), progress, frame)[0])
    shapely.prepare(area)
    return area


def _inside(area: Shape | None, xy: Floats) -> Bools:
    return np.ones(len(xy), dtype=bool) if area is None else shapely.intersects_xy(area, *np.nan_to_num(xy).T)


def _from_incidents(inputs: Inputs, layer: Layer, grid: Grid, progress: Progress) -> Gridded:
    incidents = read_incidents(inputs, "DEMAND", layer, progress.part(0, 0.8))
    picked = incidents.counted.copy()
    weight = incidents.weights(inputs.field("WEIGHT_FIELD", layer), progress)
    lonlat = incidents.require_places(progress)
    frame = grid_frame(incidents.crs, lonlat[incidents.counted], layer.transform_context)
    xy = frame.flat(lonlat)
    incidents.set_aside(
        ~_inside(_study_area(inputs, frame, progress), xy), tr("lying outside the study area"), progress
    )
    counted, aside = incidents.counted, picked & ~incidents.counted
    binned = bin_points(grid, xy[counted], weight[counted])
    return Gridded(grid, frame, incidents.crs, binned, float(weight[aside].sum()), int(aside.sum()), incidents)


def _from_polygons(inputs: Inputs, layer: Layer, grid: Grid, progress: Progress) -> Gridded:
    zones = read_zones(
        layer,
        inputs.field("WEIGHT_FIELD", layer),
        [],
        progress.part(0, 0.2),
        lambda lonlat: grid_frame(layer.crs, lonlat, layer.transform_context),
    )
    counted = passing_filter(inputs, layer, zones.table.fids, progress.part(0.2, 0.3)) & (zones.weight > 0)
    shapes, weight = zones.shapes[counted], zones.weight[counted]
    kept = weight
    if (area := _study_area(inputs, zones.frame, progress)) is not None:
        whole, cut = shapely.area(shapes), ~shapely.covers(area, shapes)
        shapes[cut] = [polygons_of(shape) for shape in shapely.intersection(shapes[cut], area)]
        kept = weight * shapely.area(shapes) / whole
    binned = bin_polygons(grid, shapes[kept > 0], kept[kept > 0], progress.part(0.3, 1))
    return Gridded(grid, zones.frame, layer.crs, binned, float((weight - kept).sum()), int((kept == 0).sum()))


def _from_raster(inputs: Inputs, raster: PopulationRaster, grid: Grid, progress: Progress) -> Gridded:
    frame = grid_frame(raster.crs, raster.centre(), inputs.context.transformContext())
    area, aside = _study_area(inputs, frame, progress), []

    def parts() -> Iterator[Binned]:
        for cells in raster.cells(frame, progress):
            for xy, people in raster_points(grid, cells):
                progress.check()
                inside = _inside(area, xy)
                aside.append(people[~inside].sum())
                yield Binned.of(grid.cells_of(xy[inside]), people[inside], np.full(inside.sum(), np.nan))

    binned = Binned.joined(parts(), grid)
    return Gridded(grid, frame, raster.crs, binned, float(sum(aside)))
