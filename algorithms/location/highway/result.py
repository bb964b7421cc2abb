"""A highway plan, in kilometres, names and words."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....core.arrays import Floats, Ints
from ....core.location.highway.service import HighwayPlan, Service
from ....core.location.plan import UNASSIGNED, Goal
from ....core.text import number, percent, tr
from ...host.crs import reproject, wgs84
from ...plans.expected import Expected, answer_with
from ...reports import summary
from .reading import HighwayCase

STEPS_ALONG = 20


@dataclass(frozen=True)
class HighwayResult:
    case: HighwayCase
    plan: HighwayPlan
    service: Service

    def km(self, places: Floats) -> Floats:
        return np.interp(places, self.case.road.nodes, self.case.km)

    def xy(self, start: float, end: float) -> Floats:
        case = self.case
        if case.course is None:
            return np.full((2, 2), np.nan)
        lonlat = case.course.between(*np.interp((start, end), case.road.nodes, case.course_km))
        return reproject(lonlat, wgs84(), case.drawn_in.crs, case.drawn_in.transform_context)

    def node(self, place: float) -> int | None:
        return round(place) if abs(place - round(place)) < 1e-9 else None

    def name(self, place: float) -> str:
        node = self.node(place)
        return f"km {self.km(np.array(place)):.3f}" if node is None else self.case.road.ids[node]

    @cached_property
    def rank(self) -> Ints:
        """Each station's number, from 1, in the order of the road."""
        return np.argsort(np.argsort(self.plan.stations)) + 1

    @cached_property
    def by_station(self) -> list[tuple[float, float | None]]:
        """The km that each serves, and its worst response."""
        length, service = self.case.road.length(self.service.arcs), self.service
        owns = [service.station == k for k in range(len(self.plan.stations))]
        return [(float(length[own].sum()), float(service.minutes[own].max()) if own.any() else None) for own in owns]

    @cached_property
    def expected(self) -> Expected | None:
        """At even steps along each arc."""
        service, along = self.service, (np.arange(STEPS_ALONG) + 0.5) / STEPS_ALONG
        served = service.station != UNASSIGNED
        minutes = np.full((len(served), STEPS_ALONG), np.inf)
        minutes[served] = (
            service.minutes[served, None] - 2 * (service.minutes[served] - service.mean[served])[:, None] * along
        )
        return Expected.of(self.case.pace, minutes.ravel(), service.weight.repeat(STEPS_ALONG), self.plan.standard)

    @property
    def quantity(self) -> str:
        own = {
            Goal.LEAST_COST: tr("number of stations"),
            Goal.MOST_COVER: tr("covered {what}").format(what=self.case.counted),
        }
        return own.get(self.plan.goal) or summary.goal_name(self.plan.goal)

    def answer(self) -> str:
        plan, service = self.plan, self.service
        text = tr("Stations at {names} cover {share} of the road's {what}").format(
            names=", ".join(self.name(place) for place in np.sort(plan.stations)),
            share=percent(service.covered_share),
            what=self.case.counted,
        )
        if math.isfinite(plan.standard):
            text += " " + tr("within {minutes} minutes").format(minutes=number(plan.standard))
        worst = tr("The worst response is {worst} minutes.").format(worst=number(service.worst_minutes or 0))
        return answer_with(self.expected, f"{text}. {worst}")
