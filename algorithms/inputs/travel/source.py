"""The travel inputs that every algorithm shares: a matrix, else roads, else straight lines."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ....core.arrays import Floats
from ....core.calibration.record import MATRIX, ROADS, STRAIGHT, WHOLE_RESPONSE, TravelUsed
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import listing, number, tr
from ....core.travel.kept import kept
from ....core.travel.network import Access, Network, Placed
from ....core.travel.router import RoadTimes
from ....core.travel.straight import StraightLines
from ....core.travel.times import Travel, blocks
from ...host.basis import Basis
from ...host.folders import own_folder
from ..inputs import Inputs
from ..places import strays
from ..places.points import Points
from .matrix import Matrix, read_matrix
from .pace import Pace, read_pace
from .road_faults import check_points
from .roads import read_network


@dataclass(frozen=True)
class TravelSource:
    inputs: Inputs
    matrix: Matrix | None = None
    network: Network | None = None
    pace: Pace = field(default_factory=Pace)
    other_origins: Sequence[str] = ()  # ids that a matrix is expected to hold, whichever are asked for

    def used(self) -> TravelUsed:
        if self.network is None:
            speeds = {} if self.matrix and not self.matrix.by_speed else {"speed_kmh": self.inputs.number("SPEED")}
            return TravelUsed(STRAIGHT if self.matrix is None else MATRIX, speeds)
        # A closure is a question put to the same roads.
        roads = self.network.unshut
        driven = np.isfinite(roads.minutes)
        km, hours = float(roads.metres @ driven.sum(axis=1)) / 1000, float(roads.minutes[driven].sum()) / 60
        measures = {
            "road_km": km,
            "road_kmh": km / hours if hours else 0,
            "access_kmh": self.inputs.number("ACCESS_SPEED"),
        }
        return TravelUsed(ROADS, measures)

    def between(self, origins: Points, destinations: Points, progress: Progress) -> Travel:
        """As routed, whatever the pace."""
        if self.matrix is not None:
            return self.matrix.between(origins, destinations, progress, others=self.other_origins)
        if apart := strays.far_apart(origins.lonlat(), destinations.lonlat()):
            text = tr("'{one}' and '{other}' do not seem to be of one place.").format(
                one=origins.layer.name, other=destinations.layer.name
            )
            progress.warn(f"{text} {apart}")
        if self.network is None:
            return StraightLines(origins.lonlat(), destinations.lonlat(), self.inputs.number("SPEED"))
        times = RoadTimes(
            self.network,
            place_on_roads(self.inputs, self.network, origins, progress.part(0, 0.02), leaving=True),
            place_on_roads(self.inputs, self.network, destinations, progress.part(0.02, 0.05), leaving=False),
        )
        to_demand = destinations.weights is not None
        return (
            kept(times, own_folder("times"), progress.part(0.05, 1)) if self.inputs.keeps_times and to_demand else times
        )

    def pace_for(self, site_count: int, demand_count: int) -> Pace:
        """A station has no stand-in where it is the only one, or the only one that a matrix gives each point."""
        pairs = math.inf if self.matrix is None else np.isfinite(self.matrix.minutes).sum()
        return replace(self.pace, stand_ins=site_count > 1 and pairs > demand_count)

    def to_calls(self, bases: Points, calls: Points, progress: Progress) -> Floats:
        """Typical responses less the delay, with a row for each call."""
        return self.pace.after_delay(self.routed(bases, calls, progress, sparse=True)).T

    def table(self, origins: Points, destinations: Points, progress: Progress, sparse: bool = False) -> Floats:
        """Journeys that are no response."""
        return self.pace.other_journeys(self.routed(origins, destinations, progress, sparse))

    def routed(self, origins: Points, destinations: Points, progress: Progress, sparse: bool = False) -> Floats:
        """All the minutes, with a row for each origin. Ids may repeat. `sparse`: a matrix may well lack pairs."""
        if self.matrix is not None:
            (starts, rows), (ends, columns) = origins.distinct(), destinations.distinct()
            if sparse and origins.layer is not destinations.layer and (both := sorted(set(starts.ids) & set(ends.ids))):
                text = tr(
                    "'{one}' and '{other}' share ids ({ids}), which the matrix takes for the same place. If they are "
                    "not, rename them."
                )
                progress.warn(text.format(one=origins.layer.name, other=destinations.layer.name, ids=listing(both)))
            travel = self.matrix.between(starts, ends, progress, quiet=sparse)
            return _all_rows(travel, progress)[np.ix_(rows, columns)]
        if self.network is None or len(origins.ids) <= len(destinations.ids):
            return _all_rows(self.between(origins, destinations, progress), progress)
        # A search from each of a year's calls would take hours; one backwards from each hospital takes none.
        start = place_on_roads(self.inputs, self.network, origins, progress, leaving=True)
        end = place_on_roads(self.inputs, self.network, destinations, progress, leaving=False)
        return _all_rows(RoadTimes(self.network.backwards, end, start), progress).T


def _all_rows(travel: Travel, progress: Progress) -> Floats:
    return np.vstack([rows for _, rows in blocks(travel, progress)])


def read_travel(inputs: Inputs, progress: Progress, paced: bool = True) -> TravelSource:
    source = _read_source(inputs, progress)
    if not paced:
        return source
    pace, matrix = read_pace(inputs, source.used(), progress), source.matrix
    if matrix is not None:
        matrix = replace(matrix, needed_minutes=pace.routed(inputs.number_or("MAX_MINUTES", np.inf)))
        if matrix.fitted and pace.record is not None:
            text = tr(
                "The matrix '{layer}' is already calibrated. Make it again without CALIBRATION, to use that here."
            )
            raise InputError(text.format(layer=matrix.table.name))
        if matrix.fitted == WHOLE_RESPONSE and pace.delay:
            text = tr("The matrix '{layer}' is calibrated to whole responses, so DELAY counts twice. Set it to 0.")
            raise InputError(text.format(layer=matrix.table.name))
        if matrix.fitted:
            inputs.basis = Basis(
                tr("These minutes are the typical ones of a calibrated matrix, without their scatter."), []
            )
    return replace(source, matrix=matrix, pace=pace)


def _read_source(inputs: Inputs, progress: Progress) -> TravelSource:
    if inputs.given("CLOSURES") and (inputs.given("MATRIX") or not inputs.given("NETWORK")):
        raise InputError(tr("CLOSURES shuts roads, so it needs NETWORK and no MATRIX. Change those, or clear it."))
    if matrix := inputs.optional_layer("MATRIX"):
        if inputs.given("NETWORK"):
            progress.info(tr("The roads are not used, because there is a matrix."))
        return TravelSource(inputs, matrix=read_matrix(inputs, matrix, progress))
    if roads := inputs.optional_layer("NETWORK"):
        return TravelSource(inputs, network=read_network(inputs, roads, progress))
    progress.info(
        tr("Travel: in a straight line at {speed} km/h. Real journeys by road are longer.").format(
            speed=number(inputs.number("SPEED"))
        )
    )
    return TravelSource(inputs)


def read_access(inputs: Inputs) -> Access:
    return Access(inputs.number("SNAP_LIMIT"), inputs.number("ACCESS_SPEED"))


def place_on_roads(inputs: Inputs, network: Network, points: Points, progress: Progress, *, leaving: bool) -> Placed:
    placed = network.place(points.lonlat(), read_access(inputs), leaving=leaving, progress=progress)
    check_points(inputs, network, points, placed, progress, leaving)
    return placed
