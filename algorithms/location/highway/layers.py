"""A highway plan's layers."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from ....core.location.highway.road import RoadType
from ....core.location.plan import UNASSIGNED
from ....core.progress import Progress
from ....core.text import tr
from ...host import compat
from ...outputs.geometry import line_geometry, point_geometry
from ...outputs.outputs import Look, Outputs, Row
from ...plans.expected import expected_values
from ...plans.styles import stations
from ...reports import summary
from . import styles
from .result import STEPS_ALONG, HighwayResult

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
    style = partial(stations, label_field="site_id", any_required=bool(case.road.required.any()))
    look = Look(tr("Stations (highway)"), style, 2)
    outputs.repeat("OUTPUT_SITES", case.nodes, _SITE_FIELDS, sites, look, progress, (point, case.drawn_in.crs))
    names = [result.name(place) for place in np.sort(plan.stations)]
    style = partial(styles.highway_arcs, station_ids=names, side_by_side=case.road.kind is RoadType.DIVIDED)
    outputs.layer(
        "OUTPUT_ARCS",
        _ARC_FIELDS | ({} if result.expected is None else {"p_on_time": float}),
        (line, case.drawn_in.crs),
        _arcs(result, progress),
        Look(tr("Road by station"), style, 1),
    )
    outputs.results.update(summary.values(plan, len(plan.stations), result.service) | expected_values(result.expected))
    if (result.service.station == UNASSIGNED).any():
        progress.warn(tr("No station can get to some of the road. Those arcs are kept, with NULL minutes."))
    if outputs.wanted("REPORT"):
        from .report import write_highway_report

        write_highway_report(result, outputs)
    summary.log_answer(result.answer(), outputs.settings, progress)
    summary.log_proof(plan, result.quantity, progress)


def _arcs(result: HighwayResult, progress: Progress) -> Iterator[Row]:
    road, service = result.case.road, result.service
    length = road.length(service.arcs)
    chances = None if result.expected is None else result.expected.chance.reshape(-1, STEPS_ALONG).mean(axis=1)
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
        figures += [] if chances is None else [float(chances[k])]
        yield line_geometry(result.xy(start, end)), [*where, *served, *figures]
