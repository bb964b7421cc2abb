"""The stations, the land to divide, and the places whose first station decides that."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ....core.arrays import Floats, Ints
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.shapes import Shape, Shapes
from ....core.text import tr
from ....core.travel.districts import NOBODY, in_order
from ....core.travel.earth import EqualArea
from ....core.travel.network import Placed
from ....core.travel.router import RoadTimes
from ....core.travel.times import Travel
from ...host import compat
from ...inputs.inputs import Inputs
from ...inputs.layer import Layer
from ...inputs.places.points import Points, read_points
from ...inputs.places.polygons import flatten, polygon_wkb, require_polygons
from ...inputs.travel.source import TravelSource, place_on_roads, read_travel

_SAMPLE_METRES, _MOST_SAMPLES = 40.0, 300_000
_MARGIN_METRES = 300.0


@dataclass(frozen=True)
class Pieces:
    """The roads, cut short."""

    middles: Placed
    lonlat: Floats
    metres: Floats
    stations: Placed


@dataclass(frozen=True)
class Ground:
    sites: Points
    source: TravelSource
    boxes: Points | None
    box_shapes: Shapes | None
    area: Shape  # empty where nothing needs a place
    frame: EqualArea
    pieces: Pieces | None
    seeds: Floats  # in the frame
    to_seeds: Travel
    owner: Ints  # by seed


def read_ground(inputs: Inputs, progress: Progress) -> Ground:
    layer = inputs.layer("SITES")
    sites = read_points(layer, inputs.field("SITE_ID_FIELD", layer), [], progress.part(0, 0))
    boxes = None
    if (box_layer := inputs.optional_layer("BOXES")) is not None:
        boxes = read_points(box_layer, inputs.field("BOX_ID_FIELD", box_layer), [], progress.part(0, 0.1))
    source = read_travel(inputs, progress.part(0.1, 0.6))
    travel: Travel
    pieces = _pieces(source, sites, progress.part(0.6, 0.7))
    if pieces is not None and (network := source.network) is not None:
        on = network.approaches[pieces.middles.spots.segment]
        lonlat, travel = pieces.lonlat[on], RoadTimes(network, pieces.stations, pieces.middles.only(on))
    elif source.matrix is None:
        lonlat, travel = sites.lonlat(), source.between(sites, sites, progress.part(0.6, 0.7))
    elif boxes is not None:
        travel = source.between(sites, boxes, progress.part(0.6, 0.7))
        lonlat = boxes.lonlat() if inputs.given("OUTPUT") else np.zeros((len(boxes.ids), 2))
    else:
        raise InputError(tr("A matrix has times only to its own places. Set BOXES to those, or give roads instead."))
    owner = in_order(travel, 1, progress.part(0.7, 1))[0][0]
    if (owner == NOBODY).all():
        raise InputError(tr("No station has a route to anywhere. Check the layers' CRS and the roads, or the matrix."))
    frame, area, box_shapes = EqualArea.around(lonlat), shapely.MultiPolygon(), None
    if inputs.given("OUTPUT") or source.matrix is None:
        if boxes is not None and boxes.layer.geometry_type == compat.POLYGON_GEOMETRY:
            box_shapes = _shapes(boxes.layer, frame, progress.part(1, 1))
        if (limits := inputs.optional_layer("STUDY_AREA")) is not None:
            area = shapely.union_all(_shapes(limits, frame, progress.part(1, 1)))
        elif box_shapes is not None:
            area = shapely.union_all(box_shapes)
        else:
            places = [lonlat, *(own.lonlat() for own in (sites, boxes) if own is not None and own.layer.has_geometry)]
            hull = shapely.convex_hull(shapely.multipoints(frame.flat(np.vstack(places))))
            # Stations alone say little of how far the town goes.
            area = shapely.buffer(hull, max(_MARGIN_METRES, 0 if pieces or boxes else hull.length / 10), quad_segs=2)
    return Ground(sites, source, boxes, box_shapes, area, frame, pieces, frame.flat(lonlat), travel, owner)


def _shapes(layer: Layer, frame: EqualArea, progress: Progress) -> Shapes:
    require_polygons(layer)
    return flatten(layer, layer.read([], progress, polygon_wkb), progress, frame)[0]


def _pieces(source: TravelSource, sites: Points, progress: Progress) -> Pieces | None:
    if (network := source.network) is None:
        return None
    segments = network.unshut
    middles, lonlat = network.samples(max(_SAMPLE_METRES, segments.metres.sum() / _MOST_SAMPLES))
    segment = middles.spots.segment
    metres, on = segments.metres[segment] / np.bincount(segment)[segment], (segments.drawn & segments.open)[segment]
    stations = place_on_roads(source.inputs, network, sites, progress, leaving=True)
    return Pieces(middles.only(on), lonlat[on], metres[on], stations)
