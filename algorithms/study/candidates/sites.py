"""The roads, demand and allowed land, narrowed to named sites."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np
import shapely

from ....core.arrays import Bools, Floats
from ....core.demand.records import numbered
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.tables.table import Table
from ....core.tables.values import as_id, is_missing
from ....core.text import number, tr
from ....core.travel.osm_tags import MOTORWAYS
from ....core.travel.roadside import Roadside
from ...inputs.inputs import Inputs
from ...inputs.layer import Layer
from ...inputs.places.polygons import flatten, polygon_wkb, require_polygons
from ...inputs.study import read_demand
from ...inputs.travel.roads import read_roads

_NAME_FIELDS = (
    "name",
    "nombre",
    "street",
    "streetname",
    "street_name",
    "st_name",
    "road_name",
    "fullname",
    "full_name",
)
_CLASS_FIELDS = ("highway", "fclass")
_NO_FRONTAGE = {*MOTORWAYS, "service", "track", "living_street", "pedestrian", "busway", "ferry"}
# From a road's centre line to the plots along it.
_BESIDE_METRES = 30
_CROSS_STREET_METRES = 300


@dataclass(frozen=True)
class Named:
    lonlat: Floats
    names: list[str]  # no two alike
    streets: list[str]


def find_sites(inputs: Inputs, progress: Progress) -> Named:
    layer, spacing = inputs.layer("NETWORK"), inputs.number("SPACING")
    name_field, class_field = (
        inputs.field("NAME_FIELD", layer) or layer.find_field(*_NAME_FIELDS),
        layer.find_field(*_CLASS_FIELDS),
    )
    network, table = read_roads(inputs, layer, progress.part(0, 0.7), [name_field, class_field])
    progress.status(tr("Placing the sites"))
    if name_field is None:
        progress.info(
            tr("No field of '{layer}' seems to name its streets. Set NAME_FIELD if one does.").format(layer=layer.name)
        )
    if class_field is None:
        text = tr("'{layer}' has no OpenStreetMap classes, so its motorways get sites too. Remove any that they get.")
        progress.warn(text.format(layer=layer.name))
    names, kinds = _texts(table, name_field), _texts(table, class_field)
    suitable = np.array([kind not in _NO_FRONTAGE and not kind.endswith("_link") for kind in kinds])
    everywhere = Roadside.along(network, suitable, spacing)
    if not len(everywhere.line):
        text = tr("'{layer}' has only motorways, bridges and other roads that no station could stand on. Add streets.")
        raise InputError(text.format(layer=layer.name))
    spots = np.flatnonzero(_near_demand(inputs, everywhere, progress.part(0.7, 0.75)))
    if (land := inputs.optional_layer("ALLOWED")) is not None:
        spots = spots[_beside(land, everywhere.lonlat[spots], progress.part(0.75, 0.8))]
    street = numbered([name or line for line, name in enumerate(names)])
    spots = spots[everywhere.only(spots).spaced(spacing, street, progress.part(0.8, 1))]
    spots = spots[np.lexsort((everywhere.lonlat[spots, 0], -everywhere.lonlat[spots, 1]))]
    streets = [names[line] for line in everywhere.line[spots].tolist()]
    return Named(
        everywhere.lonlat[spots], _names(streets, everywhere.cross_streets(spots, names, _CROSS_STREET_METRES)), streets
    )


def _texts(table: Table, field: str | None) -> list[str]:
    texts = map(as_id, table.columns[field] if field else [None] * len(table))
    return ["" if is_missing(text) else text for text in texts]


def _near_demand(inputs: Inputs, spots: Roadside, progress: Progress) -> Bools:
    if not inputs.given("DEMAND"):
        return np.ones(len(spots.line), dtype=bool)
    (points, demand), metres = read_demand(inputs, progress), inputs.number("DEMAND_DISTANCE")
    if not (near := spots.near(points.lonlat()[demand.weight > 0], metres)).any():
        text = tr(
            "No suitable road is within {metres} m of '{layer}'. Check the layers' CRS, or raise DEMAND_DISTANCE."
        )
        raise InputError(text.format(metres=number(metres), layer=points.layer.name))
    return near


def _beside(land: Layer, lonlat: Floats, progress: Progress) -> Bools:
    require_polygons(land)
    shapes, flat_map = flatten(land, land.read([], progress, polygon_wkb), progress)
    plots = shapely.STRtree(shapely.buffer(shapes, _BESIDE_METRES))
    beside = np.isin(np.arange(len(lonlat)), plots.query(shapely.points(flat_map.flat(lonlat)), "intersects")[0])
    if not beside.any():
        text = tr("No suitable road is in or beside '{layer}'. Check the layers' CRS, or lower SPACING.")
        raise InputError(text.format(layer=land.name))
    return beside


def _names(streets: list[str], cross_streets: list[str]) -> list[str]:
    names = []
    for street, cross in zip(streets, cross_streets, strict=True):
        text = (
            (tr("{street} near {cross}") if street else tr("Near {cross}"))
            if cross
            else "{street}"
            if street
            else tr("Site")
        )
        names.append(text.format(street=street, cross=cross))
    totals, seen, numbered_names = Counter(names), Counter[str](), []
    for name in names:
        seen[name] += 1
        numbered_names.append(name if totals[name] == 1 else f"{name} ({seen[name]})")
    return numbered_names
