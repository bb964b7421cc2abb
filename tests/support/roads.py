"""Small road networks, drawn in metres near the equator."""

import numpy as np

from response_planner.core.travel.network import Access, Network
from response_planner.core.travel.roads import Frame, Roads
from response_planner.core.travel.router import RoadTimes

METRES_PER_DEGREE = np.array([111_319.490_793, 110_574.275_822])
FREE = Access(speed=0)


def lonlat(xy):
    return np.asarray(xy, dtype=float) / METRES_PER_DEGREE


def network_of(lines, direction=0, speed=60.0, minutes=np.nan, tolerance=0.0, motorway=False, closures=(), **more):
    """At the default speed a kilometre takes a minute."""
    count = len(lines)
    roads = Roads(
        np.vstack(lines).astype(float),
        lonlat(np.vstack(lines)),
        np.array([len(line) for line in lines]),
        np.arange(count),
        np.broadcast_to(speed, count).astype(float),
        np.broadcast_to(minutes, count).astype(float),
        np.broadcast_to(direction, count),
        np.broadcast_to(motorway, count),
        Frame(lonlat, in_degrees=False),
        **more,
    )
    return Network(roads, tolerance, gap_speed=60.0, closures=closures)


def road_times(network, origins, destinations, access=FREE):
    return RoadTimes(
        network,
        network.place(lonlat(origins), access, leaving=True),
        network.place(lonlat(destinations), access, leaving=False),
    )


def minutes(network, origins, destinations, access=FREE):
    return road_times(network, origins, destinations, access).minutes(np.arange(len(origins)))
