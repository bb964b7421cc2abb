"""A simulation's tables and layers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QDateTime

from ....core.arrays import row_blocks
from ....core.progress import Progress
from ....core.relocation.fleet import ON_SCENE
from ....core.relocation.policies import PolicyKind
from ....core.relocation.record import SentFrom
from ....core.relocation.results import Difference, is_late, known_mean
from ....core.relocation.simulation import UNSERVED
from ....core.text import number, tr
from ...host import compat
from ...host.crs import reproject, wgs84
from ...inputs.places.names import label_field
from ...outputs.geometry import line_geometry, point_geometry
from ...outputs.outputs import Look, Outputs, Row
from . import styles, wording
from .experiment import Experiment
from .replay import Replay

_TIMES = ("t_call", "t_assigned", "t_leave", "t_scene", "t_depart", "t_hospital", "t_pending", "t_idle")
_CALL_FIELDS = {"policy": str, "replica": str, "call_id": str, "priority": int, "vehicle": str, "base_id": str}
_CALL_FIELDS |= {"hospital": str, "next_base": str, "relocated": int, "late": int, "response": float, "rpd": float}
_CALL_FIELDS |= {**dict.fromkeys((*_TIMES, "force_min", "recorded"), float), "units": int, "sent_from": str}
_CALL_FIELDS |= {"run": int, "start": datetime, "end": datetime}
_RUN_FIELDS = {"policy": str, "replica": str, "calls": int, "unserved": int, "late": int, "mean_min": float}
_MOVE_FIELDS = {"policy": str, "replica": str, "run": int, "vehicle": str, "call_id": str, "leg": str, "minutes": float}
_MOVE_FIELDS |= {"start": datetime, "end": datetime}
_SUMMARY_FIELDS = {"policy": str, **dict.fromkeys(("replicas", "calls", "unserved", "late"), int)}
_SUMMARY_FIELDS |= dict.fromkeys(("late_pct", "mean_min", "common_min", "p50_min", "p90_min", "p95_min", "rpd"), float)
_SUMMARY_FIELDS |= {"busy_pct": float, "cover_pct": float, "relocs": int, "reloc_min": float}
_SUMMARY_FIELDS |= {"d_late": float, "d_late_lo": float, "d_late_hi": float, "late_test": str}
_SUMMARY_FIELDS |= {"d_mean": float, "d_mean_lo": float, "d_mean_hi": float, "mean_test": str}
_SUMMARY_FIELDS |= {"wait_min": float, "force_p90": float}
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

    outputs.table("OUTPUT_RUNS", _RUN_FIELDS, _replications(experiment), Look(tr("Results by replication")))
    _write_bases(experiment, outputs, progress.part(0, 0))
    _write_replay(replay := Replay.of(experiment), outputs)
    outputs.results["RECOMMENDATION"] = experiment.recommendation or None

    # The last is the one that shows at first.
    shown = sorted(experiment.runs, key=lambda kind: kind is experiment.best)
    layer, policies = experiment.log.points.layer, [kind.name.lower() for kind in shown]
    point, line = (
        (compat.WkbType.Point, compat.WkbType.LineString) if layer.has_geometry else [compat.WkbType.NoGeometry] * 2
    )
    look = Look(tr("Simulated calls"), partial(styles.simulated_calls, policies=policies), 1)
    outputs.layer("OUTPUT_CALLS", _CALL_FIELDS, (point, layer.crs), _calls(experiment, progress.part(0, 0.4)), look)
    look = Look(tr("Vehicle moves"), partial(styles.vehicle_moves, policies=policies), 2)
    outputs.layer("OUTPUT_MOVES", _MOVE_FIELDS, (line, layer.crs), _moves(experiment, progress.part(0.4, 0.9)), look)
    if outputs.wanted("REPORT"):
        from .report import write_simulation_report

        write_simulation_report(experiment, replay, outputs)
    for kind in experiment.results:
        progress.info(wording.about(experiment, kind))
    if replay is not None:
        progress.info(replay.said())
    outputs.settings.answer = wording.answer(experiment)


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
            known_mean(np.concatenate([own.first.assigned - own.calls.minute for own in experiment.runs[kind]])),
            replace(result, response=np.concatenate([own.force for own in experiment.runs[kind]])).percentile(90),
        ]


def _vehicles(experiment: Experiment) -> Iterator[list[Any]]:
    for kind, result in experiment.results.items():
        for (name, home), calls, busy in zip(
            experiment.service.fleet, result.vehicle_calls, result.utilisation, strict=True
        ):
            yield [kind.name.lower(), name, home, int(calls), 100 * float(busy)]


def _replications(experiment: Experiment) -> Iterator[list[Any]]:
    for kind, runs in experiment.runs.items():
        for replica, record in zip(experiment.log.replications, runs, strict=True):
            response = record.response
            counts = len(response), int(np.isnan(response).sum()), int(is_late(record).sum())
            yield [kind.name.lower(), replica, *counts, known_mean(response)]


def _calls(experiment: Experiment, progress: Progress) -> Iterator[Row]:
    service, points, recorded = experiment.service, experiment.log.points, experiment.log.recorded
    # Index -1, for none, lands on the None at the end.
    vehicles, bases = [*service.crews.names, None], [*service.points.ids, None]
    hospitals = [*(service.hospitals.ids if service.hospitals else []), None]
    whence = [*(own.name.lower() for own in SentFrom), None]
    logged = np.full(len(points.ids), np.nan) if recorded is None or recorded.response is None else recorded.response
    for done, (kind, runs) in enumerate(experiment.runs.items()):
        result, start = experiment.results[kind], 0
        for run, ((replica, span), record) in enumerate(zip(experiment.log.replications.items(), runs, strict=True), 1):
            calls, first, firsts = record.calls, record.first, np.flatnonzero(np.diff(record.trips.call, prepend=-1))
            own, start = slice(start, start + len(calls.minute)), start + len(calls.minute)
            rows = range(span.start + record.skipped, span.stop)
            at_hospital = record.trips.at_hospital[firsts]
            hospital = np.where(np.isnan(at_hospital), ON_SCENE, calls.hospital)
            units = np.add.reduceat((record.trips.vehicle != UNSERVED).astype(np.int64), firsts)
            who = (calls.priority, first.vehicle, first.base, hospital, first.next_base, first.sent_from, units)
            whole = np.column_stack((*who, first.relocated, result.late[own]))
            moments = (
                calls.minute,
                first.assigned,
                first.assigned + record.delay,
                first.arrived,
                first.departed,
                at_hospital,
                first.freed,
                first.idle,
            )
            times = np.column_stack(
                (result.response[own], result.rpd[own], *moments, record.force, logged[rows.start : rows.stop])
            )
            ends = np.where(np.isnan(first.departed), calls.minute + calls.target, first.departed)
            shown = np.column_stack((calls.minute, ends)).tolist()
            for k, call in enumerate(rows):
                if k % 1024 == 0:
                    progress.step((done + call / len(points.ids)) / len(experiment.runs))
                priority, vehicle, base, taken_to, next_base, sent_from, count, *flags = whole[k].tolist()
                names = (vehicles[vehicle], bases[base], hospitals[taken_to], bases[next_base])
                values = [priority, *names, *flags, *times[k].tolist(), count, whence[sent_from], run]
                values += [_moment(experiment, minute) for minute in shown[k]]
                yield point_geometry(points.xy[call]), [kind.name.lower(), replica, points.ids[call], *values]


def _moment(experiment: Experiment, minutes: float) -> QDateTime:
    return QDateTime((experiment.log.origin or _NOMINAL_ORIGIN) + timedelta(milliseconds=round(60_000 * minutes)))


def _moves(experiment: Experiment, progress: Progress) -> Iterator[Row]:
    points, ways, moment = experiment.log.points, experiment.log.work.ways, partial(_moment, experiment)
    for done, (kind, runs) in enumerate(experiment.runs.items()):
        for run, ((replica, rows), record) in enumerate(zip(experiment.log.replications.items(), runs, strict=True), 1):
            begins = record.calls.minute[0] if record.skipped else -np.inf
            legs = [
                leg
                for leg in record.legs or ()
                if leg.call >= record.skipped or (leg.call == UNSERVED and leg.start >= begins)
            ]
            legs.sort(key=lambda leg: (leg.call == UNSERVED, leg.call, leg.vehicle, leg.start))
            for block in row_blocks(len(legs), 20_000):
                progress.step((done + (run - 1 + block.start / len(legs)) / len(runs)) / len(experiment.runs))
                lines = [ways.route(leg.place, leg.stop).line(leg.share) for leg in legs[block]]
                xy = reproject(np.vstack(lines), wgs84(), points.layer.crs, points.layer.transform_context)
                for leg, line in zip(legs[block], np.split(xy, np.cumsum(list(map(len, lines)))[:-1]), strict=True):
                    call_id = None if leg.call == UNSERVED else points.ids[rows.start + leg.call]
                    who = [kind.name.lower(), replica, run, experiment.service.crews.names[leg.vehicle], call_id]
                    yield line_geometry(line), [*who, leg.kind, leg.end - leg.start, moment(leg.start), moment(leg.end)]


def _write_bases(experiment: Experiment, outputs: Outputs, progress: Progress) -> None:
    service, result = experiment.service, experiment.results[experiment.best]
    calls = np.bincount([unit.home for unit in service.crews.units], result.vehicle_calls, len(service.vehicles))
    columns: dict[str, Any] = {
        "base_id": (str, service.points.ids),
        "vehicles": (int, service.vehicles),
        "calls": (int, calls.astype(int)),
    }
    look = Look(tr("Bases"), partial(styles.bases, label_field=label_field(service.points, "base_id")), 3)
    outputs.copy("OUTPUT_BASES", service.points, columns, look, progress)


def _write_replay(replay: Replay | None, outputs: Outputs) -> None:
    work = replay and replay.workloads
    rows = zip(work.ids, work.recorded.tolist(), work.simulated.tolist(), strict=True) if work else ()
    outputs.table(
        "OUTPUT_WORKLOAD",
        {"id": str, "recorded": int, "simulated": int},
        rows,
        Look(tr("Recorded and simulated calls")),
    )
    outputs.results.update((replay or Replay(PolicyKind.STATIC, None, None)).values())
