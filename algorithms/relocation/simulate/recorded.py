"""What a real log says happened at each call, for a replay to be set against."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Bools, Floats, Ints
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.relocation.operation import ANY_KIND
from ....core.tables.ids import UNKNOWN, match_ids
from ....core.text import listing, number, tr
from ...inputs.logs.call_times import earliest
from ...inputs.logs.incidents import Incidents
from ...inputs.logs.intervals import doubt_median, named_as_driving, read_durations, read_timestamps
from ...inputs.logs.stations import Homes, station_of_each
from ...inputs.places.names import site_names, spoken
from ..service import Service

_DAY_MINUTES = 1440
_TRIPS_TO_MISS_A_BASE = 10  # for each vehicle
# Of its base's trips. A unit with fewer is a spare.
_REGULARS_SHARE = 0.15


@dataclass(frozen=True)
class Sent:
    """By unit sent, in the order of the calls and then of arrival. Numbers are UNKNOWN where a unit is not ours."""

    call: Ints
    vehicle: Ints
    base: Ints
    kind: Ints
    arrived: Bools  # whether the log gives its arrival, or none for any unit
    scene: Floats


@dataclass(frozen=True)
class Recorded:
    response: Floats | None  # by call; NaN where the log has none
    driving: bool  # the responses leave out the wait and the delay
    sent: Sent | None


def read_recorded(service: Service, incidents: Incidents, rows: list[int], progress: Progress) -> Recorded | None:
    """`rows` stand for the calls, in their order."""
    inputs, layer = service.inputs, incidents.points.layer
    response, unit_field = _responses(service, incidents, progress), inputs.field("UNIT_FIELD", layer)
    if response is None and unit_field is None:
        return None
    by_call = None if response is None else incidents.least(response)[rows]
    if by_call is not None:
        if np.isnan(by_call).all():
            raise InputError(
                tr("No call of '{layer}' has a recorded response above 0. Check the fields.").format(layer=layer.name)
            )
        field = inputs.field("RESPONSE_FIELD", layer) or inputs.field("END_FIELD", layer)
        doubt_median(float(np.nanmedian(by_call)), (0.75, 60), str(field), layer.name, progress)
    sent = _sent(service, incidents, rows, unit_field, response, progress) if unit_field else None
    driving = named_as_driving(*(inputs.field(name, layer) for name in ("RESPONSE_FIELD", "START_FIELD")))
    return Recorded(by_call, driving, sent)


def _responses(service: Service, incidents: Incidents, progress: Progress) -> Floats | None:
    """By row. A call without one is still simulated, since it kept a vehicle busy."""
    inputs, layer = service.inputs, incidents.points.layer
    field, start, end = (inputs.field(name, layer) for name in ("RESPONSE_FIELD", "START_FIELD", "END_FIELD"))
    if bool(field) == bool(end) or bool(start) != bool(end):
        if field or start or end:
            raise InputError(tr("Give either RESPONSE_FIELD, or START_FIELD and END_FIELD, and not both."))
        return None
    if start and end:
        began, ended = (read_timestamps(incidents, name, progress) for name in (start, end))
        minutes = earliest(incidents, began).minutes_until(ended)
    else:
        minutes = read_durations(
            inputs, incidents, str(field), "RESPONSE_UNIT", inputs.number("MAX_MINUTES"), progress
        ).values
    return np.where((minutes > 0) & (minutes < _DAY_MINUTES), minutes, np.nan)


def _sent(
    service: Service, incidents: Incidents, rows: list[int], field: str, response: Floats | None, progress: Progress
) -> Sent:
    names, crews = incidents.table.categories(field, progress), service.crews
    vehicle, homes = match_ids(names, crews.names), np.array([*(unit.home for unit in crews.units), UNKNOWN])
    base = homes[vehicle]
    if not service.inputs.given("UNITS"):
        base = np.where(
            vehicle == UNKNOWN, station_of_each(Homes(names, guessed=True), incidents, service.points, progress), base
        )
    place = np.full(incidents.call.max() + 1, UNKNOWN)
    place[incidents.call[rows]] = np.arange(len(rows))
    call, minutes = place[incidents.call], np.zeros(len(names)) if response is None else response
    order = np.flatnonzero(incidents.picked & (call != UNKNOWN))
    order = order[np.lexsort((np.nan_to_num(minutes[order], nan=np.inf), call[order]))]
    # A unit may have a second row, for a second patient.
    order = np.array(list({(call[row], names[row]): row for row in reversed(order.tolist())}.values()))
    order = order[np.lexsort((np.nan_to_num(minutes[order], nan=np.inf), call[order]))]
    if strangers := sorted({names[row] or tr("(blank)") for row in order[base[order] == UNKNOWN].tolist()}):
        text = tr(
            "Units of the log that belong to no base, whose {count} trips the simulated fleet must also make: {names}. "
            "List them in UNITS, or leave them out with FILTER."
        )
        progress.warn(text.format(count=number((base[order] == UNKNOWN).sum()), names=listing(strangers)))
    if len(order) >= _TRIPS_TO_MISS_A_BASE * len(crews.units):
        _doubt_fleet(service, [names[row] for row in order.tolist()], base[order], progress)
    kinds = np.array([*(unit.kind if len(crews.kinds) > 1 else ANY_KIND for unit in crews.units), ANY_KIND])
    scene = _own_scenes(service, incidents, progress)
    return Sent(
        call[order], vehicle[order], base[order], kinds[vehicle[order]], ~np.isnan(minutes[order]), scene[order]
    )


def _doubt_fleet(service: Service, units: list[str], base: Ints, progress: Progress) -> None:
    """By trip."""
    vehicles, names = np.array(service.vehicles), list(map(spoken, site_names(service.points)))
    trips, regulars = np.bincount(base[base != UNKNOWN], minlength=len(vehicles)), np.zeros(len(vehicles))
    for (_, own), count in Counter(zip(units, base.tolist(), strict=True)).items():
        if own != UNKNOWN:
            regulars[own] += count >= max(_TRIPS_TO_MISS_A_BASE, _REGULARS_SHARE * trips[own])
    unseen = tr(
        "Bases that have vehicles here but made no trip in the log: {names}. If they had none in service, the "
        "replay is too hopeful: set their vehicles to 0."
    )
    short = tr(
        "Bases from which the log sends more units than they have here: {names}. If those work at the same time, the "
        "replay is too gloomy: list them in UNITS, or set VEHICLES_FIELD."
    )
    for text, doubted in ((unseen, (vehicles > 0) & (trips == 0)), (short, regulars > vehicles)):
        if doubted.any():
            progress.warn(text.format(names=listing([names[own] for own in np.flatnonzero(doubted)])))


def _own_scenes(service: Service, incidents: Incidents, progress: Progress) -> Floats:
    """By row, where timestamps give it. A unit that was stood down on its way stays no time."""
    start, end = (service.inputs.field(name, incidents.points.layer) for name in ("SCENE_FIELD", "SCENE_END_FIELD"))
    if not (start and end):
        return np.full(len(incidents.call), np.nan)
    arrived, left = (read_timestamps(incidents, name, progress) for name in (start, end))
    minutes = arrived.minutes_until(left)
    minutes[~((minutes >= 0) & (minutes <= _DAY_MINUTES))] = np.nan
    return np.where(np.isnat(arrived.wall) & ~np.isnat(left.wall), 0.0, minutes)
