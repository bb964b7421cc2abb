"""The calls to be simulated, with their durations and the drives to and from each."""

from __future__ import annotations

import zlib
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property

import numpy as np

from ....core.arrays import Bools, Floats, Ints
from ....core.calibration.fitted import PERIOD, PRIORITY, Calibration, Trait, period_of
from ....core.calibration.passing import calls_a_day, stations_passed
from ....core.demand.calls import exponential, streams
from ....core.errors import InputError
from ....core.progress import Progress
from ....core.relocation.operation import Workload
from ....core.relocation.simulation import Calls
from ....core.text import listing, number, percent, tr
from ...inputs.inputs import Inputs
from ...inputs.places.points import Points
from ..journeys import Journeys
from ..service import Service
from .jobs import read_jobs
from .log import Logged, read_log
from .recorded import Recorded

MOST_CALL_BASE_PAIRS = 100_000_000
_USUAL_SCENE_MINUTES = (15, 30)
# Of the calls. Priorities too rare to get a factor of their own may make up the rest.
_KNOWN_PRIORITIES = 0.9
_FAR_BUSIER = 2


@dataclass(frozen=True)
class CallLog:
    """By replication, and within each by time."""

    points: Points
    work: Workload
    replications: dict[str, slice]
    origin: datetime | None  # of minute 0, where the log has dates
    recorded: Recorded | None

    @cached_property
    def works(self) -> list[Workload]:
        return [self.work.only(rows) for rows in self.replications.values()]

    @property
    def starts(self) -> list[float]:
        """The minute at which each replication begins."""
        return [0.0 if self.origin is None else float(work.calls.minute[0]) for work in self.works]


def read_calls(service: Service, journeys: Journeys, progress: Progress) -> CallLog:
    inputs = service.inputs
    log = read_log(service, progress.part(0, 0.3))
    points = log.points
    if len(points.ids) * len(service.vehicles) > MOST_CALL_BASE_PAIRS:
        text = tr(
            "The calls of '{layer}' and the bases make over {most} pairs. Simulate a shorter period, or fewer "
            "replications."
        )
        raise InputError(text.format(layer=points.layer.name, most=number(MOST_CALL_BASE_PAIRS)))

    scene, transported, handover = _durations(inputs, log, progress)
    drives = journeys.drives(in_matrix(service, points), transported, ~transported, progress.part(0.3, 1))
    typical, hospital, transport, to_base = drives.ending(slice(None), transported)
    if (cut_off := np.isinf(typical).all(axis=1)).any():
        text = tr("Calls with no route there or back, which count as unserved: {points}.")
        progress.warn(text.format(points=points.describe(cut_off)))
    luck, scattered = _scatter(service, log, progress)
    target = _targets(inputs, points, log.priority_field, log.priority)
    from_base = typical if scattered is None else scattered(luck, typical)
    calls = Calls(
        log.minute, log.priority, target, scene, hospital, transport, handover * transported, from_base, to_base
    )
    jobs, kinds, scenes = read_jobs(service, log, scene, progress)
    routine = log.priority >= inputs.number_or("ROUTINE_PRIORITY", np.inf)
    passed = _passed_over(service, log, progress)
    work = Workload(calls, journeys, drives.stop, typical, routine, jobs, kinds, scenes, luck, scattered, passed)
    return CallLog(points, work, log.replications, log.origin, log.recorded)


def _uniform(inputs: Inputs, log: Logged, count: int, purpose: int) -> Floats:
    """Rows of draws for each call. By replication, so that it does not matter which others are in the same run."""
    seed = inputs.integer("SEED")
    return np.hstack(
        [
            [own.random(rows.stop - rows.start) for own in streams(count, seed, zlib.crc32(name.encode()), purpose)]
            for name, rows in log.replications.items()
        ]
    )


def _scatter(
    service: Service, log: Logged, progress: Progress
) -> tuple[Floats, Callable[[Floats, Floats], Floats] | None]:
    """One draw for each call, whichever vehicle answers it, so that every policy has the same luck."""
    if (record := service.travel.pace.record) is None:
        return np.zeros(0), None
    traits = _traits(log, record.calibration, progress)
    multiplier, forecast = record.calibration.for_calls(traits)
    if service.inputs.given("SPEED_PROFILE") and PERIOD in record.calibration.adjustments and np.ndim(multiplier):
        progress.warn(tr("The calibration already has factors for the time of day, so SPEED_PROFILE counts it twice."))

    def scattered(luck: Floats, typical: Floats) -> Floats:
        drawn = forecast.outcome(typical * luck[:, 1:], luck[:, :1])
        # Rounded as the log would, with a trace of the order left so that the nearest is still sent.
        return np.round(drawn / forecast.step) * forecast.step + 1e-11 * typical if forecast.step else drawn

    order, level = _uniform(service.inputs, log, 2, purpose=2)
    # A replication meets each part of the scatter in its true proportion, so its share in time owes less to luck.
    for rows in log.replications.values():
        level[rows] = (order[rows].argsort() + level[rows]) / len(level[rows])
    return np.column_stack((level, np.broadcast_to(multiplier, len(level)))), scattered


def _passed_over(service: Service, log: Logged, progress: Progress) -> Ints | None:
    record = service.travel.pace.record
    if record is None or (passing := record.passing) is None or not passing.chance:
        return None
    text = tr("By the calibration's passed_over, a free station is passed over for the next at {share} of the calls.")
    service.inputs.small_print.append(said := text.format(share=percent(passing.chance)))
    progress.info(said)
    rate = np.mean([calls_a_day(log.minute[rows]) for rows in log.replications.values()])
    if rate > _FAR_BUSIER * passing.calls_a_day:
        text = tr(
            "The calibration's log has {theirs} calls a day, and this run {ours}. If that log left calls out, stations "
            "that were at those look passed over, and now count twice: calibrate on the whole log with a FILTER, or "
            "set the chance of passed_over to 0 in the table."
        )
        progress.warn(text.format(theirs=number(passing.calls_a_day, 0), ours=number(float(rate), 0)))
    return stations_passed(passing.chance, _uniform(service.inputs, log, 1, purpose=3)[0])


def _traits(log: Logged, calibration: Calibration, progress: Progress) -> dict[str, Trait]:
    traits: dict[str, Trait] = {} if log.origin is None else {PERIOD: period_of(log.minute / 60)}
    factors = calibration.adjustments.get(PRIORITY)
    if factors and log.priority_word is None:
        text = tr(
            "The calibration has factors by priority, but the calls have none, so every call is timed as the "
            "calibration's whole log was. Set PRIORITY_FIELD to use them."
        )
        progress.warn(text)
    elif factors and log.priority_word is not None:
        listed = listing([f"'{word}' × {number(factor)}" for word, factor in factors.items()])
        if np.isin(log.priority_word, list(factors)).mean() >= _KNOWN_PRIORITIES:
            traits[PRIORITY] = log.priority_word
            progress.info(tr("The calibration's factors by priority: {factors}.").format(factors=listed))
        else:
            text = tr(
                "The calibration has factors for other priorities ({factors}) than field '{field}' holds, so every "
                "call is timed as the calibration's whole log was. Word the priorities alike to use them."
            )
            progress.warn(text.format(factors=listed, field=log.priority_field))
    return traits


def _durations(inputs: Inputs, log: Logged, progress: Progress) -> tuple[Floats, Bools, Floats]:
    uniform = _uniform(inputs, log, 3, purpose=1)
    if log.scene is not None:
        known = np.sort(log.scene[~np.isnan(log.scene)])
        scene = np.where(np.isnan(log.scene), known[(uniform[0] * len(known)).astype(int)], log.scene)
    else:
        shortest, longest = _USUAL_SCENE_MINUTES
        progress.info(
            tr("There is no field of time on scene, so it is drawn between {low} and {high} minutes.").format(
                low=shortest, high=longest
            )
        )
        scene = shortest + (longest - shortest) * uniform[0]
    transported = uniform[1] < inputs.number("TRANSPORT_SHARE") if log.transported is None else log.transported
    mean = inputs.number("HANDOVER")
    return (
        scene,
        transported,
        exponential(uniform[2], mean) if inputs.flag("VARY_HANDOVER") else np.full(len(scene), mean),
    )


def _targets(inputs: Inputs, points: Points, field: str | None, priority: Ints) -> Floats:
    if not inputs.given("TARGETS"):
        return np.full(len(priority), inputs.number("MAX_MINUTES"))
    targets = np.array(inputs.numbers_as_typed("TARGETS"))
    if (wrong := (priority < 1) | (priority > len(targets))).any():
        problem = tr("TARGETS has minutes only for the priorities 1 to {count}. Add one, or renumber them.")
        raise points.table.error(field, wrong, problem.format(count=len(targets)))
    return targets[priority - 1]


def in_matrix(service: Service, points: Points) -> Points:
    """Under the ids that a matrix knows them by."""
    zone_field = service.inputs.field("CALL_ZONE_FIELD", points.layer) or points.layer.find_field("demand_id")
    if service.travel.matrix is None or not zone_field:
        return points
    return replace(points, ids=points.table.texts(zone_field), table=replace(points.table, id_field=zone_field))
