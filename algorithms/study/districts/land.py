"""The layer of first-due districts."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np
import shapely
from qgis.core import QgsVectorLayer

from ....core import palette
from ....core.progress import Progress
from ....core.shapes import Shape, polygons_of
from ....core.text import number, tr
from ....core.travel.districts import NOBODY, partition
from ...host import compat
from ...inputs.places.names import site_names
from ...outputs.outputs import Look, Outputs
from ...outputs.polygons import geometry_in
from ...outputs.styles import apply_rules, label_with, symbol
from .reading import Ground

_FIELDS = {"site_id": str, "name": str, "area_km2": float, "shade": int}


def write_districts(ground: Ground, outputs: Outputs, progress: Progress) -> None:
    progress.status(tr("Drawing the districts"))
    sites, shapes = ground.sites, _divided(ground, progress)
    if (idle := ~np.isin(np.arange(len(sites.ids)), list(shapes))).any():
        text = tr("Stations that are first due nowhere, kept as rows without a shape: {points}.")
        progress.warn(text.format(points=sites.describe(idle)))
    if NOBODY in shapes:
        text = tr("Land that no station has a route to is a district with no site_id: {area} km².")
        progress.warn(text.format(area=number(shapes[NOBODY].area / 1e6)))
    owners = [*range(len(sites.ids)), *[NOBODY] * (NOBODY in shapes)]
    flat = [shapes.get(site, shapely.MultiPolygon()) for site in owners]
    ids, names, shades = [*sites.ids, None], [*site_names(sites), tr("No route")], _shades(flat)
    layer = sites.layer if sites.layer.crs.isValid() or ground.boxes is None else ground.boxes.layer
    rows = (
        (
            geometry_in(layer, shapely.transform(shape, ground.frame.lonlat)),
            [ids[site], names[site], shape.area / 1e6, shade],
        )
        for site, shape, shade in zip(owners, flat, shades, strict=True)
    )
    look = Look(tr("First-due districts"), partial(_style, shades=max(shades) + 1), 1)
    outputs.layer("OUTPUT", _FIELDS, (compat.WkbType.MultiPolygon, layer.crs), rows, look)
    progress.info(
        tr("Districts drawn: {count}, over {area} km².").format(
            count=number((~idle).sum()), area=number(sum(shapely.area(flat)) / 1e6)
        )
    )


def _divided(ground: Ground, progress: Progress) -> dict[int, Shape]:
    if ground.source.matrix is None or ground.box_shapes is None:
        return partition(ground.seeds, ground.owner, ground.area, progress)
    shapes, left = {}, ground.area
    for site in np.unique(ground.owner).tolist():
        progress.check()
        own = shapely.union_all(ground.box_shapes[ground.owner == site])
        shapes[site], left = polygons_of(shapely.intersection(own, left)), shapely.difference(left, own)
    if left.area > 1e-9 * ground.area.area:
        shapes[NOBODY] = polygons_of(shapely.union(shapes.get(NOBODY, shapely.MultiPolygon()), left))
    return shapes


def _shades(shapes: Sequence[Shape]) -> list[int]:
    """Neighbours differ."""
    tree, shades = shapely.STRtree(shapes), list[int]()
    for shape in shapes:
        used = {shades[other] for other in tree.query(shape, "intersects") if other < len(shades)}
        shades.append(min(set(range(len(used) + 1)) - used))
    return shades


def _style(layer: QgsVectorLayer, shades: int) -> None:
    colours = [palette.SERIES[shade % len(palette.SERIES)] for shade in range(shades)]
    rules = [(tr("First due"), f'"shade" = {k} AND "site_id" IS NOT NULL', colour) for k, colour in enumerate(colours)]
    rules.append((tr("No route"), '"site_id" IS NULL', palette.ROAD))
    apply_rules(layer, [(label, test, symbol(layer, colour, 0, outline=palette.INK)) for label, test, colour in rules])
    layer.setOpacity(0.45)
    label_with(layer, "name")
