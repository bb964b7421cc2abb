"""The priority of each stretch and direction: from fields of the nodes, or from crash records."""

from __future__ import annotations

from dataclasses import replace
from enum import IntEnum

import numpy as np

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.location.highway.road import Highway, RoadType
from ....core.progress import Progress
from ....core.tables.table import Table
from ....core.tables.values import as_id
from ....core.text import listing, number, percent, tr
from ...inputs.inputs import Inputs
from ...inputs.layer import Layer
from ...inputs.places.points import read_points
from .stretches import NEAR_ROAD_METRES, Along, by_stretch, chainage

_AT_THE_END_KM = 0.05


class Rate(IntEnum):
    """The numbers are those of CRASH_RATE."""

    COUNT = 0
    PER_KM = 1
    PER_VEHICLE_KM = 2


def with_priorities(road: Highway, inputs: Inputs, along: Along, progress: Progress) -> Highway:
    nodes, layer, divided = along.nodes, inputs.optional_layer("CRASHES"), road.kind is RoadType.DIVIDED
    names = [name for name in ("PRIORITY_FIELD", "BACKWARD_PRIORITY_FIELD") if inputs.given(name)]
    if names and layer is not None:
        raise InputError(tr("Both CRASHES and a priority field are set. Clear one."))
    if names == ["BACKWARD_PRIORITY_FIELD"]:
        raise inputs.needs_field("PRIORITY_FIELD", nodes.layer)
    rate = Rate(inputs.choice("CRASH_RATE"))
    if inputs.given("TRAFFIC_FIELD") and (layer is None or rate is not Rate.PER_VEHICLE_KM):
        progress.warn(tr("TRAFFIC_FIELD is not used. It counts only with CRASHES, and CRASH_RATE per vehicle-km (2)."))
    if layer is None:
        for name in names:
            by_stretch(inputs, name, nodes)
        own = [nodes.table.only(range(1, len(nodes.ids))).weights(inputs.field(name, nodes.layer)) for name in names]
        if len(own) < 2:
            return replace(road, priority=own[0] if own else None)
        return (
            replace(road, priority=own[0], backward_priority=own[1])
            if divided
            else replace(road, priority=own[0] + own[1])
        )
    both, lengths = _crashes(inputs, layer, along, progress), np.array([road.forward, road.backward])
    both, lengths = (both, lengths) if divided else (both.sum(axis=0, keepdims=True), lengths[:1])
    if rate is not Rate.COUNT:
        both = both / lengths
    if rate is Rate.PER_VEHICLE_KM:
        both = both / _traffic(inputs, along) * (2e6 if divided else 1e6)
    return replace(road, priority=both[0], backward_priority=both[-1])


def priority_name(inputs: Inputs) -> str:
    if not inputs.given("CRASHES"):
        return tr("priority")
    crashes = tr("weighted crashes") if inputs.given("CRASH_WEIGHT_FIELD") else tr("crashes")
    names = ("{crashes}", tr("{crashes} per km"), tr("{crashes} per million vehicle-km"))
    return names[inputs.choice("CRASH_RATE")].format(crashes=crashes)


def _traffic(inputs: Inputs, along: Along) -> Floats:
    if (traffic := by_stretch(inputs, "TRAFFIC_FIELD", along.nodes)) is None:
        raise inputs.needs_field("TRAFFIC_FIELD", along.nodes.layer)
    if (lacking := ~(traffic > 0)).any():
        problem = tr("the stretch has no traffic. Enter its vehicles.")
        raise along.nodes.table.error(
            inputs.field("TRAFFIC_FIELD", along.nodes.layer), np.append(False, lacking), problem
        )
    return traffic


def _crashes(inputs: Inputs, layer: Layer, along: Along, progress: Progress) -> Floats:
    """A row for forward and one for backward."""
    km_field = inputs.field("CRASH_KM_FIELD", layer) or (None if layer.has_geometry else layer.find_field("km"))
    fields = [km_field, *inputs.fields_of("CRASHES", layer)]
    if km_field:
        table = layer.read(fields, progress)
        km = chainage(table, km_field)
        placed, off_road = ~np.isnan(km), np.zeros(len(km), dtype=bool)
    elif layer.has_geometry and along.course is not None:
        points = read_points(layer, None, fields, progress, strays_allowed=True)
        table, km, placed = points.table, np.full(len(points.ids), np.nan), np.isfinite(points.xy).all(axis=1)
        off_road = np.zeros(len(km), dtype=bool)
        if placed.any():
            at, metres = along.course.locate(points.only(np.flatnonzero(placed).tolist()).lonlat())
            order = np.argsort(along.course_km)
            ends = along.course_km[order][[0, -1]]
            off_road[placed] = metres > NEAR_ROAD_METRES
            near = ~off_road[placed] & (np.abs(at - at.clip(*ends)) <= _AT_THE_END_KM)
            km[placed] = np.where(near, np.interp(at, along.course_km[order], along.km[order]), np.nan)
    else:
        raise inputs.needs_field("CRASH_KM_FIELD", layer)
    on_road, weight = (
        (km >= along.km[0]) & (km <= along.km[-1]),
        table.weights(inputs.field("CRASH_WEIGHT_FIELD", layer)),
    )
    if not weight[on_road].any():
        text = tr("No crash of '{layer}' lies on the road, from km {first} to {last}. Check its CRS or CRASH_KM_FIELD.")
        raise InputError(text.format(layer=layer.name, first=number(along.km[0]), last=number(along.km[-1])))
    causes = (
        (~placed, tr("they have no place. Give each a km or a point.")),
        (off_road, tr("they lie over {metres} m from the road. Move any that belong to it, or give its line as ROAD.")),
        (
            placed & ~off_road & ~on_road,
            tr("they lie beyond its ends, km {first} and {last}. Correct any that should not."),
        ),
    )
    for rows, cause in (own for own in causes if own[0].any()):
        cause = cause.format(metres=NEAR_ROAD_METRES, first=number(along.km[0]), last=number(along.km[-1]))
        text = tr("Crashes left out, {share} of the total, as {cause}")
        progress.warn(
            str(table.error(km_field, rows, text.format(share=percent(weight[rows].sum() / weight.sum()), cause=cause)))
        )
    forward = _forward_share(inputs, layer, table, progress)
    stretch = (np.searchsorted(along.km, km[on_road], "right") - 1).clip(0, len(along.km) - 2)
    return np.array(
        [np.bincount(stretch, (weight * own)[on_road], len(along.km) - 1) for own in (forward, 1 - forward)]
    )


def _forward_share(inputs: Inputs, layer: Layer, table: Table, progress: Progress) -> Floats:
    if (field := inputs.field("CRASH_DIRECTION_FIELD", layer)) is None:
        return np.full(len(table), 0.5)
    words = [as_id(cell).casefold() for cell in table.columns[field]]
    known = sorted(set(words) - {""})
    forward, backward = (
        {word.strip().casefold() for word in inputs.text(name).split(",")} - {""}
        for name in ("VALUE_FORWARD", "VALUE_BACKWARD")
    )
    if not (forward | backward) & set(known) or forward & backward:
        text = tr(
            "Field '{field}' of '{layer}' holds {values}. Set VALUE_FORWARD and VALUE_BACKWARD to those of each way."
        )
        raise InputError(text.format(field=field, layer=layer.name, values=listing(known)))
    share = np.array([1.0 if word in forward else 0.0 if word in backward else 0.5 for word in words])
    if (neither := share == 0.5).any():
        others = [word or "NULL" for word in sorted(set(words) - forward - backward)]
        text = tr(
            "with {values}, which is neither direction, a crash counts half each way. Correct it, or add it to "
            "VALUE_FORWARD or VALUE_BACKWARD."
        )
        progress.warn(str(table.error(field, neither, text.format(values=listing(others)))))
    return share
