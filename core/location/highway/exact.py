"""The exact method: set cover, maximal cover and p-center, with the road's arcs as the demand."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Bools, Floats
from ...errors import InputError
from ...progress import SILENT, Progress
from ...search import DEFAULT_LIMITS, Limits, Search
from ...text import tr
from ..best import Best
from ..coverage import Coverage
from ..covering import Covering
from ..maxcover import most_cover
from ..plan import Goal
from ..radii import halve_radii
from .causes import check_required, check_standard
from .road import Highway
from .service import HighwayPlan, service_of

_MOST_CANDIDATES = 4000
_NO_ANCHORS = np.zeros(0)


def cover_exactly(
    road: Highway,
    standard: float = math.inf,
    facilities: int | None = None,
    *,
    limits: Limits = DEFAULT_LIMITS,
    progress: Progress = SILENT,
) -> HighwayPlan:
    """The fewest stations for a standard; with `facilities`, the most covered; with those alone, the best worst."""
    search, most = Search.begin(limits, progress), facilities or math.inf
    check_required(road, most)
    if facilities is not None and math.isinf(standard):
        # Evenly spread, from the first node, which a one-way road needs.
        spread = np.linspace(
            0, road.nodes[-1], min(facilities - int(road.required.sum()), 2000), endpoint=False
        ).round()
        start = np.union1d(road.nodes[road.required], spread)
        stations, best = _lowest_worst(road, start, facilities, search)
        return _plan(Goal.LEAST_WORST_TIME, standard, most, stations, best)

    check_standard(road, standard, whole_road=facilities is None)
    if facilities is not None:
        if not road.anywhere and not service_of(road, road.nodes, standard).covered.any():
            check_standard(road, standard, whole_road=True)
        places, required = places_for(road, standard, _NO_ANCHORS if road.priority is None else road.nodes, facilities)
        arcs = road.arcs_for(places, standard)
        coverage = Coverage.of(road.covers(arcs, places, standard), road.weight(arcs))
        best = most_cover(coverage.only((coverage.options > 0) & (coverage.weight > 0)), required, facilities, search)
        return _plan(Goal.MOST_COVER, standard, most, places[best.sites()], best)

    places, required = places_for(road, standard, _NO_ANCHORS, _MOST_CANDIDATES)
    coverage = Coverage.of(road.covers(road.arcs_for(places, standard), places, standard))
    fewest = Covering(coverage, np.ones(len(places)), required).cheapest(search.portion(0.5))
    stations, worst = _lowest_worst(road, places[fewest.sites()], int(fewest.objective), search)
    if not worst.settled(search):
        progress.warn(
            tr("The search stopped before the worst response was proved to be the lowest for that many stations.")
        )
    fewest.objective = len(stations)
    return _plan(Goal.LEAST_COST, standard, most, stations, fewest)


def places_for(road: Highway, minutes: float, anchors: Floats, most: int) -> tuple[Floats, Bools]:
    places, required = road.candidates(minutes, anchors, most)
    if len(places) > _MOST_CANDIDATES:
        raise InputError(
            tr("There are too many places for a station. Use fewer nodes or a longer standard, or turn off ANYWHERE.")
        )
    return places, required


def _plan(goal: Goal, standard: float, most: float, stations: Floats, best: Best) -> HighwayPlan:
    return HighwayPlan(goal, standard, most, stations, best.objective, best.final_bound)


def _lowest_worst(road: Highway, start: Floats, count: int, search: Search) -> tuple[Floats, Best]:
    """With shared stretches the worst response can be any number, so the halving runs until its ends meet."""
    best, found = Best(road.delay), [start]

    def offer(stations: Floats) -> None:
        if (worst := service_of(road, stations).minutes.max()) < best.objective:
            best.offer(np.ones(len(stations), dtype=bool), worst)
            found.append(stations)

    def attempt(radius: float) -> None:
        places, required = places_for(road, radius, _NO_ANCHORS, count)
        responses = road.responses(road.arcs_for(places, radius), places)
        covers = responses <= radius * (1 + 1e-11)
        if covers.any(axis=1).all():
            cover = Covering(Coverage.of(covers), np.ones(len(places)), required).with_at_most(count, search)
            if cover.open is not None:
                offer(places[cover.open])
            if not cover.impossible:
                return
        best.tighten(radius if road.shared else responses[~covers].min())

    offer(start)
    if best.open is None:
        raise InputError(
            tr("On a one-way road only a station at the first node reaches the first stretch. Raise FACILITIES.")
        )
    halve_radii(best, attempt, search)
    return found[-1], best
