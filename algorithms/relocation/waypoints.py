"""The waypoints of a service, routed among each other."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.progress import CancelOnly, Progress
from ...core.relocation.operation import Operation
from ...core.relocation.waypoints import Waypoints, spread_sample
from ...core.text import tr
from ..inputs.places.points import Points
from .service import Service

# Of the standard. A waypoint stands for the places around it, so its cover has no sharp edge.
_SOFT_EDGE = 0.125


def route_waypoints(
    service: Service, rules: Operation, demand: Points, weight: Floats, from_bases: Floats, progress: Progress
) -> Waypoints:
    progress.status(tr("Routing among a sample of the demand"))
    rows, weight = spread_sample(from_bases, weight, len(service.fleet))
    groups = [service.points, *filter(None, [service.hospitals]), demand.only(rows.tolist())]
    # What is wrong with these places has been said already.
    quiet = Progress(CancelOnly(progress.listener))
    routed = np.block([[_routed(service, start, end, quiet) for end in groups] for start in groups])
    if service.travel.matrix is not None:
        routed = _filled(routed, len(service.vehicles))
    np.fill_diagonal(routed, 0)
    pace, standard = service.travel.pace, service.inputs.number("MAX_MINUTES")
    response = pace.delay + pace.after_delay(routed[:, -len(rows) :])
    if pace.record is None:
        in_time = (0.5 + (standard - response) / max(2 * _SOFT_EDGE * standard, 1e-9)).clip(0, 1)
    else:
        in_time = pace.record.calibration.for_calls({}, pace.delay)[1].chance(response, standard)
    return Waypoints(len(service.vehicles), rules.routine * pace.other_journeys(routed), in_time, weight)


def _routed(service: Service, start: Points, end: Points, progress: Progress) -> Floats:
    try:
        return service.travel.routed(start, end, progress, sparse=True)
    except InputError:
        if service.travel.matrix is None:
            raise
        return np.full((len(start.ids), len(end.ids)), np.inf)


def _filled(listed: Floats, base_count: int) -> Floats:
    """As the simulation times a pair that a matrix lacks: by the reverse, or else the quickest way past a base."""
    listed = np.where(np.isinf(listed), listed.T, listed)
    np.fill_diagonal(listed, 0)
    past = np.full(listed.shape, np.inf)
    for base in range(base_count):
        np.minimum(past, listed[:, [base]] + listed[[base]], out=past)
    return np.where(np.isinf(listed), past, listed)
