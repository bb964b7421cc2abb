"""Where generated calls fall: on points, in polygons or in raster cells."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.arrays import Floats, Ints
from ....core.demand.calls import Random, Scatter
from ....core.demand.scatter import in_polygons
from ....core.progress import Progress
from ....core.travel.earth import EqualArea
from ...host import compat
from ...host.crs import reproject, wgs84
from ...inputs.inputs import Inputs
from ...inputs.layer import Layer
from ...inputs.places.points import read_points
from ...inputs.places.polygons import read_zones
from ...inputs.places.raster import PopulationRaster, layer_or_raster


@dataclass(frozen=True)
class CallSource:
    weight: Floats
    ids: list[str]  # empty for a raster
    scatter: Scatter
    shape: tuple[compat.WkbType, QgsCoordinateReferenceSystem]  # the WKB type and CRS of the calls


def read_call_source(inputs: Inputs, progress: Progress) -> CallSource:
    source = layer_or_raster(inputs)
    if not isinstance(source, Layer):
        return _in_cells(source, progress)
    id_field, weight_field = inputs.field("DEMAND_ID_FIELD", source), inputs.field("WEIGHT_FIELD", source)
    if source.geometry_type != compat.POLYGON_GEOMETRY:
        points = read_points(source, id_field, [weight_field], progress)
        if source.has_geometry:
            points.lonlat()
        kind = compat.WkbType.Point if source.has_geometry else compat.WkbType.NoGeometry
        return CallSource(
            points.table.weights(weight_field), points.ids, lambda zone, _: points.xy[zone], (kind, source.crs)
        )
    zones = read_zones(source, weight_field, [id_field], progress)

    def scatter(zone: Ints, generator: Random) -> Floats:
        return reproject(
            zones.frame.lonlat(in_polygons(zones.shapes, zone, generator)),
            wgs84(),
            source.crs,
            source.transform_context,
        )

    return CallSource(
        zones.weight, replace(zones.table, id_field=id_field).ids(), scatter, (compat.WkbType.Point, source.crs)
    )


def _in_cells(raster: PopulationRaster, progress: Progress) -> CallSource:
    frame = EqualArea.around(raster.centre())
    cells = raster.all_cells(frame, progress)

    def scatter(zone: Ints, generator: Random) -> Floats:
        u, v = generator.random((2, len(zone), 1)) - 0.5
        return frame.lonlat(cells.centre[zone] + u * cells.across[zone] + v * cells.down[zone])

    return CallSource(np.asarray(cells.people), [], scatter, (compat.WkbType.Point, wgs84()))
