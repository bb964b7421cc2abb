"""Services and calls built straight from arrays."""

import numpy as np

from response_planner.core.relocation.fleet import Bases
from response_planner.core.relocation.simulation import Calls


def calls_of(minute, from_base, scene=15.0, transport=3.0, to_base=5.0, priority=1, hospital=0, handover=0.0):
    count = len(minute)
    from_base = np.broadcast_to(from_base, (count, np.shape(from_base)[-1])).astype(float)
    each = [np.broadcast_to(value, count) for value in (priority, 10.0, scene, hospital, transport, handover)]
    return Calls(
        np.array(minute, dtype=float), *each, from_base, np.broadcast_to(to_base, from_base.shape).astype(float)
    )


def bases_of(vehicles, capacity=None):
    place = np.arange(len(vehicles), dtype=float)
    return Bases(vehicles, capacity or [max(1, count) for count in vehicles], abs(place - place[:, None]))
