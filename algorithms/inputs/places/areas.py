"""The areas that results are told by, such as wards, and which one each demand point is in."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ....core.arrays import Ints
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import tr
from ..inputs import Inputs
from .names import site_names
from .points import Points
from .polygons import flatten, polygon_wkb, require_polygons

OUTSIDE = -1


@dataclass(frozen=True)
class Areas:
    points: Points  # the areas' own features
    names: list[str]
    of_demand: Ints


def read_areas(inputs: Inputs, demand: Points, progress: Progress) -> Areas | None:
    if (layer := inputs.optional_layer("AREAS")) is None:
        return None
    require_polygons(layer)
    id_field = inputs.field("AREA_ID_FIELD", layer)
    table = replace(layer.read([id_field], progress, polygon_wkb), id_field=id_field)
    shapes, frame = flatten(layer, table, progress)
    point, area = shapely.STRtree(shapes).query(shapely.points(frame.flat(demand.lonlat())), "intersects")
    of_demand = np.full(len(demand.ids), len(table))
    np.minimum.at(of_demand, point, area)
    of_demand[of_demand == len(table)] = OUTSIDE
    if not len(point):
        text = tr("No demand lies in any area of '{layer}'. Check the CRS of both, or choose other areas.")
        raise InputError(text.format(layer=layer.name))
    if (twice := np.bincount(point, minlength=len(demand.ids)) > 1).any():
        text = tr("Demand that lies in two areas, and counts in the first: {points}.")
        progress.warn(text.format(points=demand.describe(twice)))
    if (of_demand == OUTSIDE).any():
        text = tr("Demand that lies in no area, and has a row of its own: {points}.")
        progress.info(text.format(points=demand.describe(of_demand == OUTSIDE)))
    points = Points(layer, table, table.ids(), np.full((len(table), 2), np.nan))
    return Areas(points, site_names(points), of_demand)
