"""One isochrone for each base, from this plugin's layers, ORS Tools' or any polygons."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.shapes import Shapes
from ....core.tables.table import Table
from ....core.tables.values import as_id
from ....core.text import listing, number, tr
from ..inputs import Inputs
from ..layer import Layer
from .frames import FlatMap
from .polygons import flatten, polygon_wkb, require_polygons

_RANGE_FIELDS = ("minutes", "AA_MINS", "AA_METERS")
_PLACE_FIELDS = (("site_lon", "CENTER_LON"), ("site_lat", "CENTER_LAT"))


@dataclass(frozen=True)
class Reaches:
    layer: Layer
    table: Table
    ids: list[str]
    frame: FlatMap
    shapes: Shapes
    lonlat: Floats  # of the bases themselves, where the layer says; else inside the isochrone
    minutes: float | None  # where the layer gives a range that is not a distance


def read_isochrones(inputs: Inputs, layer: Layer, fields: list[str | None], progress: Progress) -> Reaches:
    require_polygons(layer)
    chosen_id = inputs.field("ID_FIELD", layer)
    # ORS Tools puts the id first.
    id_field = chosen_id or layer.find_field("site_id", "base_id") or _before(layer, "CENTER_LON")
    range_field = inputs.field("RANGE_FIELD", layer) or layer.find_field(*_RANGE_FIELDS)
    place_fields = [field for names in _PLACE_FIELDS if (field := layer.find_field(*names))]
    table = layer.read([id_field, range_field, *place_fields, *fields], progress, polygon_wkb)
    if range_field:
        table = _one_range(inputs, table, range_field, progress)
    elif inputs.given("MINUTES"):
        raise InputError(
            tr("Layer '{layer}' has no field of minutes. Set RANGE_FIELD, or clear MINUTES.").format(layer=layer.name)
        )
    if id_field and not any(map(as_id, table.columns[id_field])):
        progress.info(tr("Field '{field}' is empty, so the feature ids name the bases.").format(field=id_field))
        id_field = None
    table = replace(table, id_field=id_field)
    ids = table.ids()

    shapes, frame = flatten(layer, table, progress)
    empty = shapely.area(shapes) == 0
    if empty.all():
        raise table.error(None, empty, tr("no polygon has an area. Draw the isochrones again."))
    if empty.any():
        progress.warn(
            tr("Bases whose isochrone has no area, kept as covering nothing: {features}.").format(
                features=table.features(empty)
            )
        )
    lonlat = np.full((len(ids), 2), np.nan)
    lonlat[~empty] = frame.lonlat(shapely.get_coordinates(shapely.point_on_surface(shapes[~empty])))
    if len(place_fields) == 2:
        stated = np.column_stack([table.numbers(field) for field in place_fields])
        lonlat = np.where(np.isnan(stated), lonlat, stated)
    else:
        progress.info(
            tr("The layer does not say where the bases stand, so each is put at a point inside its isochrone.")
        )
    timed = range_field is not None and not re.search("met(er|re)|km|dist", range_field, re.IGNORECASE)
    minutes = float(table.amounts(str(range_field))[0]) if timed else None
    return Reaches(layer, table, ids, frame, shapes, lonlat, minutes)


def _before(layer: Layer, field: str) -> str | None:
    index = layer.fields.lookupField(field)
    return layer.fields[index - 1].name() if index > 0 else None


def _one_range(inputs: Inputs, table: Table, field: str, progress: Progress) -> Table:
    values = table.amounts(field)
    ranges = listing([number(value) for value in np.unique(values)])
    wanted = inputs.number_or("MINUTES", values.max())
    chosen = np.isclose(values, wanted)
    if not chosen.any():
        problem = tr("Field '{field}' of '{layer}' has no {wanted}. Set MINUTES to one of: {ranges}.")
        raise InputError(problem.format(field=field, layer=table.name, wanted=number(wanted), ranges=ranges))
    if not chosen.all() and not inputs.given("MINUTES"):
        text = tr(
            "'{layer}' holds several ranges in '{field}' ({ranges}). The largest is used; set MINUTES for another."
        )
        progress.warn(text.format(layer=table.name, field=field, ranges=ranges))
    return table.only(np.flatnonzero(chosen).tolist())
