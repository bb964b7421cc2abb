"""A highway plan, and how it serves each piece of road, worked out from the stations alone."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import RecheckError
from ...text import tr
from ...travel.times import cutoff
from ..plan import UNASSIGNED, Bounded, Goal
from ..recheck import TOLERANCE
from .road import Arcs, Highway, RoadType


@dataclass(frozen=True)
class HighwayPlan(Bounded):
    goal: Goal
    standard: float
    most_stations: float
    stations: Floats  # places, in the order in which they were chosen
    objective: float
    bound: float | None
    rounds: tuple[int, ...] = ()  # of the sequential method, by station; 0 for a required one
    heuristic: bool = False


@dataclass(frozen=True)
class Service:
    arcs: Arcs
    station: Ints  # by arc; UNASSIGNED where none can get there
    minutes: Floats  # by arc, to its far end
    mean: Floats  # by arc, over its length
    covered: Bools
    weight: Floats

    @property
    def covered_share(self) -> float:
        return float(self.weight[self.covered].sum() / self.weight.sum())

    @property
    def mean_minutes(self) -> float | None:
        served = (self.station != UNASSIGNED) & (self.weight > 0)
        return float(np.average(self.mean[served], weights=self.weight[served])) if served.any() else None

    @property
    def worst_minutes(self) -> float | None:
        served = self.station != UNASSIGNED
        return float(self.minutes[served].max()) if served.any() else None


def service_of(road: Highway, stations: Floats, standard: float = math.inf) -> Service:
    arcs = road.whole_arcs()
    if road.shared:
        cuts = [stations, _meeting_places(road, np.sort(stations))]
        if math.isfinite(standard):
            limits = road.limits(stations, standard)
            # A limit matters only where no other station is quicker.
            cuts.append(limits[road.minutes_to(limits, stations).min(axis=1, initial=np.inf) >= standard * (1 - 1e-9)])
        arcs = road.cut_at(np.concatenate(cuts))
    responses = np.column_stack((road.responses(arcs, stations), np.full(len(arcs.start), np.inf)))
    station, minutes = responses.argmin(axis=1), responses.min(axis=1)
    km = road.length(arcs)
    if road.kind is RoadType.UNDIVIDED and len(stations):
        from_above = stations[station] > (arcs.start + arcs.end) / 2
        km = np.where(from_above, road.length(Arcs(arcs.end, arcs.start)), km)
    station[np.isinf(minutes)] = UNASSIGNED
    return Service(
        arcs, station, minutes, minutes - km * 30 / road.speed, minutes <= cutoff(standard), road.weight(arcs)
    )


def _meeting_places(road: Highway, stations: Floats) -> Floats:
    """Where two neighbouring stations are equally quick."""
    if road.kind is not RoadType.UNDIVIDED:
        return np.zeros(0)
    both_ways = road.km_to(road.nodes) + road.km_to(road.nodes, True)
    return np.interp(road.km_to(stations[:-1]) + road.km_to(stations[1:], True), both_ways, road.nodes)


def recheck_highway(plan: HighwayPlan, road: Highway) -> Service:
    service = service_of(road, plan.stations, plan.standard)
    objective = {
        Goal.LEAST_COST: len(plan.stations),
        Goal.MOST_COVER: service.weight[service.covered].sum(),
        Goal.LEAST_WORST_TIME: service.minutes.max(),
    }[plan.goal]
    if (
        not math.isclose(objective, plan.objective, rel_tol=TOLERANCE)
        or len(plan.stations) > plan.most_stations
        or not np.isin(road.nodes[road.required], plan.stations).all()
        or not (road.anywhere or np.isin(plan.stations, road.nodes).all())
        or (plan.goal is not Goal.MOST_COVER and not service.covered.all())
    ):
        raise RecheckError(tr("The plan failed its recheck, so nothing was written. Please report it with the inputs."))
    return service
