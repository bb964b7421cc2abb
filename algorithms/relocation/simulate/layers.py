"""A simulation's tables and layers."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import partial
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QDateTime

from ....core.progress import Progress
from ....core.relocation.fleet import ON_SCENE
from ....core.relocation.results import Difference, known_mean
from ....core.text import number, tr
from ...host import compat
from ...outputs.geometry import line_geometry, point_geometry
from ...outputs.outputs import Look, Outputs, Row
from . import styles, wording
from .experiment import Experiment

_TIMES = ("t_call", "t_assigned", "t_leave", "t_scene", "t_depart", "t_hospital", "t_pending", "t_idle")
_CALL_FIELDS = {"policy": str, "replica": str, "call_id": str, "priority": int, "vehicle": str, "base_id": str}
_CALL_FIELDS |= {"hospital": str, "next_base": str, "relocated": int, "late": int, "response": float, "rpd": float}
_CALL_FIELDS |= dict.fromkeys(_TIMES, float)
_MOVE_FIELDS = {"policy": str, "replica": str, "run": int, "vehicle": str, "call_id": str, "leg": str, "minutes": float}
_MOVE_FIELDS |= {"start": datetime, "end": datetime}
_SUMMARY_FIELDS = {"policy": str, **dict.fromkeys(("replicas", "calls", "unserved", "late"), int)}
_SUMMARY_FIELDS |= dict.fromkeys(("late_pct", "mean_min", "common_min", "p50_min", "p90_min", "p95_min", "rpd"), float)
_SUMMARY_FIELDS |= {"busy_pct": float, "cover_pct": float, "relocs": int, "reloc_min": float}
_SUMMARY_FIELDS |= {"d_late": float, "d_late_lo": float, "d_late_hi": float, "late_test": str}
_SUMMARY_FIELDS |= {"d_mean": float, "d_mean_lo": float, "d_mean_hi": float, "mean_test": str}
# The temporal controller needs dates, so calls in plain minutes start here.
_NOMINAL_ORIGIN = datetime(2000, 1, 1)


def write_simulation(experiment: Experiment, outputs: Outputs, progress: Progress) -> None:
    progress.status(tr("Writing the results"))
    if unserved := max(result.unserved for result in experiment.results.values()):
        text = tr(
            "Up to {count} calls were unserved. They count as late, but mean_min leaves them out: "
            "compare policies on the late calls, or on common_min, the mean of the calls that all served."
        )
        progress.warn(text.format(count=number(unserved)))
    outputs.table("OUTPUT_SUMMARY", _SUMMARY_FIELDS, _summary(experiment), Look(tr("Summary by policy")))
    vehicle_fields = {"policy": str, "vehicle": str, "base_id": str, "calls": int, "busy_pct": float}
    outputs.table("OUTPUT_VEHICLES", vehicle_fields, _vehicles(experiment), Look(tr("Use of each vehicle")))

    layer, policies = experiment.log.points.layer, [kind.name.lower() for kind in experiment.runs]
    point, line = (
        (compat.WkbType.Point, compat.WkbType.LineString) if layer.has_geometry else [compat.WkbType.NoGeometry] * 2
    )
    look = Look(tr("Simulated calls"), partial(styles.simulated_calls, policies=policies), 1)
    outputs.layer("OUTPUT_CALLS", _CALL_FIELDS, (point, layer.crs), _calls(experiment, progress.part(0, 0.4)), look)
    look = Look(tr("Vehicle moves"), partial(styles.vehicle_moves, policies=policies), 2)
    outputs.layer("OUTPUT_MOVES", _MOVE_FIELDS, (line, layer.crs), _moves(experiment, progress.part(0.4, 0.9)), look)
    if outputs.wanted("REPORT"):
        from .report import write_simulation_report

        write_simulation_report(experiment, outputs)
    for kind in experiment.results:
        progress.info(wording.about(experiment, kind))


def _summary(experiment: Experiment) -> Iterator[list[Any]]:
    def tested(change: Difference | None) -> list[Any]:
        return [None] * 4 if change is None else [change.mean, change.low, change.high, change.verdict]

    for kind, result in experiment.results.items():
        yield [
            *(
                kind.name.lower(),
                len(experiment.log.replications),
                len(result.late),
                result.unserved,
                int(result.late.sum()),
            ),
            *(100 * float(result.late.mean()), result.mean, result.common_mean, *map(result.percentile, (50, 90, 95))),
            *(known_mean(result.rpd), 100 * float(result.utilisation.mean()), 100 * result.covered_share),
            *(result.relocations, result.relocation_minutes, *tested(result.late_change), *tested(result.mean_change)),
        ]


def _vehicles(experiment: Experiment) -> Iterator[list[Any]]:
    for kind, result in experiment.results.items():
        for (name, home), calls, busy in zip(
            experiment.service.fleet, result.vehicle_calls, result.utilisation, strict=True
        ):
            yield [kind.name.lower(), name, home, int(calls), 100 * float(busy)]


def _calls(experiment: Experiment, progress: Progress) -> Iterator[Row]:
    service, points = experiment.service, experiment.log.points
    # Index -1, for none, lands on the None at the end.
    vehicles, bases = [*(name for name, _ in service.fleet), None], [*service.points.ids, None]
    hospitals = [*(service.hospitals.ids if service.hospitals else []), None]
    for done, (kind, runs) in enumerate(experiment.runs.items()):
        result = experiment.results[kind]
        for (replica, rows), log in zip(experiment.log.replications.items(), runs, strict=True):
            calls = log.calls
            hospital = np.where(log.served, calls.hospital, ON_SCENE)
            at_hospital = np.where(hospital == ON_SCENE, np.nan, log.departed + calls.transport)
            whole = np.column_stack(
                (calls.priority, log.vehicle, log.base, hospital, log.next_base, log.relocated, result.late[rows])
            )
            times = np.column_stack(
                (
                    log.response,
                    result.rpd[rows],
                    calls.minute,
                    log.assigned,
                    log.left,
                    log.arrived,
                    log.departed,
                    at_hospital,
                    log.freed,
                    log.idle,
                )
            )
            for k, call in enumerate(range(rows.start, rows.stop)):
                if k % 1024 == 0:
                    progress.step((done + call / len(points.ids)) / len(experiment.runs))
                priority, vehicle, base, taken_to, next_base, *flags = whole[k].tolist()
                names = (vehicles[vehicle], bases[base], hospitals[taken_to], bases[next_base])
                yield (
                    point_geometry(points.xy[call]),
                    [kind.name.lower(), replica, points.ids[call], priority, *names, *flags, *times[k].tolist()],
                )


def _moves(experiment: Experiment, progress: Progress) -> Iterator[Row]:
    service, points, origin = experiment.service, experiment.log.points, experiment.log.origin or _NOMINAL_ORIGIN
    base_xy = service.points.xy_in(points.layer.crs)
    hospital_xy = service.hospitals.xy_in(points.layer.crs) if service.hospitals else base_xy[:0]

    def moment(minutes: float) -> QDateTime:
        return QDateTime(origin + timedelta(milliseconds=round(60_000 * minutes)))

    for done, (kind, runs) in enumerate(experiment.runs.items()):
        for run, ((replica, rows), log) in enumerate(zip(experiment.log.replications.items(), runs, strict=True), 1):
            times = np.column_stack(
                (log.left, log.arrived, log.departed, log.departed + log.calls.transport, log.freed, log.idle)
            )
            for k in np.flatnonzero(log.served).tolist():
                call, hospital = rows.start + k, log.calls.hospital[k]
                progress.step((done + call / len(points.ids)) / len(experiment.runs))
                stops = [
                    base_xy[log.base[k]],
                    points.xy[call],
                    points.xy[call] if hospital == ON_SCENE else hospital_xy[hospital],
                ]
                stops.append(base_xy[log.next_base[k]])
                for step, leg in enumerate(("call", "hospital", "relocation" if log.relocated[k] else "return")):
                    if leg != "hospital" or hospital != ON_SCENE:
                        start, end = times[k, 2 * step : 2 * step + 2].tolist()
                        who = [kind.name.lower(), replica, run, service.fleet[log.vehicle[k]][0], points.ids[call]]
                        yield (
                            line_geometry(np.array(stops[step : step + 2])),
                            [*who, leg, end - start, moment(start), moment(end)],
                        )
