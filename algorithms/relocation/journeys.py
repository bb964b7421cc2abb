"""The drives between a service and the places of its calls, and the ways that vehicles take between them."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property, lru_cache

import numpy as np

from ...core.arrays import Bools, Floats
from ...core.errors import InputError
from ...core.progress import CancelOnly, Progress
from ...core.relocation.trials import Drives
from ...core.text import tr
from ...core.travel.road_ways import RoadWays
from ...core.travel.ways import BlendedWays, Place, Route, StraightWays, Ways
from ..host.crs import wgs84
from ..inputs.places.points import Points
from ..inputs.travel.source import read_access
from .service import Service

# Between more places than this, a matrix's own times would not fit in memory.
_MOST_PLACES_PAIRED = 4000


class Journeys:
    """Its stops are the bases, the hospitals, and each layer that `drives` is given. Ways are made when needed."""

    def __init__(self, service: Service) -> None:
        self._service = service
        self._stops = [service.points, *filter(None, [service.hospitals])]
        self._served = False  # whether any hospital is driven to

    def drives(self, places: Points, transported: Bools, ending_there: Bools, progress: Progress) -> Drives:
        """The two say which places a patient may be taken from, and at which a call may end."""
        service, count, first = self._service, len(places.ids), sum(len(own.ids) for own in self._stops)
        travel, hospitals = service.travel, service.hospitals
        if hospitals is None and transported.any():
            raise InputError(
                tr(
                    "Patients are taken to hospital, but there are no HOSPITALS. Give them, or set TRANSPORT_SHARE "
                    "to 0."
                )
            )
        self._stops.append(places)
        typical = travel.to_calls(service.points, places, progress.part(0, 0.4))
        to_hospital, to_base, from_hospital = np.zeros((count, 0)), np.full(typical.shape, np.inf), typical[:0]
        if hospitals is not None and transported.any():
            self._served, from_hospital = True, service.from_hospital
            to_hospital = np.full((count, len(hospitals.ids)), np.inf)
            taken = places.only(np.flatnonzero(transported).tolist())
            to_hospital[transported] = travel.table(taken, hospitals, progress.part(0.4, 0.7), sparse=True)
            self._refuse_stranding(typical, to_hospital, hospitals)
        if ending_there.any():
            left = places.only(np.flatnonzero(ending_there).tolist())
            to_base[ending_there] = travel.table(left, service.points, progress.part(0.7, 1), sparse=True)
        return Drives(first + np.arange(count), typical, to_hospital, to_base, from_hospital)

    def _refuse_stranding(self, typical: Floats, to_hospital: Floats, hospitals: Points) -> None:
        hospital, routed = to_hospital.argmin(axis=1), np.isfinite(to_hospital).any(axis=1)
        stranding = np.isinf(self._service.from_hospital)[hospital] & np.isfinite(typical) & routed[:, None]
        for call, base in np.argwhere(stranding)[:1]:
            text = tr(
                "There is no route from hospital '{hospital}' to base '{base}'. Check the roads near both, or add it "
                "to the matrix."
            )
            raise InputError(text.format(hospital=hospitals.ids[hospital[call]], base=self._service.points.ids[base]))

    def minutes(self, place: Place, stop: int) -> float:
        return self._ways.minutes(place, stop)

    def route(self, place: Place, stop: int) -> Route:
        return self._ways.route(place, stop)

    def approximation(self) -> str:
        """Of where a vehicle is on its way. Empty where that is known."""
        travel = self._service.travel
        if travel.matrix is not None:
            return tr(
                "A matrix has no routes, so a vehicle on its way is timed by a blend of the times from both ends of "
                "its "
                "drive. Where a pair is not listed, the reverse is used, or else the quickest way past a base."
            )
        return (
            ""
            if travel.network
            else tr("A vehicle on its way is taken to be on the straight line to where it is going.")
        )

    @cached_property
    def _ways(self) -> Ways:
        service, network = self._service, self._service.travel.network
        lonlat, quiet = (
            np.vstack([own.xy_in(wgs84()) for own in self._stops]),
            Progress(CancelOnly(service.progress.listener)),
        )
        if service.travel.matrix is not None:
            return BlendedWays(self._listed(quiet), lonlat)
        if network is None:
            return StraightWays(lonlat, service.inputs.number("SPEED"))
        placed = (
            network.place(lonlat, read_access(service.inputs), leaving=own, progress=quiet) for own in (True, False)
        )
        return RoadWays(network, lonlat, *placed)

    def _listed(self, progress: Progress) -> Callable[[int, int], float]:
        service, routed = self._service, self._service.travel.routed
        groups, which = zip(*(own.distinct() for own in self._stops), strict=True)
        where = [(k, row) for k, rows in enumerate(which) for row in rows.tolist()]

        @lru_cache(None)
        def table(start: int, end: int) -> Floats | None:
            idle = not self._served and service.hospitals is not None and 1 in (start, end)
            if idle or min(len(groups[start].ids), len(groups[end].ids)) > _MOST_PLACES_PAIRED:
                return None
            try:
                return routed(groups[start], groups[end], progress, sparse=True)
            except InputError:
                # It has no journey of this kind.
                return None

        def direct(one: tuple[int, int], other: tuple[int, int]) -> float:
            for start, end in ((one, other), (other, one)):
                if (own := table(start[0], end[0])) is not None and (minutes := own.item(start[1], end[1])) < math.inf:
                    return minutes
            return math.inf

        @lru_cache(200_000)
        def between(one: tuple[int, int], other: tuple[int, int]) -> float:
            if one == other or (minutes := direct(one, other)) < math.inf:
                return 0.0 if one == other else minutes
            return min(direct(one, (0, base)) + direct((0, base), other) for base in range(len(groups[0].ids)))

        return lambda start, stop: between(where[start], where[stop])
