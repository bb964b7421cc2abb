"""A highway from a chainage table, or from turning points along a road line."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry

from ....core.arrays import Floats
from ....core.calibration.record import ROADS, TravelUsed
from ....core.errors import InputError
from ....core.location.highway.course import Course
from ....core.location.highway.road import Highway, RoadType
from ....core.progress import Progress
from ....core.text import number, tr
from ...host import compat
from ...host.crs import straight_2d
from ...inputs.inputs import Inputs
from ...inputs.layer import Layer
from ...inputs.places.coordinates import on_earth
from ...inputs.places.points import Points, read_points
from ...inputs.travel.pace import Pace, read_pace
from .priorities import priority_name, with_priorities
from .stretches import NEAR_ROAD_METRES, Along, by_stretch, chainage

_MOST_NODES = 2000


@dataclass(frozen=True)
class HighwayCase:
    road: Highway
    nodes: Points  # in the order of the road
    km: Floats  # by node
    course: Course | None
    course_km: Floats  # by node: how far along the course it lies
    drawn_in: Layer  # whose CRS the outputs take
    pace: Pace
    counted: str  # what its shares are of


def read_highway(inputs: Inputs, progress: Progress) -> HighwayCase:
    layer, road_layer = inputs.layer("NODES"), inputs.optional_layer("ROAD")
    km_field = inputs.field("KM_FIELD", layer) or layer.find_field("km")
    nodes = read_points(
        layer, inputs.field("NODE_ID_FIELD", layer), [km_field, *inputs.fields_of("NODES", layer)], progress
    )
    if not 2 <= len(nodes.ids) <= _MOST_NODES:
        text = tr("Layer '{layer}' must hold 2 to {most} places to turn round. Choose another, or split the road.")
        raise InputError(text.format(layer=layer.name, most=number(_MOST_NODES)))
    if km_field is None and not layer.has_geometry:
        raise inputs.needs_field("KM_FIELD", layer)

    course = _course(road_layer, progress) if road_layer else None
    along = _along_course(nodes, course, progress) if course and layer.has_geometry else None
    if km_field:
        km = chainage(nodes.table, km_field)
        if not np.isfinite(km).all():
            raise nodes.table.error(km_field, ~np.isfinite(km), tr("the value is NULL. Enter the node's km."))
    elif along is not None:
        km = along
    else:
        km = Course(nodes.lonlat()).km
        progress.warn(
            tr("With neither KM_FIELD nor ROAD, the nodes are joined by straight lines in the layer's order.")
        )
    order = np.argsort(km, kind="stable").tolist()
    nodes, km = nodes.only(order), km[order]
    if len(same := np.flatnonzero(np.diff(km) < 1e-6)):
        raise nodes.table.error(km_field, [same[0], same[0] + 1], tr("two nodes are at the same km. Remove one."))

    if along is not None:
        course_km = along[order]
    elif course is not None:
        course_km = (km - km[0]) / (km[-1] - km[0]) * course.km[-1]
        text = tr(
            "The table's {table} km are laid along the {line} km of '{layer}', from the start of its line to the end."
        )
        say = progress.warn if abs(course.km[-1] / (km[-1] - km[0]) - 1) > 0.05 else progress.info
        say(text.format(table=number(km[-1] - km[0]), line=number(course.km[-1]), layer=inputs.used["ROAD"]))
    elif layer.has_geometry and np.isfinite(nodes.xy).all() and layer.crs.isValid():
        course = Course(nodes.lonlat())
        course_km = course.km
    else:
        course_km = km
    pace = read_pace(inputs, TravelUsed(ROADS, {"road_kmh": inputs.number("SPEED")}), progress)
    road = with_priorities(
        _highway(inputs, nodes, km, pace, progress), inputs, Along(nodes, km, course, course_km), progress
    )
    counted = tr("length") if road.priority is None else priority_name(inputs)
    return HighwayCase(road, nodes, km, course, course_km, road_layer or layer, pace, counted)


def _course(layer: Layer, progress: Progress) -> Course:
    table = layer.read([], progress, lambda geometry: None if geometry.isEmpty() else straight_2d(geometry))
    parts = [part for shape in table.shapes if shape is not None for part in shape.asGeometryCollection()]
    line = (
        QgsGeometry.collectGeometry(parts).mergeLines()
        if parts and layer.geometry_type == compat.LINE_GEOMETRY
        else None
    )
    if line is None or line.isEmpty() or line.constGet().partCount() != 1:
        text = tr(
            "Layer '{layer}' must be one unbroken line, or pieces that join end to end. Select just one carriageway."
        )
        raise InputError(text.format(layer=layer.name))
    xy = np.array([(point.x(), point.y()) for point in line.vertices()])
    # Merging may turn the line round.
    first, second = (line.lineLocatePoint(parts[0].interpolate(share * parts[0].length())) for share in (0.25, 0.75))
    return Course(
        on_earth(layer, xy if first <= second else xy[::-1], lambda _, problem: table.error(None, [0], problem))
    )


def _along_course(nodes: Points, course: Course, progress: Progress) -> Floats:
    km, metres = course.locate(nodes.lonlat())
    if (far := metres > NEAR_ROAD_METRES).any():
        text = tr("Nodes over {metres} m from the road, put at its nearest place: {points}.")
        progress.warn(text.format(metres=NEAR_ROAD_METRES, points=nodes.describe(far)))
    return km


def _lengths(inputs: Inputs, name: str, nodes: Points, km: Floats, progress: Progress) -> Floats:
    lengths = by_stretch(inputs, name, nodes)
    if lengths is None:
        return np.diff(km)
    if (lacking := ~(lengths > 0)).any():
        text = tr("Stretches with no length in '{field}', which take the difference in km: {points}.")
        progress.warn(text.format(field=inputs.used[name], points=nodes.describe(np.append(False, lacking))))
    return np.where(lacking, np.diff(km), lengths)


def _highway(inputs: Inputs, nodes: Points, km: Floats, pace: Pace, progress: Progress) -> Highway:
    kind, anywhere = RoadType(inputs.choice("ROAD_TYPE")), inputs.flag("ANYWHERE")
    if anywhere and kind is RoadType.DIVIDED:
        raise InputError(tr("On a divided road, stations must stand where vehicles can turn. Turn off ANYWHERE."))
    forward, backward = (_lengths(inputs, name, nodes, km, progress) for name in ("FORWARD_FIELD", "BACKWARD_FIELD"))
    if anywhere and inputs.given("BACKWARD_FIELD"):
        progress.info(tr("With stations anywhere, the forward lengths serve both directions."))
    required = inputs.field("REQUIRED_FIELD", nodes.layer)
    return Highway(
        ids=nodes.ids,
        required=nodes.table.flags(required) if required else np.zeros(len(km), dtype=bool),
        forward=forward,
        backward=forward if anywhere else backward,
        kind=kind,
        speed=inputs.number("SPEED") / pace.factor,
        delay=pace.lead,
        anywhere=anywhere,
    )
