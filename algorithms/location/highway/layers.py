"""A highway plan's layers and report."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import numpy as np

from ....core import palette
from ....core.arrays import Floats, Ints
from ....core.location.highway.road import RoadType
from ....core.location.highway.service import HighwayPlan, Service
from ....core.location.plan import UNASSIGNED, Goal
from ....core.progress import Progress
from ....core.text import number, percent, tr
from ...host import compat
from ...host.crs import reproject, wgs84
from ...outputs import styles
from ...outputs.outputs import Look, Outputs, Row, line_geometry, point_geometry
from ...reports import summary
from ...reports.sections import Section, one_decimal
from .reading import HighwayCase

_SITE_FIELDS = {
    "site_id": str,
    "station": int,
    "site_km": float,
    "required": int,
    "load": float,
    "worst_min": float,
    "round": int,
}
_ARC_FIELDS = {"from_id": str, "to_id": str, "direction": str, "from_km": float, "to_km": float, "length_km": float}
_ARC_FIELDS |= {"site_id": str, "station": int, "minutes": float, "covered": int, "weight": float}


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

    @property
    def quantity(self) -> str:
        own = {Goal.LEAST_COST: tr("number of stations"), Goal.MOST_COVER: tr("priority or length covered")}
        return own.get(self.plan.goal) or summary.goal_name(self.plan.goal)

    def answer(self) -> str:
        plan, service = self.plan, self.service
        text = tr("Stations at {names} cover {share} of the road's {what}").format(
            names=", ".join(self.name(place) for place in np.sort(plan.stations)),
            share=percent(service.covered_share),
            what=tr("length") if self.case.road.priority is None else tr("priority"),
        )
        if math.isfinite(plan.standard):
            text += " " + tr("within {minutes} minutes").format(minutes=number(plan.standard))
        return f"{text}. " + tr("The worst response is {worst} minutes.").format(
            worst=number(service.worst_minutes or 0)
        )


def write_highway(result: HighwayResult, outputs: Outputs, progress: Progress) -> None:
    case, plan = result.case, result.plan
    sites = []
    for k, place in enumerate(plan.stations.tolist()):
        node = result.node(place)
        values = [result.name(place), int(result.rank[k]), float(result.km(np.array(place)))]
        values += [
            int(node is not None and case.road.required[node]),
            *result.by_station[k],
            plan.rounds[k] if plan.rounds else None,
        ]
        sites.append((node, point_geometry(result.xy(place, place)[0]), values))
    point, line = (compat.WkbType.Point, compat.WkbType.LineString) if case.course else [compat.WkbType.NoGeometry] * 2
    style = partial(styles.stations, label_field="site_id", any_required=bool(case.road.required.any()))
    look = Look(tr("Stations (highway)"), style, 2)
    outputs.repeat("OUTPUT_SITES", case.nodes, _SITE_FIELDS, sites, look, progress, (point, case.drawn_in.crs))
    names = [result.name(place) for place in np.sort(plan.stations)]
    style = partial(styles.highway_arcs, station_ids=names, side_by_side=case.road.kind is RoadType.DIVIDED)
    outputs.layer(
        "OUTPUT_ARCS",
        _ARC_FIELDS,
        (line, case.drawn_in.crs),
        _arcs(result, progress),
        Look(tr("Road by station"), style, 1),
    )
    outputs.results.update(summary.values(plan, len(plan.stations), result.service))
    if (result.service.station == UNASSIGNED).any():
        progress.warn(tr("No station can get to some of the road. Those arcs are kept, with NULL minutes."))
    if outputs.wanted("REPORT"):
        _report(result, outputs)
    progress.info(result.answer())
    summary.log_proof(plan, result.quantity, progress)


def _arcs(result: HighwayResult, progress: Progress) -> Iterator[Row]:
    road, service = result.case.road, result.service
    length = road.length(service.arcs)
    for k, (start, end) in enumerate(zip(service.arcs.start.tolist(), service.arcs.end.tolist(), strict=True)):
        progress.check()
        direction = "both" if road.kind is RoadType.UNDIVIDED else "forward" if start < end else "backward"
        station = service.station[k]
        served = (
            (None, None)
            if station == UNASSIGNED
            else (result.name(result.plan.stations[station]), int(result.rank[station]))
        )
        where = [
            result.name(start),
            result.name(end),
            direction,
            *result.km(np.array([start, end])).tolist(),
            float(length[k]),
        ]
        figures = [float(service.minutes[k]), int(service.covered[k]), float(service.weight[k])]
        yield line_geometry(result.xy(start, end)), [*where, *served, *figures]


def _report(result: HighwayResult, outputs: Outputs) -> None:
    from ...reports.page import write_report

    plan, service = result.plan, result.service
    figures = [(number(len(plan.stations)), tr("stations")), (percent(service.covered_share), tr("covered"))]
    figures += [
        (one_decimal(service.mean_minutes), tr("mean minutes")),
        (one_decimal(service.worst_minutes), tr("worst minutes")),
    ]
    rows = [
        [result.name(place), number(float(result.km(np.array(place))), 3), *map(one_decimal, result.by_station[k])]
        for k, place in sorted(enumerate(plan.stations), key=lambda station: station[1])
    ]
    sections = [
        Section(tr("How sure is this?"), summary.proof(plan, result.quantity)),
        Section(
            tr("Response along the road"),
            tr("Each station has a colour. Dashed lines are the backward direction."),
            partial(_draw, result),
            4,
        ),
        Section(tr("Stations"), columns=[tr("Station"), tr("At km"), tr("km served"), tr("Worst minutes")], rows=rows),
    ]
    write_report(outputs, result.answer(), figures, sections)


def _draw(result: HighwayResult, axes: Any) -> None:
    from ...reports.charts import literal

    plan, service, arcs = result.plan, result.service, result.service.arcs
    for k in np.flatnonzero(service.station != UNASSIGNED):
        ends, station = np.array([arcs.start[k], arcs.end[k]]), service.station[k]
        if result.case.road.kind is RoadType.UNDIVIDED and plan.stations[station] > ends.mean():
            ends = ends[::-1]
        colour = palette.SERIES[(result.rank[station] - 1) % len(palette.SERIES)]
        minutes = (2 * service.mean[k] - service.minutes[k], service.minutes[k])
        axes.plot(result.km(ends), minutes, "--" if arcs.backward[k] else "-", color=colour)
    star = {**palette.STAR, "s": 180, "clip_on": False}
    axes.scatter(result.km(plan.stations), np.zeros(len(plan.stations)), **star)
    for place in plan.stations:
        axes.annotate(
            literal(result.name(place)), (result.km(place), 0), (7, 5), textcoords="offset points", weight="bold"
        )
    if math.isfinite(plan.standard):
        axes.axhline(plan.standard, color=palette.UNCOVERED, linewidth=1)
    axes.set(xlabel=tr("km"), ylabel=tr("Response (minutes)"), ylim=(0, None))
    axes.grid(alpha=0.25)
